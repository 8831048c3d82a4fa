/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/framebuffer.h"
#include "api/dispatch.h"
#include "api/draw.h"
#include "api/screen/session.h"
#include <string.h>

struct stored_acbuf { Int32 operation; float value; };
static void replay_acbuf(struct context *gl, const void *record)
{
    const struct stored_acbuf *stored = record;
    Int32 operation = stored->operation;
    float value = stored->value;
    (void)gl;
    irisgl_api_acbuf(gl, operation, value);
}
static void trace_acbuf(const void *record)
{
    const struct stored_acbuf *stored = record;
    Int32 operation = stored->operation;
    float value = stored->value;
    irisgl_trace("if", (long)operation, (double)value);
}
const struct recordable irisgl_recordable_acbuf = {"acbuf", replay_acbuf, trace_acbuf, "framebuffer"};
static NEVER_INLINE void check_acbuf(Int32 operation, float value)
{
    if (irisgl_tracing())
        irisgl_trace("if", (long)operation, (double)value);
    if (irisgl_dispatch.recording) {
        struct stored_acbuf stored;
        stored.operation = operation;
        stored.value = value;
        irisgl_record(&irisgl_recordable_acbuf, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_acbuf(gl, operation, value);
}
EXPORT void irisgl_call_acbuf(Int32 operation, float value)
{
    irisgl_current_call = "acbuf";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_acbuf(gl, operation, value);
    else
        check_acbuf(operation, value);
}
PUBLIC_NAME(acbuf, irisgl_call_acbuf);

static NEVER_INLINE void check_acsize(Int32 planes)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)planes);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_acsize(gl, planes);
}
EXPORT void irisgl_call_acsize(Int32 planes)
{
    irisgl_current_call = "acsize";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_acsize(gl, planes);
    else
        check_acsize(planes);
}
PUBLIC_NAME(acsize, irisgl_call_acsize);

