/* Single-buffered drawing, which the display takes from the batch while the program goes on. */
#include "screen/desktop.h"

enum { WIDTH = 200, HEIGHT = 100, LEFT = 100, BOTTOM = 300 };

static void begin_a_line(void)
{
    bgnline();
    v2f((const float[]){10, 10});
}

static void begin_a_path(void)
{
    move2i(10, 10);
}

static void begin_an_old_polygon(void)
{
    pmv2i(10, 10);
    pdr2i(20, 10);
}

static void select_another_window(void)
{
    prefposition(600, 699, 600, 699);
    winopen("other");
}

static void (*const sequels[])(void) = {begin_a_line, begin_a_path, begin_an_old_polygon,
                                        select_another_window};

LOOP_TEST(whole_primitives_appear_whatever_the_program_waits_in, COUNT_OF(sequels))
{
    use_desktop();
    open_quiet_window();
    fill_window(RED);
    color(GREEN);
    move2i(50, 50);
    draw2i(60, 50);
    assert_desktop(LEFT + 55, BOTTOM + 50, SHOWS_GREEN);
    draw2i(60, 60);
    assert_desktop(LEFT + 60, BOTTOM + 55, SHOWS_GREEN);
    rectfi(100, 50, 110, 60);
    sequels[_i]();
    assert_desktop(LEFT + 105, BOTTOM + 55, SHOWS_GREEN);
}

TEST(a_point_appears_at_its_own_size_after_the_size_has_changed)
{
    use_desktop();
    open_quiet_window();
    fill_window(RED);
    color(GREEN);
    pntsize(5);
    pnt2i(50, 50);
    pntsize(9);
    assert_desktop(LEFT + 52, BOTTOM + 50, SHOWS_GREEN);
    ck_assert_uint_eq(desktop_at(LEFT + 53, BOTTOM + 50), SHOWS_RED);
}

/* It reads the whole state of the window, which ThreadSanitizer checks against the display's use.
 */
TEST(mapw2_may_be_called_while_the_display_looks)
{
    use_desktop();
    open_quiet_window();
    fill_window(RED);
    makeobj(1);
    ortho2(-0.5F, 0.5F, -0.5F, 0.5F);
    viewport(0, 0, 0, 0);
    closeobj();
    color(GREEN);
    for (int i = 0; i < 50; i++) {
        Coord x, y;

        pnt2i(i, 50);
        mapw2(1, i, 50, &x, &y);
        ck_assert_float_eq_tol(x, i, 1e-3F);
        usleep(4000);
    }
    assert_desktop(LEFT + 49, BOTTOM + 50, SHOWS_GREEN);
}

/* Long enough, often enough, for the display to come first at every kind of place. */
static void dawdle(void)
{
    if (one_in(40) && !getenv("IRISGL_HEADLESS"))
        usleep(10000);
}

static void send_vertices(int count, void (*send)(const float *))
{
    while (count-- > 0) {
        const float w = one_in(8) ? 2 : 1;

        cpack(random_bits() & 0x1f1f1f1f);
        if (one_in(2))
            n3f((const float[]){0, 0, random_float(0, 0.2F)});
        t2f((const float[]){random_float(0, 1), random_float(0, 1)});
        send((const float[]){random_float(-20, WIDTH) * w, random_float(-20, HEIGHT) * w, 0, w});
        dawdle();
    }
}

static void send_to_mesh(const float *point)
{
    v4f(point);
    if (one_in(3))
        swaptmesh();
}

static void send_to_path(const float *point)
{
    draw(point[0], point[1], 0);
}

enum { MESH, POINTS, PATH = 6 };

static void draw_one(int kind)
{
    static void (*const brackets[PATH][2])(void) = {
        [MESH] = {bgntmesh, endtmesh},  [POINTS] = {bgnpoint, endpoint}, {bgnline, endline},
        {bgnclosedline, endclosedline}, {bgnpolygon, endpolygon},        {bgnqstrip, endqstrip}};

    if (kind == PATH) {
        send_vertices(random_int(1, 9), send_to_path);
        return;
    }
    brackets[kind][0]();
    send_vertices(random_int(0, one_in(60) ? 300 : 6), kind == MESH ? send_to_mesh : v4f);
    brackets[kind][1]();
}

/* Points share a batch only with other points, whatever their sizes. */
static void draw_something(void)
{
    const int kind = random_int(0, PATH);

    for (int count = kind == POINTS ? 6 : 1; count > 0; count--) {
        if (kind == POINTS && one_in(2))
            pntsizef(random_float(1, 5));
        draw_one(kind);
    }
}

/* With exclusive or, whatever is lost or drawn twice shows in the end. */
static void draw_scene(int variant, uint32_t *pixels)
{
    static const uint32_t texels[] = {0xffff8040, 0xff40ff80, 0xff8040ff, 0xffffffff};

    seed_random(variant + 1);
    open_rgb_window(WIDTH, HEIGHT);
    logicop(LO_XOR);
    deflinestyle(1, 0x3f0f);
    setlinestyle(1);
    linewidth(3);
    mmode(MVIEWING);
    if (variant == 1)
        light_white_matte_from_the_front();
    if (variant == 2) {
        texdef2d(1, 4, 2, 2, texels, 0, (const float[]){TX_NULL});
        tevdef(1, 0, (const float[]){TV_NULL});
        texbind(TX_TEXTURE_0, 1);
        tevbind(TV_ENV0, 1);
    }
    for (int i = 0; i < 400; i++)
        draw_something();
    assert_error(IRISGL_NO_ERROR);
    ck_assert_int_gt(count_drawn(), WIDTH * HEIGHT / 2);
    memcpy(pixels, window_pixels(), sizeof *pixels * WIDTH * HEIGHT);
    gexit();
}

LOOP_TEST(the_picture_does_not_depend_on_when_the_display_looks, 3)
{
    static uint32_t unwatched[WIDTH * HEIGHT], watched[WIDTH * HEIGHT];

    draw_scene(_i, unwatched);
    use_desktop();
    draw_scene(_i, watched);
    ck_assert(memcmp(unwatched, watched, sizeof watched) == 0);
}
