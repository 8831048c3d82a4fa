/*
 * Drawing divides by zero in lanes and vertices that it then drops. Between these two calls that
 * neither traps nor raises a flag for the program to see, and rounding is the same on every thread.
 */
#pragma once

#ifdef __x86_64__
#include <xmmintrin.h>

/* <fenv.h> would also save the x87's state, which is slow, and which the library does not use. */
typedef unsigned float_environment;

static inline float_environment hold_float_exceptions(void)
{
    const float_environment saved = _mm_getcsr();

    if ((saved & ~_MM_EXCEPT_MASK) != _MM_MASK_MASK)
        _mm_setcsr(_MM_MASK_MASK);
    return saved;
}

static inline void restore_float_environment(float_environment saved)
{
    if (_mm_getcsr() != saved)
        _mm_setcsr(saved);
}
#else
#include <fenv.h>

typedef fenv_t float_environment;

static inline float_environment hold_float_exceptions(void)
{
    float_environment saved;

    fegetenv(&saved);
    fesetenv(FE_DFL_ENV);
    return saved;
}

static inline void restore_float_environment(float_environment saved)
{
    fesetenv(&saved);
}
#endif
