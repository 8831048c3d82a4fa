/* An old-style polygon is its inside together with the lines along its edges. */
#include "canvas.h"

enum { SIZE = 150, MOST_CORNERS = 7 };

/* Small ones have level, repeated and crossed edges. Large ones cross bands and leave the view. */
static void choose_corners(int count, float corners[][2])
{
    const int reach = one_in(2) ? random_int(1, 6) : random_int(7, SIZE);
    const int centre[2] = {random_int(0, SIZE), random_int(0, SIZE)};

    for (int i = 0; i < count; i++)
        for (int axis = 0; axis < 2; axis++)
            corners[i][axis] = (float)(centre[axis] + random_int(-reach, reach));
}

/* Whether the edge passes within half a pixel, across the axis in which it is longer. */
static bool is_on_edge(const float *from, const float *to, double x, double y)
{
    const int major = fabsf(to[1] - from[1]) > fabsf(to[0] - from[0]), minor = !major;
    const float *low = from[major] < to[major] ? from : to, *high = low == from ? to : from;
    const double at[2] = {x, y}, length = high[major] - low[major];
    const double height = 2 * ((at[major] - low[major]) * (high[minor] - low[minor]) -
                               (at[minor] - low[minor]) * length);

    if (length == 0)
        return x == from[0] && y == from[1];
    return at[major] >= low[major] && at[major] <= high[major] && height >= -length &&
           height < length;
}

static bool is_drawn(int count, float corners[][2], int x, int y)
{
    for (int i = 0; i < count; i++)
        if (is_on_edge(corners[i], corners[(i + 1) % count], x, y))
            return true;
    return encloses(count, corners, x, y);
}

/* XOR would leave a hole where a pixel is written twice. */
LOOP_TEST(a_random_old_polygon_draws_its_inside_and_its_edges_once_each, 4)
{
    setenv("IRISGL_THREADS", _i & 1 ? "3" : "1", 1);
    seed_random((uint32_t)_i + 1);
    open_canvas(INDEX_MODE, SIZE, SIZE);
    for (int round = 0; round < 300; round++) {
        const int count = random_int(3, MOST_CORNERS);
        float corners[MOST_CORNERS][2];
        int wrong = 0;

        choose_corners(count, corners);
        logicop(LO_SRC);
        wipe_canvas();
        logicop(_i & 2 ? LO_XOR : LO_SRC);
        polf2(count, (const float(*)[2])corners);

        const uint32_t *pixels = window_pixels();
        for (int i = 0; i < SIZE * SIZE; i++)
            wrong += pixels[i] != is_drawn(count, corners, i % SIZE, i / SIZE);
        ck_assert_msg(wrong == 0, "polygon %d has %d wrong pixels", round, wrong);
    }
}

/* A thin triangle, of which the window shows a part near one edge's far end. */
TEST(long_edges_have_exactly_their_pixels)
{
    open_canvas(INDEX_MODE, SIZE, SIZE);
    for (int round = 0; round < 300; round++) {
        const int reach = one_in(2) ? 2700 : 3900, sign = one_in(2) ? 1 : -1;
        float corners[3][2];
        int wrong = 0;

        for (int axis = 0; axis < 2; axis++) {
            corners[0][axis] = (float)(sign * random_int(reach - 300, reach));
            corners[1][axis] = (float)random_int(0, SIZE - 1);
            corners[2][axis] = corners[1][axis] + (float)random_int(-9, 9);
        }
        wipe_canvas();
        polf2(3, (const float(*)[2])corners);

        const uint32_t *pixels = window_pixels();
        for (int i = 0; i < SIZE * SIZE; i++)
            wrong += pixels[i] != is_drawn(3, corners, i % SIZE, i / SIZE);
        ck_assert_msg(wrong == 0, "polygon %d has %d wrong pixels", round, wrong);
    }
}
