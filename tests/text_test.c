/* Text and fonts. Tests of two runs draw in RGB mode, then in colour-map mode. */
#include "harness.h"

enum { WIDTH = 120, HEIGHT = 60, SAMPLE = 7 };

/* Character 1 is an L that hangs below the baseline; character 2 is a bar two words wide. */
static const unsigned short sample_words[] = {0xe000, 0x8000, 0x8000, 0xffff, 0xf000};
static const Fontchar sample_characters[] = {{0}, {0, 3, 3, 1, -2, 6}, {3, 20, 1, 0, 4, 25}};

static void open_with_sample_font(int mode)
{
    open_in_mode(mode == 0, WIDTH, HEIGHT);
    defrasterfont(SAMPLE, 11, 3, sample_characters, 5, sample_words);
    font(SAMPLE);
}

static void assert_position(int expected_x, int expected_y)
{
    short x;
    short y;
    character_position(&x, &y);
    ck_assert_int_eq(x, expected_x);
    ck_assert_int_eq(y, expected_y);
}

static bool has_ell_at(int x, int y)
{
    return pixel_at(x + 1, y - 2) && pixel_at(x + 3, y - 2) && pixel_at(x + 1, y) &&
           !pixel_at(x + 3, y);
}

LOOP_TEST(charstr_places_each_bitmap_by_its_offsets_and_moves_on, 2)
{
    open_with_sample_font(_i);
    cmov2i(10, 20);
    charstr("\1undefined");
    charstr("\2");
    ck_assert(has_ell_at(10, 20));
    ck_assert(pixel_at(16, 24) && pixel_at(35, 24));
    ck_assert_int_eq(count_drawn(), 5 + 20);
    assert_position(41, 20);
    ck_assert_int_eq(strwidth("\1undefined\2"), 31);
    ck_assert_int_eq(getheight(), 11);
    ck_assert_int_eq(getdescender(), 2);
}

LOOP_TEST(the_default_font_has_a_different_glyph_for_each_character_inside_a_9_by_15_cell, 2)
{
    open_in_mode(_i == 0, 15, 21);
    ck_assert(getfont() == 0 && getheight() == 15 && getdescender() == 3);
    static char cells[256][9 * 15];
    for (int code = '!'; code <= 0xff; code = code == '~' ? 0xa1 : code + 1) {
        const char text[] = {(char)code, 0};
        czclear(0, 0);
        cmov2i(3, 6);
        charstr(text);
        const uint32_t *pixels = window_pixels();
        int inside = 0;
        for (int i = 0; i < 9 * 15; i++)
            inside += cells[code][i] = pixels[(3 + i / 9) * 15 + 3 + i % 9] != 0;
        ck_assert(inside > 0 && inside == count_drawn() && strwidth(text) == 9);
        /* Only the soft hyphen repeats another glyph. */
        for (int other = '!'; other < code && code != 0xad; other++)
            if (memcmp(cells[code], cells[other], sizeof cells[0]) == 0)
                ck_abort_msg("characters %d and %d look the same", other, code);
    }
}

TEST(every_form_of_cmov_transforms_its_point)
{
    open_rgb_window(WIDTH, HEIGHT);
    translate(10, 20, 0);
    cmov(1.2F, 1.8F, 0.5F);
    assert_position(11, 22);
    cmovi(3, 4, 0);
    assert_position(13, 24);
    cmovs(5, 6, 0);
    assert_position(15, 26);
    cmov2(7, 8);
    assert_position(17, 28);
    cmov2i(9, 10);
    assert_position(19, 30);
    cmov2s(-1, -2);
    assert_position(9, 18);
}

TEST(getcpos_gives_screen_coordinates)
{
    prefposition(100, 199, 300, 399);
    winopen("placed");
    cmov2i(5, 6);
    short x;
    short y;
    getcpos(&x, &y);
    ck_assert(x == 105 && y == 306);
}

LOOP_TEST(text_vanishes_whole_if_its_start_is_clipped_and_is_otherwise_cut_by_the_mask, 2)
{
    open_with_sample_font(_i);
    cmov2i(-2, 20);
    charstr("\2\2");
    ck_assert_int_eq(count_drawn(), 0);
    scrmask(15, 19, 0, HEIGHT - 1);
    cmov2i(10, 20);
    charstr("\2");
    ck_assert_int_eq(count_drawn(), 5);
}

LOOP_TEST(text_is_depth_tested_at_its_start_point, 2)
{
    open_with_sample_font(_i);
    zbuffer(TRUE);
    zclear();
    rectfi(0, 0, 19, HEIGHT - 1);
    clear();
    if (_i)
        color(0);
    else
        cpack(0);
    cmov(10, 20, -0.5F);
    charstr("\2");
    ck_assert_int_eq(count_pixels(0), 10);
}

