/* Time as the hardware told it, in vertical retraces: swapping, waiting, and the frame limit. */
#include "api/input/input.h"
#include "api/screen/session.h"
#include "api/screen/window.h"
#include "calls/framebuffer.h"
#include "calls/window.h"
#include "display/display.h"
#include "support/clock.h"
#include "support/error.h"
#include "support/settings.h"
#include "support/thread.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

static double began_at;
static atomic_long counted_retraces; /* those that the program's own calls stand for */
static long frame_count, frame_limit;

void irisgl_frames_begin(void)
{
    began_at = clock_seconds();
    counted_retraces = 0;
    frame_count = 0;
    frame_limit = irisgl_setting_int("IRISGL_FRAMES", 0, INT_MAX, 0);
}

static long clock_retraces(void)
{
    return (long)((clock_seconds() - began_at) * RETRACES_PER_SECOND);
}

/* Headless, a wait is skipped but still counts. A replay must not depend on the clock at all. */
long irisgl_retrace_count(void)
{
    if (irisgl_input_is_scripted())
        return counted_retraces;
    return clock_retraces() + (irisgl_display_is_running() ? 0 : counted_retraces);
}

static void end_frame(void)
{
    irisgl_capture_frame(++frame_count);
    if (frame_count == frame_limit)
        irisgl_end_program(EXIT_SUCCESS);
    irisgl_input_frame_ended();
    irisgl_checkpoint();
}

/* A late frame is shown at once: waiting for another retrace would only halve its rate. */
static void wait_for_swap(struct window *window)
{
    double now = clock_seconds();
    double due = window->swapped_at + (double)window->swap_interval / RETRACES_PER_SECOND;

    counted_retraces += window->swap_interval;
    window->swapped_at = fmax(due, now);
    if (irisgl_display_is_running())
        irisgl_sleep_until(due);
}

void irisgl_api_mswapbuffers(struct context *gl, Int32 buffers)
{
    if (buffers & ~(NORMALDRAW | OVERDRAW | UNDERDRAW | PUPDRAW)) {
        irisgl_fail(IRISGL_INVALID_VALUE, "0x%x is not a set of draw modes", (unsigned)buffers);
        return;
    }
    /* Only the normal planes are ever double buffered. */
    if (!(buffers & NORMALDRAW))
        return;
    if (gl->framebuffer.format.double_buffered) {
        irisgl_context_finish(gl);
        wait_for_swap(irisgl_current_window());
        irisgl_context_swap(gl);
        irisgl_display_wake();
    }
    end_frame();
}

void irisgl_set_swap_interval(int retraces)
{
    if (retraces < 0)
        irisgl_fail(IRISGL_INVALID_VALUE, "the interval %d is negative", retraces);
    else
        irisgl_current_window()->swap_interval = retraces;
}

void irisgl_api_gsync(struct context *gl)
{
    irisgl_api_gflush(gl);
    counted_retraces++;
    if (irisgl_display_is_running())
        irisgl_sleep_until(began_at + (double)(clock_retraces() + 1) / RETRACES_PER_SECOND);
    /* It is how a single-buffered program marks its frames. */
    if (gl->framebuffer.format.double_buffered)
        irisgl_checkpoint();
    else
        end_frame();
}

void irisgl_api_gflush(struct context *gl)
{
    irisgl_context_finish(gl);
}

void irisgl_api_finish(struct context *gl)
{
    irisgl_context_finish(gl);
    irisgl_display_sync();
    irisgl_checkpoint();
}
