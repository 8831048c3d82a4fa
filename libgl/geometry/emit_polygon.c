/* Clips and culls polygons, and queues each in the cheapest form that draws the same pixels. */
#include "geometry/emit_detailed.h"

#include <math.h>

static float polygon_area(const struct vertex *v, int count)
{
    float area = 0;

    for (int i = 2; i < count; i++)
        area += signed_area(&v[0].window, &v[i - 1].window, &v[i].window);
    return area;
}

/* An upright rectangle of one colour and one depth needs no scanning. */
static bool queue_as_fill(const struct raster_state *raster, const struct vertex v[4],
                          bool is_outlined)
{
    struct grid_point p[4];

    for (int i = 0; i < 4; i++) {
        if (v[i].window.color != v[0].window.color ||
            (raster->test_depth && v[i].window.z != v[0].window.z))
            return false;
        p[i] = grid_point_of(&v[i].window, raster->subpixel);
    }
    if (!is_upright_rectangle(p))
        return false;

    /* The outline is the pixels nearest to the edges. */
    int before = is_outlined ? GRID / 2 - 1 : 0, after = is_outlined ? GRID / 2 + 1 : 0;
    struct rect area = {first_pixel_from(min_int(p[0].x, p[2].x) - before),
                        first_pixel_from(min_int(p[0].y, p[2].y) - before),
                        first_pixel_from(max_int(p[0].x, p[2].x) + after),
                        first_pixel_from(max_int(p[0].y, p[2].y) + after)};
    queue_fill((struct fill){rect_intersection(area, raster->view),
                             stored_color(raster, v[0].window.color), (int32_t)v[0].window.z});
    return true;
}

/* They do if they all turn the same way, and together through no more than half a turn. */
bool irisgl_is_fan(const struct vertex *v, int count, bool subpixel)
{
    if (count == 3)
        return true;

    struct grid_point hub = grid_point_of(&v[0].window, subpixel);
    struct grid_point spoke = grid_point_of(&v[1].window, subpixel), first_spoke = spoke;
    bool turns_left = false, turns_right = false;

    for (int i = 2; i < count; i++) {
        struct grid_point next = grid_point_of(&v[i].window, subpixel);
        int64_t step = grid_turn(hub, spoke, next), whole = grid_turn(hub, first_spoke, next);
        turns_left |= step > 0 || whole > 0;
        turns_right |= step < 0 || whole < 0;
        if (first_spoke.x == hub.x && first_spoke.y == hub.y)
            first_spoke = next;
        spoke = next;
    }
    return !(turns_left && turns_right);
}

void irisgl_queue_polygon(const struct raster_state *raster, const struct vertex *v, int count,
                          bool is_outlined, float area)
{
    if (count == 4 && queue_as_fill(raster, v, is_outlined))
        return;
    if (!is_outlined && irisgl_is_fan(v, count, raster->subpixel)) {
        for (int i = 2; i < count; i++)
            queue_triangle(v[0].window, v[i - 1].window, v[i].window, area / (float)(count - 2));
        return;
    }

    struct polygon *polygon = irisgl_queue_command(
        COMMAND_POLYGON, sizeof *polygon + (size_t)count * sizeof(struct window_vertex));
    polygon->count = count;
    polygon->is_outlined = is_outlined;
    for (int i = 0; i < count; i++)
        polygon->vertices[i] = v[i].window;
    irisgl_queue_writer.effort += fabsf(area) + (float)count * 64;
}

/* Whether its two triangles face the same way. That holds before projection as well as after. */
static bool splits_at_first_corner(const struct vertex v[4])
{
    float spokes[3][3], agreement = 0;

    for (int i = 0; i < 3; i++)
        for (int axis = 0; axis < 3; axis++)
            spokes[i][axis] = v[i + 1].detail.eye[axis] - v[0].detail.eye[axis];
    for (int axis = 0; axis < 3; axis++) {
        int a = (axis + 1) % 3, b = (axis + 2) % 3;
        agreement += (spokes[0][a] * spokes[1][b] - spokes[0][b] * spokes[1][a]) *
                     (spokes[1][a] * spokes[2][b] - spokes[1][b] * spokes[2][a]);
    }
    return agreement > 0;
}

/* Clipped whole, it would become another fan, and a stretched texture would shift on it. */
static bool emit_quad_as_triangles(struct pipeline *pipeline)
{
    struct vertex *v = pipeline->assembler.polygon;

    if (!((v[0].outside | v[1].outside | v[2].outside | v[3].outside) & GUARD_PLANES) ||
        pipeline->observer || pipeline->polygons.mode != PYM_FILL ||
        smooths_polygons(&pipeline->raster) || !splits_at_first_corner(v))
        return false;

    const struct vertex second[3] = {v[0], v[2], v[3]};
    irisgl_emit_polygon(pipeline, 3, false);
    memcpy(v, second, sizeof second);
    irisgl_emit_polygon(pipeline, 3, false);
    return true;
}

void irisgl_emit_polygon(struct pipeline *pipeline, int count, bool is_outlined)
{
    struct vertex *v = pipeline->assembler.polygon;
    unsigned all_outside = VIEW_PLANES;

    if (count < (is_outlined ? 1 : 3))
        return;
    for (int i = 0; i < count; i++) {
        all_outside &= v[i].outside;
        if (shades_flat(pipeline)) {
            v[i].window.color = v[count - 1].window.color;
            v[i].back_color = v[count - 1].back_color;
        }
    }
    if (all_outside || (pipeline->raster.texturing.texture && count == 4 && !is_outlined &&
                        emit_quad_as_triangles(pipeline)))
        return;
    v = irisgl_clip_polygon(
        pipeline, v, v + MAX_RASTER_VERTICES, &count,
        pipeline->observer || pipeline->polygons.mode == PYM_LINE ? VIEW_PLANES : GUARD_PLANES);

    float area = polygon_area(v, count);
    if (count == 0 || is_culled(pipeline, area))
        return;
    for (int i = 0; area < 0 && i < count; i++)
        v[i].window.color = v[i].back_color;
    if (pipeline->observer)
        pipeline->observer(pipeline->observer_user, v, count);
    else if (pipeline->is_detailed)
        irisgl_emit_detailed_polygon(pipeline, v, count, is_outlined);
    else if (count >= 3 || is_outlined)
        irisgl_queue_polygon(&pipeline->raster, v, count, is_outlined, area);
}
