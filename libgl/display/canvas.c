/* Copying and filling rectangles of displayable pixels. */
#include "display/canvas.h"

#include <stdlib.h>
#include <string.h>

bool irisgl_canvas_allocate(struct canvas *canvas, struct rect area)
{
    const size_t width = (size_t)(area.x1 - area.x0), height = (size_t)(area.y1 - area.y0);

    *canvas = (struct canvas){malloc(width * height * sizeof(uint32_t)), width, area};
    return canvas->pixels != NULL;
}

void irisgl_canvas_copy(const struct canvas *to, const struct canvas *from, struct rect area)
{
    area = rect_intersection(area, rect_intersection(to->area, from->area));
    if (rect_is_empty(area))
        return;
    for (int y = area.y0; y < area.y1; y++)
        memcpy(canvas_pixel(to, area.x0, y), canvas_pixel(from, area.x0, y),
               (size_t)(area.x1 - area.x0) * sizeof(uint32_t));
}

void irisgl_canvas_fill(const struct canvas *canvas, struct rect area, uint32_t color)
{
    area = rect_intersection(area, canvas->area);
    for (int y = area.y0; y < area.y1; y++)
        for (int x = area.x0; x < area.x1; x++)
            *canvas_pixel(canvas, x, y) = color;
}
