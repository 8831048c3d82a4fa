/*
 * Kernel: triangles of a few rows. A group's spans are found together, so that a row needs no edge
 * tests and mostly one vector, which starts where its span does.
 */
#include "raster/prefetch.h"
#include "raster/triangle_sides.h"

/* A row is a vector of each of these, with a span in each lane. Its colour is its first pixel's. */
enum {
    BYTE_OFFSET = 0,
    FIRST_COLUMN = LANES,
    LENGTH = 2 * LANES,
    RED_BLUE = 3 * LANES,
    GREEN_ALPHA = 4 * LANES,
    DEPTH_RISE = 5 * LANES,
    ROW_WORDS = 6 * LANES
};

struct rows {
    vint begin, end; /* where each triangle's words are, without empty rows at its tips */
    vint longest;
    int32_t words[TINY_SIDE * ROW_WORDS];
};

/* What the stage says, out of the way of the stores to pixels. */
struct planes {
    char *target, *depths;
    struct pair_masks masks;
};

static ALWAYS_INLINE void find_rows(struct rows *rows, const struct triangle_setup *setup,
                                    unsigned chosen, struct planes planes, uint32_t stride,
                                    bool has_depths)
{
    const vint heights = (setup->y1 - setup->y0) & mask_from_bits(chosen);
    struct sides sides = sides_of(setup->edges);
    struct ramp red_blue = setup->pairs[0], green_alpha = setup->pairs[1];
    vuint origin = (vuint)setup->y0 * stride + (vuint)setup->x0;
    vint longest = splat_int(0), y = splat_int(0), lowest = y, highest = y;

    for (int32_t *row = rows->words; mask_bits(WHERE(y < heights)); row += ROW_WORDS, y += 1) {
        const struct spans spans = next_spans(&sides);
        const vuint first = (vuint)spans.first;
        const vint length = (vint)((vuint)spans.end - first) & WHERE(y < heights);

        store_uint(row + BYTE_OFFSET, (origin + first) * (uint32_t)sizeof(uint32_t));
        store_uint(row + FIRST_COLUMN, first);
        store_int(row + LENGTH, length);
        store_uint(row + RED_BLUE, red_blue.value + red_blue.dx * first);
        store_uint(row + GREEN_ALPHA, green_alpha.value + green_alpha.dx * first);
        if (has_depths)
            store_float(row + DEPTH_RISE, setup->depth.dy * to_float(y));
        prefetch_neighbors(planes.target, has_depths ? planes.depths : NULL,
                           (const uint32_t *)row + BYTE_OFFSET, 1);
        longest = vmax_int(longest, length);
        lowest -= WHERE(longest == 0);
        highest = select_int(WHERE(length > 0), y, highest);
        origin += stride;
        red_blue.value += red_blue.dy;
        green_alpha.value += green_alpha.dy;
    }
    rows->begin = vmax_int(lowest, setup->first_row - setup->y0) * ROW_WORDS + count_from(0);
    rows->end = (highest + 1) * ROW_WORDS + count_from(0);
    rows->longest = longest;
}

/* Up to a vector of each of triangle i's spans, after their first `skipped` pixels. */
static ALWAYS_INLINE void fill_spans(struct planes planes, const struct triangle_setup *setup,
                                     const struct rows *rows, int i, int skipped, int direction)
{
    static const float columns[2 * TINY_SIDE + MAX_LANES] = {0, 1, 2,  3,  4,  5,  6,  7,
                                                             8, 9, 10, 11, 12, 13, 14, 15};
    const struct depth_ramp ramp = direction ? depth_ramp_of(setup, i) : (struct depth_ramp){0};
    const vint allowance = splat_int(direction ? LANE(setup->allowance, i) : 0);
    const vint along = count_from(skipped);
    const vuint red_blue = (vuint)along * LANE(setup->pairs[0].dx, i);
    const vuint green_alpha = (vuint)along * LANE(setup->pairs[1].dx, i);
    const int32_t *end = rows->words + LANE(rows->end, i);

    for (const int32_t *span = rows->words + LANE(rows->begin, i); span < end; span += ROW_WORDS) {
        const size_t offset = (uint32_t)span[BYTE_OFFSET] + skipped * sizeof(uint32_t);
        const vuint color = color_of_pairs(red_blue + (uint32_t)span[RED_BLUE],
                                           green_alpha + (uint32_t)span[GREEN_ALPHA], planes.masks);
        const vuint old_color = load_once(planes.target + offset);
        vint live = WHERE(along < span[LENGTH]);

        if (direction) {
            const vint depth =
                depth_in_row(ramp, load_float(columns + skipped + span[FIRST_COLUMN]),
                             from_bits(splat_int(span[DEPTH_RISE])));
            const vint stored = (vint)load_once(planes.depths + offset);

            live &= direction == ZF_LESS ? WHERE(depth < stored + allowance)
                                         : WHERE(depth > stored + allowance);
            store_int(planes.depths + offset, select_int(live, depth, stored));
        }
        store_uint(planes.target + offset, select_uint(live, color, old_color));
    }
}

/* `direction` is ZF_LESS, ZF_GREATER, or 0 without a depth test. */
static ALWAYS_INLINE void fill_each(const struct stage *stage, const struct triangle_setup *setup,
                                    unsigned chosen, int direction)
{
    const struct planes planes = {(char *)stage->target, (char *)stage->depths,
                                  pair_masks_for(stage->rgb, stage->write_mask)};
    struct rows rows;

    find_rows(&rows, setup, chosen, planes, (uint32_t)stage->stride, direction);
    for (; chosen; chosen &= chosen - 1) {
        const int i = __builtin_ctz(chosen);

        fill_spans(planes, setup, &rows, i, 0, direction);
        for (int skipped = LANES; skipped < LANE(rows.longest, i); skipped += LANES)
            fill_spans(planes, setup, &rows, i, skipped, direction);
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
