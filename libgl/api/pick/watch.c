/* Enters and leaves the modes that draw nothing, and keeps the hit code. */
#include "api/pick/watch.h"
#include "api/draw.h"
#include "calls/pick.h"
#include "support/error.h"

#include <gl/get.h>

enum { DEFAULT_PICK_SIZE = 10 };

/* How far a clipped vertex may be from its plane, as a part of the view volume. */
static const float clipping_error = 1e-4F;

static const char *const mode_names[] = {"drawing", "picking", "selecting", "feedback"};

static bool require_mode(struct context *gl, enum watch_mode mode)
{
    if (gl->watch.mode == mode)
        return irisgl_is_outside_primitive(gl);
    irisgl_fail(IRISGL_INVALID_OPERATION, "the window is in %s mode, not %s mode",
                mode_names[gl->watch.mode], mode_names[mode]);
    return false;
}

bool irisgl_begin_watch(struct context *gl, enum watch_mode mode, observer_function *observer,
                        void *buffer, int size)
{
    struct watch *watch = &gl->watch;

    if (size < 0) {
        irisgl_fail(IRISGL_INVALID_VALUE, "the size %d is negative", size);
        return false;
    }
    if (!require_mode(gl, WATCH_NOTHING))
        return false;
    irisgl_change(gl, STALE_STATE);
    gl->pipeline.observer = observer;
    gl->pipeline.observer_user = gl;
    watch->mode = mode;
    watch->buffer = buffer;
    watch->size = size;
    watch->used = watch->hits = watch->name_count = 0;
    watch->holds_floats = watch->has_overflowed = watch->is_reported = false;
    return true;
}

bool irisgl_end_watch(struct context *gl, enum watch_mode mode, void *buffer)
{
    struct watch *watch = &gl->watch;

    if (!require_mode(gl, mode))
        return false;
    irisgl_change(gl, STALE_STATE);
    gl->pipeline.observer = NULL;
    watch->mode = WATCH_NOTHING;
    if (buffer != watch->buffer)
        memmove(buffer, watch->buffer,
                watch->used * (watch->holds_floats ? sizeof(float) : sizeof(short)));
    return true;
}

void irisgl_watch_reset(struct context *gl)
{
    gl->watch = (struct watch){.pick_size = {DEFAULT_PICK_SIZE, DEFAULT_PICK_SIZE}};
    gl->pipeline.observer = NULL;
    gl->matrices.is_picking = false;
}

static int planes_under(const struct vertex *vertex)
{
    static const int planes[3][2] = {
        {LEFTPLANE, RIGHTPLANE}, {BOTTOMPLANE, TOPPLANE}, {NEARPLANE, FARPLANE}};
    int found = 0;

    for (int axis = 0; axis < 3; axis++)
        if (fabsf(vertex->clip[axis]) >= vertex->clip[3] * (1 - clipping_error))
            found |= planes[axis][vertex->clip[axis] > 0];
    return found;
}

float irisgl_triangle_turn(const struct vertex *a, const struct vertex *b, const struct vertex *c)
{
    float sides[2][2];

    for (int axis = 0; axis < 2; axis++) {
        sides[0][axis] = b->clip[axis] / b->clip[3] - a->clip[axis] / a->clip[3];
        sides[1][axis] = c->clip[axis] / c->clip[3] - a->clip[axis] / a->clip[3];
    }
    return sides[0][0] * sides[1][1] - sides[0][1] * sides[1][0];
}

bool irisgl_note_primitive(struct watch *watch, const struct vertex *vertices, int count)
{
    const int sides = LEFTPLANE | RIGHTPLANE | BOTTOMPLANE | TOPPLANE;
    bool keeps_to_sides = count > 2;
    int met = 0;
    float area = 0;

    for (int i = 0; i < count; i++) {
        const struct vertex *next = &vertices[(i + 1) % count];
        int planes = planes_under(&vertices[i]);

        met |= planes;
        keeps_to_sides = keeps_to_sides && (planes & planes_under(next) & sides);
        if (keeps_to_sides)
            area += irisgl_triangle_turn(vertices, &vertices[i], next);
    }
    if (keeps_to_sides && fabsf(area) < 1) /* such edges enclose all of the view or none */
        return false;
    watch->hit_code |= met;
    return true;
}

long irisgl_api_gethitcode(struct context *gl)
{
    irisgl_flush(gl);
    return gl->watch.hit_code;
}

void irisgl_api_clearhitcode(struct context *gl)
{
    irisgl_flush(gl);
    gl->watch.hit_code = 0;
}
