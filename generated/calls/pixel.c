/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/pixel.h"
#include "api/dispatch.h"
#include "api/screen/session.h"
#include <string.h>

static NEVER_INLINE void check_convolve(Int32 operation, Int32 border, Int32 width, Int32 height, const float *weights, float bias)
{
    if (irisgl_tracing())
        irisgl_trace("iiiipf", (long)operation, (long)border, (long)width, (long)height, (const void *)weights, (double)bias);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_convolve(gl, operation, border, width, height, weights, bias);
}
EXPORT void irisgl_call_convolve(Int32 operation, Int32 border, Int32 width, Int32 height, const float *weights, float bias)
{
    irisgl_current_call = "convolve";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_convolve(gl, operation, border, width, height, weights, bias);
    else
        check_convolve(operation, border, width, height, weights, bias);
}
PUBLIC_NAME(convolve, irisgl_call_convolve);

static NEVER_INLINE void check_gethgram(struct words counts)
{
    if (irisgl_tracing())
        irisgl_trace("p", (const void *)counts.data);
    if (!counts.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "counts");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_gethgram(gl, counts);
}
EXPORT void irisgl_sized_gethgram(void *counts_data, int counts_size)
{
    struct words counts = pixel_array(counts_data, counts_size);
    irisgl_current_call = "gethgram";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && counts.data))
        irisgl_api_gethgram(gl, counts);
    else
        check_gethgram(counts);
}
EXPORT void irisgl_call_gethgram(Uint32 *counts)
{
    irisgl_sized_gethgram(counts, 0);
}
PUBLIC_NAME(gethgram, irisgl_call_gethgram);

static NEVER_INLINE void check_getminmax(float *extremes)
{
    if (irisgl_tracing())
        irisgl_trace("p", (const void *)extremes);
    if (!extremes) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "extremes");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_getminmax(gl, extremes);
}
EXPORT void irisgl_call_getminmax(float *extremes)
{
    irisgl_current_call = "getminmax";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && extremes))
        irisgl_api_getminmax(gl, extremes);
    else
        check_getminmax(extremes);
}
PUBLIC_NAME(getminmax, irisgl_call_getminmax);

static NEVER_INLINE void check_hgram(Uint32 operation, Uint32 value)
{
    if (irisgl_tracing())
        irisgl_trace("xx", (long)operation, (long)value);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_hgram(gl, operation, value);
}
EXPORT void irisgl_call_hgram(Uint32 operation, Uint32 value)
{
    irisgl_current_call = "hgram";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_hgram(gl, operation, value);
    else
        check_hgram(operation, value);
}
PUBLIC_NAME(hgram, irisgl_call_hgram);

static NEVER_INLINE long check_ilbuffer(Uint32 count)
{
    if (irisgl_tracing())
        irisgl_trace("x", (long)count);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_ilbuffer(gl, count);
}
EXPORT long irisgl_call_ilbuffer(Uint32 count)
{
    irisgl_current_call = "ilbuffer";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_ilbuffer(gl, count);
    else
        return check_ilbuffer(count);
}
PUBLIC_NAME(ilbuffer, irisgl_call_ilbuffer);

static NEVER_INLINE void check_ildraw(Uint32 buffer)
{
    if (irisgl_tracing())
        irisgl_trace("x", (long)buffer);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_ildraw(gl, buffer);
}
EXPORT void irisgl_call_ildraw(Uint32 buffer)
{
    irisgl_current_call = "ildraw";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_ildraw(gl, buffer);
    else
        check_ildraw(buffer);
}
PUBLIC_NAME(ildraw, irisgl_call_ildraw);

static NEVER_INLINE long check_lrectread(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, struct words pixels)
{
    if (irisgl_tracing())
        irisgl_trace("iiiip", (long)left, (long)bottom, (long)right, (long)top, (const void *)pixels.data);
    if (!pixels.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "pixels");
        return 0;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_lrectread(gl, left, bottom, right, top, pixels);
}
EXPORT long irisgl_sized_lrectread(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, void *pixels_data, int pixels_size)
{
    struct words pixels = pixel_array(pixels_data, pixels_size);
    irisgl_current_call = "lrectread";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && pixels.data))
        return irisgl_api_lrectread(gl, left, bottom, right, top, pixels);
    else
        return check_lrectread(left, bottom, right, top, pixels);
}
EXPORT long irisgl_call_lrectread(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, Uint32 *pixels)
{
    return irisgl_sized_lrectread(left, bottom, right, top, pixels, 0);
}
PUBLIC_NAME(lrectread, irisgl_call_lrectread);

