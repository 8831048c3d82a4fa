/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/window.h"
#include "api/dispatch.h"
#include "api/input/input.h"
#include "api/screen/session.h"
#include "api/screen/window.h"
#include <string.h>

static NEVER_INLINE void check_endfullscrn(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_endfullscrn(gl);
}
EXPORT void irisgl_call_endfullscrn(void)
{
    irisgl_current_call = "endfullscrn";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_endfullscrn(gl);
    else
        check_endfullscrn();
}
PUBLIC_NAME(endfullscrn, irisgl_call_endfullscrn);

static NEVER_INLINE void check_finish(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_finish(gl);
}
EXPORT void irisgl_call_finish(void)
{
    irisgl_current_call = "finish";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_finish(gl);
    else
        check_finish();
}
PUBLIC_NAME(finish, irisgl_call_finish);

static NEVER_INLINE void check_foreground(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    (void)0;
}
EXPORT void irisgl_call_foreground(void)
{
    irisgl_current_call = "foreground";
    check_foreground();
}
PUBLIC_NAME(foreground, irisgl_call_foreground);

static NEVER_INLINE void check_fudge(Int32 width, Int32 height)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)width, (long)height);
    irisgl_api_fudge(width, height);
}
EXPORT void irisgl_call_fudge(Int32 width, Int32 height)
{
    irisgl_current_call = "fudge";
    check_fudge(width, height);
}
PUBLIC_NAME(fudge, irisgl_call_fudge);

static NEVER_INLINE void check_fullscrn(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_fullscrn(gl);
}
EXPORT void irisgl_call_fullscrn(void)
{
    irisgl_current_call = "fullscrn";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_fullscrn(gl);
    else
        check_fullscrn();
}
PUBLIC_NAME(fullscrn, irisgl_call_fullscrn);

static NEVER_INLINE void check_gbegin(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    irisgl_api_gbegin();
}
EXPORT void irisgl_call_gbegin(void)
{
    irisgl_current_call = "gbegin";
    check_gbegin();
}
PUBLIC_NAME(gbegin, irisgl_call_gbegin);

static NEVER_INLINE void check_getorigin(struct words x, struct words y)
{
    if (irisgl_tracing())
        irisgl_trace("pp", (const void *)x.data, (const void *)y.data);
    if (!x.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "x");
        return;
    }
    if (!y.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "y");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_window_origin(x, y);
}
EXPORT void irisgl_sized_getorigin(void *x_data, int x_size, void *y_data, int y_size)
{
    struct words x = word_array(x_data, x_size);
    struct words y = word_array(y_data, y_size);
    irisgl_current_call = "getorigin";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && x.data && y.data))
        irisgl_window_origin(x, y);
    else
        check_getorigin(x, y);
}
EXPORT void irisgl_call_getorigin(Int32 *x, Int32 *y)
{
    irisgl_sized_getorigin(x, 0, y, 0);
}
PUBLIC_NAME(getorigin, irisgl_call_getorigin);

static NEVER_INLINE void check_getport(const char *title)
{
    if (irisgl_tracing())
        irisgl_trace("s", title);
    irisgl_api_winopen(title);
}
EXPORT void irisgl_call_getport(const char *title)
{
    irisgl_current_call = "getport";
    check_getport(title);
}
PUBLIC_NAME(getport, irisgl_call_getport);

static NEVER_INLINE void check_getsize(struct words width, struct words height)
{
    if (irisgl_tracing())
        irisgl_trace("pp", (const void *)width.data, (const void *)height.data);
    if (!width.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "width");
        return;
    }
    if (!height.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "height");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_getsize(gl, width, height);
}
EXPORT void irisgl_sized_getsize(void *width_data, int width_size, void *height_data, int height_size)
{
    struct words width = word_array(width_data, width_size);
    struct words height = word_array(height_data, height_size);
    irisgl_current_call = "getsize";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && width.data && height.data))
        irisgl_api_getsize(gl, width, height);
    else
        check_getsize(width, height);
}
EXPORT void irisgl_call_getsize(Int32 *width, Int32 *height)
{
    irisgl_sized_getsize(width, 0, height, 0);
}
PUBLIC_NAME(getsize, irisgl_call_getsize);

