/* Kernel: the complete fragment stage, for every state. */
#include "raster/fragment_run.h"
#include <gl/gl.h>

static vuint smaller(vuint a, vuint b)
{
    return select_uint(WHERE(a < b), a, b);
}

static vuint larger(vuint a, vuint b)
{
    return select_uint(WHERE(a > b), a, b);
}

static vuint smaller_pairs(vuint a, vuint b)
{
    return smaller(a & 0xffff, b & 0xffff) | smaller(a >> 16, b >> 16) << 16;
}

static struct channel_pairs color_as_factors(struct channel_pairs color)
{
    return (struct channel_pairs){color.red_blue + (color.red_blue >> 8 & 0x00ff00ff),
                                  color.green_alpha + (color.green_alpha >> 8 & 0x00ff00ff)};
}

/* One side of the blend: `own` times its factor. */
static struct channel_pairs blend_term(int factor, struct channel_pairs own,
                                       struct channel_pairs other, vuint source_alpha, vuint stored,
                                       uint32_t constant)
{
    const uint32_t one = UINT32_MAX;
    struct channel_pairs by;

    switch (factor) {
    case BF_ZERO:
    case BF_ONE:
        return scale_channels(own, splat_uint(factor == BF_ONE ? one : 0));
    case BF_SA:
    case BF_MSA:
        return scale_channels(own, source_alpha ^ (factor == BF_MSA ? one : 0));
    case BF_DA:
    case BF_MDA:
        return scale_channels(own, alpha_factor(stored) ^ (factor == BF_MDA ? one : 0));
    case BF_CA:
    case BF_MCA:
        return scale_channels(own,
                              alpha_factor(splat_uint(factor == BF_MCA ? ~constant : constant)));
    case BF_MIN_SA_MDA:
        own.green_alpha = (own.green_alpha & 0xffff) | 0xff000000;
        return scale_channels(own, smaller(source_alpha, ~alpha_factor(stored)));
    case BF_MIN:
        return (struct channel_pairs){smaller_pairs(own.red_blue, other.red_blue),
                                      smaller_pairs(own.green_alpha, other.green_alpha)};
    case BF_MAX:
        return (struct channel_pairs){~smaller_pairs(~own.red_blue, ~other.red_blue),
                                      ~smaller_pairs(~own.green_alpha, ~other.green_alpha)};
    case BF_CC:
    case BF_MCC:
        by = color_as_factors(split_channels(splat_uint(constant)));
        break;
    default:
        by = color_as_factors(other);
        break;
    }
    uint32_t complement = factor == BF_MCC || factor == BF_MDC ? one : 0;
    return (struct channel_pairs){multiply_pairs(own.red_blue, by.red_blue ^ complement),
                                  multiply_pairs(own.green_alpha, by.green_alpha ^ complement)};
}

static vuint blend(const struct stage *stage, const struct fragments *fragments, vuint stored)
{
    const struct raster_state *state = stage->state;
    struct channel_pairs source, destination = split_channels(stored);

    if (stage->blend.mixes)
        return mix_fragments(stage, fragments, stored, splat_int(-1));

    const vuint alpha = prepare_source(fragments, &source);
    return sum_channels(
        blend_term(state->source_factor, source, destination, alpha, stored, state->blend_color),
        blend_term(state->destination_factor, destination, source, alpha, stored,
                   state->blend_color));
}

/* IBM's operations, on one channel or one index. */
static vuint arithmetic(int operation, vuint source, vuint stored, uint32_t largest)
{
    switch (operation) {
    case LO_MIN:
        return smaller(source, stored);
    case LO_MAX:
        return larger(source, stored);
    case LO_AVG:
        return (source + stored) >> 1;
    case LO_DMS:
        return stored - smaller(source, stored);
    case LO_SMD:
        return source - smaller(source, stored);
    default:
        return smaller(source + stored, splat_uint(largest));
    }
}

static vuint logic(const struct raster_state *state, vuint source, vuint stored)
{
    uint32_t operation = state->logic_operation, mask = state->value_mask;

    /* The number of each of the first sixteen is its truth table. */
    if (operation <= LO_ONE)
        return (source & stored & -(operation & 1)) | (source & ~stored & -(operation >> 1 & 1)) |
               (~source & stored & -(operation >> 2 & 1)) | (~source & ~stored & -(operation >> 3));
    if (!state->rgb)
        return arithmetic(operation, source & mask, stored & mask, mask);

    vuint result = {0};
    for (int shift = 0; shift < 32; shift += 8)
        result |= arithmetic(operation, source >> shift & 255, stored >> shift & 255, 255) << shift;
    return result;
}

static vint test_depths(const struct stage *stage, const struct fragments *fragments,
                        ptrdiff_t offset)
{
    vint stored = load_int(stage->depths + offset);
    vint live = fragments->live & passes(fragments->depth_test, fragments->depth, stored);

    store_uint(stage->depths + offset, merge_bits((vuint)live & stage->state->depth_write_mask,
                                                  (vuint)fragments->depth, (vuint)stored));
    return live;
}

