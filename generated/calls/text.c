/* Generated from libgl/api/table: edit that, not this file. */
#include "calls/text.h"
#include "api/dispatch.h"
#include "api/draw.h"
#include "api/text/text.h"
#include <string.h>

struct stored_cmov { Coord x; Coord y; Coord z; };
static void replay_cmov(struct context *gl, const void *record)
{
    const struct stored_cmov *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    (void)gl;
    irisgl_place_character(gl, x, y, z);
}
static void trace_cmov(const void *record)
{
    const struct stored_cmov *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    Coord z = stored->z;
    irisgl_trace("fff", (double)x, (double)y, (double)z);
}
const struct recordable irisgl_recordable_cmov = {"cmov", replay_cmov, trace_cmov, "text"};
static NEVER_INLINE void check_cmov(Coord x, Coord y, Coord z)
{
    if (irisgl_tracing())
        irisgl_trace("fff", (double)x, (double)y, (double)z);
    if (irisgl_dispatch.recording) {
        struct stored_cmov stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_cmov, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_place_character(gl, x, y, z);
}
EXPORT void irisgl_call_cmov(Coord x, Coord y, Coord z)
{
    irisgl_current_call = "cmov";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_place_character(gl, x, y, z);
    else
        check_cmov(x, y, z);
}
PUBLIC_NAME(cmov, irisgl_call_cmov);

struct stored_cmovi { Icoord x; Icoord y; Icoord z; };
static void replay_cmovi(struct context *gl, const void *record)
{
    const struct stored_cmovi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    (void)gl;
    irisgl_place_character(gl, x, y, z);
}
static void trace_cmovi(const void *record)
{
    const struct stored_cmovi *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    Icoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_cmovi = {"cmovi", replay_cmovi, trace_cmovi, "text"};
static NEVER_INLINE void check_cmovi(Icoord x, Icoord y, Icoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_cmovi stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_cmovi, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_place_character(gl, x, y, z);
}
EXPORT void irisgl_call_cmovi(Icoord x, Icoord y, Icoord z)
{
    irisgl_current_call = "cmovi";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_place_character(gl, x, y, z);
    else
        check_cmovi(x, y, z);
}
PUBLIC_NAME(cmovi, irisgl_call_cmovi);

struct stored_cmovs { Scoord x; Scoord y; Scoord z; };
static void replay_cmovs(struct context *gl, const void *record)
{
    const struct stored_cmovs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    (void)gl;
    irisgl_place_character(gl, x, y, z);
}
static void trace_cmovs(const void *record)
{
    const struct stored_cmovs *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    Scoord z = stored->z;
    irisgl_trace("iii", (long)x, (long)y, (long)z);
}
const struct recordable irisgl_recordable_cmovs = {"cmovs", replay_cmovs, trace_cmovs, "text"};
static NEVER_INLINE void check_cmovs(Scoord x, Scoord y, Scoord z)
{
    if (irisgl_tracing())
        irisgl_trace("iii", (long)x, (long)y, (long)z);
    if (irisgl_dispatch.recording) {
        struct stored_cmovs stored;
        stored.x = x;
        stored.y = y;
        stored.z = z;
        irisgl_record(&irisgl_recordable_cmovs, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_place_character(gl, x, y, z);
}
EXPORT void irisgl_call_cmovs(Scoord x, Scoord y, Scoord z)
{
    irisgl_current_call = "cmovs";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_place_character(gl, x, y, z);
    else
        check_cmovs(x, y, z);
}
PUBLIC_NAME(cmovs, irisgl_call_cmovs);

struct stored_cmov2 { Coord x; Coord y; };
static void replay_cmov2(struct context *gl, const void *record)
{
    const struct stored_cmov2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    (void)gl;
    irisgl_place_character(gl, x, y, 0);
}
static void trace_cmov2(const void *record)
{
    const struct stored_cmov2 *stored = record;
    Coord x = stored->x;
    Coord y = stored->y;
    irisgl_trace("ff", (double)x, (double)y);
}
const struct recordable irisgl_recordable_cmov2 = {"cmov2", replay_cmov2, trace_cmov2, "text"};
static NEVER_INLINE void check_cmov2(Coord x, Coord y)
{
    if (irisgl_tracing())
        irisgl_trace("ff", (double)x, (double)y);
    if (irisgl_dispatch.recording) {
        struct stored_cmov2 stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_cmov2, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_place_character(gl, x, y, 0);
}
EXPORT void irisgl_call_cmov2(Coord x, Coord y)
{
    irisgl_current_call = "cmov2";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_place_character(gl, x, y, 0);
    else
        check_cmov2(x, y);
}
PUBLIC_NAME(cmov2, irisgl_call_cmov2);

struct stored_cmov2i { Icoord x; Icoord y; };
static void replay_cmov2i(struct context *gl, const void *record)
{
    const struct stored_cmov2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    (void)gl;
    irisgl_place_character(gl, x, y, 0);
}
static void trace_cmov2i(const void *record)
{
    const struct stored_cmov2i *stored = record;
    Icoord x = stored->x;
    Icoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_cmov2i = {"cmov2i", replay_cmov2i, trace_cmov2i, "text"};
static NEVER_INLINE void check_cmov2i(Icoord x, Icoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_cmov2i stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_cmov2i, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_place_character(gl, x, y, 0);
}
EXPORT void irisgl_call_cmov2i(Icoord x, Icoord y)
{
    irisgl_current_call = "cmov2i";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_place_character(gl, x, y, 0);
    else
        check_cmov2i(x, y);
}
PUBLIC_NAME(cmov2i, irisgl_call_cmov2i);

struct stored_cmov2s { Scoord x; Scoord y; };
static void replay_cmov2s(struct context *gl, const void *record)
{
    const struct stored_cmov2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    (void)gl;
    irisgl_place_character(gl, x, y, 0);
}
static void trace_cmov2s(const void *record)
{
    const struct stored_cmov2s *stored = record;
    Scoord x = stored->x;
    Scoord y = stored->y;
    irisgl_trace("ii", (long)x, (long)y);
}
const struct recordable irisgl_recordable_cmov2s = {"cmov2s", replay_cmov2s, trace_cmov2s, "text"};
static NEVER_INLINE void check_cmov2s(Scoord x, Scoord y)
{
    if (irisgl_tracing())
        irisgl_trace("ii", (long)x, (long)y);
    if (irisgl_dispatch.recording) {
        struct stored_cmov2s stored;
        stored.x = x;
        stored.y = y;
        irisgl_record(&irisgl_recordable_cmov2s, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_place_character(gl, x, y, 0);
}
EXPORT void irisgl_call_cmov2s(Scoord x, Scoord y)
{
    irisgl_current_call = "cmov2s";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_place_character(gl, x, y, 0);
    else
        check_cmov2s(x, y);
}
PUBLIC_NAME(cmov2s, irisgl_call_cmov2s);

static NEVER_INLINE void check_getcpos(short *x, short *y)
{
    if (irisgl_tracing())
        irisgl_trace("pp", (const void *)x, (const void *)y);
    if (!x) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "x");
        return;
    }
    if (!y) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "y");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_getcpos(gl, x, y);
}
EXPORT void irisgl_call_getcpos(short *x, short *y)
{
    irisgl_current_call = "getcpos";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && x && y))
        irisgl_api_getcpos(gl, x, y);
    else
        check_getcpos(x, y);
}
PUBLIC_NAME(getcpos, irisgl_call_getcpos);

struct stored_charstr { uint32_t text_offset; };
static void replay_charstr(struct context *gl, const void *record)
{
    const struct stored_charstr *stored = record;
    const char *text = stored_array(stored, stored->text_offset);
    (void)gl;
    irisgl_api_charstr(gl, text);
}
static void trace_charstr(const void *record)
{
    const struct stored_charstr *stored = record;
    const char *text = stored_array(stored, stored->text_offset);
    irisgl_trace("s", text);
}
const struct recordable irisgl_recordable_charstr = {"charstr", replay_charstr, trace_charstr, "text"};
static NEVER_INLINE void check_charstr(const char *text)
{
    if (irisgl_tracing())
        irisgl_trace("s", text);
    if (!text) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "text");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_charstr stored;
        const struct array_argument arrays[] = {{text, text ? (int64_t)strlen(text) + 1 : 0, 1, &stored.text_offset}};
        irisgl_record(&irisgl_recordable_charstr, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_charstr(gl, text);
}
EXPORT void irisgl_call_charstr(const char *text)
{
    irisgl_current_call = "charstr";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && text))
        irisgl_api_charstr(gl, text);
    else
        check_charstr(text);
}
PUBLIC_NAME(charstr, irisgl_call_charstr);

struct stored_lcharstr { Int32 type; uint32_t text_offset; };
static void replay_lcharstr(struct context *gl, const void *record)
{
    const struct stored_lcharstr *stored = record;
    Int32 type = stored->type;
    const void *text = stored_array(stored, stored->text_offset);
    (void)gl;
    irisgl_api_lcharstr(gl, type, text);
}
static void trace_lcharstr(const void *record)
{
    const struct stored_lcharstr *stored = record;
    Int32 type = stored->type;
    const void *text = stored_array(stored, stored->text_offset);
    irisgl_trace("ip", (long)type, (const void *)text);
}
const struct recordable irisgl_recordable_lcharstr = {"lcharstr", replay_lcharstr, trace_lcharstr, "text"};
static NEVER_INLINE void check_lcharstr(Int32 type, const void *text)
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)type, (const void *)text);
    if (!text) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "text");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_lcharstr stored;
        stored.type = type;
        const struct array_argument arrays[] = {{text, (int64_t)(irisgl_string_bytes(type, text)), 1, &stored.text_offset}};
        irisgl_record(&irisgl_recordable_lcharstr, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_lcharstr(gl, type, text);
}
EXPORT void irisgl_call_lcharstr(Int32 type, const void *text)
{
    irisgl_current_call = "lcharstr";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && text))
        irisgl_api_lcharstr(gl, type, text);
    else
        check_lcharstr(type, text);
}
PUBLIC_NAME(lcharstr, irisgl_call_lcharstr);

