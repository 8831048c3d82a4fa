/*
 * Kernel: thin plain segments. A row of one has few pixels, so a vector takes a pixel from each of
 * LANES columns instead, and they are written from a list.
 */
#include "raster/pixel_list.h"
#include "raster/stroke.h"

enum {
    WIDEST_THIN_LINE = 3,
    SHORT_LINE = 32, /* a longer one must be one pixel wide, and have short rows */
    SHORT_ROW = 8,   /* pixels each way from its middle */
};

unsigned KERNEL(thin_strokes)(const struct lane *lane, const struct strokes *strokes)
{
    const struct raster_state *state = &lane->state;

    if (state->smooth_lines || state->line_width > WIDEST_THIN_LINE ||
        !takes_pixel_lists(&lane->stages[false]))
        return 0;

    const struct boxes *boxes = &strokes->boxes;
    const vint is_short =
        WHERE(vmax_int(boxes->x1 - boxes->x0, boxes->y1 - boxes->y0) <= SHORT_LINE);
    return mask_bits(is_short | (WHERE(strokes->spread < SHORT_ROW) & -(state->line_width == 1)));
}

/* With x as the major axis. */
static ALWAYS_INLINE struct shading shading_by_column(const struct stage *stage,
                                                      const struct segment *segment, bool is_steep)
{
    struct window_vertex from = segment->from, to = segment->to;

    from.x = is_steep ? from.y : from.x;
    to.x = is_steep ? to.y : to.x;
    return shading_along(stage, &from, &to, false);
}

static ALWAYS_INLINE vint are_owned(struct bands bands, vint y)
{
    return WHERE((y >> bands.bits & (bands.count - 1)) == bands.index);
}

static ALWAYS_INLINE void list_each(const struct stage *stage, const struct lane *lane,
                                    const struct strokes *strokes, unsigned chosen,
                                    struct pixel_list *list, int width, bool is_styled)
{
    const struct bands bands = lane->bands;
    const vint is_steep = strokes->strips.is_steep;
    const struct boxes turned = turned_boxes(strokes->boxes, is_steep);
    size_t count = list->count;

    for (; chosen; chosen &= chosen - 1) {
        const int i = __builtin_ctz(chosen);
        const struct stroke stroke = stroke_in(strokes, i);
        const struct rect box = box_in(&turned, i);
        const vint steep = splat_int(LANE(is_steep, i));
        const struct shading shading =
            shading_by_column(stage, segment_in(strokes, i), stroke.strip.is_steep);

        for (int column = box.x0; column < box.x1; column += LANES) {
            const vint columns = count_from(column);
            const struct fragments fragments = shade(stage, &shading, column, 0, splat_int(-1));
            vint live = WHERE(columns < box.x1), minor = floor_int(top_of(&stroke.strip, columns));

            if (is_styled)
                live &= style_mask(&lane->state, &stroke, columns);
            for (int n = 0; n < width; n++, minor -= 1) {
                const vint x = select_int(steep, minor, columns);
                const vint y = select_int(steep, columns, minor);
                const unsigned bits = mask_bits(live & ~WHERE(minor < box.y0) &
                                                WHERE(minor < box.y1) & are_owned(bands, y));

                if (stage->depths)
                    store_chosen(list->depths + count, (vuint)fragments.depth, bits);
                if (shading.color.varies)
                    store_chosen(list->colors + count, fragments.color, bits);
                else
                    store_uint(list->colors + count, fragments.color);
                count += store_chosen(list->offsets + count,
                                      (vuint)y * (uint32_t)stage->stride + (vuint)x, bits);
                if (UNLIKELY(count >= LISTED_PIXELS)) {
                    list->count = count;
                    KERNEL(write_pixel_list)(&lane->stages[false], list);
                    count = 0;
                }
            }
        }
    }
    list->count = count;
}

void KERNEL(list_strokes)(const struct lane *lane, const struct strokes *strokes, unsigned chosen,
                          struct pixel_list *list)
{
    const struct stage stage = lane->stages[false];
    const int width = (int)lane->state.line_width;
    const bool is_styled = lane->state.line_style != UINT16_MAX;

    /* The last two look alike, but in each the compiler knows whether there is a depth test. */
    if (width > 1 || is_styled)
        list_each(&stage, lane, strokes, chosen, list, width, is_styled);
    else if (stage.depths) /* NOLINTNEXTLINE(bugprone-branch-clone) */
        list_each(&stage, lane, strokes, chosen, list, 1, false);
    else
        list_each(&stage, lane, strokes, chosen, list, 1, false);
}
