/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/object.h"
#include "api/dispatch.h"
#include "api/object/view.h"
#include <string.h>

struct stored_bbox2 { Screencoord width; Screencoord height; Coord x1; Coord y1; Coord x2; Coord y2; };
static void replay_bbox2(struct context *gl, const void *record)
{
    const struct stored_bbox2 *stored = record;
    Screencoord width = stored->width;
    Screencoord height = stored->height;
    Coord x1 = stored->x1;
    Coord y1 = stored->y1;
    Coord x2 = stored->x2;
    Coord y2 = stored->y2;
    (void)gl;
    irisgl_prune(gl, width, height, x1, y1, x2, y2);
}
static void trace_bbox2(const void *record)
{
    const struct stored_bbox2 *stored = record;
    Screencoord width = stored->width;
    Screencoord height = stored->height;
    Coord x1 = stored->x1;
    Coord y1 = stored->y1;
    Coord x2 = stored->x2;
    Coord y2 = stored->y2;
    irisgl_trace("iiffff", (long)width, (long)height, (double)x1, (double)y1, (double)x2, (double)y2);
}
const struct recordable irisgl_recordable_bbox2 = {"bbox2", replay_bbox2, trace_bbox2, "object"};
static NEVER_INLINE void check_bbox2(Screencoord width, Screencoord height, Coord x1, Coord y1, Coord x2, Coord y2)
{
    if (irisgl_tracing())
        irisgl_trace("iiffff", (long)width, (long)height, (double)x1, (double)y1, (double)x2, (double)y2);
    if (irisgl_dispatch.recording) {
        struct stored_bbox2 stored;
        stored.width = width;
        stored.height = height;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_bbox2, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_prune(gl, width, height, x1, y1, x2, y2);
}
EXPORT void irisgl_call_bbox2(Screencoord width, Screencoord height, Coord x1, Coord y1, Coord x2, Coord y2)
{
    irisgl_current_call = "bbox2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_prune(gl, width, height, x1, y1, x2, y2);
    else
        check_bbox2(width, height, x1, y1, x2, y2);
}
PUBLIC_NAME(bbox2, irisgl_call_bbox2);

struct stored_bbox2i { Screencoord width; Screencoord height; Icoord x1; Icoord y1; Icoord x2; Icoord y2; };
static void replay_bbox2i(struct context *gl, const void *record)
{
    const struct stored_bbox2i *stored = record;
    Screencoord width = stored->width;
    Screencoord height = stored->height;
    Icoord x1 = stored->x1;
    Icoord y1 = stored->y1;
    Icoord x2 = stored->x2;
    Icoord y2 = stored->y2;
    (void)gl;
    irisgl_prune(gl, width, height, x1, y1, x2, y2);
}
static void trace_bbox2i(const void *record)
{
    const struct stored_bbox2i *stored = record;
    Screencoord width = stored->width;
    Screencoord height = stored->height;
    Icoord x1 = stored->x1;
    Icoord y1 = stored->y1;
    Icoord x2 = stored->x2;
    Icoord y2 = stored->y2;
    irisgl_trace("iiiiii", (long)width, (long)height, (long)x1, (long)y1, (long)x2, (long)y2);
}
const struct recordable irisgl_recordable_bbox2i = {"bbox2i", replay_bbox2i, trace_bbox2i, "object"};
static NEVER_INLINE void check_bbox2i(Screencoord width, Screencoord height, Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    if (irisgl_tracing())
        irisgl_trace("iiiiii", (long)width, (long)height, (long)x1, (long)y1, (long)x2, (long)y2);
    if (irisgl_dispatch.recording) {
        struct stored_bbox2i stored;
        stored.width = width;
        stored.height = height;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_bbox2i, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_prune(gl, width, height, x1, y1, x2, y2);
}
EXPORT void irisgl_call_bbox2i(Screencoord width, Screencoord height, Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    irisgl_current_call = "bbox2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_prune(gl, width, height, x1, y1, x2, y2);
    else
        check_bbox2i(width, height, x1, y1, x2, y2);
}
PUBLIC_NAME(bbox2i, irisgl_call_bbox2i);

struct stored_bbox2s { Screencoord width; Screencoord height; Scoord x1; Scoord y1; Scoord x2; Scoord y2; };
static void replay_bbox2s(struct context *gl, const void *record)
{
    const struct stored_bbox2s *stored = record;
    Screencoord width = stored->width;
    Screencoord height = stored->height;
    Scoord x1 = stored->x1;
    Scoord y1 = stored->y1;
    Scoord x2 = stored->x2;
    Scoord y2 = stored->y2;
    (void)gl;
    irisgl_prune(gl, width, height, x1, y1, x2, y2);
}
static void trace_bbox2s(const void *record)
{
    const struct stored_bbox2s *stored = record;
    Screencoord width = stored->width;
    Screencoord height = stored->height;
    Scoord x1 = stored->x1;
    Scoord y1 = stored->y1;
    Scoord x2 = stored->x2;
    Scoord y2 = stored->y2;
    irisgl_trace("iiiiii", (long)width, (long)height, (long)x1, (long)y1, (long)x2, (long)y2);
}
const struct recordable irisgl_recordable_bbox2s = {"bbox2s", replay_bbox2s, trace_bbox2s, "object"};
static NEVER_INLINE void check_bbox2s(Screencoord width, Screencoord height, Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    if (irisgl_tracing())
        irisgl_trace("iiiiii", (long)width, (long)height, (long)x1, (long)y1, (long)x2, (long)y2);
    if (irisgl_dispatch.recording) {
        struct stored_bbox2s stored;
        stored.width = width;
        stored.height = height;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_bbox2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_prune(gl, width, height, x1, y1, x2, y2);
}
EXPORT void irisgl_call_bbox2s(Screencoord width, Screencoord height, Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    irisgl_current_call = "bbox2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_prune(gl, width, height, x1, y1, x2, y2);
    else
        check_bbox2s(width, height, x1, y1, x2, y2);
}
PUBLIC_NAME(bbox2s, irisgl_call_bbox2s);

struct stored_callobj { Object object; };
static void replay_callobj(struct context *gl, const void *record)
{
    const struct stored_callobj *stored = record;
    Object object = stored->object;
    (void)gl;
    irisgl_api_callobj(gl, object);
}
static void trace_callobj(const void *record)
{
    const struct stored_callobj *stored = record;
    Object object = stored->object;
    irisgl_trace("i", (long)object);
}
const struct recordable irisgl_recordable_callobj = {"callobj", replay_callobj, trace_callobj, "object"};
static NEVER_INLINE void check_callobj(Object object)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)object);
    if (irisgl_dispatch.recording) {
        struct stored_callobj stored;
        stored.object = object;
        irisgl_record(&irisgl_recordable_callobj, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_callobj(gl, object);
}
EXPORT void irisgl_call_callobj(Object object)
{
    irisgl_current_call = "callobj";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_callobj(gl, object);
    else
        check_callobj(object);
}
PUBLIC_NAME(callobj, irisgl_call_callobj);

static NEVER_INLINE void check_chunksize(Int32 bytes)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)bytes);
    irisgl_api_chunksize(bytes);
}
EXPORT void irisgl_call_chunksize(Int32 bytes)
{
    irisgl_current_call = "chunksize";
    check_chunksize(bytes);
}
PUBLIC_NAME(chunksize, irisgl_call_chunksize);

