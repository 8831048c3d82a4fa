/* Fog: its law and colour, and whether it is worked out for each pixel. */
#include "api/checks.h"
#include "api/color.h"
#include "calls/attribute.h"
#include "calls/light.h"

#include <float.h>

static bool read_fog(int mode, const float *parameters, struct fog *fog)
{
    const int count = fog_parameter_count(mode);

    if (!is_known(count > 0, "mode", mode) || !are_finite(parameters, count))
        return false;

    const float *color = parameters + count - 3;
    *fog = (struct fog){.is_per_pixel =
                            mode == FG_PIX_EXP || mode == FG_PIX_EXP2 || mode == FG_PIX_LIN,
                        .color = pack_floats(color[0], color[1], color[2], 0)};
    if (mode == FG_VTX_LIN || mode == FG_PIX_LIN) {
        fog->law = FOG_LINEAR;
        fog->start = parameters[0];
        /* Fog that ends where it starts is a wall. */
        fog->rate = clamp_float(1 / (parameters[1] - parameters[0]), -1e20F, 1e20F);
        return true;
    }
    fog->law = mode == FG_VTX_EXP || mode == FG_PIX_EXP ? FOG_EXPONENTIAL : FOG_SQUARED;
    fog->rate = parameters[0];
    return is_within(fog->rate, 0, FLT_MAX, "density");
}

void irisgl_api_fogvertex(struct context *gl, Int32 mode, const float *parameters)
{
    struct fog fog;

    if (mode == FG_ON || mode == FG_OFF) {
        if (irisgl_change_effects(gl))
            gl->effects.has_fog = mode == FG_ON;
    } else if (read_fog(mode, parameters, &fog) && irisgl_change_effects(gl)) {
        gl->effects.fog = fog;
    }
}

void irisgl_api_scrsubdivide(struct context *gl, Int32 mode, const float *limits)
{
    (void)limits; /* pieces are as small as they can be: single pixels */
    if (is_known(mode == SS_OFF || mode == SS_DEPTH, "mode", mode) && irisgl_change_effects(gl))
        gl->effects.subdivides = mode == SS_DEPTH;
}
