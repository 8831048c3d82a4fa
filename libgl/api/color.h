/* Setting the current colour. It happens for every vertex, so it is inline. */
#pragma once

#include "api/draw.h"

/* Report a call that belongs to the other colour mode. */
void irisgl_needs_rgb_mode(void) __attribute__((cold));
void irisgl_needs_index_mode(void) __attribute__((cold));

/* The palette entry that mapcolor's index refers to, in the current draw mode; -1 if none. */
int irisgl_map_entry(const struct context *gl, int index);

static inline void irisgl_color_packed(struct context *gl, uint32_t color)
{
    if (draws_rgb(gl))
        irisgl_set_color(gl, color);
    else
        irisgl_needs_rgb_mode();
}

/* Takes the low 8 bits of each. */
static inline uint32_t pack_bytes(int red, int green, int blue, int alpha)
{
    return (uint32_t)(red & 255) | (uint32_t)(green & 255) << 8 | (uint32_t)(blue & 255) << 16 |
           (uint32_t)(alpha & 255) << 24;
}

static inline uint32_t pack_clamped(int red, int green, int blue, int alpha)
{
    return pack_bytes(clamp_int(red, 0, 255), clamp_int(green, 0, 255), clamp_int(blue, 0, 255),
                      clamp_int(alpha, 0, 255));
}

#ifdef __SSE2__
#include <emmintrin.h>

static inline uint32_t pack_floats(float red, float green, float blue, float alpha)
{
    /* NaN survives the minimum and becomes the most negative integer, which packs to 0. */
    __m128 scaled = _mm_min_ps(_mm_set1_ps(1), _mm_setr_ps(red, green, blue, alpha)) * 255 + 0.5F;
    __m128i words = _mm_packs_epi32(_mm_cvttps_epi32(scaled), _mm_setzero_si128());

    return (uint32_t)_mm_cvtsi128_si32(_mm_packus_epi16(words, words));
}
#else
static inline int byte_from_float(float value)
{
    return (int)(clamp_float(value, 0, 1) * 255 + 0.5F);
}

static inline uint32_t pack_floats(float red, float green, float blue, float alpha)
{
    return pack_bytes(byte_from_float(red), byte_from_float(green), byte_from_float(blue),
                      byte_from_float(alpha));
}
#endif

static inline void irisgl_color_floats(struct context *gl, float red, float green, float blue,
                                       float alpha)
{
    irisgl_color_packed(gl, pack_floats(red, green, blue, alpha));
}

/* In the form that FIXED_INDEX takes. */
static inline void irisgl_color_given_index(struct context *gl, uint32_t index)
{
    if (draws_rgb(gl))
        irisgl_needs_index_mode();
    else
        gl->pipeline.current.color = index;
}

static inline void irisgl_color_index(struct context *gl, int index)
{
    irisgl_color_given_index(gl, (uint16_t)index);
}

static inline void irisgl_color_fractional_index(struct context *gl, float index)
{
    const uint32_t fixed =
        (uint32_t)(clamp_float(index, 0, MAP_SIZE - 1) * (1 << INDEX_FRACTION_BITS) + 0.5F);

    irisgl_color_given_index(gl, fixed >> INDEX_FRACTION_BITS | fixed << GIVEN_FRACTION_AT);
}

static inline void unpack_rgb(uint32_t color, short *red, short *green, short *blue)
{
    *red = (short)(color & 255);
    *green = (short)(color >> 8 & 255);
    *blue = (short)(color >> 16 & 255);
}
