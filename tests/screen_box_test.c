/* The screen box, which bounds what was drawn. */
#include "scenery.h"

static void assert_box(long left, long right, long bottom, long top)
{
    long box[4] = {0};

    getscrbox(&box[0], &box[1], &box[2], &box[3]);
    ck_assert_int_eq(box[0], left);
    ck_assert_int_eq(box[1], right);
    ck_assert_int_eq(box[2], bottom);
    ck_assert_int_eq(box[3], top);
}

TEST(the_screen_box_bounds_what_is_drawn_while_it_tracks)
{
    long left = 0, right = 0, bottom = 0, top = 0;

    open_stage(40, 200, NULL);
    point_at(1.5F, 1.5F, -1);
    scrbox(SB_TRACK);
    box_at(10, 20, 15, 150, -1);
    assert_box(10, 14, 20, 149);
    pntsize(5);
    point_at(30.5F, 10.5F, -1);
    scrbox(SB_HOLD);
    box_at(0, 0, 40, 200, -1);
    assert_box(10, 32, 8, 149);
    scrbox(SB_RESET);
    getscrbox(&left, &right, &bottom, &top);
    ck_assert(left > right && bottom > top);
}
