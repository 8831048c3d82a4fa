/* Kernel: fills triangles a row at a time. */
#include "raster/prefetch.h"
#include "raster/triangle.h"

/* Triangle i's ramp at these columns of its box, that many rows above its first. */
static ALWAYS_INLINE vuint row_of(const struct ramp *ramp, int i, vint columns, int rows)
{
    const struct ramp own = {splat_uint(LANE(ramp->value, i)), splat_uint(LANE(ramp->dx, i)),
                             splat_uint(LANE(ramp->dy, i))};

    return ramp_at(own, (vuint)columns, splat_uint((uint32_t)rows));
}

struct channels {
    vuint red, green, blue, alpha;
};

static ALWAYS_INLINE struct channels channels_at(const struct triangle_setup *setup, int i,
                                                 vint columns, int rows)
{
    const struct ramp *ramps = setup->channels;

    return (struct channels){
        row_of(&ramps[0], i, columns, rows), row_of(&ramps[1], i, columns, rows),
        row_of(&ramps[2], i, columns, rows), row_of(&ramps[3], i, columns, rows)};
}

/* From one vector to the next on its right. */
static ALWAYS_INLINE struct channels channel_steps(const struct triangle_setup *setup, int i)
{
    const struct ramp *ramps = setup->channels;

    return (struct channels){
        splat_uint(LANE(ramps[0].dx, i) * LANES), splat_uint(LANE(ramps[1].dx, i) * LANES),
        splat_uint(LANE(ramps[2].dx, i) * LANES), splat_uint(LANE(ramps[3].dx, i) * LANES)};
}

static ALWAYS_INLINE struct channels advanced(struct channels at, struct channels steps)
{
    return (struct channels){at.red + steps.red, at.green + steps.green, at.blue + steps.blue,
                             at.alpha + steps.alpha};
}

/* Inside the triangle no channel leaves its range. An index is all in the first. */
static ALWAYS_INLINE vuint packed(struct channels at)
{
    return at.red >> COLOR_FRACTION_BITS | (at.green >> 8 & 0xff00) | (at.blue & 0xff0000) |
           (at.alpha << 8 & 0xff000000);
}

/* Triangle i's depth plane and test, out of the way of the stores to pixels. */
struct depths {
    struct depth_ramp ramp;
    struct comparison test;
};

static ALWAYS_INLINE struct depths depths_of(const struct stage *stage,
                                             const struct triangle_setup *setup, int i)
{
    if (!stage->depths)
        return (struct depths){0};
    return (struct depths){depth_ramp_of(setup, i),
                           {LANE(setup->test_low, i), LANE(setup->test_span, i)}};
}

static ALWAYS_INLINE void fill_small(const struct stage *stage, const struct triangle_setup *setup,
                                     int i, bool is_simple)
{
    const struct pattern *pattern = stage->state->pattern;
    const struct rect box = box_of(setup, i);
    const struct depths depths = depths_of(stage, setup, i);
    const int skipped = box.y0 - LANE(setup->y0, i);
    const struct ramp *edges = setup->edges, *pairs = setup->pairs;
    const uint32_t color_steps[2] = {LANE(pairs[0].dy, i), LANE(pairs[1].dy, i)};
    const uint32_t rises[3] = {LANE(edges[0].dy, i), LANE(edges[1].dy, i), LANE(edges[2].dy, i)};

    for (int x = box.x0; x < box.x1; x += LANES) {
        vint columns = count_from(x - box.x0), in_box = WHERE(columns < box.x1 - box.x0);
        vuint a = row_of(&edges[0], i, columns, skipped),
              b = row_of(&edges[1], i, columns, skipped);
        vuint c = row_of(&edges[2], i, columns, skipped);
        vuint red_blue = row_of(&pairs[0], i, columns, skipped);
        vuint green_alpha = row_of(&pairs[1], i, columns, skipped);
        vfloat rows = splat_float((float)skipped);

        for (int y = box.y0; y < box.y1; y++) {
            vint live = in_box & ~((vint)(a | b | c) >> 31);

            if (pattern)
                live &= pattern_mask(pattern, x, y);
            write_fragments(
                stage,
                (struct fragments){.x = x,
                                   .y = y,
                                   .live = live,
                                   .color = color_of_pairs(red_blue, green_alpha,
                                                           pair_masks_for(stage->rgb, UINT32_MAX)),
                                   .depth = depth_at(depths.ramp, to_float(columns), rows),
                                   .depth_test = depths.test},
                is_simple);
            a += rises[0];
            b += rises[1];
            c += rises[2];
            red_blue += color_steps[0];
            green_alpha += color_steps[1];
            rows += 1.0F;
        }
    }
}

