/* Kernel: colours fragments by the texture, its look-up table and environment, and the fog. */
#include "raster/coverage.h"
#include "raster/sampler.h"
#include <gl/gl.h>

struct offsets {
    vfloat x, y;
};

static ALWAYS_INLINE vfloat value_at(const struct surface *surface, enum surface_value which,
                                     struct offsets offsets)
{
    return surface->value[which] + surface->dy[which] * offsets.y + surface->dx[which] * offsets.x;
}

/* From the longer of a pixel's two sides, as seen in the texture. */
static vfloat halvings_at(const struct surface *surface, const struct sampling *sampling,
                          vfloat over_q)
{
    vfloat across = {0}, up = {0};

    for (int axis = 0; axis < (sampling->texture->is_3d ? 3 : 2); axis++) {
        vfloat scale = over_q * (float)inner_size(sampling->texture, axis);
        vfloat dx = (surface->dx[axis] - sampling->at[axis] * surface->dx[SURFACE_Q]) * scale;
        vfloat dy = (surface->dy[axis] - sampling->at[axis] * surface->dy[SURFACE_Q]) * scale;
        across += dx * dx;
        up += dy * dy;
    }
    return vlog2(vclamp(vmax(across, up), 1e-20F, 1e20F)) * 0.5F;
}

static bool is_plain_bilinear(const struct texture *texture)
{
    return !texture->needs_scale && texture->minify.texels == TEXELS_LINEAR && !texture->is_3d &&
           texture->shadow_test == SHADOW_NONE && !texture->has_border;
}

static ALWAYS_INLINE vuint texel_at(const struct texturing *texturing,
                                    const struct surface *surface, struct offsets offsets,
                                    vint *live)
{
    const struct texture *texture = texturing->texture;
    vfloat over_q = 1.0F / value_at(surface, SURFACE_Q, offsets);
    vfloat s = value_at(surface, SURFACE_S, offsets) * over_q;
    vfloat t = value_at(surface, SURFACE_T, offsets) * over_q;

    if (texture->is_tiled) {
        const float *tile = texture->tile;
        vfloat u = wrapped(s, texture->clamps[0]), v = wrapped(t, texture->clamps[1]);
        /* The edge of the whole image belongs to the last tile. */
        *live &= WHERE(u >= tile[0]) & WHERE(u < (tile[2] < 1 ? tile[2] : 2)) &
                 WHERE(v >= tile[1]) & WHERE(v < (tile[3] < 1 ? tile[3] : 2));
    }
    if (LANES > 1 && is_plain_bilinear(texture))
        return bilinear_2d(texture, level_of(texture, 0), wrapped(s, texture->clamps[0]),
                           wrapped(t, texture->clamps[1]));

    struct sampling sampling = {.texture = texture,
                                .detail = texturing->detail,
                                .at = {s, t, value_at(surface, SURFACE_R, offsets) * over_q},
                                .live = *live};
    if (texture->needs_scale)
        sampling.halvings = halvings_at(surface, &sampling, over_q);
    return KERNEL(sample_texture)(&sampling);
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
static vuint lit_or_shadowed(vuint texel, const struct surface *surface, struct offsets offsets)
{
    vfloat r = value_at(surface, SURFACE_R, offsets) / value_at(surface, SURFACE_Q, offsets);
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

void KERNEL(color_surface_at)(const struct stage *stage, struct fragments *fragments, vfloat x,
                              vfloat y)
{
    const struct texturing *texturing = &stage->state->texturing;
    const struct fog *fog = &stage->state->fog;
    const struct surface *surface = &stage->lane->surface;
    const struct offsets offsets = {x - surface->x, y - surface->y};
    vuint color = fragments->color;

    if (texturing->texture) {
        struct texel texel = {texel_at(texturing, surface, offsets, &fragments->live),
                              texturing->texture->components};
        if (texturing->environment.selection)
            texel = selected(texel, texturing->environment.selection);
        if (texturing->table)
            texel = looked_up(texel, texturing->table);
        if (texturing->environment.function == TV_SHADOW &&
            texturing->texture->shadow_test == SHADOW_NONE)
            texel.color = lit_or_shadowed(texel.color, surface, offsets);
        color = combined(&texturing->environment, color, texel);
    }
    if (fog->law != FOG_OFF) {
        vfloat share =
            value_at(surface, SURFACE_FOG, offsets) / value_at(surface, SURFACE_ONE, offsets);
        share = fog->is_per_pixel ? fog_share(fog, vabs(share)) : vclamp(share, 0, 1);
        color = with_alpha_of(
            mix_colors(color, splat_uint(fog->color), to_int(share * 256.0F + 0.5F)), color);
    }
    fragments->color = color;
}

void KERNEL(color_surface)(const struct stage *stage, struct fragments *fragments)
{
    vfloat x = to_float(count_from(fragments->x)), y = splat_float((float)fragments->y);

    KERNEL(color_surface_at)(stage, fragments, x, y);
}
