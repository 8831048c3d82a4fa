/* Pixel formats and types, and the image processing calls. */
#include "harness.h"

static void set_input(int format, int type)
{
    pixmode(PM_INPUT_FORMAT, format);
    pixmode(PM_INPUT_TYPE, type);
}

LOOP_TEST(a_format_lists_the_components_in_memory, 9)
{
    static const struct {
        int format, count;
        uint32_t color;
    } cases[] = {
        {PM_BGR, 3, 0xff010203},       {PM_RGBA, 4, 0x04030201},       {PM_RGB, 3, 0xff030201},
        {PM_LUMINANCE, 1, 0xff010101}, {PM_LUMINANCEA, 2, 0x02010101}, {PM_ALPHA, 1, 0x01000000},
        {PM_RED, 1, 0xff000001},       {PM_GREEN, 1, 0xff000100},      {PM_BLUE, 1, 0xff010000}};
    const uint8_t written[8] = {9, 9, 9, 9, 1, 2, 3, 4};
    uint8_t read[5] = {0};

    open_rgb_window(2, 2);
    pixmode(PM_INPUT_FORMAT, cases[_i].format);
    lrectwrite(0, 0, 0, 1, written);
    ck_assert_uint_eq(pixel_at(0, 1), cases[_i].color);
    pixmode(PM_OUTPUT_FORMAT, cases[_i].format);
    lrectread(0, 1, 0, 1, read);
    for (int i = 0; i < 5; i++)
        ck_assert_int_eq(read[i], i < cases[_i].count ? i + 1 : 0);
}

LOOP_TEST(a_type_has_its_own_full_intensity, 9)
{
    /* Each is 1, 0 and a fifth, which is 51 of 255. */
    const struct {
        int type, bytes;
        const void *values;
        uint32_t color;
    } cases[] = {
        {PM_BITMAP, 4, (const uint32_t[]){0xa0000000}, 0xffff00ff},
        {PM_BYTE, 3, (const int8_t[]){127, 0, 25}, 0xff3200ff},
        {PM_SHORT_12, 6, (const int16_t[]){2047, 0, 409}, 0xff3300ff},
        {PM_UNSIGNED_SHORT_12, 6, (const uint16_t[]){4095, 0, 819}, 0xff3300ff},
        {PM_SHORT, 6, (const int16_t[]){32767, 0, 6553}, 0xff3300ff},
        {PM_UNSIGNED_SHORT, 6, (const uint16_t[]){65535, 0, 13107}, 0xff3300ff},
        {PM_INT, 8, (const int32_t[]){INT32_MAX, 0, INT32_MAX / 5}, 0xff3300ff},
        {PM_UNSIGNED_INT, 8, (const uint32_t[]){UINT32_MAX, 0, UINT32_MAX / 5}, 0xff3300ff},
        {PM_FLOAT, 12, (const float[]){1, 0, 0.2F}, 0xff3300ff},
    };
    uint32_t read[3] = {0};

    open_rgb_window(2, 2);
    set_input(PM_RGB, cases[_i].type);
    lrectwrite(0, 0, 0, 0, cases[_i].values);
    ck_assert_uint_eq(pixel_at(0, 0), cases[_i].color);
    pixmode(PM_OUTPUT_FORMAT, PM_RGB);
    pixmode(PM_OUTPUT_TYPE, cases[_i].type);
    lrectread(0, 0, 0, 0, read);
    ck_assert_mem_eq(read, cases[_i].values, cases[_i].bytes);
}

TEST(components_beyond_the_range_are_clamped_and_can_be_flipped)
{
    open_rgb_window(2, 1);
    set_input(PM_ABGR, PM_FLOAT);
    pixmode(PM_RTOL, 1);
    lrectwrite(0, 0, 1, 0, ((float[]){7, -1, NAN, INFINITY, 0, 0, 1, 0}));
    ck_assert_uint_eq(pixel_at(1, 0), 0xff0000ff);
    ck_assert_uint_eq(pixel_at(0, 0), 0x0000ff00);
}

