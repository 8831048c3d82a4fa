/* The outline of an old-style polygon: a thin line along each edge, between whole pixels. */
#pragma once

#include "raster/shading.h"
#include <stdlib.h>

/*
 * The line from pixel (0, 0) to pixel (dx, dy). In one of its rows, a steep one has the nearest
 * pixel. Any other has those where it is from half a pixel below the row to just short of half a
 * pixel above it. They begin at (slope * row + first) / divisor, rounded down, and end likewise.
 */
struct outline_edge {
    int slope, first, end, divisor;
    int leftmost, rightmost;
};

static ALWAYS_INLINE struct outline_edge outline_edge_of(int dx, int dy)
{
    const int rise = abs(dy), run = dy < 0 ? -dx : dx, divisor = max_int(2 * rise, 1);
    const int middle = divisor - ((rise > 0) & (run >= rise));
    const int half = max_int(abs(dx), rise) + !rise;

    return (struct outline_edge){2 * run, middle - half,  middle + half,
                                 divisor, min_int(dx, 0), max_int(dx, 0)};
}

struct columns {
    int64_t first, end;
};

static ALWAYS_INLINE struct columns outline_columns(struct outline_edge edge, int64_t row)
{
    const int64_t first = floor_divide(edge.slope * row + edge.first, edge.divisor);
    const int64_t end = floor_divide(edge.slope * row + edge.end, edge.divisor);

    return (struct columns){first > edge.leftmost ? first : edge.leftmost,
                            end <= edge.rightmost ? end : edge.rightmost + 1};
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

/* Within this many pixels each way, floats find an outline's columns exactly. */
enum { LARGEST_FLOAT_OUTLINE = 2800 };

/* How far the outline reaches in some rows. */
struct extents {
    _Alignas(vint) int first[BAND_ROWS];
    int end[BAND_ROWS];
};

/* The edge starts at column x of the extents' row y. */
static ALWAYS_INLINE void widen_extents(struct extents *extents, int rows, int x, int y, int dx,
                                        int dy)
{
    const struct outline_edge edge = outline_edge_of(dx, dy);
    const int low = y + min_int(dy, 0), high = min_int(y + max_int(dy, 0), rows - 1);

    for (int at = max_int(low, 0) & -LANES; at <= high; at += LANES) {
        const vint is_missed = WHERE(count_from(at) < low) | WHERE(count_from(at) > high);
        const vfloat shift = to_float(count_from(at - y)) * (float)edge.slope;
        vint first = floor_int((shift + (float)edge.first) / (float)edge.divisor);
        vint end = floor_int((shift + (float)edge.end) / (float)edge.divisor);

        first = select_int(is_missed, splat_int(INT32_MAX),
                           x + vmax_int(first, splat_int(edge.leftmost)));
        end = (x + vmin_int(end, splat_int(edge.rightmost + 1))) & ~is_missed;
        store_int(extents->first + at, vmin_int(load_int(extents->first + at), first));
        store_int(extents->end + at, vmax_int(load_int(extents->end + at), end));
    }
}

static NEVER_INLINE void find_extents(struct extents *extents, const struct grid_point *corners,
                                      int count, int y0, int rows)
{
    for (int i = 0; i < rows; i += LANES) {
        store_int(extents->first + i, splat_int(INT32_MAX));
        store_int(extents->end + i, splat_int(0));
    }
    for (int i = 0, before = count - 1; i < count; before = i++) {
        const int x = corners[i].x >> GRID_BITS, y = (corners[i].y >> GRID_BITS) - y0;
        const int dx = (corners[before].x - corners[i].x) >> GRID_BITS;
        const int dy = (corners[before].y - corners[i].y) >> GRID_BITS;

        /* The edges of a small circle have no pixels but their ends. */
        if ((abs(dx) | abs(dy)) > 1) {
            widen_extents(extents, rows, x, y, dx, dy);
        } else if (y >= 0 && y < rows) {
            extents->first[y] = min_int(extents->first[y], x);
            extents->end[y] = max_int(extents->end[y], x + 1);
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
