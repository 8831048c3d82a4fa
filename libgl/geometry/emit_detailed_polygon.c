/* Queues polygons that have texture or fog, are multisampled or smooth, or follow polymode. */
#include "framebuffer/framebuffer.h"
#include "geometry/emit_detailed.h"

#include <gl/gl.h>
#include <math.h>
#include <stdlib.h>

/* Each wedge of a smooth polygon scans the whole of it. */
enum { MOST_WEDGES = 32 };

struct shape {
    const struct raster_state *raster;
    struct vertex *v;
    int count;
};

static struct grid_point corner(const struct shape *shape, int index)
{
    return grid_point_of(&shape->v[index].window, shape->raster->subpixel);
}

static struct basis basis_of(const struct shape *shape, int a, int b, int c)
{
    return (struct basis){{&shape->v[a], &shape->v[b], &shape->v[c]},
                          {corner(shape, a), corner(shape, b), corner(shape, c)}};
}

static int64_t basis_turn(const struct basis *basis)
{
    return grid_turn(basis->points[0], basis->points[1], basis->points[2]);
}

static float basis_pixels(const struct basis *basis)
{
    return (float)llabs(basis_turn(basis)) * (0.5F / GRID / GRID);
}

/* The first vertex, the one farthest from it, and the one farthest from the line between those. */
static struct basis widest_basis(const struct shape *shape)
{
    const struct grid_point first = corner(shape, 0);
    int64_t longest = 0, widest = 0;
    int second = 0, third = 0;

    for (int i = 1; i < shape->count; i++) {
        struct grid_point p = corner(shape, i);
        int64_t length = llabs(p.x - first.x) + llabs(p.y - first.y);
        if (length > longest) {
            longest = length;
            second = i;
        }
    }
    for (int i = 1; i < shape->count; i++) {
        int64_t width = llabs(grid_turn(first, corner(shape, second), corner(shape, i)));
        if (width > widest) {
            widest = width;
            third = i;
        }
    }
    return basis_of(shape, 0, second, third);
}

static void displace(const struct shape *shape, float factor)
{
    struct basis basis = widest_basis(shape);
    const struct window_vertex *a = &basis.vertices[0]->window, *b = &basis.vertices[1]->window,
                               *c = &basis.vertices[2]->window;
    float area = signed_area(a, b, c);

    if (area == 0)
        return;
    float dx = ((b->z - a->z) * (c->y - a->y) - (c->z - a->z) * (b->y - a->y)) / area;
    float dy = ((c->z - a->z) * (b->x - a->x) - (b->z - a->z) * (c->x - a->x)) / area;
    float offset = rintf(factor * max_float(fabsf(dx), fabsf(dy)));
    for (int i = 0; i < shape->count; i++)
        shape->v[i].window.z = clamp_float(shape->v[i].window.z + offset, DEPTH_MIN, DEPTH_MAX);
}

/* Covers the whole shape, or without one the basis itself. */
static void queue_shaded_piece(const struct raster_state *raster, const struct basis *basis,
                               const struct shape *shape, int wedge)
{
    if (basis_turn(basis) == 0)
        return;
    irisgl_queue_triangle_surface(raster, basis);

    struct piece *piece = queue_piece(shape ? shape->count : 3, basis_pixels(basis));
    piece->is_patterned = true;
    piece->wedge = wedge;
    for (int i = 0; i < 3; i++) {
        piece->basis.vertices[i] = basis->vertices[i]->window;
        piece->basis_points[i] = basis->points[i];
    }
    for (int i = 0; i < piece->count; i++)
        piece->corners[i] = shape ? corner(shape, i) : basis->points[i];
}

static bool is_one_color(const struct shape *shape)
{
    for (int i = 1; i < shape->count; i++)
        if (shape->v[i].window.color != shape->v[0].window.color)
            return false;
    return true;
}

/* Whether one basis would not do for a fan, and each of its triangles can serve as one. */
static bool needs_wedges(const struct shape *shape)
{
    for (int i = 2; i < shape->count; i++)
        if (grid_turn(corner(shape, 0), corner(shape, i - 1), corner(shape, i)) == 0)
            return false;
    return (is_surfaced(shape->raster) || !is_one_color(shape)) && shape->count - 2 <= MOST_WEDGES;
}

