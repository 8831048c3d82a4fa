/* Kernel: chooses a texture's filters and levels, and enhances what is magnified. */
#include "raster/sampler.h"
#include "raster/texel_filters.h"
#include "support/numbers.h"

/* A run of wrapped coordinates. */
struct places {
    const struct texture *texture;
    int count;
    vfloat at[RUN_LENGTH][3];
    vint levels[RUN_LENGTH];
};

/* In place of a level's number: each lane has its own, in `levels`. */
enum { OWN_LEVELS = -1 };

static ALWAYS_INLINE void filter_bilinearly(const struct places *places, int number, vuint *colors)
{
    const struct texture *texture = places->texture;
    const struct level common = level_of(texture, max_int(number, 0));
    const uint32_t *texels = texture->texels;
    const bool clamps[2] = {texture->clamps[0], texture->clamps[1]};
    const int count = places->count;
    struct taps taps[RUN_LENGTH];
    struct texel_square squares[RUN_LENGTH];

    for (int i = 0; i < count; i++) {
        const struct level level =
            number == OWN_LEVELS ? levels_of(texture, places->levels[i]) : common;
        find_taps(&taps[i], level.offset, level.size[0],
                  neighbours_of(places->at[i][0], level.size[0], clamps[0]),
                  neighbours_of(places->at[i][1], level.size[1], clamps[1]));
    }
    for (int i = 0; i < count; i++)
        fetch_square(&squares[i], texels, &taps[i]);
    for (int i = 0; i < count; i++)
        colors[i] = mix_square(&squares[i], &taps[i]);
}

static void filter_run(const struct places *places, enum texel_filter filter, int number,
                       vuint *colors)
{
    const struct texture *texture = places->texture;

    if (filter == TEXELS_LINEAR && !uses_r(texture)) {
        filter_bilinearly(places, number, colors);
        return;
    }
    for (int i = 0; i < places->count; i++) {
        const struct place place = {texture, places->at[i]};
        const struct level level = number == OWN_LEVELS ? levels_of(texture, places->levels[i])
                                                        : level_of(texture, number);
        colors[i] = filter == TEXELS_NEAREST  ? nearest(&place, &level)
                    : filter == TEXELS_LINEAR ? linear_with_r(&place, &level)
                                              : cubic(&place, &level);
    }
}

static void minify(struct places *places, const vfloat *halvings, vuint *colors)
{
    const struct filter *filter = &places->texture->minify;
    const float last = (float)(places->texture->level_count - 1);
    const int count = places->count, rounding = filter->levels == LEVEL_NEAREST ? 127 : 0;
    vint shares[RUN_LENGTH], any_share = {0};
    vuint others[RUN_LENGTH];

    if (filter->levels == LEVEL_BASE) {
        filter_run(places, filter->texels, 0, colors);
        return;
    }
    for (int i = 0; i < count; i++) {
        const vint fixed = to_int(vclamp(halvings[i], 0, last) * 256.0F + 0.5F);
        places->levels[i] = (fixed + rounding) >> 8;
        shares[i] = fixed & 255;
        any_share |= shares[i];
    }
    filter_run(places, filter->texels, OWN_LEVELS, colors);
    if (filter->levels == LEVEL_NEAREST || !mask_bits(WHERE(any_share != 0)))
        return;
    for (int i = 0; i < count; i++)
        places->levels[i] += (shares[i] + 255) >> 8;
    filter_run(places, filter->texels, OWN_LEVELS, others);
    for (int i = 0; i < count; i++)
        colors[i] = mix_colors(colors[i], others[i], shares[i]);
}

/* Without control points, the weight grows by `slope` with each doubling. */
static vfloat control_weight(const struct control_curve *curve, vfloat halvings, float slope)
{
    const vfloat doublings = vclamp(-halvings, 0, 32);
    vfloat weight = curve->count ? splat_float(curve->points[0].weight) : doublings * slope;

    for (int i = 1; i < curve->count; i++) {
        const struct control_point *from = &curve->points[i - 1], *to = &curve->points[i];
        weight += (to->weight - from->weight) *
                  vclamp((doublings - from->doublings) / (to->doublings - from->doublings), 0, 1);
    }
    return vmin(weight, splat_float(curve->largest_weight));
}

