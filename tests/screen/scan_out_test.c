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

static const int layers[] = {UNDERDRAW, NORMALDRAW, OVERDRAW, PUPDRAW};

/* Index i of layer l is mapped to (i, l, 7), and then each channel has a ramp of its own. */
static uint32_t expected_for(int layer, int index)
{
    return (uint32_t)((255 - index) | 3 * layer << 8 | 14 << 16);
}

static void open_layered_window(int width, int height)
{
    short ramps[3][256];

    prefposition(0, width - 1, 0, height - 1);
    winopen("layers");
    underlay(2);
    gconfig();
    for (short i = 0; i < 256; i++) {
        ramps[0][i] = (short)(255 - i);
        ramps[1][i] = (short)(3 * i);
        ramps[2][i] = (short)(2 * i);
    }
    gammaramp(ramps[0], ramps[1], ramps[2]);
    for (int layer = 0; layer < COUNT_OF(layers); layer++) {
        drawmode(layers[layer]);
        for (int i = layers[layer] != NORMALDRAW; i < 4; i++)
            mapcolor((Colorindex)i, (short)i, (short)layer, 7);
    }
}

/* Scan-out remembers where the layers are blank, for as long as only the normal one changes. */
LOOP_TEST(layers_stack_rightly_whichever_was_drawn_in_last, 3)
{
    enum { COLUMNS = 531, ROWS = 6, NORMAL = 1 };
    static uint8_t held[COUNT_OF(layers)][ROWS][COLUMNS];
    static uint32_t shown[ROWS][COLUMNS];

    setenv("IRISGL_CPU", (const char *[]){"reference", "baseline", ""}[_i], 1);
    open_layered_window(COLUMNS, ROWS);
    for (int step = 0; step < 300; step++) {
        const int layer = random_int(0, COUNT_OF(layers) - 1), index = random_int(0, 3);
        const int row = random_int(0, ROWS - 1), left = random_int(0, COLUMNS - 1);
        const int right = random_int(left, one_in(2) ? left : COLUMNS - 1);
        int wrong = 0;

        drawmode(layers[layer]);
        color((Colorindex)index);
        rectfi(left, row, right, row);
        memset(&held[layer][row][left], index, (size_t)right - left + 1);
        readdisplay(0, 0, COLUMNS - 1, ROWS - 1, shown[0], 0);
        for (int y = 0; y < ROWS; y++)
            for (int x = 0; x < COLUMNS; x++) {
                int top = NORMAL;
                for (int i = 0; i < COUNT_OF(layers); i++)
                    top = held[i][y][x] ? i : top;
                wrong += (shown[y][x] & 0xffffff) != expected_for(top, held[top][y][x]);
            }
        ck_assert_int_eq(wrong, 0);
    }
}
