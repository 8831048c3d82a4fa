/* Scan-out of a window large enough for threads to share its rows. */
#include "screen/programs.h"

enum { WIDTH = 701, HEIGHT = 593 };

static uint32_t color_of(int index, int turn)
{
    return (uint32_t)((index & 255) | (index >> 4) << 8 | turn << 16);
}

static int index_at(int x, int y)
{
    return (x + 7 * y) % 4096;
}

LOOP_TEST(every_pixel_follows_the_colour_map_with_any_number_of_threads, 3)
{
    static const char *const threads[] = {"1", "2", "5"};
    static Colorindex indices[HEIGHT][WIDTH];
    static uint32_t shown[HEIGHT][WIDTH];

    setenv("IRISGL_THREADS", threads[_i], 1);
    prefposition(0, WIDTH - 1, 0, HEIGHT - 1);
    winopen("large");
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++)
            indices[y][x] = (Colorindex)index_at(x, y);
    rectwrite(0, 0, WIDTH - 1, HEIGHT - 1, indices[0]);
    for (int turn = 1; turn <= 4; turn++) {
        int wrong = 0;

        for (int i = 0; i < 4096; i++)
            mapcolor((Colorindex)i, (short)(i & 255), (short)(i >> 4), (short)turn);
        readdisplay(0, 0, WIDTH - 1, HEIGHT - 1, shown[0], 0);
        for (int y = 0; y < HEIGHT; y++)
            for (int x = 0; x < WIDTH; x++)
                wrong += (shown[y][x] & 0xffffff) != color_of(index_at(x, y), turn);
        ck_assert_int_eq(wrong, 0);
    }
}