static NEVER_INLINE void check_lrectwrite(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, struct words pixels)
{
    if (irisgl_tracing())
        irisgl_trace("iiiip", (long)left, (long)bottom, (long)right, (long)top, (const void *)pixels.data);
    if (!pixels.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "pixels");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_lrectwrite(gl, left, bottom, right, top, pixels);
}
EXPORT void irisgl_sized_lrectwrite(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, const void *pixels_data, int pixels_size)
{
    struct words pixels = pixel_array(pixels_data, pixels_size);
    irisgl_current_call = "lrectwrite";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && pixels.data))
        irisgl_api_lrectwrite(gl, left, bottom, right, top, pixels);
    else
        check_lrectwrite(left, bottom, right, top, pixels);
}
EXPORT void irisgl_call_lrectwrite(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, const Uint32 *pixels)
{
    irisgl_sized_lrectwrite(left, bottom, right, top, pixels, 0);
}
PUBLIC_NAME(lrectwrite, irisgl_call_lrectwrite);

static NEVER_INLINE void check_minmax(Uint32 operation, Uint32 unused)
{
    if (irisgl_tracing())
        irisgl_trace("xx", (long)operation, (long)unused);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_minmax(gl, operation, unused);
}
EXPORT void irisgl_call_minmax(Uint32 operation, Uint32 unused)
{
    irisgl_current_call = "minmax";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_minmax(gl, operation, unused);
    else
        check_minmax(operation, unused);
}
PUBLIC_NAME(minmax, irisgl_call_minmax);

static NEVER_INLINE void check_pixelmap(Int32 map, Int32 size, const unsigned short *values)
{
    if (irisgl_tracing())
        irisgl_trace("iip", (long)map, (long)size, (const void *)values);
    if (!values) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "values");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_pixelmap(gl, map, size, values);
}
EXPORT void irisgl_call_pixelmap(Int32 map, Int32 size, const unsigned short *values)
{
    irisgl_current_call = "pixelmap";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && values))
        irisgl_api_pixelmap(gl, map, size, values);
    else
        check_pixelmap(map, size, values);
}
PUBLIC_NAME(pixelmap, irisgl_call_pixelmap);

static NEVER_INLINE void check_pixeltransfer(Int32 mode, float value)
{
    if (irisgl_tracing())
        irisgl_trace("if", (long)mode, (double)value);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_pixeltransfer(gl, mode, value);
}
EXPORT void irisgl_call_pixeltransfer(Int32 mode, float value)
{
    irisgl_current_call = "pixeltransfer";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_pixeltransfer(gl, mode, value);
    else
        check_pixeltransfer(mode, value);
}
PUBLIC_NAME(pixeltransfer, irisgl_call_pixeltransfer);

