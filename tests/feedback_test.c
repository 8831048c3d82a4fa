/* Feedback, in the formats that SGI's guide gives for each machine. */
#include "harness.h"

#include <gl/feed.h>

enum { LEFT = 200, BOTTOM = 300, ROOM = 200 };

static float buffer[ROOM];
static const float *next;

static void begin_feedback(bool is_rgb)
{
    prefposition(LEFT, LEFT + 99, BOTTOM, BOTTOM + 99);
    winopen("test");
    if (is_rgb) {
        RGBmode();
        gconfig();
    }
    lsetdepth(0, 1000);
    feedback(buffer, ROOM);
    next = buffer;
}

static void expect(int count, const float *values)
{
    for (int i = 0; i < count; i++)
        ck_assert_float_eq_tol(*next++, values[i], 1e-2F);
}

static void expect_head(int token, int count)
{
    expect(2, (float[]){(float)token, (float)count});
}

/* An index's other three channels are undefined. */
static void expect_vertex(float x, float y, float index)
{
    expect(4, (float[]){LEFT + x, BOTTOM + y, 500, index});
    next += 5;
}

LOOP_TEST(gversion_names_the_chosen_machine, 5)
{
    static const char *const cases[][2] = {{"GT", "GL4DGT-4.0"},
                                           {"GTX", "GL4DGTX-4.0"},
                                           {"PI", "GL4DPI-4.0"},
                                           {"RE", "GL4DRE-4.0"},
                                           {"VGX", "GL4DVGX-4.0"}};
    char version[12];

    setenv("IRISGL_MACHINE", cases[_i][0], true);
    gversion(version);
    ck_assert_str_eq(version, cases[_i][1]);
}

TEST(the_machine_is_one_whose_feedback_is_floats)
{
    char version[12];

    gversion(version);
    ck_assert_mem_eq(version + 4, "VGX", 3);
}

TEST(a_point_has_screen_coordinates_and_its_colour)
{
    begin_feedback(true);
    cpack(0x04030201);
    pnt(10.25F, 20, 0.5F);
    ck_assert_int_eq(endfeedback(buffer), 11);
    expect_head(FB_POINT, 9);
    expect(9, (float[]){LEFT + 10.25F, BOTTOM + 20, 250, 1, 2, 3, 4, 0, 0});
    ck_assert_int_eq(count_drawn(), 0);
    pnt2i(1, 1);
    ck_assert_int_eq(count_drawn(), 1);
}

TEST(lines_are_clipped_and_keep_their_place_among_markers)
{
    begin_feedback(false);
    color(9);
    passthrough(1);
    pnt2i(-5, 0);
    passthrough(-2);
    bgnline();
    v2f((float[]){10, 10});
    v2f((float[]){20, 30});
    v2f((float[]){500, 30});
    endline();
    clear();
    cmov2i(7, 8);
    ck_assert_int_eq(endfeedback(buffer), 3 + 3 + 20 + 20 + 5);
    expect(6, (float[]){FB_PASSTHROUGH, 1, 1, FB_PASSTHROUGH, 1, -2});
    expect_head(FB_LINE, 18);
    expect_vertex(10, 10, 9);
    expect_vertex(20, 30, 9);
    expect_head(FB_LINE, 18);
    expect_vertex(20, 30, 9);
    expect_vertex(99.5F, 30, 9);
    expect(5, (float[]){FB_CMOV, 3, LEFT + 7, BOTTOM + 8, 500});
}

TEST(a_polygon_comes_back_as_triangles_that_cover_its_visible_part)
{
    float area = 0;

    begin_feedback(false);
    bgnpolygon();
    v2f((float[]){79.5F, 10});
    v2f((float[]){119.5F, 10});
    v2f((float[]){79.5F, 50});
    endpolygon();
    ck_assert_int_eq(endfeedback(buffer), 2 * 29);
    for (int i = 0; i < 2; i++, next += 27) {
        expect_head(FB_POLYGON, 27);
        area += (next[9] - next[0]) * (next[19] - next[1]) / 2 -
                (next[18] - next[0]) * (next[10] - next[1]) / 2;
    }
    ck_assert_float_eq_tol(area, 20.0F * (40 + 20) / 2, 0.1F);
}

