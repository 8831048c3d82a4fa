/* Where primitives begin and end, and when the batch is flushed. */
#include "api/draw.h"
#include "api/derive.h"
#include "api/inline_calls.h"
#include "api/offer.h"
#include "api/path.h"
#include "raster/queue.h"
#include "support/error.h"

static bool is_empty(const struct batch *batch)
{
    return batch->count == 0 && !batch->marks[0];
}

void irisgl_pass_on(struct context *gl)
{
    gl->flush_count++;
    if (!gl->draws_visibly) {
        irisgl_queue_publish_if_worthwhile();
        return;
    }
    irisgl_queue_publish();
    note_unseen_drawing(gl);
}

static void flush_batch(struct context *gl)
{
    if (is_empty(&gl->pipeline.batch))
        return;
    if (gl->stale)
        irisgl_derive(gl);
    irisgl_pipeline_flush(&gl->pipeline);
    irisgl_pass_on(gl);
}

void irisgl_flush(struct context *gl)
{
    /* All windows share the queue. */
    if (irisgl_offerer)
        flush_batch(irisgl_withdraw_offer());
    flush_batch(gl);
}

void irisgl_change(struct context *gl, enum stale what)
{
    irisgl_flush(gl);
    if (what & STALE_MATRICES)
        irisgl_transform_position(gl);
    gl->stale |= what;
    /* The change may turn lighting on in the middle of a primitive. */
    gl->pipeline.batch.keeps_details = gl->pipeline.batch.keeps_texture = true;
    stop_inline_calls();
}

void irisgl_settle(struct context *gl)
{
    irisgl_flush(gl);
    if (gl->stale)
        irisgl_derive(gl);
}

void irisgl_start_run(struct context *gl, enum primitive primitive)
{
    struct batch *batch = &gl->pipeline.batch;
    bool holds_points = primitive == PRIMITIVE_POINTS;

    if (gl->stale)
        irisgl_derive(gl);
    batch->marks[batch->count] = (uint8_t)primitive;
    if (batch->holds_points != holds_points) {
        irisgl_flush(gl);
        batch->holds_points = holds_points;
    }
    gl->path = PRIMITIVE_NONE;
}

/* What an observer is told, and the error of too long a polygon, are for the program's thread. */
static bool can_offer(const struct context *gl)
{
    if (irisgl_offerer)
        return irisgl_offerer == gl;
    return !gl->pipeline.observer &&
           gl->pipeline.assembler.count + gl->pipeline.batch.count <= MAX_POLYGON_VERTICES;
}

void irisgl_show_progress(struct context *gl)
{
    if (gl->stale)
        irisgl_derive(gl);
    if (!gl->draws_visibly)
        return;
    if (can_offer(gl))
        irisgl_offer(gl);
    else
        irisgl_flush(gl);
}

void irisgl_end_run(struct context *gl)
{
    gl->pipeline.batch.marks[gl->pipeline.batch.count] = PRIMITIVE_NONE;
    gl->open = gl->path = PRIMITIVE_NONE;
    gl->is_abandoned = false;
    stop_inline_calls();
    irisgl_show_progress(gl);
}

void irisgl_close_abandoned(struct context *gl)
{
    if (gl->is_abandoned)
        irisgl_end_run(gl);
}

bool irisgl_is_outside_primitive(struct context *gl)
{
    irisgl_close_abandoned(gl);
    if (gl->open != PRIMITIVE_NONE)
        irisgl_fail(IRISGL_INVALID_OPERATION, "called between a bgn call and its end");
    return gl->open == PRIMITIVE_NONE;
}

bool irisgl_begin_shape(struct context *gl, enum primitive primitive)
{
    /* Old programs omit the endline between two lines, and mean two. */
    if (gl->open == PRIMITIVE_LINE && primitive == PRIMITIVE_LINE) {
        irisgl_fail(IRISGL_INVALID_OPERATION, "the one before was not ended, and is ended now");
        irisgl_end_run(gl);
    }
    if (!irisgl_is_outside_primitive(gl))
        return false;
    irisgl_start_run(gl, primitive);
    gl->open = primitive;
    return true;
}

