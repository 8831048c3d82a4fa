/*
 * The exact area that each pixel shares with a disc.
 *
 * With the centre at the origin, let F(a, b) be the disc's area within [0, a] x [0, b], signed
 * like a * b. It is a * b while that corner is inside the disc. Otherwise it is a quarter of the
 * disc less two caps, the one beyond a and the one beyond b. A pixel is F summed over its four
 * corners with alternating signs, so caps are needed only for each column edge and each row edge.
 * That sum fits in 16 bits, so no more of F is kept, and each cap's rounding cancels in the pixels
 * that are wholly inside or outside.
 */
#pragma once

#include "raster/disc_edges.h"
#include "raster/point.h"

enum {
    LARGEST_SMALL_BOX = LARGEST_SMALL_DISC + 1,
    COLUMN_BLOCK = LANES > SHORTS_AT_ONCE ? LANES : SHORTS_AT_ONCE,
    TABLE_COLUMNS = LARGEST_SMALL_DISC + COLUMN_BLOCK,
    AREA_BIAS = 255, /* keeps a sum whose errors are negative from wrapping around */
};

/*
 * The coverage of the discs' boxes, by row, disc and column. It is 0 to the right of a box, and at
 * the pixels that the disc does not touch. Where touches are marked, it is 0 nowhere else.
 */
struct coverage_table {
    uint16_t rows[LARGEST_SMALL_BOX][2 * LANES][TABLE_COLUMNS];
};

/* The edge before a column. */
struct column_edge {
    vhalves sign;          /* all ones to the left of the centre */
    vhalves cap;           /* with its bits flipped there */
    vhalves below;         /* the column's area, from the centre line to the row */
    vhalves floor;         /* what to take from its biased areas: everything, beyond the box */
    vshorts distance, gap; /* from the centre to the edge, and to the nearest part of the column */
};

/* The edge below a row. */
struct row_edge {
    vhalves sign;
    vhalves rest;          /* the quarter disc less the cap */
    vhalves product, step; /* a * |b| at the first column edge, and its change to the next */
    vshorts reach;
};

/* 2 * LANES discs, which are covered a row at a time from the bottom. */
struct sweep {
    int width;             /* of the widest box */
    int table_width;       /* how many columns will be read */
    vhalves a, b, product; /* at the left end of the next row edge */
    vhalves sign, reach;   /* of the row edge before that */
    vhalves quarter, radius;
    struct edges rows;
    struct column_edge columns[LARGEST_SMALL_BOX + 1];
    vhalves coverage[TABLE_COLUMNS]; /* of one row */
};

static ALWAYS_INLINE vhalves signs_of(vhalves value)
{
    return (vhalves)((vshorts)value >> 15);
}

static ALWAYS_INLINE vhalves negated_by(vhalves value, vhalves sign)
{
    return (value ^ sign) - sign;
}

/* The rows are taken in order. */
static ALWAYS_INLINE struct row_edge edge_below(struct sweep *sweep, int row)
{
    const int shift = STEP_BITS - SQUARE_STEPS_BITS;
    const vhalves sign = signs_of(sweep->b);
    const struct row_edge edge = {
        sign, sweep->quarter - sweep->rows.caps[row], negated_by(sweep->product, sign),
        negated_by(sweep->b, sign) << shift, (vshorts)sweep->rows.reaches[row]};

    sweep->b += PIXEL_STEPS;
    sweep->product += sweep->a << shift;
    sweep->sign = edge.sign;
    sweep->reach = (vhalves)edge.reach;
    return edge;
}

/* F(a, |b|). */
static ALWAYS_INLINE vhalves corner_area(const struct column_edge *column, struct row_edge row)
{
    return select_pairs((vhalves)(column->distance < row.reach), row.product,
                        (row.rest ^ column->sign) - column->cap);
}

/*
 * Moves on to the next column edge, and returns the area of the column before it from the centre
 * line to the row edge, plus the row edge's sign. `left` is the area at the corner that it leaves.
 */
static ALWAYS_INLINE vhalves step_right(struct row_edge *row, const struct column_edge *column,
                                        vhalves *left)
{
    row->product += row->step;

    const vhalves right = corner_area(column, *row), area = (right - *left) ^ row->sign;
    *left = right;
    return area;
}

/* LANES discs, in steps. Those that are not to be covered have a box without width. */
struct small_discs {
    vint a, b; /* from the centre to the box's bottom left corner */
    vfloat radius;
    vint width;
};

