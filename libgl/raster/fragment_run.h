/*
 * Fragments on their way to the complete stage, which takes many vectors at once in short passes.
 * The steps for one vector are too long a chain for a processor to overlap with the next vector's.
 */
#pragma once

#include "raster/fragment.h"
#include "raster/readings.h"

/* Where a vector of fragments lies on a surface, in window coordinates. */
struct site {
    const struct surface *surface;
    vfloat x, y;
};

/* It holds fragments of one command. What it points to must not change until it is written. */
struct fragment_run {
    int count;
    const struct surface *surface;   /* for those that join next */
    const struct depth_plane *slope; /* without one, all of a pixel's samples have its depth */
    struct fragments vectors[RUN_LENGTH];
    struct site sites[RUN_LENGTH];
    vuint samples[RUN_LENGTH]; /* a bit for each that is covered */
};

void KERNEL(write_run)(const struct lane *lane);

/* Before the planes are read, or what the run points to changes. */
static ALWAYS_INLINE void finish_run(const struct lane *lane)
{
    if (lane->run->count)
        KERNEL(write_run)(lane);
}

/* Returns their number in the run, at which the caller may change their site and samples. */
static ALWAYS_INLINE int join_run(const struct lane *lane, const struct fragments *fragments)
{
    struct fragment_run *run = lane->run;

    if (run->count == RUN_LENGTH)
        KERNEL(write_run)(lane);

    /* Member by member: a whole copy goes in half vectors, and reading them back stalls. */
    const int number = run->count++;
    struct fragments *own = &run->vectors[number];
    own->live = fragments->live;
    own->color = fragments->color;
    own->depth = fragments->depth;
    own->coverage = fragments->coverage;
    own->has_coverage = fragments->has_coverage;
    own->depth_test = fragments->depth_test;
    own->x = fragments->x;
    own->y = fragments->y;
    own->is_split = false;
    run->sites[number].surface = run->surface;
    run->sites[number].x = to_float(count_from(fragments->x));
    run->sites[number].y = splat_float((float)fragments->y);
    run->samples[number] = splat_uint(UINT32_MAX);
    return number;
}

static ALWAYS_INLINE bool fail_depth_test(const struct stage *stage,
                                          const struct fragments *fragments)
{
    const vint stored = load_int(stage->depths + fragments->y * stage->stride + fragments->x);

    return !mask_bits(fragments->live & passes(fragments->depth_test, fragments->depth, stored));
}

/* Whether they will leave no trace, and so need no colour. */
static ALWAYS_INLINE bool are_hidden(const struct stage *stage, const struct fragments *fragments,
                                     bool is_simple)
{
    if (!stage->depths || !stage->skips_hidden || !fail_depth_test(stage, fragments))
        return false;
    if (is_simple || !stage->lane->run->count)
        return true;
    /* Those that wait may move the stored depths back. */
    KERNEL(write_run)(stage->lane);
    return fail_depth_test(stage, fragments);
}

/*
 * `is_simple` is the stage's, as a constant: a kernel is compiled once for each value. Testing
 * depth early waits for memory, which pays only where it may save a texture or fog.
 */
static ALWAYS_INLINE void write_fragments(const struct stage *stage, struct fragments fragments,
                                          bool is_simple)
{
    if (is_simple)
        write_simply(stage, fragments);
    else if (mask_bits(fragments.live) &&
             !(is_surfaced(stage->state) && are_hidden(stage, &fragments, false)))
        join_run(stage->lane, &fragments);
}