TEST(texture_coordinates_are_clipped_with_their_line)
{
    begin_feedback(true);
    texdef2d(1, 4, 1, 1, (uint32_t[]){0}, 0, (float[]){TX_NULL});
    tevdef(1, 0, (float[]){TV_NULL});
    texbind(TX_TEXTURE_0, 1);
    tevbind(TV_ENV0, 1);
    bgnline();
    t2f((float[]){0.25F, 1});
    v2f((float[]){49.5F, 5});
    t2f((float[]){0.75F, 3});
    v2f((float[]){149.5F, 5});
    endline();
    ck_assert_int_eq(endfeedback(buffer), 20);
    next += 2 + 7;
    expect(2, (float[]){0.25F, 1});
    next += 7;
    expect(2, (float[]){0.5F, 2});
}

TEST(an_overflow_fills_the_buffer_and_no_more)
{
    begin_feedback(false);
    endfeedback(buffer);
    buffer[15] = -1;
    feedback(buffer, 15);
    for (int i = 0; i < 5; i++)
        pnt2i(1, 1);
    ck_assert_int_eq(endfeedback(buffer), 15);
    ck_assert_float_eq(buffer[11], FB_POINT);
    ck_assert_float_eq(buffer[15], -1);
    assert_refused(feedback(buffer, -1));
}

TEST(xfpt_gives_unclipped_clip_coordinates_and_only_in_feedback)
{
    begin_feedback(false);
    ortho2(-1, 1, -1, 1);
    translate(10, 20, 30);
    xfpt2(1, 2);
    xfpt2i(1, 2);
    xfpt2s(1, 2);
    xfpt(1, 2, 3);
    xfpti(1, 2, 3);
    xfpts(1, 2, 3);
    xfpt4(1, 2, 3, 2);
    xfpt4i(1, 2, 3, 2);
    xfpt4s(1, 2, 3, 2);
    ck_assert_int_eq(endfeedback(buffer), 9 * 6);
    xfpt(1, 2, 3);
    passthrough(1);

    const float expected[3][4] = {{11, 22, -30, 1}, {11, 22, -33, 1}, {21, 42, -63, 2}};
    for (int i = 0; i < 9; i++) {
        expect_head(FB_XFPT, 4);
        expect(4, expected[i / 3]);
    }
    ck_assert_float_eq(*next, 0);
}

TEST(a_concave_polygon_comes_back_whole)
{
    const Coord dart[4][2] = {{10, 10}, {50, 30}, {90, 10}, {50, 90}};

    begin_feedback(false);
    concave(TRUE);
    color(3);
    polf2(4, dart);
    ck_assert_int_eq(endfeedback(buffer), 2 + 36);
    expect_head(FB_POLYGON, 36);
    for (int i = 0; i < 4; i++)
        expect_vertex(dart[i][0], dart[i][1], 3);
}

static void draw_one_of_each(void)
{
    cpack(0x04030201);
    pnt2i(1, 2);
    move2i(3, 4);
    draw2i(5, 6);
    draw2i(7, 8);
    passthrough(-9);
    rectfi(10, 10, 20, 30);
    cmov2i(11, 12);
}

