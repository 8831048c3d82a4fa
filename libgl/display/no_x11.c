/* Takes the place of the X11 files where there are no Xlib headers. Because irisgl_x11_start fails,
 * nothing calls the rest; they only have to link. */
#include "display/x11.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"
// NOLINTBEGIN(misc-unused-parameters)
// clang-format off
bool irisgl_x11_start(void (*lost)(void)) { return false; }
void irisgl_x11_stop(void) {}
void irisgl_x11_ring(bool long_beep) {}
unsigned long irisgl_x11_window_id(struct SDL_Window *window) { return 0; }
void irisgl_x11_set_hints(const struct host *host) {}
void irisgl_x11_rearrange(const struct host *host, unsigned changes) {}
void irisgl_x11_adopt_foreign(struct host *host, unsigned changes) {}
void irisgl_x11_release_foreign(const struct host *host) {}
bool irisgl_x11_present_foreign(const struct host *host, const struct canvas *canvas) { return true; }
bool irisgl_x11_pump(struct desktop *desktop) { return false; }
void *irisgl_x11_connection(void) { return NULL; }
void irisgl_x11_close_connection(void) {}
bool irisgl_x11_measure(void *connection, unsigned long window, struct rect *place) { return false; }
bool irisgl_x11_default_visual(void *connection, int screen, int *visual, int *colormap) { return false; }
// clang-format on
// NOLINTEND(misc-unused-parameters)