static void queue_fan(const struct shape *shape)
{
    const struct raster_state *raster = shape->raster;

    if (!has_partial_pixels(raster)) {
        irisgl_queue_surfaced_fan(raster, shape->v, shape->count);
        return;
    }
    for (int i = 1; i + 1 < shape->count; i++) {
        struct basis basis = basis_of(shape, 0, i, i + 1);
        if (raster->samples.count)
            queue_shaded_piece(raster, &basis, NULL, 0);
        else
            queue_shaded_piece(raster, &basis, shape, i);
    }
}

static void fill(const struct shape *shape, bool is_outlined)
{
    const struct raster_state *raster = shape->raster;
    const bool has_coverage = has_partial_pixels(raster);

    if (shape->count < 3 && (has_coverage || !is_outlined))
        return;
    if ((has_coverage || (is_surfaced(raster) && !is_outlined)) &&
        irisgl_is_fan(shape->v, shape->count, raster->subpixel) &&
        (!smooths_polygons(raster) || needs_wedges(shape))) {
        queue_fan(shape);
        return;
    }

    struct basis basis = widest_basis(shape);
    if ((has_coverage && !is_one_color(shape)) ||
        !irisgl_is_one_surface(raster, &basis, shape->v, shape->count)) {
        irisgl_queue_triangle_surface(raster, &basis);
        /* The outline gives a partly covered pixel a span to take its colour from. */
        irisgl_queue_detailed_polygon(raster, shape->v, shape->count, is_outlined || has_coverage);
        irisgl_queue_writer.effort += basis_pixels(&basis) * 8 + (float)shape->count * 64;
    } else if (has_coverage) {
        queue_shaded_piece(raster, &basis, shape, 0);
    } else {
        irisgl_queue_triangle_surface(raster, &basis);
        irisgl_queue_polygon(raster, shape->v, shape->count, is_outlined,
                             basis_pixels(&basis) * SURFACE_EFFORT);
    }
}

/* Without a shape, it lifts the last one. */
static void queue_rim(const struct shape *shape)
{
    int count = shape ? shape->count : 0;
    struct outline *outline = irisgl_queue_command(
        COMMAND_RIM, offsetof(struct outline, corners) + (size_t)count * sizeof(struct grid_point));

    outline->count = count;
    for (int i = 0; i < count; i++)
        outline->corners[i] = corner(shape, i);
}

/* The view volume ends between pixels, where a new edge would be half outside the viewport. */
static void pull_into_view(const struct viewport_map *viewport, struct window_vertex *vertex)
{
    float *coordinates[2] = {&vertex->x, &vertex->y};

    for (int axis = 0; axis < 2; axis++) {
        float centre = viewport->offset[axis], reach = fabsf(viewport->scale[axis]) - 0.5F;
        *coordinates[axis] = clamp_float(*coordinates[axis], centre - reach, centre + reach);
    }
}

static void draw_edges(struct pipeline *pipeline, const struct shape *shape)
{
    pipeline->assembler.line = (struct line_progress){0};
    for (int i = 0; i < shape->count; i++)
        if (shape->v[i].outside & MADE_BY_CLIPPING)
            pull_into_view(&pipeline->viewport, &shape->v[i].window);
    for (int i = 0; i < shape->count; i++) {
        const struct vertex ends[2] = {shape->v[i], shape->v[(i + 1) % shape->count]};
        irisgl_emit_detailed_segment(pipeline, ends, i + 1 == shape->count);
    }
    irisgl_emit_closing_join(pipeline);
}

void irisgl_emit_detailed_polygon(struct pipeline *pipeline, struct vertex *vertices, int count,
                                  bool is_outlined)
{
    const struct polygon_rules *rules = &pipeline->polygons;
    const struct shape shape = {&pipeline->raster, vertices, count};

    if (rules->mode == PYM_POINT) {
        for (int i = 0; i < count; i++)
            if (!(vertices[i].outside & (VIEW_PLANES | MADE_BY_CLIPPING)))
                irisgl_emit_detailed_point(pipeline, &vertices[i]);
        return;
    }
    if (rules->mode == PYM_LINE) {
        draw_edges(pipeline, &shape);
        return;
    }
    if (rules->displacement != 0)
        displace(&shape, rules->displacement);
    if (rules->mode != PYM_HOLLOW) {
        fill(&shape, is_outlined);
    } else if (count >= 3) {
        queue_rim(&shape);
        fill(&shape, false);
        queue_rim(NULL);
    }
}
