/* The paint demo under a script: the regression test that a user would write for an old program. */
#include "screen/programs.h"

enum { PAPER = 0xecf6fa, TEAL = 0x8f9d2a, BRICK = 0x516fe7, RUBBER_BAND = 0x5a00c8 };

static void run_paint(void)
{
    execl(BUILD_FOLDER "/demos/paint", "paint", (char *)NULL);
}

TEST(paint_draws_with_a_rubber_band_and_picks_what_it_moves_and_deletes)
{
    replay("move 100 100 in 1\npress LEFTMOUSE\nmove 200 180 in 1\ncapture band.png\n"
           "release LEFTMOUSE\n"
           "click RIGHTMOUSE\nchoose Shape|Disc\nclick RIGHTMOUSE\nchoose Colour|Brick\n"
           "press LEFTMOUSE\nmove 240 180 in 1\nrelease LEFTMOUSE\ncapture both.png\n"
           "move 190 170 in 1\npress MIDDLEMOUSE\nmove 390 370 in 1\nrelease MIDDLEMOUSE\n"
           "move 110 110 in 1\nclick RIGHTMOUSE\nchoose Delete\ncapture end.png\n");
    ck_assert_int_eq(run_program(run_paint), 0);

    ck_assert_uint_eq(png_pixel("band.png", 150, 180), RUBBER_BAND);
    ck_assert_uint_eq(png_pixel("band.png", 150, 150), PAPER);
    ck_assert_uint_eq(png_pixel("both.png", 150, 180), TEAL);
    ck_assert_uint_eq(png_pixel("both.png", 190, 170), BRICK);
    ck_assert_uint_eq(png_pixel("end.png", 400, 380), BRICK);
    ck_assert_uint_eq(png_pixel("end.png", 190, 170), PAPER);
}
