/* Between these calls, writing to a pipe that nobody reads fails, instead of ending the program. */
#pragma once

#include <signal.h>
#include <stdbool.h>

struct pipe_guard {
    sigset_t earlier_mask;
    bool was_pending; /* then the signal is the program's own, and stays */
};

struct pipe_guard irisgl_guard_pipes(void);
void irisgl_unguard_pipes(const struct pipe_guard *guard);
