/* The display thread on SDL's dummy driver, which is passed off as a real one. */
#include "release/allocation_steps.h"

#include <SDL.h>
#include <stdatomic.h>

enum { PATIENCE_IN_MILLISECONDS = 60000 };

static _Atomic uint32_t corner_shown; /* 0xRRGGBB */

WRAP(const char *, SDL_GetCurrentVideoDriver, (void))
{
    return "mock";
}

FAIL_WITH(NULL, SDL_Surface *, SDL_GetWindowSurface, (SDL_Window * window), (window))

WRAP(int, SDL_UpdateWindowSurfaceRects, (SDL_Window * window, const SDL_Rect *areas, int count))
{
    if (allocation_fails_now())
        return -1;
    corner_shown = *(uint32_t *)real_SDL_GetWindowSurface(window)->pixels & 0xffffff;
    return real_SDL_UpdateWindowSurfaceRects(window, areas, count);
}

static void use_mock_display(void)
{
    unsetenv("IRISGL_HEADLESS");
    unsetenv("DISPLAY");
    unsetenv("WAYLAND_DISPLAY");
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    setenv("SDL_FRAMEBUFFER_ACCELERATION", "0", 1);
}

static bool comes_to_show(uint32_t color)
{
    for (int waited = 0; corner_shown != color && waited < PATIENCE_IN_MILLISECONDS; waited++)
        usleep(1000);
    return corner_shown == color;
}

TEST(a_window_is_shown_whichever_allocation_of_the_display_thread_fails)
{
    long successes = 0;

    use_mock_display();
    setenv("IRISGL_SCALE", "2", 1);
    spare_this_thread();
    do {
        corner_shown = 0;
        fail_allocation_after(successes++);
        begin_watching_allocations();
        open_index_window(SIDE, SIDE);
        fill_window(RED);
        ck_assert_msg(comes_to_show(0xff0000), "not shown at allocation %ld", successes);
        fill_window(GREEN);
        ck_assert_msg(comes_to_show(0x00ff00), "not changed at allocation %ld", successes);
        gexit();
    } while (end_watching_allocations());
    /* The host and the picture, then a surface, a canvas and an update for each colour. */
    ck_assert_int_gt(successes, 2 + 3 * 2);
}

LOOP_TEST(gexit_ends_sdl_unless_the_program_uses_it_too, 2)
{
    const Uint32 programs_own = _i ? SDL_INIT_TIMER : 0;

    use_mock_display();
    ck_assert_int_eq(SDL_InitSubSystem(programs_own), 0);
    open_index_window(SIDE, SIDE);
    ck_assert(SDL_WasInit(SDL_INIT_VIDEO));
    gexit();
    ck_assert_uint_eq(SDL_WasInit(0), programs_own);
    /* Only SDL_Quit frees the hints. */
    ck_assert_int_eq(SDL_GetHint(SDL_HINT_NO_SIGNAL_HANDLERS) != NULL, programs_own != 0);
}

TEST(a_wheel_event_of_several_turns_is_as_many_clicks)
{
    use_mock_display();
    open_quiet_window();
    qdevice(IRISGL_WHEEL_DOWN);
    qdevice(IRISGL_WHEEL_UP);
    unqdevice(REDRAW);
    qreset();
    SDL_PushEvent(&(SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .y = -2}});
    SDL_PushEvent(&(SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .y = 1}});
    for (int i = 0; i < 6; i++)
        assert_entry(i < 4 ? IRISGL_WHEEL_DOWN : IRISGL_WHEEL_UP, i % 2 == 0);
    gexit();
}
