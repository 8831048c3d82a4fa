/* Kernel: colours fragments by the texture, its look-up table and environment, and the fog. */
#include "raster/sampler.h"
#include <gl/gl.h>

static ALWAYS_INLINE vfloat value_at(const struct site *site, enum surface_value which)
{
    const struct surface *surface = site->surface;

    return surface->value[which] + surface->dy[which] * (site->y - surface->y) +
           surface->dx[which] * (site->x - surface->x);
}

/* The square of the longer of a pixel's two sides, as seen in the texture. */
static ALWAYS_INLINE vfloat squared_side(const struct surface *surface,
                                         const struct texture *texture, const vfloat at[3],
                                         vfloat over_q)
{
    vfloat across = {0}, up = {0};

    for (int axis = 0; axis < (texture->is_3d ? 3 : 2); axis++) {
        vfloat scale = over_q * (float)inner_size(texture, axis);
        vfloat dx = (surface->dx[axis] - at[axis] * surface->dx[SURFACE_Q]) * scale;
        vfloat dy = (surface->dy[axis] - at[axis] * surface->dy[SURFACE_Q]) * scale;
        across += dx * dx;
        up += dy * dy;
    }
    return vclamp(vmax(across, up), 1e-20F, 1e20F);
}

static ALWAYS_INLINE void find_scales(struct sampling *sampling, const struct site *sites,
                                      const vfloat *over_q, const struct fragments *run)
{
    const int count = sampling->count;
    vfloat squares[RUN_LENGTH];
    vint minified = {0}, magnified = {0};

    for (int i = 0; i < count; i++)
        squares[i] = squared_side(sites[i].surface, sampling->texture, sampling->at[i], over_q[i]);
    for (int i = 0; i < count; i++) {
        sampling->halvings[i] = vlog2(squares[i]) * 0.5F;
        minified |= run[i].live & is_minified(sampling->halvings[i]);
        magnified |= run[i].live & ~is_minified(sampling->halvings[i]);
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

static ALWAYS_INLINE void find_texels(const struct texturing *texturing, const struct site *sites,
                                      struct fragments *run, int count, vuint *texels)
{
    const struct texture *texture = texturing->texture;
    struct sampling sampling;
    vfloat over_q[RUN_LENGTH];

    sampling.texture = texture;
    sampling.detail = texturing->detail;
    sampling.count = count;
    sampling.minifies = false;
    sampling.magnifies = true;
    for (int i = 0; i < count; i++) {
        over_q[i] = 1.0F / value_at(&sites[i], SURFACE_Q);
        sampling.at[i][0] = value_at(&sites[i], SURFACE_S) * over_q[i];
        sampling.at[i][1] = value_at(&sites[i], SURFACE_T) * over_q[i];
    }
    if (uses_r(texture))
        for (int i = 0; i < count; i++)
            sampling.at[i][2] = value_at(&sites[i], SURFACE_R) * over_q[i];
    if (texture->is_tiled)
        for (int i = 0; i < count; i++)
            run[i].live &= is_in_tile(texture, sampling.at[i]);
    if (texture->needs_scale)
        find_scales(&sampling, sites, over_q, run);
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
static vuint lit_or_shadowed(vuint texel, const struct site *site)
{
    vfloat r = value_at(site, SURFACE_R) / value_at(site, SURFACE_Q);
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

static void apply_texture(const struct texturing *texturing, const struct site *sites,
                          struct fragments *run, int count)
{
    const struct environment environment = texturing->environment;
    const struct texture *texture = texturing->texture;
    vuint texels[RUN_LENGTH];

    find_texels(texturing, sites, run, count, texels);
    for (int i = 0; i < count; i++) {
        struct texel texel = {texels[i], texture->components};
        if (environment.selection)
            texel = selected(texel, environment.selection);
        if (texturing->table)
            texel = looked_up(texel, texturing->table);
        if (environment.function == TV_SHADOW && texture->shadow_test == SHADOW_NONE)
            texel.color = lit_or_shadowed(texel.color, &sites[i]);
        run[i].color = combined(&environment, run[i].color, texel);
    }
}

static void apply_fog(const struct fog *fog, const struct site *sites, struct fragments *run,
                      int count)
{
    for (int i = 0; i < count; i++) {
        const vuint color = run[i].color;
        vfloat share = value_at(&sites[i], SURFACE_FOG) / value_at(&sites[i], SURFACE_ONE);
        share = fog->is_per_pixel ? fog_share(fog, vabs(share)) : vclamp(share, 0, 1);
        run[i].color = with_alpha_of(
            mix_colors(color, splat_uint(fog->color), to_int(share * 256.0F + 0.5F)), color);
    }
}

void KERNEL(color_run)(const struct raster_state *state, struct fragment_run *run)
{
    if (state->texturing.texture)
        apply_texture(&state->texturing, run->sites, run->vectors, run->count);
    if (state->fog.law != FOG_OFF)
        apply_fog(&state->fog, run->sites, run->vectors, run->count);
}