struct stored_afunction { Int32 reference; Int32 function; };
static void replay_afunction(struct context *gl, const void *record)
{
    const struct stored_afunction *stored = record;
    Int32 reference = stored->reference;
    Int32 function = stored->function;
    (void)gl;
    irisgl_api_afunction(gl, reference, function);
}
static void trace_afunction(const void *record)
{
    const struct stored_afunction *stored = record;
    Int32 reference = stored->reference;
    Int32 function = stored->function;
    irisgl_trace("ii", (long)reference, (long)function);
}
const struct recordable irisgl_recordable_afunction = {"afunction", replay_afunction, trace_afunction, "framebuffer"};
static NEVER_INLINE void check_afunction(Int32 reference, Int32 function)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)reference, (long)function);
    if (irisgl_dispatch.recording) {
        struct stored_afunction stored;
        stored.reference = reference;
        stored.function = function;
        irisgl_record(&irisgl_recordable_afunction, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_afunction(gl, reference, function);
}
EXPORT void irisgl_call_afunction(Int32 reference, Int32 function)
{
    irisgl_current_call = "afunction";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_afunction(gl, reference, function);
    else
        check_afunction(reference, function);
}
PUBLIC_NAME(afunction, irisgl_call_afunction);

struct stored_backbuffer { Boolean on; };
static void replay_backbuffer(struct context *gl, const void *record)
{
    const struct stored_backbuffer *stored = record;
    Boolean on = stored->on;
    (void)gl;
    changing(gl)->attributes.draw_back = on != 0;
}
static void trace_backbuffer(const void *record)
{
    const struct stored_backbuffer *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_backbuffer = {"backbuffer", replay_backbuffer, trace_backbuffer, "framebuffer"};
static NEVER_INLINE void check_backbuffer(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_backbuffer stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_backbuffer, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    changing(gl)->attributes.draw_back = on != 0;
}
EXPORT void irisgl_call_backbuffer(Boolean on)
{
    irisgl_current_call = "backbuffer";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        changing(gl)->attributes.draw_back = on != 0;
    else
        check_backbuffer(on);
}
PUBLIC_NAME(backbuffer, irisgl_call_backbuffer);

struct stored_blendcolor { float red; float green; float blue; float alpha; };
static void replay_blendcolor(struct context *gl, const void *record)
{
    const struct stored_blendcolor *stored = record;
    float red = stored->red;
    float green = stored->green;
    float blue = stored->blue;
    float alpha = stored->alpha;
    (void)gl;
    irisgl_api_blendcolor(gl, red, green, blue, alpha);
}
static void trace_blendcolor(const void *record)
{
    const struct stored_blendcolor *stored = record;
    float red = stored->red;
    float green = stored->green;
    float blue = stored->blue;
    float alpha = stored->alpha;
    irisgl_trace("ffff", (double)red, (double)green, (double)blue, (double)alpha);
}
const struct recordable irisgl_recordable_blendcolor = {"blendcolor", replay_blendcolor, trace_blendcolor, "framebuffer"};
static NEVER_INLINE void check_blendcolor(float red, float green, float blue, float alpha)
{
    if (irisgl_tracing())
        irisgl_trace("ffff", (double)red, (double)green, (double)blue, (double)alpha);
    if (irisgl_dispatch.recording) {
        struct stored_blendcolor stored;
        stored.red = red;
        stored.green = green;
        stored.blue = blue;
        stored.alpha = alpha;
        irisgl_record(&irisgl_recordable_blendcolor, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_blendcolor(gl, red, green, blue, alpha);
}
EXPORT void irisgl_call_blendcolor(float red, float green, float blue, float alpha)
{
    irisgl_current_call = "blendcolor";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_blendcolor(gl, red, green, blue, alpha);
    else
        check_blendcolor(red, green, blue, alpha);
}
PUBLIC_NAME(blendcolor, irisgl_call_blendcolor);

struct stored_blendfunction { Int32 source; Int32 destination; };
static void replay_blendfunction(struct context *gl, const void *record)
{
    const struct stored_blendfunction *stored = record;
    Int32 source = stored->source;
    Int32 destination = stored->destination;
    (void)gl;
    irisgl_api_blendfunction(gl, source, destination);
}
static void trace_blendfunction(const void *record)
{
    const struct stored_blendfunction *stored = record;
    Int32 source = stored->source;
    Int32 destination = stored->destination;
    irisgl_trace("ii", (long)source, (long)destination);
}
const struct recordable irisgl_recordable_blendfunction = {"blendfunction", replay_blendfunction, trace_blendfunction, "framebuffer"};
static NEVER_INLINE void check_blendfunction(Int32 source, Int32 destination)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)source, (long)destination);
    if (irisgl_dispatch.recording) {
        struct stored_blendfunction stored;
        stored.source = source;
        stored.destination = destination;
        irisgl_record(&irisgl_recordable_blendfunction, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_blendfunction(gl, source, destination);
}
EXPORT void irisgl_call_blendfunction(Int32 source, Int32 destination)
{
    irisgl_current_call = "blendfunction";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_blendfunction(gl, source, destination);
    else
        check_blendfunction(source, destination);
}
PUBLIC_NAME(blendfunction, irisgl_call_blendfunction);

static void replay_clear(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_clear(gl);
}
static void trace_clear(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_clear = {"clear", replay_clear, trace_clear, "framebuffer"};
static NEVER_INLINE void check_clear(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_clear, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_clear(gl);
}
EXPORT void irisgl_call_clear(void)
{
    irisgl_current_call = "clear";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_clear(gl);
    else
        check_clear();
}
PUBLIC_NAME(clear, irisgl_call_clear);

static NEVER_INLINE void check_cmode(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    gl->requested.rgb = false;
}
EXPORT void irisgl_call_cmode(void)
{
    irisgl_current_call = "cmode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        gl->requested.rgb = false;
    else
        check_cmode();
}
PUBLIC_NAME(cmode, irisgl_call_cmode);

struct stored_czclear { Uint32 color; Int32 depth; };
static void replay_czclear(struct context *gl, const void *record)
{
    const struct stored_czclear *stored = record;
    Uint32 color = stored->color;
    Int32 depth = stored->depth;
    (void)gl;
    irisgl_api_czclear(gl, color, depth);
}
static void trace_czclear(const void *record)
{
    const struct stored_czclear *stored = record;
    Uint32 color = stored->color;
    Int32 depth = stored->depth;
    irisgl_trace("xi", (long)color, (long)depth);
}
const struct recordable irisgl_recordable_czclear = {"czclear", replay_czclear, trace_czclear, "framebuffer"};
static NEVER_INLINE void check_czclear(Uint32 color, Int32 depth)
{
    if (irisgl_tracing())
        irisgl_trace("xi", (long)color, (long)depth);
    if (irisgl_dispatch.recording) {
        struct stored_czclear stored;
        stored.color = color;
        stored.depth = depth;
        irisgl_record(&irisgl_recordable_czclear, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_czclear(gl, color, depth);
}
EXPORT void irisgl_call_czclear(Uint32 color, Int32 depth)
{
    irisgl_current_call = "czclear";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_czclear(gl, color, depth);
    else
        check_czclear(color, depth);
}
PUBLIC_NAME(czclear, irisgl_call_czclear);

struct stored_dither { Int32 mode; };
static void replay_dither(struct context *gl, const void *record)
{
    const struct stored_dither *stored = record;
    Int32 mode = stored->mode;
    (void)gl;
    (void)mode;
}
static void trace_dither(const void *record)
{
    const struct stored_dither *stored = record;
    Int32 mode = stored->mode;
    irisgl_trace("i", (long)mode);
}
const struct recordable irisgl_recordable_dither = {"dither", replay_dither, trace_dither, "framebuffer"};
static NEVER_INLINE void check_dither(Int32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mode);
    if (irisgl_dispatch.recording) {
        struct stored_dither stored;
        stored.mode = mode;
        irisgl_record(&irisgl_recordable_dither, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    (void)mode;
}
EXPORT void irisgl_call_dither(Int32 mode)
{
    irisgl_current_call = "dither";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        (void)mode;
    else
        check_dither(mode);
}
PUBLIC_NAME(dither, irisgl_call_dither);

static NEVER_INLINE void check_doublebuffer(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    gl->requested.double_buffered = true;
}
EXPORT void irisgl_call_doublebuffer(void)
{
    irisgl_current_call = "doublebuffer";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        gl->requested.double_buffered = true;
    else
        check_doublebuffer();
}
PUBLIC_NAME(doublebuffer, irisgl_call_doublebuffer);

static NEVER_INLINE void check_drawmode(Int32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mode);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_drawmode(gl, mode);
}
EXPORT void irisgl_call_drawmode(Int32 mode)
{
    irisgl_current_call = "drawmode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_drawmode(gl, mode);
    else
        check_drawmode(mode);
}
PUBLIC_NAME(drawmode, irisgl_call_drawmode);

struct stored_frontbuffer { Boolean on; };
static void replay_frontbuffer(struct context *gl, const void *record)
{
    const struct stored_frontbuffer *stored = record;
    Boolean on = stored->on;
    (void)gl;
    changing(gl)->attributes.draw_front = on != 0;
}
static void trace_frontbuffer(const void *record)
{
    const struct stored_frontbuffer *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_frontbuffer = {"frontbuffer", replay_frontbuffer, trace_frontbuffer, "framebuffer"};
static NEVER_INLINE void check_frontbuffer(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_frontbuffer stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_frontbuffer, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    changing(gl)->attributes.draw_front = on != 0;
}
EXPORT void irisgl_call_frontbuffer(Boolean on)
{
    irisgl_current_call = "frontbuffer";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        changing(gl)->attributes.draw_front = on != 0;
    else
        check_frontbuffer(on);
}
PUBLIC_NAME(frontbuffer, irisgl_call_frontbuffer);

static NEVER_INLINE void check_gconfig(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_gconfig(gl);
}
EXPORT void irisgl_call_gconfig(void)
{
    irisgl_current_call = "gconfig";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_gconfig(gl);
    else
        check_gconfig();
}
PUBLIC_NAME(gconfig, irisgl_call_gconfig);

static NEVER_INLINE long check_getbuffer(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getbuffer(gl);
}
EXPORT long irisgl_call_getbuffer(void)
{
    irisgl_current_call = "getbuffer";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getbuffer(gl);
    else
        return check_getbuffer();
}
PUBLIC_NAME(getbuffer, irisgl_call_getbuffer);

static NEVER_INLINE long check_getdisplaymode(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getdisplaymode(gl);
}
EXPORT long irisgl_call_getdisplaymode(void)
{
    irisgl_current_call = "getdisplaymode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getdisplaymode(gl);
    else
        return check_getdisplaymode();
}
PUBLIC_NAME(getdisplaymode, irisgl_call_getdisplaymode);

static NEVER_INLINE long check_getdrawmode(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getdrawmode(gl);
}
EXPORT long irisgl_call_getdrawmode(void)
{
    irisgl_current_call = "getdrawmode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getdrawmode(gl);
    else
        return check_getdrawmode();
}
PUBLIC_NAME(getdrawmode, irisgl_call_getdrawmode);

static NEVER_INLINE Boolean check_getmultisample(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getmultisample(gl);
}
EXPORT Boolean irisgl_call_getmultisample(void)
{
    irisgl_current_call = "getmultisample";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getmultisample(gl);
    else
        return check_getmultisample();
}
PUBLIC_NAME(getmultisample, irisgl_call_getmultisample);

static NEVER_INLINE long check_getplanes(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getplanes(gl);
}
EXPORT long irisgl_call_getplanes(void)
{
    irisgl_current_call = "getplanes";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getplanes(gl);
    else
        return check_getplanes();
}
PUBLIC_NAME(getplanes, irisgl_call_getplanes);

static NEVER_INLINE void check_getscrbox(struct words left, struct words right, struct words bottom, struct words top)
{
    if (irisgl_tracing())
        irisgl_trace("pppp", (const void *)left.data, (const void *)right.data, (const void *)bottom.data, (const void *)top.data);
    if (!left.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "left");
        return;
    }
    if (!right.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "right");
        return;
    }
    if (!bottom.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "bottom");
        return;
    }
    if (!top.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "top");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_getscrbox(gl, left, right, bottom, top);
}
EXPORT void irisgl_sized_getscrbox(void *left_data, int left_size, void *right_data, int right_size, void *bottom_data, int bottom_size, void *top_data, int top_size)
{
    struct words left = word_array(left_data, left_size);
    struct words right = word_array(right_data, right_size);
    struct words bottom = word_array(bottom_data, bottom_size);
    struct words top = word_array(top_data, top_size);
    irisgl_current_call = "getscrbox";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && left.data && right.data && bottom.data && top.data))
        irisgl_api_getscrbox(gl, left, right, bottom, top);
    else
        check_getscrbox(left, right, bottom, top);
}
EXPORT void irisgl_call_getscrbox(Int32 *left, Int32 *right, Int32 *bottom, Int32 *top)
{
    irisgl_sized_getscrbox(left, 0, right, 0, bottom, 0, top, 0);
}
PUBLIC_NAME(getscrbox, irisgl_call_getscrbox);

static NEVER_INLINE long check_getwritemask(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getwritemask(gl);
}
EXPORT long irisgl_call_getwritemask(void)
{
    irisgl_current_call = "getwritemask";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getwritemask(gl);
    else
        return check_getwritemask();
}
PUBLIC_NAME(getwritemask, irisgl_call_getwritemask);

static NEVER_INLINE Boolean check_getzbuffer(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return gl->z_buffer;
}
EXPORT Boolean irisgl_call_getzbuffer(void)
{
    irisgl_current_call = "getzbuffer";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return gl->z_buffer;
    else
        return check_getzbuffer();
}
PUBLIC_NAME(getzbuffer, irisgl_call_getzbuffer);

static NEVER_INLINE void check_gRGBmask(short *red, short *green, short *blue)
{
    if (irisgl_tracing())
        irisgl_trace("ppp", (const void *)red, (const void *)green, (const void *)blue);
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
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_gRGBmask(gl, red, green, blue);
}
EXPORT void irisgl_call_gRGBmask(short *red, short *green, short *blue)
{
    irisgl_current_call = "gRGBmask";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && red && green && blue))
        irisgl_api_gRGBmask(gl, red, green, blue);
    else
        check_gRGBmask(red, green, blue);
}
PUBLIC_NAME(gRGBmask, irisgl_call_gRGBmask);

