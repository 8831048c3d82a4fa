/* mapw and mapw2, which find where a pixel lies in the view of an object. */
#include "canvas.h"

TEST(mapw2_uses_the_view_of_the_object_and_changes_nothing)
{
    Coord x, y;

    open_index_window(100, 100);
    makeobj(2);
    translate(1, 0, 0);
    makeobj(1);
    viewport(20, 59, 0, 19);
    ortho2(0, 4, 0, 10);
    callobj(2);
    color(RED);
    clear();
    closeobj();
    mapw2(1, 30, 4, &x, &y);
    ck_assert_float_eq_tol(x, 10.5F / 40 * 4 - 1, 1e-4F);
    ck_assert_float_eq_tol(y, 4.5F / 20 * 10, 1e-4F);
    pnt2i(90, 80);
    ck_assert_uint_eq(pixel_at(90, 80), WHITE);
    ck_assert_int_eq(count_drawn(), 1);
}

LOOP_TEST(mapw_gives_the_line_from_the_near_plane_to_the_far_one, 2)
{
    Coord ends[6];

    open_index_window(100, 100);
    mmode(_i ? MVIEWING : MSINGLE);
    makeobj(1);
    perspective(900, 1, 2, 10);
    translate(0, 0, -5);
    closeobj();
    mapw(1, 74, 12, &ends[0], &ends[1], &ends[2], &ends[3], &ends[4], &ends[5]);

    const float expected[6] = {0.49F * 2, -0.75F * 2, 3, 0.49F * 10, -0.75F * 10, -5};
    for (int i = 0; i < 6; i++)
        ck_assert_float_eq_tol(ends[i], expected[i], 1e-3F);
}

TEST(mapw_refuses_a_missing_or_flattening_view)
{
    Coord x = 7, y = 7;

    open_index_window(8, 8);
    assert_refused(mapw2(1, 0, 0, &x, &y));
    makeobj(1);
    scale(0, 1, 1);
    closeobj();
    assert_out_of_place(mapw2(1, 0, 0, &x, &y));
    ck_assert(x == 7 && y == 7);
}

TEST(mapw_leaves_an_open_path_alone_when_its_object_changes_a_clipping_plane)
{
    Coord x, y;

    open_canvas(RGB_MODE, 4, 1);
    mssize(4, 24, 0);
    gconfig();
    makeobj(1);
    viewport(0, 3, 0, 0);
    clipplane(0, CP_OFF, NULL);
    closeobj();
    cpack(0xffffffff);
    move2i(-9, 0);
    mapw2(1, 3, 0, &x, &y);
    draw2i(9, 0);
    assert_near(x, 3, 1e-4);
    assert_only_box(0, 0, 3, 0, 0xffffffff);
}
