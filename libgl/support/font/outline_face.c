/* Finds an installed font with fontconfig, and turns its glyphs into bitmaps with FreeType. */
#include "support/font/outline_face.h"

#include "support/error.h"
#include <fontconfig/fontconfig.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include <errno.h>
#include <iconv.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* X's encodings of two bytes, by how their names start. In EUC each byte has its top bit set. */
static const struct wide_encoding {
    const char *prefix, *charset, *language;
    unsigned set_bits;
} wide_encodings[] = {
    {"ISO10646", "UCS-2BE", "en", 0},      {"JISX0208", "EUC-JP", "ja", 0x8080},
    {"GB2312", "EUC-CN", "zh-cn", 0x8080}, {"KSC5601", "EUC-KR", "ko", 0x8080},
    {"BIG5", "BIG5", "zh-tw", 0},
};

struct outline_face {
    FT_Library library;
    FT_Face outlines;
    int load_flags;
    int cell_width;
    const struct wide_encoding *wide; /* NULL for single bytes */
    bool converts;                    /* otherwise codes go to the face as they are */
    iconv_t to_unicode;
    bool glyph_lacked_memory;
};

/* FreeType's codes serve for the failures of fontconfig and iconv too. */
enum { NO_MEMORY = FT_Err_Out_Of_Memory, NO_SUCH_FONT = FT_Err_Cannot_Open_Resource };

static bool report_if_no_memory(FT_Error error)
{
    if (error == NO_MEMORY)
        irisgl_fail(IRISGL_OUT_OF_MEMORY, "out of memory");
    return error == NO_MEMORY;
}

static const struct wide_encoding *find_wide_encoding(const char *name)
{
    for (int i = 0; i < COUNT_OF(wide_encodings); i++)
        if (strncmp(name, wide_encodings[i].prefix, strlen(wide_encodings[i].prefix)) == 0)
            return &wide_encodings[i];
    return NULL;
}

static FcConfig *configuration;

static void release_configuration(void)
{
    FcConfigDestroy(configuration);
    configuration = NULL;
}

/* Our own, so that a program that uses fontconfig too is not affected. NULL means the default. */
static FcConfig *installed_fonts(void)
{
    if (!configuration) {
        configuration = FcInitLoadConfigAndFonts();
        if (configuration)
            atexit(release_configuration);
    }
    return configuration;
}

static FT_Error look_for_family(const char *family)
{
    FcPattern *pattern = FcPatternBuild(NULL, FC_FAMILY, FcTypeString, family, NULL);
    FcObjectSet *properties = FcObjectSetBuild(FC_FAMILY, NULL);
    FcFontSet *fonts =
        pattern && properties ? FcFontList(installed_fonts(), pattern, properties) : NULL;
    FT_Error error = !fonts ? NO_MEMORY : fonts->nfont > 0 ? 0 : NO_SUCH_FONT;
    if (fonts)
        FcFontSetDestroy(fonts);
    if (properties)
        FcObjectSetDestroy(properties);
    if (pattern)
        FcPatternDestroy(pattern);
    return error;
}

bool irisgl_family_is_installed(const char *family)
{
    FT_Error error = look_for_family(family);
    report_if_no_memory(error);
    return !error;
}

static FT_Error find_match(const struct font_description *wanted, const char *language,
                           FcPattern **match)
{
    FcPattern *pattern = FcPatternBuild(
        NULL, FC_FAMILY, FcTypeString, wanted->family,                               //
        FC_WEIGHT, FcTypeInteger, wanted->bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR, //
        FC_SLANT, FcTypeInteger, wanted->italic ? FC_SLANT_ITALIC : FC_SLANT_ROMAN,  //
        FC_LANG, FcTypeString, language, FC_OUTLINE, FcTypeBool, FcTrue, NULL);
    if (!pattern)
        return NO_MEMORY;
    /* Weakly, so that the family's own look-alikes, and the language, count for more. */
    FcValue generic = {.type = FcTypeString, .u.s = (const FcChar8 *)wanted->generic};
    FcResult result = FcResultOutOfMemory;
    if ((!wanted->generic || FcPatternAddWeak(pattern, FC_FAMILY, generic, FcTrue)) &&
        FcConfigSubstitute(installed_fonts(), pattern, FcMatchPattern)) {
        FcDefaultSubstitute(pattern);
        result = FcResultNoMatch;
        *match = FcFontMatch(installed_fonts(), pattern, &result);
    }
    FcPatternDestroy(pattern);
    return *match ? 0 : result == FcResultOutOfMemory ? NO_MEMORY : NO_SUCH_FONT;
}