void irisgl_begin(struct context *gl, enum primitive primitive)
{
    if (irisgl_begin_shape(gl, primitive))
        irisgl_allow_inline_calls(gl);
}

void irisgl_end(struct context *gl, enum primitive primitive)
{
    if (gl->open == primitive) {
        irisgl_end_run(gl);
        return;
    }
    irisgl_fail(IRISGL_INVALID_OPERATION, "no bgn call of this kind is open");
    gl->is_abandoned = gl->open != PRIMITIVE_NONE;
}

void irisgl_swap_mesh(struct context *gl)
{
    if (gl->open == PRIMITIVE_MESH)
        gl->pipeline.batch.marks[gl->pipeline.batch.count] ^= MARK_SWAP;
    else
        irisgl_fail(IRISGL_INVALID_OPERATION, "called outside bgntmesh and endtmesh");
}

bool irisgl_check_point(float x, float y, float z, float w)
{
    bool is_usable = is_usable_point(x, y, z, w);

    if (!is_usable)
        irisgl_fail(IRISGL_INVALID_VALUE, "a coordinate is not a number, or is beyond 1e30");
    return is_usable;
}

void irisgl_stray_vertex(struct context *gl, float x, float y, float z, float w)
{
    if (!irisgl_check_point(x, y, z, w))
        return;
    /* Between pmv and pclos it is one more corner. */
    if (gl->path == old_style_polygon(gl))
        append_vertex(gl, x, y, z, w);
    else
        irisgl_start_path(gl, PRIMITIVE_PATH, (const float[4]){x, y, z, w});
}

/* In blocks, which the compiler can vectorize. The batch has room for the excess. */
static void repeat_word(void *array, int first, int count, const void *word)
{
    uint32_t *words = (uint32_t *)array + first, value;

    memcpy(&value, word, sizeof value);
    for (int done = 0; done < count; done += MAX_LANES)
        for (int i = 0; i < MAX_LANES; i++)
            memcpy(words + done + i, &value, sizeof value);
}

/* As append_vertex does. They fit in the batch, and their axes lie `stride` apart. */
static void append_vertices(struct pipeline *pipeline, const float *points, const float *normals,
                            ptrdiff_t stride, int count)
{
    struct batch *batch = &pipeline->batch;
    const struct vertex_attributes *current = &pipeline->current;
    const int first = batch->count;
    const size_t size = (size_t)count * sizeof(float);

    batch->count += count;
    for (int axis = 0; axis < 3; axis++)
        memcpy(batch->position[axis] + first, points + axis * stride, size);
    repeat_word(batch->color, first, count, &current->color);
    if (!batch->keeps_details)
        return;
    repeat_word(batch->history, first, count, &current->history);
    for (int axis = 0; axis < 3; axis++)
        if (normals)
            memcpy(batch->normal[axis] + first, normals + axis * stride, size);
        else
            repeat_word(batch->normal[axis], first, count, &current->normal[axis]);
    for (int i = 0; batch->keeps_texture && i < count; i++)
        memcpy(batch->texture[first + i], current->texture, sizeof current->texture);
}

void irisgl_vertices(struct context *gl, const float *points, const float *normals, int count)
{
    const struct batch *batch = &gl->pipeline.batch;

    for (int first = 0, end; first < count; first = end) {
        const bool is_stray = gl->open == PRIMITIVE_NONE;

        end = min_int(count, first + (is_stray ? 1 : BATCH_SIZE - batch->count));
        if (normals)
            irisgl_normal(gl, normals[end - 1], normals[count + end - 1],
                          normals[2 * count + end - 1]);
        if (is_stray) {
            irisgl_stray_vertex(gl, points[first], points[count + first], points[2 * count + first],
                                1);
            continue;
        }
        append_vertices(&gl->pipeline, points + first, normals ? normals + first : NULL, count,
                        end - first);
        if (batch->count == BATCH_SIZE)
            irisgl_flush(gl);
    }
}
