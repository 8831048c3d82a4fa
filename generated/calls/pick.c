/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/pick.h"
#include "api/dispatch.h"
#include <string.h>

static NEVER_INLINE void check_clearhitcode(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_clearhitcode(gl);
}
EXPORT void irisgl_call_clearhitcode(void)
{
    irisgl_current_call = "clearhitcode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_clearhitcode(gl);
    else
        check_clearhitcode();
}
PUBLIC_NAME(clearhitcode, irisgl_call_clearhitcode);

static NEVER_INLINE long check_endfeedback(void *buffer)
{
    if (irisgl_tracing())
        irisgl_trace("p", (const void *)buffer);
    if (!buffer) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "buffer");
        return 0;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_endfeedback(gl, buffer);
}
EXPORT long irisgl_call_endfeedback(void *buffer)
{
    irisgl_current_call = "endfeedback";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && buffer))
        return irisgl_api_endfeedback(gl, buffer);
    else
        return check_endfeedback(buffer);
}
PUBLIC_NAME(endfeedback, irisgl_call_endfeedback);

static NEVER_INLINE long check_endpick(short *buffer)
{
    if (irisgl_tracing())
        irisgl_trace("p", (const void *)buffer);
    if (!buffer) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "buffer");
        return 0;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_endpick(gl, buffer);
}
EXPORT long irisgl_call_endpick(short *buffer)
{
    irisgl_current_call = "endpick";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && buffer))
        return irisgl_api_endpick(gl, buffer);
    else
        return check_endpick(buffer);
}
PUBLIC_NAME(endpick, irisgl_call_endpick);

static NEVER_INLINE long check_endselect(short *buffer)
{
    if (irisgl_tracing())
        irisgl_trace("p", (const void *)buffer);
    if (!buffer) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "buffer");
        return 0;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_endselect(gl, buffer);
}
EXPORT long irisgl_call_endselect(short *buffer)
{
    irisgl_current_call = "endselect";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && buffer))
        return irisgl_api_endselect(gl, buffer);
    else
        return check_endselect(buffer);
}
PUBLIC_NAME(endselect, irisgl_call_endselect);

static NEVER_INLINE void check_feedback(void *buffer, Int32 size)
{
    if (irisgl_tracing())
        irisgl_trace("pi", (const void *)buffer, (long)size);
    if (!buffer) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "buffer");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_feedback(gl, buffer, size);
}
EXPORT void irisgl_call_feedback(void *buffer, Int32 size)
{
    irisgl_current_call = "feedback";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && buffer))
        irisgl_api_feedback(gl, buffer, size);
    else
        check_feedback(buffer, size);
}
PUBLIC_NAME(feedback, irisgl_call_feedback);

static NEVER_INLINE long check_gethitcode(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_gethitcode(gl);
}
EXPORT long irisgl_call_gethitcode(void)
{
    irisgl_current_call = "gethitcode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_gethitcode(gl);
    else
        return check_gethitcode();
}
PUBLIC_NAME(gethitcode, irisgl_call_gethitcode);

static NEVER_INLINE void check_gselect(short *buffer, Int32 size)
{
    if (irisgl_tracing())
        irisgl_trace("pi", (const void *)buffer, (long)size);
    if (!buffer) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "buffer");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_gselect(gl, buffer, size);
}
EXPORT void irisgl_call_gselect(short *buffer, Int32 size)
{
    irisgl_current_call = "gselect";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && buffer))
        irisgl_api_gselect(gl, buffer, size);
    else
        check_gselect(buffer, size);
}
PUBLIC_NAME(gselect, irisgl_call_gselect);

