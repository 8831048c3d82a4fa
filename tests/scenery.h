/* Shapes and textures that the tests of textures, fog, stencil and multisampling share. */
#pragma once

#include "harness.h"

/* An RGB window in MVIEWING, with subpixel on, where pixel (i, j) runs from (i, j) to (i+1, j+1).
 * Eye z from 0 to -100 is in view. Whatever was requested of gconfig by `configure` is granted. */
void open_stage(int width, int height, void (*configure)(void));

enum { FLAT_SHADED = 1, TWO_SIDED = 2, CULLS_BACK = 4, CULLS_FRONT = 8, LOOKS = 12 };

/* A lit, z-buffered, double-buffered RGB window in pixel coordinates. `look` is below LOOKS. */
void open_with_look(int side, int look);

void corner_at(float x, float y, float z, float s, float t);

/* A polygon whose s and t run from 0 to `repeats`. */
void mapped_box(float left, float bottom, float right, float top, float repeats);
void box_at(float left, float bottom, float right, float top, float z);
void point_at(float x, float y, float z);

/* Defines texture 1 from 0xAABBGGRR words, and binds it with TV_MODULATE. */
void use_texture(int width, int height, const uint32_t *texels, const float *properties);
void use_environment(const float *properties);

#define PROPERTIES(...) ((const float[]){__VA_ARGS__, TX_NULL})
#define POINT_SAMPLED TX_MINFILTER, TX_POINT, TX_MAGFILTER, TX_POINT
#define BOX_MIPMAPS TX_MIPMAP_FILTER_KERNEL, 0, 0, 0, 0.5F, 0.5F, 0, 0, 0

int largest_difference(uint32_t a, uint32_t b);

#define assert_pixel_near(x, y, expected, tolerance)                                               \
    ck_assert_msg(largest_difference(pixel_at(x, y), expected) <= (tolerance),                     \
                  "pixel (%d, %d) is %08x, not %08x", x, y, pixel_at(x, y), (uint32_t)(expected))
#define assert_pixel(x, y, expected) assert_pixel_near(x, y, expected, 0)
#define assert_red_near(x, y, expected, tolerance)                                                 \
    ck_assert_msg(fabs(channel(pixel_at(x, y), 0) - (double)(expected)) <= (tolerance),            \
                  "pixel (%d, %d) has red %d, not %g", x, y, channel(pixel_at(x, y), 0),           \
                  (double)(expected))
