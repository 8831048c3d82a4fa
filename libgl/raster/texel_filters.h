/* The filters that work within one level of a texture. */
#pragma once

#include "raster/color_math.h"
#include "raster/texture.h"

struct level {
    vint size[3];
    vint offset;
};

static ALWAYS_INLINE struct level level_of(const struct texture *texture, int number)
{
    return (struct level){{splat_int((int32_t)texture->sizes[0][number]),
                           splat_int((int32_t)texture->sizes[1][number]),
                           splat_int((int32_t)texture->sizes[2][number])},
                          splat_int((int32_t)texture->offsets[number])};
}

static ALWAYS_INLINE struct level levels_of(const struct texture *texture, vint numbers)
{
    if (!mask_bits(WHERE(numbers != LANE(numbers, 0))))
        return level_of(texture, LANE(numbers, 0));
    return (struct level){{(vint)gather(texture->sizes[0], numbers),
                           (vint)gather(texture->sizes[1], numbers),
                           (vint)gather(texture->sizes[2], numbers)},
                          (vint)gather(texture->offsets, numbers)};
}

/* The texels on either side of a wrapped coordinate, and the share of the second in 256ths. */
struct neighbours {
    vint low, high, weight;
};

/* How far an index that is one past an edge must move. */
static ALWAYS_INLINE vint wrapping_step(vint size, bool clamps)
{
    return clamps ? splat_int(1) : size;
}

static ALWAYS_INLINE struct neighbours neighbours_of(vfloat coordinate, vint size, bool clamps)
{
    vint fixed = to_int(coordinate * to_float(size << 8) + 128.5F);
    vint high = fixed >> 8, step = wrapping_step(size, clamps);

    return (struct neighbours){high - 1 + (WHERE(high == 0) & step),
                               high - (WHERE(high == size) & step), fixed & 255};
}

/* Bilinear filtering has three steps, so that a run can take each in a pass of its own. */
struct taps {
    vint below, above; /* the indices of the two texels on the left */
    vint step;         /* from those to the ones on the right */
    vint across, up;   /* weights */
};

struct texel_square {
    vuint below[2], above[2];
};

/* `first` is the index of the level's, or the slice's, first texel. */
static ALWAYS_INLINE void find_taps(struct taps *taps, vint first, vint width, struct neighbours s,
                                    struct neighbours t)
{
    taps->below = first + t.low * width + s.low;
    taps->above = first + t.high * width + s.low;
    taps->step = s.high - s.low;
    taps->across = s.weight;
    taps->up = t.weight;
}

static ALWAYS_INLINE void fetch_square(struct texel_square *square, const uint32_t *texels,
                                       const struct taps *taps)
{
    square->below[0] = gather_with_next(texels, taps->below, &square->below[1]);
    square->above[0] = gather_with_next(texels, taps->above, &square->above[1]);
    if (UNLIKELY(mask_bits(WHERE(taps->step != 1)))) {
        square->below[1] = gather(texels, taps->below + taps->step);
        square->above[1] = gather(texels, taps->above + taps->step);
    }
}

static ALWAYS_INLINE vuint mix_square(const struct texel_square *square, const struct taps *taps)
{
    return mix_colors(mix_colors(square->below[0], square->below[1], taps->across),
                      mix_colors(square->above[0], square->above[1], taps->across), taps->up);
}

static ALWAYS_INLINE vuint bilinear(const uint32_t *texels, vint first, vint width,
                                    struct neighbours s, struct neighbours t)
{
    struct taps taps;
    struct texel_square square;

    find_taps(&taps, first, width, s, t);
    fetch_square(&square, texels, &taps);
    return mix_square(&square, &taps);
}

/* A texture and wrapped coordinates in it. There is a third only if it uses_r. */
struct place {
    const struct texture *texture;
    const vfloat *at;
};

/* Pixel centres often lie exactly between two texels. The bias keeps rounding from choosing. */
static ALWAYS_INLINE vint nearest_index(const struct place *place, const struct level *level,
                                        int axis)
{
    vint size = level->size[axis];
    vint index = to_int(place->at[axis] * to_float(size) + 0x1p-9F);

    return index - (WHERE(index == size) & wrapping_step(size, place->texture->clamps[axis]));
}

