/* Fits the planes of texture coordinates and fog to a primitive, and queues them ahead of it. */
#define LANES 1 /* the fog's law, on scalars */
#include "geometry/diagonals.h"
#include "geometry/emit_detailed.h"

static float fog_value(const struct fog *fog, const struct vertex *vertex)
{
    float distance = vertex->detail.eye[2] / vertex->detail.eye[3];

    return fog->is_per_pixel ? distance : fog_share(fog, fabsf(distance));
}

static void surface_values(const struct raster_state *raster, const struct vertex *vertex,
                           float values[SURFACE_VALUES])
{
    float scale = 1 / vertex->clip[3];

    for (int i = SURFACE_S; i <= SURFACE_Q; i++)
        values[i] = vertex->detail.texture[i] * scale;
    values[SURFACE_FOG] = raster->fog.law != FOG_OFF ? fog_value(&raster->fog, vertex) * scale : 0;
    values[SURFACE_ONE] = scale;
}

static struct surface level_surface(const struct raster_state *raster, const struct vertex *vertex)
{
    struct grid_point origin = grid_point_of(&vertex->window, raster->subpixel);
    struct surface surface = {.x = (float)origin.x / GRID, .y = (float)origin.y / GRID};

    surface_values(raster, vertex, surface.value);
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

/* Adds the slope that takes the surface to the vertex's values, given how fast they are neared. */
static void tilt_towards(const struct raster_state *raster, struct surface *surface,
                         const struct vertex *vertex, double per_x, double per_y)
{
    float values[SURFACE_VALUES];

    surface_values(raster, vertex, values);
    for (int i = 0; i < SURFACE_VALUES; i++) {
        surface->dx[i] += (float)((values[i] - surface->value[i]) * per_x);
        surface->dy[i] += (float)((values[i] - surface->value[i]) * per_y);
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

void irisgl_queue_line_surface(const struct raster_state *raster, const struct vertex ends[2])
{
    if (!is_surfaced(raster))
        return;

    struct surface *surface = queue_level_surface(raster, &ends[0]);
    struct grid_point end = grid_point_of(&ends[1].window, raster->subpixel);
    double dx = (double)end.x / GRID - surface->x, dy = (double)end.y / GRID - surface->y;
    double squared = dx * dx + dy * dy;
    if (squared > 0)
        tilt_towards(raster, surface, &ends[1], dx / squared, dy / squared);
}

static void tilt_to_basis(const struct raster_state *raster, struct surface *surface,
                          const struct basis *basis)
{
    const struct grid_point *p = basis->points;
    int64_t turn = grid_turn(p[0], p[1], p[2]);

    if (turn == 0)
        return;
    double scale = GRID / (double)turn;
    tilt_towards(raster, surface, basis->vertices[1], (p[2].y - p[0].y) * scale,
                 (p[0].x - p[2].x) * scale);
    tilt_towards(raster, surface, basis->vertices[2], (p[0].y - p[1].y) * scale,
                 (p[1].x - p[0].x) * scale);
}

void irisgl_queue_triangle_surface(const struct raster_state *raster, const struct basis *basis)
{
    if (is_surfaced(raster))
        tilt_to_basis(raster, queue_level_surface(raster, basis->vertices[0]), basis);
}

void irisgl_queue_surfaced_triangle(const struct raster_state *raster, const struct basis *basis,
                                    float effort)
{
    struct surfaced_triangle *item = queue_item(COMMAND_SURFACED_TRIANGLES, sizeof *item, effort);

    for (int i = 0; i < 3; i++)
        item->triangle.vertices[i] = basis->vertices[i]->window;
    item->surface = level_surface(raster, basis->vertices[0]);
    tilt_to_basis(raster, &item->surface, basis);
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
        surface_values(raster, &vertices[i], corners[i].value);
}
