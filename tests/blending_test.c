/* Every pair of blend factors, against real arithmetic. */
#include "harness.h"

enum { COUNT = 256, CONSTANT_ALPHA = 204 };

static const double constant[4] = {51, 102, 255, CONSTANT_ALPHA};

/* One side of the sum, in levels. `own` is the source's or the stored colour. */
static double term(int factor, const double own[4], const double other[4], const double source[4],
                   const double stored[4], int i)
{
    const double factors[] = {
        [BF_ZERO] = 0,
        [BF_ONE] = 255,
        [BF_DC] = other[i],
        [BF_MDC] = 255 - other[i],
        [BF_SA] = source[3],
        [BF_MSA] = 255 - source[3],
        [BF_DA] = stored[3],
        [BF_MDA] = 255 - stored[3],
        [BF_MIN_SA_MDA] = fmin(source[3], 255 - stored[3]),
        [BF_CA] = constant[3],
        [BF_MCA] = 255 - constant[3],
        [BF_CC] = constant[i],
        [BF_MCC] = 255 - constant[i],
    };

    if (factor == BF_MIN || factor == BF_MAX)
        return factor == BF_MIN ? fmin(own[i], other[i]) : fmax(own[i], other[i]);
    if (factor == BF_MIN_SA_MDA && i == 3)
        return factors[factor];
    return own[i] * factors[factor] / 255;
}

static double largest_error(int source_factor, int stored_factor, double coverage)
{
    uint32_t sources[COUNT], before[COUNT];
    double worst = 0;

    for (int i = 0; i < COUNT; i++) {
        sources[i] = i < 4 ? -(i & 1U) : random_bits();
        before[i] = i < 4 ? -(i / 2U) : random_bits();
    }
    blendfunction(BF_ONE, BF_ZERO);
    lrectwrite(0, 0, COUNT - 1, 0, before);
    blendfunction(source_factor, stored_factor);
    bgnpoint();
    for (int i = 0; i < COUNT; i++) {
        cpack(sources[i]);
        v2i(((int[]){i, 0}));
    }
    endpoint();

    const uint32_t *after = window_pixels();
    for (int n = 0; n < COUNT; n++) {
        double source[4], stored[4];
        for (int i = 0; i < 4; i++) {
            source[i] = channel(sources[n], i) * (i == 3 ? coverage : 1);
            stored[i] = channel(before[n], i);
        }
        for (int i = 0; i < 4; i++) {
            double sum = term(source_factor, source, stored, source, stored, i) +
                         term(stored_factor, stored, source, source, stored, i);
            worst = fmax(worst, fabs(channel(after[n], i) - fmin(sum, 255)));
        }
    }
    return worst;
}

LOOP_TEST(every_pair_of_factors_is_within_one_level_and_exact_for_zero_and_one, 2)
{
    const bool is_smooth = _i;

    seed_random(_i);
    open_rgb_window(COUNT, 1);
    blendcolor(0.2F, 0.4F, 1, 0.8F);
    pntsmooth(is_smooth ? SMP_ON : SMP_OFF);
    for (int source = BF_ZERO; source <= BF_MAX; source++)
        for (int stored = BF_ZERO; stored <= BF_MCC; stored++) {
            if (stored == BF_MIN_SA_MDA)
                continue;
            double error = largest_error(source, stored, is_smooth ? M_PI / 4 : 1);
            bool is_exact = !is_smooth && source <= BF_ONE && stored <= BF_ONE;
            ck_assert_msg(is_exact ? error == 0 : error < 1, "factors %d and %d are out by %g",
                          source, stored, error);
        }
    assert_error(IRISGL_NO_ERROR);
}

/* The source is the column and the stored level is the row, both inverted in blue. */
TEST(mixing_by_alpha_rounds_to_the_nearest_level_for_every_source_stored_level_and_alpha)
{
    static uint32_t sources[COUNT * COUNT], before[COUNT * COUNT];
    double worst = 0;

    open_rgb_window(COUNT, COUNT);
    for (uint32_t alpha = 0; alpha < COUNT; alpha++) {
        for (uint32_t i = 0; i < COUNT * COUNT; i++) {
            sources[i] = (i % COUNT * 0x010101 ^ 0xff0000) | alpha << 24;
            before[i] = i / COUNT * 0x01010101 ^ 0xff0000;
        }
        blendfunction(BF_ONE, BF_ZERO);
        lrectwrite(0, 0, COUNT - 1, COUNT - 1, before);
        blendfunction(BF_SA, BF_MSA);
        lrectwrite(0, 0, COUNT - 1, COUNT - 1, sources);

        const uint32_t *after = window_pixels();
        for (int n = 0; n < COUNT * COUNT; n++)
            for (int i = 0; i < 4; i++) {
                const int sum = channel(sources[n], i) * (int)alpha +
                                channel(before[n], i) * (255 - (int)alpha);
                const double error = fabs(channel(after[n], i) - sum / 255.0);
                worst = error > worst ? error : worst;
            }
    }
    ck_assert_double_lt(worst, 0.51);
}

TEST(alpha_of_zero_and_of_one_blend_exactly)
{
    open_rgb_window(COUNT, 2);
    for (uint32_t level = 0; level < COUNT; level++) {
        blendfunction(BF_ONE, BF_ZERO);
        cpack(level * 0x01010101);
        pnt2i(level, 0);
        pnt2i(level, 1);
        blendfunction(BF_SA, BF_MSA);
        cpack(0x00ffffff);
        pnt2i(level, 0);
        cpack(~(level * 0x010101));
        pnt2i(level, 1);
        ck_assert_uint_eq(pixel_at(level, 0), level * 0x01010101);
        ck_assert_uint_eq(pixel_at(level, 1), ~(level * 0x010101));
    }
}

TEST(a_factor_that_is_unknown_or_for_the_source_only_is_refused)
{
    const int refused[][2] = {{-1, 0}, {15, 0}, {0, BF_MIN_SA_MDA}, {0, BF_MIN}, {0, BF_MAX}};

    open_rgb_window(4, 4);
    blendfunction(BF_ONE, BF_ONE);
    for (int i = 0; i < COUNT_OF(refused); i++) {
        assert_refused(blendfunction(refused[i][0], refused[i][1]));
    }
    cpack(0x10);
    pnt2(1, 1);
    pnt2(1, 1);
    ck_assert_uint_eq(pixel_at(1, 1), 0x20);
}

TEST(a_blend_and_a_logicop_each_reset_the_other)
{
    open_rgb_window(4, 4);
    czclear(0x33, 0);
    cpack(0x11);
    logicop(LO_XOR);
    blendfunction(BF_ONE, BF_ONE);
    pnt2(1, 1);
    ck_assert_uint_eq(pixel_at(1, 1), 0x44);
    logicop(LO_XOR);
    pnt2(1, 1);
    ck_assert_uint_eq(pixel_at(1, 1), 0x55);
    logicop(LO_SRC);
    pnt2(1, 1);
    ck_assert_uint_eq(pixel_at(1, 1), 0x11);
}
