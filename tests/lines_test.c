/* Aliased lines: their pixels, ends, styles, widths, joins and colours. */
#include "canvas.h"

LOOP_TEST(a_line_has_both_ends_and_the_nearest_pixel_in_each_column, COLOR_MODES)
{
    open_canvas(_i, 8, 3);
    draw_segment(0.2F, -0.3F, 6.9F, 2.4F);
    assert_picture("......11 "
                   "..1111.. "
                   "11......");
}

LOOP_TEST(random_lines_stay_within_half_a_pixel_and_are_the_same_both_ways, COLOR_MODES)
{
    enum { SIZE = 48 };

    open_canvas(_i, SIZE, SIZE);
    seed_random(1);
    for (int n = 0; n < 200; n++) {
        int x = random_int(0, SIZE - 1), dx = random_int(0, SIZE - 1) - x;
        int y = random_int(0, SIZE - 1), dy = random_int(0, SIZE - 1) - y;
        int steps = abs(dx) > abs(dy) ? abs(dx) : abs(dy), worst = 0;

        wipe_canvas();
        draw_segment(x, y, x + dx, y + dy);
        draw_segment(x + dx, y + dy, x, y);
        ck_assert_int_eq(count_drawn(), steps + 1);
        const uint32_t *pixels = window_pixels();
        for (int i = 0; i < SIZE * SIZE; i++) {
            int offset = abs((i % SIZE - x) * dy - (i / SIZE - y) * dx);
            worst = pixels[i] && offset > worst ? offset : worst;
        }
        ck_assert_int_le(2 * worst, steps);
    }
}

/* Upright segments are drawn by columns, and long level ones by rows. */
LOOP_TEST(where_segments_of_one_batch_cross_the_later_one_shows, COLOR_MODES)
{
    enum { SIZE = 40 };

    open_canvas(_i, SIZE, SIZE);
    doublebuffer();
    gconfig();
    wipe_canvas();
    for (int i = 0; i < SIZE; i++) {
        use_pen(2 * (uint32_t)i + 1);
        draw_segment(i, 0, i, SIZE - 1);
        use_pen(2 * (uint32_t)i + 2);
        draw_segment(0, i, SIZE - 1, i);
    }
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++)
            ck_assert_uint_eq(pixel_at(x, y), x > y ? 2 * x + 1 : 2 * y + 2);
}

/* Most of these slopes have no exact form in floating point. */
LOOP_TEST(half_way_between_two_pixels_a_line_takes_the_upper, COLOR_MODES)
{
    enum { RUN = 42, BASE = 100 };

    open_canvas(_i, RUN + 1, 2 * BASE);
    for (int rise = -RUN; rise <= RUN; rise++) {
        wipe_canvas();
        draw_segment(0, BASE, RUN, BASE + rise);
        for (int x = 0; x <= RUN; x++)
            ck_assert_uint_eq(pixel_at(x, (2 * (BASE * RUN + rise * x) + RUN) / (2 * RUN)), 1);
    }
}

LOOP_TEST(a_line_of_no_length_is_one_pixel, COLOR_MODES)
{
    open_canvas(_i, 4, 4);
    draw_segment(2, 1, 2, 1);
    assert_only_box(2, 1, 2, 1, 1);
}

LOOP_TEST(a_subpixel_line_omits_its_right_or_top_pixel, COLOR_MODES)
{
    open_canvas(_i, 6, 4);
    subpixel(TRUE);
    draw_segment(0, 0, 0, 2);
    draw_segment(2, 2, 2, 0);
    draw_segment(5, 3, 1, 3);
    assert_picture(".1111. "
                   "...... "
                   "1.1... "
                   "1.1...");
}

LOOP_TEST(a_subpixel_line_keeps_the_fractions_of_its_ends, COLOR_MODES)
{
    /* It crosses y = 0.5 at x = 1.4. Snapped, it would cross at 3.5. */
    open_canvas(_i, 8, 2);
    subpixel(TRUE);
    draw_segment(0, 0.4F, 7, 0.9F);
    assert_picture("..11111. "
                   "11......");
}

