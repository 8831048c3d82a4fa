/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/curve.h"
#include "api/dispatch.h"
#include "api/curve/nurbs_input.h"
#include <string.h>

static NEVER_INLINE void check_defbasis(short id, const float (*basis)[4])
{
    if (irisgl_tracing())
        irisgl_trace("iF16", (long)id, (const void *)basis);
    if (!basis) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "basis");
        return;
    }
    irisgl_api_defbasis(id, basis);
}
EXPORT void irisgl_call_defbasis(short id, const float (*basis)[4])
{
    irisgl_current_call = "defbasis";
    check_defbasis(id, basis);
}
PUBLIC_NAME(defbasis, irisgl_call_defbasis);

struct stored_curvebasis { short id; };
static void replay_curvebasis(struct context *gl, const void *record)
{
    const struct stored_curvebasis *stored = record;
    short id = stored->id;
    (void)gl;
    irisgl_api_curvebasis(gl, id);
}
static void trace_curvebasis(const void *record)
{
    const struct stored_curvebasis *stored = record;
    short id = stored->id;
    irisgl_trace("i", (long)id);
}
const struct recordable irisgl_recordable_curvebasis = {"curvebasis", replay_curvebasis, trace_curvebasis, "curve"};
static NEVER_INLINE void check_curvebasis(short id)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)id);
    if (irisgl_dispatch.recording) {
        struct stored_curvebasis stored;
        stored.id = id;
        irisgl_record(&irisgl_recordable_curvebasis, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_curvebasis(gl, id);
}
EXPORT void irisgl_call_curvebasis(short id)
{
    irisgl_current_call = "curvebasis";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_curvebasis(gl, id);
    else
        check_curvebasis(id);
}
PUBLIC_NAME(curvebasis, irisgl_call_curvebasis);

struct stored_curveprecision { short segments; };
static void replay_curveprecision(struct context *gl, const void *record)
{
    const struct stored_curveprecision *stored = record;
    short segments = stored->segments;
    (void)gl;
    irisgl_api_curveprecision(gl, segments);
}
static void trace_curveprecision(const void *record)
{
    const struct stored_curveprecision *stored = record;
    short segments = stored->segments;
    irisgl_trace("i", (long)segments);
}
const struct recordable irisgl_recordable_curveprecision = {"curveprecision", replay_curveprecision, trace_curveprecision, "curve"};
static NEVER_INLINE void check_curveprecision(short segments)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)segments);
    if (irisgl_dispatch.recording) {
        struct stored_curveprecision stored;
        stored.segments = segments;
        irisgl_record(&irisgl_recordable_curveprecision, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_curveprecision(gl, segments);
}
EXPORT void irisgl_call_curveprecision(short segments)
{
    irisgl_current_call = "curveprecision";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_curveprecision(gl, segments);
    else
        check_curveprecision(segments);
}
PUBLIC_NAME(curveprecision, irisgl_call_curveprecision);

struct stored_crv { Coord points[4][3]; };
static void replay_crv(struct context *gl, const void *record)
{
    const struct stored_crv *stored = record;
    const Coord (*points)[3] = stored->points;
    (void)gl;
    irisgl_api_crvn(gl, 4, points);
}
static void trace_crv(const void *record)
{
    const struct stored_crv *stored = record;
    const Coord (*points)[3] = stored->points;
    irisgl_trace("F12", (const void *)points);
}
const struct recordable irisgl_recordable_crv = {"crv", replay_crv, trace_crv, "curve"};
static NEVER_INLINE void check_crv(const Coord (*points)[3])
{
    if (irisgl_tracing())
        irisgl_trace("F12", (const void *)points);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_crv stored;
        memcpy(stored.points, points, sizeof stored.points);
        irisgl_record(&irisgl_recordable_crv, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_crvn(gl, 4, points);
}
EXPORT void irisgl_call_crv(const Coord (*points)[3])
{
    irisgl_current_call = "crv";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points))
        irisgl_api_crvn(gl, 4, points);
    else
        check_crv(points);
}
PUBLIC_NAME(crv, irisgl_call_crv);

