/* The script format, when its steps happen, and recording. */
#include "screen/programs.h"

TEST(typing_makes_keys_and_characters)
{
    replay("type \"A #\\e\xc3\xa9\"");
    open_quiet_window();
    qdevice(KEYBD);
    qdevice(AKEY);
    qdevice(LEFTSHIFTKEY);
    assert_entry(LEFTSHIFTKEY, 1);
    assert_entry(AKEY, 1);
    assert_entry(KEYBD, 'A');
    assert_entry(AKEY, 0);
    assert_entry(LEFTSHIFTKEY, 0);
    unqdevice(LEFTSHIFTKEY);
    for (const char *expected = " #\033\xe9"; *expected; expected++)
        assert_entry(KEYBD, (unsigned char)*expected);
}

enum spelling { PLAIN, MARKED, WINDOWS, OLD_MAC, LITTLE, BIG, LITTLE_UNMARKED, BIG_UNMARKED };

static size_t respell(const char *text, enum spelling spelling, char *bytes)
{
    static const char *const marks[] = {"", "\xef\xbb\xbf", "", "", "\xff\xfe", "\xfe\xff", "", ""};
    char *next = stpcpy(bytes, marks[spelling]);

    for (; *text; text++) {
        if (spelling == BIG || spelling == BIG_UNMARKED)
            *next++ = 0;
        if (*text == '\n' && (spelling == WINDOWS || spelling == OLD_MAC))
            *next++ = '\r';
        if (*text != '\n' || spelling != OLD_MAC)
            *next++ = *text;
        if (spelling == LITTLE || spelling == LITTLE_UNMARKED)
            *next++ = 0;
    }
    return (size_t)(next - bytes);
}

LOOP_TEST(encoding_case_blanks_and_comments_make_no_difference, BIG_UNMARKED + 1)
{
    char bytes[400];

    replay("");
    write_file("input.txt", bytes,
               respell("IRISGL-Input 1\n\n  # a comment\n\tMOVE  3 4\tIN 1 # another\n"
                       "Press leftMouse#third\nType \xe9",
                       _i, bytes));
    open_quiet_window();
    assert_error(IRISGL_NO_ERROR);
    qdevice(LEFTMOUSE);
    qdevice(KEYBD);
    assert_entry(LEFTMOUSE, 1);
    ck_assert_int_eq(getvaluator(MOUSEY), 304);
    assert_entry(KEYBD, 0xe9);
}

static const char *const bad_lines[][2] = {
    {"jump 1", "no command \"jump\""},
    {"move 1", "y is missing"},
    {"move 1 2x", "y is \"2x\""},
    {"move 99999999999999999999 0", "x is"},
    {"move 1 2 on 1", "where \"in\" should"},
    {"press NOKEY", "no device \"NOKEY\""},
    {"press MOUSEX", "not a button"},
    {"key 513", "not a button"},
    {"set AKEY 1", "not a valuator"},
    {"char 66 67", "\"67\" is left over"},
    {"type \"b", "closing quote"},
    {"type \"b\\q\"", "\\q means nothing"},
    {"type b\xe2\x82\xac", "U+20AC"},
    {"resize 1 0 5", "the width is"},
    {"wait -1", "number of turns"},
    {"and", "the command is missing"},
};

LOOP_TEST(a_bad_line_is_reported_with_its_number_and_left_out, COUNT_OF(bad_lines))
{
    char script[200];

    snprintf(script, sizeof script, "# first\r\n\r\n%s\r\nchar 65", bad_lines[_i][0]);
    replay(script);
    begin_reading_messages();
    open_quiet_window();
    const char *text = messages();
    assert_contains(text, "input.txt: line 3: ");
    assert_contains(text, bad_lines[_i][1]);
    assert_error(IRISGL_INVALID_VALUE);
    qdevice(KEYBD);
    assert_entry(KEYBD, 'A');
}

