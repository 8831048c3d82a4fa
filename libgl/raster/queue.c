/* The ring of commands, and the lanes that read it. */
#include "raster/queue.h"
#include "framebuffer/palette.h"
#include "raster/lane.h"
#include "support/clock.h"
#include "support/error.h"
#include "support/float_guard.h"
#include "support/lock.h"
#include "support/workers.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

enum {
    RING_SIZE = 4 << 20,
    RUN_SIZE = 16 << 10,   /* the most that a command grows by */
    TURN_SIZE = 48 << 10,  /* how far a thread takes a lane before it chooses again */
    WAKING_EFFORT = 30000, /* pixels that take about as long as waking a thread */
    LOOK_AHEAD = 4096,     /* bytes: about a batch */
};

/* Positions count bytes from the start, and never wrap. */
struct reader {
    _Alignas(CACHE_LINE) _Atomic uint64_t position;
    struct recursive_lock lock;
    struct lane *lane;
    /* The command being drawn, where a turn resumes if a signal handler ended the last one. */
    _Alignas(CACHE_LINE) volatile uint64_t progress;
};

struct queue_writer irisgl_queue_writer;

static struct {
    uint64_t position; /* where the open command begins */
    uint64_t free_until, fetched;
    struct raster_state state;
} written;

static struct {
    char *ring;
    execute_function *execute;
    int lane_count;
    atomic_bool is_paused;
    _Alignas(CACHE_LINE) _Atomic uint64_t published;
    /* Workers leave what comes after this: a little is drawn sooner by whoever needs it. */
    _Alignas(CACHE_LINE) _Atomic uint64_t offered;
    struct reader readers[MAX_THREADS];
} queue;

static uint64_t footprint(size_t size)
{
    return sizeof(struct command) + (size + 7) / 8 * 8;
}

/* The ring's bytes were last used on another processor, so they are fetched a command ahead. */
static ALWAYS_INLINE void look_ahead(uint64_t *fetched, uint64_t from, uint64_t limit,
                                     bool to_write)
{
    uint64_t at = *fetched > from ? *fetched : from;

    for (; at < from + LOOK_AHEAD && at < limit; at += CACHE_LINE)
        if (to_write)
            prefetch_to_write(queue.ring, (int)(at % RING_SIZE));
        else
            __builtin_prefetch(queue.ring + at % RING_SIZE);
    *fetched = at;
}

static void take_turn(struct reader *reader, uint64_t published)
{
    const float_environment environment = hold_float_exceptions();
    uint64_t position = reader->progress;
    uint64_t end = position + TURN_SIZE < published ? position + TURN_SIZE : published;

    for (uint64_t fetched = 0; position < end;) {
        const struct command *command = (const void *)(queue.ring + position % RING_SIZE);
        position += footprint(command->size);
        look_ahead(&fetched, position, published, false);
        queue.execute(reader->lane, command);
        reader->progress = position;
    }
    restore_float_environment(environment);
    atomic_store_explicit(&reader->position, position, memory_order_release);
}

/* Takes a turn on the free lane that is furthest behind. False if none has work. */
static bool help(void)
{
    uint64_t published = atomic_load_explicit(&queue.published, memory_order_acquire);
    uint64_t lowest = published;
    struct reader *chosen = NULL;

    for (struct reader *reader = queue.readers; reader < queue.readers + queue.lane_count;
         reader++) {
        uint64_t position = atomic_load(&reader->position);
        if (position < lowest && !atomic_load(&reader->lock.owner)) {
            lowest = position;
            chosen = reader;
        }
    }
    if (!chosen || atomic_load(&queue.is_paused) || !irisgl_try_lock(&chosen->lock))
        return false;
    take_turn(chosen, published);
    irisgl_unlock(&chosen->lock);
    return true;
}

static uint64_t slowest_position(void)
{
    uint64_t slowest = UINT64_MAX;

    for (int i = 0; i < queue.lane_count; i++) {
        uint64_t position = atomic_load(&queue.readers[i].position);
        slowest = position < slowest ? position : slowest;
    }
    return slowest;
}

/* `finished` is a position that every lane is known to have passed. */
static bool help_with_offered(uint64_t *finished)
{
    const uint64_t offered = atomic_load(&queue.offered);

    if (*finished < offered)
        *finished = slowest_position();
    return *finished < offered && help();
}

static void offer_to_workers(uint64_t position)
{
    atomic_store_explicit(&queue.offered, position, memory_order_release);
    irisgl_workers_wake();
}

static void help_until(uint64_t position)
{
    for (int round = 0; slowest_position() < position;) {
        if (!help()) {
            irisgl_wait_round(round++);
            continue;
        }
        round = 0;
        if (slowest_position() + TURN_SIZE < position)
            offer_to_workers(written.position);
    }
}

static void close_command(void)
{
    struct queue_writer *writer = &irisgl_queue_writer;

    if (!writer->open)
        return;
    writer->open->size = (uint32_t)(writer->at - (char *)(writer->open + 1));
    written.position += footprint(writer->open->size);
    writer->open = NULL;
    writer->run_kind = COMMAND_SKIP;
}

