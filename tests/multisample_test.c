/* Multisampling, the fade of small points, and sprites. */
#include "scenery.h"

static int sample_count = 8;

static void with_samples(void)
{
    mssize(sample_count, 32, 8);
    zbsize(0);
}

/* How much of the window is white, in pixels. */
static double covered_area(int pixel_count)
{
    const uint32_t *pixels = window_pixels();
    double area = 0;

    for (int i = 0; i < pixel_count; i++)
        area += channel(pixels[i], 0) / 255.0;
    return area;
}

TEST(gconfig_grants_four_or_eight_samples_in_rgb_mode)
{
    static const int cases[][2] = {{4, 4}, {8, 8}, {16, 8}, {0, 0}};

    open_stage(2, 2, NULL);
    ck_assert_int_eq(getgdesc(GD_MULTISAMPLE), 1);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        mssize(cases[i][0], 32, 1);
        gconfig();
        ck_assert_int_eq(getgconfig(GC_MS_SAMPLES), cases[i][1]);
        ck_assert_int_eq(getgconfig(GC_BITS_MS_ZBUFFER), cases[i][1] ? 24 : 0);
        ck_assert_int_eq(getgconfig(GC_BITS_MS_STENCIL), cases[i][1] ? 1 : 0);
        ck_assert_int_eq(getmultisample(), cases[i][1] != 0);
    }
    assert_refused(mssize(-1, 0, 0));
    mssize(4, 0, 0);
    cmode();
    gconfig();
    ck_assert_int_eq(getgconfig(GC_MS_SAMPLES), 0);
}

LOOP_TEST(an_upright_or_level_edge_has_a_step_for_each_sample, 4)
{
    sample_count = _i % 2 ? 8 : 4;
    open_stage(1, 1, with_samples);
    for (int step = 0; step <= sample_count; step++) {
        float share = (float)step / (float)sample_count;
        czclear(0, 0);
        box_at(0, 0, _i < 2 ? share : 1, _i < 2 ? 1 : share, -1);
        assert_red_near(0, 0, 255 * share, 0.5);
    }
}

TEST(neighbouring_triangles_share_out_every_sample)
{
    open_stage(16, 16, with_samples);
    blendfunction(BF_ONE, BF_ONE);
    cpack(0x40404040);
    bgntmesh();
    for (int i = 0; i < 12; i++)
        v2f((const float[]){(float)i * 3.37F - 9, i % 2 ? -1.3F : 17.1F});
    endtmesh();
    ck_assert_int_eq(count_pixels(0x40404040), 256);
}

TEST(surfaces_that_cross_are_antialiased_by_the_samples_depths)
{
    open_stage(3, 1, with_samples);
    zbuffer(TRUE);
    cpack(0);
    box_at(0, 0, 3, 1, -50);
    cpack(0xffffffff);
    bgnpolygon();
    for (int i = 0; i < 4; i++) {
        float x = i == 1 || i == 2 ? 3 : 0;
        corner_at(x, i < 2 ? 0 : 1, -50 - 10 * (x - 1.25F), 0, 0);
    }
    endpolygon();
    assert_red_near(0, 0, 255, 0);
    assert_red_near(1, 0, 255 * 0.25, 0.5);
    assert_red_near(2, 0, 0, 0);
}

TEST(each_sample_has_its_own_stencil)
{
    open_stage(1, 1, with_samples);
    sclear(2);
    wmpack(0);
    stencil(TRUE, 1, SF_ALWAYS, 255, ST_KEEP, ST_INCR, ST_INCR);
    box_at(0, 0, 0.5F, 1, -1);
    wmpack(0xffffffff);
    stencil(TRUE, 3, SF_EQUAL, 255, ST_KEEP, ST_KEEP, ST_KEEP);
    box_at(0, 0, 1, 1, -1);
    assert_red_near(0, 0, 127.5, 0.5);
}

TEST(clear_reaches_the_samples_even_while_multisample_is_off)
{
    open_stage(2, 1, with_samples);
    multisample(FALSE);
    ck_assert(!getmultisample());
    cpack(0x80);
    clear();
    cpack(0);
    box_at(1, 0, 1.75F, 1, -1);
    multisample(TRUE);
    box_at(0, 0, 0.5F, 1, -1);
    assert_pixel(0, 0, 0x40);
    assert_pixel(1, 0, 0);
}

TEST(msmask_and_its_inverse_share_out_the_samples)
{
    open_stage(1, 1, with_samples);
    msmask(0.75F, FALSE);
    cpack(200);
    box_at(0, 0, 1, 1, -1);
    msmask(0.75F, TRUE);
    cpack(200 << 8);
    box_at(0, 0, 1, 1, -1);
    assert_pixel(0, 0, 50 << 8 | 150);
}

LOOP_TEST(msalpha_turns_alpha_into_a_mask, 3)
{
    static const uint32_t expected[] = {
        [MSA_MASK] = 0x10000032, [MSA_MASK_ONE] = 0x40000032, [MSA_ALPHA] = 0x400000c8};

    open_stage(1, 1, with_samples);
    msalpha(_i);
    cpack(0x400000c8);
    box_at(0, 0, 1, 1, -1);
    assert_pixel(0, 0, expected[_i]);
}

