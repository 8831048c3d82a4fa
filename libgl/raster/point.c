/* Kernel: plain points, which are squares of whole pixels. */
#include "raster/point.h"
#include "raster/prefetch.h"

/* An odd square is centred on the nearest pixel, and an even one on the nearest corner. */
static ALWAYS_INLINE struct boxes squares_of(struct places places)
{
    vint width = to_int(places.size + 0.5F);
    vfloat shift = 1.0F - to_float(width) * 0.5F;
    vint x0 = floor_int(places.x + shift), y0 = floor_int(places.y + shift);

    return (struct boxes){x0, y0, x0 + width, y0 + width};
}

static ALWAYS_INLINE void draw_squares(const struct stage *stage, struct bands bands,
                                       const struct owned_points *owned, int first, bool is_simple)
{
    const struct comparison depth_test = comparison_for(stage->state->depth_function, 0);
    const struct boxes boxes =
        cut_boxes(squares_of(owned_places(owned, first)), stage->state->mask, bands);
    const int count = min_int(owned->count - first, LANES);

    for (int i = 0; i < count; i++)
        prefetch_box(stage, box_in(&boxes, i));
    for (int i = 0; i < count; i++) {
        struct fragments fragments = point_fragments(stage, owned, first + i, depth_test);
        const struct rect box = box_in(&boxes, i);

        FOR_OWNED_ROWS (y, bands, box.y0, box.y1)
            for (int x = box.x0; x < box.x1; x += LANES) {
                fragments.x = x;
                fragments.y = y;
                fragments.live = lanes_before(x, box.x1);
                write_fragments(stage, fragments, is_simple);
            }
    }
}

/* Leaves the pixels that pass, and returns how many. A branch on each would be a guess. */
static size_t test_pixels(const struct stage *stage, uint32_t *offsets, uint32_t *colors,
                          const int32_t *depths, size_t count)
{
    const struct comparison test = comparison_for(stage->state->depth_function, 0);
    size_t kept = 0;

    for (size_t i = 0; i < count; i++) {
        const int32_t stored = stage->depths[offsets[i]];
        const bool passed = (uint32_t)depths[i] - (uint32_t)stored - test.low <= test.span;

        stage->depths[offsets[i]] = stored ^ ((stored ^ depths[i]) & -passed);
        offsets[kept] = offsets[i];
        colors[kept] = colors[i];
        kept += passed;
    }
    return kept;
}

/* Points of one pixel that nothing blends. */
static void draw_pixels(const struct lane *lane, const struct points *points)
{
    const struct stage stage = lane->stages[false];
    const struct rect mask = lane->state.mask;
    const struct bands bands = lane->bands;
    uint32_t offsets[MAX_POINTS], colors[MAX_POINTS];
    int32_t depths[MAX_POINTS];
    size_t count = 0;

    for (int first = 0, total = points->count; first < total; first += LANES) {
        const struct boxes boxes = cut_boxes(squares_of(places_at(points, first)), mask, bands);
        const unsigned bits = filled_boxes(boxes, total - first);

        store_chosen(offsets + count, (vuint)boxes.y0 * (uint32_t)stage.stride + (vuint)boxes.x0,
                     bits);
        if (stage.depths)
            store_chosen(depths + count, (vuint)to_int(point_values(points, POINT_Z, first)), bits);
        count += store_chosen(colors + count, colors_at(points, first, stage.rgb), bits);
    }
    if (stage.depths) {
        for (size_t i = 0; i < count; i++)
            __builtin_prefetch(stage.depths + offsets[i], 1);
        count = test_pixels(&stage, offsets, colors, depths, count);
    }
    /* A plain store need not wait for its cache line. */
    if (stage.overwrites)
        for (size_t i = 0; i < count; i++)
            stage.target[offsets[i]] = colors[i] & stage.write_mask;
    else
        for (size_t i = 0; i < count; i++)
            stage.target[offsets[i]] ^= (stage.target[offsets[i]] ^ colors[i]) & stage.write_mask;
}

void KERNEL(draw_points)(const struct lane *lane, const struct points *points)
{
    const struct stage *stage = &lane->stages[false];
    struct owned_points owned;

    if (stage->is_simple && !stage->blend.is_on && points->size != 0 && points->size < 1.5F) {
        draw_pixels(lane, points);
        return;
    }
    find_owned_points(&owned, lane, points, squares_of);
    for (int first = 0; first < owned.count; first += LANES)
        SPECIALIZE(stage, draw_squares, stage, lane->bands, &owned, first);
}
