/* Long meshes, which are queued as vertices, against the triangles that they stand for. */
#include "canvas.h"
#include "scenery.h"

enum { SIDE = 300, VERTICES = 1500 };
enum { TEXTURED = 1, FOGGED = 2, CLIPPED = 4, EFFECTS = 8 };

static struct {
    float position[3], normal[3];
    bool follows_swap;
} ribbon[VERTICES];

/* It winds in and out of the window, and twists so that both of its sides show. */
static void make_ribbon(void)
{
    for (int i = 0; i < VERTICES; i++) {
        float along = (float)i * 0.012F, across = (i % 2 ? 5.0F : -5.0F) * cosf(along * 3);

        ribbon[i].position[0] = 150 + (160 + across) * cosf(along);
        ribbon[i].position[1] = 150 + (140 + across) * sinf(along * 1.3F);
        ribbon[i].position[2] = random_float(-0.9F, 0.9F);
        for (int axis = 0; axis < 3; axis++)
            ribbon[i].normal[axis] = random_float(-1, 1);
        ribbon[i].follows_swap = i > 2 && random_int(0, 60) == 0;
    }
}

static void send(int i)
{
    t2f(ribbon[i].normal);
    n3f(ribbon[i].normal);
    v3f(ribbon[i].position);
}

static void draw_as_mesh(void)
{
    bgntmesh();
    for (int i = 0; i < VERTICES; i++) {
        if (ribbon[i].follows_swap)
            swaptmesh();
        send(i);
    }
    endtmesh();
}

/* As the manuals have it: two registers, and a pointer that each vertex and each swap moves. */
static void draw_as_polygons(void)
{
    int registers[2] = {0, 1}, pointer = 0;

    for (int i = 2; i < VERTICES; i++) {
        pointer ^= ribbon[i].follows_swap;
        bgnpolygon();
        send(registers[0]);
        send(registers[1]);
        send(i);
        endpolygon();
        registers[pointer] = i;
        pointer ^= 1;
    }
}

static void turn_on(int effects)
{
    static const uint32_t texels[] = {0xff2040ff, 0xff40ff20, 0xffff2040, 0xffffffff};

    if (effects & TEXTURED)
        use_texture(2, 2, texels, PROPERTIES(TX_MINFILTER, TX_MIPMAP_BILINEAR));
    fogvertex(FG_VTX_LIN, (const float[]){0, 1, 0, 0.5F, 1});
    fogvertex(effects & FOGGED ? FG_ON : FG_OFF, NULL);
    clipplane(0, CP_DEFINE, (const float[]){-1, -0.5F, 0, 405});
    clipplane(0, effects & CLIPPED ? CP_ON : CP_OFF, NULL);
}

LOOP_TEST(a_long_mesh_draws_what_its_triangles_draw_one_by_one, LOOKS *EFFECTS)
{
    const int look = _i % LOOKS;
    static uint32_t expected[SIDE * SIDE];

    seed_random((uint32_t)_i + 1);
    make_ribbon();
    open_with_look(SIDE, look);
    turn_on(_i / LOOKS);

    czclear(0, getgdesc(GD_ZMAX));
    draw_as_polygons();
    ck_assert_int_gt(count_drawn(), 2000);
    memcpy(expected, window_pixels(), sizeof expected);
    czclear(0, getgdesc(GD_ZMAX));
    draw_as_mesh();
    ck_assert_mem_eq(window_pixels(), expected, sizeof expected);
}

/* Each pixel is covered by all of the layers, a few triangles apart, so any other order shows. */
LOOP_TEST(small_triangles_over_the_same_pixels_are_drawn_in_order, 3)
{
    enum { LAYERS = 40 };
    static const int functions[] = {ZF_LEQUAL, ZF_LESS, ZF_GEQUAL};
    static const float corners[3][2] = {{2, 2}, {8, 2}, {2, 8}};

    open_rgb_window(12, 12);
    doublebuffer();
    gconfig();
    czclear(0, getgdesc(functions[_i] == ZF_GEQUAL ? GD_ZMIN : GD_ZMAX));
    zbuffer(TRUE);
    zfunction(functions[_i]);
    for (uint32_t layer = 1; layer <= LAYERS; layer++) {
        cpack(layer);
        bgnpolygon();
        for (int i = 0; i < 3; i++)
            v2f(corners[i]);
        endpolygon();
    }
    ck_assert_int_eq(count_pixels(functions[_i] == ZF_LESS ? 1 : LAYERS), 6 + 5 + 4 + 3 + 2 + 1);
}

