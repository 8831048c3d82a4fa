/* Transformations, projections, the matrix modes and stack, and the viewport. */
#include "canvas.h"

/* The current matrix takes the point there, after the division by w. */
#define assert_maps(x, y, z, to_x, to_y, to_z)                                                     \
    assert_near(miss((double[]){x, y, z, 1}, (double[]){to_x, to_y, to_z}), 0, 1e-5)

static double miss(const double point[4], const double expected[3])
{
    double result[4] = {0}, distance = 0;
    Matrix matrix;

    getmatrix(matrix);
    for (int i = 0; i < 16; i++)
        result[i % 4] += point[i / 4] * matrix[i / 4][i % 4];
    for (int i = 0; i < 3; i++)
        distance += fabs(result[i] / result[3] - expected[i]);
    return distance;
}

static void open_with_identity(void)
{
    open_canvas(INDEX_MODE, 8, 4);
    loadmatrix(identity_matrix);
}

TEST(a_window_starts_with_one_matrix_that_puts_pixel_centres_at_integers)
{
    open_canvas(INDEX_MODE, 8, 4);
    ck_assert_int_eq(getmmode(), MSINGLE);
    assert_maps(-0.5, -0.5, 1, -1, -1, -1);
    assert_maps(7.5, 3.5, -1, 1, 1, 1);
}

TEST(the_transformation_given_last_acts_first)
{
    open_with_identity();
    translate(1, 2, 3);
    scale(2, 3, 4);
    multmatrix((const Matrix){{0, 1, 0, 0}, {0, 0, 1, 0}, {1, 0, 0, 0}, {5, 0, 0, 1}});
    assert_maps(1, 2, 3, 17, 5, 11);
}

TEST(rotations_are_right_handed)
{
    open_with_identity();
    rotate(900, 'x');
    assert_maps(1, 2, 3, 1, -3, 2);
    loadmatrix(identity_matrix);
    rotate(900, 'Y');
    assert_maps(1, 2, 3, 3, 2, -1);
    loadmatrix(identity_matrix);
    rot(390, 'z');
    assert_maps(2, 0, 3, sqrt(3), 1, 3);
    assert_refused(rot(10, 'w'));
}

TEST(each_projection_replaces_the_single_matrix_and_fills_the_unit_cube)
{
    open_with_identity();
    translate(9, 9, 9);
    ortho(1, 3, 2, 6, 4, 10);
    assert_maps(1, 2, -4, -1, -1, -1);
    assert_maps(3, 6, -10, 1, 1, 1);
    ortho2(4, -4, 0, 2);
    assert_maps(2, 2, 0.5, -0.5, 1, -0.5);
    window(1, 3, -2, 6, 2, 10);
    assert_maps(1, -2, -2, -1, -1, -1);
    assert_maps(15, 30, -10, 1, 1, 1);
    perspective(600, 2, 3, 9);
    assert_maps(-2 * sqrt(3), -sqrt(3), -3, -1, -1, -1);
    assert_maps(6 * sqrt(3), 3 * sqrt(3), -9, 1, 1, 1);
}

TEST(lookat_puts_the_target_ahead_with_y_up_and_multiplies)
{
    open_with_identity();
    lookat(1, 1, 1, 3, 2, -1, 0);
    assert_maps(1, 1, 1, 0, 0, 0);
    assert_maps(3, 2, -1, 0, 0, -3);
    assert_maps(1, 4, 1, 0, sqrt(8), -1);
    loadmatrix(identity_matrix);
    translate(10, 0, 0);
    lookat(0, 0, 5, 0, 0, 0, 900);
    assert_maps(1, 2, 0, 12, -1, -5);
    loadmatrix(identity_matrix);
    lookat(0, 5, 0, 0, 0, 0, 0);
    assert_maps(0, 1, 0, 0, 0, -4);
}

TEST(polarview_looks_at_the_origin_with_z_up_and_multiplies)
{
    open_with_identity();
    polarview(5, 0, 900, 0); /* from -y */
    assert_maps(1, 2, 3, 1, 3, -7);
    loadmatrix(identity_matrix);
    polarview(5, 900, 900, 0); /* from +x */
    assert_maps(1, 2, 3, 2, 3, -4);
    loadmatrix(identity_matrix);
    translate(10, 0, 0);
    polarview(5, 0, 0, 900);
    assert_maps(1, 2, 0, 12, -1, -5);
}

TEST(with_two_matrices_a_projection_leaves_the_stack_alone)
{
    open_canvas(INDEX_MODE, 8, 1);
    mmode(MVIEWING);
    loadmatrix(identity_matrix);
    translate(1, 0, 0);
    pushmatrix();
    ortho2(-1, 15, -1, 1);
    assert_maps(0, 0, 0, 1, 0, 0);
    popmatrix();
    mmode(MPROJECTION);
    ck_assert_int_eq(getmmode(), MPROJECTION);
    translate(4, 0, 0);
    assert_maps(11, 1, 0, 1, 1, 0);
    assert_out_of_place(pushmatrix());
    mmode(MVIEWING);
    draw_segment(1, 0, 5, 0);
    assert_picture("...111..");
}

