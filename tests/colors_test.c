/* The current colour, the colour maps and the gamma ramp. */
#include "canvas.h"

#define assert_sets(call, value)                                                                   \
    do {                                                                                           \
        call;                                                                                      \
        clear();                                                                                   \
        ck_assert_uint_eq(pixel_at(0, 0), value);                                                  \
    } while (0)

static uint32_t map_entry(Colorindex index)
{
    short red, green, blue;

    getmcolor(index, &red, &green, &blue);
    return (uint32_t)(red | green << 8 | blue << 16);
}

TEST(every_form_of_rgb_colour_is_stored_as_given)
{
    const int integers[] = {1, 2, 3, 4};
    short red, green, blue;

    open_canvas(RGB_MODE, 1, 1);
    assert_sets(cpack(0xfe004080), 0xfe004080);
    assert_sets(c3i(integers), 0xff030201);
    assert_sets(c4i(integers), 0x04030201);
    assert_sets(c3s((const short[]){5, 6, 7}), 0xff070605);
    assert_sets(c4s((const short[]){5, 300, -7, 8}), 0x0800ff05);
    assert_sets(c3f((const float[]){0.2F, 0.4F, 1}), 0xffff6633);
    assert_sets(c4f((const float[]){-1, 2, NAN, 0.6F}), 0x9900ff00);
    assert_sets(RGBcolor(0x110, 0x20, 0x30), 0xff302010);
    gRGBcolor(&red, &green, &blue);
    ck_assert(red == 0x10 && green == 0x20 && blue == 0x30);
    ck_assert_uint_eq(shown_at(0, 0), 0x302010);
}

TEST(an_index_has_twelve_bits_and_a_fraction_is_rounded)
{
    open_canvas(INDEX_MODE, 1, 1);
    assert_sets(color(4095), 4095);
    assert_sets(color(4096 + 3), 3);
    assert_sets(colorf(17.4F), 17);
    assert_sets(colorf(17.6F), 18);
    ck_assert_int_eq(getcolor(), 18);
    assert_sets(setshade(300), 300);
    ck_assert_int_eq(getshade(), 300);
}

TEST(a_colour_call_of_the_other_mode_changes_nothing)
{
    open_canvas(INDEX_MODE, 1, 1);
    assert_out_of_place(RGBcolor(9, 9, 9));
    assert_sets(assert_out_of_place(RGBwritemask(0, 0, 0)), 1);
    open_canvas(RGB_MODE, 1, 1);
    assert_out_of_place(color(9));
    assert_sets(assert_out_of_place(writemask(0)), 1);
}

TEST(the_map_starts_with_the_named_colours_a_grey_ramp_and_a_cube)
{
    static const uint32_t entries[][2] = {
        {BLACK, 0},       {RED, 0x0000ff},     {GREEN, 0x00ff00}, {YELLOW, 0x00ffff},
        {BLUE, 0xff0000}, {MAGENTA, 0xff00ff}, {CYAN, 0xffff00},  {WHITE, 0xffffff},
        {8, 0x555555},    {32, 0x0a0a0a},      {55, 0xf4f4f4},    {56 + 40 + 16 + 3, 0x3f6d7f}};

    open_canvas(INDEX_MODE, 1, 1);
    for (int i = 0; i < COUNT_OF(entries); i++)
        ck_assert_uint_eq(map_entry((Colorindex)entries[i][0]), entries[i][1]);
}

TEST(mapcolor_recolours_what_is_drawn_in_every_window)
{
    open_canvas(INDEX_MODE, 1, 1);
    long first = winget();
    assert_sets(color(4095), 4095);
    open_canvas(INDEX_MODE, 1, 1);
    mapcolor(4095, 0x11, 0x22, 0x33);
    mapcolor(4096, 9, 9, 9);
    winset(first);
    ck_assert_uint_eq(shown_at(0, 0), 0x332211);
    ck_assert_uint_eq(pixel_at(0, 0), 4095);
    ck_assert_uint_eq(map_entry(0), 0);
    assert_error(IRISGL_NO_ERROR);
}

