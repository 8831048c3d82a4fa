/* Points: where they land, their size, and what they refuse. */
#include "harness.h"

#define WHITE_PIXEL 0xffffffffU

static void assert_square(int left, int bottom, int width)
{
    ck_assert_int_eq(count_drawn(), width * width);
    ck_assert_uint_ne(pixel_at(left, bottom), 0);
    ck_assert_uint_ne(pixel_at(left + width - 1, bottom + width - 1), 0);
}

static float query(int what)
{
    float values[3];

    ck_assert_int_eq(irisgl_get(what, values), 1);
    return values[0];
}

TEST(every_form_of_pnt_draws_one_pixel)
{
    open_index_window(16, 16);
    pnt(1, 2, 0);
    pnti(2, 3, 0);
    pnts(3, 4, 0);
    pnt2(4, 5);
    pnt2i(5, 6);
    pnt2s(6, 7);
    for (int i = 1; i <= 6; i++)
        ck_assert_uint_eq(pixel_at(i, i + 1), WHITE);
    ck_assert_int_eq(count_drawn(), 6);
}

TEST(every_form_of_v_draws_one_pixel_between_bgnpoint_and_endpoint)
{
    open_index_window(20, 16);
    bgnpoint();
    v2f((float[]){0, 3});
    v2d((double[]){1, 3});
    v2i(((int[]){2, 3}));
    v2s((short[]){3, 3});
    v3f((float[]){4, 3, 0});
    v3d((double[]){5, 3, 0});
    v3i(((int[]){6, 3, 0}));
    v3s((short[]){7, 3, 0});
    v4f((float[]){16, 6, 0, 2});
    v4d((double[]){18, 6, 0, 2});
    v4i(((int[]){20, 6, 0, 2}));
    v4s((short[]){22, 6, 0, 2});
    v2i(((long[]){12, 3}));
    v3i(((long[]){13, 3, 0}));
    v4i(((long[]){-28, -6, 0, -2})); /* w below 0 is outside the view volume */
    endpoint();
    for (int x = 0; x < 14; x++)
        ck_assert_uint_eq(pixel_at(x, 3), WHITE);
    ck_assert_int_eq(count_drawn(), 14);
}

TEST(pnt_moves_the_graphics_position_and_a_lone_v_only_moves_it)
{
    open_index_window(16, 16);
    pnt2(2, 2);
    rdr2(3, 0);
    ck_assert_int_eq(count_drawn(), 4);
    v2f((float[]){2, 8});
    ck_assert_int_eq(count_drawn(), 4);
    rdr2(0, 2);
    ck_assert_uint_eq(pixel_at(2, 10), WHITE);
    ck_assert_int_eq(count_drawn(), 7);
}

TEST(one_primitive_takes_any_number_of_points_each_with_its_colour)
{
    open_rgb_window(300, 200);
    bgnpoint();
    for (int i = 0; i < 300 * 200; i++) {
        cpack(i);
        v2i(((int[]){i % 300, i / 300}));
    }
    endpoint();

    const uint32_t *pixels = window_pixels();
    int wrong = 0;
    for (uint32_t i = 0; i < 300 * 200; i++)
        wrong += pixels[i] != i;
    ck_assert_int_eq(wrong, 0);
}

static const struct {
    float size, x, y;
    int subpixel, left, bottom, width;
} squares[] = {
    {1, 10.4F, 10.6F, TRUE, 10, 11, 1}, {0.2F, 10, 10, TRUE, 10, 10, 1},
    {1.49F, 10, 10, TRUE, 10, 10, 1},   {1.5F, 10, 10, TRUE, 10, 10, 2},
    {2, 10.9F, 9.9F, TRUE, 10, 9, 2},   {2, 10.9F, 9.9F, FALSE, 11, 10, 2},
    {3, 10.4F, 10.6F, TRUE, 9, 10, 3},  {4, 10.1F, 10.9F, TRUE, 9, 9, 4},
    {15, 20, 64, FALSE, 13, 57, 15},    {999, 150, 150, TRUE, 23, 23, 256},
};

LOOP_TEST(a_plain_point_is_a_square_on_the_nearest_centre_or_corner, COUNT_OF(squares))
{
    open_index_window(300, 300);
    subpixel(squares[_i].subpixel);
    pntsizef(squares[_i].size);
    pnt2(squares[_i].x, squares[_i].y);
    assert_square(squares[_i].left, squares[_i].bottom, squares[_i].width);
}

