/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/attribute.h"
#include "api/dispatch.h"
#include "api/draw.h"
#include <string.h>

struct stored_backface { Boolean on; };
static void replay_backface(struct context *gl, const void *record)
{
    const struct stored_backface *stored = record;
    Boolean on = stored->on;
    (void)gl;
    changing(gl)->pipeline.cull_back = on != 0;
}
static void trace_backface(const void *record)
{
    const struct stored_backface *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_backface = {"backface", replay_backface, trace_backface, "attribute"};
static NEVER_INLINE void check_backface(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_backface stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_backface, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    changing(gl)->pipeline.cull_back = on != 0;
}
EXPORT void irisgl_call_backface(Boolean on)
{
    irisgl_current_call = "backface";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        changing(gl)->pipeline.cull_back = on != 0;
    else
        check_backface(on);
}
PUBLIC_NAME(backface, irisgl_call_backface);

struct stored_concave { Boolean on; };
static void replay_concave(struct context *gl, const void *record)
{
    const struct stored_concave *stored = record;
    Boolean on = stored->on;
    (void)gl;
    (void)on;
}
static void trace_concave(const void *record)
{
    const struct stored_concave *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_concave = {"concave", replay_concave, trace_concave, "attribute"};
static NEVER_INLINE void check_concave(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_concave stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_concave, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    (void)on;
}
EXPORT void irisgl_call_concave(Boolean on)
{
    irisgl_current_call = "concave";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        (void)on;
    else
        check_concave(on);
}
PUBLIC_NAME(concave, irisgl_call_concave);

static NEVER_INLINE void check_deflinestyle(Int32 number, Linestyle bits)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)number, (long)bits);
    irisgl_api_deflinestyle(number, bits);
}
EXPORT void irisgl_call_deflinestyle(Int32 number, Linestyle bits)
{
    irisgl_current_call = "deflinestyle";
    check_deflinestyle(number, bits);
}
PUBLIC_NAME(deflinestyle, irisgl_call_deflinestyle);

static NEVER_INLINE void check_defpattern(Int32 number, short size, const void *bits)
{
    if (irisgl_tracing())
        irisgl_trace("iip", (long)number, (long)size, (const void *)bits);
    if (!bits) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "bits");
        return;
    }
    irisgl_api_defpattern(number, size, bits);
}
EXPORT void irisgl_call_defpattern(Int32 number, short size, const void *bits)
{
    irisgl_current_call = "defpattern";
    check_defpattern(number, size, bits);
}
PUBLIC_NAME(defpattern, irisgl_call_defpattern);

