/* How FORTRAN's arguments become C's. */
#pragma once

#include "strong_symbols.h"
#include <stddef.h>
#include <string.h>

/* Weak, because programs have their own DRAW and CLEAR. */
#define BINDING __attribute__((weak, visibility("default")))

static inline short fortran_integer2(const void *argument)
{
    short value;

    memcpy(&value, argument, sizeof value);
    return value;
}

/* An INTEGER*4 where C has 16 bits. Reading only those serves an INTEGER*2 as well. */
static inline short fortran_narrow(const void *argument)
{
    const int is_big_endian = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__;

    return fortran_integer2((const short *)argument + is_big_endian);
}

/* Zeroed. Like the next, it reports a lack of memory under the name of the call, and gives null. */
void *irisgl_fortran_allocate(const char *call, size_t size);

/* A C string, to be freed, of at most `room` characters. */
char *irisgl_fortran_string(const char *call, const char *text, Int32 length, size_t room);

Int32 irisgl_fortran_trimmed_length(const char *text, size_t room);

/* Gives FORTRAN a C string, cut or padded with blanks to the smaller of the two lengths. */
void irisgl_fortran_assign(char *text, Int32 length, size_t room, const char *value);
