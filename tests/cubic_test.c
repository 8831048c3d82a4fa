/* Cubic curves, patches and curveit. Tests that draw run in RGB mode, then in colour-map mode. */
#include "harness.h"

enum { BEZIER = 1, B_SPLINE = 40000, SIZE = 128 };

static const Matrix bezier = {{-1, 3, -3, 1}, {3, -6, 3, 0}, {-3, 3, 0, 0}, {1, 0, 0, 0}};
static const Matrix b_spline = {{-1 / 6.F, 0.5F, -0.5F, 1 / 6.F},
                                {0.5F, -1, 0.5F, 0},
                                {-0.5F, 0, 0.5F, 0},
                                {1 / 6.F, 4 / 6.F, 1 / 6.F, 0}};

/* x = 10 + 96t, y = 10 + 384t(1 - t): at quarters, y is 10, 82, 106, 82, 10. */
static const Coord arch[4][3] = {{10, 10}, {42, 138}, {74, 138}, {106, 10}};
static const Coord arch_quarters[5][2] = {{10, 10}, {34, 82}, {58, 106}, {82, 82}, {106, 10}};

/* As a Bezier patch, the square from 10 to 100, with u along x. */
static const Matrix square_x = {
    {10, 10, 10, 10}, {40, 40, 40, 40}, {70, 70, 70, 70}, {100, 100, 100, 100}};
static const Matrix square_y = {
    {10, 40, 70, 100}, {10, 40, 70, 100}, {10, 40, 70, 100}, {10, 40, 70, 100}};
static const Matrix zeros = {{0}};

static void open_with_bases(int mode)
{
    open_in_mode(mode == 0, SIZE, SIZE);
    defbasis(BEZIER, bezier);
    defbasis((short)B_SPLINE, b_spline);
    curvebasis(BEZIER);
    patchbasis(BEZIER, BEZIER);
}

static void draw_polyline(int count, const Coord points[][2])
{
    bgnline();
    for (int i = 0; i < count; i++)
        v2f(points[i]);
    endline();
}

/* The picture so far is exactly this polyline: it adds nothing, and has as many pixels. */
static void assert_is_polyline(int count, const Coord points[][2])
{
    int drawn = count_drawn();
    draw_polyline(count, points);
    ck_assert_int_eq(count_drawn(), drawn);
    czclear(0, 0);
    draw_polyline(count, points);
    ck_assert_int_eq(count_drawn(), drawn);
    assert_error(IRISGL_NO_ERROR);
}

LOOP_TEST(crv_draws_as_many_lines_as_curveprecision_says, 2)
{
    open_with_bases(_i);
    curveprecision(4);
    crv(arch);
    assert_is_polyline(5, arch_quarters);
}

LOOP_TEST(crvn_draws_a_segment_for_each_four_consecutive_points, 2)
{
    open_with_bases(_i);
    curvebasis((short)B_SPLINE);
    curveprecision(1);
    crvn(6, (const Coord[][3]){{0, 0}, {18, 60}, {36, 0}, {54, 120}, {72, 0}, {90, 60}});
    /* A B-spline's joints are at (a + 4b + c) / 6. */
    assert_is_polyline(4, (const Coord[][2]){{18, 40}, {36, 30}, {54, 80}, {72, 30}});
}

LOOP_TEST(rational_curves_draw_an_exact_circle, 4)
{
    open_with_bases(_i % 2);
    const Coord half_circle[4][4] = {{50, 0, 0, 1},
                                     {50 / 3.F, 100 / 3.F, 0, 1 / 3.F},
                                     {-50 / 3.F, 100 / 3.F, 0, 1 / 3.F},
                                     {-50, 0, 0, 1}};
    translate(64, 10, 0);
    curveprecision(32);
    if (_i < 2)
        rcrv(half_circle);
    else
        rcrvn(4, half_circle);
    const uint32_t *pixels = window_pixels();
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++)
            if (pixels[y * SIZE + x])
                ck_assert_double_eq_tol(hypot(x - 64, y - 10), 50, 1.2);
    ck_assert(pixel_at(114, 10) && pixel_at(64, 60) && pixel_at(14, 10));
}

