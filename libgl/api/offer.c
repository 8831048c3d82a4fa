/* Lets scan-out draw the whole primitives that wait in the batch. */
#include "api/offer.h"
#include "raster/queue.h"
#include "support/lock.h"

/* An offer is a count of vertices, and in its low bits the mark that follows them. */
enum { MARK_BITS = 8 };

struct context *irisgl_offerer;

static struct recursive_lock taking;

void irisgl_offer(struct context *gl)
{
    const struct batch *batch = &gl->pipeline.batch;

    irisgl_offerer = gl;
    atomic_store_explicit(&gl->offer, batch->count << MARK_BITS | batch->marks[batch->count],
                          memory_order_release);
    note_unseen_drawing(gl);
}

struct context *irisgl_withdraw_offer(void)
{
    struct context *gl = irisgl_offerer;

    irisgl_lock(&taking);
    atomic_store_explicit(&gl->offer, 0, memory_order_relaxed);
    irisgl_offerer = NULL;
    irisgl_unlock(&taking);
    return gl;
}

void irisgl_take_offer(struct context *gl)
{
    /* Otherwise the program's thread is withdrawing it, and will flush. */
    if (!irisgl_try_lock(&taking))
        return;

    const int offer = atomic_exchange(&gl->offer, 0);
    if (offer) {
        irisgl_pipeline_flush_part(&gl->pipeline, offer >> MARK_BITS, (uint8_t)offer);
        irisgl_queue_publish();
    }
    irisgl_unlock(&taking);
}

void irisgl_abandon_withdrawal(void)
{
    irisgl_lock_abandon(&taking);
}
