/* How programs end, what is captured when they do, and settings that are malformed. */
#include "screen/interrupted.h"
#include "screen/programs.h"

#include <glob.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>

/* Unlike a clear, this waits in the batch. */
static void cover_in_red(void)
{
    color(RED);
    rectfi(0, 0, 199, 99);
}

static void draw_red(void)
{
    open_quiet_window();
    cover_in_red();
}

static void end_by_gexit(void)
{
    draw_red();
    gexit();
    _exit(0);
}

static void end_by_exit(void)
{
    draw_red();
    exit(0);
}

static void end_by_closing_the_window(void)
{
    draw_red();
    winclose(winget());
    exit(0);
}

static void wait_for_input(void)
{
    draw_red();
    qread(NULL);
}

static void wait_in_a_menu(void)
{
    draw_red();
    dopup(defpup("never"));
}

static void exit_from_a_menu_callback(void)
{
    replay("choose Quit");
    draw_red();
    dopup(defpup("Quit %x0%f", exit));
}

/* It makes no call at which a short time limit could end the program with the window blank. */
static void draw_red_within(const char *seconds)
{
    setenv("IRISGL_SECONDS", seconds, 1);
    open_index_window(200, 100);
    cover_in_red();
}

static void sleep_for_ever(void)
{
    draw_red_within("0.3");
    pause();
}

/* With one thread, nothing is drawn until the picture is taken. */
static void sleep_with_much_to_draw(void)
{
    setenv("IRISGL_THREADS", "1", 1);
    setenv("IRISGL_SECONDS", "0.3", 1);
    open_index_window(200, 100);
    for (int i = 0; i < 2500; i++)
        rectfi(0, 0, 199, 99);
    cover_in_red();
    pause();
}

static void poll_for_ever(void)
{
    draw_red_within("0.3");
    while (!getbutton(ESCKEY))
        continue;
}

static void poll_until_closed(void)
{
    replay("wait 5\nclose 1");
    draw_red();
    while (!qtest())
        continue;
}

static void animate_until_quit(void)
{
    replay("wait 5\nquit");
    draw_red();
    for (;;)
        swapbuffers();
}

static void gexit_and_exit(int signal)
{
    (void)signal;
    gexit(); // NOLINT(bugprone-signal-handler): old programs do
    exit(0); // NOLINT(bugprone-signal-handler)
}

static void end_from_a_signal_handler(void)
{
    draw_red();
    signal(SIGALRM, gexit_and_exit);
    ualarm(20000, 0);
    while (!qtest())
        continue;
}

static void (*const endings[])(void) = {
    end_by_gexit,      end_by_exit,        end_by_closing_the_window,
    wait_for_input,    wait_in_a_menu,     exit_from_a_menu_callback,
    poll_for_ever,     sleep_for_ever,     sleep_with_much_to_draw,
    poll_until_closed, animate_until_quit, end_from_a_signal_handler,
};

LOOP_TEST(every_ending_has_status_zero_and_captures_the_picture, COUNT_OF(endings))
{
    enter_scratch_folder();
    setenv("IRISGL_CAPTURE", "last.png", 1);
    ck_assert_int_eq(run_program(endings[_i]), 0);
    ck_assert_uint_eq(png_pixel("last.png", 199, 99), SHOWS_RED);
}

LOOP_TEST(a_signal_handler_can_end_the_program_in_the_midst_of_a_call, INTERRUPTIONS)
{
    assert_interruption_ends_cleanly(_i);
}

TEST(the_signals_that_a_program_blocks_stay_its_own_choice)
{
    sigset_t blocked;

    sigemptyset(&blocked);
    sigaddset(&blocked, SIGUSR1);
    sigprocmask(SIG_SETMASK, &blocked, NULL);
    draw_red();
    ck_assert_uint_eq(displayed_at(100, 300), SHOWS_RED);
    gexit();
    sigprocmask(SIG_SETMASK, NULL, &blocked);
    ck_assert(sigismember(&blocked, SIGUSR1) && !sigismember(&blocked, SIGINT));
}

static void animate(void)
{
    open_quiet_window();
    doublebuffer();
    gconfig();
    for (int frame = 1; frame <= 7; frame++) {
        fill_window(frame);
        swapbuffers();
    }
}

