/* Drawing and reading back, for the tests of drawing. */
#include "canvas.h"

const Matrix identity_matrix = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};

void open_canvas(int mode, int width, int height)
{
    if (mode == RGB_MODE)
        open_rgb_window(width, height);
    else
        open_index_window(width, height);
    use_pen(1);
}

void use_pen(uint32_t value)
{
    if (getgconfig(GC_BITS_RED))
        cpack(value);
    else
        color((Colorindex)value);
}

void wipe_canvas(void)
{
    use_pen(0);
    clear();
    use_pen(1);
}

void vertex_2d(float x, float y)
{
    v2f((const float[]){x, y});
}

void vertex_3d(float x, float y, float z)
{
    v3f((const float[]){x, y, z});
}

void draw_segment(float x1, float y1, float x2, float y2)
{
    bgnline();
    vertex_2d(x1, y1);
    vertex_2d(x2, y2);
    endline();
}

void fill_quad(float x1, float y1, float x2, float y2, float z)
{
    bgnpolygon();
    vertex_3d(x1, y1, z);
    vertex_3d(x2, y1, z);
    vertex_3d(x2, y2, z);
    vertex_3d(x1, y2, z);
    endpolygon();
}

int32_t stored_depth(int x, int y)
{
    readsource(SRC_ZBUFFER);
    uint32_t bits = pixel_at(x, y);
    readsource(SRC_AUTO);
    return (int32_t)(bits << 8) >> 8;
}

const char *picture_text(void)
{
    static char text[1024];
    const uint32_t *pixels = window_pixels();
    int width, height, length = 0;

    getsize(&width, &height);
    ck_assert_int_le((width + 1) * height, (int)sizeof text);
    for (int y = height - 1; y >= 0; y--) {
        for (int x = 0; x < width; x++) {
            uint32_t value = pixels[y * width + x];
            text[length++] = ".123456789abcdef?"[value < 16 ? value : 16];
        }
        text[length++] = y ? ' ' : '\0';
    }
    return text;
}

int count_unlike_box(int x1, int y1, int x2, int y2, uint32_t value)
{
    const uint32_t *pixels = window_pixels();
    int width, height, count = 0;

    getsize(&width, &height);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            count +=
                pixels[y * width + x] != (x >= x1 && x <= x2 && y >= y1 && y <= y2 ? value : 0);
    return count;
}

bool encloses(int count, float corners[][2], double x, double y)
{
    bool inside = false;

    x += 1e-5;
    y += 1e-9;
    for (int i = 0, before = count - 1; i < count; before = i++) {
        const float *a = corners[before], *b = corners[i];
        if ((a[1] < y) != (b[1] < y))
            inside ^= a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1]) < x;
    }
    return inside;
}
