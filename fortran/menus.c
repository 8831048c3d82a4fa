/* ADDTOP, whose last argument is a submenu or an EXTERNAL function, as its string decides. */
#include "binding.h"

#include <stdlib.h>

void irisgl_fortran_addtopup(Int32 id, const char *text, const void *address);

BINDING void addtop_(const Int32 *menu, const char *text, const Int32 *length, const void *argument,
                     size_t room)
{
    char *copy = irisgl_fortran_string("addtopup", text, *length, room);

    if (copy)
        irisgl_fortran_addtopup(*menu, copy, argument);
    free(copy);
}
