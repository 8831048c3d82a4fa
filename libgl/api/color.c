/* Asking for the current colour, and refusing calls of the other colour mode. */
#include "api/color.h"
#include "api/derive.h"
#include "calls/color.h"
#include "support/error.h"

void irisgl_needs_rgb_mode(void)
{
    irisgl_fail(IRISGL_INVALID_OPERATION, "needs RGB mode: call RGBmode, then gconfig");
}

void irisgl_needs_index_mode(void)
{
    irisgl_fail(IRISGL_INVALID_OPERATION, "needs colour-map mode, and the window is in RGB mode");
}

long irisgl_api_getcolor(struct context *gl)
{
    if (!draws_rgb(gl))
        return WHOLE_INDEX(current_color(&gl->pipeline)) & layer_mask(gl, gl->attributes.layer);
    irisgl_needs_index_mode();
    return 0;
}

void irisgl_api_gRGBcolor(struct context *gl, short *red, short *green, short *blue)
{
    if (draws_rgb(gl))
        unpack_rgb(gl->pipeline.current.color, red, green, blue);
    else
        irisgl_needs_rgb_mode();
}
