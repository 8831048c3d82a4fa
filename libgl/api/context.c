/* The life of a window's drawing state, and what the display sees of it. */
#include "api/context.h"
#include "api/curve/curve_state.h"
#include "api/dispatch.h"
#include "api/draw.h"
#include "api/offer.h"
#include "api/reset.h"
#include "framebuffer/scan_out.h"
#include "raster/queue.h"

#include <stdlib.h>

/* How long scan-out draws queued commands itself before it shows what there is. */
#define CATCH_UP_SECONDS 0.008

static struct context *contexts;
static enum cpu cpu;

struct context *irisgl_first_context(void)
{
    return contexts;
}

static void release(struct context *gl)
{
    if (gl) {
        irisgl_pixel_state_reset(&gl->pixels);
        irisgl_scratch_release(&gl->scratch);
        irisgl_forget_curves(gl);
        irisgl_pipeline_release(&gl->pipeline);
        irisgl_framebuffer_release(&gl->framebuffer);
        free(gl);
    }
    if (!contexts)
        irisgl_queue_stop();
}

struct context *irisgl_context_create(int width, int height)
{
    if (!contexts) {
        cpu = irisgl_choose_cpu();
        if (!irisgl_queue_start(cpu))
            return NULL;
    }

    struct context *gl = aligned_alloc(_Alignof(struct context), sizeof *gl);
    if (gl)
        memset(gl, 0, sizeof *gl);
    else
        irisgl_fail(IRISGL_OUT_OF_MEMORY, "out of memory");
    if (!gl || !irisgl_pipeline_init(&gl->pipeline, cpu) ||
        !irisgl_framebuffer_init(&gl->framebuffer, width, height)) {
        release(gl);
        return NULL;
    }

    gl->open = gl->path = PRIMITIVE_NONE;
    gl->requested = (struct format){.overlay_bits = 2, .depth_bits = DEPTH_BITS};
    gl->framebuffer.format = gl->requested;
    gl->old_polygons = true;
    irisgl_reset(gl);
    irisgl_context_invalidate(gl);
    gl->next = contexts;
    contexts = gl;
    return gl;
}

void irisgl_context_destroy(struct context *gl)
{
    struct context **link = &contexts;

    if (irisgl_dispatch.current == gl)
        irisgl_dispatch_to(NULL);
    irisgl_flush(gl);
    irisgl_queue_drain();
    while (*link != gl)
        link = &(*link)->next;
    *link = gl->next;
    release(gl);
}

bool irisgl_context_resize(struct context *gl, int width, int height)
{
    irisgl_context_finish(gl);
    irisgl_change(gl, STALE_STATE);
    bool resized = irisgl_framebuffer_resize(&gl->framebuffer, width, height);
    irisgl_context_invalidate(gl);
    return resized;
}

void irisgl_context_select(struct context *gl)
{
    if (irisgl_dispatch.current)
        irisgl_flush(irisgl_dispatch.current);
    irisgl_dispatch_to(gl);
}

void irisgl_context_finish(struct context *gl)
{
    irisgl_close_abandoned(gl);
    irisgl_flush(gl);
    irisgl_queue_drain();
}

void irisgl_contexts_discard_drawing(void)
{
    if (irisgl_offerer)
        irisgl_withdraw_offer();
    for (struct context *gl = contexts; gl; gl = gl->next) {
        gl->pipeline.batch.count = gl->pipeline.batch.marks[0] = 0;
        gl->is_abandoned = false;
    }
    irisgl_queue_discard();
}

void irisgl_context_swap(struct context *gl)
{
    irisgl_context_finish(gl);
    if (!gl->framebuffer.format.double_buffered)
        return;
    irisgl_change(gl, STALE_STATE);
    irisgl_framebuffer_swap(&gl->framebuffer);
    atomic_store(&gl->was_swapped, true);
}

void irisgl_context_invalidate(struct context *gl)
{
    atomic_store(&gl->layers_changed, true);
}

static struct framebuffer shown_planes(const struct context *gl)
{
    struct framebuffer shown = gl->framebuffer;

    if (gl->readdisplay_hints & RD_IGNORE_UNDERLAY)
        shown.planes[PLANE_UNDERLAY] = NULL;
    if (gl->readdisplay_hints & RD_IGNORE_OVERLAY)
        shown.planes[PLANE_OVERLAY] = NULL;
    if (gl->readdisplay_hints & RD_IGNORE_PUP)
        shown.planes[PLANE_POPUP] = NULL;
    return shown;
}

bool irisgl_context_scan_out(struct context *gl, uint32_t *picture, struct rect *changed)
{
    const bool layers_changed = atomic_exchange(&gl->layers_changed, false);
    const bool was_drawn = atomic_exchange(&gl->has_unseen_drawing, false) || layers_changed;

    irisgl_take_offer(gl);
    if (was_drawn && !irisgl_queue_catch_up(CATCH_UP_SECONDS))
        atomic_store(layers_changed ? &gl->layers_changed : &gl->has_unseen_drawing, true);

    *changed = (struct rect){0};
    irisgl_lock_screen();
    const struct shown_colors *colors = irisgl_shown_colors();
    if (atomic_exchange(&gl->was_swapped, false) || was_drawn ||
        gl->framebuffer.shown_palette_version != colors->version) {
        gl->framebuffer.shown_palette_version = colors->version;
        const struct framebuffer shown = shown_planes(gl);
        irisgl_queue_pause();
        *changed = CHOOSE_KERNEL(scan_out, cpu)(&shown, colors, layers_changed, picture);
        irisgl_queue_resume();
    }
    irisgl_unlock_screen();
    return !rect_is_empty(*changed);
}
