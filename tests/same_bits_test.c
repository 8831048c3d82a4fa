/* Random scenes in random states: every instruction set and thread count draws the same bits. */
#include "harness.h"

enum { WIDTH = 211, HEIGHT = 203, SCENES = 24, STEPS = 120 };

static void random_pixel_rules(void)
{
    static const int common_blends[][2] = {
        {BF_ONE, BF_ZERO}, {BF_SA, BF_MSA}, {BF_SA, BF_ONE}, {BF_ONE, BF_ONE}, {BF_ONE, BF_MSA}};
    const int *blend = common_blends[random_int(0, COUNT_OF(common_blends) - 1)];

    if (one_in(8))
        blendfunction(random_int(BF_ZERO, BF_MAX), random_int(BF_ZERO, BF_MDA));
    else if (one_in(8))
        logicop(random_int(LO_ZERO, LO_SUM));
    else if (!one_in(4))
        blendfunction(blend[0], blend[1]);
    zbuffer(one_in(2));
    zfunction(one_in(3) ? random_int(ZF_NEVER, ZF_ALWAYS) : ZF_LEQUAL);
    zsource(one_in(12) ? ZSRC_COLOR : ZSRC_DEPTH);
    zwritemask(one_in(12) ? random_bits() : 0xffffff);
    frontbuffer(one_in(12));
}

static void random_lighting(void)
{
    const float material[] = {SPECULAR, 1, 0.5F, 1, SHININESS, (float)random_int(0, 40), LMNULL};
    const float light[] = {POSITION, 1, 2, 1, (float)one_in(2), SPOTLIGHT, 2, one_in(2) ? 70 : 180,
                           LMNULL};
    const float model[] = {LOCALVIEWER, (float)one_in(2), TWOSIDE, (float)one_in(2), LMNULL};

    lmdef(DEFMATERIAL, 1, 0, material);
    lmdef(DEFLIGHT, 1, 0, light);
    lmdef(DEFLMODEL, 1, 0, model);
    lmbind(MATERIAL, one_in(3));
    lmbind(LIGHT0, 1);
    lmbind(LMODEL, 1);
    lmcolor(random_int(LMC_COLOR, LMC_NULL));
    depthcue(one_in(10));
}

static void random_state(bool rgb)
{
    uint32_t mask = one_in(6) ? random_bits() : UINT32_MAX;

    random_lighting();
    if (rgb)
        wmpack(mask);
    else
        writemask((Colorindex)mask);
    subpixel(one_in(2));
    pntsmooth(one_in(2));
    pntsizef(one_in(3) ? 1 : random_float(0.1F, one_in(5) ? 60 : 7));
    irisgl_point_attenuation(1, 0, one_in(4) ? 0.3F : 0);
    linesmooth(one_in(2) ? SML_ON + SML_END_CORRECT * one_in(2) : SML_OFF);
    linewidthf(one_in(2) ? 1 : random_float(0.5F, 9));
    setlinestyle(one_in(4));
    lsrepeat(random_int(1, 3));
    setpattern(one_in(5));
    shademodel(one_in(4) ? FLAT : GOURAUD);
    scrmask(random_int(0, 30), random_int(150, 300), random_int(0, 30), random_int(150, 300));
}

static void random_vertices(bool rgb, int count, void (*send)(const float *))
{
    float spread = one_in(6) ? 3 : one_in(2) ? 0.4F : 0.06F, centre[3], point[3];
    bool varies = !one_in(3);

    for (int i = 0; i < 3; i++)
        centre[i] = random_float(-1, 1);
    for (int n = 0; n < count; n++) {
        if (rgb && (varies || n == 0))
            cpack(random_bits());
        else if (varies || n == 0)
            colorf(random_float(0, 4095));
        for (int i = 0; i < 3; i++)
            point[i] = centre[i] + random_float(-spread, spread);
        n3f(point);
        send(point);
    }
}

