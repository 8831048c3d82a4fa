/*
 * The exact area that each pixel shares with a disc.
 *
 * With the centre at the origin, let F(a, b) be the disc's area within [0, a] x [0, b], signed
 * like a * b. It is a * b while that corner is inside the disc. Otherwise it is a quarter of the
 * disc less two caps, the one beyond a and the one beyond b. A pixel is F summed over its four
 * corners with alternating signs, so caps are needed only for each column edge and each row edge.
 */
#pragma once

#include "raster/fragment.h"

enum {
    LARGEST_FLOAT_DISC = 32, /* past this diameter the sum cancels too many of a float's digits */
    LARGEST_FLOAT_BOX = LARGEST_FLOAT_DISC + 1,
};

/*
 * The coverage of LANES discs' boxes, by row: [c + i] is disc i's vector from column c on. From
 * column `split` on, an even row's vector has half of its own, and half of the next row's.
 */
struct coverage_table {
    int split;
    vint rows[LARGEST_FLOAT_BOX + 1][LARGEST_FLOAT_BOX + LANES - 1];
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

/* F, where the row's `chord` is the square of its half chord and `rest` the quarter less its cap.
 */
static ALWAYS_INLINE vfloat corner_area(const struct edge *column, vfloat row_offset, vfloat chord,
                                        vfloat rest)
{
    vfloat product = column->offset * row_offset;

    return select_float(WHERE(column->squared <= chord), product,
                        times_sign(rest - column->cap, product));
}

/* Fills `width` by `height` of the table, for discs whose boxes begin at (x0, y0). */
static inline void cover_discs(struct coverage_table *table, vfloat x, vfloat y, vfloat radius,
                               vint x0, vint y0, int width, int height, bool may_split)
{
    const vfloat inverse = 1.0F / radius, squared = radius * radius;
    struct edge columns[LARGEST_FLOAT_BOX + 1];
    vfloat below[LARGEST_FLOAT_BOX + 1]; /* each column's area from the centre line to the row */
    vfloat reach = squared;
    const int split = (width + (may_split ? HALF_LANES : LANES) - 1) / LANES * LANES;

    for (int column = 0; column <= width; column++) {
        columns[column] = edge_before(to_float(x0 + column) - x, radius, inverse);
        below[column] = splat_float(0);
    }
    for (int row = 0; row <= height; row++) {
        struct edge edge = edge_before(to_float(y0 + row) - y, radius, inverse);
        vfloat chord = squared - edge.squared, rest = (float)(PI / 4) * squared - edge.cap;
        vfloat left = corner_area(&columns[0], edge.offset, chord, rest);
        /* The first edge only fills `below`: the next one overwrites what it puts in the table. */
        vint *coverage = table->rows[row ? row - 1 : 0];

        for (int column = 0; column < width; column++) {
            vfloat right = corner_area(&columns[column + 1], edge.offset, chord, rest);
            vfloat above = right - left;
            coverage[column] = (vint)coverage_from_area(above - below[column]) |
                               WHERE(columns[column].gap >= reach);
            below[column] = above;
            left = right;
        }
        for (int column = 0; row && column < split; column += LANES)
            transpose(coverage + column);
        reach = squared - edge.gap;
    }
    for (int row = 0; split < width && row < height; row += 2) {
        for (int column = split; column < width; column++)
            table->rows[row][column + HALF_LANES] = table->rows[row + 1][column];
        transpose(table->rows[row] + split);
    }
    table->split = split;
}
