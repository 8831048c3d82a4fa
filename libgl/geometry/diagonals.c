/* Finds a polygon's diagonals by cutting off one ear after another. */
#include "geometry/diagonals.h"
#include "geometry/emit.h"

/* What is left of the polygon. */
struct ring {
    struct grid_point corners[MOST_DIVIDED_VERTICES];
    uint8_t next[MOST_DIVIDED_VERTICES];
    int direction; /* 1 if it runs anticlockwise, and -1 if not */
};

static int64_t inward_turn(const struct ring *ring, int a, int b, int c)
{
    return grid_turn(ring->corners[a], ring->corners[b], ring->corners[c]) * ring->direction;
}

/* Whether the corner after `a` is convex, and no other lies in its triangle. */
static bool is_before_ear(const struct ring *ring, int a)
{
    const int b = ring->next[a], c = ring->next[b];

    if (inward_turn(ring, a, b, c) <= 0)
        return false;
    for (int i = ring->next[c]; i != a; i = ring->next[i]) {
        int64_t first = inward_turn(ring, a, b, i), second = inward_turn(ring, b, c, i);
        int64_t third = inward_turn(ring, c, a, i);
        /* A repeat of a corner, as where a slit leads to a hole, is on two sides. */
        if (first >= 0 && second >= 0 && third >= 0 && !first + !second + !third < 2)
            return false;
    }
    return true;
}

/* The corner before the ear that has the shortest cut, which avoids slivers; -1 if there is none.
 */
static int best_ear(const struct ring *ring, int start)
{
    int64_t shortest = INT64_MAX;
    int best = -1, at = start;

    do {
        struct grid_point from = ring->corners[at], to = ring->corners[ring->next[ring->next[at]]];
        int64_t dx = to.x - from.x, dy = to.y - from.y;
        if (dx * dx + dy * dy < shortest && is_before_ear(ring, at)) {
            shortest = dx * dx + dy * dy;
            best = at;
        }
        at = ring->next[at];
    } while (at != start);
    return best;
}

void irisgl_find_diagonals(const struct vertex *vertices, int count, bool subpixel,
                           struct diagonals *diagonals)
{
    struct ring ring;
    int64_t area = 0;

    diagonals->count = 0;
    if (count <= 3 || count > MOST_DIVIDED_VERTICES)
        return;
    for (int i = 0; i < count; i++) {
        ring.corners[i] = grid_point_of(&vertices[i].window, subpixel);
        ring.next[i] = (uint8_t)((i + 1) % count);
        if (i > 1)
            area += grid_turn(ring.corners[0], ring.corners[i - 1], ring.corners[i]);
    }
    ring.direction = area > 0 ? 1 : -1;

    const bool is_fan = irisgl_is_fan(vertices, count, subpixel);
    for (int at = 0; diagonals->count < count - 3; diagonals->count++) {
        at = is_fan ? 0 : best_ear(&ring, at);
        if (at < 0)
            return;
        ring.next[at] = ring.next[ring.next[at]];
        diagonals->ends[diagonals->count][0] = (uint8_t)at;
        diagonals->ends[diagonals->count][1] = ring.next[at];
    }
}
