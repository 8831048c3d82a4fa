/* The later ways to give a texture its image, borders, and the shadow environment. */
#include "scenery.h"

#define BY_PIXMODE POINT_SAMPLED, TX_EXTERNAL_FORMAT, TX_PIXMODE

static void show_texture(int width, int height)
{
    texbind(TX_TEXTURE_0, 1);
    use_environment(PROPERTIES(TV_MODULATE));
    mapped_box(0, 0, (float)width, (float)height, 1);
}

TEST(twelve_bit_components_lie_in_the_low_bits_of_shorts)
{
    const uint16_t image[] = {0xfff, 0xf333};

    open_stage(2, 1, NULL);
    texdef2d(1, 1, 2, 1, image, 0, PROPERTIES(POINT_SAMPLED, TX_EXTERNAL_FORMAT, TX_NOPACK_12));
    show_texture(2, 1);
    assert_pixel(0, 0, 0xffffffff);
    assert_pixel(1, 0, 0xff333333);
}

LOOP_TEST(tx_pixmode_reads_the_image_as_lrectwrite_would, 4)
{
    static const uint32_t expected[] = {0xff646464, 0x28646464, 0xff1e1464, 0x281e1464};
    const uint8_t image[] = {10, 20, 30, 40, 0, 0, 0, 0, /* the second row */ 1, 2, 3, 4};

    open_stage(1, 2, NULL);
    pixmode(PM_INPUT_FORMAT, PM_RGBA);
    pixmode(PM_STRIDE, 2);
    pixmode(PM_TTOB, TRUE);
    pixeltransfer(PT_RED_SCALE, 4.9F);
    pixeltransfer(PT_RED_BIAS, 0.2F);
    texdef2d(1, _i + 1, 1, 2, image, 0, PROPERTIES(BY_PIXMODE));
    pixmode(PM_STRIDE, 0);
    pixmode(PM_TTOB, FALSE);
    pixeltransfer(PT_RED_SCALE, 1);
    pixeltransfer(PT_RED_BIAS, 0);
    show_texture(1, 2);
    assert_pixel(0, 1, expected[_i]);
    assert_red_near(0, 0, 4.9 + 51, 0.5);
}

TEST(without_tx_pixmode_the_pixel_settings_do_not_matter)
{
    open_stage(1, 1, NULL);
    pixeltransfer(PT_RED_SCALE, 0);
    use_texture(1, 1, (const uint32_t[]){0x04030201}, PROPERTIES(POINT_SAMPLED));
    pixeltransfer(PT_RED_SCALE, 1);
    show_texture(1, 1);
    assert_pixel(0, 0, 0x04030201);
}

TEST(sub_loads_keep_the_pixel_settings_of_the_definition)
{
    const uint8_t bytes[4] = {100};
    const uint16_t formatted[2] = {0x333};

    open_stage(3, 1, NULL);
    pixmode(PM_INPUT_FORMAT, PM_LUMINANCE);
    pixeltransfer(PT_RED_SCALE, 2);
    texdef2d(1, 1, 3, 1, (const uint32_t *)NULL, 0, PROPERTIES(BY_PIXMODE, TX_FAST_DEFINE));
    pixmode(PM_INPUT_FORMAT, PM_ABGR);
    pixeltransfer(PT_RED_SCALE, 1);
    assert_refused(subtexload(TX_TEXTURE_0, 1, 0, 1.0F / 3, 0, 1, 0, bytes, 0));
    subtexload(TX_TEXTURE_0, 1, 0, 1.0F / 3, 0, 1, 1, bytes, 0);
    subtexload(TX_TEXTURE_0, 1, 1.0F / 3, 2.0F / 3, 0, 1, 1, formatted, 1);
    czclear(30, 0);
    fbsubtexload(0, 0, TX_TEXTURE_0, 1, 2.0F / 3, 1, 0, 1, 0);
    show_texture(3, 1);
    assert_red_near(0, 0, 200, 0);
    assert_red_near(1, 0, 0x33, 0);
    assert_red_near(2, 0, 60, 0);
}

LOOP_TEST(a_copy_from_the_planes_takes_the_components_that_the_texture_has, 4)
{
    static const uint32_t expected[] = {0xff010101, 0x04010101, 0xff030201, 0x04030201};

    open_stage(1, 1, NULL);
    texdef2d(1, _i + 1, 1, 1, (const uint32_t *)NULL, 0, PROPERTIES(TX_FRAMEBUFFER_SRC));
    czclear(0x04030201, 0);
    fbsubtexload(0, 0, TX_TEXTURE_0, 1, 0, 1, 0, 1, 0);
    czclear(0, 0);
    show_texture(1, 1);
    assert_pixel(0, 0, expected[_i]);
}