TEST(formats_scales_and_kernels_leave_indices_alone)
{
    open_index_window(2, 1);
    set_input(PM_RGB, PM_FLOAT);
    pixeltransfer(PT_RED_SCALE, 2);
    convolve(CV_GENERAL, CV_REDUCE, 2, 1, (float[]){1, 1}, 0);
    lrectwrite(0, 0, 1, 0, ((uint32_t[]){5, 6}));
    ck_assert(pixel_at(0, 0) == 5 && pixel_at(1, 0) == 6);
}

TEST(scale_and_bias_act_on_writes_reads_and_copies)
{
    open_rgb_window(2, 1);
    pixeltransfer(PT_RED_SCALE, 2);
    pixeltransfer(PT_GREEN_BIAS, 0.2F);
    pixeltransfer(PT_BLUE_SCALE, -1);
    pixeltransfer(PT_BLUE_BIAS, 1);
    pixeltransfer(PT_ALPHA_SCALE, 0.5F);
    assert_refused(pixeltransfer(PT_ALPHA_BIAS + 1, 0));
    assert_refused(pixeltransfer(PT_RED_SCALE, NAN));
    lrectwrite(0, 0, 0, 0, (uint32_t[]){0x80100010});
    rectcopy(0, 0, 0, 0, 1, 0);
    ck_assert_uint_eq(pixel_at(0, 0), 0x20106640);
    ck_assert_uint_eq(pixel_at(1, 0), 0x10ef9980);
}

TEST(luminance_takes_the_scale_of_red)
{
    open_rgb_window(1, 1);
    set_input(PM_LUMINANCE, PM_UNSIGNED_SHORT);
    pixeltransfer(PT_RED_SCALE, 257);
    lrectwrite(0, 0, 0, 0, (uint16_t[]){0x42});
    pixeltransfer(PT_RED_SCALE, 1);
    ck_assert_uint_eq(pixel_at(0, 0), 0xff424242);
}

TEST(tables_map_each_channel)
{
    open_rgb_window(1, 1);
    pixelmap(MAP_R_TO_R, 2, (uint16_t[]){0xffff, 0});
    pixelmap(MAP_G_TO_G, 3, (uint16_t[]){0, 0x1111, 0});
    pixelmap(MAP_B_TO_B, 1, (uint16_t[]){0x2222});
    assert_refused(pixelmap(MAP_B_TO_B, 4097, (uint16_t[]){0}));
    assert_refused(pixelmap(MAP_A_TO_A + 1, 1, (uint16_t[]){0}));
    pixeltransfer(PT_MAP_COLOR, PT_MAP_ENABLE);
    lrectwrite(0, 0, 0, 0, (uint32_t[]){0xffff8010});
    pixeltransfer(PT_MAP_COLOR, PT_MAP_DISABLE);
    ck_assert_uint_eq(pixel_at(0, 0), 0x002211ff);
}

TEST(tables_map_indices_to_indices)
{
    open_index_window(2, 1);
    pixelmap(MAP_I_TO_I, 4, (uint16_t[]){10, 11, 12, 13});
    pixeltransfer(PT_MAP_COLOR, 1);
    lrectwrite(0, 0, 1, 0, ((uint32_t[]){2, 5}));
    pixeltransfer(PT_MAP_COLOR, 0);
    ck_assert(pixel_at(0, 0) == 12 && pixel_at(1, 0) == 11);
}

TEST(tables_map_indices_to_colours)
{
    open_rgb_window(1, 1);
    for (int c = 0; c < 4; c++)
        pixelmap(MAP_I_TO_R + c, 2, (uint16_t[]){0, 0x0101 * (c + 1)});
    set_input(PM_COLOR_INDEX, PM_UNSIGNED_BYTE);
    lrectwrite(0, 0, 0, 0, (uint8_t[]){3});
    ck_assert_uint_eq(pixel_at(0, 0), 0x04030201);
}

/* Wide enough to be processed in more than one piece. */
enum { WIDTH = 300, HEIGHT = 8 };

static double weighted_sum(const uint32_t *corner, int number, const float *across, const float *up)
{
    double sum = 0;

    for (int y = 0; y < 3; y++)
        for (int x = 0; x < 5; x++)
            sum += (double)across[x] * up[y] * channel(corner[y * WIDTH + x], number);
    return sum;
}

