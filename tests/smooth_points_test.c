/* Smooth points: coverage against numerical integration, and the ramps of colour-map mode. */
#include "harness.h"

enum { RAMP = 0x250, SIDE = 300 };

struct disc {
    float x, y, diameter;
};

static double gap(double offset)
{
    return fmax(fabs(offset) - 0.5, 0);
}

/* The midpoint rule on the length of the disc's chord within the pixel. */
static double integrated_coverage(struct disc disc, int x, int y)
{
    const int steps = 2000;
    double radius = disc.diameter / 2.0, dx = x - (double)disc.x, dy = y - (double)disc.y, sum = 0;

    if (hypot(gap(dx), gap(dy)) >= radius)
        return 0;
    if (hypot(fabs(dx) + 0.5, fabs(dy) + 0.5) <= radius)
        return 1;
    for (int i = 0; i < steps; i++) {
        double at = dx - 0.5 + (i + 0.5) / steps, half = sqrt(fmax(radius * radius - at * at, 0));
        sum += fmax(fmin(half, dy + 0.5) - fmax(-half, dy - 0.5), 0);
    }
    return sum / steps;
}

static void draw_disc(struct disc disc)
{
    subpixel(TRUE);
    pntsmooth(SMP_ON);
    pntsizef(disc.diameter);
    pnt2(disc.x, disc.y);
}

static int red_at(int x, int y)
{
    return channel(pixel_at(x, y), 0);
}

/* Diameters spread evenly in their logarithm. */
static struct disc random_disc(int side, float largest)
{
    float x = random_float(0, (float)side - 1), y = random_float(0, (float)side - 1);

    return (struct disc){x, y, 0.125F * powf(largest * 8, random_float(0, 1))};
}

TEST(coverage_matches_the_known_values)
{
    open_rgb_window(32, 32);
    draw_disc((struct disc){4, 4, 1});
    ck_assert_int_eq(red_at(4, 4), lround(255 * 0.7854));
    ck_assert_int_eq(count_drawn(), 1);

    draw_disc((struct disc){10.5F, 10.5F, 1});
    for (int corner = 0; corner < 4; corner++)
        ck_assert_int_eq(red_at(10 + corner % 2, 10 + corner / 2), lround(255 * 0.1963));
    ck_assert_int_eq(count_drawn(), 5);

    draw_disc((struct disc){20, 20, 2});
    ck_assert_int_eq(red_at(20, 20), 255);
    ck_assert_int_eq(red_at(21, 20), lround(255 * 0.4566));
    ck_assert_int_eq(red_at(20, 19), lround(255 * 0.4566));
    ck_assert_int_eq(red_at(19, 21), lround(255 * 0.0788));
    ck_assert_int_eq(count_drawn(), 14);
}

LOOP_TEST(coverage_is_within_one_level_of_numerical_integration, 4)
{
    seed_random(_i);
    open_rgb_window(SIDE, SIDE);
    for (int trial = 0; trial < 50; trial++) {
        struct disc disc = random_disc(SIDE, 256);
        double worst = 0;

        disc.diameter = trial == 0 ? 256 : trial == 1 ? 32 : disc.diameter;
        czclear(0, 0);
        draw_disc(disc);
        const uint32_t *pixels = window_pixels();
        for (int i = 0; i < SIDE * SIDE; i++) {
            double exact = 255 * integrated_coverage(disc, i % SIDE, i / SIDE);
            worst = fmax(worst, fabs(channel(pixels[i], 0) - exact));
        }
        ck_assert_msg(worst < 1, "diameter %g at (%g, %g) is out by %g levels", disc.diameter,
                      disc.x, disc.y, worst);
    }
}

