/* The NURBS tessellator's geometry: closed meshes, areas, edge lengths and normals. */
#include "harness.h"

#include "geometry/curve/nurbs.h"

enum { MAX_TRIANGLES = 100000, MAX_LOOP_POINTS = 40 };

static struct nurbs_vertex triangles[MAX_TRIANGLES][3];
static int triangle_count;

static void keep_triangle(void *user, const struct nurbs_vertex *const corners[3])
{
    (void)user;
    if (triangle_count == MAX_TRIANGLES)
        ck_abort_msg("too many triangles");
    for (int i = 0; i < 3; i++)
        triangles[triangle_count][i] = *corners[i];
    triangle_count++;
}

static void tessellate(const struct nurbs_shape *shape, const struct nurbs_view *view)
{
    struct nurbs_sink sink = {.triangle = keep_triangle};
    ck_assert_int_eq(irisgl_nurbs_surface(shape, view, NURBS_FILL, &sink), TESSELLATION_OK);
}

/* Both views show -2 to 2 on 800 pixels at z = 0. The second has its eye at z = 4. */
static const struct nurbs_view flat_view = {
    .to_clip = {{0.5, 0, 0, 0}, {0, 0.5, 0, 0}, {0, 0, 0.1, 0}, {0, 0, 0, 1}},
    .half_size = {400, 400},
    .tolerance = 50,
};
static const struct nurbs_view perspective_view = {
    .to_clip = {{2, 0, 0, 0}, {0, 2, 0, 0}, {0, 0, -1, -1}, {0, 0, 3.9, 4}},
    .half_size = {400, 400},
    .tolerance = 30,
};

/* The unit square, with x = s and y = t, in uneven spans. */
static const double square_knots[] = {0, 0, 0.3, 1, 1};
static const double square_points[9][SPLINE_COMPONENTS] = {
    {0, 0, 0, 0, 1},   {0, 0.3, 0, 0, 1}, {0, 1, 0, 0, 1},   {0.3, 0, 0, 0, 1}, {0.3, 0.3, 0, 0, 1},
    {0.3, 1, 0, 0, 1}, {1, 0, 0, 0, 1},   {1, 0.3, 0, 0, 1}, {1, 1, 0, 0, 1},
};
static const struct spline square = {{{2, 3, square_knots}, {2, 3, square_knots}}, square_points};

static const double circle_knots[] = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4};
static const double circle_corners[9][2] = {{1, 0},   {1, 1},  {0, 1},  {-1, 1}, {-1, 0},
                                            {-1, -1}, {0, -1}, {1, -1}, {1, 0}};
static const double unit_knots[] = {0, 1};

static double circle_weight(int i)
{
    return i % 2 ? sqrt(0.5) : 1;
}

/* The unit sphere between two of its nine rows of control points: s goes east and t north. */
static struct spline sphere_part(double points[][SPLINE_COMPONENTS], int first_row, int rows)
{
    for (int i = 0; i < 9; i++)
        for (int j = 0; j < rows; j++) {
            const double *profile = circle_corners[(first_row + j + 6) % 8];
            double weight = circle_weight(i) * circle_weight(j);
            double *point = points[i * rows + j];
            point[0] = weight * profile[0] * circle_corners[i][0];
            point[1] = weight * profile[0] * circle_corners[i][1];
            point[2] = weight * profile[1];
            point[3] = 0;
            point[SPLINE_WEIGHT] = weight;
        }
    return (struct spline){{{3, 9, circle_knots}, {3, rows, circle_knots}},
                           (const double(*)[SPLINE_COMPONENTS])points};
}

static void tessellate_sphere(const struct nurbs_view *view)
{
    double points[45][SPLINE_COMPONENTS];
    struct spline sphere = sphere_part(points, 0, 5);
    tessellate(&(struct nurbs_shape){.geometry = &sphere}, view);
}

struct polygon {
    int count;
    double points[MAX_LOOP_POINTS + 1][SPLINE_COMPONENTS];
    double knots[MAX_LOOP_POINTS + 3];
};

