/* Kernel: plain points, which are squares of whole pixels. */
#include "raster/point.h"
#include "raster/pixel_list.h"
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

/* Points of one pixel that nothing blends. */
static void draw_pixels(const struct lane *lane, const struct points *points)
{
    const struct stage stage = lane->stages[false];
    const struct rect mask = lane->state.mask;
    const struct bands bands = lane->bands;
    struct pixel_list list;
    size_t count = 0;

    for (int first = 0, total = points->count; first < total; first += LANES) {
        const struct boxes boxes = cut_boxes(squares_of(places_at(points, first)), mask, bands);
        const unsigned bits = filled_boxes(boxes, total - first);

        store_chosen(list.offsets + count,
                     (vuint)boxes.y0 * (uint32_t)stage.stride + (vuint)boxes.x0, bits);
        if (stage.depths)
            store_chosen(list.depths + count, (vuint)to_int(point_values(points, POINT_Z, first)),
                         bits);
        count += store_chosen(list.colors + count, colors_at(points, first, stage.rgb), bits);
    }
    list.count = count;
    KERNEL(write_pixel_list)(&lane->stages[false], &list);
}

void KERNEL(draw_points)(const struct lane *lane, const struct points *points)
{
    const struct stage *stage = &lane->stages[false];
    struct owned_points owned;

    if (takes_pixel_lists(stage) && points->size != 0 && points->size < 1.5F) {
        draw_pixels(lane, points);
        return;
    }
    find_owned_points(&owned, lane, points, squares_of);
    for (int first = 0; first < owned.count; first += LANES)
        SPECIALIZE(stage, draw_squares, stage, lane->bands, &owned, first);
}
