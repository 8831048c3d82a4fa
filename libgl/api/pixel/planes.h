/* The planes as the source of a transfer. */
#pragma once

#include "api/context.h"
#include "api/pixel/transfer.h"

/* The rectangle of a read or a write. False, with the error reported, if it is inside out. */
bool irisgl_pixel_area(int left, int bottom, int right, int top, struct rect *area);

/*
 * Finishes the drawing, and describes `area` of the read source as an image with no pixmode
 * applied. False, with the error reported, if that cannot be read.
 */
bool irisgl_open_planes(struct context *gl, struct rect area, struct transfer *transfer);

/* Whether a transfer can be made as pixmode says. These report why not. */
bool irisgl_suits_encoding(const struct format *format, struct pixel_encoding encoding);
bool irisgl_suits_size(const struct pixel_modes *modes, enum pixel_kind kind);

/* The row of `count` pixels at the character position, which moves past them. */
bool irisgl_take_character_row(struct context *gl, int count, bool is_rgb, struct rect *row);
