/* Reading, writing, copying and zooming pixels, and pixmode's packing and adjustments. */
#include "harness.h"

/* Three wide and two high. They are valid as indices and as colours. */
static const uint32_t six[6] = {1, 2, 3, 4, 5, 6};

/* A digit for each pixel of the window, bottom row first, with a space between rows. */
static void assert_rows_upwards(const char *expected)
{
    const uint32_t *pixels = window_pixels();
    char picture[256] = "";

    for (int i = 0; expected[i]; i++) {
        picture[i] = expected[i] == ' ' ? ' ' : "0123456789?"[*pixels > 9 ? 10 : *pixels];
        pixels += expected[i] != ' ';
    }
    ck_assert_str_eq(picture, expected);
}

LOOP_TEST(rectangles_run_left_to_right_and_bottom_to_top, 2)
{
    uint32_t read[7] = {[6] = 99};

    open_in_mode(_i, 5, 4);
    lrectwrite(1, 1, 3, 2, six);
    assert_rows_upwards("00000 01230 04560 00000");
    ck_assert_int_eq(lrectread(1, 1, 3, 2, read), 6);
    ck_assert_mem_eq(read, six, sizeof six);
    ck_assert_uint_eq(read[6], 99);
}

TEST(pixels_may_be_longs_and_carry_alpha)
{
    const unsigned long written[2] = {0x80402010, 0xfffefdfc};
    unsigned long read[2];

    open_rgb_window(4, 4);
    lrectwrite(0, 0, 1, 0, written);
    lrectread(0, 0, 1, 0, read);
    ck_assert_mem_eq(read, written, sizeof read);
    ck_assert_uint_eq(shown_at(0, 0), 0x402010);
}

TEST(short_rectangles_take_zoom_but_not_pixmode)
{
    const Colorindex written[3] = {1, 2, 0xf003};
    Colorindex read[7] = {[6] = 99};

    open_index_window(3, 2);
    pixmode(PM_RTOL, 1);
    pixmode(PM_SHIFT, 4);
    rectzoom(1, 2);
    rectwrite(0, 0, 2, 0, written);
    ck_assert_int_eq(rectread(0, 0, 2, 1, read), 6);
    ck_assert_mem_eq(read, ((Colorindex[]){1, 2, 3, 1, 2, 3, 99}), sizeof read);
}

LOOP_TEST(writes_are_cut_by_the_window_the_screen_mask_and_the_writemask, 2)
{
    open_in_mode(_i, 4, 3);
    lrectwrite(-1, -1, 1, 0, six);
    lrectwrite(100, 100, 102, 101, six);
    scrmask(0, 2, 0, 2);
    if (_i)
        wmpack(3);
    else
        writemask(3);
    lrectwrite(1, 1, 3, 2, six);
    assert_rows_upwards("5600 0120 0010");
    assert_error(IRISGL_NO_ERROR);
}

TEST(written_pixels_are_blended)
{
    open_rgb_window(2, 2);
    cpack(0x00102030);
    clear();
    blendfunction(BF_ONE, BF_ONE);
    lrectwrite(0, 0, 0, 0, (uint32_t[]){0x04030201});
    ck_assert_uint_eq(pixel_at(0, 0), 0x04132231);
}

TEST(pixels_outside_the_window_read_as_zero)
{
    uint32_t read[6];

    open_index_window(3, 2);
    lrectwrite(0, 0, 2, 1, six);
    ck_assert_int_eq(lrectread(-1, 1, 1, 2, read), 6);
    ck_assert_mem_eq(read, ((uint32_t[]){0, 4, 5, 0, 0, 0}), sizeof read);
}

TEST(a_rectangle_inside_out_or_of_absurd_size_is_refused)
{
    uint32_t untouched = 99;

    open_index_window(3, 2);
    ck_assert_int_eq(lrectread(1, 0, 0, 0, &untouched), 0);
    assert_error(IRISGL_INVALID_VALUE);
    ck_assert_int_eq(lrectread(-32768, -32768, 32767, 32767, &untouched), 0);
    assert_error(IRISGL_INVALID_VALUE);
    ck_assert_uint_eq(untouched, 99);
    assert_refused(lrectwrite(0, 1, 2, 0, six));
    assert_refused(rectcopy(0, 0, 32767, 32767, 0, 0));
    ck_assert_int_eq(count_drawn(), 0);
}

