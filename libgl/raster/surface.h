/* What varies across a primitive besides colour and depth: texture coordinates and fog. */
#pragma once

#include "raster/texture.h"

enum surface_value { SURFACE_S, SURFACE_T, SURFACE_R, SURFACE_Q, SURFACE_FOG, SURFACE_ONE };
enum { SURFACE_VALUES = SURFACE_ONE + 1 };

/*
 * Each value is divided by the clip w, which makes it a plane over the window:
 * value + dx * (x - origin x) + dy * (y - origin y). It serves until the next is queued.
 */
struct surface {
    float x, y;
    float value[SURFACE_VALUES], dx[SURFACE_VALUES], dy[SURFACE_VALUES];
};

/* The same values at one vertex. */
struct surface_corner {
    float value[SURFACE_VALUES];
};

struct texturing {
    const struct texture *texture; /* null when it is off */
    const struct texture *detail;  /* these two may be null */
    const struct lookup_table *table;
    struct environment environment;
};

enum fog_law { FOG_OFF, FOG_LINEAR, FOG_EXPONENTIAL, FOG_SQUARED };

/* The law applies to (distance - start) * rate. */
struct fog {
    enum fog_law law;
    bool is_per_pixel; /* the surface carries the distance, not the share of fog */
    float start, rate;
    uint32_t color;
};

#ifdef LANES
#include "support/vector_math.h"

static ALWAYS_INLINE vfloat fog_share(const struct fog *fog, vfloat distance)
{
    const float doublings = -5.5F * 1.44269504F; /* SGI's exponent, to base 2 */
    vfloat depth = vclamp((distance - fog->start) * fog->rate, 0, 1e6F);

    if (fog->law == FOG_LINEAR)
        return vmin(depth, splat_float(1));
    return 1.0F - vexp2((fog->law == FOG_SQUARED ? depth * depth : depth) * doublings);
}
#endif