LOOP_TEST(a_texture_that_is_meant_for_sub_loads_needs_no_image, 4)
{
    static const float properties[] = {TX_SUBTEXLOAD, TX_FRAMEBUFFER_SRC, TX_FORMATTED_16bit_64x64,
                                       TX_FORMATTED_ABGR_8_128x128};

    open_stage(2, 1, NULL);
    use_texture(2, 1, NULL, PROPERTIES(properties[_i], POINT_SAMPLED));
    subtexload(TX_TEXTURE_0, 1, 0.5F, 1, 0, 1, 1, (const uint32_t[]){0x04030201}, 0);
    show_texture(2, 1);
    assert_pixel(0, 0, 0);
    assert_pixel(1, 0, 0x04030201);
}

/* Two texels across eight pixels, so the outermost pixels take 3/8 of the border. */
LOOP_TEST(a_border_shows_only_through_the_filter, 2)
{
    const uint32_t image[3][4] = {{240, 0, 0, 160}, {240, 0, 80, 160}, {240, 0, 0, 160}};
    const float filter = _i ? TX_BILINEAR : TX_POINT;

    open_stage(10, 1, NULL);
    use_texture(
        4, 3, image[0],
        PROPERTIES(TX_BORDER, TX_WRAP, TX_CLAMP, TX_MINFILTER, filter, TX_MAGFILTER, filter));
    bgnpolygon();
    corner_at(0, 0, -1, 0, 0.5F);
    corner_at(10, 0, -1, 1.25F, 0.5F);
    corner_at(10, 1, -1, 1.25F, 0.5F);
    corner_at(0, 1, -1, 0, 0.5F);
    endpolygon();
    assert_red_near(0, 0, _i ? 240 * 0.375 : 0, 1);
    assert_red_near(7, 0, _i ? 80 + 80 * 0.375 : 80, 1);
    assert_red_near(9, 0, _i ? 120 : 80, 1);

    subtexload(TX_TEXTURE_0, 1, 0, 1, 0, 1, 2, ((const uint32_t[]){40, 40}), 0);
    show_texture(8, 1);
    assert_red_near(0, 0, _i ? 40 + 200 * 0.375 : 40, 1);
}

TEST(the_shadow_environment_darkens_what_lies_beyond_the_texel)
{
    open_stage(3, 1, NULL);
    use_texture(1, 1, (const uint32_t[]){0xff808080}, PROPERTIES(POINT_SAMPLED));
    use_environment(PROPERTIES(TV_SHADOW));
    cpack(0xff302010);
    for (int x = 0; x < 3; x++) {
        t3f((const float[]){0, 0, (float)(127 + x) / 255});
        point_at((float)x + 0.5F, 0.5F, -1);
        assert_pixel(x, 0, x < 2 ? 0xff302010 : 0xff000000);
    }
}

TEST(what_cannot_be_defined_leaves_the_earlier_texture_environment_and_table)
{
    const uint32_t other[9] = {0}, table[] = {0x80402010};

    open_stage(1, 1, NULL);
    use_texture(1, 1, (const uint32_t[]){UINT32_MAX}, PROPERTIES(POINT_SAMPLED));
    tlutdef(1, 4, 1, table, 0, NULL);
    tlutbind(TL_TLUT_0, 1);
    assert_refused(texdef2d(1, 4, 2, 3, other, 0, PROPERTIES(TX_BORDER)));
    assert_refused(texdef3d(1, 4, 3, 3, 1, other, 0, PROPERTIES(TX_BORDER)));
    assert_refused(texdef2d(1, 4, 1, 1, other, 0, PROPERTIES(TX_WRAP, TX_SELECT)));
    pixmode(PM_INPUT_FORMAT, PM_COLOR_INDEX);
    assert_out_of_place(texdef2d(1, 4, 1, 1, other, 0, PROPERTIES(BY_PIXMODE)));
    assert_refused(tevdef(1, 0, PROPERTIES(TV_DECAL, 12345)));
    assert_refused(tevdef(1, 1, PROPERTIES(TV_DECAL)));
    assert_refused(tlutdef(1, 4, 1, other, 0, PROPERTIES(12345)));
    assert_refused(tlutdef(1, 5, 1, other, 0, NULL));
    assert_call_fails(texgen(TX_S, TG_REFRACTMAP, NULL), IRISGL_UNSUPPORTED);
    mapped_box(0, 0, 1, 1, 1);
    assert_pixel(0, 0, table[0]);
}
