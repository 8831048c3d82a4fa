/* Random scenes with textures, fog, stencil and samples give the same bits on every path. */
#include "scenery.h"

enum { WIDTH = 75, HEIGHT = 140, PRIMITIVES = 90 };

#define ONE_OF(...)                                                                                \
    ((const int[]){__VA_ARGS__})[random_int(0, COUNT_OF(((const int[]){__VA_ARGS__})) - 1)]

static void configure(void)
{
    stensize(4);
    mssize(ONE_OF(0, 4, 8), 32, 8);
}

static void define_random_texture(void)
{
    uint32_t image[9 * 9 * 9];
    float properties[] = {TX_MINFILTER, 0, TX_MAGFILTER, 0, TX_WRAP_S, 0, TX_NULL, TX_NULL};
    int components = random_int(1, 4), width = random_int(1, 9), height = random_int(1, 9);
    bool is_3d = one_in(3);

    for (int i = 0; i < COUNT_OF(image); i++)
        image[i] = random_bits();
    properties[1] = (float)ONE_OF(TX_POINT, TX_BILINEAR, TX_BILINEAR, TX_MIPMAP_POINT,
                                  TX_MIPMAP_LINEAR, TX_MIPMAP_BILINEAR, TX_MIPMAP_QUADLINEAR);
    properties[3] = (float)(is_3d ? ONE_OF(TX_POINT, TX_TRILINEAR, TX_SHARPEN)
                                  : ONE_OF(TX_POINT, TX_BILINEAR, TX_BILINEAR, TX_BICUBIC,
                                           TX_SHARPEN, TX_ADD_DETAIL, TX_BILINEAR_LEQUAL));
    properties[5] = (float)ONE_OF(TX_CLAMP, TX_REPEAT);
    if (width > 2 && height > 2 && one_in(3))
        properties[6] = TX_BORDER;
    if (is_3d)
        texdef3d(1, components, width, height, 5, image, 0, properties);
    else
        texdef2d(1, components, width, height, image, 0, properties);
    texdef2d(2, components, 4, 4, image, 0, PROPERTIES(TX_DETAIL, 4, 4, 2, 2, 0));
    texbind(TX_TEXTURE_DETAIL, 2);
    tlutdef(1, 4, 256, image, 0, NULL);
}

static void set_random_state(void)
{
    define_random_texture();
    texbind(TX_TEXTURE_0, !one_in(3));
    use_environment(
        PROPERTIES((float)ONE_OF(TV_MODULATE, TV_BLEND, TV_DECAL, TV_ALPHA, TV_SHADOW)));
    tlutbind(TL_TLUT_0, one_in(3));
    fogvertex(random_int(FG_VTX_EXP, FG_PIX_EXP2), (const float[]){0.02F, 30, 0.5F, 0.2F, 1});
    fogvertex(one_in(3), NULL);
    afunction(60, one_in(3) ? AF_GREATER : AF_ALWAYS);
    stencil(one_in(3), 1, SF_GEQUAL, 3, ST_DECR, ST_INVERT, ST_INCR);
    clipplane(0, CP_DEFINE, (const float[]){1, random_float(-1, 1), 0, 1});
    clipplane(0, one_in(3), NULL);
    zbuffer(one_in(2));
    zfunction(one_in(3) ? random_int(ZF_NEVER, ZF_ALWAYS) : ZF_LEQUAL);
    blendfunction(BF_SA, ONE_OF(BF_ZERO, BF_MSA, BF_SC));
    polymode(ONE_OF(PYM_FILL, PYM_FILL, PYM_FILL, PYM_LINE, PYM_POINT, PYM_HOLLOW));
    polysmooth(ONE_OF(PYSM_OFF, PYSM_OFF, PYSM_OFF, PYSM_ON, PYSM_SHRINK));
    pntsmooth(one_in(3));
    linesmooth(one_in(3));
    subpixel(!one_in(3));
    displacepolygon(one_in(3));
    multisample(!one_in(3));
    mssample(random_int(MSS_POINT, MSS_CENTER_POINT));
    msalpha(random_int(MSA_MASK, MSA_ALPHA));
    irisgl_point_sprite(one_in(3));
    pntsizef(random_float(0.2F, 20));
}

