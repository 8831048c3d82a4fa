/* Kernel: fills the notch where a wide line turns from one major axis to the other. */
#include "raster/strip.h"
#include <limits.h>

/* The part of the box that comes before the strip's columns, or after them, as it was drawn. */
static ALWAYS_INLINE struct rect beyond(struct rect box, const struct strip *strip, bool is_after)
{
    const bool is_above = is_after != strip->is_reversed;
    const int first = is_above ? strip->last + 1 : INT_MIN, end = is_above ? INT_MAX : strip->first;

    return rect_intersection(box, strip->is_steep ? (struct rect){INT_MIN, first, INT_MAX, end}
                                                  : (struct rect){first, INT_MIN, end, INT_MAX});
}

/* The notch is what both strips would cover past the end of the one and before the other. */
static ALWAYS_INLINE void draw_join(const struct stage *stage, const struct lane *lane,
                                    const struct window_vertex *at, struct strip in,
                                    struct strip out, bool is_simple)
{
    const bool is_smooth = lane->state.smooth_lines;
    const struct shading shading = shading_along(stage, at, at, false);
    const int reach = (int)(2 * max_float(in.half, out.half)) + 1;
    const int at_x = floor_to_int(at->x), at_y = floor_to_int(at->y);
    const struct rect near =
        rect_intersection(rect_from_corners(at_x - reach, at_y - reach, at_x + reach, at_y + reach),
                          lane->state.view);
    const struct rect box = beyond(beyond(near, &in, true), &out, false);

    FOR_OWNED_ROWS (y, lane->bands, box.y0, box.y1)
        for (int x = box.x0; x < box.x1; x += LANES) {
            vfloat area = vmin(strip_area(&in, count_from(x), splat_int(y), is_smooth),
                               strip_area(&out, count_from(x), splat_int(y), is_smooth));
            write_covered(stage, &shading, x, y,
                          coverage_from_area(area) & (vuint)lanes_before(x, box.x1), is_smooth,
                          is_simple);
        }
}

static ALWAYS_INLINE struct strip strip_of(const struct raster_state *state,
                                           const struct window_vertex *from,
                                           const struct window_vertex *to)
{
    const struct strips strips =
        strips_between(state, (vfloat[]){splat_float(from->x), splat_float(from->y)},
                       (vfloat[]){splat_float(to->x), splat_float(to->y)});

    return strip_in(&strips, 0);
}

void KERNEL(draw_joins)(const struct lane *lane, const struct join *joins, int count)
{
    const struct raster_state *state = &lane->state;
    const struct stage *stage = &lane->stages[state->smooth_lines];

    for (const struct join *join = joins; join < joins + count; join++)
        SPECIALIZE(stage, draw_join, stage, lane, &join->at,
                   strip_of(state, &join->from, &join->at), strip_of(state, &join->at, &join->to));
}
