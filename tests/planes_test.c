/* Buffers, layers, clearing, writemasks and logical operations. */
#include "canvas.h"

static uint32_t pixel_in(int source)
{
    readsource(source);
    return pixel_at(0, 0);
}

TEST(modes_wait_for_gconfig_which_resets_colour_and_writemask)
{
    open_canvas(INDEX_MODE, 1, 1);
    writemask(3);
    RGBmode();
    doublebuffer();
    ck_assert(getdisplaymode() == DMSINGLE && getplanes() == 12 && getwritemask() == 3);
    gconfig();
    ck_assert(getdisplaymode() == DMRGBDOUBLE && getplanes() == 24 && getgconfig(GC_DOUBLE));
    singlebuffer();
    gconfig();
    ck_assert_int_eq(getdisplaymode(), DMRGB);
    cmode();
    doublebuffer();
    gconfig();
    ck_assert(getdisplaymode() == DMDOUBLE && getwritemask() == 0xfff && getcolor() == 0);
}

LOOP_TEST(drawing_goes_to_the_chosen_buffers, COLOR_MODES)
{
    static const int choices[] = {BCKBUFFER, FRNTBUFFER, BOTHBUFFERS, NOBUFFER};

    open_canvas(_i, 1, 1);
    doublebuffer();
    for (int i = 0; i < COUNT_OF(choices); i++) {
        gconfig();
        ck_assert_int_eq(getbuffer(), BCKBUFFER);
        frontbuffer(choices[i] & FRNTBUFFER);
        backbuffer(choices[i] & BCKBUFFER);
        ck_assert_int_eq(getbuffer(), choices[i]);
        use_pen(i + 1);
        rectfi(0, 0, 0, 0);
        ck_assert_uint_eq(pixel_in(SRC_FRONT), ((uint32_t[]){0, 2, 3, 3})[i]);
        ck_assert_uint_eq(pixel_in(SRC_BACK), ((uint32_t[]){1, 1, 3, 3})[i]);
    }
}

LOOP_TEST(one_buffer_ignores_frontbuffer_and_backbuffer, COLOR_MODES)
{
    open_canvas(_i, 1, 1);
    frontbuffer(FALSE);
    backbuffer(FALSE);
    clear();
    assert_picture("1");
}

LOOP_TEST(stereo_shows_the_left_eye_and_keeps_the_right_apart, COLOR_MODES)
{
    const uint32_t green = _i == RGB_MODE ? 0xff00 : GREEN;

    open_canvas(_i, 1, 1);
    stereobuffer();
    gconfig();
    ck_assert(getgconfig(GC_STEREO));
    use_pen(green);
    clear();
    leftbuffer(FALSE);
    rightbuffer(TRUE);
    use_pen(5);
    clear();
    ck_assert_uint_eq(shown_at(0, 0), 0x00ff00);
    ck_assert_uint_eq(pixel_in(SRC_FRONTRIGHT), 5);
    monobuffer();
    gconfig();
    ck_assert(!getgconfig(GC_STEREO));
}

LOOP_TEST(layers_stack_up_and_are_transparent_at_0, COLOR_MODES)
{
    static const int layers[] = {UNDERDRAW, NORMALDRAW, OVERDRAW, PUPDRAW};

    open_canvas(_i, 5, 1);
    underlay(2);
    gconfig();
    for (int i = 0; i < 4; i++) {
        drawmode(layers[i]);
        ck_assert_int_eq(getdrawmode(), layers[i]);
        mapcolor(2, (short)(10 * (i + 1)), 0, 0);
        use_pen(_i == RGB_MODE && layers[i] == NORMALDRAW ? 20 : 2);
        rectfi(i + 1, 0, 4, 0);
    }
    for (int x = 0; x < 5; x++)
        ck_assert_uint_eq(shown_at(x, 0), 10 * x);

    wipe_canvas();
    ck_assert_uint_eq(shown_at(4, 0), 30);
    drawmode(OVERDRAW);
    wipe_canvas();
    ck_assert_uint_eq(shown_at(4, 0), 20);
    assert_error(IRISGL_NO_ERROR);
}