static void set_random_generation(void)
{
    for (int axis = TX_S; axis <= TX_T; axis++) {
        texgen(axis, ONE_OF(TG_LINEAR, TG_CONTOUR, TG_SPHEREMAP),
               (const float[]){random_float(-1, 1), random_float(-1, 1), 0.1F, 0});
        texgen(axis, one_in(3) ? TG_ON : TG_OFF, NULL);
    }
}

/* What most programs have, and the fast paths need. */
static void leave_only_texture_and_fog(void)
{
    afunction(0, AF_ALWAYS);
    stencil(FALSE, 0, SF_ALWAYS, 0, ST_KEEP, ST_KEEP, ST_KEEP);
    blendfunction(BF_ONE, BF_ZERO);
    polymode(PYM_FILL);
    polysmooth(PYSM_OFF);
    displacepolygon(0);
    multisample(FALSE);
    irisgl_point_sprite(FALSE);
}

static void draw_random_primitive(void)
{
    static void (*const brackets[][2])(void) = {
        {bgnpoint, endpoint}, {bgnline, endline}, {bgnpolygon, endpolygon}, {bgntmesh, endtmesh}};
    int kind = random_int(0, 3);

    brackets[kind][0]();
    for (int count = random_int(3, 5); count > 0; count--) {
        float values[6];
        for (int i = 0; i < 6; i++)
            values[i] = i == 2 ? random_float(-12, 0.5F) : random_float(-4, 4);
        cpack(random_bits() | 0x40404040);
        t3f(values + 3);
        v3f(values);
    }
    brackets[kind][1]();
}

/* Many small triangles that overlap, and so wait together for the fragment stage. */
static void draw_random_tangle(void)
{
    const float centre[3] = {random_float(-2, 2), random_float(-4, 4), random_float(-12, -6)};
    const float spread = one_in(2) ? 0.3F : 1;

    bgntmesh();
    for (int count = random_int(10, 40); count > 0; count--) {
        float point[3];
        for (int i = 0; i < 3; i++)
            point[i] = centre[i] + random_float(-spread, spread);
        cpack(random_bits() | 0x40404040);
        n3f((const float[]){point[0] - centre[0], point[1] - centre[1], 0.3F});
        t3f(point);
        v3f(point);
    }
    endtmesh();
}

static void draw_scene(uint32_t seed, const char *cpu, const char *threads, uint32_t *picture)
{
    setenv("IRISGL_CPU", cpu, 1);
    setenv("IRISGL_THREADS", threads, 1);
    seed_random(seed);
    open_stage(WIDTH, HEIGHT, configure);
    perspective(700, 0.5F, 1, 20);
    for (int i = 0; i < PRIMITIVES; i++) {
        set_random_state();
        set_random_generation();
        if (one_in(3))
            leave_only_texture_and_fog();
        draw_random_primitive();
        draw_random_tangle();
    }
    assert_error(IRISGL_NO_ERROR);
    ck_assert_int_gt(count_drawn(), WIDTH * HEIGHT / 4);
    memcpy(picture, window_pixels(), sizeof(uint32_t[WIDTH * HEIGHT]));
    winclose((Int32)winget());
}

LOOP_TEST(every_instruction_set_and_thread_count_gives_the_same_picture, 12)
{
    static uint32_t reference[WIDTH * HEIGHT], picture[WIDTH * HEIGHT];

    draw_scene(_i, "reference", "1", reference);
    draw_scene(_i, "baseline", "2", picture);
    ck_assert(memcmp(picture, reference, sizeof picture) == 0);
    draw_scene(_i, "avx2", "4", picture);
    ck_assert(memcmp(picture, reference, sizeof picture) == 0);
    draw_scene(_i, "", "3", picture);
    ck_assert(memcmp(picture, reference, sizeof picture) == 0);
}
