/* FORTRAN's strings have a length and no terminator. */
#include "binding.h"
#include "support/error.h"

#include <stdlib.h>

static size_t usable_length(Int32 length, size_t room)
{
    size_t wanted = length > 0 ? (size_t)length : 0;

    return wanted < room ? wanted : room;
}

void *irisgl_fortran_allocate(const char *call, size_t size)
{
    void *memory = calloc(size, 1);

    if (!memory)
        irisgl_report(call, IRISGL_OUT_OF_MEMORY, "out of memory");
    return memory;
}

char *irisgl_fortran_string(const char *call, const char *text, Int32 length, size_t room)
{
    size_t usable = strnlen(text, usable_length(length, room));
    char *copy = irisgl_fortran_allocate(call, usable + 1);

    return copy ? memcpy(copy, text, usable) : NULL;
}

void irisgl_fortran_assign(char *text, Int32 length, size_t room, const char *value)
{
    size_t usable = usable_length(length, room);

    memset(text, ' ', usable);
    memcpy(text, value, strnlen(value, usable));
}

Int32 irisgl_fortran_trimmed_length(const char *text, size_t room)
{
    while (room > 0 && text[room - 1] == ' ')
        room--;
    return (Int32)room;
}
