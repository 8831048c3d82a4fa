/* A surface's values at vertices, and the planes through them. Each lane is a different one. */
#pragma once

#include "raster/commands.h"
#include "support/vector.h"

static ALWAYS_INLINE void find_surface_values(const struct fog *fog, const vfloat eye[4],
                                              const vfloat texture[4], vfloat clip_w,
                                              vfloat values[SURFACE_VALUES])
{
    const vfloat scale = 1.0F / clip_w;

    for (int i = SURFACE_S; i <= SURFACE_Q; i++)
        values[i] = texture[i] * scale;
    values[SURFACE_FOG] = splat_float(0);
    values[SURFACE_ONE] = scale;
    if (fog->law != FOG_OFF) {
        const vfloat distance = eye[2] / eye[3];
        values[SURFACE_FOG] =
            (fog->is_per_pixel ? distance : fog_share(fog, vabs(distance))) * scale;
    }
}

struct surface_plane {
    vfloat value, dx, dy;
};

static ALWAYS_INLINE struct surface_plane with_origin_moved(struct surface_plane plane,
                                                            vfloat right, vfloat up)
{
    return (struct surface_plane){plane.value + plane.dy * up + plane.dx * right, plane.dx,
                                  plane.dy};
}

/* How much of the change from the origin to a vertex is made in a pixel's step. */
struct pull {
    vdouble per_x, per_y;
};

/* Those of a triangle's second and third corners. It must have an area. */
static ALWAYS_INLINE void find_pulls(const vint grid_x[3], const vint grid_y[3],
                                     struct pull pulls[2])
{
    const vdouble x1 = CONVERT(grid_x[1] - grid_x[0], vdouble);
    const vdouble y1 = CONVERT(grid_y[1] - grid_y[0], vdouble);
    const vdouble x2 = CONVERT(grid_x[2] - grid_x[0], vdouble);
    const vdouble y2 = CONVERT(grid_y[2] - grid_y[0], vdouble);
    const vdouble scale = (double)GRID / (x1 * y2 - y1 * x2);

    pulls[0] = (struct pull){y2 * scale, -x2 * scale};
    pulls[1] = (struct pull){-y1 * scale, x1 * scale};
}

/* Adds the slope that takes the plane to a vertex's value. */
static ALWAYS_INLINE void tilt(struct surface_plane *plane, const struct pull *pull, vfloat value)
{
    const vdouble change = CONVERT(value - plane->value, vdouble);

    plane->dx += CONVERT(change * pull->per_x, vfloat);
    plane->dy += CONVERT(change * pull->per_y, vfloat);
}
