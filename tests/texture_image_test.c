/* Defining, binding and loading textures, environments and look-up tables. */
#include "scenery.h"

static const float point_sampled[] = {POINT_SAMPLED, TX_NULL};
static const uint32_t four_colors[] = {0xff0000ff, 0xff00ff00, 0xffff0000, 0x80402010};

static void show(int width, int height)
{
    texbind(TX_TEXTURE_0, 1);
    use_environment(PROPERTIES(TV_MODULATE));
    mapped_box(0, 0, (float)width, (float)height, 1);
}

TEST(texels_run_left_to_right_and_bottom_to_top)
{
    open_stage(8, 8, NULL);
    use_texture(2, 2, four_colors, point_sampled);
    mapped_box(0, 0, 8, 8, 1);
    for (int i = 0; i < 4; i++) {
        assert_pixel(i % 2 * 7, i / 2 * 7, four_colors[i]);
        ck_assert_int_eq(count_pixels(four_colors[i]), 16);
    }
}

/* The layouts of the guide's figure, three texels wide so that rows need padding. */
LOOP_TEST(components_come_from_the_high_end_of_padded_rows, 3)
{
    static const unsigned long images[3][6] = {
        {0x102030ee, 0x405060ee},
        {0xa110a220, 0xa330eeee, 0xa440a550, 0xa660eeee},
        {0x03020106, 0x05040908, 0x07eeeeee, 0x13121116, 0x15141918, 0x17eeeeee}};
    static const uint32_t expected[3][2] = {
        {0xff303030, 0xff505050}, {0xa3303030, 0xa5505050}, {0xff090807, 0xff161514}};

    open_stage(3, 2, NULL);
    texdef2d(1, _i + 1, 3, 2, images[_i], 0, point_sampled);
    show(3, 2);
    assert_pixel(2, 0, expected[_i][0]);
    assert_pixel(1, 1, expected[_i][1]);
}

TEST(byte_and_short_arrays_are_read_in_order)
{
    const unsigned char bytes[] = {3, 2, 1, 6, 5, 4, 0, 0};
    const unsigned short shorts[] = {0x1234, 0xabcd};

    open_stage(2, 1, NULL);
    texdef2d(1, 3, 2, 1, bytes, 0, point_sampled);
    show(2, 1);
    assert_pixel(1, 0, 0xff060504);
    texdef2d(1, 2, 2, 1, shorts, 0, point_sampled);
    show(2, 1);
    assert_pixel(0, 0, 0x12343434);
    texdef2d(1, 1, 2, 1, shorts, 0, PROPERTIES(POINT_SAMPLED, TX_EXTERNAL_FORMAT, TX_PACK_16));
    show(2, 1);
    assert_pixel(1, 0, 0xffababab);
}

TEST(texturing_needs_a_texture_an_environment_and_rgb_mode)
{
    open_stage(4, 4, NULL);
    for (int missing = 0; missing < 3; missing++) {
        use_texture(1, 1, four_colors, point_sampled);
        if (missing == 0)
            tevbind(TV_ENV0, 0);
        else
            texbind(TX_TEXTURE_0, missing == 1 ? 0 : 99);
        mapped_box(0, 0, 4, 4, 1);
        assert_pixel(1, 1, 0xffffffff);
    }
    use_texture(1, 1, four_colors, point_sampled);
    cmode();
    gconfig();
    color(300);
    mapped_box(0, 0, 4, 4, 1);
    assert_pixel(1, 1, 300);
}

TEST(redefinition_applies_from_then_on_in_every_window)
{
    open_stage(8, 4, NULL);
    Int32 first = (Int32)winget();
    use_texture(1, 1, four_colors, point_sampled);
    mapped_box(0, 0, 4, 4, 1);
    open_rgb_window(8, 4);
    texdef2d(1, 4, 1, 1, four_colors + 1, 0, point_sampled);
    winset(first);
    mapped_box(4, 0, 8, 4, 1);
    assert_pixel(1, 1, four_colors[0]);
    assert_pixel(5, 1, four_colors[1]);
}

TEST(istexloaded_knows_the_defined_textures)
{
    open_stage(4, 4, NULL);
    use_texture(1, 1, four_colors, point_sampled);
    ck_assert_int_eq(istexloaded(TX_TEXTURE_0, 1), 1);
    ck_assert_int_eq(istexloaded(TX_TEXTURE_0, 2), 0);
}

