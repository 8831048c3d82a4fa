/* The viewport, the screen mask and the depth range. */
#include "api/draw.h"
#include "api/matrices.h"
#include "api/screen/session.h"
#include "api/screen/window.h"
#include "calls/transform.h"
#include "support/error.h"

void irisgl_api_viewport(struct context *gl, Screencoord left, Screencoord right,
                         Screencoord bottom, Screencoord top)
{
    irisgl_change(gl, STALE_STATE);
    gl->viewport.area = (struct edges){left, right, bottom, top};
    gl->viewport.mask = (struct edges){min_int(left, right), max_int(left, right),
                                       min_int(bottom, top), max_int(bottom, top)};
}

void irisgl_api_scrmask(struct context *gl, Screencoord left, Screencoord right, Screencoord bottom,
                        Screencoord top)
{
    if (left > right || bottom > top)
        irisgl_fail(IRISGL_INVALID_VALUE, "left is past right, or bottom is above top");
    else
        changing(gl)->viewport.mask = (struct edges){left, right, bottom, top};
}

void irisgl_api_reshapeviewport(struct context *gl)
{
    irisgl_api_viewport(gl, 0, (Screencoord)(gl->framebuffer.width - 1), 0,
                        (Screencoord)(gl->framebuffer.height - 1));
}

void irisgl_api_screenspace(struct context *gl)
{
    struct size screen = irisgl_screen_size();
    int32_t x = 0, y = 0;

    irisgl_window_origin(word_array(&x, 0), word_array(&y, 0));
    irisgl_api_viewport(gl, (Screencoord)-x, (Screencoord)(screen.width - 1 - x), (Screencoord)-y,
                        (Screencoord)(screen.height - 1 - y));
    irisgl_project_pixels(gl, screen.width, screen.height);
}

static void give_edges(struct edges edges, Screencoord *left, Screencoord *right,
                       Screencoord *bottom, Screencoord *top)
{
    *left = (Screencoord)edges.left;
    *right = (Screencoord)edges.right;
    *bottom = (Screencoord)edges.bottom;
    *top = (Screencoord)edges.top;
}

void irisgl_api_getviewport(struct context *gl, Screencoord *left, Screencoord *right,
                            Screencoord *bottom, Screencoord *top)
{
    give_edges(gl->viewport.area, left, right, bottom, top);
}

void irisgl_api_getscrmask(struct context *gl, Screencoord *left, Screencoord *right,
                           Screencoord *bottom, Screencoord *top)
{
    give_edges(gl->viewport.mask, left, right, bottom, top);
}

void irisgl_api_lsetdepth(struct context *gl, Int32 near, Int32 far)
{
    irisgl_change(gl, STALE_STATE);
    gl->viewport.near_z = near;
    gl->viewport.far_z = far;
}

void irisgl_api_lgetdepth(struct context *gl, struct words near, struct words far)
{
    words_set(near, 0, gl->viewport.near_z);
    words_set(far, 0, gl->viewport.far_z);
}

void irisgl_api_getdepth(struct context *gl, Screencoord *near, Screencoord *far)
{
    *near = (Screencoord)clamp_int(gl->viewport.near_z, INT16_MIN, INT16_MAX);
    *far = (Screencoord)clamp_int(gl->viewport.far_z, INT16_MIN, INT16_MAX);
}

void irisgl_api_pushviewport(struct context *gl)
{
    if (gl->viewport_depth == VPSTACKDEPTH)
        irisgl_fail(IRISGL_INVALID_OPERATION, "the stack is full, at %d", VPSTACKDEPTH);
    else
        gl->saved_viewports[gl->viewport_depth++] = gl->viewport;
}

void irisgl_api_popviewport(struct context *gl)
{
    if (gl->viewport_depth == 0)
        irisgl_fail(IRISGL_INVALID_OPERATION, "the stack is empty");
    else
        changing(gl)->viewport = gl->saved_viewports[--gl->viewport_depth];
}
