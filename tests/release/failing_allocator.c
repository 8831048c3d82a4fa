/* Stands between the library and the C library's allocators. */
#include "failing_allocator.h"

#include <errno.h>
#include <malloc.h>
#include <stdatomic.h>
#include <stdio.h>

static atomic_long successes_left;
static atomic_bool is_watching, has_failed;
static _Thread_local bool is_spared;

void fail_allocation_after(long successes)
{
    successes_left = successes;
}

void begin_watching_allocations(void)
{
    is_watching = true;
}

void spare_this_thread(void)
{
    is_spared = true;
}

bool end_watching_allocations(void)
{
    is_watching = false;
    return atomic_exchange(&has_failed, false);
}

bool allocation_fails_now(void)
{
    if (!is_watching || is_spared || successes_left-- != 0)
        return false;
    has_failed = true;
    errno = ENOMEM;
    return true;
}

FAIL_WITH(NULL, void *, malloc, (size_t size), (size))
FAIL_WITH(NULL, void *, calloc, (size_t count, size_t size), (count, size))
FAIL_WITH(NULL, void *, aligned_alloc, (size_t alignment, size_t size), (alignment, size))
FAIL_WITH(NULL, char *, strdup, (const char *text), (text))
FAIL_WITH(NULL, FILE *, fopen, (const char *path, const char *mode), (path, mode))
FAIL_WITH(ENOMEM, int, posix_memalign, (void **memory, size_t alignment, size_t size),
          (memory, alignment, size))

/* Shrinking needs no memory. */
WRAP(void *, realloc, (void *old, size_t size))
{
    return size > malloc_usable_size(old) && allocation_fails_now() ? NULL
                                                                    : real_realloc(old, size);
}
