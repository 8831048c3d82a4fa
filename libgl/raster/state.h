/* Everything that decides what a primitive does to the pixels that it covers. */
#pragma once

#include "framebuffer/framebuffer.h"
#include "raster/surface.h"
#include "support/rect.h"
#include <gl/gl.h>
#include <stdint.h>

enum { MAX_TARGETS = 5, PATTERN_SIZE = 64, TOUCHED_BOXES = 64 };

/* Bit x % 64 of row y % 64 says whether pixel (x, y) is drawn. */
struct pattern {
    uint64_t rows[PATTERN_SIZE];
};

struct stencil {
    uint32_t *plane; /* null unless it is tested */
    uint8_t reference, mask, write_mask, largest;
    uint8_t function;                        /* SF_ */
    uint8_t on_fail, on_pass, on_depth_pass; /* ST_ */
};

struct samples {
    int count;               /* 0 unless multisampling */
    unsigned planes_version; /* so that new planes make a new state */
    uint32_t *const *colors, *const *depths, *const *stencils; /* the last two may be null */
    int16_t offsets[MAX_SAMPLES][2]; /* from the pixel's centre, in 256ths */
    uint8_t mask;                    /* a bit for each that may be written */
    uint8_t alpha_mode;              /* MSA_ */
    uint8_t mode;                    /* MSS_ */
};

/*
 * A copy goes into the queue whenever it changes, so what it points to must stay as it is until
 * the queue is drained.
 */
struct raster_state {
    uint32_t *targets[MAX_TARGETS]; /* the planes that take colour */
    uint32_t *depth_plane;          /* null unless it is tested or is one of the targets */
    const struct pattern *pattern;  /* null for solid. Polygons and fills use it. */
    int target_count, stride;
    int window_height; /* it sets the bands, so changes only while the queue is drained */

    struct rect mask; /* the screen mask: it cuts points, text and images */
    struct rect view; /* the same within the viewport: it cuts lines and polygons */

    uint32_t value_mask; /* the bits that the targets have */
    uint32_t write_mask;
    uint32_t depth_write_mask; /* sign extended, like a depth */
    uint32_t blend_color;
    uint8_t source_factor, destination_factor; /* BF_ */
    uint8_t logic_operation;                   /* LO_ */
    uint8_t depth_function;                    /* ZF_ */
    bool rgb;
    bool test_depth;
    bool test_color; /* zsource(ZSRC_COLOR): depth_function compares colours, not depths */
    bool mix_by_coverage;

    bool subpixel;
    bool smooth_points, smooth_lines, correct_line_ends;
    bool draws_line_ends; /* lsbackup: the last two pixels, whatever the style */
    uint16_t line_style, line_repeat;
    float line_width;

    uint8_t polygon_smoothing;               /* PYSM_ */
    uint8_t alpha_function, alpha_reference; /* AF_ */
    struct texturing texturing;
    struct fog fog;
    struct stencil stencil;
    struct samples samples;
    struct rect *touched; /* null, or TOUCHED_BOXES of them, which the bands of rows take in turn */
};

/* Each primitive then needs a struct surface, queued with it or ahead of it. */
static inline bool is_surfaced(const struct raster_state *state)
{
    return state->texturing.texture || state->fog.law != FOG_OFF;
}

/* Whether a surface needs that value. */
static inline bool uses_value(const struct raster_state *state, enum surface_value which)
{
    return which < SURFACE_FOG ? state->texturing.texture != NULL : state->fog.law != FOG_OFF;
}

/* Whether the line style draws the pixel that many steps along. */
static inline bool is_in_dash(const struct raster_state *state, int step)
{
    return state->line_style >> (step / state->line_repeat & 15) & 1;
}

static inline bool smooths_polygons(const struct raster_state *state)
{
    return state->polygon_smoothing != PYSM_OFF && state->rgb && !state->samples.count;
}

/* Whether a polygon may cover part of a pixel. */
static inline bool has_partial_pixels(const struct raster_state *state)
{
    return state->samples.count || smooths_polygons(state);
}

static inline void drop_surface(struct raster_state *state)
{
    state->texturing = (struct texturing){0};
    state->fog = (struct fog){0};
}

/* Leaves only what acts on the planes themselves: stencil, depth, blending and masks. */
static inline void drop_effects(struct raster_state *state)
{
    drop_surface(state);
    state->samples = (struct samples){0};
    state->alpha_function = AF_ALWAYS;
    state->touched = NULL;
}

/* Transformed vertices have window coordinates in whole steps. */
enum { STEP_BITS = 10, PIXEL_STEPS = 1 << STEP_BITS };

/* A vertex in window coordinates. A colour index has 8 bits of fraction. */
struct window_vertex {
    float x, y, z;
    uint32_t color;
};

enum { INDEX_FRACTION_BITS = 8 };

/* Of one index, or of a vector of them. */
#define WHOLE_INDEX(index) (((index) + (1U << (INDEX_FRACTION_BITS - 1))) >> INDEX_FRACTION_BITS)

/* A vertex's colour as a plane stores it. */
static inline uint32_t stored_color(const struct raster_state *state, uint32_t color)
{
    return state->rgb ? color : WHOLE_INDEX(color);
}