TEST(readsource_chooses_the_buffer)
{
    open_index_window(2, 2);
    assert_refused(readsource(SRC_BACK));
    doublebuffer();
    gconfig();
    color(1);
    clear();
    swapbuffers();
    color(2);
    clear();
    ck_assert_uint_eq(pixel_at(0, 0), 2);
    readsource(SRC_FRONT);
    ck_assert_uint_eq(pixel_at(0, 0), 1);
    readsource(SRC_BACK);
    assert_refused(readsource(99));
    ck_assert_uint_eq(pixel_at(0, 0), 2);
}

TEST(each_draw_mode_has_its_own_pixels_and_source)
{
    open_rgb_window(3, 2);
    readsource(SRC_ZBUFFER);
    drawmode(OVERDRAW);
    lrectwrite(0, 0, 2, 0, six);
    assert_rows_upwards("123 000");
    drawmode(NORMALDRAW);
    ck_assert_uint_eq(pixel_at(0, 0), 0x7fffff);
    readsource(SRC_OVER);
    assert_rows_upwards("123 000");
    readsource(SRC_AUTO);
    assert_rows_upwards("000 000");
}

TEST(depths_are_written_by_zdraw_and_read_with_their_sign)
{
    long read[2];

    open_rgb_window(2, 1);
    backbuffer(FALSE);
    zdraw(TRUE);
    lrectwrite(0, 0, 1, 0, ((uint32_t[]){0xfffffe, 5}));
    readsource(SRC_ZBUFFER);
    lrectread(0, 0, 1, 0, read);
    ck_assert(read[0] == -2 && read[1] == 5);
    pixmode(PM_ADD24, -6);
    lrectread(0, 0, 1, 0, read);
    ck_assert(read[0] == -8 && read[1] == -1);
}

TEST(depth_data_is_tested_and_draws_the_current_colour)
{
    open_index_window(3, 1);
    czclear(0, 100);
    zbuffer(TRUE);
    color(5);
    pixmode(PM_ZDATA, 1);
    lrectwrite(0, 0, 2, 0, ((uint32_t[]){7, 200, 0xffffff}));
    assert_rows_upwards("505");
    readsource(SRC_ZBUFFER);
    ck_assert_mem_eq(window_pixels(), ((int32_t[]){7, 100, -1}), 3 * sizeof(int32_t));
}

LOOP_TEST(zoom_repeats_and_drops_pixels, 2)
{
    open_in_mode(_i, 7, 5);
    rectzoom(2, 1.5F);
    lrectwrite(-1, 0, 1, 1, six);
    rectzoom(0.6F, 0.4F);
    lrectwrite(5, 4, 7, 5, six);
    assert_rows_upwards("1223300 4556600 4556600 0000000 0000046");
}

TEST(a_huge_zoom_fills_what_is_visible_and_a_bad_one_is_refused)
{
    open_index_window(3, 2);
    rectzoom(1e-30F, 1e-30F);
    lrectwrite(0, 0, 2, 1, six);
    assert_rows_upwards("000 000");
    rectzoom(3e38F, 20000);
    for (int i = 0; i < 4; i++) {
        assert_refused(rectzoom((float[]){0, -1, NAN, INFINITY}[i], 1));
    }
    lrectwrite(1, -19999, 3, -19998, six);
    assert_rows_upwards("011 044");
}

LOOP_TEST(a_copy_may_overlap_its_source_with_zoom_too, 2)
{
    open_in_mode(_i, 6, 3);
    lrectwrite(0, 0, 2, 1, six);
    rectcopy(2, 1, 0, 0, 1, 1);
    assert_rows_upwards("123000 412300 045600");
    rectzoom(2, 1);
    rectcopy(0, 0, 2, 1, 0, 0);
    assert_rows_upwards("112233 441122 045600");
}

