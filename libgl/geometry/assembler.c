/* Joins vertices into primitives, as the marks between them say. */
#include "geometry/assembler.h"
#include "geometry/emit_detailed.h"
#include "geometry/source.h"
#include "support/error.h"

/* kept[0] is the line's first vertex, and kept[1] its latest. */
static void extend_line(struct pipeline *pipeline, const struct vertex *vertex)
{
    struct assembler *assembler = &pipeline->assembler;

    if (assembler->count == 0)
        copy_vertex(pipeline, &assembler->kept[0], vertex);
    else
        irisgl_emit_segment(pipeline, &assembler->kept[1], vertex, false);
    copy_vertex(pipeline, &assembler->kept[1], vertex);
    assembler->count = min_int(assembler->count + 1, 3);
}

static void extend_polygon(struct pipeline *pipeline, struct source source, int i)
{
    struct assembler *assembler = &pipeline->assembler;

    if (assembler->count < MAX_POLYGON_VERTICES)
        read_vertex(pipeline, source, i, &assembler->polygon[assembler->count++]);
    else
        irisgl_fail(IRISGL_INVALID_VALUE, "a polygon has at most %d vertices",
                    MAX_POLYGON_VERTICES);
}

/* Room for a triangle that has the surface of those three vertices of the batch. */
static struct triangle *new_triangle_on(const struct processed_batch *from, int a, int b, int c,
                                        float area)
{
    struct surfaced_triangle *item = new_surfaced_triangle(area);

    for (int i = 0; i < SURFACE_VALUES; i++) {
        item->corners[0].value[i] = from->surface[i][a];
        item->corners[1].value[i] = from->surface[i][b];
        item->corners[2].value[i] = from->surface[i][c];
    }
    return &item->triangle;
}

/* Each vertex replaces the older of two. Taken in fixed order, they keep the first winding. */
static void extend_mesh(struct pipeline *pipeline, const struct vertex *vertex)
{
    struct assembler *assembler = &pipeline->assembler;

    if (assembler->count == 2) {
        copy_vertex(pipeline, &assembler->polygon[0], &assembler->kept[0]);
        copy_vertex(pipeline, &assembler->polygon[1], &assembler->kept[1]);
        copy_vertex(pipeline, &assembler->polygon[2], vertex);
        irisgl_emit_polygon(pipeline, 3, false);
    } else {
        assembler->count++;
    }
    copy_vertex(pipeline, &assembler->kept[assembler->oldest], vertex);
    assembler->oldest ^= 1;
}

/*
 * The same for the vertices from `next` on, for as long as none needs clipping, straight from the
 * batch to the queue. `held` are the two kept vertices' places in the batch. Returns the first
 * vertex that it did not take.
 */
static int run_along_mesh(struct pipeline *pipeline, struct source source, int held[2], int next)
{
    const struct processed_batch *from = source.processed;
    const uint8_t *marks = pipeline->input->marks;
    const bool is_flat = shades_flat(pipeline), has_surface = is_surfaced(&pipeline->raster);
    const int count = pipeline->input->count;
    int a = held[0], b = held[1], oldest = pipeline->assembler.oldest, i = next;

    if (a < 0 || b < 0 || keeps_vertex_to_clip(&pipeline->assembler))
        return next;
    for (; i < count && !(marks[i] & MARK_PRIMITIVE) && !(from->outside[i] & GUARD_PLANES); i++) {
        float area = signed_area_in(from, a, b, i);
        if (!(from->outside[a] & from->outside[b] & from->outside[i]) &&
            !is_culled(pipeline, area)) {
            const uint32_t *colors = area < 0 ? source.back : source.front;
            struct window_vertex *v =
                (has_surface ? new_triangle_on(from, a, b, i, area) : new_triangle(area))->vertices;
            read_window_vertex(from, a, colors + (is_flat ? i : a), &v[0]);
            read_window_vertex(from, b, colors + (is_flat ? i : b), &v[1]);
            read_window_vertex(from, i, colors + i, &v[2]);
        }
        oldest ^= marks[i] / MARK_SWAP;
        a = oldest ? a : i;
        b = oldest ? i : b;
        oldest ^= 1;
    }
    held[0] = a;
    held[1] = b;
    pipeline->assembler.oldest = oldest;
    return i;
}

/* Takes the vertices from `next` on by one of the short cuts, if it can. Returns where it ends. */
static int take_mesh_run(struct pipeline *pipeline, struct source source, int held[2], int next)
{
    struct assembler *assembler = &pipeline->assembler;

    if (pipeline->observer || !pipeline->fills_plainly || assembler->count < 2)
        return next;

    int end = irisgl_emit_mesh(pipeline, source.front, source.back, next);
    if (end > next) {
        assembler->oldest ^= (end - next) & 1;
        held[assembler->oldest] = end - 2;
        held[!assembler->oldest] = end - 1;
    } else {
        end = run_along_mesh(pipeline, source, held, next);
    }
    for (int i = 0; end > next && i < 2; i++)
        read_vertex(pipeline, source, held[i], &assembler->kept[i]);
    return end;
}

