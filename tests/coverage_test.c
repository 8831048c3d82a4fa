/* Which samples and how much area a polygon covers, and where its colours and textures come from.
 */
#include "scenery.h"

static int sample_count = 8;

static void with_samples(void)
{
    mssize(sample_count, 32, 0);
}

/* A texture whose red is 256 s. */
static void use_ramp(void)
{
    uint32_t ramp[256];

    for (int i = 0; i < COUNT_OF(ramp); i++)
        ramp[i] = 0xff000000 | (uint32_t)i;
    use_texture(COUNT_OF(ramp), 1, ramp, PROPERTIES(POINT_SAMPLED, TX_WRAP, TX_CLAMP));
}

static void triangle(const float a[2], const float b[2], const float c[2])
{
    bgnpolygon();
    v2f(a);
    v2f(b);
    v2f(c);
    endpolygon();
}

LOOP_TEST(area_sampling_covers_samples_in_proportion_to_the_area, 2)
{
    sample_count = _i ? 8 : 4;
    open_stage(1, 1, with_samples);
    mssample(MSS_AREA);
    seed_random(1);
    for (int run = 0; run < 200; run++) {
        float corners[3][2];
        for (int i = 0; i < 6; i++)
            corners[i / 2][i % 2] = (float)random_int(0, 256) / 256;
        double area = fabsf((corners[1][0] - corners[0][0]) * (corners[2][1] - corners[0][1]) -
                            (corners[2][0] - corners[0][0]) * (corners[1][1] - corners[0][1])) /
                      2;
        czclear(0, 0);
        triangle(corners[0], corners[1], corners[2]);
        assert_red_near(0, 0, 255 * area, 255 * 0.501 / sample_count + 0.5);
    }
}

/* With four samples, the columns of samples are at 1/8, 3/8, 5/8 and 7/8. */
TEST(a_sliver_between_the_samples_shows_only_when_its_area_is_sampled)
{
    static const float sliver[3][2] = {{0.4F, -100}, {0.6F, 0}, {0.4F, 100}};

    sample_count = 4;
    open_stage(1, 1, with_samples);
    triangle(sliver[0], sliver[1], sliver[2]);
    assert_pixel(0, 0, 0);
    mssample(MSS_AREA);
    triangle(sliver[0], sliver[1], sliver[2]);
    assert_red_near(0, 0, 255.0 / 4, 0.5);
}

TEST(area_sampled_neighbours_leave_no_gap_along_their_edge)
{
    open_stage(16, 16, with_samples);
    mssample(MSS_AREA);
    seed_random(2);
    for (int run = 0; run < 30; run++) {
        const float low[2] = {random_float(-20, 36), -5}, high[2] = {random_float(-20, 36), 21};
        czclear(0, 0);
        triangle(low, high, (const float[]){-3000, 8});
        triangle(high, low, (const float[]){3000, 8});
        ck_assert_int_eq(count_pixels(0xffffffff), 256);
    }
}

/* Red rises by 200 across a pixel, of whose four samples only the one at 7/8 is covered. */
LOOP_TEST(a_pixel_is_coloured_among_its_covered_samples_or_at_its_centre, 4)
{
    const bool is_centred = _i % 2, is_textured = _i / 2;

    sample_count = 4;
    open_stage(1, 1, with_samples);
    if (is_textured)
        use_ramp();
    if (is_centred)
        mssample(MSS_CENTER_POINT);
    bgnpolygon();
    for (int i = 0; i < 3; i++) {
        float x = i == 1 ? 1.25F : 0.75F;
        cpack(is_textured ? 0xffffffff : (uint32_t)(x * 200));
        corner_at(x, (float)(i - 1) * 50, -1, x * 200 / 256, 0);
    }
    endpolygon();
    assert_red_near(0, 0, 200 * (is_centred ? 0.5 : 0.875) / 4, 0.5);
}

TEST(a_shrunk_polygon_covers_only_what_is_beyond_half_of_a_pixel)
{
    open_stage(4, 1, NULL);
    blendfunction(BF_SA, BF_ZERO);
    polysmooth(PYSM_SHRINK);
    box_at(0.625F, -1, 2.75F, 2, -1);
    assert_pixel(0, 0, 0);
    assert_pixel(1, 0, 0xffffffff);
    assert_red_near(2, 0, 255 * 0.5, 1);
    polysmooth(PYSM_ON);
    box_at(0.625F, -1, 2.75F, 2, -1);
    assert_red_near(0, 0, 255 * 0.375, 1);
    assert_red_near(2, 0, 255 * 0.75, 1);
}

enum carrier { BY_TEXTURE, BY_FOG, BY_COLOR, CARRIERS };
enum style { PLAIN, OLD_STYLE, SMOOTH, SAMPLED, STYLES };

/* A U whose left arm rises from 0 to 200 in red, and whose right one rises to 100. */
static void draw_u(enum carrier carrier, enum style style)
{
    static const float corners[][3] = {{2, 2, 0},     {30, 2, 0},  {30, 10, 0}, {30, 30, 100},
                                       {22, 30, 100}, {22, 10, 0}, {10, 10, 0}, {10, 30, 200},
                                       {2, 30, 200},  {2, 10, 0}};

    if (style != OLD_STYLE)
        bgnpolygon();
    for (int i = 0; i < COUNT_OF(corners); i++) {
        const float x = corners[i][0] + 0.25F, y = corners[i][1] + 0.25F, red = corners[i][2];
        const float z = carrier == BY_FOG ? -red / 255 * 100 : -1;
        cpack(carrier == BY_TEXTURE ? 0xffffffff
              : carrier == BY_FOG   ? 0xff000000
                                    : 0xff000000 | (uint32_t)red);
        t2f((const float[]){(red + 0.5F) / 256, 0});
        if (style == OLD_STYLE)
            (i ? pdr : pmv)(x, y, z);
        else
            v3f((const float[]){x, y, z});
    }
    (style == OLD_STYLE ? pclos : endpolygon)();
}

