/* Memory to paint into. */
#pragma once

#include "support/rect.h"
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* `pixels` is the top left corner of `area`, and rows run downwards. */
struct canvas {
    uint32_t *pixels;
    size_t stride;
    struct rect area;
};

static inline uint32_t *canvas_pixel(const struct canvas *canvas, int x, int y)
{
    return canvas->pixels + (size_t)(canvas->area.y1 - 1 - y) * canvas->stride +
           (x - canvas->area.x0);
}

/* The caller frees the pixels. They are NULL if this fails. */
bool irisgl_canvas_allocate(struct canvas *canvas, struct rect area);
/* Copies or fills as much of `area` as the canvases cover. */
void irisgl_canvas_copy(const struct canvas *to, const struct canvas *from, struct rect area);
void irisgl_canvas_fill(const struct canvas *canvas, struct rect area, uint32_t color);
