/*
 * Kernel: polygons of any shape, a row at a time by the even-odd rule. An old-style polygon's
 * outline joins its spans before they are drawn, so that no pixel is written twice. Colours, and in
 * a detailed polygon texture and fog too, are interpolated along the edges and then along each
 * span.
 */
#include "raster/coverage.h"
#include "raster/polygon_outline.h"
#include <stdlib.h>

/* The plane through the vertices' centre with Newell's normal: the best fit if they are bent. */
static struct depth_plane depth_plane_of(const struct polygon *polygon, int function)
{
    const struct window_vertex *v = polygon->vertices;
    double normal[3] = {0}, sum[3] = {0};
    float lowest = v[0].z, highest = v[0].z;

    for (int i = 0, before = polygon->count - 1; i < polygon->count; before = i++) {
        const struct window_vertex *a = &v[before], *b = &v[i];
        normal[0] += ((double)a->y - b->y) * ((double)a->z + b->z);
        normal[1] += ((double)a->z - b->z) * ((double)a->x + b->x);
        normal[2] += ((double)a->x - b->x) * ((double)a->y + b->y);
        sum[0] += b->x;
        sum[1] += b->y;
        sum[2] += b->z;
        lowest = min_float(lowest, b->z);
        highest = max_float(highest, b->z);
    }

    double scale = fabs(normal[2]) > 1e-6 ? -1 / normal[2] : 0;
    struct depth_plane plane = {.x = (float)(sum[0] / polygon->count),
                                .y = (float)(sum[1] / polygon->count),
                                .value = (float)(sum[2] / polygon->count),
                                .dx = (float)(normal[0] * scale),
                                .dy = (float)(normal[1] * scale)};
    bound_depth_plane(&plane, lowest, highest, function);
    return plane;
}

static struct crossing crossing_of(const struct grid_point *corners, uint16_t from, uint16_t to,
                                   int y)
{
    const struct grid_point a = corners[from], b = corners[to];
    float along = (float)(y * GRID - a.y) / (float)(b.y - a.y);

    return (struct crossing){a.y < b.y ? crossing_pixel(a, b, y) : crossing_pixel(b, a, y),
                             ((float)a.x + along * (float)(b.x - a.x)) / GRID, from, to, along};
}

static bool meets_row(struct grid_point a, struct grid_point b, int y)
{
    return (a.y <= y * GRID) != (b.y <= y * GRID);
}

/* The pixels that a thin line along an edge has in row y. False if it has none. */
static bool outline_span(const struct grid_point *corners, uint16_t start, uint16_t finish, int y,
                         struct span *span)
{
    const struct grid_point a = corners[start], b = corners[finish];
    int64_t x = nearest_pixel(a.x), row = y - nearest_pixel(a.y);
    int64_t dx = nearest_pixel(b.x) - x, dy = nearest_pixel(b.y) - nearest_pixel(a.y);

    if (row < (dy < 0 ? dy : 0) || row > (dy > 0 ? dy : 0))
        return false;

    const struct columns columns = outline_columns(outline_edge_of((int)dx, (int)dy), row);
    const int64_t first = columns.first, end = columns.end;
    bool is_steep = llabs(dy) > llabs(dx);
    float scale = is_steep ? 1 / (float)dy : dx ? 1 / (float)dx : 0;
    span->left = (struct crossing){(int)(x + first), (float)(x + first), start, finish,
                                   (float)(is_steep ? row : first) * scale};
    span->right = (struct crossing){(int)(x + end), (float)(x + end - 1), start, finish,
                                    (float)(is_steep ? row : end - 1) * scale};
    return true;
}

/* Ties go by edge, so that the order does not depend on the sorting method. */
static int compare_crossings(const void *first, const void *second)
{
    const struct crossing *a = first, *b = second;

    if (a->pixel != b->pixel)
        return a->pixel < b->pixel ? -1 : 1;
    if (a->x != b->x)
        return a->x < b->x ? -1 : 1;
    return a->from != b->from ? a->from - b->from : a->to - b->to;
}

/* Crossings, or spans, which begin with one. Most rows have only a few. */
#define DEFINE_SORT(name, type)                                                                    \
    static ALWAYS_INLINE void name(struct type *items, int count)                                  \
    {                                                                                              \
        if (count > 16) {                                                                          \
            qsort(items, (size_t)count, sizeof *items, compare_crossings);                         \
            return;                                                                                \
        }                                                                                          \
        for (int i = 1; i < count; i++) {                                                          \
            const struct type moved = items[i];                                                    \
            int at = i;                                                                            \
            for (; at > 0 && compare_crossings(&items[at - 1], &moved) > 0; at--)                  \
                items[at] = items[at - 1];                                                         \
            items[at] = moved;                                                                     \
        }                                                                                          \
    }
