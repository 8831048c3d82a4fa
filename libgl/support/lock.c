/* Holding signals back, and the recursive lock. */
#include "support/lock.h"

#include <signal.h>
#include <time.h>

static _Thread_local struct {
    volatile int depth;
    sigset_t earlier;
} holding;

void irisgl_hold_signals(void)
{
    sigset_t all;

    if (holding.depth == 0) {
        sigfillset(&all);
        pthread_sigmask(SIG_SETMASK, &all, &holding.earlier);
    }
    holding.depth++;
}

void irisgl_release_signals(void)
{
    if (--holding.depth == 0)
        pthread_sigmask(SIG_SETMASK, &holding.earlier, NULL);
}

/* Its address tells the threads apart. */
static _Thread_local char this_thread;

bool irisgl_try_lock(struct recursive_lock *lock)
{
    void *nobody = NULL;

    return atomic_compare_exchange_strong(&lock->owner, &nobody, &this_thread);
}

void irisgl_lock(struct recursive_lock *lock)
{
    const struct timespec pause = {.tv_nsec = 50000};

    while (!irisgl_try_lock(lock)) {
        if (lock->owner == &this_thread) {
            lock->extra_depth++;
            return;
        }
        nanosleep(&pause, NULL);
    }
}

void irisgl_unlock(struct recursive_lock *lock)
{
    if (lock->owner != &this_thread)
        return;
    if (lock->extra_depth > 0)
        lock->extra_depth--;
    else
        atomic_store_explicit(&lock->owner, NULL, memory_order_release);
}

void irisgl_lock_abandon(struct recursive_lock *lock)
{
    while (lock->owner == &this_thread)
        irisgl_unlock(lock);
}
