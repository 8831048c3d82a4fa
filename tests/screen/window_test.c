/* Windows on the headless screen: their state, sizes, places, stacking and subwindows. */
#include "screen/programs.h"

TEST(a_new_window_asks_to_be_drawn_and_has_the_focus)
{
    long id = winopen("new");

    ck_assert(isqueued(REDRAW) && isqueued(INPUTCHANGE));
    assert_entry(REDRAW, id);
    assert_entry(INPUTCHANGE, id);
    ck_assert_int_eq(qtest(), 0);
    assert_pair(getsize, 640, 512);
}

TEST(each_window_has_its_own_state_and_picture)
{
    open_index_window(10, 10);
    long first = winget();
    color(RED);
    open_index_window(20, 20);
    long second = winget();
    fill_window(BLUE);

    ck_assert_int_ne(first, second);
    winset(first);
    ck_assert_int_eq(getcolor(), RED);
    ck_assert_int_eq(count_drawn(), 0);
    winclose(first);
    ck_assert_int_eq(winget(), second);
    ck_assert_int_eq(count_pixels(BLUE), 400);
    winclose(second);
    ck_assert_int_eq(winget(), -1);
    assert_error(IRISGL_NO_ERROR);
}

TEST(prefposition_takes_corners_in_any_order_and_binds_once)
{
    prefposition(109, 10, 69, 20);
    winopen("placed");
    assert_pair(getorigin, 10, 20);
    assert_pair(getsize, 100, 50);
    winopen("free");
    assert_pair(getsize, 640, 512);
}

TEST(sizes_are_written_as_wide_as_the_caller_has_them)
{
    long width = -1, height = -1;

    prefposition(-5, 4, 0, 19);
    winopen("long");
    getsize(&width, &height);
    ck_assert(width == 10 && height == 20);
    getorigin(&width, &height);
    ck_assert(width == -5 && height == 0);
}

static const struct {
    int least[2], most[2], aspect[2], step[2], margin[2];
    const char *script;
    int expected[2];
} limit_cases[] = {
    {.least = {50, 60}, .script = "resize 1 10 100", .expected = {50, 100}},
    {.most = {700, 600}, .script = "resize 1 900 100", .expected = {700, 100}},
    {.aspect = {2, 1}, .script = "resize 1 500 100", .expected = {200, 100}},
    {.aspect = {2, 1}, .script = "resize 1 100 500", .expected = {100, 50}},
    {.aspect = {2, 1}, .least = {40, 40}, .script = "resize 1 50 50", .expected = {80, 40}},
    {.aspect = {1, 1}, .margin = {10, 30}, .script = "resize 1 110 400", .expected = {110, 130}},
    {.step = {16, 10}, .script = "resize 1 100 105", .expected = {96, 100}},
    {.step = {16, 10}, .margin = {3, 1}, .script = "resize 1 100 105", .expected = {99, 101}},
    {.step = {16, 16}, .least = {40, 40}, .script = "resize 1 41 1", .expected = {48, 48}},
};

static void ask_if_given(void (*constraint)(Int32, Int32), const int size[2])
{
    if (size[0])
        constraint(size[0], size[1]);
}

LOOP_TEST(a_resize_obeys_the_constraints, COUNT_OF(limit_cases))
{
    replay(limit_cases[_i].script);
    ask_if_given(minsize, limit_cases[_i].least);
    ask_if_given(maxsize, limit_cases[_i].most);
    ask_if_given(keepaspect, limit_cases[_i].aspect);
    ask_if_given(stepunit, limit_cases[_i].step);
    ask_if_given(fudge, limit_cases[_i].margin);
    winopen("limited");
    qreset();
    assert_entry(REDRAW, 1);
    assert_pair(getsize, limit_cases[_i].expected[0], limit_cases[_i].expected[1]);
}

TEST(a_preferred_size_holds_until_winconstraints_frees_it)
{
    replay("resize 1 70 70\nchar 1\nresize 1 80 80");
    open_index_window(50, 50);
    qdevice(KEYBD);
    qreset();
    assert_entry(KEYBD, 1);
    assert_pair(getsize, 50, 50);
    winconstraints();
    assert_entry(REDRAW, 1);
    assert_pair(getsize, 80, 80);
}

