/* Ygl's example programs, which desktop.sh builds against an installed copy, in real windows. */
#include "screen/desktop.h"

#include <signal.h>

static const char *example;
static int left, bottom; /* of its window */

static void run_example(void)
{
    char path[1000];

    snprintf(path, sizeof path, "%s/%s", getenv("EXAMPLES"), example);
    unsetenv("IRISGL_HEADLESS");
    if (freopen("output.txt", "w", stdout))
        execl(path, path, (char *)NULL);
}

static pid_t start_example(const char *name, const char *title)
{
    enter_scratch_folder();
    example = name;
    pid_t program = start_program(run_example);

    use_desktop();
    window_origin(window_titled(title), &left, &bottom);
    return program;
}

#define assert_window(x, y, color) assert_desktop(left + (x), bottom + (y), color)

LOOP_TEST(smile_shows_its_face_while_it_sleeps, 2)
{
    pid_t program = start_example(_i ? "smile_f77" : "smile", "Smile!");

    assert_window(50, 25, SHOWS_BLACK); /* the middle of the mouth */
    assert_window(50, 45, SHOWS_RED);
    assert_window(50, 12, SHOWS_RED);
    assert_window(5, 5, SHOWS_BLACK);
    assert_window(70, 68, SHOWS_WHITE);
    assert_window(70, 60, SHOWS_BLACK);
    if (_i == 0)
        assert_window(30, 60, SHOWS_RED); /* the wink, two seconds in */
    kill(program, SIGTERM);
    status_of(program);
}

/* Opposite discs are half a turn of the hue apart, so each channel's values add up to full. */
static bool discs_are_complementary(void)
{
    uint32_t one = desktop_at(left + 100, bottom + 100),
             other = desktop_at(left + 300, bottom + 300);

    for (int i = 0; i < 3; i++)
        if (abs(channel(one, i) + channel(other, i) - 254) > 1)
            return false;
    return true;
}

TEST(coltest_animates_its_discs_through_the_colour_map)
{
    pid_t program = start_example("coltest", "Coltest");

    assert_window(200, 200, SHOWS_WHITE);
    assert_eventually(discs_are_complementary());
    uint32_t first = desktop_at(left + 100, bottom + 100);
    assert_eventually(desktop_at(left + 100, bottom + 100) != first);
    xdotool("key Escape");
    ck_assert_int_eq(status_of(program), 0);
}

static void choose_with_keys(const char *keys)
{
    xdotool("click 3");
    assert_window(144, 150, MENU_GREY);
    xdotool("key --delay 4 %s Return", keys);
}

TEST(popup_returns_what_its_comments_promise)
{
    pid_t program = start_example("popup", "Menu");

    assert_window(144, 150, SHOWS_WHITE);
    point_at(left + 150, bottom + 150);
    choose_with_keys("Down Down");
    assert_window(144, 150, SHOWS_WHITE);
    choose_with_keys("Down Down Down");
    assert_window(144, 150, SHOWS_WHITE);
    choose_with_keys("Down Right Down Right Down Down Down Right Up Up Up Up");
    assert_window(144, 150, SHOWS_WHITE);
    choose_with_keys("Up");
    ck_assert_int_eq(status_of(program), 0);

    const char *output = read_file("output.txt");
    assert_contains(output, "dopup returned 1200\n");
    assert_contains(output, "dopup returned 13\n");
    assert_contains(output, "fn1(136)\n");
    assert_contains(output, "dopup returned 4711\n");
}

TEST(lines_draws_its_subwindow_and_answers_its_keys)
{
    pid_t program = start_example("lines", "Lines drawn with");

    assert_window(150, 150, SHOWS_RED);
    assert_window(101, 101, SHOWS_WHITE);
    assert_window(10, 300, SHOWS_GREEN);
    xdotool("key Up u Escape");
    ck_assert_int_eq(status_of(program), 0);
    ck_assert_str_eq(read_file("output.txt"),
                     "UpArrow pressed\nUpArrow released\nUPARROWKEY disabled\n");
}

TEST(rgbtest_reports_the_colour_under_a_click_and_ends_with_its_windows)
{
    pid_t program = start_example("rgbtest", "RGB mode");

    assert_window(100, 200, 100 << 16 | 128 << 8 | 50);
    point_at(left + 100, bottom + 200);
    xdotool("mousedown 1");
    window_titled("Color at (100,200) is (100,128,200).");
    xdotool("mouseup 1");
    press_close_button(window_titled("RGBmode Window"));
    assert_eventually(!has_window_titled("RGBmode Window"));
    Window other = window_titled("Colormap Window");
    window_origin(other, &left, &bottom);
    assert_window(256, 256, SHOWS_RED);
    press_close_button(other);
    ck_assert_int_eq(status_of(program), 0);
}
