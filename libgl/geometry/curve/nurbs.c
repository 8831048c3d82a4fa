/* Halves the edges of a coarse mesh until each is fine enough on the screen. Whether an edge is
 * halved depends on that edge alone, so its two sides always agree and there are no cracks. */
#include "geometry/curve/nurbs.h"

#include "geometry/curve/nurbs_domain.h"
#include "geometry/curve/nurbs_measure.h"

#include <math.h>

enum { MAX_SAMPLES = 1 << 22, CAUTIOUS_DEPTH = 20, MAX_DEPTH = 128, MOST_ISOLINES = 256 };

/* An edge shorter than this share of its patch, in both parameters, is never halved. */
static const double finest_share = 1.0 / (1 << 20);

struct tessellator {
    const struct nurbs_shape *shape;
    const struct nurbs_view *view;
    const struct nurbs_sink *sink;
    enum nurbs_style style;
    bool is_surface;
    int spans[2]; /* the patch being drawn */
    int samples_left;
};

static const double *patch_knots(const struct tessellator *job, int k)
{
    return &job->shape->geometry->axes[k].knots[job->spans[k]];
}

/* False, leaving `normal` alone, where the surface is pinched and the slopes span no plane. */
static bool find_normal(const struct tessellator *job, const struct spline_value *value,
                        float normal[3])
{
    double tangents[2][3];
    double scale = 0;
    for (int k = 0; k < 2; k++) {
        double width = patch_knots(job, k)[1] - patch_knots(job, k)[0];
        double growth = value->slopes[k][SPLINE_WEIGHT] / value->point[SPLINE_WEIGHT];
        for (int i = 0; i < 3; i++) {
            tangents[k][i] = width * (value->slopes[k][i] - growth * value->point[i]);
            scale += tangents[k][i] * tangents[k][i];
        }
    }
    const double *a = tangents[0];
    const double *b = tangents[1];
    double cross[3] = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2],
                       a[0] * b[1] - a[1] * b[0]};
    double length = sqrt(cross[0] * cross[0] + cross[1] * cross[1] + cross[2] * cross[2]);
    if (!(length > 1e-9 * scale))
        return false;
    for (int i = 0; i < 3; i++)
        normal[i] = cross[i] / length;
    return true;
}

/* At a pole, the normal is that of a point just inside the patch. */
static void set_normal(const struct tessellator *job, struct nurbs_sample *sample)
{
    if (find_normal(job, &sample->value, sample->vertex.normal))
        return;
    double inside[2];
    for (int k = 0; k < 2; k++) {
        double center = (patch_knots(job, k)[0] + patch_knots(job, k)[1]) / 2;
        inside[k] = sample->at[k] + 1e-3 * (center - sample->at[k]);
    }
    struct spline_value value;
    irisgl_spline_evaluate(job->shape->geometry, job->spans, inside, &value);
    if (!find_normal(job, &value, sample->vertex.normal))
        sample->vertex.normal[2] = 1;
}

static void set_attribute(const struct spline *spline, const double at[2], float *values, int count)
{
    if (!spline)
        return;
    double coordinates[4];
    irisgl_spline_point(spline, at, coordinates);
    for (int i = 0; i < count; i++)
        values[i] = coordinates[i];
}

static void take_sample(struct tessellator *job, const double at[2], struct nurbs_sample *sample)
{
    job->samples_left--;
    *sample = (struct nurbs_sample){.at = {at[0], at[1]}};
    irisgl_spline_evaluate(job->shape->geometry, job->spans, at, &sample->value);
    for (int i = 0; i < 3; i++)
        sample->vertex.position[i] = sample->value.point[i] / sample->value.point[SPLINE_WEIGHT];
    sample->seen = irisgl_nurbs_project(job->view, sample->value.point);
    if (job->is_surface)
        set_normal(job, sample);
    set_attribute(job->shape->color, at, sample->vertex.color, 4);
    set_attribute(job->shape->texture, at, sample->vertex.texture, 2);
}

static void take_middle(struct tessellator *job, const struct nurbs_sample *a,
                        const struct nurbs_sample *b, struct nurbs_sample *middle)
{
    take_sample(job, (double[]){(a->at[0] + b->at[0]) / 2, (a->at[1] + b->at[1]) / 2}, middle);
}

/* Many times what a sound shape needs. Rounding noise, as near a weight of 0, could ask for any
 * number, and must cost no more than the viewport is worth. */
static int sample_budget(const struct nurbs_view *view, int pieces)
{
    double tiles =
        4 * view->half_size[0] * view->half_size[1] / (view->tolerance * view->tolerance);
    return fmin(MAX_SAMPLES, 50000 + 100.0 * pieces + 1000 * tiles);
}

static bool is_exhausted(const struct tessellator *job)
{
    return job->samples_left <= 0;
}