static NEVER_INLINE void check_gsync(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_gsync(gl);
}
EXPORT void irisgl_call_gsync(void)
{
    irisgl_current_call = "gsync";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_gsync(gl);
    else
        check_gsync();
}
PUBLIC_NAME(gsync, irisgl_call_gsync);

struct stored_leftbuffer { Boolean on; };
static void replay_leftbuffer(struct context *gl, const void *record)
{
    const struct stored_leftbuffer *stored = record;
    Boolean on = stored->on;
    (void)gl;
    changing(gl)->draw_left = on != 0;
}
static void trace_leftbuffer(const void *record)
{
    const struct stored_leftbuffer *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_leftbuffer = {"leftbuffer", replay_leftbuffer, trace_leftbuffer, "framebuffer"};
static NEVER_INLINE void check_leftbuffer(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_leftbuffer stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_leftbuffer, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    changing(gl)->draw_left = on != 0;
}
EXPORT void irisgl_call_leftbuffer(Boolean on)
{
    irisgl_current_call = "leftbuffer";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        changing(gl)->draw_left = on != 0;
    else
        check_leftbuffer(on);
}
PUBLIC_NAME(leftbuffer, irisgl_call_leftbuffer);

struct stored_logicop { Int32 operation; };
static void replay_logicop(struct context *gl, const void *record)
{
    const struct stored_logicop *stored = record;
    Int32 operation = stored->operation;
    (void)gl;
    irisgl_api_logicop(gl, operation);
}
static void trace_logicop(const void *record)
{
    const struct stored_logicop *stored = record;
    Int32 operation = stored->operation;
    irisgl_trace("i", (long)operation);
}
const struct recordable irisgl_recordable_logicop = {"logicop", replay_logicop, trace_logicop, "framebuffer"};
static NEVER_INLINE void check_logicop(Int32 operation)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)operation);
    if (irisgl_dispatch.recording) {
        struct stored_logicop stored;
        stored.operation = operation;
        irisgl_record(&irisgl_recordable_logicop, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_logicop(gl, operation);
}
EXPORT void irisgl_call_logicop(Int32 operation)
{
    irisgl_current_call = "logicop";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_logicop(gl, operation);
    else
        check_logicop(operation);
}
PUBLIC_NAME(logicop, irisgl_call_logicop);

static NEVER_INLINE void check_monobuffer(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    gl->requested.stereo = false;
}
EXPORT void irisgl_call_monobuffer(void)
{
    irisgl_current_call = "monobuffer";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        gl->requested.stereo = false;
    else
        check_monobuffer();
}
PUBLIC_NAME(monobuffer, irisgl_call_monobuffer);

struct stored_msalpha { Int32 mode; };
static void replay_msalpha(struct context *gl, const void *record)
{
    const struct stored_msalpha *stored = record;
    Int32 mode = stored->mode;
    (void)gl;
    irisgl_api_msalpha(gl, mode);
}
static void trace_msalpha(const void *record)
{
    const struct stored_msalpha *stored = record;
    Int32 mode = stored->mode;
    irisgl_trace("i", (long)mode);
}
const struct recordable irisgl_recordable_msalpha = {"msalpha", replay_msalpha, trace_msalpha, "framebuffer"};
static NEVER_INLINE void check_msalpha(Int32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mode);
    if (irisgl_dispatch.recording) {
        struct stored_msalpha stored;
        stored.mode = mode;
        irisgl_record(&irisgl_recordable_msalpha, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_msalpha(gl, mode);
}
EXPORT void irisgl_call_msalpha(Int32 mode)
{
    irisgl_current_call = "msalpha";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_msalpha(gl, mode);
    else
        check_msalpha(mode);
}
PUBLIC_NAME(msalpha, irisgl_call_msalpha);

struct stored_msmask { float share; Boolean inverse; };
static void replay_msmask(struct context *gl, const void *record)
{
    const struct stored_msmask *stored = record;
    float share = stored->share;
    Boolean inverse = stored->inverse;
    (void)gl;
    irisgl_api_msmask(gl, share, inverse);
}
static void trace_msmask(const void *record)
{
    const struct stored_msmask *stored = record;
    float share = stored->share;
    Boolean inverse = stored->inverse;
    irisgl_trace("fi", (double)share, (long)inverse);
}
const struct recordable irisgl_recordable_msmask = {"msmask", replay_msmask, trace_msmask, "framebuffer"};
static NEVER_INLINE void check_msmask(float share, Boolean inverse)
{
    if (irisgl_tracing())
        irisgl_trace("fi", (double)share, (long)inverse);
    if (irisgl_dispatch.recording) {
        struct stored_msmask stored;
        stored.share = share;
        stored.inverse = inverse;
        irisgl_record(&irisgl_recordable_msmask, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_msmask(gl, share, inverse);
}
EXPORT void irisgl_call_msmask(float share, Boolean inverse)
{
    irisgl_current_call = "msmask";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_msmask(gl, share, inverse);
    else
        check_msmask(share, inverse);
}
PUBLIC_NAME(msmask, irisgl_call_msmask);

struct stored_mspattern { Int32 pattern; };
static void replay_mspattern(struct context *gl, const void *record)
{
    const struct stored_mspattern *stored = record;
    Int32 pattern = stored->pattern;
    (void)gl;
    irisgl_api_mspattern(gl, pattern);
}
static void trace_mspattern(const void *record)
{
    const struct stored_mspattern *stored = record;
    Int32 pattern = stored->pattern;
    irisgl_trace("i", (long)pattern);
}
const struct recordable irisgl_recordable_mspattern = {"mspattern", replay_mspattern, trace_mspattern, "framebuffer"};
static NEVER_INLINE void check_mspattern(Int32 pattern)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)pattern);
    if (irisgl_dispatch.recording) {
        struct stored_mspattern stored;
        stored.pattern = pattern;
        irisgl_record(&irisgl_recordable_mspattern, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_mspattern(gl, pattern);
}
EXPORT void irisgl_call_mspattern(Int32 pattern)
{
    irisgl_current_call = "mspattern";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_mspattern(gl, pattern);
    else
        check_mspattern(pattern);
}
PUBLIC_NAME(mspattern, irisgl_call_mspattern);

struct stored_mssample { Int32 mode; };
static void replay_mssample(struct context *gl, const void *record)
{
    const struct stored_mssample *stored = record;
    Int32 mode = stored->mode;
    (void)gl;
    irisgl_api_mssample(gl, mode);
}
static void trace_mssample(const void *record)
{
    const struct stored_mssample *stored = record;
    Int32 mode = stored->mode;
    irisgl_trace("i", (long)mode);
}
const struct recordable irisgl_recordable_mssample = {"mssample", replay_mssample, trace_mssample, "framebuffer"};
static NEVER_INLINE void check_mssample(Int32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mode);
    if (irisgl_dispatch.recording) {
        struct stored_mssample stored;
        stored.mode = mode;
        irisgl_record(&irisgl_recordable_mssample, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_mssample(gl, mode);
}
EXPORT void irisgl_call_mssample(Int32 mode)
{
    irisgl_current_call = "mssample";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_mssample(gl, mode);
    else
        check_mssample(mode);
}
PUBLIC_NAME(mssample, irisgl_call_mssample);

static NEVER_INLINE void check_mssize(Int32 samples, Int32 depth_bits, Int32 stencil_bits)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)samples, (long)depth_bits, (long)stencil_bits);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_mssize(gl, samples, depth_bits, stencil_bits);
}
EXPORT void irisgl_call_mssize(Int32 samples, Int32 depth_bits, Int32 stencil_bits)
{
    irisgl_current_call = "mssize";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_mssize(gl, samples, depth_bits, stencil_bits);
    else
        check_mssize(samples, depth_bits, stencil_bits);
}
PUBLIC_NAME(mssize, irisgl_call_mssize);

struct stored_mswapbuffers { Int32 buffers; };
static void replay_mswapbuffers(struct context *gl, const void *record)
{
    const struct stored_mswapbuffers *stored = record;
    Int32 buffers = stored->buffers;
    (void)gl;
    irisgl_api_mswapbuffers(gl, buffers);
}
static void trace_mswapbuffers(const void *record)
{
    const struct stored_mswapbuffers *stored = record;
    Int32 buffers = stored->buffers;
    irisgl_trace("i", (long)buffers);
}
const struct recordable irisgl_recordable_mswapbuffers = {"mswapbuffers", replay_mswapbuffers, trace_mswapbuffers, "framebuffer"};
static NEVER_INLINE void check_mswapbuffers(Int32 buffers)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)buffers);
    if (irisgl_dispatch.recording) {
        struct stored_mswapbuffers stored;
        stored.buffers = buffers;
        irisgl_record(&irisgl_recordable_mswapbuffers, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_mswapbuffers(gl, buffers);
}
EXPORT void irisgl_call_mswapbuffers(Int32 buffers)
{
    irisgl_current_call = "mswapbuffers";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_mswapbuffers(gl, buffers);
    else
        check_mswapbuffers(buffers);
}
PUBLIC_NAME(mswapbuffers, irisgl_call_mswapbuffers);

struct stored_multisample { Boolean on; };
static void replay_multisample(struct context *gl, const void *record)
{
    const struct stored_multisample *stored = record;
    Boolean on = stored->on;
    (void)gl;
    irisgl_api_multisample(gl, on);
}
static void trace_multisample(const void *record)
{
    const struct stored_multisample *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_multisample = {"multisample", replay_multisample, trace_multisample, "framebuffer"};
static NEVER_INLINE void check_multisample(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_multisample stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_multisample, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_multisample(gl, on);
}
EXPORT void irisgl_call_multisample(Boolean on)
{
    irisgl_current_call = "multisample";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_multisample(gl, on);
    else
        check_multisample(on);
}
PUBLIC_NAME(multisample, irisgl_call_multisample);

static NEVER_INLINE void check_overlay(Int32 planes)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)planes);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_overlay(gl, planes);
}
EXPORT void irisgl_call_overlay(Int32 planes)
{
    irisgl_current_call = "overlay";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_overlay(gl, planes);
    else
        check_overlay(planes);
}
PUBLIC_NAME(overlay, irisgl_call_overlay);

