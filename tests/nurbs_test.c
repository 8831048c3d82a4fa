/* NURBS through the public calls. Tests of two runs draw in RGB mode, then in colour-map mode. */
#include "capped.h"
#include "harness.h"

enum { SIZE = 128, POINT = 3 * sizeof(double), PAIR = 2 * sizeof(double) };

static const double linear[] = {0, 0, 1, 1};
static const double circle_knots[] = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4};

/* Pixels 10 to 109 each way, with s along x. */
static const double square[2][2][3] = {{{9.5, 9.5}, {9.5, 109.5}}, {{109.5, 9.5}, {109.5, 109.5}}};

static void open_subpixel_window(int mode)
{
    open_in_mode(mode == 0, SIZE, SIZE);
    subpixel(TRUE);
}

static void begin_square(void)
{
    bgnsurface();
    nurbssurface(4, linear, 4, linear, 2 * POINT, POINT, square, 2, 2, N_V3D);
}

static void trim_box(double low, double high, bool clockwise)
{
    double points[5][2] = {{low, low}, {high, low}, {high, high}, {low, high}, {low, low}};
    for (int k = 0; k < 2 && clockwise; k++) {
        points[1][k] = k ? high : low;
        points[3][k] = k ? low : high;
    }
    bgntrim();
    pwlcurve(5, points, PAIR, N_ST);
    endtrim();
}

/* Anticlockwise from the east, as (wx, wy, w), or as (wx, wy, 0, w). */
static void make_circle(double points[9][4], double center, double radius, int weight_index)
{
    memset(points, 0, 9 * sizeof *points);
    for (int i = 0; i < 9; i++) {
        double weight = i % 2 ? sqrt(0.5) : 1;
        points[i][0] = weight * center + radius * cos(i * M_PI / 4);
        points[i][1] = weight * center + radius * sin(i * M_PI / 4);
        points[i][weight_index] = weight;
    }
}

LOOP_TEST(a_surface_covers_each_of_its_pixels_once, 2)
{
    open_subpixel_window(_i);
    logicop(LO_XOR);
    setnurbsproperty(N_PIXEL_TOLERANCE, 7);
    begin_square();
    endsurface();
    ck_assert_int_eq(count_drawn(), 100 * 100);
    ck_assert(pixel_at(10, 10) && pixel_at(109, 109));
    assert_error(IRISGL_NO_ERROR);
}

LOOP_TEST(what_is_left_of_nested_trim_loops_is_drawn, 2)
{
    open_subpixel_window(_i);
    begin_square();
    trim_box(0.1, 0.9, false);
    trim_box(0.2, 0.8, true);
    trim_box(0.4, 0.6, false);
    endsurface();
    ck_assert_int_eq(count_drawn(), 80 * 80 - 60 * 60 + 20 * 20);
}

/* 100 pixels and a tolerance of 30 make four gaps of 25. The hole is from 39.5 to 79.5. */
TEST(isolines_have_constant_s_and_are_trimmed)
{
    int wrong = 0;

    open_subpixel_window(0);
    translate(0.25F, 0, 0);
    logicop(LO_XOR);
    setnurbsproperty(N_DISPLAY, N_ISOLINE_S);
    setnurbsproperty(N_PIXEL_TOLERANCE, 30);
    begin_square();
    trim_box(0.3, 0.7, true);
    endsurface();
    const uint32_t *pixels = window_pixels();
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++) {
            bool is_on_line = x % 25 == 10 && y >= 10 && y < 110 && !(x == 60 && y >= 40 && y < 80);
            wrong += (pixels[y * SIZE + x] != 0) != is_on_line;
        }
    ck_assert_int_eq(wrong, 0);
}

TEST(a_clockwise_loop_alone_is_a_hole)
{
    open_subpixel_window(0);
    begin_square();
    trim_box(0.2, 0.8, true);
    endsurface();
    ck_assert_int_eq(count_drawn(), 100 * 100 - 60 * 60);
}

LOOP_TEST(a_loop_may_join_a_rational_curve_and_straight_lines, 2)
{
    open_subpixel_window(_i);
    double circle[9][4];
    make_circle(circle, 0.5, 0.4, 2);
    begin_square();
    bgntrim();
    nurbscurve(8, circle_knots, sizeof circle[0], circle, 3, N_STW);
    pwlcurve(2, (const double[][2]){{0.1, 0.5}, {0.9, 0.500001}}, PAIR, N_ST);
    endtrim();
    endsurface();
    assert_error(IRISGL_NO_ERROR);
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++) {
            double radius = hypot(x - 59.5, y - 59.5);
            if (fabs(radius - 40) > 0.5 && !pixel_at(x, y) == (radius < 40 && y >= 60))
                ck_abort_msg("pixel %d, %d", x, y);
        }
}

