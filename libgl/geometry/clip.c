/* Clips segments and polygons, and projects the vertices that this makes. */
#include "geometry/clip.h"
#include "framebuffer/framebuffer.h"
#include "raster/commands.h"
#include "support/float_guard.h"

#include <math.h>

/* Negative outside. */
static double distance_inside(const struct pipeline *pipeline, const double clip[4], int plane)
{
    if (plane == CLIP_BEHIND)
        return clip[3] - SMALLEST_W;

    bool is_guard = plane >= CLIP_GUARD_LEFT;
    int side = is_guard ? plane - CLIP_GUARD_LEFT : plane, axis = side / 2;
    double limit = clip[3] * (is_guard ? pipeline->guard[axis] : VIEW_SLACK);
    return side % 2 ? limit - clip[axis] : limit + clip[axis];
}

static void widen(const struct vertex *vertex, double clip[4])
{
    for (int i = 0; i < 4; i++)
        clip[i] = vertex->clip[i];
}

static double vertex_distance(const struct pipeline *pipeline, const struct vertex *vertex,
                              int plane)
{
    double clip[4];

    if (plane >= CLIP_USER)
        return plane_distance(pipeline->user_planes.equations[plane - CLIP_USER],
                              vertex->detail.eye);
    widen(vertex, clip);
    return distance_inside(pipeline, clip, plane);
}

static float window_coordinate(const struct pipeline *pipeline, const double clip[4], int axis)
{
    double value =
        clip[axis] / clip[3] * pipeline->viewport.scale[axis] + pipeline->viewport.offset[axis];

    if (axis == 2)
        return clamp_float((float)rint(value), DEPTH_MIN, DEPTH_MAX);
    return clamp_float((float)(rint(value / COORDINATE_STEP) * COORDINATE_STEP),
                       -LARGEST_COORDINATE, LARGEST_COORDINATE);
}

static unsigned outside_user_planes(const struct user_planes *planes, const float eye[4])
{
    unsigned outside = 0;

    for (int i = 0; planes->enabled >> i; i++)
        outside |= (unsigned)!(plane_distance(planes->equations[i], eye) >= 0) << i;
    return (outside & planes->enabled) << CLIP_USER;
}

static void place_vertex(const struct pipeline *pipeline, const double clip[4],
                         struct vertex *vertex)
{
    for (int i = 0; i < 4; i++)
        vertex->clip[i] = (float)clip[i];
    vertex->window.x = window_coordinate(pipeline, clip, 0);
    vertex->window.y = window_coordinate(pipeline, clip, 1);
    vertex->window.z = window_coordinate(pipeline, clip, 2);
    if (pipeline->depth_cue.enabled)
        vertex->back_color = vertex->window.color =
            irisgl_cued_color(pipeline, vertex->window.color, vertex->window.z);

    vertex->outside = outside_user_planes(&pipeline->user_planes, vertex->detail.eye);
    for (int plane = 0; plane < CLIP_USER; plane++)
        vertex->outside |= (uint32_t) !(distance_inside(pipeline, clip, plane) >= 0) << plane;
}

bool irisgl_pipeline_project(const struct pipeline *pipeline, const float point[4],
                             struct vertex *vertex)
{
    const float_environment environment = hold_float_exceptions();
    double clip[4];

    *vertex = (struct vertex){.window.color = current_color(pipeline),
                              .back_color = current_color(pipeline)};
    irisgl_transform_point(&pipeline->view, point, vertex->detail.eye);
    irisgl_transform_point(&pipeline->combined, point, vertex->clip);
    widen(vertex, clip);
    place_vertex(pipeline, clip, vertex);
    restore_float_environment(environment);
    return vertex->outside == 0;
}

static uint32_t mix_colors(bool rgb, uint32_t from, uint32_t to, double along)
{
    uint32_t mixed = 0;

    if (!rgb)
        return (uint32_t)(from + ((double)to - from) * along + 0.5);
    for (int shift = 0; shift < 32; shift += 8) {
        int a = (int)(from >> shift & 255), b = (int)(to >> shift & 255);
        mixed |= (uint32_t)(a + (b - a) * along + 0.5) << shift;
    }
    return mixed;
}

static void mix_points(const float from[4], const float to[4], double along, float mixed[4])
{
    for (int i = 0; i < 4; i++)
        mixed[i] = (float)(from[i] + ((double)to[i] - from[i]) * along);
}

