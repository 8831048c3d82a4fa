/* Kernel: smooth points, which are discs with exact coverage. */
#include "raster/disc_coverage.h"
#include "raster/point.h"
#include "raster/prefetch.h"

enum { LARGEST_BOX = 256 + 2 };

static ALWAYS_INLINE struct fragments disc_fragments(struct point point, struct comparison test,
                                                     int x, int y, vint live, vuint coverage)
{
    return (struct fragments){.x = x,
                              .y = y,
                              .live = live,
                              .color = splat_uint(point.color),
                              .depth = splat_int(point.depth),
                              .depth_test = test,
                              .has_coverage = true,
                              .coverage = coverage};
}

struct exact_edge {
    double offset, cap;
};

static struct exact_edge exact_edge_at(double offset, double radius)
{
    double t = fmin(fabs(offset) / radius, 1);

    return (struct exact_edge){copysign(t * radius, offset),
                               radius * radius * (acos(t) - t * sqrt(1 - t * t)) / 2};
}

static double exact_corner_area(struct exact_edge a, struct exact_edge b, double radius)
{
    double product = a.offset * b.offset;

    if (a.offset * a.offset + b.offset * b.offset <= radius * radius)
        return product;
    return copysign(PI / 4 * radius * radius - a.cap - b.cap, product);
}

/* In double precision, which only the pixels on the rim need. */
static NEVER_INLINE void draw_large(const struct stage *stage, struct bands bands,
                                    struct point point, struct rect box)
{
    const float radius = point.size * 0.5F;
    struct exact_edge columns[LARGEST_BOX + 1];
    const struct comparison test = comparison_for(stage->state->depth_function, 0);

    for (int x = box.x0; x <= box.x1; x++)
        columns[x - box.x0] = exact_edge_at(x - 0.5 - point.x, radius);

    FOR_OWNED_ROWS (y, bands, box.y0, box.y1) {
        struct exact_edge below = exact_edge_at(y - 0.5 - point.y, radius);
        struct exact_edge above = exact_edge_at(y + 0.5 - point.y, radius);
        vfloat dy = splat_float((float)y - point.y), far_y = vabs(dy) + 0.5F;

        for (int x = box.x0; x < box.x1; x += LANES) {
            vfloat dx = to_float(count_from(x)) - point.x, far_x = vabs(dx) + 0.5F;
            vint live = lanes_before(x, box.x1) &
                        WHERE(gap_squared(dx) < radius * radius - gap_squared(dy));
            unsigned rim = mask_bits(live & WHERE(far_x * far_x + far_y * far_y > radius * radius));
            vfloat area = splat_float(1);

            for (; rim; rim &= rim - 1) {
                int i = __builtin_ctz(rim);
                const struct exact_edge *left = &columns[x + i - box.x0];
                LANE(area, i) = (float)(exact_corner_area(left[1], above, radius) -
                                        exact_corner_area(left[0], above, radius) -
                                        exact_corner_area(left[1], below, radius) +
                                        exact_corner_area(left[0], below, radius));
            }
            SPECIALIZE(stage, write_fragments, stage,
                       disc_fragments(point, test, x, y, live, coverage_from_area(area)));
        }
    }
}

static ALWAYS_INLINE struct boxes boxes_at(const struct points *points, int first)
{
    vfloat x = load_float(point_array(points, POINT_X) + first);
    vfloat y = load_float(point_array(points, POINT_Y) + first);
    vfloat reach = point_sizes(points, first) * 0.5F + 0.5F;

    return (struct boxes){floor_int(x - reach) + 1, floor_int(y - reach) + 1,
                          -floor_int(-x - reach), -floor_int(-y - reach)};
}

/* Up to LANES of a lane's points, whose coverage is worked out together. */
struct group {
    const struct points *points;
    const struct owned_points *owned;
    const uint32_t *numbers;
    int count;
};

/* A small disc meets only one of the lane's bands, unless the lane has them all. */
static ALWAYS_INLINE struct rect small_box(const struct group *group, struct bands bands, int i)
{
    struct rect box = owned_box(group->owned, group->numbers[i]);

    box.y1 = min_int(box.y1, band_end(bands, box.y0));
    return box;
}