static NEVER_INLINE void check_RGBmode(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    gl->requested.rgb = true;
}
EXPORT void irisgl_call_RGBmode(void)
{
    irisgl_current_call = "RGBmode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        gl->requested.rgb = true;
    else
        check_RGBmode();
}
PUBLIC_NAME(RGBmode, irisgl_call_RGBmode);

static NEVER_INLINE void check_RGBsize(Uint32 planes)
{
    if (irisgl_tracing())
        irisgl_trace("x", (long)planes);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    (void)planes;
}
EXPORT void irisgl_call_RGBsize(Uint32 planes)
{
    irisgl_current_call = "RGBsize";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        (void)planes;
    else
        check_RGBsize(planes);
}
PUBLIC_NAME(RGBsize, irisgl_call_RGBsize);

struct stored_RGBwritemask { short red; short green; short blue; };
static void replay_RGBwritemask(struct context *gl, const void *record)
{
    const struct stored_RGBwritemask *stored = record;
    short red = stored->red;
    short green = stored->green;
    short blue = stored->blue;
    (void)gl;
    irisgl_api_RGBwritemask(gl, red, green, blue);
}
static void trace_RGBwritemask(const void *record)
{
    const struct stored_RGBwritemask *stored = record;
    short red = stored->red;
    short green = stored->green;
    short blue = stored->blue;
    irisgl_trace("iii", (long)red, (long)green, (long)blue);
}
const struct recordable irisgl_recordable_RGBwritemask = {"RGBwritemask", replay_RGBwritemask, trace_RGBwritemask, "framebuffer"};
static NEVER_INLINE void check_RGBwritemask(short red, short green, short blue)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)red, (long)green, (long)blue);
    if (irisgl_dispatch.recording) {
        struct stored_RGBwritemask stored;
        stored.red = red;
        stored.green = green;
        stored.blue = blue;
        irisgl_record(&irisgl_recordable_RGBwritemask, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_RGBwritemask(gl, red, green, blue);
}
EXPORT void irisgl_call_RGBwritemask(short red, short green, short blue)
{
    irisgl_current_call = "RGBwritemask";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_RGBwritemask(gl, red, green, blue);
    else
        check_RGBwritemask(red, green, blue);
}
PUBLIC_NAME(RGBwritemask, irisgl_call_RGBwritemask);

struct stored_rightbuffer { Boolean on; };
static void replay_rightbuffer(struct context *gl, const void *record)
{
    const struct stored_rightbuffer *stored = record;
    Boolean on = stored->on;
    (void)gl;
    changing(gl)->draw_right = on != 0;
}
static void trace_rightbuffer(const void *record)
{
    const struct stored_rightbuffer *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_rightbuffer = {"rightbuffer", replay_rightbuffer, trace_rightbuffer, "framebuffer"};
static NEVER_INLINE void check_rightbuffer(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_rightbuffer stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_rightbuffer, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    changing(gl)->draw_right = on != 0;
}
EXPORT void irisgl_call_rightbuffer(Boolean on)
{
    irisgl_current_call = "rightbuffer";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        changing(gl)->draw_right = on != 0;
    else
        check_rightbuffer(on);
}
PUBLIC_NAME(rightbuffer, irisgl_call_rightbuffer);

struct stored_sclear { Uint32 value; };
static void replay_sclear(struct context *gl, const void *record)
{
    const struct stored_sclear *stored = record;
    Uint32 value = stored->value;
    (void)gl;
    irisgl_api_sclear(gl, value);
}
static void trace_sclear(const void *record)
{
    const struct stored_sclear *stored = record;
    Uint32 value = stored->value;
    irisgl_trace("x", (long)value);
}
const struct recordable irisgl_recordable_sclear = {"sclear", replay_sclear, trace_sclear, "framebuffer"};
static NEVER_INLINE void check_sclear(Uint32 value)
{
    if (irisgl_tracing())
        irisgl_trace("x", (long)value);
    if (irisgl_dispatch.recording) {
        struct stored_sclear stored;
        stored.value = value;
        irisgl_record(&irisgl_recordable_sclear, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_sclear(gl, value);
}
EXPORT void irisgl_call_sclear(Uint32 value)
{
    irisgl_current_call = "sclear";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_sclear(gl, value);
    else
        check_sclear(value);
}
PUBLIC_NAME(sclear, irisgl_call_sclear);

struct stored_scrbox { Int32 mode; };
static void replay_scrbox(struct context *gl, const void *record)
{
    const struct stored_scrbox *stored = record;
    Int32 mode = stored->mode;
    (void)gl;
    irisgl_api_scrbox(gl, mode);
}
static void trace_scrbox(const void *record)
{
    const struct stored_scrbox *stored = record;
    Int32 mode = stored->mode;
    irisgl_trace("i", (long)mode);
}
const struct recordable irisgl_recordable_scrbox = {"scrbox", replay_scrbox, trace_scrbox, "framebuffer"};
static NEVER_INLINE void check_scrbox(Int32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mode);
    if (irisgl_dispatch.recording) {
        struct stored_scrbox stored;
        stored.mode = mode;
        irisgl_record(&irisgl_recordable_scrbox, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_scrbox(gl, mode);
}
EXPORT void irisgl_call_scrbox(Int32 mode)
{
    irisgl_current_call = "scrbox";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_scrbox(gl, mode);
    else
        check_scrbox(mode);
}
PUBLIC_NAME(scrbox, irisgl_call_scrbox);

struct stored_set_dither { Int32 mode; };
static void replay_set_dither(struct context *gl, const void *record)
{
    const struct stored_set_dither *stored = record;
    Int32 mode = stored->mode;
    (void)gl;
    (void)mode;
}
static void trace_set_dither(const void *record)
{
    const struct stored_set_dither *stored = record;
    Int32 mode = stored->mode;
    irisgl_trace("i", (long)mode);
}
const struct recordable irisgl_recordable_set_dither = {"set_dither", replay_set_dither, trace_set_dither, "framebuffer"};
static NEVER_INLINE void check_set_dither(Int32 mode)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mode);
    if (irisgl_dispatch.recording) {
        struct stored_set_dither stored;
        stored.mode = mode;
        irisgl_record(&irisgl_recordable_set_dither, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    (void)mode;
}
EXPORT void irisgl_call_set_dither(Int32 mode)
{
    irisgl_current_call = "set_dither";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        (void)mode;
    else
        check_set_dither(mode);
}
PUBLIC_NAME(set_dither, irisgl_call_set_dither);

static NEVER_INLINE void check_singlebuffer(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    gl->requested.double_buffered = false;
}
EXPORT void irisgl_call_singlebuffer(void)
{
    irisgl_current_call = "singlebuffer";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        gl->requested.double_buffered = false;
    else
        check_singlebuffer();
}
PUBLIC_NAME(singlebuffer, irisgl_call_singlebuffer);

struct stored_stencil { Int32 enable; Uint32 reference; Int32 function; Uint32 mask; Int32 fail; Int32 pass; Int32 z_pass; };
static void replay_stencil(struct context *gl, const void *record)
{
    const struct stored_stencil *stored = record;
    Int32 enable = stored->enable;
    Uint32 reference = stored->reference;
    Int32 function = stored->function;
    Uint32 mask = stored->mask;
    Int32 fail = stored->fail;
    Int32 pass = stored->pass;
    Int32 z_pass = stored->z_pass;
    (void)gl;
    irisgl_api_stencil(gl, enable, reference, function, mask, fail, pass, z_pass);
}
static void trace_stencil(const void *record)
{
    const struct stored_stencil *stored = record;
    Int32 enable = stored->enable;
    Uint32 reference = stored->reference;
    Int32 function = stored->function;
    Uint32 mask = stored->mask;
    Int32 fail = stored->fail;
    Int32 pass = stored->pass;
    Int32 z_pass = stored->z_pass;
    irisgl_trace("ixixiii", (long)enable, (long)reference, (long)function, (long)mask, (long)fail, (long)pass, (long)z_pass);
}
const struct recordable irisgl_recordable_stencil = {"stencil", replay_stencil, trace_stencil, "framebuffer"};
static NEVER_INLINE void check_stencil(Int32 enable, Uint32 reference, Int32 function, Uint32 mask, Int32 fail, Int32 pass, Int32 z_pass)
{
    if (irisgl_tracing())
        irisgl_trace("ixixiii", (long)enable, (long)reference, (long)function, (long)mask, (long)fail, (long)pass, (long)z_pass);
    if (irisgl_dispatch.recording) {
        struct stored_stencil stored;
        stored.enable = enable;
        stored.reference = reference;
        stored.function = function;
        stored.mask = mask;
        stored.fail = fail;
        stored.pass = pass;
        stored.z_pass = z_pass;
        irisgl_record(&irisgl_recordable_stencil, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_stencil(gl, enable, reference, function, mask, fail, pass, z_pass);
}
EXPORT void irisgl_call_stencil(Int32 enable, Uint32 reference, Int32 function, Uint32 mask, Int32 fail, Int32 pass, Int32 z_pass)
{
    irisgl_current_call = "stencil";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_stencil(gl, enable, reference, function, mask, fail, pass, z_pass);
    else
        check_stencil(enable, reference, function, mask, fail, pass, z_pass);
}
PUBLIC_NAME(stencil, irisgl_call_stencil);

static NEVER_INLINE void check_stensize(Int32 planes)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)planes);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_stensize(gl, planes);
}
EXPORT void irisgl_call_stensize(Int32 planes)
{
    irisgl_current_call = "stensize";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_stensize(gl, planes);
    else
        check_stensize(planes);
}
PUBLIC_NAME(stensize, irisgl_call_stensize);

static NEVER_INLINE void check_stereobuffer(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    gl->requested.stereo = true;
}
EXPORT void irisgl_call_stereobuffer(void)
{
    irisgl_current_call = "stereobuffer";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        gl->requested.stereo = true;
    else
        check_stereobuffer();
}
PUBLIC_NAME(stereobuffer, irisgl_call_stereobuffer);

static void replay_swapbuffers(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_mswapbuffers(gl, NORMALDRAW);
}
static void trace_swapbuffers(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_swapbuffers = {"swapbuffers", replay_swapbuffers, trace_swapbuffers, "framebuffer"};
static NEVER_INLINE void check_swapbuffers(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_swapbuffers, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_mswapbuffers(gl, NORMALDRAW);
}
EXPORT void irisgl_call_swapbuffers(void)
{
    irisgl_current_call = "swapbuffers";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_mswapbuffers(gl, NORMALDRAW);
    else
        check_swapbuffers();
}
PUBLIC_NAME(swapbuffers, irisgl_call_swapbuffers);

struct stored_swapinterval { short retraces; };
static void replay_swapinterval(struct context *gl, const void *record)
{
    const struct stored_swapinterval *stored = record;
    short retraces = stored->retraces;
    (void)gl;
    irisgl_set_swap_interval(retraces);
}
static void trace_swapinterval(const void *record)
{
    const struct stored_swapinterval *stored = record;
    short retraces = stored->retraces;
    irisgl_trace("i", (long)retraces);
}
const struct recordable irisgl_recordable_swapinterval = {"swapinterval", replay_swapinterval, trace_swapinterval, "framebuffer"};
static NEVER_INLINE void check_swapinterval(short retraces)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)retraces);
    if (irisgl_dispatch.recording) {
        struct stored_swapinterval stored;
        stored.retraces = retraces;
        irisgl_record(&irisgl_recordable_swapinterval, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_set_swap_interval(retraces);
}
EXPORT void irisgl_call_swapinterval(short retraces)
{
    irisgl_current_call = "swapinterval";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_set_swap_interval(retraces);
    else
        check_swapinterval(retraces);
}
PUBLIC_NAME(swapinterval, irisgl_call_swapinterval);

struct stored_swritemask { Uint32 mask; };
static void replay_swritemask(struct context *gl, const void *record)
{
    const struct stored_swritemask *stored = record;
    Uint32 mask = stored->mask;
    (void)gl;
    irisgl_api_swritemask(gl, mask);
}
static void trace_swritemask(const void *record)
{
    const struct stored_swritemask *stored = record;
    Uint32 mask = stored->mask;
    irisgl_trace("x", (long)mask);
}
const struct recordable irisgl_recordable_swritemask = {"swritemask", replay_swritemask, trace_swritemask, "framebuffer"};
static NEVER_INLINE void check_swritemask(Uint32 mask)
{
    if (irisgl_tracing())
        irisgl_trace("x", (long)mask);
    if (irisgl_dispatch.recording) {
        struct stored_swritemask stored;
        stored.mask = mask;
        irisgl_record(&irisgl_recordable_swritemask, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_swritemask(gl, mask);
}
EXPORT void irisgl_call_swritemask(Uint32 mask)
{
    irisgl_current_call = "swritemask";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_swritemask(gl, mask);
    else
        check_swritemask(mask);
}
PUBLIC_NAME(swritemask, irisgl_call_swritemask);

static NEVER_INLINE void check_underlay(Int32 planes)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)planes);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_underlay(gl, planes);
}
EXPORT void irisgl_call_underlay(Int32 planes)
{
    irisgl_current_call = "underlay";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_underlay(gl, planes);
    else
        check_underlay(planes);
}
PUBLIC_NAME(underlay, irisgl_call_underlay);

struct stored_wmpack { Uint32 mask; };
static void replay_wmpack(struct context *gl, const void *record)
{
    const struct stored_wmpack *stored = record;
    Uint32 mask = stored->mask;
    (void)gl;
    irisgl_api_wmpack(gl, mask);
}
static void trace_wmpack(const void *record)
{
    const struct stored_wmpack *stored = record;
    Uint32 mask = stored->mask;
    irisgl_trace("x", (long)mask);
}
const struct recordable irisgl_recordable_wmpack = {"wmpack", replay_wmpack, trace_wmpack, "framebuffer"};
static NEVER_INLINE void check_wmpack(Uint32 mask)
{
    if (irisgl_tracing())
        irisgl_trace("x", (long)mask);
    if (irisgl_dispatch.recording) {
        struct stored_wmpack stored;
        stored.mask = mask;
        irisgl_record(&irisgl_recordable_wmpack, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_wmpack(gl, mask);
}
EXPORT void irisgl_call_wmpack(Uint32 mask)
{
    irisgl_current_call = "wmpack";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_wmpack(gl, mask);
    else
        check_wmpack(mask);
}
PUBLIC_NAME(wmpack, irisgl_call_wmpack);

struct stored_writemask { Colorindex mask; };
static void replay_writemask(struct context *gl, const void *record)
{
    const struct stored_writemask *stored = record;
    Colorindex mask = stored->mask;
    (void)gl;
    irisgl_api_writemask(gl, mask);
}
static void trace_writemask(const void *record)
{
    const struct stored_writemask *stored = record;
    Colorindex mask = stored->mask;
    irisgl_trace("i", (long)mask);
}
const struct recordable irisgl_recordable_writemask = {"writemask", replay_writemask, trace_writemask, "framebuffer"};
static NEVER_INLINE void check_writemask(Colorindex mask)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)mask);
    if (irisgl_dispatch.recording) {
        struct stored_writemask stored;
        stored.mask = mask;
        irisgl_record(&irisgl_recordable_writemask, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_writemask(gl, mask);
}
EXPORT void irisgl_call_writemask(Colorindex mask)
{
    irisgl_current_call = "writemask";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_writemask(gl, mask);
    else
        check_writemask(mask);
}
PUBLIC_NAME(writemask, irisgl_call_writemask);

static NEVER_INLINE void check_zbsize(Int32 planes)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)planes);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_zbsize(gl, planes);
}
EXPORT void irisgl_call_zbsize(Int32 planes)
{
    irisgl_current_call = "zbsize";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_zbsize(gl, planes);
    else
        check_zbsize(planes);
}
PUBLIC_NAME(zbsize, irisgl_call_zbsize);

struct stored_zbuffer { Boolean on; };
static void replay_zbuffer(struct context *gl, const void *record)
{
    const struct stored_zbuffer *stored = record;
    Boolean on = stored->on;
    (void)gl;
    changing(gl)->z_buffer = on != 0;
}
static void trace_zbuffer(const void *record)
{
    const struct stored_zbuffer *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_zbuffer = {"zbuffer", replay_zbuffer, trace_zbuffer, "framebuffer"};
static NEVER_INLINE void check_zbuffer(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_zbuffer stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_zbuffer, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    changing(gl)->z_buffer = on != 0;
}
EXPORT void irisgl_call_zbuffer(Boolean on)
{
    irisgl_current_call = "zbuffer";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        changing(gl)->z_buffer = on != 0;
    else
        check_zbuffer(on);
}
PUBLIC_NAME(zbuffer, irisgl_call_zbuffer);

static void replay_zclear(struct context *gl, const void *record)
{
    (void)record;
    (void)gl;
    irisgl_api_zclear(gl);
}
static void trace_zclear(const void *record)
{
    (void)record;
    irisgl_trace("");
}
const struct recordable irisgl_recordable_zclear = {"zclear", replay_zclear, trace_zclear, "framebuffer"};
static NEVER_INLINE void check_zclear(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    if (irisgl_dispatch.recording) {
        irisgl_record(&irisgl_recordable_zclear, NULL, 0, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_zclear(gl);
}
EXPORT void irisgl_call_zclear(void)
{
    irisgl_current_call = "zclear";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_zclear(gl);
    else
        check_zclear();
}
PUBLIC_NAME(zclear, irisgl_call_zclear);

struct stored_zdraw { Boolean on; };
static void replay_zdraw(struct context *gl, const void *record)
{
    const struct stored_zdraw *stored = record;
    Boolean on = stored->on;
    (void)gl;
    changing(gl)->z_draw = on != 0;
}
static void trace_zdraw(const void *record)
{
    const struct stored_zdraw *stored = record;
    Boolean on = stored->on;
    irisgl_trace("i", (long)on);
}
const struct recordable irisgl_recordable_zdraw = {"zdraw", replay_zdraw, trace_zdraw, "framebuffer"};
static NEVER_INLINE void check_zdraw(Boolean on)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)on);
    if (irisgl_dispatch.recording) {
        struct stored_zdraw stored;
        stored.on = on;
        irisgl_record(&irisgl_recordable_zdraw, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    changing(gl)->z_draw = on != 0;
}
EXPORT void irisgl_call_zdraw(Boolean on)
{
    irisgl_current_call = "zdraw";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        changing(gl)->z_draw = on != 0;
    else
        check_zdraw(on);
}
PUBLIC_NAME(zdraw, irisgl_call_zdraw);

struct stored_zfunction { Int32 function; };
static void replay_zfunction(struct context *gl, const void *record)
{
    const struct stored_zfunction *stored = record;
    Int32 function = stored->function;
    (void)gl;
    irisgl_api_zfunction(gl, function);
}
static void trace_zfunction(const void *record)
{
    const struct stored_zfunction *stored = record;
    Int32 function = stored->function;
    irisgl_trace("i", (long)function);
}
const struct recordable irisgl_recordable_zfunction = {"zfunction", replay_zfunction, trace_zfunction, "framebuffer"};
static NEVER_INLINE void check_zfunction(Int32 function)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)function);
    if (irisgl_dispatch.recording) {
        struct stored_zfunction stored;
        stored.function = function;
        irisgl_record(&irisgl_recordable_zfunction, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_zfunction(gl, function);
}
EXPORT void irisgl_call_zfunction(Int32 function)
{
    irisgl_current_call = "zfunction";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_zfunction(gl, function);
    else
        check_zfunction(function);
}
PUBLIC_NAME(zfunction, irisgl_call_zfunction);

struct stored_zsource { Int32 source; };
static void replay_zsource(struct context *gl, const void *record)
{
    const struct stored_zsource *stored = record;
    Int32 source = stored->source;
    (void)gl;
    irisgl_api_zsource(gl, source);
}
static void trace_zsource(const void *record)
{
    const struct stored_zsource *stored = record;
    Int32 source = stored->source;
    irisgl_trace("i", (long)source);
}
const struct recordable irisgl_recordable_zsource = {"zsource", replay_zsource, trace_zsource, "framebuffer"};
static NEVER_INLINE void check_zsource(Int32 source)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)source);
    if (irisgl_dispatch.recording) {
        struct stored_zsource stored;
        stored.source = source;
        irisgl_record(&irisgl_recordable_zsource, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_zsource(gl, source);
}
EXPORT void irisgl_call_zsource(Int32 source)
{
    irisgl_current_call = "zsource";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_zsource(gl, source);
    else
        check_zsource(source);
}
PUBLIC_NAME(zsource, irisgl_call_zsource);

struct stored_zwritemask { Uint32 mask; };
static void replay_zwritemask(struct context *gl, const void *record)
{
    const struct stored_zwritemask *stored = record;
    Uint32 mask = stored->mask;
    (void)gl;
    irisgl_api_zwritemask(gl, mask);
}
static void trace_zwritemask(const void *record)
{
    const struct stored_zwritemask *stored = record;
    Uint32 mask = stored->mask;
    irisgl_trace("x", (long)mask);
}
const struct recordable irisgl_recordable_zwritemask = {"zwritemask", replay_zwritemask, trace_zwritemask, "framebuffer"};
static NEVER_INLINE void check_zwritemask(Uint32 mask)
{
    if (irisgl_tracing())
        irisgl_trace("x", (long)mask);
    if (irisgl_dispatch.recording) {
        struct stored_zwritemask stored;
        stored.mask = mask;
        irisgl_record(&irisgl_recordable_zwritemask, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_zwritemask(gl, mask);
}
EXPORT void irisgl_call_zwritemask(Uint32 mask)
{
    irisgl_current_call = "zwritemask";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_zwritemask(gl, mask);
    else
        check_zwritemask(mask);
}
PUBLIC_NAME(zwritemask, irisgl_call_zwritemask);
