/* Blocks SIGPIPE in this thread and then discards it. The program's handler is left alone. */
#include "support/pipe_guard.h"

static sigset_t only_pipe_signal(void)
{
    sigset_t set;

    sigemptyset(&set);
    sigaddset(&set, SIGPIPE);
    return set;
}

static bool is_pending(void)
{
    sigset_t pending;

    return sigpending(&pending) == 0 && sigismember(&pending, SIGPIPE) == 1;
}

struct pipe_guard irisgl_guard_pipes(void)
{
    const sigset_t blocked = only_pipe_signal();
    struct pipe_guard guard;

    pthread_sigmask(SIG_BLOCK, &blocked, &guard.earlier_mask);
    guard.was_pending = is_pending();
    return guard;
}

void irisgl_unguard_pipes(const struct pipe_guard *guard)
{
    const sigset_t discarded = only_pipe_signal();
    int number;

    if (!guard->was_pending && is_pending())
        sigwait(&discarded, &number);
    pthread_sigmask(SIG_SETMASK, &guard->earlier_mask, NULL);
}
