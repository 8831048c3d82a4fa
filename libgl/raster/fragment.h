/*
 * The last stage of every primitive: a vector of neighbouring pixels in one row is tested and
 * written. fragment.c has the complete version, which fragment_run.h leads to. The one here serves
 * common states inline, and gives the same bits.
 */
#pragma once

#include "raster/blend.h"
#include "raster/lane.h"

/*
 * A comparison as an interval: it passes when (new - stored - low), taken as unsigned, is at most
 * `span`. An interval that wraps around makes "not equal".
 */
struct comparison {
    uint32_t low, span;
};

/* Values within `tolerance` of each other count as equal. `function` is a ZF_ value. */
static ALWAYS_INLINE struct comparison comparison_for(int function, int tolerance)
{
    const int far = 1 << 28;
    bool less = function & 1, equal = function & 2, greater = function & 4;

    if (less && greater && !equal)
        return (struct comparison){tolerance + 1, -2 * tolerance - 2};
    if (!function)
        return (struct comparison){far, 0};
    int low = less ? -far : equal ? -tolerance : tolerance + 1;
    int high = greater ? far : equal ? tolerance : -tolerance - 1;
    return (struct comparison){low, high - low};
}

static ALWAYS_INLINE vint passes(struct comparison comparison, vint value, vint stored)
{
    /* With the sign bits flipped, a signed comparison does the work of an unsigned one. */
    const uint32_t sign = 1U << 31;
    vint distance = (vint)((vuint)value - (vuint)stored - (comparison.low ^ sign));

    return ~WHERE(distance > (int32_t)(comparison.span ^ sign));
}

struct fragments {
    vint live;
    vuint color; /* as planes store it */
    vint depth;
    vuint coverage; /* as blend.h has it */
    bool has_coverage;
    struct comparison depth_test;
    int x, y;
    /* Narrow primitives fill more lanes with half a vector in each of two places. Simple stages
     * only. */
    bool is_split;
    ptrdiff_t second_half; /* pixels on from the first. 0 if that half is not live. */
};

/* The pixels to write. Mixing by no coverage changes nothing, and so needs no mask. */
static ALWAYS_INLINE vint is_covered(const struct stage *stage, vuint coverage, bool is_smooth)
{
    return is_smooth && stage->only_mixes ? splat_int(-1) : WHERE((vint)(coverage >> 16) > 0);
}

/* For a stage whose blend mixes. */
static ALWAYS_INLINE vuint mix_fragments(const struct stage *stage,
                                         const struct fragments *fragments, vuint stored, vint live)
{
    return fragments->has_coverage
               ? mix_with_coverage(stored, fragments->color, fragments->coverage & (vuint)live,
                                   stage->blend.opaque)
               : mix_by_alpha(stored, fragments->color, live);
}

/* Returns the alpha factor. Coverage goes into that, and into the source's alpha. */
static ALWAYS_INLINE vuint prepare_source(const struct fragments *fragments,
                                          struct channel_pairs *source)
{
    const vuint alpha = alpha_factor(fragments->color);

    *source = split_channels(fragments->color);
    if (!fragments->has_coverage)
        return alpha;
    source->green_alpha = multiply_pairs(source->green_alpha, fragments->coverage | 0xffff);
    return multiply_pairs(alpha, fragments->coverage);
}

struct depth_plane;

/* The rim, the alpha test and the screen box. False if no fragment is left. */
bool KERNEL(admit_fragments)(const struct stage *stage, struct fragments *fragments);

/* Whether each pixel from (x, y) on has a neighbour outside the polygon. */
vint KERNEL(is_on_rim)(const struct outline *outline, int x, int y);

/* `covered` has a bit for each sample. Without a slope, they all have the pixel's depth. */
void KERNEL(write_samples)(const struct stage *stage, struct fragments *fragments, vuint covered,
                           const struct depth_plane *slope);

/* The stencil, depth and colour planes, in any state. */
void KERNEL(write_planes)(const struct stage *stage, const struct fragments *fragments);

static ALWAYS_INLINE vuint load_pixels(const void *first, const struct fragments *fragments)
{
    return fragments->is_split
               ? load_halves(first, (const uint32_t *)first + fragments->second_half)
               : load_once(first);
}

static ALWAYS_INLINE void store_pixels(void *first, const struct fragments *fragments, vuint values)
{
    if (fragments->is_split)
        store_halves(first, (uint32_t *)first + fragments->second_half, values);
    else
        store_uint(first, values);
}