TEST(a_copy_goes_from_the_read_source_and_takes_pixmode)
{
    open_index_window(3, 2);
    doublebuffer();
    gconfig();
    lrectwrite(0, 0, 2, 1, six);
    swapbuffers();
    readsource(SRC_FRONT);
    pixmode(PM_RTOL, 1);
    pixmode(PM_ADD24, 1);
    pixmode(PM_SIZE, 1);
    rectcopy(0, 0, 2, 1, 0, 0);
    pixmode(PM_RTOL, 0);
    pixmode(PM_ADD24, 0);
    pixmode(PM_SIZE, 32);
    readsource(SRC_BACK);
    assert_rows_upwards("432 765");
}

LOOP_TEST(directions_flip_writes_and_reads, 2)
{
    static const uint32_t expected[2][4] = {{1, 2, 4, 5}, {2, 3, 5, 6}};
    int mode = _i ? PM_RTOL : PM_TTOB;
    uint32_t read[4];

    open_index_window(2, 2);
    pixmodef(mode, 1);
    lrectwrite(0, 0, 2, 1, six);
    lrectread(0, 0, 1, 1, read);
    ck_assert_mem_eq(read, expected[_i], sizeof read);
    pixmode(mode, 0);
    assert_rows_upwards(_i ? "32 65" : "45 12");
}

TEST(shift_comes_before_expansion_and_addition)
{
    open_rgb_window(2, 1);
    pixmode(PM_SHIFT, 8);
    lrectwrite(0, 0, 0, 0, (uint32_t[]){0x44332211});
    ck_assert_uint_eq(pixel_at(0, 0), 0x00332211);
    pixmode(PM_SHIFT, 0);
    ck_assert_uint_eq(pixel_at(0, 0), 0x33221100);

    pixmode(PM_ADD24, 2);
    pixmode(PM_EXPAND, 1);
    pixmode(PM_C0, 0x10ffffff);
    pixmode(PM_C1, 0x20000005);
    pixmode(PM_SHIFT, -4);
    lrectwrite(0, 0, 1, 0, ((uint32_t[]){0x01, 0x10}));
    pixmode(PM_SHIFT, 0);
    pixmode(PM_EXPAND, 0);
    pixmode(PM_ADD24, 0);
    ck_assert_uint_eq(pixel_at(0, 0), 0x10000001);
    ck_assert_uint_eq(pixel_at(1, 0), 0x20000007);
}

LOOP_TEST(packed_rows_start_on_a_word_with_the_first_pixel_first, 5)
{
    const struct {
        int size, bytes;
        const void *packed;
    } cases[] = {
        {4, 8, (const uint32_t[]){0x12300000, 0x45600000}},
        {8, 8, (const uint8_t[]){1, 2, 3, 0, 4, 5, 6, 0}},
        {12, 16, (const uint32_t[]){0x00100200, 0x30000000, 0x00400500, 0x60000000}},
        {16, 16, (const uint16_t[]){1, 2, 3, 0, 4, 5, 6, 0}},
        {24, 24,
         (const uint8_t[24]){0, 0, 1, 0, 0, 2, 0, 0, 3, 0, 0, 0, 0, 0, 4, 0, 0, 5, 0, 0, 6}},
    };
    void *read = calloc(cases[_i].bytes, 1);

    open_rgb_window(3, 2);
    pixmode(PM_SIZE, cases[_i].size);
    lrectwrite(0, 0, 2, 1, cases[_i].packed);
    lrectread(0, 0, 2, 1, read);
    ck_assert_mem_eq(read, cases[_i].packed, cases[_i].bytes);
    pixmode(PM_SIZE, 32);
    assert_rows_upwards("123 456");
    free(read);
}

TEST(bytes_stay_packed_when_cast_to_long)
{
    _Alignas(long) unsigned char bytes[8] = {1, 2, 3, 0, 4, 5, 6, 0};

    open_index_window(3, 2);
    pixmode(PM_SIZE, 8);
    lrectwrite(0, 0, 2, 1, (unsigned long *)bytes);
    pixmode(PM_SIZE, 32);
    assert_rows_upwards("123 456");
}

