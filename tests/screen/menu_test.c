/* Pop-up menus, driven by scripts. */
#include "screen/programs.h"

/* With the pointer at (500, 500), a titled menu's first item is at y = 470, and each is 22 high. */
#define OPEN "move 500 500\npress RIGHTMOUSE\n"
#define ON_ITEM_1 "move 510 470\n"
#define ON_ITEM_2 "move 510 448\n"
#define ON_ITEM_3 "move 510 426\n"
#define LET_GO "release RIGHTMOUSE\n"
#define DOWN "key DOWNARROWKEY\n"

static void begin(const char *script)
{
    replay(script);
    open_quiet_window();
    qdevice(RIGHTMOUSE);
    qdevice(KEYBD);
    assert_entry(RIGHTMOUSE, 1);
}

static long sample_menu(void)
{
    long menu = defpup("Title %t|one|two %x20 %l|more %m|grey|last", defpup("a %x31|b %x32"));

    setpup(menu, 4, PUP_GREY);
    return menu;
}

static const struct {
    const char *script;
    int expected;
} choices[] = {
    {OPEN ON_ITEM_1 LET_GO, 1},
    {OPEN ON_ITEM_1 ON_ITEM_2 LET_GO, 20},
    {OPEN ON_ITEM_1 "move 900 100\n" LET_GO, -1},
    {OPEN "move 510 404\n" LET_GO, -1},
    {OPEN ON_ITEM_3 "move 590 404\n" LET_GO, 32},
    {OPEN ON_ITEM_3 ON_ITEM_2 "move 590 426\n" LET_GO, -1},
    {OPEN ON_ITEM_3 LET_GO "move 590 426\nclick LEFTMOUSE\n", 31},
    {OPEN LET_GO ON_ITEM_2 "click RIGHTMOUSE\n", 20},
    {OPEN LET_GO "move 900 100\nclick LEFTMOUSE\n", -1},
    {OPEN LET_GO "focus 0\n", -1},
    {OPEN LET_GO DOWN DOWN "key RETKEY\n", 20},
    {OPEN LET_GO DOWN DOWN DOWN DOWN "key RETKEY\n", 5},
    {OPEN LET_GO "key UPARROWKEY\nkey UPARROWKEY\nkey RIGHTARROWKEY\n" DOWN "key RETKEY\n", 32},
    {OPEN LET_GO DOWN DOWN DOWN "key RETKEY\nkey LEFTARROWKEY\n" DOWN "key PADENTER\n", 5},
    {OPEN DOWN "key ESCKEY\n" LET_GO, -1},
    {OPEN "choose MORE|b\n", 32},
    {OPEN "choose grey\n", -1},
};

LOOP_TEST(dopup_returns_the_choice_and_keeps_its_input_from_the_program, COUNT_OF(choices))
{
    char script[400];

    snprintf(script, sizeof script, "%schar 1", choices[_i].script);
    begin(script);
    qdevice(LEFTMOUSE);
    qdevice(ESCKEY);
    qdevice(RETKEY);
    qdevice(MOUSEY);
    ck_assert_int_eq(dopup(sample_menu()), choices[_i].expected);
    assert_entry(KEYBD, 1);
    ck_assert(!getbutton(RIGHTMOUSE));
}

TEST(a_menu_opened_with_the_left_button_waits_for_the_right)
{
    replay("move 500 500\npress LEFTMOUSE\nmove 900 900\nrelease LEFTMOUSE\n" ON_ITEM_1
           "click RIGHTMOUSE");
    open_quiet_window();
    qdevice(LEFTMOUSE);
    assert_entry(LEFTMOUSE, 1);
    ck_assert_int_eq(dopup(sample_menu()), 1);
    ck_assert_int_eq(qtest(), 0);
}

TEST(a_release_that_was_already_queued_is_removed_with_its_ties)
{
    replay("press RIGHTMOUSE\nand release RIGHTMOUSE\nand char 1\nchoose one");
    open_quiet_window();
    qdevice(RIGHTMOUSE);
    qdevice(KEYBD);
    tie(RIGHTMOUSE, MOUSEX, 0);
    assert_entry(RIGHTMOUSE, 1);
    ck_assert_int_eq(dopup(sample_menu()), 1);
    assert_entry(MOUSEX, 640);
    assert_entry(KEYBD, 1);
}

static int add_ten(int value)
{
    return value + 10;
}

static long times_hundred(long value)
{
    return value * 100;
}

static int digits(int tens, int units)
{
    return 10 * tens + units;
}

