/* Kernel: finds the area or the samples that a polygon covers in each pixel of a row. */
#include "raster/coverage.h"

static void widen(struct covered_row *row, int first, int end)
{
    row->first = min_int(row->first, max_int(first, row->left));
    row->end = max_int(row->end, min_int(end, row->right));
}

/* Keeps the parts of the edges that lie in the row, and returns how many there are. */
static int slice_edges(struct lane *lane, struct covered_row *row)
{
    const int bottom = row->y * GRID - GRID / 2, top = bottom + GRID;
    int count = 0;

    for (int edge = row->corner_count - 1, next = 0; next < row->corner_count; edge = next++) {
        struct grid_point a = row->corners[edge], b = row->corners[next];
        int from = clamp_int(a.y, bottom, top), to = clamp_int(b.y, bottom, top);
        if (from == to)
            continue;
        double drift = (double)(b.x - a.x) / (b.y - a.y);
        float start = (float)((a.x + (from - a.y) * drift) / GRID);
        float end = (float)((a.x + (to - a.y) * drift) / GRID);
        lane->slices[count++] = (struct edge_slice){.right = max_float(start, end),
                                                    .width = fabsf(end - start),
                                                    .rise = (float)(to - from) / GRID};
        widen(row, floor_to_int(min_float(start, end) + 0.5F),
              floor_to_int(max_float(start, end) + 1.5F));
    }
    return count;
}

/* The part of each pixel's width that is to the right of the slice, averaged along the slice. */
static vfloat share_right_of(const struct edge_slice *slice, int x)
{
    vfloat least = to_float(count_from(x)) + 0.5F - slice->right;

    if (slice->width < 1.0F / GRID)
        return vclamp(least + slice->width * 0.5F, 0, 1);
    least = vmin(least, splat_float(1));
    vfloat most = least + slice->width, low = vclamp(least, 0, 1), high = vclamp(most, 0, 1);
    return ((high - low) * (high + low) * 0.5F + (vmax(most, splat_float(1)) - 1.0F)) /
           slice->width;
}

static vfloat areas_from(const struct lane *lane, int slice_count, int x)
{
    vfloat area = {0};

    for (int i = 0; i < slice_count; i++)
        area += share_right_of(&lane->slices[i], x) * lane->slices[i].rise;
    return vabs(area);
}

static void cover_by_area(struct lane *lane, struct covered_row *row)
{
    const float least_area = 0x1p-10F;
    const int slice_count = slice_edges(lane, row);

    for (int x = row->first; x < row->end; x += LANES) {
        vfloat area = areas_from(lane, slice_count, x);
        if (lane->state.polygon_smoothing == PYSM_SHRINK)
            area = area * 2.0F - 1.0F;
        store_uint(row->covers + (x - row->left),
                   coverage_from_area(area) & (vuint)WHERE(area > least_area));
    }
}

static void mark_crossings(const struct samples *samples, struct covered_row *row)
{
    const int y = row->y;

    for (int edge = row->corner_count - 1, next = 0; next < row->corner_count; edge = next++) {
        bool rises = row->corners[edge].y < row->corners[next].y;
        struct grid_point low = row->corners[rises ? edge : next];
        struct grid_point high = row->corners[rises ? next : edge];
        if (low.y > y * GRID + GRID / 2 || high.y < y * GRID - GRID / 2)
            continue;
        for (int i = 0; i < samples->count; i++) {
            int dx = samples->offsets[i][0], dy = samples->offsets[i][1];
            if (low.y - dy > y * GRID || high.y - dy <= y * GRID)
                continue;
            int x = clamp_int(crossing_pixel((struct grid_point){low.x - dx, low.y - dy},
                                             (struct grid_point){high.x - dx, high.y - dy}, y),
                              row->left, row->right);
            row->flips[x - row->left] ^= (uint8_t)(1 << i);
            widen(row, x, x);
        }
    }
}

/*
 * Takes or gives up samples, lowest first, until their number suits the area. The polygon across
 * an edge has the other samples and the rest of the area, so it gives up just those that this
 * takes.
 */
static vuint matched_to_area(vuint covered, vfloat area, int count)
{
    const float slack = 0.501F; /* so that rounding cannot make the two sides differ on a tie */
    vfloat lacking = area * (float)count;

    for (int i = 0; i < count; i++)
        lacking -= to_float((vint)(covered >> i & 1));
    for (int i = 0; i < count; i++) {
        vint is_covered = WHERE((covered & 1U << i) != 0);
        vint takes = ~is_covered & WHERE(lacking > slack);
        vint gives = is_covered & WHERE(lacking < -slack);
        covered ^= (vuint)(takes | gives) & 1U << i;
        lacking += to_float(takes - gives);
    }
    return covered;
}

static void cover_by_samples(struct lane *lane, struct covered_row *row)
{
    const struct samples *samples = &lane->state.samples;
    const int slice_count = samples->mode == MSS_AREA ? slice_edges(lane, row) : 0;
    uint32_t inside = 0;

    mark_crossings(samples, row);
    for (int i = row->first - row->left; i <= row->end - row->left; i++) {
        row->covers[i] = inside ^= row->flips[i];
        row->flips[i] = 0;
    }
    for (int x = row->first; slice_count && x < row->end; x += LANES) {
        uint32_t *covers = row->covers + (x - row->left);
        store_uint(covers, matched_to_area(load_uint(covers), areas_from(lane, slice_count, x),
                                           samples->count));
    }
}

void KERNEL(cover_row)(struct lane *lane, struct covered_row *row, int y)
{
    row->y = y;
    row->first = row->right;
    row->end = row->left;
    if (lane->state.samples.count)
        cover_by_samples(lane, row);
    else
        cover_by_area(lane, row);
}
