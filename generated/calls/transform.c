/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/transform.h"
#include "api/dispatch.h"
#include "api/matrices.h"
#include <string.h>

struct stored_clipplane { Int32 index; Int32 mode; uint32_t equation_offset; };
static void replay_clipplane(struct context *gl, const void *record)
{
    const struct stored_clipplane *stored = record;
    Int32 index = stored->index;
    Int32 mode = stored->mode;
    const float *equation = stored_array(stored, stored->equation_offset);
    (void)gl;
    irisgl_api_clipplane(gl, index, mode, equation);
}
static void trace_clipplane(const void *record)
{
    const struct stored_clipplane *stored = record;
    Int32 index = stored->index;
    Int32 mode = stored->mode;
    const float *equation = stored_array(stored, stored->equation_offset);
    irisgl_trace("iip", (long)index, (long)mode, (const void *)equation);
}
const struct recordable irisgl_recordable_clipplane = {"clipplane", replay_clipplane, trace_clipplane, "transform"};
static NEVER_INLINE void check_clipplane(Int32 index, Int32 mode, const float *equation)
{
    if (irisgl_tracing())
        irisgl_trace("iip", (long)index, (long)mode, (const void *)equation);
    if (irisgl_dispatch.recording) {
        struct stored_clipplane stored;
        stored.index = index;
        stored.mode = mode;
        const struct array_argument arrays[] = {{equation, (int64_t)(mode == CP_DEFINE ? 4 : 0), sizeof(float), &stored.equation_offset}};
        irisgl_record(&irisgl_recordable_clipplane, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_clipplane(gl, index, mode, equation);
}
EXPORT void irisgl_call_clipplane(Int32 index, Int32 mode, const float *equation)
{
    irisgl_current_call = "clipplane";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_clipplane(gl, index, mode, equation);
    else
        check_clipplane(index, mode, equation);
}
PUBLIC_NAME(clipplane, irisgl_call_clipplane);

static NEVER_INLINE void check_getdepth(Screencoord *near, Screencoord *far)
{
    if (irisgl_tracing())
        irisgl_trace("pp", (const void *)near, (const void *)far);
    if (!near) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "near");
        return;
    }
    if (!far) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "far");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_getdepth(gl, near, far);
}
EXPORT void irisgl_call_getdepth(Screencoord *near, Screencoord *far)
{
    irisgl_current_call = "getdepth";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && near && far))
        irisgl_api_getdepth(gl, near, far);
    else
        check_getdepth(near, far);
}
PUBLIC_NAME(getdepth, irisgl_call_getdepth);

static NEVER_INLINE void check_getmatrix(float (*rows)[4])
{
    if (irisgl_tracing())
        irisgl_trace("p", (const void *)rows);
    if (!rows) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "rows");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_getmatrix(gl, rows);
}
EXPORT void irisgl_call_getmatrix(float (*rows)[4])
{
    irisgl_current_call = "getmatrix";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && rows))
        irisgl_api_getmatrix(gl, rows);
    else
        check_getmatrix(rows);
}
PUBLIC_NAME(getmatrix, irisgl_call_getmatrix);

static NEVER_INLINE long check_getmmode(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return gl->matrices.mode;
}
EXPORT long irisgl_call_getmmode(void)
{
    irisgl_current_call = "getmmode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return gl->matrices.mode;
    else
        return check_getmmode();
}
PUBLIC_NAME(getmmode, irisgl_call_getmmode);

static NEVER_INLINE void check_getscrmask(Screencoord *left, Screencoord *right, Screencoord *bottom, Screencoord *top)
{
    if (irisgl_tracing())
        irisgl_trace("pppp", (const void *)left, (const void *)right, (const void *)bottom, (const void *)top);
    if (!left) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "left");
        return;
    }
    if (!right) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "right");
        return;
    }
    if (!bottom) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "bottom");
        return;
    }
    if (!top) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "top");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_getscrmask(gl, left, right, bottom, top);
}
EXPORT void irisgl_call_getscrmask(Screencoord *left, Screencoord *right, Screencoord *bottom, Screencoord *top)
{
    irisgl_current_call = "getscrmask";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && left && right && bottom && top))
        irisgl_api_getscrmask(gl, left, right, bottom, top);
    else
        check_getscrmask(left, right, bottom, top);
}
PUBLIC_NAME(getscrmask, irisgl_call_getscrmask);

