/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/menu.h"
#include "api/dispatch.h"
#include "calls/framebuffer.h"
#include "api/menu/menu.h"
#include <string.h>

static NEVER_INLINE long check_dopup(Int32 menu)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)menu);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_menu_choose(menu);
}
EXPORT long irisgl_call_dopup(Int32 menu)
{
    irisgl_current_call = "dopup";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_menu_choose(menu);
    else
        return check_dopup(menu);
}
PUBLIC_NAME(dopup, irisgl_call_dopup);

static NEVER_INLINE void check_endpupmode(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_drawmode(gl, NORMALDRAW);
}
EXPORT void irisgl_call_endpupmode(void)
{
    irisgl_current_call = "endpupmode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_drawmode(gl, NORMALDRAW);
    else
        check_endpupmode();
}
PUBLIC_NAME(endpupmode, irisgl_call_endpupmode);

static NEVER_INLINE void check_freepup(Int32 menu)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)menu);
    irisgl_api_freepup(menu);
}
EXPORT void irisgl_call_freepup(Int32 menu)
{
    irisgl_current_call = "freepup";
    check_freepup(menu);
}
PUBLIC_NAME(freepup, irisgl_call_freepup);

static NEVER_INLINE long check_newpup(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    return irisgl_api_newpup();
}
EXPORT long irisgl_call_newpup(void)
{
    irisgl_current_call = "newpup";
    return check_newpup();
}
PUBLIC_NAME(newpup, irisgl_call_newpup);

static NEVER_INLINE void check_pupmode(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_drawmode(gl, PUPDRAW);
}
EXPORT void irisgl_call_pupmode(void)
{
    irisgl_current_call = "pupmode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_drawmode(gl, PUPDRAW);
    else
        check_pupmode();
}
PUBLIC_NAME(pupmode, irisgl_call_pupmode);

static NEVER_INLINE void check_setpup(Int32 menu, Int32 position, Uint32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("iix", (long)menu, (long)position, (long)mode);
    irisgl_api_setpup(menu, position, mode);
}
EXPORT void irisgl_call_setpup(Int32 menu, Int32 position, Uint32 mode)
{
    irisgl_current_call = "setpup";
    check_setpup(menu, position, mode);
}
PUBLIC_NAME(setpup, irisgl_call_setpup);
