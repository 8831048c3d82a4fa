/* Real windows: pictures, places, sizes, titles, stacking, scaling and closing. */
#include "screen/desktop.h"
#include "screen/interrupted.h"

#include <X11/Xutil.h>
#include <signal.h>

static void open_red_window(void)
{
    use_desktop();
    open_quiet_window();
    fill_window(RED);
    assert_desktop(100, 300, SHOWS_RED);
}

TEST(drawing_appears_at_the_preferred_place_without_a_flush)
{
    open_red_window();
    color(GREEN);
    pnt2i(199, 99);
    assert_desktop(299, 399, SHOWS_GREEN);
    ck_assert_uint_eq(desktop_at(298, 399), SHOWS_RED);
    ck_assert_uint_ne(desktop_at(99, 300), SHOWS_RED);
    mapcolor(RED, 0, 0, 255);
    assert_desktop(100, 300, SHOWS_BLUE);

    blink(6, GREEN, 255, 255, 255);
    assert_desktop(299, 399, SHOWS_WHITE);
    assert_desktop(299, 399, SHOWS_GREEN);
}

TEST(the_back_buffer_appears_only_when_swapped)
{
    open_red_window();
    doublebuffer();
    gconfig();
    fill_window(GREEN);
    finish();
    ck_assert_uint_ne(desktop_at(150, 350), SHOWS_GREEN);
    swapbuffers();
    finish();
    ck_assert_uint_eq(desktop_at(150, 350), SHOWS_GREEN);
}

/* Only a lower bound, which no load on the machine can break. */
TEST(swaps_are_no_closer_than_the_interval)
{
    struct timespec start, end;

    open_red_window();
    doublebuffer();
    gconfig();
    swapinterval(3);
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (int i = 0; i <= 4; i++)
        swapbuffers();
    clock_gettime(CLOCK_MONOTONIC, &end);
    ck_assert_double_ge(end.tv_sec - start.tv_sec + (end.tv_nsec - start.tv_nsec) * 1e-9,
                        4 * 3 / 60.0);
}

static bool has_size(int width, int height)
{
    int actual_width, actual_height;

    getsize(&actual_width, &actual_height);
    return actual_width == width && actual_height == height;
}

static bool has_origin(int x, int y)
{
    int actual_x, actual_y;

    getorigin(&actual_x, &actual_y);
    return actual_x == x && actual_y == y;
}

TEST(the_users_resize_and_move_reach_the_program)
{
    int x, y;

    open_red_window();
    keepaspect(2, 1);
    maxsize(400, 400);
    winconstraints();
    finish();
    Window window = window_titled("quiet");
    xdotool("windowsize %lu 900 900", window);
    assert_entry(REDRAW, 1);
    assert_eventually(has_size(400, 200));
    reshapeviewport();
    fill_window(GREEN);

    xdotool("windowmove %lu 600 100", window);
    assert_eventually((window_origin(window, &x, &y), x >= 600 && has_origin(x, y)));
    assert_desktop(x + 399, y + 199, SHOWS_GREEN);
}

TEST(the_programs_moves_reach_the_desktop_and_do_not_echo)
{
    open_red_window();
    winposition(500, 549, 500, 549);
    winposition(700, 999, 600, 799);
    reshapeviewport();
    fill_window(BLUE);
    qreset();
    assert_desktop(700, 600, SHOWS_BLUE);
    assert_desktop(999, 799, SHOWS_BLUE);
    finish();
    ck_assert(has_size(300, 200) && has_origin(700, 600));
    ck_assert_int_eq(qtest(), 0);
}

TEST(windows_restack_and_subwindows_show_in_their_parent)
{
    open_red_window();
    int upper = open_quiet_window();
    fill_window(BLUE);
    prefposition(10, 19, 10, 19);
    swinopen(upper);
    fill_window(GREEN);
    assert_desktop(110, 310, SHOWS_GREEN);
    assert_desktop(109, 310, SHOWS_BLUE);

    winset(upper);
    winpush();
    assert_desktop(110, 310, SHOWS_RED);
    winpop();
    assert_desktop(110, 310, SHOWS_GREEN);
    winclose(upper);
    assert_desktop(110, 310, SHOWS_RED);
}

TEST(titles_are_only_text_and_frames_are_as_asked)
{
    XTextProperty icon_name;
    XSizeHints hints;
    long supplied;

    use_desktop();
    noport();
    winopen("hidden");
    noborder();
    prefposition(100, 199, 300, 399);
    winopen("%s%n $(x) \xe9");
    Window window = window_titled("%s%n $(x) \xc3\xa9");
    ck_assert(!has_window_titled("hidden"));
    ck_assert_uint_eq(desktop_at(150, 405), desktop_at(150, 600));
    ck_assert(XGetWMNormalHints(observer(), window, &hints, &supplied));
    ck_assert(hints.min_width == 100 && hints.max_width == 100);

    icontitle("small");
    wintitle("renamed");
    window_titled("renamed");
    finish();
    ck_assert(XGetTextProperty(observer(), window, &icon_name,
                               XInternAtom(observer(), "_NET_WM_ICON_NAME", False)));
    ck_assert_str_eq((char *)icon_name.value, "small");
    XFree(icon_name.value);
}

