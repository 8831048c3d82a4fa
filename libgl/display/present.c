/* Copies what has changed in a pane to its desktop window, magnified or shrunk as needed.
 * A function that returns false here has failed, mostly for want of memory. */
#include "display/desktop.h"
#include "display/x11.h"
#include "support/error.h"

#include <math.h>
#include <stdlib.h>

static void paint_pane(const struct desktop *desktop, const struct host *host,
                       const struct canvas *canvas)
{
    lock_panes();
    const struct pane *pane = irisgl_host_pane(host);
    if (pane)
        irisgl_pane_paint(pane, canvas);
    else
        irisgl_canvas_fill(canvas, canvas->area, 0);
    unlock_panes();

    if (desktop->cross_host == host) {
        struct rect all = canvas->area;
        SDL_Point at = desktop->cross;
        irisgl_canvas_fill(canvas, (struct rect){all.x0, at.y, all.x1, at.y + 1},
                           desktop->cross_color);
        irisgl_canvas_fill(canvas, (struct rect){at.x, all.y0, at.x + 1, all.y1},
                           desktop->cross_color);
    }
}

/* The pane's pixels that lie behind a rectangle of the window's. */
static struct rect unzoom(struct rect area, double zoom)
{
    struct rect from = {(int)(area.x0 / zoom), (int)(area.y0 / zoom),
                        (int)((area.x1 - 1) / zoom) + 1, (int)((area.y1 - 1) / zoom) + 1};
    if (zoom < 1) {
        from.x1 = (int)(area.x1 / zoom);
        from.y1 = (int)(area.y1 / zoom);
    }
    return from;
}

static void magnify(const struct canvas *to, const struct canvas *from, int zoom)
{
    for (int y = to->area.y0; y < to->area.y1; y++) {
        const uint32_t *source = canvas_pixel(from, from->area.x0, y / zoom);
        uint32_t *target = canvas_pixel(to, to->area.x0, y);
        int repeats = to->area.x0 % zoom;
        for (int x = to->area.x0; x < to->area.x1; x++) {
            *target++ = *source;
            if (++repeats == zoom) {
                repeats = 0;
                source++;
            }
        }
    }
}

static uint32_t average(const struct canvas *canvas, struct rect area)
{
    uint32_t red = 0, green = 0, blue = 0;
    for (int y = area.y0; y < area.y1; y++) {
        for (int x = area.x0; x < area.x1; x++) {
            uint32_t pixel = *canvas_pixel(canvas, x, y);
            red += pixel >> 16 & 255;
            green += pixel >> 8 & 255;
            blue += pixel & 255;
        }
    }
    uint32_t count = (uint32_t)(area.x1 - area.x0) * (area.y1 - area.y0);
    return count ? red / count << 16 | green / count << 8 | blue / count : 0;
}

/* Averages, because dropping rows and columns would make thin lines and text vanish. */
static void shrink(const struct canvas *to, const struct canvas *from, double zoom)
{
    for (int y = to->area.y0; y < to->area.y1; y++)
        for (int x = to->area.x0; x < to->area.x1; x++)
            *canvas_pixel(to, x, y) =
                average(from, unzoom((struct rect){x, y, x + 1, y + 1}, zoom));
}

/* `canvas` is in the window's pixels, with y up. */
static bool paint_zoomed(const struct desktop *desktop, const struct host *host,
                         const struct canvas *canvas)
{
    struct canvas unzoomed;

    if (host->zoom == 1) {
        paint_pane(desktop, host, canvas);
        return true;
    }
    if (!irisgl_canvas_allocate(&unzoomed, unzoom(canvas->area, host->zoom)))
        return false;
    paint_pane(desktop, host, &unzoomed);
    if (host->zoom > 1)
        magnify(canvas, &unzoomed, (int)host->zoom);
    else
        shrink(canvas, &unzoomed, host->zoom);
    free(unzoomed.pixels);
    return true;
}

static bool present_in_window(const struct desktop *desktop, const struct host *host,
                              SDL_Surface *surface, struct rect area)
{
    struct size size = size_of_rect(area);
    SDL_Rect target = {area.x0, surface->h - area.y1, size.width, size.height};
    void *corner = (char *)surface->pixels + (size_t)target.y * surface->pitch +
                   (size_t)target.x * surface->format->BytesPerPixel;
    struct canvas canvas = {corner, surface->pitch / sizeof(uint32_t), area};
    bool is_painted;

    if (surface->format->format == SDL_PIXELFORMAT_RGB888) {
        is_painted = paint_zoomed(desktop, host, &canvas);
    } else {
        is_painted = irisgl_canvas_allocate(&canvas, area) &&
                     paint_zoomed(desktop, host, &canvas) &&
                     SDL_ConvertPixels(size.width, size.height, SDL_PIXELFORMAT_RGB888,
                                       canvas.pixels, size.width * (int)sizeof(uint32_t),
                                       surface->format->format, corner, surface->pitch) == 0;
        free(canvas.pixels);
    }
    return is_painted && SDL_UpdateWindowSurfaceRects(host->window, &target, 1) == 0;
}

static bool present_in_foreign_window(const struct desktop *desktop, const struct host *host,
                                      struct rect area)
{
    struct canvas canvas;

    if (!irisgl_canvas_allocate(&canvas, area))
        return false;
    paint_pane(desktop, host, &canvas);
    bool is_shown = irisgl_x11_present_foreign(host, &canvas);
    free(canvas.pixels);
    return is_shown;
}

/* The damage has been taken, so the whole window is tried again at the next pass. */
static void try_again(struct host *host)
{
    if (!host->has_failed)
        irisgl_notice("a window cannot be brought up to date; trying again");
    host->has_failed = host->exposed = true;
}

/* In the window's pixels. */
static struct rect take_damage(const struct host *host)
{
    struct rect damage = {0};

    lock_panes();
    struct pane *pane = irisgl_host_pane(host);
    if (pane) {
        irisgl_pane_refresh(pane);
        damage = pane->damage;
        pane->damage = (struct rect){0};
    }
    unlock_panes();
    if (rect_is_empty(damage))
        return damage;
    return (struct rect){(int)(damage.x0 * host->zoom), (int)(damage.y0 * host->zoom),
                         (int)ceil(damage.x1 * host->zoom), (int)ceil(damage.y1 * host->zoom)};
}

bool irisgl_host_present(const struct desktop *desktop, struct host *host)
{
    struct rect damage = take_damage(host);
    if (rect_is_empty(damage) && !host->exposed)
        return false;

    /* A resize frees the surface, so it is fetched afresh each time. */
    SDL_Surface *surface = host->window ? SDL_GetWindowSurface(host->window) : NULL;
    struct rect whole = surface ? (struct rect){0, 0, surface->w, surface->h}
                                : (struct rect){0, 0, host->geometry.w, host->geometry.h};
    struct rect area = host->exposed ? whole : rect_intersection(damage, whole);
    host->exposed = false;

    if (rect_is_empty(area))
        return false;
    bool is_shown = surface                  ? present_in_window(desktop, host, surface, area)
                    : host->frame.foreign[0] ? present_in_foreign_window(desktop, host, area)
                                             : !host->window;
    if (!is_shown)
        try_again(host);
    return is_shown;
}