/* A wandering ribbon of small triangles, some of them slivers, that folds over itself. */
static void random_ribbon(bool rgb)
{
    float step = one_in(4) ? 0.15F : 0.04F, at[3], heading[3], point[3];

    for (int i = 0; i < 3; i++) {
        at[i] = random_float(-1, 1);
        heading[i] = random_float(-step, step) / 2;
    }
    backface(one_in(4));
    bgntmesh();
    for (int n = random_int(10, 90); n > 0; n--) {
        if (rgb)
            cpack(random_bits());
        else
            colorf(random_float(0, 4095));
        for (int i = 0; i < 3; i++)
            point[i] = (at[i] += heading[i]) + random_float(-step, step);
        n3f(point);
        v3f(point);
        if (one_in(40))
            swaptmesh();
    }
    endtmesh();
    backface(FALSE);
}

static void send_old_style(const float *point)
{
    pdr(point[0], point[1], point[2]);
}

static void random_primitive(bool rgb)
{
    static void (*const brackets[][2])(void) = {
        {bgnpoint, endpoint},     {bgnline, endline},   {bgnclosedline, endclosedline},
        {bgnpolygon, endpolygon}, {bgntmesh, endtmesh}, {bgnqstrip, endqstrip}};
    int kind = random_int(0, COUNT_OF(brackets) + 1);

    if (kind < COUNT_OF(brackets)) {
        brackets[kind][0]();
        random_vertices(rgb, random_int(1, kind == 0 ? 40 : 9), v3f);
        brackets[kind][1]();
    } else if (kind == COUNT_OF(brackets)) {
        random_vertices(rgb, random_int(2, 7), send_old_style);
        pclos();
    } else {
        float x = random_float(-1, 1), y = random_float(-1, 1);
        rectf(x, y, x + 0.2F, y + 0.1F);
    }
}

/* Returns the front, back and depth planes, to be freed. */
static uint32_t *draw_scene(int seed, const char *cpu, const char *threads)
{
    static const int sources[] = {SRC_FRONT, SRC_BACK, SRC_ZBUFFER};
    uint32_t *planes = malloc(sizeof *planes * WIDTH * HEIGHT * COUNT_OF(sources));
    unsigned short pattern[PATTERN_32_SIZE];
    bool rgb = seed % 3;

    setenv("IRISGL_CPU", cpu, 1);
    setenv("IRISGL_THREADS", threads, 1);
    seed_random(seed);
    open_index_window(WIDTH, HEIGHT);
    if (rgb)
        RGBmode();
    doublebuffer();
    gconfig();
    for (int i = 0; i < PATTERN_32_SIZE; i++)
        pattern[i] = (unsigned short)random_bits();
    defpattern(1, PATTERN_32, pattern);
    deflinestyle(1, (Linestyle)random_bits());

    for (int step = 0; step < STEPS; step++) {
        /* The first steps draw with the mix that lasts until blendfunction is called. */
        if (step >= STEPS / 8)
            random_pixel_rules();
        random_state(rgb);
        mmode(MVIEWING);
        perspective(700, 1, 0.5F, 6);
        pushmatrix();
        polarview(2, (Angle)random_int(0, 3600), (Angle)random_int(0, 3600), 0);
        for (int i = 0; i < 4; i++)
            random_primitive(rgb);
        random_ribbon(rgb);
        popmatrix();
    }
    assert_error(IRISGL_NO_ERROR);
    ck_assert_int_gt(count_drawn(), WIDTH * HEIGHT / 4);
    for (int i = 0; i < COUNT_OF(sources); i++) {
        readsource(sources[i]);
        lrectread(0, 0, WIDTH - 1, HEIGHT - 1, planes + i * WIDTH * HEIGHT);
    }
    gexit();
    return planes;
}

LOOP_TEST(every_path_draws_the_reference_paths_bits, SCENES)
{
    /* An empty name is the best that the processor has. */
    static const char *const paths[][2] = {
        {"baseline", "1"}, {"avx2", "2"}, {"", "1"}, {"", "2"}, {"", "5"}};
    uint32_t *expected = draw_scene(_i, "reference", "1");

    for (int path = 0; path < COUNT_OF(paths); path++) {
        uint32_t *planes = draw_scene(_i, paths[path][0], paths[path][1]);
        int at = 0;
        while (at < 3 * WIDTH * HEIGHT - 1 && planes[at] == expected[at])
            at++;
        ck_assert_msg(planes[at] == expected[at], "path %d, plane %d, (%d, %d): %x, not %x", path,
                      at / (WIDTH * HEIGHT), at % WIDTH, at / WIDTH % HEIGHT, planes[at],
                      expected[at]);
        free(planes);
    }
    free(expected);
}