DEFINE_SORT(sort_crossings, crossing)
DEFINE_SORT(sort_spans, span)

/* `diagonals` may be null. Each ends one span and begins the next. */
static int find_spans(struct lane *lane, const struct polygon *polygon,
                      const struct diagonals *diagonals, int y)
{
    int crossing_count = 0, span_count = 0;

    for (int edge = polygon->count - 1, next = 0; next < polygon->count; edge = next++) {
        struct grid_point a = lane->corners[edge], b = lane->corners[next];
        if (min_int(a.y, b.y) >= (y + 1) * GRID || max_int(a.y, b.y) <= (y - 1) * GRID)
            continue;
        if (meets_row(a, b, y))
            lane->crossings[crossing_count++] = crossing_of(lane->corners, edge, next, y);
        if (polygon->is_outlined)
            span_count += outline_span(lane->corners, edge, next, y, &lane->spans[span_count]);
    }
    for (int i = 0; diagonals && i < diagonals->count; i++) {
        const uint8_t *ends = diagonals->ends[i];
        if (!meets_row(lane->corners[ends[0]], lane->corners[ends[1]], y))
            continue;
        lane->crossings[crossing_count] = crossing_of(lane->corners, ends[0], ends[1], y);
        lane->crossings[crossing_count + 1] = lane->crossings[crossing_count];
        crossing_count += 2;
    }
    sort_crossings(lane->crossings, crossing_count);
    for (int i = 0; i + 1 < crossing_count; i += 2)
        lane->spans[span_count++] = (struct span){lane->crossings[i], lane->crossings[i + 1]};
    if (polygon->is_outlined)
        sort_spans(lane->spans, span_count);
    return span_count;
}

static color_channels color_at(const struct polygon *polygon, bool rgb, struct crossing crossing)
{
    color_channels from = channels_of(rgb, polygon->vertices[crossing.from].color);
    color_channels to = channels_of(rgb, polygon->vertices[crossing.to].color);

    return from + (to - from) * crossing.along;
}

static struct color_plane color_along(const struct polygon *polygon, bool rgb, struct span span)
{
    color_channels left = color_at(polygon, rgb, span.left);
    float length = span.right.x - span.left.x;

    return (struct color_plane){
        .varies = true,
        .x = span.left.x,
        .value = left,
        .dx = (color_at(polygon, rgb, span.right) - left) * (length > 0 ? 1 / length : 0),
    };
}

static ALWAYS_INLINE void fill_rows(struct lane *lane, const struct polygon *polygon,
                                    struct shading shading, struct rect box, bool is_simple)
{
    const struct stage stage = lane->stages[false];

    FOR_OWNED_ROWS (y, lane->bands, box.y0, box.y1) {
        int count = find_spans(lane, polygon, NULL, y), done = box.x0;
        for (int i = 0; i < count; i++) {
            struct span span = lane->spans[i];
            while (!shading.color.varies && i + 1 < count &&
                   lane->spans[i + 1].left.pixel <= span.right.pixel)
                span.right.pixel = max_int(span.right.pixel, lane->spans[++i].right.pixel);
            if (shading.color.varies)
                shading.color = color_along(polygon, stage.rgb, span);
            shade_span(&stage, &shading, max_int(span.left.pixel, done),
                       min_int(span.right.pixel, box.x1), y, is_simple);
            done = max_int(done, span.right.pixel);
        }
    }
}

/* Sets the lane's corners, and returns the box of the pixels that they touch. */
static ALWAYS_INLINE struct rect set_corners(struct lane *lane, const struct polygon *polygon)
{
    const bool subpixel = lane->state.subpixel;
    struct grid_point low = {INT32_MAX, INT32_MAX}, high = {INT32_MIN, INT32_MIN};

    for (int i = 0, count = polygon->count; i < count; i++) {
        const struct grid_point corner = grid_point_of(&polygon->vertices[i], subpixel);

        lane->corners[i] = corner;
        low = (struct grid_point){min_int(low.x, corner.x), min_int(low.y, corner.y)};
        high = (struct grid_point){max_int(high.x, corner.x), max_int(high.y, corner.y)};
    }
    return (struct rect){nearest_pixel(low.x), nearest_pixel(low.y), nearest_pixel(high.x) + 1,
                         nearest_pixel(high.y) + 1};
}

/* Cuts the box to the view. False if the lane has none of what is left. */
static ALWAYS_INLINE bool prepare(const struct lane *lane, const struct polygon *polygon,
                                  struct shading *shading, struct rect *box)
{
    const struct raster_state *state = &lane->state;
    bool varies = false;

