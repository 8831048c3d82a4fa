/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/texture.h"
#include "api/dispatch.h"
#include "api/texture/coordinates.h"
#include <string.h>

static NEVER_INLINE void check_fbsubtexload(Int32 x, Int32 y, Int32 target, Int32 index, float s0, float s1, float t0, float t1, Uint32 flags)
{
    if (irisgl_tracing())
        irisgl_trace("iiiiffffx", (long)x, (long)y, (long)target, (long)index, (double)s0, (double)s1, (double)t0, (double)t1, (long)flags);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_fbsubtexload(gl, x, y, target, index, s0, s1, t0, t1, flags);
}
EXPORT void irisgl_call_fbsubtexload(Int32 x, Int32 y, Int32 target, Int32 index, float s0, float s1, float t0, float t1, Uint32 flags)
{
    irisgl_current_call = "fbsubtexload";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_fbsubtexload(gl, x, y, target, index, s0, s1, t0, t1, flags);
    else
        check_fbsubtexload(x, y, target, index, s0, s1, t0, t1, flags);
}
PUBLIC_NAME(fbsubtexload, irisgl_call_fbsubtexload);

static NEVER_INLINE long check_istexloaded(Int32 target, Int32 index)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)target, (long)index);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_istexloaded(gl, target, index);
}
EXPORT long irisgl_call_istexloaded(Int32 target, Int32 index)
{
    irisgl_current_call = "istexloaded";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_istexloaded(gl, target, index);
    else
        return check_istexloaded(target, index);
}
PUBLIC_NAME(istexloaded, irisgl_call_istexloaded);

static NEVER_INLINE void check_subtexload(Int32 target, Int32 index, float s0, float s1, float t0, float t1, Int32 word_count, struct words image, Uint32 flags)
{
    if (irisgl_tracing())
        irisgl_trace("iiffffipx", (long)target, (long)index, (double)s0, (double)s1, (double)t0, (double)t1, (long)word_count, (const void *)image.data, (long)flags);
    if (!image.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "image");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_subtexload(gl, target, index, s0, s1, t0, t1, word_count, image, flags);
}
EXPORT void irisgl_sized_subtexload(Int32 target, Int32 index, float s0, float s1, float t0, float t1, Int32 word_count, const void *image_data, int image_size, Uint32 flags)
{
    struct words image = pixel_array(image_data, image_size);
    irisgl_current_call = "subtexload";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && image.data))
        irisgl_api_subtexload(gl, target, index, s0, s1, t0, t1, word_count, image, flags);
    else
        check_subtexload(target, index, s0, s1, t0, t1, word_count, image, flags);
}
EXPORT void irisgl_call_subtexload(Int32 target, Int32 index, float s0, float s1, float t0, float t1, Int32 word_count, const Uint32 *image, Uint32 flags)
{
    irisgl_sized_subtexload(target, index, s0, s1, t0, t1, word_count, image, 0, flags);
}
PUBLIC_NAME(subtexload, irisgl_call_subtexload);

struct stored_t2d { double t[2]; };
static void replay_t2d(struct context *gl, const void *record)
{
    const struct stored_t2d *stored = record;
    const double *t = stored->t;
    (void)gl;
    irisgl_texture_coordinates(gl, t[0], t[1], 0, 1);
}
static void trace_t2d(const void *record)
{
    const struct stored_t2d *stored = record;
    const double *t = stored->t;
    irisgl_trace("D2", (const void *)t);
}
const struct recordable irisgl_recordable_t2d = {"t2d", replay_t2d, trace_t2d, "texture"};
static NEVER_INLINE void check_t2d(const double *t)
{
    if (irisgl_tracing())
        irisgl_trace("D2", (const void *)t);
    if (!t) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "t");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_t2d stored;
        memcpy(stored.t, t, sizeof stored.t);
        irisgl_record(&irisgl_recordable_t2d, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_texture_coordinates(gl, t[0], t[1], 0, 1);
}
EXPORT void irisgl_call_t2d(const double *t)
{
    irisgl_current_call = "t2d";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && t))
        irisgl_texture_coordinates(gl, t[0], t[1], 0, 1);
    else
        check_t2d(t);
}
PUBLIC_NAME(t2d, irisgl_call_t2d);

