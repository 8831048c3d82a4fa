/* What the files of the display thread share. No other thread may use it. */
#pragma once

#include "display/display.h"

#include <SDL.h>

/* The desktop's window for a top-level pane. */
struct host {
    struct host *next;
    SDL_Window *window; /* NULL for the program's own X windows, or if it could not be opened */
    unsigned long x_window;
    long x_events; /* the X events that we select, on a window that the program also uses */

    /* Copies from the pane, for use without the lock. */
    int id;
    struct pane_frame frame;
    struct rect place;

    double zoom;       /* desktop pixels for each of the pane's */
    SDL_Rect geometry; /* on the desktop, where y runs down */
    SDL_Point anchor;  /* where the top left corner was when `place` was set */
    double settled_at; /* until then, the window manager may still be acting on our request */
    bool exposed;      /* needs painting all over */
    bool has_failed;   /* to be painted, at least once */
    bool alive;
};

struct desktop {
    const struct display_client *client;
    int scale;
    bool is_x11;
    unsigned interests;
    struct host *hosts;
    struct host *pointer_host; /* the window that the pointer was last in; never a pop-up */
    SDL_Point pointer;         /* in that window's pane, y up */
    bool pointer_inside;
    struct host *cross_host; /* the window that shows the cross-hair cursor, and where */
    SDL_Point cross;
    uint32_t cross_color;
};

static inline void desktop_report(const struct desktop *desktop, struct input_event event)
{
    desktop->client->input(&event);
}

/* host.c */
void irisgl_hosts_follow_panes(struct desktop *desktop);
void irisgl_hosts_close(struct desktop *desktop);
struct host *irisgl_host_of_window(const struct desktop *desktop, const SDL_Window *window);
/* NULL if the pane has gone. Needs the pane lock. */
struct pane *irisgl_host_pane(const struct host *host);

/* placement.c */
void irisgl_host_choose_geometry(const struct desktop *desktop, struct host *host);
void irisgl_host_notice_geometry(const struct desktop *desktop, struct host *host, SDL_Rect now);
struct rect irisgl_desktop_reach(const struct desktop *desktop);
SDL_Point irisgl_host_to_pane(const struct host *host, int x, int y);
/* From the virtual screen to the desktop, as seen from one window. */
SDL_Point irisgl_host_to_desktop(const struct host *host, int x, int y);

/* present.c: returns whether anything had changed. */
bool irisgl_host_present(const struct desktop *desktop, struct host *host);

/* pointer_shape.c */
void irisgl_pointer_shape_update(struct desktop *desktop);
void irisgl_pointer_shape_release(void);

/* events.c */
bool irisgl_events_pump(struct desktop *desktop);
void irisgl_report_pointer(struct desktop *desktop, struct host *host, int x, int y);
/* Buttons are numbered from the left, from 1, as both SDL and X do. */
void irisgl_report_mouse_button(const struct desktop *desktop, int button, bool down);

/* keys.c: the device that a key is, or 0; the control character that it types, or -1. */
int irisgl_key_device(SDL_Keycode key, SDL_Scancode position);
int irisgl_key_control_character(SDL_Keycode key, bool control_held);

/* wayland_seat.c */
bool irisgl_wayland_would_crash(void);

/* dial_box.c */
bool irisgl_dial_box_poll(const struct desktop *desktop);
void irisgl_dial_box_close(void);
