/* What only X11 can do, or what SDL leaves out. Xlib is loaded when needed, never linked. */
#pragma once

#include "display/pane.h"

struct desktop;
struct SDL_Window;

/* x11.c, for the display thread. `lost` is called on it if the server dies, and must not return. */
bool irisgl_x11_start(void (*lost)(void));
void irisgl_x11_stop(void);
void irisgl_x11_ring(bool long_beep);
unsigned long irisgl_x11_window_id(struct SDL_Window *window);
void irisgl_x11_set_hints(const struct host *host);
void irisgl_x11_rearrange(const struct host *host, unsigned changes);

/* x11_foreign.c, for the display thread: windows that the program made with Xlib. */
void irisgl_x11_adopt_foreign(struct host *host, unsigned changes);
void irisgl_x11_release_foreign(const struct host *host);
/* Returns false if memory is lacking. */
bool irisgl_x11_present_foreign(const struct host *host, const struct canvas *canvas);
/* Returns whether there were events. */
bool irisgl_x11_pump(struct desktop *desktop);

/* x11_client.c, for the program's thread. A connection is an Xlib `Display *`. */
/* A connection for the program's own use, open until irisgl_x11_close_connection. */
void *irisgl_x11_connection(void);
void irisgl_x11_close_connection(void);
/* Returns false if there is no such window. `place` is on the desktop, with y down. */
bool irisgl_x11_measure(void *connection, unsigned long window, struct rect *place);
/* Returns false if there is no such screen. */
bool irisgl_x11_default_visual(void *connection, int screen, int *visual, int *colormap);
