/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/query.h"
#include "api/dispatch.h"
#include <string.h>

static NEVER_INLINE long check_getgconfig(Int32 inquiry)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)inquiry);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getgconfig(gl, inquiry);
}
EXPORT long irisgl_call_getgconfig(Int32 inquiry)
{
    irisgl_current_call = "getgconfig";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getgconfig(gl, inquiry);
    else
        return check_getgconfig(inquiry);
}
PUBLIC_NAME(getgconfig, irisgl_call_getgconfig);

static NEVER_INLINE long check_getgdesc(Int32 inquiry)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)inquiry);
    return irisgl_api_getgdesc(inquiry);
}
EXPORT long irisgl_call_getgdesc(Int32 inquiry)
{
    irisgl_current_call = "getgdesc";
    return check_getgdesc(inquiry);
}
PUBLIC_NAME(getgdesc, irisgl_call_getgdesc);

static NEVER_INLINE long check_gversion(char *version)
{
    if (irisgl_tracing())
        irisgl_trace("p", (const void *)version);
    if (!version) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "version");
        return 0;
    }
    return irisgl_api_gversion(version);
}
EXPORT long irisgl_call_gversion(char *version)
{
    irisgl_current_call = "gversion";
    return check_gversion(version);
}
PUBLIC_NAME(gversion, irisgl_call_gversion);

static NEVER_INLINE int check_get(int what, float *values)
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)what, (const void *)values);
    if (!values) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "values");
        return 0;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_get(gl, what, values);
}
EXPORT int irisgl_call_get(int what, float *values)
{
    irisgl_current_call = "irisgl_get";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && values))
        return irisgl_api_get(gl, what, values);
    else
        return check_get(what, values);
}
PUBLIC_NAME(irisgl_get, irisgl_call_get);

static NEVER_INLINE int check_error(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    return irisgl_take_error();
}
EXPORT int irisgl_call_error(void)
{
    irisgl_current_call = "irisgl_error";
    return check_error();
}
PUBLIC_NAME(irisgl_error, irisgl_call_error);