struct stored_pixmode { Int32 mode; Int32 value; };
static void replay_pixmode(struct context *gl, const void *record)
{
    const struct stored_pixmode *stored = record;
    Int32 mode = stored->mode;
    Int32 value = stored->value;
    (void)gl;
    irisgl_api_pixmode(gl, mode, value);
}
static void trace_pixmode(const void *record)
{
    const struct stored_pixmode *stored = record;
    Int32 mode = stored->mode;
    Int32 value = stored->value;
    irisgl_trace("ii", (long)mode, (long)value);
}
const struct recordable irisgl_recordable_pixmode = {"pixmode", replay_pixmode, trace_pixmode, "pixel"};
static NEVER_INLINE void check_pixmode(Int32 mode, Int32 value)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)mode, (long)value);
    if (irisgl_dispatch.recording) {
        struct stored_pixmode stored;
        stored.mode = mode;
        stored.value = value;
        irisgl_record(&irisgl_recordable_pixmode, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_pixmode(gl, mode, value);
}
EXPORT void irisgl_call_pixmode(Int32 mode, Int32 value)
{
    irisgl_current_call = "pixmode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_pixmode(gl, mode, value);
    else
        check_pixmode(mode, value);
}
PUBLIC_NAME(pixmode, irisgl_call_pixmode);

struct stored_pixmodef { Int32 mode; float value; };
static void replay_pixmodef(struct context *gl, const void *record)
{
    const struct stored_pixmodef *stored = record;
    Int32 mode = stored->mode;
    float value = stored->value;
    (void)gl;
    irisgl_api_pixmodef(gl, mode, value);
}
static void trace_pixmodef(const void *record)
{
    const struct stored_pixmodef *stored = record;
    Int32 mode = stored->mode;
    float value = stored->value;
    irisgl_trace("if", (long)mode, (double)value);
}
const struct recordable irisgl_recordable_pixmodef = {"pixmodef", replay_pixmodef, trace_pixmodef, "pixel"};
static NEVER_INLINE void check_pixmodef(Int32 mode, float value)
{
    if (irisgl_tracing())
        irisgl_trace("if", (long)mode, (double)value);
    if (irisgl_dispatch.recording) {
        struct stored_pixmodef stored;
        stored.mode = mode;
        stored.value = value;
        irisgl_record(&irisgl_recordable_pixmodef, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_pixmodef(gl, mode, value);
}
EXPORT void irisgl_call_pixmodef(Int32 mode, float value)
{
    irisgl_current_call = "pixmodef";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_pixmodef(gl, mode, value);
    else
        check_pixmodef(mode, value);
}
PUBLIC_NAME(pixmodef, irisgl_call_pixmodef);

static NEVER_INLINE void check_readcomponent(Int32 component)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)component);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_readcomponent(gl, component);
}
EXPORT void irisgl_call_readcomponent(Int32 component)
{
    irisgl_current_call = "readcomponent";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_readcomponent(gl, component);
    else
        check_readcomponent(component);
}
PUBLIC_NAME(readcomponent, irisgl_call_readcomponent);

static NEVER_INLINE long check_readdisplay(Screencoord x1, Screencoord y1, Screencoord x2, Screencoord y2, struct words pixels, Uint32 hints)
{
    if (irisgl_tracing())
        irisgl_trace("iiiipx", (long)x1, (long)y1, (long)x2, (long)y2, (const void *)pixels.data, (long)hints);
    if (!pixels.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "pixels");
        return 0;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_read_display(rect_from_corners(x1, y1, x2, y2), pixels, hints);
}
EXPORT long irisgl_sized_readdisplay(Screencoord x1, Screencoord y1, Screencoord x2, Screencoord y2, void *pixels_data, int pixels_size, Uint32 hints)
{
    struct words pixels = pixel_array(pixels_data, pixels_size);
    irisgl_current_call = "readdisplay";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && pixels.data))
        return irisgl_read_display(rect_from_corners(x1, y1, x2, y2), pixels, hints);
    else
        return check_readdisplay(x1, y1, x2, y2, pixels, hints);
}
EXPORT long irisgl_call_readdisplay(Screencoord x1, Screencoord y1, Screencoord x2, Screencoord y2, Uint32 *pixels, Uint32 hints)
{
    return irisgl_sized_readdisplay(x1, y1, x2, y2, pixels, 0, hints);
}
PUBLIC_NAME(readdisplay, irisgl_call_readdisplay);

static NEVER_INLINE long check_readpixels(short count, Colorindex *indices)
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)indices);
    if (!indices) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "indices");
        return 0;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_readpixels(gl, count, indices);
}
EXPORT long irisgl_call_readpixels(short count, Colorindex *indices)
{
    irisgl_current_call = "readpixels";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && indices))
        return irisgl_api_readpixels(gl, count, indices);
    else
        return check_readpixels(count, indices);
}
PUBLIC_NAME(readpixels, irisgl_call_readpixels);

static NEVER_INLINE long check_readRGB(short count, RGBvalue *red, RGBvalue *green, RGBvalue *blue)
{
    if (irisgl_tracing())
        irisgl_trace("ippp", (long)count, (const void *)red, (const void *)green, (const void *)blue);
    if (!red) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "red");
        return 0;
    }
    if (!green) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "green");
        return 0;
    }
    if (!blue) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "blue");
        return 0;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_readRGB(gl, count, red, green, blue);
}
EXPORT long irisgl_call_readRGB(short count, RGBvalue *red, RGBvalue *green, RGBvalue *blue)
{
    irisgl_current_call = "readRGB";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && red && green && blue))
        return irisgl_api_readRGB(gl, count, red, green, blue);
    else
        return check_readRGB(count, red, green, blue);
}
PUBLIC_NAME(readRGB, irisgl_call_readRGB);