TEST(a_script_of_a_later_version_is_not_played)
{
    replay("irisgl-input 2\npress AKEY");
    begin_reading_messages();
    open_quiet_window();
    const char *text = messages();
    assert_contains(text, "version 2");
    for (int i = 0; i < 5; i++)
        ck_assert(!getbutton(AKEY));
}

/* Notes what each pass of an ordinary loop sees. */
static const char *run_loop(int passes)
{
    static char seen[1000];
    char *next = seen;
    short value;

    open_quiet_window();
    qdevice(KEYBD);
    qdevice(TIMER0);
    noise(TIMER0, 4);
    for (int pass = 0; pass < passes; pass++) {
        while (qtest())
            *next++ = qread(&value) == KEYBD ? (char)value : 't';
        next += sprintf(next, "%d%ld ", getbutton(LEFTMOUSE), getvaluator(DIAL0));
        swapbuffers();
    }
    gexit();
    return seen;
}

static const char loop_script[] = "set DIAL0 5\nwait 2\nclick LEFTMOUSE\nchar 120\nand set DIAL0 6";
static const char loop_passes[] = "00 05 05 05 t15 05 x06 06 t06 ";

TEST(one_step_happens_in_each_pass_of_a_loop)
{
    replay(loop_script);
    ck_assert_str_eq(run_loop(9), loop_passes);
}

TEST(a_recording_replays_to_the_same_passes)
{
    replay(loop_script);
    setenv("IRISGL_RECORD", "again.txt", 1);
    run_loop(9);
    ck_assert_str_eq(read_file("again.txt"),
                     "irisgl-input 1\ntimers off\nset DIAL0 5\nwait 2\nset TIMER0 4\n"
                     "and press LEFTMOUSE\nrelease LEFTMOUSE\nchar 120\nand set DIAL0 6\nwait 1\n"
                     "set TIMER0 8\n");
    unsetenv("IRISGL_RECORD");
    setenv("IRISGL_REPLAY", "again.txt", 1);
    ck_assert_str_eq(run_loop(9), loop_passes);
}

TEST(polling_for_each_entry_does_not_run_ahead_of_the_queue)
{
    replay("move 1 2\nmove 3 4");
    open_quiet_window();
    qdevice(MOUSEX);
    qdevice(MOUSEY);
    assert_entry(MOUSEX, 1);
    ck_assert_int_eq(getvaluator(MOUSEX), 1);
    assert_entry(MOUSEY, 2);
    ck_assert_int_eq(getvaluator(MOUSEX), 1);
}

TEST(a_loop_that_feeds_its_own_queue_still_gets_its_input)
{
    int passes = 0;

    replay("wait 3\nchar 1");
    open_quiet_window();
    qdevice(KEYBD);
    do
        qenter(REDRAW, 1);
    while (qread(NULL) == REDRAW && ++passes < 100);
    ck_assert_int_eq(passes, 5);
}

TEST(a_script_saves_pictures_along_the_way)
{
    replay("capture \"a window.png\"\nscreenshot screen.png\nwait 2000000000\nchar 1");
    open_quiet_window();
    fill_window(GREEN);
    qdevice(KEYBD);
    assert_entry(KEYBD, 1);
    ck_assert_uint_eq(png_pixel("a window.png", 0, 0), SHOWS_GREEN);
    ck_assert_uint_eq(png_pixel("screen.png", 100, 300), SHOWS_GREEN);
    ck_assert_uint_eq(png_pixel("screen.png", 99, 300), SHOWS_BLACK);
}

TEST(a_script_moves_and_raises_windows)
{
    replay("place 1 30 40\nraise 1");
    int first = open_quiet_window();
    open_quiet_window();
    qdevice(DEPTHCHANGE);
    ck_assert_int_eq(windepth(first), 2);

    assert_entry(REDRAW, first);
    winset(first);
    assert_pair(getorigin, 30, 40);
    assert_entry(DEPTHCHANGE, first);
    ck_assert_int_eq(windepth(first), 1);
}
