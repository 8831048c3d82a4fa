/* Drawing from the graphics position. A path stays open, so that its joins and style carry on. */
#include "api/path.h"
#include "api/draw.h"
#include "calls/primitive.h"

#include <string.h>

void irisgl_set_position(struct context *gl, const float point[4])
{
    memmove(gl->position.point, point, sizeof gl->position.point);
    gl->position.is_transformed = false;
}

void irisgl_transform_position(struct context *gl)
{
    struct graphics_position *position = &gl->position;

    if (position->is_transformed)
        return;
    irisgl_transform_point(&gl->pipeline.view, position->point, position->clip);
    irisgl_transform_point(&gl->pipeline.projection, position->clip, position->clip);
    position->is_transformed = true;
}

void irisgl_api_getgpos(struct context *gl, Coord *x, Coord *y, Coord *z, Coord *w)
{
    irisgl_transform_position(gl);
    *x = gl->position.clip[0];
    *y = gl->position.clip[1];
    *z = gl->position.clip[2];
    *w = gl->position.clip[3];
}

static void visit(struct context *gl, const float point[4])
{
    append_vertex(gl, point[0], point[1], point[2], point[3]);
    irisgl_set_position(gl, point);
}

void irisgl_start_path(struct context *gl, enum primitive primitive, const float point[4])
{
    irisgl_start_run(gl, primitive);
    gl->path = primitive;
    visit(gl, point);
}

/* False, with the error reported, if the call cannot go ahead. */
static bool locate(struct context *gl, enum origin origin, float point[4])
{
    const float *from = gl->position.point;

    for (int i = 0; origin == RELATIVE && i < 3; i++)
        point[i] += from[i] / from[3];
    return irisgl_is_outside_primitive(gl) && irisgl_check_point(point[0], point[1], point[2], 1);
}

static void start(struct context *gl, enum primitive primitive, enum origin origin, float point[4])
{
    if (locate(gl, origin, point))
        irisgl_start_path(gl, primitive, point);
}

static bool extend(struct context *gl, enum primitive primitive, enum origin origin, float point[4])
{
    if (!locate(gl, origin, point))
        return false;
    if (gl->path != primitive)
        irisgl_start_path(gl, primitive, gl->position.point);
    visit(gl, point);
    return true;
}

void irisgl_move(struct context *gl, enum origin origin, float x, float y, float z)
{
    start(gl, PRIMITIVE_PATH, origin, (float[4]){x, y, z, 1});
}

void irisgl_draw(struct context *gl, enum origin origin, float x, float y, float z)
{
    if (extend(gl, PRIMITIVE_PATH, origin, (float[4]){x, y, z, 1}))
        irisgl_show_progress(gl);
}

void irisgl_polygon_move(struct context *gl, enum origin origin, float x, float y, float z)
{
    start(gl, old_style_polygon(gl), origin, (float[4]){x, y, z, 1});
}

void irisgl_polygon_draw(struct context *gl, enum origin origin, float x, float y, float z)
{
    extend(gl, old_style_polygon(gl), origin, (float[4]){x, y, z, 1});
}

void irisgl_polygon_close(struct context *gl)
{
    if (irisgl_is_outside_primitive(gl))
        irisgl_end_run(gl);
}

void irisgl_point(struct context *gl, float x, float y, float z)
{
    const float point[4] = {x, y, z, 1};

    if (!irisgl_check_point(x, y, z, 1))
        return;
    if (gl->open == PRIMITIVE_POINTS) {
        visit(gl, point);
    } else if (irisgl_begin_shape(gl, PRIMITIVE_POINTS)) {
        visit(gl, point);
        irisgl_end_run(gl);
    }
}