static NEVER_INLINE void check_getviewport(Screencoord *left, Screencoord *right, Screencoord *bottom, Screencoord *top)
{
    if (irisgl_tracing())
        irisgl_trace("pppp", (const void *)left, (const void *)right, (const void *)bottom, (const void *)top);
    if (!left) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "left");
        return;
    }
    if (!right) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "right");
        return;
    }
    if (!bottom) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "bottom");
        return;
    }
    if (!top) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "top");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_getviewport(gl, left, right, bottom, top);
}
EXPORT void irisgl_call_getviewport(Screencoord *left, Screencoord *right, Screencoord *bottom, Screencoord *top)
{
    irisgl_current_call = "getviewport";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && left && right && bottom && top))
        irisgl_api_getviewport(gl, left, right, bottom, top);
    else
        check_getviewport(left, right, bottom, top);
}
PUBLIC_NAME(getviewport, irisgl_call_getviewport);

static NEVER_INLINE void check_lgetdepth(struct words near, struct words far)
{
    if (irisgl_tracing())
        irisgl_trace("pp", (const void *)near.data, (const void *)far.data);
    if (!near.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "near");
        return;
    }
    if (!far.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "far");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_lgetdepth(gl, near, far);
}
EXPORT void irisgl_sized_lgetdepth(void *near_data, int near_size, void *far_data, int far_size)
{
    struct words near = word_array(near_data, near_size);
    struct words far = word_array(far_data, far_size);
    irisgl_current_call = "lgetdepth";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && near.data && far.data))
        irisgl_api_lgetdepth(gl, near, far);
    else
        check_lgetdepth(near, far);
}
EXPORT void irisgl_call_lgetdepth(Int32 *near, Int32 *far)
{
    irisgl_sized_lgetdepth(near, 0, far, 0);
}
PUBLIC_NAME(lgetdepth, irisgl_call_lgetdepth);

struct stored_loadmatrix { float rows[4][4]; };
static void replay_loadmatrix(struct context *gl, const void *record)
{
    const struct stored_loadmatrix *stored = record;
    const float (*rows)[4] = stored->rows;
    (void)gl;
    irisgl_api_loadmatrix(gl, rows);
}
static void trace_loadmatrix(const void *record)
{
    const struct stored_loadmatrix *stored = record;
    const float (*rows)[4] = stored->rows;
    irisgl_trace("F16", (const void *)rows);
}
const struct recordable irisgl_recordable_loadmatrix = {"loadmatrix", replay_loadmatrix, trace_loadmatrix, "transform"};
static NEVER_INLINE void check_loadmatrix(const float (*rows)[4])
{
    if (irisgl_tracing())
        irisgl_trace("F16", (const void *)rows);
    if (!rows) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "rows");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_loadmatrix stored;
        memcpy(stored.rows, rows, sizeof stored.rows);
        irisgl_record(&irisgl_recordable_loadmatrix, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_loadmatrix(gl, rows);
}
EXPORT void irisgl_call_loadmatrix(const float (*rows)[4])
{
    irisgl_current_call = "loadmatrix";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && rows))
        irisgl_api_loadmatrix(gl, rows);
    else
        check_loadmatrix(rows);
}
PUBLIC_NAME(loadmatrix, irisgl_call_loadmatrix);