LOOP_TEST(a_bad_definition_leaves_the_earlier_one, 12)
{
    float endless[256];
    const struct {
        int index, components, width, height, count;
        const float *properties;
    } cases[] = {
        {0, 4, 1, 1, 0, point_sampled},
        {1, 0, 1, 1, 0, point_sampled},
        {1, 5, 1, 1, 0, point_sampled},
        {1, 4, 0, 1, 0, point_sampled},
        {1, 4, 1, -1, 0, point_sampled},
        {1, 4, 8193, 1, 0, point_sampled},
        {1, 4, 1, 1, 4, point_sampled},
        {1, 4, 1, 1, 0, endless},
        {1, 4, 1, 1, 0, PROPERTIES(12345)},
        {1, 4, 1, 1, 0, PROPERTIES(TX_MAGFILTER, TX_MIPMAP_POINT)},
        {1, 4, 1, 1, 0, PROPERTIES(TX_WRAP, TX_POINT)},
        {1, 4, 1, 1, 0, PROPERTIES(TX_CONTROL_CLAMP, NAN)},
    };

    for (int i = 0; i < COUNT_OF(endless); i++)
        endless[i] = i % 2 ? TX_CLAMP : TX_WRAP;
    open_stage(4, 4, NULL);
    use_texture(1, 1, four_colors, point_sampled);
    texdef2d(cases[_i].index, cases[_i].components, cases[_i].width, cases[_i].height,
             four_colors + 1, cases[_i].count, cases[_i].properties);
    assert_error(IRISGL_INVALID_VALUE);
    mapped_box(0, 0, 4, 4, 1);
    assert_pixel(1, 1, four_colors[0]);
}

TEST(other_bad_arguments_are_refused)
{
    open_stage(4, 4, NULL);
    assert_refused(texdef3d(1, 4, 1024, 1024, 1024, four_colors, 0, point_sampled));
    assert_refused(texdef2d(1, 4, 1, 1, (const uint32_t *)NULL, 0, point_sampled));
    assert_refused(tevdef(1, 0, PROPERTIES(TV_COMPONENT_SELECT, 5)));
    assert_refused(tlutdef(1, 4, 257, four_colors, 0, NULL));
    assert_refused(texbind(7, 1));
    assert_refused(texgen(TX_R, TG_SPHEREMAP, NULL));
    assert_refused(t2f((const float[]){NAN, 0}));
    bgnpolygon();
    assert_out_of_place(texbind(TX_TEXTURE_0, 1));
}

TEST(subtexload_replaces_only_its_rectangle)
{
    open_stage(4, 4, NULL);
    use_texture(4, 4, NULL, PROPERTIES(POINT_SAMPLED, TX_FAST_DEFINE));
    assert_refused(subtexload(TX_TEXTURE_0, 1, 0.5F, 1, 0.25F, 0.75F, 3, four_colors, 0));
    assert_refused(subtexload(TX_TEXTURE_0, 1, 0.5F, 1.5F, 0, 0.25F, 4, four_colors, 0));
    subtexload(TX_TEXTURE_0, 1, 0.5F, 1, 0.25F, 0.75F, 4, four_colors, 0);
    mapped_box(0, 0, 4, 4, 1);
    for (int i = 0; i < 4; i++)
        assert_pixel(2 + i % 2, 1 + i / 2, four_colors[i]);
    ck_assert_int_eq(count_drawn(), 4);
}

TEST(a_sub_load_reaches_the_mipmaps)
{
    open_stage(4, 4, NULL);
    use_texture(2, 2, (const uint32_t[4]){0}, PROPERTIES(BOX_MIPMAPS));
    subtexload(TX_TEXTURE_0, 1, 0, 0.5F, 0, 0.5F, 1, (const uint32_t[]){0x80808080}, 0);
    mapped_box(0, 0, 4, 4, 16);
    assert_pixel(1, 1, 0x20202020);
}

TEST(fbsubtexload_copies_from_the_read_source)
{
    open_stage(8, 8, NULL);
    lrectwrite(5, 6, 6, 7, four_colors);
    use_texture(2, 2, NULL, PROPERTIES(POINT_SAMPLED, TX_FAST_DEFINE));
    fbsubtexload(5, 6, TX_TEXTURE_0, 1, 0, 1, 0, 1, 0);
    mapped_box(0, 0, 2, 2, 1);
    for (int i = 0; i < 4; i++)
        assert_pixel(i % 2, i / 2, four_colors[i]);
}

