/* Makes one of the library's allocations fail. The linker's --wrap sends them all here. */
#pragma once

#include <stdbool.h>

/* The watched allocation after `successes` more will fail, once. */
void fail_allocation_after(long successes);

/* Check allocates too, so only those between these two count. True if one of them failed. */
void begin_watching_allocations(void);
bool end_watching_allocations(void);
void spare_this_thread(void);

/* Counts one allocation, and sets errno if it is the one. */
bool allocation_fails_now(void);

/* Begins the function that takes the place of `name`, which it can call as real_NAME. */
#define WRAP(result, name, parameters)                                                             \
    result real_##name parameters __asm__("__real_" #name);                                        \
    result wrapped_##name parameters __asm__("__wrap_" #name);                                     \
    result wrapped_##name parameters

/* Makes a function count as an allocation. */
#define FAIL_WITH(failure, result, name, parameters, arguments)                                    \
    WRAP(result, name, parameters)                                                                 \
    {                                                                                              \
        return allocation_fails_now() ? (failure) : real_##name arguments;                         \
    }
