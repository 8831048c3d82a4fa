/* Fog, and scrsubdivide's effect on it. */
#include "scenery.h"

/* Black fog over white. */
static void use_fog(int mode)
{
    bool is_linear = mode == FG_VTX_LIN || mode == FG_PIX_LIN;

    fogvertex(mode, is_linear ? (const float[]){10, 50, 0, 0, 0} : (const float[]){0.01F, 0, 0, 0});
    fogvertex(FG_ON, NULL);
}

static double clear_share(int mode, double distance)
{
    if (mode == FG_VTX_LIN || mode == FG_PIX_LIN)
        return fmin(fmax((50 - distance) / 40, 0), 1);
    return exp(-5.5 * pow(0.01 * distance, mode == FG_VTX_EXP || mode == FG_PIX_EXP ? 1 : 2));
}

/* Its distance is its x. */
static void draw_slope(void)
{
    bgnpolygon();
    corner_at(0, 0, 0, 0, 0);
    corner_at(80, 0, -80, 0, 0);
    corner_at(80, 1, -80, 0, 0);
    corner_at(0, 1, 0, 0, 0);
    endpolygon();
}

LOOP_TEST(fog_follows_the_guides_equations_at_vertices_or_pixels, 6)
{
    const int mode = FG_VTX_EXP + _i;
    const bool is_per_pixel = mode == FG_PIX_EXP || mode == FG_PIX_LIN || mode == FG_PIX_EXP2;

    open_stage(80, 1, NULL);
    use_fog(mode);
    draw_slope();
    for (int x = 0; x < 80; x += 7) {
        double between = 1 + (clear_share(mode, 80) - 1) * (x + 0.5) / 80;
        assert_red_near(x, 0, 255 * (is_per_pixel ? clear_share(mode, x + 0.5) : between), 1.1);
    }
}

TEST(scrsubdivide_makes_vertex_fog_exact)
{
    open_stage(80, 1, NULL);
    use_fog(FG_VTX_EXP);
    scrsubdivide(SS_DEPTH, (const float[]){0, 0, 10});
    draw_slope();
    assert_red_near(20, 0, 255 * clear_share(FG_VTX_EXP, 20.5), 1.1);
}

TEST(fog_comes_after_the_texture_and_leaves_alpha)
{
    open_stage(2, 2, NULL);
    use_texture(1, 1, (const uint32_t[]){0x400000c8}, NULL);
    fogvertex(FG_PIX_LIN, (const float[]){0, 40, 0, 0, 1});
    fogvertex(FG_ON, NULL);
    box_at(0, 0, 2, 2, -10);
    assert_pixel(0, 0, 0x40400096);
}

TEST(points_lines_and_text_are_fogged)
{
    open_stage(20, 20, NULL);
    use_fog(FG_VTX_LIN);
    point_at(0.5F, 0.5F, -30);
    move(0, 2.5F, -30);
    draw(4, 2.5F, -30);
    ck_assert_int_eq(count_pixels(0xff808080), 5);
    cmov(6, 6, -30);
    charstr("H");
    ck_assert_int_gt(count_drawn(), 15);
    ck_assert_int_eq(count_pixels(0xff808080), count_drawn());
}

TEST(defining_fog_does_not_turn_it_on_and_a_bad_one_changes_nothing)
{
    open_stage(2, 2, NULL);
    fogvertex(FG_PIX_LIN, (const float[]){0, 40, 0, 0, 0});
    box_at(0, 0, 2, 2, -20);
    assert_pixel(0, 0, 0xffffffff);
    fogvertex(FG_ON, NULL);
    assert_refused(fogvertex(FG_PIX_EXP, (const float[]){-1, 0, 0, 0}));
    assert_refused(fogvertex(FG_PIX_EXP, NULL));
    assert_refused(fogvertex(99, NULL));
    box_at(0, 0, 2, 2, -20);
    assert_pixel(0, 0, 0xff808080);
    fogvertex(FG_OFF, NULL);
    box_at(0, 0, 2, 2, -20);
    assert_pixel(0, 0, 0xffffffff);
}