LOOP_TEST(the_matrix_stack_has_its_stated_depth_and_survives_both_ends, 2)
{
    const int depth = (int)getgdesc(GD_MAX_MATRIX_STACKDEPTH);

    open_canvas(INDEX_MODE, 1, 1);
    mmode(_i ? MVIEWING : MSINGLE);
    loadmatrix(identity_matrix);
    ck_assert_int_ge(depth, 32);
    for (int i = 0; i < depth; i++) {
        pushmatrix();
        translate(1, 0, 0);
    }
    assert_error(IRISGL_NO_ERROR);
    assert_out_of_place(pushmatrix());
    ortho2(0, 1, 0, 1);
    for (int i = depth - 1; i >= 0; i--) {
        popmatrix();
        assert_maps(0, 0, 0, i, 0, 0);
    }
    assert_out_of_place(popmatrix());
    assert_maps(1, 2, 3, 1, 2, 3);
}

TEST(a_matrix_that_is_not_finite_is_refused)
{
    open_with_identity();
    assert_refused(translate(NAN, 0, 0));
    assert_refused(rot(INFINITY, 'x'));
    assert_refused(ortho2(1, 1, 0, 1));
    assert_refused(perspective(1, 1, 1, 2));
    assert_refused(perspective(400, 0, 1, 2));
    assert_refused(window(0, 1, 0, 1, 2, 2));
    assert_refused(loadmatrix((const Matrix){{INFINITY}}));
    assert_maps(1, 2, 3, 1, 2, 3);
}

static bool gives_edges(void (*get)(Screencoord *, Screencoord *, Screencoord *, Screencoord *),
                        int left, int right, int bottom, int top)
{
    Screencoord edges[4];

    get(&edges[0], &edges[1], &edges[2], &edges[3]);
    return edges[0] == left && edges[1] == right && edges[2] == bottom && edges[3] == top;
}

LOOP_TEST(the_viewport_includes_its_edges_and_resets_the_screen_mask, COLOR_MODES)
{
    open_canvas(_i, 10, 8);
    scrmask(3, 4, 2, 9);
    ck_assert(gives_edges(getscrmask, 3, 4, 2, 9) && gives_edges(getviewport, 0, 9, 0, 7));
    rectf(-50, -50, 50, 50);
    assert_only_box(3, 2, 4, 7, 1);

    viewport(2, 6, 1, 7);
    ck_assert(gives_edges(getscrmask, 2, 6, 1, 7) && gives_edges(getviewport, 2, 6, 1, 7));
    scrmask(-5, 50, -5, 50);
    circf(0, 0, 100);
    draw_segment(-50, 3, 50, 3);
    assert_only_box(2, 1, 6, 7, 1);
    assert_refused(scrmask(5, 4, 0, 1));
    reshapeviewport();
    ck_assert(gives_edges(getscrmask, 0, 9, 0, 7) && gives_edges(getviewport, 0, 9, 0, 7));
}

LOOP_TEST(a_viewport_may_be_mirrored_or_larger_than_the_window, COLOR_MODES)
{
    open_canvas(_i, 10, 8);
    viewport(9, 0, 7, 0);
    rectfi(0, 1, 2, 2);
    assert_only_box(7, 5, 9, 6, 1);
    wipe_canvas();
    viewport(-5000, 4999, -5000, 4999);
    ortho2(-0.5F, 9999.5F, -0.5F, 9999.5F);
    rectfi(0, 5002, 5003, 9000);
    assert_only_box(0, 2, 3, 7, 1);
}

TEST(the_viewport_stack_holds_the_mask_and_the_depth_range_too)
{
    int near, far;

    open_canvas(INDEX_MODE, 1, 1);
    ck_assert_int_eq(getgdesc(GD_MAX_VIEWPORT_STACKDEPTH), VPSTACKDEPTH);
    for (int i = 0; i < VPSTACKDEPTH; i++) {
        viewport(0, i, 1, 20);
        scrmask(2, 30, i, 40);
        lsetdepth(i, 50);
        pushviewport();
    }
    assert_out_of_place(pushviewport());
    for (int i = VPSTACKDEPTH - 1; i >= 0; i--) {
        popviewport();
        lgetdepth(&near, &far);
        ck_assert(gives_edges(getviewport, 0, i, 1, 20) && gives_edges(getscrmask, 2, 30, i, 40));
        ck_assert(near == i && far == 50);
    }
    assert_out_of_place(popviewport());
}

TEST(screenspace_draws_in_the_coordinates_of_the_screen)
{
    prefposition(100, 109, 200, 207);
    winopen("test");
    color(1);
    screenspace();
    rectfi(102, 203, 104, 500);
    assert_only_box(2, 3, 4, 7, 1);
}