static NEVER_INLINE long check_strwidth(const char *text)
{
    if (irisgl_tracing())
        irisgl_trace("s", text);
    if (!text) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "text");
        return 0;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_strwidth(gl, text);
}
EXPORT long irisgl_call_strwidth(const char *text)
{
    irisgl_current_call = "strwidth";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && text))
        return irisgl_api_strwidth(gl, text);
    else
        return check_strwidth(text);
}
PUBLIC_NAME(strwidth, irisgl_call_strwidth);

static NEVER_INLINE long check_lstrwidth(Int32 type, const void *text)
{
    if (irisgl_tracing())
        irisgl_trace("ip", (long)type, (const void *)text);
    if (!text) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "text");
        return 0;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_lstrwidth(gl, type, text);
}
EXPORT long irisgl_call_lstrwidth(Int32 type, const void *text)
{
    irisgl_current_call = "lstrwidth";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && text))
        return irisgl_api_lstrwidth(gl, type, text);
    else
        return check_lstrwidth(type, text);
}
PUBLIC_NAME(lstrwidth, irisgl_call_lstrwidth);

struct stored_bitmap { short width; short height; short left; short bottom; float move_x; float move_y; uint32_t rows_offset; };
static void replay_bitmap(struct context *gl, const void *record)
{
    const struct stored_bitmap *stored = record;
    short width = stored->width;
    short height = stored->height;
    short left = stored->left;
    short bottom = stored->bottom;
    float move_x = stored->move_x;
    float move_y = stored->move_y;
    const unsigned short *rows = stored_array(stored, stored->rows_offset);
    (void)gl;
    irisgl_api_bitmap(gl, width, height, left, bottom, move_x, move_y, rows);
}
static void trace_bitmap(const void *record)
{
    const struct stored_bitmap *stored = record;
    short width = stored->width;
    short height = stored->height;
    short left = stored->left;
    short bottom = stored->bottom;
    float move_x = stored->move_x;
    float move_y = stored->move_y;
    const unsigned short *rows = stored_array(stored, stored->rows_offset);
    irisgl_trace("iiiiffp", (long)width, (long)height, (long)left, (long)bottom, (double)move_x, (double)move_y, (const void *)rows);
}
const struct recordable irisgl_recordable_bitmap = {"irisgl_bitmap", replay_bitmap, trace_bitmap, "text"};
static NEVER_INLINE void check_bitmap(short width, short height, short left, short bottom, float move_x, float move_y, const unsigned short *rows)
{
    if (irisgl_tracing())
        irisgl_trace("iiiiffp", (long)width, (long)height, (long)left, (long)bottom, (double)move_x, (double)move_y, (const void *)rows);
    if (!rows) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "rows");
        return;
    }
    if (irisgl_dispatch.recording) {
        struct stored_bitmap stored;
        stored.width = width;
        stored.height = height;
        stored.left = left;
        stored.bottom = bottom;
        stored.move_x = move_x;
        stored.move_y = move_y;
        const struct array_argument arrays[] = {{rows, (int64_t)(glyph_row_words(width) * height), sizeof(unsigned short), &stored.rows_offset}};
        irisgl_record(&irisgl_recordable_bitmap, &stored, sizeof stored, arrays, 1);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_bitmap(gl, width, height, left, bottom, move_x, move_y, rows);
}
EXPORT void irisgl_call_bitmap(short width, short height, short left, short bottom, float move_x, float move_y, const unsigned short *rows)
{
    irisgl_current_call = "irisgl_bitmap";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && rows))
        irisgl_api_bitmap(gl, width, height, left, bottom, move_x, move_y, rows);
    else
        check_bitmap(width, height, left, bottom, move_x, move_y, rows);
}
PUBLIC_NAME(irisgl_bitmap, irisgl_call_bitmap);