/* Far more than the queue holds, so that it wraps and the caller has to wait for room. */
LOOP_TEST(no_command_is_lost_or_repeated_when_the_queue_is_full, 3)
{
    enum { SIDE = 200, PASSES = 7 };

    setenv("IRISGL_THREADS", (const char *[]){"1", "2", "7"}[_i], 1);
    open_rgb_window(SIDE, SIDE);
    blendfunction(BF_ONE, BF_ONE);
    cpack(1);
    for (int i = 0; i < SIDE * SIDE * PASSES; i++) {
        int x = i % SIDE, y = i / SIDE % SIDE;
        if (i / 1000 % 2)
            pnt2i(x, y);
        else
            rectfi(x, y, x, y);
    }
    ck_assert_int_eq(count_pixels(PASSES), SIDE * SIDE);
}

/* The height of a window sets how its rows are dealt out to the threads. */
LOOP_TEST(windows_of_different_heights_can_be_drawn_in_by_turns, 2)
{
    enum { COLUMNS = 40, PASSES = 50, WINDOWS = 3 };
    static const int heights[WINDOWS] = {300, 600, 1100};

    setenv("IRISGL_THREADS", _i ? "4" : "2", 1);
    for (int i = 0; i < WINDOWS; i++) {
        open_rgb_window(COLUMNS, heights[i]);
        blendfunction(BF_ONE, BF_ONE);
        cpack(1);
    }
    for (int pass = 0; pass < PASSES * WINDOWS; pass++) {
        const float top = (float)heights[pass % WINDOWS] - 0.5F;

        winset(pass % WINDOWS + 1);
        subpixel(TRUE);
        bgntmesh();
        for (int i = 0; i < 2 * 101; i++)
            v2f((const float[]){i % 2 ? COLUMNS - 0.5F : -0.5F,
                                fminf((float)(i - i % 2) * 5.5F - 0.5F, top)});
        endtmesh();
    }
    for (int i = 0; i < WINDOWS; i++) {
        winset(i + 1);
        ck_assert_int_eq(count_pixels(PASSES), COLUMNS * heights[i]);
    }
}

/* Vector paths mix whole vectors without a mask, so rounding errors outside a disc could show. */
LOOP_TEST(smooth_points_leave_the_rest_of_their_boxes_alone, 3)
{
    enum { SIDE = 48, LAST_COLUMN = 35, MIDDLE = 24, LARGEST = 32 };

    setenv("IRISGL_CPU", (const char *[]){"baseline", "avx2", ""}[_i], 1);
    open_rgb_window(SIDE, SIDE);
    cpack(0x00ff00ff);
    clear();
    scrmask(0, LAST_COLUMN, 0, SIDE - 1);
    subpixel(TRUE);
    pntsmooth(SMP_ON);
    blendfunction(BF_SA, BF_MSA);
    cpack(0xff00ff00);
    for (int i = 0; i < 2000; i++) {
        pntsizef(i % 2 ? LARGEST : random_float(1, LARGEST));
        pnt2(MIDDLE + random_float(0, 0.25F), MIDDLE + random_float(0, 0.25F));
    }

    const uint32_t *pixels = window_pixels();
    ck_assert_uint_eq(pixels[MIDDLE * SIDE + LAST_COLUMN], 0xff00ff00);
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++) {
            /* From the nearest of the centres to the nearest part of the pixel. */
            double dx = fmax(fabs(x - MIDDLE - 0.125) - 0.625, 0);
            double dy = fmax(fabs(y - MIDDLE - 0.125) - 0.625, 0);

            if (x > LAST_COLUMN || hypot(dx, dy) >= LARGEST * 0.5)
                ck_assert_uint_eq(pixels[y * SIDE + x], 0x00ff00ff);
        }
}