static NEVER_INLINE void check_closeobj(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    irisgl_api_closeobj();
}
EXPORT void irisgl_call_closeobj(void)
{
    irisgl_current_call = "closeobj";
    check_closeobj();
}
PUBLIC_NAME(closeobj, irisgl_call_closeobj);

static NEVER_INLINE void check_compactify(Object object)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)object);
    irisgl_api_compactify(object);
}
EXPORT void irisgl_call_compactify(Object object)
{
    irisgl_current_call = "compactify";
    check_compactify(object);
}
PUBLIC_NAME(compactify, irisgl_call_compactify);

static NEVER_INLINE void check_delobj(Object object)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)object);
    irisgl_api_delobj(object);
}
EXPORT void irisgl_call_delobj(Object object)
{
    irisgl_current_call = "delobj";
    check_delobj(object);
}
PUBLIC_NAME(delobj, irisgl_call_delobj);

static NEVER_INLINE void check_deltag(Tag tag)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)tag);
    irisgl_api_deltag(tag);
}
EXPORT void irisgl_call_deltag(Tag tag)
{
    irisgl_current_call = "deltag";
    check_deltag(tag);
}
PUBLIC_NAME(deltag, irisgl_call_deltag);

static NEVER_INLINE void check_editobj(Object object)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)object);
    irisgl_api_editobj(object);
}
EXPORT void irisgl_call_editobj(Object object)
{
    irisgl_current_call = "editobj";
    check_editobj(object);
}
PUBLIC_NAME(editobj, irisgl_call_editobj);

