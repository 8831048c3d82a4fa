/* The life of a window's curve state, and the NURBS properties in it. */
#include "api/curve/curve_state.h"
#include "api/context.h"
#include "calls/curve.h"
#include "support/error.h"
#include <math.h>
#include <stdlib.h>

/* The manuals leave the precisions undefined until they are set. */
static const struct curve_state defaults = {
    .curve_basis = NO_BASIS,
    .curve_segments = 20,
    .patch_bases = {NO_BASIS, NO_BASIS},
    .patch_curves = {5, 5},
    .patch_segments = {20, 20},
    .properties = {[N_PIXEL_TOLERANCE] = 50, [N_DISPLAY] = N_FILL},
};

struct curve_state *irisgl_curve_state(struct context *gl)
{
    if (!gl->curves) {
        gl->curves = irisgl_allocate(1, sizeof *gl->curves);
        if (gl->curves)
            *gl->curves = defaults;
    }
    return gl->curves;
}

void irisgl_forget_curves(struct context *gl)
{
    if (gl->curves)
        irisgl_clear_nurbs_definition(&gl->curves->definition);
    free(gl->curves);
    gl->curves = NULL;
}

static float *find_property(struct context *gl, int property)
{
    if (property < N_PIXEL_TOLERANCE || property > N_TMP6) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%d is not a NURBS property", property);
        return NULL;
    }
    struct curve_state *state = irisgl_curve_state(gl);
    return state ? &state->properties[property] : NULL;
}

static bool is_allowed(int property, float value)
{
    if (property == N_DISPLAY)
        return value == N_FILL || value == N_OUTLINE_POLY || value == N_OUTLINE_PATCH ||
               value == N_ISOLINE_S;
    return isfinite(value) && (property != N_PIXEL_TOLERANCE || value > 0);
}

void irisgl_api_setnurbsproperty(struct context *gl, Int32 property, float value)
{
    float *stored = find_property(gl, property);
    if (!stored)
        return;
    if (is_allowed(property, value))
        *stored = value;
    else
        irisgl_fail(IRISGL_INVALID_VALUE, "property %d cannot be %g", property, value);
}

void irisgl_api_getnurbsproperty(struct context *gl, Int32 property, float *value)
{
    const float *stored = find_property(gl, property);
    if (stored)
        *value = *stored;
}