LOOP_TEST(a_concave_polygon_follows_all_of_its_vertices, CARRIERS *STYLES)
{
    const enum carrier carrier = _i % CARRIERS;
    const enum style style = _i / CARRIERS;

    open_stage(32, 32, style == SAMPLED ? with_samples : NULL);
    polysmooth(style == SMOOTH);
    blendfunction(BF_SA, BF_ONE); /* which would show a pixel that is drawn twice */
    if (carrier == BY_TEXTURE)
        use_ramp();
    fogvertex(FG_PIX_LIN, (const float[]){0, 100, 1, 0, 0});
    fogvertex(carrier == BY_FOG, NULL);
    draw_u(carrier, style);

    for (int y = 11; y < 30; y++) {
        double rise = (y + 0.5 - 10.25) / 20;
        assert_red_near(6, y, 200 * rise, 1.5);
        assert_red_near(26, y, 100 * rise, 1.5);
        assert_pixel(16, y, 0);
        /* A quarter of this pixel is covered. Its colour may come from half a pixel away. */
        if (style == SMOOTH || style == SAMPLED)
            assert_red_near(10, y, 200 * rise / 4, 2);
    }
    assert_pixel_near(16, 5, 0xff000000, 1);
}

/* A convex polygon, then a dart, each in both directions. The diagonal is from corner 0 to 2. */
LOOP_TEST(a_stretched_texture_lies_on_an_old_polygon_as_on_its_two_triangles, 4)
{
    const float corners[4][3] = {{_i / 2 ? 12.2F : 2.2F, 15.3F, 0},
                                 {4.1F, 1.2F, 0.9F},
                                 {30.3F, 17.1F, 0},
                                 {3.3F, 30.2F, 0.6F}};
    uint32_t expected[32 * 32];
    int worst = 0, compared = 0;

    open_stage(32, 32, NULL);
    use_ramp();
    bgntmesh();
    for (int i = 0; i < 4; i++) {
        const float *corner = corners[(const int[]){1, 0, 2, 3}[i]];
        corner_at(corner[0], corner[1], -1, corner[2], 0);
    }
    endtmesh();
    memcpy(expected, window_pixels(), sizeof expected);

    czclear(0, 0);
    for (int i = 0; i < 4; i++) {
        const float *corner = corners[_i % 2 ? -i & 3 : i];
        t2f((const float[]){corner[2], 0});
        (i ? pdr : pmv)(corner[0], corner[1], -1);
    }
    pclos();
    const uint32_t *pixels = window_pixels();
    for (int i = 32; i < 31 * 32; i++)
        if (expected[i] && expected[i - 1] && expected[i + 1] && expected[i - 32] &&
            expected[i + 32]) {
            worst = (int)fmax(worst, largest_difference(pixels[i], expected[i]));
            compared++;
        }
    ck_assert_int_gt(compared, 150);
    ck_assert_int_le(worst, 1);
}

static void draw_random_polygon(uint32_t seed, int count, int width, enum style style, bool varies)
{
    seed_random(seed);
    czclear(0, 0);
    if (style != OLD_STYLE)
        bgnpolygon();
    for (int i = 0; i < count; i++) {
        const float x = random_float(-2, (float)width + 2), y = random_float(-2, 6);
        const uint32_t variation = random_bits() & (varies ? 255 : 0);
        cpack(0xff000000 | variation);
        t2f((const float[]){(float)variation, 0});
        if (style == OLD_STYLE)
            (i ? pdr : pmv)(x, y, -1);
        else
            v3f((const float[]){x, y, -1});
    }
    (style == OLD_STYLE ? pclos : endpolygon)();
}

/* The window is wider than the strips in which coverage is found. */
LOOP_TEST(a_tangled_polygon_covers_the_same_pixels_whatever_varies_across_it, STYLES)
{
    enum { WIDTH = 2100, HEIGHT = 4 };
    static const int counts[] = {4, 5, 9, 30, 256, 257, 1000};
    static uint32_t plain[WIDTH * HEIGHT];

    open_stage(WIDTH, HEIGHT, _i == SAMPLED ? with_samples : NULL);
    polysmooth(_i == SMOOTH);
    use_ramp();
    for (int run = 0; run < COUNT_OF(counts); run++) {
        int drawn = 0, unlike = 0;
        draw_random_polygon(run + 1, counts[run], WIDTH, _i, false);
        memcpy(plain, window_pixels(), sizeof plain);
        draw_random_polygon(run + 1, counts[run], WIDTH, _i, true);
        const uint32_t *pixels = window_pixels();
        for (int i = 0; i < COUNT_OF(plain); i++) {
            drawn += plain[i] != 0;
            unlike += channel(plain[i], 3) != channel(pixels[i], 3);
        }
        ck_assert_int_gt(drawn, 0);
        ck_assert_int_eq(unlike, 0);
    }
}
