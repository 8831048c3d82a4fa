/* Drawing and measuring text with the font manager. */
#include "manager.h"
#include "strong_symbols.h"
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { CHARACTER_COUNT = 256 };

static struct raster_font *glyphs_of(const char *call, fmfonthandle handle)
{
    return irisgl_fm_glyphs(call, irisgl_fm_handle(call, handle));
}

/* Along the baseline, whichever way that runs. */
static double advance_of(const struct glyph *glyph)
{
    return glyph ? hypotf(glyph->advance[0], glyph->advance[1]) : 0;
}

static void draw_glyph(const struct glyph *glyph)
{
    if (glyph)
        irisgl_call_bitmap(glyph->width, glyph->height, glyph->left, glyph->bottom,
                           glyph->advance[0], glyph->advance[1], glyph->rows);
}

static long draw_string(const char *call, const char *text)
{
    struct raster_font *font = irisgl_fm_glyphs(call, irisgl_fm_current(call));
    if (!font || !is_present(call, text))
        return -1;
    for (; *text; text++) {
        irisgl_name_call(call);
        draw_glyph(irisgl_font_glyph(font, (unsigned char)*text));
    }
    return 0;
}

EXPORT long fmprstr(const char *text)
{
    return draw_string(__func__, text);
}

EXPORT long fmfprstr(const char *text)
{
    return draw_string(__func__, text);
}

/* A char above 127 may arrive with its sign extended, so only the low byte counts. */
EXPORT long fmoutchar(fmfonthandle handle, unsigned int character)
{
    struct raster_font *font = glyphs_of(__func__, handle);
    if (!font)
        return -1;
    const struct glyph *glyph = irisgl_font_glyph(font, character % CHARACTER_COUNT);
    draw_glyph(glyph);
    return lround(advance_of(glyph));
}

EXPORT long fmgetchrwidth(fmfonthandle handle, unsigned int character)
{
    struct raster_font *font = glyphs_of(__func__, handle);
    return font ? lround(advance_of(irisgl_font_glyph(font, character % CHARACTER_COUNT))) : -1;
}

EXPORT long fmgetstrwidth(fmfonthandle handle, const char *text)
{
    struct raster_font *font = glyphs_of(__func__, handle);
    if (!font || !is_present(__func__, text))
        return -1;
    double width = 0;
    for (; *text; text++)
        width += advance_of(irisgl_font_glyph(font, (unsigned char)*text));
    return lround(width);
}

static long larger(long a, long b)
{
    return a > b ? a : b;
}

EXPORT long fmgetfontinfo(fmfonthandle handle, fmfontinfo *info)
{
    const struct font_handle *named = irisgl_fm_handle(__func__, handle);
    struct raster_font *font = irisgl_fm_glyphs(__func__, named);
    if (!font || !is_present(__func__, info))
        return -1;
    *info = (fmfontinfo){
        .matrix00 = named->size.m[0][0],
        .matrix01 = named->size.m[0][1],
        .matrix10 = named->size.m[1][0],
        .matrix11 = named->size.m[1][1],
        .fixed_width = TRUE,
        .yorig = font->descender,
        .ysize = font->height,
        .height = font->height,
        .nglyphs = CHARACTER_COUNT,
        .bitsdeep = 1,
        .resolution = PIXELS_PER_INCH,
    };
    /* ASCII only: accents would space lines further apart than the old fonts did. */
    for (unsigned code = ' '; code <= '~'; code++) {
        const struct glyph *glyph = irisgl_font_glyph(font, code);
        if (!glyph)
            continue;
        long advance = lround(advance_of(glyph));
        info->fixed_width &= !info->width || advance == info->width;
        info->width = larger(info->width, advance);
        info->xorig = larger(info->xorig, -glyph->left);
        info->xsize = larger(info->xsize, glyph->width);
    }
    return 0;
}

EXPORT long fmgetwholemetrics(fmfonthandle handle, fmglyphinfo *glyphs)
{
    struct raster_font *font = glyphs_of(__func__, handle);
    if (!font || !is_present(__func__, glyphs))
        return -1;
    for (unsigned code = 0; code < CHARACTER_COUNT; code++) {
        const struct glyph *glyph = irisgl_font_glyph(font, code);
        if (glyph)
            glyphs[code] = (fmglyphinfo){
                .xsize = glyph->width,
                .ysize = glyph->height,
                .xorig = -glyph->left,
                .yorig = -glyph->bottom,
                .xmove = glyph->advance[0],
                .ymove = glyph->advance[1],
                .bitsdeep = 1,
            };
    }
    return 0;
}

/* Returns the length of what fitted. */
static long copy_text(const char *call, const char *text, int size, char *copy)
{
    if (!is_present(call, copy))
        return -1;
    if (size < 1) {
        irisgl_report(call, IRISGL_INVALID_VALUE, "there is no room for a string");
        return -1;
    }
    snprintf(copy, size, "%s", text);
    return (long)strlen(copy);
}

EXPORT long fmgetfontname(fmfonthandle handle, int size, char *name)
{
    const struct font_handle *font = irisgl_fm_handle(__func__, handle);
    return font ? copy_text(__func__, font->name, size, name) : -1;
}

/* No font has a comment. */
EXPORT long fmgetcomment(fmfonthandle handle, int size, char *comment)
{
    return irisgl_fm_handle(__func__, handle) ? copy_text(__func__, "", size, comment) : -1;
}