/* Centres and radii on a grid of 1/8 make the test of touching exact, tangents included. */
TEST(pixels_that_share_no_area_are_not_touched_in_any_plane)
{
    enum { WIDTH = 80, BACKGROUND = 0x123456, FAR = 0x7000 };

    seed_random(5);
    open_rgb_window(WIDTH, WIDTH);
    zbuffer(TRUE);
    blendfunction(BF_ONE, BF_ZERO);
    for (int trial = 0; trial < 200; trial++) {
        struct disc disc = {(float)random_int(0, 8 * (WIDTH - 1)) / 8,
                            (float)random_int(0, 8 * (WIDTH - 1)) / 8,
                            (float)random_int(1, trial % 2 ? 24 : 240) / 4};
        int wrong = 0;

        czclear(BACKGROUND, FAR);
        draw_disc(disc);
        for (int plane = 0; plane < 2; plane++) {
            readsource(plane ? SRC_ZBUFFER : SRC_AUTO);
            const uint32_t *pixels = window_pixels();
            for (int y = 0; y < WIDTH; y++)
                for (int x = 0; x < WIDTH; x++) {
                    double dx = gap((double)x - disc.x), dy = gap((double)y - disc.y);
                    bool shares = 4 * (dx * dx + dy * dy) < (double)disc.diameter * disc.diameter;
                    wrong += shares != (pixels[y * WIDTH + x] != (plane ? FAR : BACKGROUND));
                }
        }
        ck_assert_msg(!wrong, "diameter %g at (%g, %g)", disc.diameter, disc.x, disc.y);
    }
}

/* They are drawn as one batch, in which the mask leaves each box a different width. */
LOOP_TEST(discs_that_the_screen_mask_cuts_keep_their_coverage_inside_it, 5)
{
    enum { COUNT = 16, SPACING = 36, WIDTH = 64, EDGE = 40 };
    const float diameter = (float[]){3, 8, 12, 17.5F, 32}[_i];
    struct disc discs[COUNT];
    double worst = 0;

    open_rgb_window(WIDTH, COUNT * SPACING);
    scrmask(0, EDGE - 1, 0, COUNT * SPACING - 1);
    subpixel(TRUE);
    pntsmooth(SMP_ON);
    pntsizef(diameter);
    bgnpoint();
    for (int i = 0; i < COUNT; i++) {
        discs[i] = (struct disc){EDGE + diameter * (0.4F - (float)i / COUNT),
                                 (float)i * (SPACING + 0.06F) + 17, diameter};
        v2f(((float[]){discs[i].x, discs[i].y}));
    }
    endpoint();

    const uint32_t *pixels = window_pixels();
    for (int y = 0; y < COUNT * SPACING; y++)
        for (int x = 0; x < WIDTH; x++) {
            double exact = x < EDGE ? 255 * integrated_coverage(discs[y / SPACING], x, y) : 0;
            worst = fmax(worst, fabs(channel(pixels[y * WIDTH + x], 0) - exact));
        }
    ck_assert_double_lt(worst, 1);
}

static void scatter_discs(int count, float diameter)
{
    seed_random(count);
    czclear(0, 0);
    for (int i = 0; i < count; i++)
        draw_disc((struct disc){random_float(0, SIDE - 1), random_float(0, SIDE - 1), diameter});
}

/* By then their edges come from a table. The screen mask and the threads' bands cut some. */
LOOP_TEST(discs_look_the_same_after_thousands_of_their_size, 6)
{
    static const float diameters[] = {0.125F, 1, 2, 3.7F, 4, 16, 17.5F, 31.99F, 32};
    static uint32_t first[SIDE * SIDE];

    setenv("IRISGL_THREADS", "2", 1);
    setenv("IRISGL_CPU", (const char *[]){"baseline", "avx2", ""}[_i / 2], 1);
    open_in_mode(_i % 2, SIDE, SIDE);
    if (_i % 2 == 0)
        color(RAMP);
    scrmask(21, SIDE - 22, 21, SIDE - 22);
    for (int i = 0; i < COUNT_OF(diameters); i++) {
        scatter_discs(150, diameters[i]);
        ck_assert_int_gt(count_drawn(), 50);
        memcpy(first, window_pixels(), sizeof first);
        scatter_discs(30000, diameters[i]);
        scatter_discs(150, diameters[i]);
        ck_assert_msg(!memcmp(first, window_pixels(), sizeof first), "diameter %g", diameters[i]);
    }
}