struct stored_lookat { Coord eye_x; Coord eye_y; Coord eye_z; Coord x; Coord y; Coord z; Angle twist; };
static void replay_lookat(struct context *gl, const void *record)
{
    const struct stored_lookat *stored = record;
    Coord eye_x = stored->eye_x;
    Coord eye_y = stored->eye_y;
    Coord eye_z = stored->eye_z;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    Angle twist = stored->twist;
    (void)gl;
    irisgl_api_lookat(gl, eye_x, eye_y, eye_z, x, y, z, twist);
}
static void trace_lookat(const void *record)
{
    const struct stored_lookat *stored = record;
    Coord eye_x = stored->eye_x;
    Coord eye_y = stored->eye_y;
    Coord eye_z = stored->eye_z;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    Angle twist = stored->twist;
    irisgl_trace("ffffffi", (double)eye_x, (double)eye_y, (double)eye_z, (double)x, (double)y, (double)z, (long)twist);
}
const struct recordable irisgl_recordable_lookat = {"lookat", replay_lookat, trace_lookat, "transform"};
static NEVER_INLINE void check_lookat(Coord eye_x, Coord eye_y, Coord eye_z, Coord x, Coord y, Coord z, Angle twist)
{
    if (irisgl_tracing())
        irisgl_trace("ffffffi", (double)eye_x, (double)eye_y, (double)eye_z, (double)x, (double)y, (double)z, (long)twist);
    if (irisgl_dispatch.recording) {
        struct stored_lookat stored;
        stored.eye_x = eye_x;
        stored.eye_y = eye_y;
        stored.eye_z = eye_z;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        stored.twist = twist;
        irisgl_record(&irisgl_recordable_lookat, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_lookat(gl, eye_x, eye_y, eye_z, x, y, z, twist);
}
EXPORT void irisgl_call_lookat(Coord eye_x, Coord eye_y, Coord eye_z, Coord x, Coord y, Coord z, Angle twist)
{
    irisgl_current_call = "lookat";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_lookat(gl, eye_x, eye_y, eye_z, x, y, z, twist);
    else
        check_lookat(eye_x, eye_y, eye_z, x, y, z, twist);
}
PUBLIC_NAME(lookat, irisgl_call_lookat);

struct stored_lsetdepth { Int32 near; Int32 far; };
static void replay_lsetdepth(struct context *gl, const void *record)
{
    const struct stored_lsetdepth *stored = record;
    Int32 near = stored->near;
    Int32 far = stored->far;
    (void)gl;
    irisgl_api_lsetdepth(gl, near, far);
}
static void trace_lsetdepth(const void *record)
{
    const struct stored_lsetdepth *stored = record;
    Int32 near = stored->near;
    Int32 far = stored->far;
    irisgl_trace("ii", (long)near, (long)far);
}
const struct recordable irisgl_recordable_lsetdepth = {"lsetdepth", replay_lsetdepth, trace_lsetdepth, "transform"};
static NEVER_INLINE void check_lsetdepth(Int32 near, Int32 far)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)near, (long)far);
    if (irisgl_dispatch.recording) {
        struct stored_lsetdepth stored;
        stored.near = near;
        stored.far = far;
        irisgl_record(&irisgl_recordable_lsetdepth, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_lsetdepth(gl, near, far);
}
EXPORT void irisgl_call_lsetdepth(Int32 near, Int32 far)
{
    irisgl_current_call = "lsetdepth";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_lsetdepth(gl, near, far);
    else
        check_lsetdepth(near, far);
}
PUBLIC_NAME(lsetdepth, irisgl_call_lsetdepth);

static NEVER_INLINE void check_mapw(Object view, Screencoord x, Screencoord y, Coord *near_x, Coord *near_y, Coord *near_z, Coord *far_x, Coord *far_y, Coord *far_z)
{
    if (irisgl_tracing())
        irisgl_trace("iiipppppp", (long)view, (long)x, (long)y, (const void *)near_x, (const void *)near_y, (const void *)near_z, (const void *)far_x, (const void *)far_y, (const void *)far_z);
    if (!near_x) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "near_x");
        return;
    }
    if (!near_y) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "near_y");
        return;
    }
    if (!near_z) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "near_z");
        return;
    }
    if (!far_x) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "far_x");
        return;
    }
    if (!far_y) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "far_y");
        return;
    }
    if (!far_z) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "far_z");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_mapw(gl, view, x, y, near_x, near_y, near_z, far_x, far_y, far_z);
}
EXPORT void irisgl_call_mapw(Object view, Screencoord x, Screencoord y, Coord *near_x, Coord *near_y, Coord *near_z, Coord *far_x, Coord *far_y, Coord *far_z)
{
    irisgl_current_call = "mapw";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && near_x && near_y && near_z && far_x && far_y && far_z))
        irisgl_api_mapw(gl, view, x, y, near_x, near_y, near_z, far_x, far_y, far_z);
    else
        check_mapw(view, x, y, near_x, near_y, near_z, far_x, far_y, far_z);
}
PUBLIC_NAME(mapw, irisgl_call_mapw);

static NEVER_INLINE void check_mapw2(Object view, Screencoord x, Screencoord y, Coord *world_x, Coord *world_y)
{
    if (irisgl_tracing())
        irisgl_trace("iiipp", (long)view, (long)x, (long)y, (const void *)world_x, (const void *)world_y);
    if (!world_x) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "world_x");
        return;
    }
    if (!world_y) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "world_y");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_mapw2(gl, view, x, y, world_x, world_y);
}
EXPORT void irisgl_call_mapw2(Object view, Screencoord x, Screencoord y, Coord *world_x, Coord *world_y)
{
    irisgl_current_call = "mapw2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && world_x && world_y))
        irisgl_api_mapw2(gl, view, x, y, world_x, world_y);
    else
        check_mapw2(view, x, y, world_x, world_y);
}
PUBLIC_NAME(mapw2, irisgl_call_mapw2);

