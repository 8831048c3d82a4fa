/* Kernel: smooth points, which are discs with exact coverage. */
#include "raster/disc_coverage.h"
#include "raster/point.h"
#include "raster/prefetch.h"

static ALWAYS_INLINE struct boxes boxes_of(struct places places)
{
    vfloat reach = places.size * 0.5F + 0.5F;

    return (struct boxes){floor_int(places.x - reach) + 1, floor_int(places.y - reach) + 1,
                          -floor_int(-places.x - reach), -floor_int(-places.y - reach)};
}

/* Up to LANES of a lane's points. The coverage of two groups is worked out together. */
struct group {
    int first, count;
    unsigned large; /* a bit for each that is not in the table */
    struct boxes boxes;
    vint narrow_first, narrow_end; /* the rows of the columns that whole vectors leave over */
    vint corners, heights;         /* of the boxes in the table, and 0 for the rest */
};

/* At its right side, a disc is less tall than its box. */
static ALWAYS_INLINE void find_narrow_rows(struct group *group, struct places places)
{
    const struct boxes *boxes = &group->boxes;
    const vint x = boxes->x0 + ((boxes->x1 - boxes->x0) & -LANES);
    const vfloat gap = vmax(to_float(x) - places.x - 0.5F, splat_float(0));
    const vfloat chord = vmax(places.size * places.size * 0.25F - gap * gap, splat_float(0));
    const vfloat reach = vsqrt(chord) + 0.6F;

    group->narrow_first = vmax_int(boxes->y0, to_int(places.y - reach + 1));
    group->narrow_end = vmin_int(boxes->y1, to_int(places.y + reach + 1));
}

static ALWAYS_INLINE struct small_discs begin_group(struct group *group, const struct lane *lane,
                                                    const struct owned_points *owned, int first)
{
    const struct places places = owned_places(owned, first);
    const vint is_large = WHERE(places.size > LARGEST_SMALL_DISC);
    const vint in_table = ~is_large & lanes_before(first, owned->count);
    struct boxes boxes = cut_boxes(boxes_of(places), lane->state.mask, lane->bands);

    /* A small disc meets only one of the lane's bands, unless the lane has them all. */
    boxes.y1 = select_int(is_large, boxes.y1, band_ends(lane->bands, boxes.y0, boxes.y1));
    group->first = first;
    group->count = min_int(owned->count - first, LANES);
    group->large = mask_bits(is_large);
    group->boxes = boxes;
    group->corners = (boxes.y0 & in_table) * (int)lane->state.stride + (boxes.x0 & in_table);
    group->heights = (boxes.y1 - boxes.y0) & in_table;
    find_narrow_rows(group, places);
    return (struct small_discs){
        to_int((to_float(boxes.x0) - places.x - 0.5F) * PIXEL_STEPS) & in_table,
        to_int((to_float(boxes.y0) - places.y - 0.5F) * PIXEL_STEPS) & in_table,
        places.size * (PIXEL_STEPS * 0.5F), (boxes.x1 - boxes.x0) & in_table};
}

static ALWAYS_INLINE void cover_groups(const struct stage *stage, struct coverage_table *table,
                                       const struct group groups[2],
                                       const struct small_discs discs[2],
                                       const struct edge_table *edges)
{
    const int height = largest_lane(vmax_int(groups[0].heights, groups[1].heights));
    struct sweep sweep;

    begin_sweep(&sweep, discs, edges, height, stage->is_simple ? HALF_LANES : LANES,
                !stage->only_mixes);
    for (int row = 0; row < height; row++) {
        prefetch_row_of_each(stage, &groups[0].corners, row, sweep.width);
        cover_row(&sweep, table, row, !stage->only_mixes);
    }
}

/* One disc of a group. */
struct disc {
    struct fragments fragments;
    struct rect box;
    const struct coverage_table *table;
    int number;      /* in the table */
    ptrdiff_t ahead; /* from its pixels to those of a later disc, or 0 */
};

