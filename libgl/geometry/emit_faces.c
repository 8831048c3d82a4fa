/* Queues triangles and quads straight from the batch, without assembling their vertices. */
#include "geometry/emit.h"
#include "geometry/source.h"

/* Whether a quad is surely a fan, and no upright rectangle of one colour. */
static ALWAYS_INLINE bool splits_plainly(const struct window_vertex v[4], bool subpixel)
{
    const struct grid_point a = grid_point_of(&v[0], subpixel), b = grid_point_of(&v[1], subpixel);
    const struct grid_point c = grid_point_of(&v[2], subpixel), d = grid_point_of(&v[3], subpixel);
    const int64_t first = grid_turn(a, b, c), second = grid_turn(a, c, d);
    const int64_t whole = grid_turn(a, b, d);

    if (v[0].color == v[2].color && is_upright_rectangle((struct grid_point[]){a, b, c, d}))
        return false;
    return (first | second | whole) >= 0 || (-first | -second | -whole) >= 0;
}

/* False, with nothing queued, unless culling and a split into triangles are all that it needs. */
static ALWAYS_INLINE bool queue_face(const struct pipeline *pipeline, struct source source,
                                     const int corners[4], int count)
{
    const struct processed_batch *from = source.processed;
    const uint32_t *outside = from->outside;
    const int a = corners[0], b = corners[1], c = corners[2], d = corners[3];

    if (outside[a] & outside[b] & outside[c] & outside[d] & VIEW_PLANES)
        return true;
    if ((outside[a] | outside[b] | outside[c] | outside[d]) & GUARD_PLANES)
        return false;

    const float area =
        signed_area_in(from, a, b, c) + (count == 4 ? signed_area_in(from, a, c, d) : 0);
    if (is_culled(pipeline, area))
        return true;

    const uint32_t *colors = area < 0 ? source.back : source.front;
    const bool is_flat = shades_flat(pipeline);
    struct window_vertex v[4];
#pragma GCC unroll 4
    for (int i = 0; i < count; i++)
        read_window_vertex(from, corners[i], colors + (is_flat ? d : corners[i]), &v[i]);
    if (count == 4 && !splits_plainly(v, pipeline->raster.subpixel))
        return false;
#pragma GCC unroll 2
    for (int i = 2; i < count; i++)
        queue_triangle(v[0], v[i - 1], v[i], area / (float)(count - 2));
    return true;
}

/* A polygon is whole once the mark that ends it is in the batch. */
static int take_polygons(struct pipeline *pipeline, struct source source, int next)
{
    const uint8_t *marks = pipeline->input->marks;
    const int count = pipeline->input->count;

    while (next + 3 <= count && !marks[next + 1] && !marks[next + 2]) {
        const int end = marks[next + 3] || next + 3 == count ? next + 3 : next + 4;
        const int corners[4] = {next, next + 1, next + 2, end - 1};

        if (!(marks[end] & MARK_PRIMITIVE) ||
            !(end - next == 3 ? queue_face(pipeline, source, corners, 3)
                              : queue_face(pipeline, source, corners, 4)))
            break;
        next = end;
        if (marks[end] != PRIMITIVE_POLYGON)
            break;
    }
    return next;
}

/* The two vertices that the strip keeps are the two before `next`. */
static int take_quads(struct pipeline *pipeline, struct source source, int next)
{
    const uint8_t *marks = pipeline->input->marks;
    int end = next;

    while (end + 2 <= pipeline->input->count && !marks[end] && !marks[end + 1] &&
           queue_face(pipeline, source, (const int[]){end, end - 2, end - 1, end + 1}, 4))
        end += 2;
    for (int i = 0; end > next && i < 2; i++)
        read_vertex(pipeline, source, end - 2 + i, &pipeline->assembler.kept[i]);
    return end;
}

int irisgl_emit_faces(struct pipeline *pipeline, const struct source *source, int next)
{
    if (pipeline->observer || pipeline->is_detailed)
        return next;
    if (pipeline->assembler.primitive == PRIMITIVE_POLYGON)
        return take_polygons(pipeline, *source, next);
    return next >= 2 ? take_quads(pipeline, *source, next) : next;
}
