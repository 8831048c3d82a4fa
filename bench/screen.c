/*
 * Times scan-out, the step from planes to displayable pixels, and on a display the whole way to
 * the screen. Scan-out has no public call, so this is linked statically and reaches inside.
 */
#include "api/context.h"
#include "renderer.h"
#include "timing.h"

#include <math.h>
#include <stdio.h>

enum { FRAMES = 101, OVERLAY_COLOR = 0x4080c0 };

static uint32_t picture[WIDTH * HEIGHT];
static short ramp[256];

static void open_window(bool rgb, bool has_extras)
{
    prefposition(0, WIDTH - 1, 0, HEIGHT - 1);
    noborder();
    winopen("bench");
    if (rgb)
        RGBmode();
    gconfig();
    lrectwrite(0, 0, WIDTH - 1, HEIGHT - 1, data.image);
    for (int i = 0; i < 4096; i++)
        mapcolor(i, i & 255, i >> 4, 128);
    for (int i = 0; i < 256; i++)
        ramp[i] = (short)(has_extras ? 255 * pow(i / 255.0, 1 / 1.7) : i);
    if (!has_extras)
        return;
    gammaramp(ramp, ramp, ramp);
    drawmode(OVERDRAW);
    mapcolor(1, OVERLAY_COLOR & 255, OVERLAY_COLOR >> 8 & 255, OVERLAY_COLOR >> 16);
    color(1);
    for (int i = 0; i < 20; i++)
        circ(WIDTH / 2.0F, HEIGHT / 2.0F, 25.0F * (float)i);
    drawmode(NORMALDRAW);
}

/* Every pixel changes: by mapcolor in colour-map mode, and by inverting the image in RGB. */
static void change_picture(bool rgb, int frame)
{
    if (rgb) {
        logicop(LO_NDST);
        rectf(0, 0, WIDTH - 1, HEIGHT - 1);
        gflush();
        return;
    }
    for (int i = 0; i < 4096; i++)
        mapcolor(i, (i + frame) & 255, i >> 4, 128);
}

/* What the last frame makes of a pixel of the image, as 0xBBGGRR. It has been inverted oddly often.
 */
static uint32_t expected_color(bool rgb, uint32_t pixel, bool is_overlaid)
{
    const uint32_t index = pixel & 4095;
    const uint32_t mapped = ((index + FRAMES - 1) & 255) | index >> 4 << 8 | 128 << 16;
    const uint32_t color = is_overlaid ? OVERLAY_COLOR : rgb ? ~pixel : mapped;

    return (uint32_t)(ramp[color & 255] | ramp[color >> 8 & 255] << 8 |
                      ramp[color >> 16 & 255] << 16);
}

static void check_picture(bool rgb, bool on_display)
{
    static uint32_t overlay[WIDTH * HEIGHT];

    drawmode(OVERDRAW);
    lrectread(0, 0, WIDTH - 1, HEIGHT - 1, overlay);
    if (on_display)
        readdisplay(0, 0, WIDTH - 1, HEIGHT - 1, picture, 0);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        /* Scan-out has the top row first, and red in the high byte. */
        const uint32_t scanned = picture[(HEIGHT - 1 - i / WIDTH) * WIDTH + i % WIDTH];
        const uint32_t shown = on_display ? picture[i] & 0xffffff : __builtin_bswap32(scanned) >> 8;

        if (shown != expected_color(rgb, data.image[i], overlay[i] != 0)) {
            fprintf(stderr, "the picture is wrong at (%d, %d)\n", i % WIDTH, i / WIDTH);
            exit(EXIT_FAILURE);
        }
    }
}

static double time_frames(bool rgb, bool has_extras, bool on_display)
{
    double times[FRAMES];
    struct rect changed;

    setenv("IRISGL_HEADLESS", on_display ? "0" : "1", 1);
    open_window(rgb, has_extras);
    for (int frame = 0; frame < FRAMES; frame++) {
        change_picture(rgb, frame);
        irisgl_context_finish(irisgl_first_context());
        double start = now();
        if (on_display)
            finish();
        else
            irisgl_context_scan_out(irisgl_first_context(), picture, &changed);
        times[frame] = now() - start;
    }
    check_picture(rgb, on_display);
    gexit();
    return median_milliseconds(times, FRAMES);
}

int main(void)
{
    const char *display = getenv("DISPLAY");

    unsetenv("IRISGL_GAMMA");
    make_scene_data();
    puts("\n| Every pixel changed (ms a frame)       | Scan-out | To the screen |\n|---|--:|--:|");
    for (int row = 0; row < 4; row++) {
        bool rgb = row / 2, has_extras = row % 2;
        printf("| %-18s %-19s | %8.2f |", rgb ? "RGB" : "mapcolor animation",
               has_extras ? "+ overlay and gamma" : "", time_frames(rgb, has_extras, false));
        if (display && *display)
            printf(" %13.2f |\n", time_frames(rgb, has_extras, true));
        else
            puts("    no display |");
    }
    return EXIT_SUCCESS;
}