static void cover_group(struct coverage_table *table, const struct lane *lane,
                        const struct group *group)
{
    const struct stage *stage = &lane->stages[true];
    float x[LANES], y[LANES], radius[LANES];
    int32_t x0[LANES], y0[LANES];
    int width = 0, height = 0;

    for (int i = 0; i < LANES; i++) {
        int n = min_int(i, group->count - 1);
        struct point point = point_at(stage, group->points, group->numbers[n]);
        struct rect box = small_box(group, lane->bands, n);

        x[i] = point.x;
        y[i] = point.y;
        radius[i] = point.size * 0.5F;
        x0[i] = box.x0;
        y0[i] = box.y0;
        if (point.size > LARGEST_FLOAT_DISC)
            continue;
        width = max_int(width, box.x1 - box.x0);
        height = max_int(height, box.y1 - box.y0);
        prefetch_box(stage, box);
    }
    cover_discs(table, load_float(x), load_float(y), load_float(radius), load_int(x0), load_int(y0),
                width, height, stage->is_simple);
}

/* The columns from x on, whose coverage is at `place` in each row of the table. */
static ALWAYS_INLINE void write_strip(const struct stage *stage, struct point point,
                                      struct comparison test, struct rect box, int x,
                                      const struct coverage_table *table, int place, bool is_simple)
{
    const vint in_box = lanes_before(x, box.x1);

    for (int y = box.y0; y < box.y1; y++) {
        vint values = (vint)load_once(&table->rows[y - box.y0][place]);
        write_fragments(stage,
                        disc_fragments(point, test, x, y, in_box & ~(values >> 31), (vuint)values),
                        is_simple);
    }
}

/* The same for half as many columns, two rows at a time. */
static ALWAYS_INLINE void write_narrow_strip(const struct stage *stage, struct point point,
                                             struct comparison test, struct rect box, int x,
                                             const struct coverage_table *table, int place)
{
    const vint in_box = WHERE(count_from(0) % HALF_LANES < box.x1 - x);
    vint rows_left = splat_halves(0, 1) + (box.y0 - box.y1);

    for (int y = box.y0; y < box.y1; y += 2, rows_left += 2) {
        vint values = (vint)load_once(&table->rows[y - box.y0][place]);
        vint live = (in_box & rows_left & ~values) >> 31;
        struct fragments fragments = disc_fragments(point, test, x, y, live, (vuint)values);

        /* At its right side, the disc is less tall than its box. */
        if (x > box.x0 && !mask_bits(live))
            continue;
        fragments.is_split = true;
        fragments.second_half = y + 1 < box.y1 ? stage->stride : 0;
        write_fragments(stage, fragments, true);
    }
}

static ALWAYS_INLINE void draw_group(const struct stage *stage, const struct lane *lane,
                                     const struct group *group, const struct coverage_table *table,
                                     bool is_simple)
{
    const struct comparison test = comparison_for(lane->state.depth_function, 0);

    for (int i = 0; i < group->count; i++) {
        struct point point = point_at(stage, group->points, group->numbers[i]);
        struct rect box = small_box(group, lane->bands, i);

        if (UNLIKELY(point.size > LARGEST_FLOAT_DISC)) {
            draw_large(&lane->stages[true], lane->bands, point,
                       owned_box(group->owned, group->numbers[i]));
            continue;
        }
        int x = box.x0;
        for (; x < box.x1 && x < box.x0 + table->split; x += LANES)
            write_strip(stage, point, test, box, x, table, x - box.x0 + i, is_simple);
        if (is_simple && x < box.x1)
            write_narrow_strip(stage, point, test, box, x, table, x - box.x0 + i);
    }
}

void KERNEL(draw_discs)(const struct lane *lane, const struct points *points)
{
    struct owned_points owned;
    struct coverage_table table;

    find_owned_points(&owned, lane, points, boxes_at);
    for (int first = 0; first < owned.count; first += LANES) {
        struct group group = {points, &owned, owned.numbers + first,
                              min_int(owned.count - first, LANES)};
        cover_group(&table, lane, &group);
        SPECIALIZE_BY_STATE(draw_group, &lane->stages[true], lane, &group, &table);
    }
}
