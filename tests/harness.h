/*
 * The unit tests use the public calls only, headless, each in a process of its own.
 * CK_RUN_CASE=points runs those of points_test.c.
 */
#pragma once

#include <check.h>
#include <gl/device.h>
#include <gl/get.h>
#include <gl/gl.h>
#include <gl/irisgl.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void register_test(const TTest *test, int repeats);

/* Defines a test that runs `repeats` times, with _i counting from 0. */
#define LOOP_TEST(name, repeats)                                                                   \
    static const TTest *name;                                                                      \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        register_test(name, repeats);                                                              \
    }                                                                                              \
    START_TEST(name)
#define TEST(name) LOOP_TEST(name, 1)

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))
#define assert_error(code) ck_assert_int_eq(irisgl_error(), code)
#define assert_call_fails(call, code)                                                              \
    do {                                                                                           \
        call;                                                                                      \
        assert_error(code);                                                                        \
    } while (0)
#define assert_refused(call) assert_call_fails(call, IRISGL_INVALID_VALUE)
#define assert_out_of_place(call) assert_call_fails(call, IRISGL_INVALID_OPERATION)

/* Under ASan, looks for leaks when this test ends. That is slow: TEST_LEAKS=1 does it for all. */
void look_for_leaks(void);

/* A single-buffered window, cleared to 0, with white or WHITE as the colour. */
void open_rgb_window(int width, int height);
void open_index_window(int width, int height);
void open_in_mode(bool is_rgb, int width, int height);

/* The stored colour (0xAABBGGRR) or index. */
uint32_t pixel_at(int x, int y);
/* All of them, bottom row first, valid until the next call. */
const uint32_t *window_pixels(void);
int count_pixels(uint32_t value);
/* How many are not 0. */
int count_drawn(void);

/* 0xBBGGRR, with y from the bottom. */
uint32_t png_pixel(const char *path, int x, int y);
/* What the monitor shows there, as 0xBBGGRR: after the colour map, overlays and gamma. */
uint32_t shown_at(int x, int y);

static inline int channel(uint32_t color, int number)
{
    return (int)(color >> 8 * number & 255);
}

/* In the window, not on the screen as getcpos has it. */
void character_position(short *x, short *y);

/* So that a lit pixel is 255 times its normal's z. Needs MVIEWING. */
void light_white_matte_from_the_front(void);

/* Between these two, standard error goes to the string that the second returns. */
void begin_reading_messages(void);
const char *messages(void);

/* Repeatable random numbers. */
void seed_random(uint32_t seed);
uint32_t random_bits(void);
int random_int(int lowest, int highest);
bool one_in(int n);
float random_float(float lowest, float highest);