static FT_Error open_outlines(struct outline_face *face, const struct font_description *wanted)
{
    FcPattern *match = NULL;
    FT_Error error = find_match(wanted, face->wide ? face->wide->language : "en", &match);
    if (error)
        return error;
    FcChar8 *path = NULL;
    int index = 0;
    FcPatternGetInteger(match, FC_INDEX, 0, &index);
    if (FcPatternGetString(match, FC_FILE, 0, &path) != FcResultMatch)
        error = NO_SUCH_FONT;
    else if (!(error = FT_Init_FreeType(&face->library)))
        error = FT_New_Face(face->library, (const char *)path, index, &face->outlines);
    FcPatternDestroy(match);
    return error ? error : FT_IS_SCALABLE(face->outlines) ? 0 : NO_SUCH_FONT;
}

/* In 64ths of a pixel, as FreeType counts. */
static FT_F26Dot6 em_size(double pixels)
{
    return lround(64 * fmin(fmax(pixels, 1), LARGEST_FONT_PIXELS));
}

static FT_Error set_size(struct outline_face *face, const struct font_description *wanted)
{
    /* Letters reach from a quarter of an em below the baseline to four fifths above it. */
    const double ems_in_a_cell = 1.05;
    FT_Face outlines = face->outlines;
    double height = wanted->cell_height ? wanted->cell_height / ems_in_a_cell : wanted->pixel_size;
    double width = height;
    face->cell_width = wanted->cell_width;
    if (face->cell_width) {
        FT_Error error = FT_Load_Char(outlines, '0', FT_LOAD_NO_SCALE);
        if (error)
            return error;
        double advance = (double)outlines->glyph->advance.x / outlines->units_per_EM;
        width = face->cell_width / advance;
        height = fmin(height, 1.2 * width);
    }
    return FT_Set_Char_Size(outlines, em_size(width), em_size(height), 72, 72);
}

static void set_shape(struct outline_face *face, const double shape[2][2])
{
    face->load_flags = FT_LOAD_RENDER | FT_LOAD_TARGET_MONO | FT_LOAD_NO_BITMAP;
    if (!shape)
        return;
    FT_Matrix matrix = {.xx = lround(shape[0][0] * 65536),
                        .xy = lround(shape[1][0] * 65536),
                        .yx = lround(shape[0][1] * 65536),
                        .yy = lround(shape[1][1] * 65536)};
    FT_Set_Transform(face->outlines, &matrix, NULL);
    /* Fitting to the pixel grid only helps glyphs that stay square to it. */
    if ((matrix.xy || matrix.yx) && (matrix.xx || matrix.yy))
        face->load_flags |= FT_LOAD_NO_HINTING | FT_LOAD_MONOCHROME;
}

static FT_Error set_encoding(struct outline_face *face, const struct font_description *wanted)
{
    /* Symbol and the dingbats have their own order, which some files pass off as Unicode. */
    if (strstr(wanted->family, "Symbol") || strstr(wanted->family, "Dingbats")) {
        if (!FT_Get_Char_Index(face->outlines, 'a'))
            FT_Select_Charmap(face->outlines, FT_ENCODING_ADOBE_CUSTOM);
        return 0;
    }
    face->to_unicode = iconv_open("UCS-2BE", face->wide ? face->wide->charset : wanted->encoding);
    face->converts = (intptr_t)face->to_unicode != -1;
    return !face->converts && errno == ENOMEM ? NO_MEMORY : 0;
}

static FT_Error open_face(struct outline_face *face, const struct font_description *wanted,
                          const double shape[2][2])
{
    FT_Error error = wanted->generic ? 0 : look_for_family(wanted->family);
    face->wide = find_wide_encoding(wanted->encoding);
    if (error || (error = open_outlines(face, wanted)) || (error = set_size(face, wanted)))
        return error;
    set_shape(face, shape);
    return set_encoding(face, wanted);
}