TEST(fonts_are_shared_replaced_and_deleted)
{
    open_with_sample_font(0);
    open_rgb_window(WIDTH, HEIGHT);
    ck_assert_int_eq(getfont(), 0);
    font(SAMPLE);
    ck_assert(getfont() == SAMPLE && strwidth("\2") == 25);
    defrasterfont(SAMPLE, 5, 2, sample_characters, 5, sample_words);
    ck_assert(getheight() == 5 && strwidth("\1\2") == 6);
    font(SAMPLE + 1);
    ck_assert_int_eq(getfont(), 0);
    font(SAMPLE);
    defrasterfont(SAMPLE, 0, 0, NULL, 0, NULL);
    ck_assert(getfont() == 0 && strwidth("a") == 9);
    assert_error(IRISGL_NO_ERROR);
}

TEST(a_bad_font_is_refused_and_the_old_one_stays)
{
    open_with_sample_font(0);
    assert_refused(defrasterfont(0, 11, 3, sample_characters, 5, sample_words));
    assert_refused(defrasterfont(SAMPLE, -1, 3, sample_characters, 5, sample_words));
    assert_refused(defrasterfont(SAMPLE, 9, -3, sample_characters, 5, sample_words));
    assert_refused(defrasterfont(SAMPLE, 9, 3, sample_characters, 4, sample_words));
    assert_refused(defrasterfont(SAMPLE, 9, 3, NULL, 5, sample_words));
    assert_refused(defrasterfont(SAMPLE, 9, 3, sample_characters, 5, NULL));
    assert_refused(
        deflfont(SAMPLE, 1, &(Lfontchar){1, UINT32_MAX, 1, 1, 0, 0, 1, 0}, 5, sample_words));
    assert_refused(deflfont(SAMPLE, 1, &(Lfontchar){1, 0, -1, 1, 0, 0, 1, 0}, 5, sample_words));
    assert_refused(loadXfont(0, "fixed"));
    assert_refused(loadXfont(SAMPLE, "helvR99999999999999999999"));
    assert_refused(lcharstr(99, "a"));
    assert_refused(lstrwidth(99, "a"));
    ck_assert(getheight() == 11 && strwidth("\1\2") == 31);
}

static const struct {
    int type;
    uint32_t code;
    const void *twice;
} wide_strings[] = {
    {STR_B, 0xe1, "\xe1\xe1"},
    {STR_2B, 0x0100, "\1\0\1\0\0"},
    {STR_3B, 0x010203, "\1\2\3\1\2\3\0\0"},
    {STR_4B, 0xf1000304, "\xf1\0\3\4\xf1\0\3\4\0\0\0"},
    {STR_16, 0x0102, (const uint16_t[]){0x0102, 0x0102, 0}},
    {STR_32, 0x01020304, (const uint32_t[]){0x01020304, 0x01020304, 0}},
};

LOOP_TEST(lcharstr_reads_each_string_type_directly_and_from_an_object, 2 * COUNT_OF(wide_strings))
{
    open_with_sample_font(_i % 2);
    int type = wide_strings[_i / 2].type;
    const void *text = wide_strings[_i / 2].twice;
    deflfont(SAMPLE, 1, &(Lfontchar){wide_strings[_i / 2].code, 0, 3, 3, 1, -2, 7, 5}, 5,
             sample_words);
    makeobj(1);
    lcharstr(type, text);
    closeobj();
    cmov2i(10, 20);
    lcharstr(type, text);
    callobj(1);
    for (int i = 0; i < 4; i++)
        ck_assert(has_ell_at(10 + 7 * i, 20 + 5 * i));
    assert_position(38, 40);
    ck_assert_int_eq(lstrwidth(type, text), 14);
}

TEST(deflfont_adds_to_a_font_and_measures_its_height)
{
    open_rgb_window(WIDTH, HEIGHT);
    deflfont(1, 2, (const Lfontchar[]){{'a', 0, 3, 3, 0, -2, 4, 0}, {'b', 0, 3, 3, 0, 0, 5, 0}}, 5,
             sample_words);
    deflfont(1, 1, &(Lfontchar){'b', 0, 3, 3, 0, 4, 10, 0}, 5, sample_words);
    font(1);
    ck_assert(strwidth("ab") == 14 && getheight() == 9 && getdescender() == 2);
}

LOOP_TEST(a_lone_bitmap_is_drawn_like_a_glyph_and_may_move_by_fractions, 2)
{
    open_with_sample_font(_i);
    cmov2i(10, 20);
    for (int i = 0; i < 3; i++)
        irisgl_bitmap(3, 3, 1, -2, 10.4F, 0, sample_words);
    ck_assert(has_ell_at(10, 20) && has_ell_at(20, 20) && has_ell_at(31, 20));
    assert_refused(irisgl_bitmap(-3, 3, 0, 0, 0, 0, sample_words));
    assert_refused(irisgl_bitmap(3, 3, 0, 0, NAN, 0, sample_words));
}

static void assert_encoding(const char *expected, int type)
{
    char encoding[24];
    getfontencoding(encoding);
    ck_assert_str_eq(encoding, expected);
    ck_assert_int_eq(getfonttype(), type);
}

static void use_x_font(const char *name)
{
    loadXfont(1, name);
    font(1);
    ck_assert_int_eq(getfont(), 1);
}