static void replay_initnames(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_initnames(gl);
}
static void trace_initnames(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_initnames = {"initnames", replay_initnames, trace_initnames, "pick"};
static NEVER_INLINE void check_initnames(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_initnames, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_initnames(gl);
}
EXPORT void irisgl_call_initnames(void)
{
    irisgl_current_call = "initnames";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_initnames(gl);
    else
        check_initnames();
}
PUBLIC_NAME(initnames, irisgl_call_initnames);

struct stored_loadname { short name; };
static void replay_loadname(struct context *gl, const void *record)
{
    const struct stored_loadname *stored = record;
    short name = stored->name;
    (void)gl;
    irisgl_api_loadname(gl, name);
}
static void trace_loadname(const void *record)
{
    const struct stored_loadname *stored = record;
    short name = stored->name;
    irisgl_trace("i", (long)name);
}
const struct recordable irisgl_recordable_loadname = {"loadname", replay_loadname, trace_loadname, "pick"};
static NEVER_INLINE void check_loadname(short name)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)name);
    if (irisgl_dispatch.recording) {
        struct stored_loadname stored;
        stored.name = name;
        irisgl_record(&irisgl_recordable_loadname, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_loadname(gl, name);
}
EXPORT void irisgl_call_loadname(short name)
{
    irisgl_current_call = "loadname";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_loadname(gl, name);
    else
        check_loadname(name);
}
PUBLIC_NAME(loadname, irisgl_call_loadname);

struct stored_passthrough { short token; };
static void replay_passthrough(struct context *gl, const void *record)
{
    const struct stored_passthrough *stored = record;
    short token = stored->token;
    (void)gl;
    irisgl_api_passthrough(gl, token);
}
static void trace_passthrough(const void *record)
{
    const struct stored_passthrough *stored = record;
    short token = stored->token;
    irisgl_trace("i", (long)token);
}
const struct recordable irisgl_recordable_passthrough = {"passthrough", replay_passthrough, trace_passthrough, "pick"};
static NEVER_INLINE void check_passthrough(short token)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)token);
    if (irisgl_dispatch.recording) {
        struct stored_passthrough stored;
        stored.token = token;
        irisgl_record(&irisgl_recordable_passthrough, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_passthrough(gl, token);
}
EXPORT void irisgl_call_passthrough(short token)
{
    irisgl_current_call = "passthrough";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_passthrough(gl, token);
    else
        check_passthrough(token);
}
PUBLIC_NAME(passthrough, irisgl_call_passthrough);

static NEVER_INLINE void check_pick(short *buffer, Int32 size)
{
    if (irisgl_tracing())
        irisgl_trace("pi", (const void *)buffer, (long)size);
    if (!buffer) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "buffer");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_pick(gl, buffer, size);
}
EXPORT void irisgl_call_pick(short *buffer, Int32 size)
{
    irisgl_current_call = "pick";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && buffer))
        irisgl_api_pick(gl, buffer, size);
    else
        check_pick(buffer, size);
}
PUBLIC_NAME(pick, irisgl_call_pick);

static NEVER_INLINE void check_picksize(short width, short height)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)width, (long)height);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_picksize(gl, width, height);
}
EXPORT void irisgl_call_picksize(short width, short height)
{
    irisgl_current_call = "picksize";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_picksize(gl, width, height);
    else
        check_picksize(width, height);
}
PUBLIC_NAME(picksize, irisgl_call_picksize);

static void replay_popname(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_popname(gl);
}
static void trace_popname(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_popname = {"popname", replay_popname, trace_popname, "pick"};
static NEVER_INLINE void check_popname(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_popname, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_popname(gl);
}
EXPORT void irisgl_call_popname(void)
{
    irisgl_current_call = "popname";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_popname(gl);
    else
        check_popname();
}
PUBLIC_NAME(popname, irisgl_call_popname);

struct stored_pushname { short name; };
static void replay_pushname(struct context *gl, const void *record)
{
    const struct stored_pushname *stored = record;
    short name = stored->name;
    (void)gl;
    irisgl_api_pushname(gl, name);
}
static void trace_pushname(const void *record)
{
    const struct stored_pushname *stored = record;
    short name = stored->name;
    irisgl_trace("i", (long)name);
}
const struct recordable irisgl_recordable_pushname = {"pushname", replay_pushname, trace_pushname, "pick"};
static NEVER_INLINE void check_pushname(short name)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)name);
    if (irisgl_dispatch.recording) {
        struct stored_pushname stored;
        stored.name = name;
        irisgl_record(&irisgl_recordable_pushname, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_pushname(gl, name);
}
EXPORT void irisgl_call_pushname(short name)
{
    irisgl_current_call = "pushname";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_pushname(gl, name);
    else
        check_pushname(name);
}
PUBLIC_NAME(pushname, irisgl_call_pushname);

struct stored_xfpt { Coord x; Coord y; Coord z; };
static void replay_xfpt(struct context *gl, const void *record)
{
    const struct stored_xfpt *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    (void)gl;
    irisgl_api_xfpt4(gl, x, y, z, 1);
}
static void trace_xfpt(const void *record)
{
    const struct stored_xfpt *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    irisgl_trace("fff", (double)x, (double)y, (double)z);
}
const struct recordable irisgl_recordable_xfpt = {"xfpt", replay_xfpt, trace_xfpt, "pick"};
static NEVER_INLINE void check_xfpt(Coord x, Coord y, Coord z)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)z);
    if (irisgl_dispatch.recording) {
        struct stored_xfpt stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_xfpt, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_xfpt4(gl, x, y, z, 1);
}
EXPORT void irisgl_call_xfpt(Coord x, Coord y, Coord z)
{
    irisgl_current_call = "xfpt";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_xfpt4(gl, x, y, z, 1);
    else
        check_xfpt(x, y, z);
}
PUBLIC_NAME(xfpt, irisgl_call_xfpt);

