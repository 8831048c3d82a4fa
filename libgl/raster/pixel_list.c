/* Kernel: writes a list of pixels. */
#include "raster/pixel_list.h"

/* Leaves the pixels that pass, and returns how many. A branch on each would be a guess. */
static size_t test_pixels(int32_t *plane, struct comparison test, struct pixel_list *list)
{
    const size_t count = list->count;
    size_t kept = 0;

    for (size_t i = 0; i < count; i++)
        __builtin_prefetch(plane + list->offsets[i], 1);
    for (size_t i = 0; i < count; i++) {
        const uint32_t offset = list->offsets[i];
        const int32_t stored = plane[offset], depth = list->depths[i];
        const bool passed = (uint32_t)depth - (uint32_t)stored - test.low <= test.span;

        plane[offset] = stored ^ ((stored ^ depth) & -passed);
        list->offsets[kept] = offset;
        list->colors[kept] = list->colors[i];
        kept += passed;
    }
    return kept;
}

void KERNEL(write_pixel_list)(const struct stage *stage, struct pixel_list *list)
{
    const size_t count =
        stage->depths
            ? test_pixels(stage->depths, comparison_for(stage->state->depth_function, 0), list)
            : list->count;
    const uint32_t write_mask = stage->write_mask;
    uint32_t *target = stage->target;

    /* A plain store need not wait for its cache line. */
    if (stage->overwrites)
        for (size_t i = 0; i < count; i++)
            target[list->offsets[i]] = list->colors[i] & write_mask;
    else
        for (size_t i = 0; i < count; i++)
            target[list->offsets[i]] ^= (target[list->offsets[i]] ^ list->colors[i]) & write_mask;
    list->count = 0;
}