/* Always from the inside out, so that two polygons that share the edge get the same vertex. */
static struct vertex intersect(const struct pipeline *pipeline, const struct vertex *inside,
                               const struct vertex *outside, int plane)
{
    double near = vertex_distance(pipeline, inside, plane);
    double along = fmin(fmax(near / (near - vertex_distance(pipeline, outside, plane)), 0), 1);
    double clip[4];
    bool rgb = pipeline->raster.rgb;
    struct vertex vertex = {
        .window.color = mix_colors(rgb, inside->window.color, outside->window.color, along),
        .back_color = mix_colors(rgb, inside->back_color, outside->back_color, along)};

    for (int i = 0; i < 4; i++)
        clip[i] = inside->clip[i] + ((double)outside->clip[i] - inside->clip[i]) * along;
    if (pipeline->is_detailed) {
        mix_points(inside->detail.eye, outside->detail.eye, along, vertex.detail.eye);
        mix_points(inside->detail.texture, outside->detail.texture, along, vertex.detail.texture);
    }

    /* Put it on the plane exactly: with far-off ends the sum above can miss by a long way. */
    int side = plane >= CLIP_GUARD_LEFT ? plane - CLIP_GUARD_LEFT : plane;
    if (plane != CLIP_BEHIND && plane < CLIP_USER)
        clip[side / 2] =
            clip[3] * (side % 2 ? 1 : -1) * (side != plane ? pipeline->guard[side / 2] : 1);
    place_vertex(pipeline, clip, &vertex);
    vertex.outside = (vertex.outside & ~(1U << plane)) | MADE_BY_CLIPPING;
    return vertex;
}

/* The near plane comes first, since it also removes what is behind the eye. */
static const int clipping_order[CLIP_PLANE_COUNT] = {
    CLIP_NEAR,       CLIP_FAR,         CLIP_LEFT,         CLIP_RIGHT,     CLIP_BOTTOM,  CLIP_TOP,
    CLIP_GUARD_LEFT, CLIP_GUARD_RIGHT, CLIP_GUARD_BOTTOM, CLIP_GUARD_TOP, CLIP_BEHIND,  CLIP_USER,
    CLIP_USER + 1,   CLIP_USER + 2,    CLIP_USER + 3,     CLIP_USER + 4,  CLIP_USER + 5};

bool irisgl_clip_segment(const struct pipeline *pipeline, struct vertex ends[2], unsigned planes)
{
    for (int i = 0; i < CLIP_PLANE_COUNT; i++) {
        int plane = clipping_order[i];
        unsigned bit = planes & 1U << plane;
        if (ends[0].outside & ends[1].outside & bit)
            return false;
        for (int end = 0; end < 2; end++)
            if (ends[end].outside & bit)
                ends[end] = intersect(pipeline, &ends[!end], &ends[end], plane);
    }
    return true;
}

static int clip_to_plane(const struct pipeline *pipeline, const struct vertex *from, int count,
                         struct vertex *to, int plane)
{
    /* A mask, because GCC 12 at -O2 miscompiles the comparison of two shifted-down bits here. */
    const unsigned bit = 1U << plane;
    int kept = 0;

    for (int i = 0, before = count - 1; i < count && kept + 2 <= MAX_RASTER_VERTICES;
         before = i++) {
        unsigned was_out = from[before].outside & bit, is_out = from[i].outside & bit;
        if (was_out != is_out)
            to[kept++] =
                intersect(pipeline, &from[is_out ? before : i], &from[is_out ? i : before], plane);
        if (!is_out)
            to[kept++] = from[i];
    }
    return kept;
}

struct vertex *irisgl_clip_polygon(const struct pipeline *pipeline, struct vertex *vertices,
                                   struct vertex *spare, int *count, unsigned planes)
{
    for (int i = 0; i < CLIP_PLANE_COUNT; i++) {
        unsigned crossed = 0;
        for (int n = 0; n < *count; n++)
            crossed |= vertices[n].outside & planes;
        if (!crossed)
            break;
        if (crossed >> clipping_order[i] & 1) {
            struct vertex *clipped = spare;
            *count = clip_to_plane(pipeline, vertices, *count, clipped, clipping_order[i]);
            spare = vertices;
            vertices = clipped;
        }
    }
    return vertices;
}
