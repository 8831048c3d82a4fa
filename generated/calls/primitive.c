/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/primitive.h"
#include "api/dispatch.h"
#include "api/draw.h"
#include "api/path.h"
#include "api/shapes.h"
#include <string.h>

struct stored_arc { Coord x; Coord y; Coord radius; Angle start; Angle end; };
static void replay_arc(struct context *gl, const void *record)
{
    const struct stored_arc *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord radius = stored->radius;
    Angle start = stored->start;
    Angle end = stored->end;
    (void)gl;
    irisgl_arc(gl, OUTLINE, x, y, radius, start, end);
}
static void trace_arc(const void *record)
{
    const struct stored_arc *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord radius = stored->radius;
    Angle start = stored->start;
    Angle end = stored->end;
    irisgl_trace("fffii", (double)x, (double)y, (double)radius, (long)start, (long)end);
}
const struct recordable irisgl_recordable_arc = {"arc", replay_arc, trace_arc, "primitive"};
static NEVER_INLINE void check_arc(Coord x, Coord y, Coord radius, Angle start, Angle end)
{
    if (irisgl_tracing())
        irisgl_trace("fffii", (double)x, (double)y, (double)radius, (long)start, (long)end);
    if (irisgl_dispatch.recording) {
        struct stored_arc stored;
        stored.x = x;
        stored.y = y;
        stored.radius = radius;
        stored.start = start;
        stored.end = end;
        irisgl_record(&irisgl_recordable_arc, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_arc(gl, OUTLINE, x, y, radius, start, end);
}
EXPORT void irisgl_call_arc(Coord x, Coord y, Coord radius, Angle start, Angle end)
{
    irisgl_current_call = "arc";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_arc(gl, OUTLINE, x, y, radius, start, end);
    else
        check_arc(x, y, radius, start, end);
}
PUBLIC_NAME(arc, irisgl_call_arc);

struct stored_arcf { Coord x; Coord y; Coord radius; Angle start; Angle end; };
static void replay_arcf(struct context *gl, const void *record)
{
    const struct stored_arcf *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord radius = stored->radius;
    Angle start = stored->start;
    Angle end = stored->end;
    (void)gl;
    irisgl_arc(gl, FILLED, x, y, radius, start, end);
}
static void trace_arcf(const void *record)
{
    const struct stored_arcf *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord radius = stored->radius;
    Angle start = stored->start;
    Angle end = stored->end;
    irisgl_trace("fffii", (double)x, (double)y, (double)radius, (long)start, (long)end);
}
const struct recordable irisgl_recordable_arcf = {"arcf", replay_arcf, trace_arcf, "primitive"};
static NEVER_INLINE void check_arcf(Coord x, Coord y, Coord radius, Angle start, Angle end)
{
    if (irisgl_tracing())
        irisgl_trace("fffii", (double)x, (double)y, (double)radius, (long)start, (long)end);
    if (irisgl_dispatch.recording) {
        struct stored_arcf stored;
        stored.x = x;
        stored.y = y;
        stored.radius = radius;
        stored.start = start;
        stored.end = end;
        irisgl_record(&irisgl_recordable_arcf, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_arc(gl, FILLED, x, y, radius, start, end);
}
EXPORT void irisgl_call_arcf(Coord x, Coord y, Coord radius, Angle start, Angle end)
{
    irisgl_current_call = "arcf";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_arc(gl, FILLED, x, y, radius, start, end);
    else
        check_arcf(x, y, radius, start, end);
}
PUBLIC_NAME(arcf, irisgl_call_arcf);

struct stored_arcfi { Icoord x; Icoord y; Icoord radius; Angle start; Angle end; };
static void replay_arcfi(struct context *gl, const void *record)
{
    const struct stored_arcfi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord radius = stored->radius;
    Angle start = stored->start;
    Angle end = stored->end;
    (void)gl;
    irisgl_arc(gl, FILLED, x, y, radius, start, end);
}
static void trace_arcfi(const void *record)
{
    const struct stored_arcfi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord radius = stored->radius;
    Angle start = stored->start;
    Angle end = stored->end;
    irisgl_trace("iiiii", (long)x, (long)y, (long)radius, (long)start, (long)end);
}
const struct recordable irisgl_recordable_arcfi = {"arcfi", replay_arcfi, trace_arcfi, "primitive"};
static NEVER_INLINE void check_arcfi(Icoord x, Icoord y, Icoord radius, Angle start, Angle end)
{
    if (irisgl_tracing())
        irisgl_trace("iiiii", (long)x, (long)y, (long)radius, (long)start, (long)end);
    if (irisgl_dispatch.recording) {
        struct stored_arcfi stored;
        stored.x = x;
        stored.y = y;
        stored.radius = radius;
        stored.start = start;
        stored.end = end;
        irisgl_record(&irisgl_recordable_arcfi, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_arc(gl, FILLED, x, y, radius, start, end);
}
EXPORT void irisgl_call_arcfi(Icoord x, Icoord y, Icoord radius, Angle start, Angle end)
{
    irisgl_current_call = "arcfi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_arc(gl, FILLED, x, y, radius, start, end);
    else
        check_arcfi(x, y, radius, start, end);
}
PUBLIC_NAME(arcfi, irisgl_call_arcfi);

struct stored_arcfs { Scoord x; Scoord y; Scoord radius; Angle start; Angle end; };
static void replay_arcfs(struct context *gl, const void *record)
{
    const struct stored_arcfs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord radius = stored->radius;
    Angle start = stored->start;
    Angle end = stored->end;
    (void)gl;
    irisgl_arc(gl, FILLED, x, y, radius, start, end);
}
static void trace_arcfs(const void *record)
{
    const struct stored_arcfs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord radius = stored->radius;
    Angle start = stored->start;
    Angle end = stored->end;
    irisgl_trace("iiiii", (long)x, (long)y, (long)radius, (long)start, (long)end);
}
const struct recordable irisgl_recordable_arcfs = {"arcfs", replay_arcfs, trace_arcfs, "primitive"};
static NEVER_INLINE void check_arcfs(Scoord x, Scoord y, Scoord radius, Angle start, Angle end)
{
    if (irisgl_tracing())
        irisgl_trace("iiiii", (long)x, (long)y, (long)radius, (long)start, (long)end);
    if (irisgl_dispatch.recording) {
        struct stored_arcfs stored;
        stored.x = x;
        stored.y = y;
        stored.radius = radius;
        stored.start = start;
        stored.end = end;
        irisgl_record(&irisgl_recordable_arcfs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_arc(gl, FILLED, x, y, radius, start, end);
}
EXPORT void irisgl_call_arcfs(Scoord x, Scoord y, Scoord radius, Angle start, Angle end)
{
    irisgl_current_call = "arcfs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_arc(gl, FILLED, x, y, radius, start, end);
    else
        check_arcfs(x, y, radius, start, end);
}
PUBLIC_NAME(arcfs, irisgl_call_arcfs);

struct stored_arci { Icoord x; Icoord y; Icoord radius; Angle start; Angle end; };
static void replay_arci(struct context *gl, const void *record)
{
    const struct stored_arci *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord radius = stored->radius;
    Angle start = stored->start;
    Angle end = stored->end;
    (void)gl;
    irisgl_arc(gl, OUTLINE, x, y, radius, start, end);
}
static void trace_arci(const void *record)
{
    const struct stored_arci *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord radius = stored->radius;
    Angle start = stored->start;
    Angle end = stored->end;
    irisgl_trace("iiiii", (long)x, (long)y, (long)radius, (long)start, (long)end);
}
const struct recordable irisgl_recordable_arci = {"arci", replay_arci, trace_arci, "primitive"};
static NEVER_INLINE void check_arci(Icoord x, Icoord y, Icoord radius, Angle start, Angle end)
{
    if (irisgl_tracing())
        irisgl_trace("iiiii", (long)x, (long)y, (long)radius, (long)start, (long)end);
    if (irisgl_dispatch.recording) {
        struct stored_arci stored;
        stored.x = x;
        stored.y = y;
        stored.radius = radius;
        stored.start = start;
        stored.end = end;
        irisgl_record(&irisgl_recordable_arci, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_arc(gl, OUTLINE, x, y, radius, start, end);
}
EXPORT void irisgl_call_arci(Icoord x, Icoord y, Icoord radius, Angle start, Angle end)
{
    irisgl_current_call = "arci";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_arc(gl, OUTLINE, x, y, radius, start, end);
    else
        check_arci(x, y, radius, start, end);
}
PUBLIC_NAME(arci, irisgl_call_arci);

struct stored_arcs { Scoord x; Scoord y; Scoord radius; Angle start; Angle end; };
static void replay_arcs(struct context *gl, const void *record)
{
    const struct stored_arcs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord radius = stored->radius;
    Angle start = stored->start;
    Angle end = stored->end;
    (void)gl;
    irisgl_arc(gl, OUTLINE, x, y, radius, start, end);
}
static void trace_arcs(const void *record)
{
    const struct stored_arcs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord radius = stored->radius;
    Angle start = stored->start;
    Angle end = stored->end;
    irisgl_trace("iiiii", (long)x, (long)y, (long)radius, (long)start, (long)end);
}
const struct recordable irisgl_recordable_arcs = {"arcs", replay_arcs, trace_arcs, "primitive"};
static NEVER_INLINE void check_arcs(Scoord x, Scoord y, Scoord radius, Angle start, Angle end)
{
    if (irisgl_tracing())
        irisgl_trace("iiiii", (long)x, (long)y, (long)radius, (long)start, (long)end);
    if (irisgl_dispatch.recording) {
        struct stored_arcs stored;
        stored.x = x;
        stored.y = y;
        stored.radius = radius;
        stored.start = start;
        stored.end = end;
        irisgl_record(&irisgl_recordable_arcs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_arc(gl, OUTLINE, x, y, radius, start, end);
}
EXPORT void irisgl_call_arcs(Scoord x, Scoord y, Scoord radius, Angle start, Angle end)
{
    irisgl_current_call = "arcs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_arc(gl, OUTLINE, x, y, radius, start, end);
    else
        check_arcs(x, y, radius, start, end);
}
PUBLIC_NAME(arcs, irisgl_call_arcs);

static void replay_bgnclosedline(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_begin(gl, PRIMITIVE_CLOSED_LINE);
}
static void trace_bgnclosedline(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_bgnclosedline = {"bgnclosedline", replay_bgnclosedline, trace_bgnclosedline, "primitive"};
static NEVER_INLINE void check_bgnclosedline(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_bgnclosedline, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_begin(gl, PRIMITIVE_CLOSED_LINE);
}
EXPORT void irisgl_call_bgnclosedline(void)
{
    irisgl_current_call = "bgnclosedline";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_begin(gl, PRIMITIVE_CLOSED_LINE);
    else
        check_bgnclosedline();
}
PUBLIC_NAME(bgnclosedline, irisgl_call_bgnclosedline);

static void replay_bgnline(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_begin(gl, PRIMITIVE_LINE);
}
static void trace_bgnline(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_bgnline = {"bgnline", replay_bgnline, trace_bgnline, "primitive"};
static NEVER_INLINE void check_bgnline(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_bgnline, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_begin(gl, PRIMITIVE_LINE);
}
EXPORT void irisgl_call_bgnline(void)
{
    irisgl_current_call = "bgnline";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_begin(gl, PRIMITIVE_LINE);
    else
        check_bgnline();
}
PUBLIC_NAME(bgnline, irisgl_call_bgnline);

static void replay_bgnpoint(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_begin(gl, PRIMITIVE_POINTS);
}
static void trace_bgnpoint(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_bgnpoint = {"bgnpoint", replay_bgnpoint, trace_bgnpoint, "primitive"};
static NEVER_INLINE void check_bgnpoint(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_bgnpoint, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_begin(gl, PRIMITIVE_POINTS);
}
EXPORT void irisgl_call_bgnpoint(void)
{
    irisgl_current_call = "bgnpoint";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_begin(gl, PRIMITIVE_POINTS);
    else
        check_bgnpoint();
}
PUBLIC_NAME(bgnpoint, irisgl_call_bgnpoint);

static void replay_bgnpolygon(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_begin(gl, PRIMITIVE_POLYGON);
}
static void trace_bgnpolygon(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_bgnpolygon = {"bgnpolygon", replay_bgnpolygon, trace_bgnpolygon, "primitive"};
static NEVER_INLINE void check_bgnpolygon(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_bgnpolygon, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_begin(gl, PRIMITIVE_POLYGON);
}
EXPORT void irisgl_call_bgnpolygon(void)
{
    irisgl_current_call = "bgnpolygon";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_begin(gl, PRIMITIVE_POLYGON);
    else
        check_bgnpolygon();
}
PUBLIC_NAME(bgnpolygon, irisgl_call_bgnpolygon);

static void replay_bgnqstrip(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_begin(gl, PRIMITIVE_QUAD_STRIP);
}
static void trace_bgnqstrip(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_bgnqstrip = {"bgnqstrip", replay_bgnqstrip, trace_bgnqstrip, "primitive"};
static NEVER_INLINE void check_bgnqstrip(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_bgnqstrip, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_begin(gl, PRIMITIVE_QUAD_STRIP);
}
EXPORT void irisgl_call_bgnqstrip(void)
{
    irisgl_current_call = "bgnqstrip";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_begin(gl, PRIMITIVE_QUAD_STRIP);
    else
        check_bgnqstrip();
}
PUBLIC_NAME(bgnqstrip, irisgl_call_bgnqstrip);

static void replay_bgntmesh(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_begin(gl, PRIMITIVE_MESH);
}
static void trace_bgntmesh(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_bgntmesh = {"bgntmesh", replay_bgntmesh, trace_bgntmesh, "primitive"};
static NEVER_INLINE void check_bgntmesh(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_bgntmesh, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_begin(gl, PRIMITIVE_MESH);
}
EXPORT void irisgl_call_bgntmesh(void)
{
    irisgl_current_call = "bgntmesh";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_begin(gl, PRIMITIVE_MESH);
    else
        check_bgntmesh();
}
PUBLIC_NAME(bgntmesh, irisgl_call_bgntmesh);

struct stored_circ { Coord x; Coord y; Coord radius; };
static void replay_circ(struct context *gl, const void *record)
{
    const struct stored_circ *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord radius = stored->radius;
    (void)gl;
    irisgl_circle(gl, OUTLINE, x, y, radius);
}
static void trace_circ(const void *record)
{
    const struct stored_circ *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord radius = stored->radius;
    irisgl_trace("fff", (double)x, (double)y, (double)radius);
}
const struct recordable irisgl_recordable_circ = {"circ", replay_circ, trace_circ, "primitive"};
static NEVER_INLINE void check_circ(Coord x, Coord y, Coord radius)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)radius);
    if (irisgl_dispatch.recording) {
        struct stored_circ stored;
        stored.x = x;
        stored.y = y;
        stored.radius = radius;
        irisgl_record(&irisgl_recordable_circ, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_circle(gl, OUTLINE, x, y, radius);
}
EXPORT void irisgl_call_circ(Coord x, Coord y, Coord radius)
{
    irisgl_current_call = "circ";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_circle(gl, OUTLINE, x, y, radius);
    else
        check_circ(x, y, radius);
}
PUBLIC_NAME(circ, irisgl_call_circ);

struct stored_circf { Coord x; Coord y; Coord radius; };
static void replay_circf(struct context *gl, const void *record)
{
    const struct stored_circf *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord radius = stored->radius;
    (void)gl;
    irisgl_circle(gl, FILLED, x, y, radius);
}
static void trace_circf(const void *record)
{
    const struct stored_circf *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord radius = stored->radius;
    irisgl_trace("fff", (double)x, (double)y, (double)radius);
}
const struct recordable irisgl_recordable_circf = {"circf", replay_circf, trace_circf, "primitive"};
static NEVER_INLINE void check_circf(Coord x, Coord y, Coord radius)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)radius);
    if (irisgl_dispatch.recording) {
        struct stored_circf stored;
        stored.x = x;
        stored.y = y;
        stored.radius = radius;
        irisgl_record(&irisgl_recordable_circf, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_circle(gl, FILLED, x, y, radius);
}
EXPORT void irisgl_call_circf(Coord x, Coord y, Coord radius)
{
    irisgl_current_call = "circf";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_circle(gl, FILLED, x, y, radius);
    else
        check_circf(x, y, radius);
}
PUBLIC_NAME(circf, irisgl_call_circf);

struct stored_circfi { Icoord x; Icoord y; Icoord radius; };
static void replay_circfi(struct context *gl, const void *record)
{
    const struct stored_circfi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord radius = stored->radius;
    (void)gl;
    irisgl_circle(gl, FILLED, x, y, radius);
}
static void trace_circfi(const void *record)
{
    const struct stored_circfi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord radius = stored->radius;
    irisgl_trace("iii", (long)x, (long)y, (long)radius);
}
const struct recordable irisgl_recordable_circfi = {"circfi", replay_circfi, trace_circfi, "primitive"};
static NEVER_INLINE void check_circfi(Icoord x, Icoord y, Icoord radius)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)radius);
    if (irisgl_dispatch.recording) {
        struct stored_circfi stored;
        stored.x = x;
        stored.y = y;
        stored.radius = radius;
        irisgl_record(&irisgl_recordable_circfi, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_circle(gl, FILLED, x, y, radius);
}
EXPORT void irisgl_call_circfi(Icoord x, Icoord y, Icoord radius)
{
    irisgl_current_call = "circfi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_circle(gl, FILLED, x, y, radius);
    else
        check_circfi(x, y, radius);
}
PUBLIC_NAME(circfi, irisgl_call_circfi);

struct stored_circfs { Scoord x; Scoord y; Scoord radius; };
static void replay_circfs(struct context *gl, const void *record)
{
    const struct stored_circfs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord radius = stored->radius;
    (void)gl;
    irisgl_circle(gl, FILLED, x, y, radius);
}
static void trace_circfs(const void *record)
{
    const struct stored_circfs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord radius = stored->radius;
    irisgl_trace("iii", (long)x, (long)y, (long)radius);
}
const struct recordable irisgl_recordable_circfs = {"circfs", replay_circfs, trace_circfs, "primitive"};
static NEVER_INLINE void check_circfs(Scoord x, Scoord y, Scoord radius)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)radius);
    if (irisgl_dispatch.recording) {
        struct stored_circfs stored;
        stored.x = x;
        stored.y = y;
        stored.radius = radius;
        irisgl_record(&irisgl_recordable_circfs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_circle(gl, FILLED, x, y, radius);
}
EXPORT void irisgl_call_circfs(Scoord x, Scoord y, Scoord radius)
{
    irisgl_current_call = "circfs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_circle(gl, FILLED, x, y, radius);
    else
        check_circfs(x, y, radius);
}
PUBLIC_NAME(circfs, irisgl_call_circfs);

struct stored_circi { Icoord x; Icoord y; Icoord radius; };
static void replay_circi(struct context *gl, const void *record)
{
    const struct stored_circi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord radius = stored->radius;
    (void)gl;
    irisgl_circle(gl, OUTLINE, x, y, radius);
}
static void trace_circi(const void *record)
{
    const struct stored_circi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord radius = stored->radius;
    irisgl_trace("iii", (long)x, (long)y, (long)radius);
}
const struct recordable irisgl_recordable_circi = {"circi", replay_circi, trace_circi, "primitive"};
static NEVER_INLINE void check_circi(Icoord x, Icoord y, Icoord radius)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)radius);
    if (irisgl_dispatch.recording) {
        struct stored_circi stored;
        stored.x = x;
        stored.y = y;
        stored.radius = radius;
        irisgl_record(&irisgl_recordable_circi, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_circle(gl, OUTLINE, x, y, radius);
}
EXPORT void irisgl_call_circi(Icoord x, Icoord y, Icoord radius)
{
    irisgl_current_call = "circi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_circle(gl, OUTLINE, x, y, radius);
    else
        check_circi(x, y, radius);
}
PUBLIC_NAME(circi, irisgl_call_circi);

struct stored_circs { Scoord x; Scoord y; Scoord radius; };
static void replay_circs(struct context *gl, const void *record)
{
    const struct stored_circs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord radius = stored->radius;
    (void)gl;
    irisgl_circle(gl, OUTLINE, x, y, radius);
}
static void trace_circs(const void *record)
{
    const struct stored_circs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord radius = stored->radius;
    irisgl_trace("iii", (long)x, (long)y, (long)radius);
}
const struct recordable irisgl_recordable_circs = {"circs", replay_circs, trace_circs, "primitive"};
static NEVER_INLINE void check_circs(Scoord x, Scoord y, Scoord radius)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)radius);
    if (irisgl_dispatch.recording) {
        struct stored_circs stored;
        stored.x = x;
        stored.y = y;
        stored.radius = radius;
        irisgl_record(&irisgl_recordable_circs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_circle(gl, OUTLINE, x, y, radius);
}
EXPORT void irisgl_call_circs(Scoord x, Scoord y, Scoord radius)
{
    irisgl_current_call = "circs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_circle(gl, OUTLINE, x, y, radius);
    else
        check_circs(x, y, radius);
}
PUBLIC_NAME(circs, irisgl_call_circs);

struct stored_draw { Coord x; Coord y; Coord z; };
static void replay_draw(struct context *gl, const void *record)
{
    const struct stored_draw *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    (void)gl;
    irisgl_draw(gl, ABSOLUTE, x, y, z);
}
static void trace_draw(const void *record)
{
    const struct stored_draw *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    irisgl_trace("fff", (double)x, (double)y, (double)z);
}
const struct recordable irisgl_recordable_draw = {"draw", replay_draw, trace_draw, "primitive"};
static NEVER_INLINE void check_draw(Coord x, Coord y, Coord z)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)z);
    if (irisgl_dispatch.recording) {
        struct stored_draw stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_draw, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw(gl, ABSOLUTE, x, y, z);
}
EXPORT void irisgl_call_draw(Coord x, Coord y, Coord z)
{
    irisgl_current_call = "draw";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_draw(gl, ABSOLUTE, x, y, z);
    else
        check_draw(x, y, z);
}
PUBLIC_NAME(draw, irisgl_call_draw);

struct stored_draw2 { Coord x; Coord y; };
static void replay_draw2(struct context *gl, const void *record)
{
    const struct stored_draw2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    (void)gl;
    irisgl_draw(gl, ABSOLUTE, x, y, 0);
}
static void trace_draw2(const void *record)
{
    const struct stored_draw2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    irisgl_trace("ff", (double)x, (double)y);
}
const struct recordable irisgl_recordable_draw2 = {"draw2", replay_draw2, trace_draw2, "primitive"};
static NEVER_INLINE void check_draw2(Coord x, Coord y)
{
    if (irisgl_tracing())
        irisgl_trace("ff", (double)x, (double)y);
    if (irisgl_dispatch.recording) {
        struct stored_draw2 stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_draw2, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw(gl, ABSOLUTE, x, y, 0);
}
EXPORT void irisgl_call_draw2(Coord x, Coord y)
{
    irisgl_current_call = "draw2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_draw(gl, ABSOLUTE, x, y, 0);
    else
        check_draw2(x, y);
}
PUBLIC_NAME(draw2, irisgl_call_draw2);

struct stored_draw2i { Icoord x; Icoord y; };
static void replay_draw2i(struct context *gl, const void *record)
{
    const struct stored_draw2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    (void)gl;
    irisgl_draw(gl, ABSOLUTE, x, y, 0);
}
static void trace_draw2i(const void *record)
{
    const struct stored_draw2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_draw2i = {"draw2i", replay_draw2i, trace_draw2i, "primitive"};
static NEVER_INLINE void check_draw2i(Icoord x, Icoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_draw2i stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_draw2i, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw(gl, ABSOLUTE, x, y, 0);
}
EXPORT void irisgl_call_draw2i(Icoord x, Icoord y)
{
    irisgl_current_call = "draw2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_draw(gl, ABSOLUTE, x, y, 0);
    else
        check_draw2i(x, y);
}
PUBLIC_NAME(draw2i, irisgl_call_draw2i);

struct stored_draw2s { Scoord x; Scoord y; };
static void replay_draw2s(struct context *gl, const void *record)
{
    const struct stored_draw2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    (void)gl;
    irisgl_draw(gl, ABSOLUTE, x, y, 0);
}
static void trace_draw2s(const void *record)
{
    const struct stored_draw2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_draw2s = {"draw2s", replay_draw2s, trace_draw2s, "primitive"};
static NEVER_INLINE void check_draw2s(Scoord x, Scoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_draw2s stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_draw2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw(gl, ABSOLUTE, x, y, 0);
}
EXPORT void irisgl_call_draw2s(Scoord x, Scoord y)
{
    irisgl_current_call = "draw2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_draw(gl, ABSOLUTE, x, y, 0);
    else
        check_draw2s(x, y);
}
PUBLIC_NAME(draw2s, irisgl_call_draw2s);

struct stored_drawi { Icoord x; Icoord y; Icoord z; };
static void replay_drawi(struct context *gl, const void *record)
{
    const struct stored_drawi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    (void)gl;
    irisgl_draw(gl, ABSOLUTE, x, y, z);
}
static void trace_drawi(const void *record)
{
    const struct stored_drawi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_drawi = {"drawi", replay_drawi, trace_drawi, "primitive"};
static NEVER_INLINE void check_drawi(Icoord x, Icoord y, Icoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_drawi stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_drawi, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw(gl, ABSOLUTE, x, y, z);
}
EXPORT void irisgl_call_drawi(Icoord x, Icoord y, Icoord z)
{
    irisgl_current_call = "drawi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_draw(gl, ABSOLUTE, x, y, z);
    else
        check_drawi(x, y, z);
}
PUBLIC_NAME(drawi, irisgl_call_drawi);

struct stored_draws { Scoord x; Scoord y; Scoord z; };
static void replay_draws(struct context *gl, const void *record)
{
    const struct stored_draws *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    (void)gl;
    irisgl_draw(gl, ABSOLUTE, x, y, z);
}
static void trace_draws(const void *record)
{
    const struct stored_draws *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_draws = {"draws", replay_draws, trace_draws, "primitive"};
static NEVER_INLINE void check_draws(Scoord x, Scoord y, Scoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_draws stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_draws, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw(gl, ABSOLUTE, x, y, z);
}
EXPORT void irisgl_call_draws(Scoord x, Scoord y, Scoord z)
{
    irisgl_current_call = "draws";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_draw(gl, ABSOLUTE, x, y, z);
    else
        check_draws(x, y, z);
}
PUBLIC_NAME(draws, irisgl_call_draws);

static void replay_endclosedline(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_end(gl, PRIMITIVE_CLOSED_LINE);
}
static void trace_endclosedline(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_endclosedline = {"endclosedline", replay_endclosedline, trace_endclosedline, "primitive"};
static NEVER_INLINE void check_endclosedline(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_endclosedline, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_end(gl, PRIMITIVE_CLOSED_LINE);
}
EXPORT void irisgl_call_endclosedline(void)
{
    irisgl_current_call = "endclosedline";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_end(gl, PRIMITIVE_CLOSED_LINE);
    else
        check_endclosedline();
}
PUBLIC_NAME(endclosedline, irisgl_call_endclosedline);

static void replay_endline(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_end(gl, PRIMITIVE_LINE);
}
static void trace_endline(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_endline = {"endline", replay_endline, trace_endline, "primitive"};
static NEVER_INLINE void check_endline(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_endline, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_end(gl, PRIMITIVE_LINE);
}
EXPORT void irisgl_call_endline(void)
{
    irisgl_current_call = "endline";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_end(gl, PRIMITIVE_LINE);
    else
        check_endline();
}
PUBLIC_NAME(endline, irisgl_call_endline);

static void replay_endpoint(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_end(gl, PRIMITIVE_POINTS);
}
static void trace_endpoint(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_endpoint = {"endpoint", replay_endpoint, trace_endpoint, "primitive"};
static NEVER_INLINE void check_endpoint(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_endpoint, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_end(gl, PRIMITIVE_POINTS);
}
EXPORT void irisgl_call_endpoint(void)
{
    irisgl_current_call = "endpoint";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_end(gl, PRIMITIVE_POINTS);
    else
        check_endpoint();
}
PUBLIC_NAME(endpoint, irisgl_call_endpoint);

static void replay_endpolygon(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_end(gl, PRIMITIVE_POLYGON);
}
static void trace_endpolygon(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_endpolygon = {"endpolygon", replay_endpolygon, trace_endpolygon, "primitive"};
static NEVER_INLINE void check_endpolygon(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_endpolygon, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_end(gl, PRIMITIVE_POLYGON);
}
EXPORT void irisgl_call_endpolygon(void)
{
    irisgl_current_call = "endpolygon";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_end(gl, PRIMITIVE_POLYGON);
    else
        check_endpolygon();
}
PUBLIC_NAME(endpolygon, irisgl_call_endpolygon);

static void replay_endqstrip(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_end(gl, PRIMITIVE_QUAD_STRIP);
}
static void trace_endqstrip(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_endqstrip = {"endqstrip", replay_endqstrip, trace_endqstrip, "primitive"};
static NEVER_INLINE void check_endqstrip(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_endqstrip, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_end(gl, PRIMITIVE_QUAD_STRIP);
}
EXPORT void irisgl_call_endqstrip(void)
{
    irisgl_current_call = "endqstrip";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_end(gl, PRIMITIVE_QUAD_STRIP);
    else
        check_endqstrip();
}
PUBLIC_NAME(endqstrip, irisgl_call_endqstrip);

static void replay_endtmesh(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_end(gl, PRIMITIVE_MESH);
}
static void trace_endtmesh(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_endtmesh = {"endtmesh", replay_endtmesh, trace_endtmesh, "primitive"};
static NEVER_INLINE void check_endtmesh(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_endtmesh, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_end(gl, PRIMITIVE_MESH);
}
EXPORT void irisgl_call_endtmesh(void)
{
    irisgl_current_call = "endtmesh";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_end(gl, PRIMITIVE_MESH);
    else
        check_endtmesh();
}
PUBLIC_NAME(endtmesh, irisgl_call_endtmesh);

static NEVER_INLINE void check_getgpos(Coord *x, Coord *y, Coord *z, Coord *w)
{
    if (irisgl_tracing())
        irisgl_trace("pppp", (const void *)x, (const void *)y, (const void *)z, (const void *)w);
    if (!x) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "x");
        return;
    }
    if (!y) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "y");
        return;
    }
    if (!z) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "z");
        return;
    }
    if (!w) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "w");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_getgpos(gl, x, y, z, w);
}
EXPORT void irisgl_call_getgpos(Coord *x, Coord *y, Coord *z, Coord *w)
{
    irisgl_current_call = "getgpos";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && x && y && z && w))
        irisgl_api_getgpos(gl, x, y, z, w);
    else
        check_getgpos(x, y, z, w);
}
PUBLIC_NAME(getgpos, irisgl_call_getgpos);

struct stored_move { Coord x; Coord y; Coord z; };
static void replay_move(struct context *gl, const void *record)
{
    const struct stored_move *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    (void)gl;
    irisgl_move(gl, ABSOLUTE, x, y, z);
}
static void trace_move(const void *record)
{
    const struct stored_move *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    irisgl_trace("fff", (double)x, (double)y, (double)z);
}
const struct recordable irisgl_recordable_move = {"move", replay_move, trace_move, "primitive"};
static NEVER_INLINE void check_move(Coord x, Coord y, Coord z)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)z);
    if (irisgl_dispatch.recording) {
        struct stored_move stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_move, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_move(gl, ABSOLUTE, x, y, z);
}
EXPORT void irisgl_call_move(Coord x, Coord y, Coord z)
{
    irisgl_current_call = "move";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_move(gl, ABSOLUTE, x, y, z);
    else
        check_move(x, y, z);
}
PUBLIC_NAME(move, irisgl_call_move);

struct stored_move2 { Coord x; Coord y; };
static void replay_move2(struct context *gl, const void *record)
{
    const struct stored_move2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    (void)gl;
    irisgl_move(gl, ABSOLUTE, x, y, 0);
}
static void trace_move2(const void *record)
{
    const struct stored_move2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    irisgl_trace("ff", (double)x, (double)y);
}
const struct recordable irisgl_recordable_move2 = {"move2", replay_move2, trace_move2, "primitive"};
static NEVER_INLINE void check_move2(Coord x, Coord y)
{
    if (irisgl_tracing())
        irisgl_trace("ff", (double)x, (double)y);
    if (irisgl_dispatch.recording) {
        struct stored_move2 stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_move2, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_move(gl, ABSOLUTE, x, y, 0);
}
EXPORT void irisgl_call_move2(Coord x, Coord y)
{
    irisgl_current_call = "move2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_move(gl, ABSOLUTE, x, y, 0);
    else
        check_move2(x, y);
}
PUBLIC_NAME(move2, irisgl_call_move2);

struct stored_move2i { Icoord x; Icoord y; };
static void replay_move2i(struct context *gl, const void *record)
{
    const struct stored_move2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    (void)gl;
    irisgl_move(gl, ABSOLUTE, x, y, 0);
}
static void trace_move2i(const void *record)
{
    const struct stored_move2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_move2i = {"move2i", replay_move2i, trace_move2i, "primitive"};
static NEVER_INLINE void check_move2i(Icoord x, Icoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_move2i stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_move2i, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_move(gl, ABSOLUTE, x, y, 0);
}
EXPORT void irisgl_call_move2i(Icoord x, Icoord y)
{
    irisgl_current_call = "move2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_move(gl, ABSOLUTE, x, y, 0);
    else
        check_move2i(x, y);
}
PUBLIC_NAME(move2i, irisgl_call_move2i);

struct stored_move2s { Scoord x; Scoord y; };
static void replay_move2s(struct context *gl, const void *record)
{
    const struct stored_move2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    (void)gl;
    irisgl_move(gl, ABSOLUTE, x, y, 0);
}
static void trace_move2s(const void *record)
{
    const struct stored_move2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_move2s = {"move2s", replay_move2s, trace_move2s, "primitive"};
static NEVER_INLINE void check_move2s(Scoord x, Scoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_move2s stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_move2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_move(gl, ABSOLUTE, x, y, 0);
}
EXPORT void irisgl_call_move2s(Scoord x, Scoord y)
{
    irisgl_current_call = "move2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_move(gl, ABSOLUTE, x, y, 0);
    else
        check_move2s(x, y);
}
PUBLIC_NAME(move2s, irisgl_call_move2s);

struct stored_movei { Icoord x; Icoord y; Icoord z; };
static void replay_movei(struct context *gl, const void *record)
{
    const struct stored_movei *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    (void)gl;
    irisgl_move(gl, ABSOLUTE, x, y, z);
}
static void trace_movei(const void *record)
{
    const struct stored_movei *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_movei = {"movei", replay_movei, trace_movei, "primitive"};
static NEVER_INLINE void check_movei(Icoord x, Icoord y, Icoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_movei stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_movei, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_move(gl, ABSOLUTE, x, y, z);
}
EXPORT void irisgl_call_movei(Icoord x, Icoord y, Icoord z)
{
    irisgl_current_call = "movei";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_move(gl, ABSOLUTE, x, y, z);
    else
        check_movei(x, y, z);
}
PUBLIC_NAME(movei, irisgl_call_movei);

struct stored_moves { Scoord x; Scoord y; Scoord z; };
static void replay_moves(struct context *gl, const void *record)
{
    const struct stored_moves *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    (void)gl;
    irisgl_move(gl, ABSOLUTE, x, y, z);
}
static void trace_moves(const void *record)
{
    const struct stored_moves *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_moves = {"moves", replay_moves, trace_moves, "primitive"};
static NEVER_INLINE void check_moves(Scoord x, Scoord y, Scoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_moves stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_moves, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_move(gl, ABSOLUTE, x, y, z);
}
EXPORT void irisgl_call_moves(Scoord x, Scoord y, Scoord z)
{
    irisgl_current_call = "moves";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_move(gl, ABSOLUTE, x, y, z);
    else
        check_moves(x, y, z);
}
PUBLIC_NAME(moves, irisgl_call_moves);

static void replay_pclos(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_polygon_close(gl);
}
static void trace_pclos(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_pclos = {"pclos", replay_pclos, trace_pclos, "primitive"};
static NEVER_INLINE void check_pclos(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_pclos, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_close(gl);
}
EXPORT void irisgl_call_pclos(void)
{
    irisgl_current_call = "pclos";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_close(gl);
    else
        check_pclos();
}
PUBLIC_NAME(pclos, irisgl_call_pclos);

struct stored_pdr { Coord x; Coord y; Coord z; };
static void replay_pdr(struct context *gl, const void *record)
{
    const struct stored_pdr *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    (void)gl;
    irisgl_polygon_draw(gl, ABSOLUTE, x, y, z);
}
static void trace_pdr(const void *record)
{
    const struct stored_pdr *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    irisgl_trace("fff", (double)x, (double)y, (double)z);
}
const struct recordable irisgl_recordable_pdr = {"pdr", replay_pdr, trace_pdr, "primitive"};
static NEVER_INLINE void check_pdr(Coord x, Coord y, Coord z)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)z);
    if (irisgl_dispatch.recording) {
        struct stored_pdr stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_pdr, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_draw(gl, ABSOLUTE, x, y, z);
}
EXPORT void irisgl_call_pdr(Coord x, Coord y, Coord z)
{
    irisgl_current_call = "pdr";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_draw(gl, ABSOLUTE, x, y, z);
    else
        check_pdr(x, y, z);
}
PUBLIC_NAME(pdr, irisgl_call_pdr);

struct stored_pdr2 { Coord x; Coord y; };
static void replay_pdr2(struct context *gl, const void *record)
{
    const struct stored_pdr2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    (void)gl;
    irisgl_polygon_draw(gl, ABSOLUTE, x, y, 0);
}
static void trace_pdr2(const void *record)
{
    const struct stored_pdr2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    irisgl_trace("ff", (double)x, (double)y);
}
const struct recordable irisgl_recordable_pdr2 = {"pdr2", replay_pdr2, trace_pdr2, "primitive"};
static NEVER_INLINE void check_pdr2(Coord x, Coord y)
{
    if (irisgl_tracing())
        irisgl_trace("ff", (double)x, (double)y);
    if (irisgl_dispatch.recording) {
        struct stored_pdr2 stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_pdr2, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_draw(gl, ABSOLUTE, x, y, 0);
}
EXPORT void irisgl_call_pdr2(Coord x, Coord y)
{
    irisgl_current_call = "pdr2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_draw(gl, ABSOLUTE, x, y, 0);
    else
        check_pdr2(x, y);
}
PUBLIC_NAME(pdr2, irisgl_call_pdr2);

struct stored_pdr2i { Icoord x; Icoord y; };
static void replay_pdr2i(struct context *gl, const void *record)
{
    const struct stored_pdr2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    (void)gl;
    irisgl_polygon_draw(gl, ABSOLUTE, x, y, 0);
}
static void trace_pdr2i(const void *record)
{
    const struct stored_pdr2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_pdr2i = {"pdr2i", replay_pdr2i, trace_pdr2i, "primitive"};
static NEVER_INLINE void check_pdr2i(Icoord x, Icoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_pdr2i stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_pdr2i, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_draw(gl, ABSOLUTE, x, y, 0);
}
EXPORT void irisgl_call_pdr2i(Icoord x, Icoord y)
{
    irisgl_current_call = "pdr2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_draw(gl, ABSOLUTE, x, y, 0);
    else
        check_pdr2i(x, y);
}
PUBLIC_NAME(pdr2i, irisgl_call_pdr2i);

struct stored_pdr2s { Scoord x; Scoord y; };
static void replay_pdr2s(struct context *gl, const void *record)
{
    const struct stored_pdr2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    (void)gl;
    irisgl_polygon_draw(gl, ABSOLUTE, x, y, 0);
}
static void trace_pdr2s(const void *record)
{
    const struct stored_pdr2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_pdr2s = {"pdr2s", replay_pdr2s, trace_pdr2s, "primitive"};
static NEVER_INLINE void check_pdr2s(Scoord x, Scoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_pdr2s stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_pdr2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_draw(gl, ABSOLUTE, x, y, 0);
}
EXPORT void irisgl_call_pdr2s(Scoord x, Scoord y)
{
    irisgl_current_call = "pdr2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_draw(gl, ABSOLUTE, x, y, 0);
    else
        check_pdr2s(x, y);
}
PUBLIC_NAME(pdr2s, irisgl_call_pdr2s);

struct stored_pdri { Icoord x; Icoord y; Icoord z; };
static void replay_pdri(struct context *gl, const void *record)
{
    const struct stored_pdri *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    (void)gl;
    irisgl_polygon_draw(gl, ABSOLUTE, x, y, z);
}
static void trace_pdri(const void *record)
{
    const struct stored_pdri *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_pdri = {"pdri", replay_pdri, trace_pdri, "primitive"};
static NEVER_INLINE void check_pdri(Icoord x, Icoord y, Icoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_pdri stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_pdri, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_draw(gl, ABSOLUTE, x, y, z);
}
EXPORT void irisgl_call_pdri(Icoord x, Icoord y, Icoord z)
{
    irisgl_current_call = "pdri";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_draw(gl, ABSOLUTE, x, y, z);
    else
        check_pdri(x, y, z);
}
PUBLIC_NAME(pdri, irisgl_call_pdri);

struct stored_pdrs { Scoord x; Scoord y; Scoord z; };
static void replay_pdrs(struct context *gl, const void *record)
{
    const struct stored_pdrs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    (void)gl;
    irisgl_polygon_draw(gl, ABSOLUTE, x, y, z);
}
static void trace_pdrs(const void *record)
{
    const struct stored_pdrs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_pdrs = {"pdrs", replay_pdrs, trace_pdrs, "primitive"};
static NEVER_INLINE void check_pdrs(Scoord x, Scoord y, Scoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_pdrs stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_pdrs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_draw(gl, ABSOLUTE, x, y, z);
}
EXPORT void irisgl_call_pdrs(Scoord x, Scoord y, Scoord z)
{
    irisgl_current_call = "pdrs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_draw(gl, ABSOLUTE, x, y, z);
    else
        check_pdrs(x, y, z);
}
PUBLIC_NAME(pdrs, irisgl_call_pdrs);

struct stored_pmv { Coord x; Coord y; Coord z; };
static void replay_pmv(struct context *gl, const void *record)
{
    const struct stored_pmv *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    (void)gl;
    irisgl_polygon_move(gl, ABSOLUTE, x, y, z);
}
static void trace_pmv(const void *record)
{
    const struct stored_pmv *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    irisgl_trace("fff", (double)x, (double)y, (double)z);
}
const struct recordable irisgl_recordable_pmv = {"pmv", replay_pmv, trace_pmv, "primitive"};
static NEVER_INLINE void check_pmv(Coord x, Coord y, Coord z)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)z);
    if (irisgl_dispatch.recording) {
        struct stored_pmv stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_pmv, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_move(gl, ABSOLUTE, x, y, z);
}
EXPORT void irisgl_call_pmv(Coord x, Coord y, Coord z)
{
    irisgl_current_call = "pmv";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_move(gl, ABSOLUTE, x, y, z);
    else
        check_pmv(x, y, z);
}
PUBLIC_NAME(pmv, irisgl_call_pmv);

struct stored_pmv2 { Coord x; Coord y; };
static void replay_pmv2(struct context *gl, const void *record)
{
    const struct stored_pmv2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    (void)gl;
    irisgl_polygon_move(gl, ABSOLUTE, x, y, 0);
}
static void trace_pmv2(const void *record)
{
    const struct stored_pmv2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    irisgl_trace("ff", (double)x, (double)y);
}
const struct recordable irisgl_recordable_pmv2 = {"pmv2", replay_pmv2, trace_pmv2, "primitive"};
static NEVER_INLINE void check_pmv2(Coord x, Coord y)
{
    if (irisgl_tracing())
        irisgl_trace("ff", (double)x, (double)y);
    if (irisgl_dispatch.recording) {
        struct stored_pmv2 stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_pmv2, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_move(gl, ABSOLUTE, x, y, 0);
}
EXPORT void irisgl_call_pmv2(Coord x, Coord y)
{
    irisgl_current_call = "pmv2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_move(gl, ABSOLUTE, x, y, 0);
    else
        check_pmv2(x, y);
}
PUBLIC_NAME(pmv2, irisgl_call_pmv2);

struct stored_pmv2i { Icoord x; Icoord y; };
static void replay_pmv2i(struct context *gl, const void *record)
{
    const struct stored_pmv2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    (void)gl;
    irisgl_polygon_move(gl, ABSOLUTE, x, y, 0);
}
static void trace_pmv2i(const void *record)
{
    const struct stored_pmv2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_pmv2i = {"pmv2i", replay_pmv2i, trace_pmv2i, "primitive"};
static NEVER_INLINE void check_pmv2i(Icoord x, Icoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_pmv2i stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_pmv2i, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_move(gl, ABSOLUTE, x, y, 0);
}
EXPORT void irisgl_call_pmv2i(Icoord x, Icoord y)
{
    irisgl_current_call = "pmv2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_move(gl, ABSOLUTE, x, y, 0);
    else
        check_pmv2i(x, y);
}
PUBLIC_NAME(pmv2i, irisgl_call_pmv2i);

struct stored_pmv2s { Scoord x; Scoord y; };
static void replay_pmv2s(struct context *gl, const void *record)
{
    const struct stored_pmv2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    (void)gl;
    irisgl_polygon_move(gl, ABSOLUTE, x, y, 0);
}
static void trace_pmv2s(const void *record)
{
    const struct stored_pmv2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_pmv2s = {"pmv2s", replay_pmv2s, trace_pmv2s, "primitive"};
static NEVER_INLINE void check_pmv2s(Scoord x, Scoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_pmv2s stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_pmv2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_move(gl, ABSOLUTE, x, y, 0);
}
EXPORT void irisgl_call_pmv2s(Scoord x, Scoord y)
{
    irisgl_current_call = "pmv2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_move(gl, ABSOLUTE, x, y, 0);
    else
        check_pmv2s(x, y);
}
PUBLIC_NAME(pmv2s, irisgl_call_pmv2s);

struct stored_pmvi { Icoord x; Icoord y; Icoord z; };
static void replay_pmvi(struct context *gl, const void *record)
{
    const struct stored_pmvi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    (void)gl;
    irisgl_polygon_move(gl, ABSOLUTE, x, y, z);
}
static void trace_pmvi(const void *record)
{
    const struct stored_pmvi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_pmvi = {"pmvi", replay_pmvi, trace_pmvi, "primitive"};
static NEVER_INLINE void check_pmvi(Icoord x, Icoord y, Icoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_pmvi stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_pmvi, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_move(gl, ABSOLUTE, x, y, z);
}
EXPORT void irisgl_call_pmvi(Icoord x, Icoord y, Icoord z)
{
    irisgl_current_call = "pmvi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_move(gl, ABSOLUTE, x, y, z);
    else
        check_pmvi(x, y, z);
}
PUBLIC_NAME(pmvi, irisgl_call_pmvi);

struct stored_pmvs { Scoord x; Scoord y; Scoord z; };
static void replay_pmvs(struct context *gl, const void *record)
{
    const struct stored_pmvs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    (void)gl;
    irisgl_polygon_move(gl, ABSOLUTE, x, y, z);
}
static void trace_pmvs(const void *record)
{
    const struct stored_pmvs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_pmvs = {"pmvs", replay_pmvs, trace_pmvs, "primitive"};
static NEVER_INLINE void check_pmvs(Scoord x, Scoord y, Scoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_pmvs stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_pmvs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_move(gl, ABSOLUTE, x, y, z);
}
EXPORT void irisgl_call_pmvs(Scoord x, Scoord y, Scoord z)
{
    irisgl_current_call = "pmvs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_move(gl, ABSOLUTE, x, y, z);
    else
        check_pmvs(x, y, z);
}
PUBLIC_NAME(pmvs, irisgl_call_pmvs);

struct stored_pnt { Coord x; Coord y; Coord z; };
static void replay_pnt(struct context *gl, const void *record)
{
    const struct stored_pnt *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    (void)gl;
    irisgl_point(gl, x, y, z);
}
static void trace_pnt(const void *record)
{
    const struct stored_pnt *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    irisgl_trace("fff", (double)x, (double)y, (double)z);
}
const struct recordable irisgl_recordable_pnt = {"pnt", replay_pnt, trace_pnt, "primitive"};
static NEVER_INLINE void check_pnt(Coord x, Coord y, Coord z)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)z);
    if (irisgl_dispatch.recording) {
        struct stored_pnt stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_pnt, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_point(gl, x, y, z);
}
EXPORT void irisgl_call_pnt(Coord x, Coord y, Coord z)
{
    irisgl_current_call = "pnt";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_point(gl, x, y, z);
    else
        check_pnt(x, y, z);
}
PUBLIC_NAME(pnt, irisgl_call_pnt);

struct stored_pnt2 { Coord x; Coord y; };
static void replay_pnt2(struct context *gl, const void *record)
{
    const struct stored_pnt2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    (void)gl;
    irisgl_point(gl, x, y, 0);
}
static void trace_pnt2(const void *record)
{
    const struct stored_pnt2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    irisgl_trace("ff", (double)x, (double)y);
}
const struct recordable irisgl_recordable_pnt2 = {"pnt2", replay_pnt2, trace_pnt2, "primitive"};
static NEVER_INLINE void check_pnt2(Coord x, Coord y)
{
    if (irisgl_tracing())
        irisgl_trace("ff", (double)x, (double)y);
    if (irisgl_dispatch.recording) {
        struct stored_pnt2 stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_pnt2, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_point(gl, x, y, 0);
}
EXPORT void irisgl_call_pnt2(Coord x, Coord y)
{
    irisgl_current_call = "pnt2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_point(gl, x, y, 0);
    else
        check_pnt2(x, y);
}
PUBLIC_NAME(pnt2, irisgl_call_pnt2);

struct stored_pnt2i { Icoord x; Icoord y; };
static void replay_pnt2i(struct context *gl, const void *record)
{
    const struct stored_pnt2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    (void)gl;
    irisgl_point(gl, x, y, 0);
}
static void trace_pnt2i(const void *record)
{
    const struct stored_pnt2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_pnt2i = {"pnt2i", replay_pnt2i, trace_pnt2i, "primitive"};
static NEVER_INLINE void check_pnt2i(Icoord x, Icoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_pnt2i stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_pnt2i, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_point(gl, x, y, 0);
}
EXPORT void irisgl_call_pnt2i(Icoord x, Icoord y)
{
    irisgl_current_call = "pnt2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_point(gl, x, y, 0);
    else
        check_pnt2i(x, y);
}
PUBLIC_NAME(pnt2i, irisgl_call_pnt2i);

struct stored_pnt2s { Scoord x; Scoord y; };
static void replay_pnt2s(struct context *gl, const void *record)
{
    const struct stored_pnt2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    (void)gl;
    irisgl_point(gl, x, y, 0);
}
static void trace_pnt2s(const void *record)
{
    const struct stored_pnt2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_pnt2s = {"pnt2s", replay_pnt2s, trace_pnt2s, "primitive"};
static NEVER_INLINE void check_pnt2s(Scoord x, Scoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_pnt2s stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_pnt2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_point(gl, x, y, 0);
}
EXPORT void irisgl_call_pnt2s(Scoord x, Scoord y)
{
    irisgl_current_call = "pnt2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_point(gl, x, y, 0);
    else
        check_pnt2s(x, y);
}
PUBLIC_NAME(pnt2s, irisgl_call_pnt2s);

struct stored_pnti { Icoord x; Icoord y; Icoord z; };
static void replay_pnti(struct context *gl, const void *record)
{
    const struct stored_pnti *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    (void)gl;
    irisgl_point(gl, x, y, z);
}
static void trace_pnti(const void *record)
{
    const struct stored_pnti *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_pnti = {"pnti", replay_pnti, trace_pnti, "primitive"};
static NEVER_INLINE void check_pnti(Icoord x, Icoord y, Icoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_pnti stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_pnti, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_point(gl, x, y, z);
}
EXPORT void irisgl_call_pnti(Icoord x, Icoord y, Icoord z)
{
    irisgl_current_call = "pnti";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_point(gl, x, y, z);
    else
        check_pnti(x, y, z);
}
PUBLIC_NAME(pnti, irisgl_call_pnti);

struct stored_pnts { Scoord x; Scoord y; Scoord z; };
static void replay_pnts(struct context *gl, const void *record)
{
    const struct stored_pnts *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    (void)gl;
    irisgl_point(gl, x, y, z);
}
static void trace_pnts(const void *record)
{
    const struct stored_pnts *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_pnts = {"pnts", replay_pnts, trace_pnts, "primitive"};
static NEVER_INLINE void check_pnts(Scoord x, Scoord y, Scoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_pnts stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_pnts, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_point(gl, x, y, z);
}
EXPORT void irisgl_call_pnts(Scoord x, Scoord y, Scoord z)
{
    irisgl_current_call = "pnts";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_point(gl, x, y, z);
    else
        check_pnts(x, y, z);
}
PUBLIC_NAME(pnts, irisgl_call_pnts);

struct stored_polf { Int32 count; uint32_t points_offset; };
static void replay_polf(struct context *gl, const void *record)
{
    const struct stored_polf *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[3] = stored_array(stored, stored->points_offset);
    (void)gl;
    irisgl_polygon(gl, FILLED, count, floats(points, 3), NULL);
}
static void trace_polf(const void *record)
{
    const struct stored_polf *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[3] = stored_array(stored, stored->points_offset);
    irisgl_trace("ip", (long)count, (const void *)points);
}
const struct recordable irisgl_recordable_polf = {"polf", replay_polf, trace_polf, "primitive"};
static NEVER_INLINE void check_polf(Int32 count, const Coord (*points)[3])
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_polf stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(polygon_length(count)) * (int64_t)(3), sizeof(Coord), &stored.points_offset}};
        irisgl_record(&irisgl_recordable_polf, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, FILLED, count, floats(points, 3), NULL);
}
EXPORT void irisgl_call_polf(Int32 count, const Coord (*points)[3])
{
    irisgl_current_call = "polf";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points))
        irisgl_polygon(gl, FILLED, count, floats(points, 3), NULL);
    else
        check_polf(count, points);
}
PUBLIC_NAME(polf, irisgl_call_polf);

struct stored_polf2 { Int32 count; uint32_t points_offset; };
static void replay_polf2(struct context *gl, const void *record)
{
    const struct stored_polf2 *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[2] = stored_array(stored, stored->points_offset);
    (void)gl;
    irisgl_polygon(gl, FILLED, count, floats(points, 2), NULL);
}
static void trace_polf2(const void *record)
{
    const struct stored_polf2 *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[2] = stored_array(stored, stored->points_offset);
    irisgl_trace("ip", (long)count, (const void *)points);
}
const struct recordable irisgl_recordable_polf2 = {"polf2", replay_polf2, trace_polf2, "primitive"};
static NEVER_INLINE void check_polf2(Int32 count, const Coord (*points)[2])
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_polf2 stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(polygon_length(count)) * (int64_t)(2), sizeof(Coord), &stored.points_offset}};
        irisgl_record(&irisgl_recordable_polf2, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, FILLED, count, floats(points, 2), NULL);
}
EXPORT void irisgl_call_polf2(Int32 count, const Coord (*points)[2])
{
    irisgl_current_call = "polf2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points))
        irisgl_polygon(gl, FILLED, count, floats(points, 2), NULL);
    else
        check_polf2(count, points);
}
PUBLIC_NAME(polf2, irisgl_call_polf2);

struct stored_polf2i { Int32 count; uint32_t points_offset; int points_size; };
static void replay_polf2i(struct context *gl, const void *record)
{
    const struct stored_polf2i *stored = record;
    Int32 count = stored->count;
    struct words points = {(void *)stored_array(stored, stored->points_offset), stored->points_size, 0};
    (void)gl;
    irisgl_polygon(gl, FILLED, count, integers(points, 2), NULL);
}
static void trace_polf2i(const void *record)
{
    const struct stored_polf2i *stored = record;
    Int32 count = stored->count;
    struct words points = {(void *)stored_array(stored, stored->points_offset), stored->points_size, 0};
    irisgl_trace("ip", (long)count, (const void *)points.data);
}
const struct recordable irisgl_recordable_polf2i = {"polf2i", replay_polf2i, trace_polf2i, "primitive"};
static NEVER_INLINE void check_polf2i(Int32 count, struct words points)
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points.data);
    if (!points.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_polf2i stored;
        stored.count = count;
        stored.points_size = points.size;
        const struct array_argument arrays[] = {{points.data, (int64_t)(polygon_length(count)) * (int64_t)(2), points.size, &stored.points_offset}};
        irisgl_record(&irisgl_recordable_polf2i, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, FILLED, count, integers(points, 2), NULL);
}
EXPORT void irisgl_sized_polf2i(Int32 count, const void *points_data, int points_size)
{
    struct words points = word_array(points_data, points_size);
    irisgl_current_call = "polf2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points.data))
        irisgl_polygon(gl, FILLED, count, integers(points, 2), NULL);
    else
        check_polf2i(count, points);
}
EXPORT void irisgl_call_polf2i(Int32 count, const Int32 (*points)[2])
{
    irisgl_sized_polf2i(count, points, 0);
}
PUBLIC_NAME(polf2i, irisgl_call_polf2i);

struct stored_polf2s { Int32 count; uint32_t points_offset; };
static void replay_polf2s(struct context *gl, const void *record)
{
    const struct stored_polf2s *stored = record;
    Int32 count = stored->count;
    const Scoord (*points)[2] = stored_array(stored, stored->points_offset);
    (void)gl;
    irisgl_polygon(gl, FILLED, count, shorts(points, 2), NULL);
}
static void trace_polf2s(const void *record)
{
    const struct stored_polf2s *stored = record;
    Int32 count = stored->count;
    const Scoord (*points)[2] = stored_array(stored, stored->points_offset);
    irisgl_trace("ip", (long)count, (const void *)points);
}
const struct recordable irisgl_recordable_polf2s = {"polf2s", replay_polf2s, trace_polf2s, "primitive"};
static NEVER_INLINE void check_polf2s(Int32 count, const Scoord (*points)[2])
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_polf2s stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(polygon_length(count)) * (int64_t)(2), sizeof(Scoord), &stored.points_offset}};
        irisgl_record(&irisgl_recordable_polf2s, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, FILLED, count, shorts(points, 2), NULL);
}
EXPORT void irisgl_call_polf2s(Int32 count, const Scoord (*points)[2])
{
    irisgl_current_call = "polf2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points))
        irisgl_polygon(gl, FILLED, count, shorts(points, 2), NULL);
    else
        check_polf2s(count, points);
}
PUBLIC_NAME(polf2s, irisgl_call_polf2s);

struct stored_polfi { Int32 count; uint32_t points_offset; int points_size; };
static void replay_polfi(struct context *gl, const void *record)
{
    const struct stored_polfi *stored = record;
    Int32 count = stored->count;
    struct words points = {(void *)stored_array(stored, stored->points_offset), stored->points_size, 0};
    (void)gl;
    irisgl_polygon(gl, FILLED, count, integers(points, 3), NULL);
}
static void trace_polfi(const void *record)
{
    const struct stored_polfi *stored = record;
    Int32 count = stored->count;
    struct words points = {(void *)stored_array(stored, stored->points_offset), stored->points_size, 0};
    irisgl_trace("ip", (long)count, (const void *)points.data);
}
const struct recordable irisgl_recordable_polfi = {"polfi", replay_polfi, trace_polfi, "primitive"};
static NEVER_INLINE void check_polfi(Int32 count, struct words points)
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points.data);
    if (!points.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_polfi stored;
        stored.count = count;
        stored.points_size = points.size;
        const struct array_argument arrays[] = {{points.data, (int64_t)(polygon_length(count)) * (int64_t)(3), points.size, &stored.points_offset}};
        irisgl_record(&irisgl_recordable_polfi, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, FILLED, count, integers(points, 3), NULL);
}
EXPORT void irisgl_sized_polfi(Int32 count, const void *points_data, int points_size)
{
    struct words points = word_array(points_data, points_size);
    irisgl_current_call = "polfi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points.data))
        irisgl_polygon(gl, FILLED, count, integers(points, 3), NULL);
    else
        check_polfi(count, points);
}
EXPORT void irisgl_call_polfi(Int32 count, const Int32 (*points)[3])
{
    irisgl_sized_polfi(count, points, 0);
}
PUBLIC_NAME(polfi, irisgl_call_polfi);

struct stored_polfs { Int32 count; uint32_t points_offset; };
static void replay_polfs(struct context *gl, const void *record)
{
    const struct stored_polfs *stored = record;
    Int32 count = stored->count;
    const Scoord (*points)[3] = stored_array(stored, stored->points_offset);
    (void)gl;
    irisgl_polygon(gl, FILLED, count, shorts(points, 3), NULL);
}
static void trace_polfs(const void *record)
{
    const struct stored_polfs *stored = record;
    Int32 count = stored->count;
    const Scoord (*points)[3] = stored_array(stored, stored->points_offset);
    irisgl_trace("ip", (long)count, (const void *)points);
}
const struct recordable irisgl_recordable_polfs = {"polfs", replay_polfs, trace_polfs, "primitive"};
static NEVER_INLINE void check_polfs(Int32 count, const Scoord (*points)[3])
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_polfs stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(polygon_length(count)) * (int64_t)(3), sizeof(Scoord), &stored.points_offset}};
        irisgl_record(&irisgl_recordable_polfs, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, FILLED, count, shorts(points, 3), NULL);
}
EXPORT void irisgl_call_polfs(Int32 count, const Scoord (*points)[3])
{
    irisgl_current_call = "polfs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points))
        irisgl_polygon(gl, FILLED, count, shorts(points, 3), NULL);
    else
        check_polfs(count, points);
}
PUBLIC_NAME(polfs, irisgl_call_polfs);

struct stored_poly { Int32 count; uint32_t points_offset; };
static void replay_poly(struct context *gl, const void *record)
{
    const struct stored_poly *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[3] = stored_array(stored, stored->points_offset);
    (void)gl;
    irisgl_polygon(gl, OUTLINE, count, floats(points, 3), NULL);
}
static void trace_poly(const void *record)
{
    const struct stored_poly *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[3] = stored_array(stored, stored->points_offset);
    irisgl_trace("ip", (long)count, (const void *)points);
}
const struct recordable irisgl_recordable_poly = {"poly", replay_poly, trace_poly, "primitive"};
static NEVER_INLINE void check_poly(Int32 count, const Coord (*points)[3])
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_poly stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(outline_length(count)) * (int64_t)(3), sizeof(Coord), &stored.points_offset}};
        irisgl_record(&irisgl_recordable_poly, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, OUTLINE, count, floats(points, 3), NULL);
}
EXPORT void irisgl_call_poly(Int32 count, const Coord (*points)[3])
{
    irisgl_current_call = "poly";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points))
        irisgl_polygon(gl, OUTLINE, count, floats(points, 3), NULL);
    else
        check_poly(count, points);
}
PUBLIC_NAME(poly, irisgl_call_poly);

struct stored_poly2 { Int32 count; uint32_t points_offset; };
static void replay_poly2(struct context *gl, const void *record)
{
    const struct stored_poly2 *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[2] = stored_array(stored, stored->points_offset);
    (void)gl;
    irisgl_polygon(gl, OUTLINE, count, floats(points, 2), NULL);
}
static void trace_poly2(const void *record)
{
    const struct stored_poly2 *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[2] = stored_array(stored, stored->points_offset);
    irisgl_trace("ip", (long)count, (const void *)points);
}
const struct recordable irisgl_recordable_poly2 = {"poly2", replay_poly2, trace_poly2, "primitive"};
static NEVER_INLINE void check_poly2(Int32 count, const Coord (*points)[2])
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_poly2 stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(outline_length(count)) * (int64_t)(2), sizeof(Coord), &stored.points_offset}};
        irisgl_record(&irisgl_recordable_poly2, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, OUTLINE, count, floats(points, 2), NULL);
}
EXPORT void irisgl_call_poly2(Int32 count, const Coord (*points)[2])
{
    irisgl_current_call = "poly2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points))
        irisgl_polygon(gl, OUTLINE, count, floats(points, 2), NULL);
    else
        check_poly2(count, points);
}
PUBLIC_NAME(poly2, irisgl_call_poly2);

struct stored_poly2i { Int32 count; uint32_t points_offset; int points_size; };
static void replay_poly2i(struct context *gl, const void *record)
{
    const struct stored_poly2i *stored = record;
    Int32 count = stored->count;
    struct words points = {(void *)stored_array(stored, stored->points_offset), stored->points_size, 0};
    (void)gl;
    irisgl_polygon(gl, OUTLINE, count, integers(points, 2), NULL);
}
static void trace_poly2i(const void *record)
{
    const struct stored_poly2i *stored = record;
    Int32 count = stored->count;
    struct words points = {(void *)stored_array(stored, stored->points_offset), stored->points_size, 0};
    irisgl_trace("ip", (long)count, (const void *)points.data);
}
const struct recordable irisgl_recordable_poly2i = {"poly2i", replay_poly2i, trace_poly2i, "primitive"};
static NEVER_INLINE void check_poly2i(Int32 count, struct words points)
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points.data);
    if (!points.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_poly2i stored;
        stored.count = count;
        stored.points_size = points.size;
        const struct array_argument arrays[] = {{points.data, (int64_t)(outline_length(count)) * (int64_t)(2), points.size, &stored.points_offset}};
        irisgl_record(&irisgl_recordable_poly2i, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, OUTLINE, count, integers(points, 2), NULL);
}
EXPORT void irisgl_sized_poly2i(Int32 count, const void *points_data, int points_size)
{
    struct words points = word_array(points_data, points_size);
    irisgl_current_call = "poly2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points.data))
        irisgl_polygon(gl, OUTLINE, count, integers(points, 2), NULL);
    else
        check_poly2i(count, points);
}
EXPORT void irisgl_call_poly2i(Int32 count, const Int32 (*points)[2])
{
    irisgl_sized_poly2i(count, points, 0);
}
PUBLIC_NAME(poly2i, irisgl_call_poly2i);

