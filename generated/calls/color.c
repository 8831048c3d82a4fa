/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/color.h"
#include "api/dispatch.h"
#include "api/color.h"
#include <string.h>

static NEVER_INLINE void check_blink(short rate, Colorindex index, short red, short green, short blue)
{
    if (irisgl_tracing())
        irisgl_trace("iiiii", (long)rate, (long)index, (long)red, (long)green, (long)blue);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_blink(gl, rate, index, red, green, blue);
}
EXPORT void irisgl_call_blink(short rate, Colorindex index, short red, short green, short blue)
{
    irisgl_current_call = "blink";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_blink(gl, rate, index, red, green, blue);
    else
        check_blink(rate, index, red, green, blue);
}
PUBLIC_NAME(blink, irisgl_call_blink);

struct stored_c3f { float v[3]; };
static void replay_c3f(struct context *gl, const void *record)
{
    const struct stored_c3f *stored = record;
    const float *v = stored->v;
    (void)gl;
    irisgl_color_floats(gl, v[0], v[1], v[2], 1);
}
static void trace_c3f(const void *record)
{
    const struct stored_c3f *stored = record;
    const float *v = stored->v;
    irisgl_trace("F3", (const void *)v);
}
const struct recordable irisgl_recordable_c3f = {"c3f", replay_c3f, trace_c3f, "color"};
static NEVER_INLINE void check_c3f(const float *v)
{
    if (irisgl_tracing())
        irisgl_trace("F3", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_c3f stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_c3f, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_color_floats(gl, v[0], v[1], v[2], 1);
}
EXPORT void irisgl_call_c3f(const float *v)
{
    irisgl_current_call = "c3f";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_color_floats(gl, v[0], v[1], v[2], 1);
    else
        check_c3f(v);
}
PUBLIC_NAME(c3f, irisgl_call_c3f);

struct stored_c3i { uint32_t v_offset; int v_size; };
static void replay_c3i(struct context *gl, const void *record)
{
    const struct stored_c3i *stored = record;
    struct words v = {(void *)stored_array(stored, stored->v_offset), stored->v_size, 0};
    (void)gl;
    irisgl_color_packed(gl, pack_clamped(words_get(v, 0), words_get(v, 1), words_get(v, 2), 255));
}
static void trace_c3i(const void *record)
{
    const struct stored_c3i *stored = record;
    struct words v = {(void *)stored_array(stored, stored->v_offset), stored->v_size, 0};
    irisgl_trace("W3", v);
}
const struct recordable irisgl_recordable_c3i = {"c3i", replay_c3i, trace_c3i, "color"};
static NEVER_INLINE void check_c3i(struct words v)
{
    if (irisgl_tracing())
        irisgl_trace("W3", v);
    if (!v.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_c3i stored;
        stored.v_size = v.size;
        const struct array_argument arrays[] = {{v.data, (int64_t)(3), v.size, &stored.v_offset}};
        irisgl_record(&irisgl_recordable_c3i, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_color_packed(gl, pack_clamped(words_get(v, 0), words_get(v, 1), words_get(v, 2), 255));
}
EXPORT void irisgl_sized_c3i(const void *v_data, int v_size)
{
    struct words v = word_array(v_data, v_size);
    irisgl_current_call = "c3i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v.data))
        irisgl_color_packed(gl, pack_clamped(words_get(v, 0), words_get(v, 1), words_get(v, 2), 255));
    else
        check_c3i(v);
}
EXPORT void irisgl_call_c3i(const Int32 *v)
{
    irisgl_sized_c3i(v, 0);
}
PUBLIC_NAME(c3i, irisgl_call_c3i);

struct stored_c3s { short v[3]; };
static void replay_c3s(struct context *gl, const void *record)
{
    const struct stored_c3s *stored = record;
    const short *v = stored->v;
    (void)gl;
    irisgl_color_packed(gl, pack_clamped(v[0], v[1], v[2], 255));
}
static void trace_c3s(const void *record)
{
    const struct stored_c3s *stored = record;
    const short *v = stored->v;
    irisgl_trace("S3", (const void *)v);
}
const struct recordable irisgl_recordable_c3s = {"c3s", replay_c3s, trace_c3s, "color"};
static NEVER_INLINE void check_c3s(const short *v)
{
    if (irisgl_tracing())
        irisgl_trace("S3", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_c3s stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_c3s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_color_packed(gl, pack_clamped(v[0], v[1], v[2], 255));
}
EXPORT void irisgl_call_c3s(const short *v)
{
    irisgl_current_call = "c3s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_color_packed(gl, pack_clamped(v[0], v[1], v[2], 255));
    else
        check_c3s(v);
}
PUBLIC_NAME(c3s, irisgl_call_c3s);

struct stored_c4f { float v[4]; };
static void replay_c4f(struct context *gl, const void *record)
{
    const struct stored_c4f *stored = record;
    const float *v = stored->v;
    (void)gl;
    irisgl_color_floats(gl, v[0], v[1], v[2], v[3]);
}
static void trace_c4f(const void *record)
{
    const struct stored_c4f *stored = record;
    const float *v = stored->v;
    irisgl_trace("F4", (const void *)v);
}
const struct recordable irisgl_recordable_c4f = {"c4f", replay_c4f, trace_c4f, "color"};
static NEVER_INLINE void check_c4f(const float *v)
{
    if (irisgl_tracing())
        irisgl_trace("F4", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_c4f stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_c4f, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_color_floats(gl, v[0], v[1], v[2], v[3]);
}
EXPORT void irisgl_call_c4f(const float *v)
{
    irisgl_current_call = "c4f";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_color_floats(gl, v[0], v[1], v[2], v[3]);
    else
        check_c4f(v);
}
PUBLIC_NAME(c4f, irisgl_call_c4f);

struct stored_c4i { uint32_t v_offset; int v_size; };
static void replay_c4i(struct context *gl, const void *record)
{
    const struct stored_c4i *stored = record;
    struct words v = {(void *)stored_array(stored, stored->v_offset), stored->v_size, 0};
    (void)gl;
    irisgl_color_packed(gl, pack_clamped(words_get(v, 0), words_get(v, 1), words_get(v, 2), words_get(v, 3)));
}
static void trace_c4i(const void *record)
{
    const struct stored_c4i *stored = record;
    struct words v = {(void *)stored_array(stored, stored->v_offset), stored->v_size, 0};
    irisgl_trace("W4", v);
}
const struct recordable irisgl_recordable_c4i = {"c4i", replay_c4i, trace_c4i, "color"};
static NEVER_INLINE void check_c4i(struct words v)
{
    if (irisgl_tracing())
        irisgl_trace("W4", v);
    if (!v.data) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_c4i stored;
        stored.v_size = v.size;
        const struct array_argument arrays[] = {{v.data, (int64_t)(4), v.size, &stored.v_offset}};
        irisgl_record(&irisgl_recordable_c4i, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_color_packed(gl, pack_clamped(words_get(v, 0), words_get(v, 1), words_get(v, 2), words_get(v, 3)));
}
EXPORT void irisgl_sized_c4i(const void *v_data, int v_size)
{
    struct words v = word_array(v_data, v_size);
    irisgl_current_call = "c4i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v.data))
        irisgl_color_packed(gl, pack_clamped(words_get(v, 0), words_get(v, 1), words_get(v, 2), words_get(v, 3)));
    else
        check_c4i(v);
}
EXPORT void irisgl_call_c4i(const Int32 *v)
{
    irisgl_sized_c4i(v, 0);
}
PUBLIC_NAME(c4i, irisgl_call_c4i);

struct stored_c4s { short v[4]; };
static void replay_c4s(struct context *gl, const void *record)
{
    const struct stored_c4s *stored = record;
    const short *v = stored->v;
    (void)gl;
    irisgl_color_packed(gl, pack_clamped(v[0], v[1], v[2], v[3]));
}
static void trace_c4s(const void *record)
{
    const struct stored_c4s *stored = record;
    const short *v = stored->v;
    irisgl_trace("S4", (const void *)v);
}
const struct recordable irisgl_recordable_c4s = {"c4s", replay_c4s, trace_c4s, "color"};
static NEVER_INLINE void check_c4s(const short *v)
{
    if (irisgl_tracing())
        irisgl_trace("S4", (const void *)v);
    if (!v) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "v");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_c4s stored;
        memcpy(stored.v, v, sizeof stored.v);
        irisgl_record(&irisgl_recordable_c4s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_color_packed(gl, pack_clamped(v[0], v[1], v[2], v[3]));
}
EXPORT void irisgl_call_c4s(const short *v)
{
    irisgl_current_call = "c4s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && v))
        irisgl_color_packed(gl, pack_clamped(v[0], v[1], v[2], v[3]));
    else
        check_c4s(v);
}
PUBLIC_NAME(c4s, irisgl_call_c4s);

struct stored_color { Colorindex index; };
static void replay_color(struct context *gl, const void *record)
{
    const struct stored_color *stored = record;
    Colorindex index = stored->index;
    (void)gl;
    irisgl_color_index(gl, index);
}
static void trace_color(const void *record)
{
    const struct stored_color *stored = record;
    Colorindex index = stored->index;
    irisgl_trace("i", (long)index);
}
const struct recordable irisgl_recordable_color = {"color", replay_color, trace_color, "color"};
static NEVER_INLINE void check_color(Colorindex index)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)index);
    if (irisgl_dispatch.recording) {
        struct stored_color stored;
        stored.index = index;
        irisgl_record(&irisgl_recordable_color, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_color_index(gl, index);
}
EXPORT void irisgl_call_color(Colorindex index)
{
    irisgl_current_call = "color";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_color_index(gl, index);
    else
        check_color(index);
}
PUBLIC_NAME(color, irisgl_call_color);

struct stored_colorf { float index; };
static void replay_colorf(struct context *gl, const void *record)
{
    const struct stored_colorf *stored = record;
    float index = stored->index;
    (void)gl;
    irisgl_color_fractional_index(gl, index);
}
static void trace_colorf(const void *record)
{
    const struct stored_colorf *stored = record;
    float index = stored->index;
    irisgl_trace("f", (double)index);
}
const struct recordable irisgl_recordable_colorf = {"colorf", replay_colorf, trace_colorf, "color"};
static NEVER_INLINE void check_colorf(float index)
{
    if (irisgl_tracing())
        irisgl_trace("f", (double)index);
    if (irisgl_dispatch.recording) {
        struct stored_colorf stored;
        stored.index = index;
        irisgl_record(&irisgl_recordable_colorf, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_color_fractional_index(gl, index);
}
EXPORT void irisgl_call_colorf(float index)
{
    irisgl_current_call = "colorf";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_color_fractional_index(gl, index);
    else
        check_colorf(index);
}
PUBLIC_NAME(colorf, irisgl_call_colorf);

struct stored_cpack { Uint32 color; };
static void replay_cpack(struct context *gl, const void *record)
{
    const struct stored_cpack *stored = record;
    Uint32 color = stored->color;
    (void)gl;
    irisgl_color_packed(gl, color);
}
static void trace_cpack(const void *record)
{
    const struct stored_cpack *stored = record;
    Uint32 color = stored->color;
    irisgl_trace("x", (long)color);
}
const struct recordable irisgl_recordable_cpack = {"cpack", replay_cpack, trace_cpack, "color"};
static NEVER_INLINE void check_cpack(Uint32 color)
{
    if (irisgl_tracing())
        irisgl_trace("x", (long)color);
    if (irisgl_dispatch.recording) {
        struct stored_cpack stored;
        stored.color = color;
        irisgl_record(&irisgl_recordable_cpack, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_color_packed(gl, color);
}
EXPORT void irisgl_call_cpack(Uint32 color)
{
    irisgl_current_call = "cpack";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_color_packed(gl, color);
    else
        check_cpack(color);
}
PUBLIC_NAME(cpack, irisgl_call_cpack);

static NEVER_INLINE void check_cyclemap(short duration, short map, short next)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)duration, (long)map, (long)next);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_cyclemap(gl, duration, map, next);
}
EXPORT void irisgl_call_cyclemap(short duration, short map, short next)
{
    irisgl_current_call = "cyclemap";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_cyclemap(gl, duration, map, next);
    else
        check_cyclemap(duration, map, next);
}
PUBLIC_NAME(cyclemap, irisgl_call_cyclemap);

static NEVER_INLINE void check_gammaramp(const short *red, const short *green, const short *blue)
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
    irisgl_palette_set_ramp(red, green, blue);
}
EXPORT void irisgl_call_gammaramp(const short *red, const short *green, const short *blue)
{
    irisgl_current_call = "gammaramp";
    check_gammaramp(red, green, blue);
}
PUBLIC_NAME(gammaramp, irisgl_call_gammaramp);

static NEVER_INLINE Boolean check_getcmmode(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return !gl->framebuffer.format.multimap;
}
EXPORT Boolean irisgl_call_getcmmode(void)
{
    irisgl_current_call = "getcmmode";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return !gl->framebuffer.format.multimap;
    else
        return check_getcmmode();
}
PUBLIC_NAME(getcmmode, irisgl_call_getcmmode);

static NEVER_INLINE long check_getcolor(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getcolor(gl);
}
EXPORT long irisgl_call_getcolor(void)
{
    irisgl_current_call = "getcolor";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getcolor(gl);
    else
        return check_getcolor();
}
PUBLIC_NAME(getcolor, irisgl_call_getcolor);

static NEVER_INLINE long check_getmap(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getmap(gl);
}
EXPORT long irisgl_call_getmap(void)
{
    irisgl_current_call = "getmap";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getmap(gl);
    else
        return check_getmap();
}
PUBLIC_NAME(getmap, irisgl_call_getmap);

static NEVER_INLINE void check_getmcolor(Colorindex index, short *red, short *green, short *blue)
{
    if (irisgl_tracing())
        irisgl_trace("ippp", (long)index, (const void *)red, (const void *)green, (const void *)blue);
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
    irisgl_api_getmcolor(gl, index, red, green, blue);
}
EXPORT void irisgl_call_getmcolor(Colorindex index, short *red, short *green, short *blue)
{
    irisgl_current_call = "getmcolor";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && red && green && blue))
        irisgl_api_getmcolor(gl, index, red, green, blue);
    else
        check_getmcolor(index, red, green, blue);
}
PUBLIC_NAME(getmcolor, irisgl_call_getmcolor);

static NEVER_INLINE void check_getmcolors(short first, short last, short *red, short *green, short *blue)
{
    if (irisgl_tracing())
        irisgl_trace("iippp", (long)first, (long)last, (const void *)red, (const void *)green, (const void *)blue);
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
    irisgl_api_getmcolors(gl, first, last, red, green, blue);
}
EXPORT void irisgl_call_getmcolors(short first, short last, short *red, short *green, short *blue)
{
    irisgl_current_call = "getmcolors";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && red && green && blue))
        irisgl_api_getmcolors(gl, first, last, red, green, blue);
    else
        check_getmcolors(first, last, red, green, blue);
}
PUBLIC_NAME(getmcolors, irisgl_call_getmcolors);

static NEVER_INLINE long check_getshade(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getcolor(gl);
}
EXPORT long irisgl_call_getshade(void)
{
    irisgl_current_call = "getshade";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getcolor(gl);
    else
        return check_getshade();
}
PUBLIC_NAME(getshade, irisgl_call_getshade);

static NEVER_INLINE void check_gRGBcolor(short *red, short *green, short *blue)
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
    irisgl_api_gRGBcolor(gl, red, green, blue);
}
EXPORT void irisgl_call_gRGBcolor(short *red, short *green, short *blue)
{
    irisgl_current_call = "gRGBcolor";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && red && green && blue))
        irisgl_api_gRGBcolor(gl, red, green, blue);
    else
        check_gRGBcolor(red, green, blue);
}
PUBLIC_NAME(gRGBcolor, irisgl_call_gRGBcolor);

