/* Sound drawing raises no floating-point exception in the program. */
#include "scenery.h"

#include <fenv.h>

enum { FAULTS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW };

/* The eye is at the origin, and a vertex repeats, so that there are zeros to divide by. */
static void draw_everything(void)
{
    static void (*const brackets[][2])(void) = {
        {bgnpoint, endpoint}, {bgnline, endline}, {bgnpolygon, endpolygon}, {bgntmesh, endtmesh}};
    static const float corners[][3] = {{-1, -1, -3}, {1, -1, -3}, {1, -1, -3}, {0, 1, -4}, {0}};

    for (int kind = 0; kind < COUNT_OF(brackets); kind++) {
        brackets[kind][0]();
        for (int i = 0; i < COUNT_OF(corners); i++)
            v3f(corners[i]);
        brackets[kind][1]();
    }
    cmov(0, 0, 0);
    charstr("a");
}

static void draw_trimmed_square(void)
{
    static const double knots[] = {0, 0, 1, 1};
    static const double points[2][2][3] = {{{0, 0, -3}, {0, 1, -3}}, {{1, 0, -3}, {1, 1, -3}}};
    static const double loop[][2] = {{0.25, 0.25}, {0.75, 0.25}, {0.25, 0.75}, {0.25, 0.25}};

    bgnsurface();
    nurbssurface(4, knots, 4, knots, sizeof *points, sizeof **points, points[0][0], 2, 2, N_V3D);
    bgntrim();
    pwlcurve(COUNT_OF(loop), loop[0], sizeof *loop, N_P2D);
    endtrim();
    endsurface();
}

/* The second time, an exception would end the test, on whichever thread it came. */
LOOP_TEST(drawing_neither_raises_a_flag_nor_traps, 2)
{
    const uint32_t white = 0xffffffff;

    setenv("IRISGL_THREADS", _i ? "2" : "1", 1);
    feclearexcept(FAULTS);
    if (_i)
        feenableexcept(FAULTS);
    open_stage(400, 400, NULL);
    perspective(600, 1, 1, 10);
    zbuffer(TRUE);
    draw_everything();
    draw_trimmed_square();
    use_texture(1, 1, &white, PROPERTIES(TX_MINFILTER, TX_MIPMAP_BILINEAR));
    fogvertex(FG_PIX_EXP, (const float[]){0.1F, 1, 1, 1});
    fogvertex(FG_ON, NULL);
    pntsmooth(SMP_ON);
    linesmooth(SML_ON);
    draw_everything();
    ck_assert_int_gt(count_drawn(), 1000);
    assert_error(IRISGL_NO_ERROR);
    ck_assert_int_eq(fetestexcept(FAULTS), 0);
}

TEST(the_programs_own_flags_and_rounding_outlast_drawing)
{
    volatile float zero = 0, third = 3;

    open_stage(8, 8, NULL);
    perspective(600, 1, 1, 10);
    feclearexcept(FAULTS);
    ck_assert(isinf(1 / zero));
    fesetround(FE_DOWNWARD);
    draw_everything();
    finish();
    ck_assert_int_eq(fetestexcept(FAULTS), FE_DIVBYZERO);
    third = 1 / third;
    ck_assert(third == 0x1.555554p-2F);
}
