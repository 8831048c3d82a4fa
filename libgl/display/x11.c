/* Loads Xlib, survives its errors, and tells the window manager what SDL cannot. */
#include "display/desktop.h"
#include "display/xlib.h"

#include <SDL_syswm.h>

#include <dlfcn.h>
#include <math.h>
#include <string.h>

struct xlib irisgl_xlib;

static Display *side_connection;
static void (*on_lost)(void);
static XErrorHandler earlier_error_handler;
static XIOErrorHandler earlier_loss_handler;
static _Thread_local bool on_display_thread, forgiving;

/* The library stays loaded, because the program may hold a connection that we opened. */
static bool load_xlib(void)
{
    static void *library;
    bool complete = true;

    if (!library)
        library = dlopen("libX11.so.6", RTLD_NOW);
    if (!library)
        return false;
#define LOAD(name) complete &= (*(void **)&irisgl_xlib.name = dlsym(library, #name)) != NULL;
    XLIB_FUNCTIONS(LOAD)
#undef LOAD
    return complete;
}

/* Any window may be destroyed behind our back. Xlib's own handlers would end the program. */
static int on_error(Display *connection, XErrorEvent *error)
{
    return on_display_thread || forgiving ? 0 : earlier_error_handler(connection, error);
}

static int on_connection_lost(Display *connection)
{
    if (on_display_thread)
        on_lost();
    return earlier_loss_handler(connection);
}

static XErrorHandler handler_before_forgiving;

/* The program, or Xt, may have put in a handler of its own since we started. */
static int on_forgiven_error(Display *connection, XErrorEvent *error)
{
    return on_display_thread || forgiving ? 0 : handler_before_forgiving(connection, error);
}

void irisgl_x11_begin_forgiving(void)
{
    forgiving = true;
    handler_before_forgiving = irisgl_xlib.XSetErrorHandler(on_forgiven_error);
}

void irisgl_x11_end_forgiving(void)
{
    irisgl_xlib.XSetErrorHandler(handler_before_forgiving);
    forgiving = false;
}

bool irisgl_x11_start(void (*lost)(void))
{
    if (!load_xlib())
        return false;
    on_display_thread = true;
    on_lost = lost;
    earlier_error_handler = irisgl_xlib.XSetErrorHandler(on_error);
    earlier_loss_handler = irisgl_xlib.XSetIOErrorHandler(on_connection_lost);
    return true;
}

void irisgl_x11_stop(void)
{
    if (side_connection)
        irisgl_xlib.XCloseDisplay(side_connection);
    side_connection = NULL;

    /* A handler that the program has installed since ours stays. */
    XErrorHandler error_handler = irisgl_xlib.XSetErrorHandler(earlier_error_handler);
    if (error_handler != on_error)
        irisgl_xlib.XSetErrorHandler(error_handler);
    XIOErrorHandler loss_handler = irisgl_xlib.XSetIOErrorHandler(earlier_loss_handler);
    if (loss_handler != on_connection_lost)
        irisgl_xlib.XSetIOErrorHandler(loss_handler);
}

Display *irisgl_x11_side_connection(void)
{
    if (!side_connection)
        side_connection = irisgl_xlib.XOpenDisplay(NULL);
    return side_connection;
}

void irisgl_x11_ring(bool long_beep)
{
    enum { SHORT_BEEP_MS = 100, LONG_BEEP_MS = 400 };
    Display *connection = irisgl_x11_side_connection();
    XKeyboardState users;

    if (!connection)
        return;
    irisgl_xlib.XGetKeyboardControl(connection, &users);
    XKeyboardControl control = {.bell_duration = long_beep ? LONG_BEEP_MS : SHORT_BEEP_MS};
    irisgl_xlib.XChangeKeyboardControl(connection, KBBellDuration, &control);
    irisgl_xlib.XBell(connection, 0);
    control.bell_duration = (int)users.bell_duration;
    irisgl_xlib.XChangeKeyboardControl(connection, KBBellDuration, &control);
    irisgl_xlib.XFlush(connection);
}

static SDL_SysWMinfo system_info(SDL_Window *window)
{
    SDL_SysWMinfo info = {0};
    SDL_VERSION(&info.version);
    bool is_known = SDL_GetWindowWMInfo(window, &info) && info.subsystem == SDL_SYSWM_X11;
    return is_known ? info : (SDL_SysWMinfo){0};
}

unsigned long irisgl_x11_window_id(SDL_Window *window)
{
    return system_info(window).info.x11.window;
}

Display *irisgl_x11_connection_of(const struct host *host)
{
    return system_info(host->window).info.x11.display;
}

static void add_size_hint(XSizeHints *hints, long flag, int *width, int *height, struct size size,
                          double zoom)
{
    if (size.width <= 0 && size.height <= 0)
        return;
    hints->flags |= flag;
    *width = (int)round(size.width * zoom);
    *height = (int)round(size.height * zoom);
}

static XSizeHints size_hints(const struct host *host)
{
    struct size_limits limits = host->frame.limits;
    double zoom = host->zoom;
    /* With static gravity a position is that of the picture, whatever the frame around it. */
    XSizeHints hints = {.flags = USPosition | PWinGravity, .win_gravity = StaticGravity};

    if (size_is_set(limits.fixed))
        limits = (struct size_limits){.least = limits.fixed, .most = limits.fixed};
    add_size_hint(&hints, PMinSize, &hints.min_width, &hints.min_height, limits.least, zoom);
    add_size_hint(&hints, PMaxSize, &hints.max_width, &hints.max_height, limits.most, zoom);
    add_size_hint(&hints, PAspect, &hints.min_aspect.x, &hints.min_aspect.y, limits.aspect, 1);
    add_size_hint(&hints, PAspect, &hints.max_aspect.x, &hints.max_aspect.y, limits.aspect, 1);
    add_size_hint(&hints, PBaseSize, &hints.base_width, &hints.base_height, limits.fudge, zoom);
    if (zoom >= 1 && size_is_set(limits.step)) {
        add_size_hint(&hints, PResizeInc, &hints.width_inc, &hints.height_inc, limits.step, zoom);
        hints.flags |= PBaseSize; /* or else the steps would count from the least size */
    }
    return hints;
}

void irisgl_x11_set_hints(const struct host *host)
{
    const struct xlib *x = &irisgl_xlib;
    Display *connection = irisgl_x11_connection_of(host);
    XSizeHints hints = size_hints(host);
    const char *icon_title = *host->frame.icon_title ? host->frame.icon_title : host->frame.title;

    x->XSetWMNormalHints(connection, host->x_window, &hints);
    x->XChangeProperty(connection, host->x_window,
                       x->XInternAtom(connection, "_NET_WM_ICON_NAME", False),
                       x->XInternAtom(connection, "UTF8_STRING", False), 8, PropModeReplace,
                       (const unsigned char *)icon_title, (int)strlen(icon_title));
}

void irisgl_x11_rearrange(const struct host *host, unsigned changes)
{
    Display *connection = irisgl_x11_connection_of(host);
    const SDL_Rect *at = &host->geometry;

    if (changes & PANE_PLACED)
        irisgl_xlib.XMoveResizeWindow(connection, host->x_window, at->x, at->y, at->w, at->h);
    if (changes & PANE_RAISED)
        irisgl_xlib.XRaiseWindow(connection, host->x_window);
    if (changes & PANE_LOWERED)
        irisgl_xlib.XLowerWindow(connection, host->x_window);
    irisgl_xlib.XSync(connection, False);
}