static ALWAYS_INLINE void fill_span(const struct stage *stage, const struct triangle_setup *setup,
                                    int i, int x, int end, int y, bool is_simple)
{
    const struct pattern *pattern = stage->state->pattern;
    const struct depths depths = depths_of(stage, setup, i);
    const struct channels steps = channel_steps(setup, i);
    const vfloat rows = splat_float((float)(y - LANE(setup->y0, i)));
    const int width = end - LANE(setup->x0, i);
    vint columns = count_from(x - LANE(setup->x0, i));
    struct channels color = channels_at(setup, i, columns, y - LANE(setup->y0, i));

    for (; x < end; x += LANES, columns += LANES, color = advanced(color, steps)) {
        struct fragments fragments = {.x = x,
                                      .y = y,
                                      .live = splat_int(-1),
                                      .depth = depth_at(depths.ramp, to_float(columns), rows),
                                      .depth_test = depths.test};

        prefetch_above(stage->depths, stage->stride, x, y);
        /* Hidden pixels come in long runs. */
        if (are_hidden(stage, &fragments, is_simple))
            continue;
        prefetch_above(stage->target, stage->stride, x, y);
        fragments.live = WHERE(columns < width);
        if (pattern)
            fragments.live &= pattern_mask(pattern, x, y);
        fragments.color = packed(color);
        if (is_simple)
            write_simply(stage, fragments);
        else
            join_run(stage->lane, &fragments);
    }
}

static ALWAYS_INLINE void order_by_height(struct grid_point *low, struct grid_point *high)
{
    if (low->y > high->y) {
        struct grid_point higher = *low;
        *low = *high;
        *high = higher;
    }
}

static ALWAYS_INLINE struct grid_point point_of(const struct corner *corner, int i)
{
    return (struct grid_point){LANE(corner->grid_x, i), LANE(corner->grid_y, i)};
}

static ALWAYS_INLINE void fill_by_spans(const struct stage *stage, struct bands bands,
                                        const struct triangle_setup *setup, int i,
                                        const struct corner v[3], bool is_simple)
{
    struct grid_point low = point_of(&v[0], i), middle = point_of(&v[1], i),
                      high = point_of(&v[2], i);

    order_by_height(&low, &middle);
    order_by_height(&middle, &high);
    order_by_height(&low, &middle);
    FOR_OWNED_ROWS (y, bands, LANE(setup->first_row, i), LANE(setup->y1, i)) {
        int a = crossing_pixel(low, high, y);
        int b =
            y * GRID < middle.y ? crossing_pixel(low, middle, y) : crossing_pixel(middle, high, y);
        fill_span(stage, setup, i, max_int(min_int(a, b), LANE(setup->x0, i)),
                  min_int(max_int(a, b), LANE(setup->x1, i)), y, is_simple);
    }
}

static ALWAYS_INLINE const struct surface *extract_surface(struct surface *own,
                                                           const struct raster_state *state,
                                                           const struct surfaces *all, int i)
{
    own->x = LANE(all->x, i);
    own->y = LANE(all->y, i);
    for (int which = 0; which < SURFACE_VALUES; which++) {
        if (!uses_value(state, which))
            continue;
        own->value[which] = LANE(all->planes[which].value, i);
        own->dx[which] = LANE(all->planes[which].dx, i);
        own->dy[which] = LANE(all->planes[which].dy, i);
    }
    return own;
}

static ALWAYS_INLINE void fill_each(const struct stage *stage, struct bands bands,
                                    const struct triangle_setup *setup, const struct corner v[3],
                                    unsigned chosen, bool is_simple)
{
    struct surface surfaces[LANES];

    for (; chosen; chosen &= chosen - 1) {
        int i = __builtin_ctz(chosen);
        if (!is_simple && is_surfaced(stage->state))
            stage->lane->run->surface =
                extract_surface(&surfaces[i], stage->state, &setup->surfaces, i);
        if (setup->small & 1U << i)
            fill_small(stage, setup, i, is_simple);
        else
            fill_by_spans(stage, bands, setup, i, v, is_simple);
    }
    if (!is_simple)
        finish_run(stage->lane);
}

void KERNEL(fill_by_rows)(const struct lane *lane, const struct triangle_setup *setup,
                          const struct corner v[3], unsigned chosen)
{
    SPECIALIZE_BY_STATE(fill_each, &lane->stages[false], lane->bands, setup, v, chosen);
}