LOOP_TEST(curveit_iterates_the_current_matrix_as_forward_differences, 2)
{
    open_with_bases(_i);
    /* The arch's third, second and first differences at quarters, and its first point. */
    multmatrix((const Matrix){{0, 0, 0, 0}, {0, -48, 0, 0}, {24, 72, 0, 0}, {10, 10, 0, 1}});
    move(0, 0, 0);
    curveit(1);
    curveit(3);
    ortho2(-0.5F, SIZE - 0.5F, -0.5F, SIZE - 0.5F);
    assert_is_polyline(5, arch_quarters);
}

LOOP_TEST(patchcurves_counts_the_curves_of_constant_u_and_of_constant_v, 2)
{
    open_with_bases(_i);
    patchcurves(4, 7);
    patch(square_x, square_y, zeros);
    ck_assert_int_eq(count_drawn(), 91 * (4 + 7) - 4 * 7);
    ck_assert(pixel_at(40, 11) && pixel_at(11, 25) && !pixel_at(25, 11));
}

LOOP_TEST(rpatch_divides_by_the_weights, 2)
{
    open_with_bases(_i);
    patchcurves(2, 2);
    rpatch(square_x, square_y, zeros,
           (const Matrix){{2, 2, 2, 2}, {2, 2, 2, 2}, {2, 2, 2, 2}, {2, 2, 2, 2}});
    assert_is_polyline(5, (const Coord[][2]){{5, 5}, {50, 5}, {50, 50}, {5, 50}, {5, 5}});
}

TEST(patchbasis_takes_a_basis_for_each_direction)
{
    open_with_bases(0);
    patchbasis(B_SPLINE, BEZIER);
    patchcurves(2, 2);
    patch(square_x, square_y, zeros);
    assert_is_polyline(5, (const Coord[][2]){{40, 10}, {70, 10}, {70, 100}, {40, 100}, {40, 10}});
}

TEST(patchprecision_is_raised_until_the_curves_cross_at_vertices)
{
    open_with_bases(0);
    /* The arch for every v, so the curves of constant u are single points. */
    Matrix x;
    Matrix y;
    for (int i = 0; i < 16; i++) {
        x[i / 4][i % 4] = arch[i / 4][0];
        y[i / 4][i % 4] = arch[i / 4][1];
    }
    patchcurves(3, 1);
    patchprecision(3, 1);
    patch(x, y, zeros);
    assert_is_polyline(5, arch_quarters);
}

TEST(an_object_keeps_its_own_copy_of_a_curve)
{
    open_with_bases(0);
    Coord points[4][3];
    memcpy(points, arch, sizeof points);
    makeobj(1);
    curveprecision(4);
    crvn(4, points);
    closeobj();
    memset(points, 0, sizeof points);
    ck_assert_int_eq(count_drawn(), 0);
    callobj(1);
    assert_is_polyline(5, arch_quarters);
}

TEST(curves_and_patches_need_a_basis_which_greset_forgets)
{
    open_with_bases(0);
    greset();
    assert_out_of_place(crv(arch));
    assert_out_of_place(patch(square_x, square_y, zeros));
}

TEST(bad_curve_arguments_are_refused_and_change_nothing)
{
    open_with_bases(0);
    curveprecision(4);
    assert_refused(curvebasis(99));
    assert_refused(patchbasis(BEZIER, 99));
    assert_refused(defbasis(BEZIER, (const Matrix){{NAN}}));
    assert_refused(curveprecision(0));
    assert_refused(patchcurves(4, -1));
    assert_refused(patchprecision(INT32_MAX, 4));
    assert_refused(curveit(-1));
    assert_refused(crvn(3, arch));
    assert_refused(crvn(INT32_MAX, arch));
    assert_refused(crv((const Coord[4][3]){{1, 1}, {50, 50}, {60, 60}, {INFINITY}}));
    assert_refused(patch(square_x, square_y, (const Matrix){{NAN}}));
    bgnpolygon();
    assert_out_of_place(crv(arch));
    endpolygon();
    crv(arch);
    assert_is_polyline(5, arch_quarters);
}
