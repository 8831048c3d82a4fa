/* Lays the knot lines and the trim loops into a triangulation of the domain. */
#include "geometry/curve/nurbs_domain.h"

#include "geometry/curve/nurbs_measure.h"

#include <math.h>

enum { MAX_TRIM_HALVINGS = 10 };

/* Traces loops into the mesh, one point at a time. */
struct pen {
    struct triangulation *mesh;
    const struct spline *surface;
    const struct nurbs_view *view;
    double start[2], at[2]; /* may be outside the domain */
    int vertex;
    double area; /* twice what the loop has enclosed so far; negative if clockwise */
};

static void pen_start(struct pen *pen, const double at[2])
{
    for (int k = 0; k < 2; k++)
        pen->start[k] = pen->at[k] = at[k];
    pen->vertex = irisgl_triangulation_add_point(pen->mesh, at);
    pen->area = 0;
}

static void pen_step(struct pen *pen, const double to[2])
{
    int vertex = irisgl_triangulation_add_point(pen->mesh, to);
    irisgl_triangulation_add_segment(pen->mesh, pen->vertex, vertex, 1);
    pen->area += (pen->at[0] - pen->start[0]) * (to[1] - pen->start[1]) -
                 (pen->at[1] - pen->start[1]) * (to[0] - pen->start[0]);
    pen->vertex = vertex;
    pen->at[0] = to[0];
    pen->at[1] = to[1];
}

/* The mesh moves outside points onto its border. With a stop wherever the line crosses one of the
 * four sides, from `side` on, that leaves the part of the loop inside the domain as it was. */
static void pen_line(struct pen *pen, const double to[2], int side)
{
    for (; side < 4; side++) {
        int k = side % 2;
        double border = side < 2 ? pen->mesh->low[k] : pen->mesh->high[k];
        double share = to[k] != pen->at[k] ? (border - pen->at[k]) / (to[k] - pen->at[k]) : 0;
        if (share > 0 && share < 1) {
            double crossing[2];
            crossing[k] = border;
            crossing[1 - k] = pen->at[1 - k] + share * (to[1 - k] - pen->at[1 - k]);
            pen_line(pen, crossing, side + 1);
        }
    }
    pen_step(pen, to);
}

/* Follows the curve from parameter `from`, where the pen is, to `to`. */
static void pen_arc(struct pen *pen, const struct spline *curve, double from, double to,
                    int halvings_left)
{
    double halfway = (from + to) / 2;
    double middle[4];
    double end[4];
    irisgl_spline_point(curve, (double[]){halfway, 0}, middle);
    irisgl_spline_point(curve, (double[]){to, 0}, end);
    if (halvings_left > 0 && pen->mesh->status == TESSELLATION_OK &&
        irisgl_nurbs_trim_strays(pen->view, pen->surface, pen->at, middle, end)) {
        pen_arc(pen, curve, from, halfway, halvings_left - 1);
        pen_arc(pen, curve, halfway, to, halvings_left - 1);
    } else {
        pen_line(pen, end, 0);
    }
}

static void pen_curve(struct pen *pen, const struct spline *curve)
{
    const struct spline_axis *axis = &curve->axes[0];
    bool straight = axis->order <= 2;
    int parts = straight ? 1 : axis->order;
    for (int span = spline_first_span(axis); span >= 0; span = irisgl_spline_next_span(axis, span))
        for (int part = 0; part < parts; part++)
            pen_arc(pen, curve, spline_within_span(axis, span, part, parts),
                    spline_within_span(axis, span, part + 1, parts),
                    straight ? 0 : MAX_TRIM_HALVINGS);
}

/* Returns the signed area of the largest loop, doubled. */
static double add_trim_loops(struct pen *pen, const struct nurbs_shape *shape)
{
    double largest = 0;
    for (int i = 0; i < shape->trim_count; i++) {
        const struct spline *curve = &shape->trims[i].spline;
        if (i == 0 || shape->trims[i - 1].ends_loop) {
            double start[4];
            irisgl_spline_point(curve, (double[]){spline_start(&curve->axes[0]), 0}, start);
            pen_start(pen, start);
        }
        pen_curve(pen, curve);
        if (shape->trims[i].ends_loop) {
            pen_line(pen, pen->start, 0);
            if (fabs(pen->area) > fabs(largest))
                largest = pen->area;
        }
    }
    return largest;
}

/* Without vertices near them, the short edges of a curved loop make long slivers, each of which
 * would then be halved many times. */
