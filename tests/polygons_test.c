/* Filled polygons, meshes and strips: their pixels, shading, patterns and faces. */
#include "canvas.h"

enum { SIZE = 64 };

static void fill_polygon(int count, float corners[][2])
{
    bgnpolygon();
    for (int i = 0; i < count; i++)
        v2f(corners[i]);
    endpolygon();
}

LOOP_TEST(a_polygon_has_its_left_and_bottom_edges_only, COLOR_MODES)
{
    open_canvas(_i, 8, 8);
    fill_quad(1, 2, 5, 4, 0);
    assert_only_box(1, 2, 4, 3, 1);
}

LOOP_TEST(vertices_snap_to_pixel_centres_unless_subpixel_is_on, COLOR_MODES)
{
    open_canvas(_i, 8, 8);
    fill_quad(1.3F, 1.3F, 5.3F, 3.7F, 0);
    assert_only_box(1, 1, 4, 3, 1);
    wipe_canvas();
    subpixel(TRUE);
    fill_quad(1.3F, 1.3F, 5.3F, 3.7F, 0);
    assert_only_box(2, 2, 5, 3, 1);
}

LOOP_TEST(random_polygons_of_any_shape_fill_the_pixel_centres_inside, 2 * COLOR_MODES)
{
    const int steps = _i / COLOR_MODES ? 8 : 1;

    open_canvas(_i % COLOR_MODES, SIZE, SIZE);
    concave(TRUE);
    subpixel(steps > 1);
    seed_random(_i);
    for (int n = 0; n < 150; n++) {
        float corners[9][2];
        int count = 3 + n % 7, reach = n % 2 ? 10 : SIZE + 20, wrong = 0;
        for (int i = 0; i < 2 * count; i++)
            corners[i / 2][i % 2] = (float)random_int(-2 * steps, reach * steps) / (float)steps;
        wipe_canvas();
        fill_polygon(count, corners);
        const uint32_t *pixels = window_pixels();
        for (int y = 0; y < SIZE; y++)
            for (int x = 0; x < SIZE; x++)
                wrong += pixels[y * SIZE + x] != encloses(count, corners, x, y);
        ck_assert_msg(wrong == 0, "polygon %d has %d wrong pixels", n, wrong);
    }
}

LOOP_TEST(a_polygon_may_have_thousands_of_vertices, COLOR_MODES)
{
    const int count = (int)getgdesc(GD_MAX_VERTS);

    open_canvas(_i, SIZE, SIZE);
    subpixel(TRUE);
    bgnpolygon();
    for (int i = 0; i < count; i++)
        vertex_2d(31.3 + 30 * cos(2 * M_PI * i / count), 31.6 + 30 * sin(2 * M_PI * i / count));
    endpolygon();
    assert_error(IRISGL_NO_ERROR);
    assert_near(count_drawn(), M_PI * 30 * 30, 12);
}

enum { CELLS = 9 };
enum tiling { AS_MESH, AS_QUAD_STRIP, AS_POLYGONS, TILINGS };

static void draw_row_of_cells(enum tiling tiling, float lower[][3], float upper[][3])
{
    if (tiling == AS_POLYGONS) {
        for (int i = 0; i < CELLS; i++) {
            const float *corners[] = {lower[i], lower[i + 1], upper[i + 1], upper[i]};
            int first = random_int(0, 3), step = random_bits() >> 31 ? 1 : 3;
            bgnpolygon();
            for (int n = 0; n < 4; n++)
                v3f(corners[(first + n * step) % 4]);
            endpolygon();
        }
        return;
    }
    (tiling == AS_MESH ? bgntmesh : bgnqstrip)();
    for (int i = 0; i <= CELLS; i++) {
        v3f(upper[i]);
        v3f(lower[i]);
    }
    (tiling == AS_MESH ? endtmesh : endqstrip)();
}