struct stored_crvn { Int32 count; uint32_t points_offset; };
static void replay_crvn(struct context *gl, const void *record)
{
    const struct stored_crvn *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[3] = stored_array(stored, stored->points_offset);
    (void)gl;
    irisgl_api_crvn(gl, count, points);
}
static void trace_crvn(const void *record)
{
    const struct stored_crvn *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[3] = stored_array(stored, stored->points_offset);
    irisgl_trace("ip", (long)count, (const void *)points);
}
const struct recordable irisgl_recordable_crvn = {"crvn", replay_crvn, trace_crvn, "curve"};
static NEVER_INLINE void check_crvn(Int32 count, const Coord (*points)[3])
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_crvn stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(count) * (int64_t)(3), sizeof(Coord), &stored.points_offset}};
        irisgl_record(&irisgl_recordable_crvn, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_crvn(gl, count, points);
}
EXPORT void irisgl_call_crvn(Int32 count, const Coord (*points)[3])
{
    irisgl_current_call = "crvn";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points))
        irisgl_api_crvn(gl, count, points);
    else
        check_crvn(count, points);
}
PUBLIC_NAME(crvn, irisgl_call_crvn);

struct stored_rcrv { Coord points[4][4]; };
static void replay_rcrv(struct context *gl, const void *record)
{
    const struct stored_rcrv *stored = record;
    const Coord (*points)[4] = stored->points;
    (void)gl;
    irisgl_api_rcrvn(gl, 4, points);
}
static void trace_rcrv(const void *record)
{
    const struct stored_rcrv *stored = record;
    const Coord (*points)[4] = stored->points;
    irisgl_trace("F16", (const void *)points);
}
const struct recordable irisgl_recordable_rcrv = {"rcrv", replay_rcrv, trace_rcrv, "curve"};
static NEVER_INLINE void check_rcrv(const Coord (*points)[4])
{
    if (irisgl_tracing())
        irisgl_trace("F16", (const void *)points);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_rcrv stored;
        memcpy(stored.points, points, sizeof stored.points);
        irisgl_record(&irisgl_recordable_rcrv, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_rcrvn(gl, 4, points);
}
EXPORT void irisgl_call_rcrv(const Coord (*points)[4])
{
    irisgl_current_call = "rcrv";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points))
        irisgl_api_rcrvn(gl, 4, points);
    else
        check_rcrv(points);
}
PUBLIC_NAME(rcrv, irisgl_call_rcrv);

struct stored_rcrvn { Int32 count; uint32_t points_offset; };
static void replay_rcrvn(struct context *gl, const void *record)
{
    const struct stored_rcrvn *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[4] = stored_array(stored, stored->points_offset);
    (void)gl;
    irisgl_api_rcrvn(gl, count, points);
}
static void trace_rcrvn(const void *record)
{
    const struct stored_rcrvn *stored = record;
    Int32 count = stored->count;
    const Coord (*points)[4] = stored_array(stored, stored->points_offset);
    irisgl_trace("ip", (long)count, (const void *)points);
}
const struct recordable irisgl_recordable_rcrvn = {"rcrvn", replay_rcrvn, trace_rcrvn, "curve"};
static NEVER_INLINE void check_rcrvn(Int32 count, const Coord (*points)[4])
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)points);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_rcrvn stored;
        stored.count = count;
        const struct array_argument arrays[] = {{points, (int64_t)(count) * (int64_t)(4), sizeof(Coord), &stored.points_offset}};
        irisgl_record(&irisgl_recordable_rcrvn, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_rcrvn(gl, count, points);
}
EXPORT void irisgl_call_rcrvn(Int32 count, const Coord (*points)[4])
{
    irisgl_current_call = "rcrvn";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points))
        irisgl_api_rcrvn(gl, count, points);
    else
        check_rcrvn(count, points);
}
PUBLIC_NAME(rcrvn, irisgl_call_rcrvn);