struct stored_t2f { float t[2]; };
static void replay_t2f(struct context *gl, const void *record)
{
    const struct stored_t2f *stored = record;
    const float *t = stored->t;
    (void)gl;
    irisgl_texture_coordinates(gl, t[0], t[1], 0, 1);
}
static void trace_t2f(const void *record)
{
    const struct stored_t2f *stored = record;
    const float *t = stored->t;
    irisgl_trace("F2", (const void *)t);
}
const struct recordable irisgl_recordable_t2f = {"t2f", replay_t2f, trace_t2f, "texture"};
static NEVER_INLINE void check_t2f(const float *t)
{
    if (irisgl_tracing())
        irisgl_trace("F2", (const void *)t);
    if (!t) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "t");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_t2f stored;
        memcpy(stored.t, t, sizeof stored.t);
        irisgl_record(&irisgl_recordable_t2f, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_texture_coordinates(gl, t[0], t[1], 0, 1);
}
EXPORT void irisgl_call_t2f(const float *t)
{
    irisgl_current_call = "t2f";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && t))
        irisgl_texture_coordinates(gl, t[0], t[1], 0, 1);
    else
        check_t2f(t);
}
PUBLIC_NAME(t2f, irisgl_call_t2f);

struct stored_t2i { uint32_t t_offset; int t_size; };
static void replay_t2i(struct context *gl, const void *record)
{
    const struct stored_t2i *stored = record;
    struct words t = {(void *)stored_array(stored, stored->t_offset), stored->t_size, 0};
    (void)gl;
    irisgl_texture_coordinates(gl, words_get(t, 0), words_get(t, 1), 0, 1);
}
static void trace_t2i(const void *record)
{
    const struct stored_t2i *stored = record;
    struct words t = {(void *)stored_array(stored, stored->t_offset), stored->t_size, 0};
    irisgl_trace("W2", t);
}
const struct recordable irisgl_recordable_t2i = {"t2i", replay_t2i, trace_t2i, "texture"};
static NEVER_INLINE void check_t2i(struct words t)
{
    if (irisgl_tracing())
        irisgl_trace("W2", t);
    if (!t.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "t");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_t2i stored;
        stored.t_size = t.size;
        const struct array_argument arrays[] = {{t.data, (int64_t)(2), t.size, &stored.t_offset}};
        irisgl_record(&irisgl_recordable_t2i, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_texture_coordinates(gl, words_get(t, 0), words_get(t, 1), 0, 1);
}
EXPORT void irisgl_sized_t2i(const void *t_data, int t_size)
{
    struct words t = word_array(t_data, t_size);
    irisgl_current_call = "t2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && t.data))
        irisgl_texture_coordinates(gl, words_get(t, 0), words_get(t, 1), 0, 1);
    else
        check_t2i(t);
}
EXPORT void irisgl_call_t2i(const Int32 *t)
{
    irisgl_sized_t2i(t, 0);
}
PUBLIC_NAME(t2i, irisgl_call_t2i);

struct stored_t2s { short t[2]; };
static void replay_t2s(struct context *gl, const void *record)
{
    const struct stored_t2s *stored = record;
    const short *t = stored->t;
    (void)gl;
    irisgl_texture_coordinates(gl, t[0], t[1], 0, 1);
}
static void trace_t2s(const void *record)
{
    const struct stored_t2s *stored = record;
    const short *t = stored->t;
    irisgl_trace("S2", (const void *)t);
}
const struct recordable irisgl_recordable_t2s = {"t2s", replay_t2s, trace_t2s, "texture"};
static NEVER_INLINE void check_t2s(const short *t)
{
    if (irisgl_tracing())
        irisgl_trace("S2", (const void *)t);
    if (!t) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "t");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_t2s stored;
        memcpy(stored.t, t, sizeof stored.t);
        irisgl_record(&irisgl_recordable_t2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_texture_coordinates(gl, t[0], t[1], 0, 1);
}
EXPORT void irisgl_call_t2s(const short *t)
{
    irisgl_current_call = "t2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && t))
        irisgl_texture_coordinates(gl, t[0], t[1], 0, 1);
    else
        check_t2s(t);
}
PUBLIC_NAME(t2s, irisgl_call_t2s);

struct stored_t3d { double t[3]; };
static void replay_t3d(struct context *gl, const void *record)
{
    const struct stored_t3d *stored = record;
    const double *t = stored->t;
    (void)gl;
    irisgl_texture_coordinates(gl, t[0], t[1], t[2], 1);
}
static void trace_t3d(const void *record)
{
    const struct stored_t3d *stored = record;
    const double *t = stored->t;
    irisgl_trace("D3", (const void *)t);
}
const struct recordable irisgl_recordable_t3d = {"t3d", replay_t3d, trace_t3d, "texture"};
static NEVER_INLINE void check_t3d(const double *t)
{
    if (irisgl_tracing())
        irisgl_trace("D3", (const void *)t);
    if (!t) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "t");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_t3d stored;
        memcpy(stored.t, t, sizeof stored.t);
        irisgl_record(&irisgl_recordable_t3d, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_texture_coordinates(gl, t[0], t[1], t[2], 1);
}
EXPORT void irisgl_call_t3d(const double *t)
{
    irisgl_current_call = "t3d";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && t))
        irisgl_texture_coordinates(gl, t[0], t[1], t[2], 1);
    else
        check_t3d(t);
}
PUBLIC_NAME(t3d, irisgl_call_t3d);

