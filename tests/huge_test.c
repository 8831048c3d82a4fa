/* What is far larger than the window costs no more than the pixels that it shows. */
#include "capped.h"

/* Enough that a cost in proportion to the whole size would pass the cap on time many times over. */
enum { REPEATS = 50 };

static const float far = 1e9F;

static void line(void)
{
    move2(-far, 5);
    draw2(far, 5);
}

static void wide_dashed_line(void)
{
    deflinestyle(1, 0xfffe);
    setlinestyle(1);
    linewidth(INT16_MAX);
    line();
}

static void smooth_line(void)
{
    linesmooth(SML_ON);
    line();
}

static void disc(void)
{
    circf(0, 0, far);
}

static void sector(void)
{
    arcf(-1, -1, far, 0, 900);
}

static void rectangle(void)
{
    rectf(-far, -far, far, far);
}

static void point(void)
{
    pntsizef(far);
    pnt2(5, 5);
}

static void zoomed_image(void)
{
    static const Colorindex image[] = {WHITE, WHITE, WHITE, WHITE};

    rectzoom(30000, 30000);
    rectwrite(0, 0, 1, 1, image);
}

static void vast_image(void)
{
    pixmode(PM_ADD24, WHITE);
    lrectwrite(INT16_MIN, INT16_MIN, INT16_MAX, INT16_MAX, (const Uint32 *)endless_zeros());
}

static void vast_viewport(void)
{
    viewport(INT16_MIN, INT16_MAX, INT16_MIN, INT16_MAX);
    clear();
}

static void magnified_surface(void)
{
    static const double knots[] = {0, 0, 0, 1, 1, 1};
    double points[3][3][3] = {0};

    for (int i = 0; i < 9; i++) {
        const int row = i / 3, column = i % 3;
        points[row][column][0] = 1e6 * (row - 1) * (column == 1 ? 1.3 : 1);
        points[row][column][1] = 1e6 * (column - 1) * (row == 1 ? 1.3 : 1);
    }
    bgnsurface();
    nurbssurface(6, knots, 6, knots, sizeof *points, sizeof **points, points, 3, 3, N_XYZ);
    endsurface();
}

static void (*const drawings[])(void) = {
    line,  wide_dashed_line, smooth_line, disc,          sector,           rectangle,
    point, zoomed_image,     vast_image,  vast_viewport, magnified_surface};

LOOP_TEST(a_huge_drawing_is_quick_and_covers_what_it_should, COUNT_OF(drawings))
{
    open_under_caps();
    for (int i = 0; i < REPEATS; i++)
        drawings[_i]();
    assert_error(IRISGL_NO_ERROR);
    ck_assert_uint_ne(pixel_at(5, 5), BLACK);
}
