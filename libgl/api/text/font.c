/* The font table: defining, selecting and asking about fonts. */
#include "api/context.h"
#include "api/text/text.h"
#include "calls/text.h"
#include "support/error.h"
#include "support/font/outline_face.h"
#include "support/numbers.h"
#include <stdlib.h>

/* What one call may define. Glyphs can share words, so the caller's array sets no bound. */
enum { MAX_CHARACTERS = 1 << 20, MAX_FONT_WORDS = 1 << 25 };

static struct id_map fonts;         /* by number, from 1 to 65535 */
static struct raster_font *builtin; /* font 0, made when it is first needed */

static struct raster_font *find_font(int id)
{
    return irisgl_id_map_get(&fonts, id);
}

/* Takes `font`, which is NULL if making it failed. */
static bool install(int id, struct raster_font *font)
{
    struct raster_font *replaced = find_font(id);
    bool installed = font && irisgl_id_map_put(&fonts, id, font);
    irisgl_font_free(installed ? replaced : font);
    return installed;
}

struct raster_font *irisgl_current_font(const struct context *gl)
{
    struct raster_font *font = find_font(gl->attributes.font);
    if (font)
        return font;
    if (!builtin)
        builtin = irisgl_font_new_builtin();
    return builtin;
}

static void free_font(void *font)
{
    irisgl_font_free(font);
}

void irisgl_forget_fonts(void)
{
    irisgl_id_map_clear(&fonts, free_font);
}

static bool is_definable(int id)
{
    if (id <= 0 || id > UINT16_MAX)
        irisgl_fail(IRISGL_INVALID_VALUE, "font %d cannot be defined: numbers are 1 to 65535", id);
    return id > 0 && id <= UINT16_MAX;
}

/* The arguments of defrasterfont, or of deflfont. */
struct definition {
    int count;
    const void *characters;
    bool is_wide; /* they are Lfontchar, not Fontchar */
    int word_count;
    const unsigned short *words;
};

static Lfontchar character_at(const struct definition *definition, int index)
{
    if (definition->is_wide)
        return ((const Lfontchar *)definition->characters)[index];
    Fontchar c = ((const Fontchar *)definition->characters)[index];
    return (Lfontchar){index, c.offset, c.w, c.h, c.xoff, c.yoff, c.width, 0};
}

static int64_t bitmap_words(const Lfontchar *character)
{
    return (int64_t)glyph_row_words(character->w) * character->h;
}

static bool is_valid_definition(const struct definition *definition)
{
    if (definition->count < 0 || definition->count > MAX_CHARACTERS || definition->word_count < 0) {
        irisgl_fail(IRISGL_INVALID_VALUE, "a count is negative, or there are over %d characters",
                    MAX_CHARACTERS);
        return false;
    }
    if (!definition->characters || (!definition->words && definition->word_count)) {
        irisgl_fail(IRISGL_INVALID_VALUE, "an array is a null pointer");
        return false;
    }
    int64_t total = 0;
    for (int i = 0; i < definition->count; i++) {
        Lfontchar character = character_at(definition, i);
        int64_t words = bitmap_words(&character);
        if (character.w < 0 || character.h < 0 ||
            (words && character.offset + words > definition->word_count)) {
            irisgl_fail(IRISGL_INVALID_VALUE, "the bitmap of character %u is outside the raster",
                        character.value);
            return false;
        }
        total += words;
    }
    if (total > MAX_FONT_WORDS)
        irisgl_fail(IRISGL_INVALID_VALUE, "the bitmaps take over %d words", MAX_FONT_WORDS);
    return total <= MAX_FONT_WORDS;
}

/* Also makes the font's height and descender cover the new glyphs. */
static bool add_glyphs(struct raster_font *font, const struct definition *definition)
{
    int ascent = font->height - font->descender;
    for (int i = 0; i < definition->count; i++) {
        Lfontchar character = character_at(definition, i);
        struct glyph *glyph = irisgl_glyph_new(character.w, character.h);
        if (!glyph)
            return false;
        glyph->left = character.xoff;
        glyph->bottom = character.yoff;
        glyph->advance[0] = character.xmove;
        glyph->advance[1] = character.ymove;
        if (bitmap_words(&character) && definition->words) {
            memcpy(glyph->rows, definition->words + character.offset,
                   bitmap_words(&character) * sizeof *glyph->rows);
            ascent = max_int(ascent, glyph->bottom + glyph->height);
            font->descender = max_int(font->descender, -glyph->bottom);
            font->height = ascent + font->descender;
        }
        if (!irisgl_font_put(font, character.value, glyph))
            return false;
    }
    return true;
}

/* A wide definition adds to the font. Returns the font that was defined, or NULL if it was deleted
 * or the call failed. */
static struct raster_font *define(int id, const struct definition *definition)
{
    if (!is_definable(id))
        return NULL;
    if (definition->count == 0) {
        irisgl_font_free(irisgl_id_map_remove(&fonts, id));
        return NULL;
    }
    if (!is_valid_definition(definition))
        return NULL;
    struct raster_font *font = find_font(id);
    if (font && definition->is_wide)
        return add_glyphs(font, definition) ? font : NULL;
    font = irisgl_allocate(1, sizeof *font);
    if (!font || !add_glyphs(font, definition)) {
        irisgl_font_free(font);
        return NULL;
    }
    return install(id, font) ? font : NULL;
}

void irisgl_api_defrasterfont(short id, short height, short count, const Fontchar *characters,
                              short word_count, const unsigned short *words)
{
    struct definition definition = {count, characters, false, word_count, words};
    if (height < 0) {
        irisgl_fail(IRISGL_INVALID_VALUE, "the height is negative");
        return;
    }
    struct raster_font *font = define((uint16_t)id, &definition);
    if (font)
        font->height = height;
}

void irisgl_api_deflfont(short id, Int32 count, const Lfontchar *characters, Int32 word_count,
                         const unsigned short *words)
{
    struct definition definition = {count, characters, true, word_count, words};
    define((uint16_t)id, &definition);
}

void irisgl_api_loadXfont(Int32 id, const char *name)
{
    if (!is_definable(id))
        return;
    struct font_description description;
    irisgl_parse_x_font_name(name, &description);
    if (description.pixel_size > LARGEST_FONT_PIXELS ||
        description.cell_width > LARGEST_FONT_PIXELS)
        irisgl_fail(IRISGL_INVALID_VALUE, "the size is over %d pixels", LARGEST_FONT_PIXELS);
    else
        install(id, irisgl_font_open(&description, NULL));
}

void irisgl_api_font(struct context *gl, short id)
{
    gl->attributes.font = find_font((uint16_t)id) ? (uint16_t)id : 0;
}

long irisgl_api_getfont(struct context *gl)
{
    return find_font(gl->attributes.font) ? gl->attributes.font : 0;
}

long irisgl_api_getheight(struct context *gl)
{
    const struct raster_font *font = irisgl_current_font(gl);
    return font ? font->height : 0;
}

long irisgl_api_getdescender(struct context *gl)
{
    const struct raster_font *font = irisgl_current_font(gl);
    return font ? font->descender : 0;
}

void irisgl_api_getfontencoding(struct context *gl, char *name)
{
    const struct raster_font *font = irisgl_current_font(gl);
    const char *encoding = font ? font->encoding : "";
    memcpy(name, encoding, strlen(encoding) + 1);
}

int irisgl_api_getfonttype(struct context *gl)
{
    const struct raster_font *font = irisgl_current_font(gl);
    return font && font->double_byte ? FT_DBCS : FT_SBCS;
}
