/* Turns SDL's keyboard, mouse and window events into input events. */
#include "display/desktop.h"
#include "display/x11.h"

#include <gl/device.h>
#include <gl/irisgl.h>
#include <stdlib.h>
#include <string.h>

void irisgl_report_pointer(struct desktop *desktop, struct host *host, int x, int y)
{
    SDL_Point at = irisgl_host_to_pane(host, x, y);

    if (host->frame.popup) {
        at.x += host->place.x0;
        at.y += host->place.y0;
    } else {
        desktop->pointer_host = host;
        desktop->pointer = at;
    }
    desktop->pointer_inside = true;
    desktop_report(desktop, (struct input_event){EVENT_POINTER, host->id, .x = at.x, .y = at.y});
}

static void report_button(const struct desktop *desktop, int device, bool down)
{
    desktop_report(desktop,
                   (struct input_event){down ? EVENT_PRESS : EVENT_RELEASE, .device = device});
}

void irisgl_report_mouse_button(const struct desktop *desktop, int button, bool down)
{
    static const int devices[] = {LEFTMOUSE, MIDDLEMOUSE, RIGHTMOUSE};
    if (button >= SDL_BUTTON_LEFT && button <= SDL_BUTTON_RIGHT)
        report_button(desktop, devices[button - SDL_BUTTON_LEFT], down);
}

/* Each turn of the wheel is a click of one of two buttons that no IRIS had. */
static void report_wheel(const struct desktop *desktop, int upward)
{
    int device = upward > 0 ? IRISGL_WHEEL_UP : IRISGL_WHEEL_DOWN;
    for (int turns = abs(upward); turns > 0; turns--) {
        report_button(desktop, device, true);
        report_button(desktop, device, false);
    }
}

static void report_character(const struct desktop *desktop, int code)
{
    desktop_report(desktop, (struct input_event){EVENT_CHARACTER, .value = code});
}

static void on_key(const struct desktop *desktop, const SDL_KeyboardEvent *event)
{
    bool down = event->state == SDL_PRESSED;
    int device = irisgl_key_device(event->keysym.sym, event->keysym.scancode);
    int code = irisgl_key_control_character(event->keysym.sym, event->keysym.mod & KMOD_CTRL);

    if (device && !event->repeat)
        report_button(desktop, device, down);
    if (down && code >= 0)
        report_character(desktop, code);
}

/* KEYBD carries Latin-1: the first two lead bytes of UTF-8. Other characters have no code there. */
static void on_text(const struct desktop *desktop, const char *text)
{
    if ((SDL_GetModState() & KMOD_CTRL) && !(SDL_GetModState() & (KMOD_ALT | KMOD_MODE)))
        return;
    for (const unsigned char *byte = (const unsigned char *)text; *byte; byte++) {
        if (*byte < 0x80)
            report_character(desktop, *byte);
        else if ((*byte == 0xc2 || *byte == 0xc3) && byte[1])
            report_character(desktop, (byte[0] & 0x03) << 6 | (byte[1] & 0x3f));
    }
}

static bool popup_is_open(const struct desktop *desktop)
{
    const struct host *host = desktop->hosts;
    while (host && !host->frame.popup)
        host = host->next;
    return host != NULL;
}

/* Input belongs to the window under the pointer, or failing that to the one with the keyboard. */
static void report_focus(const struct desktop *desktop)
{
    const struct host *host = irisgl_host_of_window(desktop, SDL_GetMouseFocus());
    if (!host)
        host = irisgl_host_of_window(desktop, SDL_GetKeyboardFocus());
    if (!host || !host->frame.popup)
        desktop_report(desktop, (struct input_event){EVENT_FOCUS, .window = host ? host->id : 0});
}

