/* Starts fetching pixels that will be drawn soon: the planes are larger than the cache. */
#pragma once

#include "raster/lane.h"
#include "support/vector_lanes.h"

enum { CACHE_LINE_PIXELS = CACHE_LINE / sizeof(uint32_t) };

/* It may lie across two cache lines. */
static ALWAYS_INLINE void prefetch_vector(const uint32_t *pixels)
{
    __builtin_prefetch(pixels, 1);
    __builtin_prefetch(pixels + LANES - 1, 1);
}

/* Half a vector of each, which seldom does. */
static ALWAYS_INLINE void prefetch_two_rows(const uint32_t *pixels, ptrdiff_t stride)
{
    __builtin_prefetch(pixels, 1);
    __builtin_prefetch(pixels + stride, 1);
}

/* A pixel, and one that is `next` pixels on, in the planes that are in use. */
static ALWAYS_INLINE void prefetch_in_planes(const struct stage *stage, ptrdiff_t offset,
                                             ptrdiff_t next)
{
    if (stage->only_mixes || stage->target)
        prefetch_two_rows(stage->target + offset, next);
    if (stage->depths)
        prefetch_two_rows((const uint32_t *)stage->depths + offset, next);
}

/* For a long span: the processor finds out too late that the next row will follow. */
static ALWAYS_INLINE void prefetch_above(const void *plane, ptrdiff_t stride, int x, int y)
{
    if (plane)
        __builtin_prefetch((const uint32_t *)plane + (y + 1) * stride + x, 1);
}

static ALWAYS_INLINE void prefetch_rows(const void *plane, ptrdiff_t stride, struct rect box)
{
    const uint32_t *row = (const uint32_t *)plane + box.y0 * stride + box.x0;
    int last = min_int((box.x1 - box.x0 - 1) | (LANES - 1), CACHE_LINE_PIXELS);

    for (int y = box.y0; y < box.y1; y++, row += stride) {
        __builtin_prefetch(row, 1);
        __builtin_prefetch(row + last, 1);
    }
}

/* For a small primitive that is far from the one before. */
static ALWAYS_INLINE void prefetch_box(const struct stage *stage, struct rect box)
{
    if (stage->target)
        prefetch_rows(stage->target, stage->stride, box);
    if (stage->depths)
        prefetch_rows(stage->depths, stage->stride, box);
}

/* The same for any box, of which the lane may have a part or nothing. */
static ALWAYS_INLINE void prefetch_if_small(const struct stage *stage, struct bands bands,
                                            struct rect box)
{
    const int most_rows = 32;

    box.y0 = owned_row_from(bands, box.y0);
    if (box.y1 - box.y0 <= most_rows)
        prefetch_box(stage, box);
}

/* One row of LANES boxes, which begin at these offsets. */
static ALWAYS_INLINE void prefetch_row_of_each(const struct stage *stage, const vint *corners,
                                               int row, int width)
{
    const void *const planes[] = {stage->target, stage->depths};
    const int last = min_int((width - 1) | (HALF_LANES - 1), CACHE_LINE_PIXELS);

#pragma GCC unroll 2
    for (int plane = 0; plane < 2; plane++) {
        if (!planes[plane])
            continue;
        const uint32_t *pixels = (const uint32_t *)planes[plane] + row * stage->stride;
#pragma GCC unroll 16
        for (int i = 0; i < LANES; i++) {
            __builtin_prefetch(pixels + LANE(*corners, i), 1);
            __builtin_prefetch(pixels + last + LANE(*corners, i), 1);
        }
    }
}

/*
 * LANES places that mostly share cache lines, so every other one will do. Offsets are in units of
 * `unit` bytes. They are volatile, as a load is cheaper than a lane's extraction.
 */
static ALWAYS_INLINE void prefetch_neighbors(const void *target, const void *depths,
                                             const volatile uint32_t *offsets, size_t unit)
{
#pragma GCC unroll 8
    for (int i = 0; i < LANES; i += 2) {
        const size_t offset = offsets[i] * unit;
        __builtin_prefetch((const char *)target + offset, 1);
        if (depths)
            __builtin_prefetch((const char *)depths + offset, 1);
    }
}