static ALWAYS_INLINE struct neighbours neighbours_along(const struct place *place,
                                                        const struct level *level, int axis)
{
    return neighbours_of(place->at[axis], level->size[axis], place->texture->clamps[axis]);
}

/* With a shadow test, a texel is white where r passes it, and black elsewhere. */
static inline vuint fetch(const struct place *place, vint index)
{
    const struct texture *texture = place->texture;
    vuint texel = gather(texture->texels, index);

    if (texture->shadow_test == SHADOW_NONE)
        return texel;
    vint r = to_int(place->at[2] * 65535.0F + 0.5F), stored = (vint)(texel & 0xffff);
    vint passed = texture->shadow_test == SHADOW_LEQUAL ? WHERE(r <= stored) : WHERE(r >= stored);
    return with_alpha_of((vuint)passed, texel);
}

static inline vuint nearest(const struct place *place, const struct level *level)
{
    vint row = nearest_index(place, level, 1);

    if (place->texture->is_3d)
        row += nearest_index(place, level, 2) * level->size[1];
    return fetch(place, level->offset + row * level->size[0] + nearest_index(place, level, 0));
}

/* For a texture that uses_r. */
static inline vuint linear_with_r(const struct place *place, const struct level *level)
{
    const struct texture *texture = place->texture;
    struct neighbours s = neighbours_along(place, level, 0), t = neighbours_along(place, level, 1);
    vint width = level->size[0];

    if (texture->shadow_test != SHADOW_NONE) {
        vint below = level->offset + t.low * width, above = level->offset + t.high * width;
        return mix_colors(
            mix_colors(fetch(place, below + s.low), fetch(place, below + s.high), s.weight),
            mix_colors(fetch(place, above + s.low), fetch(place, above + s.high), s.weight),
            t.weight);
    }

    struct neighbours r = neighbours_along(place, level, 2);
    vint slice = width * level->size[1];
    return mix_colors(bilinear(texture->texels, level->offset + r.low * slice, width, s, t),
                      bilinear(texture->texels, level->offset + r.high * slice, width, s, t),
                      r.weight);
}

struct cubic_taps {
    vint indices[4];
    vfloat weights[4];
};

static inline struct cubic_taps cubic_taps_along(const struct place *place,
                                                 const struct level *level, int axis)
{
    const float b = place->texture->cubic[0], c = place->texture->cubic[1];
    struct neighbours inner = neighbours_along(place, level, axis);
    vint size = level->size[axis], step = wrapping_step(size, place->texture->clamps[axis]);
    struct cubic_taps taps = {.indices = {inner.low - 1 + (WHERE(inner.low == 0) & step), inner.low,
                                          inner.high,
                                          inner.high + 1 - (WHERE(inner.high == size - 1) & step)}};
    vfloat fraction = to_float(inner.weight) * 0x1p-8F;

    for (int side = 0; side < 2; side++) {
        vfloat x = side ? 1.0F - fraction : fraction, far = x + 1.0F;
        taps.weights[1 + side] = ((2 - 1.5F * b - c) * x + (2 * b + c - 3)) * x * x + (1 - b / 3);
        taps.weights[3 * side] =
            (((-b / 6 - c) * far + (b + 5 * c)) * far - (2 * b + 8 * c)) * far +
            (b * 4 / 3 + 4 * c);
    }
    return taps;
}

static inline vuint cubic(const struct place *place, const struct level *level)
{
    struct cubic_taps s = cubic_taps_along(place, level, 0), t = cubic_taps_along(place, level, 1);
    vfloat sums[4] = {0};
    vuint color = {0};

    for (int row = 0; row < 4; row++)
        for (int column = 0; column < 4; column++) {
            vuint texel =
                fetch(place, level->offset + t.indices[row] * level->size[0] + s.indices[column]);
            for (int channel = 0; channel < 4; channel++)
                sums[channel] +=
                    channel_value(texel, channel) * (s.weights[column] * t.weights[row]);
        }
    for (int channel = 0; channel < 4; channel++)
        color |= channel_bits(sums[channel], channel);
    return color;
}
