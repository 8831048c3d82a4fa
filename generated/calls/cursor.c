/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/cursor.h"
#include "api/dispatch.h"
#include "api/input/input.h"
#include "api/screen/window.h"
#include <string.h>

static NEVER_INLINE void check_attachcursor(Device x, Device y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    irisgl_attach_cursor(x, y);
}
EXPORT void irisgl_call_attachcursor(Device x, Device y)
{
    irisgl_current_call = "attachcursor";
    check_attachcursor(x, y);
}
PUBLIC_NAME(attachcursor, irisgl_call_attachcursor);

static NEVER_INLINE void check_curorigin(short index, short x, short y)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)index, (long)x, (long)y);
    irisgl_api_curorigin(index, x, y);
}
EXPORT void irisgl_call_curorigin(short index, short x, short y)
{
    irisgl_current_call = "curorigin";
    check_curorigin(index, x, y);
}
PUBLIC_NAME(curorigin, irisgl_call_curorigin);

static NEVER_INLINE void check_cursoff(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_cursor_show(irisgl_current_window(), false);
}
EXPORT void irisgl_call_cursoff(void)
{
    irisgl_current_call = "cursoff";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_cursor_show(irisgl_current_window(), false);
    else
        check_cursoff();
}
PUBLIC_NAME(cursoff, irisgl_call_cursoff);

static NEVER_INLINE void check_curson(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_cursor_show(irisgl_current_window(), true);
}
EXPORT void irisgl_call_curson(void)
{
    irisgl_current_call = "curson";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_cursor_show(irisgl_current_window(), true);
    else
        check_curson();
}
PUBLIC_NAME(curson, irisgl_call_curson);

static NEVER_INLINE void check_curstype(Int32 type)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)type);
    irisgl_api_curstype(type);
}
EXPORT void irisgl_call_curstype(Int32 type)
{
    irisgl_current_call = "curstype";
    check_curstype(type);
}
PUBLIC_NAME(curstype, irisgl_call_curstype);

static NEVER_INLINE void check_defcursor(short index, const unsigned short *bits)
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)index, (const void *)bits);
    irisgl_api_defcursor(index, bits);
}
EXPORT void irisgl_call_defcursor(short index, const unsigned short *bits)
{
    irisgl_current_call = "defcursor";
    check_defcursor(index, bits);
}
PUBLIC_NAME(defcursor, irisgl_call_defcursor);

static NEVER_INLINE void check_getcursor(short *index, Colorindex *color, Colorindex *mask, struct words visible)
{
    if (irisgl_tracing())
        irisgl_trace("pppp", (const void *)index, (const void *)color, (const void *)mask, (const void *)visible.data);
    if (!index) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "index");
        return;
    }
    if (!visible.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "visible");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_cursor_get(index, color, mask, visible);
}
EXPORT void irisgl_sized_getcursor(short *index, Colorindex *color, Colorindex *mask, void *visible_data, int visible_size)
{
    struct words visible = word_array(visible_data, visible_size);
    irisgl_current_call = "getcursor";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && index && visible.data))
        irisgl_cursor_get(index, color, mask, visible);
    else
        check_getcursor(index, color, mask, visible);
}
EXPORT void irisgl_call_getcursor(short *index, Colorindex *color, Colorindex *mask, Int32 *visible)
{
    irisgl_sized_getcursor(index, color, mask, visible, 0);
}
PUBLIC_NAME(getcursor, irisgl_call_getcursor);

static NEVER_INLINE void check_gRGBcursor(short *index, short *red, short *green, short *blue, short *red_mask, short *green_mask, short *blue_mask, struct words visible)
{
    if (irisgl_tracing())
        irisgl_trace("pppppppp", (const void *)index, (const void *)red, (const void *)green, (const void *)blue, (const void *)red_mask, (const void *)green_mask, (const void *)blue_mask, (const void *)visible.data);
    if (!index) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "index");
        return;
    }
    if (!red) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "red");
        return;
    }
    if (!green) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "green");
        return;
    }
    if (!blue) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "blue");
        return;
    }
    if (!red_mask) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "red_mask");
        return;
    }
    if (!green_mask) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "green_mask");
        return;
    }
    if (!blue_mask) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "blue_mask");
        return;
    }
    if (!visible.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "visible");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_cursor_get_rgb(index, (short *[]){red, green, blue}, (short *[]){red_mask, green_mask, blue_mask}, visible);
}
EXPORT void irisgl_sized_gRGBcursor(short *index, short *red, short *green, short *blue, short *red_mask, short *green_mask, short *blue_mask, void *visible_data, int visible_size)
{
    struct words visible = word_array(visible_data, visible_size);
    irisgl_current_call = "gRGBcursor";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && index && red && green && blue && red_mask && green_mask && blue_mask && visible.data))
        irisgl_cursor_get_rgb(index, (short *[]){red, green, blue}, (short *[]){red_mask, green_mask, blue_mask}, visible);
    else
        check_gRGBcursor(index, red, green, blue, red_mask, green_mask, blue_mask, visible);
}
EXPORT void irisgl_call_gRGBcursor(short *index, short *red, short *green, short *blue, short *red_mask, short *green_mask, short *blue_mask, Int32 *visible)
{
    irisgl_sized_gRGBcursor(index, red, green, blue, red_mask, green_mask, blue_mask, visible, 0);
}
PUBLIC_NAME(gRGBcursor, irisgl_call_gRGBcursor);

static NEVER_INLINE void check_RGBcursor(short index, short red, short green, short blue, short red_mask, short green_mask, short blue_mask)
{
    if (irisgl_tracing())
        irisgl_trace("iiiiiii", (long)index, (long)red, (long)green, (long)blue, (long)red_mask, (long)green_mask, (long)blue_mask);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_cursor_select_rgb(index, (short[]){red, green, blue}, (short[]){red_mask, green_mask, blue_mask});
}
EXPORT void irisgl_call_RGBcursor(short index, short red, short green, short blue, short red_mask, short green_mask, short blue_mask)
{
    irisgl_current_call = "RGBcursor";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_cursor_select_rgb(index, (short[]){red, green, blue}, (short[]){red_mask, green_mask, blue_mask});
    else
        check_RGBcursor(index, red, green, blue, red_mask, green_mask, blue_mask);
}
PUBLIC_NAME(RGBcursor, irisgl_call_RGBcursor);

static NEVER_INLINE void check_setcursor(short index, Colorindex color, Colorindex mask)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)index, (long)color, (long)mask);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    (void)color, (void)mask, (void)irisgl_cursor_select(irisgl_current_window(), index);
}
EXPORT void irisgl_call_setcursor(short index, Colorindex color, Colorindex mask)
{
    irisgl_current_call = "setcursor";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        (void)color, (void)mask, (void)irisgl_cursor_select(irisgl_current_window(), index);
    else
        check_setcursor(index, color, mask);
}
PUBLIC_NAME(setcursor, irisgl_call_setcursor);
