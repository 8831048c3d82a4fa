/* The cursor calls' state. What the cursors look like is tested on a desktop. */
#include "screen/programs.h"

static void assert_cursor(int expected, bool expected_visible)
{
    short index;
    Colorindex unused;
    long visible = -1;

    getcursor(&index, &unused, &unused, &visible);
    ck_assert_int_eq(index, expected);
    ck_assert_int_eq(visible, expected_visible);
}

TEST(each_window_has_its_own_cursor_from_the_shared_definitions)
{
    Cursor bits = {0};
    int first = open_quiet_window();

    defcursor(7, bits);
    setcursor(7, 0, 0);
    cursoff();
    open_quiet_window();
    assert_cursor(0, true);
    setcursor(7, 0, 0);
    assert_cursor(7, true);
    winset(first);
    assert_cursor(7, false);
    curson();
    assert_cursor(7, true);
    greset();
    assert_cursor(0, true);
}

TEST(bad_cursors_are_refused)
{
    Cursor bits = {0};

    open_quiet_window();
    assert_refused(defcursor(0, bits));
    assert_refused(defcursor(1, NULL));
    assert_refused(curstype(5));
    assert_refused(curorigin(1, 0, 0));
    assert_refused(setcursor(1, 0, 0));
    assert_cursor(0, true);
}

TEST(the_rgb_cursor_is_returned_as_it_was_set)
{
    short got[7];
    Boolean visible;

    open_rgb_window(10, 10);
    RGBcursor(0, 1, 2, 3, 4, 5, 6);
    gRGBcursor(got, got + 1, got + 2, got + 3, got + 4, got + 5, got + 6, &visible);
    ck_assert_mem_eq(got, ((short[]){0, 1, 2, 3, 4, 5, 6}), sizeof got);
    ck_assert(visible);
}