static const struct {
    const char *path;
    int expected;
} callback_cases[] = {{"plain", 100},  {"f", 1200},          {"n", 13},    {"x", -700},
                      {"m|two", 1200}, {"both|a|two", 2200}, {"50%", 700}, {"a%d", 800}};

LOOP_TEST(results_pass_through_the_callbacks, COUNT_OF(callback_cases))
{
    char script[100];

    snprintf(script, sizeof script, OPEN "choose %s", callback_cases[_i].path);
    begin(script);
    long inner = defpup("%F|one|two", add_ten);
    long menu = defpup("T %t %F|plain|f %f|n %n|x %x-7", times_hundred, add_ten, add_ten);
    addtopup(menu, "m %m", inner);
    addtopup(menu, "both %m", defpup("%F|a %M", digits, inner));
    addtopup(menu, "50%|a%%d|");
    ck_assert_int_eq(dopup(menu), callback_cases[_i].expected);
    assert_error(IRISGL_NO_ERROR);
}

static long doomed_menu;

static int free_the_menu(int value)
{
    freepup(doomed_menu);
    return value;
}

TEST(a_callback_may_free_its_menu)
{
    begin(OPEN "choose go");
    doomed_menu = defpup("%F|go %f", add_ten, free_the_menu);
    ck_assert_int_eq(dopup(doomed_menu), 11);
    ck_assert_int_eq(dopup(doomed_menu), -1);
    assert_error(IRISGL_INVALID_VALUE);
}

TEST(a_menu_overhangs_its_window_and_leaves_no_trace)
{
    begin("move 295 305\npress RIGHTMOUSE\nscreenshot open.png\nchoose one");
    fill_window(BLUE);
    dopup(sample_menu());
    ck_assert_uint_eq(png_pixel("open.png", 350, 275), MENU_GREY);
    ck_assert_uint_eq(png_pixel("open.png", 288, 305), MENU_GREY);
    ck_assert_uint_eq(displayed_at(288, 305), SHOWS_BLUE);
}

TEST(a_menu_in_a_corner_stays_on_the_screen_and_a_long_one_has_columns)
{
    begin("move 1279 0\npress RIGHTMOUSE\nmove 1270 10\n" LET_GO);
    long menu = newpup();
    for (int i = 0; i < 90; i++)
        addtopup(menu, "item");
    ck_assert_int_eq(dopup(menu), 90);
}

TEST(a_check_mark_is_drawn_in_red)
{
    begin(OPEN "screenshot open.png\nchoose one");
    long menu = sample_menu();
    setpup(menu, 1, PUP_CHECK);
    setpup(menu, 2, PUP_BOX);
    dopup(menu);
    ck_assert_uint_eq(png_pixel("open.png", 498, 471), 0x0000c0);
    ck_assert_uint_eq(png_pixel("open.png", 498, 449), MENU_GREY);
}

TEST(a_menu_that_contains_itself_or_a_freed_one_is_harmless)
{
    char script[1000] = OPEN;

    for (int i = 0; i < 20; i++)
        strcat(script, "key RIGHTARROWKEY\n");
    begin(strcat(script, DOWN "key RIGHTARROWKEY\n" DOWN "key RETKEY"));
    long menu = newpup();
    addtopup(menu, "again %m|gone %m|end", menu, 12345);
    ck_assert_int_eq(dopup(menu), 3);
}

TEST(a_malformed_string_changes_nothing)
{
    begin(OPEN "key UPARROWKEY\nkey RETKEY");
    long menu = defpup("only");

    ck_assert_int_eq(defpup("a|b %s"), -1);
    assert_error(IRISGL_INVALID_VALUE);
    assert_refused(addtopup(menu, "fine|no number %x"));
    assert_refused(addtopup(menu, "huge %x99999999999"));
    assert_refused(addtopup(menu, NULL));
    assert_refused(setpup(menu, 2, PUP_GREY));
    assert_refused(addtopup(menu + 9, "a"));

    char many[2000] = "";
    for (int i = 0; i < 512; i++)
        strcat(many, "a|");
    assert_refused(addtopup(menu, many));
    ck_assert_int_eq(dopup(menu), 1);
}

TEST(pupmode_draws_in_the_pop_up_planes)
{
    open_quiet_window();
    pupmode();
    ck_assert_int_eq(getdrawmode(), PUPDRAW);
    endpupmode();
    ck_assert_int_eq(getdrawmode(), NORMALDRAW);
}