struct stored_poly2s { Int32 count; uint32_t points_offset; };
static void replay_poly2s(struct context *gl, const void *record)
{
    const struct stored_poly2s *stored = record;
    Int32 count = stored->count;
    const Scoord (*points)[2] = stored_array(stored, stored->points_offset);
    (void)gl;
    irisgl_polygon(gl, OUTLINE, count, shorts(points, 2), NULL);
}
static void trace_poly2s(const void *record)
{
    const struct stored_poly2s *stored = record;
    Int32 count = stored->count;
    const Scoord (*points)[2] = stored_array(stored, stored->points_offset);
    irisgl_trace("ip", (long)count, (const void *)points);
}
const struct recordable irisgl_recordable_poly2s = {"poly2s", replay_poly2s, trace_poly2s, "primitive"};
static NEVER_INLINE void check_poly2s(Int32 count, const Scoord (*points)[2])
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_poly2s stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(outline_length(count)) * (int64_t)(2), sizeof(Scoord), &stored.points_offset}};
        irisgl_record(&irisgl_recordable_poly2s, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, OUTLINE, count, shorts(points, 2), NULL);
}
EXPORT void irisgl_call_poly2s(Int32 count, const Scoord (*points)[2])
{
    irisgl_current_call = "poly2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points))
        irisgl_polygon(gl, OUTLINE, count, shorts(points, 2), NULL);
    else
        check_poly2s(count, points);
}
PUBLIC_NAME(poly2s, irisgl_call_poly2s);