static void write_target(const struct stage *stage, const struct fragments *fragments, vint live,
                         uint32_t *plane, ptrdiff_t offset)
{
    const struct raster_state *state = stage->state;
    vuint stored = load_uint(plane + offset), color = fragments->color;

    if (!state->rgb && fragments->has_coverage)
        color = ramp_index(color, fragments->coverage);
    if (state->test_color) {
        uint32_t compared = state->value_mask & 0xffffff;
        live &= passes(comparison_for(state->depth_function, 0), (vint)(color & compared),
                       (vint)(stored & compared));
    }
    if (stage->blend.is_on)
        color = blend(stage, fragments, stored);
    if (state->logic_operation != LO_SRC)
        color = logic(state, color, stored);

    vuint written = merge_bits((vuint)live & state->write_mask, color, stored);
    if (plane == state->depth_plane) {
        /* zdraw: a colour fills all 24 bits of a depth. */
        written = select_uint(live, written & state->value_mask, written);
        written = (vuint)((vint)(written << 8) >> 8);
    }
    store_uint(plane + offset, written);
}

static vuint stencil_result(const struct stencil *stencil, int operation, vuint stored)
{
    switch (operation) {
    case ST_ZERO:
        return splat_uint(0);
    case ST_REPLACE:
        return splat_uint(stencil->reference);
    case ST_INCR:
        return smaller(stored + 1, splat_uint(stencil->largest));
    case ST_DECR:
        return larger(stored, splat_uint(1)) - 1;
    case ST_INVERT:
        return ~stored;
    default:
        return stored;
    }
}

/* The stencil test, and within it the depth test. Returns what passes both. */
static vint test_stencil(const struct stage *stage, struct fragments fragments, ptrdiff_t offset)
{
    const struct stencil *stencil = &stage->state->stencil;
    const uint32_t compared = stencil->mask & stencil->largest;
    const vint covered = fragments.live;
    vuint stored = load_uint(stencil->plane + offset) & stencil->largest;

    fragments.live &=
        passes(comparison_for(stencil->function, 0),
               splat_int((int32_t)(stencil->reference & compared)), (vint)(stored & compared));
    vuint result = select_uint(fragments.live, stencil_result(stencil, stencil->on_pass, stored),
                               stencil_result(stencil, stencil->on_fail, stored));
    if (stage->depths) {
        fragments.live = test_depths(stage, &fragments, offset);
        result = select_uint(fragments.live,
                             stencil_result(stencil, stencil->on_depth_pass, stored), result);
    }
    store_uint(stencil->plane + offset,
               merge_bits((vuint)covered & (uint32_t)(stencil->write_mask & stencil->largest),
                          result, stored));
    return fragments.live;
}

void KERNEL(write_planes)(const struct stage *stage, const struct fragments *fragments)
{
    ptrdiff_t offset = fragments->y * stage->stride + fragments->x;
    vint live = stage->state->stencil.plane ? test_stencil(stage, *fragments, offset)
                : stage->depths             ? test_depths(stage, fragments, offset)
                                            : fragments->live;

    for (int i = 0; i < stage->state->target_count; i++)
        write_target(stage, fragments, live, stage->state->targets[i], offset);
}

bool KERNEL(admit_fragments)(const struct stage *stage, struct fragments *fragments)
{
    const struct raster_state *state = stage->state;
    const int x = fragments->x, y = fragments->y;

    if (stage->lane->rim.count)
        fragments->live &= KERNEL(is_on_rim)(&stage->lane->rim, x, y);
    if (state->rgb && state->alpha_function != AF_ALWAYS) {
        vuint alpha = fragments->color >> 24;
        if (fragments->has_coverage)
            alpha = (alpha * (fragments->coverage >> 16) + 0x8000) >> 16;
        fragments->live &= passes(comparison_for(state->alpha_function, 0), (vint)alpha,
                                  splat_int(state->alpha_reference));
    }

    unsigned live = mask_bits(fragments->live);
    if (live && state->touched) {
        struct rect *box = &state->touched[(y >> BAND_BITS) % TOUCHED_BOXES];
        *box = rect_union(
            *box, (struct rect){x + __builtin_ctz(live), y, x + 32 - __builtin_clz(live), y + 1});
    }
    return live;
}

static ALWAYS_INLINE struct surface_plane plane_at_site(const void *source,
                                                        enum surface_value which)
{
    const struct site *site = source;
    const struct surface *surface = site->surface;
    const struct surface_plane plane = {splat_float(surface->value[which]),
                                        splat_float(surface->dx[which]),
                                        splat_float(surface->dy[which])};

    return with_origin_moved(plane, site->x - surface->x, site->y - surface->y);
}

static void color_run(const struct raster_state *state, struct fragment_run *run)
{
    const int count = run->count;
    struct readings readings;

    readings.count = count;
    for (int i = 0; i < count; i++) {
        readings.live[i] = run->vectors[i].live;
        readings.colors[i] = run->vectors[i].color;
        take_reading(&readings, i, state, plane_at_site, &run->sites[i]);
    }
    KERNEL(color_readings)(state, &readings);
    for (int i = 0; i < count; i++) {
        run->vectors[i].live = readings.live[i];
        run->vectors[i].color = readings.colors[i];
    }
}

void KERNEL(write_run)(const struct lane *lane)
{
    struct fragment_run *run = lane->run;
    const struct stage *stage = &lane->stages[run->vectors[0].has_coverage];

    if (is_surfaced(stage->state))
        color_run(stage->state, run);
    for (int i = 0; i < run->count; i++) {
        struct fragments *fragments = &run->vectors[i];

        if (stage->state->samples.count)
            KERNEL(write_samples)(stage, fragments, run->samples[i], run->slope);
        else if (stage->screens && !KERNEL(admit_fragments)(stage, fragments))
            continue;
        else if (stage->ends_simply)
            write_simply(stage, *fragments);
        else
            KERNEL(write_planes)(stage, fragments);
    }
    run->count = 0;
}