struct stored_mmode { short mode; };
static void replay_mmode(struct context *gl, const void *record)
{
    const struct stored_mmode *stored = record;
    short mode = stored->mode;
    (void)gl;
    irisgl_api_mmode(gl, mode);
}
static void trace_mmode(const void *record)
{
    const struct stored_mmode *stored = record;
    short mode = stored->mode;
    irisgl_trace("i", (long)mode);
}
const struct recordable irisgl_recordable_mmode = {"mmode", replay_mmode, trace_mmode, "transform"};
static NEVER_INLINE void check_mmode(short mode)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mode);
    if (irisgl_dispatch.recording) {
        struct stored_mmode stored;
        stored.mode = mode;
        irisgl_record(&irisgl_recordable_mmode, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_mmode(gl, mode);
}
EXPORT void irisgl_call_mmode(short mode)
{
    irisgl_current_call = "mmode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_mmode(gl, mode);
    else
        check_mmode(mode);
}
PUBLIC_NAME(mmode, irisgl_call_mmode);

struct stored_multmatrix { float rows[4][4]; };
static void replay_multmatrix(struct context *gl, const void *record)
{
    const struct stored_multmatrix *stored = record;
    const float (*rows)[4] = stored->rows;
    (void)gl;
    irisgl_api_multmatrix(gl, rows);
}
static void trace_multmatrix(const void *record)
{
    const struct stored_multmatrix *stored = record;
    const float (*rows)[4] = stored->rows;
    irisgl_trace("F16", (const void *)rows);
}
const struct recordable irisgl_recordable_multmatrix = {"multmatrix", replay_multmatrix, trace_multmatrix, "transform"};
static NEVER_INLINE void check_multmatrix(const float (*rows)[4])
{
    if (irisgl_tracing())
        irisgl_trace("F16", (const void *)rows);
    if (!rows) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "rows");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_multmatrix stored;
        memcpy(stored.rows, rows, sizeof stored.rows);
        irisgl_record(&irisgl_recordable_multmatrix, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_multmatrix(gl, rows);
}
EXPORT void irisgl_call_multmatrix(const float (*rows)[4])
{
    irisgl_current_call = "multmatrix";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && rows))
        irisgl_api_multmatrix(gl, rows);
    else
        check_multmatrix(rows);
}
PUBLIC_NAME(multmatrix, irisgl_call_multmatrix);

