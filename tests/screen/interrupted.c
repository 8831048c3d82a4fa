/* A program that is ended by its own signal handler, in the midst of a call. */
#include "screen/interrupted.h"
#include "screen/programs.h"

#include <signal.h>
#include <sys/time.h>

enum { SIDE = 512, ATTEMPTS = 4, TICK_MICROSECONDS = 700 };

static int chosen;
static volatile sig_atomic_t ticks_left;

static void fill_rectangles(void)
{
    for (int i = 0; i < 20; i++)
        rectfi(0, 0, SIDE, SIDE);
    finish();
}

static void draw_small_things(void)
{
    for (int i = 0; i < SIDE; i++) {
        move2i(i, 0);
        draw2i(i, 9);
        pnt2i(i, i);
    }
}

static void recolor_and_read_the_screen(void)
{
    static short level;

    level ^= 255;
    for (int index = 512; index < 4096; index++)
        mapcolor((Colorindex)index, level, 0, 0);
    displayed_at(0, 0);
}

static void swap_often(void)
{
    swapinterval(0);
    clear();
    swapbuffers();
}

/* NOLINTBEGIN(bugprone-signal-handler): old programs do all this */
static void on_tick(int signal)
{
    qenter(USERPSEUDOFFSET, (short)signal);
    mapcolor(511, (short)ticks_left, 0, 0);
    if (--ticks_left != 0)
        return;
    if (chosen & 4)
        gexit();
    exit(0);
}
/* NOLINTEND(bugprone-signal-handler) */

/* Every picture that it shows once the timer runs is all red. */
static void work_until_ended(void)
{
    static void (*const work[])(void) = {fill_rectangles, draw_small_things,
                                         recolor_and_read_the_screen, swap_often};
    const struct timeval tick = {0, TICK_MICROSECONDS};

    setenv("IRISGL_THREADS", chosen & 8 ? "3" : "1", 1);
    open_index_window(SIDE, SIDE);
    if (work[chosen & 3] == swap_often) {
        doublebuffer();
        gconfig();
    }
    fill_window(RED);
    work[chosen & 3]();
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_tick}, NULL);
    setitimer(ITIMER_REAL, &(struct itimerval){tick, tick}, NULL);
    for (;;)
        work[chosen & 3]();
}

void assert_interruption_ends_cleanly(int interruption)
{
    enter_scratch_folder();
    setenv("IRISGL_CAPTURE", "last.png", 1);
    chosen = interruption;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        ticks_left = 10 + 7 * attempt;
        ck_assert_int_eq(run_program(work_until_ended), 0);
        ck_assert_uint_eq(png_pixel("last.png", 0, 0), SHOWS_RED);
        ck_assert_uint_eq(png_pixel("last.png", SIDE - 1, SIDE - 1), SHOWS_RED);
        ck_assert_int_eq(remove("last.png"), 0);
    }
}
