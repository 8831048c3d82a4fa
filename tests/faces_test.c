/* Triangles and quads that go straight to the queue, against the same ones through the clipper. */
#include "canvas.h"
#include "scenery.h"

enum { SIDE = 200, SHAPES = 400 };

static void send(float x, float y)
{
    if (one_in(2))
        n3f(((float[]){random_float(-1, 1), random_float(-1, 1), random_float(-1, 1)}));
    else if (one_in(2))
        cpack(random_bits() | 1);
    vertex_3d(x, y, random_float(-1.1F, 0.9F));
}

/* Some are concave, cross themselves, have no area, or leave the window or its depth. */
static void draw_shape(bool is_strip)
{
    const float x = random_float(-10, SIDE), y = random_float(-10, SIDE);
    const float size = one_in(3) ? 3 : 20;

    if (is_strip) {
        bgnqstrip();
        for (int i = 0, count = random_int(1, 15); i < count; i++)
            send(x + (float)(i >> 1) * 6 + random_float(0, size), y + (float)(i % 2) * size);
        endqstrip();
        return;
    }
    bgnpolygon();
    for (int i = 0, count = random_int(1, 6); i < count; i++)
        send(x + random_float(0, size), y + random_float(0, size));
    endpolygon();
}

static void draw_shapes(int seed)
{
    seed_random((uint32_t)seed + 1);
    czclear(0, getgdesc(GD_ZMAX));
    cpack(0xff);
    for (int i = 0; i < SHAPES; i++)
        draw_shape(one_in(4));
}

LOOP_TEST(a_clipping_plane_that_cuts_nothing_changes_no_polygon_or_strip, 2 * LOOKS)
{
    static uint32_t expected[SIDE * SIDE];

    open_with_look(SIDE, _i % LOOKS);
    subpixel(_i < LOOKS);

    draw_shapes(_i);
    ck_assert_int_gt(count_drawn(), 2000);
    memcpy(expected, window_pixels(), sizeof expected);
    clipplane(0, CP_DEFINE, (const float[]){1, 0, 0, 1000});
    clipplane(0, CP_ON, NULL);
    draw_shapes(_i);
    ck_assert_mem_eq(window_pixels(), expected, sizeof expected);
}
