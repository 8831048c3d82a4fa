/* Runs a batch through the stages, and derives what they need from the state. */
#include "geometry/pipeline.h"
#include "geometry/assembler.h"
#include "geometry/emit.h"
#include "geometry/process.h"
#include "support/error.h"
#include "support/float_guard.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

_Static_assert((int)BATCH_SIZE <= (int)MAX_POINTS, "a batch of points is one command");

static void reset_weights(struct batch *batch)
{
    for (int i = 0; i < BATCH_ROOM; i++)
        batch->position[3][i] = 1;
    batch->has_weights = false;
}

bool irisgl_pipeline_init(struct pipeline *pipeline, enum cpu cpu)
{
    pipeline->cpu = cpu;
    reset_weights(&pipeline->batch);
    pipeline->assembler.primitive = PRIMITIVE_NONE;
    /* The second half is where clipping works. */
    pipeline->assembler.polygon = irisgl_allocate(2 * MAX_RASTER_VERTICES, sizeof(struct vertex));
    return pipeline->assembler.polygon != NULL;
}

void irisgl_pipeline_release(struct pipeline *pipeline)
{
    free(pipeline->assembler.polygon);
}

/* A rotation is its own inverse transpose. */
static bool keeps_lengths(const struct matrix *view, const struct matrix *normal)
{
    for (int row = 0; row < 3; row++)
        for (int column = 0; column < 3; column++)
            if (!(fabsf(view->m[row][column] - normal->m[row][column]) < 1e-4F))
                return false;
    return true;
}

static bool fills_plainly(const struct pipeline *pipeline)
{
    return pipeline->polygons.mode == PYM_FILL && pipeline->polygons.displacement == 0 &&
           !has_partial_pixels(&pipeline->raster);
}

void irisgl_pipeline_prepare(struct pipeline *pipeline)
{
    const float guard_pixels = 4096;

    pipeline->combined = irisgl_matrix_product(&pipeline->view, &pipeline->projection);
    for (int axis = 0; axis < 2; axis++)
        pipeline->guard[axis] =
            max_float(guard_pixels / fabsf(pipeline->viewport.scale[axis]), 1.01F);
    pipeline->fills_plainly = fills_plainly(pipeline);
    pipeline->is_detailed = !pipeline->fills_plainly || is_surfaced(&pipeline->raster) ||
                            pipeline->user_planes.enabled || pipeline->points.are_sprites;
    if (pipeline->lighting.enabled || pipeline->raster.texturing.texture) {
        pipeline->normal_matrix = irisgl_normal_matrix(&pipeline->view);
        pipeline->normalize = pipeline->lighting.always_normalize ||
                              !keeps_lengths(&pipeline->view, &pipeline->normal_matrix);
    }
}

uint32_t irisgl_cued_color(const struct pipeline *pipeline, uint32_t color, float z)
{
    CHOOSE_KERNEL(cue_colors, CPU_REFERENCE)(pipeline, &color, &z, 1);
    return color;
}

static void run_points(struct pipeline *pipeline, const uint32_t *colors)
{
    if (pipeline->is_detailed) {
        struct raster_state colored = pipeline->raster;

        CHOOSE_KERNEL(detail_points, pipeline->cpu)(pipeline, colors);
        colors = pipeline->processed.color[0];
        drop_surface(&colored);
        irisgl_queue_state(&colored);
    } else {
        irisgl_queue_state(&pipeline->raster);
    }
    irisgl_obey_mark(pipeline, PRIMITIVE_POINTS);
    irisgl_emit_points(pipeline, colors);
}

static void run_batch(struct pipeline *pipeline)
{
    struct batch *batch = pipeline->input;
    struct processed_batch *processed = &pipeline->processed;
    const uint32_t *front = batch->color;

    CHOOSE_KERNEL(transform_batch, pipeline->cpu)(pipeline);
    if (pipeline->is_detailed)
        CHOOSE_KERNEL(detail_batch, pipeline->cpu)(pipeline);
    if (pipeline->depth_cue.enabled) {
        CHOOSE_KERNEL(cue_colors, pipeline->cpu)
        (pipeline, batch->color, processed->window[2], batch->count);
    } else if (pipeline->lighting.enabled) {
        CHOOSE_KERNEL(light_batch, pipeline->cpu)(pipeline);
        front = processed->color[0];
    }

    if (draws_point_batch(pipeline))
        run_points(pipeline, front);
    else
        irisgl_assemble(pipeline, front, lights_back_faces(pipeline) ? processed->color[1] : front);
}

static void send_down(struct pipeline *pipeline, struct batch *batch)
{
    const float_environment environment = hold_float_exceptions();

    pipeline->input = batch;
    if (!draws_point_batch(pipeline))
        irisgl_queue_state(&pipeline->raster);
    if (batch->count)
        run_batch(pipeline);
    irisgl_obey_mark(pipeline, batch->marks[batch->count]);
    restore_float_environment(environment);
}

/* The stages read whole vectors and change what they are given, so they get a copy. */
void irisgl_pipeline_flush_part(struct pipeline *pipeline, int end, uint8_t last_mark)
{
    const struct batch *batch = &pipeline->batch;
    struct batch *part = &pipeline->part;
    const int first = pipeline->flushed, count = end - first;

#define COPY(array) memcpy(part->array, batch->array + first, (size_t)count * sizeof *part->array)
    for (int axis = 0; axis < 4; axis++)
        COPY(position[axis]);
    for (int axis = 0; axis < 3; axis++)
        COPY(normal[axis]);
    COPY(color);
    COPY(history);
    COPY(texture);
    COPY(marks);
    COPY(sizes);
#undef COPY
    part->marks[count] = last_mark;
    part->count = count;
    part->sized = batch->sized - first;
    part->holds_points = batch->holds_points;
    pipeline->flushed = end;
    send_down(pipeline, part);
}

void irisgl_pipeline_flush(struct pipeline *pipeline)
{
    struct batch *batch = &pipeline->batch;

    if (pipeline->flushed)
        irisgl_pipeline_flush_part(pipeline, batch->count, batch->marks[batch->count]);
    else
        send_down(pipeline, batch);
    memset(batch->marks, 0, (size_t)batch->count + 1);
    batch->count = batch->sized = pipeline->flushed = 0;
    if (batch->has_weights)
        reset_weights(batch);
}
