/* Generated texture coordinates. */
#include "api/checks.h"
#include "api/draw.h"
#include "calls/texture.h"

void irisgl_api_texgen(struct context *gl, Int32 coordinate, Int32 mode, const float *plane)
{
    if (!is_known(coordinate >= TX_S && coordinate <= TX_Q, "coordinate", coordinate))
        return;

    struct coordinate_generator *generator = &gl->pipeline.generators[coordinate];
    if (mode == TG_ON || mode == TG_OFF) {
        if (irisgl_change_effects(gl))
            generator->is_on = mode == TG_ON;
    } else if (mode == TG_LINEAR || mode == TG_CONTOUR) {
        if (irisgl_read_plane(gl, plane, mode == TG_CONTOUR, generator->plane))
            generator->mode = mode;
    } else if (mode == TG_REFRACTMAP) {
        irisgl_fail(IRISGL_UNSUPPORTED,
                    "TG_REFRACTMAP, which no manual describes, is not provided");
    } else if (is_known(mode == TG_SPHEREMAP && coordinate <= TX_T, "mode for this coordinate",
                        mode) &&
               irisgl_change_effects(gl)) {
        generator->mode = mode;
    }
}
