/* Projections and viewing transformations, by the formulas in the manuals' appendices. */
#include "api/checks.h"
#include "api/matrices.h"
#include "calls/transform.h"

#include <math.h>

/* The scale and offset that take `from` to -1 and `to` to 1. */
static float scale_for(double from, double to)
{
    return (float)(2 / (to - from));
}

static float offset_for(double from, double to)
{
    return (float)(-(to + from) / (to - from));
}

void irisgl_api_ortho(struct context *gl, Coord left, Coord right, Coord bottom, Coord top,
                      Coord near, Coord far)
{
    irisgl_load_projection(
        gl, (struct matrix){{
                {scale_for(left, right), 0, 0, 0},
                {0, scale_for(bottom, top), 0, 0},
                {0, 0, -scale_for(near, far), 0},
                {offset_for(left, right), offset_for(bottom, top), offset_for(near, far), 1},
            }});
}

void irisgl_project_pixels(struct context *gl, int width, int height)
{
    irisgl_api_ortho(gl, -0.5F, (float)width - 0.5F, -0.5F, (float)height - 0.5F, -1, 1);
}

static struct matrix frustum(float scale_x, float scale_y, float shear_x, float shear_y,
                             double near, double far)
{
    return (struct matrix){{{scale_x, 0, 0, 0},
                            {0, scale_y, 0, 0},
                            {shear_x, shear_y, offset_for(near, far), -1},
                            {0, 0, (float)(-2 * far * near / (far - near)), 0}}};
}

void irisgl_api_window(struct context *gl, Coord left, Coord right, Coord bottom, Coord top,
                       Coord near, Coord far)
{
    irisgl_load_projection(gl,
                           frustum(near * scale_for(left, right), near * scale_for(bottom, top),
                                   -offset_for(left, right), -offset_for(bottom, top), near, far));
}

void irisgl_api_perspective(struct context *gl, Angle field, float aspect, Coord near, Coord far)
{
    if (!is_within(field, 2, 1800, "field of view, in tenths of a degree,"))
        return;
    double cotangent = 1 / tan(field * PI / 3600);
    irisgl_load_projection(gl,
                           frustum((float)(cotangent / aspect), (float)cotangent, 0, 0, near, far));
}

static struct matrix followed_by(struct matrix first, struct matrix second)
{
    return irisgl_matrix_product(&first, &second);
}

void irisgl_api_polarview(struct context *gl, Coord distance, Angle azimuth, Angle incidence,
                          Angle twist)
{
    struct matrix view = irisgl_rotation(2, -azimuth / 10.0);

    view = followed_by(view, irisgl_rotation(0, -incidence / 10.0));
    view = followed_by(view, irisgl_rotation(2, -twist / 10.0));
    irisgl_multiply(gl, followed_by(view, irisgl_translation(0, 0, -distance)));
}

void irisgl_api_lookat(struct context *gl, Coord eye_x, Coord eye_y, Coord eye_z, Coord x, Coord y,
                       Coord z, Angle twist)
{
    double dx = (double)x - eye_x, dy = (double)y - eye_y, dz = (double)z - eye_z;
    double level = hypot(dx, dz), degrees = 180 / PI;
    struct matrix view = irisgl_translation(-eye_x, -eye_y, -eye_z);

    /* Turn about y until the target is ahead, then about x until it is level. */
    view = followed_by(view, irisgl_rotation(1, level > 0 ? atan2(dx, -dz) * degrees : 0));
    view = followed_by(view, irisgl_rotation(0, atan2(-dy, level) * degrees));
    irisgl_multiply(gl, followed_by(view, irisgl_rotation(2, -twist / 10.0)));
}