struct stored_xfpt2 { Coord x; Coord y; };
static void replay_xfpt2(struct context *gl, const void *record)
{
    const struct stored_xfpt2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    (void)gl;
    irisgl_api_xfpt4(gl, x, y, 0, 1);
}
static void trace_xfpt2(const void *record)
{
    const struct stored_xfpt2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    irisgl_trace("ff", (double)x, (double)y);
}
const struct recordable irisgl_recordable_xfpt2 = {"xfpt2", replay_xfpt2, trace_xfpt2, "pick"};
static NEVER_INLINE void check_xfpt2(Coord x, Coord y)
{
    if (irisgl_tracing())
        irisgl_trace("ff", (double)x, (double)y);
    if (irisgl_dispatch.recording) {
        struct stored_xfpt2 stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_xfpt2, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_xfpt4(gl, x, y, 0, 1);
}
EXPORT void irisgl_call_xfpt2(Coord x, Coord y)
{
    irisgl_current_call = "xfpt2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_xfpt4(gl, x, y, 0, 1);
    else
        check_xfpt2(x, y);
}
PUBLIC_NAME(xfpt2, irisgl_call_xfpt2);

struct stored_xfpt2i { Icoord x; Icoord y; };
static void replay_xfpt2i(struct context *gl, const void *record)
{
    const struct stored_xfpt2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    (void)gl;
    irisgl_api_xfpt4(gl, x, y, 0, 1);
}
static void trace_xfpt2i(const void *record)
{
    const struct stored_xfpt2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_xfpt2i = {"xfpt2i", replay_xfpt2i, trace_xfpt2i, "pick"};
static NEVER_INLINE void check_xfpt2i(Icoord x, Icoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_xfpt2i stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_xfpt2i, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_xfpt4(gl, x, y, 0, 1);
}
EXPORT void irisgl_call_xfpt2i(Icoord x, Icoord y)
{
    irisgl_current_call = "xfpt2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_xfpt4(gl, x, y, 0, 1);
    else
        check_xfpt2i(x, y);
}
PUBLIC_NAME(xfpt2i, irisgl_call_xfpt2i);

struct stored_xfpt2s { Scoord x; Scoord y; };
static void replay_xfpt2s(struct context *gl, const void *record)
{
    const struct stored_xfpt2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    (void)gl;
    irisgl_api_xfpt4(gl, x, y, 0, 1);
}
static void trace_xfpt2s(const void *record)
{
    const struct stored_xfpt2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_xfpt2s = {"xfpt2s", replay_xfpt2s, trace_xfpt2s, "pick"};
static NEVER_INLINE void check_xfpt2s(Scoord x, Scoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_xfpt2s stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_xfpt2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_xfpt4(gl, x, y, 0, 1);
}
EXPORT void irisgl_call_xfpt2s(Scoord x, Scoord y)
{
    irisgl_current_call = "xfpt2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_xfpt4(gl, x, y, 0, 1);
    else
        check_xfpt2s(x, y);
}
PUBLIC_NAME(xfpt2s, irisgl_call_xfpt2s);

struct stored_xfpt4 { Coord x; Coord y; Coord z; Coord w; };
static void replay_xfpt4(struct context *gl, const void *record)
{
    const struct stored_xfpt4 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    Coord w = stored->w;
    (void)gl;
    irisgl_api_xfpt4(gl, x, y, z, w);
}
static void trace_xfpt4(const void *record)
{
    const struct stored_xfpt4 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    Coord w = stored->w;
    irisgl_trace("ffff", (double)x, (double)y, (double)z, (double)w);
}
const struct recordable irisgl_recordable_xfpt4 = {"xfpt4", replay_xfpt4, trace_xfpt4, "pick"};
static NEVER_INLINE void check_xfpt4(Coord x, Coord y, Coord z, Coord w)
{
    if (irisgl_tracing())
        irisgl_trace("ffff", (double)x, (double)y, (double)z, (double)w);
    if (irisgl_dispatch.recording) {
        struct stored_xfpt4 stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        stored.w = w;
        irisgl_record(&irisgl_recordable_xfpt4, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_xfpt4(gl, x, y, z, w);
}
EXPORT void irisgl_call_xfpt4(Coord x, Coord y, Coord z, Coord w)
{
    irisgl_current_call = "xfpt4";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_xfpt4(gl, x, y, z, w);
    else
        check_xfpt4(x, y, z, w);
}
PUBLIC_NAME(xfpt4, irisgl_call_xfpt4);

struct stored_xfpt4i { Icoord x; Icoord y; Icoord z; Icoord w; };
static void replay_xfpt4i(struct context *gl, const void *record)
{
    const struct stored_xfpt4i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    Icoord w = stored->w;
    (void)gl;
    irisgl_api_xfpt4(gl, x, y, z, w);
}
static void trace_xfpt4i(const void *record)
{
    const struct stored_xfpt4i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    Icoord w = stored->w;
    irisgl_trace("iiii", (long)x, (long)y, (long)z, (long)w);
}
const struct recordable irisgl_recordable_xfpt4i = {"xfpt4i", replay_xfpt4i, trace_xfpt4i, "pick"};
static NEVER_INLINE void check_xfpt4i(Icoord x, Icoord y, Icoord z, Icoord w)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)x, (long)y, (long)z, (long)w);
    if (irisgl_dispatch.recording) {
        struct stored_xfpt4i stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        stored.w = w;
        irisgl_record(&irisgl_recordable_xfpt4i, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_xfpt4(gl, x, y, z, w);
}
EXPORT void irisgl_call_xfpt4i(Icoord x, Icoord y, Icoord z, Icoord w)
{
    irisgl_current_call = "xfpt4i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_xfpt4(gl, x, y, z, w);
    else
        check_xfpt4i(x, y, z, w);
}
PUBLIC_NAME(xfpt4i, irisgl_call_xfpt4i);

struct stored_xfpt4s { Scoord x; Scoord y; Scoord z; Scoord w; };
static void replay_xfpt4s(struct context *gl, const void *record)
{
    const struct stored_xfpt4s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    Scoord w = stored->w;
    (void)gl;
    irisgl_api_xfpt4(gl, x, y, z, w);
}
static void trace_xfpt4s(const void *record)
{
    const struct stored_xfpt4s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    Scoord w = stored->w;
    irisgl_trace("iiii", (long)x, (long)y, (long)z, (long)w);
}
const struct recordable irisgl_recordable_xfpt4s = {"xfpt4s", replay_xfpt4s, trace_xfpt4s, "pick"};
static NEVER_INLINE void check_xfpt4s(Scoord x, Scoord y, Scoord z, Scoord w)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)x, (long)y, (long)z, (long)w);
    if (irisgl_dispatch.recording) {
        struct stored_xfpt4s stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        stored.w = w;
        irisgl_record(&irisgl_recordable_xfpt4s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_xfpt4(gl, x, y, z, w);
}
EXPORT void irisgl_call_xfpt4s(Scoord x, Scoord y, Scoord z, Scoord w)
{
    irisgl_current_call = "xfpt4s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_xfpt4(gl, x, y, z, w);
    else
        check_xfpt4s(x, y, z, w);
}
PUBLIC_NAME(xfpt4s, irisgl_call_xfpt4s);

struct stored_xfpti { Icoord x; Icoord y; Icoord z; };
static void replay_xfpti(struct context *gl, const void *record)
{
    const struct stored_xfpti *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    (void)gl;
    irisgl_api_xfpt4(gl, x, y, z, 1);
}
static void trace_xfpti(const void *record)
{
    const struct stored_xfpti *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_xfpti = {"xfpti", replay_xfpti, trace_xfpti, "pick"};
static NEVER_INLINE void check_xfpti(Icoord x, Icoord y, Icoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_xfpti stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_xfpti, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_xfpt4(gl, x, y, z, 1);
}
EXPORT void irisgl_call_xfpti(Icoord x, Icoord y, Icoord z)
{
    irisgl_current_call = "xfpti";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_xfpt4(gl, x, y, z, 1);
    else
        check_xfpti(x, y, z);
}
PUBLIC_NAME(xfpti, irisgl_call_xfpti);

struct stored_xfpts { Scoord x; Scoord y; Scoord z; };
static void replay_xfpts(struct context *gl, const void *record)
{
    const struct stored_xfpts *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    (void)gl;
    irisgl_api_xfpt4(gl, x, y, z, 1);
}
static void trace_xfpts(const void *record)
{
    const struct stored_xfpts *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_xfpts = {"xfpts", replay_xfpts, trace_xfpts, "pick"};
static NEVER_INLINE void check_xfpts(Scoord x, Scoord y, Scoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_xfpts stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_xfpts, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_xfpt4(gl, x, y, z, 1);
}
EXPORT void irisgl_call_xfpts(Scoord x, Scoord y, Scoord z)
{
    irisgl_current_call = "xfpts";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_xfpt4(gl, x, y, z, 1);
    else
        check_xfpts(x, y, z);
}
PUBLIC_NAME(xfpts, irisgl_call_xfpts);
