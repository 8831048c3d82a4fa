/* RealityEngine's image processing: scale and bias, convolution, look-up tables, statistics. */
#pragma once

#include "api/pixel/layout.h"

enum { WIDEST_KERNEL = 15, LARGEST_TABLE = 4096, MOST_BINS = 4096 };

struct scaling {
    struct color scale, bias;
};

struct imaging {
    struct scaling scaling;

    struct kernel {
        int width, height; /* 0 while convolution is off */
        float weights[WIDEST_KERNEL][WIDEST_KERNEL];
        float bias;
    } kernel;

    bool maps_colors;
    struct table {
        int last; /* index */
        uint16_t values[LARGEST_TABLE];
    } tables[MAP_A_TO_A + 1];

    bool counts, finds_extremes;
    int bin_count;
    uint32_t bins[MOST_BINS][4];
    struct color least, greatest;
};

/* Whether colours may come out other than they went in. */
bool irisgl_imaging_alters(const struct imaging *imaging);

extern const struct scaling irisgl_no_scaling;

void irisgl_imaging_scale(const struct scaling *scaling, struct color *colors, int count,
                          bool is_luminance);

/* Adds one row of the kernel, laid over `colors`, to `sums`. */
void irisgl_imaging_convolve(const struct kernel *kernel, int row, const struct color *colors,
                             struct color *sums, int count);

void irisgl_imaging_map_colors(const struct imaging *imaging, struct color *colors, int count);
void irisgl_imaging_map_indices(const struct imaging *imaging, uint32_t *indices, int count);

/* The indices come in the red channel. `imaging` may be null, and its tables are then empty. */
void irisgl_imaging_color_indices(const struct imaging *imaging, struct color *colors, int count);

/* Adds to the histogram and the extremes, whichever are on. */
void irisgl_imaging_measure(struct imaging *imaging, const struct color *colors, int count);
