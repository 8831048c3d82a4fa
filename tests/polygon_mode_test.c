/* polymode, polysmooth and displacepolygon. */
#include "canvas.h"
#include "scenery.h"

LOOP_TEST(polymode_draws_corners_edges_rim_or_all, 4)
{
    static const int cases[][2] = {
        {PYM_POINT, 4}, {PYM_LINE, 32}, {PYM_HOLLOW, 28}, {PYM_FILL, 64}};

    open_stage(16, 16, NULL);
    subpixel(FALSE);
    polymode(cases[_i][0]);
    box_at(2.5F, 2.5F, 10.5F, 10.5F, -1);
    ck_assert_int_eq(count_drawn(), cases[_i][1]);
    assert_pixel(2, 2, 0xffffffff);
}

static void shaded_quad(void)
{
    static const float corners[][3] = {
        {3.2F, 1.1F, -5}, {29.4F, 6.3F, -40}, {25.7F, 30.2F, -60}, {1.6F, 20.9F, -25}};
    static const uint32_t colors[] = {0xff0000ff, 0xff00ff00, 0xffff0000, 0xffffffff};

    bgnpolygon();
    for (int i = 0; i < 4; i++) {
        cpack(colors[i]);
        v3f(corners[i]);
    }
    endpolygon();
}

TEST(a_hollow_polygon_is_exactly_the_rim_of_the_filled_one)
{
    uint32_t filled[32 * 32];

    open_stage(32, 32, NULL);
    shaded_quad();
    memcpy(filled, window_pixels(), sizeof filled);
    czclear(0, 0);
    polymode(PYM_HOLLOW);
    shaded_quad();

    const uint32_t *hollow = window_pixels();
    for (int i = 32; i < 31 * 32; i++) {
        bool is_inner = filled[i - 1] && filled[i + 1] && filled[i - 32] && filled[i + 32];
        ck_assert_uint_eq(hollow[i], is_inner ? 0 : filled[i]);
    }
}

static double area_inside(float corners[3][2], int x, int y)
{
    enum { STEPS = 512 };
    double area = 0;

    for (int step = 0; step < STEPS; step++) {
        double row = y + (step + 0.5) / STEPS, left = INFINITY, right = -INFINITY;
        for (int i = 0; i < 3; i++) {
            const float *a = corners[i], *b = corners[(i + 1) % 3];
            if ((a[1] <= row) == (b[1] <= row))
                continue;
            double crossing = a[0] + (b[0] - a[0]) * (row - a[1]) / (b[1] - a[1]);
            left = fmin(left, crossing);
            right = fmax(right, crossing);
        }
        area += fmax(fmin(right, x + 1) - fmax(left, x), 0) / STEPS;
    }
    return area;
}

TEST(a_smooth_polygon_covers_its_exact_area)
{
    open_stage(12, 12, NULL);
    polysmooth(PYSM_ON);
    blendfunction(BF_SA, BF_MSA);
    seed_random(5);
    for (int run = 0; run < 20; run++) {
        float corners[3][2];
        czclear(0, 0);
        bgnpolygon();
        for (int i = 0; i < 3; i++) {
            corners[i][0] = (float)random_int(-256, 13 * 256) / 256;
            corners[i][1] = (float)random_int(-256, 13 * 256) / 256;
            v2f(corners[i]);
        }
        endpolygon();
        const uint32_t *pixels = window_pixels();
        double worst = 0;
        for (int i = 0; i < 144; i++)
            worst = fmax(worst,
                         fabs(channel(pixels[i], 0) - 255 * area_inside(corners, i % 12, i / 12)));
        ck_assert_double_le(worst, 1);
    }
}

TEST(a_shaded_smooth_polygon_has_no_seams)
{
    uint32_t filled[32 * 32];

    open_stage(32, 32, NULL);
    shaded_quad();
    memcpy(filled, window_pixels(), sizeof filled);
    czclear(0, 0);
    polysmooth(PYSM_ON);
    blendfunction(BF_SA, BF_ONE);
    shaded_quad();
    for (int y = 8; y < 20; y++)
        for (int x = 6; x < 24; x++)
            assert_pixel_near(x, y, filled[y * 32 + x], 1);
}

TEST(displacepolygon_adds_a_multiple_of_the_steeper_slope)
{
    open_stage(32, 32, NULL);
    zbuffer(TRUE);
    zfunction(ZF_ALWAYS);
    shaded_quad();
    long plain = stored_depth(20, 10);
    long slope = labs(stored_depth(21, 10) - plain), other = labs(stored_depth(20, 11) - plain);
    displacepolygon(-2);
    shaded_quad();
    ck_assert_double_eq_tol(stored_depth(20, 10) - plain, -2.0 * (slope > other ? slope : other),
                            slope * 0.2);
}
