/* Routes public calls to the current window, and prints the trace. */
#include "api/dispatch.h"
#include "api/inline_calls.h"
#include "support/settings.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

struct dispatch irisgl_dispatch;

static int tracing = -1;

bool irisgl_tracing(void)
{
    if (tracing < 0)
        tracing = irisgl_setting_int("IRISGL_TRACE", 0, 1, 0);
    return tracing;
}

void irisgl_dispatch_to(struct context *gl)
{
    irisgl_dispatch.current = gl;
    irisgl_dispatch.direct = irisgl_tracing() || irisgl_dispatch.recording ? NULL : gl;
    stop_inline_calls();
}

void irisgl_set_recording(bool recording)
{
    irisgl_dispatch.recording = recording;
    irisgl_dispatch_to(irisgl_dispatch.current);
}

struct context *irisgl_require_context(void)
{
    if (!irisgl_dispatch.current)
        irisgl_fail(IRISGL_INVALID_OPERATION, "no window is open: call winopen first");
    return irisgl_dispatch.current;
}

static void print_array(char code, struct words array, long count)
{
    if (!array.data) {
        fputs("NULL", stderr);
        return;
    }
    for (long i = 0; i < count; i++) {
        double value = code == 'F'   ? ((const float *)array.data)[i]
                       : code == 'D' ? ((const double *)array.data)[i]
                                     : words_get(array, (size_t)i);
        fprintf(stderr, "%s%.*g", i ? ", " : "{", code == 'W' ? 10 : 6, value);
    }
    fputc('}', stderr);
}

void irisgl_trace(const char *codes, ...)
{
    va_list arguments;

    va_start(arguments, codes);
    flockfile(stderr);
    fprintf(stderr, "%s(", irisgl_current_call);
    while (*codes) {
        char code = *codes, *next;
        long count = strtol(codes + 1, &next, 10);

        if (code == 'f') {
            fprintf(stderr, "%g", va_arg(arguments, double));
        } else if (code == 'i' || code == 'x') {
            fprintf(stderr, code == 'i' ? "%ld" : "0x%lx", va_arg(arguments, long));
        } else if (code == 'c') {
            fprintf(stderr, "'%c'", (char)va_arg(arguments, long));
        } else if (code == 's') {
            const char *text = va_arg(arguments, const char *);
            fprintf(stderr, text ? "\"%s\"" : "%s", text ? text : "NULL");
        } else if (code == 'p') {
            fputs(va_arg(arguments, const void *) ? "[...]" : "NULL", stderr);
        } else if (code == 'W') {
            print_array(code, va_arg(arguments, struct words), count);
        } else {
            print_array(code, half_array(va_arg(arguments, const void *), 0), count);
        }
        codes = next;
        fputs(*codes ? ", " : "", stderr);
    }
    fputs(")\n", stderr);
    funlockfile(stderr);
    va_end(arguments);
}