static void on_window_event(struct desktop *desktop, struct host *host, int event)
{
    struct input_event report = {.window = host->id};

    switch (event) {
    case SDL_WINDOWEVENT_EXPOSED:
    case SDL_WINDOWEVENT_SIZE_CHANGED:
        host->exposed = true;
        return;
    case SDL_WINDOWEVENT_LEAVE:
        desktop->pointer_inside = false;
        if (!popup_is_open(desktop))
            report_focus(desktop);
        return;
    case SDL_WINDOWEVENT_FOCUS_LOST:
        report_focus(desktop);
        return;
    case SDL_WINDOWEVENT_FOCUS_GAINED:
        report_focus(desktop);
        report.kind = EVENT_RAISE;
        break;
    case SDL_WINDOWEVENT_MINIMIZED:
        report.kind = EVENT_STOW;
        break;
    case SDL_WINDOWEVENT_RESTORED:
    case SDL_WINDOWEVENT_MAXIMIZED:
        report.kind = EVENT_UNSTOW;
        break;
    case SDL_WINDOWEVENT_CLOSE:
        /* SDL adds this for the last window, and before 2.0.22 cannot be told not to. */
        SDL_FlushEvent(SDL_QUIT);
        report.kind = EVENT_CLOSE;
        break;
    default:
        return;
    }
    if (!host->frame.popup)
        desktop_report(desktop, report);
}

/* Unless it has captured the mouse, SDL holds a drag to the window's edge. X knows better. */
static bool drag_is_clamped(const struct desktop *desktop, const struct host *host)
{
    return desktop->is_x11 && host->window && SDL_GetMouseState(NULL, NULL) != 0 &&
           !(SDL_GetWindowFlags(host->window) & SDL_WINDOW_MOUSE_CAPTURE);
}

static void follow_drag_outside(struct desktop *desktop)
{
    struct host *host = desktop->pointer_host;
    SDL_Point at;

    if (!host || !drag_is_clamped(desktop, host))
        return;
    SDL_GetGlobalMouseState(&at.x, &at.y);
    if (!SDL_PointInRect(&at, &host->geometry))
        irisgl_report_pointer(desktop, host, at.x - host->geometry.x, at.y - host->geometry.y);
}

/* Today's mice report a thousand times a second, which would flood a program that draws each. */
static bool more_motion_follows(void)
{
    SDL_Event next;
    return SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_QUIT + 1, SDL_LASTEVENT) > 0 &&
           next.type == SDL_MOUSEMOTION;
}

static void on_event(struct desktop *desktop, const SDL_Event *event)
{
    /* The events that need a host all begin as a window event does. */
    struct host *host = irisgl_host_of_window(desktop, SDL_GetWindowFromID(event->window.windowID));

    if (event->type == SDL_KEYDOWN || event->type == SDL_KEYUP)
        on_key(desktop, &event->key);
    else if (event->type == SDL_TEXTINPUT)
        on_text(desktop, event->text.text);
    else if (event->type == SDL_MOUSEBUTTONDOWN || event->type == SDL_MOUSEBUTTONUP)
        irisgl_report_mouse_button(desktop, event->button.button,
                                   event->button.state == SDL_PRESSED);
    else if (event->type == SDL_MOUSEWHEEL && event->wheel.y != 0)
        report_wheel(desktop, event->wheel.y);
    else if (event->type == SDL_MOUSEMOTION && host && !more_motion_follows())
        irisgl_report_pointer(desktop, host, event->motion.x, event->motion.y);
    else if (event->type == SDL_WINDOWEVENT && host)
        on_window_event(desktop, host, event->window.event);
}

static void notice_geometries(const struct desktop *desktop)
{
    for (struct host *host = desktop->hosts; host; host = host->next) {
        SDL_Rect now = host->geometry;
        if (!host->window || host->frame.popup)
            continue;
        /* Wayland does not tell, and SDL makes a position up. */
        if (strcmp(SDL_GetCurrentVideoDriver(), "wayland") != 0)
            SDL_GetWindowPosition(host->window, &now.x, &now.y);
        SDL_GetWindowSize(host->window, &now.w, &now.h);
        irisgl_host_notice_geometry(desktop, host, now);
    }
}

bool irisgl_events_pump(struct desktop *desktop)
{
    bool busy = desktop->is_x11 && irisgl_x11_pump(desktop);
    SDL_Event event;

    SDL_PumpEvents();
    notice_geometries(desktop);
    while (SDL_PeepEvents(&event, 1, SDL_GETEVENT, SDL_QUIT + 1, SDL_LASTEVENT) > 0) {
        on_event(desktop, &event);
        busy = true;
    }
    follow_drag_outside(desktop);
    return busy;
}
