/* Finds the spans of LANES tiny triangles at once, a row at a time from the foot of each box. */
#pragma once

#include "raster/triangle.h"

/* Where an edge crosses a row, plus one, and how that changes from row to row. */
struct side {
    vfloat column, drift;
};

/*
 * Without its fraction, the edge's ramp is a whole number e + k x that is negative outside. The
 * zero of e + 0.5 + k x is at least 0.5 / k from any column, and rounding errors are less in a box
 * this small, so the sides choose exactly the pixels that the ramps do.
 */
static ALWAYS_INLINE struct side side_of(const struct ramp *edge)
{
    vint per_column = (vint)edge->dx >> GRID_BITS;
    vfloat scale = -1.0F / to_float(per_column | WHERE(per_column == 0));

    return (struct side){(to_float((vint)edge->value >> GRID_BITS) + 0.5F) * scale + 1.0F,
                         to_float((vint)edge->dy >> GRID_BITS) * scale};
}

static ALWAYS_INLINE struct side select_side(vint mask, struct side chosen, struct side other)
{
    return (struct side){select_float(mask, chosen.column, other.column),
                         select_float(mask, chosen.drift, other.drift)};
}

static ALWAYS_INLINE vfloat next_crossing(struct side *side)
{
    vfloat column = side->column;

    side->column += side->drift;
    return column;
}

/* One or two edges are on each side. A level edge is a side of the box, and needs no test. */
struct sides {
    struct side left, other_left, right, other_right;
};

static ALWAYS_INLINE struct sides sides_of(const struct ramp edges[3])
{
    const struct side a = side_of(&edges[0]), b = side_of(&edges[1]), c = side_of(&edges[2]);
    const vint ka = (vint)edges[0].dx, kb = (vint)edges[1].dx, kc = (vint)edges[2].dx;

    return (struct sides){select_side(WHERE(ka > 0), a, select_side(WHERE(kb > 0), b, c)),
                          select_side(WHERE(kc > 0), c, select_side(WHERE(kb > 0), b, a)),
                          select_side(WHERE(ka < 0), a, select_side(WHERE(kb < 0), b, c)),
                          select_side(WHERE(kc < 0), c, select_side(WHERE(kb < 0), b, a))};
}

/* Columns of the boxes, from `first` up to `end`. Above a box they mean nothing. */
struct spans {
    vint first, end;
};

static ALWAYS_INLINE struct spans next_spans(struct sides *sides)
{
    return (struct spans){
        to_int(vmax(next_crossing(&sides->left), next_crossing(&sides->other_left))),
        to_int(vmin(next_crossing(&sides->right), next_crossing(&sides->other_right)))};
}