LOOP_TEST(a_nurbs_curve_follows_its_circle, 2)
{
    open_subpixel_window(_i);
    double circle[9][4];
    make_circle(circle, 64, 50, 3);
    bgncurve();
    nurbscurve(12, circle_knots, sizeof circle[0], circle, 3, N_V3DR);
    endcurve();
    const uint32_t *pixels = window_pixels();
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++)
            if (pixels[y * SIZE + x])
                ck_assert_double_eq_tol(hypot(x - 64, y - 64), 50, 1.2);
    /* A thin circle has 4 sqrt(2) pixels for each of its radius. */
    ck_assert_double_eq_tol(count_drawn(), 4 * sqrt(2) * 50, 10);
}

TEST(a_knot_repeated_order_times_breaks_a_curve)
{
    open_index_window(SIZE, SIZE);
    bgncurve();
    nurbscurve(6, (const double[]){0, 0, 1, 1, 2, 2}, POINT,
               (const double[][3]){{10, 10}, {19, 10}, {10, 50}, {19, 50}}, 2, N_V3D);
    endcurve();
    ck_assert_int_eq(count_drawn(), 20);
}

TEST(a_surface_is_lit_by_its_own_normals)
{
    open_subpixel_window(0);
    mmode(MVIEWING);
    ortho(-0.5F, SIZE - 0.5F, -0.5F, SIZE - 0.5F, -100, 100);
    light_white_matte_from_the_front();
    /* A vault, z = 200s(1 - s), whose slope along x is 2 - 4s. */
    const double vault[3][2][3] = {{{10, 10, 0}, {10, 110, 0}},
                                   {{60, 10, 100}, {60, 110, 100}},
                                   {{110, 10, 0}, {110, 110, 0}}};
    setnurbsproperty(N_PIXEL_TOLERANCE, 5);
    bgnsurface();
    nurbssurface(6, circle_knots, 4, linear, 2 * POINT, POINT, vault, 3, 2, N_XYZ);
    endsurface();
    for (int x = 15; x < 110; x += 5)
        ck_assert_double_eq_tol(channel(pixel_at(x, 50), 0), 255 / hypot(1, 2 - (x - 10) / 25.0),
                                2.5);
}

TEST(a_surface_faces_the_way_of_s_crossed_with_t)
{
    open_subpixel_window(0);
    backface(TRUE);
    bgnsurface();
    nurbssurface(4, linear, 4, linear, POINT, 2 * POINT, square, 2, 2, N_V3D);
    endsurface();
    ck_assert_int_eq(count_drawn(), 0);
    begin_square();
    endsurface();
    ck_assert_int_eq(count_drawn(), 100 * 100);
}

LOOP_TEST(a_colour_surface_colours_the_shape_and_leaves_the_current_colour, 2)
{
    open_subpixel_window(0);
    double w = _i ? 2 : 1;
    const double colors[2][2][5] = {{{0, 0, 0, w, w}, {0, w, 0, w, w}},
                                    {{w, 0, 0, w, w}, {w, w, 0, w, w}}};
    begin_square();
    nurbssurface(4, linear, 4, linear, sizeof colors[0], sizeof colors[0][0], colors, 2, 2,
                 _i ? N_C4DR : N_C4D);
    endsurface();
    ck_assert_double_eq_tol(channel(pixel_at(30, 90), 0), 2.55 * 20.5, 1.5);
    ck_assert_double_eq_tol(channel(pixel_at(30, 90), 1), 2.55 * 80.5, 1.5);
    pnt2i(0, 0);
    ck_assert_uint_eq(pixel_at(0, 0), 0xffffffff);
}

LOOP_TEST(a_texture_surface_gives_the_shape_its_texture_coordinates, 2)
{
    open_subpixel_window(0);
    const uint32_t texels[] = {0xff0000ff, 0xff00ff00, 0xffff0000, 0xff00ffff};
    const float nearest[] = {TX_MINFILTER, TX_POINT, TX_MAGFILTER, TX_POINT, TX_NULL};
    texdef2d(1, 4, 2, 2, texels, 0, nearest);
    tevdef(1, 0, (const float[]){TV_NULL});
    texbind(TX_TEXTURE_0, 1);
    tevbind(TV_ENV0, 1);
    /* Transposed: the texture's s runs along the surface's t. */
    double w = _i ? 2 : 1;
    const double places[2][2][3] = {{{0, 0, w}, {w, 0, w}}, {{0, w, w}, {w, w, w}}};
    bgnsurface();
    nurbssurface(4, linear, 4, linear, 2 * POINT, POINT, places, 2, 2, _i ? N_T2DR : N_T2D);
    nurbssurface(4, linear, 4, linear, 2 * POINT, POINT, square, 2, 2, N_V3D);
    endsurface();
    for (int i = 0; i < 4; i++)
        ck_assert_int_eq(count_pixels(texels[i]), 50 * 50);
    ck_assert_uint_eq(pixel_at(30, 90), texels[1]);
}

