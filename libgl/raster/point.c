/* Kernel: plain points, which are squares of whole pixels. */
#include "raster/point.h"

/* An odd square is centred on the nearest pixel, and an even one on the nearest corner. */
static ALWAYS_INLINE struct boxes squares_at(const struct points *points, int first)
{
    vint width = to_int(point_sizes(points, first) + 0.5F);
    vfloat shift = 1.0F - to_float(width) * 0.5F;
    vint x0 = floor_int(load_float(point_array(points, POINT_X) + first) + shift);
    vint y0 = floor_int(load_float(point_array(points, POINT_Y) + first) + shift);

    return (struct boxes){x0, y0, x0 + width, y0 + width};
}

static ALWAYS_INLINE void draw_squares(const struct stage *stage, struct bands bands,
                                       const struct points *points,
                                       const struct owned_points *owned, bool is_simple)
{
    const struct comparison depth_test = comparison_for(stage->state->depth_function, 0);

    for (int n = 0; n < owned->count; n++) {
        struct point point = point_at(stage, points, owned->numbers[n]);
        struct rect box = owned_box(owned, owned->numbers[n]);

        FOR_OWNED_ROWS (y, bands, box.y0, box.y1)
            for (int x = box.x0; x < box.x1; x += LANES)
                write_fragments(stage,
                                (struct fragments){.x = x,
                                                   .y = y,
                                                   .live = lanes_before(x, box.x1),
                                                   .color = splat_uint(point.color),
                                                   .depth = splat_int(point.depth),
                                                   .depth_test = depth_test},
                                is_simple);
    }
}

/* Points of one pixel that nothing tests or blends. */
static void draw_pixels(const struct lane *lane, const struct points *points)
{
    const struct stage stage = lane->stages[false];
    const struct rect mask = lane->state.mask;
    const struct bands bands = lane->bands;
    uint32_t places[MAX_POINTS], colors[MAX_POINTS];
    size_t count = 0;

    for (int first = 0, total = points->count; first < total; first += LANES) {
        struct boxes boxes = squares_at(points, first);
        unsigned bits = mask_bits(cut_boxes(&boxes, mask, bands) & lanes_before(first, total));
        vuint color = load_uint(point_array(points, POINT_COLOR) + first);

        store_chosen(places + count, (vuint)boxes.y0 * (uint32_t)stage.stride + (vuint)boxes.x0,
                     bits);
        count += store_chosen(colors + count, stage.rgb ? color : WHOLE_INDEX(color), bits);
    }
    /* A plain store need not wait for its cache line. */
    if (stage.overwrites)
        for (size_t i = 0; i < count; i++)
            stage.target[places[i]] = colors[i] & stage.write_mask;
    else
        for (size_t i = 0; i < count; i++)
            stage.target[places[i]] ^= (stage.target[places[i]] ^ colors[i]) & stage.write_mask;
}

void KERNEL(draw_points)(const struct lane *lane, const struct points *points)
{
    const struct stage *stage = &lane->stages[false];
    struct owned_points owned;

    if (stage->is_simple && !stage->depths && !stage->blend.is_on && points->size != 0 &&
        points->size < 1.5F) {
        draw_pixels(lane, points);
        return;
    }
    find_owned_points(&owned, lane, points, squares_at);
    SPECIALIZE(stage, draw_squares, stage, lane->bands, points, &owned);
}
