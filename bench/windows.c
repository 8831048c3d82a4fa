/*
 * Measures the window system on the X display that DISPLAY names: the cost of waiting, the delay
 * before drawing is seen, the time to open a window, and the memory that closed windows keep.
 * What is on the screen is read back through a connection of its own.
 */
#include "timing.h"

#include <X11/Xlib.h>
#include <X11/Xutil.h>

#include <gl/device.h>
#include <gl/gl.h>

#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { SAMPLES = 40, IDLE_SECONDS = 3, WINDOWS = 1000, WARM_UP_WINDOWS = 50 };
#define PATIENCE 5.0 /* seconds */

static Display *observer;
static bool all_met = true;

static void report(const char *what, double figure, double target, const char *unit)
{
    printf("%-52s %8.2f %-3s (target: under %g)%s\n", what, figure, unit, target,
           figure < target ? "" : "  MISSED");
    all_met &= figure < target;
}

/* Returns the time at which the middle of the window showed the colour. */
static double time_when_seen(unsigned long rgb)
{
    double began = seconds(CLOCK_MONOTONIC), now = began;

    for (; now - began < PATIENCE; usleep(200)) {
        XImage *image =
            XGetImage(observer, DefaultRootWindow(observer), 320, 320, 1, 1, AllPlanes, ZPixmap);
        bool is_seen = (XGetPixel(image, 0, 0) & 0xffffff) == rgb;

        XDestroyImage(image);
        now = seconds(CLOCK_MONOTONIC);
        if (is_seen)
            return now;
    }
    fprintf(stderr, "the picture never reached the screen\n");
    exit(EXIT_FAILURE);
}

static long open_window(void)
{
    prefposition(50, 689, 450, 961);
    long id = winopen("benchmark");

    color(BLUE);
    clear();
    return id;
}

static void measure_first_frame(void)
{
    double began = seconds(CLOCK_MONOTONIC);

    open_window();
    report("first winopen to first frame", 1e3 * (time_when_seen(0x0000ff) - began), 200, "ms");
}

/* The pauses are uneven, so that the samples fall all over the display thread's tick. */
static void measure_delay(const char *what, int samples, useconds_t pause)
{
    double worst = 0;

    for (int i = 0; i < samples; i++) {
        usleep(pause + i * 1700 % 16000);
        double began = seconds(CLOCK_MONOTONIC);
        color(i % 2 ? GREEN : RED);
        rectfi(100, 100, 500, 400);
        double delay = time_when_seen(i % 2 ? 0x00ff00 : 0xff0000) - began;
        worst = delay > worst ? delay : worst;
    }
    report(what, 1e3 * worst, 50, "ms");
}

static void ring_off(int signal)
{
    qenter(USERPSEUDOFFSET, (short)signal); // NOLINT(bugprone-signal-handler): IBM documents it
}

static void measure_waiting(const char *what, bool polls)
{
    double began = seconds(CLOCK_MONOTONIC), used = seconds(CLOCK_PROCESS_CPUTIME_ID);
    short value;

    signal(SIGALRM, ring_off);
    alarm(IDLE_SECONDS);
    while ((polls && !qtest()) || qread(&value) != USERPSEUDOFFSET)
        continue;
    used = seconds(CLOCK_PROCESS_CPUTIME_ID) - used;
    report(what, 100 * used / (seconds(CLOCK_MONOTONIC) - began), 2, "%");
}

static double resident_megabytes(void)
{
    FILE *file = fopen("/proc/self/statm", "r");
    char line[200], *second_field;

    if (!file || !fgets(line, sizeof line, file)) {
        perror("/proc/self/statm");
        exit(EXIT_FAILURE);
    }
    fclose(file);
    strtol(line, &second_field, 10);
    return strtod(second_field, NULL) * (double)sysconf(_SC_PAGESIZE) / (1 << 20);
}

static void open_and_close(int count)
{
    for (int i = 0; i < count; i++) {
        long id = open_window();

        finish();
        winclose(id);
    }
}

static void measure_growth(void)
{
    open_and_close(WARM_UP_WINDOWS);
    double before = resident_megabytes();
    open_and_close(WINDOWS);
    report("growth over 1,000 windows opened and closed", resident_megabytes() - before, 1, "MB");
}

int main(void)
{
    observer = XOpenDisplay(NULL);
    if (!observer) {
        fprintf(stderr, "this benchmark needs an X display\n");
        return EXIT_FAILURE;
    }
    measure_first_frame();
    measure_delay("drawing to screen, worst of 40", SAMPLES, 20000);
    measure_delay("drawing to screen after a rest, worst of 6", 6, 600000);
    measure_waiting("processor use, blocked in qread", false);
    measure_waiting("processor use, in an empty qtest loop", true);
    measure_growth();
    gexit();
    XCloseDisplay(observer);
    return all_met ? EXIT_SUCCESS : EXIT_FAILURE;
}