struct stored_curveit { short count; };
static void replay_curveit(struct context *gl, const void *record)
{
    const struct stored_curveit *stored = record;
    short count = stored->count;
    (void)gl;
    irisgl_api_curveit(gl, count);
}
static void trace_curveit(const void *record)
{
    const struct stored_curveit *stored = record;
    short count = stored->count;
    irisgl_trace("i", (long)count);
}
const struct recordable irisgl_recordable_curveit = {"curveit", replay_curveit, trace_curveit, "curve"};
static NEVER_INLINE void check_curveit(short count)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)count);
    if (irisgl_dispatch.recording) {
        struct stored_curveit stored;
        stored.count = count;
        irisgl_record(&irisgl_recordable_curveit, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_curveit(gl, count);
}
EXPORT void irisgl_call_curveit(short count)
{
    irisgl_current_call = "curveit";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_curveit(gl, count);
    else
        check_curveit(count);
}
PUBLIC_NAME(curveit, irisgl_call_curveit);

struct stored_patchbasis { Int32 u_id; Int32 v_id; };
static void replay_patchbasis(struct context *gl, const void *record)
{
    const struct stored_patchbasis *stored = record;
    Int32 u_id = stored->u_id;
    Int32 v_id = stored->v_id;
    (void)gl;
    irisgl_api_patchbasis(gl, u_id, v_id);
}
static void trace_patchbasis(const void *record)
{
    const struct stored_patchbasis *stored = record;
    Int32 u_id = stored->u_id;
    Int32 v_id = stored->v_id;
    irisgl_trace("ii", (long)u_id, (long)v_id);
}
const struct recordable irisgl_recordable_patchbasis = {"patchbasis", replay_patchbasis, trace_patchbasis, "curve"};
static NEVER_INLINE void check_patchbasis(Int32 u_id, Int32 v_id)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)u_id, (long)v_id);
    if (irisgl_dispatch.recording) {
        struct stored_patchbasis stored;
        stored.u_id = u_id;
        stored.v_id = v_id;
        irisgl_record(&irisgl_recordable_patchbasis, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_patchbasis(gl, u_id, v_id);
}
EXPORT void irisgl_call_patchbasis(Int32 u_id, Int32 v_id)
{
    irisgl_current_call = "patchbasis";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_patchbasis(gl, u_id, v_id);
    else
        check_patchbasis(u_id, v_id);
}
PUBLIC_NAME(patchbasis, irisgl_call_patchbasis);

struct stored_patchcurves { Int32 u_curves; Int32 v_curves; };
static void replay_patchcurves(struct context *gl, const void *record)
{
    const struct stored_patchcurves *stored = record;
    Int32 u_curves = stored->u_curves;
    Int32 v_curves = stored->v_curves;
    (void)gl;
    irisgl_api_patchcurves(gl, u_curves, v_curves);
}
static void trace_patchcurves(const void *record)
{
    const struct stored_patchcurves *stored = record;
    Int32 u_curves = stored->u_curves;
    Int32 v_curves = stored->v_curves;
    irisgl_trace("ii", (long)u_curves, (long)v_curves);
}
const struct recordable irisgl_recordable_patchcurves = {"patchcurves", replay_patchcurves, trace_patchcurves, "curve"};
static NEVER_INLINE void check_patchcurves(Int32 u_curves, Int32 v_curves)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)u_curves, (long)v_curves);
    if (irisgl_dispatch.recording) {
        struct stored_patchcurves stored;
        stored.u_curves = u_curves;
        stored.v_curves = v_curves;
        irisgl_record(&irisgl_recordable_patchcurves, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_patchcurves(gl, u_curves, v_curves);
}
EXPORT void irisgl_call_patchcurves(Int32 u_curves, Int32 v_curves)
{
    irisgl_current_call = "patchcurves";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_patchcurves(gl, u_curves, v_curves);
    else
        check_patchcurves(u_curves, v_curves);
}
PUBLIC_NAME(patchcurves, irisgl_call_patchcurves);

struct stored_patchprecision { Int32 u_segments; Int32 v_segments; };
static void replay_patchprecision(struct context *gl, const void *record)
{
    const struct stored_patchprecision *stored = record;
    Int32 u_segments = stored->u_segments;
    Int32 v_segments = stored->v_segments;
    (void)gl;
    irisgl_api_patchprecision(gl, u_segments, v_segments);
}
static void trace_patchprecision(const void *record)
{
    const struct stored_patchprecision *stored = record;
    Int32 u_segments = stored->u_segments;
    Int32 v_segments = stored->v_segments;
    irisgl_trace("ii", (long)u_segments, (long)v_segments);
}
const struct recordable irisgl_recordable_patchprecision = {"patchprecision", replay_patchprecision, trace_patchprecision, "curve"};
static NEVER_INLINE void check_patchprecision(Int32 u_segments, Int32 v_segments)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)u_segments, (long)v_segments);
    if (irisgl_dispatch.recording) {
        struct stored_patchprecision stored;
        stored.u_segments = u_segments;
        stored.v_segments = v_segments;
        irisgl_record(&irisgl_recordable_patchprecision, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_patchprecision(gl, u_segments, v_segments);
}
EXPORT void irisgl_call_patchprecision(Int32 u_segments, Int32 v_segments)
{
    irisgl_current_call = "patchprecision";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_patchprecision(gl, u_segments, v_segments);
    else
        check_patchprecision(u_segments, v_segments);
}
PUBLIC_NAME(patchprecision, irisgl_call_patchprecision);

struct stored_patch { float x[4][4]; float y[4][4]; float z[4][4]; };
static void replay_patch(struct context *gl, const void *record)
{
    const struct stored_patch *stored = record;
    const float (*x)[4] = stored->x;
    const float (*y)[4] = stored->y;
    const float (*z)[4] = stored->z;
    (void)gl;
    irisgl_api_rpatch(gl, x, y, z, NULL);
}
static void trace_patch(const void *record)
{
    const struct stored_patch *stored = record;
    const float (*x)[4] = stored->x;
    const float (*y)[4] = stored->y;
    const float (*z)[4] = stored->z;
    irisgl_trace("F16F16F16", (const void *)x, (const void *)y, (const void *)z);
}
const struct recordable irisgl_recordable_patch = {"patch", replay_patch, trace_patch, "curve"};
static NEVER_INLINE void check_patch(const float (*x)[4], const float (*y)[4], const float (*z)[4])
{
    if (irisgl_tracing())
        irisgl_trace("F16F16F16", (const void *)x, (const void *)y, (const void *)z);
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
    if (irisgl_dispatch.recording) {
        struct stored_patch stored;
        memcpy(stored.x, x, sizeof stored.x);
        memcpy(stored.y, y, sizeof stored.y);
        memcpy(stored.z, z, sizeof stored.z);
        irisgl_record(&irisgl_recordable_patch, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_rpatch(gl, x, y, z, NULL);
}
EXPORT void irisgl_call_patch(const float (*x)[4], const float (*y)[4], const float (*z)[4])
{
    irisgl_current_call = "patch";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && x && y && z))
        irisgl_api_rpatch(gl, x, y, z, NULL);
    else
        check_patch(x, y, z);
}
PUBLIC_NAME(patch, irisgl_call_patch);

struct stored_rpatch { float x[4][4]; float y[4][4]; float z[4][4]; float w[4][4]; };
static void replay_rpatch(struct context *gl, const void *record)
{
    const struct stored_rpatch *stored = record;
    const float (*x)[4] = stored->x;
    const float (*y)[4] = stored->y;
    const float (*z)[4] = stored->z;
    const float (*w)[4] = stored->w;
    (void)gl;
    irisgl_api_rpatch(gl, x, y, z, w);
}
static void trace_rpatch(const void *record)
{
    const struct stored_rpatch *stored = record;
    const float (*x)[4] = stored->x;
    const float (*y)[4] = stored->y;
    const float (*z)[4] = stored->z;
    const float (*w)[4] = stored->w;
    irisgl_trace("F16F16F16F16", (const void *)x, (const void *)y, (const void *)z, (const void *)w);
}
const struct recordable irisgl_recordable_rpatch = {"rpatch", replay_rpatch, trace_rpatch, "curve"};
static NEVER_INLINE void check_rpatch(const float (*x)[4], const float (*y)[4], const float (*z)[4], const float (*w)[4])
{
    if (irisgl_tracing())
        irisgl_trace("F16F16F16F16", (const void *)x, (const void *)y, (const void *)z, (const void *)w);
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
    if (irisgl_dispatch.recording) {
        struct stored_rpatch stored;
        memcpy(stored.x, x, sizeof stored.x);
        memcpy(stored.y, y, sizeof stored.y);
        memcpy(stored.z, z, sizeof stored.z);
        memcpy(stored.w, w, sizeof stored.w);
        irisgl_record(&irisgl_recordable_rpatch, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_rpatch(gl, x, y, z, w);
}
EXPORT void irisgl_call_rpatch(const float (*x)[4], const float (*y)[4], const float (*z)[4], const float (*w)[4])
{
    irisgl_current_call = "rpatch";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && x && y && z && w))
        irisgl_api_rpatch(gl, x, y, z, w);
    else
        check_rpatch(x, y, z, w);
}
PUBLIC_NAME(rpatch, irisgl_call_rpatch);

static void replay_bgncurve(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_bgncurve(gl);
}
static void trace_bgncurve(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_bgncurve = {"bgncurve", replay_bgncurve, trace_bgncurve, "curve"};
static NEVER_INLINE void check_bgncurve(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_bgncurve, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_bgncurve(gl);
}
EXPORT void irisgl_call_bgncurve(void)
{
    irisgl_current_call = "bgncurve";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_bgncurve(gl);
    else
        check_bgncurve();
}
PUBLIC_NAME(bgncurve, irisgl_call_bgncurve);

static void replay_endcurve(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_endcurve(gl);
}
static void trace_endcurve(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_endcurve = {"endcurve", replay_endcurve, trace_endcurve, "curve"};
static NEVER_INLINE void check_endcurve(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_endcurve, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_endcurve(gl);
}
EXPORT void irisgl_call_endcurve(void)
{
    irisgl_current_call = "endcurve";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_endcurve(gl);
    else
        check_endcurve();
}
PUBLIC_NAME(endcurve, irisgl_call_endcurve);

static void replay_bgnsurface(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_bgnsurface(gl);
}
static void trace_bgnsurface(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_bgnsurface = {"bgnsurface", replay_bgnsurface, trace_bgnsurface, "curve"};
static NEVER_INLINE void check_bgnsurface(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_bgnsurface, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_bgnsurface(gl);
}
EXPORT void irisgl_call_bgnsurface(void)
{
    irisgl_current_call = "bgnsurface";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_bgnsurface(gl);
    else
        check_bgnsurface();
}
PUBLIC_NAME(bgnsurface, irisgl_call_bgnsurface);

static void replay_endsurface(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_endsurface(gl);
}
static void trace_endsurface(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_endsurface = {"endsurface", replay_endsurface, trace_endsurface, "curve"};
static NEVER_INLINE void check_endsurface(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_endsurface, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_endsurface(gl);
}
EXPORT void irisgl_call_endsurface(void)
{
    irisgl_current_call = "endsurface";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_endsurface(gl);
    else
        check_endsurface();
}
PUBLIC_NAME(endsurface, irisgl_call_endsurface);

static void replay_bgntrim(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_bgntrim(gl);
}
static void trace_bgntrim(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_bgntrim = {"bgntrim", replay_bgntrim, trace_bgntrim, "curve"};
static NEVER_INLINE void check_bgntrim(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_bgntrim, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_bgntrim(gl);
}
EXPORT void irisgl_call_bgntrim(void)
{
    irisgl_current_call = "bgntrim";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_bgntrim(gl);
    else
        check_bgntrim();
}
PUBLIC_NAME(bgntrim, irisgl_call_bgntrim);

static void replay_endtrim(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_endtrim(gl);
}
static void trace_endtrim(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_endtrim = {"endtrim", replay_endtrim, trace_endtrim, "curve"};
static NEVER_INLINE void check_endtrim(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_endtrim, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_endtrim(gl);
}
EXPORT void irisgl_call_endtrim(void)
{
    irisgl_current_call = "endtrim";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_endtrim(gl);
    else
        check_endtrim();
}
PUBLIC_NAME(endtrim, irisgl_call_endtrim);

struct stored_nurbscurve { Int32 knot_count; uint32_t knots_offset; Int32 stride; uint32_t points_offset; Int32 order; Int32 type; };
static void replay_nurbscurve(struct context *gl, const void *record)
{
    const struct stored_nurbscurve *stored = record;
    Int32 knot_count = stored->knot_count;
    const double *knots = stored_array(stored, stored->knots_offset);
    Int32 stride = stored->stride;
    const void *points = stored_array(stored, stored->points_offset);
    Int32 order = stored->order;
    Int32 type = stored->type;
    (void)gl;
    irisgl_api_nurbscurve(gl, knot_count, knots, stride, points, order, type);
}
static void trace_nurbscurve(const void *record)
{
    const struct stored_nurbscurve *stored = record;
    Int32 knot_count = stored->knot_count;
    const double *knots = stored_array(stored, stored->knots_offset);
    Int32 stride = stored->stride;
    const void *points = stored_array(stored, stored->points_offset);
    Int32 order = stored->order;
    Int32 type = stored->type;
    irisgl_trace("ipipii", (long)knot_count, (const void *)knots, (long)stride, (const void *)points, (long)order, (long)type);
}
const struct recordable irisgl_recordable_nurbscurve = {"nurbscurve", replay_nurbscurve, trace_nurbscurve, "curve"};
static NEVER_INLINE void check_nurbscurve(Int32 knot_count, const double *knots, Int32 stride, const void *points, Int32 order, Int32 type)
{
    if (irisgl_tracing())
        irisgl_trace("ipipii", (long)knot_count, (const void *)knots, (long)stride, (const void *)points, (long)order, (long)type);
    if (!knots) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "knots");
        return;
    }
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_nurbscurve stored;
        stored.knot_count = knot_count;
        stored.stride = stride;
        stored.order = order;
        stored.type = type;
        const struct array_argument arrays[] = {{knots, (int64_t)(knot_count), sizeof(double), &stored.knots_offset}, {points, (int64_t)(irisgl_control_bytes(type, &(struct axis_input){knot_count, order, stride, knots}, NULL)), 1, &stored.points_offset}};
        irisgl_record(&irisgl_recordable_nurbscurve, &stored, sizeof stored, arrays, 2);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_nurbscurve(gl, knot_count, knots, stride, points, order, type);
}
EXPORT void irisgl_call_nurbscurve(Int32 knot_count, const double *knots, Int32 stride, const void *points, Int32 order, Int32 type)
{
    irisgl_current_call = "nurbscurve";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && knots && points))
        irisgl_api_nurbscurve(gl, knot_count, knots, stride, points, order, type);
    else
        check_nurbscurve(knot_count, knots, stride, points, order, type);
}
PUBLIC_NAME(nurbscurve, irisgl_call_nurbscurve);

struct stored_nurbssurface { Int32 s_knot_count; uint32_t s_knots_offset; Int32 t_knot_count; uint32_t t_knots_offset; Int32 s_stride; Int32 t_stride; uint32_t points_offset; Int32 s_order; Int32 t_order; Int32 type; };
static void replay_nurbssurface(struct context *gl, const void *record)
{
    const struct stored_nurbssurface *stored = record;
    Int32 s_knot_count = stored->s_knot_count;
    const double *s_knots = stored_array(stored, stored->s_knots_offset);
    Int32 t_knot_count = stored->t_knot_count;
    const double *t_knots = stored_array(stored, stored->t_knots_offset);
    Int32 s_stride = stored->s_stride;
    Int32 t_stride = stored->t_stride;
    const void *points = stored_array(stored, stored->points_offset);
    Int32 s_order = stored->s_order;
    Int32 t_order = stored->t_order;
    Int32 type = stored->type;
    (void)gl;
    irisgl_api_nurbssurface(gl, s_knot_count, s_knots, t_knot_count, t_knots, s_stride, t_stride, points, s_order, t_order, type);
}
static void trace_nurbssurface(const void *record)
{
    const struct stored_nurbssurface *stored = record;
    Int32 s_knot_count = stored->s_knot_count;
    const double *s_knots = stored_array(stored, stored->s_knots_offset);
    Int32 t_knot_count = stored->t_knot_count;
    const double *t_knots = stored_array(stored, stored->t_knots_offset);
    Int32 s_stride = stored->s_stride;
    Int32 t_stride = stored->t_stride;
    const void *points = stored_array(stored, stored->points_offset);
    Int32 s_order = stored->s_order;
    Int32 t_order = stored->t_order;
    Int32 type = stored->type;
    irisgl_trace("ipipiipiii", (long)s_knot_count, (const void *)s_knots, (long)t_knot_count, (const void *)t_knots, (long)s_stride, (long)t_stride, (const void *)points, (long)s_order, (long)t_order, (long)type);
}
const struct recordable irisgl_recordable_nurbssurface = {"nurbssurface", replay_nurbssurface, trace_nurbssurface, "curve"};
static NEVER_INLINE void check_nurbssurface(Int32 s_knot_count, const double *s_knots, Int32 t_knot_count, const double *t_knots, Int32 s_stride, Int32 t_stride, const void *points, Int32 s_order, Int32 t_order, Int32 type)
{
    if (irisgl_tracing())
        irisgl_trace("ipipiipiii", (long)s_knot_count, (const void *)s_knots, (long)t_knot_count, (const void *)t_knots, (long)s_stride, (long)t_stride, (const void *)points, (long)s_order, (long)t_order, (long)type);
    if (!s_knots) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "s_knots");
        return;
    }
    if (!t_knots) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "t_knots");
        return;
    }
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_nurbssurface stored;
        stored.s_knot_count = s_knot_count;
        stored.t_knot_count = t_knot_count;
        stored.s_stride = s_stride;
        stored.t_stride = t_stride;
        stored.s_order = s_order;
        stored.t_order = t_order;
        stored.type = type;
        const struct array_argument arrays[] = {{s_knots, (int64_t)(s_knot_count), sizeof(double), &stored.s_knots_offset}, {t_knots, (int64_t)(t_knot_count), sizeof(double), &stored.t_knots_offset}, {points, (int64_t)(irisgl_control_bytes(type, &(struct axis_input){s_knot_count, s_order, s_stride, s_knots}, &(struct axis_input){t_knot_count, t_order, t_stride, t_knots})), 1, &stored.points_offset}};
        irisgl_record(&irisgl_recordable_nurbssurface, &stored, sizeof stored, arrays, 3);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_nurbssurface(gl, s_knot_count, s_knots, t_knot_count, t_knots, s_stride, t_stride, points, s_order, t_order, type);
}
EXPORT void irisgl_call_nurbssurface(Int32 s_knot_count, const double *s_knots, Int32 t_knot_count, const double *t_knots, Int32 s_stride, Int32 t_stride, const void *points, Int32 s_order, Int32 t_order, Int32 type)
{
    irisgl_current_call = "nurbssurface";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && s_knots && t_knots && points))
        irisgl_api_nurbssurface(gl, s_knot_count, s_knots, t_knot_count, t_knots, s_stride, t_stride, points, s_order, t_order, type);
    else
        check_nurbssurface(s_knot_count, s_knots, t_knot_count, t_knots, s_stride, t_stride, points, s_order, t_order, type);
}
PUBLIC_NAME(nurbssurface, irisgl_call_nurbssurface);

