/*
 * Clipping in homogeneous coordinates. What is drawn is clipped only at a wide guard band around
 * the view volume, and the raster stage cuts the rest, so that edges keep their exact slopes.
 */
#pragma once

#include "geometry/pipeline.h"

/* The bits of a vertex's `outside`. */
enum clip_plane {
    CLIP_LEFT,
    CLIP_RIGHT,
    CLIP_BOTTOM,
    CLIP_TOP,
    CLIP_NEAR,
    CLIP_FAR,
    CLIP_BEHIND, /* w is 0 or less */
    CLIP_GUARD_LEFT,
    CLIP_GUARD_RIGHT,
    CLIP_GUARD_BOTTOM,
    CLIP_GUARD_TOP,
    CLIP_USER, /* the first of clipplane's */
    CLIP_PLANE_COUNT = CLIP_USER + USER_PLANE_COUNT
};

enum {
    USER_PLANES = (1 << CLIP_PLANE_COUNT) - (1 << CLIP_USER),
    VIEW_PLANES = ((1 << CLIP_GUARD_LEFT) - 1) | USER_PLANES,
    GUARD_PLANES = (1 << CLIP_PLANE_COUNT) - (1 << CLIP_NEAR),
    MADE_BY_CLIPPING = 1 << CLIP_PLANE_COUNT, /* not a plane */
};

/* The view volume is this much larger, so that rounding does not drop what lies on its side. */
#define VIEW_SLACK 1.000002F
#define SMALLEST_W 1e-30F

/* Window coordinates stay within this, and are multiples of the step. Rounding to it removes
 * the matrices' noise, so that a vertex meant for a pixel's edge always snaps the same way. */
#define LARGEST_COORDINATE 131072.0F
#define COORDINATE_STEP (1.0F / PIXEL_STEPS)

/* Moves the ends inside the planes. False if nothing is left. */
bool irisgl_clip_segment(const struct pipeline *pipeline, struct vertex ends[2], unsigned planes);

/* Both arrays have room for MAX_RASTER_VERTICES. Returns the one that holds the result. */
struct vertex *irisgl_clip_polygon(const struct pipeline *pipeline, struct vertex *vertices,
                                   struct vertex *spare, int *count, unsigned planes);