static vuint sharpened(const struct texture *texture, vuint base, vuint blurred, vfloat halvings)
{
    vfloat weight = control_weight(&texture->control, halvings, 1);
    vuint color = {0};

    for (int channel = 0; channel < 4; channel++) {
        vfloat value = channel_value(base, channel);
        color |= channel_bits(value + weight * (value - channel_value(blurred, channel)), channel);
    }
    return color;
}

/* A detail texture holds differences, with 128 for none. It always repeats. */
static vuint detailed(const struct sampling *sampling, const vfloat at[2], vuint base,
                      vfloat halvings, bool modulates)
{
    const struct texture *texture = sampling->texture, *detail = sampling->detail;
    struct level level = level_of(detail, 0);
    struct neighbours around[2];

    for (int axis = 0; axis < 2; axis++) {
        float repeats = (float)inner_size(texture, axis) / detail->detail_span[axis];
        around[axis] = neighbours_of(wrapped(at[axis] * repeats, false), level.size[axis], false);
    }
    vuint texel = bilinear(detail->texels, level.offset, level.size[0], around[0], around[1]);
    float doublings_to_full = log2f((float)detail->sizes[0][0] / detail->detail_span[0]);
    vfloat weight =
        control_weight(&texture->control, halvings, 1 / max_float(doublings_to_full, 1));
    vuint color = {0};

    for (int channel = 0; channel < 4; channel++) {
        vfloat value = channel_value(base, channel);
        vfloat change = weight * (channel_value(texel, channel) - 128.0F);
        color |= channel_bits(value + (modulates ? change * value / 255.0F : change), channel);
    }
    return texture->components % 2 ? color | ALPHA_BITS : color;
}

static void magnify(const struct sampling *sampling, const struct places *places,
                    const struct filter *filter, vuint *colors)
{
    const struct texture *texture = places->texture;
    const int count = places->count;

    filter_run(places, filter->texels, 0, colors);
    if (filter->enhancement == ENHANCE_SHARPEN) {
        vuint blurred[RUN_LENGTH];

        filter_run(places, TEXELS_LINEAR, min_int(1, texture->level_count - 1), blurred);
        for (int i = 0; i < count; i++)
            colors[i] = sharpened(texture, colors[i], blurred[i], sampling->halvings[i]);
    } else if (filter->enhancement != ENHANCE_NOTHING && sampling->detail) {
        for (int i = 0; i < count; i++)
            colors[i] = detailed(sampling, sampling->at[i], colors[i], sampling->halvings[i],
                                 filter->enhancement == ENHANCE_MODULATE_DETAIL);
    }
}

/* It stops just short of the far border, which the nearest filter must not reach. */
static ALWAYS_INLINE vfloat within_border(vfloat coordinate, float inner)
{
    return (vmin(coordinate * inner, splat_float(inner - 0x1p-8F)) + 1.0F) / (inner + 2);
}

static void find_places(struct places *places, const struct sampling *sampling)
{
    const struct texture *texture = sampling->texture;
    const int count = sampling->count;

    places->texture = texture;
    places->count = count;
    for (int axis = 0; axis < (uses_r(texture) ? 3 : 2); axis++) {
        const bool clamps = texture->clamps[axis];

        for (int i = 0; i < count; i++)
            places->at[i][axis] = wrapped(sampling->at[i][axis], clamps);
        if (texture->has_border && (axis < 2 || texture->is_3d))
            for (int i = 0; i < count; i++)
                places->at[i][axis] =
                    within_border(places->at[i][axis], (float)inner_size(texture, axis));
    }
}

void KERNEL(sample_texture)(const struct sampling *sampling, vuint *colors)
{
    const struct texture *texture = sampling->texture;
    struct places places;
    vuint others[RUN_LENGTH];

    find_places(&places, sampling);
    if (!sampling->magnifies) {
        minify(&places, sampling->halvings, colors);
        return;
    }
    magnify(sampling, &places, &texture->magnify_color, colors);
    if (memcmp(&texture->magnify_color, &texture->magnify_alpha, sizeof(struct filter)) != 0) {
        magnify(sampling, &places, &texture->magnify_alpha, others);
        for (int i = 0; i < places.count; i++)
            colors[i] = with_alpha_of(colors[i], others[i]);
    }
    if (sampling->minifies) {
        minify(&places, sampling->halvings, others);
        for (int i = 0; i < places.count; i++)
            colors[i] = select_uint(is_minified(sampling->halvings[i]), others[i], colors[i]);
    }
}
