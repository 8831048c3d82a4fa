/* The threads that help with drawing and scan-out. No work depends on them: callers work too. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { MAX_THREADS = 16 };

/* IRISGL_THREADS: how many work, with the caller. */
int irisgl_thread_count(void);

/* Does some work, or returns false. Each worker has its own `memo`, which starts as 0. */
typedef bool find_work_function(uint64_t *memo);

/* A worker that cannot start is done without. */
void irisgl_workers_start(int count, find_work_function *find_work);
void irisgl_workers_stop(void);

/* Workers that find nothing to do soon sleep, and look again only after this. */
void irisgl_workers_wake(void);

/* Returns when parts 0 to count - 1 are done, each by any thread. There is one caller at a time,
 * which holds signals back. */
void irisgl_workers_share(int count, void (*do_part)(void *job, int part), void *job);

/* One round of waiting for another thread. Rounds count from 0. */
void irisgl_wait_round(int round);

/* A child of fork has no workers. */
void irisgl_workers_forget(void);
