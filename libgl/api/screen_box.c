/* scrbox: the rectangle around the pixels that have been drawn. */
#include "api/checks.h"
#include "api/draw.h"
#include "calls/framebuffer.h"

void irisgl_api_scrbox(struct context *gl, Int32 mode)
{
    if (!is_known(mode >= SB_RESET && mode <= SB_HOLD, "mode", mode))
        return;
    if (gl->effects.tracks_box)
        irisgl_context_finish(gl);
    changing(gl)->effects.tracks_box = mode == SB_TRACK;
    if (mode == SB_RESET)
        memset(gl->effects.touched, 0, sizeof gl->effects.touched);
}

void irisgl_api_getscrbox(struct context *gl, struct words left, struct words right,
                          struct words bottom, struct words top)
{
    struct rect box = {0};

    irisgl_context_finish(gl);
    for (int i = 0; i < TOUCHED_BOXES; i++)
        box = rect_union(box, gl->effects.touched[i]);
    /* An empty box has its right edge to the left of its left one. */
    words_set(left, 0, box.x0);
    words_set(right, 0, box.x1 - 1);
    words_set(bottom, 0, box.y0);
    words_set(top, 0, box.y1 - 1);
}
