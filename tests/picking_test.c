/* Picking, selecting, the name stack and the hit code. */
#include "harness.h"

enum { SIZE = 100, LEFT = 200, BOTTOM = 300, ROOM = 40 };

static short buffer[ROOM];

#define assert_stored(...)                                                                         \
    do {                                                                                           \
        static const short expected[] = {__VA_ARGS__};                                             \
        ck_assert_mem_eq(buffer, expected, sizeof expected);                                       \
    } while (0)

static void project(void)
{
    ortho2(-0.5F, SIZE - 0.5F, -0.5F, SIZE - 0.5F);
}

static void open_with_cursor_at(int x, int y)
{
    prefposition(LEFT, LEFT + SIZE - 1, BOTTOM, BOTTOM + SIZE - 1);
    winopen("test");
    color(WHITE);
    setvaluator(MOUSEX, LEFT + x, 0, XMAXSCREEN);
    setvaluator(MOUSEY, BOTTOM + y, 0, YMAXSCREEN);
}

/* The example of both vendors' guides. */
static void draw_shapes(void)
{
    loadname(1);
    rectfi(5, 5, 25, 25);
    loadname(2);
    pushname(21);
    circfi(60, 50, 15);
    popname();
    pushname(22);
    circi(60, 70, 20);
    popname();
}

LOOP_TEST(pick_names_what_is_near_the_cursor_and_draws_nothing, 4)
{
    open_with_cursor_at(60, 50);
    if (_i & 1) {
        RGBmode();
        gconfig();
        cpack(0xffffffff);
    }
    mmode(_i & 2 ? MVIEWING : MSINGLE);
    pick(buffer, ROOM);
    project();
    draw_shapes();
    ck_assert_int_eq(endpick(buffer), 2);
    assert_stored(2, 2, 21, 2, 2, 22);
    ck_assert_int_eq(count_drawn(), 0);
    pnt2i(3, 4);
    ck_assert_uint_ne(pixel_at(3, 4), 0);
    assert_error(IRISGL_NO_ERROR);
}

TEST(a_filled_shape_is_picked_inside_and_an_outline_is_not)
{
    open_with_cursor_at(15, 15);
    makeobj(1);
    loadname(7);
    recti(5, 5, 25, 25);
    draw_shapes();
    closeobj();
    pick(buffer, ROOM);
    project();
    callobj(1);
    ck_assert_int_eq(endpick(buffer), 1);
    assert_stored(1, 1);
}

static long pick_points_around(int x, int y, int across, int up)
{
    const int offsets[4][2] = {{across, 0}, {-across, 0}, {0, up}, {0, -up}};

    pick(buffer, ROOM);
    project();
    for (int i = 0; i < 4; i++) {
        loadname(i);
        pnt2i(x + offsets[i][0], y + offsets[i][1]);
    }
    return endpick(buffer);
}

TEST(the_region_is_centred_on_the_cursor_and_has_the_size_asked_for)
{
    open_with_cursor_at(30, 70);
    ck_assert_int_eq(pick_points_around(30, 70, 4, 4), 4);
    ck_assert_int_eq(pick_points_around(30, 70, 6, 6), 0);
    picksize(3, 21);
    assert_refused(picksize(0, 5));
    ck_assert_int_eq(pick_points_around(30, 70, 1, 10), 4);
    ck_assert_int_eq(pick_points_around(30, 70, 2, 11), 0);
}

TEST(picking_follows_the_viewport_and_a_perspective)
{
    open_with_cursor_at(90, 25);
    viewport(50, 99, 0, 49);
    pushmatrix();
    pick(buffer, ROOM);
    perspective(900, 1, 1, 20);
    for (int x = -9; x <= 9; x += 3) {
        loadname(x);
        pnti(x, 0, -10); /* 2.5 pixels for each unit, from 74.5 */
    }
    ck_assert_int_eq(endpick(buffer), 1);
    popmatrix();
    assert_stored(1, 6);
}

TEST(a_saved_matrix_can_be_multiplied_onto_the_pick_matrix)
{
    Matrix saved;

    open_with_cursor_at(15, 15);
    getmatrix(saved);
    pick(buffer, ROOM);
    multmatrix(saved);
    draw_shapes();
    ck_assert_int_eq(endpick(buffer), 1);
    assert_stored(1, 1);
}

TEST(what_bbox2_finds_too_small_to_draw_is_not_picked)
{
    open_with_cursor_at(15, 15);
    makeobj(1);
    bbox2(5, 5, 14, 14, 16, 16);
    pnt2i(15, 15);
    closeobj();
    pick(buffer, ROOM);
    project();
    callobj(1);
    ck_assert_int_eq(endpick(buffer), 0);
}

TEST(a_further_hit_is_stored_only_after_the_names_are_touched)
{
    open_index_window(SIZE, SIZE);
    gselect(buffer, ROOM);
    pnt2i(1, 1);
    pnt2i(2, 2);
    loadname(5);
    pnt2i(1, 1);
    loadname(5);
    pnt2i(1, 1);
    loadname(6);
    pnt2i(-9, 1);
    pushname(7);
    initnames();
    pnt2i(1, 1);
    ck_assert_int_eq(endselect(buffer), 4);
    assert_stored(0, 1, 5, 1, 5, 0);
}