struct stored_pwlcurve { Int32 count; uint32_t points_offset; Int32 stride; Int32 type; };
static void replay_pwlcurve(struct context *gl, const void *record)
{
    const struct stored_pwlcurve *stored = record;
    Int32 count = stored->count;
    const void *points = stored_array(stored, stored->points_offset);
    Int32 stride = stored->stride;
    Int32 type = stored->type;
    (void)gl;
    irisgl_api_pwlcurve(gl, count, points, stride, type);
}
static void trace_pwlcurve(const void *record)
{
    const struct stored_pwlcurve *stored = record;
    Int32 count = stored->count;
    const void *points = stored_array(stored, stored->points_offset);
    Int32 stride = stored->stride;
    Int32 type = stored->type;
    irisgl_trace("ipii", (long)count, (const void *)points, (long)stride, (long)type);
}
const struct recordable irisgl_recordable_pwlcurve = {"pwlcurve", replay_pwlcurve, trace_pwlcurve, "curve"};
static NEVER_INLINE void check_pwlcurve(Int32 count, const void *points, Int32 stride, Int32 type)
{
    if (irisgl_tracing())
        irisgl_trace("ipii", (long)count, (const void *)points, (long)stride, (long)type);
    if (!points) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "points");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_pwlcurve stored;
        stored.count = count;
        stored.stride = stride;
        stored.type = type;
        const struct array_argument arrays[] = {{points, (int64_t)(irisgl_polyline_bytes(type, count, stride)), 1, &stored.points_offset}};
        irisgl_record(&irisgl_recordable_pwlcurve, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_pwlcurve(gl, count, points, stride, type);
}
EXPORT void irisgl_call_pwlcurve(Int32 count, const void *points, Int32 stride, Int32 type)
{
    irisgl_current_call = "pwlcurve";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && points))
        irisgl_api_pwlcurve(gl, count, points, stride, type);
    else
        check_pwlcurve(count, points, stride, type);
}
PUBLIC_NAME(pwlcurve, irisgl_call_pwlcurve);