LOOP_TEST(outline_patch_shows_only_the_borders_and_the_trim_loops, 2)
{
    open_in_mode(_i == 0, SIZE, SIZE);
    translate(0.5F, 0.5F, 0);
    setnurbsproperty(N_DISPLAY, N_OUTLINE_PATCH);
    begin_square();
    trim_box(0.2, 0.8, true);
    endsurface();
    ck_assert_int_eq(count_drawn(), 4 * 100 + 4 * 60);
}

TEST(outline_poly_shows_triangles_that_fit_the_pixel_tolerance)
{
    open_subpixel_window(0);
    setnurbsproperty(N_DISPLAY, N_OUTLINE_POLY);
    setnurbsproperty(N_PIXEL_TOLERANCE, 15);
    begin_square();
    endsurface();
    int gap = 0;
    int widest = 0;
    for (int x = 10; x < 110; x++) {
        gap = pixel_at(x, 12) ? 0 : gap + 1;
        widest = gap > widest ? gap : widest;
    }
    ck_assert_int_gt(widest, 4);
    ck_assert_int_lt(widest, 15);
}

static float property(int name)
{
    float value = -1;
    getnurbsproperty(name, &value);
    return value;
}

TEST(properties_have_the_manuals_defaults_in_each_window)
{
    open_subpixel_window(0);
    setnurbsproperty(N_PIXEL_TOLERANCE, 0.25F);
    setnurbsproperty(N_ERRORCHECKING, 1);
    setnurbsproperty(N_CULLING, 1);
    ck_assert(property(N_PIXEL_TOLERANCE) == 0.25 && property(N_ERRORCHECKING) == 1 &&
              property(N_CULLING) == 1);
    open_subpixel_window(0);
    ck_assert(property(N_PIXEL_TOLERANCE) == 50 && property(N_ERRORCHECKING) == 0 &&
              property(N_CULLING) == 0 && property(N_DISPLAY) == N_FILL);
}

TEST(bad_properties_are_refused)
{
    open_subpixel_window(0);
    assert_refused(setnurbsproperty(N_PIXEL_TOLERANCE, 0));
    assert_refused(setnurbsproperty(N_PIXEL_TOLERANCE, NAN));
    assert_refused(setnurbsproperty(N_DISPLAY, 3));
    assert_refused(setnurbsproperty(99, 1));
    assert_refused(property(0));
    ck_assert(property(N_PIXEL_TOLERANCE) == 50 && property(N_DISPLAY) == N_FILL);
}

TEST(an_object_copies_control_points_out_of_larger_structures)
{
    open_subpixel_window(0);
    struct {
        double before, point[3];
    } net[2][2];
    for (int i = 0; i < 4; i++)
        memcpy(net[i / 2][i % 2].point, square[i / 2][i % 2], POINT);
    makeobj(1);
    bgnsurface();
    nurbssurface(4, linear, 4, linear, sizeof net[0], sizeof net[0][0], net[0][0].point, 2, 2,
                 N_V3D);
    trim_box(0.2, 0.8, false);
    endsurface();
    closeobj();
    memset(net, 0, sizeof net);
    callobj(1);
    ck_assert_int_eq(count_drawn(), 60 * 60);
}

static const struct bad_surface {
    int knot_count, order, stride, type;
    double knots[4];
    const char *cause;
} bad_surfaces[] = {
    {4, 2, POINT, N_V3D, {0, 1, 0.5, 2}, "decrease"},
    {4, 2, POINT, N_V3D, {0, 1, 1, 2}, "no domain"},
    {4, 2, POINT, N_V3D, {0, 0, NAN, 1}, "NaN"},
    {3, 2, POINT, N_V3D, {0, 0, 1, 1}, "too few"},
    {-4, 2, POINT, N_V3D, {0, 0, 1, 1}, "too few"},
    {INT32_MAX, 2, POINT, N_V3D, {0, 0, 1, 1}, "control points"},
    {4, 0, POINT, N_V3D, {0, 0, 1, 1}, "order"},
    {4, INT32_MAX, POINT, N_V3D, {0, 0, 1, 1}, "order"},
    {4, 2, -POINT, N_V3D, {0, 0, 1, 1}, "stride"},
    {4, 2, POINT, N_ST, {0, 0, 1, 1}, "type"},
    {4, 2, POINT, 12345, {0, 0, 1, 1}, "type"},
};

