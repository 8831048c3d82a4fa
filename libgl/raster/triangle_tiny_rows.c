/*
 * Kernel: triangles of a few rows. A group's spans are found together, so that a row needs no edge
 * tests and mostly one vector, which starts where its span does.
 */
#include "raster/triangle_sides.h"

/* One row of each triangle, with its colour at the span's first pixel. */
struct row {
    vuint offset;
    vint first, length;
    vuint red_blue, green_alpha;
    vfloat depth_rise;
};

/* Returns the longest span of each triangle. */
static ALWAYS_INLINE vint find_rows(struct row rows[TINY_SIDE], const struct triangle_setup *setup,
                                    vint heights, uint32_t stride, bool has_depths)
{
    struct sides sides = sides_of(setup->edges);
    struct ramp red_blue = setup->pairs[0], green_alpha = setup->pairs[1];
    vuint origin = (vuint)setup->y0 * stride + (vuint)setup->x0;
    vint longest = splat_int(0), y = splat_int(0);

    for (struct row *row = rows; mask_bits(WHERE(y < heights)); row++, y += 1) {
        const struct spans spans = next_spans(&sides);

        row->offset = origin + (vuint)spans.first;
        row->first = spans.first;
        row->length = (vint)((vuint)spans.end - (vuint)spans.first) & WHERE(y < heights);
        row->red_blue = red_blue.value + red_blue.dx * (vuint)spans.first;
        row->green_alpha = green_alpha.value + green_alpha.dx * (vuint)spans.first;
        if (has_depths)
            row->depth_rise = setup->depth.dy * to_float(y);
        longest = vmax_int(longest, row->length);
        origin += stride;
        red_blue.value += red_blue.dy;
        green_alpha.value += green_alpha.dy;
    }
    return longest;
}

/* What the stage says, out of the way of the stores to pixels. */
struct planes {
    uint32_t *target;
    int32_t *depths;
    struct pair_masks masks;
};

/* Up to a vector of each of triangle i's spans, after their first `skipped` pixels. */
static ALWAYS_INLINE void fill_spans(struct planes planes, const struct triangle_setup *setup,
                                     const struct row *row, const struct row *end, int i,
                                     int skipped, int direction)
{
    static const float columns[2 * TINY_SIDE + MAX_LANES] = {0, 1, 2,  3,  4,  5,  6,  7,
                                                             8, 9, 10, 11, 12, 13, 14, 15};
    const struct depth_ramp ramp = direction ? depth_ramp_of(setup, i) : (struct depth_ramp){0};
    const int allowance = direction ? LANE(setup->allowance, i) : 0;
    const vint along = count_from(skipped);
    const vuint red_blue = (vuint)along * LANE(setup->pairs[0].dx, i);
    const vuint green_alpha = (vuint)along * LANE(setup->pairs[1].dx, i);

    for (; row < end; row++) {
        const size_t offset = LANE(row->offset, i) + (size_t)skipped;
        const vuint color = color_of_pairs(red_blue + LANE(row->red_blue, i),
                                           green_alpha + LANE(row->green_alpha, i), planes.masks);
        vint live = WHERE(along < LANE(row->length, i));

        if (direction) {
            const vint depth =
                depth_in_row(ramp, load_float(columns + skipped + LANE(row->first, i)),
                             splat_float(LANE(row->depth_rise, i)));
            const vint stored = (vint)load_once(planes.depths + offset);

            live &= direction == ZF_LESS ? WHERE(depth < stored + allowance)
                                         : WHERE(depth > stored + allowance);
            store_int(planes.depths + offset, select_int(live, depth, stored));
        }
        store_uint(planes.target + offset,
                   select_uint(live, color, load_uint(planes.target + offset)));
    }
}

/* `direction` is ZF_LESS, ZF_GREATER, or 0 without a depth test. */
static ALWAYS_INLINE void fill_each(const struct stage *stage, const struct triangle_setup *setup,
                                    unsigned chosen, int direction)
{
    const vint heights = (setup->y1 - setup->y0) & mask_from_bits(chosen);
    const vint others_rows = setup->first_row - setup->y0;
    struct row rows[TINY_SIDE];
    const vint longest = find_rows(rows, setup, heights, (uint32_t)stage->stride, direction);
    const struct planes planes = {stage->target, stage->depths,
                                  pair_masks_for(stage->rgb, stage->write_mask)};

    for (; chosen; chosen &= chosen - 1) {
        const int i = __builtin_ctz(chosen);
        const struct row *row = rows + LANE(others_rows, i), *end = rows + LANE(heights, i);

        fill_spans(planes, setup, row, end, i, 0, direction);
        for (int skipped = LANES; skipped < LANE(longest, i); skipped += LANES)
            fill_spans(planes, setup, row, end, i, skipped, direction);
    }
}

void KERNEL(fill_tiny_rows)(const struct stage *stage, const struct triangle_setup *setup,
                            unsigned chosen)
{
    if (!stage->depths)
        fill_each(stage, setup, chosen, 0);
    else if (stage->state->depth_function & ZF_LESS)
        fill_each(stage, setup, chosen, ZF_LESS);
    else
        fill_each(stage, setup, chosen, ZF_GREATER);
}
