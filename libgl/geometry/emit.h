/* From assembled primitives to the raster queue, or to the observer. */
#pragma once

#include "geometry/clip.h"
#include "raster/queue.h"

struct source;

/* The whole batch, with these colours. */
void irisgl_emit_points(struct pipeline *pipeline, const uint32_t *colors);

/* A segment of the line in progress. */
void irisgl_emit_segment(struct pipeline *pipeline, const struct vertex *from,
                         const struct vertex *to, bool closes_line);

/* Joins a closed line's last segment to its first. */
void irisgl_emit_closing_join(struct pipeline *pipeline);

/* The first `count` of assembler.polygon, which it may change. The last is the flat colour's. */
void irisgl_emit_polygon(struct pipeline *pipeline, int count, bool is_outlined);

/*
 * Carries the mesh in progress on through the batch from `first`, for as long as no vertex has a
 * mark, and either none needs clipping or all are out of view. Returns where it stopped, which is
 * `first` if that would be too soon.
 */
int irisgl_emit_mesh(const struct pipeline *pipeline, const uint32_t *front, const uint32_t *back,
                     int first);

/*
 * Queues polygons of three or four corners, or the quads of a strip, from vertex `next` on and for
 * as long as none of them needs clipping. Returns the first vertex that it did not take.
 */
int irisgl_emit_faces(struct pipeline *pipeline, const struct source *source, int next);

/* These take what is already clipped. */
void irisgl_queue_segment(struct pipeline *pipeline, const struct vertex ends[2], bool closes_line);
void irisgl_queue_polygon(const struct raster_state *raster, const struct vertex *v, int count,
                          bool is_outlined, float area);

/* Whether the triangles of a fan from the first vertex tile the polygon as it will be snapped. */
bool irisgl_is_fan(const struct vertex *v, int count, bool subpixel);

static inline struct window_vertex snapped(const struct raster_state *raster,
                                           struct window_vertex vertex)
{
    if (!raster->subpixel) {
        vertex.x = (float)floor_to_int(vertex.x + 0.5F);
        vertex.y = (float)floor_to_int(vertex.y + 0.5F);
    }
    return vertex;
}

/* Along the axis in which it is longer. */
static inline float length_between(const struct window_vertex *from, const struct window_vertex *to)
{
    return max_float(__builtin_fabsf(to->x - from->x), __builtin_fabsf(to->y - from->y));
}

static inline bool is_upright_rectangle(const struct grid_point p[4])
{
    return (p[0].y == p[1].y && p[1].x == p[2].x && p[2].y == p[3].y && p[3].x == p[0].x) ||
           (p[0].x == p[1].x && p[1].y == p[2].y && p[2].x == p[3].x && p[3].y == p[0].y);
}

/* Twice the area; negative for a back face. */
static inline float signed_area(const struct window_vertex *a, const struct window_vertex *b,
                                const struct window_vertex *c)
{
    return (b->x - a->x) * (c->y - a->y) - (b->y - a->y) * (c->x - a->x);
}

/* The same for three vertices of the batch. */
static inline float signed_area_in(const struct processed_batch *batch, int a, int b, int c)
{
    const float *x = batch->window[0], *y = batch->window[1];

    return signed_area(&(struct window_vertex){.x = x[a], .y = y[a]},
                       &(struct window_vertex){.x = x[b], .y = y[b]},
                       &(struct window_vertex){.x = x[c], .y = y[c]});
}

/* Of a mesh's two. */
static inline bool keeps_vertex_to_clip(const struct assembler *assembler)
{
    return (assembler->kept[0].outside | assembler->kept[1].outside) & GUARD_PLANES;
}

static inline bool is_culled(const struct pipeline *pipeline, float area)
{
    return (pipeline->cull_back && area < 0) || (pipeline->cull_front && area > 0);
}

/* Depth cueing gives each vertex a colour of its own, whatever the shading model. */
static inline bool shades_flat(const struct pipeline *pipeline)
{
    return pipeline->flat && !pipeline->depth_cue.enabled;
}

static inline struct triangle *new_triangle(float area)
{
    return queue_item(COMMAND_TRIANGLES, sizeof(struct triangle), __builtin_fabsf(area) * 0.5F);
}

static inline void queue_triangle(struct window_vertex a, struct window_vertex b,
                                  struct window_vertex c, float area)
{
    struct triangle *triangle = new_triangle(area);

    triangle->vertices[0] = a;
    triangle->vertices[1] = b;
    triangle->vertices[2] = c;
}