static NEVER_INLINE void check_defrasterfont(short id, short height, short count, const Fontchar *characters, short word_count, const unsigned short *words)
{
    if (irisgl_tracing())
        irisgl_trace("iiipip", (long)id, (long)height, (long)count, (const void *)characters, (long)word_count, (const void *)words);
    irisgl_api_defrasterfont(id, height, count, characters, word_count, words);
}
EXPORT void irisgl_call_defrasterfont(short id, short height, short count, const Fontchar *characters, short word_count, const unsigned short *words)
{
    irisgl_current_call = "defrasterfont";
    check_defrasterfont(id, height, count, characters, word_count, words);
}
PUBLIC_NAME(defrasterfont, irisgl_call_defrasterfont);

static NEVER_INLINE void check_deflfont(short id, Int32 count, const Lfontchar *characters, Int32 word_count, const unsigned short *words)
{
    if (irisgl_tracing())
        irisgl_trace("iipip", (long)id, (long)count, (const void *)characters, (long)word_count, (const void *)words);
    irisgl_api_deflfont(id, count, characters, word_count, words);
}
EXPORT void irisgl_call_deflfont(short id, Int32 count, const Lfontchar *characters, Int32 word_count, const unsigned short *words)
{
    irisgl_current_call = "deflfont";
    check_deflfont(id, count, characters, word_count, words);
}
PUBLIC_NAME(deflfont, irisgl_call_deflfont);