TEST(each_frame_is_captured_up_to_the_limit)
{
    enter_scratch_folder();
    setenv("IRISGL_CAPTURE", "%s%n-%03d.png", 1);
    setenv("IRISGL_FRAMES", "2", 1);
    ck_assert_int_eq(run_program(animate), 0);
    ck_assert_uint_eq(png_pixel("%s%n-001.png", 0, 0), SHOWS_RED);
    ck_assert_uint_eq(png_pixel("%s%n-002.png", 0, 0), SHOWS_GREEN);
    ck_assert_int_ne(access("%s%n-003.png", F_OK), 0);
}

TEST(only_the_buffers_named_are_swapped)
{
    open_quiet_window();
    doublebuffer();
    gconfig();
    fill_window(RED);
    mswapbuffers(OVERDRAW);
    ck_assert_uint_eq(shown_at(0, 0), SHOWS_BLACK);
    mswapbuffers(NORMALDRAW | OVERDRAW);
    ck_assert_uint_eq(shown_at(0, 0), SHOWS_RED);
    mswapbuffers(1);
    assert_error(IRISGL_INVALID_VALUE);
    swapinterval(-1);
    assert_error(IRISGL_INVALID_VALUE);
}

/* Stands in for a full disk. */
static void limit_files_to(rlim_t bytes)
{
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){bytes, bytes});
}

static void write_to_a_full_disk(void)
{
    setenv("IRISGL_RECORD", "old.txt", 1);
    setenv("IRISGL_CAPTURE", "last.png", 1);
    open_quiet_window();
    limit_files_to(40);
    qtest();
    for (int i = 0; i < 20; i++)
        qtest();
    bool failed = !irisgl_capture("old.png") && irisgl_error() != IRISGL_NO_ERROR;
    exit(failed ? 0 : 1);
}

static int file_count(void)
{
    glob_t found;

    ck_assert_int_eq(glob("*", 0, NULL, &found), 0);
    int count = (int)found.gl_pathc;
    globfree(&found);
    return count;
}

/* Through a pipe, which is not held to the size of a file. */
static const char *messages_of(void (*program)(void))
{
    static char text[1024];
    int ends[2], real_stderr = dup(STDERR_FILENO);

    ck_assert_int_eq(pipe(ends), 0);
    dup2(ends[1], STDERR_FILENO);
    int status = run_program(program);
    dup2(real_stderr, STDERR_FILENO);
    close(ends[1]);
    ck_assert_int_eq(status, 0);
    ck_assert_int_gt(read(ends[0], text, sizeof text - 1), 0);
    return text;
}

LOOP_TEST(a_full_disk_is_reported_and_leaves_older_files_whole, 2)
{
    static const char *const names[] = {"old.txt", "old.png", "last.png"};
    static const char *const targets[] = {"a", "b", "c"};
    const bool are_links = _i;

    replay("move 1 1\nmove 2 2\nmove 3 3\nmove 4 4");
    for (int i = 0; i < COUNT_OF(names); i++) {
        ck_assert(!are_links || symlink(targets[i], names[i]) == 0);
        write_file(names[i], "older", 5);
    }
    int files_before = file_count();
    const char *text = messages_of(write_to_a_full_disk);
    assert_contains(text, "IRISGL_RECORD: cannot write the script: File too large");
    assert_contains(text, "old.png: File too large");
    assert_contains(text, "last.png: File too large");
    for (int i = 0; i < COUNT_OF(names); i++)
        ck_assert_str_eq(read_file(names[i]), "older");
    ck_assert_int_eq(file_count(), files_before);
}

/* The picture is noise, so that it overflows the stream's buffer. */
static void write_to_a_deserted_pipe(void)
{
    enum { SIDE = 100 };
    static Uint32 noise[SIDE * SIDE];
    char path[32];
    int ends[2];
    sigset_t blocked;

    signal(SIGPIPE, SIG_DFL);
    if (pipe(ends) != 0 || close(ends[0]) != 0)
        exit(1);
    snprintf(path, sizeof path, "/dev/fd/%d", ends[1]);
    setenv("IRISGL_RECORD", path, 1);
    prefsize(SIDE, SIDE);
    winopen("noise");
    RGBmode();
    gconfig();
    for (int i = 0; i < COUNT_OF(noise); i++)
        noise[i] = (Uint32)rand();
    lrectwrite(0, 0, SIDE - 1, SIDE - 1, noise);
    bool failed = !irisgl_capture(path);
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    exit(failed && !sigismember(&blocked, SIGPIPE) ? 0 : 1);
}