static ALWAYS_INLINE void begin_columns(struct sweep *sweep, const vhalves *caps, vshorts widths,
                                        bool marks_touches)
{
    struct row_edge bottom = edge_below(sweep, 0);
    vhalves a = sweep->a;

    for (int i = 0; i <= sweep->width; i++, a += PIXEL_STEPS, widths -= 1) {
        struct column_edge *column = &sweep->columns[i];
        const vhalves sign = signs_of(a), next = a + PIXEL_STEPS, is_beyond = (vhalves)(widths < 1);

        column->sign = sign;
        column->cap = caps[i] ^ sign;
        column->floor = is_beyond | AREA_BIAS;
        column->distance = (vshorts)negated_by(a, sign);
        if (marks_touches)
            column->gap =
                (vshorts)(((a & ~sign) | (-next & signs_of(next)) | is_beyond) & INT16_MAX);
    }

    vhalves left = corner_area(&sweep->columns[0], bottom);
    for (int i = 0; i < sweep->width; i++)
        sweep->columns[i].below = step_right(&bottom, &sweep->columns[i + 1], &left);
    for (int i = sweep->width; i % COLUMN_BLOCK; i++)
        sweep->coverage[i] = (vhalves){0};
}

/* `table` may be null. The coverage will be read `step` columns at a time. */
static ALWAYS_INLINE void begin_sweep(struct sweep *sweep, const struct small_discs discs[2],
                                      const struct edge_table *table, int height, int step,
                                      bool marks_touches)
{
    const vint a[2] = {discs[0].a, discs[1].a}, b[2] = {discs[0].b, discs[1].b};
    const vfloat radii[2] = {discs[0].radius, discs[1].radius};
    const float quarter = (float)(PI / 4) / (1 << SQUARE_STEPS_BITS);
    const int width = largest_lane(vmax_int(discs[0].width, discs[1].width));
    struct edges columns;

    sweep->width = width;
    sweep->table_width = (width + step - 1) / step * step;
    sweep->a = pairs_of(a[0], a[1]);
    sweep->b = pairs_of(b[0], b[1]);
    sweep->product = pairs_of(a[0] * b[0] >> SQUARE_STEPS_BITS, a[1] * b[1] >> SQUARE_STEPS_BITS);
    sweep->quarter =
        pairs_of(to_int(radii[0] * radii[0] * quarter), to_int(radii[1] * radii[1] * quarter));
    sweep->radius = pairs_of(-floor_int(-radii[0]), -floor_int(-radii[1]));
    if (table) {
        look_up_edges(&columns, table, a, width + 1, false);
        look_up_edges(&sweep->rows, table, b, height + 1, true);
    } else {
        work_out_edges(&columns, a, radii, width + 1, false);
        work_out_edges(&sweep->rows, b, radii, height + 1, true);
    }
    begin_columns(sweep, columns.caps, (vshorts)pairs_of(discs[0].width, discs[1].width),
                  marks_touches);
}

static ALWAYS_INLINE void cover_row(struct sweep *sweep, struct coverage_table *table, int row,
                                    bool marks_touches)
{
    const vhalves bottom_sign = sweep->sign, bottom_reach = sweep->reach;
    struct row_edge top = edge_below(sweep, row + 1);
    /* A mark adds one again. */
    const vhalves bias = bottom_sign - top.sign + (uint16_t)(AREA_BIAS - marks_touches);
    /* Half the longest chord in the row. */
    const vshorts reach = (vshorts)select_pairs(
        top.sign, sweep->reach, select_pairs(bottom_sign, sweep->radius, bottom_reach));
    vhalves left = corner_area(&sweep->columns[0], top);

    for (int i = 0, width = sweep->width; i < width; i++) {
        struct column_edge *column = &sweep->columns[i];
        const vhalves above = step_right(&top, column + 1, &left);
        vhalves area = subtract_pairs(above - column->below + bias, column->floor);

        if (marks_touches)
            area -= (vhalves)(column->gap < reach);
        sweep->coverage[i] = (vhalves)add_pairs((vuint)area, (vuint)area);
        column->below = above;
    }
    for (int i = 0; i < sweep->table_width; i += SHORTS_AT_ONCE)
        store_as_rows(&table->rows[row][0][i], TABLE_COLUMNS, sweep->coverage + i);
}
