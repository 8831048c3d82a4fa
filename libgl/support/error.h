/* The error rule: a bad call sets a code, prints one line, and the program goes on. */
#pragma once

#include "support/compiler.h"
#include <gl/irisgl.h>
#include <stdbool.h>
#include <stddef.h>

/* The public call that is running, for messages. Only the program's thread uses it. */
extern const char *irisgl_current_call __attribute__((visibility("hidden")));

/* Sets the code. Prints the cause, unless this call has already failed with this format. */
void irisgl_fail(int code, const char *format, ...) PRINTF_LIKE(2) __attribute__((cold));

/* For a caller that prints its own message. */
void irisgl_set_error(int code);

/* The same, for a cause that is chosen at run time, and for the companion libraries. */
EXPORT void irisgl_report(const char *call, int code, const char *cause);

/* For a companion library's pointer arguments. */
static inline bool is_present(const char *call, const void *argument)
{
    if (!argument)
        irisgl_report(call, IRISGL_INVALID_VALUE, "an argument is a null pointer");
    return argument;
}

/* For a companion library, so that what fails within libgl is reported under its call. */
EXPORT void irisgl_name_call(const char *call);

/* Returns the last code and clears it. */
int irisgl_take_error(void);

/* Prints one line that is not about a call. Any thread may use it. */
void irisgl_notice(const char *format, ...) PRINTF_LIKE(1);

/* calloc that reports IRISGL_OUT_OF_MEMORY. */
void *irisgl_allocate(size_t count, size_t size);
