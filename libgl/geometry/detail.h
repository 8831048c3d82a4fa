/* The state behind texture coordinates, user clipping planes and the ways to draw a polygon. */
#pragma once

#include "geometry/matrix.h"

enum { USER_PLANE_COUNT = 6 };

/* What a vertex carries only while the pipeline is_detailed. All of it is linear in clip space. */
struct vertex_detail {
    float eye[4];
    float texture[4];
};

struct coordinate_generator {
    bool is_on;
    int mode;       /* TG_LINEAR, TG_CONTOUR or TG_SPHEREMAP */
    float plane[4]; /* in object coordinates for the first, in eye coordinates for the second */
};

struct user_planes {
    unsigned enabled;                     /* a bit for each */
    float equations[USER_PLANE_COUNT][4]; /* in eye coordinates */
};

struct polygon_rules {
    int mode; /* PYM_ */
    float displacement;
};

static inline float plane_distance(const float plane[4], const float point[4])
{
    return plane[0] * point[0] + plane[1] * point[1] + plane[2] * point[2] + plane[3] * point[3];
}
