/* The font manager. At 96 pixels to the inch, 24 points are 32 pixels. */
#include "harness.h"
#include <gl/fmclient.h>

enum { SIZE = 160 };

static fmfonthandle sized(const char *name, double points)
{
    fminit();
    fmfonthandle found = fmfindfont(name);
    ck_assert_ptr_nonnull(found);
    return fmscalefont(found, points);
}

struct ink {
    int left, bottom, width, height;
};

static struct ink measure_ink(void)
{
    const uint32_t *pixels = window_pixels();
    int low[2] = {SIZE, SIZE};
    int high[2] = {-1, -1};
    for (int i = 0; i < SIZE * SIZE; i++)
        for (int k = 0; k < 2 && pixels[i]; k++) {
            int at = k ? i / SIZE : i % SIZE;
            low[k] = at < low[k] ? at : low[k];
            high[k] = at > high[k] ? at : high[k];
        }
    return (struct ink){low[0], low[1], high[0] - low[0] + 1, high[1] - low[1] + 1};
}

/* Draws from (40, 40), and gives how far the character position moved. */
static struct ink print(fmfonthandle handle, const char *text, short moved[2])
{
    czclear(0, 0);
    fmsetfont(handle);
    cmov2i(40, 40);
    ck_assert_int_eq(fmprstr(text), 0);
    character_position(&moved[0], &moved[1]);
    moved[0] -= 40;
    moved[1] -= 40;
    return measure_ink();
}

LOOP_TEST(text_moves_the_character_position_by_its_measured_width, 2)
{
    open_in_mode(_i == 0, SIZE, SIZE);
    fmfonthandle times = sized("Times-Roman", 18);
    short moved[2];
    struct ink ink = print(times, "Hip", moved);
    ck_assert(moved[0] == fmgetstrwidth(times, "Hip") && moved[1] == 0);
    ck_assert(abs(ink.width - moved[0]) <= 4 && ink.bottom < 40);

    int drawn = count_drawn();
    cmov2i(40, 40);
    ck_assert_int_eq(fmoutchar(times, 'H'), fmgetchrwidth(times, 'H'));
    fmfprstr("ip");
    ck_assert_int_eq(count_drawn(), drawn);
    ck_assert_int_eq(getfont(), 0);
    assert_error(IRISGL_NO_ERROR);
}

TEST(an_object_keeps_text_after_its_font_is_freed)
{
    open_rgb_window(SIZE, SIZE);
    fmfonthandle courier = sized("Courier", 12);
    makeobj(1);
    fmsetfont(courier);
    cmov2i(10, 10);
    fmprstr("kept");
    closeobj();
    fmfreefont(courier);
    ck_assert_int_eq(count_drawn(), 0);
    callobj(1);
    ck_assert_int_gt(count_drawn(), 20);
}

static int names_seen;

static void check_name(char *name)
{
    fmfonthandle handle = sized(name, 10);
    char kept[64];
    ck_assert_int_eq(fmgetfontname(handle, sizeof kept, kept), strlen(name));
    ck_assert_str_eq(kept, name);
    ck_assert_int_gt(fmgetstrwidth(handle, "abc"), 0);
    names_seen++;
}

TEST(every_enumerated_font_is_found_without_a_window_and_others_are_not)
{
    fmenumerate(check_name);
    ck_assert_int_ge(names_seen, 13);
    ck_assert_ptr_null(fmfindfont("NoSuchTypeface-Bold"));
    assert_error(IRISGL_NO_ERROR);
}

TEST(equal_fonts_share_a_handle_until_each_is_freed)
{
    fmfonthandle first = sized("Helvetica", 12);
    ck_assert_ptr_eq(fmscalefont(sized("Helvetica", 6), 2), first);
    fmfreefont(first);
    ck_assert_int_gt(fmgetstrwidth(first, "a"), 0);
    fmsetfont(first);
    fmfreefont(first);
    assert_refused(ck_assert_int_eq(fmgetstrwidth(first, "a"), -1));
    assert_out_of_place(ck_assert_int_eq(fmprstr("a"), -1));
}