/* From letters with an ascender and a descender: a face's own figures allow for any accent. */
static FT_Error set_line_metrics(struct raster_font *font, const struct font_description *wanted)
{
    for (const char *letter = "Hbgjpy([|"; *letter; letter++) {
        struct glyph *glyph = irisgl_face_render(font->face, *letter);
        if (glyph ? !irisgl_font_put(font, *letter, glyph) : font->face->glyph_lacked_memory)
            return NO_MEMORY;
    }
    int ascent;
    irisgl_font_measure(font, &ascent, &font->descender);
    if (font->glyphs.count == 0) {
        const FT_Size_Metrics *metrics = &font->face->outlines->size->metrics;
        ascent = metrics->ascender / 64;
        font->descender = -metrics->descender / 64;
    }
    font->height = wanted->cell_height ? wanted->cell_height : ascent + font->descender;
    return 0;
}

struct raster_font *irisgl_font_open(const struct font_description *description,
                                     const double shape[2][2])
{
    struct raster_font *font = irisgl_allocate(1, sizeof *font);
    if (!font)
        return NULL;
    struct outline_face *face = font->face = irisgl_allocate(1, sizeof *face);
    FT_Error error = face ? open_face(face, description, shape) : NO_MEMORY;
    if (error || (error = set_line_metrics(font, description))) {
        irisgl_font_free(font);
        return report_if_no_memory(error) ? NULL : irisgl_font_new_builtin();
    }
    /* Unicode has zero bytes in it, so charstr reaches only its first 256 characters, as in X. */
    font->double_byte = face->wide && strcmp(face->wide->charset, "UCS-2BE") != 0;
    memcpy(font->encoding, description->encoding, sizeof font->encoding);
    return font;
}

/* 0 for a code that stands for no character. */
static uint32_t to_unicode(const struct outline_face *face, uint32_t code)
{
    if (code > (face->wide ? UINT16_MAX : UINT8_MAX))
        return 0;
    if (!face->converts)
        return code;
    code |= face->wide ? face->wide->set_bits : 0;
    char bytes[2] = {code >> 8, code};
    size_t bytes_left = face->wide ? 2 : 1;
    char *from = bytes + 2 - bytes_left;
    unsigned char unicode[2] = {0};
    size_t room = sizeof unicode;
    char *to = (char *)unicode;
    if (iconv(face->to_unicode, &from, &bytes_left, &to, &room) == (size_t)-1)
        return 0;
    return unicode[0] << 8 | unicode[1];
}

struct glyph *irisgl_face_render(struct outline_face *face, uint32_t code)
{
    uint32_t character = to_unicode(face, code);
    FT_UInt index = character >= ' ' ? FT_Get_Char_Index(face->outlines, character) : 0;
    FT_Error error = index ? FT_Load_Glyph(face->outlines, index, face->load_flags) : 0;
    face->glyph_lacked_memory = report_if_no_memory(error);
    if (!index || error)
        return NULL;
    FT_GlyphSlot slot = face->outlines->glyph;
    const FT_Bitmap *bitmap = &slot->bitmap;
    if (bitmap->pixel_mode != FT_PIXEL_MODE_MONO || bitmap->pitch < 0)
        return NULL;
    struct glyph *glyph = irisgl_glyph_new(bitmap->width, bitmap->rows);
    face->glyph_lacked_memory = !glyph;
    if (!glyph)
        return NULL;
    glyph->left = slot->bitmap_left;
    glyph->bottom = slot->bitmap_top - glyph->height;
    glyph->advance[0] = face->cell_width ? face->cell_width : slot->advance.x / 64.0F;
    glyph->advance[1] = slot->advance.y / 64.0F;
    for (int y = 0; y < glyph->height; y++) {
        const unsigned char *from = bitmap->buffer + (glyph->height - 1 - y) * bitmap->pitch;
        uint16_t *to = glyph->rows + y * glyph_row_words(glyph->width);
        for (int byte = 0; 8 * byte < glyph->width; byte++)
            to[byte / 2] |= from[byte] << (byte % 2 ? 0 : 8);
    }
    return glyph;
}

void irisgl_face_close(struct outline_face *face)
{
    if (!face)
        return;
    if (face->converts)
        iconv_close(face->to_unicode);
    if (face->library)
        FT_Done_FreeType(face->library);
    free(face);
}
