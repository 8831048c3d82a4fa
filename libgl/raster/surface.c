/* Kernel: colours fragments by the texture, its look-up table and environment, and the fog. */
#include "raster/color_math.h"
#include "raster/sampler.h"
#include <gl/gl.h>

static ALWAYS_INLINE void find_scales(struct sampling *sampling, const struct readings *readings)
{
    vint minified = {0}, magnified = {0};

    for (int i = 0; i < readings->count; i++) {
        sampling->halvings[i] = vlog2(readings->squared_sides[i]) * 0.5F;
        minified |= readings->live[i] & is_minified(sampling->halvings[i]);
        magnified |= readings->live[i] & ~is_minified(sampling->halvings[i]);
    }
    sampling->minifies = mask_bits(minified);
    sampling->magnifies = mask_bits(magnified);
}

/* The edge of the whole image belongs to the last tile. */
static vint is_in_tile(const struct texture *texture, const vfloat at[2])
{
    const float *tile = texture->tile;
    vfloat u = wrapped(at[0], texture->clamps[0]), v = wrapped(at[1], texture->clamps[1]);

    return WHERE(u >= tile[0]) & WHERE(u < (tile[2] < 1 ? tile[2] : 2)) & WHERE(v >= tile[1]) &
           WHERE(v < (tile[3] < 1 ? tile[3] : 2));
}

static ALWAYS_INLINE void find_texels(const struct texturing *texturing, struct readings *readings,
                                      vuint *texels)
{
    const struct texture *texture = texturing->texture;
    struct sampling sampling;

    sampling.texture = texture;
    sampling.detail = texturing->detail;
    sampling.count = readings->count;
    sampling.minifies = false;
    sampling.magnifies = true;
    sampling.at = readings->at;
    if (texture->is_tiled)
        for (int i = 0; i < readings->count; i++)
            readings->live[i] &= is_in_tile(texture, readings->at[i]);
    if (texture->needs_scale)
        find_scales(&sampling, readings);
    KERNEL(sample_texture)(&sampling, texels);
}

/* A texture's output on its way to the environment. */
struct texel {
    vuint color;
    int components;
};

static struct texel selected(struct texel texel, int selection)
{
    const int token_step = TV_I_GETS_G - TV_I_GETS_R;
    vuint color = texel.color;

    if (selection == TV_IA_GETS_RG)
        return (struct texel){with_alpha_of(grey(color), color << 16), 2};
    if (selection == TV_IA_GETS_BA)
        return (struct texel){with_alpha_of(grey(color >> 16), color), 2};
    int channel = selection == TV_I_GETS_I ? 0 : (selection - TV_I_GETS_R) / token_step;
    return (struct texel){grey(color >> 8 * channel) | ALPHA_BITS, 1};
}

/* A table serves the textures whose components can each find their own column in it. */
static struct texel looked_up(struct texel texel, const struct lookup_table *table)
{
    bool has_alpha = texel.components % 2 == 0;
    /* Without an alpha, the intensity or blue looks up the table's. */
    vuint keys = has_alpha ? texel.color : with_alpha_of(texel.color, texel.color << 8);
    vuint color = {0};

    if (texel.components > table->components || (has_alpha && table->components % 2))
        return texel;
    for (int shift = 0; shift < 32; shift += 8)
        color |= gather(table->entries, (vint)(keys >> shift & 255)) & 255U << shift;
    return (struct texel){color, table->components};
}

/* TV_SHADOW, where the texture's filter has not already compared r. */
static vuint lit_or_shadowed(vuint texel, vfloat r)
{
    vint is_lit = WHERE(to_int(vclamp(r, 0, 1) * 255.0F + 0.5F) <= (vint)(texel & 255));

    return with_alpha_of((vuint)is_lit, texel);
}

static ALWAYS_INLINE vuint combined(const struct environment *environment, vuint color,
                                    struct texel texel)
{
    switch (environment->function) {
    case TV_BLEND:
        return with_alpha_of(mix_by_channel(color, splat_uint(environment->color), texel.color),
                             multiply_colors(color, texel.color));
    case TV_DECAL:
        return mix_by_channel(color, texel.color, grey(texel.color >> 24));
    case TV_ALPHA:
        return multiply_colors(color, (texel.components == 1 ? texel.color << 24 : texel.color) |
                                          ~ALPHA_BITS);
    default:
        return multiply_colors(color, texel.color);
    }
}

static void apply_texture(const struct texturing *texturing, struct readings *readings)
{
    const struct environment environment = texturing->environment;
    const struct texture *texture = texturing->texture;
    vuint texels[RUN_LENGTH];

    find_texels(texturing, readings, texels);
    for (int i = 0, count = readings->count; i < count; i++) {
        struct texel texel = {texels[i], texture->components};
        if (environment.selection)
            texel = selected(texel, environment.selection);
        if (texturing->table)
            texel = looked_up(texel, texturing->table);
        if (environment.function == TV_SHADOW && texture->shadow_test == SHADOW_NONE)
            texel.color = lit_or_shadowed(texel.color, readings->at[i][2]);
        readings->colors[i] = combined(&environment, readings->colors[i], texel);
    }
}

static void apply_fog(struct fog fog, struct readings *readings)
{
    for (int i = 0, count = readings->count; i < count; i++) {
        const vuint color = readings->colors[i];
        const vfloat share = fog.is_per_pixel ? fog_share(&fog, vabs(readings->fog[i]))
                                              : vclamp(readings->fog[i], 0, 1);

        readings->colors[i] = with_alpha_of(
            mix_colors(color, splat_uint(fog.color), to_int(share * 256.0F + 0.5F)), color);
    }
}

void KERNEL(color_readings)(const struct raster_state *state, struct readings *readings)
{
    if (state->texturing.texture)
        apply_texture(&state->texturing, readings);
    if (state->fog.law != FOG_OFF)
        apply_fog(state->fog, readings);
}
