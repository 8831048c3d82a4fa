/* Reads the images that programs give for textures and look-up tables. */
#pragma once

#include "api/pixel/imaging.h"

/* The settings that TX_PIXMODE takes from the window when the texture is defined. */
struct pixel_settings {
    struct pixel_modes modes;
    struct scaling scaling;
};

struct image_format {
    int components;
    int packing;                    /* TX_PACK_8, TX_PACK_16, TX_NOPACK_12 or TX_PIXMODE */
    bool keeps_depths;              /* intensities become 16 bits, for a shadow test */
    struct pixel_settings settings; /* for TX_PIXMODE */
};

struct packed_image {
    struct words memory;
    int width, height; /* a volume is several such slices */
    const struct image_format *format;
};

/* How many words one slice reaches into. */
uint64_t irisgl_image_words(const struct packed_image *image);

/* One row, as struct texture holds it. */
void irisgl_unpack_texels(const struct packed_image *image, int row, uint32_t *texels);

/* Scales the colours if the format says so. As in OpenGL, an intensity comes from red. */
void irisgl_texels_from_colors(const struct image_format *format, struct color *colors, int count,
                               bool is_grey, uint32_t *texels);