static ALWAYS_INLINE const uint16_t *coverage_at(const struct disc *disc, int x, int y)
{
    return &disc->table->rows[y - disc->box.y0][disc->number][x - disc->box.x0];
}

/* Its columns from x on. */
static ALWAYS_INLINE void write_strip(const struct stage *stage, const struct disc *disc, int x,
                                      bool is_simple)
{
    for (int y = disc->box.y0; y < disc->box.y1; y++) {
        const vuint coverage = load_twice(coverage_at(disc, x, y));

        prefetch_in_planes(stage, y * stage->stride + x + disc->ahead, LANES - 1);
        write_fragments(stage,
                        covered(disc->fragments, x, y, is_covered(stage, coverage, true), coverage),
                        is_simple);
    }
}

/* The same for the half vector of columns that may be left over, two rows at a time. */
static ALWAYS_INLINE void write_narrow_strip(const struct stage *stage, const struct disc *disc,
                                             int x, int first, int end)
{
    struct fragments fragments = disc->fragments;

    fragments.is_split = true;
    for (int y = first; y < end; y += 2) {
        const bool has_next = y + 1 < end;
        const vuint coverage =
            load_twice_in_halves(coverage_at(disc, x, y), coverage_at(disc, x, y + has_next));

        prefetch_in_planes(stage, y * stage->stride + x + disc->ahead, stage->stride);
        fragments.second_half = has_next ? stage->stride : 0;
        write_fragments(
            stage, covered(fragments, x, y, is_covered(stage, coverage, true), coverage), true);
    }
}

/*
 * Fetching many rows at once would be more than the cache can have under way. So the first group's
 * pixels are fetched while the two are covered, and the second's while the first is written.
 */
static ALWAYS_INLINE void draw_group(const struct stage *stage, const struct lane *lane,
                                     const struct owned_points *owned, const struct group groups[2],
                                     int which, const struct coverage_table *table, bool is_simple)
{
    const struct comparison test = comparison_for(lane->state.depth_function, 0);
    const struct group *group = &groups[which];

    for (int i = 0; i < group->count; i++) {
        const struct disc disc = {point_fragments(stage, owned, group->first + i, test),
                                  box_in(&group->boxes, i), table, which * LANES + i,
                                  LANE(groups[1].corners, i) - LANE(group->corners, i)};

        if (UNLIKELY(group->large >> i & 1)) {
            KERNEL(draw_large_disc)(lane, owned, group->first + i, disc.box);
            continue;
        }
        int x = disc.box.x0;
        for (; x < disc.box.x1 - (is_simple ? HALF_LANES : 0); x += LANES)
            write_strip(stage, &disc, x, is_simple);
        if (is_simple && x < disc.box.x1)
            write_narrow_strip(stage, &disc, x, LANE(group->narrow_first, i),
                               LANE(group->narrow_end, i));
    }
}

static ALWAYS_INLINE void draw_owned(const struct stage *stage, const struct lane *lane,
                                     const struct owned_points *owned,
                                     const struct edge_table *edges, struct coverage_table *table,
                                     bool is_simple)
{
    struct group groups[2];
    struct small_discs discs[2];

    for (int first = 0; first < owned->count; first += 2 * LANES) {
        for (int i = 0; i < 2; i++)
            discs[i] = begin_group(&groups[i], lane, owned, first + i * LANES);
        cover_groups(stage, table, groups, discs, edges);
        for (int i = 0; i < 2; i++)
            draw_group(stage, lane, owned, groups, i, table, is_simple);
    }
}

void KERNEL(draw_discs)(struct lane *lane, const struct points *points)
{
    struct owned_points owned;
    struct coverage_table table;

    find_owned_points(&owned, lane, points, boxes_of);

    const struct edge_table *edges = edge_table_for(&lane->edge_table, points->size, owned.count);
    SPECIALIZE_BY_STATE(draw_owned, &lane->stages[true], lane, &owned, edges, &table);
}
