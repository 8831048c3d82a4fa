/* An old-style polygon is its inside together with the lines along its edges. */
#include "canvas.h"

enum { SIZE = 150, MOST_CORNERS = 7 };

/* Small ones have level, repeated and crossed edges. Large ones cross bands and the window's edge.
 */
static void choose_corners(int count, Icoord corners[][2])
{
    const int reach = one_in(2) ? random_int(1, 6) : random_int(7, SIZE);
    const int centre[2] = {random_int(0, SIZE), random_int(0, SIZE)};

    for (int i = 0; i < count; i++)
        for (int axis = 0; axis < 2; axis++)
            corners[i][axis] = centre[axis] + random_int(-reach, reach);
}

/* Whether the edge passes within half a pixel, across the axis in which it is longer. */
static bool is_on_edge(const Icoord *from, const Icoord *to, int x, int y)
{
    const int major = abs(to[1] - from[1]) > abs(to[0] - from[0]), minor = !major;
    const Icoord *low = from[major] < to[major] ? from : to, *high = low == from ? to : from;
    const int at[2] = {x, y}, length = high[major] - low[major];
    const int height = 2 * ((at[major] - low[major]) * (high[minor] - low[minor]) -
                            (at[minor] - low[minor]) * length);

    if (length == 0)
        return x == from[0] && y == from[1];
    return at[major] >= low[major] && at[major] <= high[major] && height >= -length &&
           height < length;
}

/* Whether the edge crosses the row at the pixel's centre or to its left. */
static bool crosses_before(const Icoord *from, const Icoord *to, int x, int y)
{
    const Icoord *low = from[1] < to[1] ? from : to, *high = low == from ? to : from;

    return low[1] <= y && y < high[1] &&
           (y - low[1]) * (high[0] - low[0]) <= (x - low[0]) * (high[1] - low[1]);
}

static bool is_drawn(int count, Icoord corners[][2], int x, int y)
{
    bool is_inside = false;

    for (int i = 0; i < count; i++) {
        if (is_on_edge(corners[i], corners[(i + 1) % count], x, y))
            return true;
        is_inside ^= crosses_before(corners[i], corners[(i + 1) % count], x, y);
    }
    return is_inside;
}

/* XOR would leave a hole where a pixel is written twice. */
LOOP_TEST(a_random_old_polygon_draws_its_inside_and_its_edges_once_each, 4)
{
    setenv("IRISGL_THREADS", _i & 1 ? "3" : "1", 1);
    seed_random((uint32_t)_i + 1);
    open_canvas(INDEX_MODE, SIZE, SIZE);
    for (int round = 0; round < 300; round++) {
        const int count = random_int(3, MOST_CORNERS);
        Icoord corners[MOST_CORNERS][2];
        int wrong = 0;

        choose_corners(count, corners);
        logicop(LO_SRC);
        wipe_canvas();
        logicop(_i & 2 ? LO_XOR : LO_SRC);
        polf2i(count, (const Icoord(*)[2])corners);

        const uint32_t *pixels = window_pixels();
        for (int i = 0; i < SIZE * SIZE; i++)
            wrong += pixels[i] != is_drawn(count, corners, i % SIZE, i / SIZE);
        ck_assert_msg(wrong == 0, "polygon %d has %d wrong pixels", round, wrong);
    }
}
