/* User clipping planes. */
#include "scenery.h"

static void keep_side(int plane, float a, float b, float d)
{
    clipplane(plane, CP_DEFINE, (const float[]){a, b, 0, d});
    clipplane(plane, CP_ON, NULL);
}

TEST(clipping_planes_intersect_and_stay_where_they_were_defined)
{
    open_stage(16, 16, NULL);
    pushmatrix();
    translate(4, 0, 0);
    keep_side(0, 1, 0, 0);
    popmatrix();
    keep_side(5, 0, -1, 10);
    box_at(0, 0, 16, 16, -1);
    ck_assert_int_eq(count_drawn(), 12 * 10);
    assert_pixel(4, 9, 0xffffffff);
    clipplane(0, CP_OFF, NULL);
    box_at(0, 0, 16, 16, -1);
    ck_assert_int_eq(count_drawn(), 16 * 10);
}

TEST(clipping_planes_cut_lines_and_drop_points_and_text)
{
    open_stage(16, 16, NULL);
    keep_side(2, -1, 0, 6);
    move(0, 0.5F, -1);
    draw(16, 0.5F, -1);
    point_at(5.5F, 4.5F, -1);
    point_at(6.5F, 4.5F, -1);
    cmov(7, 3, -1);
    charstr("H");
    ck_assert_int_eq(count_drawn(), 6 + 1);
}

TEST(what_a_plane_clips_is_not_picked)
{
    short buffer[8];

    open_stage(16, 16, NULL);
    keep_side(0, -1, 0, 6);
    gselect(buffer, COUNT_OF(buffer));
    loadname(1);
    box_at(8, 0, 12, 4, -1);
    loadname(2);
    box_at(4, 0, 12, 4, -1);
    ck_assert_int_eq(endselect(buffer), 1);
    ck_assert_int_eq(buffer[1], 2);
}

TEST(clipplane_refuses_bad_planes_and_msingle)
{
    open_rgb_window(4, 4);
    assert_out_of_place(clipplane(0, CP_DEFINE, (const float[]){1, 0, 0, 0}));
    mmode(MVIEWING);
    assert_refused(clipplane((Int32)getgdesc(GD_CLIPPLANES), CP_ON, NULL));
    assert_refused(clipplane(0, CP_DEFINE, (const float[]){1, NAN, 0, 0}));
}

TEST(a_clipped_line_polygon_is_closed_along_the_plane_but_gains_no_points)
{
    open_stage(16, 16, NULL);
    keep_side(0, -1, 0, 6.5F);
    polymode(PYM_POINT);
    box_at(2.5F, 2.5F, 10.5F, 10.5F, -1);
    ck_assert_int_eq(count_drawn(), 2);
    polymode(PYM_LINE);
    box_at(2.5F, 2.5F, 10.5F, 10.5F, -1);
    assert_pixel(6, 6, 0xffffffff);
}

TEST(a_clipping_plane_is_refused_under_a_view_that_has_no_inverse)
{
    open_index_window(4, 4);
    mmode(MVIEWING);
    scale(1, 0, 1);
    assert_out_of_place(clipplane(0, CP_DEFINE, ((const float[]){1, 0, 0, 0})));
}