static NEVER_INLINE long check_getwscrn(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return 0;
}
EXPORT long irisgl_call_getwscrn(void)
{
    irisgl_current_call = "getwscrn";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return 0;
    else
        return check_getwscrn();
}
PUBLIC_NAME(getwscrn, irisgl_call_getwscrn);

static NEVER_INLINE void check_gexit(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    irisgl_api_gexit();
}
EXPORT void irisgl_call_gexit(void)
{
    irisgl_current_call = "gexit";
    check_gexit();
}
PUBLIC_NAME(gexit, irisgl_call_gexit);

static NEVER_INLINE void check_gflush(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_gflush(gl);
}
EXPORT void irisgl_call_gflush(void)
{
    irisgl_current_call = "gflush";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_gflush(gl);
    else
        check_gflush();
}
PUBLIC_NAME(gflush, irisgl_call_gflush);

static NEVER_INLINE void check_ginit(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    irisgl_api_ginit();
}
EXPORT void irisgl_call_ginit(void)
{
    irisgl_current_call = "ginit";
    check_ginit();
}
PUBLIC_NAME(ginit, irisgl_call_ginit);

static NEVER_INLINE void check_glcompat(Int32 mode, Int32 value)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)mode, (long)value);
    irisgl_api_glcompat(mode, value);
}
EXPORT void irisgl_call_glcompat(Int32 mode, Int32 value)
{
    irisgl_current_call = "glcompat";
    check_glcompat(mode, value);
}
PUBLIC_NAME(glcompat, irisgl_call_glcompat);

static NEVER_INLINE void check_greset(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_greset(gl);
}
EXPORT void irisgl_call_greset(void)
{
    irisgl_current_call = "greset";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_greset(gl);
    else
        check_greset();
}
PUBLIC_NAME(greset, irisgl_call_greset);

static NEVER_INLINE void check_iconsize(Int32 width, Int32 height)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)width, (long)height);
    irisgl_api_iconsize(width, height);
}
EXPORT void irisgl_call_iconsize(Int32 width, Int32 height)
{
    irisgl_current_call = "iconsize";
    check_iconsize(width, height);
}
PUBLIC_NAME(iconsize, irisgl_call_iconsize);

static NEVER_INLINE void check_icontitle(const char *title)
{
    if (irisgl_tracing())
        irisgl_trace("s", title);
    if (!title) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "title");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_window_set_title(irisgl_current_window(), title, true);
}
EXPORT void irisgl_call_icontitle(const char *title)
{
    irisgl_current_call = "icontitle";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && title))
        irisgl_window_set_title(irisgl_current_window(), title, true);
    else
        check_icontitle(title);
}
PUBLIC_NAME(icontitle, irisgl_call_icontitle);

static NEVER_INLINE void check_imakebackground(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    irisgl_api_imakebackground();
}
EXPORT void irisgl_call_imakebackground(void)
{
    irisgl_current_call = "imakebackground";
    check_imakebackground();
}
PUBLIC_NAME(imakebackground, irisgl_call_imakebackground);

static NEVER_INLINE Boolean check_ismex(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    return TRUE;
}
EXPORT Boolean irisgl_call_ismex(void)
{
    irisgl_current_call = "ismex";
    return check_ismex();
}
PUBLIC_NAME(ismex, irisgl_call_ismex);

static NEVER_INLINE void check_keepaspect(Int32 width, Int32 height)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)width, (long)height);
    irisgl_api_keepaspect(width, height);
}
EXPORT void irisgl_call_keepaspect(Int32 width, Int32 height)
{
    irisgl_current_call = "keepaspect";
    check_keepaspect(width, height);
}
PUBLIC_NAME(keepaspect, irisgl_call_keepaspect);

static NEVER_INLINE void check_maxsize(Int32 width, Int32 height)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)width, (long)height);
    irisgl_api_maxsize(width, height);
}
EXPORT void irisgl_call_maxsize(Int32 width, Int32 height)
{
    irisgl_current_call = "maxsize";
    check_maxsize(width, height);
}
PUBLIC_NAME(maxsize, irisgl_call_maxsize);

