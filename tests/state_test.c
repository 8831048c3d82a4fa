/* The attribute stack, greset, and what the machine says of itself. */
#include "canvas.h"

static void change_attributes(void)
{
    deflinestyle(3, 0x00ff);
    defpattern(4, PATTERN_16, (const Pattern16){0});
    color(9);
    writemask(0x0f);
    setlinestyle(3);
    lsrepeat(5);
    linewidth(6);
    setpattern(4);
    shademodel(FLAT);
    lsbackup(TRUE);
    resetls(FALSE);
    frontbuffer(TRUE);
    drawmode(OVERDRAW);
}

static void assert_first_attributes(void)
{
    ck_assert(getdrawmode() == NORMALDRAW && getwritemask() == 0xfff && getsm() == GOURAUD);
    ck_assert(getlstyle() == 0 && getlsrepeat() == 1 && getlwidth() == 1 && getpattern() == 0);
    ck_assert(!getlsbackup() && getresetls() && !(getbuffer() & FRNTBUFFER));
}

TEST(popattributes_restores_what_was_pushed)
{
    open_canvas(INDEX_MODE, 3, 3);
    doublebuffer();
    gconfig();
    color(2);
    assert_first_attributes();
    pushattributes();
    change_attributes();
    popattributes();
    assert_first_attributes();
    draw_segment(0, 1, 2, 1);
    assert_only_box(0, 1, 2, 1, 2);
}

TEST(smoothing_point_size_blending_and_z_buffering_are_not_attributes)
{
    float size;

    open_canvas(RGB_MODE, 2, 1);
    czclear(0x10, FARTHEST_DEPTH);
    cpack(0xff000020);
    pushattributes();
    cpack(0);
    linesmooth(SML_ON);
    pntsize(3);
    blendfunction(BF_ONE, BF_ONE);
    zbuffer(TRUE);
    popattributes();
    irisgl_get(IRISGL_POINT_SIZE, &size);
    ck_assert(getzbuffer() && size == 3);
    draw_segment(0, 0, 1, 0);
    ck_assert(channel(pixel_at(0, 0), 0) == 0x30 && pixel_at(1, 0) == 0x10);
}

TEST(the_attribute_stack_is_sixteen_deep_and_survives_both_ends)
{
    open_canvas(INDEX_MODE, 1, 1);
    ck_assert_int_eq(getgdesc(GD_MAX_ATTR_STACKDEPTH), 16);
    for (int i = 0; i < 16; i++) {
        color(i);
        pushattributes();
    }
    color(99);
    assert_out_of_place(pushattributes());
    for (int i = 15; i >= 0; i--) {
        popattributes();
        ck_assert_int_eq(getcolor(), i);
    }
    assert_out_of_place(popattributes());
}

LOOP_TEST(greset_restores_the_modes_the_view_and_the_named_colours, COLOR_MODES)
{
    short red, green, blue;
    int near, far;

    open_canvas(INDEX_MODE, 6, 6);
    mapcolor(GREEN, 1, 1, 1);
    mapcolor(100, 7, 8, 9);
    (_i == RGB_MODE ? RGBmode : multimap)();
    doublebuffer();
    gconfig();
    change_attributes();
    backface(TRUE);
    depthcue(TRUE);
    zbuffer(TRUE);
    logicop(LO_ZERO);
    lsetdepth(1, 2);
    viewport(0, 1, 0, 1);
    scale(3, 3, 3);

    greset();
    assert_first_attributes();
    ck_assert(getdisplaymode() == DMSINGLE && getcmmode());
    ck_assert(!getbackface() && !getdcm() && !getzbuffer());
    lgetdepth(&near, &far);
    ck_assert(near == NEAREST_DEPTH && far == FARTHEST_DEPTH);
    color(GREEN);
    rectfi(1, 2, 5, 3);
    assert_only_box(1, 2, 5, 3, GREEN);
    ck_assert_uint_eq(shown_at(1, 2), 0x00ff00);
    getmcolor(100, &red, &green, &blue);
    ck_assert(red == 7 && green == 8 && blue == 9);
}

