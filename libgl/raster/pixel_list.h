/* Scattered pixels of points and lines, listed by vector code and then written one by one. */
#pragma once

#include "raster/fragment.h"

enum { LISTED_PIXELS = MAX_POINTS };

/* It is full from LISTED_PIXELS on. */
struct pixel_list {
    size_t count;
    uint32_t offsets[LISTED_PIXELS + LANES], colors[LISTED_PIXELS + LANES];
    int32_t depths[LISTED_PIXELS + LANES]; /* only if they are tested */
};

static ALWAYS_INLINE bool takes_pixel_lists(const struct stage *stage)
{
    return stage->is_simple && !stage->blend.is_on;
}

/* Depths are tested without a tolerance. Leaves the list empty. */
void KERNEL(write_pixel_list)(const struct stage *stage, struct pixel_list *list);
