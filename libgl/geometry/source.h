/* Reads vertices from the processed batch. */
#pragma once

#include "geometry/pipeline.h"
#include "support/compiler.h"

struct source {
    const struct processed_batch *processed;
    const uint32_t *front, *back;
};

/* Built in a register and stored whole: a copy of four separate stores would stall on them. */
static ALWAYS_INLINE void store_four(void *to, float a, float b, float c, float d)
{
    typedef float quad __attribute__((vector_size(4 * sizeof(float))));
    const quad whole = {a, b, c, d};

    memcpy(to, &whole, sizeof whole);
}

static ALWAYS_INLINE void read_window_vertex(const struct processed_batch *from, int i,
                                             const uint32_t *color, struct window_vertex *vertex)
{
    float color_bits;

    memcpy(&color_bits, color, sizeof color_bits);
    store_four(vertex, from->window[0][i], from->window[1][i], from->window[2][i], color_bits);
}

static ALWAYS_INLINE void read_vertex(const struct pipeline *pipeline, struct source source, int i,
                                      struct vertex *vertex)
{
    const struct processed_batch *from = source.processed;

    read_window_vertex(from, i, source.front + i, &vertex->window);
    store_four(vertex->clip, from->clip[0][i], from->clip[1][i], from->clip[2][i],
               from->clip[3][i]);
    vertex->back_color = source.back[i];
    vertex->outside = from->outside[i];
    for (int axis = 0; pipeline->is_detailed && axis < 4; axis++) {
        vertex->detail.eye[axis] = from->eye[axis][i];
        vertex->detail.texture[axis] = from->texture[axis][i];
    }
}
