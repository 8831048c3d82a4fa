/* Shapes that one call draws whole. */
#include "api/shapes.h"
#include "api/color.h"
#include "api/draw.h"
#include "api/path.h"
#include "support/error.h"

enum { CIRCLE_SEGMENTS = 80, FULL_TURN = 3600 };

static bool begin_styled(struct context *gl, enum shape_style style)
{
    return irisgl_begin_shape(gl, style == FILLED ? old_style_polygon(gl) : PRIMITIVE_CLOSED_LINE);
}

static void draw_corners(struct context *gl, enum shape_style style, float x1, float y1, float x2,
                         float y2, float z)
{
    if (!begin_styled(gl, style))
        return;
    append_vertex(gl, x1, y1, z, 1);
    append_vertex(gl, x2, y1, z, 1);
    append_vertex(gl, x2, y2, z, 1);
    append_vertex(gl, x1, y2, z, 1);
    irisgl_end_run(gl);
}

void irisgl_rectangle(struct context *gl, enum shape_style style, float x1, float y1, float x2,
                      float y2)
{
    if (!irisgl_check_point(x1, y1, x2, y2) || !irisgl_is_outside_primitive(gl))
        return;
    draw_corners(gl, style, x1, y1, x2, y2, 0);
    irisgl_set_position(gl, (const float[4]){x1, y1, 0, 1});
}

/* Two corners are transformed, and the box between them is upright whatever the matrices do. */
void irisgl_screen_box(struct context *gl, enum shape_style style, float x1, float y1, float x2,
                       float y2)
{
    struct pipeline *pipeline = &gl->pipeline;
    float a[4] = {x1, y1, 0, 1}, b[4] = {x2, y2, 0, 1};

    if (!irisgl_check_point(x1, y1, x2, y2))
        return;
    irisgl_settle(gl);
    irisgl_transform_point(&pipeline->combined, a, a);
    irisgl_transform_point(&pipeline->combined, b, b);
    if (!(a[3] > 0 && b[3] > 0))
        return;

    /* A box has no back. */
    const struct matrix combined = pipeline->combined;
    const bool cull_back = pipeline->cull_back, cull_front = pipeline->cull_front;
    pipeline->combined = irisgl_identity;
    pipeline->cull_back = pipeline->cull_front = false;
    draw_corners(gl, style, a[0] / a[3], a[1] / a[3], b[0] / b[3], b[1] / b[3], a[2] / a[3]);
    irisgl_flush(gl);
    pipeline->combined = combined;
    pipeline->cull_back = cull_back;
    pipeline->cull_front = cull_front;
}

/* `count` points on a circle, from an angle and `step` apart, in tenths of a degree. */
static void append_arc(struct context *gl, float x, float y, float radius, int start, double step,
                       int count)
{
    double across, up, step_cosine, step_sine;

    irisgl_cosine_and_sine(start / 10.0, &across, &up);
    irisgl_cosine_and_sine(step / 10, &step_cosine, &step_sine);
    for (int i = 0; i < count; i++) {
        append_vertex(gl, (float)(x + radius * across), (float)(y + radius * up), 0, 1);
        double turned = across * step_cosine - up * step_sine;
        up = across * step_sine + up * step_cosine;
        across = turned;
    }
}

void irisgl_circle(struct context *gl, enum shape_style style, float x, float y, float radius)
{
    if (!irisgl_check_point(x, y, radius, 0) || !begin_styled(gl, style))
        return;
    append_arc(gl, x, y, radius, 0, (double)FULL_TURN / CIRCLE_SEGMENTS, CIRCLE_SEGMENTS);
    irisgl_end_run(gl);
}

void irisgl_arc(struct context *gl, enum shape_style style, float x, float y, float radius,
                int start, int end)
{
    int sweep = ((end - start) % FULL_TURN + FULL_TURN) % FULL_TURN;

    if (sweep == 0 && start != end)
        sweep = FULL_TURN;
    if (!irisgl_check_point(x, y, radius, 0) ||
        !irisgl_begin_shape(gl, style == FILLED ? old_style_polygon(gl) : PRIMITIVE_LINE))
        return;

    int segments = max_int((sweep * CIRCLE_SEGMENTS + FULL_TURN - 1) / FULL_TURN, 1);
    if (style == FILLED)
        append_vertex(gl, x, y, 0, 1);
    append_arc(gl, x, y, radius, start, (double)sweep / segments, segments + 1);
    irisgl_end_run(gl);
}

static void read_point(struct coordinates points, int index, float point[4])
{
    point[2] = 0;
    point[3] = 1;
    for (int i = 0; i < points.dimensions; i++) {
        size_t at = (size_t)index * (size_t)points.dimensions + (size_t)i;
        point[i] = points.floats ? points.floats[at] : (float)words_get(points.integers, at);
    }
}

void irisgl_polygon(struct context *gl, enum shape_style style, int count,
                    struct coordinates points, const Colorindex *indices)
{
    float point[4] = {0};

    if ((style == FILLED ? polygon_length(count) : outline_length(count)) < 0) {
        irisgl_fail(IRISGL_INVALID_VALUE, "the count is %d, and must be from 0 to %d", count,
                    style == FILLED ? MAX_POLYGON_VERTICES : MAX_OUTLINE_VERTICES);
        return;
    }
    for (int i = 0; i < count; i++) {
        read_point(points, i, point);
        if (!irisgl_check_point(point[0], point[1], point[2], 1))
            return;
    }
    if (count == 0 || !begin_styled(gl, style))
        return;

    const struct vertex_attributes before = gl->pipeline.current;
    for (int i = 0; i < count; i++) {
        if (indices)
            irisgl_color_index(gl, indices[i]);
        read_point(points, i, point);
        append_vertex(gl, point[0], point[1], point[2], 1);
    }
    gl->pipeline.current = before;
    irisgl_end_run(gl);
    read_point(points, 0, point);
    irisgl_set_position(gl, point);
}
