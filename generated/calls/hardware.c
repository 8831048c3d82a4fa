/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/hardware.h"
#include "api/dispatch.h"
#include "gl/get.h"
#include <string.h>

static NEVER_INLINE void check_blankscreen(Boolean blank)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)blank);
    (void)blank;
}
EXPORT void irisgl_call_blankscreen(Boolean blank)
{
    irisgl_current_call = "blankscreen";
    check_blankscreen(blank);
}
PUBLIC_NAME(blankscreen, irisgl_call_blankscreen);

static NEVER_INLINE void check_blanktime(Int32 frames)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)frames);
    (void)frames;
}
EXPORT void irisgl_call_blanktime(Int32 frames)
{
    irisgl_current_call = "blanktime";
    check_blanktime(frames);
}
PUBLIC_NAME(blanktime, irisgl_call_blanktime);

static NEVER_INLINE void check_clkoff(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    (void)0;
}
EXPORT void irisgl_call_clkoff(void)
{
    irisgl_current_call = "clkoff";
    check_clkoff();
}
PUBLIC_NAME(clkoff, irisgl_call_clkoff);

static NEVER_INLINE void check_clkon(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    (void)0;
}
EXPORT void irisgl_call_clkon(void)
{
    irisgl_current_call = "clkon";
    check_clkon();
}
PUBLIC_NAME(clkon, irisgl_call_clkon);

static NEVER_INLINE void check_dbtext(const char *text)
{
    if (irisgl_tracing())
        irisgl_trace("p", (const void *)text);
    if (!text) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "text");
        return;
    }
    (void)text;
}
EXPORT void irisgl_call_dbtext(const char *text)
{
    irisgl_current_call = "dbtext";
    check_dbtext(text);
}
PUBLIC_NAME(dbtext, irisgl_call_dbtext);

static NEVER_INLINE void check_dglclose(Int32 server)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)server);
    (void)server;
}
EXPORT void irisgl_call_dglclose(Int32 server)
{
    irisgl_current_call = "dglclose";
    check_dglclose(server);
}
PUBLIC_NAME(dglclose, irisgl_call_dglclose);

static NEVER_INLINE long check_dglopen(const char *server, Int32 type)
{
    if (irisgl_tracing())
        irisgl_trace("si", server, (long)type);
    return irisgl_api_dglopen(server, type);
}
EXPORT long irisgl_call_dglopen(const char *server, Int32 type)
{
    irisgl_current_call = "dglopen";
    return check_dglopen(server, type);
}
PUBLIC_NAME(dglopen, irisgl_call_dglopen);

static NEVER_INLINE long check_getmonitor(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    return irisgl_api_getmonitor();
}
EXPORT long irisgl_call_getmonitor(void)
{
    irisgl_current_call = "getmonitor";
    return check_getmonitor();
}
PUBLIC_NAME(getmonitor, irisgl_call_getmonitor);

static NEVER_INLINE long check_getothermonitor(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    return MON_ALL;
}
EXPORT long irisgl_call_getothermonitor(void)
{
    irisgl_current_call = "getothermonitor";
    return check_getothermonitor();
}
PUBLIC_NAME(getothermonitor, irisgl_call_getothermonitor);

static NEVER_INLINE long check_getvideo(Int32 number)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)number);
    return irisgl_api_getvideo(number);
}
EXPORT long irisgl_call_getvideo(Int32 number)
{
    irisgl_current_call = "getvideo";
    return check_getvideo(number);
}
PUBLIC_NAME(getvideo, irisgl_call_getvideo);

static NEVER_INLINE void check_lampoff(Byte lamps)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)lamps);
    (void)lamps;
}
EXPORT void irisgl_call_lampoff(Byte lamps)
{
    irisgl_current_call = "lampoff";
    check_lampoff(lamps);
}
PUBLIC_NAME(lampoff, irisgl_call_lampoff);

static NEVER_INLINE void check_lampon(Byte lamps)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)lamps);
    (void)lamps;
}
EXPORT void irisgl_call_lampon(Byte lamps)
{
    irisgl_current_call = "lampon";
    check_lampon(lamps);
}
PUBLIC_NAME(lampon, irisgl_call_lampon);

static NEVER_INLINE void check_pagecolor(Colorindex index)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)index);
    (void)index;
}
EXPORT void irisgl_call_pagecolor(Colorindex index)
{
    irisgl_current_call = "pagecolor";
    check_pagecolor(index);
}
PUBLIC_NAME(pagecolor, irisgl_call_pagecolor);

static NEVER_INLINE void check_setdblights(Uint32 mask)
{
    if (irisgl_tracing())
        irisgl_trace("x", (long)mask);
    (void)mask;
}
EXPORT void irisgl_call_setdblights(Uint32 mask)
{
    irisgl_current_call = "setdblights";
    check_setdblights(mask);
}
PUBLIC_NAME(setdblights, irisgl_call_setdblights);

static NEVER_INLINE void check_setmonitor(short type)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)type);
    irisgl_api_setmonitor(type);
}
EXPORT void irisgl_call_setmonitor(short type)
{
    irisgl_current_call = "setmonitor";
    check_setmonitor(type);
}
PUBLIC_NAME(setmonitor, irisgl_call_setmonitor);

static NEVER_INLINE void check_setvideo(Int32 number, Int32 value)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)number, (long)value);
    irisgl_api_setvideo(number, value);
}
EXPORT void irisgl_call_setvideo(Int32 number, Int32 value)
{
    irisgl_current_call = "setvideo";
    check_setvideo(number, value);
}
PUBLIC_NAME(setvideo, irisgl_call_setvideo);

static NEVER_INLINE void check_textcolor(Colorindex index)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)index);
    (void)index;
}
EXPORT void irisgl_call_textcolor(Colorindex index)
{
    irisgl_current_call = "textcolor";
    check_textcolor(index);
}
PUBLIC_NAME(textcolor, irisgl_call_textcolor);

static NEVER_INLINE void check_textinit(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    (void)0;
}
EXPORT void irisgl_call_textinit(void)
{
    irisgl_current_call = "textinit";
    check_textinit();
}
PUBLIC_NAME(textinit, irisgl_call_textinit);

static NEVER_INLINE void check_textport(Screencoord left, Screencoord right, Screencoord bottom, Screencoord top)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)left, (long)right, (long)bottom, (long)top);
    (void)left, (void)right, (void)bottom, (void)top;
}
EXPORT void irisgl_call_textport(Screencoord left, Screencoord right, Screencoord bottom, Screencoord top)
{
    irisgl_current_call = "textport";
    check_textport(left, right, bottom, top);
}
PUBLIC_NAME(textport, irisgl_call_textport);

static NEVER_INLINE void check_tpoff(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    (void)0;
}
EXPORT void irisgl_call_tpoff(void)
{
    irisgl_current_call = "tpoff";
    check_tpoff();
}
PUBLIC_NAME(tpoff, irisgl_call_tpoff);

static NEVER_INLINE void check_tpon(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    (void)0;
}
EXPORT void irisgl_call_tpon(void)
{
    irisgl_current_call = "tpon";
    check_tpon();
}
PUBLIC_NAME(tpon, irisgl_call_tpon);

static NEVER_INLINE void check_videocmd(Int32 command)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)command);
    (void)command;
}
EXPORT void irisgl_call_videocmd(Int32 command)
{
    irisgl_current_call = "videocmd";
    check_videocmd(command);
}
PUBLIC_NAME(videocmd, irisgl_call_videocmd);
