/* The sphere library. */
#include "harness.h"
#include <gl/sphere.h>

enum { SIZE = 100, RADIUS = 40 };

static const float ball[4] = {50, 50, 0, RADIUS};

static void open_scene(int mode)
{
    open_in_mode(mode == 0, SIZE, SIZE);
    subpixel(TRUE);
    mmode(MVIEWING);
    ortho(-0.5F, SIZE - 0.5F, -0.5F, SIZE - 0.5F, -100, 100);
}

static void assert_is_disc(void)
{
    const uint32_t *pixels = window_pixels();
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++) {
            double radius = hypot(x - 50, y - 50);
            if (fabs(radius - RADIUS) > 1 && !pixels[y * SIZE + x] == (radius < RADIUS))
                ck_abort_msg("pixel %d, %d", x, y);
        }
    assert_error(IRISGL_NO_ERROR);
}

static const int polygons_at_depth_1[] = {
    [SPH_OCT] = 8, [SPH_ICOS] = 20, [SPH_BARY] = 8, [SPH_CUBE] = 6, [SPH_BILIN] = 8};

/* Clipped to its near half, a sphere vanishes wherever a polygon faces the wrong way. */
LOOP_TEST(every_tessellation_is_closed_and_faces_outwards, 4 * COUNT_OF(polygons_at_depth_1))
{
    open_scene(_i % 2);
    sphmode(SPH_TESS, _i / 4);
    sphmode(SPH_PRIM, _i & 2 ? SPH_POLY : SPH_MESH);
    sphmode(SPH_DEPTH, 10);
    ck_assert_int_eq(sphgnpolys(), polygons_at_depth_1[_i / 4] * 10 * 10);
    ortho(-0.5F, SIZE - 0.5F, -0.5F, SIZE - 0.5F, -100, 5);
    translate(50, 50, 0);
    rotate(700, 'x');
    backface(TRUE);
    logicop(LO_XOR);
    for (int side = 0; side < 2; side++) {
        czclear(0, 0);
        rotate(1800, 'y');
        sphdraw((const float[]){0, 0, 0, RADIUS});
        assert_is_disc();
    }
}

TEST(the_default_sphere_is_an_octahedron_of_depth_5_and_sphfree_keeps_it_usable)
{
    ck_assert_int_eq(sphgnpolys(), 8 * 5 * 5);
    sphfree();
    sphmode(SPH_DEPTH, SPH_MAXDEPTH);
    sphmode(SPH_TESS, SPH_ICOS);
    ck_assert_int_eq(sphgnpolys(), 20 * 30 * 30);
}

TEST(a_sphere_has_unit_normals_for_lighting)
{
    open_scene(0);
    light_white_matte_from_the_front();
    backface(TRUE);
    sphmode(SPH_DEPTH, 20);
    sphdraw(ball);
    ck_assert_double_eq_tol(channel(pixel_at(50, 50), 0), 255, 2);
    ck_assert_double_eq_tol(channel(pixel_at(50 + 24, 50), 0), 255 * 0.8, 2);
}

TEST(lines_and_points_show_the_base_form_at_depth_1)
{
    open_scene(0);
    subpixel(FALSE);
    sphmode(SPH_DEPTH, 1);
    sphmode(SPH_PRIM, SPH_POINT);
    sphdraw(ball);
    ck_assert_int_eq(count_drawn(), 5);
    sphmode(SPH_PRIM, SPH_LINE);
    sphdraw(ball);
    /* A diamond and a cross, which share its four corners. */
    ck_assert_int_eq(count_drawn(), 4 * RADIUS + 4 * RADIUS + 1 - 4);
}

TEST(an_oriented_hemisphere_faces_the_viewer_however_the_scene_turns)
{
    open_scene(0);
    sphmode(SPH_DEPTH, 10);
    sphmode(SPH_HEMI, TRUE);
    sphmode(SPH_ORIENT, TRUE);
    ck_assert_int_eq(sphgnpolys(), 4 * 10 * 10);
    translate(50, 50, 0);
    rotate(1200, 'y');
    rotate(400, 'x');
    scale(RADIUS, RADIUS, RADIUS);
    backface(TRUE);
    sphdraw((const float[]){0, 0, 0, 1});
    assert_is_disc();

    czclear(0, 0);
    sphrotmatrix((Matrix){{0, 0, -1, 0}, {0, 1, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 1}});
    sphdraw((const float[]){0, 0, 0, 1});
    ck_assert(pixel_at(55, 50) && !pixel_at(45, 50));
}

TEST(sphobj_makes_an_object_of_the_unit_sphere)
{
    open_scene(0);
    sphmode(SPH_DEPTH, 10);
    sphobj(3);
    ck_assert_int_eq(count_drawn(), 0);
    translate(50, 50, 0);
    scale(RADIUS, RADIUS, RADIUS);
    callobj(3);
    assert_is_disc();
}

TEST(bitmap_spheres_are_shaded_in_their_own_colour_from_the_upper_left)
{
    open_scene(0);
    backface(TRUE);
    sphmode(SPH_DEPTH, 10);
    sphbgnbitmap();
    sphcolor((const float[]){0, 0, 1, 1});
    sphdraw(ball);
    sphendbitmap();
    assert_is_disc();
    ck_assert_int_eq(channel(pixel_at(75, 25), 0), 0);
    ck_assert_int_gt(channel(pixel_at(25, 75), 2), 2 * channel(pixel_at(75, 25), 2));
}

TEST(bad_sphere_arguments_are_refused)
{
    const int bad[][2] = {{0, 1},         {99, 1},        {SPH_DEPTH, 0}, {SPH_DEPTH, 31},
                          {SPH_TESS, -1}, {SPH_PRIM, 99}, {SPH_HEMI, 2}};
    for (int i = 0; i < COUNT_OF(bad); i++)
        assert_refused(ck_assert_int_eq(sphmode(bad[i][0], bad[i][1]), -1));
    assert_refused(sphdraw(NULL));
    assert_refused(sphrotmatrix(NULL));
    ck_assert_int_eq(sphgnpolys(), 8 * 5 * 5);
}
