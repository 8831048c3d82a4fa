/*
 * An optimizing GCC puts v2f, v3f, n3f, cpack and color inline, which no program may be able to
 * tell. headers.sh has the cases that need a compiler's options.
 */
#include "canvas.h"

enum { SIDE = 32, PIXELS = SIDE * SIDE };

/* So that the compiler inlines every call that it can, whatever it thinks of the cost. */
#define INLINING __attribute__((flatten))

/* Pixels are numbered along the rows, from the bottom. */
static INLINING void vertex_on(int pixel)
{
    const int row = pixel / SIDE;
    const float point[3] = {(float)(pixel % SIDE), (float)row, 0};

    if (pixel % 3)
        v3f(point);
    else
        v2f(point);
}

static INLINING void set_color(bool is_rgb, uint32_t value)
{
    if (is_rgb)
        cpack(value);
    else
        color((Colorindex)value);
}

static INLINING void set_normal(const float *normal)
{
    n3f(normal);
}

LOOP_TEST(each_point_of_many_batches_has_its_own_color, 2)
{
    const bool is_rgb = _i;

    open_in_mode(is_rgb, SIDE, SIDE);
    bgnpoint();
    for (int pixel = 0; pixel < PIXELS; pixel++) {
        set_color(is_rgb, 0x8000f000 + 3 * pixel);
        vertex_on(pixel);
    }
    endpoint();

    const uint32_t *pixels = window_pixels();
    for (int pixel = 0; pixel < PIXELS; pixel++)
        ck_assert_uint_eq(pixels[pixel], (is_rgb ? 0x8000f000 : 0) + 3 * pixel);
    assert_error(IRISGL_NO_ERROR);
}

TEST(other_calls_mix_with_them)
{
    open_rgb_window(SIDE, SIDE);
    bgnpoint();
    RGBcolor(1, 2, 3);
    vertex_on(0);
    set_color(true, 0x40506);
    v2s((const short[]){1, 0});
    vertex_on(2);
    endpoint();
    pnt2i(3, 0);

    ck_assert_uint_eq(pixel_at(0, 0), 0xff030201);
    for (int x = 1; x <= 3; x++)
        ck_assert_uint_eq(pixel_at(x, 0), 0x40506);
}

TEST(a_later_batch_does_not_inherit_a_w)
{
    open_index_window(SIDE, SIDE);
    bgnpoint();
    v4f((const float[]){20, 20, 0, 2});
    vertex_on(5);
    endpoint();
    bgnpoint();
    vertex_on(8);
    endpoint();

    ck_assert_int_eq(count_drawn(), 3);
    ck_assert(pixel_at(10, 10) && pixel_at(5, 0) && pixel_at(8, 0));
}

static INLINING void two_vertices(const float *point)
{
    v2f(point);
    assert_error(point && point[2] != 0 ? IRISGL_NO_ERROR : IRISGL_INVALID_VALUE);
    v3f(point);
    assert_error(IRISGL_INVALID_VALUE);
}

LOOP_TEST(an_unusable_vertex_is_refused_at_once, 3)
{
    const float unusable[] = {NAN, -NAN, INFINITY, -INFINITY, 1.1e30F, -1.1e30F};
    float point[3] = {-5, -5, 0};

    open_index_window(SIDE, SIDE);
    bgnpoint();
    for (int i = 0; i < COUNT_OF(unusable); i++) {
        point[_i] = unusable[i];
        two_vertices(point);
    }
    two_vertices(NULL);
    assert_refused(set_normal(NULL));
    endpoint();
    ck_assert_int_eq(count_drawn(), 0);
}

LOOP_TEST(a_color_of_the_other_mode_is_refused, 2)
{
    open_in_mode(_i, SIDE, SIDE);
    bgnpoint();
    set_color(_i, 5);
    assert_out_of_place(set_color(!_i, 6));
    vertex_on(0);
    endpoint();
    ck_assert_uint_eq(pixel_at(0, 0), 5);
}

