/* Failed allocations in libfgl, libsphere, libimage and libgutil. */
#include "release/allocation_steps.h"

#include <gl/gutil.h>
#include <gl/image.h>
#include <gl/sphere.h>

Int32 winope_(const char *title, const Int32 *length, size_t room);
Int32 strwid_(const char *text, const Int32 *length, size_t room);
Int32 lstwid_(const Int32 *type, const char *text, const Int32 *length, size_t room);
void charst_(const char *text, const Int32 *length, size_t room);
void lchstr_(const Int32 *type, const char *text, const Int32 *length, size_t room);
void addtop_(const Int32 *menu, const char *text, const Int32 *length, const void *argument,
             size_t room);

static void fortran_strings(void)
{
    const Int32 length = 2, type = STR_B, menu = (Int32)newpup();
    Int32 window = 0;

    prefsize(SIDE, SIDE);
    STEP(window = winope_("ab", &length, 2));
    ck_assert_int_eq(window, an_allocation_has_failed() ? -1 : 2);
    cmov2i(1, 1);
    STEP(charst_("ab", &length, 2));
    STEP(strwid_("ab", &length, 2));
    STEP(lchstr_(&type, "ab", &length, 2));
    STEP(lstwid_(&type, "ab", &length, 2));
    STEP(addtop_(&menu, "ab", &length, NULL, 2));
}

static void spheres(void)
{
    STEP(sphmode(SPH_DEPTH, 1));
    STEP(sphdraw((const float[]){8, 8, 0, 4}));
    STEP(sphfree());
    STEP(sphobj(1));
}

static void image_files(void)
{
    static const unsigned long older = 0xff030201, newer[4];
    unsigned long *pixels = NULL;
    IMAGE *image = NULL;

    ck_assert(longstoimage(&older, 1, 1, 4, "image.rgb"));
    STEP_THAT_FAILS_IF(!longstoimage(newer, 2, 2, 4, "image.rgb"));
    bool is_older = an_allocation_has_failed();
    STEP_THAT_FAILS_IF(!(pixels = longimagedata("image.rgb")));
    ck_assert(!pixels || pixels[0] == (is_older ? older : 0));
    free(pixels);
    STEP_THAT_FAILS_IF(!(image = iopen("rows.rgb", "w", RLE(1), 2, 2, 2, 1)));
    STEP_THAT_FAILS_IF(iclose(image) != 0);
}

static void (*const programs[])(void) = {fortran_strings, spheres, image_files};

LOOP_TEST(each_failed_allocation_of_a_companion_is_reported, COUNT_OF(programs))
{
    enter_scratch_folder();
    fail_each_allocation_of(programs[_i]);
}