struct stored_polygonlist { Int32 count; Int32 type; uint32_t data_offset; };
static void replay_polygonlist(struct context *gl, const void *record)
{
    const struct stored_polygonlist *stored = record;
    Int32 count = stored->count;
    Int32 type = stored->type;
    const void *data = stored_array(stored, stored->data_offset);
    (void)gl;
    irisgl_draw_list(gl, PRIMITIVE_POLYGON, count, type, data);
}
static void trace_polygonlist(const void *record)
{
    const struct stored_polygonlist *stored = record;
    Int32 count = stored->count;
    Int32 type = stored->type;
    const void *data = stored_array(stored, stored->data_offset);
    irisgl_trace("iip", (long)count, (long)type, (const void *)data);
}
const struct recordable irisgl_recordable_polygonlist = {"polygonlist", replay_polygonlist, trace_polygonlist, "primitive"};
static NEVER_INLINE void check_polygonlist(Int32 count, Int32 type, const void *data)
{
    if (irisgl_tracing())
        irisgl_trace("iip", (long)count, (long)type, (const void *)data);
    if (!data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "data");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_polygonlist stored;
        stored.count = count;
        stored.type = type;
        const struct array_argument arrays[] = {{data, (int64_t)(irisgl_list_size(count, type, data)), 1, &stored.data_offset}};
        irisgl_record(&irisgl_recordable_polygonlist, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw_list(gl, PRIMITIVE_POLYGON, count, type, data);
}
EXPORT void irisgl_call_polygonlist(Int32 count, Int32 type, const void *data)
{
    irisgl_current_call = "polygonlist";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && data))
        irisgl_draw_list(gl, PRIMITIVE_POLYGON, count, type, data);
    else
        check_polygonlist(count, type, data);
}
PUBLIC_NAME(polygonlist, irisgl_call_polygonlist);

