/* Kernel: every texture filter. */
#include "raster/sampler.h"
#include "support/numbers.h"

/* A texture and wrapped coordinates in it. */
struct place {
    const struct texture *texture;
    vfloat at[3];
};

static ALWAYS_INLINE struct level levels_of(const struct texture *texture, vint numbers)
{
    if (!mask_bits(WHERE(numbers != LANE(numbers, 0))))
        return level_of(texture, LANE(numbers, 0));
    return (struct level){{(vint)gather(texture->sizes[0], numbers),
                           (vint)gather(texture->sizes[1], numbers),
                           (vint)gather(texture->sizes[2], numbers)},
                          (vint)gather(texture->offsets, numbers)};
}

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
static vuint fetch(const struct place *place, vint index)
{
    const struct texture *texture = place->texture;
    vuint texel = gather(texture->texels, index);

    if (texture->shadow_test == SHADOW_NONE)
        return texel;
    vint r = to_int(place->at[2] * 65535.0F + 0.5F), stored = (vint)(texel & 0xffff);
    vint passed = texture->shadow_test == SHADOW_LEQUAL ? WHERE(r <= stored) : WHERE(r >= stored);
    return with_alpha_of((vuint)passed, texel);
}

static vuint nearest(const struct place *place, const struct level *level)
{
    vint row = nearest_index(place, level, 1);

    if (place->texture->is_3d)
        row += nearest_index(place, level, 2) * level->size[1];
    return fetch(place, level->offset + row * level->size[0] + nearest_index(place, level, 0));
}

static vuint linear(const struct place *place, const struct level *level)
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
    if (!texture->is_3d)
        return bilinear(texture->texels, level->offset, width, s, t);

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

static struct cubic_taps cubic_taps_along(const struct place *place, const struct level *level,
                                          int axis)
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

static vuint cubic(const struct place *place, const struct level *level)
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

static ALWAYS_INLINE vuint filtered(const struct place *place, enum texel_filter filter,
                                    struct level level)
{
    return filter == TEXELS_NEAREST  ? nearest(place, &level)
           : filter == TEXELS_LINEAR ? linear(place, &level)
                                     : cubic(place, &level);
}

static vuint minified(const struct place *place, vfloat halvings)
{
    const struct texture *texture = place->texture;
    const struct filter *filter = &texture->minify;
    vint fixed = to_int(vclamp(halvings, 0, (float)(texture->level_count - 1)) * 256.0F + 0.5F);

    if (filter->levels == LEVEL_BASE)
        return filtered(place, filter->texels, level_of(texture, 0));
    if (filter->levels == LEVEL_NEAREST)
        return filtered(place, filter->texels, levels_of(texture, (fixed + 127) >> 8));

    vuint larger = filtered(place, filter->texels, levels_of(texture, fixed >> 8));
    if (!mask_bits(WHERE((fixed & 255) != 0)))
        return larger;
    vuint smaller = filtered(place, filter->texels, levels_of(texture, (fixed + 255) >> 8));
    return mix_colors(larger, smaller, fixed & 255);
}

/* Without control points, the weight grows by `slope` with each doubling. */
static vfloat control_weight(const struct control_curve *curve, vfloat doublings, float slope)
{
    vfloat weight = curve->count ? splat_float(curve->points[0].weight) : doublings * slope;

    for (int i = 1; i < curve->count; i++) {
        const struct control_point *from = &curve->points[i - 1], *to = &curve->points[i];
        weight += (to->weight - from->weight) *
                  vclamp((doublings - from->doublings) / (to->doublings - from->doublings), 0, 1);
    }
    return vmin(weight, splat_float(curve->largest_weight));
}

static vuint sharpened(const struct place *place, vuint base, vfloat doublings)
{
    const struct texture *texture = place->texture;
    vuint blurred =
        filtered(place, TEXELS_LINEAR, level_of(texture, min_int(1, texture->level_count - 1)));
    vfloat weight = control_weight(&texture->control, doublings, 1);
    vuint color = {0};

    for (int channel = 0; channel < 4; channel++) {
        vfloat value = channel_value(base, channel);
        color |= channel_bits(value + weight * (value - channel_value(blurred, channel)), channel);
    }
    return color;
}

/* A detail texture holds differences, with 128 for none. It always repeats. */
static vuint detailed(const struct sampling *sampling, vuint base, vfloat doublings, bool modulates)
{
    const struct texture *texture = sampling->texture, *detail = sampling->detail;
    struct level level = level_of(detail, 0);
    struct neighbours around[2];

    for (int axis = 0; axis < 2; axis++) {
        float repeats = (float)inner_size(texture, axis) / detail->detail_span[axis];
        around[axis] =
            neighbours_of(wrapped(sampling->at[axis] * repeats, false), level.size[axis], false);
    }
    vuint texel = bilinear(detail->texels, level.offset, level.size[0], around[0], around[1]);
    float doublings_to_full = log2f((float)detail->sizes[0][0] / detail->detail_span[0]);
    vfloat weight =
        control_weight(&texture->control, doublings, 1 / max_float(doublings_to_full, 1));
    vuint color = {0};

    for (int channel = 0; channel < 4; channel++) {
        vfloat value = channel_value(base, channel);
        vfloat change = weight * (channel_value(texel, channel) - 128.0F);
        color |= channel_bits(value + (modulates ? change * value / 255.0F : change), channel);
    }
    return texture->components % 2 ? color | ALPHA_BITS : color;
}

static vuint magnified(const struct sampling *sampling, const struct place *place,
                       const struct filter *filter)
{
    vuint base = filtered(place, filter->texels, level_of(place->texture, 0));
    vfloat doublings = vclamp(-sampling->halvings, 0, 32);

    if (filter->enhancement == ENHANCE_SHARPEN)
        return sharpened(place, base, doublings);
    if (filter->enhancement != ENHANCE_NOTHING && sampling->detail)
        return detailed(sampling, base, doublings, filter->enhancement == ENHANCE_MODULATE_DETAIL);
    return base;
}

/* It stops just short of the far border, which the nearest filter must not reach. */
static void move_within_border(struct place *place)
{
    const struct texture *texture = place->texture;

    for (int axis = 0; axis < (texture->is_3d ? 3 : 2); axis++) {
        float inner = (float)inner_size(texture, axis);
        vfloat texels = vmin(place->at[axis] * inner, splat_float(inner - 0x1p-8F));
        place->at[axis] = (texels + 1.0F) / (inner + 2);
    }
}

vuint KERNEL(sample_texture)(const struct sampling *sampling)
{
    const struct texture *texture = sampling->texture;
    struct place place = {texture,
                          {wrapped(sampling->at[0], texture->clamps[0]),
                           wrapped(sampling->at[1], texture->clamps[1]),
                           wrapped(sampling->at[2], texture->clamps[2])}};
    /* The margin makes a texture that is drawn at its own size count as magnified. */
    vint is_minified = WHERE(sampling->halvings > 0x1p-10F);
    vuint small = {0}, large = {0};

    if (texture->has_border)
        move_within_border(&place);
    if (mask_bits(sampling->live & is_minified))
        small = minified(&place, sampling->halvings);
    if (mask_bits(sampling->live & ~is_minified)) {
        large = magnified(sampling, &place, &texture->magnify_color);
        if (memcmp(&texture->magnify_color, &texture->magnify_alpha, sizeof(struct filter)) != 0)
            large = with_alpha_of(large, magnified(sampling, &place, &texture->magnify_alpha));
    }
    return select_uint(is_minified, small, large);
}
