/*
 * The exact area that each pixel shares with a disc.
 *
 * With the centre at the origin, let F(a, b) be the disc's area within [0, a] x [0, b], signed
 * like a * b. It is a * b while that corner is inside the disc. Otherwise it is a quarter of the
 * disc less two caps, the one beyond a and the one beyond b. A pixel is F summed over its four
 * corners with alternating signs, so caps are needed only for each column edge and each row edge.
 */
#pragma once

#include "raster/point.h"

enum {
    LARGEST_FLOAT_DISC = 32, /* past this diameter the sum cancels too many of a float's digits */
    LARGEST_FLOAT_BOX = LARGEST_FLOAT_DISC + 1,
    COLUMN_BLOCK = LANES > SHORTS_AT_ONCE ? LANES : SHORTS_AT_ONCE,
    TABLE_COLUMNS = LARGEST_FLOAT_DISC + COLUMN_BLOCK,
};

/*
 * The coverage of LANES discs' boxes, by row, disc and column. It is 0 to the right of a box. Where
 * misses are marked, it is also 0 at just those pixels that the disc does not touch. Otherwise they
 * have rounding errors, too small for mixing to change a pixel.
 */
struct coverage_table {
    uint16_t rows[LARGEST_FLOAT_BOX][LANES][TABLE_COLUMNS];
};

/* The square of the distance from the centre to the nearest part of a pixel, along one axis. */
static ALWAYS_INLINE vfloat gap_squared(vfloat centre_offset)
{
    vfloat gap = vmax(vabs(centre_offset) - 0.5F, splat_float(0));

    return gap * gap;
}

/* The edge before a column or row. Each lane is a different disc. */
struct edge {
    vfloat offset; /* from the centre: signed, and at most the radius */
    vfloat squared;
    vfloat cap; /* the area of the quarter disc beyond it */
    vfloat gap; /* gap_squared of the column or row */
};

/* The cap is (acos t - t sqrt(1 - t t)) / 2, which is u^1.5 times a smooth function of u = 1 - t.
 * The polynomial is within 2e-7 of that function. */
static ALWAYS_INLINE struct edge edge_before(vfloat centre_offset, vfloat radius,
                                             vfloat inverse_radius)
{
    vfloat offset = centre_offset - 0.5F, distance = vmin(vabs(offset), radius);
    vfloat depth = radius - distance, u = depth * inverse_radius, u2 = u * u;
    vfloat smooth =
        (0.942809146F - 0.141428869F * u) -
        u2 * ((0.0125415819F + 0.00279967493F * u) + u2 * (2.94694776e-05F + 0.000611220059F * u));

    return (struct edge){times_sign(distance, offset), distance * distance,
                         smooth * (depth * radius) * vsqrt(u), gap_squared(centre_offset)};
}

/* The edge below a row. Its offset is scaled so that areas come out in units of coverage. */
struct row_edge {
    vfloat offset;
    vfloat chord; /* the square of half of it */
    vfloat rest;  /* the quarter disc less the cap */
    vfloat reach; /* a column of the row is touched if its gap is less */
};

/* LANES discs, which are covered a row at a time from the bottom. */
struct sweep {
    int width;       /* of the widest box */
    int table_width; /* how many columns will be read */
    vint y0;
    vfloat y, radius, inverse_radius, reach;
    struct edge columns[LARGEST_FLOAT_BOX + 1];
    /* For the column before each edge, its area from the centre line to the row. */
    vfloat below[LARGEST_FLOAT_BOX + 1];
    vint coverage[TABLE_COLUMNS]; /* of one row */
};

static ALWAYS_INLINE struct row_edge edge_below(const struct sweep *sweep, int row)
{
    const struct edge edge =
        edge_before(to_float(sweep->y0 + row) - sweep->y, sweep->radius, sweep->inverse_radius);
    const vfloat squared = sweep->radius * sweep->radius;

    return (struct row_edge){edge.offset * COVERAGE_PER_AREA, squared - edge.squared,
                             ((float)(PI / 4) * squared - edge.cap) * COVERAGE_PER_AREA,
                             squared - edge.gap};
}

/* F. The column's cap is in units of coverage too. */
static ALWAYS_INLINE vfloat corner_area(const struct edge *column, struct row_edge row)
{
    vfloat product = column->offset * row.offset;

    return select_float(WHERE(column->squared <= row.chord), product,
                        times_sign(row.rest - column->cap, product));
}

/* The boxes begin at (x0, y0). The table will be read `step` columns at a time. */
static ALWAYS_INLINE void begin_sweep(struct sweep *sweep, struct places places, vint x0, vint y0,
                                      vint widths, int step)
{
    const vfloat radius = places.size * 0.5F, inverse_radius = 1.0F / radius;
    const int width = largest_lane(widths);

    sweep->width = width;
    sweep->table_width = (width + step - 1) / step * step;
    sweep->y0 = y0;
    sweep->y = places.y;
    sweep->radius = radius;
    sweep->inverse_radius = inverse_radius;

    const struct row_edge bottom = edge_below(sweep, 0);
    vfloat left = splat_float(0);
    sweep->reach = bottom.reach;
    for (int column = 0; column <= width; column++) {
        /* Past its box a disc repeats its last edge, which leaves those columns no area. */
        const vint x = x0 + vmin_int(splat_int(column), widths);
        struct edge edge = edge_before(to_float(x) - places.x, radius, inverse_radius);

        edge.cap *= COVERAGE_PER_AREA;
        edge.gap = select_float(WHERE(widths > column), edge.gap, splat_float(INFINITY));
        sweep->columns[column] = edge;

        const vfloat right = corner_area(&edge, bottom);
        sweep->below[column] = right - left;
        left = right;
    }
    for (int column = width; column % COLUMN_BLOCK; column++)
        sweep->coverage[column] = splat_int(0);
}

static ALWAYS_INLINE void cover_row(struct sweep *sweep, struct coverage_table *table, int row,
                                    bool marks_misses)
{
    const struct row_edge top = edge_below(sweep, row + 1);
    const int width = sweep->width;
    const vfloat reach = sweep->reach;
    vfloat left = corner_area(&sweep->columns[0], top);

    for (int column = 0; column < width; column++) {
        const vfloat right = corner_area(&sweep->columns[column + 1], top), above = right - left;
        const vint area = to_int(above - sweep->below[column + 1]);

        sweep->coverage[column] =
            marks_misses ? vmax_int(area, splat_int(1)) & WHERE(sweep->columns[column].gap < reach)
                         : area;
        sweep->below[column + 1] = above;
        left = right;
    }
    for (int column = 0; column < sweep->table_width; column += SHORTS_AT_ONCE)
        store_as_rows(&table->rows[row][0][column], TABLE_COLUMNS, sweep->coverage + column);
    sweep->reach = top.reach;
}