static struct trim_curve polygon_loop(struct polygon *polygon)
{
    memcpy(polygon->points[polygon->count], polygon->points[0], sizeof polygon->points[0]);
    for (int i = 0; i <= polygon->count; i++)
        polygon->points[i][SPLINE_WEIGHT] = 1;
    for (int i = 0; i < polygon->count + 3; i++)
        polygon->knots[i] = i;
    return (struct trim_curve){{{{2, polygon->count + 1, polygon->knots}, {1, 1, unit_knots}},
                                (const double(*)[SPLINE_COMPONENTS])polygon->points},
                               true};
}

static double turn(const float *a, const float *b, const float *c)
{
    return ((double)b[0] - a[0]) * ((double)c[1] - a[1]) -
           ((double)b[1] - a[1]) * ((double)c[0] - a[0]);
}

static double covered_area(void)
{
    double area = 0;
    for (int i = 0; i < triangle_count; i++)
        area += fabs(
            turn(triangles[i][0].position, triangles[i][1].position, triangles[i][2].position));
    return area / 2;
}

struct edge {
    float ends[2][3];
};

static int compare_floats(const float *a, const float *b, int count)
{
    for (int i = 0; i < count; i++)
        if (a[i] != b[i])
            return a[i] < b[i] ? -1 : 1;
    return 0;
}

static int compare_edges(const void *a, const void *b)
{
    const struct edge *first = a;
    const struct edge *second = b;
    int order = compare_floats(first->ends[0], second->ends[0], 3);
    return order ? order : compare_floats(first->ends[1], second->ends[1], 3);
}

