/* Installed fonts, when our allocations fail and when FreeType, fontconfig or iconv say theirs do.
 */
#include "release/allocation_steps.h"

#include <fontconfig/fontconfig.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include <gl/fmclient.h>
#include <iconv.h>

#define FREETYPE_FAILS(name, parameters, arguments)                                                \
    FAIL_WITH(FT_Err_Out_Of_Memory, FT_Error, name, parameters, arguments)

// clang-format off
FREETYPE_FAILS(FT_Init_FreeType, (FT_Library *library), (library))
FREETYPE_FAILS(FT_New_Face, (FT_Library library, const char *path, FT_Long index, FT_Face *face),
               (library, path, index, face))
FREETYPE_FAILS(FT_Set_Char_Size, (FT_Face face, FT_F26Dot6 x, FT_F26Dot6 y, FT_UInt u, FT_UInt v),
               (face, x, y, u, v))
FREETYPE_FAILS(FT_Load_Char, (FT_Face face, FT_ULong code, FT_Int32 flags), (face, code, flags))
FREETYPE_FAILS(FT_Load_Glyph, (FT_Face face, FT_UInt index, FT_Int32 flags), (face, index, flags))
FAIL_WITH(NULL, FcFontSet *, FcFontList, (FcConfig *config, FcPattern *pattern, FcObjectSet *set),
          (config, pattern, set))
FAIL_WITH(FcFalse, FcBool, FcPatternAddWeak,
          (FcPattern *pattern, const char *name, FcValue value, FcBool append),
          (pattern, name, value, append))
FAIL_WITH(FcFalse, FcBool, FcConfigSubstitute,
          (FcConfig *config, FcPattern *pattern, FcMatchKind kind), (config, pattern, kind))
FAIL_WITH((*result = FcResultOutOfMemory, NULL), FcPattern *, FcFontMatch,
          (FcConfig *config, FcPattern *pattern, FcResult *result), (config, pattern, result))
// NOLINTNEXTLINE(performance-no-int-to-ptr): that is how iconv_open fails
FAIL_WITH((iconv_t)-1, iconv_t, iconv_open, (const char *to, const char *from), (to, from))
// clang-format on

static void x_font(void)
{
    loadXfont(1, "6x13");
    STEP(loadXfont(1, "12x24"));
    font(1);
    /* A font that could not be loaded leaves the older one of that number. */
    ck_assert_int_eq(getheight(), an_allocation_has_failed() ? 13 : 24);
    cmov2i(1, 1);
    STEP(charstr("Q"));
}

static void managed_font(void)
{
    fmfonthandle found = NULL, scaled = NULL;

    STEP(found = fmfindfont("DejaVu Sans"));
    STEP(scaled = fmscalefont(found, 20));
    STEP(fmsetfont(scaled));
    cmov2i(1, 1);
    STEP(fmprstr("Q"));
    /* A failure must not leave the built-in font, in which all are as wide, in its place. */
    if (scaled)
        ck_assert_int_lt(fmgetstrwidth(scaled, "i"), fmgetstrwidth(scaled, "W"));
}

LOOP_TEST(each_failure_in_opening_a_font_is_reported, 2)
{
    /* So that fontconfig reads its files once, and not in each process. */
    loadXfont(1, "fixed");
    fail_each_allocation_of(_i ? managed_font : x_font);
}