/* A grid with shaken vertices about the origin of the plane z = 0. */
static void draw_tiles(enum tiling tiling, float cell_size)
{
    float grid[CELLS + 1][CELLS + 1][3] = {0};

    for (int row = 0; row <= CELLS; row++)
        for (int column = 0; column <= CELLS; column++) {
            grid[row][column][0] = (column - CELLS / 2.0F + random_float(-0.1F, 0.1F)) * cell_size;
            grid[row][column][1] = (row - CELLS / 2.0F + random_float(-0.1F, 0.1F)) * cell_size;
        }
    for (int row = 0; row < CELLS; row++)
        draw_row_of_cells(tiling, grid[row], grid[row + 1]);
}

LOOP_TEST(shared_edges_have_no_gap_and_no_double_hit, TILINGS *COLOR_MODES)
{
    open_canvas(_i / TILINGS, SIZE, SIZE);
    seed_random(_i);
    for (int n = 0; n < 120; n++) {
        wipe_canvas();
        logicop(LO_SUM);
        subpixel(n % 2);
        /* The larger tilted grids run behind the eye, and through the near plane. */
        perspective(400, 1, 0.5F, 1000);
        translate(0, 0, -4);
        rot(n % 3 ? random_float(-50, 50) : 0, 'x');
        rot(random_float(0, 360), 'z');
        draw_tiles((enum tiling)(_i % TILINGS), n % 3 ? random_float(2, 30) : 0.6F);
        logicop(LO_SRC);
        ck_assert_msg(count_pixels(1) == SIZE * SIZE, "scene %d", n);
    }
}

/* A square and a smaller triangle on it, in one tilted plane but with no vertex in common. */
static void draw_decal_scene(bool has_square, bool is_old_style)
{
    const Coord triangle[][3] = {{-0.7F, -0.6F, 0}, {0.8F, -0.3F, 0}, {0.1F, 0.75F, 0}};

    czclear(0, FARTHEST_DEPTH);
    use_pen(1);
    if (has_square)
        fill_quad(-1, -1, 1, 1, 0);
    use_pen(2);
    if (is_old_style) {
        polf(3, triangle);
        return;
    }
    bgnpolygon();
    for (int i = 0; i < 3; i++)
        v3f(triangle[i]);
    endpolygon();
}

LOOP_TEST(the_later_of_two_coplanar_faces_wins_everywhere, 4)
{
    open_canvas(_i % COLOR_MODES, 2 * SIZE, 2 * SIZE);
    zbuffer(TRUE);
    subpixel(_i / 2);
    seed_random(_i);
    for (int n = 0; n < 100; n++) {
        perspective(500, 1, random_float(0.1F, 1), random_float(10, 1000));
        polarview(random_float(2.5F, 6), random_int(0, 3600), random_int(0, 750),
                  random_int(0, 3600));
        draw_decal_scene(false, n % 2);
        int alone = count_pixels(2);
        draw_decal_scene(true, n % 2);
        ck_assert_int_gt(alone, 50);
        ck_assert_msg(count_pixels(2) == alone, "scene %d: %d of %d", n, count_pixels(2), alone);
    }
}

static void colored_vertex(uint32_t pen, float x, float y)
{
    use_pen(pen);
    vertex_2d(x, y);
}

/* A pixel centre on a diagonal goes to the triangle on its right. */
LOOP_TEST(a_flat_mesh_colours_each_triangle_by_its_last_vertex, COLOR_MODES)
{
    open_canvas(_i, 6, 3);
    shademodel(FLAT);
    backface(TRUE);
    bgntmesh();
    for (int i = 0; i < 6; i++)
        colored_vertex(i, 3 * (i >> 1), i % 2 ? 0 : 3);
    endtmesh();
    assert_picture("223445 233455 333555");
}

