/* Opens, dresses, moves and closes desktop windows until they match the top-level panes. */
#include "display/desktop.h"
#include "display/x11.h"
#include "support/error.h"

#include <math.h>
#include <stdlib.h>

struct host *irisgl_host_of_window(const struct desktop *desktop, const SDL_Window *window)
{
    struct host *host = window ? desktop->hosts : NULL;
    while (host && host->window != window)
        host = host->next;
    return host;
}

struct pane *irisgl_host_pane(const struct host *host)
{
    struct pane *pane = irisgl_screen_pane()->children;
    while (pane && pane->host != host)
        pane = pane->above;
    return pane;
}

static void close_host(struct desktop *desktop, struct host *host)
{
    if (desktop->pointer_host == host)
        desktop->pointer_host = NULL;
    if (desktop->cross_host == host)
        desktop->cross_host = NULL;

    if (host->window) {
        /* With no window manager a pop-up takes the keyboard, and nobody would hand it back. */
        const struct host *heir = desktop->pointer_host;
        if (host->frame.popup && SDL_GetKeyboardFocus() == host->window && heir && heir->window)
            SDL_SetWindowInputFocus(heir->window);
        SDL_DestroyWindow(host->window);
    } else if (host->frame.foreign[0]) {
        irisgl_x11_release_foreign(host);
    }
    free(host);
}

static void close_dead_hosts(struct desktop *desktop)
{
    for (struct host **link = &desktop->hosts; *link;) {
        struct host *host = *link;
        if (host->alive) {
            host->alive = false;
            link = &host->next;
        } else {
            *link = host->next;
            close_host(desktop, host);
        }
    }
}

static void close_hosts_without_panes(struct desktop *desktop, bool close_all)
{
    lock_panes();
    for (struct pane *pane = irisgl_screen_pane()->children; pane; pane = pane->above) {
        /* A hidden pop-up's source may decide to show it. */
        if (pane->hidden && pane->frame.popup)
            irisgl_pane_refresh(pane);
        if (pane->hidden || close_all)
            pane->host = NULL;
        if (pane->host)
            pane->host->alive = true;
    }
    unlock_panes();
    close_dead_hosts(desktop);
}

void irisgl_hosts_close(struct desktop *desktop)
{
    close_hosts_without_panes(desktop, true);
}

static int zoomed(const struct host *host, int length)
{
    return (int)fmax(1, round(length * host->zoom));
}

/* SDL has no aspect or step, so elsewhere than X11 a window may be left with a black margin. */
static void apply_limits(const struct desktop *desktop, const struct host *host)
{
    struct size_limits limits = host->frame.limits;
    struct size least = size_is_set(limits.least) ? limits.least : (struct size){1, 1};
    struct size most =
        size_is_set(limits.most) ? limits.most : (struct size){LARGEST_WINDOW, LARGEST_WINDOW};

    if (desktop->is_x11) {
        irisgl_x11_set_hints(host);
        return;
    }
    SDL_SetWindowResizable(host->window, !size_is_set(limits.fixed));
    SDL_SetWindowMinimumSize(host->window, 1, 1);
    if (size_is_set(limits.fixed))
        most = (struct size){LARGEST_WINDOW, LARGEST_WINDOW};
    SDL_SetWindowMaximumSize(host->window, zoomed(host, most.width), zoomed(host, most.height));
    if (!size_is_set(limits.fixed))
        SDL_SetWindowMinimumSize(host->window, zoomed(host, least.width),
                                 zoomed(host, least.height));
}

/* A window as tall as the desktop has no room for a title bar. */
static bool wants_border(const struct host *host)
{
    SDL_Rect usable;
    return !host->frame.borderless && !host->frame.popup &&
           (SDL_GetDisplayUsableBounds(0, &usable) != 0 || host->geometry.h < usable.h);
}

static void open_window(const struct desktop *desktop, struct host *host)
{
    Uint32 flags = SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE;
    if (!wants_border(host))
        flags |= SDL_WINDOW_BORDERLESS;
    if (host->frame.popup && desktop->is_x11)
        flags |= SDL_WINDOW_POPUP_MENU;

    const SDL_Rect *at = &host->geometry;
    host->window = SDL_CreateWindow(host->frame.title, at->x, at->y, at->w, at->h, flags);
    if (host->window && desktop->is_x11 && !(host->x_window = irisgl_x11_window_id(host->window))) {
        SDL_DestroyWindow(host->window);
        host->window = NULL;
    }
    if (!host->window) {
        irisgl_notice("a window cannot be shown: %s", SDL_GetError());
        return;
    }
    apply_limits(desktop, host);
    SDL_ShowWindow(host->window);

    lock_panes();
    struct pane *pane = irisgl_host_pane(host);
    if (pane)
        pane->x_window = host->x_window;
    unlock_panes();
}

static void change_window(const struct desktop *desktop, struct host *host, unsigned changes)
{
    if (changes & (PANE_FRAMED | PANE_PLACED)) {
        SDL_SetWindowTitle(host->window, host->frame.title);
        SDL_SetWindowBordered(host->window, wants_border(host));
        apply_limits(desktop, host);
    }
    if (desktop->is_x11) {
        irisgl_x11_rearrange(host, changes);
        return;
    }
    if (changes & PANE_PLACED) {
        SDL_SetWindowSize(host->window, host->geometry.w, host->geometry.h);
        SDL_SetWindowPosition(host->window, host->geometry.x, host->geometry.y);
    }
    if (changes & PANE_RAISED)
        SDL_RaiseWindow(host->window);
}

/* Copies the next pane that has news into its host. Returns NULL if no pane has any. */
static struct host *take_changes(struct desktop *desktop, unsigned *changes, bool *is_new)
{
    lock_panes();
    struct pane *pane = irisgl_screen_pane()->children;
    while (pane && (pane->hidden || (pane->host && !pane->changes)))
        pane = pane->above;

    *is_new = pane && !pane->host;
    if (*is_new && (pane->host = calloc(1, sizeof *pane->host))) {
        pane->host->next = desktop->hosts;
        desktop->hosts = pane->host;
        pane->changes = PANE_PLACED;
    }
    struct host *host = pane ? pane->host : NULL;
    if (host) {
        host->id = pane->id;
        host->frame = pane->frame;
        if (pane->changes & PANE_PLACED)
            host->place = irisgl_pane_on_screen(pane);
        *changes = pane->changes;
        pane->changes = 0;
    }
    unlock_panes();
    return host;
}

void irisgl_hosts_follow_panes(struct desktop *desktop)
{
    /* A program that never stops changing its windows must not keep us from painting them. */
    enum { MOST_CHANGES_IN_A_PASS = 64 };
    struct host *host;
    unsigned changes;
    bool is_new;

    close_hosts_without_panes(desktop, false);
    for (int count = 0;
         count < MOST_CHANGES_IN_A_PASS && (host = take_changes(desktop, &changes, &is_new));
         count++) {
        host->exposed |= (changes & PANE_PLACED) != 0;
        if (host->frame.foreign[0]) {
            irisgl_x11_adopt_foreign(host, changes);
            continue;
        }
        if (changes & PANE_PLACED)
            irisgl_host_choose_geometry(desktop, host);
        if (is_new)
            open_window(desktop, host);
        else if (host->window)
            change_window(desktop, host, changes);
    }
}
