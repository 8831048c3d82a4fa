/* Feedback, in the format of whichever machine gversion names. */
#include "api/draw.h"
#include "api/machine.h"
#include "api/pick/watch.h"
#include "api/screen/window.h"
#include "calls/pick.h"

#include <gl/feed.h>

enum { GT_VERTEX_SHORTS = 8, GT_LOWEST_Y = 1024 };

static const struct feedback_format {
    int position_size, color_size, texture_size; /* of a vertex, in the buffer's elements */
    bool holds_shorts;    /* z is split in two, and every item is made of whole vertices */
    bool splits_polygons; /* into triangles */
    bool has_pen; /* lines are moves and draws, only polygons are counted, and settings appear */
} formats[MACHINE_COUNT] = {
    [MACHINE_GT] = {4, 4, 0, .holds_shorts = true},
    [MACHINE_GTX] = {4, 4, 0, .holds_shorts = true},
    [MACHINE_PI] = {3, 3, 0, .has_pen = true},
    [MACHINE_VGX] = {3, 4, 2, .splits_polygons = true},
    [MACHINE_RE] = {3, 4, 4, .splits_polygons = true},
};

/* What does not fit is lost, even the end of an item, so a full buffer means overflow. */
static void store(struct watch *watch, const float *values, int count)
{
    for (int i = 0; i < count && watch->used < watch->size; i++, watch->used++)
        if (watch->holds_floats)
            ((float *)watch->buffer)[watch->used] = values[i];
        else
            ((uint16_t *)watch->buffer)[watch->used] = (uint16_t)lrintf(values[i]);
}

static void store_head(struct watch *watch, int token, int count)
{
    bool is_counted = !watch->feedback.format->has_pen || token == FB_POLYGON;

    store(watch, (float[]){(float)token, (float)count}, is_counted ? 2 : 1);
    watch->feedback.has_pen = false;
}

static void store_position(struct watch *watch, const struct window_vertex *vertex)
{
    const struct rect window = watch->feedback.window;
    const float x = vertex->x + (float)window.x0, y = vertex->y + (float)window.y0;
    const uint32_t z = (uint32_t)lrintf(vertex->z);

    if (watch->holds_floats)
        store(watch, (float[]){x, y, vertex->z}, 3);
    else
        store(watch, (float[]){x, y + GT_LOWEST_Y, (float)(z >> 16), (float)(z & 0xffff)}, 4);
}

static void store_item(struct context *gl, int token, const struct vertex *vertices, int count)
{
    struct watch *watch = &gl->watch;
    const struct feedback_format *format = watch->feedback.format;
    const float no_texture[4] = {0, 0, 0, 1};

    store_head(watch, token,
               count * (format->position_size + format->color_size + format->texture_size));
    for (const struct vertex *vertex = vertices; vertex < vertices + count; vertex++) {
        uint32_t color = vertex->window.color;
        float channels[4] = {(float)color / (1 << INDEX_FRACTION_BITS)};

        for (int c = 0; draws_rgb(gl) && c < 4; c++)
            channels[c] = (float)(color >> 8 * c & 255);
        store_position(watch, &vertex->window);
        store(watch, channels, format->color_size);
        store(watch, gl->pipeline.raster.texturing.texture ? vertex->detail.texture : no_texture,
              format->texture_size);
    }
}

/* Notes the settings, and if `reports` stores those that have changed. */
static void follow_settings(struct context *gl, bool reports)
{
    const struct attributes *attributes = &gl->attributes;
    const float settings[FED_BACK_SETTINGS][2] = {{FB_ZBUFFER, gl->z_buffer},
                                                  {FB_LINESTYLE, (float)attributes->line_style},
                                                  {FB_SETPATTERN, (float)attributes->pattern},
                                                  {FB_LINEWIDTH, attributes->line_width},
                                                  {FB_LSREPEAT, (float)attributes->line_repeat}};
    struct feedback *feedback = &gl->watch.feedback;

    for (int i = 0; feedback->format->has_pen && i < FED_BACK_SETTINGS; i++) {
        if (reports && feedback->settings[i] != settings[i][1])
            store(&gl->watch, settings[i], 2);
        feedback->settings[i] = settings[i][1];
    }
}