static void pad_trim_loops(const struct pen *pen)
{
    struct triangulation *mesh = pen->mesh;
    double tolerance = pen->view->tolerance;
    for (int edge = 0; edge < mesh->edge_count && mesh->status == TESSELLATION_OK; edge++) {
        if (mesh->edges[edge].winding <= 0)
            continue;
        int second = next_half_edge(edge);
        const double *a = mesh->vertices[mesh->edges[edge].origin].at;
        const double *b = mesh->vertices[mesh->edges[second].origin].at;
        const double *apex = mesh->vertices[mesh->edges[next_half_edge(second)].origin].at;
        double base = irisgl_nurbs_pixels_between(pen->view, pen->surface, a, b);
        double height = irisgl_nurbs_pixels_between(pen->view, pen->surface, a, apex);
        if (base == 0 || base > tolerance / 2 || !(height > tolerance))
            continue;
        double share = tolerance / 2 / height;
        double pad[2];
        for (int k = 0; k < 2; k++)
            pad[k] = (1 - share) * (a[k] + b[k]) / 2 + share * apex[k];
        mesh->last_vertex = mesh->edges[edge].origin;
        irisgl_triangulation_add_point(mesh, pad);
    }
}

static void add_border_loop(struct pen *pen)
{
    const double *low = pen->mesh->low;
    const double *high = pen->mesh->high;
    pen_start(pen, low);
    pen_step(pen, (double[]){high[0], low[1]});
    pen_step(pen, high);
    pen_step(pen, (double[]){low[0], high[1]});
    pen_step(pen, low);
}

static void add_grid_column(struct triangulation *mesh, const struct spline_axis *axis, double s)
{
    int parts = irisgl_nurbs_first_parts(axis);
    for (int span = spline_first_span(axis); span >= 0 && mesh->status == TESSELLATION_OK;
         span = irisgl_spline_next_span(axis, span))
        for (int part = 0; part < parts; part++)
            irisgl_triangulation_add_point(
                mesh, (double[]){s, spline_within_span(axis, span, part, parts)});
    irisgl_triangulation_add_point(mesh, (double[]){s, spline_end(axis)});
}

static void add_grid_points(struct triangulation *mesh, const struct spline *surface)
{
    const struct spline_axis *axis = &surface->axes[0];
    int parts = irisgl_nurbs_first_parts(axis);
    for (int span = spline_first_span(axis); span >= 0; span = irisgl_spline_next_span(axis, span))
        for (int part = 0; part < parts; part++)
            add_grid_column(mesh, &surface->axes[1], spline_within_span(axis, span, part, parts));
    add_grid_column(mesh, &surface->axes[1], spline_end(axis));
}

/* Fixes the line across the domain on which parameter `k` is `value`. */
static void add_knot_line(struct triangulation *mesh, int k, double value)
{
    double from[2] = {mesh->low[0], mesh->low[1]};
    double to[2] = {mesh->high[0], mesh->high[1]};
    from[k] = to[k] = value;
    int first = irisgl_triangulation_add_point(mesh, from);
    irisgl_triangulation_add_segment(mesh, first, irisgl_triangulation_add_point(mesh, to), 0);
}

void irisgl_nurbs_triangulate_domain(const struct nurbs_shape *shape, const struct nurbs_view *view,
                                     struct triangulation *mesh)
{
    const struct spline_axis *axes = shape->geometry->axes;
    irisgl_triangulation_start(mesh, (double[]){spline_start(&axes[0]), spline_start(&axes[1])},
                               (double[]){spline_end(&axes[0]), spline_end(&axes[1])});
    add_grid_points(mesh, shape->geometry);
    for (int k = 0; k < 2; k++) {
        const struct spline_axis *axis = &axes[k];
        for (int span = spline_first_span(axis); span >= 0;
             span = irisgl_spline_next_span(axis, span))
            add_knot_line(mesh, k, axis->knots[span]);
        add_knot_line(mesh, k, spline_end(axis));
    }
    /* With no anticlockwise loop outermost, any loops are holes in the whole surface. */
    struct pen pen = {.mesh = mesh, .surface = shape->geometry, .view = view};
    bool has_outer_loop = add_trim_loops(&pen, shape) > 0;
    pad_trim_loops(&pen);
    if (!has_outer_loop)
        add_border_loop(&pen);
    irisgl_triangulation_finish(mesh);
}
