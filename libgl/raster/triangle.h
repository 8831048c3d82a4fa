/* What the kernels that draw triangles share. They take a group at a time, one to a lane. */
#pragma once

#include "raster/shading.h"
#include "raster/surface_planes.h"

enum {
    SMALL_TRIANGLE = 24, /* up to this many pixels across, testing the box beats finding spans */
    TINY_SIDE = 16,
    PLAIN_LISTED_AREA = 30, /* the most that pays without texture or fog */
    LISTED_AREA = TINY_SIDE * TINY_SIDE / 2,
    /* A row has at most one pixel more than it is wide. */
    MOST_TINY_PIXELS = LISTED_AREA + 2 * TINY_SIDE + 1,
    TINY_GROUP_ROOM = LANES * (MOST_TINY_PIXELS + 1) + 64,
    COLOR_FRACTION_BITS = 16,
};

/*
 * Whether tiny triangles become lists of pixels. That pays where one instruction packs a list, and
 * with texture or fog, where one permutes a vector.
 */
static ALWAYS_INLINE bool lists_pixels(const struct stage *stage)
{
    return LANES >= (stage->is_simple ? 16 : 8);
}

struct corner {
    vfloat x, y, z;
    vuint color;
    vint grid_x, grid_y;
};

static ALWAYS_INLINE vint grid_coordinate(vfloat value, bool subpixel)
{
    return subpixel ? floor_int(value * GRID + 0.5F) : floor_int(value + 0.5F) * GRID;
}

/* `fields` are those of a struct window_vertex. */
static ALWAYS_INLINE struct corner corner_of(const vfloat fields[4], bool subpixel)
{
    return (struct corner){fields[0],
                           fields[1],
                           fields[2],
                           (vuint)bits_of(fields[3]),
                           grid_coordinate(fields[0], subpixel),
                           grid_coordinate(fields[1], subpixel)};
}

/* Each corner's surface values, at least those that the state uses. */
struct corner_values {
    vfloat of[3][SURFACE_VALUES];
};

/* A struct surface in each lane. Planes that the state does not use are not set. */
struct surfaces {
    vfloat x, y;
    struct surface_plane planes[SURFACE_VALUES];
};

/* The value at a box's first pixel, and its steps. These wrap around, and so are exact. */
struct ramp {
    vuint value, dx, dy;
};

static ALWAYS_INLINE vuint ramp_at(struct ramp ramp, vuint columns, vuint rows)
{
    return ramp.value + ramp.dy * rows + ramp.dx * columns;
}

/* The same for depth, which is kept within limits. */
struct depth_ramp {
    vfloat value, dx, dy, lowest, highest;
};

/* `rise` is dy times the row. */
static ALWAYS_INLINE vint depth_in_row(struct depth_ramp ramp, vfloat columns, vfloat rise)
{
    return to_int(vmin(vmax(ramp.value + ramp.dx * columns + rise, ramp.lowest), ramp.highest));
}

static ALWAYS_INLINE vint depth_at(struct depth_ramp ramp, vfloat columns, vfloat rows)
{
    return depth_in_row(ramp, columns, ramp.dy * rows);
}

/* Ramps start at (x0, y0). */
struct triangle_setup {
    unsigned wanted, small, tiny; /* a bit for each triangle; each is a part of the one before */
    vint x0, y0, x1, y1;          /* within the view */
    vint first_row;               /* that this lane owns */
    struct ramp edges[3];         /* of small ones: negative outside */
    struct ramp pairs[2]; /* of small ones: red with blue and green with alpha, in 8.8 bits each */
    struct ramp channels[4]; /* of the others */
    struct depth_ramp depth;
    vuint test_low, test_span;
    vint allowance; /* if the test has a direction, a depth passes on that side of stored + this */
    struct surfaces surfaces;
};

static ALWAYS_INLINE struct rect box_of(const struct triangle_setup *setup, int i)
{
    return (struct rect){LANE(setup->x0, i), LANE(setup->first_row, i), LANE(setup->x1, i),
                         LANE(setup->y1, i)};
}

/* Triangle i's, in every lane. */
static ALWAYS_INLINE struct depth_ramp depth_ramp_of(const struct triangle_setup *setup, int i)
{
    const struct depth_ramp *ramp = &setup->depth;

    return (struct depth_ramp){splat_float(LANE(ramp->value, i)), splat_float(LANE(ramp->dx, i)),
                               splat_float(LANE(ramp->dy, i)), splat_float(LANE(ramp->lowest, i)),
                               splat_float(LANE(ramp->highest, i))};
}

/* The bits of the two pairs that make up a colour. An index is all in the first. */
struct pair_masks {
    uint32_t red_blue, green_alpha;
};

static ALWAYS_INLINE struct pair_masks pair_masks_for(bool rgb, uint32_t wanted)
{
    return (struct pair_masks){(rgb ? 0x00ff00ff : UINT32_MAX) & wanted, 0xff00ff00 & wanted};
}

static ALWAYS_INLINE vuint color_of_pairs(vuint red_blue, vuint green_alpha,
                                          struct pair_masks masks)
{
    return (red_blue >> 8 & masks.red_blue) | (green_alpha & masks.green_alpha);
}

/* Listed pixels wait here, while the cache fetches their places. */
struct pending_pixels {
    size_t count;
    _Alignas(vint) uint32_t offsets[TINY_GROUP_ROOM];
    uint32_t colors[TINY_GROUP_ROOM];
    int32_t depths[TINY_GROUP_ROOM];
    int32_t limits[TINY_GROUP_ROOM]; /* the first stored depth that hides it */
};

/*
 * Bit i of `chosen` says whether to draw triangle i. `values` is null unless they are surfaced.
 * After the last group comes write_pending.
 */
void KERNEL(draw_triangle_group)(const struct lane *lane, const struct corner v[3], unsigned chosen,
                                 const struct corner_values *values,
                                 struct pending_pixels *pending);
void KERNEL(fill_by_rows)(const struct lane *lane, const struct triangle_setup *setup,
                          const struct corner v[3], unsigned chosen);
void KERNEL(fill_tiny_rows)(const struct stage *stage, const struct triangle_setup *setup,
                            unsigned chosen);
void KERNEL(fill_by_pixels)(const struct stage *stage, const struct triangle_setup *setup,
                            unsigned chosen, struct pending_pixels *pending);
void KERNEL(write_pending)(const struct stage *stage, struct pending_pixels *pending);
