/* What the fuzz targets share. Each defines the entry point, which libFuzzer or replay.c calls. */
#pragma once

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition) ((condition) ? (void)0 : broken_promise(__FILE__, __LINE__, #condition))

_Noreturn static inline void broken_promise(const char *file, int line, const char *condition)
{
    fprintf(stderr, "%s:%d: not true: %s\n", file, line, condition);
    abort();
}

/* The input up to its first zero, in a block of just that size, to be freed. */
char *input_as_text(const uint8_t *data, size_t size);

/* The path of a temporary file that holds the input until the next call. */
const char *input_as_file(const uint8_t *data, size_t size);
