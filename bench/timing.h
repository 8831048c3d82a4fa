/* Clocks and medians for the benchmarks. */
#pragma once

#include <stdlib.h>
#include <time.h>

static inline double seconds(clockid_t clock)
{
    struct timespec time;

    clock_gettime(clock, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static inline double now(void)
{
    return seconds(CLOCK_MONOTONIC);
}

static inline int compare_values(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Sorts the values. */
static inline double median(double *values, int count)
{
    qsort(values, (size_t)count, sizeof *values, compare_values);
    return values[count / 2];
}

/* Sorts the times, which are in seconds. */
static inline double median_milliseconds(double *times, int count)
{
    return median(times, count) * 1000;
}