LOOP_TEST(the_patterns_of_several_passes_multiply_the_steps, 2)
{
    const int passes = _i ? 4 : 2, steps = 4 * passes;

    sample_count = 4;
    open_stage(1, 1, with_samples);
    for (int step = 0; step <= steps; step++) {
        double sum = 0;
        for (int pass = 0; pass < passes; pass++) {
            mspattern((_i ? MSP_4PASS_0 : MSP_2PASS_0) + pass);
            czclear(0, 0);
            box_at(0, 0, (float)step / (float)steps, 1, -1);
            sum += covered_area(1) / passes;
        }
        ck_assert_double_eq_tol(sum, (double)step / steps, 0.004);
    }
}

TEST(the_multisample_modes_are_checked)
{
    open_stage(1, 1, with_samples);
    mssample(MSS_AREA);
    assert_error(IRISGL_NO_ERROR);
    assert_refused(mssample(3));
    assert_refused(mspattern(7));
    assert_refused(msalpha(-1));
    assert_refused(msmask(NAN, FALSE));
}

LOOP_TEST(a_line_is_a_rectangle_of_its_width_in_its_style, 2)
{
    open_stage(48, 48, with_samples);
    deflinestyle(1, 0x0f0f);
    setlinestyle((short)_i);
    linewidthf(2.5F);
    move2(6, 6);
    draw2(38, 29);
    ck_assert_double_eq_tol(covered_area(48 * 48), hypot(32, 23) * 2.5 / (1 + _i), 1);
}

TEST(a_concave_polygon_covers_its_area)
{
    open_stage(20, 20, with_samples);
    concave(TRUE);
    polf2(5, (const float[][2]){{1, 1}, {17, 1}, {17, 17}, {9, 4}, {1, 17}});
    ck_assert_double_eq_tol(covered_area(400), 256 - 8 * 13, 1);
}

TEST(a_point_covers_the_samples_in_its_disc)
{
    open_stage(16, 16, with_samples);
    pntsizef(9.4F);
    point_at(8.2F, 7.7F, -1);
    ck_assert_double_eq_tol(covered_area(256), 3.14159 * 4.7 * 4.7, 1);
    assert_pixel(4, 3, 0);
}

TEST(a_point_below_the_threshold_keeps_that_width_and_fades)
{
    open_stage(16, 16, with_samples);
    irisgl_point_fade(8);
    pntsize(4);
    point_at(8, 8, -1);
    assert_pixel(8, 8, 0x40ffffff);
    ck_assert_double_eq_tol(covered_area(256), 3.14159 * 16, 1);

    czclear(0, 0);
    multisample(FALSE);
    point_at(8, 8, -1);
    ck_assert_int_eq(count_pixels(0xffffffff), 16);
    ck_assert_int_eq(count_drawn(), 16);
}

TEST(attenuation_comes_before_the_fade)
{
    open_stage(9, 9, with_samples);
    ortho(-4.5F, 4.5F, -4.5F, 4.5F, 0, 100);
    pntsize(40);
    irisgl_point_attenuation(0, 0, 1);
    irisgl_point_fade(6);
    point_at(0, 0, -20);
    assert_pixel(4, 4, (uint32_t)lround(255 / 9.0) << 24 | 0xffffff);
}

LOOP_TEST(a_sprite_is_an_unsmoothed_square_with_the_whole_texture, 2)
{
    static const uint32_t texels[] = {0xff000001, 0xff000002, 0xff000003, 0xff000004};

    open_stage(16, 16, _i ? with_samples : NULL);
    use_texture(2, 2, texels, PROPERTIES(POINT_SAMPLED));
    irisgl_point_sprite(TRUE);
    pntsmooth(SMP_ON);
    pntsize(6);
    point_at(8, 8, -1);
    ck_assert_int_eq(count_drawn(), 36);
    for (int i = 0; i < 4; i++) {
        assert_pixel(5 + i % 2 * 5, 5 + i / 2 * 5, texels[i]);
        ck_assert_int_eq(count_pixels(texels[i]), 9);
    }
}

TEST(the_fade_threshold_and_sprites_can_be_queried)
{
    float value;

    open_stage(2, 2, NULL);
    ck_assert_int_eq(irisgl_get(IRISGL_POINT_FADE_THRESHOLD_SIZE, &value), 1);
    ck_assert_float_eq(value, 1);
    irisgl_point_fade(300.5F);
    assert_refused(irisgl_point_fade(-1));
    irisgl_get(IRISGL_POINT_FADE_THRESHOLD_SIZE, &value);
    ck_assert_float_eq(value, 300.5F);
    irisgl_get(IRISGL_POINT_SPRITE, &value);
    ck_assert_float_eq(value, 0);
    irisgl_point_sprite(TRUE);
    irisgl_get(IRISGL_POINT_SPRITE, &value);
    ck_assert_float_eq(value, 1);
}

TEST(a_sprite_ignores_the_polygon_pattern_and_leaves_it_in_force)
{
    static const unsigned short nothing[16];

    open_stage(8, 8, NULL);
    defpattern(1, 16, nothing);
    setpattern(1);
    irisgl_point_sprite(TRUE);
    pntsize(4);
    point_at(4, 4, -1);
    box_at(0, 0, 8, 8, -1);
    ck_assert_int_eq(count_drawn(), 4 * 4);
}