LOOP_TEST(swaptmesh_keeps_the_older_vertex_and_the_winding, COLOR_MODES)
{
    const float rim[][2] = {{4, 0}, {4, 4}, {0, 4}, {0, 0}};

    open_canvas(_i, 4, 4);
    shademodel(FLAT);
    backface(TRUE);
    bgntmesh();
    vertex_2d(2, 2);
    vertex_2d(0, 0);
    for (int i = 0; i < 4; i++) {
        swaptmesh();
        colored_vertex(i + 1, rim[i][0], rim[i][1]);
    }
    endtmesh();
    assert_picture("4332 4422 4112 1111");
}

LOOP_TEST(a_quad_strip_takes_vertices_in_pairs_and_drops_an_odd_one, COLOR_MODES)
{
    open_canvas(_i, 7, 2);
    shademodel(FLAT);
    backface(TRUE);
    bgnqstrip();
    for (int i = 0; i < 7; i++)
        colored_vertex(i, 2 * (i >> 1), i % 2 ? 0 : 2);
    endqstrip();
    assert_picture("3355... 3355...");
}

LOOP_TEST(gouraud_shading_is_linear_on_the_screen, COLOR_MODES)
{
    /* The colour is a linear function of position, so every way to divide a polygon agrees. */
    const int corners[][2] = {{2, 1}, {60, 5}, {63, 50}, {20, 62}, {30, 30}};

    open_canvas(_i, SIZE, SIZE);
    for (int count = 3; count <= 5; count++) {
        int wrong = 0;
        wipe_canvas();
        bgnpolygon();
        for (int i = 0; i < count; i++) {
            int x = corners[i][0], y = corners[i][1];
            colored_vertex(_i ? 3 * x | 4 * y << 8 | (200 - x - y) << 16 | (x + 2U * y) << 24
                              : 40U * x + 23 * y,
                           x, y);
        }
        endpolygon();
        const uint32_t *pixels = window_pixels();
        for (uint32_t i = 0; i < SIZE * SIZE; i++) {
            uint32_t x = i % SIZE, y = i / SIZE;
            wrong += pixels[i] &&
                     pixels[i] != (_i ? 3 * x | 4 * y << 8 | (200 - x - y) << 16 | (x + 2 * y) << 24
                                      : 40 * x + 23 * y);
        }
        ck_assert_int_eq(wrong, 0);
        ck_assert_int_gt(count_drawn(), 1000);
    }
}

TEST(colorf_keeps_its_fraction_for_shading)
{
    open_canvas(INDEX_MODE, 8, 1);
    bgnqstrip();
    colorf(1.4F);
    vertex_2d(0, 1);
    vertex_2d(0, 0);
    colorf(1.9F);
    vertex_2d(8, 1);
    vertex_2d(8, 0);
    endqstrip();
    assert_picture("11222222");
}

LOOP_TEST(a_flat_polygon_takes_the_colour_of_its_last_vertex, COLOR_MODES)
{
    open_canvas(_i, 4, 4);
    shademodel(FLAT);
    bgnpolygon();
    colored_vertex(1, -100, -100);
    colored_vertex(2, 1e6F, 0);
    colored_vertex(3, 0, 1e6F);
    endpolygon();
    assert_only_box(0, 0, 3, 3, 3);
}

LOOP_TEST(patterns_run_left_to_right_and_bottom_to_top_from_the_window, 3 * COLOR_MODES)
{
    const int size = 16 << _i % 3, side = 80;
    uint16_t bits[256];

    seed_random(_i);
    for (int i = 0; i < COUNT_OF(bits); i++)
        bits[i] = (uint16_t)random_bits();
    defpattern(9, (short)size, bits);
    open_canvas(_i / 3, side, side);
    for (int shape = 0; shape < 3; shape++) {
        int wrong = 0;
        setpattern(0);
        wipe_canvas();
        setpattern(9);
        ck_assert_int_eq(getpattern(), 9);
        if (shape == 0)
            clear();
        else if (shape == 1)
            circf(40, 40, 70);
        else
            fill_polygon(3, (float[][2]){{-5, -3}, {300, -3}, {-5, 300}});
        const uint32_t *pixels = window_pixels();
        for (int i = 0; i < side * side; i++) {
            int bit = i / side % size * size + i % side % size;
            wrong += (int)pixels[i] != (bits[bit / 16] >> (15 - bit % 16) & 1);
        }
        ck_assert_int_eq(wrong, 0);
    }
}

