/* What the files of the font manager share. Each function reports its errors under `call`. */
#pragma once

#include "support/error.h"
#include "support/font/outline_face.h"
#include <gl/fmclient.h>

/* An IRIS monitor showed 1280 pixels on about 13 inches. */
enum { PIXELS_PER_INCH = 96 };

/* Multiplies row vectors. */
struct transform {
    double m[2][2];
};

struct font_handle {
    char name[FONT_NAME_SIZE];
    struct transform size; /* in points */
    long references;
    struct font_handle *next;
};

/* NULL unless the program holds this handle. */
struct font_handle *irisgl_fm_handle(const char *call, fmfonthandle handle);

/* The font of fmsetfont, or NULL. */
struct font_handle *irisgl_fm_current(const char *call);

/* The glyphs of a font on the current page, valid until the next call. NULL for a null `font`. */
struct raster_font *irisgl_fm_glyphs(const char *call, const struct font_handle *font);

const struct transform *irisgl_fm_page(void);

/* Applies `first` and then `second`. False if the result is not finite. */
bool irisgl_fm_multiply(const char *call, const struct transform *first,
                        const struct transform *second, struct transform *product);

bool irisgl_fm_read_matrix(const char *call, double matrix[3][2], struct transform *transform);

static inline bool is_same_size(const struct transform *a, const struct transform *b)
{
    for (int i = 0; i < 4; i++)
        if (a->m[i / 2][i % 2] != b->m[i / 2][i % 2])
            return false;
    return true;
}