TEST(a_pipe_without_a_reader_is_reported_and_the_program_goes_on)
{
    const char *text = messages_of(write_to_a_deserted_pipe);
    const char *recording = strstr(text, "cannot write the script: Broken pipe\n");

    ck_assert_msg(recording, "%s", text);
    assert_contains(strchr(recording, '\n'), "Broken pipe");
}

TEST(a_capture_keeps_a_link_and_the_permissions_of_the_older_file)
{
    struct stat status;

    enter_scratch_folder();
    write_file("private.png", "older", 5);
    ck_assert(chmod("private.png", 0600) == 0 && symlink("private.png", "link.png") == 0);
    draw_red();
    ck_assert(irisgl_capture("link.png"));
    ck_assert_uint_eq(png_pixel("private.png", 0, 0), SHOWS_RED);
    ck_assert(lstat("link.png", &status) == 0 && S_ISLNK(status.st_mode));
    ck_assert(stat("link.png", &status) == 0 && (status.st_mode & 0777) == 0600);
}

static void record_until_interrupted(void)
{
    signal(SIGINT, SIG_DFL);
    setenv("IRISGL_RECORD", "recording.txt", 1);
    draw_red();
    while (!getbutton(AKEY))
        continue;
    kill(getpid(), SIGINT);
}

TEST(an_interrupt_ends_the_program_and_its_recording_is_complete)
{
    replay("press AKEY");
    ck_assert_int_eq(run_program(record_until_interrupted), 128 + SIGINT);
    const char *recording = read_file("recording.txt");
    assert_contains(recording, "press AKEY\n");
}

static void draw_in_a_child(void)
{
    color(GREEN);
    rectfi(0, 0, 199, 49);
    bool has_both = count_pixels(GREEN) == 200 * 50 && count_pixels(RED) == 200 * 50;
    gexit();
    draw_red();
    exit(has_both && count_pixels(RED) == 200 * 100 ? 0 : 1);
}

TEST(a_child_forked_in_the_midst_of_drawing_can_draw_and_open_a_window)
{
    setenv("IRISGL_THREADS", "4", 1);
    open_quiet_window();
    color(RED);
    for (int i = 0; i < 2000; i++)
        rectfi(0, 0, 199, 99);
    ck_assert_int_eq(run_program(draw_in_a_child), 0);
    ck_assert_int_eq(count_pixels(RED), 200 * 100);
}

TEST(a_capture_that_fails_names_the_file_and_the_cause)
{
    open_quiet_window();
    begin_reading_messages();
    ck_assert(!irisgl_capture("/no/such/folder.png"));
    const char *text = messages();
    assert_contains(text, "/no/such/folder.png: No such file");
}

static void exit_at_once(void)
{
    exit(3);
}

TEST(a_forked_child_exits_without_capturing)
{
    enter_scratch_folder();
    setenv("IRISGL_CAPTURE", "last.png", 1);
    setenv("IRISGL_SECONDS", "1000", 1);
    draw_red();
    ck_assert_int_eq(run_program(exit_at_once), 3);
    ck_assert_int_ne(access("last.png", F_OK), 0);
    gexit();
    ck_assert_int_eq(access("last.png", F_OK), 0);
}

TEST(gexit_forgets_the_session)
{
    open_quiet_window();
    qdevice(AKEY);
    mapcolor(RED, 0, 0, 0);
    long menu = newpup();
    gexit();

    setenv("IRISGL_SCREEN", "400X300", 1);
    winopen("again");
    assert_pair(getsize, 200, 150);
    fill_window(RED);
    ck_assert_uint_eq(shown_at(0, 0), SHOWS_RED);
    ck_assert(!isqueued(AKEY));
    freepup(menu);
    assert_error(IRISGL_INVALID_VALUE);
}

TEST(gexit_forgets_definitions_and_the_open_object)
{
    static const Matrix basis;
    static const Uint32 texel;

    open_quiet_window();
    loadXfont(1, "fixed");
    defbasis(1, basis);
    texdef2d(1, 4, 1, 1, &texel, 0, NULL);
    makeobj(1);
    assert_error(IRISGL_NO_ERROR);
    gexit();

    draw_red();
    ck_assert_uint_eq(pixel_at(0, 0), RED);
    ck_assert(!isobj(1));
    font(1);
    ck_assert_int_eq(getfont(), 0);
    ck_assert(!istexloaded(TX_TEXTURE_0, 1));
    assert_refused(curvebasis(1));
}