struct stored_t3f { float t[3]; };
static void replay_t3f(struct context *gl, const void *record)
{
    const struct stored_t3f *stored = record;
    const float *t = stored->t;
    (void)gl;
    irisgl_texture_coordinates(gl, t[0], t[1], t[2], 1);
}
static void trace_t3f(const void *record)
{
    const struct stored_t3f *stored = record;
    const float *t = stored->t;
    irisgl_trace("F3", (const void *)t);
}
const struct recordable irisgl_recordable_t3f = {"t3f", replay_t3f, trace_t3f, "texture"};
static NEVER_INLINE void check_t3f(const float *t)
{
    if (irisgl_tracing())
        irisgl_trace("F3", (const void *)t);
    if (!t) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "t");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_t3f stored;
        memcpy(stored.t, t, sizeof stored.t);
        irisgl_record(&irisgl_recordable_t3f, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_texture_coordinates(gl, t[0], t[1], t[2], 1);
}
EXPORT void irisgl_call_t3f(const float *t)
{
    irisgl_current_call = "t3f";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && t))
        irisgl_texture_coordinates(gl, t[0], t[1], t[2], 1);
    else
        check_t3f(t);
}
PUBLIC_NAME(t3f, irisgl_call_t3f);

struct stored_t3i { uint32_t t_offset; int t_size; };
static void replay_t3i(struct context *gl, const void *record)
{
    const struct stored_t3i *stored = record;
    struct words t = {(void *)stored_array(stored, stored->t_offset), stored->t_size, 0};
    (void)gl;
    irisgl_texture_coordinates(gl, words_get(t, 0), words_get(t, 1), words_get(t, 2), 1);
}
static void trace_t3i(const void *record)
{
    const struct stored_t3i *stored = record;
    struct words t = {(void *)stored_array(stored, stored->t_offset), stored->t_size, 0};
    irisgl_trace("W3", t);
}
const struct recordable irisgl_recordable_t3i = {"t3i", replay_t3i, trace_t3i, "texture"};
static NEVER_INLINE void check_t3i(struct words t)
{
    if (irisgl_tracing())
        irisgl_trace("W3", t);
    if (!t.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "t");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_t3i stored;
        stored.t_size = t.size;
        const struct array_argument arrays[] = {{t.data, (int64_t)(3), t.size, &stored.t_offset}};
        irisgl_record(&irisgl_recordable_t3i, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_texture_coordinates(gl, words_get(t, 0), words_get(t, 1), words_get(t, 2), 1);
}
EXPORT void irisgl_sized_t3i(const void *t_data, int t_size)
{
    struct words t = word_array(t_data, t_size);
    irisgl_current_call = "t3i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && t.data))
        irisgl_texture_coordinates(gl, words_get(t, 0), words_get(t, 1), words_get(t, 2), 1);
    else
        check_t3i(t);
}
EXPORT void irisgl_call_t3i(const Int32 *t)
{
    irisgl_sized_t3i(t, 0);
}
PUBLIC_NAME(t3i, irisgl_call_t3i);

struct stored_t3s { short t[3]; };
static void replay_t3s(struct context *gl, const void *record)
{
    const struct stored_t3s *stored = record;
    const short *t = stored->t;
    (void)gl;
    irisgl_texture_coordinates(gl, t[0], t[1], t[2], 1);
}
static void trace_t3s(const void *record)
{
    const struct stored_t3s *stored = record;
    const short *t = stored->t;
    irisgl_trace("S3", (const void *)t);
}
const struct recordable irisgl_recordable_t3s = {"t3s", replay_t3s, trace_t3s, "texture"};
static NEVER_INLINE void check_t3s(const short *t)
{
    if (irisgl_tracing())
        irisgl_trace("S3", (const void *)t);
    if (!t) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "t");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_t3s stored;
        memcpy(stored.t, t, sizeof stored.t);
        irisgl_record(&irisgl_recordable_t3s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_texture_coordinates(gl, t[0], t[1], t[2], 1);
}
EXPORT void irisgl_call_t3s(const short *t)
{
    irisgl_current_call = "t3s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && t))
        irisgl_texture_coordinates(gl, t[0], t[1], t[2], 1);
    else
        check_t3s(t);
}
PUBLIC_NAME(t3s, irisgl_call_t3s);

struct stored_t4d { double t[4]; };
static void replay_t4d(struct context *gl, const void *record)
{
    const struct stored_t4d *stored = record;
    const double *t = stored->t;
    (void)gl;
    irisgl_texture_coordinates(gl, t[0], t[1], t[2], t[3]);
}
static void trace_t4d(const void *record)
{
    const struct stored_t4d *stored = record;
    const double *t = stored->t;
    irisgl_trace("D4", (const void *)t);
}
const struct recordable irisgl_recordable_t4d = {"t4d", replay_t4d, trace_t4d, "texture"};
static NEVER_INLINE void check_t4d(const double *t)
{
    if (irisgl_tracing())
        irisgl_trace("D4", (const void *)t);
    if (!t) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "t");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_t4d stored;
        memcpy(stored.t, t, sizeof stored.t);
        irisgl_record(&irisgl_recordable_t4d, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_texture_coordinates(gl, t[0], t[1], t[2], t[3]);
}
EXPORT void irisgl_call_t4d(const double *t)
{
    irisgl_current_call = "t4d";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && t))
        irisgl_texture_coordinates(gl, t[0], t[1], t[2], t[3]);
    else
        check_t4d(t);
}
PUBLIC_NAME(t4d, irisgl_call_t4d);

