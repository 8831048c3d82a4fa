/* Filters a texture at a run of places. */
#pragma once

#include "raster/readings.h"

/* Into the range from 0 to 1, whatever it was. */
static ALWAYS_INLINE vfloat wrapped(vfloat coordinate, bool clamps)
{
    if (clamps)
        return vclamp(coordinate, 0, 1);
    coordinate = vclamp(coordinate, -0x1p23F, 0x1p23F);
    return coordinate - to_float(floor_int(coordinate));
}

struct sampling {
    const struct texture *texture, *detail; /* the second may be null */
    int count;
    bool minifies, magnifies;    /* in any lane that matters */
    vfloat (*at)[3];             /* as in struct readings */
    vfloat halvings[RUN_LENGTH]; /* log2 of the texels across a pixel, if the texture needs_scale */
};

/* The margin makes a texture that is drawn at its own size count as magnified. */
static ALWAYS_INLINE vint is_minified(vfloat halvings)
{
    return WHERE(halvings > 0x1p-10F);
}

void KERNEL(sample_texture)(const struct sampling *sampling, vuint *colors);