static NEVER_INLINE void check_minsize(Int32 width, Int32 height)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)width, (long)height);
    irisgl_api_minsize(width, height);
}
EXPORT void irisgl_call_minsize(Int32 width, Int32 height)
{
    irisgl_current_call = "minsize";
    check_minsize(width, height);
}
PUBLIC_NAME(minsize, irisgl_call_minsize);

static NEVER_INLINE void check_noborder(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    irisgl_api_noborder();
}
EXPORT void irisgl_call_noborder(void)
{
    irisgl_current_call = "noborder";
    check_noborder();
}
PUBLIC_NAME(noborder, irisgl_call_noborder);

static NEVER_INLINE void check_noport(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    irisgl_api_noport();
}
EXPORT void irisgl_call_noport(void)
{
    irisgl_current_call = "noport";
    check_noport();
}
PUBLIC_NAME(noport, irisgl_call_noport);

static NEVER_INLINE void check_prefposition(Int32 x1, Int32 x2, Int32 y1, Int32 y2)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)x1, (long)x2, (long)y1, (long)y2);
    irisgl_api_prefposition(x1, x2, y1, y2);
}
EXPORT void irisgl_call_prefposition(Int32 x1, Int32 x2, Int32 y1, Int32 y2)
{
    irisgl_current_call = "prefposition";
    check_prefposition(x1, x2, y1, y2);
}
PUBLIC_NAME(prefposition, irisgl_call_prefposition);

static NEVER_INLINE void check_prefsize(Int32 width, Int32 height)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)width, (long)height);
    irisgl_api_prefsize(width, height);
}
EXPORT void irisgl_call_prefsize(Int32 width, Int32 height)
{
    irisgl_current_call = "prefsize";
    check_prefsize(width, height);
}
PUBLIC_NAME(prefsize, irisgl_call_prefsize);

static NEVER_INLINE long check_scrnattach(Int32 screen)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)screen);
    return irisgl_api_scrnselect(screen);
}
EXPORT long irisgl_call_scrnattach(Int32 screen)
{
    irisgl_current_call = "scrnattach";
    return check_scrnattach(screen);
}
PUBLIC_NAME(scrnattach, irisgl_call_scrnattach);

static NEVER_INLINE long check_scrnselect(Int32 screen)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)screen);
    return irisgl_api_scrnselect(screen);
}
EXPORT long irisgl_call_scrnselect(Int32 screen)
{
    irisgl_current_call = "scrnselect";
    return check_scrnselect(screen);
}
PUBLIC_NAME(scrnselect, irisgl_call_scrnselect);

static NEVER_INLINE void check_stepunit(Int32 width, Int32 height)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)width, (long)height);
    irisgl_api_stepunit(width, height);
}
EXPORT void irisgl_call_stepunit(Int32 width, Int32 height)
{
    irisgl_current_call = "stepunit";
    check_stepunit(width, height);
}
PUBLIC_NAME(stepunit, irisgl_call_stepunit);

static NEVER_INLINE long check_swinopen(Int32 parent)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)parent);
    return irisgl_api_swinopen(parent);
}
EXPORT long irisgl_call_swinopen(Int32 parent)
{
    irisgl_current_call = "swinopen";
    return check_swinopen(parent);
}
PUBLIC_NAME(swinopen, irisgl_call_swinopen);

static NEVER_INLINE long check_winattach(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_input_attach(irisgl_current_window()->pane.id);
}
EXPORT long irisgl_call_winattach(void)
{
    irisgl_current_call = "winattach";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_input_attach(irisgl_current_window()->pane.id);
    else
        return check_winattach();
}
PUBLIC_NAME(winattach, irisgl_call_winattach);

static NEVER_INLINE void check_winclose(Int32 id)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)id);
    irisgl_api_winclose(id);
}
EXPORT void irisgl_call_winclose(Int32 id)
{
    irisgl_current_call = "winclose";
    check_winclose(id);
}
PUBLIC_NAME(winclose, irisgl_call_winclose);