static NEVER_INLINE void check_mapcolor(Colorindex index, short red, short green, short blue)
{
    if (irisgl_tracing())
        irisgl_trace("iiii", (long)index, (long)red, (long)green, (long)blue);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_mapcolor(gl, index, red, green, blue);
}
EXPORT void irisgl_call_mapcolor(Colorindex index, short red, short green, short blue)
{
    irisgl_current_call = "mapcolor";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_mapcolor(gl, index, red, green, blue);
    else
        check_mapcolor(index, red, green, blue);
}
PUBLIC_NAME(mapcolor, irisgl_call_mapcolor);

static NEVER_INLINE void check_mapcolors(short first, short last, const short *red, const short *green, const short *blue)
{
    if (irisgl_tracing())
        irisgl_trace("iippp", (long)first, (long)last, (const void *)red, (const void *)green, (const void *)blue);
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
    irisgl_api_mapcolors(gl, first, last, red, green, blue);
}
EXPORT void irisgl_call_mapcolors(short first, short last, const short *red, const short *green, const short *blue)
{
    irisgl_current_call = "mapcolors";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && red && green && blue))
        irisgl_api_mapcolors(gl, first, last, red, green, blue);
    else
        check_mapcolors(first, last, red, green, blue);
}
PUBLIC_NAME(mapcolors, irisgl_call_mapcolors);