LOOP_TEST(convolution_agrees_with_arithmetic_and_loses_the_border, 4)
{
    static uint32_t image[HEIGHT * WIDTH];
    const float separable[5 + 3] = {0.1F, -0.2F, 0.6F, 0.3F, 0.2F, 0.5F, 0.3F, 0.1F};
    float general[5 * 3];
    bool is_copy = _i & 2;

    seed_random(_i);
    for (int i = 0; i < COUNT_OF(image); i++)
        image[i] = random_bits();
    for (int i = 0; i < COUNT_OF(general); i++)
        general[i] = separable[i % 5] * separable[5 + i / 5];
    open_rgb_window(WIDTH, HEIGHT);
    lrectwrite(0, 0, WIDTH - 1, HEIGHT - 1, image);
    convolve(_i & 1 ? CV_SEPARABLE : CV_GENERAL, CV_REDUCE, 5, 3, _i & 1 ? separable : general,
             0.1F);
    if (is_copy)
        rectcopy(0, 0, WIDTH - 1, HEIGHT - 1, 0, 0);
    else
        lrectwrite(0, 0, WIDTH - 1, HEIGHT - 1, image);

    const uint32_t *pixels = window_pixels();
    double worst = 0;
    for (int i = 0; i < 4 * COUNT_OF(image); i++) {
        int at = i / 4;
        double expected = channel(image[at], i % 4);

        if (at % WIDTH < WIDTH - 4 && at / WIDTH < HEIGHT - 2)
            expected = weighted_sum(image + at, i % 4, separable, separable + 5) + 25.5;
        worst = fmax(worst, fabs(channel(pixels[at], i % 4) - fmin(fmax(expected, 0), 255)));
    }
    ck_assert_double_le(worst, 0.51);
}

TEST(a_bad_kernel_leaves_the_earlier_one)
{
    const uint32_t pair[2] = {1, 2};

    open_rgb_window(2, 1);
    convolve(CV_GENERAL, CV_REDUCE, 2, 1, (float[]){1, 1}, 0);
    assert_refused(convolve(CV_GENERAL, CV_REDUCE, 16, 1, (float[]){1}, 0));
    assert_refused(convolve(CV_GENERAL, CV_REDUCE, 1, 1, NULL, 0));
    assert_refused(convolve(CV_GENERAL, CV_REDUCE, 1, 1, (float[]){NAN}, 0));
    assert_refused(convolve(CV_GENERAL, 9, 1, 1, (float[]){1}, 0));
    lrectwrite(0, 0, 1, 0, pair);
    lrectwrite(1, 0, 1, 0, pair); /* smaller than the kernel */
    ck_assert(pixel_at(0, 0) == 3 && pixel_at(1, 0) == 0);
    convolve(CV_OFF, 0, 0, 0, NULL, 0);
    lrectwrite(0, 0, 1, 0, pair);
    ck_assert(pixel_at(0, 0) == 1 && pixel_at(1, 0) == 2);
}

TEST(a_histogram_takes_the_pixels_instead_of_their_destination)
{
    unsigned long counts[7] = {[6] = 99};

    open_rgb_window(4, 1);
    assert_out_of_place(gethgram(counts));
    set_input(PM_LUMINANCEA, PM_UNSIGNED_BYTE);
    hgram(HIST_CLEAR, 10);
    hgram(HIST_ENABLE, 3);
    assert_refused(hgram(HIST_ENABLE, 4097));
    lrectwrite(0, 0, 2, 0, ((uint8_t[]){0, 255, 128, 255, 120, 250}));
    rectcopy(0, 0, 0, 0, 1, 0);
    hgram(HIST_DISABLE, 0);
    ck_assert_int_eq(count_drawn(), 0);
    gethgram(counts);
    for (int i = 0; i < COUNT_OF(counts); i++)
        ck_assert_uint_eq(counts[i], ((unsigned long[]){12, 11, 12, 10, 10, 13, 99})[i]);
}