struct stored_t4f { float t[4]; };
static void replay_t4f(struct context *gl, const void *record)
{
    const struct stored_t4f *stored = record;
    const float *t = stored->t;
    (void)gl;
    irisgl_texture_coordinates(gl, t[0], t[1], t[2], t[3]);
}
static void trace_t4f(const void *record)
{
    const struct stored_t4f *stored = record;
    const float *t = stored->t;
    irisgl_trace("F4", (const void *)t);
}
const struct recordable irisgl_recordable_t4f = {"t4f", replay_t4f, trace_t4f, "texture"};
static NEVER_INLINE void check_t4f(const float *t)
{
    if (irisgl_tracing())
        irisgl_trace("F4", (const void *)t);
    if (!t) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "t");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_t4f stored;
        memcpy(stored.t, t, sizeof stored.t);
        irisgl_record(&irisgl_recordable_t4f, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_texture_coordinates(gl, t[0], t[1], t[2], t[3]);
}
EXPORT void irisgl_call_t4f(const float *t)
{
    irisgl_current_call = "t4f";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && t))
        irisgl_texture_coordinates(gl, t[0], t[1], t[2], t[3]);
    else
        check_t4f(t);
}
PUBLIC_NAME(t4f, irisgl_call_t4f);

struct stored_t4i { uint32_t t_offset; int t_size; };
static void replay_t4i(struct context *gl, const void *record)
{
    const struct stored_t4i *stored = record;
    struct words t = {(void *)stored_array(stored, stored->t_offset), stored->t_size, 0};
    (void)gl;
    irisgl_texture_coordinates(gl, words_get(t, 0), words_get(t, 1), words_get(t, 2), words_get(t, 3));
}
static void trace_t4i(const void *record)
{
    const struct stored_t4i *stored = record;
    struct words t = {(void *)stored_array(stored, stored->t_offset), stored->t_size, 0};
    irisgl_trace("W4", t);
}
const struct recordable irisgl_recordable_t4i = {"t4i", replay_t4i, trace_t4i, "texture"};
static NEVER_INLINE void check_t4i(struct words t)
{
    if (irisgl_tracing())
        irisgl_trace("W4", t);
    if (!t.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "t");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_t4i stored;
        stored.t_size = t.size;
        const struct array_argument arrays[] = {{t.data, (int64_t)(4), t.size, &stored.t_offset}};
        irisgl_record(&irisgl_recordable_t4i, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_texture_coordinates(gl, words_get(t, 0), words_get(t, 1), words_get(t, 2), words_get(t, 3));
}
EXPORT void irisgl_sized_t4i(const void *t_data, int t_size)
{
    struct words t = word_array(t_data, t_size);
    irisgl_current_call = "t4i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && t.data))
        irisgl_texture_coordinates(gl, words_get(t, 0), words_get(t, 1), words_get(t, 2), words_get(t, 3));
    else
        check_t4i(t);
}
EXPORT void irisgl_call_t4i(const Int32 *t)
{
    irisgl_sized_t4i(t, 0);
}
PUBLIC_NAME(t4i, irisgl_call_t4i);

struct stored_t4s { short t[4]; };
static void replay_t4s(struct context *gl, const void *record)
{
    const struct stored_t4s *stored = record;
    const short *t = stored->t;
    (void)gl;
    irisgl_texture_coordinates(gl, t[0], t[1], t[2], t[3]);
}
static void trace_t4s(const void *record)
{
    const struct stored_t4s *stored = record;
    const short *t = stored->t;
    irisgl_trace("S4", (const void *)t);
}
const struct recordable irisgl_recordable_t4s = {"t4s", replay_t4s, trace_t4s, "texture"};
static NEVER_INLINE void check_t4s(const short *t)
{
    if (irisgl_tracing())
        irisgl_trace("S4", (const void *)t);
    if (!t) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "t");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_t4s stored;
        memcpy(stored.t, t, sizeof stored.t);
        irisgl_record(&irisgl_recordable_t4s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_texture_coordinates(gl, t[0], t[1], t[2], t[3]);
}
EXPORT void irisgl_call_t4s(const short *t)
{
    irisgl_current_call = "t4s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && t))
        irisgl_texture_coordinates(gl, t[0], t[1], t[2], t[3]);
    else
        check_t4s(t);
}
PUBLIC_NAME(t4s, irisgl_call_t4s);

struct stored_tevbind { Int32 target; Int32 index; };
static void replay_tevbind(struct context *gl, const void *record)
{
    const struct stored_tevbind *stored = record;
    Int32 target = stored->target;
    Int32 index = stored->index;
    (void)gl;
    irisgl_api_tevbind(gl, target, index);
}
static void trace_tevbind(const void *record)
{
    const struct stored_tevbind *stored = record;
    Int32 target = stored->target;
    Int32 index = stored->index;
    irisgl_trace("ii", (long)target, (long)index);
}
const struct recordable irisgl_recordable_tevbind = {"tevbind", replay_tevbind, trace_tevbind, "texture"};
static NEVER_INLINE void check_tevbind(Int32 target, Int32 index)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)target, (long)index);
    if (irisgl_dispatch.recording) {
        struct stored_tevbind stored;
        stored.target = target;
        stored.index = index;
        irisgl_record(&irisgl_recordable_tevbind, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_tevbind(gl, target, index);
}
EXPORT void irisgl_call_tevbind(Int32 target, Int32 index)
{
    irisgl_current_call = "tevbind";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_tevbind(gl, target, index);
    else
        check_tevbind(target, index);
}
PUBLIC_NAME(tevbind, irisgl_call_tevbind);

static NEVER_INLINE void check_tevdef(Int32 index, Int32 count, const float *properties)
{
    if (irisgl_tracing())
        irisgl_trace("iip", (long)index, (long)count, (const void *)properties);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_tevdef(gl, index, count, properties);
}
EXPORT void irisgl_call_tevdef(Int32 index, Int32 count, const float *properties)
{
    irisgl_current_call = "tevdef";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_tevdef(gl, index, count, properties);
    else
        check_tevdef(index, count, properties);
}
PUBLIC_NAME(tevdef, irisgl_call_tevdef);

struct stored_texbind { Int32 target; Int32 index; };
static void replay_texbind(struct context *gl, const void *record)
{
    const struct stored_texbind *stored = record;
    Int32 target = stored->target;
    Int32 index = stored->index;
    (void)gl;
    irisgl_api_texbind(gl, target, index);
}
static void trace_texbind(const void *record)
{
    const struct stored_texbind *stored = record;
    Int32 target = stored->target;
    Int32 index = stored->index;
    irisgl_trace("ii", (long)target, (long)index);
}
const struct recordable irisgl_recordable_texbind = {"texbind", replay_texbind, trace_texbind, "texture"};
static NEVER_INLINE void check_texbind(Int32 target, Int32 index)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)target, (long)index);
    if (irisgl_dispatch.recording) {
        struct stored_texbind stored;
        stored.target = target;
        stored.index = index;
        irisgl_record(&irisgl_recordable_texbind, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_texbind(gl, target, index);
}
EXPORT void irisgl_call_texbind(Int32 target, Int32 index)
{
    irisgl_current_call = "texbind";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_texbind(gl, target, index);
    else
        check_texbind(target, index);
}
PUBLIC_NAME(texbind, irisgl_call_texbind);

static NEVER_INLINE void check_texdef2d(Int32 index, Int32 components, Int32 width, Int32 height, struct words image, Int32 count, const float *properties)
{
    if (irisgl_tracing())
        irisgl_trace("iiiipip", (long)index, (long)components, (long)width, (long)height, (const void *)image.data, (long)count, (const void *)properties);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_texdef2d(gl, index, components, width, height, image, count, properties);
}
EXPORT void irisgl_sized_texdef2d(Int32 index, Int32 components, Int32 width, Int32 height, const void *image_data, int image_size, Int32 count, const float *properties)
{
    struct words image = pixel_array(image_data, image_size);
    irisgl_current_call = "texdef2d";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_texdef2d(gl, index, components, width, height, image, count, properties);
    else
        check_texdef2d(index, components, width, height, image, count, properties);
}
EXPORT void irisgl_call_texdef2d(Int32 index, Int32 components, Int32 width, Int32 height, const Uint32 *image, Int32 count, const float *properties)
{
    irisgl_sized_texdef2d(index, components, width, height, image, 0, count, properties);
}
PUBLIC_NAME(texdef2d, irisgl_call_texdef2d);

static NEVER_INLINE void check_texdef3d(Int32 index, Int32 components, Int32 width, Int32 height, Int32 depth, struct words image, Int32 count, const float *properties)
{
    if (irisgl_tracing())
        irisgl_trace("iiiiipip", (long)index, (long)components, (long)width, (long)height, (long)depth, (const void *)image.data, (long)count, (const void *)properties);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_texdef3d(gl, index, components, width, height, depth, image, count, properties);
}
EXPORT void irisgl_sized_texdef3d(Int32 index, Int32 components, Int32 width, Int32 height, Int32 depth, const void *image_data, int image_size, Int32 count, const float *properties)
{
    struct words image = pixel_array(image_data, image_size);
    irisgl_current_call = "texdef3d";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_texdef3d(gl, index, components, width, height, depth, image, count, properties);
    else
        check_texdef3d(index, components, width, height, depth, image, count, properties);
}
EXPORT void irisgl_call_texdef3d(Int32 index, Int32 components, Int32 width, Int32 height, Int32 depth, const Uint32 *image, Int32 count, const float *properties)
{
    irisgl_sized_texdef3d(index, components, width, height, depth, image, 0, count, properties);
}
PUBLIC_NAME(texdef3d, irisgl_call_texdef3d);

struct stored_texgen { Int32 coordinate; Int32 mode; uint32_t plane_offset; };
static void replay_texgen(struct context *gl, const void *record)
{
    const struct stored_texgen *stored = record;
    Int32 coordinate = stored->coordinate;
    Int32 mode = stored->mode;
    const float *plane = stored_array(stored, stored->plane_offset);
    (void)gl;
    irisgl_api_texgen(gl, coordinate, mode, plane);
}
static void trace_texgen(const void *record)
{
    const struct stored_texgen *stored = record;
    Int32 coordinate = stored->coordinate;
    Int32 mode = stored->mode;
    const float *plane = stored_array(stored, stored->plane_offset);
    irisgl_trace("iip", (long)coordinate, (long)mode, (const void *)plane);
}
const struct recordable irisgl_recordable_texgen = {"texgen", replay_texgen, trace_texgen, "texture"};
static NEVER_INLINE void check_texgen(Int32 coordinate, Int32 mode, const float *plane)
{
    if (irisgl_tracing())
        irisgl_trace("iip", (long)coordinate, (long)mode, (const void *)plane);
    if (irisgl_dispatch.recording) {
        struct stored_texgen stored;
        stored.coordinate = coordinate;
        stored.mode = mode;
        const struct array_argument arrays[] = {{plane, (int64_t)(mode == TG_LINEAR ? 4 : mode == TG_CONTOUR ? 4 : 0), sizeof(float), &stored.plane_offset}};
        irisgl_record(&irisgl_recordable_texgen, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_texgen(gl, coordinate, mode, plane);
}
EXPORT void irisgl_call_texgen(Int32 coordinate, Int32 mode, const float *plane)
{
    irisgl_current_call = "texgen";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_texgen(gl, coordinate, mode, plane);
    else
        check_texgen(coordinate, mode, plane);
}
PUBLIC_NAME(texgen, irisgl_call_texgen);

struct stored_tlutbind { Int32 target; Int32 index; };
static void replay_tlutbind(struct context *gl, const void *record)
{
    const struct stored_tlutbind *stored = record;
    Int32 target = stored->target;
    Int32 index = stored->index;
    (void)gl;
    irisgl_api_tlutbind(gl, target, index);
}
static void trace_tlutbind(const void *record)
{
    const struct stored_tlutbind *stored = record;
    Int32 target = stored->target;
    Int32 index = stored->index;
    irisgl_trace("ii", (long)target, (long)index);
}
const struct recordable irisgl_recordable_tlutbind = {"tlutbind", replay_tlutbind, trace_tlutbind, "texture"};
static NEVER_INLINE void check_tlutbind(Int32 target, Int32 index)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)target, (long)index);
    if (irisgl_dispatch.recording) {
        struct stored_tlutbind stored;
        stored.target = target;
        stored.index = index;
        irisgl_record(&irisgl_recordable_tlutbind, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_tlutbind(gl, target, index);
}
EXPORT void irisgl_call_tlutbind(Int32 target, Int32 index)
{
    irisgl_current_call = "tlutbind";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_tlutbind(gl, target, index);
    else
        check_tlutbind(target, index);
}
PUBLIC_NAME(tlutbind, irisgl_call_tlutbind);

static NEVER_INLINE void check_tlutdef(Int32 index, Int32 components, Int32 length, struct words entries, Int32 count, const float *properties)
{
    if (irisgl_tracing())
        irisgl_trace("iiipip", (long)index, (long)components, (long)length, (const void *)entries.data, (long)count, (const void *)properties);
    if (!entries.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "entries");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_tlutdef(gl, index, components, length, entries, count, properties);
}
EXPORT void irisgl_sized_tlutdef(Int32 index, Int32 components, Int32 length, const void *entries_data, int entries_size, Int32 count, const float *properties)
{
    struct words entries = pixel_array(entries_data, entries_size);
    irisgl_current_call = "tlutdef";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && entries.data))
        irisgl_api_tlutdef(gl, index, components, length, entries, count, properties);
    else
        check_tlutdef(index, components, length, entries, count, properties);
}
EXPORT void irisgl_call_tlutdef(Int32 index, Int32 components, Int32 length, const Uint32 *entries, Int32 count, const float *properties)
{
    irisgl_sized_tlutdef(index, components, length, entries, 0, count, properties);
}
PUBLIC_NAME(tlutdef, irisgl_call_tlutdef);
