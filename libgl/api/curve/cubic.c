/* Cubic curves and wire-frame patches, and the basis matrices that all windows share. */
#include "geometry/curve/cubic.h"

#include "api/checks.h"
#include "api/curve/curve_state.h"
#include "api/draw.h"
#include "api/matrices.h"
#include "api/path.h"
#include "calls/curve.h"
#include "support/id_map.h"

#include <stdlib.h>

enum { MAX_PATCH_CURVES = 256, MAX_PATCH_SEGMENTS = 1024, MAX_CURVE_LINES = 1 << 22 };

/* By number, from 0 to 65535. */
static struct id_map bases;

void irisgl_api_defbasis(short id, const float (*basis)[4])
{
    if (!are_finite((const float *)basis, 16))
        return;
    struct cubic_basis *stored = irisgl_id_map_obtain(&bases, (uint16_t)id, sizeof *stored);
    if (stored)
        memcpy(stored->rows, basis, sizeof stored->rows);
}

void irisgl_forget_bases(void)
{
    irisgl_id_map_clear(&bases, free);
}

static bool is_basis(uint16_t id)
{
    bool is_defined = irisgl_id_map_get(&bases, id);
    if (!is_defined)
        irisgl_fail(IRISGL_INVALID_VALUE, "basis %d is not defined", id);
    return is_defined;
}

void irisgl_api_curvebasis(struct context *gl, short id)
{
    struct curve_state *state = irisgl_curve_state(gl);
    if (state && is_basis(id))
        state->curve_basis = (uint16_t)id;
}

void irisgl_api_curveprecision(struct context *gl, short segments)
{
    struct curve_state *state = irisgl_curve_state(gl);
    if (state && is_within(segments, 1, INT16_MAX, "precision"))
        state->curve_segments = segments;
}

static void set_pair(int pair[2], int u, int v)
{
    pair[0] = u;
    pair[1] = v;
}

void irisgl_api_patchbasis(struct context *gl, Int32 u_id, Int32 v_id)
{
    struct curve_state *state = irisgl_curve_state(gl);
    if (state && is_basis(u_id) && is_basis(v_id))
        set_pair(state->patch_bases, (uint16_t)u_id, (uint16_t)v_id);
}

void irisgl_api_patchcurves(struct context *gl, Int32 u_curves, Int32 v_curves)
{
    struct curve_state *state = irisgl_curve_state(gl);
    if (state && is_within(u_curves, 1, MAX_PATCH_CURVES, "number of curves") &&
        is_within(v_curves, 1, MAX_PATCH_CURVES, "number of curves"))
        set_pair(state->patch_curves, u_curves, v_curves);
}

void irisgl_api_patchprecision(struct context *gl, Int32 u_segments, Int32 v_segments)
{
    struct curve_state *state = irisgl_curve_state(gl);
    if (state && is_within(u_segments, 1, MAX_PATCH_SEGMENTS, "precision") &&
        is_within(v_segments, 1, MAX_PATCH_SEGMENTS, "precision"))
        set_pair(state->patch_segments, u_segments, v_segments);
}

static const struct cubic_basis *selected_basis(int id)
{
    if (id == NO_BASIS)
        irisgl_fail(IRISGL_INVALID_OPERATION, "no basis has been selected");
    return irisgl_id_map_get(&bases, id);
}

static void draw_point(void *user, const double position[4], bool starts)
{
    struct context *gl = user;
    if (starts)
        irisgl_start_run(gl, PRIMITIVE_LINE);
    if (irisgl_check_point(position[0], position[1], position[2], position[3]))
        append_vertex(gl, position[0], position[1], position[2], position[3]);
}

static void draw_curves(struct context *gl, int count, const float *points, int dimension)
{
    const struct curve_state *state = irisgl_curve_state(gl);
    if (!state || !irisgl_is_outside_primitive(gl))
        return;
    const struct cubic_basis *basis = selected_basis(state->curve_basis);
    if (!basis)
        return;
    if (count < 4 || count - 3 > MAX_CURVE_LINES / state->curve_segments) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%d points are fewer than 4, or make over %d lines",
                    count, MAX_CURVE_LINES);
        return;
    }
    if (!are_finite(points, count * dimension))
        return;
    for (int first = 0; first + 4 <= count; first++) {
        struct cubic_segment segment;
        for (int i = 0; i < 4; i++)
            for (int k = 0; k < 4; k++)
                segment.points[i][k] = k < dimension ? points[(first + i) * dimension + k] : 1;
        irisgl_cubic_curve(basis, &segment, state->curve_segments,
                           &(struct polyline_sink){draw_point, gl});
    }
    irisgl_end_run(gl);
}

void irisgl_api_crvn(struct context *gl, Int32 count, const Coord (*points)[3])
{
    draw_curves(gl, count, (const float *)points, 3);
}

void irisgl_api_rcrvn(struct context *gl, Int32 count, const Coord (*points)[4])
{
    draw_curves(gl, count, (const float *)points, 4);
}

/* A null `w` is all ones. */
void irisgl_api_rpatch(struct context *gl, const float (*x)[4], const float (*y)[4],
                       const float (*z)[4], const float (*w)[4])
{
    const struct curve_state *state = irisgl_curve_state(gl);
    if (!state || !irisgl_is_outside_primitive(gl))
        return;
    struct patch_direction directions[2];
    for (int k = 0; k < 2; k++) {
        directions[k] = (struct patch_direction){selected_basis(state->patch_bases[k]),
                                                 state->patch_curves[k], state->patch_segments[k]};
        if (!directions[k].basis)
            return;
    }
    const float(*coordinates[4])[4] = {x, y, z, w};
    struct cubic_segment rows[4];
    for (int k = 0; k < 4; k++) {
        if (coordinates[k] && !are_finite((const float *)coordinates[k], 16))
            return;
        for (int i = 0; i < 16; i++)
            rows[i / 4].points[i % 4][k] = coordinates[k] ? coordinates[k][i / 4][i % 4] : 1;
    }
    irisgl_cubic_patch(directions, rows, &(struct polyline_sink){draw_point, gl});
    irisgl_end_run(gl);
}

/* Adding each row of a matrix to the next, `steps` times over, multiplies it by this. */
static struct matrix forward_steps(int steps)
{
    double n = steps;
    float pairs = n * (n - 1) / 2;
    float triples = n * (n - 1) * (n - 2) / 6;
    return (struct matrix){{{1, 0, 0, 0}, {n, 1, 0, 0}, {pairs, n, 1, 0}, {triples, pairs, n, 1}}};
}

/* The origin under the iterated matrix is the last row of forward_steps under the present one. */
void irisgl_api_curveit(struct context *gl, short count)
{
    if (!is_within(count, 0, INT16_MAX, "count") || !irisgl_is_outside_primitive(gl))
        return;
    for (int step = 0; step <= count; step++) {
        struct matrix stepped = forward_steps(step);
        draw_point(gl, (double[]){stepped.m[3][0], stepped.m[3][1], step, 1}, step == 0);
    }
    irisgl_end_run(gl);
    irisgl_multiply(gl, forward_steps(count));
    irisgl_set_position(gl, (const float[4]){0, 0, 0, 1});
}