struct stored_setnurbsproperty { Int32 property; float value; };
static void replay_setnurbsproperty(struct context *gl, const void *record)
{
    const struct stored_setnurbsproperty *stored = record;
    Int32 property = stored->property;
    float value = stored->value;
    (void)gl;
    irisgl_api_setnurbsproperty(gl, property, value);
}
static void trace_setnurbsproperty(const void *record)
{
    const struct stored_setnurbsproperty *stored = record;
    Int32 property = stored->property;
    float value = stored->value;
    irisgl_trace("if", (long)property, (double)value);
}
const struct recordable irisgl_recordable_setnurbsproperty = {"setnurbsproperty", replay_setnurbsproperty, trace_setnurbsproperty, "curve"};
static NEVER_INLINE void check_setnurbsproperty(Int32 property, float value)
{
    if (irisgl_tracing())
        irisgl_trace("if", (long)property, (double)value);
    if (irisgl_dispatch.recording) {
        struct stored_setnurbsproperty stored;
        stored.property = property;
        stored.value = value;
        irisgl_record(&irisgl_recordable_setnurbsproperty, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_setnurbsproperty(gl, property, value);
}
EXPORT void irisgl_call_setnurbsproperty(Int32 property, float value)
{
    irisgl_current_call = "setnurbsproperty";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_setnurbsproperty(gl, property, value);
    else
        check_setnurbsproperty(property, value);
}
PUBLIC_NAME(setnurbsproperty, irisgl_call_setnurbsproperty);

static NEVER_INLINE void check_getnurbsproperty(Int32 property, float *value)
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)property, (const void *)value);
    if (!value) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "value");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_getnurbsproperty(gl, property, value);
}
EXPORT void irisgl_call_getnurbsproperty(Int32 property, float *value)
{
    irisgl_current_call = "getnurbsproperty";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && value))
        irisgl_api_getnurbsproperty(gl, property, value);
    else
        check_getnurbsproperty(property, value);
}
PUBLIC_NAME(getnurbsproperty, irisgl_call_getnurbsproperty);