static void send_corners(void)
{
    vertex_2d(0, 0);
    vertex_2d(4, 0);
    vertex_2d(4, 3);
    vertex_2d(0, 3);
}

LOOP_TEST(only_a_closed_line_returns_to_its_start, COLOR_MODES)
{
    open_canvas(_i, 5, 4);
    bgnline();
    send_corners();
    endline();
    assert_picture("11111 ....1 ....1 11111");
    bgnclosedline();
    send_corners();
    endclosedline();
    assert_picture("11111 1...1 1...1 11111");
}

LOOP_TEST(an_outline_drawn_with_xor_keeps_its_corners_and_erases_itself, COLOR_MODES)
{
    open_canvas(_i, 5, 4);
    logicop(LO_XOR);
    recti(0, 0, 4, 3);
    assert_picture("11111 1...1 1...1 11111");
    recti(0, 0, 4, 3);
    ck_assert_int_eq(count_drawn(), 0);
}

LOOP_TEST(a_path_shares_no_pixel_with_itself_when_xor_begins_at_a_corner, COLOR_MODES)
{
    open_canvas(_i, 4, 3);
    move2i(0, 0);
    draw2i(3, 0);
    logicop(LO_XOR);
    draw2i(3, 2);
    assert_picture("...1 ...1 1111");
}

LOOP_TEST(a_style_starts_at_its_lowest_bit_from_the_first_vertex, COLOR_MODES)
{
    open_canvas(_i, 20, 2);
    deflinestyle(65535, 0x80f3);
    setlinestyle(65535);
    ck_assert_int_eq(getlstyle(), 65535);
    draw_segment(0, 1, 19, 1);
    draw_segment(19, 0, 0, 0);
    assert_picture("11..1111.......111.. "
                   "..111.......1111..11");
}

LOOP_TEST(a_style_carries_on_round_corners, COLOR_MODES)
{
    open_canvas(_i, 5, 4);
    deflinestyle(1, 0x9249);
    setlinestyle(1);
    bgnclosedline();
    send_corners();
    endclosedline();
    assert_picture("..1.. 1...1 ..... 1..1.");

    wipe_canvas();
    move2i(0, 0);
    draw2i(4, 0);
    draw2i(4, 3);
    draw2i(0, 3);
    assert_picture("..1.. ....1 ..... 1..1.");
}

LOOP_TEST(lsrepeat_stretches_each_bit, 4)
{
    const int factor = (const int[]){1, 3, 7, 255}[_i], bits = 0x01fd, width = 1200;
    int wrong = 0;

    open_canvas(_i % COLOR_MODES, width, 1);
    deflinestyle(1, bits);
    setlinestyle(1);
    lsrepeat(factor);
    ck_assert_int_eq(getlsrepeat(), factor);
    bgnline();
    for (int x = 0; x <= width; x += 100)
        vertex_2d(x, 0);
    endline();
    const uint32_t *pixels = window_pixels();
    for (int x = 0; x < width; x++)
        wrong += (int)pixels[x] != (bits >> x / factor % 16 & 1);
    ck_assert_int_eq(wrong, 0);
}

TEST(resetls_off_carries_the_style_into_the_next_line)
{
    open_canvas(INDEX_MODE, 8, 2);
    deflinestyle(1, 0x0f0f);
    setlinestyle(1);
    ck_assert(getresetls());
    resetls(FALSE);
    ck_assert(!getresetls());
    draw_segment(0, 1, 6, 1);
    draw_segment(0, 0, 7, 0);
    assert_picture("1111.... ..1111..");
}

TEST(lsbackup_draws_the_last_two_pixels_of_a_styled_segment)
{
    open_canvas(INDEX_MODE, 8, 1);
    deflinestyle(1, 0x0003);
    setlinestyle(1);
    ck_assert(!getlsbackup());
    lsbackup(TRUE);
    ck_assert(getlsbackup());
    draw_segment(0, 0, 7, 0);
    assert_picture("11....11");
}