TEST(names_may_change_within_a_path_or_a_run_of_points)
{
    open_index_window(SIZE, SIZE);
    gselect(buffer, ROOM);
    move2i(-20, 50);
    loadname(1);
    draw2i(-10, 50);
    loadname(2);
    draw2i(200, 50);
    loadname(3);
    draw2i(300, 50);
    bgnpoint();
    loadname(4);
    v2f((float[]){5, 5});
    loadname(5);
    endpoint();
    ck_assert_int_eq(endselect(buffer), 2);
    assert_stored(1, 2, 1, 4);
}

TEST(clear_and_cmov_hit_but_text_and_images_do_not)
{
    open_index_window(SIZE, SIZE);
    color(WHITE);
    gselect(buffer, ROOM);
    loadname(1);
    clear();
    loadname(2);
    cmov2i(-50, 5);
    loadname(3);
    cmov2i(5, 5);
    loadname(4);
    charstr("text");
    lrectwrite(0, 0, 0, 0, (uint32_t[]){1});
    ck_assert_int_eq(endselect(buffer), 2);
    assert_stored(1, 1, 1, 3);
    ck_assert_int_eq(count_drawn(), 0);
}

TEST(selecting_looks_at_the_view_volume_in_depth_too)
{
    short elsewhere[ROOM];

    open_index_window(SIZE, SIZE);
    ortho(0, 10, 0, 10, 1, 5);
    gselect(elsewhere, ROOM);
    for (int depth = 0; depth < 9; depth += 3) {
        loadname(depth);
        pnti(5, 5, -depth);
    }
    loadname(9);
    move(-3, 2, -3); /* passes the corner outside */
    draw(2, -3, -3);
    ck_assert_int_eq(endselect(buffer), 1);
    ck_assert(buffer[0] == 1 && buffer[1] == 3);
}

TEST(a_full_buffer_gives_minus_the_count_and_is_not_overrun)
{
    open_index_window(SIZE, SIZE);
    memset(buffer, -1, sizeof buffer);
    gselect(buffer, 8);
    for (int name = 1; name < 5; name++) {
        pushname(name);
        pnt2i(1, 1);
    }
    initnames();
    pnt2i(1, 1);
    ck_assert_int_eq(endselect(buffer), -2);
    assert_stored(1, 1, 2, 1, 2, -1, -1, -1, -1);
}

TEST(the_name_stack_has_limits_and_is_ignored_while_drawing)
{
    open_index_window(SIZE, SIZE);
    popname();
    pushname(1);
    assert_error(IRISGL_NO_ERROR);
    gselect(buffer, ROOM);
    assert_out_of_place(popname());
    for (int i = 0; i < 1000; i++)
        pushname(i);
    assert_error(IRISGL_NO_ERROR);
    assert_out_of_place(pushname(0));
}

TEST(modes_must_begin_and_end_in_pairs)
{
    open_index_window(SIZE, SIZE);
    ck_assert_int_eq(endpick(buffer), 0);
    assert_error(IRISGL_INVALID_OPERATION);
    assert_refused(pick(buffer, -1));
    gselect(buffer, ROOM);
    assert_out_of_place(pick(buffer, ROOM));
    assert_out_of_place(endfeedback(buffer));
    pnt2i(1, 1);
    ck_assert_int_eq(endselect(buffer), 1);
}

TEST(the_hit_code_gathers_the_planes_that_primitives_cross)
{
    open_index_window(SIZE, SIZE);
    gselect(buffer, ROOM);
    move2i(50, 50);
    draw2i(60, 60);
    ck_assert_int_eq(gethitcode(), 0);
    draw2i(-30, 50);
    move2i(50, 50);
    draw2i(50, 170);
    ck_assert_int_eq(gethitcode(), LEFTPLANE | TOPPLANE);
    clearhitcode();
    movei(50, 50, 0);
    drawi(50, 50, -7);
    endselect(buffer);
    ck_assert_int_eq(gethitcode(), FARPLANE);
}

LOOP_TEST(a_concave_polygon_is_not_picked_in_its_hollow, 3)
{
    const Coord cup[8][2] = {{5, 5},   {95, 5},  {95, 95}, {70, 95},
                             {70, 30}, {30, 30}, {30, 95}, {5, 95}};
    const int cursor_x[3] = {50, 68, 80};

    open_with_cursor_at(cursor_x[_i], 60);
    concave(TRUE);
    pick(buffer, ROOM);
    project();
    polf2(8, cup);
    ck_assert_int_eq(endpick(buffer), _i > 0);
}

TEST(greset_returns_to_drawing)
{
    open_with_cursor_at(5, 5);
    pick(buffer, ROOM);
    greset();
    color(WHITE);
    pnt2i(50, 50);
    ck_assert_uint_eq(pixel_at(50, 50), WHITE);
}