struct stored_polyi { Int32 count; uint32_t points_offset; int points_size; };
static void replay_polyi(struct context *gl, const void *record)
{
    const struct stored_polyi *stored = record;
    Int32 count = stored->count;
    struct words points = {(void *)stored_array(stored, stored->points_offset), stored->points_size, 0};
    (void)gl;
    irisgl_polygon(gl, OUTLINE, count, integers(points, 3), NULL);
}
static void trace_polyi(const void *record)
{
    const struct stored_polyi *stored = record;
    Int32 count = stored->count;
    struct words points = {(void *)stored_array(stored, stored->points_offset), stored->points_size, 0};
    irisgl_trace("ip", (long)count, (const void *)points.data);
}
const struct recordable irisgl_recordable_polyi = {"polyi", replay_polyi, trace_polyi, "primitive"};
static NEVER_INLINE void check_polyi(Int32 count, struct words points)
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points.data);
    if (!points.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_polyi stored;
        stored.count = count;
        stored.points_size = points.size;
        const struct array_argument arrays[] = {{points.data, (int64_t)(outline_length(count)) * (int64_t)(3), points.size, &stored.points_offset}};
        irisgl_record(&irisgl_recordable_polyi, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, OUTLINE, count, integers(points, 3), NULL);
}
EXPORT void irisgl_sized_polyi(Int32 count, const void *points_data, int points_size)
{
    struct words points = word_array(points_data, points_size);
    irisgl_current_call = "polyi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points.data))
        irisgl_polygon(gl, OUTLINE, count, integers(points, 3), NULL);
    else
        check_polyi(count, points);
}
EXPORT void irisgl_call_polyi(Int32 count, const Int32 (*points)[3])
{
    irisgl_sized_polyi(count, points, 0);
}
PUBLIC_NAME(polyi, irisgl_call_polyi);

