/* Counts through a program's allocations. */
#include "release/allocation_steps.h"

static void (*steps)(void);
static long successes;
static bool has_met_failure;

bool an_allocation_has_failed(void)
{
    return has_met_failure;
}

void check_outcome(bool has_failed, const char *call)
{
    bool lacked_memory = end_watching_allocations();

    if (!has_met_failure && has_failed != lacked_memory) {
        fprintf(stderr, "%s %s allocation %ld failing\n", call,
                has_failed ? "failed without" : "did not report", successes);
        _exit(EXIT_FAILURE);
    }
    has_met_failure |= lacked_memory;
}

void check_step(const char *call)
{
    int error = irisgl_error();

    if (!has_met_failure && error != IRISGL_NO_ERROR && error != IRISGL_OUT_OF_MEMORY) {
        fprintf(stderr, "%s gave error %d at allocation %ld\n", call, error, successes);
        _exit(EXIT_FAILURE);
    }
    check_outcome(error == IRISGL_OUT_OF_MEMORY, call);
}

static void run_once(void)
{
    open_index_window(SIDE, SIDE);
    fail_allocation_after(successes);
    steps();
    if (winget() > 0)
        STEP(finish());
    gexit();

    open_index_window(SIDE, SIDE);
    rectfi(2, 2, 4, 4);
    ck_assert_int_eq(count_pixels(WHITE), 9);
    gexit();
    if (has_met_failure)
        exit(EXIT_SUCCESS);
}

void fail_each_allocation_of(void (*program)(void))
{
    int status;

    setenv("IRISGL_SCREEN", "64x64", 1);
    /* The built-in font, which lasts, has a test of its own. */
    open_index_window(SIDE, SIDE);
    getheight();
    gexit();

    steps = program;
    for (successes = 0; (status = run_program(run_once)) == EXIT_SUCCESS;)
        successes++;
    ck_assert_msg(status == PROGRAM_RETURNED, "status %d at allocation %ld", status, successes);
    ck_assert_int_gt(successes, 0);
}
