/* Starting threads, and timed waits. */
#include "support/thread.h"
#include "support/clock.h"
#include "support/lock.h"

#include <math.h>

bool irisgl_thread_start(pthread_t *thread, void *(*function)(void *), void *argument)
{
    irisgl_hold_signals();
    bool started = pthread_create(thread, NULL, function, argument) == 0;
    irisgl_release_signals();
    return started;
}

static struct timespec as_timespec(double seconds)
{
    double whole, fraction = modf(seconds, &whole);

    return (struct timespec){(time_t)whole, (long)(fraction * 1e9)};
}

bool irisgl_wait_until(pthread_cond_t *condition, pthread_mutex_t *mutex, double time)
{
    double remaining = time - clock_seconds();
    struct timespec now;

    if (remaining <= 0)
        return false;
    clock_gettime(CLOCK_REALTIME, &now);
    struct timespec end = as_timespec((double)now.tv_sec + (double)now.tv_nsec * 1e-9 + remaining);
    pthread_cond_timedwait(condition, mutex, &end);
    return true;
}

void irisgl_sleep_until(double time)
{
    for (double remaining; (remaining = time - clock_seconds()) > 0;) {
        struct timespec length = as_timespec(remaining);
        nanosleep(&length, NULL);
    }
}
