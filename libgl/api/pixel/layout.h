/* How an image lies in the program's memory, and packing and unpacking its rows. */
#pragma once

#include "api/pixel/state.h"
#include "api/words.h"
#include <gl/gl.h>

/* Red, green, blue and alpha, from 0 to 1 unless scaling has taken them beyond. */
struct color {
    float channels[4];
};

/* The channel that each component of a format holds. Luminance, an index and a depth count as red.
 */
struct components {
    int count, channels[4];
};

/*
 * Memory is a run of units, and a field (a whole pixel, or one component) is a run of bits that
 * starts at the high end of a unit. Units are bytes or shorts where a program would declare them.
 */
struct layout {
    struct words memory;
    int unit_bits, field_bits;
    uint64_t offset_bits, row_bits;
    bool has_components; /* otherwise a pixel is one field */
    struct pixel_encoding encoding;
};

const struct components *irisgl_components_of(int format);

struct layout irisgl_layout(struct words memory, int width, const struct pixel_modes *modes,
                            struct pixel_encoding encoding);

/* How many words an image of that size reaches into. */
uint64_t irisgl_layout_words(const struct layout *layout, int width, int height);

/* The array of rectread and rectwrite. */
struct layout irisgl_short_layout(const unsigned short *memory, int width);

/* The first pair is for a layout without components, the second for one with them. */
void irisgl_unpack_words(const struct layout *layout, int x, int y, int count, uint32_t *words);
void irisgl_pack_words(const struct layout *layout, int x, int y, int count, const uint32_t *words,
                       bool are_signed);
void irisgl_unpack_colors(const struct layout *layout, int x, int y, int count,
                          struct color *colors);
void irisgl_pack_colors(const struct layout *layout, int x, int y, int count,
                        const struct color *colors);

static inline bool is_luminance(int format)
{
    return format == PM_LUMINANCE || format == PM_LUMINANCEA;
}
