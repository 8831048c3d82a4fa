/* The alpha test and the stencil test. */
#include "scenery.h"

static void with_stencil(void)
{
    stensize(3);
}

/* There is no call that reads the stencil planes. */
static int stencil_at(int x, int y)
{
    zbuffer(FALSE);
    for (uint32_t value = 0; value < 8; value++) {
        stencil(TRUE, value, SF_EQUAL, 7, ST_KEEP, ST_KEEP, ST_KEEP);
        cpack(value);
        point_at((float)x + 0.5F, (float)y + 0.5F, -1);
    }
    return (int)pixel_at(x, y);
}

/* Bit 0 of a function passes less, bit 1 equal and bit 2 greater. */
LOOP_TEST(afunction_compares_alpha_with_the_reference, 8)
{
    open_stage(3, 1, NULL);
    afunction(100, _i);
    for (int x = 0; x < 3; x++) {
        cpack((uint32_t)(99 + x) << 24);
        box_at((float)x, 0, (float)x + 1, 1, -1);
        ck_assert_int_eq(pixel_at(x, 0) != 0, _i >> x & 1);
    }
}

TEST(pixels_that_fail_the_alpha_test_leave_the_depth)
{
    open_stage(2, 1, NULL);
    zbuffer(TRUE);
    afunction(0, AF_NOTEQUAL);
    use_texture(2, 1, (const uint32_t[]){0x00ffffff, 0xff0000ff}, PROPERTIES(POINT_SAMPLED));
    box_at(0, 0, 2, 1, -1);
    texbind(TX_TEXTURE_0, 0);
    box_at(0, 0, 2, 1, -50);
    assert_pixel(0, 0, 0xffffffff);
    assert_pixel(1, 0, 0xff0000ff);
}

TEST(the_alpha_test_sees_a_smooth_points_coverage)
{
    open_stage(5, 5, NULL);
    pntsmooth(SMP_ON);
    pntsize(2);
    afunction(64, AF_GREATER);
    point_at(2.5F, 2.5F, -1);
    ck_assert_int_eq(count_drawn(), 5);
}

LOOP_TEST(stencil_compares_the_reference_with_the_planes, 8)
{
    open_stage(3, 1, with_stencil);
    sclear(4);
    for (int x = 0; x < 3; x++) {
        stencil(TRUE, 3 + x, _i, 0xff, ST_KEEP, ST_KEEP, ST_KEEP);
        box_at((float)x, 0, (float)x + 1, 1, -1);
        ck_assert_int_eq(pixel_at(x, 0) != 0, _i >> x & 1);
    }
}

LOOP_TEST(stencil_operations_stay_within_the_planes, 8)
{
    static const int cases[][3] = {{ST_KEEP, 5, 5}, {ST_ZERO, 5, 0},  {ST_REPLACE, 5, 3},
                                   {ST_INCR, 5, 6}, {ST_INCR, 7, 7},  {ST_DECR, 5, 4},
                                   {ST_DECR, 0, 0}, {ST_INVERT, 5, 2}};

    open_stage(1, 1, with_stencil);
    sclear(cases[_i][1]);
    stencil(TRUE, 3, SF_ALWAYS, 7, ST_KEEP, cases[_i][0], ST_KEEP);
    box_at(0, 0, 1, 1, -1);
    ck_assert_int_eq(stencil_at(0, 0), cases[_i][2]);
}

TEST(each_outcome_of_the_two_tests_has_its_operation)
{
    open_stage(3, 1, with_stencil);
    zbuffer(TRUE);
    box_at(1, 0, 2, 1, -1);
    sclear(4);
    scrmask(0, 0, 0, 0);
    sclear(1);
    scrmask(0, 2, 0, 0);
    stencil(TRUE, 6, SF_EQUAL, 4, ST_INCR, ST_DECR, ST_REPLACE);
    cpack(0xff);
    box_at(0, 0, 3, 1, -50);
    ck_assert_int_eq(count_pixels(0xff), 1);
    ck_assert_int_eq(stencil_at(0, 0), 2);
    ck_assert_int_eq(stencil_at(1, 0), 3);
    ck_assert_int_eq(stencil_at(2, 0), 6);
}

TEST(swritemask_guards_against_clearing_and_drawing)
{
    open_stage(1, 1, with_stencil);
    swritemask(1);
    sclear(7);
    swritemask(4);
    stencil(TRUE, 6, SF_NEVER, 7, ST_REPLACE, ST_KEEP, ST_KEEP);
    box_at(0, 0, 1, 1, -1);
    ck_assert_int_eq(stencil_at(0, 0), 5);
}

TEST(stencil_waits_for_gconfig_and_does_not_touch_clear)
{
    open_stage(1, 1, NULL);
    assert_refused(stensize(9));
    stensize(8);
    stencil(TRUE, 0, SF_NEVER, 1, ST_KEEP, ST_KEEP, ST_KEEP);
    ck_assert_int_eq(getgconfig(GC_BITS_STENCIL), 0);
    box_at(0, 0, 1, 1, -1);
    assert_pixel(0, 0, 0xffffffff);
    gconfig();
    ck_assert_int_eq(getgconfig(GC_BITS_STENCIL), getgdesc(GD_BITS_STENCIL));
    cpack(7);
    clear();
    cpack(9);
    box_at(0, 0, 1, 1, -1);
    assert_pixel(0, 0, 7);
    stencil(FALSE, 0, 99, 0, 99, 99, 99);
    box_at(0, 0, 1, 1, -1);
    assert_pixel(0, 0, 9);
}