/* The total length of the edges that no other triangle shares exactly: the rim, and any cracks. */
static double open_edge_length(void)
{
    static struct edge edges[3 * MAX_TRIANGLES];
    int count = 3 * triangle_count;
    for (int i = 0; i < count; i++) {
        memcpy(edges[i].ends[0], triangles[i / 3][i % 3].position, sizeof edges[i].ends[0]);
        memcpy(edges[i].ends[1], triangles[i / 3][(i + 1) % 3].position, sizeof edges[i].ends[1]);
    }
    qsort(edges, count, sizeof *edges, compare_edges);
    double length = 0;
    for (int i = 0; i < count; i++) {
        const float *a = edges[i].ends[0];
        const float *b = edges[i].ends[1];
        struct edge back = {{{b[0], b[1], b[2]}, {a[0], a[1], a[2]}}};
        if (!bsearch(&back, edges, count, sizeof *edges, compare_edges))
            length += hypotf(hypotf(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
    }
    return length;
}

TEST(sphere_is_closed_and_round_with_outward_normals_even_at_the_poles)
{
    tessellate_sphere(&perspective_view);
    ck_assert_int_gt(triangle_count, 100);
    ck_assert_double_eq(open_edge_length(), 0);
    double worst_radius = 0;
    double worst_normal = 0;
    for (int i = 0; i < 3 * triangle_count; i++) {
        const struct nurbs_vertex *vertex = &triangles[i / 3][i % 3];
        const float *p = vertex->position;
        worst_radius = fmax(worst_radius, fabsf(hypotf(hypotf(p[0], p[1]), p[2]) - 1));
        for (int k = 0; k < 3; k++)
            worst_normal = fmax(worst_normal, fabsf(vertex->normal[k] - p[k]));
    }
    ck_assert_double_lt(worst_radius, 1e-6);
    ck_assert_double_lt(worst_normal, 2e-3);
}

TEST(separate_surfaces_with_a_common_edge_leave_no_crack)
{
    for (int half = 0; half < 2; half++) {
        double points[27][SPLINE_COMPONENTS];
        struct spline hemisphere = sphere_part(points, 2 * half, 3);
        tessellate(&(struct nurbs_shape){.geometry = &hemisphere}, &perspective_view);
        ck_assert_double_eq_tol(open_edge_length(), half ? 0 : 2 * M_PI, 0.01);
    }
}

LOOP_TEST(no_edge_is_longer_than_the_pixel_tolerance, 3)
{
    struct nurbs_view view = perspective_view;
    view.tolerance = (const double[]){8, 30, 50}[_i];
    tessellate_sphere(&view);
    double longest = 0;
    for (int i = 0; i < 3 * triangle_count; i++) {
        const float *a = triangles[i / 3][i % 3].position;
        const float *b = triangles[i / 3][(i + 1) % 3].position;
        longest = fmax(longest, 800 * hypotf(a[0] / (4 - a[2]) - b[0] / (4 - b[2]),
                                             a[1] / (4 - a[2]) - b[1] / (4 - b[2])));
    }
    ck_assert_double_le(longest, view.tolerance);
    ck_assert_double_gt(longest, view.tolerance / 3);
}

TEST(magnifying_ten_thousand_times_costs_only_what_is_in_view)
{
    struct nurbs_view view = flat_view;
    view.to_clip[0][0] = view.to_clip[1][1] = 5000;
    view.to_clip[3][0] = view.to_clip[3][1] = -2222;
    tessellate(&(struct nurbs_shape){.geometry = &square}, &view);
    /* 800 pixels in steps of 50 are 256 squares. */
    ck_assert_int_gt(triangle_count, 2 * 256);
    ck_assert_int_lt(triangle_count, 16 * 256);
    ck_assert_double_eq_tol(open_edge_length(), 4, 1e-4);
}

TEST(a_sphere_round_the_eye_stays_closed)
{
    struct nurbs_view view = perspective_view;
    view.to_clip[3][2] = 0.3;
    view.to_clip[3][3] = 0.4;
    tessellate_sphere(&view);
    ck_assert_int_gt(triangle_count, 1000);
    ck_assert_double_eq(open_edge_length(), 0);
}

TEST(crumpled_rational_surfaces_have_no_cracks_from_any_distance)
{
    static const double knots[] = {0, 0, 0, 0, 1, 1, 1, 1};
    struct nurbs_view view = perspective_view;
    view.tolerance = 200;
    for (int round = 0; round < 40; round++) {
        seed_random(round + 1);
        /* The rim is a square of side 2, and only the four inner points move. */
        double points[16][SPLINE_COMPONENTS] = {{0}};
        for (int i = 0; i < 4; i++)
            for (int j = 0; j < 4; j++) {
                bool is_inner = i % 3 && j % 3;
                const double on_rim[3] = {i / 1.5 - 1, j / 1.5 - 1, 0};
                double *point = points[4 * i + j];
                point[SPLINE_WEIGHT] = random_float(0.3F, 3);
                for (int k = 0; k < 3; k++)
                    point[k] = point[SPLINE_WEIGHT] * (is_inner ? random_float(-3, 3) : on_rim[k]);
            }
        struct spline surface = {{{4, 4, knots}, {4, 4, knots}},
                                 (const double(*)[SPLINE_COMPONENTS])points};
        view.to_clip[3][3] = random_float(0.5F, 8);
        view.to_clip[3][2] = view.to_clip[3][3] - 0.1;
        triangle_count = 0;
        tessellate(&(struct nurbs_shape){.geometry = &surface}, &view);
        ck_assert_double_eq_tol(open_edge_length(), 8, 1e-4);
    }
}

LOOP_TEST(culling_skips_patches_that_are_out_of_view, 2)
{
    struct nurbs_view view = flat_view;
    view.to_clip[3][0] = 0.9; /* x above 0.2 is beyond the right side, and so is the wide span */
    view.cull = _i;
    tessellate(&(struct nurbs_shape){.geometry = &square}, &view);
    ck_assert_double_eq_tol(covered_area(), view.cull ? 0.3 : 1, 1e-6);
}

/* A star round the middle of the square. Returns its area; adds its perimeter to *perimeter. */
static double random_star(struct polygon *star, double inner, double outer, int direction,
                          double *perimeter)
{
    *star = (struct polygon){.count = 8 + random_int(0, MAX_LOOP_POINTS - 8)};
    for (int i = 0; i < star->count; i++) {
        double radius = random_float(inner, outer);
        star->points[i][0] = 0.5 + radius * cos(direction * 2 * M_PI * i / star->count);
        star->points[i][1] = 0.5 + radius * sin(direction * 2 * M_PI * i / star->count);
    }
    double area = 0;
    for (int i = 0; i < star->count; i++) {
        const double *a = star->points[i];
        const double *b = star->points[(i + 1) % star->count];
        area += (a[0] * b[1] - a[1] * b[0]) / 2;
        *perimeter += hypot(a[0] - b[0], a[1] - b[1]);
    }
    return area;
}

TEST(nested_random_loops_leave_their_area_and_no_edge_but_their_own)
{
    for (unsigned round = 0; round < 100; round++) {
        seed_random(round + 1);
        struct polygon stars[3];
        struct trim_curve loops[3];
        double area = 0;
        double perimeter = 0;
        for (int i = 0; i < 3; i++) {
            area +=
                random_star(&stars[i], 0.38 - 0.17 * i, 0.5 - 0.17 * i, i % 2 ? -1 : 1, &perimeter);
            loops[i] = polygon_loop(&stars[i]);
        }
        triangle_count = 0;
        tessellate(&(struct nurbs_shape){.geometry = &square, .trims = loops, .trim_count = 3},
                   &flat_view);
        ck_assert_double_eq_tol(covered_area(), area, 1e-5);
        ck_assert_double_eq_tol(open_edge_length(), perimeter, 1e-4);
    }
}

TEST(a_loop_that_leaves_the_domain_is_cut_at_the_border)
{
    /* The diamond cuts a triangle with legs of 0.25 off each corner. */
    struct polygon diamond = {4, {{1.25, 0.5}, {0.5, 1.25}, {-0.25, 0.5}, {0.5, -0.25}}, {0}};
    struct trim_curve loop = polygon_loop(&diamond);
    tessellate(&(struct nurbs_shape){.geometry = &square, .trims = &loop, .trim_count = 1},
               &flat_view);
    ck_assert_double_eq_tol(covered_area(), 1 - 4 * 0.25 * 0.25 / 2, 1e-6);
}

static int winding_number(const struct polygon *polygon, const float point[2])
{
    int winding = 0;
    for (int i = 0; i < polygon->count; i++) {
        float a[2] = {polygon->points[i][0], polygon->points[i][1]};
        float b[2] = {polygon->points[i + 1][0], polygon->points[i + 1][1]};
        winding += a[1] <= point[1] && b[1] > point[1] && turn(a, b, point) > 0;
        winding -= a[1] > point[1] && b[1] <= point[1] && turn(a, b, point) < 0;
    }
    return winding;
}

static int times_covered(const float point[2])
{
    int count = 0;
    for (int i = 0; i < triangle_count; i++) {
        int sides = 0;
        for (int k = 0; k < 3; k++)
            sides += turn(triangles[i][k].position, triangles[i][(k + 1) % 3].position, point) > 0;
        count += sides == 3;
    }
    return count;
}

/* The manuals forbid these. Points on a coarse grid, some off it by a hair, make loops cross,
 * overlap and graze the knot lines in every way. */
TEST(tangled_loops_are_filled_by_winding_number)
{
    struct polygon frame = {4, {{-9, -9}, {9, -9}, {9, 9}, {-9, 9}}, {0}};
    for (unsigned round = 0; round < 200; round++) {
        seed_random(round + 1);
        struct polygon tangle = {.count = 3 + round % 20};
        for (int i = 0; i < 2 * tangle.count; i++)
            tangle.points[i / 2][i % 2] =
                random_int(-1, 11) / 10.0 + round % 3 * 3e-9 * random_float(-0.5F, 0.5F);
        struct trim_curve loops[] = {polygon_loop(&frame), polygon_loop(&tangle)};
        triangle_count = 0;
        tessellate(&(struct nurbs_shape){.geometry = &square, .trims = loops, .trim_count = 2},
                   &flat_view);
        for (int probe = 0; probe < 30; probe++) {
            float point[2];
            for (int k = 0; k < 2; k++)
                point[k] = random_float(0, 1);
            ck_assert_int_eq(times_covered(point), 1 + winding_number(&tangle, point) > 0);
        }
    }
}

TEST(a_curved_trim_is_followed_within_half_a_pixel)
{
    double points[9][SPLINE_COMPONENTS] = {{0}};
    for (int i = 0; i < 9; i++) {
        for (int k = 0; k < 2; k++)
            points[i][k] = circle_weight(i) * (0.5 + 0.4 * circle_corners[i][k]);
        points[i][SPLINE_WEIGHT] = circle_weight(i);
    }
    struct trim_curve circle = {
        {{{3, 9, circle_knots}, {1, 1, unit_knots}}, (const double(*)[SPLINE_COMPONENTS])points},
        true};
    tessellate(&(struct nurbs_shape){.geometry = &square, .trims = &circle, .trim_count = 1},
               &flat_view);
    ck_assert_double_lt(covered_area(), M_PI * 0.4 * 0.4);
    ck_assert_double_gt(covered_area(), M_PI * pow(0.4 - 0.5 / 200, 2));
}
