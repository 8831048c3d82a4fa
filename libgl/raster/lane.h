/* One lane of the queue: the rows that it owns, the state in force, and its kernels. */
#pragma once

#include "raster/commands.h"

/* Bands are at least this tall. */
enum { BAND_BITS = 6, BAND_ROWS = 1 << BAND_BITS };

/* Band b has 1 << bits rows, and belongs to lane b % count. The count is a power of two. */
struct bands {
    int index, count, bits;
};

/* Taller bands set up fewer primitives twice. Each lane keeps two, to stay even. */
static inline int band_bits_for(int lanes, int window_height)
{
    const int tallest = BAND_BITS + 2;
    int bits = BAND_BITS;

    while (bits < tallest && (2 * lanes) << (bits + 1) <= window_height)
        bits++;
    return bits;
}

/* The first row from y upwards that the lane owns. y is not negative. */
static inline int owned_row_from(struct bands bands, int y)
{
    int band = y >> bands.bits, skipped = (bands.index - band) & (bands.count - 1);

    return skipped ? (band + skipped) << bands.bits : y;
}

/* Where the lane's rows that follow y without a gap end. */
static inline int band_end(struct bands bands, int y)
{
    return bands.count > 1 ? (y | ((1 << bands.bits) - 1)) + 1 : INT32_MAX;
}

static inline int next_owned_row(struct bands bands, int y)
{
    return (y + 1) % BAND_ROWS ? y + 1 : owned_row_from(bands, y + 1);
}

#define FOR_OWNED_ROWS(y, bands, first, end)                                                       \
    for (int(y) = owned_row_from(bands, first); (y) < (end); (y) = next_owned_row(bands, y))

/*
 * The blends that the fast path has, as masks on 16-bit factors. The source's factor is
 * alpha | source_one, and the destination's (~alpha & destination_fades) | destination_one.
 */
struct simple_blend {
    bool is_on;
    bool mixes;      /* BF_SA with BF_MSA, which needs no masks */
    uint32_t opaque; /* all ones if it mixes by coverage alone */
    uint32_t source_one, destination_fades, destination_one;
};

/* The state, boiled down for the fast path of fragment.h. */
struct stage {
    const struct raster_state *state;
    const struct lane *lane;
    bool is_simple;   /* the fast path can do it */
    bool only_mixes;  /* and its blend mixes all of a pixel, with no depth test */
    bool overwrites;  /* after the surface, only depth is tested, and colours replace stored ones */
    bool screens;     /* there is an alpha test, a rim or a screen box */
    bool ends_simply; /* after that and the surface, the fast path can do the rest */
    bool skips_hidden; /* a fragment that fails the depth test changes nothing */
    bool rgb;
    uint32_t *target;
    int32_t *depths; /* null unless tested */
    ptrdiff_t stride;
    uint32_t write_mask;
    struct simple_blend blend;
};

/* Where a row meets an edge of a polygon: `along` is 0 at vertex `from` and 1 at `to`. */
struct crossing {
    int pixel;
    float x;
    uint16_t from, to;
    float along;
};

/* The pixels from left.pixel up to, but without, right.pixel. */
struct span {
    struct crossing left, right;
};

/* The part of an edge that lies in one row of pixels. */
struct edge_slice {
    float right, width, rise;
};

/* Larger discs have too many steps across for 16 bits. */
enum { LARGEST_SMALL_DISC = 32 };

/* Reading may go on for two places past the last. */
enum { EDGE_TABLE_ROOM = (PIXEL_STEPS + 2) * (LARGEST_SMALL_DISC + 2) };

/* The edges of discs of one size (disc_edges.h), for each place of the centre within a pixel. */
struct edge_table {
    float size;
    int edges;    /* for each place */
    int unserved; /* points of other sizes, since it was filled */
    uint16_t caps[EDGE_TABLE_ROOM], reaches[EDGE_TABLE_ROOM];
};

struct fragment_run;

struct lane {
    struct bands bands;
    struct raster_state state;
    struct stage stages[2]; /* for primitives without coverage, and with */
    struct surface surface;
    struct stage sample_stages[MAX_SAMPLES];
    struct raster_state sample_states[MAX_SAMPLES];
    struct outline rim;
    struct fragment_run *run; /* during a command */
    struct edge_table edge_table;

    /* Room for scanning one polygon. */
    struct grid_point corners[MAX_RASTER_VERTICES];
    struct crossing crossings[MAX_RASTER_VERTICES];
    struct span spans[MAX_RASTER_VERTICES * 3 / 2];
    struct edge_slice slices[MAX_RASTER_VERTICES];
};

typedef void execute_function(struct lane *lane, const struct command *command);
DECLARE_KERNEL(execute_function, execute);

#ifdef KERNEL_SUFFIX
void KERNEL(draw_points)(const struct lane *lane, const struct points *points);
void KERNEL(draw_discs)(struct lane *lane, const struct points *points);
void KERNEL(draw_segments)(const struct lane *lane, const struct segment *segments, int count);
void KERNEL(draw_surfaced_segments)(struct lane *lane, const struct surfaced_segment *segments,
                                    int count);
void KERNEL(draw_joins)(const struct lane *lane, const struct join *joins, int count);
void KERNEL(draw_triangles)(const struct lane *lane, const struct triangle *triangles, int count);
void KERNEL(draw_surfaced_triangles)(const struct lane *lane,
                                     const struct surfaced_triangle *triangles, int count);
void KERNEL(draw_mesh)(const struct lane *lane, const struct mesh *mesh);
void KERNEL(draw_polygon)(struct lane *lane, const struct polygon *polygon);
void KERNEL(draw_fills)(const struct lane *lane, const struct fill *fills, int count);
void KERNEL(draw_bitmap)(const struct lane *lane, const struct bitmap *bitmap);
void KERNEL(draw_image_row)(const struct lane *lane, const struct image_row *row);
void KERNEL(draw_piece)(struct lane *lane, const struct piece *piece);
void KERNEL(draw_detailed_polygon)(struct lane *lane, const struct diagonals *diagonals);
void KERNEL(draw_dots)(const struct lane *lane, const struct dot *dots, int count);
#endif