/* The centres need no rounding, which leaves half a level for the pixel's and a little over. */
TEST(the_arithmetic_of_small_discs_loses_under_a_twentieth_of_a_level)
{
    enum { WIDTH = 40 };
    double worst = 0;

    open_rgb_window(WIDTH, WIDTH);
    for (int trial = 0; trial < 400; trial++) {
        const struct disc disc = {
            19 + (float)random_int(0, 1024) / 1024, 19 + (float)random_int(0, 1024) / 1024,
            trial % 2 ? random_float(0.125F, 32) : random_disc(1, 32).diameter};

        czclear(0, 0);
        draw_disc(disc);
        const uint32_t *pixels = window_pixels();
        for (int i = 0; i < WIDTH * WIDTH; i++)
            worst = fmax(worst, fabs(channel(pixels[i], 0) -
                                     255 * integrated_coverage(disc, i % WIDTH, i / WIDTH)));
    }
    ck_assert_double_lt(worst, 0.55);
}

TEST(without_subpixel_a_smooth_point_snaps_to_a_pixel_centre)
{
    open_rgb_window(16, 16);
    pntsmooth(SMP_ON + SMP_SMOOTHER);
    pnt2(4.4F, 6.6F);
    ck_assert_int_eq(red_at(4, 7), lround(255 * M_PI / 4));
    ck_assert_int_eq(count_drawn(), 1);
}

TEST(the_smallest_smooth_diameter_is_an_eighth)
{
    open_rgb_window(16, 16);
    draw_disc((struct disc){4, 4, 0.001F});
    ck_assert_int_eq(red_at(4, 4), lround(255 * M_PI / 256));
}

TEST(an_attenuated_smooth_point_has_the_area_of_its_derived_size)
{
    open_rgb_window(41, 41);
    ortho(-1, 1, -1, 1, 0, 20);
    irisgl_point_attenuation(0, 0, 1);
    pntsmooth(SMP_ON);
    pntsize(40);
    pnt(0, 0, -7);

    struct disc disc = {20, 20, 40.0F / 7};
    for (int x = 15; x <= 25; x++)
        ck_assert_double_eq_tol(red_at(x, 22), 255 * integrated_coverage(disc, x, 22), 1);
}

/* IBM's ramp has (k + 1) / 16 of the foreground in entry k, and SGI's k / 15. */
TEST(the_low_four_bits_are_the_coverage_within_a_step_of_both_vendors_ramps)
{
    enum { WIDTH = 48 };
    const double slack = 0.002; /* of the coordinates' rounding to 1/1024 pixel */

    seed_random(6);
    open_index_window(WIDTH, WIDTH);
    for (int trial = 0; trial < 150; trial++) {
        struct disc disc = random_disc(WIDTH, 40);
        int wrong = 0;

        czclear(0, 0);
        color(RAMP + trial % 16);
        draw_disc(disc);
        const uint32_t *pixels = window_pixels();
        for (int i = 0; i < WIDTH * WIDTH; i++) {
            double coverage = integrated_coverage(disc, i % WIDTH, i / WIDTH);
            int step = (int)pixels[i] - RAMP;
            if (pixels[i] == 0) {
                wrong += coverage > slack;
                continue;
            }
            wrong += step < floor(16 * (coverage - slack)) ||
                     step > fmin(15, floor(16 * (coverage + slack)));
            wrong += fabs((step + 1) / 16.0 - coverage) > 1 / 16.0 + slack;
            wrong += fabs(step / 15.0 - coverage) > 1 / 15.0 + slack;
        }
        ck_assert_msg(!wrong, "diameter %g at (%g, %g)", disc.diameter, disc.x, disc.y);
    }
}

TEST(a_ramp_index_goes_through_the_writemask_and_is_never_blended)
{
    open_index_window(16, 16);
    color(0x700);
    clear();
    writemask(0x00f);
    blendfunction(BF_ONE, BF_ONE);
    color(RAMP);
    draw_disc((struct disc){8, 8, 2});
    draw_disc((struct disc){8, 8, 2});
    ck_assert_uint_eq(pixel_at(8, 8), 0x70f);
    ck_assert_uint_eq(pixel_at(9, 8), 0x700 + (int)(16 * 0.4566));
    ck_assert_uint_eq(pixel_at(9, 9), 0x700 + (int)(16 * 0.0788));
}

