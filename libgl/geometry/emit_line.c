/* Queues the segments of lines, and the joins between them. */
#include "geometry/emit_detailed.h"

#include <gl/gl.h>
#include <math.h>

static bool is_steep(const struct window_vertex *from, const struct window_vertex *to)
{
    return fabsf(to->y - from->y) > fabsf(to->x - from->x);
}

/* Wide segments that advance along the same axis meet without a notch. */
static void queue_join(const struct raster_state *raster, struct join join, int style_phase)
{
    if (raster->line_width > 1 && is_in_dash(raster, style_phase) &&
        is_steep(&join.from, &join.at) != is_steep(&join.at, &join.to))
        *(struct join *)queue_item(COMMAND_JOINS, sizeof join, 0) = join;
}

/* Whether drawing a pixel twice differs from drawing it once. */
static bool accumulates(const struct raster_state *raster)
{
    return raster->logic_operation != LO_SRC || raster->source_factor != BF_ONE ||
           raster->destination_factor != BF_ZERO;
}

static bool is_same_place(const struct window_vertex *a, const struct window_vertex *b)
{
    return a->x == b->x && a->y == b->y;
}

/* Where a pixel at the end of one segment is not drawn again by the next. */
static bool shares_ends(const struct raster_state *raster)
{
    return !raster->subpixel && !raster->smooth_lines && accumulates(raster);
}

/* What a segment takes from those before it: its style's phase, its shared ends and a join. */
static NEVER_INLINE void link_segment(struct pipeline *pipeline, struct segment *segment,
                                      bool closes_line)
{
    const struct raster_state *raster = &pipeline->raster;
    struct line_progress *line = &pipeline->assembler.line;
    const struct window_vertex from = segment->from, to = segment->to;
    const bool continues = line->has_segment && is_same_place(&line->last[1], &from);
    const float length = length_between(&from, &to);

    segment->style_phase = line->style_phase;
    if (shares_ends(raster))
        segment->omitted = (continues ? FIRST_END : 0) |
                           (closes_line && is_same_place(&line->first[0], &to) ? LAST_END : 0);
    if (raster->line_style != UINT16_MAX)
        line->style_phase = (line->style_phase + (int)(length + 0.5F)) % (16 * raster->line_repeat);
    if (continues && length != 0)
        queue_join(raster, (struct join){line->last[0], from, to}, segment->style_phase);
}

/* In any state, since that may change before the next segment. */
static ALWAYS_INLINE void note_progress(struct line_progress *line, struct window_vertex from,
                                        struct window_vertex to)
{
    if (!line->has_segment) {
        line->first[0] = from;
        line->first[1] = to;
    } else if (is_same_place(&from, &to) && is_same_place(&line->last[1], &from)) {
        return;
    }
    line->last[0] = from;
    line->last[1] = to;
    line->has_segment = true;
}

static ALWAYS_INLINE float effort_of(const struct raster_state *raster, const struct vertex *from,
                                     const struct vertex *to)
{
    return length_between(&from->window, &to->window) * (raster->line_width + 8);
}

/* It may queue a join, after which the segment must not change. */
static ALWAYS_INLINE void fill_in(struct pipeline *pipeline, struct segment *segment,
                                  const struct vertex *from, const struct vertex *to,
                                  uint32_t from_color, bool closes_line)
{
    const struct raster_state *raster = &pipeline->raster;
    struct window_vertex start = snapped(raster, from->window), end = snapped(raster, to->window);

    start.color = from_color;
    *segment = (struct segment){start, end, 0, 0};
    if (raster->line_width > 1 || raster->line_style != UINT16_MAX || shares_ends(raster))
        link_segment(pipeline, segment, closes_line);
    note_progress(&pipeline->assembler.line, start, end);
}

void irisgl_queue_segment(struct pipeline *pipeline, const struct vertex ends[2], bool closes_line)
{
    const struct raster_state *raster = &pipeline->raster;
    const float effort = effort_of(raster, &ends[0], &ends[1]);
    struct segment *segment;

    if (is_surfaced(raster)) {
        struct surfaced_segment *item =
            queue_item(COMMAND_SURFACED_SEGMENTS, sizeof *item, effort * SURFACE_EFFORT);

        irisgl_find_line_surface(raster, ends, &item->surface);
        segment = &item->segment;
    } else {
        segment = queue_item(COMMAND_SEGMENTS, sizeof *segment, effort);
    }
    fill_in(pipeline, segment, &ends[0], &ends[1], ends[0].window.color, closes_line);
}

static NEVER_INLINE void clip_and_emit(struct pipeline *pipeline, const struct vertex *from,
                                       const struct vertex *to, uint32_t from_color,
                                       bool closes_line)
{
    unsigned planes = pipeline->observer ? VIEW_PLANES : GUARD_PLANES;
    struct vertex ends[2];

    copy_vertex(pipeline, &ends[0], from);
    copy_vertex(pipeline, &ends[1], to);
    ends[0].window.color = from_color;
    if ((from->outside | to->outside) & planes && !irisgl_clip_segment(pipeline, ends, planes))
        return;
    if (pipeline->observer)
        pipeline->observer(pipeline->observer_user, ends, 2);
    else if (pipeline->is_detailed)
        irisgl_emit_detailed_segment(pipeline, ends, closes_line);
    else
        irisgl_queue_segment(pipeline, ends, closes_line);
}

void irisgl_emit_segment(struct pipeline *pipeline, const struct vertex *from,
                         const struct vertex *to, bool closes_line)
{
    const bool is_path = pipeline->assembler.primitive == PRIMITIVE_PATH;
    const bool is_flat = shades_flat(pipeline) || (is_path && !pipeline->depth_cue.enabled);
    const uint32_t from_color = (is_flat ? to : from)->window.color;

    if (from->outside & to->outside & VIEW_PLANES)
        return;
    if ((from->outside | to->outside) & GUARD_PLANES || pipeline->observer || pipeline->is_detailed)
        clip_and_emit(pipeline, from, to, from_color, closes_line);
    else
        fill_in(pipeline,
                queue_item(COMMAND_SEGMENTS, sizeof(struct segment),
                           effort_of(&pipeline->raster, from, to)),
                from, to, from_color, closes_line);
}

void irisgl_emit_closing_join(struct pipeline *pipeline)
{
    const struct line_progress *line = &pipeline->assembler.line;

    if (line->has_segment && is_same_place(&line->last[1], &line->first[0]))
        queue_join(&pipeline->raster, (struct join){line->last[0], line->first[0], line->first[1]},
                   line->style_phase);
}
