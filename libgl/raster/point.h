/* What plain and smooth points share: reading a command, and finding the points of one lane. */
#pragma once

#include "raster/fragment.h"

struct point {
    float x, y, size;
    uint32_t color; /* as planes store it */
    int32_t depth;
};

static ALWAYS_INLINE const uint32_t *point_array(const struct points *points,
                                                 enum point_array array)
{
    return points->arrays + array * points->room;
}

static ALWAYS_INLINE float point_value(const struct points *points, enum point_array array, int i)
{
    float value;

    memcpy(&value, point_array(points, array) + i, sizeof value);
    return value;
}

static ALWAYS_INLINE struct point point_at(const struct stage *stage, const struct points *points,
                                           int i)
{
    const uint32_t color = point_array(points, POINT_COLOR)[i];

    return (struct point){
        .x = point_value(points, POINT_X, i),
        .y = point_value(points, POINT_Y, i),
        .size = points->size != 0 ? points->size : point_value(points, POINT_SIZE, i),
        .color = stage->rgb ? color : WHOLE_INDEX(color),
        .depth = stage->depths ? (int32_t)point_value(points, POINT_Z, i) : 0,
    };
}

/* A vector of points' bounds: columns from x0 up to x1, and rows from y0 up to y1. */
struct boxes {
    vint x0, y0, x1, y1;
};

static ALWAYS_INLINE vfloat point_sizes(const struct points *points, int first)
{
    return points->size != 0 ? splat_float(points->size)
                             : load_float(point_array(points, POINT_SIZE) + first);
}

/* Cuts boxes to the screen mask, and below to a lane's first row. Set where pixels are left. */
static ALWAYS_INLINE vint cut_boxes(struct boxes *boxes, struct rect mask, struct bands bands)
{
    boxes->x0 = vmax_int(boxes->x0, splat_int(mask.x0));
    boxes->x1 = vmin_int(boxes->x1, splat_int(mask.x1));
    boxes->y0 = owned_rows_from(bands, vmax_int(boxes->y0, splat_int(mask.y0)));
    boxes->y1 = vmin_int(boxes->y1, splat_int(mask.y1));
    return WHERE(boxes->x0 < boxes->x1) & WHERE(boxes->y0 < boxes->y1);
}

/* The points that have pixels in one lane's rows, with their boxes cut. */
struct owned_points {
    int count;
    uint32_t numbers[MAX_POINTS];
    int32_t x0[MAX_POINTS], y0[MAX_POINTS], x1[MAX_POINTS], y1[MAX_POINTS]; /* by number */
};

static ALWAYS_INLINE void find_owned_points(struct owned_points *owned, const struct lane *lane,
                                            const struct points *points,
                                            struct boxes (*boxes_at)(const struct points *, int))
{
    const struct rect mask = lane->state.mask;
    const struct bands bands = lane->bands;
    const int total = points->count;
    size_t count = 0;

    for (int first = 0; first < total; first += LANES) {
        struct boxes boxes = boxes_at(points, first);
        unsigned bits = mask_bits(cut_boxes(&boxes, mask, bands) & lanes_before(first, total));

        store_int(owned->x0 + first, boxes.x0);
        store_int(owned->y0 + first, boxes.y0);
        store_int(owned->x1 + first, boxes.x1);
        store_int(owned->y1 + first, boxes.y1);
        count += store_chosen(owned->numbers + count, (vuint)count_from(first), bits);
    }
    owned->count = (int)count;
}

static ALWAYS_INLINE struct rect owned_box(const struct owned_points *owned, int number)
{
    return (struct rect){owned->x0[number], owned->y0[number], owned->x1[number],
                         owned->y1[number]};
}
