/*
 * Queues clipped primitives while the pipeline is_detailed: with texture, fog, multisampling,
 * sprites, or polygons that are not plainly filled.
 */
#pragma once

#include "geometry/emit.h"

void irisgl_emit_detailed_point(const struct pipeline *pipeline, const struct vertex *vertex);
void irisgl_emit_detailed_segment(struct pipeline *pipeline, const struct vertex ends[2],
                                  bool closes_line);
/* It may change the vertices. */
void irisgl_emit_detailed_polygon(struct pipeline *pipeline, struct vertex *vertices, int count,
                                  bool is_outlined);

struct surface_corner irisgl_surface_corner(const struct raster_state *raster,
                                            const struct vertex *vertex);

/* Three vertices of a polygon, which set its colour, depth, texture and fog. */
struct basis {
    const struct vertex *vertices[3];
    struct grid_point points[3];
};

/* These do nothing without texture or fog. `sprite_width` is 0 for other points. */
void irisgl_queue_point_surface(const struct raster_state *raster, const struct vertex *vertex,
                                float sprite_width);
void irisgl_queue_triangle_surface(const struct raster_state *raster, const struct basis *basis);

/* These only with texture or fog. */
void irisgl_find_line_surface(const struct raster_state *raster, const struct vertex ends[2],
                              struct surface *surface);
void irisgl_queue_surfaced_fan(const struct raster_state *raster, const struct vertex *v,
                               int count);

/* Whether the basis gives all the vertices their own texture coordinates and fog. */
bool irisgl_is_one_surface(const struct raster_state *raster, const struct basis *basis,
                           const struct vertex *vertices, int count);

/* For a polygon that no basis suits. It follows the surface of the nearest to that. */
void irisgl_queue_detailed_polygon(const struct raster_state *raster, const struct vertex *vertices,
                                   int count, bool is_outlined);

/* How many plain pixels take as long as one with texture or fog. */
#define SURFACE_EFFORT 4.0F

static inline struct surfaced_triangle *new_surfaced_triangle(float area)
{
    return queue_item(COMMAND_SURFACED_TRIANGLES, sizeof(struct surfaced_triangle),
                      __builtin_fabsf(area) * 0.5F * SURFACE_EFFORT);
}

/* The caller fills in the rest. */
static inline struct piece *queue_piece(int corner_count, float pixels)
{
    struct piece *piece = irisgl_queue_command(
        COMMAND_PIECE, sizeof *piece + (size_t)corner_count * sizeof(struct grid_point));

    irisgl_queue_writer.effort += pixels * MAX_SAMPLES + (float)corner_count * 64;
    *piece = (struct piece){.count = corner_count};
    return piece;
}