TEST(ranges_of_the_map_include_both_ends)
{
    short red[] = {1, 2, 99}, green[] = {3, 4, 99}, blue[] = {5, 6, 99};

    open_canvas(INDEX_MODE, 1, 1);
    mapcolors(500, 501, red, green, blue);
    ck_assert_uint_eq(map_entry(501), 0x060402);
    ck_assert_uint_eq(map_entry(502), 0);
    getmcolors(499, 500, red, green, blue);
    ck_assert(red[0] == 0 && red[1] == 1 && green[1] == 3 && blue[1] == 5 && red[2] == 99);
    assert_refused(mapcolors(5, 4, red, green, blue));
}

TEST(multimap_divides_the_map_in_sixteen_at_gconfig)
{
    open_canvas(INDEX_MODE, 1, 1);
    mapcolor(3 * 256 + 9, 1, 2, 3);
    multimap();
    setmap(3);
    ck_assert(getcmmode() && getmap() == 0);
    gconfig();
    ck_assert(!getcmmode() && getplanes() == 8);

    assert_sets(color(256 + 9), 9);
    setmap(3);
    ck_assert_uint_eq(shown_at(0, 0), 0x030201);
    setmap(15);
    assert_refused(setmap(16));
    ck_assert_int_eq(getmap(), 15);
    mapcolor(9, 4, 5, 6);
    ck_assert_uint_eq(shown_at(0, 0), 0x060504);

    onemap();
    gconfig();
    ck_assert(getcmmode() && getmap() == 0);
    ck_assert_uint_eq(map_entry(15 * 256 + 9), 0x060504);
}

LOOP_TEST(gammaramp_changes_what_is_shown_and_not_what_is_stored, COLOR_MODES)
{
    const uint32_t stored = _i == RGB_MODE ? 0x302010 : 20;
    short ramps[3][256];

    open_canvas(_i, 1, 1);
    mapcolor(20, 0x10, 0x20, 0x30);
    assert_sets(use_pen(stored), stored);
    for (int i = 0; i < 256; i++) {
        ramps[0][i] = (short)(255 - i);
        ramps[1][i] = (short)(i / 2);
        ramps[2][i] = (short)(i ^ 1);
    }
    gammaramp(ramps[0], ramps[1], ramps[2]);
    ck_assert_uint_eq(shown_at(0, 0), 0x3110ef);
    ck_assert_uint_eq(pixel_at(0, 0), stored);
}

LOOP_TEST(every_instruction_set_applies_the_ramps_to_dark_and_bright_levels, 4)
{
    enum { WIDTH = 23, STEP = 11 };
    short ramps[3][256];

    setenv("IRISGL_CPU", (const char *[]){"reference", "baseline", "avx2", ""}[_i], 1);
    open_rgb_window(WIDTH, 1);
    for (int i = 0; i < 256; i++)
        for (int c = 0; c < 3; c++)
            ramps[c][i] = (short)((i * 7 + c) % 256);
    gammaramp(ramps[0], ramps[1], ramps[2]);
    for (int x = 0; x < WIDTH; x++) {
        const int levels[3] = {x * STEP, 255 - x * STEP, (x * STEP + 100) % 256};
        RGBcolor((short)levels[0], (short)levels[1], (short)levels[2]);
        pnt2i(x, 0);

        const uint32_t shown = shown_at(x, 0);
        for (int c = 0; c < 3; c++)
            ck_assert_int_eq(channel(shown, c), ramps[c][levels[c]]);
    }
}

LOOP_TEST(hints_about_dithering_and_depth_leave_every_level_exact, COLOR_MODES)
{
    open_canvas(_i, 8, 8);
    RGBsize(4);
    gconfig();
    dither(DT_ON);
    set_dither(TRUE);
    use_pen(0x37);
    fill_quad(0, 0, 8, 8, 0);
    assert_only_box(0, 0, 7, 7, 0x37);
    assert_error(IRISGL_NO_ERROR);
}