struct stored_polylinelist { Int32 count; Int32 type; uint32_t data_offset; };
static void replay_polylinelist(struct context *gl, const void *record)
{
    const struct stored_polylinelist *stored = record;
    Int32 count = stored->count;
    Int32 type = stored->type;
    const void *data = stored_array(stored, stored->data_offset);
    (void)gl;
    irisgl_draw_list(gl, PRIMITIVE_LINE, count, type, data);
}
static void trace_polylinelist(const void *record)
{
    const struct stored_polylinelist *stored = record;
    Int32 count = stored->count;
    Int32 type = stored->type;
    const void *data = stored_array(stored, stored->data_offset);
    irisgl_trace("iip", (long)count, (long)type, (const void *)data);
}
const struct recordable irisgl_recordable_polylinelist = {"polylinelist", replay_polylinelist, trace_polylinelist, "primitive"};
static NEVER_INLINE void check_polylinelist(Int32 count, Int32 type, const void *data)
{
    if (irisgl_tracing())
        irisgl_trace("iip", (long)count, (long)type, (const void *)data);
    if (!data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "data");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_polylinelist stored;
        stored.count = count;
        stored.type = type;
        const struct array_argument arrays[] = {{data, (int64_t)(irisgl_list_size(count, type, data)), 1, &stored.data_offset}};
        irisgl_record(&irisgl_recordable_polylinelist, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw_list(gl, PRIMITIVE_LINE, count, type, data);
}
EXPORT void irisgl_call_polylinelist(Int32 count, Int32 type, const void *data)
{
    irisgl_current_call = "polylinelist";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && data))
        irisgl_draw_list(gl, PRIMITIVE_LINE, count, type, data);
    else
        check_polylinelist(count, type, data);
}
PUBLIC_NAME(polylinelist, irisgl_call_polylinelist);

struct stored_polys { Int32 count; uint32_t points_offset; };
static void replay_polys(struct context *gl, const void *record)
{
    const struct stored_polys *stored = record;
    Int32 count = stored->count;
    const Scoord (*points)[3] = stored_array(stored, stored->points_offset);
    (void)gl;
    irisgl_polygon(gl, OUTLINE, count, shorts(points, 3), NULL);
}
static void trace_polys(const void *record)
{
    const struct stored_polys *stored = record;
    Int32 count = stored->count;
    const Scoord (*points)[3] = stored_array(stored, stored->points_offset);
    irisgl_trace("ip", (long)count, (const void *)points);
}
const struct recordable irisgl_recordable_polys = {"polys", replay_polys, trace_polys, "primitive"};
static NEVER_INLINE void check_polys(Int32 count, const Scoord (*points)[3])
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_polys stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(outline_length(count)) * (int64_t)(3), sizeof(Scoord), &stored.points_offset}};
        irisgl_record(&irisgl_recordable_polys, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, OUTLINE, count, shorts(points, 3), NULL);
}
EXPORT void irisgl_call_polys(Int32 count, const Scoord (*points)[3])
{
    irisgl_current_call = "polys";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points))
        irisgl_polygon(gl, OUTLINE, count, shorts(points, 3), NULL);
    else
        check_polys(count, points);
}
PUBLIC_NAME(polys, irisgl_call_polys);

struct stored_rdr { Coord x; Coord y; Coord z; };
static void replay_rdr(struct context *gl, const void *record)
{
    const struct stored_rdr *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    (void)gl;
    irisgl_draw(gl, RELATIVE, x, y, z);
}
static void trace_rdr(const void *record)
{
    const struct stored_rdr *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    irisgl_trace("fff", (double)x, (double)y, (double)z);
}
const struct recordable irisgl_recordable_rdr = {"rdr", replay_rdr, trace_rdr, "primitive"};
static NEVER_INLINE void check_rdr(Coord x, Coord y, Coord z)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)z);
    if (irisgl_dispatch.recording) {
        struct stored_rdr stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_rdr, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw(gl, RELATIVE, x, y, z);
}
EXPORT void irisgl_call_rdr(Coord x, Coord y, Coord z)
{
    irisgl_current_call = "rdr";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_draw(gl, RELATIVE, x, y, z);
    else
        check_rdr(x, y, z);
}
PUBLIC_NAME(rdr, irisgl_call_rdr);

