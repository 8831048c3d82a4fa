/* Runs menus.f under a script. */
#include "screen/programs.h"

static void run_menus(void)
{
    if (freopen("output.txt", "w", stdout))
        execl(BUILD_FOLDER "/tests/menus", "menus", (char *)NULL);
}

TEST(a_fortran_menu_takes_a_submenu_and_an_external_function)
{
    replay("move 5 5 in 1\npress RIGHTMOUSE\nchoose more|two");
    ck_assert_int_eq(run_program(run_menus), 0);
    ck_assert_str_eq(read_file("output.txt"), "42\n");
}
