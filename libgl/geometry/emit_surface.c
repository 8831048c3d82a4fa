/* Fits the planes of texture coordinates and fog to a primitive, and queues them ahead of it. */
#define LANES 1 /* one surface at a time */
#include "geometry/diagonals.h"
#include "geometry/emit_detailed.h"
#include "raster/surface_planes.h"

struct surface_corner irisgl_surface_corner(const struct raster_state *raster,
                                            const struct vertex *vertex)
{
    struct surface_corner corner;

    find_surface_values(&raster->fog, vertex->detail.eye, vertex->detail.texture, vertex->clip[3],
                        corner.value);
    return corner;
}

static struct surface level_surface(const struct raster_state *raster, const struct vertex *vertex)
{
    struct grid_point origin = grid_point_of(&vertex->window, raster->subpixel);
    struct surface surface = {.x = (float)origin.x / GRID, .y = (float)origin.y / GRID};

    memcpy(surface.value, irisgl_surface_corner(raster, vertex).value, sizeof surface.value);
    return surface;
}

/* A surface that is the same everywhere. It may be changed until the next command is queued. */
static struct surface *queue_level_surface(const struct raster_state *raster,
                                           const struct vertex *vertex)
{
    struct surface *surface = irisgl_queue_command(COMMAND_SURFACE, sizeof *surface);

    *surface = level_surface(raster, vertex);
    return surface;
}

static void tilt_towards(const struct raster_state *raster, struct surface *surface,
                         const struct vertex *vertex, struct pull pull)
{
    const struct surface_corner corner = irisgl_surface_corner(raster, vertex);

    for (int i = 0; i < SURFACE_VALUES; i++) {
        struct surface_plane plane = {surface->value[i], surface->dx[i], surface->dy[i]};
        tilt(&plane, &pull, corner.value[i]);
        surface->dx[i] = plane.dx;
        surface->dy[i] = plane.dy;
    }
}

void irisgl_queue_point_surface(const struct raster_state *raster, const struct vertex *vertex,
                                float sprite_width)
{
    if (!is_surfaced(raster))
        return;

    struct surface *surface = queue_level_surface(raster, vertex);
    if (sprite_width > 0) {
        surface->value[SURFACE_R] /= surface->value[SURFACE_Q];
        surface->value[SURFACE_Q] = 1;
        surface->value[SURFACE_S] = surface->value[SURFACE_T] = 0.5F;
        surface->dx[SURFACE_S] = surface->dy[SURFACE_T] = 1 / sprite_width;
    }
}

void irisgl_find_line_surface(const struct raster_state *raster, const struct vertex ends[2],
                              struct surface *surface)
{
    *surface = level_surface(raster, &ends[0]);

    struct grid_point end = grid_point_of(&ends[1].window, raster->subpixel);
    double dx = (double)end.x / GRID - surface->x, dy = (double)end.y / GRID - surface->y;
    double squared = dx * dx + dy * dy;
    if (squared > 0)
        tilt_towards(raster, surface, &ends[1], (struct pull){dx / squared, dy / squared});
}

static void tilt_to_basis(const struct raster_state *raster, struct surface *surface,
                          const struct basis *basis)
{
    const struct grid_point *p = basis->points;
    struct pull pulls[2];

    if (grid_turn(p[0], p[1], p[2]) == 0)
        return;
    find_pulls((vint[]){p[0].x, p[1].x, p[2].x}, (vint[]){p[0].y, p[1].y, p[2].y}, pulls);
    tilt_towards(raster, surface, basis->vertices[1], pulls[0]);
    tilt_towards(raster, surface, basis->vertices[2], pulls[1]);
}

void irisgl_queue_triangle_surface(const struct raster_state *raster, const struct basis *basis)
{
    if (is_surfaced(raster))
        tilt_to_basis(raster, queue_level_surface(raster, basis->vertices[0]), basis);
}

void irisgl_queue_surfaced_fan(const struct raster_state *raster, const struct vertex *v, int count)
{
    const struct surface_corner hub = irisgl_surface_corner(raster, &v[0]);
    struct surface_corner spoke = irisgl_surface_corner(raster, &v[1]);

    for (int i = 2; i < count; i++) {
        const struct surface_corner next = irisgl_surface_corner(raster, &v[i]);

        *new_surfaced_triangle(signed_area(&v[0].window, &v[i - 1].window, &v[i].window)) =
            (struct surfaced_triangle){{{v[0].window, v[i - 1].window, v[i].window}},
                                       {hub, spoke, next}};
        spoke = next;
    }
}

bool irisgl_is_one_surface(const struct raster_state *raster, const struct basis *basis,
                           const struct vertex *vertices, int count)
{
    const float slip = 1.0F / 16, rounding = 1e-6F; /* in pixels; as a share of the value */

    if (!is_surfaced(raster))
        return true;

    struct surface surface = level_surface(raster, basis->vertices[0]);
    tilt_to_basis(raster, &surface, basis);
    for (int corner = 0; corner < count; corner++) {
        const struct surface own = level_surface(raster, &vertices[corner]);
        for (int i = 0; i < SURFACE_VALUES; i++) {
            float error = surface.value[i] + surface.dx[i] * (own.x - surface.x) +
                          surface.dy[i] * (own.y - surface.y) - own.value[i];
            if (fabsf(error) > (fabsf(surface.dx[i]) + fabsf(surface.dy[i])) * slip +
                                   fabsf(own.value[i]) * rounding)
                return false;
        }
    }
    return true;
}

void irisgl_queue_detailed_polygon(const struct raster_state *raster, const struct vertex *vertices,
                                   int count, bool is_outlined)
{
    const size_t corner_count = is_surfaced(raster) ? (size_t)count : 0;
    struct diagonals *diagonals = irisgl_queue_command(
        COMMAND_DETAILED_POLYGON, sizeof *diagonals + sizeof(struct polygon) +
                                      (size_t)count * sizeof(struct window_vertex) +
                                      corner_count * sizeof(struct surface_corner));
    struct polygon *polygon = (void *)(diagonals + 1);
    struct surface_corner *corners = (void *)&polygon->vertices[count];

    irisgl_find_diagonals(vertices, count, raster->subpixel, diagonals);
    *polygon = (struct polygon){.count = count, .is_outlined = is_outlined};
    for (int i = 0; i < count; i++)
        polygon->vertices[i] = vertices[i].window;
    for (size_t i = 0; i < corner_count; i++)
        corners[i] = irisgl_surface_corner(raster, &vertices[i]);
}
