/* How much of each pixel a smooth or multisampled polygon covers, a row at a time. */
#pragma once

#include "raster/shading.h"

/* A wider polygon is drawn in several strips. */
enum { STRIP_WIDTH = 2048 };

struct covered_row {
    const struct grid_point *corners;
    int corner_count;
    const struct pattern *pattern; /* null for solid */
    int left, right;               /* of the strip */

    int y, first, end; /* no pixel outside these is covered */
    /* From `left` on: a bit for each covered sample or, without multisampling, the coverage. */
    uint32_t covers[STRIP_WIDTH + MAX_LANES];
    uint8_t flips[STRIP_WIDTH + 1]; /* the samples that an edge passes. Zeros between rows. */
};

static inline void begin_strip(struct covered_row *row, int left, int end)
{
    row->left = left;
    row->right = min_int(left + STRIP_WIDTH, end);
    memset(row->flips, 0, (size_t)(row->right - left) + 1);
}

void KERNEL(cover_row)(struct lane *lane, struct covered_row *row, int y);

/* Draws the pixels of the row from x up to `end`. */
void KERNEL(draw_covered_run)(const struct lane *lane, const struct covered_row *row,
                              const struct shading *shading, int x, int end);