TEST(style_0_stays_solid_and_the_others_belong_to_every_window)
{
    open_canvas(INDEX_MODE, 4, 1);
    deflinestyle(7, 0x5555);
    assert_refused(deflinestyle(0, 0x5555));
    open_canvas(INDEX_MODE, 4, 3);
    draw_segment(0, 2, 3, 2);
    setlinestyle(7);
    draw_segment(0, 1, 3, 1);
    deflinestyle(7, 0x3333);
    draw_segment(0, 0, 3, 0);
    assert_picture("1111 1.1. 11..");
}

LOOP_TEST(wide_lines_are_centred, COLOR_MODES)
{
    open_canvas(_i, 12, 12);
    linewidth(5);
    ck_assert_int_eq(getlwidth(), 5);
    draw_segment(1, 6, 9, 6);
    assert_only_box(1, 4, 9, 8, 1);

    wipe_canvas();
    linewidthf(2.7F);
    ck_assert_int_eq(getlwidth(), 3);
    draw_segment(6, 9, 6, 2);
    assert_only_box(5, 2, 7, 9, 1);

    wipe_canvas();
    linewidth(4);
    draw_segment(0, 3, 11, 8);
    ck_assert_int_eq(count_drawn(), 12 * 4);
}

LOOP_TEST(a_wide_rectangle_has_square_corners, COLOR_MODES)
{
    open_canvas(_i, 9, 8);
    linewidth(3);
    recti(1, 1, 7, 6);
    assert_picture(
        "111111111 111111111 111111111 111...111 111...111 111111111 111111111 111111111");
}

/* The corner is four steps along, where the first style draws and the second does not. */
LOOP_TEST(a_wide_styled_line_is_joined_within_a_dash, 2)
{
    open_canvas(INDEX_MODE, 7, 7);
    deflinestyle(1, _i ? 0xffc7 : 0x7fff);
    setlinestyle(1);
    linewidth(3);
    move2i(0, 1);
    draw2i(4, 1);
    draw2i(4, 6);
    ck_assert_uint_eq(pixel_at(5, 0), !_i);
    ck_assert_uint_eq(pixel_at(5, 6), 1);
}

LOOP_TEST(a_wide_circle_has_no_notch, COLOR_MODES)
{
    /* On a diagonal, a width of 9 along an axis is 6.4 across. Snapping takes up to 0.71. */
    enum { SIZE = 100 };
    int wrong = 0;

    open_canvas(_i, SIZE, SIZE);
    linewidth(9);
    circi(50, 50, 40);
    const uint32_t *pixels = window_pixels();
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++) {
            double distance = fabs(hypot(x - 50, y - 50) - 40);
            wrong += pixels[y * SIZE + x] ? distance > 6 : distance < 2.4;
        }
    ck_assert_int_eq(wrong, 0);
}

static void draw_from_1_to_9(float y)
{
    bgnline();
    use_pen(1);
    vertex_2d(0, y);
    use_pen(9);
    vertex_2d(4, y);
    endline();
}

LOOP_TEST(a_line_is_shaded_or_takes_its_second_colour, COLOR_MODES)
{
    open_canvas(_i, 5, 2);
    ck_assert_int_eq(getsm(), GOURAUD);
    draw_from_1_to_9(1);
    shademodel(FLAT);
    ck_assert_int_eq(getsm(), FLAT);
    draw_from_1_to_9(0);
    assert_picture("13579 99999");
}

LOOP_TEST(draw_uses_the_colour_and_the_matrix_of_the_moment, COLOR_MODES)
{
    open_canvas(_i, 6, 1);
    move2i(0, 0);
    use_pen(2);
    translate(3, 0, 0);
    draw2i(1, 0);
    assert_picture("22222.");
}

LOOP_TEST(a_line_may_have_more_vertices_than_a_polygon, COLOR_MODES)
{
    open_canvas(_i, 100, 60);
    bgnline();
    for (int y = 0; y < 60; y++)
        for (int x = 0; x < 100; x++)
            vertex_2d(y % 2 ? 99 - x : x, y);
    endline();
    assert_only_box(0, 0, 99, 59, 1);
}