static double coarseness(const struct tessellator *job, const struct nurbs_sample *a,
                         const struct nurbs_sample *b)
{
    for (int k = 0; k < 2; k++)
        if (fabs(a->at[k] - b->at[k]) >
            finest_share * (patch_knots(job, k)[1] - patch_knots(job, k)[0]))
            return irisgl_nurbs_coarseness(job->view, a, b);
    return 0;
}

/* Continues a polyline that has reached `from`. */
static void draw_edge(struct tessellator *job, const struct nurbs_sample *from,
                      const struct nurbs_sample *to, int depth)
{
    if (depth == MAX_DEPTH || is_exhausted(job) || !(coarseness(job, from, to) > 1)) {
        job->sink->line_point(job->sink->user, &to->vertex, false);
        return;
    }
    struct nurbs_sample middle;
    take_middle(job, from, to, &middle);
    draw_edge(job, from, &middle, depth + 1);
    draw_edge(job, &middle, to, depth + 1);
}

/* Side i runs from corner i to the next. */
struct piece {
    const struct nurbs_sample *corners[3];
    double coarseness[3];
};

static void emit_triangle(const struct tessellator *job, const struct piece *piece)
{
    const struct nurbs_vertex *corners[3];
    for (int i = 0; i < 3; i++)
        corners[i] = &piece->corners[i]->vertex;
    if (job->style == NURBS_FILL)
        job->sink->triangle(job->sink->user, corners);
    else
        for (int i = 0; i <= 3; i++)
            job->sink->line_point(job->sink->user, corners[i % 3], i == 0);
}

/* The coarsest side gives the fewest triangles. But its halves and the cut may be coarser still,
 * so where that has gone on for long, the longest coarse side in the domain makes sure of progress.
 */
static int side_to_halve(const struct piece *piece, int depth)
{
    int chosen = 0;
    double highest = 0;
    for (int i = 0; i < 3; i++) {
        const double *a = piece->corners[i]->at;
        const double *b = piece->corners[(i + 1) % 3]->at;
        double rank =
            depth < CAUTIOUS_DEPTH ? piece->coarseness[i] : hypot(a[0] - b[0], a[1] - b[1]);
        if (piece->coarseness[i] > 1 && rank > highest) {
            chosen = i;
            highest = rank;
        }
    }
    return chosen;
}

static void draw_piece(struct tessellator *job, const struct piece *piece, int depth)
{
    const double *sides = piece->coarseness;
    int worst = side_to_halve(piece, depth);
    if (depth == MAX_DEPTH || is_exhausted(job) || !(sides[worst] > 1)) {
        emit_triangle(job, piece);
        return;
    }
    int second = (worst + 1) % 3;
    int third = (worst + 2) % 3;
    const struct nurbs_sample *a = piece->corners[worst];
    const struct nurbs_sample *b = piece->corners[second];
    const struct nurbs_sample *c = piece->corners[third];
    struct nurbs_sample middle;
    take_middle(job, a, b, &middle);
    double cut = coarseness(job, &middle, c);
    struct piece halves[2] = {
        {{a, &middle, c}, {coarseness(job, a, &middle), cut, sides[third]}},
        {{&middle, b, c}, {coarseness(job, &middle, b), sides[second], cut}},
    };
    draw_piece(job, &halves[0], depth + 1);
    draw_piece(job, &halves[1], depth + 1);
}

static bool is_culled(const struct tessellator *job)
{
    return job->view->cull &&
           irisgl_nurbs_patch_is_out_of_view(job->view, job->shape->geometry, job->spans);
}

/* An edge between two drawn triangles is outlined by only one of them. */
static bool owns_outline(const struct triangulation *mesh, int edge)
{
    int twin = mesh->edges[edge].twin;
    return mesh->edges[edge].fixed && (mesh->windings[twin / 3] <= 0 || edge < twin);
}

/* How many gaps the lines of constant s leave in the current span, at every t alike. */
static int isoline_gaps(const struct tessellator *job)
{
    enum { STEPS = 4 };
    const struct spline *surface = job->shape->geometry;
    const struct spline_axis *s = &surface->axes[0], *t = &surface->axes[1];
    double widest = 0;

    for (int row = 0; row <= STEPS; row++) {
        double at = spline_start(t) + (spline_end(t) - spline_start(t)) * row / STEPS, width = 0;
        for (int step = 0; step < STEPS; step++)
            width += irisgl_nurbs_pixels_between(
                job->view, surface,
                (double[]){spline_within_span(s, job->spans[0], step, STEPS), at},
                (double[]){spline_within_span(s, job->spans[0], step + 1, STEPS), at});
        widest = fmax(widest, width);
    }
    return (int)fmin(floor(widest / job->view->tolerance) + 1, MOST_ISOLINES);
}

/* The part of a line of constant s that lies in a triangle of the domain. A line along an edge
 * belongs to the triangle on its right, except at the end of the domain. */