TEST(a_pattern_leaves_lines_alone_and_an_undefined_one_is_solid)
{
    const Pattern16 empty = {0};

    open_canvas(INDEX_MODE, 4, 3);
    defpattern(1, PATTERN_16, empty);
    setpattern(1);
    draw_segment(0, 2, 3, 2);
    rectfi(0, 1, 3, 1);
    setpattern(2);
    ck_assert_int_eq(getpattern(), 0);
    rectfi(0, 0, 3, 0);
    assert_picture("1111 .... 1111");
    assert_refused(defpattern(0, PATTERN_16, empty));
    assert_refused(defpattern(1, 17, empty));
}

/* Anticlockwise and clockwise: new-style, then old-style, then as outlines. */
static void draw_both_windings(void)
{
    wipe_canvas();
    fill_quad(0, 0, 1, 2, 0);
    fill_quad(2, 0, 1, 2, 0);
    rectfi(2, 0, 3, 1);
    rectfi(5, 0, 4, 1);
    recti(6, 0, 7, 1);
    recti(9, 0, 8, 1);
}

LOOP_TEST(backface_and_frontface_drop_fills_by_their_winding_on_the_screen, COLOR_MODES)
{
    open_canvas(_i, 10, 1);
    ck_assert_int_eq(getbackface(), 0);
    backface(TRUE);
    ck_assert_int_eq(getbackface(), 1);
    draw_both_windings();
    assert_picture("1.11..1111");
    frontface(TRUE);
    draw_both_windings();
    assert_picture("......1111");
    backface(FALSE);
    draw_both_windings();
    assert_picture(".1..111111");

    translate(0, 1, 0);
    scale(1, -1, 1);
    draw_both_windings();
    assert_picture("1.11..1111");
}

TEST(a_polygon_without_area_has_no_back)
{
    open_canvas(INDEX_MODE, 4, 1);
    backface(TRUE);
    frontface(TRUE);
    rectfi(3, 0, 0, 0);
    assert_picture("1111");
}

/* Each row above the spine meets 24 edges. The teeth are listed from right to left. */
LOOP_TEST(a_comb_fills_every_tooth_and_no_gap, COLOR_MODES)
{
    enum { TEETH = 12 };

    open_canvas(_i, 2 * TEETH, 3);
    subpixel(TRUE);
    bgnpolygon();
    vertex_2d(-0.5F, -0.5F);
    vertex_2d(2 * TEETH - 0.5F, -0.5F);
    for (int tooth = TEETH - 1; tooth >= 0; tooth--) {
        vertex_2d(2 * tooth + 1.5F, 0.5F);
        vertex_2d(2 * tooth + 0.5F, 0.5F);
        vertex_2d(2 * tooth + 0.5F, 2.5F);
        vertex_2d(2 * tooth - 0.5F, 2.5F);
        vertex_2d(2 * tooth - 0.5F, 0.5F);
    }
    endpolygon();
    assert_picture("1.1.1.1.1.1.1.1.1.1.1.1. 1.1.1.1.1.1.1.1.1.1.1.1. 111111111111111111111111");
}

TEST(one_vertex_too_many_is_reported_by_endpolygon)
{
    open_index_window(8, 8);
    for (int count = 4096; count <= 4097; count++) {
        rectfi(0, 0, 1, 1);
        bgnpolygon();
        for (int i = 0; i < count; i++)
            v2f((const float[]){0, 0});
        assert_call_fails(endpolygon(), count > 4096 ? IRISGL_INVALID_VALUE : IRISGL_NO_ERROR);
    }
}
