/* The outline of an old-style polygon: a thin line along each edge, between whole pixels. */
#pragma once

#include "raster/shading.h"
#include <stdlib.h>

struct columns {
    int64_t first, end;
};

/* Of the line from pixel (0, 0) to pixel (dx, dy), in one of its rows. */
static ALWAYS_INLINE struct columns outline_columns(int64_t dx, int64_t dy, int64_t row)
{
    const int64_t first = dx < 0 ? dx : 0, end = (dx > 0 ? dx : 0) + 1, rise = llabs(dy);
    const int64_t run = dy < 0 ? -dx : dx; /* for each `rise` upwards */

    if (!rise)
        return (struct columns){first, end};
    if (rise > llabs(dx)) {
        const int64_t column = floor_divide(2 * row * run + rise, 2 * rise);
        return (struct columns){column, column + 1};
    }

    /* The columns in which the line is from half a pixel below the row to just short of half a
     * pixel above it. */
    int64_t below = (2 * row - 1) * run, above = (2 * row + 1) * run;
    int64_t from = run > 0 ? -floor_divide(-below, 2 * rise) : floor_divide(above, 2 * rise) + 1;
    int64_t to = run > 0 ? -floor_divide(-above, 2 * rise) : floor_divide(below, 2 * rise) + 1;
    return (struct columns){from > first ? from : first, to < end ? to : end};
}

/* Whether it goes up and comes down no more than once, as a convex polygon does. */
static ALWAYS_INLINE bool rises_once(const struct grid_point *corners, int count)
{
    int turns = 0, last = 0;

    for (int i = 0, before = count - 1; i < count; before = i++) {
        const int way = (corners[i].y > corners[before].y) - (corners[i].y < corners[before].y);

        turns += way * last < 0;
        last = way ? way : last;
    }
    return turns <= 2;
}

/* How far the outline reaches in some rows. */
struct extents {
    int first[BAND_ROWS], end[BAND_ROWS];
};

static NEVER_INLINE void find_extents(struct extents *extents, const struct grid_point *corners,
                                      int count, int y0, int rows)
{
    for (int i = 0; i < rows; i++) {
        extents->first[i] = INT32_MAX;
        extents->end[i] = INT32_MIN;
    }
    for (int i = 0, before = count - 1; i < count; before = i++) {
        const int from_x = nearest_pixel(corners[before].x), to_x = nearest_pixel(corners[i].x);
        const int from_y = nearest_pixel(corners[before].y), to_y = nearest_pixel(corners[i].y);
        const int end = min_int(max_int(from_y, to_y) + 1, y0 + rows);

        for (int y = max_int(min_int(from_y, to_y), y0); y < end; y++) {
            const struct columns own = outline_columns(to_x - from_x, to_y - from_y, y - from_y);

            extents->first[y - y0] = min_int(extents->first[y - y0], from_x + (int)own.first);
            extents->end[y - y0] = max_int(extents->end[y - y0], from_x + (int)own.end);
        }
    }
}

/*
 * If the lane's corners are on pixel centres and it rises_once, then in each row the inside joins
 * the two sides of the outline, and does not pass them.
 */
static ALWAYS_INLINE void fill_within_outline(const struct stage *stage, const struct lane *lane,
                                              int count, const struct shading *shared,
                                              struct rect box, bool is_simple)
{
    const struct shading shading = {shared->depth, {.flat = shared->color.flat}};
    struct extents extents;

    for (int y = box.y0; (y = owned_row_from(lane->bands, y)) < box.y1;) {
        const int rows = min_int(min_int(band_end(lane->bands, y), box.y1) - y, BAND_ROWS);

        find_extents(&extents, lane->corners, count, y, rows);
        for (int i = 0; i < rows; y++, i++)
            shade_span(stage, &shading, max_int(extents.first[i], box.x0),
                       min_int(extents.end[i], box.x1), y, is_simple);
    }
}