static NEVER_INLINE void check_multimap(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    gl->requested.multimap = true;
}
EXPORT void irisgl_call_multimap(void)
{
    irisgl_current_call = "multimap";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        gl->requested.multimap = true;
    else
        check_multimap();
}
PUBLIC_NAME(multimap, irisgl_call_multimap);

static NEVER_INLINE void check_onemap(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    gl->requested.multimap = false;
}
EXPORT void irisgl_call_onemap(void)
{
    irisgl_current_call = "onemap";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        gl->requested.multimap = false;
    else
        check_onemap();
}
PUBLIC_NAME(onemap, irisgl_call_onemap);

struct stored_RGBcolor { short red; short green; short blue; };
static void replay_RGBcolor(struct context *gl, const void *record)
{
    const struct stored_RGBcolor *stored = record;
    short red = stored->red;
    short green = stored->green;
    short blue = stored->blue;
    (void)gl;
    irisgl_color_packed(gl, pack_bytes(red, green, blue, 255));
}
static void trace_RGBcolor(const void *record)
{
    const struct stored_RGBcolor *stored = record;
    short red = stored->red;
    short green = stored->green;
    short blue = stored->blue;
    irisgl_trace("iii", (long)red, (long)green, (long)blue);
}
const struct recordable irisgl_recordable_RGBcolor = {"RGBcolor", replay_RGBcolor, trace_RGBcolor, "color"};
static NEVER_INLINE void check_RGBcolor(short red, short green, short blue)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)red, (long)green, (long)blue);
    if (irisgl_dispatch.recording) {
        struct stored_RGBcolor stored;
        stored.red = red;
        stored.green = green;
        stored.blue = blue;
        irisgl_record(&irisgl_recordable_RGBcolor, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_color_packed(gl, pack_bytes(red, green, blue, 255));
}
EXPORT void irisgl_call_RGBcolor(short red, short green, short blue)
{
    irisgl_current_call = "RGBcolor";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_color_packed(gl, pack_bytes(red, green, blue, 255));
    else
        check_RGBcolor(red, green, blue);
}
PUBLIC_NAME(RGBcolor, irisgl_call_RGBcolor);

static NEVER_INLINE void check_setmap(short number)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)number);
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_setmap(gl, number);
}
EXPORT void irisgl_call_setmap(short number)
{
    irisgl_current_call = "setmap";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_setmap(gl, number);
    else
        check_setmap(number);
}
PUBLIC_NAME(setmap, irisgl_call_setmap);

struct stored_setshade { Colorindex index; };
static void replay_setshade(struct context *gl, const void *record)
{
    const struct stored_setshade *stored = record;
    Colorindex index = stored->index;
    (void)gl;
    irisgl_color_index(gl, index);
}
static void trace_setshade(const void *record)
{
    const struct stored_setshade *stored = record;
    Colorindex index = stored->index;
    irisgl_trace("i", (long)index);
}
const struct recordable irisgl_recordable_setshade = {"setshade", replay_setshade, trace_setshade, "color"};
static NEVER_INLINE void check_setshade(Colorindex index)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)index);
    if (irisgl_dispatch.recording) {
        struct stored_setshade stored;
        stored.index = index;
        irisgl_record(&irisgl_recordable_setshade, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_color_index(gl, index);
}
EXPORT void irisgl_call_setshade(Colorindex index)
{
    irisgl_current_call = "setshade";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_color_index(gl, index);
    else
        check_setshade(index);
}
PUBLIC_NAME(setshade, irisgl_call_setshade);
