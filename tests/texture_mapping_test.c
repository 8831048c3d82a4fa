/* Texture coordinates: given, generated, transformed and interpolated. */
#include "scenery.h"

/* Each texel's red is its column and its green is its row. */
static void open_with_grid(int size)
{
    static uint32_t texels[256 * 256];

    for (int i = 0; i < COUNT_OF(texels); i++)
        texels[i] = 0xff000000 | (uint32_t)i;
    open_stage(size, size, NULL);
    use_texture(256, 256, texels, PROPERTIES(POINT_SAMPLED));
}

static uint32_t texel_for(double s, double t)
{
    return 0xff000000 | (uint32_t)(t * 256) << 8 | (uint32_t)(s * 256);
}

TEST(every_form_of_t_sets_the_coordinates)
{
    open_with_grid(12);
    mmode(MTEXTURE);
    /* s + r and t, in eighths. */
    loadmatrix((Matrix){{1, 0, 0, 0}, {0, 1, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 8}});
    for (int form = 0; form < 12; form++) {
        const float floats[] = {1, 2, 3, 2};
        const double doubles[] = {1, 2, 3, 2};
        const long longs[] = {1, 2, 3, 2};
        const short shorts[] = {1, 2, 3, 2};
        t2f((const float[]){0, 0});
        switch (form) {
        case 0:
            t2f(floats);
            break;
        case 1:
            t2d(doubles);
            break;
        case 2:
            t2i(longs);
            break;
        case 3:
            t2s(shorts);
            break;
        case 4:
            t3f(floats);
            break;
        case 5:
            t3d(doubles);
            break;
        case 6:
            t3i(longs);
            break;
        case 7:
            t3s(shorts);
            break;
        case 8:
            t4f(floats);
            break;
        case 9:
            t4d(doubles);
            break;
        case 10:
            t4i(longs);
            break;
        default:
            t4s(shorts);
            break;
        }
        point_at((float)form + 0.5F, 0.5F, -1);
        double q = form < 8 ? 8 : 16;
        assert_pixel(form, 0, texel_for((form < 4 ? 1 : 4) / q, 2 / q));
    }
}

/* A floor 1 below the eye, from z = -1 (t = 0) to -9. The near plane cuts it in the second run. */
LOOP_TEST(interpolation_is_perspective_correct, 2)
{
    open_with_grid(64);
    perspective(900, 1, _i ? 1.2F : 0.5F, 20);
    bgnpolygon();
    corner_at(-1, -1, -1, 0, 0);
    corner_at(1, -1, -1, 1, 0);
    corner_at(1, -1, -9, 1, 1);
    corner_at(-1, -1, -9, 0, 1);
    endpolygon();
    for (int y = 6; y < 28; y++) {
        double distance = 32 / (31.5 - y), x = 1.5 / 32 * distance;
        assert_pixel_near(33, y, texel_for((x + 1) / 2, (distance - 1) / 8), 1);
    }
}

TEST(lines_are_textured_along_their_length)
{
    open_with_grid(16);
    bgnline();
    corner_at(0, 4.5F, -1, 0, 0.5F);
    corner_at(16, 4.5F, -1, 1, 0.5F);
    endline();
    for (int x = 0; x < 16; x++)
        assert_pixel(x, 4, texel_for((x + 0.5) / 16, 0.5));
}

/* Each line has one texel throughout, and all are in one batch. */
TEST(each_wide_line_and_its_join_keep_their_own_texel)
{
    enum { LINES = 10, SPACING = 8 };

    open_with_grid(LINES * SPACING);
    doublebuffer();
    gconfig();
    czclear(0, 0);
    cpack(0xffffffff);
    linewidth(3);
    for (int i = 0; i < LINES; i++) {
        const float left = (float)(i * SPACING), s = ((float)i + 0.5F) / 256;

        bgnline();
        corner_at(left + 1.5F, 2.5F, -1, s, 0.5F);
        corner_at(left + 5.5F, 2.5F, -1, s, 0.5F);
        corner_at(left + 5.5F, 9.5F, -1, s, 0.5F);
        endline();
    }
    for (int i = 0; i < LINES; i++) {
        assert_pixel(i * SPACING + 2, 2, texel_for((i + 0.5) / 256, 0.5));
        assert_pixel(i * SPACING + 6, 1, texel_for((i + 0.5) / 256, 0.5));
        assert_pixel(i * SPACING + 5, 7, texel_for((i + 0.5) / 256, 0.5));
    }
}

TEST(a_mesh_keeps_its_coordinates_across_batches)
{
    open_with_grid(32);
    bgntmesh();
    for (int i = 0; i <= 512; i++) {
        corner_at((float)i / 16, 32, -1, (float)i / 512, 1);
        corner_at((float)i / 16, 0, -1, (float)i / 512, 0);
    }
    endtmesh();
    for (int x = 0; x < 32; x++)
        assert_pixel(x, 7, texel_for((x + 0.5) / 32, 7.5 / 32));
}

