/* Where a window lies, how large it is, and what lies over it. */
#include "api/input/input.h"
#include "api/screen/session.h"
#include "api/screen/window.h"
#include "calls/window.h"
#include "display/display.h"
#include "support/error.h"

#include <gl/device.h>
#include <stdlib.h>

static atomic_bool resize_is_wanted;

/* The caller holds the pane lock, so no scan-out sees the planes and the picture differ in size. */
static void resize(struct window *window, int x, int y, struct size size)
{
    struct pane *pane = &window->pane;

    if (!size_equals(size, pane->size) && !window->cover &&
        !irisgl_context_resize(window->context, size.width, size.height))
        size = pane->size;
    irisgl_pane_place(pane, x, y, size);
    irisgl_context_invalidate(window->context);
    pane->wanted_size = (struct size){0};
}

void irisgl_windows_note_resize(void)
{
    resize_is_wanted = true;
}

static void adopt_sizes_within(const struct pane *parent)
{
    for (struct pane *pane = parent->children; pane; pane = pane->above) {
        if (size_is_set(pane->wanted_size))
            resize(pane->owner, pane->x, pane->y, pane->wanted_size);
        adopt_sizes_within(pane);
    }
}

void irisgl_windows_adopt_sizes(void)
{
    if (!resize_is_wanted)
        return;
    resize_is_wanted = false;
    lock_panes();
    adopt_sizes_within(irisgl_screen_pane());
    unlock_panes();
}

void irisgl_window_place(struct window *window, int x, int y, struct size size)
{
    struct pane *pane = &window->pane;

    lock_input();
    lock_panes();
    if (x != pane->x || y != pane->y || !size_equals(size, pane->size)) {
        resize(window, x, y, size);
        pane->changes |= PANE_PLACED;
        irisgl_queue_redraws(pane);
    }
    pane->changes |= PANE_FRAMED;
    unlock_panes();
    unlock_input();
    irisgl_display_wake();
}

bool irisgl_check_place(int x1, int x2, int y1, int y2, struct rect *place)
{
    const int edges[] = {x1, x2, y1, y2};

    for (int i = 0; i < COUNT_OF(edges); i++) {
        if (edges[i] < -FARTHEST_POSITION || edges[i] > FARTHEST_POSITION) {
            irisgl_fail(IRISGL_INVALID_VALUE, "%d is too far from the screen", edges[i]);
            return false;
        }
    }
    *place = rect_from_corners(x1, y1, x2, y2);
    struct size size = size_of_rect(*place);
    if (size.width <= LARGEST_WINDOW && size.height <= LARGEST_WINDOW)
        return true;
    irisgl_fail(IRISGL_INVALID_VALUE, "%d by %d is larger than the largest window, %d by %d",
                size.width, size.height, LARGEST_WINDOW, LARGEST_WINDOW);
    return false;
}

/* A move by the program frees the size for the user, but the other limits stay. */
static void move_and_free(struct window *window, int x, int y, struct size size)
{
    struct size_limits *limits = &window->pane.frame.limits;

    lock_panes();
    limits->fixed = (struct size){0};
    unlock_panes();
    irisgl_window_place(window, x, y, irisgl_limit_size(limits, size));
}

void irisgl_window_move_to_corners(Int32 x1, Int32 x2, Int32 y1, Int32 y2)
{
    struct rect place;

    if (irisgl_check_place(x1, x2, y1, y2, &place))
        move_and_free(irisgl_current_window(), place.x0, place.y0, size_of_rect(place));
}

void irisgl_window_move(Int32 x, Int32 y)
{
    struct rect corner;

    irisgl_checkpoint();
    if (irisgl_check_place(x, x, y, y, &corner))
        move_and_free(irisgl_current_window(), x, y, irisgl_current_window()->pane.size);
}

void irisgl_api_getsize(struct context *gl, struct words width, struct words height)
{
    irisgl_checkpoint();
    words_set(width, 0, gl->framebuffer.width);
    words_set(height, 0, gl->framebuffer.height);
}

struct rect irisgl_window_on_screen(void)
{
    const struct window *window = irisgl_current_window();

    lock_panes();
    struct rect place = irisgl_pane_on_screen(window->cover ? window->cover : &window->pane);
    unlock_panes();
    return place;
}

void irisgl_window_origin(struct words x, struct words y)
{
    irisgl_checkpoint();

    struct rect place = irisgl_window_on_screen();
    words_set(x, 0, place.x0);
    words_set(y, 0, place.y0);
}

void irisgl_window_restack(struct window *window, bool on_top)
{
    struct pane *pane = &window->pane;

    lock_input();
    lock_panes();
    irisgl_pane_restack(pane, on_top);
    pane->changes &= ~(PANE_RAISED | PANE_LOWERED);
    pane->changes |= on_top ? PANE_RAISED : PANE_LOWERED;
    unlock_panes();
    irisgl_queue_if_enabled(DEPTHCHANGE, pane->id);
    unlock_input();
    irisgl_display_sync();
}

long irisgl_api_windepth(Int32 id)
{
    const struct window *window = irisgl_window_by_id(id);
    long depth = 0;

    lock_panes();
    for (const struct pane *pane = window ? &window->pane : NULL; pane; pane = pane->above)
        depth += pane->id != 0;
    unlock_panes();
    return depth;
}