TEST(getgdesc_and_gversion_answer_before_any_window)
{
    char version[13] = {[12] = '!'};

    ck_assert(getgdesc(GD_XPMAX) == XMAXSCREEN + 1 && getgdesc(GD_YPMAX) == YMAXSCREEN + 1);
    ck_assert(getgdesc(GD_ZMIN) == NEAREST_DEPTH && getgdesc(GD_ZMAX) == FARTHEST_DEPTH);
    ck_assert_int_eq(getgdesc(-7), -1);
    ck_assert_int_eq(gversion(version), 0);
    ck_assert(strncmp(version, "GL4D", 4) == 0 && strlen(version) < 12 && version[12] == '!');
    assert_error(IRISGL_NO_ERROR);
}

TEST(every_inquiry_that_only_ibm_has_is_answered)
{
    for (int inquiry = GD_BITS_ALPHABUFFER; inquiry <= GD_VERT_RETRACE_FREQ; inquiry++)
        ck_assert_int_ge(getgdesc(inquiry), 0);
}

/* Counts the bits that come back after all are written. */
static int bits_kept(int mode)
{
    drawmode(mode);
    use_pen(UINT32_MAX);
    clear();
    return __builtin_popcount(pixel_at(0, 0));
}

TEST(the_planes_that_either_dialect_is_told_of_are_really_there)
{
    open_canvas(INDEX_MODE, 1, 1);
    overlay(getgdesc(GD_BITS_OVERLAY));
    underlay(getgdesc(GD_BITS_UNDERLAY));
    gconfig();
    ck_assert_int_eq(bits_kept(OVERDRAW), getgdesc(GD_BITS_OVER_SNG_CMODE));
    ck_assert_int_eq(bits_kept(UNDERDRAW), getgdesc(GD_BITS_UNDR_SNG_CMODE));
    ck_assert_int_eq(bits_kept(PUPDRAW), getgdesc(GD_BITS_PUP_SNG_CMODE));
    ck_assert_int_eq(bits_kept(NORMALDRAW), getgdesc(GD_BITS_NORM_SNG_CMODE));
    ck_assert_int_eq(1 << getgconfig(GC_BITS_CMODE), getgdesc(GD_LARGE_MAP_SIZE));
    wipe_canvas();
    multimap();
    gconfig();
    ck_assert_int_eq(1 << bits_kept(NORMALDRAW), getgdesc(GD_SMALL_MAP_SIZE));
    RGBmode();
    gconfig();
    ck_assert_int_eq(bits_kept(NORMALDRAW),
                     getgdesc(GD_BITS_NORM_SNG_RGB) + getgdesc(GD_BITS_ALPHABUFFER));
    ck_assert_int_eq(getgconfig(GC_BITS_GREEN), getgdesc(GD_BITS_NORM_SNG_GREEN));
    ck_assert(getgdesc(GD_BITS_ZBUFFER) == 24 && getgdesc(GD_BITS_NORM_ZBUFFER) == 24);
}

TEST(getgconfig_gives_the_depth_range_of_24_signed_bits)
{
    open_canvas(RGB_MODE, 2, 2);
    ck_assert_int_eq(getgconfig(GC_BITS_ZBUFFER), 24);
    ck_assert_int_eq(getgconfig(GC_ZMIN), -(1 << 23));
    ck_assert_int_eq(getgconfig(GC_ZMAX), (1 << 23) - 1);
}

TEST(the_screen_has_square_pixels_and_the_size_of_a_19_inch_monitor)
{
    double width = (double)getgdesc(GD_XMMAX), height = (double)getgdesc(GD_YMMAX);

    assert_near(width / height, 1280.0 / 1024, 0.01);
    assert_near(hypot(width, height) / 25.4, 18, 1); /* the bezel hides an inch or so */
}
