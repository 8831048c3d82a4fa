/*
 * Kernel: segments. Coverage is found for a stretch of the line and then written, in two loops:
 * one long chain of dependent steps would leave the processor idle, and wait for memory each row.
 */
#include "raster/prefetch.h"
#include "raster/strip.h"
#include <limits.h>

enum { STRETCH = 48 };

/* A segment, and how far it has been drawn. */
struct stroke {
    struct strip strip;
    struct rect box;
    /* Row y is touched only within `spread` of x = origin_x + drift * (y - origin_y). */
    float drift, spread;
    int style_start, style_phase, last_step;
    int x, end, y; /* x is NEW_ROW until the row's range is known */
};

enum { NEW_ROW = INT_MIN };

/* Vectors of pixels. */
struct stretch {
    int count;
    int x[STRETCH], y[STRETCH];
    vuint coverage[STRETCH];
};

/* `steps` counts columns from the start of the segment. */
static ALWAYS_INLINE vint style_mask(const struct raster_state *state, vint steps, int phase,
                                     int last_step)
{
    vint bit = to_int((to_float(steps + phase) + 0.5F) / (float)state->line_repeat) & 15;
    vint is_set = WHERE((splat_int(state->line_style) >> bit & 1) != 0);

    return state->draws_line_ends ? is_set | WHERE(steps >= last_step - 1) : is_set;
}

/* The box of the pixels that the strip may touch, within the view. */
static ALWAYS_INLINE struct rect strip_box(const struct strip *strip, float reach, struct rect view)
{
    float a = strip->across + strip->slope * ((float)strip->first - strip->low);
    float b = strip->across + strip->slope * ((float)strip->last - strip->low);
    int low = floor_to_int(min_float(a, b) - reach) + 1;
    int end = floor_to_int(max_float(a, b) + reach) + 1;

    return rect_intersection(strip->is_steep
                                 ? (struct rect){low, strip->first, end, strip->last + 1}
                                 : (struct rect){strip->first, low, strip->last + 1, end},
                             view);
}

/* False if it has no pixel in the lane's rows. */
static bool begin_stroke(struct stroke *stroke, const struct lane *lane,
                         const struct segment *segment)
{
    const struct raster_state *state = &lane->state;
    struct strip *strip = &stroke->strip;

    *strip = strip_of(state, &segment->from, &segment->to);
    stroke->style_start = strip->is_reversed ? strip->last : strip->first;
    stroke->style_phase = segment->style_phase;
    stroke->last_step = strip->last - strip->first;
    strip->first += strip->is_reversed ? segment->omit_last : segment->omit_first;
    strip->last -= strip->is_reversed ? segment->omit_first : segment->omit_last;

    /* How far, across the major axis, a touched pixel's centre can be from the line. */
    float reach =
        strip->half + 0.05F + (state->smooth_lines ? 0.5F + fabsf(strip->slope) * 0.5F : 0);
    bool is_level = !strip->is_steep && fabsf(strip->slope) < 1e-5F;

    stroke->box = strip_box(strip, reach, state->view);
    stroke->drift = strip->is_steep ? strip->slope : is_level ? 0 : 1 / strip->slope;
    stroke->spread = strip->is_steep ? reach : is_level ? 1e6F : reach * fabsf(stroke->drift);
    stroke->x = stroke->end = NEW_ROW;
    stroke->y = owned_row_from(lane->bands, stroke->box.y0);
    return stroke->y < stroke->box.y1 && stroke->box.x0 < stroke->box.x1;
}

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
    vint steps = strip->is_reversed ? stroke->style_start - columns : columns - stroke->style_start;

    if (state->smooth_lines && state->correct_line_ends)
        area *= vmin(to_float(columns) + 0.5F, splat_float(strip->high)) -
                vmax(to_float(columns) - 0.5F, splat_float(strip->low));
    return from_bits(bits_of(area) &
                     style_mask(state, steps, stroke->style_phase, stroke->last_step));
}