struct stored_ortho { Coord left; Coord right; Coord bottom; Coord top; Coord near; Coord far; };
static void replay_ortho(struct context *gl, const void *record)
{
    const struct stored_ortho *stored = record;
    Coord left = stored->left;
    Coord right = stored->right;
    Coord bottom = stored->bottom;
    Coord top = stored->top;
    Coord near = stored->near;
    Coord far = stored->far;
    (void)gl;
    irisgl_api_ortho(gl, left, right, bottom, top, near, far);
}
static void trace_ortho(const void *record)
{
    const struct stored_ortho *stored = record;
    Coord left = stored->left;
    Coord right = stored->right;
    Coord bottom = stored->bottom;
    Coord top = stored->top;
    Coord near = stored->near;
    Coord far = stored->far;
    irisgl_trace("ffffff", (double)left, (double)right, (double)bottom, (double)top, (double)near, (double)far);
}
const struct recordable irisgl_recordable_ortho = {"ortho", replay_ortho, trace_ortho, "transform"};
static NEVER_INLINE void check_ortho(Coord left, Coord right, Coord bottom, Coord top, Coord near, Coord far)
{
    if (irisgl_tracing())
        irisgl_trace("ffffff", (double)left, (double)right, (double)bottom, (double)top, (double)near, (double)far);
    if (irisgl_dispatch.recording) {
        struct stored_ortho stored;
        stored.left = left;
        stored.right = right;
        stored.bottom = bottom;
        stored.top = top;
        stored.near = near;
        stored.far = far;
        irisgl_record(&irisgl_recordable_ortho, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_ortho(gl, left, right, bottom, top, near, far);
}
EXPORT void irisgl_call_ortho(Coord left, Coord right, Coord bottom, Coord top, Coord near, Coord far)
{
    irisgl_current_call = "ortho";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_ortho(gl, left, right, bottom, top, near, far);
    else
        check_ortho(left, right, bottom, top, near, far);
}
PUBLIC_NAME(ortho, irisgl_call_ortho);

struct stored_ortho2 { Coord left; Coord right; Coord bottom; Coord top; };
static void replay_ortho2(struct context *gl, const void *record)
{
    const struct stored_ortho2 *stored = record;
    Coord left = stored->left;
    Coord right = stored->right;
    Coord bottom = stored->bottom;
    Coord top = stored->top;
    (void)gl;
    irisgl_api_ortho(gl, left, right, bottom, top, -1, 1);
}
static void trace_ortho2(const void *record)
{
    const struct stored_ortho2 *stored = record;
    Coord left = stored->left;
    Coord right = stored->right;
    Coord bottom = stored->bottom;
    Coord top = stored->top;
    irisgl_trace("ffff", (double)left, (double)right, (double)bottom, (double)top);
}
const struct recordable irisgl_recordable_ortho2 = {"ortho2", replay_ortho2, trace_ortho2, "transform"};
static NEVER_INLINE void check_ortho2(Coord left, Coord right, Coord bottom, Coord top)
{
    if (irisgl_tracing())
        irisgl_trace("ffff", (double)left, (double)right, (double)bottom, (double)top);
    if (irisgl_dispatch.recording) {
        struct stored_ortho2 stored;
        stored.left = left;
        stored.right = right;
        stored.bottom = bottom;
        stored.top = top;
        irisgl_record(&irisgl_recordable_ortho2, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_ortho(gl, left, right, bottom, top, -1, 1);
}
EXPORT void irisgl_call_ortho2(Coord left, Coord right, Coord bottom, Coord top)
{
    irisgl_current_call = "ortho2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_ortho(gl, left, right, bottom, top, -1, 1);
    else
        check_ortho2(left, right, bottom, top);
}
PUBLIC_NAME(ortho2, irisgl_call_ortho2);

struct stored_perspective { Angle field; float aspect; Coord near; Coord far; };
static void replay_perspective(struct context *gl, const void *record)
{
    const struct stored_perspective *stored = record;
    Angle field = stored->field;
    float aspect = stored->aspect;
    Coord near = stored->near;
    Coord far = stored->far;
    (void)gl;
    irisgl_api_perspective(gl, field, aspect, near, far);
}
static void trace_perspective(const void *record)
{
    const struct stored_perspective *stored = record;
    Angle field = stored->field;
    float aspect = stored->aspect;
    Coord near = stored->near;
    Coord far = stored->far;
    irisgl_trace("ifff", (long)field, (double)aspect, (double)near, (double)far);
}
const struct recordable irisgl_recordable_perspective = {"perspective", replay_perspective, trace_perspective, "transform"};
static NEVER_INLINE void check_perspective(Angle field, float aspect, Coord near, Coord far)
{
    if (irisgl_tracing())
        irisgl_trace("ifff", (long)field, (double)aspect, (double)near, (double)far);
    if (irisgl_dispatch.recording) {
        struct stored_perspective stored;
        stored.field = field;
        stored.aspect = aspect;
        stored.near = near;
        stored.far = far;
        irisgl_record(&irisgl_recordable_perspective, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_perspective(gl, field, aspect, near, far);
}
EXPORT void irisgl_call_perspective(Angle field, float aspect, Coord near, Coord far)
{
    irisgl_current_call = "perspective";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_perspective(gl, field, aspect, near, far);
    else
        check_perspective(field, aspect, near, far);
}
PUBLIC_NAME(perspective, irisgl_call_perspective);

struct stored_polarview { Coord distance; Angle azimuth; Angle incidence; Angle twist; };
static void replay_polarview(struct context *gl, const void *record)
{
    const struct stored_polarview *stored = record;
    Coord distance = stored->distance;
    Angle azimuth = stored->azimuth;
    Angle incidence = stored->incidence;
    Angle twist = stored->twist;
    (void)gl;
    irisgl_api_polarview(gl, distance, azimuth, incidence, twist);
}
static void trace_polarview(const void *record)
{
    const struct stored_polarview *stored = record;
    Coord distance = stored->distance;
    Angle azimuth = stored->azimuth;
    Angle incidence = stored->incidence;
    Angle twist = stored->twist;
    irisgl_trace("fiii", (double)distance, (long)azimuth, (long)incidence, (long)twist);
}
const struct recordable irisgl_recordable_polarview = {"polarview", replay_polarview, trace_polarview, "transform"};
static NEVER_INLINE void check_polarview(Coord distance, Angle azimuth, Angle incidence, Angle twist)
{
    if (irisgl_tracing())
        irisgl_trace("fiii", (double)distance, (long)azimuth, (long)incidence, (long)twist);
    if (irisgl_dispatch.recording) {
        struct stored_polarview stored;
        stored.distance = distance;
        stored.azimuth = azimuth;
        stored.incidence = incidence;
        stored.twist = twist;
        irisgl_record(&irisgl_recordable_polarview, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_polarview(gl, distance, azimuth, incidence, twist);
}
EXPORT void irisgl_call_polarview(Coord distance, Angle azimuth, Angle incidence, Angle twist)
{
    irisgl_current_call = "polarview";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_polarview(gl, distance, azimuth, incidence, twist);
    else
        check_polarview(distance, azimuth, incidence, twist);
}
PUBLIC_NAME(polarview, irisgl_call_polarview);

static void replay_popmatrix(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_popmatrix(gl);
}
static void trace_popmatrix(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_popmatrix = {"popmatrix", replay_popmatrix, trace_popmatrix, "transform"};
static NEVER_INLINE void check_popmatrix(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_popmatrix, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_popmatrix(gl);
}
EXPORT void irisgl_call_popmatrix(void)
{
    irisgl_current_call = "popmatrix";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_popmatrix(gl);
    else
        check_popmatrix();
}
PUBLIC_NAME(popmatrix, irisgl_call_popmatrix);

static void replay_popviewport(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_popviewport(gl);
}
static void trace_popviewport(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_popviewport = {"popviewport", replay_popviewport, trace_popviewport, "transform"};
static NEVER_INLINE void check_popviewport(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_popviewport, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_popviewport(gl);
}
EXPORT void irisgl_call_popviewport(void)
{
    irisgl_current_call = "popviewport";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_popviewport(gl);
    else
        check_popviewport();
}
PUBLIC_NAME(popviewport, irisgl_call_popviewport);

static void replay_pushmatrix(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_pushmatrix(gl);
}
static void trace_pushmatrix(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_pushmatrix = {"pushmatrix", replay_pushmatrix, trace_pushmatrix, "transform"};
static NEVER_INLINE void check_pushmatrix(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_pushmatrix, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_pushmatrix(gl);
}
EXPORT void irisgl_call_pushmatrix(void)
{
    irisgl_current_call = "pushmatrix";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_pushmatrix(gl);
    else
        check_pushmatrix();
}
PUBLIC_NAME(pushmatrix, irisgl_call_pushmatrix);

static void replay_pushviewport(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_pushviewport(gl);
}
static void trace_pushviewport(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_pushviewport = {"pushviewport", replay_pushviewport, trace_pushviewport, "transform"};
static NEVER_INLINE void check_pushviewport(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_pushviewport, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_pushviewport(gl);
}
EXPORT void irisgl_call_pushviewport(void)
{
    irisgl_current_call = "pushviewport";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_pushviewport(gl);
    else
        check_pushviewport();
}
PUBLIC_NAME(pushviewport, irisgl_call_pushviewport);

static NEVER_INLINE void check_reshapeviewport(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_reshapeviewport(gl);
}
EXPORT void irisgl_call_reshapeviewport(void)
{
    irisgl_current_call = "reshapeviewport";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_reshapeviewport(gl);
    else
        check_reshapeviewport();
}
PUBLIC_NAME(reshapeviewport, irisgl_call_reshapeviewport);

struct stored_rot { float degrees; char axis; };
static void replay_rot(struct context *gl, const void *record)
{
    const struct stored_rot *stored = record;
    float degrees = stored->degrees;
    char axis = stored->axis;
    (void)gl;
    irisgl_rotate(gl, degrees, axis);
}
static void trace_rot(const void *record)
{
    const struct stored_rot *stored = record;
    float degrees = stored->degrees;
    char axis = stored->axis;
    irisgl_trace("fc", (double)degrees, (long)axis);
}
const struct recordable irisgl_recordable_rot = {"rot", replay_rot, trace_rot, "transform"};
static NEVER_INLINE void check_rot(float degrees, char axis)
{
    if (irisgl_tracing())
        irisgl_trace("fc", (double)degrees, (long)axis);
    if (irisgl_dispatch.recording) {
        struct stored_rot stored;
        stored.degrees = degrees;
        stored.axis = axis;
        irisgl_record(&irisgl_recordable_rot, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_rotate(gl, degrees, axis);
}
EXPORT void irisgl_call_rot(float degrees, char axis)
{
    irisgl_current_call = "rot";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_rotate(gl, degrees, axis);
    else
        check_rot(degrees, axis);
}
PUBLIC_NAME(rot, irisgl_call_rot);

struct stored_rotate { Angle angle; char axis; };
static void replay_rotate(struct context *gl, const void *record)
{
    const struct stored_rotate *stored = record;
    Angle angle = stored->angle;
    char axis = stored->axis;
    (void)gl;
    irisgl_rotate(gl, angle / 10.0, axis);
}
static void trace_rotate(const void *record)
{
    const struct stored_rotate *stored = record;
    Angle angle = stored->angle;
    char axis = stored->axis;
    irisgl_trace("ic", (long)angle, (long)axis);
}
const struct recordable irisgl_recordable_rotate = {"rotate", replay_rotate, trace_rotate, "transform"};
static NEVER_INLINE void check_rotate(Angle angle, char axis)
{
    if (irisgl_tracing())
        irisgl_trace("ic", (long)angle, (long)axis);
    if (irisgl_dispatch.recording) {
        struct stored_rotate stored;
        stored.angle = angle;
        stored.axis = axis;
        irisgl_record(&irisgl_recordable_rotate, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_rotate(gl, angle / 10.0, axis);
}
EXPORT void irisgl_call_rotate(Angle angle, char axis)
{
    irisgl_current_call = "rotate";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_rotate(gl, angle / 10.0, axis);
    else
        check_rotate(angle, axis);
}
PUBLIC_NAME(rotate, irisgl_call_rotate);

struct stored_scale { float x; float y; float z; };
static void replay_scale(struct context *gl, const void *record)
{
    const struct stored_scale *stored = record;
    float x = stored->x;
    float y = stored->y;
    float z = stored->z;
    (void)gl;
    irisgl_multiply(gl, irisgl_scaling(x, y, z));
}
static void trace_scale(const void *record)
{
    const struct stored_scale *stored = record;
    float x = stored->x;
    float y = stored->y;
    float z = stored->z;
    irisgl_trace("fff", (double)x, (double)y, (double)z);
}
const struct recordable irisgl_recordable_scale = {"scale", replay_scale, trace_scale, "transform"};
static NEVER_INLINE void check_scale(float x, float y, float z)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)z);
    if (irisgl_dispatch.recording) {
        struct stored_scale stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_scale, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_multiply(gl, irisgl_scaling(x, y, z));
}
EXPORT void irisgl_call_scale(float x, float y, float z)
{
    irisgl_current_call = "scale";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_multiply(gl, irisgl_scaling(x, y, z));
    else
        check_scale(x, y, z);
}
PUBLIC_NAME(scale, irisgl_call_scale);

static NEVER_INLINE void check_screenspace(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_screenspace(gl);
}
EXPORT void irisgl_call_screenspace(void)
{
    irisgl_current_call = "screenspace";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_screenspace(gl);
    else
        check_screenspace();
}
PUBLIC_NAME(screenspace, irisgl_call_screenspace);

struct stored_scrmask { Screencoord left; Screencoord right; Screencoord bottom; Screencoord top; };
static void replay_scrmask(struct context *gl, const void *record)
{
    const struct stored_scrmask *stored = record;
    Screencoord left = stored->left;
    Screencoord right = stored->right;
    Screencoord bottom = stored->bottom;
    Screencoord top = stored->top;
    (void)gl;
    irisgl_api_scrmask(gl, left, right, bottom, top);
}
static void trace_scrmask(const void *record)
{
    const struct stored_scrmask *stored = record;
    Screencoord left = stored->left;
    Screencoord right = stored->right;
    Screencoord bottom = stored->bottom;
    Screencoord top = stored->top;
    irisgl_trace("iiii", (long)left, (long)right, (long)bottom, (long)top);
}
const struct recordable irisgl_recordable_scrmask = {"scrmask", replay_scrmask, trace_scrmask, "transform"};
static NEVER_INLINE void check_scrmask(Screencoord left, Screencoord right, Screencoord bottom, Screencoord top)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)left, (long)right, (long)bottom, (long)top);
    if (irisgl_dispatch.recording) {
        struct stored_scrmask stored;
        stored.left = left;
        stored.right = right;
        stored.bottom = bottom;
        stored.top = top;
        irisgl_record(&irisgl_recordable_scrmask, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_scrmask(gl, left, right, bottom, top);
}
EXPORT void irisgl_call_scrmask(Screencoord left, Screencoord right, Screencoord bottom, Screencoord top)
{
    irisgl_current_call = "scrmask";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_scrmask(gl, left, right, bottom, top);
    else
        check_scrmask(left, right, bottom, top);
}
PUBLIC_NAME(scrmask, irisgl_call_scrmask);

struct stored_setdepth { Screencoord near; Screencoord far; };
static void replay_setdepth(struct context *gl, const void *record)
{
    const struct stored_setdepth *stored = record;
    Screencoord near = stored->near;
    Screencoord far = stored->far;
    (void)gl;
    irisgl_api_lsetdepth(gl, near, far);
}
static void trace_setdepth(const void *record)
{
    const struct stored_setdepth *stored = record;
    Screencoord near = stored->near;
    Screencoord far = stored->far;
    irisgl_trace("ii", (long)near, (long)far);
}
const struct recordable irisgl_recordable_setdepth = {"setdepth", replay_setdepth, trace_setdepth, "transform"};
static NEVER_INLINE void check_setdepth(Screencoord near, Screencoord far)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)near, (long)far);
    if (irisgl_dispatch.recording) {
        struct stored_setdepth stored;
        stored.near = near;
        stored.far = far;
        irisgl_record(&irisgl_recordable_setdepth, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_lsetdepth(gl, near, far);
}
EXPORT void irisgl_call_setdepth(Screencoord near, Screencoord far)
{
    irisgl_current_call = "setdepth";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_lsetdepth(gl, near, far);
    else
        check_setdepth(near, far);
}
PUBLIC_NAME(setdepth, irisgl_call_setdepth);

struct stored_translate { Coord x; Coord y; Coord z; };
static void replay_translate(struct context *gl, const void *record)
{
    const struct stored_translate *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    (void)gl;
    irisgl_multiply(gl, irisgl_translation(x, y, z));
}
static void trace_translate(const void *record)
{
    const struct stored_translate *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    irisgl_trace("fff", (double)x, (double)y, (double)z);
}
const struct recordable irisgl_recordable_translate = {"translate", replay_translate, trace_translate, "transform"};
static NEVER_INLINE void check_translate(Coord x, Coord y, Coord z)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)z);
    if (irisgl_dispatch.recording) {
        struct stored_translate stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_translate, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_multiply(gl, irisgl_translation(x, y, z));
}
EXPORT void irisgl_call_translate(Coord x, Coord y, Coord z)
{
    irisgl_current_call = "translate";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_multiply(gl, irisgl_translation(x, y, z));
    else
        check_translate(x, y, z);
}
PUBLIC_NAME(translate, irisgl_call_translate);

struct stored_viewport { Screencoord left; Screencoord right; Screencoord bottom; Screencoord top; };
static void replay_viewport(struct context *gl, const void *record)
{
    const struct stored_viewport *stored = record;
    Screencoord left = stored->left;
    Screencoord right = stored->right;
    Screencoord bottom = stored->bottom;
    Screencoord top = stored->top;
    (void)gl;
    irisgl_api_viewport(gl, left, right, bottom, top);
}
static void trace_viewport(const void *record)
{
    const struct stored_viewport *stored = record;
    Screencoord left = stored->left;
    Screencoord right = stored->right;
    Screencoord bottom = stored->bottom;
    Screencoord top = stored->top;
    irisgl_trace("iiii", (long)left, (long)right, (long)bottom, (long)top);
}
const struct recordable irisgl_recordable_viewport = {"viewport", replay_viewport, trace_viewport, "transform"};
static NEVER_INLINE void check_viewport(Screencoord left, Screencoord right, Screencoord bottom, Screencoord top)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)left, (long)right, (long)bottom, (long)top);
    if (irisgl_dispatch.recording) {
        struct stored_viewport stored;
        stored.left = left;
        stored.right = right;
        stored.bottom = bottom;
        stored.top = top;
        irisgl_record(&irisgl_recordable_viewport, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_viewport(gl, left, right, bottom, top);
}
EXPORT void irisgl_call_viewport(Screencoord left, Screencoord right, Screencoord bottom, Screencoord top)
{
    irisgl_current_call = "viewport";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_viewport(gl, left, right, bottom, top);
    else
        check_viewport(left, right, bottom, top);
}
PUBLIC_NAME(viewport, irisgl_call_viewport);

struct stored_window { Coord left; Coord right; Coord bottom; Coord top; Coord near; Coord far; };
static void replay_window(struct context *gl, const void *record)
{
    const struct stored_window *stored = record;
    Coord left = stored->left;
    Coord right = stored->right;
    Coord bottom = stored->bottom;
    Coord top = stored->top;
    Coord near = stored->near;
    Coord far = stored->far;
    (void)gl;
    irisgl_api_window(gl, left, right, bottom, top, near, far);
}
static void trace_window(const void *record)
{
    const struct stored_window *stored = record;
    Coord left = stored->left;
    Coord right = stored->right;
    Coord bottom = stored->bottom;
    Coord top = stored->top;
    Coord near = stored->near;
    Coord far = stored->far;
    irisgl_trace("ffffff", (double)left, (double)right, (double)bottom, (double)top, (double)near, (double)far);
}
const struct recordable irisgl_recordable_window = {"window", replay_window, trace_window, "transform"};
static NEVER_INLINE void check_window(Coord left, Coord right, Coord bottom, Coord top, Coord near, Coord far)
{
    if (irisgl_tracing())
        irisgl_trace("ffffff", (double)left, (double)right, (double)bottom, (double)top, (double)near, (double)far);
    if (irisgl_dispatch.recording) {
        struct stored_window stored;
        stored.left = left;
        stored.right = right;
        stored.bottom = bottom;
        stored.top = top;
        stored.near = near;
        stored.far = far;
        irisgl_record(&irisgl_recordable_window, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_window(gl, left, right, bottom, top, near, far);
}
EXPORT void irisgl_call_window(Coord left, Coord right, Coord bottom, Coord top, Coord near, Coord far)
{
    irisgl_current_call = "window";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_window(gl, left, right, bottom, top, near, far);
    else
        check_window(left, right, bottom, top, near, far);
}
PUBLIC_NAME(window, irisgl_call_window);
