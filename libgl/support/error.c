/* Error codes and the messages that go with them. */
#include "support/error.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* More than there are pairs of a call and a cause in the library. */
enum { REPORTED_CAPACITY = 8192, LONGEST_MESSAGE = 512 };

const char *irisgl_current_call = "irisgl";

static int last_error = IRISGL_NO_ERROR;

static uint32_t hash_text(uint32_t hash, const char *text)
{
    for (; *text; text++)
        hash = (hash ^ (unsigned char)*text) * 16777619U;
    return hash;
}

static bool is_first_report(const char *call, const char *format)
{
    static uint32_t reported[REPORTED_CAPACITY];
    uint32_t key = hash_text(hash_text(2166136261U, call), format) | 1U << 31;

    for (uint32_t probe = 0; probe < REPORTED_CAPACITY; probe++) {
        uint32_t *slot = &reported[(key + probe) % REPORTED_CAPACITY];
        if (*slot == key)
            return false;
        if (*slot == 0) {
            *slot = key;
            return true;
        }
    }
    return false;
}

static void print_line(const char *call, const char *format, va_list arguments)
{
    char message[LONGEST_MESSAGE];

    vsnprintf(message, sizeof message, format, arguments);
    /* It may quote the program's own text, and must stay one line. */
    for (char *at = message; *at; at++)
        if ((unsigned char)*at < ' ')
            *at = '?';
    fprintf(stderr, "irisgl: %s%s%s\n", call, *call ? ": " : "", message);
}

void irisgl_fail(int code, const char *format, ...)
{
    last_error = code;
    if (!is_first_report(irisgl_current_call, format))
        return;

    va_list arguments;
    va_start(arguments, format);
    print_line(irisgl_current_call, format, arguments);
    va_end(arguments);
}

void irisgl_set_error(int code)
{
    last_error = code;
}

void irisgl_report(const char *call, int code, const char *cause)
{
    last_error = code;
    if (is_first_report(call, cause))
        irisgl_notice("%s: %s", call, cause);
}

void irisgl_name_call(const char *call)
{
    irisgl_current_call = call;
}

int irisgl_take_error(void)
{
    int code = last_error;

    last_error = IRISGL_NO_ERROR;
    return code;
}

void irisgl_notice(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    print_line("", format, arguments);
    va_end(arguments);
}

void *irisgl_allocate(size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size);

    if (!memory)
        irisgl_fail(IRISGL_OUT_OF_MEMORY, "out of memory");
    return memory;
}