TEST(linear_generation_follows_the_object_in_concave_and_old_polygons)
{
    static const float notched[][2] = {{0, 0}, {16, 0}, {16, 16}, {8, 4}, {0, 16}};

    open_with_grid(32);
    texgen(TX_S, TG_LINEAR, (const float[]){1 / 16.0F, 0, 0, 0});
    texgen(TX_S, TG_ON, NULL);
    t2f((const float[]){0, 0.25F});
    translate(10, 0, -1);
    polf2(5, notched);
    assert_pixel(12, 2, texel_for(2.5 / 16, 0.25));
    assert_pixel(24, 8, texel_for(14.5 / 16, 0.25));
    texgen(TX_S, TG_OFF, NULL);
    polf2(5, notched);
    assert_pixel(24, 8, texel_for(0, 0.25));
}

TEST(contour_generation_stays_where_it_was_defined)
{
    open_with_grid(32);
    translate(0, 4, 0);
    texgen(TX_T, TG_CONTOUR, (const float[]){0, 1 / 32.0F, 0, 0});
    texgen(TX_T, TG_ON, NULL);
    translate(0, 10, 0);
    point_at(0.5F, 6.5F, -1);
    assert_pixel(0, 20, texel_for(0, 16.5 / 32));
}

/* Seen along -z, a normal (x, y, z) reflects to the point (x, y) of the mirrored ball. */
TEST(the_sphere_map_follows_the_normal)
{
    open_with_grid(3);
    perspective(600, 1, 1, 10);
    for (int axis = TX_S; axis <= TX_T; axis++) {
        texgen(axis, TG_SPHEREMAP, NULL);
        texgen(axis, TG_ON, NULL);
    }
    n3f((const float[]){0.48F, -0.6F, 0.64F});
    point_at(0, 0, -5);
    assert_pixel_near(1, 1, texel_for(0.74, 0.2), 1);
}

TEST(greset_turns_texturing_off)
{
    open_with_grid(4);
    greset();
    RGBmode();
    gconfig();
    cpack(0xffffffff);
    rectf(0, 0, 3, 3);
    assert_pixel(1, 1, 0xffffffff);
}

/* Neighbouring triangles are set up and coloured together, but share no mapping. */
LOOP_TEST(each_of_many_small_polygons_keeps_its_own_mapping, 3)
{
    enum { CELLS = 9, TEXELS = 16 };
    const int side = (const int[]){1, 3, 7}[_i];
    uint32_t texels[TEXELS * TEXELS];

    for (int i = 0; i < COUNT_OF(texels); i++)
        texels[i] = 0xff000000 | (uint32_t)i;
    open_stage(CELLS * side, CELLS * side, doublebuffer);
    use_texture(TEXELS, TEXELS, texels, PROPERTIES(POINT_SAMPLED));
    for (int row = 0; row < CELLS; row++)
        for (int column = 0; column < CELLS; column++) {
            bgnpolygon();
            for (int i = 0; i < 4; i++) {
                const int x = (i == 1 || i == 2) * side, y = (i > 1) * side;
                corner_at((float)(column * side + x), (float)(row * side + y), -1,
                          (float)(row + x) / TEXELS, (float)(column + y) / TEXELS);
            }
            endpolygon();
        }

    const uint32_t *pixels = window_pixels();
    for (int y = 0; y < CELLS * side; y++)
        for (int x = 0; x < CELLS * side; x++)
            ck_assert_uint_eq(pixels[y * CELLS * side + x],
                              texels[(x / side + y % side) * TEXELS + y / side + x % side]);
}

static void draw_row_of_boxes(int count, int side)
{
    for (int i = 0; i < count; i++)
        mapped_box((float)(i * side), 0, (float)((i + 1) * side), (float)side, 1);
}

TEST(many_small_polygons_are_cut_to_a_tile_when_their_texture_becomes_one)
{
    enum { CELLS = 8, SIDE = 4 };
    const uint32_t white = 0xffffffff;

    open_stage(CELLS * SIDE, SIDE, doublebuffer);
    use_texture(1, 1, &white, PROPERTIES(POINT_SAMPLED));
    draw_row_of_boxes(CELLS, SIDE);
    ck_assert_int_eq(count_drawn(), CELLS * SIDE * SIDE);
    texdef2d(1, 4, 1, 1, &white, 0, PROPERTIES(TX_TILE, 0.5F, 0, 1, 0.5F));
    cpack(0xff0000ff);
    draw_row_of_boxes(CELLS, SIDE);
    ck_assert_int_eq(count_pixels(0xff0000ff), CELLS * SIDE * SIDE / 4);
}
