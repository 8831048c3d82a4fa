/*
 * What surfaces say at some vectors of fragments, which is all that texture and fog need to know
 * of them. So a vector's lanes need not be neighbours, or of one primitive.
 */
#pragma once

#include "raster/surface_planes.h"

/* The most vectors that go through the complete stage together. The reference path has no runs. */
enum { RUN_LENGTH = LANES > 1 ? 16 : 1 };

struct readings {
    int count;
    vint live[RUN_LENGTH];
    vuint colors[RUN_LENGTH];
    vfloat at[RUN_LENGTH][3];         /* s, t, and r if it is needed; not yet wrapped */
    vfloat squared_sides[RUN_LENGTH]; /* if the texture needs_scale */
    vfloat fog[RUN_LENGTH];
};

/* Texture and fog change the colours. Outside a texture's tile, fragments cease to be live. */
void KERNEL(color_readings)(const struct raster_state *state, struct readings *readings);

/* One of the planes, with its origin at the fragments. */
typedef struct surface_plane plane_finder(const void *source, enum surface_value which);

/* The square of the longer of a pixel's two sides, as seen in the texture. */
static ALWAYS_INLINE vfloat squared_side(const struct texture *texture, const vfloat at[3],
                                         vfloat over_q, plane_finder *find, const void *source)
{
    const struct surface_plane q = find(source, SURFACE_Q);
    vfloat across = {0}, up = {0};

    for (int axis = 0; axis < (texture->is_3d ? 3 : 2); axis++) {
        const struct surface_plane plane = find(source, axis);
        vfloat scale = over_q * (float)inner_size(texture, axis);
        vfloat dx = (plane.dx - at[axis] * q.dx) * scale, dy = (plane.dy - at[axis] * q.dy) * scale;
        across += dx * dx;
        up += dy * dy;
    }
    return vclamp(vmax(across, up), 1e-20F, 1e20F);
}

/* Sets all of vector i but its colour and what is live. */
static ALWAYS_INLINE void take_reading(struct readings *readings, int i,
                                       const struct raster_state *state, plane_finder *find,
                                       const void *source)
{
    const struct texture *texture = state->texturing.texture;

    if (texture) {
        const vfloat over_q = 1.0F / find(source, SURFACE_Q).value;
        vfloat *at = readings->at[i];

        at[0] = find(source, SURFACE_S).value * over_q;
        at[1] = find(source, SURFACE_T).value * over_q;
        if (uses_r(texture) || state->texturing.environment.function == TV_SHADOW)
            at[2] = find(source, SURFACE_R).value * over_q;
        if (texture->needs_scale)
            readings->squared_sides[i] = squared_side(texture, at, over_q, find, source);
    }
    if (state->fog.law != FOG_OFF)
        readings->fog[i] = find(source, SURFACE_FOG).value / find(source, SURFACE_ONE).value;
}