TEST(a_vertex_after_the_end_only_moves_the_graphics_position)
{
    open_index_window(SIDE, SIDE);
    bgnpoint();
    endpoint();
    vertex_on(4);
    draw2i(6, 0);
    ck_assert_int_eq(count_drawn(), 3);
    ck_assert(pixel_at(4, 0) && pixel_at(6, 0));
}

TEST(an_object_that_is_made_inside_a_primitive_gets_the_calls)
{
    open_index_window(SIDE, SIDE);
    bgnpoint();
    makeobj(1);
    set_color(false, 9);
    vertex_on(1);
    closeobj();
    endpoint();
    ck_assert_int_eq(count_drawn(), 0);

    bgnpoint();
    callobj(1);
    vertex_on(2);
    endpoint();
    ck_assert_int_eq(count_pixels(9), 2);
}

TEST(they_follow_the_current_window)
{
    open_index_window(SIDE, SIDE);
    const long first = winget();
    bgnpoint();
    open_index_window(SIDE, SIDE);
    set_color(false, 9);
    ck_assert_int_eq(getcolor(), 9);
    bgnpoint();
    winclose(winget());

    winset(first);
    vertex_on(1);
    endpoint();
    ck_assert_uint_eq(pixel_at(1, 0), WHITE);
    bgnpoint();
    gexit();
    irisgl_error();
    assert_out_of_place(vertex_on(2));
}

TEST(they_are_traced)
{
    setenv("IRISGL_TRACE", "1", 1);
    begin_reading_messages();
    open_index_window(SIDE, SIDE);
    bgnpoint();
    set_color(false, 9);
    vertex_on(1);
    endpoint();
    ck_assert_ptr_nonnull(strstr(messages(), "bgnpoint()\ncolor(9)\nv3f({1, 0, 0})\nendpoint()\n"));
}

/* Under lmcolor's default, a colour after the normal turns lighting off for a vertex. */
LOOP_TEST(lit_vertices_keep_their_normals_and_the_order_of_the_calls, 2)
{
    const bool is_bound_late = _i;

    open_rgb_window(SIDE, SIDE);
    mmode(MVIEWING);
    ortho2(-0.5F, SIDE - 0.5F, -0.5F, SIDE - 0.5F);
    if (!is_bound_late)
        light_white_matte_from_the_front();
    bgnpoint();
    if (is_bound_late)
        light_white_matte_from_the_front();
    for (int pixel = 0; pixel < PIXELS; pixel++) {
        const float z = (float)(pixel % 256) / 255, across = sqrtf(1 - z * z);

        set_normal((const float[]){across * 0.6F, across * 0.8F, z});
        if (pixel % 5 == 0)
            set_color(true, 77);
        vertex_on(pixel);
    }
    endpoint();

    const uint32_t *pixels = window_pixels();
    for (int pixel = 0; pixel < PIXELS; pixel++)
        ck_assert_int_eq(channel(pixels[pixel], 0), pixel % 5 ? pixel % 256 : 77);
}

/* The default material's index is 127.5 times the cosine. */
TEST(lit_indices_keep_the_order_of_the_calls)
{
    open_in_mode(false, SIDE, SIDE);
    mmode(MVIEWING);
    ortho2(-0.5F, SIDE - 0.5F, -0.5F, SIDE - 0.5F);
    light_white_matte_from_the_front();
    bgnpoint();
    for (int pixel = 0; pixel < PIXELS; pixel++) {
        if (pixel % 7 < 4)
            set_normal((const float[]){0.6F, 0, 0.8F});
        if (pixel % 7 == 3)
            set_color(false, 0xf000 + 2000);
        vertex_on(pixel);
    }
    set_normal((const float[]){0, 0, 1});
    endpoint();

    const uint32_t *pixels = window_pixels();
    for (int pixel = 0; pixel < PIXELS; pixel++)
        ck_assert_uint_eq(pixels[pixel], pixel % 7 < 3 ? 102 : 2000);
    ck_assert_int_eq(getcolor(), 2000);
}