static const char *const malformed[][2] = {
    {"IRISGL_SCREEN", "wide"},      {"IRISGL_SCREEN", "800x"},
    {"IRISGL_SCREEN", "99999x600"}, {"IRISGL_SCALE", "0"},
    {"IRISGL_FRAMES", "-1"},        {"IRISGL_SECONDS", "nan"},
    {"IRISGL_REPLAY", "/"},         {"IRISGL_RECORD", "/no/such/folder"},
};

LOOP_TEST(a_malformed_setting_is_named_and_ignored, COUNT_OF(malformed))
{
    setenv(malformed[_i][0], malformed[_i][1], 1);
    begin_reading_messages();
    winopen("settings");
    const char *text = messages();
    assert_contains(text, malformed[_i][0]);
    assert_pair(getsize, 640, 512);
}

LOOP_TEST(with_no_display_there_is_a_notice_and_a_headless_window, 2)
{
    unsetenv("IRISGL_HEADLESS");
    unsetenv("DISPLAY");
    unsetenv("WAYLAND_DISPLAY");
    setenv("SDL_VIDEODRIVER", _i ? "offscreen" : "", 1);
    begin_reading_messages();
    draw_red();
    const char *text = messages();
    assert_contains(text, "there is no display");
    ck_assert_uint_eq(shown_at(0, 0), SHOWS_RED);
}

TEST(readdisplay_reads_upwards_and_refuses_to_leave_the_screen_if_asked)
{
    unsigned long pixels[4];

    draw_red();
    ck_assert_int_eq(readdisplay(99, 399, 100, 400, pixels, RD_ALPHAONE), 4);
    ck_assert(pixels[0] == 0xff000000 && pixels[1] == 0xff0000ff && pixels[3] == 0xff000000);
    ck_assert_int_eq(readdisplay(-1, 0, 0, 0, pixels, 0), 2);
    ck_assert_int_eq(readdisplay(-1, 0, 0, 0, pixels, RD_OFFSCREEN), 0);
    assert_error(IRISGL_INVALID_VALUE);
}

TEST(readdisplay_leaves_out_the_layers_that_it_is_told_to)
{
    static const struct {
        int mode;
        unsigned hint;
    } layers[] = {
        {PUPDRAW, RD_IGNORE_PUP}, {OVERDRAW, RD_IGNORE_OVERLAY}, {UNDERDRAW, RD_IGNORE_UNDERLAY}};
    uint32_t pixel;
    unsigned hints = 0;

    prefposition(0, 9, 0, 9);
    winopen("layers");
    underlay(2);
    gconfig();
    for (int i = 0; i < COUNT_OF(layers); i++) {
        drawmode(layers[i].mode);
        mapcolor(1, (short)(3 - i), 0, 0);
        color(1);
        clear();
    }
    for (int i = 0; i < COUNT_OF(layers); i++) {
        hints |= layers[i].hint;
        readdisplay(5, 5, 5, 5, &pixel, hints);
        ck_assert_uint_eq(pixel, 0xff000002 - i);
    }
    readdisplay(5, 5, 5, 5, &pixel, RD_IGNORE_OVERLAY);
    ck_assert_uint_eq(pixel, 0xff000003);
    readdisplay(5, 5, 5, 5, &pixel, hints);
    readdisplay(5, 5, 5, 5, &pixel, 0);
    ck_assert_uint_eq(pixel, 0xff000003);
}

TEST(hardware_calls_keep_what_their_gets_return)
{
    ck_assert(getmonitor() == HZ60 && getothermonitor() == MON_ALL && getvideo(5) == -1);
    setmonitor(PAL);
    setvideo(5, 77);
    ck_assert(getmonitor() == PAL && getvideo(5) == 77);

    blankscreen(TRUE), blanktime(0), clkon(), clkoff(), lampon(1), lampoff(1), dbtext("TEXT");
    setdblights(1), videocmd(0), textport(0, 1, 0, 1), tpon(), tpoff(), textinit();
    textcolor(1), pagecolor(1), dglclose(dglopen("here", DGLLOCAL));
    assert_error(IRISGL_NO_ERROR);
    ck_assert_int_lt(dglopen("elsewhere", DGLTSOCKET), 0);
    assert_error(IRISGL_UNSUPPORTED);
}