TEST(an_overlay_starts_with_two_planes_and_gets_more_at_gconfig)
{
    open_canvas(RGB_MODE, 1, 1);
    overlay(4);
    drawmode(OVERDRAW);
    color(15);
    clear();
    ck_assert_int_eq(getplanes(), 2);
    assert_picture("3");
    gconfig();
    color(15);
    clear();
    ck_assert_int_eq(getplanes(), 4);
    assert_picture("f");
    drawmode(UNDERDRAW);
    ck_assert_int_eq(getplanes(), 0);
    assert_refused(overlay(9));
}

TEST(each_draw_mode_has_its_own_colour_and_writemask)
{
    open_canvas(INDEX_MODE, 1, 1);
    color(100);
    writemask(0xf0);
    drawmode(OVERDRAW);
    ck_assert_int_eq(getwritemask(), 3);
    color(2);
    writemask(1);
    drawmode(NORMALDRAW);
    ck_assert(getcolor() == 100 && getwritemask() == 0xf0);
    drawmode(OVERDRAW);
    ck_assert(getcolor() == 2 && getwritemask() == 1);
}

TEST(an_overlay_leaves_the_z_buffer_alone_and_the_cursor_mode_draws_nothing)
{
    open_canvas(INDEX_MODE, 1, 1);
    zbuffer(TRUE);
    zclear();
    drawmode(CURSORDRAW);
    color(1);
    clear();
    ck_assert_uint_eq(shown_at(0, 0), 0);
    drawmode(OVERDRAW);
    color(1);
    rectfi(0, 0, 0, 0);
    drawmode(NORMALDRAW);
    ck_assert_int_eq(stored_depth(0, 0), FARTHEST_DEPTH);
}

/* Row 0 by clear, 1 by a line, 2 by a rectangle, 3 by a triangle. */
static void draw_four_ways(void)
{
    scrmask(0, 0, 0, 0);
    clear();
    scrmask(0, 0, 1, 3);
    draw_segment(-2, 1, 2, 1);
    rectfi(0, 2, 0, 2);
    bgntmesh();
    vertex_2d(-2, 3);
    vertex_2d(2, 3);
    vertex_2d(0, 9);
    endtmesh();
    scrmask(0, 0, 0, 3);
}

TEST(an_index_writemask_protects_its_planes)
{
    open_canvas(INDEX_MODE, 1, 4);
    czclear(0xa5a, 0);
    writemask(0x0f3);
    color(0x5a5);
    draw_four_ways();
    assert_only_box(0, 0, 0, 3, 0xaa9);
    wmpack(0xf00);
    draw_four_ways();
    assert_only_box(0, 0, 0, 3, 0x5a9);
}

TEST(an_rgb_writemask_protects_its_bits)
{
    short red, green, blue;

    open_canvas(RGB_MODE, 1, 4);
    wmpack(0x0f004080);
    gRGBmask(&red, &green, &blue);
    ck_assert(red == 0x80 && green == 0x40 && blue == 0);
    cpack(0xffffffff);
    draw_four_ways();
    assert_only_box(0, 0, 0, 3, 0x0f004080);
    RGBwritemask(1, 2, 3);
    draw_four_ways();
    assert_only_box(0, 0, 0, 3, 0xff034281);
}

LOOP_TEST(clear_skips_blending_the_logicop_and_the_depth_test, COLOR_MODES)
{
    open_canvas(_i, 6, 6);
    zbuffer(TRUE);
    zfunction(ZF_NEVER);
    zclear();
    viewport(1, 4, 1, 4);
    scrmask(2, 9, 0, 3);
    logicop(LO_ZERO);
    clear();
    assert_only_box(2, 1, 4, 3, 1);
    blendfunction(BF_ZERO, BF_ONE);
    use_pen(2);
    clear();
    assert_only_box(2, 1, 4, 3, 2);
    ck_assert_int_eq(stored_depth(2, 2), FARTHEST_DEPTH);
}

LOOP_TEST(czclear_ignores_pattern_and_writemask_and_keeps_the_colour, COLOR_MODES)
{
    open_canvas(_i, 3, 1);
    defpattern(1, PATTERN_16, (const Pattern16){0});
    pushattributes();
    setpattern(1);
    wmpack(0);
    scrmask(1, 2, 0, 0);
    czclear(7, 99);
    popattributes();
    draw_segment(2, 0, 2, 0);
    assert_picture(".71");
    ck_assert_int_eq(stored_depth(1, 0), 99);
}

