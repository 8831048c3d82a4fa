/* A window's settings for curves, patches and NURBS, and the NURBS shape being defined. */
#pragma once

#include "api/curve/nurbs_input.h"
#include "geometry/curve/nurbs.h"
#include <gl/gl.h>

struct context;

enum { NO_BASIS = -1 };

/* Which bgn call is the innermost open one. */
enum nurbs_block { BLOCK_NONE, BLOCK_CURVE, BLOCK_SURFACE, BLOCK_TRIM };

/* It owns its splines. One that has not been given is all zeros. */
struct nurbs_definition {
    enum nurbs_block block;
    struct spline splines[ROLE_TRIM]; /* by role */
    struct trim_curve *trims;
    size_t trim_capacity;
    int trim_count;
    int loop_start;      /* the open loop's first curve */
    bool loop_is_broken; /* one of its curves was refused */
    bool was_refused;    /* so a missing shape has already been reported */
};

struct curve_state {
    int curve_basis, curve_segments;
    int patch_bases[2], patch_curves[2], patch_segments[2];
    float properties[N_TMP6 + 1];
    struct nurbs_definition definition;
};

/* Made, with the defaults, when a window first needs it. NULL when memory is lacking. */
struct curve_state *irisgl_curve_state(struct context *gl);

/* Frees the state, which brings back the defaults. */
void irisgl_forget_curves(struct context *gl);

/* For gexit. */
void irisgl_forget_bases(void);

void irisgl_clear_nurbs_definition(struct nurbs_definition *definition);

/* Tessellates and draws the finished definition. */
void irisgl_draw_nurbs(struct context *gl, const struct curve_state *state);
