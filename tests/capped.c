/* Caps on memory and time. */
#include "capped.h"

#include <sys/mman.h>
#include <sys/resource.h>

enum { SIDE = 32, SECONDS = 20, SPARE_BYTES = 512 << 20 };

static void *zeros;

void open_under_caps(void)
{
    open_with_spare_memory(SPARE_BYTES);
}

void *endless_zeros(void)
{
    return zeros;
}

void open_with_spare_memory(uint64_t spare_bytes)
{
    const uint64_t zero_count = SIZE_MAX > UINT32_MAX ? 1ULL << 36 : 1U << 30;

    zeros = mmap(NULL, zero_count, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    ck_assert(zeros != MAP_FAILED);
    setenv("IRISGL_THREADS", "1", 1);
    open_index_window(SIDE, SIDE);

    /* On top of what is mapped now, which under AddressSanitizer is terabytes. */
    rlim_t bytes = strtoull(read_file("/proc/self/statm"), NULL, 10) * getpagesize() + spare_bytes;
    ck_assert_int_eq(setrlimit(RLIMIT_AS, &(struct rlimit){bytes, bytes}), 0);
    ck_assert_int_eq(setrlimit(RLIMIT_CPU, &(struct rlimit){SECONDS, SECONDS}), 0);
}
