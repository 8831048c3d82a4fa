/* Draws strokes whose rows are at most half a vector wide, two rows at a time. */
#pragma once

#include "raster/prefetch.h"
#include "raster/stroke.h"

static ALWAYS_INLINE bool is_narrow(const struct stroke *stroke)
{
    return 2 * stroke->spread <= HALF_LANES || stroke->box.x1 - stroke->box.x0 <= HALF_LANES;
}

/* The stroke has one colour, and no line style or correction of its ends. */
static ALWAYS_INLINE void draw_narrow_stretch(const struct stage *stage, struct bands bands,
                                              struct stroke *stroke, const struct shading *shading,
                                              bool is_smooth)
{
    const struct strip strip = stroke->strip;
    const struct rect box = stroke->box;
    const int first = stroke->y,
              end = min_int(min_int(box.y1, first + STRETCH), band_end(bands, first));
    const float left = strip.origin_x - stroke->spread + 1, drift = stroke->drift;
    const vint across = count_from(0) % HALF_LANES;
    vint starts[STRETCH / 2], y = splat_halves(first, first + 1);
    vuint coverage[STRETCH / 2];

    for (int i = 0; first + 2 * i < end; i++, y += 2) {
        starts[i] = to_int(vclamp(left + drift * (to_float(y) - strip.origin_y), (float)box.x0,
                                  (float)(box.x1 - 1)));
        const vint x = starts[i] + across;
        const ptrdiff_t offset = (first + 2 * i) * stage->stride + LANE(starts[i], 0);
        prefetch_two_rows(stage->target + offset, stage->stride);
        if (stage->depths)
            prefetch_two_rows((const uint32_t *)stage->depths + offset, stage->stride);
        coverage[i] = coverage_from_area(strip_area(&strip, x, y, is_smooth)) &
                      (vuint)(WHERE(x < box.x1) & WHERE(y < end));
    }
    for (int i = 0, row = first; row < end; i++, row += 2) {
        const int x = LANE(starts[i], 0);
        struct fragments fragments = {
            .x = x,
            .y = row,
            .live = is_covered(stage, coverage[i], is_smooth),
            .color = splat_uint(shading->color.flat),
            .coverage = coverage[i],
            .has_coverage = is_smooth,
            .is_split = true,
            .second_half = row + 1 < end ? stage->stride + LANE(starts[i], LANES - 1) - x : 0};
        if (stage->depths) {
            fragments.depth = depths_on(&shading->depth, to_float(starts[i] + across),
                                        to_float(splat_halves(row, row + 1)));
            fragments.depth_test = shading->depth.test;
        }
        write_fragments(stage, fragments, true);
    }
    stroke->y = owned_row_from(bands, end);
}
