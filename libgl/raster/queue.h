/*
 * The one queue of drawing commands, from the program's thread to whichever threads draw.
 *
 * Rows are dealt out in bands to a few lanes. Every lane reads every command and draws its own
 * rows, so order holds without pixel locks. Any thread may run any lane that is free: the workers
 * do, and so does a caller that would otherwise wait.
 */
#pragma once

#include "raster/commands.h"
#include "support/compiler.h"

/* Only the program's thread writes. */
struct queue_writer {
    char *at, *run_limit;
    struct command *open;
    enum command_kind run_kind; /* COMMAND_SKIP unless the open command can take more items */
    float effort;               /* roughly, the pixels queued since the workers last woke */
};

/* The effort of a primitive apart from its pixels. */
#define SETUP_IN_PIXELS 32.0F

extern struct queue_writer irisgl_queue_writer __attribute__((visibility("hidden")));

/* Reads IRISGL_THREADS. False, with the error reported, when memory is lacking. */
bool irisgl_queue_start(enum cpu cpu);
void irisgl_queue_stop(void);

/* Queues the state, unless it is the one in force. */
void irisgl_queue_state(const struct raster_state *state);

/* Room for a new command's contents, to be filled before the next call. */
void *irisgl_queue_command(enum command_kind kind, size_t size);

void *irisgl_queue_new_run(enum command_kind kind, size_t size);

/* Room for one more item in a run. */
static inline void *queue_item(enum command_kind kind, size_t size, float pixels)
{
    struct queue_writer *writer = &irisgl_queue_writer;

    writer->effort += pixels + SETUP_IN_PIXELS;
    if (UNLIKELY(writer->run_kind != kind || writer->at >= writer->run_limit))
        return irisgl_queue_new_run(kind, size);
    prefetch_to_write(writer->at, 1024);
    writer->at += size;
    return writer->at - size;
}

static inline void queue_fill(struct fill fill)
{
    float pixels = (float)(fill.area.x1 - fill.area.x0) * (float)(fill.area.y1 - fill.area.y0);

    if (!rect_is_empty(fill.area))
        *(struct fill *)queue_item(COMMAND_FILLS, sizeof fill, pixels * 0.25F) = fill;
}

/* Lets other threads see what has been queued. */
void irisgl_queue_publish(void);

/* The same once there is enough to wake a worker for. Until then, runs go on growing. */
void irisgl_queue_publish_if_worthwhile(void);

/* Publishes, and returns when all of it is drawn. */
void irisgl_queue_drain(void);

/* For scan-out, on any thread: draws what is published for up to that long. True if all of it. */
bool irisgl_queue_catch_up(double seconds);

/* Between these two no pixel changes. The caller holds the screen lock. */
void irisgl_queue_pause(void);
void irisgl_queue_resume(void);

/* For a signal handler that will not return: frees the lane that its thread was drawing, if any. */
void irisgl_queue_abandon_lanes(void);

/* Forgets what is not published, which may be half written. Nothing more may be queued. */
void irisgl_queue_discard(void);