static NEVER_INLINE void check_loadXfont(Int32 id, const char *name)
{
    if (irisgl_tracing())
        irisgl_trace("is", (long)id, name);
    if (!name) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "name");
        return;
    }
    irisgl_api_loadXfont(id, name);
}
EXPORT void irisgl_call_loadXfont(Int32 id, const char *name)
{
    irisgl_current_call = "loadXfont";
    check_loadXfont(id, name);
}
PUBLIC_NAME(loadXfont, irisgl_call_loadXfont);

struct stored_font { short id; };
static void replay_font(struct context *gl, const void *record)
{
    const struct stored_font *stored = record;
    short id = stored->id;
    (void)gl;
    irisgl_api_font(gl, id);
}
static void trace_font(const void *record)
{
    const struct stored_font *stored = record;
    short id = stored->id;
    irisgl_trace("i", (long)id);
}
const struct recordable irisgl_recordable_font = {"font", replay_font, trace_font, "text"};
static NEVER_INLINE void check_font(short id)
{
    if (irisgl_tracing())
        irisgl_trace("i", (long)id);
    if (irisgl_dispatch.recording) {
        struct stored_font stored;
        stored.id = id;
        irisgl_record(&irisgl_recordable_font, &stored, sizeof stored, NULL, 0);
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_font(gl, id);
}
EXPORT void irisgl_call_font(short id)
{
    irisgl_current_call = "font";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        irisgl_api_font(gl, id);
    else
        check_font(id);
}
PUBLIC_NAME(font, irisgl_call_font);

static NEVER_INLINE long check_getfont(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getfont(gl);
}
EXPORT long irisgl_call_getfont(void)
{
    irisgl_current_call = "getfont";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getfont(gl);
    else
        return check_getfont();
}
PUBLIC_NAME(getfont, irisgl_call_getfont);

static NEVER_INLINE long check_getheight(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getheight(gl);
}
EXPORT long irisgl_call_getheight(void)
{
    irisgl_current_call = "getheight";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getheight(gl);
    else
        return check_getheight();
}
PUBLIC_NAME(getheight, irisgl_call_getheight);

static NEVER_INLINE long check_getdescender(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getdescender(gl);
}
EXPORT long irisgl_call_getdescender(void)
{
    irisgl_current_call = "getdescender";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getdescender(gl);
    else
        return check_getdescender();
}
PUBLIC_NAME(getdescender, irisgl_call_getdescender);

static NEVER_INLINE void check_getfontencoding(char *name)
{
    if (irisgl_tracing())
        irisgl_trace("p", (const void *)name);
    if (!name) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%s is a null pointer", "name");
        return;
    }
    struct context *gl = irisgl_require_context();
    if (!gl)
        return;
    irisgl_api_getfontencoding(gl, name);
}
EXPORT void irisgl_call_getfontencoding(char *name)
{
    irisgl_current_call = "getfontencoding";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl && name))
        irisgl_api_getfontencoding(gl, name);
    else
        check_getfontencoding(name);
}
PUBLIC_NAME(getfontencoding, irisgl_call_getfontencoding);

static NEVER_INLINE int check_getfonttype(void)
{
    if (irisgl_tracing())
        irisgl_trace("");
    struct context *gl = irisgl_require_context();
    if (!gl)
        return 0;
    return irisgl_api_getfonttype(gl);
}
EXPORT int irisgl_call_getfonttype(void)
{
    irisgl_current_call = "getfonttype";
    struct context *gl = irisgl_dispatch.direct;
    if (LIKELY(gl))
        return irisgl_api_getfonttype(gl);
    else
        return check_getfonttype();
}
PUBLIC_NAME(getfonttype, irisgl_call_getfonttype);