TEST(minmax_finds_the_extremes_of_each_component)
{
    const float expected[6] = {0, 0.25F, 0, 0.5F, -2, 3};
    uint32_t untouched = 99;
    float extremes[6];

    open_rgb_window(2, 1);
    set_input(PM_RGB, PM_FLOAT);
    minmax(MINMAX_ENABLE, 0);
    lrectwrite(0, 0, 1, 0, ((float[]){0.25F, 0.125F, 3, 0.125F, 0.5F, -2}));
    lrectread(0, 0, 0, 0, &untouched);
    ck_assert_uint_eq(untouched, 99);
    minmax(MINMAX_DISABLE, 0);
    getminmax(extremes);
    for (int i = 0; i < 6; i++)
        ck_assert_float_eq(extremes[i], expected[i]);
    minmax(MINMAX_INIT, 0);
    getminmax(extremes);
    ck_assert(extremes[0] == INFINITY && extremes[1] == -INFINITY);
    assert_refused(minmax(9, 0));
}

TEST(readcomponent_reads_one_channel_as_grey)
{
    const int components[4] = {RC_RED, RC_GREEN, RC_BLUE, RC_ALPHA};

    open_rgb_window(2, 1);
    lrectwrite(0, 0, 0, 0, (uint32_t[]){0x04030201});
    for (int c = 0; c < 4; c++) {
        readcomponent(components[c]);
        ck_assert_uint_eq(pixel_at(0, 0), 0xff000000 + 0x010101 * (c + 1));
    }
    assert_refused(readcomponent(5));
    rectcopy(0, 0, 0, 0, 1, 0);
    readcomponent(RC_ABGR);
    ck_assert_uint_eq(pixel_at(1, 0), 0xff040404);
}

LOOP_TEST(image_buffers_are_drawn_into_unseen_and_copied_back, 2)
{
    open_in_mode(_i, 4, 4);
    ck_assert_int_eq(ilbuffer(1000), 16);
    ck_assert_int_eq(ilbuffer(2), 2);
    ildraw(2);
    assert_refused(ildraw(3));
    pnt2i(1, 1);
    lrectwrite(0, 0, 0, 0, (uint32_t[]){5});
    ildraw(0);
    ck_assert_int_eq(count_drawn(), 0);
    readsource(SRC_ILBUFFER_1);
    ck_assert_int_eq(count_drawn(), 0);
    readsource(SRC_ILBUFFER_2);
    rectcopy(0, 0, 1, 1, 2, 2);

    ildraw(1);
    ck_assert_int_eq(ilbuffer(0), 0);
    pnt2i(0, 3);
    assert_refused(readsource(SRC_ILBUFFER_1));
    ck_assert_uint_eq(pixel_at(2, 2), 5);
    ck_assert_int_eq(count_drawn(), 3);
}

TEST(image_buffers_have_the_size_of_the_screen_and_only_colour_planes)
{
    uint32_t corner[2];

    open_rgb_window(4, 4);
    zbsize(24);
    stensize(1);
    acsize(16);
    mssize(4, 24, 1);
    gconfig();
    ilbuffer(1);
    ildraw(1);
    viewport(0, 1279, 0, 1023);
    ortho2(-0.5F, 1279.5F, -0.5F, 1023.5F);
    zbuffer(TRUE);
    zfunction(ZF_NEVER);
    stencil(TRUE, 0, SF_NEVER, 1, ST_KEEP, ST_KEEP, ST_KEEP);
    czclear(7, 0);
    cpack(0xffffffff);
    sclear(0);
    pnt2i(1279, 1023);
    assert_out_of_place(acbuf(AC_CLEAR, 0));
    readsource(SRC_ILBUFFER_1);
    lrectread(1278, 1023, 1279, 1023, corner);
    ck_assert(corner[0] == 7 && corner[1] == 0xffffffff);

    ildraw(0);
    acbuf(AC_CLEAR_ACCUMULATE, 1);
    acbuf(AC_RETURN, 1);
    readsource(SRC_AUTO);
    ck_assert_int_eq(count_pixels(7), 16);
    look_for_leaks();
}

