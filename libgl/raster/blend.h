/* The arithmetic of coverage and blending. */
#pragma once

#include "raster/color_math.h"

/* Coverage runs from 0 to this. A lane has it twice, once in each half. */
enum { FULL_COVERAGE = 0xffff };

#define COVERAGE_PER_AREA (FULL_COVERAGE + 1.0F)

static ALWAYS_INLINE vuint coverage_from_area(vfloat area)
{
    return low_half_twice((vuint)to_int(vclamp(area * COVERAGE_PER_AREA, 0, FULL_COVERAGE)));
}

static ALWAYS_INLINE vuint ramp_index(vuint index, vuint coverage)
{
    return (index & ~15U) | coverage >> 28;
}

/*
 * Blending works on two channels to a lane, red with blue and green with alpha. Colours have 8
 * bits of fraction, and factors run from 0 to 65535.
 */
struct channel_pairs {
    vuint red_blue, green_alpha;
};

static ALWAYS_INLINE struct channel_pairs split_channels(vuint color)
{
    return (struct channel_pairs){(vuint)((vhalves)color << 8), color & 0xff00ff00};
}

static ALWAYS_INLINE vuint sum_channels(struct channel_pairs a, struct channel_pairs b)
{
    const vuint half = splat_uint(0x00800080);
    vuint red_blue = add_pairs(a.red_blue + half, b.red_blue);
    vuint green_alpha = add_pairs(a.green_alpha + half, b.green_alpha);

    return join_channels((vhalves)red_blue, (vhalves)green_alpha);
}

static ALWAYS_INLINE struct channel_pairs scale_channels(struct channel_pairs color, vuint factor)
{
    return (struct channel_pairs){multiply_pairs(color.red_blue, factor),
                                  multiply_pairs(color.green_alpha, factor)};
}

static ALWAYS_INLINE vuint alpha_factor(vuint color)
{
    return top_byte_throughout(color);
}

/*
 * The two factors of BF_SA with BF_MSA add up to 1, so one product for each channel will do: that
 * of its change and a weight from 0 to 32767. No channel can leave its range.
 */
static ALWAYS_INLINE vuint moved_towards(vuint stored, vhalves red_blue, vhalves green_alpha,
                                         vuint weight)
{
    const vuint low = scale_pairs((vuint)(red_blue - red_and_blue(stored)), weight);
    const vuint high = scale_pairs((vuint)(green_alpha - green_and_alpha(stored)), weight);

    return (vuint)((vhalves)stored + (vhalves)low + ((vhalves)high << 8));
}

static ALWAYS_INLINE vuint alpha_weight(vuint color)
{
    return (vuint)((vhalves)alpha_factor(color) >> 1);
}

static ALWAYS_INLINE vuint mix_by_alpha(vuint stored, vuint color, vint live)
{
    return moved_towards(stored, red_and_blue(color), green_and_alpha(color),
                         alpha_weight(color) & (vuint)live);
}

/*
 * Coverage multiplies the source's alpha, which so becomes the weight. If `opaque` is all ones,
 * alpha stays as it is and the weight is coverage alone.
 */
static ALWAYS_INLINE vuint mix_with_coverage(vuint stored, vuint color, vuint coverage,
                                             uint32_t opaque)
{
    const vuint weight = multiply_pairs(alpha_weight(color | opaque), coverage);
    const vuint alpha = scale_pairs(splat_uint(0x00ff0000 & ~opaque), weight);

    return moved_towards(stored, red_and_blue(color),
                         green_and_alpha(color & (~ALPHA_BITS | opaque)) + (vhalves)alpha, weight);
}
