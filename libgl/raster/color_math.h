/* Arithmetic on vectors of 0xAABBGGRR colours, two channels at a time in 16 bits each. */
#pragma once

#include "support/vector_pairs.h"

#define ALPHA_BITS 0xff000000U

static ALWAYS_INLINE vhalves red_and_blue(vuint color)
{
    return (vhalves)color & 255;
}

static ALWAYS_INLINE vhalves green_and_alpha(vuint color)
{
    return (vhalves)color >> 8;
}

/* From channels with 8 bits of fraction. */
static ALWAYS_INLINE vuint join_channels(vhalves red_blue, vhalves green_alpha)
{
    return (vuint)(red_blue >> 8 | (green_alpha & 0xff00));
}

/* `weight` is the share of b, in 256ths. */
static ALWAYS_INLINE vuint mix_colors(vuint a, vuint b, vint weight)
{
    vhalves of_b = (vhalves)(weight | weight << 16), of_a = 256 - of_b;

    return join_channels(red_and_blue(a) * of_a + red_and_blue(b) * of_b + 128,
                         green_and_alpha(a) * of_a + green_and_alpha(b) * of_b + 128);
}

/* The high byte is value / 255, rounded. */
static ALWAYS_INLINE vhalves over_255(vhalves value)
{
    value += 128;
    return value + (value >> 8);
}

static ALWAYS_INLINE vuint multiply_colors(vuint a, vuint b)
{
    return join_channels(over_255(red_and_blue(a) * red_and_blue(b)),
                         over_255(green_and_alpha(a) * green_and_alpha(b)));
}

/* Each channel of `shares` is the share of b in that channel, in 255ths. */
static ALWAYS_INLINE vuint mix_by_channel(vuint a, vuint b, vuint shares)
{
    return join_channels(
        over_255(red_and_blue(a) * red_and_blue(~shares) + red_and_blue(b) * red_and_blue(shares)),
        over_255(green_and_alpha(a) * green_and_alpha(~shares) +
                 green_and_alpha(b) * green_and_alpha(shares)));
}

/* The lowest byte in red, green and blue, with no alpha. */
static ALWAYS_INLINE vuint grey(vuint value)
{
    value &= 255;
    return value | value << 8 | value << 16;
}

static ALWAYS_INLINE vuint with_alpha_of(vuint color, vuint other)
{
    return (color & ~ALPHA_BITS) | (other & ALPHA_BITS);
}

static ALWAYS_INLINE vfloat channel_value(vuint color, int channel)
{
    return to_float((vint)(color >> 8 * channel & 255));
}

/* Rounded, clamped and shifted into place. */
static ALWAYS_INLINE vuint channel_bits(vfloat value, int channel)
{
    return (vuint)to_int(vclamp(value + 0.5F, 0, 255)) << 8 * channel;
}
