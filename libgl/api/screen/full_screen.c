/* fullscrn: the window's planes grow to the size of the screen, with its picture still in place.
 *
 * The window goes on showing its own part. A cover, as large as the screen, shows the whole; but it
 * stays hidden until something is drawn outside the window, because most programs call fullscrn
 * only to draw in screen coordinates. */
#include "api/draw.h"
#include "api/matrices.h"
#include "api/screen/session.h"
#include "api/screen/window.h"
#include "calls/transform.h"
#include "calls/window.h"
#include "support/error.h"

#include <stdlib.h>

/* The cover starts out in one colour, that of index 0, except where the window is. */
static bool differs_outside(const struct canvas *screen, struct rect changed, struct rect window,
                            uint32_t blank)
{
    for (int y = changed.y0; y < changed.y1; y++)
        for (int x = changed.x0; x < changed.x1; x++)
            if (*canvas_pixel(screen, x, y) != blank && !rect_contains(window, x, y))
                return true;
    return false;
}

static uint32_t blank_color(const struct context *gl)
{
    irisgl_lock_screen();
    const struct shown_colors *shown = irisgl_shown_colors();
    uint32_t color = gl->framebuffer.format.rgb ? shown_color(shown, 0) : shown->maps[0][0];
    irisgl_unlock_screen();
    return color;
}

/* The source of the cover, which updates the window's own picture too. */
static struct rect scan_out_cover(void *owner, uint32_t *picture)
{
    struct window *window = owner;
    struct pane *pane = &window->pane, *cover = window->cover;
    struct canvas screen = {picture, cover->size.width, size_as_rect(cover->size)};
    struct rect place = irisgl_pane_on_screen(pane);
    struct rect changed = irisgl_window_scan_out(window, picture);

    if (irisgl_pane_picture(pane)) {
        irisgl_canvas_copy(&(struct canvas){pane->picture, pane->size.width, place}, &screen,
                           changed);
        irisgl_pane_damage(pane, rect_shift(changed, -place.x0, -place.y0));
    }
    if (pane->hidden)
        place = (struct rect){0};
    if (cover->hidden && differs_outside(&screen, changed, place, blank_color(window->context)))
        cover->hidden = false;
    return changed;
}

static struct rect scan_out_through_cover(void *owner, uint32_t *picture)
{
    (void)picture;
    irisgl_pane_refresh(((struct window *)owner)->cover);
    return (struct rect){0};
}

static void project_onto_all_pixels(struct context *gl)
{
    irisgl_api_reshapeviewport(gl);
    irisgl_project_pixels(gl, gl->framebuffer.width, gl->framebuffer.height);
}

void irisgl_api_fullscrn(struct context *gl)
{
    struct window *window = irisgl_current_window();
    struct size screen = irisgl_screen_size();

    if (window->cover || !irisgl_is_outside_primitive(gl))
        return;
    struct pane *cover = irisgl_allocate(1, sizeof *cover);
    if (!cover)
        return;
    *cover = (struct pane){.size = screen,
                           .hidden = true,
                           .source = scan_out_cover,
                           .owner = window,
                           .cursor = window->pane.cursor,
                           .frame.popup = true};
    lock_panes();
    struct rect place = irisgl_pane_on_screen(&window->pane);
    if (irisgl_context_resize(gl, screen.width, screen.height)) {
        irisgl_framebuffer_shift(&gl->framebuffer, place.x0, place.y0);
        irisgl_pane_attach(cover, irisgl_screen_pane());
        window->cover = cover;
        window->pane.source = scan_out_through_cover;
        project_onto_all_pixels(gl);
    } else {
        free(cover);
    }
    unlock_panes();
}

void irisgl_window_leave_full_screen(struct window *window)
{
    struct context *gl = window->context;
    struct pane *pane = &window->pane;

    if (!window->cover)
        return;
    irisgl_context_finish(gl);
    lock_panes();
    struct rect place = irisgl_pane_on_screen(pane);
    irisgl_framebuffer_shift(&gl->framebuffer, -place.x0, -place.y0);
    /* Without memory for smaller planes, the window takes the size of those it has. */
    if (!irisgl_context_resize(gl, pane->size.width, pane->size.height))
        irisgl_pane_place(pane, pane->x, pane->y, window->cover->size);
    irisgl_pane_detach(window->cover);
    free(window->cover);
    window->cover = NULL;
    pane->source = irisgl_window_scan_out;
    irisgl_context_invalidate(gl);
    unlock_panes();
}

void irisgl_api_endfullscrn(struct context *gl)
{
    struct window *window = irisgl_current_window();

    if (!window->cover || !irisgl_is_outside_primitive(gl))
        return;
    irisgl_window_leave_full_screen(window);
    project_onto_all_pixels(gl);
}