LOOP_TEST(the_gt_stores_shorts_in_groups_of_eight, 2)
{
#define VERTEX(x, y) LEFT + (x), 1024 + BOTTOM + (y), 0x12, 0x3456, 1, 2, 3, 4
    /* clang-format off */
    static const short expected[] = {
        FB_POINT, 8, VERTEX(1, 2),
        FB_LINE, 16, VERTEX(3, 4), VERTEX(5, 6),
        FB_LINE, 16, VERTEX(5, 6), VERTEX(7, 8),
        FB_PASSTHROUGH, 8, -9, 0, 0, 0, 0, 0, 0, 0,
        FB_POLYGON, 32, VERTEX(10, 10), VERTEX(20, 10), VERTEX(20, 30), VERTEX(10, 30),
        FB_CMOV, 8, VERTEX(11, 12),
        FB_XFPT, 8};
    /* clang-format on */
#undef VERTEX
    short shorts[COUNT_OF(expected) + 8], copy[COUNT_OF(shorts)];
    float point[4];

    setenv("IRISGL_MACHINE", _i ? "GTX" : "GT", true);
    begin_feedback(true);
    endfeedback(buffer);
    lsetdepth(0x123456, 0x123456);
    feedback(shorts, COUNT_OF(shorts));
    draw_one_of_each();
    ortho2(-1, 1, -1, 1);
    xfpt2(0.3F, 7);
    pnt2i(0, 0); /* which does not fit */
    ck_assert_int_eq(endfeedback(copy), COUNT_OF(shorts));
    for (int i = 0; i < COUNT_OF(expected); i++)
        ck_assert_msg(copy[i] == expected[i], "short %d is %d, not %d", i, copy[i], expected[i]);
    memcpy(point, copy + COUNT_OF(expected), sizeof point);
    ck_assert(point[0] == 0.3F && point[1] == 7 && point[2] == 0 && point[3] == 1);
}

TEST(the_personal_iris_stores_moves_draws_and_settings)
{
#define VERTEX(x, y) LEFT + (x), BOTTOM + (y), 500, 1, 2, 3
    /* clang-format off */
    static const float expected[] = {
        FB_LINEWIDTH, 3,
        FB_POINT, VERTEX(1, 2),
        FB_MOVE, VERTEX(3, 4), FB_DRAW, VERTEX(5, 6), FB_DRAW, VERTEX(7, 8),
        FB_PASSTHROUGH, -9,
        FB_POLYGON, 24, VERTEX(10, 10), VERTEX(20, 10), VERTEX(20, 30), VERTEX(10, 30),
        FB_CMOV, LEFT + 11, BOTTOM + 12, 500,
        FB_ZBUFFER, 1, FB_LINESTYLE, 5, FB_SETPATTERN, 6, FB_LSREPEAT, 7};
    /* clang-format on */
#undef VERTEX

    setenv("IRISGL_MACHINE", "PI", true);
    begin_feedback(true);
    deflinestyle(5, 1);
    defpattern(6, 16, (unsigned short[16]){0});
    linewidth(3);
    draw_one_of_each();
    zbuffer(TRUE);
    setlinestyle(5);
    setpattern(6);
    lsrepeat(7);
    ck_assert_int_eq(endfeedback(buffer), COUNT_OF(expected));
    expect(COUNT_OF(expected), expected);
}

TEST(the_reality_engine_stores_four_texture_coordinates)
{
    setenv("IRISGL_MACHINE", "RE", true);
    begin_feedback(true);
    texdef2d(1, 4, 1, 1, (uint32_t[]){0}, 0, (float[]){TX_NULL});
    tevdef(1, 0, (float[]){TV_NULL});
    texbind(TX_TEXTURE_0, 1);
    tevbind(TV_ENV0, 1);
    cpack(0x04030201);
    t4f((float[]){5, 6, 7, 8});
    pnt2i(10, 20);
    rectfi(0, 0, 9, 9);
    ck_assert_int_eq(endfeedback(buffer), 13 + 2 * 35);
    expect_head(FB_POINT, 11);
    expect(11, (float[]){LEFT + 10, BOTTOM + 20, 500, 1, 2, 3, 4, 5, 6, 7, 8});
    expect_head(FB_POLYGON, 33);
}