TEST(a_resize_keeps_the_viewport_until_reshapeviewport)
{
    Screencoord left, right, bottom, top;

    open_quiet_window();
    prefsize(300, 150);
    assert_pair(getsize, 200, 100);
    winconstraints();
    assert_entry(REDRAW, 1);
    assert_pair(getsize, 300, 150);
    getviewport(&left, &right, &bottom, &top);
    ck_assert(right == 199 && top == 99);
    reshapeviewport();
    getviewport(&left, &right, &bottom, &top);
    ck_assert(right == 299 && top == 149);
}

TEST(moving_a_window_moves_its_picture)
{
    open_quiet_window();
    fill_window(GREEN);
    winmove(500, 600);
    assert_pair(getorigin, 500, 600);
    assert_entry(REDRAW, 1);
    ck_assert_uint_eq(displayed_at(500, 600), SHOWS_GREEN);
    ck_assert_uint_eq(displayed_at(499, 600), SHOWS_BLACK);
    ck_assert_uint_eq(displayed_at(150, 350), SHOWS_BLACK);
    winposition(10, 29, 40, 69);
    assert_pair(getorigin, 10, 40);
    assert_pair(getsize, 20, 30);
}

TEST(winpop_and_winpush_restack)
{
    int lower = open_quiet_window();
    fill_window(RED);
    int upper = open_quiet_window();
    fill_window(BLUE);
    qdevice(DEPTHCHANGE);

    ck_assert(windepth(upper) == 1 && windepth(lower) == 2);
    ck_assert_uint_eq(displayed_at(150, 350), SHOWS_BLUE);
    winpush();
    assert_entry(DEPTHCHANGE, upper);
    ck_assert(windepth(upper) == 2 && windepth(lower) == 1);
    ck_assert_uint_eq(displayed_at(150, 350), SHOWS_RED);
    winpop();
    ck_assert_uint_eq(displayed_at(150, 350), SHOWS_BLUE);
}

TEST(a_subwindow_is_clipped_by_its_parent_and_moves_and_closes_with_it)
{
    int parent = open_quiet_window();
    fill_window(RED);
    long child = swinopen(parent);
    assert_pair(getsize, 200, 100);
    winposition(180, 229, 10, 19);
    fill_window(GREEN);

    assert_pair(getorigin, 280, 310);
    ck_assert_uint_eq(displayed_at(279, 310), SHOWS_RED);
    ck_assert_uint_eq(displayed_at(299, 310), SHOWS_GREEN);
    ck_assert_uint_eq(displayed_at(300, 310), SHOWS_BLACK);
    qreset();
    winset(parent);
    ck_assert_uint_eq(shown_at(180, 10), SHOWS_GREEN);
    winmove(0, 0);
    assert_entry(REDRAW, parent);
    assert_entry(REDRAW, child);
    ck_assert_uint_eq(displayed_at(180, 10), SHOWS_GREEN);
    winclose(parent);
    assert_refused(winset(child));
}

TEST(the_focus_follows_the_pointer_into_subwindows_except_in_a_drag)
{
    replay("move 15 15 in 1\npress LEFTMOUSE\nmove 50 50 in 1\nrelease LEFTMOUSE\n"
           "move 51 50 in 1\nfocus 0");
    int parent = open_quiet_window();
    prefposition(10, 19, 10, 19);
    long child = swinopen(parent);
    qdevice(LEFTMOUSE);
    qreset();

    assert_entry(INPUTCHANGE, child);
    assert_entry(LEFTMOUSE, 1);
    assert_entry(LEFTMOUSE, 0);
    assert_entry(INPUTCHANGE, parent);
    assert_entry(INPUTCHANGE, 0);
    ck_assert_int_eq(winattach(), child);
    assert_entry(INPUTCHANGE, child);
}

TEST(noport_keeps_a_window_off_the_screen_until_winconstraints)
{
    noport();
    prefposition(0, 9, 0, 9);
    winopen("hidden");
    fill_window(RED);
    ck_assert_uint_eq(displayed_at(5, 5), SHOWS_BLACK);
    winconstraints();
    ck_assert_uint_eq(displayed_at(5, 5), SHOWS_RED);
}

TEST(a_background_window_fills_the_screen_behind_the_others)
{
    open_quiet_window();
    fill_window(RED);
    imakebackground();
    winopen("background");
    fill_window(BLUE);
    ck_assert_uint_eq(displayed_at(1279, 1023), SHOWS_BLUE);
    ck_assert_uint_eq(displayed_at(150, 350), SHOWS_RED);
}