/* Rows and columns share one loop, so that the compiler sets up its constants only once. */
static ALWAYS_INLINE void cover_stretch(struct stretch *stretch, const struct lane *lane,
                                        struct stroke *stroke, bool is_smooth, bool is_trimmed)
{
    const struct strip strip = stroke->strip;
    const struct rect box = stroke->box;
    const struct bands bands = lane->bands;
    const uint32_t *target = lane->state.targets[0];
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

/* A stretch of a whole stroke of one colour that is at most half a vector wide: two rows a time. */
static ALWAYS_INLINE void draw_narrow_stretch(const struct stage *stage, struct bands bands,
                                              struct stroke *stroke, const struct shading *shading,
                                              bool is_smooth)
{
    const struct strip strip = stroke->strip;
    const struct rect box = stroke->box;
    const int first = stroke->y,
              end = min_int(min_int(box.y1, first + STRETCH), band_end(bands, first));
    const float left = strip.origin_x - stroke->spread + 1, drift = stroke->drift;
    const vint across = count_from(0) % HALF_LANES;
    vint starts[STRETCH / 2], y = splat_halves(first, first + 1);
    vuint coverage[STRETCH / 2];

    for (int i = 0; first + 2 * i < end; i++, y += 2) {
        starts[i] = to_int(vclamp(left + drift * (to_float(y) - strip.origin_y), (float)box.x0,
                                  (float)(box.x1 - 1)));
        const vint x = starts[i] + across;
        const uint32_t *row = stage->target + (first + 2 * i) * stage->stride + LANE(starts[i], 0);
        __builtin_prefetch(row, 1);
        __builtin_prefetch(row + stage->stride, 1);
        coverage[i] = coverage_from_area(strip_area(&strip, x, y, is_smooth)) &
                      (vuint)(WHERE(x < box.x1) & WHERE(y < end));
    }
    for (int i = 0, row = first; row < end; i++, row += 2) {
        const int x = LANE(starts[i], 0);
        struct fragments fragments = {
            .x = x,
            .y = row,
            .live = WHERE((vint)coverage[i] > 0),
            .color = splat_uint(shading->color.flat),
            .coverage = coverage[i],
            .has_coverage = is_smooth,
            .is_split = true,
            .second_half = row + 1 < end ? stage->stride + LANE(starts[i], LANES - 1) - x : 0};
        if (stage->depths) {
            fragments.depth = depths_on(&shading->depth, to_float(starts[i] + across),
                                        to_float(splat_halves(row, row + 1)));
            fragments.depth_test = shading->depth.test;
        }
        write_fragments(stage, fragments, true);
    }
    stroke->y = owned_row_from(bands, end);
}

/* Most segments are short, and many lie wholly in another lane's rows. */
static ALWAYS_INLINE bool is_elsewhere(const struct lane *lane, const struct segment *segment)
{
    float margin = lane->state.line_width + 2;
    int low = (int)(min_float(segment->from.y, segment->to.y) - margin);
    int high = (int)(max_float(segment->from.y, segment->to.y) + margin);

    return owned_row_from(lane->bands, max_int(low, 0)) > high;
}

static ALWAYS_INLINE void draw_all(const struct stage *stage, const struct lane *lane,
                                   const struct segment *segments, int count, bool is_smooth,
                                   bool is_simple)
{
    struct stroke stroke;
    struct stretch stretch;

    for (const struct segment *segment = segments; segment < segments + count; segment++) {
        if (is_elsewhere(lane, segment) || !begin_stroke(&stroke, lane, segment))
            continue;
        if (is_simple && segment->from.color == segment->to.color &&
            !has_trimmed_lines(&lane->state) &&
            (2 * stroke.spread <= HALF_LANES || stroke.box.x1 - stroke.box.x0 <= HALF_LANES)) {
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

void KERNEL(draw_segments)(const struct lane *lane, const struct segment *segments, int count)
{
    if (lane->state.smooth_lines)
        SPECIALIZE_BY_STATE(draw_all, &lane->stages[true], lane, segments, count, true);
    else
        SPECIALIZE_BY_STATE(draw_all, &lane->stages[false], lane, segments, count, false);
}