TEST(a_point_whose_centre_is_outside_the_view_is_dropped_whole)
{
    open_rgb_window(32, 32);
    viewport(8, 23, 8, 23);
    scrmask(0, 31, 0, 31);
    ortho(7.5F, 23.5F, 7.5F, 23.5F, -1, 1);
    pntsize(5);
    pnt(7, 12, 0);
    pnt(12, 24, 0);
    pnt(12, 12, 1.1F);
    ck_assert_int_eq(count_drawn(), 0);
    pnt(8, 12, 0);
    assert_square(6, 10, 5);
}

LOOP_TEST(the_screen_mask_cuts_the_pixels_of_a_point, 2)
{
    open_rgb_window(32, 32);
    scrmask(10, 12, 11, 13);
    pntsmooth(_i ? SMP_ON : SMP_OFF);
    pntsize(20);
    pnt2(9, 9);
    assert_square(10, 11, 3);
}

LOOP_TEST(every_pixel_of_a_point_takes_the_depth_of_its_vertex, 2)
{
    open_rgb_window(32, 32);
    ortho(-0.5F, 31.5F, -0.5F, 31.5F, 0, 100);
    lsetdepth(0, 1000);
    zbuffer(TRUE);
    czclear(0, 2000);
    pntsmooth(_i ? SMP_ON : SMP_OFF);
    pntsize(5);
    pnt(10, 10, -25);
    cpack(0xff0000ff);
    pnt(10, 10, -26);
    ck_assert_uint_eq(pixel_at(10, 10), WHITE_PIXEL);

    /* A disc of diameter 5 reaches into all 25 pixels: the corner one begins 2.12 away. */
    readsource(SRC_ZBUFFER);
    ck_assert_int_eq(count_pixels(250), 25);
    ck_assert_int_eq(count_pixels(2000), 32 * 32 - 25);
}

TEST(the_size_is_refused_when_not_positive_or_inside_a_primitive)
{
    open_rgb_window(16, 16);
    pntsizef(2.3F);
    assert_refused(pntsizef(0));
    assert_refused(pntsize(-1));
    assert_refused(pntsizef(NAN));
    bgnpoint();
    assert_out_of_place(pntsize(7));
    v2f((float[]){5, 5});
    endpoint();
    assert_error(IRISGL_NO_ERROR);
    ck_assert_float_eq(query(IRISGL_POINT_SIZE), 2.3F);
    assert_square(5, 5, 2);
}

TEST(other_bad_point_settings_change_nothing)
{
    float values[3] = {7, 7, 7};

    open_rgb_window(16, 16);
    pntsmooth(SMP_ON);
    assert_refused(pntsmooth(4));
    assert_refused(irisgl_point_attenuation(1, -1, 0));
    assert_refused(irisgl_point_attenuation(1, 1, NAN));
    assert_refused(irisgl_point_range(3, 2));
    ck_assert_int_eq(irisgl_get(12345, values), 0);
    assert_error(IRISGL_INVALID_VALUE);
    ck_assert_float_eq(values[0], 7);

    ck_assert_float_eq(query(IRISGL_POINT_SMOOTH), 1);
    ck_assert_float_eq(query(IRISGL_POINT_SIZE_MIN), 0);
    irisgl_get(IRISGL_POINT_DISTANCE_ATTENUATION, values);
    ck_assert_float_eq(values[1], 0);
}

TEST(queries_give_the_initial_settings_and_the_supported_ranges)
{
    float values[3];

    open_rgb_window(16, 16);
    ck_assert_float_eq(query(IRISGL_POINT_SIZE), 1);
    ck_assert_float_eq(query(IRISGL_POINT_SMOOTH), 0);
    ck_assert_float_eq(query(IRISGL_POINT_SIZE_MIN), 0);
    ck_assert_float_eq(query(IRISGL_POINT_SIZE_MAX), 256);
    ck_assert_float_eq(query(IRISGL_ALIASED_POINT_SIZE_GRANULARITY), 1);
    ck_assert_float_le(query(IRISGL_SMOOTH_POINT_SIZE_GRANULARITY), 1.0F / 256);
    ck_assert_float_gt(query(IRISGL_POINT_SIZE_GRANULARITY), 0);
    ck_assert_int_eq(irisgl_get(IRISGL_POINT_DISTANCE_ATTENUATION, values), 3);
    ck_assert(values[0] == 1 && values[1] == 0 && values[2] == 0);
    ck_assert_int_eq(irisgl_get(IRISGL_ALIASED_POINT_SIZE_RANGE, values), 2);
    ck_assert(values[0] == 1 && values[1] == 256);
    ck_assert_int_eq(irisgl_get(IRISGL_POINT_SIZE_RANGE, values), 2);
    ck_assert(values[0] == 0.125F && values[1] == 256);
    pntsizef(1000.25F);
    ck_assert_float_eq(query(IRISGL_POINT_SIZE), 1000.25F);
}