struct stored_rdr2 { Coord x; Coord y; };
static void replay_rdr2(struct context *gl, const void *record)
{
    const struct stored_rdr2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    (void)gl;
    irisgl_draw(gl, RELATIVE, x, y, 0);
}
static void trace_rdr2(const void *record)
{
    const struct stored_rdr2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    irisgl_trace("ff", (double)x, (double)y);
}
const struct recordable irisgl_recordable_rdr2 = {"rdr2", replay_rdr2, trace_rdr2, "primitive"};
static NEVER_INLINE void check_rdr2(Coord x, Coord y)
{
    if (irisgl_tracing())
        irisgl_trace("ff", (double)x, (double)y);
    if (irisgl_dispatch.recording) {
        struct stored_rdr2 stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_rdr2, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw(gl, RELATIVE, x, y, 0);
}
EXPORT void irisgl_call_rdr2(Coord x, Coord y)
{
    irisgl_current_call = "rdr2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_draw(gl, RELATIVE, x, y, 0);
    else
        check_rdr2(x, y);
}
PUBLIC_NAME(rdr2, irisgl_call_rdr2);

struct stored_rdr2i { Icoord x; Icoord y; };
static void replay_rdr2i(struct context *gl, const void *record)
{
    const struct stored_rdr2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    (void)gl;
    irisgl_draw(gl, RELATIVE, x, y, 0);
}
static void trace_rdr2i(const void *record)
{
    const struct stored_rdr2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_rdr2i = {"rdr2i", replay_rdr2i, trace_rdr2i, "primitive"};
static NEVER_INLINE void check_rdr2i(Icoord x, Icoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_rdr2i stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_rdr2i, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw(gl, RELATIVE, x, y, 0);
}
EXPORT void irisgl_call_rdr2i(Icoord x, Icoord y)
{
    irisgl_current_call = "rdr2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_draw(gl, RELATIVE, x, y, 0);
    else
        check_rdr2i(x, y);
}
PUBLIC_NAME(rdr2i, irisgl_call_rdr2i);

struct stored_rdr2s { Scoord x; Scoord y; };
static void replay_rdr2s(struct context *gl, const void *record)
{
    const struct stored_rdr2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    (void)gl;
    irisgl_draw(gl, RELATIVE, x, y, 0);
}
static void trace_rdr2s(const void *record)
{
    const struct stored_rdr2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_rdr2s = {"rdr2s", replay_rdr2s, trace_rdr2s, "primitive"};
static NEVER_INLINE void check_rdr2s(Scoord x, Scoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_rdr2s stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_rdr2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw(gl, RELATIVE, x, y, 0);
}
EXPORT void irisgl_call_rdr2s(Scoord x, Scoord y)
{
    irisgl_current_call = "rdr2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_draw(gl, RELATIVE, x, y, 0);
    else
        check_rdr2s(x, y);
}
PUBLIC_NAME(rdr2s, irisgl_call_rdr2s);

struct stored_rdri { Icoord x; Icoord y; Icoord z; };
static void replay_rdri(struct context *gl, const void *record)
{
    const struct stored_rdri *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    (void)gl;
    irisgl_draw(gl, RELATIVE, x, y, z);
}
static void trace_rdri(const void *record)
{
    const struct stored_rdri *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_rdri = {"rdri", replay_rdri, trace_rdri, "primitive"};
static NEVER_INLINE void check_rdri(Icoord x, Icoord y, Icoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_rdri stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_rdri, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw(gl, RELATIVE, x, y, z);
}
EXPORT void irisgl_call_rdri(Icoord x, Icoord y, Icoord z)
{
    irisgl_current_call = "rdri";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_draw(gl, RELATIVE, x, y, z);
    else
        check_rdri(x, y, z);
}
PUBLIC_NAME(rdri, irisgl_call_rdri);

struct stored_rdrs { Scoord x; Scoord y; Scoord z; };
static void replay_rdrs(struct context *gl, const void *record)
{
    const struct stored_rdrs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    (void)gl;
    irisgl_draw(gl, RELATIVE, x, y, z);
}
static void trace_rdrs(const void *record)
{
    const struct stored_rdrs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_rdrs = {"rdrs", replay_rdrs, trace_rdrs, "primitive"};
static NEVER_INLINE void check_rdrs(Scoord x, Scoord y, Scoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_rdrs stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_rdrs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_draw(gl, RELATIVE, x, y, z);
}
EXPORT void irisgl_call_rdrs(Scoord x, Scoord y, Scoord z)
{
    irisgl_current_call = "rdrs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_draw(gl, RELATIVE, x, y, z);
    else
        check_rdrs(x, y, z);
}
PUBLIC_NAME(rdrs, irisgl_call_rdrs);

struct stored_rect { Coord x1; Coord y1; Coord x2; Coord y2; };
static void replay_rect(struct context *gl, const void *record)
{
    const struct stored_rect *stored = record;
    Coord x1 = stored->x1;
    Coord y1 = stored->y1;
    Coord x2 = stored->x2;
    Coord y2 = stored->y2;
    (void)gl;
    irisgl_rectangle(gl, OUTLINE, x1, y1, x2, y2);
}
static void trace_rect(const void *record)
{
    const struct stored_rect *stored = record;
    Coord x1 = stored->x1;
    Coord y1 = stored->y1;
    Coord x2 = stored->x2;
    Coord y2 = stored->y2;
    irisgl_trace("ffff", (double)x1, (double)y1, (double)x2, (double)y2);
}
const struct recordable irisgl_recordable_rect = {"rect", replay_rect, trace_rect, "primitive"};
static NEVER_INLINE void check_rect(Coord x1, Coord y1, Coord x2, Coord y2)
{
    if (irisgl_tracing())
        irisgl_trace("ffff", (double)x1, (double)y1, (double)x2, (double)y2);
    if (irisgl_dispatch.recording) {
        struct stored_rect stored;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_rect, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_rectangle(gl, OUTLINE, x1, y1, x2, y2);
}
EXPORT void irisgl_call_rect(Coord x1, Coord y1, Coord x2, Coord y2)
{
    irisgl_current_call = "rect";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_rectangle(gl, OUTLINE, x1, y1, x2, y2);
    else
        check_rect(x1, y1, x2, y2);
}
PUBLIC_NAME(rect, irisgl_call_rect);

struct stored_rectf { Coord x1; Coord y1; Coord x2; Coord y2; };
static void replay_rectf(struct context *gl, const void *record)
{
    const struct stored_rectf *stored = record;
    Coord x1 = stored->x1;
    Coord y1 = stored->y1;
    Coord x2 = stored->x2;
    Coord y2 = stored->y2;
    (void)gl;
    irisgl_rectangle(gl, FILLED, x1, y1, x2, y2);
}
static void trace_rectf(const void *record)
{
    const struct stored_rectf *stored = record;
    Coord x1 = stored->x1;
    Coord y1 = stored->y1;
    Coord x2 = stored->x2;
    Coord y2 = stored->y2;
    irisgl_trace("ffff", (double)x1, (double)y1, (double)x2, (double)y2);
}
const struct recordable irisgl_recordable_rectf = {"rectf", replay_rectf, trace_rectf, "primitive"};
static NEVER_INLINE void check_rectf(Coord x1, Coord y1, Coord x2, Coord y2)
{
    if (irisgl_tracing())
        irisgl_trace("ffff", (double)x1, (double)y1, (double)x2, (double)y2);
    if (irisgl_dispatch.recording) {
        struct stored_rectf stored;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_rectf, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_rectangle(gl, FILLED, x1, y1, x2, y2);
}
EXPORT void irisgl_call_rectf(Coord x1, Coord y1, Coord x2, Coord y2)
{
    irisgl_current_call = "rectf";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_rectangle(gl, FILLED, x1, y1, x2, y2);
    else
        check_rectf(x1, y1, x2, y2);
}
PUBLIC_NAME(rectf, irisgl_call_rectf);

struct stored_rectfi { Icoord x1; Icoord y1; Icoord x2; Icoord y2; };
static void replay_rectfi(struct context *gl, const void *record)
{
    const struct stored_rectfi *stored = record;
    Icoord x1 = stored->x1;
    Icoord y1 = stored->y1;
    Icoord x2 = stored->x2;
    Icoord y2 = stored->y2;
    (void)gl;
    irisgl_rectangle(gl, FILLED, x1, y1, x2, y2);
}
static void trace_rectfi(const void *record)
{
    const struct stored_rectfi *stored = record;
    Icoord x1 = stored->x1;
    Icoord y1 = stored->y1;
    Icoord x2 = stored->x2;
    Icoord y2 = stored->y2;
    irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
}
const struct recordable irisgl_recordable_rectfi = {"rectfi", replay_rectfi, trace_rectfi, "primitive"};
static NEVER_INLINE void check_rectfi(Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
    if (irisgl_dispatch.recording) {
        struct stored_rectfi stored;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_rectfi, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_rectangle(gl, FILLED, x1, y1, x2, y2);
}
EXPORT void irisgl_call_rectfi(Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    irisgl_current_call = "rectfi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_rectangle(gl, FILLED, x1, y1, x2, y2);
    else
        check_rectfi(x1, y1, x2, y2);
}
PUBLIC_NAME(rectfi, irisgl_call_rectfi);

struct stored_rectfs { Scoord x1; Scoord y1; Scoord x2; Scoord y2; };
static void replay_rectfs(struct context *gl, const void *record)
{
    const struct stored_rectfs *stored = record;
    Scoord x1 = stored->x1;
    Scoord y1 = stored->y1;
    Scoord x2 = stored->x2;
    Scoord y2 = stored->y2;
    (void)gl;
    irisgl_rectangle(gl, FILLED, x1, y1, x2, y2);
}
static void trace_rectfs(const void *record)
{
    const struct stored_rectfs *stored = record;
    Scoord x1 = stored->x1;
    Scoord y1 = stored->y1;
    Scoord x2 = stored->x2;
    Scoord y2 = stored->y2;
    irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
}
const struct recordable irisgl_recordable_rectfs = {"rectfs", replay_rectfs, trace_rectfs, "primitive"};
static NEVER_INLINE void check_rectfs(Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
    if (irisgl_dispatch.recording) {
        struct stored_rectfs stored;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_rectfs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_rectangle(gl, FILLED, x1, y1, x2, y2);
}
EXPORT void irisgl_call_rectfs(Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    irisgl_current_call = "rectfs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_rectangle(gl, FILLED, x1, y1, x2, y2);
    else
        check_rectfs(x1, y1, x2, y2);
}
PUBLIC_NAME(rectfs, irisgl_call_rectfs);

struct stored_recti { Icoord x1; Icoord y1; Icoord x2; Icoord y2; };
static void replay_recti(struct context *gl, const void *record)
{
    const struct stored_recti *stored = record;
    Icoord x1 = stored->x1;
    Icoord y1 = stored->y1;
    Icoord x2 = stored->x2;
    Icoord y2 = stored->y2;
    (void)gl;
    irisgl_rectangle(gl, OUTLINE, x1, y1, x2, y2);
}
static void trace_recti(const void *record)
{
    const struct stored_recti *stored = record;
    Icoord x1 = stored->x1;
    Icoord y1 = stored->y1;
    Icoord x2 = stored->x2;
    Icoord y2 = stored->y2;
    irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
}
const struct recordable irisgl_recordable_recti = {"recti", replay_recti, trace_recti, "primitive"};
static NEVER_INLINE void check_recti(Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
    if (irisgl_dispatch.recording) {
        struct stored_recti stored;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_recti, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_rectangle(gl, OUTLINE, x1, y1, x2, y2);
}
EXPORT void irisgl_call_recti(Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    irisgl_current_call = "recti";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_rectangle(gl, OUTLINE, x1, y1, x2, y2);
    else
        check_recti(x1, y1, x2, y2);
}
PUBLIC_NAME(recti, irisgl_call_recti);

struct stored_rects { Scoord x1; Scoord y1; Scoord x2; Scoord y2; };
static void replay_rects(struct context *gl, const void *record)
{
    const struct stored_rects *stored = record;
    Scoord x1 = stored->x1;
    Scoord y1 = stored->y1;
    Scoord x2 = stored->x2;
    Scoord y2 = stored->y2;
    (void)gl;
    irisgl_rectangle(gl, OUTLINE, x1, y1, x2, y2);
}
static void trace_rects(const void *record)
{
    const struct stored_rects *stored = record;
    Scoord x1 = stored->x1;
    Scoord y1 = stored->y1;
    Scoord x2 = stored->x2;
    Scoord y2 = stored->y2;
    irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
}
const struct recordable irisgl_recordable_rects = {"rects", replay_rects, trace_rects, "primitive"};
static NEVER_INLINE void check_rects(Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
    if (irisgl_dispatch.recording) {
        struct stored_rects stored;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_rects, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_rectangle(gl, OUTLINE, x1, y1, x2, y2);
}
EXPORT void irisgl_call_rects(Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    irisgl_current_call = "rects";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_rectangle(gl, OUTLINE, x1, y1, x2, y2);
    else
        check_rects(x1, y1, x2, y2);
}
PUBLIC_NAME(rects, irisgl_call_rects);

struct stored_rmv { Coord x; Coord y; Coord z; };
static void replay_rmv(struct context *gl, const void *record)
{
    const struct stored_rmv *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    (void)gl;
    irisgl_move(gl, RELATIVE, x, y, z);
}
static void trace_rmv(const void *record)
{
    const struct stored_rmv *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    irisgl_trace("fff", (double)x, (double)y, (double)z);
}
const struct recordable irisgl_recordable_rmv = {"rmv", replay_rmv, trace_rmv, "primitive"};
static NEVER_INLINE void check_rmv(Coord x, Coord y, Coord z)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)z);
    if (irisgl_dispatch.recording) {
        struct stored_rmv stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_rmv, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_move(gl, RELATIVE, x, y, z);
}
EXPORT void irisgl_call_rmv(Coord x, Coord y, Coord z)
{
    irisgl_current_call = "rmv";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_move(gl, RELATIVE, x, y, z);
    else
        check_rmv(x, y, z);
}
PUBLIC_NAME(rmv, irisgl_call_rmv);

struct stored_rmv2 { Coord x; Coord y; };
static void replay_rmv2(struct context *gl, const void *record)
{
    const struct stored_rmv2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    (void)gl;
    irisgl_move(gl, RELATIVE, x, y, 0);
}
static void trace_rmv2(const void *record)
{
    const struct stored_rmv2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    irisgl_trace("ff", (double)x, (double)y);
}
const struct recordable irisgl_recordable_rmv2 = {"rmv2", replay_rmv2, trace_rmv2, "primitive"};
static NEVER_INLINE void check_rmv2(Coord x, Coord y)
{
    if (irisgl_tracing())
        irisgl_trace("ff", (double)x, (double)y);
    if (irisgl_dispatch.recording) {
        struct stored_rmv2 stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_rmv2, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_move(gl, RELATIVE, x, y, 0);
}
EXPORT void irisgl_call_rmv2(Coord x, Coord y)
{
    irisgl_current_call = "rmv2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_move(gl, RELATIVE, x, y, 0);
    else
        check_rmv2(x, y);
}
PUBLIC_NAME(rmv2, irisgl_call_rmv2);

struct stored_rmv2i { Icoord x; Icoord y; };
static void replay_rmv2i(struct context *gl, const void *record)
{
    const struct stored_rmv2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    (void)gl;
    irisgl_move(gl, RELATIVE, x, y, 0);
}
static void trace_rmv2i(const void *record)
{
    const struct stored_rmv2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_rmv2i = {"rmv2i", replay_rmv2i, trace_rmv2i, "primitive"};
static NEVER_INLINE void check_rmv2i(Icoord x, Icoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_rmv2i stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_rmv2i, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_move(gl, RELATIVE, x, y, 0);
}
EXPORT void irisgl_call_rmv2i(Icoord x, Icoord y)
{
    irisgl_current_call = "rmv2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_move(gl, RELATIVE, x, y, 0);
    else
        check_rmv2i(x, y);
}
PUBLIC_NAME(rmv2i, irisgl_call_rmv2i);

struct stored_rmv2s { Scoord x; Scoord y; };
static void replay_rmv2s(struct context *gl, const void *record)
{
    const struct stored_rmv2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    (void)gl;
    irisgl_move(gl, RELATIVE, x, y, 0);
}
static void trace_rmv2s(const void *record)
{
    const struct stored_rmv2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_rmv2s = {"rmv2s", replay_rmv2s, trace_rmv2s, "primitive"};
static NEVER_INLINE void check_rmv2s(Scoord x, Scoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_rmv2s stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_rmv2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_move(gl, RELATIVE, x, y, 0);
}
EXPORT void irisgl_call_rmv2s(Scoord x, Scoord y)
{
    irisgl_current_call = "rmv2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_move(gl, RELATIVE, x, y, 0);
    else
        check_rmv2s(x, y);
}
PUBLIC_NAME(rmv2s, irisgl_call_rmv2s);

struct stored_rmvi { Icoord x; Icoord y; Icoord z; };
static void replay_rmvi(struct context *gl, const void *record)
{
    const struct stored_rmvi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    (void)gl;
    irisgl_move(gl, RELATIVE, x, y, z);
}
static void trace_rmvi(const void *record)
{
    const struct stored_rmvi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_rmvi = {"rmvi", replay_rmvi, trace_rmvi, "primitive"};
static NEVER_INLINE void check_rmvi(Icoord x, Icoord y, Icoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_rmvi stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_rmvi, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_move(gl, RELATIVE, x, y, z);
}
EXPORT void irisgl_call_rmvi(Icoord x, Icoord y, Icoord z)
{
    irisgl_current_call = "rmvi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_move(gl, RELATIVE, x, y, z);
    else
        check_rmvi(x, y, z);
}
PUBLIC_NAME(rmvi, irisgl_call_rmvi);

struct stored_rmvs { Scoord x; Scoord y; Scoord z; };
static void replay_rmvs(struct context *gl, const void *record)
{
    const struct stored_rmvs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    (void)gl;
    irisgl_move(gl, RELATIVE, x, y, z);
}
static void trace_rmvs(const void *record)
{
    const struct stored_rmvs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_rmvs = {"rmvs", replay_rmvs, trace_rmvs, "primitive"};
static NEVER_INLINE void check_rmvs(Scoord x, Scoord y, Scoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_rmvs stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_rmvs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_move(gl, RELATIVE, x, y, z);
}
EXPORT void irisgl_call_rmvs(Scoord x, Scoord y, Scoord z)
{
    irisgl_current_call = "rmvs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_move(gl, RELATIVE, x, y, z);
    else
        check_rmvs(x, y, z);
}
PUBLIC_NAME(rmvs, irisgl_call_rmvs);

struct stored_rpdr { Coord x; Coord y; Coord z; };
static void replay_rpdr(struct context *gl, const void *record)
{
    const struct stored_rpdr *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    (void)gl;
    irisgl_polygon_draw(gl, RELATIVE, x, y, z);
}
static void trace_rpdr(const void *record)
{
    const struct stored_rpdr *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    irisgl_trace("fff", (double)x, (double)y, (double)z);
}
const struct recordable irisgl_recordable_rpdr = {"rpdr", replay_rpdr, trace_rpdr, "primitive"};
static NEVER_INLINE void check_rpdr(Coord x, Coord y, Coord z)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)z);
    if (irisgl_dispatch.recording) {
        struct stored_rpdr stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_rpdr, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_draw(gl, RELATIVE, x, y, z);
}
EXPORT void irisgl_call_rpdr(Coord x, Coord y, Coord z)
{
    irisgl_current_call = "rpdr";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_draw(gl, RELATIVE, x, y, z);
    else
        check_rpdr(x, y, z);
}
PUBLIC_NAME(rpdr, irisgl_call_rpdr);

struct stored_rpdr2 { Coord x; Coord y; };
static void replay_rpdr2(struct context *gl, const void *record)
{
    const struct stored_rpdr2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    (void)gl;
    irisgl_polygon_draw(gl, RELATIVE, x, y, 0);
}
static void trace_rpdr2(const void *record)
{
    const struct stored_rpdr2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    irisgl_trace("ff", (double)x, (double)y);
}
const struct recordable irisgl_recordable_rpdr2 = {"rpdr2", replay_rpdr2, trace_rpdr2, "primitive"};
static NEVER_INLINE void check_rpdr2(Coord x, Coord y)
{
    if (irisgl_tracing())
        irisgl_trace("ff", (double)x, (double)y);
    if (irisgl_dispatch.recording) {
        struct stored_rpdr2 stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_rpdr2, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_draw(gl, RELATIVE, x, y, 0);
}
EXPORT void irisgl_call_rpdr2(Coord x, Coord y)
{
    irisgl_current_call = "rpdr2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_draw(gl, RELATIVE, x, y, 0);
    else
        check_rpdr2(x, y);
}
PUBLIC_NAME(rpdr2, irisgl_call_rpdr2);

struct stored_rpdr2i { Icoord x; Icoord y; };
static void replay_rpdr2i(struct context *gl, const void *record)
{
    const struct stored_rpdr2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    (void)gl;
    irisgl_polygon_draw(gl, RELATIVE, x, y, 0);
}
static void trace_rpdr2i(const void *record)
{
    const struct stored_rpdr2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_rpdr2i = {"rpdr2i", replay_rpdr2i, trace_rpdr2i, "primitive"};
static NEVER_INLINE void check_rpdr2i(Icoord x, Icoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_rpdr2i stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_rpdr2i, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_draw(gl, RELATIVE, x, y, 0);
}
EXPORT void irisgl_call_rpdr2i(Icoord x, Icoord y)
{
    irisgl_current_call = "rpdr2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_draw(gl, RELATIVE, x, y, 0);
    else
        check_rpdr2i(x, y);
}
PUBLIC_NAME(rpdr2i, irisgl_call_rpdr2i);

struct stored_rpdr2s { Scoord x; Scoord y; };
static void replay_rpdr2s(struct context *gl, const void *record)
{
    const struct stored_rpdr2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    (void)gl;
    irisgl_polygon_draw(gl, RELATIVE, x, y, 0);
}
static void trace_rpdr2s(const void *record)
{
    const struct stored_rpdr2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_rpdr2s = {"rpdr2s", replay_rpdr2s, trace_rpdr2s, "primitive"};
static NEVER_INLINE void check_rpdr2s(Scoord x, Scoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_rpdr2s stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_rpdr2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_draw(gl, RELATIVE, x, y, 0);
}
EXPORT void irisgl_call_rpdr2s(Scoord x, Scoord y)
{
    irisgl_current_call = "rpdr2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_draw(gl, RELATIVE, x, y, 0);
    else
        check_rpdr2s(x, y);
}
PUBLIC_NAME(rpdr2s, irisgl_call_rpdr2s);

struct stored_rpdri { Icoord x; Icoord y; Icoord z; };
static void replay_rpdri(struct context *gl, const void *record)
{
    const struct stored_rpdri *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    (void)gl;
    irisgl_polygon_draw(gl, RELATIVE, x, y, z);
}
static void trace_rpdri(const void *record)
{
    const struct stored_rpdri *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_rpdri = {"rpdri", replay_rpdri, trace_rpdri, "primitive"};
static NEVER_INLINE void check_rpdri(Icoord x, Icoord y, Icoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_rpdri stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_rpdri, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_draw(gl, RELATIVE, x, y, z);
}
EXPORT void irisgl_call_rpdri(Icoord x, Icoord y, Icoord z)
{
    irisgl_current_call = "rpdri";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_draw(gl, RELATIVE, x, y, z);
    else
        check_rpdri(x, y, z);
}
PUBLIC_NAME(rpdri, irisgl_call_rpdri);

struct stored_rpdrs { Scoord x; Scoord y; Scoord z; };
static void replay_rpdrs(struct context *gl, const void *record)
{
    const struct stored_rpdrs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    (void)gl;
    irisgl_polygon_draw(gl, RELATIVE, x, y, z);
}
static void trace_rpdrs(const void *record)
{
    const struct stored_rpdrs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_rpdrs = {"rpdrs", replay_rpdrs, trace_rpdrs, "primitive"};
static NEVER_INLINE void check_rpdrs(Scoord x, Scoord y, Scoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_rpdrs stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_rpdrs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_draw(gl, RELATIVE, x, y, z);
}
EXPORT void irisgl_call_rpdrs(Scoord x, Scoord y, Scoord z)
{
    irisgl_current_call = "rpdrs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_draw(gl, RELATIVE, x, y, z);
    else
        check_rpdrs(x, y, z);
}
PUBLIC_NAME(rpdrs, irisgl_call_rpdrs);

struct stored_rpmv { Coord x; Coord y; Coord z; };
static void replay_rpmv(struct context *gl, const void *record)
{
    const struct stored_rpmv *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    (void)gl;
    irisgl_polygon_move(gl, RELATIVE, x, y, z);
}
static void trace_rpmv(const void *record)
{
    const struct stored_rpmv *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    irisgl_trace("fff", (double)x, (double)y, (double)z);
}
const struct recordable irisgl_recordable_rpmv = {"rpmv", replay_rpmv, trace_rpmv, "primitive"};
static NEVER_INLINE void check_rpmv(Coord x, Coord y, Coord z)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)z);
    if (irisgl_dispatch.recording) {
        struct stored_rpmv stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_rpmv, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_move(gl, RELATIVE, x, y, z);
}
EXPORT void irisgl_call_rpmv(Coord x, Coord y, Coord z)
{
    irisgl_current_call = "rpmv";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_move(gl, RELATIVE, x, y, z);
    else
        check_rpmv(x, y, z);
}
PUBLIC_NAME(rpmv, irisgl_call_rpmv);

struct stored_rpmv2 { Coord x; Coord y; };
static void replay_rpmv2(struct context *gl, const void *record)
{
    const struct stored_rpmv2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    (void)gl;
    irisgl_polygon_move(gl, RELATIVE, x, y, 0);
}
static void trace_rpmv2(const void *record)
{
    const struct stored_rpmv2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    irisgl_trace("ff", (double)x, (double)y);
}
const struct recordable irisgl_recordable_rpmv2 = {"rpmv2", replay_rpmv2, trace_rpmv2, "primitive"};
static NEVER_INLINE void check_rpmv2(Coord x, Coord y)
{
    if (irisgl_tracing())
        irisgl_trace("ff", (double)x, (double)y);
    if (irisgl_dispatch.recording) {
        struct stored_rpmv2 stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_rpmv2, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_move(gl, RELATIVE, x, y, 0);
}
EXPORT void irisgl_call_rpmv2(Coord x, Coord y)
{
    irisgl_current_call = "rpmv2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_move(gl, RELATIVE, x, y, 0);
    else
        check_rpmv2(x, y);
}
PUBLIC_NAME(rpmv2, irisgl_call_rpmv2);

struct stored_rpmv2i { Icoord x; Icoord y; };
static void replay_rpmv2i(struct context *gl, const void *record)
{
    const struct stored_rpmv2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    (void)gl;
    irisgl_polygon_move(gl, RELATIVE, x, y, 0);
}
static void trace_rpmv2i(const void *record)
{
    const struct stored_rpmv2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_rpmv2i = {"rpmv2i", replay_rpmv2i, trace_rpmv2i, "primitive"};
static NEVER_INLINE void check_rpmv2i(Icoord x, Icoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_rpmv2i stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_rpmv2i, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_move(gl, RELATIVE, x, y, 0);
}
EXPORT void irisgl_call_rpmv2i(Icoord x, Icoord y)
{
    irisgl_current_call = "rpmv2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_move(gl, RELATIVE, x, y, 0);
    else
        check_rpmv2i(x, y);
}
PUBLIC_NAME(rpmv2i, irisgl_call_rpmv2i);

struct stored_rpmv2s { Scoord x; Scoord y; };
static void replay_rpmv2s(struct context *gl, const void *record)
{
    const struct stored_rpmv2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    (void)gl;
    irisgl_polygon_move(gl, RELATIVE, x, y, 0);
}
static void trace_rpmv2s(const void *record)
{
    const struct stored_rpmv2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_rpmv2s = {"rpmv2s", replay_rpmv2s, trace_rpmv2s, "primitive"};
static NEVER_INLINE void check_rpmv2s(Scoord x, Scoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_rpmv2s stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_rpmv2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_move(gl, RELATIVE, x, y, 0);
}
EXPORT void irisgl_call_rpmv2s(Scoord x, Scoord y)
{
    irisgl_current_call = "rpmv2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_move(gl, RELATIVE, x, y, 0);
    else
        check_rpmv2s(x, y);
}
PUBLIC_NAME(rpmv2s, irisgl_call_rpmv2s);

struct stored_rpmvi { Icoord x; Icoord y; Icoord z; };
static void replay_rpmvi(struct context *gl, const void *record)
{
    const struct stored_rpmvi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    (void)gl;
    irisgl_polygon_move(gl, RELATIVE, x, y, z);
}
static void trace_rpmvi(const void *record)
{
    const struct stored_rpmvi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_rpmvi = {"rpmvi", replay_rpmvi, trace_rpmvi, "primitive"};
static NEVER_INLINE void check_rpmvi(Icoord x, Icoord y, Icoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_rpmvi stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_rpmvi, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_move(gl, RELATIVE, x, y, z);
}
EXPORT void irisgl_call_rpmvi(Icoord x, Icoord y, Icoord z)
{
    irisgl_current_call = "rpmvi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_move(gl, RELATIVE, x, y, z);
    else
        check_rpmvi(x, y, z);
}
PUBLIC_NAME(rpmvi, irisgl_call_rpmvi);

struct stored_rpmvs { Scoord x; Scoord y; Scoord z; };
static void replay_rpmvs(struct context *gl, const void *record)
{
    const struct stored_rpmvs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    (void)gl;
    irisgl_polygon_move(gl, RELATIVE, x, y, z);
}
static void trace_rpmvs(const void *record)
{
    const struct stored_rpmvs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_rpmvs = {"rpmvs", replay_rpmvs, trace_rpmvs, "primitive"};
static NEVER_INLINE void check_rpmvs(Scoord x, Scoord y, Scoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_rpmvs stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_rpmvs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_move(gl, RELATIVE, x, y, z);
}
EXPORT void irisgl_call_rpmvs(Scoord x, Scoord y, Scoord z)
{
    irisgl_current_call = "rpmvs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_move(gl, RELATIVE, x, y, z);
    else
        check_rpmvs(x, y, z);
}
PUBLIC_NAME(rpmvs, irisgl_call_rpmvs);

struct stored_sbox { Coord x1; Coord y1; Coord x2; Coord y2; };
static void replay_sbox(struct context *gl, const void *record)
{
    const struct stored_sbox *stored = record;
    Coord x1 = stored->x1;
    Coord y1 = stored->y1;
    Coord x2 = stored->x2;
    Coord y2 = stored->y2;
    (void)gl;
    irisgl_screen_box(gl, OUTLINE, x1, y1, x2, y2);
}
static void trace_sbox(const void *record)
{
    const struct stored_sbox *stored = record;
    Coord x1 = stored->x1;
    Coord y1 = stored->y1;
    Coord x2 = stored->x2;
    Coord y2 = stored->y2;
    irisgl_trace("ffff", (double)x1, (double)y1, (double)x2, (double)y2);
}
const struct recordable irisgl_recordable_sbox = {"sbox", replay_sbox, trace_sbox, "primitive"};
static NEVER_INLINE void check_sbox(Coord x1, Coord y1, Coord x2, Coord y2)
{
    if (irisgl_tracing())
        irisgl_trace("ffff", (double)x1, (double)y1, (double)x2, (double)y2);
    if (irisgl_dispatch.recording) {
        struct stored_sbox stored;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_sbox, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_screen_box(gl, OUTLINE, x1, y1, x2, y2);
}
EXPORT void irisgl_call_sbox(Coord x1, Coord y1, Coord x2, Coord y2)
{
    irisgl_current_call = "sbox";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_screen_box(gl, OUTLINE, x1, y1, x2, y2);
    else
        check_sbox(x1, y1, x2, y2);
}
PUBLIC_NAME(sbox, irisgl_call_sbox);

struct stored_sboxf { Coord x1; Coord y1; Coord x2; Coord y2; };
static void replay_sboxf(struct context *gl, const void *record)
{
    const struct stored_sboxf *stored = record;
    Coord x1 = stored->x1;
    Coord y1 = stored->y1;
    Coord x2 = stored->x2;
    Coord y2 = stored->y2;
    (void)gl;
    irisgl_screen_box(gl, FILLED, x1, y1, x2, y2);
}
static void trace_sboxf(const void *record)
{
    const struct stored_sboxf *stored = record;
    Coord x1 = stored->x1;
    Coord y1 = stored->y1;
    Coord x2 = stored->x2;
    Coord y2 = stored->y2;
    irisgl_trace("ffff", (double)x1, (double)y1, (double)x2, (double)y2);
}
const struct recordable irisgl_recordable_sboxf = {"sboxf", replay_sboxf, trace_sboxf, "primitive"};
static NEVER_INLINE void check_sboxf(Coord x1, Coord y1, Coord x2, Coord y2)
{
    if (irisgl_tracing())
        irisgl_trace("ffff", (double)x1, (double)y1, (double)x2, (double)y2);
    if (irisgl_dispatch.recording) {
        struct stored_sboxf stored;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_sboxf, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_screen_box(gl, FILLED, x1, y1, x2, y2);
}
EXPORT void irisgl_call_sboxf(Coord x1, Coord y1, Coord x2, Coord y2)
{
    irisgl_current_call = "sboxf";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_screen_box(gl, FILLED, x1, y1, x2, y2);
    else
        check_sboxf(x1, y1, x2, y2);
}
PUBLIC_NAME(sboxf, irisgl_call_sboxf);

struct stored_sboxfi { Icoord x1; Icoord y1; Icoord x2; Icoord y2; };
static void replay_sboxfi(struct context *gl, const void *record)
{
    const struct stored_sboxfi *stored = record;
    Icoord x1 = stored->x1;
    Icoord y1 = stored->y1;
    Icoord x2 = stored->x2;
    Icoord y2 = stored->y2;
    (void)gl;
    irisgl_screen_box(gl, FILLED, x1, y1, x2, y2);
}
static void trace_sboxfi(const void *record)
{
    const struct stored_sboxfi *stored = record;
    Icoord x1 = stored->x1;
    Icoord y1 = stored->y1;
    Icoord x2 = stored->x2;
    Icoord y2 = stored->y2;
    irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
}
const struct recordable irisgl_recordable_sboxfi = {"sboxfi", replay_sboxfi, trace_sboxfi, "primitive"};
static NEVER_INLINE void check_sboxfi(Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
    if (irisgl_dispatch.recording) {
        struct stored_sboxfi stored;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_sboxfi, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_screen_box(gl, FILLED, x1, y1, x2, y2);
}
EXPORT void irisgl_call_sboxfi(Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    irisgl_current_call = "sboxfi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_screen_box(gl, FILLED, x1, y1, x2, y2);
    else
        check_sboxfi(x1, y1, x2, y2);
}
PUBLIC_NAME(sboxfi, irisgl_call_sboxfi);

struct stored_sboxfs { Scoord x1; Scoord y1; Scoord x2; Scoord y2; };
static void replay_sboxfs(struct context *gl, const void *record)
{
    const struct stored_sboxfs *stored = record;
    Scoord x1 = stored->x1;
    Scoord y1 = stored->y1;
    Scoord x2 = stored->x2;
    Scoord y2 = stored->y2;
    (void)gl;
    irisgl_screen_box(gl, FILLED, x1, y1, x2, y2);
}
static void trace_sboxfs(const void *record)
{
    const struct stored_sboxfs *stored = record;
    Scoord x1 = stored->x1;
    Scoord y1 = stored->y1;
    Scoord x2 = stored->x2;
    Scoord y2 = stored->y2;
    irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
}
const struct recordable irisgl_recordable_sboxfs = {"sboxfs", replay_sboxfs, trace_sboxfs, "primitive"};
static NEVER_INLINE void check_sboxfs(Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
    if (irisgl_dispatch.recording) {
        struct stored_sboxfs stored;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_sboxfs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_screen_box(gl, FILLED, x1, y1, x2, y2);
}
EXPORT void irisgl_call_sboxfs(Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    irisgl_current_call = "sboxfs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_screen_box(gl, FILLED, x1, y1, x2, y2);
    else
        check_sboxfs(x1, y1, x2, y2);
}
PUBLIC_NAME(sboxfs, irisgl_call_sboxfs);

struct stored_sboxi { Icoord x1; Icoord y1; Icoord x2; Icoord y2; };
static void replay_sboxi(struct context *gl, const void *record)
{
    const struct stored_sboxi *stored = record;
    Icoord x1 = stored->x1;
    Icoord y1 = stored->y1;
    Icoord x2 = stored->x2;
    Icoord y2 = stored->y2;
    (void)gl;
    irisgl_screen_box(gl, OUTLINE, x1, y1, x2, y2);
}
static void trace_sboxi(const void *record)
{
    const struct stored_sboxi *stored = record;
    Icoord x1 = stored->x1;
    Icoord y1 = stored->y1;
    Icoord x2 = stored->x2;
    Icoord y2 = stored->y2;
    irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
}
const struct recordable irisgl_recordable_sboxi = {"sboxi", replay_sboxi, trace_sboxi, "primitive"};
static NEVER_INLINE void check_sboxi(Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
    if (irisgl_dispatch.recording) {
        struct stored_sboxi stored;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_sboxi, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_screen_box(gl, OUTLINE, x1, y1, x2, y2);
}
EXPORT void irisgl_call_sboxi(Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    irisgl_current_call = "sboxi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_screen_box(gl, OUTLINE, x1, y1, x2, y2);
    else
        check_sboxi(x1, y1, x2, y2);
}
PUBLIC_NAME(sboxi, irisgl_call_sboxi);

struct stored_sboxs { Scoord x1; Scoord y1; Scoord x2; Scoord y2; };
static void replay_sboxs(struct context *gl, const void *record)
{
    const struct stored_sboxs *stored = record;
    Scoord x1 = stored->x1;
    Scoord y1 = stored->y1;
    Scoord x2 = stored->x2;
    Scoord y2 = stored->y2;
    (void)gl;
    irisgl_screen_box(gl, OUTLINE, x1, y1, x2, y2);
}
static void trace_sboxs(const void *record)
{
    const struct stored_sboxs *stored = record;
    Scoord x1 = stored->x1;
    Scoord y1 = stored->y1;
    Scoord x2 = stored->x2;
    Scoord y2 = stored->y2;
    irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
}
const struct recordable irisgl_recordable_sboxs = {"sboxs", replay_sboxs, trace_sboxs, "primitive"};
static NEVER_INLINE void check_sboxs(Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)x1, (long)y1, (long)x2, (long)y2);
    if (irisgl_dispatch.recording) {
        struct stored_sboxs stored;
        stored.x1 = x1;
        stored.y1 = y1;
        stored.x2 = x2;
        stored.y2 = y2;
        irisgl_record(&irisgl_recordable_sboxs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_screen_box(gl, OUTLINE, x1, y1, x2, y2);
}
EXPORT void irisgl_call_sboxs(Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    irisgl_current_call = "sboxs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_screen_box(gl, OUTLINE, x1, y1, x2, y2);
    else
        check_sboxs(x1, y1, x2, y2);
}
PUBLIC_NAME(sboxs, irisgl_call_sboxs);

static void replay_spclos(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_polygon_close(gl);
}
static void trace_spclos(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_spclos = {"spclos", replay_spclos, trace_spclos, "primitive"};
static NEVER_INLINE void check_spclos(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_spclos, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon_close(gl);
}
EXPORT void irisgl_call_spclos(void)
{
    irisgl_current_call = "spclos";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_polygon_close(gl);
    else
        check_spclos();
}
PUBLIC_NAME(spclos, irisgl_call_spclos);

struct stored_splf { Int32 count; uint32_t points_offset; uint32_t indices_offset; };
static void replay_splf(struct context *gl, const void *record)
{
    const struct stored_splf *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[3] = stored_array(stored, stored->points_offset);
    const Colorindex *indices = stored_array(stored, stored->indices_offset);
    (void)gl;
    irisgl_polygon(gl, FILLED, count, floats(points, 3), indices);
}
static void trace_splf(const void *record)
{
    const struct stored_splf *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[3] = stored_array(stored, stored->points_offset);
    const Colorindex *indices = stored_array(stored, stored->indices_offset);
    irisgl_trace("ipp", (long)count, (const void *)points, (const void *)indices);
}
const struct recordable irisgl_recordable_splf = {"splf", replay_splf, trace_splf, "primitive"};
static NEVER_INLINE void check_splf(Int32 count, const Coord (*points)[3], const Colorindex *indices)
{
    if (irisgl_tracing())
        irisgl_trace("ipp", (long)count, (const void *)points, (const void *)indices);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (!indices) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "indices");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_splf stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(polygon_length(count)) * (int64_t)(3), sizeof(Coord), &stored.points_offset}, {indices, (int64_t)(count), sizeof(Colorindex), &stored.indices_offset}};
        irisgl_record(&irisgl_recordable_splf, &stored, sizeof stored, arrays, 2);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, FILLED, count, floats(points, 3), indices);
}
EXPORT void irisgl_call_splf(Int32 count, const Coord (*points)[3], const Colorindex *indices)
{
    irisgl_current_call = "splf";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points && indices))
        irisgl_polygon(gl, FILLED, count, floats(points, 3), indices);
    else
        check_splf(count, points, indices);
}
PUBLIC_NAME(splf, irisgl_call_splf);

struct stored_splf2 { Int32 count; uint32_t points_offset; uint32_t indices_offset; };
static void replay_splf2(struct context *gl, const void *record)
{
    const struct stored_splf2 *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[2] = stored_array(stored, stored->points_offset);
    const Colorindex *indices = stored_array(stored, stored->indices_offset);
    (void)gl;
    irisgl_polygon(gl, FILLED, count, floats(points, 2), indices);
}
static void trace_splf2(const void *record)
{
    const struct stored_splf2 *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[2] = stored_array(stored, stored->points_offset);
    const Colorindex *indices = stored_array(stored, stored->indices_offset);
    irisgl_trace("ipp", (long)count, (const void *)points, (const void *)indices);
}
const struct recordable irisgl_recordable_splf2 = {"splf2", replay_splf2, trace_splf2, "primitive"};
static NEVER_INLINE void check_splf2(Int32 count, const Coord (*points)[2], const Colorindex *indices)
{
    if (irisgl_tracing())
        irisgl_trace("ipp", (long)count, (const void *)points, (const void *)indices);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (!indices) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "indices");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_splf2 stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(polygon_length(count)) * (int64_t)(2), sizeof(Coord), &stored.points_offset}, {indices, (int64_t)(count), sizeof(Colorindex), &stored.indices_offset}};
        irisgl_record(&irisgl_recordable_splf2, &stored, sizeof stored, arrays, 2);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, FILLED, count, floats(points, 2), indices);
}
EXPORT void irisgl_call_splf2(Int32 count, const Coord (*points)[2], const Colorindex *indices)
{
    irisgl_current_call = "splf2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points && indices))
        irisgl_polygon(gl, FILLED, count, floats(points, 2), indices);
    else
        check_splf2(count, points, indices);
}
PUBLIC_NAME(splf2, irisgl_call_splf2);

struct stored_splf2i { Int32 count; uint32_t points_offset; int points_size; uint32_t indices_offset; };
static void replay_splf2i(struct context *gl, const void *record)
{
    const struct stored_splf2i *stored = record;
    Int32 count = stored->count;
    struct words points = {(void *)stored_array(stored, stored->points_offset), stored->points_size, 0};
    const Colorindex *indices = stored_array(stored, stored->indices_offset);
    (void)gl;
    irisgl_polygon(gl, FILLED, count, integers(points, 2), indices);
}
static void trace_splf2i(const void *record)
{
    const struct stored_splf2i *stored = record;
    Int32 count = stored->count;
    struct words points = {(void *)stored_array(stored, stored->points_offset), stored->points_size, 0};
    const Colorindex *indices = stored_array(stored, stored->indices_offset);
    irisgl_trace("ipp", (long)count, (const void *)points.data, (const void *)indices);
}
const struct recordable irisgl_recordable_splf2i = {"splf2i", replay_splf2i, trace_splf2i, "primitive"};
static NEVER_INLINE void check_splf2i(Int32 count, struct words points, const Colorindex *indices)
{
    if (irisgl_tracing())
        irisgl_trace("ipp", (long)count, (const void *)points.data, (const void *)indices);
    if (!points.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (!indices) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "indices");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_splf2i stored;
        stored.count = count;
        stored.points_size = points.size;
        const struct array_argument arrays[] = {{points.data, (int64_t)(polygon_length(count)) * (int64_t)(2), points.size, &stored.points_offset}, {indices, (int64_t)(count), sizeof(Colorindex), &stored.indices_offset}};
        irisgl_record(&irisgl_recordable_splf2i, &stored, sizeof stored, arrays, 2);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, FILLED, count, integers(points, 2), indices);
}
EXPORT void irisgl_sized_splf2i(Int32 count, const void *points_data, int points_size, const Colorindex *indices)
{
    struct words points = word_array(points_data, points_size);
    irisgl_current_call = "splf2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points.data && indices))
        irisgl_polygon(gl, FILLED, count, integers(points, 2), indices);
    else
        check_splf2i(count, points, indices);
}
EXPORT void irisgl_call_splf2i(Int32 count, const Int32 (*points)[2], const Colorindex *indices)
{
    irisgl_sized_splf2i(count, points, 0, indices);
}
PUBLIC_NAME(splf2i, irisgl_call_splf2i);

struct stored_splf2s { Int32 count; uint32_t points_offset; uint32_t indices_offset; };
static void replay_splf2s(struct context *gl, const void *record)
{
    const struct stored_splf2s *stored = record;
    Int32 count = stored->count;
    const Scoord (*points)[2] = stored_array(stored, stored->points_offset);
    const Colorindex *indices = stored_array(stored, stored->indices_offset);
    (void)gl;
    irisgl_polygon(gl, FILLED, count, shorts(points, 2), indices);
}
static void trace_splf2s(const void *record)
{
    const struct stored_splf2s *stored = record;
    Int32 count = stored->count;
    const Scoord (*points)[2] = stored_array(stored, stored->points_offset);
    const Colorindex *indices = stored_array(stored, stored->indices_offset);
    irisgl_trace("ipp", (long)count, (const void *)points, (const void *)indices);
}
const struct recordable irisgl_recordable_splf2s = {"splf2s", replay_splf2s, trace_splf2s, "primitive"};
static NEVER_INLINE void check_splf2s(Int32 count, const Scoord (*points)[2], const Colorindex *indices)
{
    if (irisgl_tracing())
        irisgl_trace("ipp", (long)count, (const void *)points, (const void *)indices);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (!indices) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "indices");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_splf2s stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(polygon_length(count)) * (int64_t)(2), sizeof(Scoord), &stored.points_offset}, {indices, (int64_t)(count), sizeof(Colorindex), &stored.indices_offset}};
        irisgl_record(&irisgl_recordable_splf2s, &stored, sizeof stored, arrays, 2);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, FILLED, count, shorts(points, 2), indices);
}
EXPORT void irisgl_call_splf2s(Int32 count, const Scoord (*points)[2], const Colorindex *indices)
{
    irisgl_current_call = "splf2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points && indices))
        irisgl_polygon(gl, FILLED, count, shorts(points, 2), indices);
    else
        check_splf2s(count, points, indices);
}
PUBLIC_NAME(splf2s, irisgl_call_splf2s);

struct stored_splfi { Int32 count; uint32_t points_offset; int points_size; uint32_t indices_offset; };
static void replay_splfi(struct context *gl, const void *record)
{
    const struct stored_splfi *stored = record;
    Int32 count = stored->count;
    struct words points = {(void *)stored_array(stored, stored->points_offset), stored->points_size, 0};
    const Colorindex *indices = stored_array(stored, stored->indices_offset);
    (void)gl;
    irisgl_polygon(gl, FILLED, count, integers(points, 3), indices);
}
static void trace_splfi(const void *record)
{
    const struct stored_splfi *stored = record;
    Int32 count = stored->count;
    struct words points = {(void *)stored_array(stored, stored->points_offset), stored->points_size, 0};
    const Colorindex *indices = stored_array(stored, stored->indices_offset);
    irisgl_trace("ipp", (long)count, (const void *)points.data, (const void *)indices);
}
const struct recordable irisgl_recordable_splfi = {"splfi", replay_splfi, trace_splfi, "primitive"};
static NEVER_INLINE void check_splfi(Int32 count, struct words points, const Colorindex *indices)
{
    if (irisgl_tracing())
        irisgl_trace("ipp", (long)count, (const void *)points.data, (const void *)indices);
    if (!points.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (!indices) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "indices");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_splfi stored;
        stored.count = count;
        stored.points_size = points.size;
        const struct array_argument arrays[] = {{points.data, (int64_t)(polygon_length(count)) * (int64_t)(3), points.size, &stored.points_offset}, {indices, (int64_t)(count), sizeof(Colorindex), &stored.indices_offset}};
        irisgl_record(&irisgl_recordable_splfi, &stored, sizeof stored, arrays, 2);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, FILLED, count, integers(points, 3), indices);
}
EXPORT void irisgl_sized_splfi(Int32 count, const void *points_data, int points_size, const Colorindex *indices)
{
    struct words points = word_array(points_data, points_size);
    irisgl_current_call = "splfi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points.data && indices))
        irisgl_polygon(gl, FILLED, count, integers(points, 3), indices);
    else
        check_splfi(count, points, indices);
}
EXPORT void irisgl_call_splfi(Int32 count, const Int32 (*points)[3], const Colorindex *indices)
{
    irisgl_sized_splfi(count, points, 0, indices);
}
PUBLIC_NAME(splfi, irisgl_call_splfi);

struct stored_splfs { Int32 count; uint32_t points_offset; uint32_t indices_offset; };
static void replay_splfs(struct context *gl, const void *record)
{
    const struct stored_splfs *stored = record;
    Int32 count = stored->count;
    const Scoord (*points)[3] = stored_array(stored, stored->points_offset);
    const Colorindex *indices = stored_array(stored, stored->indices_offset);
    (void)gl;
    irisgl_polygon(gl, FILLED, count, shorts(points, 3), indices);
}
static void trace_splfs(const void *record)
{
    const struct stored_splfs *stored = record;
    Int32 count = stored->count;
    const Scoord (*points)[3] = stored_array(stored, stored->points_offset);
    const Colorindex *indices = stored_array(stored, stored->indices_offset);
    irisgl_trace("ipp", (long)count, (const void *)points, (const void *)indices);
}
const struct recordable irisgl_recordable_splfs = {"splfs", replay_splfs, trace_splfs, "primitive"};
static NEVER_INLINE void check_splfs(Int32 count, const Scoord (*points)[3], const Colorindex *indices)
{
    if (irisgl_tracing())
        irisgl_trace("ipp", (long)count, (const void *)points, (const void *)indices);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (!indices) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "indices");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_splfs stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(polygon_length(count)) * (int64_t)(3), sizeof(Scoord), &stored.points_offset}, {indices, (int64_t)(count), sizeof(Colorindex), &stored.indices_offset}};
        irisgl_record(&irisgl_recordable_splfs, &stored, sizeof stored, arrays, 2);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_polygon(gl, FILLED, count, shorts(points, 3), indices);
}
EXPORT void irisgl_call_splfs(Int32 count, const Scoord (*points)[3], const Colorindex *indices)
{
    irisgl_current_call = "splfs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points && indices))
        irisgl_polygon(gl, FILLED, count, shorts(points, 3), indices);
    else
        check_splfs(count, points, indices);
}
PUBLIC_NAME(splfs, irisgl_call_splfs);

static void replay_swaptmesh(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_swap_mesh(gl);
}
static void trace_swaptmesh(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_swaptmesh = {"swaptmesh", replay_swaptmesh, trace_swaptmesh, "primitive"};
static NEVER_INLINE void check_swaptmesh(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_swaptmesh, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_swap_mesh(gl);
}
EXPORT void irisgl_call_swaptmesh(void)
{
    irisgl_current_call = "swaptmesh";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_swap_mesh(gl);
    else
        check_swaptmesh();
}
PUBLIC_NAME(swaptmesh, irisgl_call_swaptmesh);

struct stored_v2d { double v[2]; };
static void replay_v2d(struct context *gl, const void *record)
{
    const struct stored_v2d *stored = record;
    const double *v = stored->v;
    (void)gl;
    irisgl_vertex(gl, v[0], v[1], 0, 1);
}
static void trace_v2d(const void *record)
{
    const struct stored_v2d *stored = record;
    const double *v = stored->v;
    irisgl_trace("D2", (const void *)v);
}
const struct recordable irisgl_recordable_v2d = {"v2d", replay_v2d, trace_v2d, "primitive"};
static NEVER_INLINE void check_v2d(const double *v)
{
    if (irisgl_tracing())
        irisgl_trace("D2", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_v2d stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_v2d, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_vertex(gl, v[0], v[1], 0, 1);
}
EXPORT void irisgl_call_v2d(const double *v)
{
    irisgl_current_call = "v2d";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_vertex(gl, v[0], v[1], 0, 1);
    else
        check_v2d(v);
}
PUBLIC_NAME(v2d, irisgl_call_v2d);

struct stored_v2f { float v[2]; };
static void replay_v2f(struct context *gl, const void *record)
{
    const struct stored_v2f *stored = record;
    const float *v = stored->v;
    (void)gl;
    irisgl_vertex(gl, v[0], v[1], 0, 1);
}
static void trace_v2f(const void *record)
{
    const struct stored_v2f *stored = record;
    const float *v = stored->v;
    irisgl_trace("F2", (const void *)v);
}
const struct recordable irisgl_recordable_v2f = {"v2f", replay_v2f, trace_v2f, "primitive"};
static NEVER_INLINE void check_v2f(const float *v)
{
    if (irisgl_tracing())
        irisgl_trace("F2", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_v2f stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_v2f, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_vertex(gl, v[0], v[1], 0, 1);
}
EXPORT void irisgl_call_v2f(const float *v)
{
    irisgl_current_call = "v2f";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_vertex(gl, v[0], v[1], 0, 1);
    else
        check_v2f(v);
}
PUBLIC_NAME(v2f, irisgl_call_v2f);

struct stored_v2i { uint32_t v_offset; int v_size; };
static void replay_v2i(struct context *gl, const void *record)
{
    const struct stored_v2i *stored = record;
    struct words v = {(void *)stored_array(stored, stored->v_offset), stored->v_size, 0};
    (void)gl;
    irisgl_vertex(gl, words_get(v, 0), words_get(v, 1), 0, 1);
}
static void trace_v2i(const void *record)
{
    const struct stored_v2i *stored = record;
    struct words v = {(void *)stored_array(stored, stored->v_offset), stored->v_size, 0};
    irisgl_trace("W2", v);
}
const struct recordable irisgl_recordable_v2i = {"v2i", replay_v2i, trace_v2i, "primitive"};
static NEVER_INLINE void check_v2i(struct words v)
{
    if (irisgl_tracing())
        irisgl_trace("W2", v);
    if (!v.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_v2i stored;
        stored.v_size = v.size;
        const struct array_argument arrays[] = {{v.data, (int64_t)(2), v.size, &stored.v_offset}};
        irisgl_record(&irisgl_recordable_v2i, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_vertex(gl, words_get(v, 0), words_get(v, 1), 0, 1);
}
EXPORT void irisgl_sized_v2i(const void *v_data, int v_size)
{
    struct words v = word_array(v_data, v_size);
    irisgl_current_call = "v2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v.data))
        irisgl_vertex(gl, words_get(v, 0), words_get(v, 1), 0, 1);
    else
        check_v2i(v);
}
EXPORT void irisgl_call_v2i(const Int32 *v)
{
    irisgl_sized_v2i(v, 0);
}
PUBLIC_NAME(v2i, irisgl_call_v2i);

struct stored_v2s { short v[2]; };
static void replay_v2s(struct context *gl, const void *record)
{
    const struct stored_v2s *stored = record;
    const short *v = stored->v;
    (void)gl;
    irisgl_vertex(gl, v[0], v[1], 0, 1);
}
static void trace_v2s(const void *record)
{
    const struct stored_v2s *stored = record;
    const short *v = stored->v;
    irisgl_trace("S2", (const void *)v);
}
const struct recordable irisgl_recordable_v2s = {"v2s", replay_v2s, trace_v2s, "primitive"};
static NEVER_INLINE void check_v2s(const short *v)
{
    if (irisgl_tracing())
        irisgl_trace("S2", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_v2s stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_v2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_vertex(gl, v[0], v[1], 0, 1);
}
EXPORT void irisgl_call_v2s(const short *v)
{
    irisgl_current_call = "v2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_vertex(gl, v[0], v[1], 0, 1);
    else
        check_v2s(v);
}
PUBLIC_NAME(v2s, irisgl_call_v2s);

struct stored_v3d { double v[3]; };
static void replay_v3d(struct context *gl, const void *record)
{
    const struct stored_v3d *stored = record;
    const double *v = stored->v;
    (void)gl;
    irisgl_vertex(gl, v[0], v[1], v[2], 1);
}
static void trace_v3d(const void *record)
{
    const struct stored_v3d *stored = record;
    const double *v = stored->v;
    irisgl_trace("D3", (const void *)v);
}
const struct recordable irisgl_recordable_v3d = {"v3d", replay_v3d, trace_v3d, "primitive"};
static NEVER_INLINE void check_v3d(const double *v)
{
    if (irisgl_tracing())
        irisgl_trace("D3", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_v3d stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_v3d, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_vertex(gl, v[0], v[1], v[2], 1);
}
EXPORT void irisgl_call_v3d(const double *v)
{
    irisgl_current_call = "v3d";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_vertex(gl, v[0], v[1], v[2], 1);
    else
        check_v3d(v);
}
PUBLIC_NAME(v3d, irisgl_call_v3d);

struct stored_v3f { float v[3]; };
static void replay_v3f(struct context *gl, const void *record)
{
    const struct stored_v3f *stored = record;
    const float *v = stored->v;
    (void)gl;
    irisgl_vertex(gl, v[0], v[1], v[2], 1);
}
static void trace_v3f(const void *record)
{
    const struct stored_v3f *stored = record;
    const float *v = stored->v;
    irisgl_trace("F3", (const void *)v);
}
const struct recordable irisgl_recordable_v3f = {"v3f", replay_v3f, trace_v3f, "primitive"};
static NEVER_INLINE void check_v3f(const float *v)
{
    if (irisgl_tracing())
        irisgl_trace("F3", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_v3f stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_v3f, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_vertex(gl, v[0], v[1], v[2], 1);
}
EXPORT void irisgl_call_v3f(const float *v)
{
    irisgl_current_call = "v3f";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_vertex(gl, v[0], v[1], v[2], 1);
    else
        check_v3f(v);
}
PUBLIC_NAME(v3f, irisgl_call_v3f);

struct stored_v3i { uint32_t v_offset; int v_size; };
static void replay_v3i(struct context *gl, const void *record)
{
    const struct stored_v3i *stored = record;
    struct words v = {(void *)stored_array(stored, stored->v_offset), stored->v_size, 0};
    (void)gl;
    irisgl_vertex(gl, words_get(v, 0), words_get(v, 1), words_get(v, 2), 1);
}
static void trace_v3i(const void *record)
{
    const struct stored_v3i *stored = record;
    struct words v = {(void *)stored_array(stored, stored->v_offset), stored->v_size, 0};
    irisgl_trace("W3", v);
}
const struct recordable irisgl_recordable_v3i = {"v3i", replay_v3i, trace_v3i, "primitive"};
static NEVER_INLINE void check_v3i(struct words v)
{
    if (irisgl_tracing())
        irisgl_trace("W3", v);
    if (!v.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_v3i stored;
        stored.v_size = v.size;
        const struct array_argument arrays[] = {{v.data, (int64_t)(3), v.size, &stored.v_offset}};
        irisgl_record(&irisgl_recordable_v3i, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_vertex(gl, words_get(v, 0), words_get(v, 1), words_get(v, 2), 1);
}
EXPORT void irisgl_sized_v3i(const void *v_data, int v_size)
{
    struct words v = word_array(v_data, v_size);
    irisgl_current_call = "v3i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v.data))
        irisgl_vertex(gl, words_get(v, 0), words_get(v, 1), words_get(v, 2), 1);
    else
        check_v3i(v);
}
EXPORT void irisgl_call_v3i(const Int32 *v)
{
    irisgl_sized_v3i(v, 0);
}
PUBLIC_NAME(v3i, irisgl_call_v3i);

struct stored_v3s { short v[3]; };
static void replay_v3s(struct context *gl, const void *record)
{
    const struct stored_v3s *stored = record;
    const short *v = stored->v;
    (void)gl;
    irisgl_vertex(gl, v[0], v[1], v[2], 1);
}
static void trace_v3s(const void *record)
{
    const struct stored_v3s *stored = record;
    const short *v = stored->v;
    irisgl_trace("S3", (const void *)v);
}
const struct recordable irisgl_recordable_v3s = {"v3s", replay_v3s, trace_v3s, "primitive"};
static NEVER_INLINE void check_v3s(const short *v)
{
    if (irisgl_tracing())
        irisgl_trace("S3", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_v3s stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_v3s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_vertex(gl, v[0], v[1], v[2], 1);
}
EXPORT void irisgl_call_v3s(const short *v)
{
    irisgl_current_call = "v3s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_vertex(gl, v[0], v[1], v[2], 1);
    else
        check_v3s(v);
}
PUBLIC_NAME(v3s, irisgl_call_v3s);

struct stored_v4d { double v[4]; };
static void replay_v4d(struct context *gl, const void *record)
{
    const struct stored_v4d *stored = record;
    const double *v = stored->v;
    (void)gl;
    irisgl_vertex(gl, v[0], v[1], v[2], v[3]);
}
static void trace_v4d(const void *record)
{
    const struct stored_v4d *stored = record;
    const double *v = stored->v;
    irisgl_trace("D4", (const void *)v);
}
const struct recordable irisgl_recordable_v4d = {"v4d", replay_v4d, trace_v4d, "primitive"};
static NEVER_INLINE void check_v4d(const double *v)
{
    if (irisgl_tracing())
        irisgl_trace("D4", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_v4d stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_v4d, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_vertex(gl, v[0], v[1], v[2], v[3]);
}
EXPORT void irisgl_call_v4d(const double *v)
{
    irisgl_current_call = "v4d";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_vertex(gl, v[0], v[1], v[2], v[3]);
    else
        check_v4d(v);
}
PUBLIC_NAME(v4d, irisgl_call_v4d);

struct stored_v4f { float v[4]; };
static void replay_v4f(struct context *gl, const void *record)
{
    const struct stored_v4f *stored = record;
    const float *v = stored->v;
    (void)gl;
    irisgl_vertex(gl, v[0], v[1], v[2], v[3]);
}
static void trace_v4f(const void *record)
{
    const struct stored_v4f *stored = record;
    const float *v = stored->v;
    irisgl_trace("F4", (const void *)v);
}
const struct recordable irisgl_recordable_v4f = {"v4f", replay_v4f, trace_v4f, "primitive"};
static NEVER_INLINE void check_v4f(const float *v)
{
    if (irisgl_tracing())
        irisgl_trace("F4", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_v4f stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_v4f, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_vertex(gl, v[0], v[1], v[2], v[3]);
}
EXPORT void irisgl_call_v4f(const float *v)
{
    irisgl_current_call = "v4f";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_vertex(gl, v[0], v[1], v[2], v[3]);
    else
        check_v4f(v);
}
PUBLIC_NAME(v4f, irisgl_call_v4f);

struct stored_v4i { uint32_t v_offset; int v_size; };
static void replay_v4i(struct context *gl, const void *record)
{
    const struct stored_v4i *stored = record;
    struct words v = {(void *)stored_array(stored, stored->v_offset), stored->v_size, 0};
    (void)gl;
    irisgl_vertex(gl, words_get(v, 0), words_get(v, 1), words_get(v, 2), words_get(v, 3));
}
static void trace_v4i(const void *record)
{
    const struct stored_v4i *stored = record;
    struct words v = {(void *)stored_array(stored, stored->v_offset), stored->v_size, 0};
    irisgl_trace("W4", v);
}
const struct recordable irisgl_recordable_v4i = {"v4i", replay_v4i, trace_v4i, "primitive"};
static NEVER_INLINE void check_v4i(struct words v)
{
    if (irisgl_tracing())
        irisgl_trace("W4", v);
    if (!v.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_v4i stored;
        stored.v_size = v.size;
        const struct array_argument arrays[] = {{v.data, (int64_t)(4), v.size, &stored.v_offset}};
        irisgl_record(&irisgl_recordable_v4i, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_vertex(gl, words_get(v, 0), words_get(v, 1), words_get(v, 2), words_get(v, 3));
}
EXPORT void irisgl_sized_v4i(const void *v_data, int v_size)
{
    struct words v = word_array(v_data, v_size);
    irisgl_current_call = "v4i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v.data))
        irisgl_vertex(gl, words_get(v, 0), words_get(v, 1), words_get(v, 2), words_get(v, 3));
    else
        check_v4i(v);
}
EXPORT void irisgl_call_v4i(const Int32 *v)
{
    irisgl_sized_v4i(v, 0);
}
PUBLIC_NAME(v4i, irisgl_call_v4i);

struct stored_v4s { short v[4]; };
static void replay_v4s(struct context *gl, const void *record)
{
    const struct stored_v4s *stored = record;
    const short *v = stored->v;
    (void)gl;
    irisgl_vertex(gl, v[0], v[1], v[2], v[3]);
}
static void trace_v4s(const void *record)
{
    const struct stored_v4s *stored = record;
    const short *v = stored->v;
    irisgl_trace("S4", (const void *)v);
}
const struct recordable irisgl_recordable_v4s = {"v4s", replay_v4s, trace_v4s, "primitive"};
static NEVER_INLINE void check_v4s(const short *v)
{
    if (irisgl_tracing())
        irisgl_trace("S4", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_v4s stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_v4s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_vertex(gl, v[0], v[1], v[2], v[3]);
}
EXPORT void irisgl_call_v4s(const short *v)
{
    irisgl_current_call = "v4s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_vertex(gl, v[0], v[1], v[2], v[3]);
    else
        check_v4s(v);
}
PUBLIC_NAME(v4s, irisgl_call_v4s);