static void extend_quad_strip(struct pipeline *pipeline, const struct vertex *vertex)
{
    struct assembler *assembler = &pipeline->assembler;
    struct vertex *kept = assembler->kept;

    if (assembler->count < 3) {
        copy_vertex(pipeline, &kept[assembler->count++], vertex);
        return;
    }
    copy_vertex(pipeline, &assembler->polygon[0], &kept[2]);
    copy_vertex(pipeline, &assembler->polygon[1], &kept[0]);
    copy_vertex(pipeline, &assembler->polygon[2], &kept[1]);
    copy_vertex(pipeline, &assembler->polygon[3], vertex);
    irisgl_emit_polygon(pipeline, 4, false);
    copy_vertex(pipeline, &kept[0], &kept[2]);
    copy_vertex(pipeline, &kept[1], vertex);
    assembler->count = 2;
}

/* Points come this way only if they cannot go as a batch. */
static void emit_point(const struct pipeline *pipeline, const struct vertex *vertex)
{
    if (vertex->outside & VIEW_PLANES)
        return;
    if (pipeline->observer)
        pipeline->observer(pipeline->observer_user, vertex, 1);
    else if (pipeline->is_detailed)
        irisgl_emit_detailed_point(pipeline, vertex);
}

static bool is_polygon(enum primitive primitive)
{
    return primitive == PRIMITIVE_POLYGON || primitive == PRIMITIVE_OUTLINED_POLYGON;
}

/* Whether the next vertex begins a new-style polygon, or a quad's far side in a strip. */
static bool awaits_face(const struct assembler *assembler)
{
    return (assembler->primitive == PRIMITIVE_POLYGON && assembler->count == 0) ||
           (assembler->primitive == PRIMITIVE_QUAD_STRIP && assembler->count == 2);
}

static void start_primitive(struct pipeline *pipeline, enum primitive next)
{
    struct assembler *assembler = &pipeline->assembler;
    enum primitive last = assembler->primitive;

    if (is_polygon(last)) {
        irisgl_emit_polygon(pipeline, assembler->count, last == PRIMITIVE_OUTLINED_POLYGON);
    } else if (last == PRIMITIVE_CLOSED_LINE && assembler->count > 2) {
        irisgl_emit_segment(pipeline, &assembler->kept[1], &assembler->kept[0], true);
        irisgl_emit_closing_join(pipeline);
    }
    assembler->primitive = next;
    assembler->count = assembler->oldest = 0;
    assembler->line.has_segment = false;
    if (!pipeline->continues_line_style)
        assembler->line.style_phase = 0;
}

void irisgl_obey_mark(struct pipeline *pipeline, int mark)
{
    if (mark & MARK_PRIMITIVE)
        start_primitive(pipeline, (enum primitive)(mark & MARK_PRIMITIVE));
    if (mark & MARK_SWAP && pipeline->assembler.count == 2)
        pipeline->assembler.oldest ^= 1;
}

void irisgl_assemble(struct pipeline *pipeline, const uint32_t *front, const uint32_t *back)
{
    const struct source source = {&pipeline->processed, front, back};
    struct assembler *assembler = &pipeline->assembler;
    int held[2] = {-1, -1};

    for (int i = 0, count = pipeline->input->count; i < count; i++) {
        if (pipeline->input->marks[i]) {
            irisgl_obey_mark(pipeline, pipeline->input->marks[i]);
            pipeline->input->marks[i] = 0; /* or the short cuts would obey it again */
        }

        int end = i;
        if (assembler->primitive == PRIMITIVE_MESH)
            end = take_mesh_run(pipeline, source, held, i);
        else if (awaits_face(assembler))
            end = irisgl_emit_faces(pipeline, &source, i);
        if (end > i) {
            i = end - 1;
            continue;
        }
        if (is_polygon(assembler->primitive)) {
            extend_polygon(pipeline, source, i);
            continue;
        }

        struct vertex vertex;
        read_vertex(pipeline, source, i, &vertex);
        switch (assembler->primitive) {
        case PRIMITIVE_MESH:
            held[assembler->oldest] = i;
            extend_mesh(pipeline, &vertex);
            break;
        case PRIMITIVE_LINE:
        case PRIMITIVE_CLOSED_LINE:
        case PRIMITIVE_PATH:
            extend_line(pipeline, &vertex);
            break;
        case PRIMITIVE_QUAD_STRIP:
            extend_quad_strip(pipeline, &vertex);
            break;
        default:
            emit_point(pipeline, &vertex);
            break;
        }
    }
}
