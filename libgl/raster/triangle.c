/* Kernel: triangles. A pixel centre on a left or bottom edge is inside; on the others, outside. */
#include "raster/prefetch.h"
#include "raster/triangle_setup.h"

/* Neighbouring triangles have brought most of each other's pixels into the cache already. */
static ALWAYS_INLINE void prefetch_if_scattered(const struct stage *stage,
                                                const struct triangle_setup *setup, unsigned chosen)
{
    const int near = 128, first = __builtin_ctz(chosen);
    vint dx = setup->x0 - LANE(setup->x0, first), dy = setup->y0 - LANE(setup->y0, first);

    if (!(chosen & mask_bits(WHERE(vmax_int(vmax_int(dx, -dx), vmax_int(dy, -dy)) > near))))
        return;
    for (; chosen; chosen &= chosen - 1)
        prefetch_box(stage, box_of(setup, __builtin_ctz(chosen)));
}

void KERNEL(draw_triangle_group)(const struct lane *lane, const struct corner v[3], unsigned chosen,
                                 const struct corner_values *values, struct pending_pixels *pending)
{
    const int fewest_tiny = 3; /* in a run, to repay finding their spans together */
    const struct stage *stage = &lane->stages[false];
    struct triangle_setup setup;

    if (!set_up_triangles(&setup, lane, v, chosen, pending))
        return;
    if (values)
        set_up_surfaces(&setup.surfaces, &lane->state, v, values);

    /* A list of pixels does its own fetching. */
    const unsigned unlisted = lists_pixels(stage) ? setup.small & ~setup.tiny : setup.small;
    if (unlisted)
        prefetch_if_scattered(stage, &setup, unlisted);
    for (unsigned left = setup.wanted, run; left; left ^= run) {
        run = bits_before(left, left & ~setup.tiny);
        if (__builtin_popcount(run) >= fewest_tiny) {
            if (lists_pixels(stage))
                KERNEL(fill_by_pixels)(stage, &setup, run, pending);
            else
                KERNEL(fill_tiny_rows)(stage, &setup, run);
            continue;
        }
        run = bits_before(left, (left ^ run) & setup.tiny);
        if (pending->count)
            KERNEL(write_pending)(stage, pending);
        KERNEL(fill_by_rows)(lane, &setup, v, run);
    }
}

static ALWAYS_INLINE void load_values(struct corner_values *values,
                                      const struct surfaced_triangle *group)
{
    enum { LAST_FOUR = SURFACE_VALUES - 4 };

    for (int i = 0; i < 3; i++) {
        load_records(group->corners[i].value, sizeof *group, values->of[i]);
        load_records(group->corners[i].value + LAST_FOUR, sizeof *group, values->of[i] + LAST_FOUR);
    }
}

/* Each item begins with a struct triangle. */
static ALWAYS_INLINE void draw_items(const struct lane *lane, const char *items, int count,
                                     bool are_surfaced)
{
    const size_t size = are_surfaced ? sizeof(struct surfaced_triangle) : sizeof(struct triangle);
    struct surfaced_triangle last_few[LANES];
    struct pending_pixels pending;

    pending.count = 0;
    for (int first = 0; first < count; first += LANES) {
        const void *group =
            whole_group(items + (size_t)first * size, size, count - first, last_few);
        struct corner_values values;
        struct corner v[3];

#pragma GCC unroll 3
        for (int i = 0; i < 3; i++) {
            vfloat fields[4];
            load_records(&((const struct triangle *)group)->vertices[i], size, fields);
            v[i] = corner_of(fields, lane->state.subpixel);
        }
        if (are_surfaced)
            load_values(&values, group);
        KERNEL(draw_triangle_group)(lane, v, UINT32_MAX, are_surfaced ? &values : NULL, &pending);
    }
    KERNEL(write_pending)(&lane->stages[false], &pending);
}

void KERNEL(draw_triangles)(const struct lane *lane, const struct triangle *triangles, int count)
{
    draw_items(lane, (const char *)triangles, count, false);
}

void KERNEL(draw_surfaced_triangles)(const struct lane *lane,
                                     const struct surfaced_triangle *triangles, int count)
{
    draw_items(lane, (const char *)triangles, count, true);
}