struct stored_displacepolygon { float factor; };
static void replay_displacepolygon(struct context *gl, const void *record)
{
    const struct stored_displacepolygon *stored = record;
    float factor = stored->factor;
    (void)gl;
    irisgl_api_displacepolygon(gl, factor);
}
static void trace_displacepolygon(const void *record)
{
    const struct stored_displacepolygon *stored = record;
    float factor = stored->factor;
    irisgl_trace("f", (double)factor);
}
const struct recordable irisgl_recordable_displacepolygon = {"displacepolygon", replay_displacepolygon, trace_displacepolygon, "attribute"};
static NEVER_INLINE void check_displacepolygon(float factor)
{
    if (irisgl_tracing())
        irisgl_trace("f", (double)factor);
    if (irisgl_dispatch.recording) {
        struct stored_displacepolygon stored;
        stored.factor = factor;
        irisgl_record(&irisgl_recordable_displacepolygon, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_displacepolygon(gl, factor);
}
EXPORT void irisgl_call_displacepolygon(float factor)
{
    irisgl_current_call = "displacepolygon";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_displacepolygon(gl, factor);
    else
        check_displacepolygon(factor);
}
PUBLIC_NAME(displacepolygon, irisgl_call_displacepolygon);

struct stored_frontface { Boolean on; };
static void replay_frontface(struct context *gl, const void *record)
{
    const struct stored_frontface *stored = record;
    Boolean on = stored->on;
    (void)gl;
    changing(gl)->pipeline.cull_front = on != 0;
}
static void trace_frontface(const void *record)
{
    const struct stored_frontface *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_frontface = {"frontface", replay_frontface, trace_frontface, "attribute"};
static NEVER_INLINE void check_frontface(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_frontface stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_frontface, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    changing(gl)->pipeline.cull_front = on != 0;
}
EXPORT void irisgl_call_frontface(Boolean on)
{
    irisgl_current_call = "frontface";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        changing(gl)->pipeline.cull_front = on != 0;
    else
        check_frontface(on);
}
PUBLIC_NAME(frontface, irisgl_call_frontface);

static NEVER_INLINE long check_getbackface(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return gl->pipeline.cull_back;
}
EXPORT long irisgl_call_getbackface(void)
{
    irisgl_current_call = "getbackface";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return gl->pipeline.cull_back;
    else
        return check_getbackface();
}
PUBLIC_NAME(getbackface, irisgl_call_getbackface);

static NEVER_INLINE Boolean check_getlsbackup(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return gl->attributes.line_backup;
}
EXPORT Boolean irisgl_call_getlsbackup(void)
{
    irisgl_current_call = "getlsbackup";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return gl->attributes.line_backup;
    else
        return check_getlsbackup();
}
PUBLIC_NAME(getlsbackup, irisgl_call_getlsbackup);

static NEVER_INLINE long check_getlsrepeat(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return gl->attributes.line_repeat;
}
EXPORT long irisgl_call_getlsrepeat(void)
{
    irisgl_current_call = "getlsrepeat";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return gl->attributes.line_repeat;
    else
        return check_getlsrepeat();
}
PUBLIC_NAME(getlsrepeat, irisgl_call_getlsrepeat);

static NEVER_INLINE long check_getlstyle(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return gl->attributes.line_style;
}
EXPORT long irisgl_call_getlstyle(void)
{
    irisgl_current_call = "getlstyle";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return gl->attributes.line_style;
    else
        return check_getlstyle();
}
PUBLIC_NAME(getlstyle, irisgl_call_getlstyle);

static NEVER_INLINE long check_getlwidth(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return (long)(gl->attributes.line_width + 0.5F);
}
EXPORT long irisgl_call_getlwidth(void)
{
    irisgl_current_call = "getlwidth";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return (long)(gl->attributes.line_width + 0.5F);
    else
        return check_getlwidth();
}
PUBLIC_NAME(getlwidth, irisgl_call_getlwidth);

static NEVER_INLINE long check_getpattern(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return gl->attributes.pattern;
}
EXPORT long irisgl_call_getpattern(void)
{
    irisgl_current_call = "getpattern";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return gl->attributes.pattern;
    else
        return check_getpattern();
}
PUBLIC_NAME(getpattern, irisgl_call_getpattern);

static NEVER_INLINE Boolean check_getresetls(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return gl->attributes.line_reset;
}
EXPORT Boolean irisgl_call_getresetls(void)
{
    irisgl_current_call = "getresetls";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return gl->attributes.line_reset;
    else
        return check_getresetls();
}
PUBLIC_NAME(getresetls, irisgl_call_getresetls);

static NEVER_INLINE long check_getsm(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return gl->attributes.flat ? FLAT : GOURAUD;
}
EXPORT long irisgl_call_getsm(void)
{
    irisgl_current_call = "getsm";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return gl->attributes.flat ? FLAT : GOURAUD;
    else
        return check_getsm();
}
PUBLIC_NAME(getsm, irisgl_call_getsm);

struct stored_linesmooth { Uint32 mode; };
static void replay_linesmooth(struct context *gl, const void *record)
{
    const struct stored_linesmooth *stored = record;
    Uint32 mode = stored->mode;
    (void)gl;
    irisgl_api_linesmooth(gl, mode);
}
static void trace_linesmooth(const void *record)
{
    const struct stored_linesmooth *stored = record;
    Uint32 mode = stored->mode;
    irisgl_trace("x", (long)mode);
}
const struct recordable irisgl_recordable_linesmooth = {"linesmooth", replay_linesmooth, trace_linesmooth, "attribute"};
static NEVER_INLINE void check_linesmooth(Uint32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("x", (long)mode);
    if (irisgl_dispatch.recording) {
        struct stored_linesmooth stored;
        stored.mode = mode;
        irisgl_record(&irisgl_recordable_linesmooth, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_linesmooth(gl, mode);
}
EXPORT void irisgl_call_linesmooth(Uint32 mode)
{
    irisgl_current_call = "linesmooth";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_linesmooth(gl, mode);
    else
        check_linesmooth(mode);
}
PUBLIC_NAME(linesmooth, irisgl_call_linesmooth);

struct stored_linewidth { short width; };
static void replay_linewidth(struct context *gl, const void *record)
{
    const struct stored_linewidth *stored = record;
    short width = stored->width;
    (void)gl;
    irisgl_api_linewidthf(gl, width);
}
static void trace_linewidth(const void *record)
{
    const struct stored_linewidth *stored = record;
    short width = stored->width;
    irisgl_trace("i", (long)width);
}
const struct recordable irisgl_recordable_linewidth = {"linewidth", replay_linewidth, trace_linewidth, "attribute"};
static NEVER_INLINE void check_linewidth(short width)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)width);
    if (irisgl_dispatch.recording) {
        struct stored_linewidth stored;
        stored.width = width;
        irisgl_record(&irisgl_recordable_linewidth, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_linewidthf(gl, width);
}
EXPORT void irisgl_call_linewidth(short width)
{
    irisgl_current_call = "linewidth";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_linewidthf(gl, width);
    else
        check_linewidth(width);
}
PUBLIC_NAME(linewidth, irisgl_call_linewidth);

struct stored_linewidthf { float width; };
static void replay_linewidthf(struct context *gl, const void *record)
{
    const struct stored_linewidthf *stored = record;
    float width = stored->width;
    (void)gl;
    irisgl_api_linewidthf(gl, width);
}
static void trace_linewidthf(const void *record)
{
    const struct stored_linewidthf *stored = record;
    float width = stored->width;
    irisgl_trace("f", (double)width);
}
const struct recordable irisgl_recordable_linewidthf = {"linewidthf", replay_linewidthf, trace_linewidthf, "attribute"};
static NEVER_INLINE void check_linewidthf(float width)
{
    if (irisgl_tracing())
        irisgl_trace("f", (double)width);
    if (irisgl_dispatch.recording) {
        struct stored_linewidthf stored;
        stored.width = width;
        irisgl_record(&irisgl_recordable_linewidthf, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_linewidthf(gl, width);
}
EXPORT void irisgl_call_linewidthf(float width)
{
    irisgl_current_call = "linewidthf";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_linewidthf(gl, width);
    else
        check_linewidthf(width);
}
PUBLIC_NAME(linewidthf, irisgl_call_linewidthf);

struct stored_lsbackup { Boolean on; };
static void replay_lsbackup(struct context *gl, const void *record)
{
    const struct stored_lsbackup *stored = record;
    Boolean on = stored->on;
    (void)gl;
    changing(gl)->attributes.line_backup = on != 0;
}
static void trace_lsbackup(const void *record)
{
    const struct stored_lsbackup *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_lsbackup = {"lsbackup", replay_lsbackup, trace_lsbackup, "attribute"};
static NEVER_INLINE void check_lsbackup(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_lsbackup stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_lsbackup, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    changing(gl)->attributes.line_backup = on != 0;
}
EXPORT void irisgl_call_lsbackup(Boolean on)
{
    irisgl_current_call = "lsbackup";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        changing(gl)->attributes.line_backup = on != 0;
    else
        check_lsbackup(on);
}
PUBLIC_NAME(lsbackup, irisgl_call_lsbackup);

struct stored_lsrepeat { Int32 factor; };
static void replay_lsrepeat(struct context *gl, const void *record)
{
    const struct stored_lsrepeat *stored = record;
    Int32 factor = stored->factor;
    (void)gl;
    irisgl_api_lsrepeat(gl, factor);
}
static void trace_lsrepeat(const void *record)
{
    const struct stored_lsrepeat *stored = record;
    Int32 factor = stored->factor;
    irisgl_trace("i", (long)factor);
}
const struct recordable irisgl_recordable_lsrepeat = {"lsrepeat", replay_lsrepeat, trace_lsrepeat, "attribute"};
static NEVER_INLINE void check_lsrepeat(Int32 factor)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)factor);
    if (irisgl_dispatch.recording) {
        struct stored_lsrepeat stored;
        stored.factor = factor;
        irisgl_record(&irisgl_recordable_lsrepeat, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_lsrepeat(gl, factor);
}
EXPORT void irisgl_call_lsrepeat(Int32 factor)
{
    irisgl_current_call = "lsrepeat";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_lsrepeat(gl, factor);
    else
        check_lsrepeat(factor);
}
PUBLIC_NAME(lsrepeat, irisgl_call_lsrepeat);

struct stored_pntsize { short size; };
static void replay_pntsize(struct context *gl, const void *record)
{
    const struct stored_pntsize *stored = record;
    short size = stored->size;
    (void)gl;
    irisgl_api_pntsizef(gl, size);
}
static void trace_pntsize(const void *record)
{
    const struct stored_pntsize *stored = record;
    short size = stored->size;
    irisgl_trace("i", (long)size);
}
const struct recordable irisgl_recordable_pntsize = {"pntsize", replay_pntsize, trace_pntsize, "attribute"};
static NEVER_INLINE void check_pntsize(short size)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)size);
    if (irisgl_dispatch.recording) {
        struct stored_pntsize stored;
        stored.size = size;
        irisgl_record(&irisgl_recordable_pntsize, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_pntsizef(gl, size);
}
EXPORT void irisgl_call_pntsize(short size)
{
    irisgl_current_call = "pntsize";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_pntsizef(gl, size);
    else
        check_pntsize(size);
}
PUBLIC_NAME(pntsize, irisgl_call_pntsize);

struct stored_pntsizef { float size; };
static void replay_pntsizef(struct context *gl, const void *record)
{
    const struct stored_pntsizef *stored = record;
    float size = stored->size;
    (void)gl;
    irisgl_api_pntsizef(gl, size);
}
static void trace_pntsizef(const void *record)
{
    const struct stored_pntsizef *stored = record;
    float size = stored->size;
    irisgl_trace("f", (double)size);
}
const struct recordable irisgl_recordable_pntsizef = {"pntsizef", replay_pntsizef, trace_pntsizef, "attribute"};
static NEVER_INLINE void check_pntsizef(float size)
{
    if (irisgl_tracing())
        irisgl_trace("f", (double)size);
    if (irisgl_dispatch.recording) {
        struct stored_pntsizef stored;
        stored.size = size;
        irisgl_record(&irisgl_recordable_pntsizef, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_pntsizef(gl, size);
}
EXPORT void irisgl_call_pntsizef(float size)
{
    irisgl_current_call = "pntsizef";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_pntsizef(gl, size);
    else
        check_pntsizef(size);
}
PUBLIC_NAME(pntsizef, irisgl_call_pntsizef);

struct stored_pntsmooth { Uint32 mode; };
static void replay_pntsmooth(struct context *gl, const void *record)
{
    const struct stored_pntsmooth *stored = record;
    Uint32 mode = stored->mode;
    (void)gl;
    irisgl_api_pntsmooth(gl, mode);
}
static void trace_pntsmooth(const void *record)
{
    const struct stored_pntsmooth *stored = record;
    Uint32 mode = stored->mode;
    irisgl_trace("x", (long)mode);
}
const struct recordable irisgl_recordable_pntsmooth = {"pntsmooth", replay_pntsmooth, trace_pntsmooth, "attribute"};
static NEVER_INLINE void check_pntsmooth(Uint32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("x", (long)mode);
    if (irisgl_dispatch.recording) {
        struct stored_pntsmooth stored;
        stored.mode = mode;
        irisgl_record(&irisgl_recordable_pntsmooth, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_pntsmooth(gl, mode);
}
EXPORT void irisgl_call_pntsmooth(Uint32 mode)
{
    irisgl_current_call = "pntsmooth";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_pntsmooth(gl, mode);
    else
        check_pntsmooth(mode);
}
PUBLIC_NAME(pntsmooth, irisgl_call_pntsmooth);

struct stored_polymode { Int32 mode; };
static void replay_polymode(struct context *gl, const void *record)
{
    const struct stored_polymode *stored = record;
    Int32 mode = stored->mode;
    (void)gl;
    irisgl_api_polymode(gl, mode);
}
static void trace_polymode(const void *record)
{
    const struct stored_polymode *stored = record;
    Int32 mode = stored->mode;
    irisgl_trace("i", (long)mode);
}
const struct recordable irisgl_recordable_polymode = {"polymode", replay_polymode, trace_polymode, "attribute"};
static NEVER_INLINE void check_polymode(Int32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mode);
    if (irisgl_dispatch.recording) {
        struct stored_polymode stored;
        stored.mode = mode;
        irisgl_record(&irisgl_recordable_polymode, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_polymode(gl, mode);
}
EXPORT void irisgl_call_polymode(Int32 mode)
{
    irisgl_current_call = "polymode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_polymode(gl, mode);
    else
        check_polymode(mode);
}
PUBLIC_NAME(polymode, irisgl_call_polymode);

struct stored_polysmooth { Int32 mode; };
static void replay_polysmooth(struct context *gl, const void *record)
{
    const struct stored_polysmooth *stored = record;
    Int32 mode = stored->mode;
    (void)gl;
    irisgl_api_polysmooth(gl, mode);
}
static void trace_polysmooth(const void *record)
{
    const struct stored_polysmooth *stored = record;
    Int32 mode = stored->mode;
    irisgl_trace("i", (long)mode);
}
const struct recordable irisgl_recordable_polysmooth = {"polysmooth", replay_polysmooth, trace_polysmooth, "attribute"};
static NEVER_INLINE void check_polysmooth(Int32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mode);
    if (irisgl_dispatch.recording) {
        struct stored_polysmooth stored;
        stored.mode = mode;
        irisgl_record(&irisgl_recordable_polysmooth, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_polysmooth(gl, mode);
}
EXPORT void irisgl_call_polysmooth(Int32 mode)
{
    irisgl_current_call = "polysmooth";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_polysmooth(gl, mode);
    else
        check_polysmooth(mode);
}
PUBLIC_NAME(polysmooth, irisgl_call_polysmooth);

static void replay_popattributes(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_popattributes(gl);
}
static void trace_popattributes(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_popattributes = {"popattributes", replay_popattributes, trace_popattributes, "attribute"};
static NEVER_INLINE void check_popattributes(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_popattributes, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_popattributes(gl);
}
EXPORT void irisgl_call_popattributes(void)
{
    irisgl_current_call = "popattributes";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_popattributes(gl);
    else
        check_popattributes();
}
PUBLIC_NAME(popattributes, irisgl_call_popattributes);

static void replay_pushattributes(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_pushattributes(gl);
}
static void trace_pushattributes(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_pushattributes = {"pushattributes", replay_pushattributes, trace_pushattributes, "attribute"};
static NEVER_INLINE void check_pushattributes(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_pushattributes, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_pushattributes(gl);
}
EXPORT void irisgl_call_pushattributes(void)
{
    irisgl_current_call = "pushattributes";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_pushattributes(gl);
    else
        check_pushattributes();
}
PUBLIC_NAME(pushattributes, irisgl_call_pushattributes);

struct stored_resetls { Boolean on; };
static void replay_resetls(struct context *gl, const void *record)
{
    const struct stored_resetls *stored = record;
    Boolean on = stored->on;
    (void)gl;
    changing(gl)->attributes.line_reset = on != 0;
}
static void trace_resetls(const void *record)
{
    const struct stored_resetls *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_resetls = {"resetls", replay_resetls, trace_resetls, "attribute"};
static NEVER_INLINE void check_resetls(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_resetls stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_resetls, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    changing(gl)->attributes.line_reset = on != 0;
}
EXPORT void irisgl_call_resetls(Boolean on)
{
    irisgl_current_call = "resetls";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        changing(gl)->attributes.line_reset = on != 0;
    else
        check_resetls(on);
}
PUBLIC_NAME(resetls, irisgl_call_resetls);

struct stored_scrsubdivide { Int32 mode; uint32_t limits_offset; };
static void replay_scrsubdivide(struct context *gl, const void *record)
{
    const struct stored_scrsubdivide *stored = record;
    Int32 mode = stored->mode;
    const float *limits = stored_array(stored, stored->limits_offset);
    (void)gl;
    irisgl_api_scrsubdivide(gl, mode, limits);
}
static void trace_scrsubdivide(const void *record)
{
    const struct stored_scrsubdivide *stored = record;
    Int32 mode = stored->mode;
    const float *limits = stored_array(stored, stored->limits_offset);
    irisgl_trace("ip", (long)mode, (const void *)limits);
}
const struct recordable irisgl_recordable_scrsubdivide = {"scrsubdivide", replay_scrsubdivide, trace_scrsubdivide, "attribute"};
static NEVER_INLINE void check_scrsubdivide(Int32 mode, const float *limits)
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)mode, (const void *)limits);
    if (irisgl_dispatch.recording) {
        struct stored_scrsubdivide stored;
        stored.mode = mode;
        const struct array_argument arrays[] = {{limits, (int64_t)(0), sizeof(float), &stored.limits_offset}};
        irisgl_record(&irisgl_recordable_scrsubdivide, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_scrsubdivide(gl, mode, limits);
}
EXPORT void irisgl_call_scrsubdivide(Int32 mode, const float *limits)
{
    irisgl_current_call = "scrsubdivide";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_scrsubdivide(gl, mode, limits);
    else
        check_scrsubdivide(mode, limits);
}
PUBLIC_NAME(scrsubdivide, irisgl_call_scrsubdivide);

struct stored_setlinestyle { Int32 number; };
static void replay_setlinestyle(struct context *gl, const void *record)
{
    const struct stored_setlinestyle *stored = record;
    Int32 number = stored->number;
    (void)gl;
    irisgl_api_setlinestyle(gl, number);
}
static void trace_setlinestyle(const void *record)
{
    const struct stored_setlinestyle *stored = record;
    Int32 number = stored->number;
    irisgl_trace("i", (long)number);
}
const struct recordable irisgl_recordable_setlinestyle = {"setlinestyle", replay_setlinestyle, trace_setlinestyle, "attribute"};
static NEVER_INLINE void check_setlinestyle(Int32 number)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)number);
    if (irisgl_dispatch.recording) {
        struct stored_setlinestyle stored;
        stored.number = number;
        irisgl_record(&irisgl_recordable_setlinestyle, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_setlinestyle(gl, number);
}
EXPORT void irisgl_call_setlinestyle(Int32 number)
{
    irisgl_current_call = "setlinestyle";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_setlinestyle(gl, number);
    else
        check_setlinestyle(number);
}
PUBLIC_NAME(setlinestyle, irisgl_call_setlinestyle);

struct stored_setpattern { Int32 number; };
static void replay_setpattern(struct context *gl, const void *record)
{
    const struct stored_setpattern *stored = record;
    Int32 number = stored->number;
    (void)gl;
    irisgl_api_setpattern(gl, number);
}
static void trace_setpattern(const void *record)
{
    const struct stored_setpattern *stored = record;
    Int32 number = stored->number;
    irisgl_trace("i", (long)number);
}
const struct recordable irisgl_recordable_setpattern = {"setpattern", replay_setpattern, trace_setpattern, "attribute"};
static NEVER_INLINE void check_setpattern(Int32 number)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)number);
    if (irisgl_dispatch.recording) {
        struct stored_setpattern stored;
        stored.number = number;
        irisgl_record(&irisgl_recordable_setpattern, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_setpattern(gl, number);
}
EXPORT void irisgl_call_setpattern(Int32 number)
{
    irisgl_current_call = "setpattern";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_setpattern(gl, number);
    else
        check_setpattern(number);
}
PUBLIC_NAME(setpattern, irisgl_call_setpattern);

struct stored_shademodel { Int32 model; };
static void replay_shademodel(struct context *gl, const void *record)
{
    const struct stored_shademodel *stored = record;
    Int32 model = stored->model;
    (void)gl;
    irisgl_api_shademodel(gl, model);
}
static void trace_shademodel(const void *record)
{
    const struct stored_shademodel *stored = record;
    Int32 model = stored->model;
    irisgl_trace("i", (long)model);
}
const struct recordable irisgl_recordable_shademodel = {"shademodel", replay_shademodel, trace_shademodel, "attribute"};
static NEVER_INLINE void check_shademodel(Int32 model)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)model);
    if (irisgl_dispatch.recording) {
        struct stored_shademodel stored;
        stored.model = model;
        irisgl_record(&irisgl_recordable_shademodel, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_shademodel(gl, model);
}
EXPORT void irisgl_call_shademodel(Int32 model)
{
    irisgl_current_call = "shademodel";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_shademodel(gl, model);
    else
        check_shademodel(model);
}
PUBLIC_NAME(shademodel, irisgl_call_shademodel);

struct stored_smoothline { Int32 mode; };
static void replay_smoothline(struct context *gl, const void *record)
{
    const struct stored_smoothline *stored = record;
    Int32 mode = stored->mode;
    (void)gl;
    irisgl_api_linesmooth(gl, mode != 0);
}
static void trace_smoothline(const void *record)
{
    const struct stored_smoothline *stored = record;
    Int32 mode = stored->mode;
    irisgl_trace("i", (long)mode);
}
const struct recordable irisgl_recordable_smoothline = {"smoothline", replay_smoothline, trace_smoothline, "attribute"};
static NEVER_INLINE void check_smoothline(Int32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mode);
    if (irisgl_dispatch.recording) {
        struct stored_smoothline stored;
        stored.mode = mode;
        irisgl_record(&irisgl_recordable_smoothline, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_linesmooth(gl, mode != 0);
}
EXPORT void irisgl_call_smoothline(Int32 mode)
{
    irisgl_current_call = "smoothline";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_linesmooth(gl, mode != 0);
    else
        check_smoothline(mode);
}
PUBLIC_NAME(smoothline, irisgl_call_smoothline);

struct stored_subpixel { Boolean on; };
static void replay_subpixel(struct context *gl, const void *record)
{
    const struct stored_subpixel *stored = record;
    Boolean on = stored->on;
    (void)gl;
    changing(gl)->pipeline.raster.subpixel = on != 0;
}
static void trace_subpixel(const void *record)
{
    const struct stored_subpixel *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_subpixel = {"subpixel", replay_subpixel, trace_subpixel, "attribute"};
static NEVER_INLINE void check_subpixel(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_subpixel stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_subpixel, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    changing(gl)->pipeline.raster.subpixel = on != 0;
}
EXPORT void irisgl_call_subpixel(Boolean on)
{
    irisgl_current_call = "subpixel";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        changing(gl)->pipeline.raster.subpixel = on != 0;
    else
        check_subpixel(on);
}
PUBLIC_NAME(subpixel, irisgl_call_subpixel);

struct stored_point_attenuation { float constant; float linear; float quadratic; };
static void replay_point_attenuation(struct context *gl, const void *record)
{
    const struct stored_point_attenuation *stored = record;
    float constant = stored->constant;
    float linear = stored->linear;
    float quadratic = stored->quadratic;
    (void)gl;
    irisgl_api_point_attenuation(gl, constant, linear, quadratic);
}
static void trace_point_attenuation(const void *record)
{
    const struct stored_point_attenuation *stored = record;
    float constant = stored->constant;
    float linear = stored->linear;
    float quadratic = stored->quadratic;
    irisgl_trace("fff", (double)constant, (double)linear, (double)quadratic);
}
const struct recordable irisgl_recordable_point_attenuation = {"irisgl_point_attenuation", replay_point_attenuation, trace_point_attenuation, "attribute"};
static NEVER_INLINE void check_point_attenuation(float constant, float linear, float quadratic)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)constant, (double)linear, (double)quadratic);
    if (irisgl_dispatch.recording) {
        struct stored_point_attenuation stored;
        stored.constant = constant;
        stored.linear = linear;
        stored.quadratic = quadratic;
        irisgl_record(&irisgl_recordable_point_attenuation, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_point_attenuation(gl, constant, linear, quadratic);
}
EXPORT void irisgl_call_point_attenuation(float constant, float linear, float quadratic)
{
    irisgl_current_call = "irisgl_point_attenuation";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_point_attenuation(gl, constant, linear, quadratic);
    else
        check_point_attenuation(constant, linear, quadratic);
}
PUBLIC_NAME(irisgl_point_attenuation, irisgl_call_point_attenuation);

struct stored_point_range { float smallest; float largest; };
static void replay_point_range(struct context *gl, const void *record)
{
    const struct stored_point_range *stored = record;
    float smallest = stored->smallest;
    float largest = stored->largest;
    (void)gl;
    irisgl_api_point_range(gl, smallest, largest);
}
static void trace_point_range(const void *record)
{
    const struct stored_point_range *stored = record;
    float smallest = stored->smallest;
    float largest = stored->largest;
    irisgl_trace("ff", (double)smallest, (double)largest);
}
const struct recordable irisgl_recordable_point_range = {"irisgl_point_range", replay_point_range, trace_point_range, "attribute"};
static NEVER_INLINE void check_point_range(float smallest, float largest)
{
    if (irisgl_tracing())
        irisgl_trace("ff", (double)smallest, (double)largest);
    if (irisgl_dispatch.recording) {
        struct stored_point_range stored;
        stored.smallest = smallest;
        stored.largest = largest;
        irisgl_record(&irisgl_recordable_point_range, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_point_range(gl, smallest, largest);
}
EXPORT void irisgl_call_point_range(float smallest, float largest)
{
    irisgl_current_call = "irisgl_point_range";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_point_range(gl, smallest, largest);
    else
        check_point_range(smallest, largest);
}
PUBLIC_NAME(irisgl_point_range, irisgl_call_point_range);

struct stored_point_fade { float threshold; };
static void replay_point_fade(struct context *gl, const void *record)
{
    const struct stored_point_fade *stored = record;
    float threshold = stored->threshold;
    (void)gl;
    irisgl_api_point_fade(gl, threshold);
}
static void trace_point_fade(const void *record)
{
    const struct stored_point_fade *stored = record;
    float threshold = stored->threshold;
    irisgl_trace("f", (double)threshold);
}
const struct recordable irisgl_recordable_point_fade = {"irisgl_point_fade", replay_point_fade, trace_point_fade, "attribute"};
static NEVER_INLINE void check_point_fade(float threshold)
{
    if (irisgl_tracing())
        irisgl_trace("f", (double)threshold);
    if (irisgl_dispatch.recording) {
        struct stored_point_fade stored;
        stored.threshold = threshold;
        irisgl_record(&irisgl_recordable_point_fade, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_point_fade(gl, threshold);
}
EXPORT void irisgl_call_point_fade(float threshold)
{
    irisgl_current_call = "irisgl_point_fade";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_point_fade(gl, threshold);
    else
        check_point_fade(threshold);
}
PUBLIC_NAME(irisgl_point_fade, irisgl_call_point_fade);

struct stored_point_sprite { Boolean on; };
static void replay_point_sprite(struct context *gl, const void *record)
{
    const struct stored_point_sprite *stored = record;
    Boolean on = stored->on;
    (void)gl;
    irisgl_api_point_sprite(gl, on);
}
static void trace_point_sprite(const void *record)
{
    const struct stored_point_sprite *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_point_sprite = {"irisgl_point_sprite", replay_point_sprite, trace_point_sprite, "attribute"};
static NEVER_INLINE void check_point_sprite(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_point_sprite stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_point_sprite, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_point_sprite(gl, on);
}
EXPORT void irisgl_call_point_sprite(Boolean on)
{
    irisgl_current_call = "irisgl_point_sprite";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_point_sprite(gl, on);
    else
        check_point_sprite(on);
}
PUBLIC_NAME(irisgl_point_sprite, irisgl_call_point_sprite);
