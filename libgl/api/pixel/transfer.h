/*
 * An image on its way from memory or the planes. Whoever takes it asks for the runs of pixels
 * that it needs, and only those are flipped, adjusted as pixmode says, and processed.
 */
#pragma once

#include "api/pixel/imaging.h"
#include "support/rect.h"

/* A rectangle of a plane. What lies outside the plane reads as 0. */
struct plane_view {
    const uint32_t *pixels;
    const uint32_t *fine; /* null, or an ilbuffer's further bits (scratch.h) */
    int stride;
    struct rect bounds;
    int left, bottom;
    int component; /* RC_ */
};

/* How many pixels go through the floating-point stages at a time. */
enum { TRANSFER_RUN = 256 };

enum pixel_kind { PIXEL_COLOR, PIXEL_INDEX, PIXEL_DEPTH };

struct transfer {
    int width, height;           /* of the source */
    const struct layout *layout; /* the source, or null for `view` */
    struct plane_view view;
    enum pixel_kind kind;
    const struct pixel_modes *modes;
    struct imaging *imaging; /* may be null */
    bool is_read;            /* to memory: shifts go the other way, and nothing is convolved */
    bool gives_fine_bits;    /* the words are for an ilbuffer's second plane */
};

/* Convolution makes the result smaller than the source. */
struct rect irisgl_transfer_result(const struct transfer *transfer);

/* Pixels of the result, as a plane holds them. */
void irisgl_transfer_words(const struct transfer *transfer, int x, int y, int count,
                           uint32_t *words);

/* Up to TRANSFER_RUN of them, before they are clamped. A depth fills every channel. */
void irisgl_transfer_colors(const struct transfer *transfer, int x, int y, int count,
                            struct color *colors);

void irisgl_transfer_to_memory(const struct transfer *transfer, const struct layout *layout);

/* If hgram or minmax is on, gives it the whole image, which then goes nowhere else. */
bool irisgl_transfer_to_statistics(const struct transfer *transfer);