TEST(stride_and_offset_reach_a_part_of_an_image_and_leave_the_rest)
{
    uint32_t image[5] = {0x00000002, 0x80000000, 0, 0x00000001, 0};

    open_index_window(3, 2);
    pixmode(PM_SIZE, 1);
    pixmode(PM_STRIDE, 3);
    pixmode(PM_OFFSET, 30);
    lrectwrite(0, 0, 2, 1, image);
    memset(image, 0xff, sizeof image);
    lrectread(0, 0, 2, 1, image);
    ck_assert_mem_eq(image, ((uint32_t[]){0xfffffffe, ~0U, ~0U, 0xfffffffd, 0x7fffffff}), 20);
    pixmode(PM_SIZE, 32);
    pixmode(PM_OFFSET, 0);
    pixmode(PM_STRIDE, 1); /* less than a row counts as a row */
    assert_rows_upwards("101 010");
}

TEST(a_bad_pixel_mode_changes_nothing)
{
    static const int bad[][2] = {{PM_SIZE, 7},
                                 {PM_SIZE, 0},
                                 {PM_SHIFT, 32},
                                 {PM_OFFSET, 32},
                                 {PM_STRIDE, -1},
                                 {PM_ADD24, 0x800000},
                                 {PM_INPUT_TYPE, 10},
                                 {PM_OUTPUT_FORMAT, PM_COLOR_INDEX},
                                 {-1, 0},
                                 {PM_INPUT_FORMAT, -1},
                                 {99, 0}};

    open_rgb_window(3, 2);
    pixmode(PM_FASTMODE, TRUE);
    assert_error(IRISGL_NO_ERROR);
    for (int i = 0; i < COUNT_OF(bad); i++) {
        assert_refused(pixmode(bad[i][0], bad[i][1]));
    }
    assert_refused(pixmodef(PM_SHIFT, NAN));
    pixmodef(PM_RDX, 1);
    assert_error(IRISGL_UNSUPPORTED);
    lrectwrite(0, 0, 2, 1, six);
    assert_rows_upwards("123 456");
}

TEST(greset_restores_the_pixel_modes)
{
    open_index_window(3, 2);
    pixmode(PM_TTOB, 1);
    rectzoom(2, 2);
    readsource(SRC_ZBUFFER);
    greset();
    lrectwrite(0, 0, 2, 1, six);
    assert_rows_upwards("123 456");
}

TEST(rows_of_indices_start_at_the_character_position_and_advance_it)
{
    Colorindex read[4] = {[3] = 99};

    open_index_window(5, 2);
    rectzoom(3, 3);
    cmov2i(1, 1);
    writepixels(2, (Colorindex[]){1, 2});
    writepixels(3, (Colorindex[]){3, 4, 5});
    assert_rows_upwards("00000 01234");
    cmov2i(2, 1);
    ck_assert_int_eq(readpixels(1, read), 1);
    ck_assert_int_eq(readpixels(2, read + 1), 2);
    ck_assert_mem_eq(read, ((Colorindex[]){2, 3, 4, 99}), sizeof read);
}

TEST(rows_of_colours_start_at_the_character_position_and_advance_it)
{
    const RGBvalue red[2] = {1, 4}, green[2] = {2, 5}, blue[2] = {3, 6};
    RGBvalue read[3][2];

    open_rgb_window(5, 2);
    cmov2i(0, 1);
    writeRGB(2, red, green, blue);
    writeRGB(2, blue, green, red);
    ck_assert_uint_eq(pixel_at(1, 1), 0xff060504);
    ck_assert_uint_eq(pixel_at(2, 1), 0xff010203);
    cmov2i(1, 1);
    ck_assert_int_eq(readRGB(2, read[0], read[1], read[2]), 2);
    ck_assert_mem_eq(read, ((RGBvalue[]){4, 3, 5, 2, 6, 1}), sizeof read);
}

TEST(rows_need_a_valid_position_a_count_and_their_own_mode)
{
    Colorindex index = 7;
    RGBvalue value = 7;

    open_index_window(5, 2);
    cmov2i(0, 0);
    assert_refused(writepixels(-1, &index));
    assert_out_of_place(writeRGB(1, &value, &value, &value));
    cmov2i(-9, 0);
    writepixels(1, &index);
    ck_assert_int_eq(readpixels(1, &index), 0);
    ck_assert_int_eq(index, 7);
    ck_assert_int_eq(count_drawn(), 0);
}