TEST(ginit_fills_the_screen_and_resets_colours_that_gbegin_keeps)
{
    setenv("IRISGL_SCREEN", "320x200", 1);
    gbegin();
    assert_pair(getsize, 320, 200);
    assert_pair(getorigin, 0, 0);
    ck_assert_int_eq(getgdesc(GD_XPMAX), 320);
    mapcolor(RED, 1, 2, 3);
    fill_window(RED);
    gbegin();
    ck_assert_uint_eq(displayed_at(0, 0), 0x030201);
    ginit();
    ck_assert_uint_eq(displayed_at(0, 0), SHOWS_RED);
}

TEST(fullscrn_draws_in_screen_coordinates_and_keeps_the_picture)
{
    open_quiet_window();
    fill_window(BLUE);
    fullscrn();
    color(RED);
    rectfi(90, 290, 109, 309);
    ck_assert_uint_eq(displayed_at(90, 290), SHOWS_RED);
    ck_assert_uint_eq(displayed_at(110, 310), SHOWS_BLUE);
    endfullscrn();

    ck_assert_uint_eq(displayed_at(90, 290), SHOWS_BLACK);
    ck_assert_int_eq(count_pixels(RED), 100);
    ck_assert_int_eq(count_pixels(BLUE), 200 * 100 - 100);
    pnt2i(199, 99);
    ck_assert_uint_eq(pixel_at(199, 99), RED);
}

TEST(stowing_and_closing_make_the_entries_that_were_asked_for)
{
    replay("stow 1\nunstow 1\nclose 2\nclose 1");
    iconsize(32, 32);
    open_quiet_window();
    open_quiet_window();
    qdevice(WINFREEZE);
    qdevice(WINTHAW);
    qdevice(WINSHUT);
    qdevice(WINQUIT);

    assert_entry(WINFREEZE, 1);
    assert_entry(REDRAWICONIC, 1);
    assert_entry(WINTHAW, 1);
    assert_entry(REDRAW, 1);
    assert_entry(WINSHUT, 2);
    winclose(2);
    assert_entry(WINQUIT, 1);
}

TEST(a_closed_window_leaves_no_redraw_behind)
{
    open_quiet_window();
    winclose(winopen("brief"));
    ck_assert_int_eq(qtest(), 0);
}

TEST(absurd_sizes_and_unknown_windows_change_nothing)
{
    int id = open_quiet_window();

    assert_refused(prefsize(0, 10));
    assert_refused(prefsize(INT32_MAX, INT32_MAX));
    assert_refused(prefposition(INT32_MIN, INT32_MAX, 0, 1));
    assert_refused(keepaspect(0, 0));
    winconstraints();
    assert_refused(winposition(0, 20000, 0, 10));
    assert_refused(winmove(INT32_MAX, 0));
    assert_refused(winclose(-1));
    ck_assert_int_eq(swinopen(77), -1);
    ck_assert_int_eq(windepth(77), 0);
    winset(INT32_MAX);
    ck_assert_int_eq(winget(), id);
    assert_pair(getsize, 200, 100);
    assert_pair(getorigin, 100, 300);
}

TEST(the_window_past_the_limit_is_refused)
{
    for (int i = 0; i < 1024; i++)
        open_index_window(1, 1);
    ck_assert_int_eq(winopen("one too many"), -1);
    assert_error(IRISGL_INVALID_OPERATION);
    winclose(7);
    open_index_window(1, 1);
}

TEST(there_is_one_screen_and_it_has_a_window_manager)
{
    foreground();
    getport("old");
    ck_assert(ismex());
    ck_assert(getwscrn() == 0 && scrnselect(0) == 0 && scrnattach(0) == 0);
    assert_error(IRISGL_NO_ERROR);
    ck_assert_int_eq(scrnselect(1), -1);
    assert_error(IRISGL_INVALID_VALUE);
}

TEST(the_x_calls_are_unsupported_without_x)
{
    GLXconfig empty[1] = {{0}};

    open_quiet_window();
    ck_assert_ptr_null(getXdpy());
    assert_error(IRISGL_UNSUPPORTED);
    ck_assert_uint_eq(getXwid(), 0);
    assert_error(IRISGL_UNSUPPORTED);
    ck_assert_int_eq(winX(NULL, 1), -1);
    assert_error(IRISGL_UNSUPPORTED);
    ck_assert_ptr_null(GLXgetconfig(NULL, 0, empty));
    assert_error(IRISGL_UNSUPPORTED);
    ck_assert(GLXlink(NULL, empty) < 0 && GLXwinset(NULL, 1) < 0 && GLXunlink(NULL, 1) < 0);
    assert_error(IRISGL_UNSUPPORTED);
}
