/* Runs the tessellator for the current view, and feeds its vertices to the pipeline. */
#include "api/color.h"
#include "api/curve/curve_state.h"
#include "api/texture/coordinates.h"
#include "support/error.h"
#include "support/numbers.h"

/* Finer than this shows nothing more, and costs without bound. */
static const float smallest_tolerance = 2;

struct target {
    struct context *gl;
    const struct nurbs_shape *shape;
    bool has_normals;
};

/* The normal follows the colour, so that lighting wins unless lmcolor says otherwise. */
static void draw_vertex(const struct target *target, const struct nurbs_vertex *vertex)
{
    struct context *gl = target->gl;
    const float *color = vertex->color;
    if (target->shape->color)
        irisgl_set_color(gl, pack_floats(color[0], color[1], color[2], color[3]));
    if (target->shape->texture)
        irisgl_texture_coordinates(gl, vertex->texture[0], vertex->texture[1], 0, 1);
    if (target->has_normals)
        irisgl_normal(gl, vertex->normal[0], vertex->normal[1], vertex->normal[2]);
    /* Where a weight is 0 the shape goes off to infinity. */
    const float *at = vertex->position;
    if (is_usable_point(at[0], at[1], at[2], 1))
        append_vertex(gl, at[0], at[1], at[2], 1);
}

static void draw_triangle(void *user, const struct nurbs_vertex *const corners[3])
{
    const struct target *target = user;
    irisgl_start_run(target->gl, PRIMITIVE_MESH);
    for (int i = 0; i < 3; i++)
        draw_vertex(target, corners[i]);
}

static void draw_line_point(void *user, const struct nurbs_vertex *vertex, bool starts)
{
    const struct target *target = user;
    if (starts)
        irisgl_start_run(target->gl, PRIMITIVE_LINE);
    draw_vertex(target, vertex);
}

static struct nurbs_view current_view(struct context *gl, const float *properties)
{
    irisgl_settle(gl);
    const struct pipeline *pipeline = &gl->pipeline;
    struct nurbs_view view = {
        .half_size = {fabsf(pipeline->viewport.scale[0]), fabsf(pipeline->viewport.scale[1])},
        .tolerance = max_float(properties[N_PIXEL_TOLERANCE], smallest_tolerance),
        .cull = properties[N_CULLING] != 0,
    };
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 4; j++)
            view.to_clip[i][j] = pipeline->combined.m[i][j];
    return view;
}

static enum nurbs_style current_style(const float *properties)
{
    if (properties[N_DISPLAY] == N_OUTLINE_POLY)
        return NURBS_OUTLINE_TRIANGLES;
    if (properties[N_DISPLAY] == N_ISOLINE_S)
        return NURBS_ISOLINES;
    return properties[N_DISPLAY] == N_OUTLINE_PATCH ? NURBS_OUTLINE_PATCHES : NURBS_FILL;
}

static const struct spline *if_given(const struct spline *spline)
{
    return spline->points ? spline : NULL;
}

void irisgl_draw_nurbs(struct context *gl, const struct curve_state *state)
{
    const struct nurbs_definition *definition = &state->definition;
    struct nurbs_view view = current_view(gl, state->properties);
    struct nurbs_shape shape = {
        .geometry = &definition->splines[ROLE_GEOMETRY],
        .color = draws_rgb(gl) ? if_given(&definition->splines[ROLE_COLOR]) : NULL,
        .texture = if_given(&definition->splines[ROLE_TEXTURE]),
        .trims = definition->trims,
        .trim_count = definition->trim_count,
    };
    bool is_surface = definition->block == BLOCK_SURFACE;
    struct target target = {gl, &shape, is_surface};
    struct nurbs_sink sink = {draw_triangle, draw_line_point, &target};

    struct vertex_attributes before = gl->pipeline.current;
    enum tessellation_status status =
        is_surface ? irisgl_nurbs_surface(&shape, &view, current_style(state->properties), &sink)
                   : irisgl_nurbs_curve(&shape, &view, &sink);
    irisgl_end_run(gl);
    gl->pipeline.current = before;
    if (status == TESSELLATION_TOO_COMPLEX)
        irisgl_fail(IRISGL_INVALID_OPERATION, "the shape is too complex to tessellate");
}
