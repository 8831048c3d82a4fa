/* Reads back what the screen shows: into PNG files, and for readdisplay. */
#include "api/offer.h"
#include "api/screen/session.h"
#include "api/screen/window.h"
#include "display/png_file.h"
#include "raster/queue.h"
#include "support/error.h"
#include "support/settings.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WIDEST_NUMBER = 20 };
/* How long queued drawing may put off an ending by force, in seconds. */
#define LONGEST_DELAY 2.0

static struct {
    char *pattern;
    const char *number, *after_number; /* where %d lies in the pattern, if it does */
    int digits;
    long frames_saved;
} capture;

static void ignore_layers(unsigned hints)
{
    for (struct context *gl = irisgl_first_context(); gl; gl = gl->next) {
        gl->readdisplay_hints = hints;
        irisgl_context_invalidate(gl);
    }
}

static void finish_drawing(void)
{
    if (!irisgl_is_ending_by_force())
        irisgl_windows_finish();
}

/* Paints into new memory, which the caller frees even on failure. `area` is in the pane's
 * coordinates, and `ignored` has the RD_IGNORE bits. */
static bool photograph(struct pane *pane, struct rect area, unsigned ignored, struct canvas *canvas)
{
    irisgl_color_cycles_advance();
    if (!irisgl_canvas_allocate(canvas, area))
        return false;
    lock_panes();
    if (ignored)
        ignore_layers(ignored);
    bool is_whole = irisgl_pane_refresh(pane);
    irisgl_pane_paint(pane, canvas);
    if (ignored) { /* before the display can show the windows without them */
        ignore_layers(0);
        irisgl_pane_refresh(pane);
    }
    unlock_panes();
    return is_whole;
}

static bool save(struct pane *pane, const char *path)
{
    struct canvas canvas;
    int error = photograph(pane, size_as_rect(pane->size), 0, &canvas)
                    ? irisgl_save_png(path, &canvas)
                    : ENOMEM;
    free(canvas.pixels);
    if (error)
        irisgl_fail(error == ENOMEM ? IRISGL_OUT_OF_MEMORY : IRISGL_INVALID_OPERATION,
                    "cannot save the picture as %s: %s", path, strerror(error));
    return !error;
}

static bool save_window(const char *path)
{
    struct window *window = irisgl_current_window();
    return window && save(window->cover ? window->cover : &window->pane, path);
}

bool irisgl_capture_window(const char *path)
{
    finish_drawing();
    return save_window(path);
}

bool irisgl_capture_screen(const char *path)
{
    finish_drawing();
    return save(irisgl_screen_pane(), path);
}

/* The pattern is never used as a format: only %d and %0Nd mean anything in it. */
void irisgl_capture_begin(void)
{
    const char *pattern = irisgl_setting_text("IRISGL_CAPTURE");

    if (!pattern)
        return;
    capture.pattern = irisgl_allocate(strlen(pattern) + 1, 1);
    if (!capture.pattern)
        return;
    memcpy(capture.pattern, pattern, strlen(pattern) + 1);
    for (const char *mark = capture.pattern; (mark = strchr(mark, '%')); mark++) {
        size_t length = strspn(mark + 1, "0123456789");
        if (length <= 2 && mark[1 + length] == 'd') {
            capture.number = mark;
            capture.after_number = mark + 2 + length;
            capture.digits = min_int((int)strtol(mark + 1, NULL, 10), WIDEST_NUMBER);
            break;
        }
    }
}

static void save_frame(long number)
{
    size_t size = strlen(capture.pattern) + WIDEST_NUMBER;
    char *path = irisgl_allocate(size, 1);
    if (!path)
        return;
    snprintf(path, size, "%.*s%0*ld%s", (int)(capture.number - capture.pattern), capture.pattern,
             capture.digits, number, capture.after_number);
    save_window(path);
    capture.frames_saved++;
    free(path);
}

void irisgl_capture_frame(long number)
{
    if (!capture.number)
        return;
    finish_drawing();
    save_frame(number);
}

/* A signal may have cut a call short, so this draws only what is offered or published. */
void irisgl_capture_last_picture(void)
{
    /* Against the program's thread, which may be closing the window while the watchdog is here. */
    lock_panes();
    if (capture.pattern && capture.frames_saved == 0 && irisgl_current_window()) {
        irisgl_take_offer(irisgl_current_window()->context);
        irisgl_queue_catch_up(irisgl_is_ending_by_force() ? LONGEST_DELAY : INFINITY);
        if (capture.number)
            save_frame(1);
        else
            save_window(capture.pattern);
    }
    unlock_panes();
}

void irisgl_capture_end(void)
{
    free(capture.pattern);
    memset(&capture, 0, sizeof capture);
}

static uint32_t as_packed_color(uint32_t shown)
{
    return 0xff000000 | (shown & 0xff) << 16 | (shown & 0xff00) | (shown >> 16 & 0xff);
}

long irisgl_read_display(struct rect area, struct words pixels, unsigned hints)
{
    struct size size = size_of_rect(area);
    struct rect on_screen = rect_intersection(area, size_as_rect(irisgl_screen_size()));
    struct canvas canvas;

    if (size.width > LARGEST_WINDOW || size.height > LARGEST_WINDOW ||
        ((hints & RD_OFFSCREEN) && !size_equals(size, size_of_rect(on_screen)))) {
        irisgl_fail(IRISGL_INVALID_VALUE, "the rectangle reaches beyond the screen");
        return 0;
    }
    finish_drawing();
    if (!photograph(irisgl_screen_pane(), area,
                    hints & (RD_IGNORE_UNDERLAY | RD_IGNORE_OVERLAY | RD_IGNORE_PUP), &canvas)) {
        free(canvas.pixels);
        irisgl_fail(IRISGL_OUT_OF_MEMORY, "out of memory");
        return 0;
    }
    size_t count = 0;
    for (int y = area.y0; y < area.y1; y++)
        for (int x = area.x0; x < area.x1; x++)
            words_set(pixels, count++, as_packed_color(*canvas_pixel(&canvas, x, y)));
    free(canvas.pixels);
    return (long)count;
}
