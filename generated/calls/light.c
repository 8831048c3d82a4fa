/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/light.h"
#include "api/dispatch.h"
#include "api/effects.h"
#include "api/draw.h"
#include <string.h>

struct stored_depthcue { Boolean on; };
static void replay_depthcue(struct context *gl, const void *record)
{
    const struct stored_depthcue *stored = record;
    Boolean on = stored->on;
    (void)gl;
    changing(gl)->pipeline.depth_cue.enabled = on != 0;
}
static void trace_depthcue(const void *record)
{
    const struct stored_depthcue *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_depthcue = {"depthcue", replay_depthcue, trace_depthcue, "light"};
static NEVER_INLINE void check_depthcue(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_depthcue stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_depthcue, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    changing(gl)->pipeline.depth_cue.enabled = on != 0;
}
EXPORT void irisgl_call_depthcue(Boolean on)
{
    irisgl_current_call = "depthcue";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        changing(gl)->pipeline.depth_cue.enabled = on != 0;
    else
        check_depthcue(on);
}
PUBLIC_NAME(depthcue, irisgl_call_depthcue);

struct stored_fogvertex { Int32 mode; uint32_t parameters_offset; };
static void replay_fogvertex(struct context *gl, const void *record)
{
    const struct stored_fogvertex *stored = record;
    Int32 mode = stored->mode;
    const float *parameters = stored_array(stored, stored->parameters_offset);
    (void)gl;
    irisgl_api_fogvertex(gl, mode, parameters);
}
static void trace_fogvertex(const void *record)
{
    const struct stored_fogvertex *stored = record;
    Int32 mode = stored->mode;
    const float *parameters = stored_array(stored, stored->parameters_offset);
    irisgl_trace("ip", (long)mode, (const void *)parameters);
}
const struct recordable irisgl_recordable_fogvertex = {"fogvertex", replay_fogvertex, trace_fogvertex, "light"};
static NEVER_INLINE void check_fogvertex(Int32 mode, const float *parameters)
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)mode, (const void *)parameters);
    if (irisgl_dispatch.recording) {
        struct stored_fogvertex stored;
        stored.mode = mode;
        const struct array_argument arrays[] = {{parameters, (int64_t)(fog_parameter_count(mode)), sizeof(float), &stored.parameters_offset}};
        irisgl_record(&irisgl_recordable_fogvertex, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_fogvertex(gl, mode, parameters);
}
EXPORT void irisgl_call_fogvertex(Int32 mode, const float *parameters)
{
    irisgl_current_call = "fogvertex";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_fogvertex(gl, mode, parameters);
    else
        check_fogvertex(mode, parameters);
}
PUBLIC_NAME(fogvertex, irisgl_call_fogvertex);

static NEVER_INLINE Boolean check_getdcm(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return gl->pipeline.depth_cue.enabled;
}
EXPORT Boolean irisgl_call_getdcm(void)
{
    irisgl_current_call = "getdcm";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return gl->pipeline.depth_cue.enabled;
    else
        return check_getdcm();
}
PUBLIC_NAME(getdcm, irisgl_call_getdcm);

struct stored_lmbind { short target; Int32 index; };
static void replay_lmbind(struct context *gl, const void *record)
{
    const struct stored_lmbind *stored = record;
    short target = stored->target;
    Int32 index = stored->index;
    (void)gl;
    irisgl_api_lmbind(gl, target, index);
}
static void trace_lmbind(const void *record)
{
    const struct stored_lmbind *stored = record;
    short target = stored->target;
    Int32 index = stored->index;
    irisgl_trace("ii", (long)target, (long)index);
}
const struct recordable irisgl_recordable_lmbind = {"lmbind", replay_lmbind, trace_lmbind, "light"};
static NEVER_INLINE void check_lmbind(short target, Int32 index)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)target, (long)index);
    if (irisgl_dispatch.recording) {
        struct stored_lmbind stored;
        stored.target = target;
        stored.index = index;
        irisgl_record(&irisgl_recordable_lmbind, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_lmbind(gl, target, index);
}
EXPORT void irisgl_call_lmbind(short target, Int32 index)
{
    irisgl_current_call = "lmbind";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_lmbind(gl, target, index);
    else
        check_lmbind(target, index);
}
PUBLIC_NAME(lmbind, irisgl_call_lmbind);

struct stored_lmcolor { Int32 mode; };
static void replay_lmcolor(struct context *gl, const void *record)
{
    const struct stored_lmcolor *stored = record;
    Int32 mode = stored->mode;
    (void)gl;
    irisgl_api_lmcolor(gl, mode);
}
static void trace_lmcolor(const void *record)
{
    const struct stored_lmcolor *stored = record;
    Int32 mode = stored->mode;
    irisgl_trace("i", (long)mode);
}
const struct recordable irisgl_recordable_lmcolor = {"lmcolor", replay_lmcolor, trace_lmcolor, "light"};
static NEVER_INLINE void check_lmcolor(Int32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mode);
    if (irisgl_dispatch.recording) {
        struct stored_lmcolor stored;
        stored.mode = mode;
        irisgl_record(&irisgl_recordable_lmcolor, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_lmcolor(gl, mode);
}
EXPORT void irisgl_call_lmcolor(Int32 mode)
{
    irisgl_current_call = "lmcolor";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_lmcolor(gl, mode);
    else
        check_lmcolor(mode);
}
PUBLIC_NAME(lmcolor, irisgl_call_lmcolor);

static NEVER_INLINE void check_lmdef(short kind, Int32 index, short count, const float *properties)
{
    if (irisgl_tracing())
        irisgl_trace("iiip", (long)kind, (long)index, (long)count, (const void *)properties);
    irisgl_api_lmdef(kind, index, count, properties);
}
EXPORT void irisgl_call_lmdef(short kind, Int32 index, short count, const float *properties)
{
    irisgl_current_call = "lmdef";
    check_lmdef(kind, index, count, properties);
}
PUBLIC_NAME(lmdef, irisgl_call_lmdef);

struct stored_lRGBrange { short low_red; short low_green; short low_blue; short high_red; short high_green; short high_blue; Int32 near; Int32 far; };
static void replay_lRGBrange(struct context *gl, const void *record)
{
    const struct stored_lRGBrange *stored = record;
    short low_red = stored->low_red;
    short low_green = stored->low_green;
    short low_blue = stored->low_blue;
    short high_red = stored->high_red;
    short high_green = stored->high_green;
    short high_blue = stored->high_blue;
    Int32 near = stored->near;
    Int32 far = stored->far;
    (void)gl;
    irisgl_api_lRGBrange(gl, low_red, low_green, low_blue, high_red, high_green, high_blue, near, far);
}
static void trace_lRGBrange(const void *record)
{
    const struct stored_lRGBrange *stored = record;
    short low_red = stored->low_red;
    short low_green = stored->low_green;
    short low_blue = stored->low_blue;
    short high_red = stored->high_red;
    short high_green = stored->high_green;
    short high_blue = stored->high_blue;
    Int32 near = stored->near;
    Int32 far = stored->far;
    irisgl_trace("iiiiiiii", (long)low_red, (long)low_green, (long)low_blue, (long)high_red, (long)high_green, (long)high_blue, (long)near, (long)far);
}
const struct recordable irisgl_recordable_lRGBrange = {"lRGBrange", replay_lRGBrange, trace_lRGBrange, "light"};
static NEVER_INLINE void check_lRGBrange(short low_red, short low_green, short low_blue, short high_red, short high_green, short high_blue, Int32 near, Int32 far)
{
    if (irisgl_tracing())
        irisgl_trace("iiiiiiii", (long)low_red, (long)low_green, (long)low_blue, (long)high_red, (long)high_green, (long)high_blue, (long)near, (long)far);
    if (irisgl_dispatch.recording) {
        struct stored_lRGBrange stored;
        stored.low_red = low_red;
        stored.low_green = low_green;
        stored.low_blue = low_blue;
        stored.high_red = high_red;
        stored.high_green = high_green;
        stored.high_blue = high_blue;
        stored.near = near;
        stored.far = far;
        irisgl_record(&irisgl_recordable_lRGBrange, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_lRGBrange(gl, low_red, low_green, low_blue, high_red, high_green, high_blue, near, far);
}
EXPORT void irisgl_call_lRGBrange(short low_red, short low_green, short low_blue, short high_red, short high_green, short high_blue, Int32 near, Int32 far)
{
    irisgl_current_call = "lRGBrange";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_lRGBrange(gl, low_red, low_green, low_blue, high_red, high_green, high_blue, near, far);
    else
        check_lRGBrange(low_red, low_green, low_blue, high_red, high_green, high_blue, near, far);
}
PUBLIC_NAME(lRGBrange, irisgl_call_lRGBrange);

struct stored_lshaderange { Colorindex low; Colorindex high; Int32 near; Int32 far; };
static void replay_lshaderange(struct context *gl, const void *record)
{
    const struct stored_lshaderange *stored = record;
    Colorindex low = stored->low;
    Colorindex high = stored->high;
    Int32 near = stored->near;
    Int32 far = stored->far;
    (void)gl;
    irisgl_api_lshaderange(gl, low, high, near, far);
}
static void trace_lshaderange(const void *record)
{
    const struct stored_lshaderange *stored = record;
    Colorindex low = stored->low;
    Colorindex high = stored->high;
    Int32 near = stored->near;
    Int32 far = stored->far;
    irisgl_trace("iiii", (long)low, (long)high, (long)near, (long)far);
}
const struct recordable irisgl_recordable_lshaderange = {"lshaderange", replay_lshaderange, trace_lshaderange, "light"};
static NEVER_INLINE void check_lshaderange(Colorindex low, Colorindex high, Int32 near, Int32 far)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)low, (long)high, (long)near, (long)far);
    if (irisgl_dispatch.recording) {
        struct stored_lshaderange stored;
        stored.low = low;
        stored.high = high;
        stored.near = near;
        stored.far = far;
        irisgl_record(&irisgl_recordable_lshaderange, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_lshaderange(gl, low, high, near, far);
}
EXPORT void irisgl_call_lshaderange(Colorindex low, Colorindex high, Int32 near, Int32 far)
{
    irisgl_current_call = "lshaderange";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_lshaderange(gl, low, high, near, far);
    else
        check_lshaderange(low, high, near, far);
}
PUBLIC_NAME(lshaderange, irisgl_call_lshaderange);

struct stored_n3f { float v[3]; };
static void replay_n3f(struct context *gl, const void *record)
{
    const struct stored_n3f *stored = record;
    const float *v = stored->v;
    (void)gl;
    irisgl_normal(gl, v[0], v[1], v[2]);
}
static void trace_n3f(const void *record)
{
    const struct stored_n3f *stored = record;
    const float *v = stored->v;
    irisgl_trace("F3", (const void *)v);
}
const struct recordable irisgl_recordable_n3f = {"n3f", replay_n3f, trace_n3f, "light"};
static NEVER_INLINE void check_n3f(const float *v)
{
    if (irisgl_tracing())
        irisgl_trace("F3", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_n3f stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_n3f, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_normal(gl, v[0], v[1], v[2]);
}
EXPORT void irisgl_call_n3f(const float *v)
{
    irisgl_current_call = "n3f";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_normal(gl, v[0], v[1], v[2]);
    else
        check_n3f(v);
}
PUBLIC_NAME(n3f, irisgl_call_n3f);

struct stored_nmode { Int32 mode; };
static void replay_nmode(struct context *gl, const void *record)
{
    const struct stored_nmode *stored = record;
    Int32 mode = stored->mode;
    (void)gl;
    irisgl_api_nmode(gl, mode);
}
static void trace_nmode(const void *record)
{
    const struct stored_nmode *stored = record;
    Int32 mode = stored->mode;
    irisgl_trace("i", (long)mode);
}
const struct recordable irisgl_recordable_nmode = {"nmode", replay_nmode, trace_nmode, "light"};
static NEVER_INLINE void check_nmode(Int32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mode);
    if (irisgl_dispatch.recording) {
        struct stored_nmode stored;
        stored.mode = mode;
        irisgl_record(&irisgl_recordable_nmode, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_nmode(gl, mode);
}
EXPORT void irisgl_call_nmode(Int32 mode)
{
    irisgl_current_call = "nmode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_nmode(gl, mode);
    else
        check_nmode(mode);
}
PUBLIC_NAME(nmode, irisgl_call_nmode);

struct stored_normal { Coord v[3]; };
static void replay_normal(struct context *gl, const void *record)
{
    const struct stored_normal *stored = record;
    const Coord *v = stored->v;
    (void)gl;
    irisgl_normal(gl, v[0], v[1], v[2]);
}
static void trace_normal(const void *record)
{
    const struct stored_normal *stored = record;
    const Coord *v = stored->v;
    irisgl_trace("F3", (const void *)v);
}
const struct recordable irisgl_recordable_normal = {"normal", replay_normal, trace_normal, "light"};
static NEVER_INLINE void check_normal(const Coord *v)
{
    if (irisgl_tracing())
        irisgl_trace("F3", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_normal stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_normal, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_normal(gl, v[0], v[1], v[2]);
}
EXPORT void irisgl_call_normal(const Coord *v)
{
    irisgl_current_call = "normal";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_normal(gl, v[0], v[1], v[2]);
    else
        check_normal(v);
}
PUBLIC_NAME(normal, irisgl_call_normal);

struct stored_RGBrange { short low_red; short low_green; short low_blue; short high_red; short high_green; short high_blue; Screencoord near; Screencoord far; };
static void replay_RGBrange(struct context *gl, const void *record)
{
    const struct stored_RGBrange *stored = record;
    short low_red = stored->low_red;
    short low_green = stored->low_green;
    short low_blue = stored->low_blue;
    short high_red = stored->high_red;
    short high_green = stored->high_green;
    short high_blue = stored->high_blue;
    Screencoord near = stored->near;
    Screencoord far = stored->far;
    (void)gl;
    irisgl_api_lRGBrange(gl, low_red, low_green, low_blue, high_red, high_green, high_blue, near, far);
}
static void trace_RGBrange(const void *record)
{
    const struct stored_RGBrange *stored = record;
    short low_red = stored->low_red;
    short low_green = stored->low_green;
    short low_blue = stored->low_blue;
    short high_red = stored->high_red;
    short high_green = stored->high_green;
    short high_blue = stored->high_blue;
    Screencoord near = stored->near;
    Screencoord far = stored->far;
    irisgl_trace("iiiiiiii", (long)low_red, (long)low_green, (long)low_blue, (long)high_red, (long)high_green, (long)high_blue, (long)near, (long)far);
}
const struct recordable irisgl_recordable_RGBrange = {"RGBrange", replay_RGBrange, trace_RGBrange, "light"};
static NEVER_INLINE void check_RGBrange(short low_red, short low_green, short low_blue, short high_red, short high_green, short high_blue, Screencoord near, Screencoord far)
{
    if (irisgl_tracing())
        irisgl_trace("iiiiiiii", (long)low_red, (long)low_green, (long)low_blue, (long)high_red, (long)high_green, (long)high_blue, (long)near, (long)far);
    if (irisgl_dispatch.recording) {
        struct stored_RGBrange stored;
        stored.low_red = low_red;
        stored.low_green = low_green;
        stored.low_blue = low_blue;
        stored.high_red = high_red;
        stored.high_green = high_green;
        stored.high_blue = high_blue;
        stored.near = near;
        stored.far = far;
        irisgl_record(&irisgl_recordable_RGBrange, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_lRGBrange(gl, low_red, low_green, low_blue, high_red, high_green, high_blue, near, far);
}
EXPORT void irisgl_call_RGBrange(short low_red, short low_green, short low_blue, short high_red, short high_green, short high_blue, Screencoord near, Screencoord far)
{
    irisgl_current_call = "RGBrange";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_lRGBrange(gl, low_red, low_green, low_blue, high_red, high_green, high_blue, near, far);
    else
        check_RGBrange(low_red, low_green, low_blue, high_red, high_green, high_blue, near, far);
}
PUBLIC_NAME(RGBrange, irisgl_call_RGBrange);

struct stored_shaderange { Colorindex low; Colorindex high; Screencoord near; Screencoord far; };
static void replay_shaderange(struct context *gl, const void *record)
{
    const struct stored_shaderange *stored = record;
    Colorindex low = stored->low;
    Colorindex high = stored->high;
    Screencoord near = stored->near;
    Screencoord far = stored->far;
    (void)gl;
    irisgl_api_lshaderange(gl, low, high, near, far);
}
static void trace_shaderange(const void *record)
{
    const struct stored_shaderange *stored = record;
    Colorindex low = stored->low;
    Colorindex high = stored->high;
    Screencoord near = stored->near;
    Screencoord far = stored->far;
    irisgl_trace("iiii", (long)low, (long)high, (long)near, (long)far);
}
const struct recordable irisgl_recordable_shaderange = {"shaderange", replay_shaderange, trace_shaderange, "light"};
static NEVER_INLINE void check_shaderange(Colorindex low, Colorindex high, Screencoord near, Screencoord far)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)low, (long)high, (long)near, (long)far);
    if (irisgl_dispatch.recording) {
        struct stored_shaderange stored;
        stored.low = low;
        stored.high = high;
        stored.near = near;
        stored.far = far;
        irisgl_record(&irisgl_recordable_shaderange, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_lshaderange(gl, low, high, near, far);
}
EXPORT void irisgl_call_shaderange(Colorindex low, Colorindex high, Screencoord near, Screencoord far)
{
    irisgl_current_call = "shaderange";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_lshaderange(gl, low, high, near, far);
    else
        check_shaderange(low, high, near, far);
}
PUBLIC_NAME(shaderange, irisgl_call_shaderange);