TEST(bad_font_manager_arguments_are_refused)
{
    fmfonthandle handle = sized("Helvetica", 12);
    char text[4];
    assert_refused(fmfindfont(NULL));
    assert_refused(fmsetfont(text));
    assert_refused(fmscalefont(NULL, 2));
    assert_refused(fmscalefont(handle, NAN));
    assert_refused(fmmakefont(handle, NULL));
    assert_refused(fmgetstrwidth(fmscalefont(handle, 0), "a"));
    assert_refused(fmgetstrwidth(fmscalefont(handle, 1e6), "a"));
    assert_refused(fmgetfontinfo(handle, NULL));
    assert_refused(fmgetfontname(handle, 0, text));
    assert_refused(fmrotatepagematrix(INFINITY));
    assert_refused(fmenumerate(NULL));
    ck_assert_int_eq(fmgetfontname(handle, sizeof text, text), 3);
    ck_assert_str_eq(text, "Hel");
    ck_assert_int_eq(fmgetcomment(handle, sizeof text, text), 0);
}

TEST(page_matrix_calls_compose)
{
    double page[3][2];
    fmsetpagematrix((double[3][2]){{1, 2}, {3, 4}});
    fmscalepagematrix(10);
    fmconcatpagematrix((double[3][2]){{1, 0}, {1, 1}});
    fmgetpagematrix(page);
    ck_assert(page[0][0] == 10 && page[0][1] == 20 && page[1][0] == 40 && page[1][1] == 60);
    fminitpagematrix();
    fmrotatepagematrix(30);
    fmgetpagematrix(page);
    ck_assert_double_eq_tol(page[0][1], 0.5, 1e-12);
    ck_assert_double_eq_tol(page[1][0], -0.5, 1e-12);
}

TEST(the_path_and_the_cache_limit_are_kept)
{
    fmsetpath("/some/fonts");
    fmsetcachelimit(9);
    ck_assert_str_eq(fmfontpath(), "/some/fonts");
    ck_assert_int_eq(fmgetcachelimit(), 9);
}

TEST(metrics_describe_what_is_drawn)
{
    open_rgb_window(SIZE, SIZE);
    fmfonthandle courier = sized("Courier-Bold", 24);
    fmfontinfo info;
    ck_assert_int_eq(fmgetfontinfo(courier, &info), 0);
    ck_assert(info.fixed_width && info.matrix00 == 24 && info.matrix01 == 0);
    fmglyphinfo *glyphs = calloc(info.nglyphs, sizeof *glyphs);
    ck_assert_int_eq(fmgetwholemetrics(courier, glyphs), 0);
    fmglyphinfo g = glyphs['g'];
    free(glyphs);
    short moved[2];
    struct ink ink = print(courier, "g", moved);
    ck_assert(g.xmove == moved[0] && info.width == moved[0]);
    ck_assert(ink.left >= 40 - g.xorig && ink.left + ink.width <= 40 - g.xorig + g.xsize);
    ck_assert(ink.bottom == 40 - g.yorig && ink.height <= g.ysize);
    ck_assert(info.yorig >= g.yorig && info.height >= g.ysize);
}

#ifdef HAVE_FREETYPE

TEST(sizes_are_in_points_however_many_are_in_use)
{
    /* Courier and its look-alikes advance by 0.6 of an em. */
    for (int round = 0; round < 2; round++)
        for (int points = 10; points < 50; points++)
            ck_assert_double_eq_tol(fmgetchrwidth(sized("Courier", points), 'm'),
                                    0.6 * points * 96 / 72, 1.1);
    fmfontinfo info;
    fmgetfontinfo(sized("Times-Italic", 12), &info);
    ck_assert(!info.fixed_width);
}

LOOP_TEST(the_page_matrix_and_fmmakefont_turn_text, 2)
{
    open_rgb_window(SIZE, SIZE);
    fmfonthandle handle = sized("Helvetica", 24);
    short level[2];
    struct ink upright = print(handle, "HHH", level);
    if (_i)
        handle = fmmakefont(handle, (double[3][2]){{0, 1}, {-1, 0}});
    else
        fmrotatepagematrix(90);
    short moved[2];
    struct ink turned = print(handle, "HHH", moved);
    ck_assert(moved[0] == 0 && abs(moved[1] - level[0]) <= 2);
    ck_assert(abs(turned.width - upright.height) <= 1 && abs(turned.height - upright.width) <= 2);
    ck_assert_int_le(abs(turned.left + turned.width - 40), 1);

    fmrotatepagematrix(-60);
    print(handle, "HHH", moved);
    ck_assert_double_eq_tol(moved[1], level[0] * 0.5, 1.5);
    ck_assert_double_eq_tol(moved[0], level[0] * sqrt(0.75), 2);
}

#endif
