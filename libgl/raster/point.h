/* What plain and smooth points share: reading a command, and finding the points of one lane. */
#pragma once

#include "raster/boxes.h"
#include "raster/fragment_run.h"

/* A vector of points. */
struct places {
    vfloat x, y, size;
};

static ALWAYS_INLINE vfloat point_values(const struct points *points, enum point_array array,
                                         int first)
{
    return load_float(points->arrays + array * points->room + first);
}

static ALWAYS_INLINE struct places places_at(const struct points *points, int first)
{
    return (struct places){
        point_values(points, POINT_X, first), point_values(points, POINT_Y, first),
        points->size != 0 ? splat_float(points->size) : point_values(points, POINT_SIZE, first)};
}

/* As planes store them. */
static ALWAYS_INLINE vuint colors_at(const struct points *points, int first, bool rgb)
{
    const vuint colors = (vuint)bits_of(point_values(points, POINT_COLOR, first));

    return rgb ? colors : WHOLE_INDEX(colors);
}

enum { OWNED_ROOM = MAX_POINTS + 2 * LANES };

/* The points that have pixels in one lane's rows. Two vectors of padding follow their places. */
struct owned_points {
    int count;
    float x[OWNED_ROOM], y[OWNED_ROOM], sizes[OWNED_ROOM];
    uint32_t colors[OWNED_ROOM];
    int32_t depths[OWNED_ROOM]; /* only if they are tested */
};

static ALWAYS_INLINE void find_owned_points(struct owned_points *owned, const struct lane *lane,
                                            const struct points *points,
                                            struct boxes (*boxes_of)(struct places))
{
    const struct rect mask = lane->state.mask;
    const struct bands bands = lane->bands;
    const bool rgb = lane->state.rgb, has_depths = lane->state.test_depth;
    size_t count = 0;

    for (int first = 0, total = points->count; first < total; first += LANES) {
        const struct places places = places_at(points, first);
        const unsigned bits = filled_boxes(cut_boxes(boxes_of(places), mask, bands), total - first);

        store_chosen(owned->x + count, (vuint)bits_of(places.x), bits);
        store_chosen(owned->y + count, (vuint)bits_of(places.y), bits);
        if (points->size != 0)
            store_float(owned->sizes + count, places.size);
        else
            store_chosen(owned->sizes + count, (vuint)bits_of(places.size), bits);
        if (has_depths)
            store_chosen(owned->depths + count, (vuint)to_int(point_values(points, POINT_Z, first)),
                         bits);
        count += store_chosen(owned->colors + count, colors_at(points, first, rgb), bits);
    }
    for (int i = 0; i <= LANES; i += LANES) {
        store_float(owned->x + count + i, splat_float(0));
        store_float(owned->y + count + i, splat_float(0));
        store_float(owned->sizes + count + i, splat_float(1));
    }
    owned->count = (int)count;
}

static ALWAYS_INLINE struct places owned_places(const struct owned_points *owned, int first)
{
    return (struct places){load_float(owned->x + first), load_float(owned->y + first),
                           load_float(owned->sizes + first)};
}

/* All but where they are. */
static ALWAYS_INLINE struct fragments point_fragments(const struct stage *stage,
                                                      const struct owned_points *owned, int number,
                                                      struct comparison depth_test)
{
    return (struct fragments){.color = splat_uint(owned->colors[number]),
                              .depth = splat_int(stage->depths ? owned->depths[number] : 0),
                              .depth_test = depth_test};
}

static ALWAYS_INLINE struct fragments covered(struct fragments fragments, int x, int y, vint live,
                                              vuint coverage)
{
    fragments.x = x;
    fragments.y = y;
    fragments.live = live;
    fragments.has_coverage = true;
    fragments.coverage = coverage;
    return fragments;
}

/* `box` is the part of it that is within the screen mask. */
void KERNEL(draw_large_disc)(const struct lane *lane, const struct owned_points *owned, int number,
                             struct rect box);
