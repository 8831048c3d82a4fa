/* Short names for the GCC and Clang attributes that the library uses. */
#pragma once

#include <stddef.h>

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define NEVER_INLINE __attribute__((noinline))
#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define EXPORT __attribute__((visibility("default")))

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

enum { CACHE_LINE = 64 }; /* bytes */

static ALWAYS_INLINE void prefetch_bytes(const void *first, size_t size)
{
    for (size_t at = 0; at < size; at += CACHE_LINE)
        __builtin_prefetch((const char *)first + at);
}

/* Takes a cache line from whichever processor has it. The builtin would only share it. */
static inline void prefetch_to_write(const void *near, int bytes_on)
{
#ifdef __x86_64__
    __asm__("prefetchw (%0, %1)" : : "r"(near), "r"((long)bytes_on));
#else
    __builtin_prefetch((const char *)near + bytes_on, 1);
#endif
}
