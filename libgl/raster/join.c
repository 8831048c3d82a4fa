/* Kernel: fills the notch where a wide line turns from one major axis to the other. */
#include "raster/strip.h"

/* The notch is what both strips would cover past the end of the one and before the other. */
static void draw_join(const struct lane *lane, const struct join *join)
{
    const struct raster_state *state = &lane->state;
    const bool is_smooth = state->smooth_lines;
    const struct stage *stage = &lane->stages[is_smooth];
    const struct strip in = strip_of(state, &join->from, &join->at);
    const struct strip out = strip_of(state, &join->at, &join->to);
    const struct shading shading = shading_along(stage, &join->at, &join->at, false);
    int reach = (int)(2 * max_float(in.half, out.half)) + 1;
    int at_x = floor_to_int(join->at.x), at_y = floor_to_int(join->at.y);
    struct rect box = rect_intersection(
        rect_from_corners(at_x - reach, at_y - reach, at_x + reach, at_y + reach), state->view);

    FOR_OWNED_ROWS (y, lane->bands, box.y0, box.y1)
        for (int x = box.x0; x < box.x1; x += LANES) {
            vint in_columns = in.is_steep ? splat_int(y) : count_from(x);
            vint out_columns = in.is_steep ? count_from(x) : splat_int(y);
            vint live =
                lanes_before(x, box.x1) &
                (in.is_reversed ? WHERE(in_columns < in.first) : WHERE(in_columns > in.last)) &
                (out.is_reversed ? WHERE(out_columns > out.last) : WHERE(out_columns < out.first));
            vfloat area = vmin(strip_area(&in, count_from(x), splat_int(y), is_smooth),
                               strip_area(&out, count_from(x), splat_int(y), is_smooth));
            write_covered(stage, &shading, x, y, coverage_from_area(area) & (vuint)live, is_smooth,
                          false);
        }
}

void KERNEL(draw_joins)(const struct lane *lane, const struct join *joins, int count)
{
    for (int i = 0; i < count; i++)
        draw_join(lane, &joins[i]);
}