TEST(depth_cueing_picks_the_ramp_and_coverage_the_entry)
{
    open_index_window(16, 16);
    ortho(-0.5F, 15.5F, -0.5F, 15.5F, 0, 100);
    lsetdepth(0, 100);
    lshaderange(0x200, 0x264, 0, 100);
    depthcue(TRUE);
    pntsmooth(SMP_ON);
    pnt(4, 4, -10); /* 0x264 - 10 = 0x25a */
    pnt(8, 4, -80); /* 0x214 */
    ck_assert_uint_eq(pixel_at(4, 4), 0x250 + (int)(16 * 0.7854));
    ck_assert_uint_eq(pixel_at(8, 4), 0x210 + (int)(16 * 0.7854));
}

TEST(comparing_colours_keeps_the_brighter_and_leaves_depth_alone)
{
    open_index_window(16, 16);
    czclear(RAMP, -0x700000);
    zbuffer(TRUE);
    zsource(ZSRC_COLOR);
    zfunction(ZF_GREATER);
    color(RAMP);
    draw_disc((struct disc){8, 8, 2});
    draw_disc((struct disc){9, 8, 2});
    ck_assert_uint_eq(pixel_at(8, 8), RAMP + 15);
    ck_assert_uint_eq(pixel_at(9, 8), RAMP + 15);
    ck_assert_uint_eq(pixel_at(8, 9), RAMP + (int)(16 * 0.4566));
    readsource(SRC_ZBUFFER);
    ck_assert_int_eq(count_pixels(pixel_at(0, 0)), 16 * 16);
}

static void assert_mixed_by_coverage(uint32_t source, uint32_t stored)
{
    czclear(stored, 0);
    cpack(source);
    draw_disc((struct disc){8, 8, 1});
    for (int i = 0; i < 4; i++)
        ck_assert_double_eq_tol(channel(pixel_at(8, 8), i),
                                M_PI / 4 * channel(source, i) + (1 - M_PI / 4) * channel(stored, i),
                                1);
}

TEST(until_blendfunction_and_after_greset_coverage_alone_mixes_all_four_channels)
{
    const uint32_t source = 0x002080e0, stored = 0xf0c04010;

    open_rgb_window(16, 16);
    assert_mixed_by_coverage(source, stored);

    blendfunction(BF_ONE, BF_ZERO);
    cpack(0xc82080e0);
    draw_disc((struct disc){8, 8, 1});
    ck_assert_uint_eq(pixel_at(8, 8), (uint32_t)lround(200 * M_PI / 4) << 24 | 0x2080e0);

    greset();
    RGBmode();
    gconfig();
    assert_mixed_by_coverage(source, stored);
}

TEST(a_logicop_suspends_the_mix)
{
    open_rgb_window(16, 16);
    czclear(0x0f0f0f, 0);
    logicop(LO_XOR);
    cpack(0x00ffff);
    draw_disc((struct disc){8, 8, 1});
    ck_assert_uint_eq(pixel_at(8, 8), 0x0ff0f0);
    logicop(LO_SRC);
    assert_mixed_by_coverage(0x00ffff, 0x0f0f0f);
}

TEST(colour_calls_without_alpha_give_full_alpha)
{
    open_rgb_window(16, 16);
    blendfunction(BF_SA, BF_MSA);
    cpack(0);
    RGBcolor(100, 0, 0);
    draw_disc((struct disc){4, 4, 1});
    cpack(0);
    c3f((float[]){1, 0, 0});
    draw_disc((struct disc){8, 8, 1});
    ck_assert_int_eq(red_at(4, 4), lround(100 * M_PI / 4));
    ck_assert_int_eq(red_at(8, 8), lround(255 * M_PI / 4));
}
