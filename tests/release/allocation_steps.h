/* Runs a small program once for each of its allocations, and makes that one fail. */
#pragma once

#include "release/failing_allocator.h"
#include "screen/programs.h"

enum { SIDE = 16 };

/* Only the allocations of steps count. The step that meets the failure must report it. */
#define STEP(call) (begin_watching_allocations(), (call), check_step(#call))
void check_step(const char *call);

/* The same, for a call that does not report through irisgl_error. */
#define STEP_THAT_FAILS_IF(has_failed)                                                             \
    (begin_watching_allocations(), check_outcome(has_failed, #has_failed))
void check_outcome(bool has_failed, const char *call);

bool an_allocation_has_failed(void);

/* Each run has a process of its own, so that nothing is kept from the last, and begins with a
 * window open. Afterwards another window must work. */
void fail_each_allocation_of(void (*program)(void));
