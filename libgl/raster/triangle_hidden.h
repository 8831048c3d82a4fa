/* Finds small triangles that lie behind what is drawn already, as the far side of a model does. */
#pragma once

#include "raster/triangle.h"

/* ZF_LESS or ZF_GREATER, if the depth test passes on one side only. Otherwise 0. */
static ALWAYS_INLINE int depth_direction(const struct stage *stage)
{
    const int direction = stage->state->depth_function & ~ZF_EQUAL;

    return direction == ZF_LESS || direction == ZF_GREATER ? direction : 0;
}

/* Whether no depth in the box is above the limit. `flip` is -1 to invert the depths, or 0. */
static ALWAYS_INLINE bool is_within(const struct stage *stage, struct rect box, int flip, int limit)
{
    for (int x = box.x0; x < box.x1; x += LANES) {
        const int32_t *stored = stage->depths + box.y0 * stage->stride + x;
        vint highest = splat_int(INT32_MIN);

        for (int y = box.y0; y < box.y1; y++, stored += stage->stride)
            highest = vmax_int(highest, load_int(stored) ^ flip);
        if (mask_bits(WHERE(highest > limit) & lanes_before(x, box.x1)))
            return false;
    }
    return true;
}

/*
 * Drops them up to the first whose nearest depth would pass somewhere in its box. Whatever comes
 * before must have been drawn: a pixel that passes by its tolerance moves the stored depth back.
 */
static ALWAYS_INLINE void drop_hidden(struct triangle_setup *setup, const struct stage *stage,
                                      struct pending_pixels *pending)
{
    const int direction = depth_direction(stage), flip = direction == ZF_LESS ? 0 : -1;
    const vint nearest = to_int(direction == ZF_LESS ? setup->depth.lowest : setup->depth.highest);
    const vint limits = (nearest - setup->allowance) ^ flip;
    const int first = __builtin_ctz(setup->wanted);
    const struct rect box = box_of(setup, first);

    /* Neighbours are mostly alike, so one pixel tells whether to try. */
    if (!direction || (stage->depths[box.y0 * stage->stride + box.x0] ^ flip) > LANE(limits, first))
        return;
    if (pending->count)
        KERNEL(write_pending)(stage, pending);
    for (; setup->wanted; setup->wanted &= setup->wanted - 1) {
        const int i = __builtin_ctz(setup->wanted);
        if (!(setup->small >> i & 1) || !is_within(stage, box_of(setup, i), flip, LANE(limits, i)))
            break;
    }
    setup->small &= setup->wanted;
    setup->tiny &= setup->wanted;
}
