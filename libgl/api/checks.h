/* The commonest checks of arguments. Each reports its error and returns false. */
#pragma once

#include "support/error.h"
#include <math.h>
#include <stdbool.h>

static inline bool is_known(bool condition, const char *what, long value)
{
    if (!condition)
        irisgl_fail(IRISGL_INVALID_VALUE, "%ld is not a known %s", value, what);
    return condition;
}

/* False for NaN too. */
static inline bool is_within(double value, double lowest, double highest, const char *what)
{
    bool is_valid = value >= lowest && value <= highest;

    if (!is_valid)
        irisgl_fail(IRISGL_INVALID_VALUE, "the %s is %g, and must be from %g to %g", what, value,
                    lowest, highest);
    return is_valid;
}

static inline bool are_finite(const float *values, int count)
{
    if (!values) {
        irisgl_fail(IRISGL_INVALID_VALUE, "the array of numbers is a null pointer");
        return false;
    }
    for (int i = 0; i < count; i++)
        if (!isfinite(values[i])) {
            irisgl_fail(IRISGL_INVALID_VALUE, "a number is infinite or NaN");
            return false;
        }
    return true;
}
