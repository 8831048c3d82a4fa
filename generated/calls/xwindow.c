/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/xwindow.h"
#include "api/dispatch.h"
#include "api/screen/window.h"
#include <string.h>

static NEVER_INLINE struct _XDisplay *check_getXdpy(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    return irisgl_api_getXdpy();
}
EXPORT struct _XDisplay *irisgl_call_getXdpy(void)
{
    irisgl_current_call = "getXdpy";
    return check_getXdpy();
}
PUBLIC_NAME(getXdpy, irisgl_call_getXdpy);

static NEVER_INLINE unsigned long check_getXwid(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_window_x_id(irisgl_current_window());
}
EXPORT unsigned long irisgl_call_getXwid(void)
{
    irisgl_current_call = "getXwid";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_window_x_id(irisgl_current_window());
    else
        return check_getXwid();
}
PUBLIC_NAME(getXwid, irisgl_call_getXwid);

static NEVER_INLINE GLXconfig *check_GLXgetconfig(void *display, Int32 screen, GLXconfig *wanted)
{
    if (irisgl_tracing())
        irisgl_trace("pip", (const void *)display, (long)screen, (const void *)wanted);
    if (!wanted) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "wanted");
        return 0;
    }
    return irisgl_api_GLXgetconfig(display, screen, wanted);
}
EXPORT GLXconfig *irisgl_call_GLXgetconfig(void *display, Int32 screen, GLXconfig *wanted)
{
    irisgl_current_call = "GLXgetconfig";
    return check_GLXgetconfig(display, screen, wanted);
}
PUBLIC_NAME(GLXgetconfig, irisgl_call_GLXgetconfig);

static NEVER_INLINE long check_GLXlink(void *display, GLXconfig *configuration)
{
    if (irisgl_tracing())
        irisgl_trace("pp", (const void *)display, (const void *)configuration);
    if (!configuration) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "configuration");
        return 0;
    }
    return irisgl_api_GLXlink(display, configuration);
}
EXPORT long irisgl_call_GLXlink(void *display, GLXconfig *configuration)
{
    irisgl_current_call = "GLXlink";
    return check_GLXlink(display, configuration);
}
PUBLIC_NAME(GLXlink, irisgl_call_GLXlink);

static NEVER_INLINE long check_GLXunlink(void *display, unsigned long window)
{
    if (irisgl_tracing())
        irisgl_trace("pi", (const void *)display, (long)window);
    return ((void)display, irisgl_unlink_x_window(window));
}
EXPORT long irisgl_call_GLXunlink(void *display, unsigned long window)
{
    irisgl_current_call = "GLXunlink";
    return check_GLXunlink(display, window);
}
PUBLIC_NAME(GLXunlink, irisgl_call_GLXunlink);

static NEVER_INLINE long check_GLXwinset(void *display, unsigned long window)
{
    if (irisgl_tracing())
        irisgl_trace("pi", (const void *)display, (long)window);
    return irisgl_api_GLXwinset(display, window);
}
EXPORT long irisgl_call_GLXwinset(void *display, unsigned long window)
{
    irisgl_current_call = "GLXwinset";
    return check_GLXwinset(display, window);
}
PUBLIC_NAME(GLXwinset, irisgl_call_GLXwinset);

static NEVER_INLINE short check_winX(struct _XDisplay *display, unsigned long window)
{
    if (irisgl_tracing())
        irisgl_trace("pi", (const void *)display, (long)window);
    return irisgl_api_winX(display, window);
}
EXPORT short irisgl_call_winX(struct _XDisplay *display, unsigned long window)
{
    irisgl_current_call = "winX";
    return check_winX(display, window);
}
PUBLIC_NAME(winX, irisgl_call_winX);
