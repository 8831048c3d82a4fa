/* The bounds of LANES primitives. */
#pragma once

#include "raster/fragment.h"

/* Columns from x0 up to x1, and rows from y0 up to y1. */
struct boxes {
    vint x0, y0, x1, y1;
};

/* To the mask, and below to a lane's first row. */
static ALWAYS_INLINE struct boxes cut_boxes(struct boxes boxes, struct rect mask,
                                            struct bands bands)
{
    return (struct boxes){vmax_int(boxes.x0, splat_int(mask.x0)),
                          owned_rows_from(bands, vmax_int(boxes.y0, splat_int(mask.y0))),
                          vmin_int(boxes.x1, splat_int(mask.x1)),
                          vmin_int(boxes.y1, splat_int(mask.y1))};
}

/* With x and y exchanged in the chosen lanes. */
static ALWAYS_INLINE struct boxes turned_boxes(struct boxes boxes, vint chosen)
{
    return (struct boxes){
        select_int(chosen, boxes.y0, boxes.x0), select_int(chosen, boxes.x0, boxes.y0),
        select_int(chosen, boxes.y1, boxes.x1), select_int(chosen, boxes.x1, boxes.y1)};
}

/* A bit for each of the first `count` boxes that has pixels. */
static ALWAYS_INLINE unsigned filled_boxes(struct boxes boxes, int count)
{
    return mask_bits(WHERE(boxes.x0 < boxes.x1) & WHERE(boxes.y0 < boxes.y1) &
                     lanes_before(0, count));
}

static ALWAYS_INLINE struct rect box_in(const struct boxes *boxes, int i)
{
    return (struct rect){LANE(boxes->x0, i), LANE(boxes->y0, i), LANE(boxes->x1, i),
                         LANE(boxes->y1, i)};
}
