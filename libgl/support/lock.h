/*
 * Locks that signal handlers can survive: old programs call qenter, gexit and exit from them.
 * Either no handler runs while a lock is held, or the handler can tell that its own thread is the
 * owner.
 */
#pragma once

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>

/* Between these two, which nest, signals wait. The outermost pair costs two system calls. */
void irisgl_hold_signals(void);
void irisgl_release_signals(void);

static inline void lock_mutex(pthread_mutex_t *mutex)
{
    irisgl_hold_signals();
    pthread_mutex_lock(mutex);
}

static inline void unlock_mutex(pthread_mutex_t *mutex)
{
    pthread_mutex_unlock(mutex);
    irisgl_release_signals();
}

/*
 * Unlike a recursive mutex, this is taken and owned in one step, so a handler never waits for the
 * thread that it interrupted. It also stays valid across fork. All zeros is unlocked.
 */
struct recursive_lock {
    void *_Atomic owner;
    volatile int extra_depth;
};

void irisgl_lock(struct recursive_lock *lock);
/* False if any thread has it, even this one. */
bool irisgl_try_lock(struct recursive_lock *lock);
void irisgl_unlock(struct recursive_lock *lock);
/* Unlocks wholly, if this thread is the owner: for a handler that will not return. */
void irisgl_lock_abandon(struct recursive_lock *lock);