static void store_stroke(struct context *gl, const struct vertex ends[2])
{
    struct feedback *feedback = &gl->watch.feedback;
    const struct window_vertex *pen = &feedback->pen, *start = &ends[0].window;

    if (!feedback->has_pen || pen->x != start->x || pen->y != start->y || pen->z != start->z ||
        pen->color != start->color)
        store_item(gl, FB_MOVE, &ends[0], 1);
    store_item(gl, FB_DRAW, &ends[1], 1);
    feedback->has_pen = true;
    feedback->pen = ends[1].window;
}

/* Whether the triangles around the first vertex cover the polygon and no more. */
static bool is_fan(const struct vertex *vertices, int count)
{
    float least = 0, greatest = 0;

    for (int i = 2; i < count; i++) {
        float turn = irisgl_triangle_turn(vertices, &vertices[i - 1], &vertices[i]);

        least = min_float(least, turn);
        greatest = max_float(greatest, turn);
    }
    return min_float(-least, greatest) <= 1e-4F * (greatest - least);
}

static void store_primitive(void *user, const struct vertex *vertices, int count)
{
    struct context *gl = user;
    const struct feedback_format *format = gl->watch.feedback.format;

    if (!vertices || !irisgl_note_primitive(&gl->watch, vertices, count))
        return;
    follow_settings(gl, true);
    if (count == 0 && format->holds_shorts) {
        store_item(gl, FB_CMOV, vertices, 1);
    } else if (count == 0) {
        store_head(&gl->watch, FB_CMOV, 3);
        store_position(&gl->watch, &vertices->window);
    } else if (count == 2 && format->has_pen) {
        store_stroke(gl, vertices);
    } else if (count > 3 && format->splits_polygons && is_fan(vertices, count)) {
        for (int i = 2; i < count; i++)
            store_item(gl, FB_POLYGON, (struct vertex[]){vertices[0], vertices[i - 1], vertices[i]},
                       3);
    } else {
        store_item(gl, count == 1 ? FB_POINT : count == 2 ? FB_LINE : FB_POLYGON, vertices, count);
    }
}

void irisgl_api_feedback(struct context *gl, void *buffer, Int32 size)
{
    const struct feedback_format *format = &formats[irisgl_machine()];

    if (!irisgl_begin_watch(gl, WATCH_FEEDBACK, store_primitive, buffer, size))
        return;
    gl->watch.holds_floats = !format->holds_shorts;
    gl->watch.feedback = (struct feedback){.format = format, .window = irisgl_window_on_screen()};
    follow_settings(gl, false);
}

/* Stores all that was drawn or set before this call. False outside feedback. */
static bool catch_up(struct context *gl)
{
    if (gl->watch.mode != WATCH_FEEDBACK)
        return false;
    irisgl_flush(gl);
    follow_settings(gl, true);
    return true;
}

long irisgl_api_endfeedback(struct context *gl, void *buffer)
{
    catch_up(gl);
    return irisgl_end_watch(gl, WATCH_FEEDBACK, buffer) ? gl->watch.used : 0;
}

void irisgl_api_passthrough(struct context *gl, short token)
{
    const float values[GT_VERTEX_SHORTS] = {token};
    const int count = gl->watch.holds_floats ? 1 : GT_VERTEX_SHORTS;

    if (!catch_up(gl))
        return;
    store_head(&gl->watch, FB_PASSTHROUGH, count);
    store(&gl->watch, values, count);
}

/* In a buffer of shorts, each float takes the memory of two. */
void irisgl_api_xfpt4(struct context *gl, Coord x, Coord y, Coord z, Coord w)
{
    float values[GT_VERTEX_SHORTS] = {x, y, z, w};
    uint16_t halves[GT_VERTEX_SHORTS];
    const int count = gl->watch.holds_floats ? 4 : GT_VERTEX_SHORTS;

    if (!catch_up(gl))
        return;
    irisgl_settle(gl);
    irisgl_transform_point(&gl->pipeline.combined, values, values);
    memcpy(halves, values, sizeof halves);
    for (int i = 0; !gl->watch.holds_floats && i < count; i++)
        values[i] = halves[i];
    store_head(&gl->watch, FB_XFPT, count);
    store(&gl->watch, values, count);
}
