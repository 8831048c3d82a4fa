/*
 * ilbuffer's buffers. Each is a framebuffer of the screen's size with two planes: one holds pixels
 * as a window does, and the other refines their channels to 16 bits. The refinement is the
 * difference between the two planes, so ordinary drawing, which goes to both, leaves none.
 */
#pragma once

#include "framebuffer/framebuffer.h"
#include "support/numbers.h"

#include <math.h>

enum { MOST_SCRATCH_BUFFERS = 16 };

#define PLANE_COARSE PLANE_FRONT
#define PLANE_FINE PLANE_BACK

struct scratch {
    int count;
    struct framebuffer *buffers; /* null until ilbuffer is called */
};

void irisgl_scratch_release(struct scratch *scratch);

/* `byte` is the nearest to `value`, which is from 0 to 1. */
static inline int fine_byte(int byte, float value)
{
    return (byte + clamp_int((int)lrintf(value * UINT16_MAX) - byte * 0x101, INT8_MIN, INT8_MAX)) &
           255;
}

/* How much more than the coarse byte's value a channel holds. Only the low bytes count. */
static inline float fine_excess(uint32_t coarse, uint32_t fine)
{
    return (float)(int8_t)(fine - coarse) / UINT16_MAX;
}
