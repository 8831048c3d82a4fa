/* When lighting applies, and what lmdef, lmbind, lmcolor and nmode change. */
#include "canvas.h"

/* The default material, model and light, which shines along the normal: 0.2 x 0.2 + 0.8. */
#define DEFAULT_LIT 0xffd6d6d6
#define AMBIENT_ONLY 0xff0a0a0a
#define PEN 0x80123456

static const float towards_viewer[] = {0, 0, 1};

static void bind_defaults(void)
{
    mmode(MVIEWING);
    ortho(-1, 1, -1, 1, -10, 10);
    lmbind(MATERIAL, 1);
    lmbind(LIGHT0, 1);
    lmbind(LMODEL, 1);
}

static void open_lit_pixel(int mode)
{
    lmdef(DEFMATERIAL, 1, 0, NULL);
    lmdef(DEFLIGHT, 1, 0, NULL);
    lmdef(DEFLMODEL, 1, 0, NULL);
    open_canvas(mode, 1, 1);
    bind_defaults();
    use_pen(mode == RGB_MODE ? PEN : 5);
    n3f(towards_viewer);
}

static uint32_t drawn_color(void)
{
    pnt(0, 0, 0);
    return pixel_at(0, 0);
}

#define assert_color(expected) ck_assert_uint_eq(drawn_color(), expected)

TEST(lighting_needs_a_material_a_model_and_two_matrices)
{
    open_lit_pixel(RGB_MODE);
    assert_color(DEFAULT_LIT);
    lmbind(LIGHT0, 0);
    assert_color(AMBIENT_ONLY);
    lmbind(MATERIAL, 0);
    assert_color(PEN);
    lmbind(MATERIAL, 1);
    lmbind(LMODEL, 0);
    assert_color(PEN);
    lmbind(LMODEL, 1);
    assert_color(AMBIENT_ONLY);
    mmode(MSINGLE);
    assert_color(PEN);
}

TEST(the_default_indices_run_from_0_to_half_of_255)
{
    open_lit_pixel(INDEX_MODE);
    normal((const float[]){0.6F, 0, 0.8F});
    assert_color(102);
    color(5);
    assert_color(5);
}

TEST(a_vertex_is_lit_only_if_a_normal_came_after_the_last_colour)
{
    open_lit_pixel(RGB_MODE);
    cpack(PEN);
    assert_color(PEN);
    n3f(towards_viewer);
    assert_color(DEFAULT_LIT);
    rectf(-1, -1, 1, 1);
    ck_assert_uint_eq(pixel_at(0, 0), DEFAULT_LIT);
    clear();
    ck_assert_uint_eq(pixel_at(0, 0), PEN);
}

/* Facing the default light, the default material has index 127.5. */
enum { LIT_INDEX = 128 };

TEST(a_normal_leaves_the_current_index_as_it_was)
{
    open_lit_pixel(INDEX_MODE);
    colorf(300.75F);
    n3f(towards_viewer);
    assert_color(LIT_INDEX);
    ck_assert_int_eq(getcolor(), 301);
    clear();
    ck_assert_uint_eq(pixel_at(0, 0), 301);
    lmbind(MATERIAL, 0);
    color(0xf000 + 7);
    n3f(towards_viewer);
    assert_color(7);
}

LOOP_TEST(the_order_of_normal_and_colour_outlasts_a_change_of_layer_or_attributes, 2)
{
    const bool is_rgb = _i;

    open_lit_pixel(is_rgb ? RGB_MODE : INDEX_MODE);
    drawmode(OVERDRAW);
    drawmode(NORMALDRAW);
    assert_color(is_rgb ? DEFAULT_LIT : LIT_INDEX);
    pushattributes();
    use_pen(9);
    popattributes();
    assert_color(is_rgb ? PEN : 5);
    pushattributes();
    n3f(towards_viewer);
    popattributes();
    assert_color(is_rgb ? DEFAULT_LIT : LIT_INDEX);
}

TEST(an_index_for_the_overlay_sends_nothing_to_the_material)
{
    open_lit_pixel(RGB_MODE);
    lmcolor(LMC_DIFFUSE);
    drawmode(OVERDRAW);
    color(1);
    drawmode(NORMALDRAW);
    assert_color(DEFAULT_LIT);
}

TEST(a_light_is_placed_by_the_matrix_at_the_time_it_is_bound)
{
    open_lit_pixel(RGB_MODE);
    pushmatrix();
    rot(60, 'y');
    lmbind(LIGHT0, 1);
    popmatrix();
    assert_color(0xff707070); /* 0.04 + 0.8 cos 60 */
    rot(60, 'y');
    assert_color(DEFAULT_LIT);
}

TEST(a_bound_light_is_placed_anew_by_a_new_position_but_not_by_a_new_colour)
{
    open_lit_pixel(RGB_MODE);
    rot(60, 'y');
    lmdef(DEFLIGHT, 1, 0, (const float[]){LCOLOR, 1, 1, 1, LMNULL});
    assert_color(0xff707070);
    lmdef(DEFLIGHT, 1, 0, (const float[]){POSITION, 0, 0, 1, 0, LMNULL});
    assert_color(DEFAULT_LIT);
}

TEST(a_spot_is_moved_and_turned_when_it_is_bound)
{
    open_lit_pixel(RGB_MODE);
    lmdef(DEFLIGHT, 2, 0,
          (const float[]){POSITION, 0, 0, 0, 1, SPOTDIRECTION, 0, -1, 0, SPOTLIGHT, 0, 10, LMNULL});
    translate(0, 0, 3);
    rot(90, 'x');
    lmbind(LIGHT0, 2);
    loadmatrix(identity_matrix);
    assert_color(DEFAULT_LIT);
    translate(0.6F, 0, 0); /* 11 degrees off the axis */
    assert_color(AMBIENT_ONLY);
}

