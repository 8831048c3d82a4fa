/* Kernel: the rim of a hollow polygon. */
#include "raster/shading.h"

vint KERNEL(is_on_rim)(const struct outline *outline, int x, int y)
{
    const vint columns = count_from(x);
    vint left = {0}, right = {0}, below = {0}, above = {0};

    for (int edge = outline->count - 1, next = 0; next < outline->count; edge = next++) {
        bool rises = outline->corners[edge].y < outline->corners[next].y;
        struct grid_point low = outline->corners[rises ? edge : next];
        struct grid_point high = outline->corners[rises ? next : edge];
        int end = min_int(first_pixel_from(high.y), y + 2);
        for (int row = max_int(first_pixel_from(low.y), y - 1); row < end; row++) {
            int crossing = crossing_pixel(low, high, row);
            if (row == y) {
                left ^= WHERE(columns - 1 >= crossing);
                right ^= WHERE(columns + 1 >= crossing);
            } else {
                *(row < y ? &below : &above) ^= WHERE(columns >= crossing);
            }
        }
    }
    return ~(left & right & below & above);
}