TEST(image_buffers_keep_twelve_bits_through_copies_until_they_are_drawn_over)
{
    enum { SIDE = 64, LEVELS = SIDE * SIDE };
    uint16_t levels[LEVELS], read[LEVELS];

    for (int i = 0; i < LEVELS; i++)
        levels[i] = (uint16_t)i;
    open_rgb_window(4, 4);
    ilbuffer(2);
    viewport(0, SIDE - 1, 0, SIDE - 1);
    set_input(PM_LUMINANCE, PM_UNSIGNED_SHORT_12);
    pixmode(PM_OUTPUT_FORMAT, PM_GREEN);
    pixmode(PM_OUTPUT_TYPE, PM_UNSIGNED_SHORT_12);
    ildraw(1);
    lrectwrite(0, 0, SIDE - 1, SIDE - 1, levels);
    readsource(SRC_ILBUFFER_1);
    ildraw(2);
    rectcopy(0, 0, SIDE - 1, SIDE - 1, 0, 0);
    readsource(SRC_ILBUFFER_2);
    lrectread(0, 0, SIDE - 1, SIDE - 1, read);
    ck_assert_mem_eq(read, levels, sizeof read);

    cpack(0x3300);
    clear();
    lrectread(0, 0, SIDE - 1, SIDE - 1, read);
    for (int i = 0; i < LEVELS; i += 7)
        ck_assert_int_eq(read[i], 4095 / 5);
}

TEST(a_size_of_64_bits_is_four_shorts_of_colour)
{
    const uint16_t written[8] = {0, 0, 0, 0, 0x0404, 0x0303, 0x0202, 0xffff};
    uint16_t read[4];

    open_rgb_window(2, 1);
    pixmode(PM_SIZE, 64);
    lrectwrite(0, 0, 1, 0, written);
    lrectread(1, 0, 1, 0, read);
    ck_assert_mem_eq(read, written + 4, sizeof read);
    readsource(SRC_ZBUFFER);
    assert_out_of_place(lrectread(1, 0, 1, 0, read));
    pixmode(PM_ZDATA, TRUE);
    assert_out_of_place(lrectwrite(0, 0, 1, 0, written));
    pixmode(PM_SIZE, 32);
    readsource(SRC_AUTO);
    ck_assert_uint_eq(pixel_at(1, 0), 0x040302ff);
}

TEST(the_depth_format_is_the_z_buffer_from_zero_to_one)
{
    const float written[3] = {0, 0.2F, 1};
    const int32_t expected[3] = {-0x800000, -0x800000 + 0xffffff / 5, 0x7fffff};
    int32_t depths[3];
    uint16_t shorts[4];

    open_rgb_window(3, 1);
    set_input(PM_DEPTH, PM_FLOAT);
    lrectwrite(0, 0, 2, 0, written);
    readsource(SRC_ZBUFFER);
    lrectread(0, 0, 2, 0, depths);
    ck_assert_mem_eq(depths, expected, sizeof depths);

    readsource(SRC_AUTO);
    pixmode(PM_OUTPUT_FORMAT, PM_DEPTH);
    pixmode(PM_OUTPUT_TYPE, PM_UNSIGNED_SHORT);
    lrectread(0, 0, 2, 0, shorts);
    ck_assert(shorts[0] == 0 && shorts[1] == 65535 / 5 && shorts[2] == 65535);
    zbsize(0);
    gconfig();
    assert_out_of_place(lrectread(0, 0, 2, 0, shorts));
}

TEST(the_stencil_format_is_the_stencil_planes)
{
    const uint8_t written[4] = {1, 2, 0xff};
    int32_t read[3];

    open_rgb_window(3, 1);
    set_input(PM_STENCIL_INDEX, PM_UNSIGNED_BYTE);
    assert_out_of_place(lrectwrite(0, 0, 2, 0, written));
    stensize(4);
    gconfig();
    swritemask(0xfb);
    lrectwrite(0, 0, 2, 0, written);
    ck_assert_int_eq(count_drawn(), 0);
    stencil(TRUE, 2, SF_EQUAL, 15, ST_KEEP, ST_KEEP, ST_KEEP);
    cpack(1);
    rectfi(0, 0, 2, 0);
    ck_assert(count_drawn() == 1 && pixel_at(1, 0));

    pixmode(PM_OUTPUT_FORMAT, PM_STENCIL_INDEX);
    pixmode(PM_OUTPUT_TYPE, PM_INT);
    lrectread(0, 0, 2, 0, read);
    ck_assert(read[0] == 1 && read[1] == 2 && read[2] == 11);
    pixmode(PM_OUTPUT_TYPE, PM_FLOAT);
    assert_out_of_place(lrectread(0, 0, 2, 0, read));
}
