/* bbox2, mapw and mapw2: between an object's coordinates and the window's. */
#include "api/object/view.h"
#include "api/draw.h"
#include "api/object/objects.h"
#include "api/object/replay.h"
#include "calls/transform.h"
#include "display/pane.h"

#include <stdlib.h>

void irisgl_prune(struct context *gl, int least_width, int least_height, float x1, float y1,
                  float x2, float y2)
{
    const struct pipeline *pipeline = &gl->pipeline;
    const int least[2] = {least_width, least_height};
    float corners[4][4] = {{x1, y1, 0, 1}, {x2, y1, 0, 1}, {x1, y2, 0, 1}, {x2, y2, 0, 1}};
    bool is_small = true;

    irisgl_settle(gl);
    for (int i = 0; i < 4; i++) {
        irisgl_transform_point(&pipeline->combined, corners[i], corners[i]);
        is_small = is_small && corners[i][3] > 0; /* what reaches behind the eye has no size */
    }
    for (int axis = 0; axis < 2; axis++) {
        int below = 0, above = 0;
        float low = INFINITY, high = -INFINITY;

        for (int i = 0; i < 4; i++) {
            float value = corners[i][axis], w = corners[i][3];

            below += value < -w;
            above += value > w;
            low = min_float(low, value / w);
            high = max_float(high, value / w);
        }
        if (below == 4 || above == 4)
            irisgl_leave_object();

        /* Picking magnifies the view. What is too small to be drawn must not be picked. */
        float magnification = gl->matrices.is_picking ? gl->matrices.pick.m[axis][axis] : 1;
        float size = (high - low) * fabsf(pipeline->viewport.scale[axis] / magnification);
        is_small = is_small && size < (float)least[axis];
    }
    if (is_small)
        irisgl_leave_object();
}

/* What the matrices and the viewport would be after the object. The window keeps its own. */
static bool find_view(struct context *gl, Object object, struct matrix *to_clip,
                      struct viewport_map *viewport)
{
    const struct list *list = irisgl_find_object(object);

    if (!list || irisgl_is_being_edited(list)) {
        irisgl_fail(IRISGL_INVALID_VALUE, "object %d is undefined or still open", object);
        return false;
    }
    if (!irisgl_is_outside_primitive(gl))
        return false;
    irisgl_settle(gl);

    struct context *viewer = aligned_alloc(_Alignof(struct context), sizeof *viewer);
    if (!viewer) {
        irisgl_fail(IRISGL_OUT_OF_MEMORY, "out of memory");
        return false;
    }
    /* Scan-out writes to the context. */
    lock_panes();
    memcpy(viewer, gl, sizeof *viewer);
    unlock_panes();
    viewer->matrices.is_picking = false;
    /* Ending a path would queue state that points into the copy, which is about to be freed. */
    viewer->path = PRIMITIVE_NONE;
    irisgl_replay_transformations(viewer, object);
    irisgl_settle(viewer);
    *to_clip = viewer->pipeline.combined;
    *viewport = viewer->pipeline.viewport;
    free(viewer);
    return true;
}

/* Where the line of sight through a pixel meets the near and the far plane. */
static bool find_ends(struct context *gl, Object object, int x, int y, float ends[2][4])
{
    struct matrix to_clip, from_clip;
    struct viewport_map viewport;

    if (!find_view(gl, object, &to_clip, &viewport))
        return false;

    bool is_found = irisgl_matrix_invert(&to_clip, &from_clip);
    for (int end = 0; is_found && end < 2; end++) {
        const float clip[4] = {((float)x - viewport.offset[0]) / viewport.scale[0],
                               ((float)y - viewport.offset[1]) / viewport.scale[1], end ? 1 : -1,
                               1};

        irisgl_transform_point(&from_clip, clip, ends[end]);
        for (int axis = 0; axis < 3; axis++) {
            ends[end][axis] /= ends[end][3];
            is_found = is_found && isfinite(ends[end][axis]);
        }
    }
    if (!is_found)
        irisgl_fail(IRISGL_INVALID_OPERATION, "the view of object %d cannot be inverted", object);
    return is_found;
}

void irisgl_api_mapw(struct context *gl, Object view, Screencoord x, Screencoord y, Coord *near_x,
                     Coord *near_y, Coord *near_z, Coord *far_x, Coord *far_y, Coord *far_z)
{
    float ends[2][4];

    if (!find_ends(gl, view, x, y, ends))
        return;
    *near_x = ends[0][0];
    *near_y = ends[0][1];
    *near_z = ends[0][2];
    *far_x = ends[1][0];
    *far_y = ends[1][1];
    *far_z = ends[1][2];
}

void irisgl_api_mapw2(struct context *gl, Object view, Screencoord x, Screencoord y, Coord *world_x,
                      Coord *world_y)
{
    float ends[2][4];

    if (!find_ends(gl, view, x, y, ends))
        return;
    *world_x = (ends[0][0] + ends[1][0]) / 2;
    *world_y = (ends[0][1] + ends[1][1]) / 2;
}