    *box = rect_intersection(*box, state->view);
    if (rect_is_empty(*box) || owned_row_from(lane->bands, box->y0) >= box->y1)
        return false;
    for (int i = 1; i < polygon->count; i++)
        varies |= polygon->vertices[i].color != polygon->vertices[0].color;
    *shading = (struct shading){
        .color = {.varies = varies, .flat = stored_color(state, polygon->vertices[0].color)}};
    if (state->test_depth)
        shading->depth = depth_plane_of(polygon, state->depth_function);
    return true;
}

void KERNEL(draw_polygon)(struct lane *lane, const struct polygon *polygon)
{
    struct shading shading;
    struct rect box = set_corners(lane, polygon);
    const int size = max_int(box.x1 - box.x0, box.y1 - box.y0);

    if (!prepare(lane, polygon, &shading, &box))
        return;
    prefetch_if_small(&lane->stages[false], lane->bands, box);
    if (LANES > 1 && polygon->is_outlined && !shading.color.varies && !lane->state.subpixel &&
        size <= LARGEST_FLOAT_OUTLINE && rises_once(lane->corners, polygon->count))
        SPECIALIZE_BY_STATE(fill_within_outline, &lane->stages[false], lane, polygon->count,
                            &shading, box);
    else
        SPECIALIZE(&lane->stages[false], fill_rows, lane, polygon, shading, box);
}

static float surface_value_at(const struct polygon *polygon, int which, struct crossing crossing)
{
    const struct surface_corner *corners = (const void *)&polygon->vertices[polygon->count];
    float from = corners[crossing.from].value[which];
    float to = corners[crossing.to].value[which];

    return from + (to - from) * crossing.along;
}

/* `overall` gives the slopes that a span cannot, which only the choice of mipmap depends on. */
static struct surface surface_along(const struct polygon *polygon, const struct surface *overall,
                                    struct span span, int y)
{
    const float length = span.right.x - span.left.x;
    struct surface surface = *overall;

    surface.x = span.left.x;
    surface.y = (float)y;
    for (int i = 0; i < SURFACE_VALUES; i++) {
        surface.value[i] = surface_value_at(polygon, i, span.left);
        if (length >= 1)
            surface.dx[i] = (surface_value_at(polygon, i, span.right) - surface.value[i]) / length;
    }
    return surface;
}

/* Draws `count` of the lane's spans. With `row`, partly covered pixels go to the nearest one. */
static void draw_detailed_row(struct lane *lane, const struct polygon *polygon, int count,
                              struct shading shading, const struct covered_row *row,
                              struct rect pixels)
{
    const struct surface overall = lane->surface;
    const int y = pixels.y0;

    for (int i = 0, done = pixels.x0; i < count; i++) {
        const struct span span = lane->spans[i];
        int end = span.right.pixel;
        if (row)
            end =
                i + 1 < count ? max_int(end, (end + lane->spans[i + 1].left.pixel) / 2) : pixels.x1;
        if (shading.color.varies)
            shading.color = color_along(polygon, lane->state.rgb, span);
        if (is_surfaced(&lane->state))
            lane->surface = surface_along(polygon, &overall, span, y);
        if (row)
            KERNEL(draw_covered_run)(lane, row, &shading, done, end);
        else
            shade_span(&lane->stages[false], &shading, max_int(span.left.pixel, done),
                       min_int(end, pixels.x1), y, false);
        finish_run(lane);
        done = max_int(done, end);
    }
    lane->surface = overall;
}

void KERNEL(draw_detailed_polygon)(struct lane *lane, const struct diagonals *diagonals)
{
    const struct polygon *polygon = (const void *)(diagonals + 1);
    const bool has_coverage = has_partial_pixels(&lane->state);
    struct covered_row row;
    struct shading shading;
    struct rect box = set_corners(lane, polygon);

    if (!prepare(lane, polygon, &shading, &box))
        return;
    row.corners = lane->corners;
    row.corner_count = polygon->count;
    row.pattern = lane->state.pattern;
    for (int x = box.x0; x < box.x1; x += STRIP_WIDTH) {
        begin_strip(&row, x, box.x1);
        FOR_OWNED_ROWS (y, lane->bands, box.y0, box.y1) {
            if (has_coverage)
                KERNEL(cover_row)(lane, &row, y);
            draw_detailed_row(lane, polygon, find_spans(lane, polygon, diagonals, y), shading,
                              has_coverage ? &row : NULL, (struct rect){x, y, row.right, y + 1});
        }
    }
}