/* For a stage that ends_simply. */
static ALWAYS_INLINE void write_simply(const struct stage *stage, struct fragments fragments)
{
    ptrdiff_t offset = fragments.y * stage->stride + fragments.x;
    vint live = fragments.live;
    if (stage->depths) {
        vint stored = (vint)load_pixels(stage->depths + offset, &fragments);
        live &= passes(fragments.depth_test, fragments.depth, stored);
        store_pixels(stage->depths + offset, &fragments,
                     (vuint)select_int(live, fragments.depth, stored));
    }

    const struct simple_blend *blend = &stage->blend;
    vuint stored = load_pixels(stage->target + offset, &fragments), color = fragments.color;
    if (stage->only_mixes) {
        store_pixels(stage->target + offset, &fragments,
                     mix_fragments(stage, &fragments, stored, live));
        return;
    }
    if (blend->is_on && blend->mixes) {
        color = mix_fragments(stage, &fragments, stored, splat_int(-1));
    } else if (blend->is_on) {
        struct channel_pairs source;
        vuint alpha = prepare_source(&fragments, &source);
        vuint kept = (~alpha & blend->destination_fades) | blend->destination_one;
        color = sum_channels(scale_channels(source, alpha | blend->source_one),
                             scale_channels(split_channels(stored), kept));
    } else if (fragments.has_coverage) {
        color = ramp_index(color, fragments.coverage);
    }
    store_pixels(stage->target + offset, &fragments,
                 merge_bits((vuint)live & stage->write_mask, color, stored));
}

/* owned_row_from, for a vector of rows. */
static ALWAYS_INLINE vint owned_rows_from(struct bands bands, vint y)
{
    vint band = y >> bands.bits;

    return vmax_int(y, (band + ((bands.index - band) & (bands.count - 1))) << bands.bits);
}

/* band_end for a vector of rows, or `end` where that is lower. */
static ALWAYS_INLINE vint band_ends(struct bands bands, vint y, vint end)
{
    return bands.count > 1 ? vmin_int(end, (y | ((1 << bands.bits) - 1)) + 1) : end;
}

/* The lanes, counted from x, that come before `end`. */
static ALWAYS_INLINE vint lanes_before(int x, int end)
{
    return WHERE(count_from(x) < end);
}

static ALWAYS_INLINE vint pattern_mask(const struct pattern *pattern, int x, int y)
{
    uint64_t row = pattern->rows[y % PATTERN_SIZE];
    int shift = x % PATTERN_SIZE;

    return mask_from_bits((uint32_t)(row >> shift | row << (-shift & (PATTERN_SIZE - 1))));
}

/* Calls an inline function whose last parameter is `is_simple`, with that as a constant. */
#define SPECIALIZE(stage, function, ...)                                                           \
    (LANES > 1 && (stage)->is_simple ? function(__VA_ARGS__, true) : function(__VA_ARGS__, false))

/* A copy of a stage that only_mixes, which shows the compiler what is constant. */
static ALWAYS_INLINE struct stage mixing_stage(const struct stage *shared)
{
    struct stage stage = *shared;

    stage.only_mixes = true;
    stage.rgb = true;
    stage.depths = NULL;
    return stage;
}

/* The same for any other simple stage. */
static ALWAYS_INLINE struct stage other_stage(const struct stage *shared)
{
    struct stage stage = *shared;

    stage.only_mixes = false;
    return stage;
}

/*
 * For the kernels whose speed matters most. Calls function(stage, ..., is_simple), with a copy of
 * the stage that the compiler can keep in registers. The calls look alike, but within each it knows
 * whether there is a depth test and a blend, and builds a loop for just that.
 */
#define SPECIALIZE_BY_STATE(function, shared_stage, ...)                                           \
    do {                                                                                           \
        const struct stage own = other_stage(shared_stage), mixing = mixing_stage(shared_stage);   \
        if (LANES == 1 || !own.is_simple)                                                          \
            function(shared_stage, __VA_ARGS__, false);                                            \
        else if ((shared_stage)->only_mixes)                                                       \
            function(&mixing, __VA_ARGS__, true);                                                  \
        else if (own.depths && own.blend.is_on) /* NOLINTNEXTLINE(bugprone-branch-clone) */        \
            function(&own, __VA_ARGS__, true);                                                     \
        else if (own.depths)                                                                       \
            function(&own, __VA_ARGS__, true);                                                     \
        else if (own.blend.is_on)                                                                  \
            function(&own, __VA_ARGS__, true);                                                     \
        else                                                                                       \
            function(&own, __VA_ARGS__, true);                                                     \
    } while (false)