LOOP_TEST(a_bad_surface_is_refused_with_its_cause, COUNT_OF(bad_surfaces))
{
    const struct bad_surface *bad = &bad_surfaces[_i];
    open_subpixel_window(0);
    begin_reading_messages();
    bgnsurface();
    nurbssurface(4, linear, bad->knot_count, bad->knots, 2 * POINT, bad->stride, square, 2,
                 bad->order, bad->type);
    endsurface();
    ck_assert_ptr_nonnull(strstr(messages(), bad->cause));
    assert_error(IRISGL_INVALID_VALUE);
    ck_assert_int_eq(count_drawn(), 0);
}

TEST(bad_trim_loops_are_ignored_and_the_rest_is_drawn)
{
    open_subpixel_window(0);
    const double open_loop[][2] = {{0.3, 0.3}, {0.3, 0.7}, {0.7, 0.7}, {0.7, 0.3}, {NAN, 0}};
    begin_square();
    trim_box(0.2, 0.8, false);
    bgntrim();
    pwlcurve(4, open_loop, PAIR, N_ST);
    assert_refused(endtrim());
    bgntrim();
    assert_refused(endtrim());
    bgntrim();
    assert_refused(pwlcurve(5, open_loop, PAIR, N_ST));
    assert_refused(pwlcurve(1, open_loop, PAIR, N_ST));
    assert_refused(pwlcurve(INT32_MAX, open_loop, PAIR, N_ST));
    assert_refused(nurbscurve(4, linear, POINT, square, 2, N_V3D));
    endtrim();
    bgntrim();
    pwlcurve(4, open_loop, PAIR, N_ST);
    assert_out_of_place(endsurface());
    ck_assert_int_eq(count_drawn(), 60 * 60);
}

TEST(calls_out_of_order_are_refused)
{
    open_subpixel_window(0);
    assert_out_of_place(endsurface());
    assert_out_of_place(endcurve());
    assert_out_of_place(bgntrim());
    assert_out_of_place(nurbscurve(4, linear, POINT, square, 2, N_V3D));
    assert_out_of_place(nurbssurface(4, linear, 4, linear, 2 * POINT, POINT, square, 2, 2, N_V3D));
    bgnsurface();
    assert_out_of_place(endsurface());
    begin_square();
    assert_out_of_place(bgnsurface());
    assert_out_of_place(bgncurve());
    assert_out_of_place(endtrim());
    assert_out_of_place(pwlcurve(2, square, POINT, N_ST));
    assert_out_of_place(nurbssurface(4, linear, 4, linear, 0, 0, square, 2, 2, N_V3D));
    endsurface();
    assert_error(IRISGL_NO_ERROR);
    ck_assert_int_eq(count_drawn(), 100 * 100);
}

TEST(a_shape_that_needs_too_many_vertices_is_reported_and_drawn_coarsely)
{
    open_under_caps();
    open_rgb_window(32, 32);
    /* A sheet folded over the window many times, each fold reaching a million pixels past it. */
    enum { FOLDS = 300 };
    static double knots[FOLDS + 2];
    static double sheet[FOLDS][2][3];
    for (int i = 0; i < FOLDS + 2; i++)
        knots[i] = i;
    for (int i = 0; i < 2 * FOLDS; i++) {
        sheet[i / 2][i % 2][0] = i & 2 ? 1e6 : -1e6;
        sheet[i / 2][i % 2][1] = i & 1 ? 1e6 : -1e6;
    }
    setnurbsproperty(N_PIXEL_TOLERANCE, 2);
    bgnsurface();
    nurbssurface(FOLDS + 2, knots, 4, linear, 2 * POINT, POINT, sheet, 2, 2, N_V3D);
    assert_out_of_place(endsurface());
    ck_assert_int_eq(count_drawn(), 32 * 32);
}

TEST(huge_coordinates_and_weights_through_zero_do_not_hang)
{
    open_subpixel_window(0);
    const double huge[2][2][3] = {{{-1e6, -1e6}, {-1e6, 1e6}}, {{1e6, -1e6}, {1e6, 1e6}}};
    setnurbsproperty(N_PIXEL_TOLERANCE, 1e-20F);
    bgnsurface();
    nurbssurface(4, linear, 4, linear, 2 * POINT, POINT, huge, 2, 2, N_V3D);
    endsurface();
    ck_assert_int_eq(count_drawn(), SIZE * SIZE);

    czclear(0, 0);
    const double through_infinity[2][2][4] = {{{63.5, 9.5, 0, 1}, {63.5, 19.5, 0, 1}},
                                              {{0, -9.5, 0, -1}, {0, -19.5, 0, -1}}};
    bgnsurface();
    nurbssurface(4, linear, 4, linear, 64, 32, through_infinity, 2, 2, N_V3DR);
    endsurface();
    ck_assert(pixel_at(64, 15) && pixel_at(127, 15) && !pixel_at(63, 15));
}
