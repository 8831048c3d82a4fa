/* defpup and addtopup, whose text says what arguments follow, from C and from FORTRAN. */
#include "api/dispatch.h"
#include "api/menu/menu.h"
#include "calls/menu.h"
#include "strong_symbols.h"

#include <stdarg.h>

static bool next_listed_menu(void *list, int *id)
{
    *id = va_arg(*(va_list *)list, int); // NOLINT(clang-analyzer-valist.Uninitialized)
    return true;
}

static bool next_listed_callback(void *list, struct menu_callback *callback)
{
    // NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized)
    *callback = (struct menu_callback){.function = va_arg(*(va_list *)list, void (*)(void))};
    return true;
}

EXPORT void irisgl_call_addtopup(Int32 id, const char *text, ...)
{
    va_list list;

    irisgl_current_call = "addtopup";
    if (irisgl_tracing())
        irisgl_trace("is", (long)id, text);
    va_start(list, text);
    irisgl_menu_add(id, text,
                    &(struct menu_arguments){next_listed_menu, next_listed_callback, &list});
    va_end(list);
}
PUBLIC_NAME(addtopup, irisgl_call_addtopup);

EXPORT long irisgl_call_defpup(const char *text, ...)
{
    va_list list;

    irisgl_current_call = "defpup";
    if (irisgl_tracing())
        irisgl_trace("s", text);
    int id = (int)irisgl_api_newpup();
    va_start(list, text);
    if (id > 0 &&
        !irisgl_menu_add(id, text,
                         &(struct menu_arguments){next_listed_menu, next_listed_callback, &list})) {
        irisgl_api_freepup(id);
        id = -1;
    }
    va_end(list);
    return id;
}
PUBLIC_NAME(defpup, irisgl_call_defpup);

/* FORTRAN passes one address, which is a menu's number or an EXTERNAL function. */
union fortran_argument {
    const Int32 *menu;
    void (*function)(void);
};

static bool next_fortran_menu(void *source, int *id)
{
    union fortran_argument *argument = source;

    if (!argument->menu)
        return false;
    *id = *argument->menu;
    argument->menu = NULL;
    return true;
}

static bool next_fortran_callback(void *source, struct menu_callback *callback)
{
    union fortran_argument *argument = source;

    *callback = (struct menu_callback){argument->function, .by_reference = true};
    argument->function = NULL;
    return callback->function != NULL;
}

/* For libfgl alone. */
EXPORT void irisgl_fortran_addtopup(Int32 id, const char *text, const void *address)
{
    union fortran_argument argument = {.menu = address};

    irisgl_current_call = "addtopup";
    if (irisgl_tracing())
        irisgl_trace("is", (long)id, text);
    irisgl_menu_add(id, text,
                    &(struct menu_arguments){next_fortran_menu, next_fortran_callback, &argument});
}
