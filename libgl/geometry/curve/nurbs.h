/* Turns NURBS curves into lines, and trimmed NURBS surfaces into triangles or outlines. */
#pragma once

#include "geometry/curve/spline.h"
#include "geometry/curve/triangulation.h"

#include <stdbool.h>

struct nurbs_view {
    double to_clip[4][4]; /* multiplies row vectors */
    double half_size[2];  /* of the viewport, in pixels */
    double tolerance;     /* the longest edge, in pixels */
    bool cull;            /* skip patches whose control points are all out of view */
};

/* A curve in a surface's domain. It starts where the one before it in its loop ends. */
struct trim_curve {
    struct spline spline;
    bool ends_loop;
};

struct nurbs_shape {
    const struct spline *geometry;
    const struct spline *color;   /* or NULL */
    const struct spline *texture; /* or NULL */
    const struct trim_curve *trims;
    int trim_count;
};

/* In model coordinates. A curve has no normal; colour and texture are set if the shape has them. */
struct nurbs_vertex {
    float position[3];
    float normal[3];
    float color[4];
    float texture[2];
};

/* Triangles run anticlockwise seen from the side that their normals point to. */
struct nurbs_sink {
    void (*triangle)(void *user, const struct nurbs_vertex *const corners[3]);
    void (*line_point)(void *user, const struct nurbs_vertex *vertex, bool starts);
    void *user;
};

enum nurbs_style { NURBS_FILL, NURBS_OUTLINE_TRIANGLES, NURBS_OUTLINE_PATCHES, NURBS_ISOLINES };

enum tessellation_status irisgl_nurbs_curve(const struct nurbs_shape *shape,
                                            const struct nurbs_view *view,
                                            const struct nurbs_sink *sink);

enum tessellation_status irisgl_nurbs_surface(const struct nurbs_shape *shape,
                                              const struct nurbs_view *view, enum nurbs_style style,
                                              const struct nurbs_sink *sink);