/* The guide's equations, for a colour of 0x80 0x40 0xc0 0xff. */
LOOP_TEST(environments_follow_their_equations, 11)
{
    const struct {
        int components;
        uint32_t image;
        const float *properties;
        uint32_t expected;
    } cases[] = {
        {1, 0x80000000, PROPERTIES(TV_MODULATE), 0x80206080},
        {2, 0x40800000, PROPERTIES(TV_MODULATE), 0x20206080},
        {4, 0x40ff8000, PROPERTIES(TV_MODULATE), 0x20406000},
        {1, 0x80000000, PROPERTIES(TV_BLEND, TV_COLOR, 0, 0, 1, 0), 0x80a0607f},
        {2, 0x40ff0000, PROPERTIES(TV_BLEND), 0x20ffffff},
        {3, 0x11223300, PROPERTIES(TV_DECAL), 0x80112233},
        {4, 0x80000000, PROPERTIES(TV_DECAL), 0x8020607f},
        {1, 0x40000000, PROPERTIES(TV_ALPHA), 0x2040c0ff},
        {4, 0x00008000, PROPERTIES(TV_COMPONENT_SELECT, TV_I_GETS_G), 0x80206080},
        {4, 0x00004080, PROPERTIES(TV_COMPONENT_SELECT, TV_IA_GETS_RG), 0x20206080},
        {4, 0x40800000, PROPERTIES(TV_COMPONENT_SELECT, TV_IA_GETS_BA), 0x20206080},
    };

    open_stage(2, 2, NULL);
    texdef2d(1, cases[_i].components, 1, 1, &cases[_i].image, 0, point_sampled);
    texbind(TX_TEXTURE_0, 1);
    use_environment(cases[_i].properties);
    cpack(0x8040c0ff);
    mapped_box(0, 0, 2, 2, 1);
    assert_pixel(0, 0, cases[_i].expected);
}

LOOP_TEST(look_up_tables_follow_the_guides_table, 4)
{
    static const uint32_t images[] = {0x10000000, 0x20100000, 0x30201000, 0x40302010};
    static const uint32_t inverted[] = {0xefefefef, 0xdfefefef, 0xcfcfdfef, 0xbfcfdfef};
    uint32_t table[256];

    for (int i = 0; i < 256; i++)
        table[i] = (uint32_t)(255 - i) * 0x01010101;
    open_stage(2, 2, NULL);
    texdef2d(1, _i + 1, 1, 1, &images[_i], 0, point_sampled);
    tlutdef(4, 4, 256, table, 0, (const float[]){TL_NULL});
    tlutbind(TL_TLUT_0, 4);
    show(2, 2);
    assert_pixel(0, 0, inverted[_i]);
}

TEST(a_table_with_too_few_components_is_passed_by)
{
    open_stage(2, 2, NULL);
    use_texture(1, 1, four_colors + 3, point_sampled);
    tlutdef(1, 2, 2, four_colors, 0, NULL);
    tlutbind(TL_TLUT_0, 1);
    mapped_box(0, 0, 2, 2, 1);
    assert_pixel(0, 0, four_colors[3]);
}

TEST(objects_record_bindings_and_coordinates)
{
    open_stage(2, 2, NULL);
    use_texture(2, 2, four_colors, point_sampled);
    texbind(TX_TEXTURE_0, 0);
    makeobj(1);
    texbind(TX_TEXTURE_0, 1);
    texgen(TX_S, TG_LINEAR, (const float[]){0, 0, 0, 0.75F});
    texgen(TX_S, TG_ON, NULL);
    mapped_box(0, 0, 2, 2, 1);
    closeobj();
    callobj(1);
    assert_pixel(0, 1, four_colors[3]);
}

TEST(clears_and_images_are_not_textured_but_text_is)
{
    open_stage(20, 20, NULL);
    use_texture(2, 2, four_colors, point_sampled);
    clear();
    lrectwrite(0, 0, 0, 0, (const uint32_t[]){0xffffffff});
    ck_assert_int_eq(count_pixels(0xffffffff), 400);
    t2f((const float[]){0.75F, 0.75F});
    cmov(4, 4, -1);
    charstr("H");
    ck_assert_int_gt(count_pixels(four_colors[0]), 10);
}
