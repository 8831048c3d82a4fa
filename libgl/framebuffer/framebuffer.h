/*
 * One window's planes. Every plane holds a 32-bit word for each pixel, bottom row first: a colour
 * as 0xAABBGGRR, an index, a stencil value, or a 24-bit depth with its sign extended.
 */
#pragma once

#include "framebuffer/palette.h"
#include "support/rect.h"
#include <stddef.h>

enum { MAX_SAMPLES = 8 };

enum plane {
    PLANE_FRONT,
    PLANE_BACK,
    PLANE_FRONT_RIGHT,
    PLANE_BACK_RIGHT,
    PLANE_OVERLAY,
    PLANE_UNDERLAY,
    PLANE_POPUP,
    PLANE_DEPTH,
    PLANE_STENCIL,
    PLANE_SUMS, /* the accumulation buffer: floats, a plane for each channel */
    PLANE_SAMPLE_COLORS = PLANE_SUMS + 4, /* these three have a plane for each sample */
    PLANE_SAMPLE_DEPTHS = PLANE_SAMPLE_COLORS + MAX_SAMPLES,
    PLANE_SAMPLE_STENCILS = PLANE_SAMPLE_DEPTHS + MAX_SAMPLES,
    PLANE_COUNT = PLANE_SAMPLE_STENCILS + MAX_SAMPLES
};

enum { DEPTH_BITS = 24, DEPTH_MIN = -0x800000, DEPTH_MAX = 0x7fffff };
enum { INDEX_BITS = 12, MAX_OVERLAY_BITS = 8, POPUP_BITS = 2 };
enum { STENCIL_BITS = 8, ACCUMULATION_BITS = 24 };

/* What gconfig settles. */
struct format {
    bool rgb, double_buffered, stereo, multimap;
    int overlay_bits, underlay_bits, depth_bits, stencil_bits, accumulation_bits;
    int samples, sample_depth_bits, sample_stencil_bits;
};

/* Scan-out takes a row in stretches, and those in blocks. Both are counts of pixels. */
enum { SHOWN_STRETCH = 256, SHOWN_BLOCK = 16 };

/* Change the size, the format or a plane's address only under the screen lock. */
struct framebuffer {
    int width, height;
    int stride; /* in pixels. A whole vector may be read and written back at any pixel. */
    struct format format;
    uint32_t *planes[PLANE_COUNT]; /* null until first used, except the front one */
    unsigned planes_version;       /* differs after any plane is allocated */
    unsigned shown_palette_version;
    /* For each stretch, a bit for each block in which scan-out last found a layer not blank. */
    uint16_t *layered_blocks;
};

static inline int stretches_in_row(int width)
{
    return (width + SHOWN_STRETCH - 1) / SHOWN_STRETCH;
}

/* What a new plane is filled with. */
static inline uint32_t blank_value(enum plane plane)
{
    bool holds_depths =
        plane == PLANE_DEPTH || (plane >= PLANE_SAMPLE_DEPTHS && plane < PLANE_SAMPLE_STENCILS);

    return holds_depths ? DEPTH_MAX : 0;
}

static inline struct rect framebuffer_bounds(const struct framebuffer *framebuffer)
{
    return (struct rect){0, 0, framebuffer->width, framebuffer->height};
}

/* These three report a lack of memory, and then change nothing. Resizing keeps the picture. */
bool irisgl_framebuffer_init(struct framebuffer *framebuffer, int width, int height);
bool irisgl_framebuffer_resize(struct framebuffer *framebuffer, int width, int height);
uint32_t *irisgl_framebuffer_plane(struct framebuffer *framebuffer, enum plane plane);

/* Frees the planes that the new format lacks. A change between indices and RGB blanks the rest. */
void irisgl_framebuffer_set_format(struct framebuffer *framebuffer, struct format format);
void irisgl_framebuffer_swap(struct framebuffer *framebuffer);
/* Moves the picture by that many pixels. What it uncovers is as new. */
void irisgl_framebuffer_shift(struct framebuffer *framebuffer, int right, int up);
void irisgl_framebuffer_release(struct framebuffer *framebuffer);
