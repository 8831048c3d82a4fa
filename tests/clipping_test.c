/* Clipping in homogeneous coordinates, checked by following each pixel's ray. */
#include "canvas.h"

enum { SIZE = 64 };

/* Where a pixel's ray is at distance 1, in a view of 90 degrees. */
static double ray_slope(int pixel)
{
    return (pixel + 0.5) / SIZE * 2 - 1;
}

LOOP_TEST(a_floor_that_runs_behind_the_eye_and_far_aside_fills_up_to_its_horizon, 8)
{
    const float reach = (const float[]){5, 50, 3000, 1e6F}[_i / 2], far = 40;
    int wrong = 0;

    open_canvas(_i % COLOR_MODES, SIZE, SIZE);
    subpixel(TRUE);
    perspective(900, 1, 0.1F, far);
    translate(0, -1, 0);
    rotate(-900, 'x');
    for (int style = 0; style < 2; style++) {
        wipe_canvas();
        glcompat(GLC_OLDPOLYGON, 0);
        if (style)
            rectf(-reach, -reach, reach, reach);
        else
            fill_quad(reach, reach, -reach, -reach, 0);
        const uint32_t *pixels = window_pixels();
        for (int i = 0; i < SIZE * SIZE; i++) {
            double distance = -1 / ray_slope(i / SIZE);
            wrong += pixels[i] != (distance > 0 && distance < fminf(reach, far));
        }
    }
    ck_assert_int_eq(wrong, 0);
}

static double triple_product(const double a[3], const double b[3], const double c[3])
{
    return a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) +
           a[2] * (b[0] * c[1] - b[1] * c[0]);
}

/* Whether a ray meets the triangle between the near plane, at 1, and the far one, at 10. */
static bool ray_hits(double corners[3][3], double slope_x, double slope_y)
{
    const double ray[3] = {slope_x, slope_y, -1};
    double volume = triple_product(corners[0], corners[1], corners[2]), sum = 0;

    for (int i = 0; i < 3; i++) {
        double weight = triple_product(ray, corners[(i + 1) % 3], corners[(i + 2) % 3]) / volume;
        if (weight < 0)
            return false;
        sum += weight;
    }
    return sum <= 1 && sum >= 0.1;
}

LOOP_TEST(random_triangles_through_every_plane_cover_what_their_rays_meet, COLOR_MODES)
{
    const double doubt = 0.05 * 2 / SIZE;
    int drawn = 0;

    open_canvas(_i, SIZE, SIZE);
    subpixel(TRUE);
    perspective(900, 1, 1, 10);
    seed_random(_i);
    for (int n = 0; n < 150; n++) {
        double corners[3][3];
        float reach = n % 3 ? 8 : 600;
        int wrong = 0;

        for (int i = 0; i < 9; i++)
            corners[i / 3][i % 3] = i % 3 < 2 ? random_float(-reach, reach) : random_float(-15, 6);
        wipe_canvas();
        (n % 2 ? bgntmesh : bgnpolygon)();
        for (int i = 0; i < 3; i++)
            v3d(corners[i]);
        (n % 2 ? endtmesh : endpolygon)();

        const uint32_t *pixels = window_pixels();
        for (int i = 0; i < SIZE * SIZE; i++) {
            bool agrees = false;
            for (int across = -1; across <= 1; across++)
                for (int up = -1; up <= 1 && !agrees; up++)
                    agrees = pixels[i] == ray_hits(corners, ray_slope(i % SIZE) + across * doubt,
                                                   ray_slope(i / SIZE) + up * doubt);
            wrong += !agrees;
            drawn += (int)pixels[i];
        }
        ck_assert_msg(wrong == 0, "triangle %d has %d wrong pixels", n, wrong);
    }
    ck_assert_int_gt(drawn, 10 * SIZE * SIZE);
}

LOOP_TEST(a_line_that_passes_the_eye_ends_at_the_near_plane, COLOR_MODES)
{
    open_canvas(_i, 9, 9);
    window(-4.5F, 4.5F, -4.5F, 4.5F, 1, 100);
    move(3, 0, -3);
    draw(3, 0, 5);
    assert_only_box(5, 4, 7, 4, 1);
}

LOOP_TEST(colours_are_interpolated_to_where_an_edge_is_cut, COLOR_MODES)
{
    /* z runs from -2 to 2, and the view from -1 to 1. */
    open_canvas(_i, 13, 2);
    bgnline();
    use_pen(1);
    vertex_3d(0, 1, -2);
    use_pen(13);
    vertex_3d(12, 1, 2);
    endline();
    bgnqstrip();
    for (int i = 0; i < 4; i++) {
        use_pen(i < 2 ? 1 : 13);
        vertex_3d(i < 2 ? 0 : 12, i % 2, i < 2 ? -2 : 2);
    }
    endqstrip();
    assert_picture("...456789a... ...456789....");
}

LOOP_TEST(what_lies_on_the_near_and_far_planes_is_drawn, COLOR_MODES)
{
    open_canvas(_i, 4, 1);
    for (int x = 0; x < 4; x++)
        fill_quad(x, 0, x + 1, 1, (const float[]){-1.01F, -1, 1, 1.01F}[x]);
    assert_picture(".11.");
}

LOOP_TEST(far_off_vertices_leave_the_visible_part_in_place, COLOR_MODES)
{
    open_canvas(_i, 8, 8);
    for (int power = 3; power <= 27; power += 4) {
        float far = powf(10, (float)power);
        wipe_canvas();
        draw_segment(-far, 3, far, 3);
        assert_only_box(0, 3, 7, 3, 1);
        rectf(-far, 2, 5, far);
        rectf(5, 2, far, far);
        assert_only_box(0, 2, 7, 7, 1);
        circf(0, 0, far);
        assert_only_box(0, 0, 7, 7, 1);
    }
    assert_error(IRISGL_NO_ERROR);
}

TEST(a_style_keeps_its_place_on_a_line_that_starts_outside)
{
    open_canvas(INDEX_MODE, 8, 1);
    deflinestyle(1, 0x0f0f);
    setlinestyle(1);
    draw_segment(-1002, 0, 7, 0);
    assert_picture("11....11");
}

TEST(a_vertex_at_infinity_gives_parallel_edges)
{
    open_canvas(INDEX_MODE, 8, 4);
    bgnpolygon();
    vertex_2d(2, 3);
    vertex_2d(2, 1);
    v4f((const float[]){1, 0, 0, 0});
    endpolygon();
    assert_only_box(2, 1, 7, 2, 1);
}
