/* Fuzzes the font names of loadXfont and fmfindfont. */
#include "support/font/font_name.h"
#include "fuzz.h"

#include <math.h>
#include <string.h>

static void require_usable(const struct font_description *font)
{
    REQUIRE(memchr(font->family, '\0', sizeof font->family));
    REQUIRE(memchr(font->encoding, '\0', sizeof font->encoding) && font->encoding[0]);
    REQUIRE(font->pixel_size > 0 && isfinite(font->pixel_size));
    REQUIRE(font->cell_width >= 0 && font->cell_height >= 0);
    /* loadXfont's check of the size must cover the cell's height. */
    REQUIRE(font->cell_height <= font->pixel_size);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *name = input_as_text(data, size);
    struct font_description font;

    irisgl_parse_x_font_name(name, &font);
    require_usable(&font);
    irisgl_parse_postscript_font_name(name, &font);
    require_usable(&font);
    free(name);
    return 0;
}
