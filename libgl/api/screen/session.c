/* Begins and ends the session, by gexit, by exit, or in a forked child. */
#include "api/screen/session.h"
#include "api/curve/curve_state.h"
#include "api/input/input.h"
#include "api/light_definitions.h"
#include "api/menu/menu.h"
#include "api/object/objects.h"
#include "api/offer.h"
#include "api/screen/window.h"
#include "api/styles.h"
#include "api/text/text.h"
#include "api/texture/definitions.h"
#include "calls/window.h"
#include "display/display.h"
#include "display/x11.h"
#include "raster/queue.h"
#include "support/error.h"
#include "support/settings.h"

#include <stdlib.h>
#include <string.h>

enum { SMALLEST_SCREEN = 64, LARGEST_SCALE = 8 };
#define LONGEST_RUN 1e7 /* seconds */

static bool has_begun, is_forked_child;
static atomic_bool display_was_lost;

static struct size read_screen_setting(void)
{
    const struct size standard = {XMAXSCREEN + 1, YMAXSCREEN + 1};
    const char *text = irisgl_setting_text("IRISGL_SCREEN");
    char *end;

    if (!text)
        return standard;
    long width = strtol(text, &end, 10);
    long height = *end == 'x' || *end == 'X' ? strtol(end + 1, &end, 10) : 0;
    if (!end[strspn(end, " \t\r\n")] && width >= SMALLEST_SCREEN && height >= SMALLEST_SCREEN &&
        width <= LARGEST_WINDOW && height <= LARGEST_WINDOW)
        return (struct size){(int)width, (int)height};
    irisgl_notice("IRISGL_SCREEN is \"%s\", not WxH with each from %d to %d; using %dx%d", text,
                  SMALLEST_SCREEN, LARGEST_WINDOW, standard.width, standard.height);
    return standard;
}

struct size irisgl_screen_size(void)
{
    struct pane *screen = irisgl_screen_pane();

    if (!size_is_set(screen->size))
        screen->size = read_screen_setting();
    return screen->size;
}

static bool on_tick(void)
{
    irisgl_color_cycles_advance();
    return irisgl_input_tick();
}

/* Like all of the display thread's use of the palette, this is under a lock that fork takes. */
static void read_cursor_colors(uint32_t colors[CURSOR_COLORS])
{
    lock_panes();
    irisgl_lock_screen();
    memcpy(colors, irisgl_shown_colors()->maps[LAYER_CURSOR], CURSOR_COLORS * sizeof *colors);
    irisgl_unlock_screen();
    unlock_panes();
}

static void on_display_lost(void)
{
    irisgl_notice("the connection to the display was lost; going on without windows");
    display_was_lost = true;
    irisgl_input_wake();
}

_Noreturn void irisgl_end_program_for_want_of_input(void)
{
    irisgl_end_program(display_was_lost ? EXIT_FAILURE : EXIT_SUCCESS);
}

/* The program may be ending from a signal handler, in the midst of any call. */
static void abandon_locks(void)
{
    irisgl_queue_abandon_lanes();
    irisgl_abandon_withdrawal();
    irisgl_lock_abandon(&irisgl_pane_lock);
    irisgl_lock_abandon(&irisgl_input_lock);
}

/* Leaves alone what a program that is still drawing, or has exit handlers yet to run, may use. */
static void close_outputs(void)
{
    abandon_locks();
    if (!has_begun || is_forked_child)
        return;
    irisgl_capture_last_picture();
    irisgl_capture_end();
    irisgl_recording_end();
    irisgl_display_stop();
}

static void before_fork(void)
{
    lock_input();
    lock_panes();
}

static void after_fork_in_parent(void)
{
    unlock_panes();
    unlock_input();
}

static void after_fork_in_child(void)
{
    after_fork_in_parent();
    if (!has_begun)
        return;
    is_forked_child = true;
    irisgl_display_forget();
    irisgl_ending_forget();
    irisgl_capture_end();
    irisgl_input_forget();
}

static void install_handlers(void)
{
    atexit(close_outputs);
    pthread_atfork(before_fork, after_fork_in_parent, after_fork_in_child);
}

static void start_display(void)
{
    static const struct display_client client = {irisgl_input_receive, on_tick, read_cursor_colors,
                                                 on_display_lost};
    int scale = irisgl_setting_int("IRISGL_SCALE", 1, LARGEST_SCALE, 1);

    if (!irisgl_setting_int("IRISGL_HEADLESS", 0, 1, 0) && !irisgl_display_start(&client, scale))
        irisgl_notice("there is no display, so no window is shown (IRISGL_CAPTURE saves one)");
}

void irisgl_session_begin(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;

    if (has_begun)
        return;
    has_begun = true;
    is_forked_child = false;
    irisgl_screen_size();
    irisgl_frames_begin();
    irisgl_capture_begin();
    irisgl_input_begin();
    start_display();
    /* Exit handlers run in reverse, and ours must come before those of SDL's drivers. */
    pthread_once(&once, install_handlers);

    double seconds = irisgl_setting_float("IRISGL_SECONDS", 0, LONGEST_RUN, 0);
    if (seconds > 0)
        irisgl_end_program_after(seconds);
}

void irisgl_checkpoint(void)
{
    irisgl_end_program_if_asked();
    irisgl_windows_adopt_sizes();
}

void irisgl_screen_reset(void)
{
    irisgl_color_cycles_stop();
    irisgl_cursor_reset(irisgl_current_window());
    irisgl_devices_reset();
}

void irisgl_api_gexit(void)
{
    abandon_locks();
    irisgl_ending_cancel();
    if (irisgl_display_is_x11())
        irisgl_x11_close_connection();
    close_outputs();
    irisgl_contexts_discard_drawing();
    irisgl_windows_close_all();
    irisgl_constraints_take();
    irisgl_color_cycles_stop();
    irisgl_cursors_free();
    irisgl_menus_free();
    irisgl_input_end();
    irisgl_forget_objects();
    irisgl_forget_fonts();
    irisgl_forget_bases();
    irisgl_forget_textures();
    irisgl_forget_styles();
    irisgl_forget_light_definitions();
    irisgl_palette_reset();
    irisgl_screen_pane()->size = (struct size){0};
    has_begun = false;
}