static NEVER_INLINE Object check_genobj(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    return irisgl_api_genobj();
}
EXPORT Object irisgl_call_genobj(void)
{
    irisgl_current_call = "genobj";
    return check_genobj();
}
PUBLIC_NAME(genobj, irisgl_call_genobj);

static NEVER_INLINE Tag check_gentag(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    return irisgl_api_gentag();
}
EXPORT Tag irisgl_call_gentag(void)
{
    irisgl_current_call = "gentag";
    return check_gentag();
}
PUBLIC_NAME(gentag, irisgl_call_gentag);

static NEVER_INLINE Object check_getopenobj(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    return irisgl_api_getopenobj();
}
EXPORT Object irisgl_call_getopenobj(void)
{
    irisgl_current_call = "getopenobj";
    return check_getopenobj();
}
PUBLIC_NAME(getopenobj, irisgl_call_getopenobj);

static NEVER_INLINE Boolean check_isobj(Object object)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)object);
    return irisgl_api_isobj(object);
}
EXPORT Boolean irisgl_call_isobj(Object object)
{
    irisgl_current_call = "isobj";
    return check_isobj(object);
}
PUBLIC_NAME(isobj, irisgl_call_isobj);

static NEVER_INLINE Boolean check_istag(Tag tag)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)tag);
    return irisgl_api_istag(tag);
}
EXPORT Boolean irisgl_call_istag(Tag tag)
{
    irisgl_current_call = "istag";
    return check_istag(tag);
}
PUBLIC_NAME(istag, irisgl_call_istag);

static NEVER_INLINE void check_makeobj(Object object)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)object);
    irisgl_api_makeobj(object);
}
EXPORT void irisgl_call_makeobj(Object object)
{
    irisgl_current_call = "makeobj";
    check_makeobj(object);
}
PUBLIC_NAME(makeobj, irisgl_call_makeobj);

static NEVER_INLINE void check_maketag(Tag tag)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)tag);
    irisgl_api_maketag(tag);
}
EXPORT void irisgl_call_maketag(Tag tag)
{
    irisgl_current_call = "maketag";
    check_maketag(tag);
}
PUBLIC_NAME(maketag, irisgl_call_maketag);

static NEVER_INLINE void check_newtag(Tag tag, Tag from, Offset offset)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)tag, (long)from, (long)offset);
    irisgl_api_newtag(tag, from, offset);
}
EXPORT void irisgl_call_newtag(Tag tag, Tag from, Offset offset)
{
    irisgl_current_call = "newtag";
    check_newtag(tag, from, offset);
}
PUBLIC_NAME(newtag, irisgl_call_newtag);

static NEVER_INLINE void check_objdelete(Tag first, Tag last)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)first, (long)last);
    irisgl_api_objdelete(first, last);
}
EXPORT void irisgl_call_objdelete(Tag first, Tag last)
{
    irisgl_current_call = "objdelete";
    check_objdelete(first, last);
}
PUBLIC_NAME(objdelete, irisgl_call_objdelete);

static NEVER_INLINE void check_objinsert(Tag tag)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)tag);
    irisgl_api_objinsert(tag);
}
EXPORT void irisgl_call_objinsert(Tag tag)
{
    irisgl_current_call = "objinsert";
    check_objinsert(tag);
}
PUBLIC_NAME(objinsert, irisgl_call_objinsert);

static NEVER_INLINE void check_objreplace(Tag tag)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)tag);
    irisgl_api_objreplace(tag);
}
EXPORT void irisgl_call_objreplace(Tag tag)
{
    irisgl_current_call = "objreplace";
    check_objreplace(tag);
}
PUBLIC_NAME(objreplace, irisgl_call_objreplace);
