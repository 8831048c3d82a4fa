/* One window's drawing state and planes. Every drawing call gets it as `gl`. */
#pragma once

#include "api/effects.h"
#include "api/pick/state.h"
#include "api/pixel/scratch.h"
#include "api/pixel/state.h"
#include "framebuffer/framebuffer.h"
#include "geometry/pipeline.h"
#include <gl/gl.h>
#include <stdatomic.h>

enum { ATTRIBUTE_STACK_DEPTH = 16, MATRIX_STACK_DEPTH = MATRIXSTACKDEPTH };

/* What pushattributes saves. */
struct attributes {
    enum layer layer; /* drawmode */
    struct layer_attributes {
        uint32_t color; /* the current layer's is in the pipeline instead */
        uint32_t write_mask;
    } layers[LAYER_COUNT];
    bool draw_front, draw_back;
    bool flat;
    int font, pattern, line_style, line_repeat;
    float line_width;
    bool line_backup, line_reset;
};

struct edges {
    int left, right, bottom, top;
};

/* What pushviewport saves. The edges are pixels, as the program gave them. */
struct viewport {
    struct edges area, mask;
    int near_z, far_z;
};

/* The tops of the stacks are in the pipeline. */
struct matrix_stacks {
    int mode;
    int depth;
    struct {
        struct matrix view, projection;
    } saved[MATRIX_STACK_DEPTH];
    bool is_picking;
    struct matrix pick; /* follows every projection that is loaded while picking */
};

/* The numbers given to lmbind, or 0. */
struct light_bindings {
    int materials[2], lights[LIGHT_COUNT], model;
    struct matrix light_views[LIGHT_COUNT]; /* the viewing matrix when each light was bound */
};

struct shade_range {
    int near_z, far_z;
    float low[3], high[3];
};

struct graphics_position {
    float point[4];
    bool is_transformed; /* `clip` is set: the matrices have changed since */
    float clip[4];
};

/* In window coordinates. */
struct character_position {
    float x, y, z;
    bool is_valid;
    float eye_z; /* for fog */
};

enum stale { STALE_MATRICES = 1, STALE_STATE = 2 };

struct context {
    enum primitive open; /* between a bgn call and its end */
    enum primitive path; /* begun by move or pmv, and still growing */
    bool is_abandoned;   /* the open primitive met the wrong end call */
    bool draws_visibly;  /* so each primitive is offered to scan-out as it ends */
    unsigned stale;
    struct pipeline pipeline;

    struct framebuffer framebuffer;
    struct format requested; /* waits for gconfig */
    /* Since the last scan-out. Drawing in an overlay, underlay or pop-up sets the third. */
    atomic_bool was_swapped, has_unseen_drawing, layers_changed;
    atomic_int offer;           /* see offer.h */
    unsigned readdisplay_hints; /* while it reads. Change them under the pane lock. */
    unsigned long flush_count;  /* tells a loop that draws from one that only polls */

    struct attributes attributes, saved_attributes[ATTRIBUTE_STACK_DEPTH];
    int attribute_depth;
    struct viewport viewport, saved_viewports[VPSTACKDEPTH];
    int viewport_depth;
    struct matrix_stacks matrices;
    struct light_bindings bindings;
    struct shade_range shade_ranges[2]; /* for indices, for RGB */
    struct graphics_position position;
    struct character_position character;
    struct effects effects;

    bool z_buffer, z_draw, z_source_is_color;
    bool draw_left, draw_right;
    bool blend_was_set;
    bool old_polygons;

    struct pixel_state pixels;
    struct scratch scratch;
    struct watch watch;

    struct curve_state *curves; /* null until a curve call needs it */
    struct context *next;
};

/* After publishing or offering it. */
static inline void note_unseen_drawing(struct context *gl)
{
    atomic_store_explicit(gl->attributes.layer == LAYER_NORMAL ? &gl->has_unseen_drawing
                                                               : &gl->layers_changed,
                          true, memory_order_release);
}

static inline bool draws_scratch(const struct context *gl)
{
    return gl->pixels.drawn_scratch && gl->attributes.layer == LAYER_NORMAL;
}

/* The window's, unless ildraw has chosen a buffer. */
static inline struct framebuffer *drawn_framebuffer(struct context *gl)
{
    return draws_scratch(gl) ? &gl->scratch.buffers[gl->pixels.drawn_scratch - 1]
                             : &gl->framebuffer;
}

/* Null, with the error reported, when memory is lacking. */
struct context *irisgl_context_create(int width, int height);
void irisgl_context_destroy(struct context *gl);
bool irisgl_context_resize(struct context *gl, int width, int height);

/* Makes it the one that calls go to. Null selects none. */
void irisgl_context_select(struct context *gl);

/* The list of all of them, for changes to a definition that every window shares. */
struct context *irisgl_first_context(void);

/* Waits until everything drawn so far is in the planes. */
void irisgl_context_finish(struct context *gl);

/* Before all are destroyed: forgets the drawing that a signal may have left half done. */
void irisgl_contexts_discard_drawing(void);

/* Finishes, and exchanges front and back if there is a back. */
void irisgl_context_swap(struct context *gl);

/*
 * Any thread may call this, but not during a resize or destroy of the same context. It brings
 * `picture` (0xFFRRGGBB, top row first, rows of the window's width) up to date with what has been
 * flushed or offered, and gives the part that changed, with y from the top. It is cheap when
 * nothing has, so it must get the same picture each time, or a new one after
 * irisgl_context_invalidate.
 */
bool irisgl_context_scan_out(struct context *gl, uint32_t *picture, struct rect *changed);
void irisgl_context_invalidate(struct context *gl);