TEST(an_unknown_x_font_is_the_built_in_one_and_a_programs_own_has_no_encoding)
{
    open_with_sample_font(0);
    assert_encoding("", FT_SBCS);
    use_x_font("no such typeface");
    ck_assert(getheight() == 15 && strwidth("iW") == 18);
    assert_encoding("ISO8859-1", FT_SBCS);
}

TEST(any_x_font_name_gives_a_font)
{
    open_rgb_window(WIDTH, HEIGHT);
    static char long_name[5000];
    memset(long_name, '-', sizeof long_name - 1);
    const char *names[] = {"",
                           "*",
                           "-",
                           "x",
                           "0x0",
                           "1x1",
                           "9x",
                           "-*-*-*-*-*-*-0-0-0-0-c-0-a-b",
                           "-*-\xff\xfe-*-nosuchregistry-nosuchencodingatall",
                           long_name};
    for (int i = 0; i < COUNT_OF(names); i++) {
        use_x_font(names[i]);
        ck_assert_int_gt(strwidth("WWW"), 0);
    }
    assert_error(IRISGL_NO_ERROR);
}

#ifdef HAVE_FREETYPE

static const struct {
    const char *name;
    int width, height;
} cell_fonts[] = {
    {"9x15", 9, 15},
    {"fixed", 6, 13},
    {"12X24bold", 12, 24},
    {"-misc-fixed-medium-r-normal--20-200-75-75-c-100-iso8859-1", 10, 20},
};

LOOP_TEST(an_x_font_with_a_cell_size_keeps_it, COUNT_OF(cell_fonts))
{
    open_rgb_window(WIDTH, HEIGHT);
    use_x_font(cell_fonts[_i].name);
    ck_assert_int_eq(strwidth("iW\xe9"), 3 * cell_fonts[_i].width);
    ck_assert_int_eq(getheight(), cell_fonts[_i].height);
}

static int ink_of(const char *name, const char *text)
{
    use_x_font(name);
    czclear(0, 0);
    cmov2i(10, 10);
    charstr(text);
    return count_drawn();
}

static const char *const sans_at_30_pixels[] = {
    "-adobe-helvetica-medium-r-normal--30-300-75-75-p-150-iso8859-1",
    "-*-Helvetica-medium-r-*-*-*-217-100-100-*-*-*-*",
    "*helvetica-*-30-*",
    "-*-helvetica-*-290-*-iso8859-1",
    "helvR30",
};

LOOP_TEST(each_way_of_giving_an_x_fonts_size_is_understood, COUNT_OF(sans_at_30_pixels))
{
    open_in_mode(_i % 2 == 0, WIDTH, HEIGHT);
    ink_of(sans_at_30_pixels[_i], "H");
    const uint32_t *pixels = window_pixels();
    int top = 0;
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        top = pixels[i] ? i / WIDTH : top;
    /* Capitals are about 0.72 of an em in any sans-serif face. */
    ck_assert_double_eq_tol(top + 1 - 10, 0.72 * 30, 2);
    ck_assert_int_lt(strwidth("i"), strwidth("W"));
}

static int left_edge(int y)
{
    int x = 0;
    while (x < WIDTH && !pixel_at(x, y))
        x++;
    return x;
}

TEST(bold_and_slanted_x_fonts_differ_from_the_plain_one)
{
    open_rgb_window(WIDTH, HEIGHT);
    int plain = ink_of("helvR30", "lll");
    ck_assert_int_gt(ink_of("helvB30", "lll"), plain);
    ck_assert_int_gt(ink_of("-*-helvetica-bold-r-*-30-*", "lll"), plain);
    ink_of("-*-helvetica-medium-o-*-30-*", "l");
    ck_assert_int_gt(left_edge(28), left_edge(11) + 1);
}

TEST(an_x_fonts_encoding_decides_what_its_codes_mean)
{
    open_rgb_window(WIDTH, HEIGHT);
    /* The Greek capital omega is 0xd9 in ISO 8859-7, and U+03A9. */
    int omega = ink_of("-misc-fixed-*-30-*-iso8859-7", "\xd9");
    assert_encoding("ISO8859-7", FT_SBCS);
    ck_assert_int_ne(ink_of("-misc-fixed-*-30-*-iso10646-1", "\xd9"), omega);
    assert_encoding("ISO10646-1", FT_SBCS);
    ink_of("-misc-fixed-*-30-*-iso10646-1", "");
    lcharstr(STR_16, (const uint16_t[]){0x3a9, 0});
    ck_assert_int_eq(count_drawn(), omega);
}

TEST(charstr_takes_two_bytes_a_character_in_a_double_byte_font)
{
    open_rgb_window(WIDTH, HEIGHT);
    /* Row 6 of JIS X 0208 is Greek, which needs no Japanese font. */
    ck_assert_int_gt(ink_of("-*-fixed-*-24-*-jisx0208.1983-0", "\x26\x21"), 0);
    assert_encoding("JISX0208.1983-0", FT_DBCS);
    ck_assert_int_eq(strwidth("\x26\x21\x26"), lstrwidth(STR_16, (const uint16_t[]){0x2621, 0}));
}

#endif