static NEVER_INLINE void check_readsource(Int32 source)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)source);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_readsource(gl, source);
}
EXPORT void irisgl_call_readsource(Int32 source)
{
    irisgl_current_call = "readsource";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_readsource(gl, source);
    else
        check_readsource(source);
}
PUBLIC_NAME(readsource, irisgl_call_readsource);

static NEVER_INLINE void check_rectcopy(Screencoord x1, Screencoord y1, Screencoord x2, Screencoord y2, Screencoord left, Screencoord bottom)
{
    if (irisgl_tracing())
        irisgl_trace("iiiiii", (long)x1, (long)y1, (long)x2, (long)y2, (long)left, (long)bottom);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_rectcopy(gl, x1, y1, x2, y2, left, bottom);
}
EXPORT void irisgl_call_rectcopy(Screencoord x1, Screencoord y1, Screencoord x2, Screencoord y2, Screencoord left, Screencoord bottom)
{
    irisgl_current_call = "rectcopy";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_rectcopy(gl, x1, y1, x2, y2, left, bottom);
    else
        check_rectcopy(x1, y1, x2, y2, left, bottom);
}
PUBLIC_NAME(rectcopy, irisgl_call_rectcopy);

static NEVER_INLINE long check_rectread(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, Colorindex *pixels)
{
    if (irisgl_tracing())
        irisgl_trace("iiiip", (long)left, (long)bottom, (long)right, (long)top, (const void *)pixels);
    if (!pixels) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "pixels");
        return 0;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_rectread(gl, left, bottom, right, top, pixels);
}
EXPORT long irisgl_call_rectread(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, Colorindex *pixels)
{
    irisgl_current_call = "rectread";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && pixels))
        return irisgl_api_rectread(gl, left, bottom, right, top, pixels);
    else
        return check_rectread(left, bottom, right, top, pixels);
}
PUBLIC_NAME(rectread, irisgl_call_rectread);

static NEVER_INLINE void check_rectwrite(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, const Colorindex *pixels)
{
    if (irisgl_tracing())
        irisgl_trace("iiiip", (long)left, (long)bottom, (long)right, (long)top, (const void *)pixels);
    if (!pixels) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "pixels");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_rectwrite(gl, left, bottom, right, top, pixels);
}
EXPORT void irisgl_call_rectwrite(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, const Colorindex *pixels)
{
    irisgl_current_call = "rectwrite";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && pixels))
        irisgl_api_rectwrite(gl, left, bottom, right, top, pixels);
    else
        check_rectwrite(left, bottom, right, top, pixels);
}
PUBLIC_NAME(rectwrite, irisgl_call_rectwrite);

static NEVER_INLINE void check_rectzoom(float x, float y)
{
    if (irisgl_tracing())
        irisgl_trace("ff", (double)x, (double)y);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_rectzoom(gl, x, y);
}
EXPORT void irisgl_call_rectzoom(float x, float y)
{
    irisgl_current_call = "rectzoom";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_rectzoom(gl, x, y);
    else
        check_rectzoom(x, y);
}
PUBLIC_NAME(rectzoom, irisgl_call_rectzoom);

static NEVER_INLINE void check_writepixels(short count, const Colorindex *indices)
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)count, (const void *)indices);
    if (!indices) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "indices");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_writepixels(gl, count, indices);
}
EXPORT void irisgl_call_writepixels(short count, const Colorindex *indices)
{
    irisgl_current_call = "writepixels";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && indices))
        irisgl_api_writepixels(gl, count, indices);
    else
        check_writepixels(count, indices);
}
PUBLIC_NAME(writepixels, irisgl_call_writepixels);

static NEVER_INLINE void check_writeRGB(short count, const RGBvalue *red, const RGBvalue *green, const RGBvalue *blue)
{
    if (irisgl_tracing())
        irisgl_trace("ippp", (long)count, (const void *)red, (const void *)green, (const void *)blue);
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
    irisgl_api_writeRGB(gl, count, red, green, blue);
}
EXPORT void irisgl_call_writeRGB(short count, const RGBvalue *red, const RGBvalue *green, const RGBvalue *blue)
{
    irisgl_current_call = "writeRGB";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && red && green && blue))
        irisgl_api_writeRGB(gl, count, red, green, blue);
    else
        check_writeRGB(count, red, green, blue);
}
PUBLIC_NAME(writeRGB, irisgl_call_writeRGB);
