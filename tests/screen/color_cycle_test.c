/* blink and cyclemap. Under a script only the program's own retraces count, so phases are exact. */
#include "screen/programs.h"

static void pass_retraces(int count)
{
    while (count-- > 0)
        gsync();
}

static void open_red_window(void)
{
    replay("");
    open_quiet_window();
    fill_window(RED);
}

TEST(a_colour_alternates_at_its_rate_and_is_restored)
{
    open_red_window();
    blink(3, RED, 0, 0, 255);
    for (int retrace = 0; retrace < 10; retrace++, gsync())
        ck_assert_uint_eq(displayed_at(150, 350), retrace / 3 % 2 ? SHOWS_BLUE : SHOWS_RED);
    blink(0, RED, 0, 0, 0);
    ck_assert_uint_eq(displayed_at(150, 350), SHOWS_RED);
}

TEST(mapcolor_during_a_blink_sets_the_colour_that_comes_back)
{
    open_red_window();
    blink(1, RED, 0, 0, 255);
    mapcolor(RED, 0, 255, 0);
    gsync();
    ck_assert_uint_eq(displayed_at(150, 350), SHOWS_BLUE);
    blink(-1, 0, 0, 0, 0);
    ck_assert_uint_eq(displayed_at(150, 350), SHOWS_GREEN);
}

TEST(swapinterval_counts_retraces_and_greset_stops_blinking)
{
    open_red_window();
    doublebuffer();
    gconfig();
    fill_window(RED);
    blink(5, RED, 0, 0, 255);
    swapinterval(5);
    swapbuffers();
    ck_assert_uint_eq(displayed_at(150, 350), SHOWS_BLUE);
    greset();
    fill_window(RED);
    swapbuffers();
    pass_retraces(1);
    ck_assert_uint_eq(displayed_at(150, 350), SHOWS_RED);
}

TEST(maps_follow_their_chain_until_a_link_is_cut)
{
    open_red_window();
    assert_out_of_place(cyclemap(1, 0, 1));
    multimap();
    gconfig();
    setmap(4);
    mapcolor(RED, 0, 255, 0);
    setmap(0);
    fill_window(RED);
    cyclemap(2, 0, 4);
    cyclemap(3, 4, 0);
    for (int retrace = 0; retrace < 12; retrace++, gsync())
        ck_assert_uint_eq(displayed_at(150, 350), retrace % 5 < 2 ? SHOWS_RED : SHOWS_GREEN);
    cyclemap(0, 4, 0);
    pass_retraces(3);
    ck_assert_uint_eq(displayed_at(150, 350), SHOWS_GREEN);
    assert_refused(cyclemap(1, 16, 0));
}