static NEVER_INLINE void check_winconstraints(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_window_constrain(irisgl_current_window());
}
EXPORT void irisgl_call_winconstraints(void)
{
    irisgl_current_call = "winconstraints";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_window_constrain(irisgl_current_window());
    else
        check_winconstraints();
}
PUBLIC_NAME(winconstraints, irisgl_call_winconstraints);

static NEVER_INLINE long check_windepth(Int32 id)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)id);
    return irisgl_api_windepth(id);
}
EXPORT long irisgl_call_windepth(Int32 id)
{
    irisgl_current_call = "windepth";
    return check_windepth(id);
}
PUBLIC_NAME(windepth, irisgl_call_windepth);

static NEVER_INLINE long check_winget(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    return irisgl_api_winget();
}
EXPORT long irisgl_call_winget(void)
{
    irisgl_current_call = "winget";
    return check_winget();
}
PUBLIC_NAME(winget, irisgl_call_winget);

static NEVER_INLINE void check_winmove(Int32 x, Int32 y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_window_move(x, y);
}
EXPORT void irisgl_call_winmove(Int32 x, Int32 y)
{
    irisgl_current_call = "winmove";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_window_move(x, y);
    else
        check_winmove(x, y);
}
PUBLIC_NAME(winmove, irisgl_call_winmove);

static NEVER_INLINE long check_winopen(const char *title)
{
    if (irisgl_tracing())
        irisgl_trace("s", title);
    return irisgl_api_winopen(title);
}
EXPORT long irisgl_call_winopen(const char *title)
{
    irisgl_current_call = "winopen";
    return check_winopen(title);
}
PUBLIC_NAME(winopen, irisgl_call_winopen);

static NEVER_INLINE void check_winpop(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_window_restack(irisgl_current_window(), true);
}
EXPORT void irisgl_call_winpop(void)
{
    irisgl_current_call = "winpop";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_window_restack(irisgl_current_window(), true);
    else
        check_winpop();
}
PUBLIC_NAME(winpop, irisgl_call_winpop);

static NEVER_INLINE void check_winposition(Int32 x1, Int32 x2, Int32 y1, Int32 y2)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)x1, (long)x2, (long)y1, (long)y2);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_window_move_to_corners(x1, x2, y1, y2);
}
EXPORT void irisgl_call_winposition(Int32 x1, Int32 x2, Int32 y1, Int32 y2)
{
    irisgl_current_call = "winposition";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_window_move_to_corners(x1, x2, y1, y2);
    else
        check_winposition(x1, x2, y1, y2);
}
PUBLIC_NAME(winposition, irisgl_call_winposition);

static NEVER_INLINE void check_winpush(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_window_restack(irisgl_current_window(), false);
}
EXPORT void irisgl_call_winpush(void)
{
    irisgl_current_call = "winpush";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_window_restack(irisgl_current_window(), false);
    else
        check_winpush();
}
PUBLIC_NAME(winpush, irisgl_call_winpush);

static NEVER_INLINE void check_winset(Int32 id)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)id);
    irisgl_api_winset(id);
}
EXPORT void irisgl_call_winset(Int32 id)
{
    irisgl_current_call = "winset";
    check_winset(id);
}
PUBLIC_NAME(winset, irisgl_call_winset);

static NEVER_INLINE void check_wintitle(const char *title)
{
    if (irisgl_tracing())
        irisgl_trace("s", title);
    if (!title) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "title");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_window_set_title(irisgl_current_window(), title, false);
}
EXPORT void irisgl_call_wintitle(const char *title)
{
    irisgl_current_call = "wintitle";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && title))
        irisgl_window_set_title(irisgl_current_window(), title, false);
    else
        check_wintitle(title);
}
PUBLIC_NAME(wintitle, irisgl_call_wintitle);

static NEVER_INLINE int check_capture(const char *path)
{
    if (irisgl_tracing())
        irisgl_trace("s", path);
    if (!path) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "path");
        return 0;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_capture_window(path);
}
EXPORT int irisgl_call_capture(const char *path)
{
    irisgl_current_call = "irisgl_capture";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && path))
        return irisgl_capture_window(path);
    else
        return check_capture(path);
}
PUBLIC_NAME(irisgl_capture, irisgl_call_capture);