enum { SHEET_WIDTH = 60, SHEET_HEIGHT = 20 };

/* Covers the window at one depth. */
static void draw_sheet(int cell)
{
    for (int y = 0; y < SHEET_HEIGHT; y += cell) {
        bgntmesh();
        for (int x = 0; x <= SHEET_WIDTH; x += cell) {
            vertex_3d((float)x - 0.5F, (float)y - 0.5F, 0.25F);
            vertex_3d((float)x - 0.5F, (float)(y + cell) - 0.5F, 0.25F);
        }
        endtmesh();
    }
}

/* The wall is the farthest that hides the sheet, and the hole the nearest that does not. */
LOOP_TEST(a_hidden_mesh_shows_through_a_hole_of_one_pixel_anywhere, 4 * 3)
{
    static const struct {
        int function, wall, hole;
    } cases[] = {{ZF_LESS, 0, 1}, {ZF_LEQUAL, -1, 0}, {ZF_GREATER, 0, -1}, {ZF_GEQUAL, 1, 0}};
    static const int cells[] = {4, 10, 20};
    const int cell = cells[_i / 4];

    open_rgb_window(SHEET_WIDTH, SHEET_HEIGHT);
    doublebuffer();
    gconfig();
    subpixel(TRUE);
    zbuffer(TRUE);
    cpack(7);
    czclear(0, FARTHEST_DEPTH);
    draw_sheet(cell);
    const int32_t depth = stored_depth(0, 0);
    zfunction(cases[_i % 4].function);
    for (int hole = 0; hole < SHEET_WIDTH * SHEET_HEIGHT; hole++) {
        const Screencoord x = hole % SHEET_WIDTH, y = hole / SHEET_WIDTH;

        czclear(0, depth + cases[_i % 4].wall);
        scrmask(x, x, y, y);
        czclear(0, depth + cases[_i % 4].hole);
        scrmask(0, SHEET_WIDTH - 1, 0, SHEET_HEIGHT - 1);
        draw_sheet(cell);
        assert_only_box(x, y, x, y, 7);
    }
}

static void draw_corner(float side, float depth, float slope)
{
    bgnpolygon();
    vertex_3d(0, 0, 1 - depth / 512);
    vertex_3d(side, 0, 1 - depth / 512);
    vertex_3d(0, side, 1 - (depth + slope) / 512);
    endpolygon();
}

/* Sloping triangles pass within a tolerance, and so can move the stored depths back a little. */
LOOP_TEST(a_triangle_is_not_hidden_by_depths_that_an_earlier_one_replaces, 8)
{
    const float side = _i & 1 ? 60 : 6;
    const bool is_fogged = _i & 2, others_are_hidden = _i & 4;

    open_rgb_window(64, 64);
    doublebuffer();
    gconfig();
    if (is_fogged) {
        /* It begins too far away to change a colour. */
        mmode(MVIEWING);
        fogvertex(FG_VTX_LIN, (const float[]){100, 200, 1, 1, 1});
        fogvertex(FG_ON, NULL);
    }
    lsetdepth(0, 1024);
    zbuffer(TRUE);
    for (int others = 0; others <= 32; others++) {
        czclear(0, 100);
        cpack(1);
        /* The others put the next at every place in a group. */
        for (int i = 0; i < others; i++)
            draw_corner(side, others_are_hidden ? 200 : 101, !others_are_hidden);
        draw_corner(side, 101, 1);
        cpack(2);
        draw_corner(4, 101, 0);
        ck_assert_int_eq(count_pixels(2), 4 + 3 + 2 + 1);
    }
}
