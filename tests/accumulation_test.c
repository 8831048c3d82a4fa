/* The accumulation buffer. */
#include "scenery.h"

static void with_accumulation(void)
{
    acsize(16);
}

TEST(accumulation_averages_pictures)
{
    open_stage(2, 2, with_accumulation);
    ck_assert_int_ge(getgconfig(GC_BITS_ACBUF), 16);
    for (uint32_t i = 0; i < 4; i++) {
        cpack(0x04030201 * 10 * (i + 1));
        clear();
        acbuf(i ? AC_ACCUMULATE : AC_CLEAR_ACCUMULATE, 64);
    }
    blendfunction(BF_ONE, BF_ONE);
    acbuf(AC_RETURN, 1.0F / 256);
    assert_pixel(1, 1, 0x04030201 * 25);
}

TEST(accumulation_adds_multiplies_and_clamps_on_return)
{
    open_stage(2, 1, with_accumulation);
    cpack(0x00c8640a);
    clear();
    acbuf(AC_CLEAR, 150);
    acbuf(AC_ACCUMULATE, -1);
    acbuf(AC_MULT, 2);
    acbuf(AC_ADD, -30);
    scrmask(1, 1, 0, 0);
    acbuf(AC_RETURN, 1);
    assert_pixel(0, 0, 0x00c8640a);
    assert_pixel(1, 0, 0xff0046fa);
}

TEST(acbuf_needs_its_planes)
{
    open_stage(2, 1, NULL);
    assert_out_of_place(acbuf(AC_CLEAR, 0));
    assert_refused(acbuf(9, 0));
}
