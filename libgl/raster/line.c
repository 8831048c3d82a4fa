/*
 * Kernel: segments. Coverage is found for a stretch of the line and then written, in two loops:
 * one long chain of dependent steps would leave the processor idle, and wait for memory each row.
 */
#include "raster/line_narrow.h"
#include "raster/pixel_list.h"
#include "raster/prefetch.h"
#include "raster/stroke.h"

/* Vectors of pixels. */
struct stretch {
    int count;
    int x[STRETCH], y[STRETCH];
    vuint coverage[STRETCH];
};

static ALWAYS_INLINE bool has_trimmed_lines(const struct raster_state *state)
{
    return state->line_style != UINT16_MAX || (state->smooth_lines && state->correct_line_ends);
}

/* What the line style and the correction of ends leave of each pixel's area. */
static vfloat trimmed(const struct raster_state *state, const struct stroke *stroke, int x, int y,
                      vfloat area)
{
    const struct strip *strip = &stroke->strip;
    vint columns = strip->is_steep ? splat_int(y) : count_from(x);

    if (state->smooth_lines && state->correct_line_ends)
        area *= vmin(to_float(columns) + 0.5F, splat_float(strip->high)) -
                vmax(to_float(columns) - 0.5F, splat_float(strip->low));
    return from_bits(bits_of(area) & style_mask(state, stroke, columns));
}

/* Rows and columns share one loop, so that the compiler sets up its constants only once. */
static ALWAYS_INLINE void cover_stretch(struct stretch *stretch, const struct lane *lane,
                                        struct stroke *stroke, bool is_smooth, bool is_trimmed)
{
    const struct strip strip = stroke->strip;
    const struct rect box = stroke->box;
    const struct bands bands = lane->bands;
    const uint32_t *target = lane->state.targets[0];
    const uint32_t *depths = (const uint32_t *)lane->stages[false].depths;
    const ptrdiff_t stride = lane->state.stride;
    const float drift = stroke->drift;
    const float left = strip.origin_x - stroke->spread + 1, right = left + 2 * stroke->spread;
    int count = 0, x = stroke->x, end = stroke->end, y = stroke->y;

    for (; count < STRETCH && y < box.y1; count++) {
        if (x == NEW_ROW) {
            float shift = drift * ((float)y - strip.origin_y);
            x = clamp_int((int)(left + shift), box.x0, box.x1 - 1);
            end = min_int((int)(right + shift), box.x1);
        }
        if (target)
            prefetch_vector(target + y * stride + x);
        if (depths)
            prefetch_vector(depths + y * stride + x);

        vfloat area = strip_area(&strip, count_from(x), splat_int(y), is_smooth);
        if (is_trimmed)
            area = trimmed(&lane->state, stroke, x, y, area);
        stretch->x[count] = x;
        stretch->y[count] = y;
        stretch->coverage[count] = coverage_from_area(area) & (vuint)lanes_before(x, box.x1);

        x += LANES;
        if (x >= end) {
            x = NEW_ROW;
            y = next_owned_row(bands, y);
        }
    }
    stretch->count = count;
    stroke->x = x;
    stroke->end = end;
    stroke->y = y;
}

static NEVER_INLINE void cover_next_stretch(struct stretch *stretch, const struct lane *lane,
                                            struct stroke *stroke)
{
    const struct raster_state *state = &lane->state;

    if (has_trimmed_lines(state))
        cover_stretch(stretch, lane, stroke, state->smooth_lines, true);
    else if (state->smooth_lines)
        cover_stretch(stretch, lane, stroke, true, false);
    else
        cover_stretch(stretch, lane, stroke, false, false);
}

static ALWAYS_INLINE void write_stretch(const struct stage *stage, const struct stretch *stretch,
                                        const struct segment *segment, bool is_steep,
                                        bool is_smooth, bool is_simple)
{
    struct shading shading = shading_along(stage, &segment->from, &segment->to, is_steep);
    const int count = stretch->count;

    /* Twice the same, but in the first loop the compiler knows that the colour is constant. */
    for (int i = 0; is_simple && !shading.color.varies && i < count; i++)
        write_covered(stage, &shading, stretch->x[i], stretch->y[i], stretch->coverage[i],
                      is_smooth, true);
    for (int i = 0; (!is_simple || shading.color.varies) && i < count; i++)
        write_covered(stage, &shading, stretch->x[i], stretch->y[i], stretch->coverage[i],
                      is_smooth, is_simple);
}

static ALWAYS_INLINE void draw_rows(const struct stage *stage, const struct lane *lane,
                                    const struct strokes *strokes, unsigned chosen, bool is_smooth,
                                    bool is_simple)
{
    struct stretch stretch;

    for (; chosen; chosen &= chosen - 1) {
        const struct segment *segment = segment_in(strokes, __builtin_ctz(chosen));
        struct stroke stroke = stroke_in(strokes, __builtin_ctz(chosen));

        if (!is_simple && is_surfaced(&lane->state))
            lane->run->surface = &((const struct surfaced_segment *)segment)->surface;
        if (is_simple && segment->from.color == segment->to.color &&
            !has_trimmed_lines(&lane->state) && is_narrow(&stroke)) {
            const struct shading shading =
                shading_along(stage, &segment->from, &segment->to, stroke.strip.is_steep);
            while (stroke.y < stroke.box.y1)
                draw_narrow_stretch(stage, lane->bands, &stroke, &shading, is_smooth);
        }
        while (stroke.y < stroke.box.y1) {
            cover_next_stretch(&stretch, lane, &stroke);
            write_stretch(stage, &stretch, segment, stroke.strip.is_steep, is_smooth, is_simple);
        }
    }
}

static void draw_by_rows(const struct lane *lane, const struct strokes *strokes, unsigned chosen)
{
    if (lane->state.smooth_lines)
        SPECIALIZE_BY_STATE(draw_rows, &lane->stages[true], lane, strokes, chosen, true);
    else
        SPECIALIZE_BY_STATE(draw_rows, &lane->stages[false], lane, strokes, chosen, false);
}

void KERNEL(draw_segments)(const struct lane *lane, const struct segment *segments, int count)
{
    struct pixel_list list;
    struct strokes strokes;

    list.count = 0;
    for (int first = 0; first < count; first += LANES) {
        begin_strokes(&strokes, lane, segments + first, sizeof *segments, count - first);

        const unsigned thin = KERNEL(thin_strokes)(lane, &strokes);
        for (unsigned left = strokes.wanted, run; left; left ^= run) {
            run = bits_before(left, left & ~thin);
            if (run) {
                KERNEL(list_strokes)(lane, &strokes, run, &list);
                continue;
            }
            run = bits_before(left, left & thin);
            if (list.count)
                KERNEL(write_pixel_list)(&lane->stages[false], &list);
            draw_by_rows(lane, &strokes, run);
        }
    }
    if (list.count)
        KERNEL(write_pixel_list)(&lane->stages[false], &list);
}

void KERNEL(draw_surfaced_segments)(struct lane *lane, const struct surfaced_segment *segments,
                                    int count)
{
    struct strokes strokes;

    for (int first = 0; first < count; first += LANES) {
        begin_strokes(&strokes, lane, segments + first, sizeof *segments, count - first);
        draw_by_rows(lane, &strokes, strokes.wanted);
    }
    lane->surface = segments[count - 1].surface;
}
