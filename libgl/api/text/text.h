/* The font table, which all windows share, and strings of wide characters. */
#pragma once

#include "support/font/raster_font.h"

struct context;

/* The window's font, or the built-in one if that has been deleted. NULL without memory. */
struct raster_font *irisgl_current_font(const struct context *gl);

/* For gexit. The built-in font, which cannot change, is kept. */
void irisgl_forget_fonts(void);

/* The size of an lcharstr string, terminator included; -1 for an unknown type. */
int64_t irisgl_string_bytes(int type, const void *text);