static uint32_t combined(int operation, uint32_t source, uint32_t stored)
{
    czclear(stored, 0);
    logicop(operation);
    use_pen(source);
    rectfi(0, 0, 0, 0);
    return pixel_at(0, 0);
}

LOOP_TEST(each_logical_operation_acts_on_every_bit, COLOR_MODES)
{
    const uint32_t all = _i == RGB_MODE ? UINT32_MAX : 0xfff;
    const uint32_t s = 0xc35a9cc5 & all, d = 0xa6f03a53 & all;
    const uint32_t cases[][2] = {{LO_ZERO, 0},        {LO_AND, s & d},     {LO_ANDR, s & ~d},
                                 {LO_SRC, s},         {LO_ANDI, ~s & d},   {LO_DST, d},
                                 {LO_XOR, s ^ d},     {LO_OR, s | d},      {LO_NOR, ~(s | d)},
                                 {LO_XNOR, ~(s ^ d)}, {LO_NDST, ~d},       {LO_ORR, s | ~d},
                                 {LO_NSRC, ~s},       {LO_ORI, ~s | d},    {LO_NAND, ~(s & d)},
                                 {LO_ONE, all},       {64 + LO_XOR, s ^ d}};

    open_canvas(_i, 1, 1);
    for (int i = 0; i < COUNT_OF(cases); i++)
        ck_assert_uint_eq(combined((int)cases[i][0], s, d), cases[i][1] & all);
}

TEST(arithmetic_operations_saturate_each_channel)
{
    /* IBM's example: (180, 180, 180) onto (119, 34, 230). */
    static const uint32_t cases[][2] = {{LO_MAX, 0xe6b4b4}, {LO_MIN, 0xb42277}, {LO_SUM, 0xffd6ff},
                                        {LO_DMS, 0x320000}, {LO_SMD, 0x00923d}, {LO_AVG, 0xcd6b95}};

    open_canvas(RGB_MODE, 1, 1);
    for (int i = 0; i < COUNT_OF(cases); i++)
        ck_assert_uint_eq(combined((int)cases[i][0], 0xb4b4b4, 0xe62277), cases[i][1]);
    open_canvas(INDEX_MODE, 1, 1);
    ck_assert_uint_eq(combined(LO_SUM, 200, 300), 500);
    ck_assert_uint_eq(combined(LO_SUM, 4000, 300), 4095);
}

TEST(a_blend_and_a_logicop_cancel_each_other_unless_one_is_the_default)
{
    open_canvas(RGB_MODE, 1, 1);
    blendfunction(BF_ONE, BF_ONE);
    ck_assert_uint_eq(combined(LO_SRC, 3, 1), 4);
    ck_assert_uint_eq(combined(LO_XOR, 3, 1), 2);
    blendfunction(BF_ONE, BF_ZERO);
    rectfi(0, 0, 0, 0);
    assert_picture("1");
    blendfunction(BF_ONE, BF_ONE);
    rectfi(0, 0, 0, 0);
    assert_picture("4");
}

TEST(gflush_keeps_the_drawing_and_does_not_swap)
{
    open_index_window(8, 8);
    doublebuffer();
    gconfig();
    color(RED);
    rectfi(2, 2, 4, 4);
    gflush();
    assert_error(IRISGL_NO_ERROR);
    ck_assert_int_eq(count_pixels(RED), 9);
    ck_assert_uint_eq(shown_at(3, 3), 0);
    swapbuffers();
    ck_assert_uint_eq(shown_at(3, 3), 0x0000ff);
}

LOOP_TEST(swapping_a_stereo_window_exchanges_the_buffers_of_both_eyes, COLOR_MODES)
{
    open_canvas(_i, 2, 2);
    stereobuffer();
    doublebuffer();
    gconfig();
    use_pen(3);
    clear();
    leftbuffer(FALSE);
    rightbuffer(TRUE);
    use_pen(5);
    clear();
    swapbuffers();

    readsource(SRC_FRONT);
    ck_assert_int_eq(pixel_at(0, 0), 3);
    readsource(SRC_FRONTRIGHT);
    ck_assert_int_eq(pixel_at(0, 0), 5);
    readsource(SRC_BACKRIGHT);
    ck_assert_int_eq(pixel_at(0, 0), 0);
}
