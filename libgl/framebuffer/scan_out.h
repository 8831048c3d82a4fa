/* From planes to displayable pixels: colour maps, the stacking of layers, and gamma. */
#pragma once

#include "framebuffer/framebuffer.h"
#include "support/cpu.h"

/*
 * Brings `picture` up to date: 0xFFRRGGBB, top row first, rows of the framebuffer's width.
 * Returns the part of it that changed, with y counted from the top. Needs the screen lock.
 * Unless `layers_changed`, the overlay, underlay and pop-up planes are as at the call before.
 */
typedef struct rect scan_out_function(const struct framebuffer *framebuffer,
                                      const struct shown_colors *colors, bool layers_changed,
                                      uint32_t *picture);
DECLARE_KERNEL(scan_out_function, scan_out);
