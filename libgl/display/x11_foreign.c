/* Shows a pane in windows that the program made with Xlib, and shares events with the program.
 * SDL is kept away from them, because it would take their events and their cursor. */
#include "display/desktop.h"
#include "display/xlib.h"

#include <stdlib.h>

static const struct xlib *const x = &irisgl_xlib;

static void select_events(struct host *host, Display *connection, Window window, long mask)
{
    if (mask != host->x_events)
        x->XSelectInput(connection, window, mask);
    host->x_events = mask;
}

/* Selecting an event keeps it from the window's ancestors, so input is left alone until needed. */
static void select_foreign_events(const struct desktop *desktop, struct host *host)
{
    Display *connection = irisgl_x11_side_connection();
    long mask = ExposureMask | StructureNotifyMask;

    if (host->frame.foreign_input && (desktop->interests & INTEREST_QUEUE))
        mask |= KeyPressMask | KeyReleaseMask | PointerMotionMask | ButtonReleaseMask;
    if (host->frame.foreign_input && (desktop->interests & INTEREST_MOUSE_BUTTONS))
        mask |= PointerMotionMask | ButtonPressMask | ButtonReleaseMask;
    if (connection)
        select_events(host, connection, host->frame.foreign[0], mask);
}

/* Until it asks the queue for them, the program may want our window's button presses through X. */
static void share_button_presses(const struct desktop *desktop, struct host *host)
{
    Display *connection = irisgl_x11_connection_of(host);
    XWindowAttributes attributes;

    if (!host->x_events && x->XGetWindowAttributes(connection, host->x_window, &attributes))
        host->x_events = attributes.your_event_mask;
    long mask = desktop->interests & INTEREST_MOUSE_BUTTONS ? host->x_events | ButtonPressMask
                                                            : host->x_events & ~ButtonPressMask;
    if (mask != host->x_events) {
        select_events(host, connection, host->x_window, mask);
        x->XSync(connection, False);
    }
}

void irisgl_x11_adopt_foreign(struct host *host, unsigned changes)
{
    Display *connection = irisgl_x11_side_connection();
    struct size size = size_of_rect(host->place);

    host->zoom = 1;
    if (!connection || !(changes & PANE_PLACED))
        return;
    host->geometry.w = size.width;
    host->geometry.h = size.height;
    for (int i = 1; i < FOREIGN_WINDOWS; i++)
        if (host->frame.foreign[i])
            x->XSelectInput(connection, host->frame.foreign[i], ExposureMask);
}

void irisgl_x11_release_foreign(const struct host *host)
{
    Display *connection = irisgl_x11_side_connection();
    if (!connection)
        return;
    for (int i = 0; i < FOREIGN_WINDOWS; i++)
        if (host->frame.foreign[i])
            x->XSelectInput(connection, host->frame.foreign[i], NoEventMask);
    x->XSync(connection, False);
}

/* Returns false if memory is lacking. */
static bool put_image(Display *connection, Window window, const struct canvas *canvas)
{
    XWindowAttributes attributes;
    if (!x->XGetWindowAttributes(connection, window, &attributes))
        return true;

    struct size size = size_of_rect(canvas->area);
    const Visual *visual = attributes.visual;
    int bits = attributes.depth > 16 ? 32 : 16;
    Uint32 colors = visual->red_mask | visual->green_mask | visual->blue_mask;
    Uint32 format =
        SDL_MasksToPixelFormatEnum(bits, visual->red_mask, visual->green_mask, visual->blue_mask,
                                   attributes.depth == 32 ? ~colors : 0);
    XImage image = {
        .width = size.width,
        .height = size.height,
        .format = ZPixmap,
        .byte_order = SDL_BYTEORDER == SDL_LIL_ENDIAN ? LSBFirst : MSBFirst,
        .bitmap_unit = bits,
        .bitmap_pad = bits,
        .depth = attributes.depth,
        .bytes_per_line = size.width * bits / 8,
        .bits_per_pixel = bits,
        .data = malloc((size_t)size.width * size.height * bits / 8),
    };
    if (!image.data)
        return false;
    if (x->XInitImage(&image) &&
        SDL_ConvertPixels(size.width, size.height, SDL_PIXELFORMAT_RGB888, canvas->pixels,
                          (int)(canvas->stride * sizeof(uint32_t)), format, image.data,
                          image.bytes_per_line) == 0) {
        GC context = x->XCreateGC(connection, window, 0, NULL);
        x->XPutImage(connection, window, context, &image, 0, 0, canvas->area.x0,
                     attributes.height - canvas->area.y1, size.width, size.height);
        x->XFreeGC(connection, context);
    }
    free(image.data);
    return true;
}

