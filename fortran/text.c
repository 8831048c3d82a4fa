/* The text calls whose strings are not plain: wide characters in, and a name out. */
#include "binding.h"
#include <stdlib.h>

enum { WIDEST_CHARACTER = 4, ENCODING_SIZE = 24 };

/* A terminated copy of `length` characters, to be freed. Null when memory is lacking. */
static void *wide_string(const char *call, Int32 type, const char *text, Int32 length, size_t room)
{
    size_t width = type == STR_B                      ? 1
                   : type == STR_2B || type == STR_16 ? 2
                   : type == STR_3B                   ? 3
                                                      : 4;
    size_t count = length > 0 ? (size_t)length : 0;
    if (count > room / width)
        count = room / width;
    char *copy = irisgl_fortran_allocate(call, count * width + WIDEST_CHARACTER);
    return copy ? memcpy(copy, text, count * width) : NULL;
}

BINDING void lchstr_(const Int32 *type, const char *text, const Int32 *length, size_t room)
{
    void *copy = wide_string("lcharstr", *type, text, *length, room);
    if (copy)
        irisgl_call_lcharstr(*type, copy);
    free(copy);
}

BINDING Int32 lstwid_(const Int32 *type, const char *text, const Int32 *length, size_t room)
{
    void *copy = wide_string("lstrwidth", *type, text, *length, room);
    Int32 width = copy ? (Int32)irisgl_call_lstrwidth(*type, copy) : 0;
    free(copy);
    return width;
}

BINDING void getfontencoding_(char *name, size_t room)
{
    char encoding[ENCODING_SIZE] = "";
    irisgl_call_getfontencoding(encoding);
    memset(name, ' ', room);
    memcpy(name, encoding, strnlen(encoding, room));
}