void irisgl_queue_publish(void)
{
    close_command();
    atomic_store_explicit(&queue.published, written.position, memory_order_release);
    if (irisgl_queue_writer.effort >= WAKING_EFFORT) {
        irisgl_queue_writer.effort = 0;
        offer_to_workers(written.position);
    }
}

void irisgl_queue_publish_if_worthwhile(void)
{
    if (irisgl_queue_writer.effort >= WAKING_EFFORT)
        irisgl_queue_publish();
}

static void *open_command(enum command_kind kind, size_t size, uint64_t room)
{
    struct queue_writer *writer = &irisgl_queue_writer;

    if (written.position + room > written.free_until) {
        irisgl_queue_publish();
        if (written.position + room > RING_SIZE)
            help_until(written.position + room - RING_SIZE);
        written.free_until = slowest_position() + RING_SIZE;
    }
    writer->open = (void *)(queue.ring + written.position % RING_SIZE);
    writer->open->kind = kind;
    look_ahead(&written.fetched, written.position + size, written.free_until, true);
    writer->at = (char *)(writer->open + 1) + size;
    return writer->open + 1;
}

/* A command never wraps around the end of the ring. */
static void *reserve(enum command_kind kind, size_t size, size_t growth)
{
    close_command();
    uint64_t room = footprint(size + growth), left = RING_SIZE - written.position % RING_SIZE;
    if (room > left) {
        open_command(COMMAND_SKIP, left - sizeof(struct command), left);
        close_command();
    }
    return open_command(kind, size, room);
}

void *irisgl_queue_command(enum command_kind kind, size_t size)
{
    return reserve(kind, size, 0);
}

void *irisgl_queue_new_run(enum command_kind kind, size_t size)
{
    char *first = reserve(kind, size, RUN_SIZE);

    irisgl_queue_writer.run_kind = kind;
    irisgl_queue_writer.run_limit = first + RUN_SIZE;
    return first;
}

void irisgl_queue_state(const struct raster_state *state)
{
    /* Unequal padding would only queue the same state again. */
    /* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison) */
    if (memcmp(state, &written.state, sizeof *state) == 0)
        return;
    memcpy(&written.state, state, sizeof *state);
    memcpy(irisgl_queue_command(COMMAND_STATE, sizeof *state), state, sizeof *state);
}

void irisgl_queue_drain(void)
{
    irisgl_queue_publish();
    help_until(written.position);
    irisgl_queue_writer.effort = 0;
}

bool irisgl_queue_catch_up(double seconds)
{
    uint64_t published = atomic_load(&queue.published);
    double deadline = clock_seconds() + seconds;

    while (slowest_position() < published) {
        if (clock_seconds() > deadline)
            return false;
        if (!help())
            sched_yield();
    }
    return true;
}

void irisgl_queue_pause(void)
{
    atomic_store(&queue.is_paused, true);
    for (int i = 0; i < queue.lane_count; i++)
        for (int round = 0; !irisgl_try_lock(&queue.readers[i].lock); round++)
            irisgl_wait_round(round);
}

void irisgl_queue_resume(void)
{
    for (int i = 0; i < queue.lane_count; i++)
        irisgl_unlock(&queue.readers[i].lock);
    atomic_store(&queue.is_paused, false);
}

void irisgl_queue_abandon_lanes(void)
{
    for (int i = 0; i < MAX_THREADS; i++)
        irisgl_lock_abandon(&queue.readers[i].lock);
}

void irisgl_queue_discard(void)
{
    irisgl_queue_writer = (struct queue_writer){0};
    written.position = atomic_load(&queue.published);
}

static void before_fork(void)
{
    irisgl_lock_screen();
    irisgl_queue_pause();
}

static void after_fork(void)
{
    irisgl_queue_resume();
    irisgl_unlock_screen();
}

static void after_fork_in_child(void)
{
    irisgl_workers_forget();
    after_fork();
}

/* Registered first, so that it runs last: the screen lock is the innermost. */
__attribute__((constructor)) static void prepare_for_forks(void)
{
    pthread_atfork(before_fork, after_fork, after_fork_in_child);
}

bool irisgl_queue_start(enum cpu cpu)
{
    const int threads = irisgl_thread_count();
    int lanes = 1;

    while (lanes < threads)
        lanes *= 2;
    queue.execute = CHOOSE_KERNEL(execute, cpu);
    queue.ring = irisgl_allocate(RING_SIZE, 1);
    for (int i = 0; queue.ring && i < lanes; i++) {
        struct lane *lane = irisgl_allocate(1, sizeof *lane);
        if (!lane)
            break;
        lane->bands = (struct bands){i, lanes, BAND_BITS};
        queue.readers[queue.lane_count++].lane = lane;
    }
    if (queue.lane_count < lanes) {
        irisgl_queue_stop();
        return false;
    }
    irisgl_workers_start(threads - 1, help_with_offered);
    return true;
}

void irisgl_queue_stop(void)
{
    irisgl_workers_stop();
    for (int i = 0; i < queue.lane_count; i++)
        free(queue.readers[i].lane);
    free(queue.ring);
    memset(&queue, 0, sizeof queue);
    memset(&written, 0, sizeof written);
    irisgl_queue_writer = (struct queue_writer){0};
}