TEST(normals_follow_the_inverse_transpose_and_are_made_unit_length_when_needed)
{
    open_lit_pixel(RGB_MODE);
    n3f((const float[]){0, 0, 0.5F});
    assert_color(0xff707070);
    nmode(NNORMALIZE);
    assert_color(DEFAULT_LIT);

    nmode(NAUTO);
    scale(2, 1, 2);
    scale(1, 1, 16.0F / 9);
    n3f((const float[]){0.6F, 0, 0.8F}); /* becomes (0.8, 0, 0.6) */
    assert_color(0xff858585);
}

TEST(lmdef_changes_only_what_it_is_given_and_at_once_in_every_window)
{
    open_lit_pixel(RGB_MODE);
    long first = winget();
    open_canvas(RGB_MODE, 1, 1);
    n3f(towards_viewer);
    assert_color(1);

    lmdef(DEFMATERIAL, 1, 5, (const float[]){DIFFUSE, 0.36F, 0.16F, 0, LMNULL});
    lmdef(DEFMATERIAL, 1, 2, (const float[]){ALPHA, 0.2F});
    bind_defaults();
    assert_color(0x330a3366);
    winset(first);
    assert_color(0x330a3366);
    lmdef(DEFMATERIAL, 1, 1, (const float[]){LMNULL});
    assert_color(DEFAULT_LIT);
}

TEST(a_bad_definition_leaves_the_earlier_one)
{
    open_lit_pixel(RGB_MODE);
    assert_refused(lmdef(DEFMATERIAL, 0, 0, NULL));
    assert_refused(lmdef(77, 1, 0, NULL));
    assert_refused(lmdef(DEFMATERIAL, 1, 0, (const float[]){ALPHA, 0, LCOLOR, 1, 1, 1, LMNULL}));
    assert_refused(lmdef(DEFLIGHT, 1, 0, (const float[]){LCOLOR, 0, NAN, 0, LMNULL}));
    assert_refused(lmbind(77, 1));
    assert_color(DEFAULT_LIT);
}

LOOP_TEST(lmcolor_sends_colours_to_one_property_until_a_material_is_bound, 6)
{
    /* Each property is 0.2, and counts 1, 0.25, 1 and 0.5 times. The colour adds 40 levels. */
    static const struct {
        int mode, red, alpha;
    } cases[] = {{LMC_EMISSION, 140 + 40, 255}, {LMC_AMBIENT, 140 + 10, 255},
                 {LMC_DIFFUSE, 140 + 40, 64},   {LMC_SPECULAR, 140 + 20, 255},
                 {LMC_AD, 140 + 50, 64},        {LMC_NULL, 140, 255}};
    const uint32_t red_of_91 = 0x4000005b;

    open_lit_pixel(RGB_MODE);
    lmdef(DEFMATERIAL, 1, 0,
          (const float[]){EMISSION, 0.2F, 0, 0, DIFFUSE, 0.2F, 0, 0, SPECULAR, 0.2F, 0, 0,
                          SHININESS, 2, LMNULL});
    lmdef(DEFLMODEL, 1, 0, (const float[]){AMBIENT, 0.25F, 0, 0, LMNULL});
    lmdef(DEFLIGHT, 1, 0, (const float[]){POSITION, 1, 0, 0, 0, LMNULL});
    n3f((const float[]){1, 0, 0});
    lmcolor(cases[_i].mode);
    assert_color(0xff000000 + 140);
    cpack(red_of_91);
    const uint32_t expected = (uint32_t)cases[_i].alpha << 24 | cases[_i].red;
    assert_color(expected);
    lmcolor(LMC_COLOR);
    assert_color(expected);
    lmbind(MATERIAL, 1);
    assert_color(0xff000000 + 140);
}

TEST(a_colour_given_while_lighting_is_off_is_only_a_colour)
{
    open_lit_pixel(RGB_MODE);
    lmcolor(LMC_DIFFUSE);
    cpack(0xff000064);
    lmbind(LMODEL, 0);
    cpack(PEN);
    assert_color(PEN);
    lmbind(LMODEL, 1);
    assert_color(0xff0a0a6e);
}

TEST(back_faces_share_the_front_material_until_they_get_their_own)
{
    open_lit_pixel(RGB_MODE);
    lmdef(DEFLMODEL, 1, 0, (const float[]){TWOSIDE, 1, LMNULL});
    lmdef(DEFMATERIAL, 2, 0, NULL);
    lmcolor(LMC_DIFFUSE);
    cpack(0xff000064);
    n3f((const float[]){0, 0, -1});
    fill_quad(9, -9, -9, 9, 0);
    ck_assert_uint_eq(pixel_at(0, 0), 0xff0a0a6e);
    lmbind(BACKMATERIAL, 2);
    fill_quad(9, -9, -9, 9, 0);
    ck_assert_uint_eq(pixel_at(0, 0), DEFAULT_LIT);
    assert_color(AMBIENT_ONLY);
}

TEST(a_material_may_change_between_the_vertices_of_a_primitive)
{
    open_canvas(INDEX_MODE, 5, 1);
    lmdef(DEFMATERIAL, 1, 0, (const float[]){COLORINDEXES, 1, 1, 1, LMNULL});
    lmdef(DEFMATERIAL, 2, 0, (const float[]){COLORINDEXES, 9, 9, 9, LMNULL});
    lmdef(DEFLMODEL, 1, 0, NULL);
    mmode(MVIEWING);
    lmbind(LMODEL, 1);
    n3f(towards_viewer);
    bgnline();
    for (int i = 0; i < 2; i++) {
        lmbind(MATERIAL, i + 1);
        vertex_2d(4 * i, 0);
    }
    endline();
    assert_picture("13579");
}
