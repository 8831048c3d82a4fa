/* How calls draw: vertices into the batch, and bitmaps and images straight into the queue. */
#pragma once

#include "api/context.h"
#include "support/compiler.h"
#include <math.h>
#include <string.h>

/* Sends the batch down the pipeline. */
void irisgl_flush(struct context *gl);

/* Comes before any change to the state that drawing depends on. */
void irisgl_change(struct context *gl, enum stale what);

/* The same, for a one-line change: changing(gl)->z_buffer = true. */
static inline struct context *changing(struct context *gl)
{
    irisgl_change(gl, STALE_STATE);
    return gl;
}

/* After queueing commands: lets them be drawn, at once if they would show. */
void irisgl_pass_on(struct context *gl);

/* Flushes, and brings the pipeline's derived state up to date, for a caller that reads it. */
void irisgl_settle(struct context *gl);

/* False, with the error reported, between a bgn call and its end. */
bool irisgl_is_outside_primitive(struct context *gl);

/* For a primitive whose vertices the library gives. False if another is open. */
bool irisgl_begin_shape(struct context *gl, enum primitive primitive);

void irisgl_begin(struct context *gl, enum primitive primitive);
void irisgl_end(struct context *gl, enum primitive primitive);
void irisgl_swap_mesh(struct context *gl);

/* The same without the checks. A run of vertices also ends when the next one starts. */
void irisgl_start_run(struct context *gl, enum primitive primitive);
void irisgl_end_run(struct context *gl);

/* A primitive that met the wrong end call stays open until something else needs it closed. */
void irisgl_close_abandoned(struct context *gl);

/* Once a primitive or segment is whole: sees that it shows even if no other call follows. */
void irisgl_show_progress(struct context *gl);

/* is_usable_point, with the error reported. */
bool irisgl_check_point(float x, float y, float z, float w);

/* A vertex that is invalid or outside any primitive. */
void irisgl_stray_vertex(struct context *gl, float x, float y, float z, float w);

/* False for NaN too. The bound leaves room for the matrices. */
static inline bool is_usable_point(float x, float y, float z, float w)
{
    return (fabsf(x) + fabsf(y)) + (fabsf(z) + fabsf(w)) < 1e30F;
}

static inline void append_vertex(struct context *gl, float x, float y, float z, float w)
{
    struct batch *batch = &gl->pipeline.batch;
    const struct vertex_attributes *current = &gl->pipeline.current;
    int i = batch->count;

    batch->position[0][i] = x;
    batch->position[1][i] = y;
    batch->position[2][i] = z;
    if (w != 1) {
        batch->position[3][i] = w;
        batch->has_weights = true;
    }
    batch->color[i] = current->color;
    if (batch->keeps_details) {
        batch->history[i] = current->history;
        batch->normal[0][i] = current->normal[0];
        batch->normal[1][i] = current->normal[1];
        batch->normal[2][i] = current->normal[2];
        if (batch->keeps_texture)
            memcpy(batch->texture[i], current->texture, sizeof current->texture);
    }
    batch->count = i + 1;
    if (i + 1 == BATCH_SIZE)
        irisgl_flush(gl);
}

static inline void irisgl_vertex(struct context *gl, float x, float y, float z, float w)
{
    if (LIKELY(gl->open != PRIMITIVE_NONE && is_usable_point(x, y, z, w)))
        append_vertex(gl, x, y, z, w);
    else
        irisgl_stray_vertex(gl, x, y, z, w);
}

static inline void irisgl_normal(struct context *gl, float x, float y, float z)
{
    struct vertex_attributes *current = &gl->pipeline.current;

    current->normal[0] = x;
    current->normal[1] = y;
    current->normal[2] = z;
    *order_word(&gl->pipeline) |= NORMAL_IS_NEWER;
}

/*
 * A call of irisgl_vertex for each of some usable points, after one of irisgl_normal if there are
 * normals. Each array has `count` values of x, then of y, then of z.
 */
void irisgl_vertices(struct context *gl, const float *points, const float *normals, int count);

/* 0xAABBGGRR, in RGB mode. */
static inline void irisgl_set_color(struct context *gl, uint32_t color)
{
    gl->pipeline.current.color = color;
    gl->pipeline.current.history = COLOR_GIVEN;
}

/* Whether the current layer holds colours rather than indices. */
static inline bool draws_rgb(const struct context *gl)
{
    return gl->pipeline.raster.rgb;
}

/* Sets gl->character from a point in object coordinates. */
void irisgl_place_character(struct context *gl, float x, float y, float z);

/*
 * Draws the set bits in the current colour, at the character position's depth. (x, y) is the
 * bottom left pixel. Rows run upwards, each in whole 16-bit words, leftmost pixel highest.
 */
void irisgl_draw_bitmap(struct context *gl, int x, int y, int width, int height,
                        const uint16_t *bits);

/*
 * Writes `values`, one for each column of `area`, to each row of it, through the screen mask,
 * blending or logicop, and the writemask. They are colours or whole indices; or, if are_depths,
 * depths that are tested and written with the current colour.
 */
void irisgl_draw_image_row(struct context *gl, struct rect area, const uint32_t *values,
                           bool are_depths);

/* The same for a state of the caller's own, and an area that is already within the screen mask. */
void irisgl_queue_image_row(struct context *gl, const struct raster_state *state, struct rect area,
                            const uint32_t *values, bool are_depths);

/* The settled state without any test, blend, logicop or effect. */
struct raster_state irisgl_plain_state(struct context *gl);
