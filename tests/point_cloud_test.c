/* Many points in one primitive, each with its own depth, texel and fog. */
#include "canvas.h"
#include "scenery.h"

enum { SIDE = 25, PIXELS = SIDE * SIDE };

/* About nine points fall on each pixel. The ZF_ values have a bit for each outcome. */
LOOP_TEST(points_on_one_pixel_are_tested_against_each_other_in_order, 8 * COLOR_MODES)
{
    enum { FEW = 4, FIRST_DEPTH = 2 };
    const int function = _i / COLOR_MODES;
    uint32_t colors[FEW][FEW] = {{0}};
    int depths[FEW][FEW];

    seed_random((uint32_t)_i + 1);
    open_canvas(_i % COLOR_MODES, FEW, FEW);
    doublebuffer();
    gconfig();
    ortho(-0.5F, FEW - 0.5F, -0.5F, FEW - 0.5F, 0, -8);
    lsetdepth(0, 8);
    czclear(0, FIRST_DEPTH);
    zbuffer(TRUE);
    zfunction(function);
    for (int i = 0; i < FEW * FEW; i++)
        depths[i / FEW][i % FEW] = FIRST_DEPTH;
    bgnpoint();
    for (uint32_t number = 1; number <= 9 * FEW * FEW; number++) {
        const int x = random_int(0, FEW - 1), y = random_int(0, FEW - 1), z = random_int(0, 4);

        use_pen(number);
        vertex_3d((float)x, (float)y, (float)z);
        if (function & (z < depths[y][x] ? ZF_LESS : z > depths[y][x] ? ZF_GREATER : ZF_EQUAL)) {
            depths[y][x] = z;
            colors[y][x] = number;
        }
    }
    endpoint();
    for (int i = 0; i < FEW * FEW; i++) {
        ck_assert_uint_eq(pixel_at(i % FEW, i / FEW), colors[i / FEW][i % FEW]);
        ck_assert_int_eq(stored_depth(i % FEW, i / FEW), depths[i / FEW][i % FEW]);
    }
}

/* Point i is on pixel i, at a distance of i / 10, and has the middle of texel i % 4. */
static void draw_cloud(void)
{
    bgnpoint();
    for (int i = 0; i < PIXELS; i++) {
        const int row = i / SIDE;

        corner_at((float)(i % SIDE) + 0.5F, (float)row + 0.5F, (float)i / -10,
                  ((float)(i % 4) + 0.5F) / 4, 0.5F);
    }
    endpoint();
}

static const uint32_t reds[] = {0xff000040, 0xff000080, 0xff0000c0, 0xff0000ff};

/* A smooth point of diameter 1 covers pi / 4 of its pixel. */
LOOP_TEST(each_point_has_its_own_texel_and_fog_until_a_plane_drops_it, 2)
{
    const double coverage = _i ? atan(1) : 1;

    open_stage(SIDE, SIDE, doublebuffer);
    pntsmooth(_i ? SMP_ON : SMP_OFF);
    use_texture(4, 1, reds, PROPERTIES(POINT_SAMPLED));
    fogvertex(FG_VTX_LIN, (const float[]){0, 100, 0, 0, 0});
    fogvertex(FG_ON, NULL);
    clipplane(0, CP_DEFINE, (const float[]){0, 0, 1, 59.95F});
    clipplane(0, CP_ON, NULL);
    draw_cloud();
    for (int i = 0; i < PIXELS; i++)
        assert_red_near(i % SIDE, i / SIDE,
                        i < 600 ? channel(reds[i % 4], 0) * (1 - i / 1000.0) * coverage : 0, 1.5);
}

TEST(points_outside_a_textures_tile_are_dropped)
{
    open_stage(SIDE, SIDE, doublebuffer);
    use_texture(1, 1, reds, PROPERTIES(TX_TILE, 0.5F, 0, 0.75F, 1));
    draw_cloud();
    for (int i = 0; i < PIXELS; i++)
        assert_red_near(i % SIDE, i / SIDE, i % 4 == 2 ? 0x40 : 0, 0);
}

TEST(polygons_before_and_after_points_keep_their_texture)
{
    open_stage(3, 1, doublebuffer);
    use_texture(1, 1, reds, PROPERTIES(POINT_SAMPLED));
    mapped_box(0, 0, 1, 1, 1);
    point_at(1.5F, 0.5F, -1);
    mapped_box(2, 0, 3, 1, 1);
    ck_assert_int_eq(count_pixels(reds[0]), 3);
}
