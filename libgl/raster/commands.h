/* What the queue carries: primitives in window coordinates, and the state to draw them with. */
#pragma once

#include "raster/state.h"
#include "support/cpu.h"
#include <stddef.h>

enum command_kind {
    COMMAND_SKIP, /* fills the end of the ring */
    COMMAND_STATE,
    COMMAND_POINTS,
    COMMAND_POLYGON,
    COMMAND_MESH,
    COMMAND_BITMAP,
    COMMAND_IMAGE_ROW,
    COMMAND_SURFACE,
    COMMAND_RIM,
    COMMAND_PIECE,
    COMMAND_DETAILED_POLYGON, /* diagonals, a polygon, and if is_surfaced its surface_corners */
    /* Each of these holds a run of items. */
    COMMAND_FILLS,
    COMMAND_SEGMENTS,
    COMMAND_SURFACED_SEGMENTS,
    COMMAND_JOINS,
    COMMAND_TRIANGLES,
    COMMAND_SURFACED_TRIANGLES,
    COMMAND_DOTS,
};

/* The contents follow. */
struct command {
    uint32_t kind;
    uint32_t size; /* of the contents, in bytes */
};

enum { MAX_POINTS = 256, MAX_RASTER_VERTICES = 8192, MAX_IMAGE_BYTES = 32768 };

/* The y of a point that was clipped. */
#define DROPPED_POINT (-1e6F)

enum point_array { POINT_X, POINT_Y, POINT_COLOR, POINT_Z, POINT_SIZE, POINT_ARRAYS };

/*
 * The arrays follow, each `room` long. Depths are there if they are tested or sizes follow, and
 * sizes if `size` is 0. Colours are as in struct window_vertex.
 */
struct points {
    int count, room;
    float size;
    uint32_t arrays[];
};

enum { FIRST_END = 1, LAST_END = 2 };

struct segment {
    struct window_vertex from, to; /* on pixel centres, unless subpixel is on */
    int32_t style_phase;
    uint32_t omitted; /* the ends whose pixel a neighbouring segment draws */
};

/* Every segment that is_surfaced brings its surface, which also serves the joins that follow. */
struct surfaced_segment {
    struct segment segment;
    struct surface surface;
};

/* The notch between two wide segments of which one is steep and one is not. */
struct join {
    struct window_vertex from, at, to;
};

struct triangle {
    struct window_vertex vertices[3];
};

/* Every triangle that is_surfaced brings its corners' values. */
struct surfaced_triangle {
    struct triangle triangle;
    struct surface_corner corners[3];
};

enum mesh_array {
    MESH_X,
    MESH_Y,
    MESH_Z,
    MESH_FRONT_COLOR,
    MESH_BACK_COLOR,
    MESH_SURFACE, /* the first of the surface's values */
    MESH_ARRAYS = MESH_SURFACE + SURFACE_VALUES
};

/*
 * Triangle i has vertices i, i + 1 and i + 2, and every other one has its first two exchanged. The
 * arrays follow, each `room` long, as far as they are needed: back colours if it is two-sided, and
 * all if it is_surfaced.
 */
struct mesh {
    int triangles, room;
    bool starts_exchanged, is_flat, is_two_sided, culls_back, culls_front;
    uint32_t arrays[];
};

/* Of any shape, filled by the even-odd rule. */
struct polygon {
    int count;
    bool is_outlined;
    struct window_vertex vertices[];
};

enum { MOST_DIVIDED_VERTICES = 256 };

/* Pairs of vertices that divide a polygon into triangles. They change no pixel's coverage. */
struct diagonals {
    int count;
    uint8_t ends[MOST_DIVIDED_VERTICES][2];
};

/* From here on, areas are already cut to the screen mask, and colours are as planes store them. */
struct fill {
    struct rect area;
    uint32_t color;
    int32_t depth;
};

struct bitmap {
    struct fill fill;
    int left; /* where each row's first bit would be */
    int row_words;
    uint16_t bits[]; /* of the area's rows */
};

struct image_row {
    struct fill fill;
    bool are_depths;
    uint32_t values[]; /* padded by MAX_LANES */
};

/* Polygons are scanned on a grid of 1/256 pixel. */
enum { GRID_BITS = 8, GRID = 1 << GRID_BITS };

struct grid_point {
    int32_t x, y;
};

/* Until the next, only the rim of this polygon is drawn. Only `count` corners are queued. */
struct outline {
    int count; /* 0 for no such limit */
    struct grid_point corners[MAX_RASTER_VERTICES];
};

/* A multisampled or smooth polygon, with the colour and depth planes of `basis`. */
struct piece {
    struct triangle basis;
    struct grid_point basis_points[3];
    bool is_patterned;
    int wedge; /* 0, or n to keep to the direction of the fan's triangle 0, n, n + 1 */
    int count;
    struct grid_point corners[];
};

/* A multisampled point. */
struct dot {
    float x, y, width;
    uint32_t color;
    int32_t depth;
    bool is_square;
};

static inline struct grid_point grid_point_of(const struct window_vertex *vertex, bool subpixel)
{
    if (subpixel)
        return (struct grid_point){floor_to_int(vertex->x * GRID + 0.5F),
                                   floor_to_int(vertex->y * GRID + 0.5F)};
    return (struct grid_point){floor_to_int(vertex->x + 0.5F) * GRID,
                               floor_to_int(vertex->y + 0.5F) * GRID};
}

static inline int nearest_pixel(int32_t coordinate)
{
    return (coordinate + GRID / 2) >> GRID_BITS;
}

/* The first pixel centre at or after a grid coordinate. */
static inline int first_pixel_from(int32_t coordinate)
{
    return (coordinate + GRID - 1) >> GRID_BITS;
}

/* Twice the area of a triangle: positive if it runs anticlockwise. */
static inline int64_t grid_turn(struct grid_point a, struct grid_point b, struct grid_point c)
{
    return (int64_t)(b.x - a.x) * (c.y - a.y) - (int64_t)(b.y - a.y) * (c.x - a.x);
}
