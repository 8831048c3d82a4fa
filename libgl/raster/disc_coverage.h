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
    UNSEEN_COVERAGE = 100, /* mixing with no more than this leaves a pixel as it was */
};

/*
 * The coverage of LANES discs' boxes, by row: [c + i] is disc i's vector from column c on. From
 * column `split` on, an even row's vector has half of its own, and half of the next row's.
 * Where misses are marked, a pixel that the disc does not touch is negative. Otherwise it has only
 * rounding errors, far below UNSEEN_COVERAGE.
 */
struct coverage_table {
    int split;
    vint rows[LARGEST_FLOAT_BOX][LARGEST_FLOAT_BOX + LANES - 1];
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
    int width; /* of the widest box */
    vint y0;
    vfloat y, radius, inverse_radius, reach;
    struct edge columns[LARGEST_FLOAT_BOX + 1];
    vfloat limits[LARGEST_FLOAT_BOX + 1]; /* of each column's coverage: 0 outside the box */
    /* For the column before each edge, its area from the centre line to the row. */
    vfloat below[LARGEST_FLOAT_BOX + 1];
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

/* The boxes begin at (x0, y0). */
static ALWAYS_INLINE void begin_sweep(struct sweep *sweep, struct coverage_table *table,
                                      struct places places, vint x0, vint y0, vint widths,
                                      bool may_split)
{
    const vfloat radius = places.size * 0.5F, inverse_radius = 1.0F / radius;
    const int width = largest_lane(widths);

    table->split = (width + (may_split ? HALF_LANES : LANES) - 1) / LANES * LANES;
    sweep->width = width;
    sweep->y0 = y0;
    sweep->y = places.y;
    sweep->radius = radius;
    sweep->inverse_radius = inverse_radius;

    const struct row_edge bottom = edge_below(sweep, 0);
    vfloat left = splat_float(0);
    sweep->reach = bottom.reach;
    for (int column = 0; column <= width; column++) {
        const vint in_box = WHERE(widths > column);
        struct edge edge = edge_before(to_float(x0 + column) - places.x, radius, inverse_radius);

        edge.cap *= COVERAGE_PER_AREA;
        edge.gap = select_float(in_box, edge.gap, splat_float(INFINITY));
        sweep->columns[column] = edge;
        sweep->limits[column] = from_bits(in_box & bits_of(splat_float(FULL_COVERAGE)));

        const vfloat right = corner_area(&edge, bottom);
        sweep->below[column] = right - left;
        left = right;
    }
}

static ALWAYS_INLINE void cover_row(struct sweep *sweep, struct coverage_table *table, int row,
                                    bool marks_misses)
{
    const struct row_edge top = edge_below(sweep, row + 1);
    const int width = sweep->width, split = table->split;
    const vfloat reach = sweep->reach;
    vint *coverage = table->rows[row];
    vfloat left = corner_area(&sweep->columns[0], top);

    for (int column = 0; column < width; column++) {
        const vfloat right = corner_area(&sweep->columns[column + 1], top), above = right - left;
        const vfloat area = vmax(above - sweep->below[column + 1], splat_float(0));

        coverage[column] = to_int(vmin(area, sweep->limits[column])) |
                           (WHERE(sweep->columns[column].gap >= reach) & -marks_misses);
        sweep->below[column + 1] = above;
        left = right;
    }
    /* Misses fill up the last vector, or the half of one that a narrow strip takes. */
#pragma GCC unroll 16
    for (int column = 0; column < HALF_LANES - 1; column++)
        coverage[width + column] = splat_int(-marks_misses);
    for (int column = width + HALF_LANES - 1; column < split; column++)
        coverage[column] = splat_int(-marks_misses);
    for (int column = 0; column < split; column += LANES)
        transpose(coverage + column);
    sweep->reach = top.reach;
}

/* After the last row: completes the columns from `split` on. */
static ALWAYS_INLINE void pair_narrow_rows(struct coverage_table *table, int width, int height)
{
    const int split = table->split;

    for (int row = 0; split < width && row < height; row += 2) {
#pragma GCC unroll 8
        for (int column = split; column < split + HALF_LANES; column++)
            table->rows[row][column + HALF_LANES] = table->rows[row + (row + 1 < height)][column];
        transpose(table->rows[row] + split);
    }
}