static void draw_isoline(struct tessellator *job, const double *const at[3], double s)
{
    const bool is_last = s == spline_end(&job->shape->geometry->axes[0]);
    double crossings[2];
    int count = 0;

    for (int i = 0; i < 3; i++) {
        const double *a = at[i], *b = at[(i + 1) % 3];
        if (is_last ? (a[0] < s) != (b[0] < s) : (a[0] <= s) != (b[0] <= s))
            crossings[count++] = a[1] + (b[1] - a[1]) * (s - a[0]) / (b[0] - a[0]);
    }
    if (count < 2 || crossings[0] == crossings[1])
        return;

    struct nurbs_sample ends[2];
    for (int i = 0; i < 2; i++)
        take_sample(job, (double[]){s, crossings[i]}, &ends[i]);
    job->sink->line_point(job->sink->user, &ends[0].vertex, true);
    draw_edge(job, &ends[0], &ends[1], 0);
}

static void draw_isolines(struct tessellator *job, const double *const at[3])
{
    const struct spline_axis *axis = &job->shape->geometry->axes[0];
    const int gaps = isoline_gaps(job);

    for (int line = 0; line <= gaps && !is_exhausted(job); line++)
        draw_isoline(job, at, spline_within_span(axis, job->spans[0], line, gaps));
}

static void draw_mesh_triangle(struct tessellator *job, const struct triangulation *mesh,
                               int first_edge)
{
    const double *at[3];
    for (int i = 0; i < 3; i++)
        at[i] = mesh->vertices[mesh->edges[first_edge + i].origin].at;
    for (int k = 0; k < 2; k++)
        job->spans[k] = irisgl_spline_span(&job->shape->geometry->axes[k],
                                           (at[0][k] + at[1][k] + at[2][k]) / 3);
    if (is_culled(job))
        return;
    if (job->style == NURBS_ISOLINES) {
        draw_isolines(job, at);
        return;
    }

    struct nurbs_sample corners[3];
    for (int i = 0; i < 3; i++)
        take_sample(job, at[i], &corners[i]);
    if (job->style == NURBS_OUTLINE_PATCHES) {
        for (int i = 0; i < 3; i++)
            if (owns_outline(mesh, first_edge + i)) {
                job->sink->line_point(job->sink->user, &corners[i].vertex, true);
                draw_edge(job, &corners[i], &corners[(i + 1) % 3], 0);
            }
        return;
    }
    struct piece piece;
    for (int i = 0; i < 3; i++) {
        piece.corners[i] = &corners[i];
        piece.coarseness[i] = coarseness(job, &corners[i], &corners[(i + 1) % 3]);
    }
    draw_piece(job, &piece, 0);
}

enum tessellation_status irisgl_nurbs_surface(const struct nurbs_shape *shape,
                                              const struct nurbs_view *view, enum nurbs_style style,
                                              const struct nurbs_sink *sink)
{
    struct tessellator job = {
        .shape = shape, .view = view, .sink = sink, .style = style, .is_surface = true};
    struct triangulation mesh;
    irisgl_nurbs_triangulate_domain(shape, view, &mesh);
    enum tessellation_status status = mesh.status;
    job.samples_left = sample_budget(view, mesh.edge_count / 3);
    for (int edge = 0; edge < mesh.edge_count && status == TESSELLATION_OK; edge += 3)
        if (mesh.windings[edge / 3] > 0)
            draw_mesh_triangle(&job, &mesh, edge);
    irisgl_triangulation_free(&mesh);
    return is_exhausted(&job) ? TESSELLATION_TOO_COMPLEX : status;
}

static void draw_curve_span(struct tessellator *job, bool starts)
{
    const struct spline_axis *axis = &job->shape->geometry->axes[0];
    int parts = irisgl_nurbs_first_parts(axis);
    struct nurbs_sample from;
    take_sample(job, (double[]){axis->knots[job->spans[0]], 0}, &from);
    if (starts)
        job->sink->line_point(job->sink->user, &from.vertex, true);
    for (int part = 1; part <= parts; part++) {
        struct nurbs_sample to;
        take_sample(job, (double[]){spline_within_span(axis, job->spans[0], part, parts), 0}, &to);
        draw_edge(job, &from, &to, 0);
        from = to;
    }
}

enum tessellation_status irisgl_nurbs_curve(const struct nurbs_shape *shape,
                                            const struct nurbs_view *view,
                                            const struct nurbs_sink *sink)
{
    struct tessellator job = {.shape = shape, .view = view, .sink = sink};
    const struct spline_axis *axis = &shape->geometry->axes[0];
    job.samples_left = sample_budget(view, axis->count);
    int last_drawn = -1;
    for (int span = spline_first_span(axis); span >= 0;
         span = irisgl_spline_next_span(axis, span)) {
        job.spans[0] = span;
        if (is_culled(&job)) {
            last_drawn = -1;
            continue;
        }
        /* A knot repeated `order` times breaks the curve in two. */
        draw_curve_span(&job, last_drawn < 0 || span - last_drawn >= axis->order);
        last_drawn = span;
    }
    return is_exhausted(&job) ? TESSELLATION_TOO_COMPLEX : TESSELLATION_OK;
}
