/* SGI's later additions to a window's drawing state, as the calls keep them. */
#pragma once

#include "raster/state.h"
#include <gl/gl.h>

struct context;

struct effects {
    /* The numbers given to texbind, tevbind and tlutbind, or 0. They need not be defined yet. */
    int32_t texture, detail_texture, environment, lookup_table;

    bool has_fog, subdivides;
    struct fog fog;

    bool tests_stencil;

    bool multisamples;
    float sample_share; /* msmask */
    bool inverts_sample_mask;
    int sample_pattern; /* MSP_ */
    int sample_mode;    /* MSS_ */

    bool tracks_box;
    struct rect touched[TOUCHED_BOXES];
};

/*
 * Comes before a change that decides what vertices carry. False, with the error reported, between
 * a bgn call and its end.
 */
bool irisgl_change_effects(struct context *gl);

/* Checks a plane's equation and makes the change, or reports why not. */
bool irisgl_read_plane(struct context *gl, const float *given, bool to_eye, float plane[4]);

static inline int fog_parameter_count(int mode)
{
    if (mode == FG_VTX_LIN || mode == FG_PIX_LIN)
        return 5;
    return mode >= FG_VTX_EXP && mode <= FG_PIX_EXP2 ? 4 : 0;
}

void irisgl_reset_effects(struct context *gl);

/* Each of these sets its part of the raster state, once the planes are chosen. */
void irisgl_derive_effects(struct context *gl);
void irisgl_derive_texturing(struct context *gl);
void irisgl_derive_samples(struct context *gl);