TEST(a_scaled_window_has_crisp_pixels_and_maps_the_mouse_back)
{
    int x, y;

    setenv("IRISGL_SCALE", "3", 1);
    use_desktop();
    open_quiet_window();
    fill_window(RED);
    color(GREEN);
    pnt2i(10, 20);
    window_origin(window_titled("quiet"), &x, &y);
    assert_desktop(x + 30, y + 60, SHOWS_GREEN);
    ck_assert_uint_eq(desktop_at(x + 32, y + 62), SHOWS_GREEN);
    ck_assert_uint_eq(desktop_at(x + 33, y + 62), SHOWS_RED);
    ck_assert_uint_eq(desktop_at(x + 30, y + 59), SHOWS_RED);
    point_at(x + 32, y + 60);
    assert_eventually(getvaluator(MOUSEX) == 110 && getvaluator(MOUSEY) == 320);
}

TEST(a_screen_larger_than_the_desktop_is_shrunk_to_fit)
{
    setenv("IRISGL_SCREEN", "2560x2048", 1);
    use_desktop();
    ginit();
    fill_window(BLUE);
    color(BLACK);
    rectfi(200, 0, 200, 2047);
    assert_desktop(1279, 1023, SHOWS_BLUE);
    assert_desktop(100, 0, 0x7f0000);
    point_at(300, 400);
    assert_eventually(getvaluator(MOUSEX) == 600 && getvaluator(MOUSEY) == 800);
}

TEST(fullscrn_covers_the_desktop_only_once_it_draws_outside)
{
    open_red_window();
    fullscrn();
    color(GREEN);
    rectfi(110, 310, 120, 320);
    assert_desktop(110, 310, SHOWS_GREEN);
    ck_assert_uint_ne(desktop_at(150, 405), SHOWS_BLACK); /* the title bar */
    rectfi(1000, 900, 1010, 910);
    assert_desktop(1000, 900, SHOWS_GREEN);
    ck_assert_uint_eq(desktop_at(100, 300), SHOWS_RED);
    endfullscrn();
    assert_eventually(desktop_at(1000, 900) != SHOWS_GREEN);
    assert_desktop(110, 310, SHOWS_GREEN);
}

TEST(stowing_and_closing_are_queued_for_a_program_that_asks)
{
    open_red_window();
    qdevice(WINFREEZE);
    qdevice(WINTHAW);
    qdevice(WINQUIT);
    unqdevice(REDRAW);
    Window window = window_titled("quiet");
    xdotool("windowminimize %lu", window);
    assert_entry(WINFREEZE, 1);
    xdotool("windowactivate %lu", window);
    assert_entry(WINTHAW, 1);
    assert_desktop(100, 300, SHOWS_RED);
    press_close_button(window);
    assert_entry(WINQUIT, 1);
}

TEST(changes_far_apart_in_a_large_window_are_all_presented)
{
    use_desktop();
    prefposition(100, 899, 100, 899);
    winopen("large");
    fill_window(RED);
    assert_desktop(100, 100, SHOWS_RED);
    color(GREEN);
    bgnpoint();
    v2s((short[]){0, 0});
    v2s((short[]){799, 799});
    endpoint();
    assert_desktop(100, 100, SHOWS_GREEN);
    assert_desktop(899, 899, SHOWS_GREEN);
}

static void sleep_in_a_window(void)
{
    unsetenv("IRISGL_HEADLESS");
    open_quiet_window();
    fill_window(RED);
    pause();
}

static void wait_in_a_window(void)
{
    unsetenv("IRISGL_HEADLESS");
    open_quiet_window();
    fill_window(RED);
    for (;;)
        qread(NULL);
}

LOOP_TEST(closing_the_window_ends_a_program_that_did_not_ask, 2)
{
    enter_scratch_folder();
    setenv("IRISGL_CAPTURE", "last.png", 1);
    pid_t program = start_program(_i ? sleep_in_a_window : wait_in_a_window);

    use_desktop();
    assert_desktop(100, 300, SHOWS_RED);
    press_close_button(window_titled("quiet"));
    ck_assert_int_eq(status_of(program), 0);
    ck_assert_uint_eq(png_pixel("last.png", 0, 0), SHOWS_RED);
}

TEST(an_interrupt_ends_a_program_as_it_would_any_other)
{
    signal(SIGINT, SIG_DFL);
    pid_t program = start_program(wait_in_a_window);

    use_desktop();
    assert_desktop(100, 300, SHOWS_RED);
    kill(program, SIGINT);
    ck_assert_int_eq(status_of(program), 128 + SIGINT);
}

LOOP_TEST(a_signal_handler_can_end_a_program_that_has_a_window_on_show, INTERRUPTIONS)
{
    unsetenv("IRISGL_HEADLESS");
    assert_interruption_ends_cleanly(_i);
}

TEST(a_lost_display_is_reported_and_ends_a_waiting_program)
{
    begin_reading_messages();
    pid_t program = start_program(wait_in_a_window);

    use_desktop();
    assert_desktop(100, 300, SHOWS_RED);
    XKillClient(observer(), window_titled("quiet"));
    XSync(observer(), False);
    ck_assert_int_eq(status_of(program), 1);
    const char *text = messages();
    assert_contains(text, "the connection to the display was lost");
}

static void draw_and_leave(void)
{
    fill_window(BLUE);
    finish();
    gexit();
    _exit(0);
}

TEST(a_forked_child_leaves_the_window_alone_and_gexit_allows_another)
{
    open_red_window();
    ck_assert_int_eq(run_program(draw_and_leave), 0);
    color(GREEN);
    pnt2i(1, 1);
    assert_desktop(101, 301, SHOWS_GREEN);
    ck_assert_uint_eq(desktop_at(100, 300), SHOWS_RED);

    gexit();
    assert_eventually(!has_window_titled("quiet"));
    open_red_window();
}
