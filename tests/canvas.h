/* What the tests of drawing share: one way to draw in both colour modes, and to state a picture. */
#pragma once

#include "harness.h"

/* For a LOOP_TEST of COLOR_MODES repeats. */
enum { INDEX_MODE, RGB_MODE, COLOR_MODES };
enum { NEAREST_DEPTH = -0x800000, FARTHEST_DEPTH = 0x7fffff };

extern const Matrix identity_matrix;

/* Cleared to 0, with the pen at 1. */
void open_canvas(int mode, int width, int height);

/* Selects the colour that is stored as `value`, in whichever mode the window has. */
void use_pen(uint32_t value);

/* Clears the viewport to 0, and sets the pen to 1. */
void wipe_canvas(void);

void vertex_2d(float x, float y);
void vertex_3d(float x, float y, float z);
void draw_segment(float x1, float y1, float x2, float y2);

/* A new-style polygon, anticlockwise if the first corner is the lower left one. */
void fill_quad(float x1, float y1, float x2, float y2, float z);

int32_t stored_depth(int x, int y);

/* The whole window, top row first, with spaces between rows. A pixel is a hex digit, or . for 0. */
#define assert_picture(rows) ck_assert_str_eq(picture_text(), rows)
const char *picture_text(void);

/* Those pixels, edges included, are `value`, and all others are 0. */
#define assert_only_box(x1, y1, x2, y2, value)                                                     \
    ck_assert_int_eq(count_unlike_box(x1, y1, x2, y2, value), 0)
int count_unlike_box(int x1, int y1, int x2, int y2, uint32_t value);

/* The even-odd rule, for a point nudged off any edge that it lies on: right, and a little up. */
bool encloses(int count, float corners[][2], double x, double y);

#define assert_near(actual, expected, tolerance)                                                   \
    ck_assert_double_eq_tol(actual, expected, (tolerance) + 1e-9)
