/* Starts, wakes and stops the worker threads, and deals out the parts of a job. */
#include "support/workers.h"
#include "support/compiler.h"
#include "support/lock.h"
#include "support/rect.h"
#include "support/settings.h"
#include "support/thread.h"

#include <sched.h>
#include <unistd.h>

enum {
    DEFAULT_THREAD_LIMIT = 8,
    IDLE_ROUNDS = 200, /* about 100 microseconds, before a worker sleeps */
};

static struct {
    _Alignas(CACHE_LINE) int count;
    pthread_t threads[MAX_THREADS];
    find_work_function *find_work;
    atomic_bool are_stopping, has_sleepers;
} workers;

/* Only a thread that has claimed a part reads `do_part` and `job`. */
static struct {
    _Alignas(CACHE_LINE) atomic_int unclaimed;
    atomic_int unfinished;
    void (*do_part)(void *job, int part);
    void *job;
} parts;

static pthread_mutex_t sleep_mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t work_arrived = PTHREAD_COND_INITIALIZER;

static int processor_count(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return (int)sysconf(_SC_NPROCESSORS_ONLN);
}

int irisgl_thread_count(void)
{
    return irisgl_setting_int("IRISGL_THREADS", 1, MAX_THREADS,
                              clamp_int(processor_count(), 1, DEFAULT_THREAD_LIMIT));
}

static void spin_briefly(void)
{
    for (int i = 0; i < 24; i++) {
#if defined(__x86_64__) || defined(__i386__)
        __builtin_ia32_pause();
#else
        atomic_signal_fence(memory_order_seq_cst);
#endif
    }
}

/* The thread that is waited for may have lost its processor, so spinning turns into yielding. */
void irisgl_wait_round(int round)
{
    if (round < IDLE_ROUNDS)
        spin_briefly();
    else
        sched_yield();
}

/* False if no part is left to claim. */
static bool take_part(void)
{
    for (int left = atomic_load(&parts.unclaimed); left > 0;) {
        if (atomic_compare_exchange_weak(&parts.unclaimed, &left, left - 1)) {
            parts.do_part(parts.job, left - 1);
            atomic_fetch_sub(&parts.unfinished, 1);
            return true;
        }
    }
    return false;
}

void irisgl_workers_share(int count, void (*do_part)(void *job, int part), void *job)
{
    parts.do_part = do_part;
    parts.job = job;
    atomic_store(&parts.unfinished, count);
    atomic_store(&parts.unclaimed, count);
    if (count > 1)
        irisgl_workers_wake();
    for (int round = 0; atomic_load(&parts.unfinished) > 0;)
        if (!take_part())
            irisgl_wait_round(round++);
}

/* A missed wake-up loses nothing: whoever needs the work does it. */
static void *work(void *unused)
{
    uint64_t memo = 0;

    for (int idle = 0; !atomic_load(&workers.are_stopping);) {
        if (take_part() || workers.find_work(&memo)) {
            idle = 0;
        } else if (++idle < IDLE_ROUNDS) {
            spin_briefly();
        } else {
            pthread_mutex_lock(&sleep_mutex);
            atomic_store(&workers.has_sleepers, true);
            if (!atomic_load(&workers.are_stopping))
                pthread_cond_wait(&work_arrived, &sleep_mutex);
            pthread_mutex_unlock(&sleep_mutex);
            idle = 0;
        }
    }
    return unused;
}

void irisgl_workers_wake(void)
{
    if (!atomic_load(&workers.has_sleepers))
        return;
    irisgl_hold_signals();
    pthread_mutex_lock(&sleep_mutex);
    atomic_store(&workers.has_sleepers, false);
    pthread_mutex_unlock(&sleep_mutex);
    pthread_cond_broadcast(&work_arrived);
    irisgl_release_signals();
}

void irisgl_workers_start(int count, find_work_function *find_work)
{
    workers.find_work = find_work;
    while (workers.count < count &&
           irisgl_thread_start(&workers.threads[workers.count], work, NULL))
        workers.count++;
}

void irisgl_workers_stop(void)
{
    /* A worker that is going to sleep sees this, or has already said that it sleeps. */
    atomic_store(&workers.are_stopping, true);
    irisgl_workers_wake();
    while (workers.count > 0)
        pthread_join(workers.threads[--workers.count], NULL);
    atomic_store(&workers.are_stopping, false);
}

void irisgl_workers_forget(void)
{
    workers.count = 0;
    atomic_store(&workers.has_sleepers, false);
    pthread_mutex_init(&sleep_mutex, NULL);
    pthread_cond_init(&work_arrived, NULL);
}