static const struct {
    float a, b, c, smallest, largest;
    int width;
} attenuations[] = {
    /* The size is 60, and the point is 5 from the eye. */
    {1, 0, 0, 0, 256, 60}, {4, 0, 0, 0, 256, 30}, {0, 5, 0, 0, 256, 12},
    {0, 0, 4, 0, 256, 6},  {5, 4, 3, 0, 256, 6},  {0, 0, 4, 9, 256, 9},
    {1, 0, 0, 0, 21, 21},  {0, 0, 0, 0, 33, 33},  {0, 0, 1e6F, 0, 256, 1},
};

LOOP_TEST(the_size_falls_with_distance_from_the_eye_within_the_range, 2 * COUNT_OF(attenuations))
{
    int row = _i / 2, width = attenuations[row].width;

    open_index_window(101, 101);
    mmode(_i % 2 ? MVIEWING : MSINGLE);
    ortho(-7, 13, -10, 10, 0, 20);
    translate(1, 0, -1);
    pntsize(60);
    irisgl_point_attenuation(attenuations[row].a, attenuations[row].b, attenuations[row].c);
    irisgl_point_range(attenuations[row].smallest, attenuations[row].largest);
    pnt(2, 0, -3);
    assert_square(50 - (width - 1) / 2, 50 - (width - 1) / 2, width);
}

TEST(greset_restores_the_point_settings)
{
    open_rgb_window(16, 16);
    pntsize(9);
    pntsmooth(SMP_ON);
    irisgl_point_range(4, 5);
    irisgl_point_attenuation(0.01F, 0, 0);
    greset();
    RGBmode();
    gconfig();
    cpack(WHITE_PIXEL);
    pnt2(8, 8);
    ck_assert_int_eq(count_pixels(WHITE_PIXEL), 1);
    ck_assert_int_eq(count_drawn(), 1);
}

TEST(an_unusable_coordinate_loses_only_its_own_point)
{
    open_index_window(16, 16);
    bgnpoint();
    v2f((float[]){1, 1});
    assert_refused(v2f((float[]){NAN, 2}));
    assert_refused(v2d((double[]){3, 1e300}));
    v2f((float[]){1e20F, 3});
    v4f((float[]){0, 0, 0, 0});
    v2f((float[]){4, 4});
    endpoint();
    assert_error(IRISGL_NO_ERROR);
    ck_assert_int_eq(count_drawn(), 2);
    ck_assert_uint_eq(pixel_at(4, 4), WHITE);
}

TEST(depth_cueing_colours_points_from_their_depth)
{
    open_rgb_window(16, 16);
    ortho(-0.5F, 15.5F, -0.5F, 15.5F, 0, 100);
    lsetdepth(0, 1000);
    lRGBrange(0, 20, 100, 200, 120, 100, 200, 600);
    depthcue(TRUE);
    pnt(1, 1, -10);
    pnt(2, 1, -30);
    pnt(3, 1, -90);
    ck_assert_uint_eq(pixel_at(1, 1), 0xff000000 | 100 << 16 | 120 << 8 | 200);
    ck_assert_uint_eq(pixel_at(2, 1), 0xff000000 | 100 << 16 | 95 << 8 | 150);
    ck_assert_uint_eq(pixel_at(3, 1), 0xff000000 | 100 << 16 | 20 << 8 | 0);
}

/* More than a batch holds. The attenuation is a constant that halves each size. */
LOOP_TEST(each_point_keeps_the_size_that_it_was_drawn_with, 4)
{
    enum { CELL = 12, ACROSS = 20, SIDE = CELL * ACROSS };
    const int scale = 1 + _i % 2;
    int widths[ACROSS * ACROSS], covered[ACROSS * ACROSS] = {0};

    open_index_window(SIDE, SIDE);
    if (_i / 2) {
        doublebuffer();
        gconfig();
        color(WHITE);
    }
    irisgl_point_attenuation((float)(scale * scale), 0, 0);
    for (int i = 0; i < ACROSS * ACROSS; i++) {
        widths[i] = i > 0 && one_in(2) ? widths[i - 1] : random_int(1, 9);
        pntsize((short)(widths[i] * scale));
        pnt2i(i % ACROSS * CELL + 5, i / ACROSS * CELL + 5);
    }
    pntsize(40);

    const uint32_t *pixels = window_pixels();
    for (int i = 0; i < SIDE * SIDE; i++)
        covered[i / SIDE / CELL * ACROSS + i % SIDE / CELL] += pixels[i] != 0;
    for (int i = 0; i < ACROSS * ACROSS; i++)
        ck_assert_int_eq(covered[i], widths[i] * widths[i]);
}