/* Today's servers have no transparent overlay visuals, so every layer shows the whole picture. */
bool irisgl_x11_present_foreign(const struct host *host, const struct canvas *canvas)
{
    Display *connection = irisgl_x11_side_connection();
    bool had_memory = true;

    if (!connection)
        return true;
    for (int i = 0; i < FOREIGN_WINDOWS; i++)
        if (host->frame.foreign[i])
            had_memory &= put_image(connection, host->frame.foreign[i], canvas);
    x->XSync(connection, False);
    return had_memory;
}

static struct host *host_of(const struct desktop *desktop, Window window)
{
    for (struct host *host = desktop->hosts; host; host = host->next)
        for (int i = 0; i < FOREIGN_WINDOWS; i++)
            if (window && host->frame.foreign[i] == window)
                return host;
    return NULL;
}

static void on_key(const struct desktop *desktop, XKeyEvent *event)
{
    /* SDL's printable keys are their Latin-1 codes, as X's are; the rest mostly share names. */
    KeySym symbol = x->XLookupKeysym(event, 0);
    const char *name = x->XKeysymToString(symbol);
    SDL_Keycode key = symbol < 256 ? (SDL_Keycode)symbol : SDL_GetKeyFromName(name);
    int device = irisgl_key_device(key, SDL_SCANCODE_UNKNOWN);
    bool down = event->type == KeyPress;
    char text[1];

    if (device)
        desktop_report(desktop,
                       (struct input_event){down ? EVENT_PRESS : EVENT_RELEASE, .device = device});
    if (down && x->XLookupString(event, text, sizeof text, NULL, NULL) == 1)
        desktop_report(desktop,
                       (struct input_event){EVENT_CHARACTER, .value = (unsigned char)*text});
}

static void on_pointer(struct desktop *desktop, struct host *host, const XMotionEvent *event)
{
    /* Menus open beside the pointer, so they need to know where the window now is. */
    host->anchor.x = host->geometry.x = event->x_root - event->x;
    host->anchor.y = host->geometry.y = event->y_root - event->y;
    irisgl_report_pointer(desktop, host, event->x, event->y);
}

static void on_event(struct desktop *desktop, struct host *host, XEvent *event)
{
    switch (event->type) {
    case Expose:
        host->exposed = true;
        break;
    case ConfigureNotify:
        irisgl_host_notice_geometry(desktop, host,
                                    (SDL_Rect){host->geometry.x, host->geometry.y,
                                               event->xconfigure.width, event->xconfigure.height});
        break;
    case MotionNotify:
        on_pointer(desktop, host, &event->xmotion);
        break;
    case ButtonPress:
    case ButtonRelease:
        on_pointer(desktop, host, &event->xmotion);
        irisgl_report_mouse_button(desktop, (int)event->xbutton.button, event->type == ButtonPress);
        break;
    case KeyPress:
    case KeyRelease:
        on_key(desktop, &event->xkey);
        break;
    default:
        break;
    }
}

bool irisgl_x11_pump(struct desktop *desktop)
{
    Display *connection = NULL;
    bool busy = false;

    for (struct host *host = desktop->hosts; host; host = host->next) {
        if (host->frame.foreign[0]) {
            select_foreign_events(desktop, host);
            connection = irisgl_x11_side_connection();
        } else if (host->window && host->frame.shared) {
            share_button_presses(desktop, host);
        }
    }
    while (connection && x->XPending(connection)) {
        XEvent event;
        x->XNextEvent(connection, &event);
        struct host *host = host_of(desktop, event.xany.window);
        if (host)
            on_event(desktop, host, &event);
        busy = true;
    }
    return busy;
}
