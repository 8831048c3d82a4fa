/* Ends the program for IRISGL_SECONDS, a closed window or a script's `quit`. Its own thread does
 * that if it soon calls the library; one that sleeps or reads a terminal is ended by a watchdog. */
#include "api/input/input.h"
#include "api/screen/session.h"
#include "support/clock.h"
#include "support/thread.h"

#include <stdlib.h>
#include <unistd.h>

#define GRACE 0.5 /* seconds */

static atomic_bool is_asked, is_ending;
static _Thread_local bool is_watchdog, has_called_exit;

static struct watchdog {
    pthread_mutex_t mutex;
    pthread_cond_t changed;
    pthread_t thread;
    bool is_running, is_cancelled;
    double due;
} watchdog = {.mutex = PTHREAD_MUTEX_INITIALIZER, .changed = PTHREAD_COND_INITIALIZER};

_Noreturn void irisgl_end_program(int status)
{
    /* An exit handler of the program's has come back here. */
    if (has_called_exit)
        exit(status);
    /* Two threads must not both exit. The later one waits to be ended by the other. */
    if (atomic_exchange(&is_ending, true))
        for (;;)
            pause();
    irisgl_ending_cancel();
    has_called_exit = true;
    exit(status);
}

void irisgl_end_program_if_asked(void)
{
    if (is_asked && !has_called_exit)
        irisgl_end_program(EXIT_SUCCESS);
}

bool irisgl_is_ending_by_force(void)
{
    return is_watchdog;
}

/* Returns false if cancelled meanwhile. */
static bool wait_past_due(double extra)
{
    lock_mutex(&watchdog.mutex);
    while (!watchdog.is_cancelled &&
           irisgl_wait_until(&watchdog.changed, &watchdog.mutex, watchdog.due + extra))
        continue;
    bool is_due = !watchdog.is_cancelled;
    unlock_mutex(&watchdog.mutex);
    return is_due;
}

static void *watch(void *unused)
{
    is_watchdog = true;
    if (!wait_past_due(0))
        return unused;
    is_asked = true;
    irisgl_input_wake();
    if (wait_past_due(GRACE) && !atomic_exchange(&is_ending, true)) {
        has_called_exit = true;
        exit(EXIT_SUCCESS);
    }
    return unused;
}

void irisgl_end_program_after(double seconds)
{
    double due = clock_seconds() + seconds;

    lock_mutex(&watchdog.mutex);
    if (!watchdog.is_running || due < watchdog.due)
        watchdog.due = due;
    if (!watchdog.is_running) {
        watchdog.is_cancelled = false;
        watchdog.is_running = irisgl_thread_start(&watchdog.thread, watch, NULL);
    }
    pthread_cond_signal(&watchdog.changed);
    unlock_mutex(&watchdog.mutex);
}

void irisgl_end_program_soon(void)
{
    is_asked = true;
    irisgl_end_program_after(0);
}

void irisgl_ending_cancel(void)
{
    if (is_watchdog)
        return;
    lock_mutex(&watchdog.mutex);
    bool was_running = watchdog.is_running;
    watchdog.is_cancelled = true;
    pthread_cond_signal(&watchdog.changed);
    unlock_mutex(&watchdog.mutex);

    if (was_running)
        pthread_join(watchdog.thread, NULL);
    watchdog.is_running = false;
    is_asked = false;
}

void irisgl_ending_forget(void)
{
    watchdog =
        (struct watchdog){.mutex = PTHREAD_MUTEX_INITIALIZER, .changed = PTHREAD_COND_INITIALIZER};
    is_asked = false;
}
