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

void irisgl_queue_segment(struct pipeline *pipeline, struct window_vertex from,
                          struct window_vertex to, bool closes_line)
{
    const struct raster_state *raster = &pipeline->raster;
    struct line_progress *line = &pipeline->assembler.line;
    bool continues = line->has_segment && is_same_place(&line->last[1], &from);
    bool shares_ends = !raster->subpixel && !raster->smooth_lines && accumulates(raster);
    float length = max_float(fabsf(to.x - from.x), fabsf(to.y - from.y));
    struct segment *segment =
        queue_item(COMMAND_SEGMENTS, sizeof *segment, length * (raster->line_width + 8));

    *segment = (struct segment){from, to, line->style_phase, 0};
    if (shares_ends)
        segment->omitted = (continues ? FIRST_END : 0) |
                           (closes_line && is_same_place(&line->first[0], &to) ? LAST_END : 0);
    if (raster->line_style != UINT16_MAX)
        line->style_phase = (line->style_phase + (int)(length + 0.5F)) % (16 * raster->line_repeat);

    if (continues && length == 0)
        return;
    if (continues)
        queue_join(raster, (struct join){line->last[0], from, to}, segment->style_phase);
    if (!line->has_segment) {
        line->first[0] = from;
        line->first[1] = to;
    }
    line->last[0] = from;
    line->last[1] = to;
    line->has_segment = true;
}

void irisgl_emit_segment(struct pipeline *pipeline, const struct vertex *from,
                         const struct vertex *to, bool closes_line)
{
    unsigned planes = pipeline->observer ? VIEW_PLANES : GUARD_PLANES;
    bool is_path = pipeline->assembler.primitive == PRIMITIVE_PATH;
    struct vertex ends[2];

    if (from->outside & to->outside & VIEW_PLANES)
        return;
    copy_vertex(pipeline, &ends[0], from);
    copy_vertex(pipeline, &ends[1], to);
    if (shades_flat(pipeline) || (is_path && !pipeline->depth_cue.enabled))
        ends[0].window.color = to->window.color;
    if ((from->outside | to->outside) & planes && !irisgl_clip_segment(pipeline, ends, planes))
        return;
    if (pipeline->observer)
        pipeline->observer(pipeline->observer_user, ends, 2);
    else if (pipeline->is_detailed)
        irisgl_emit_detailed_segment(pipeline, ends, closes_line);
    else
        irisgl_queue_segment(pipeline, snapped(&pipeline->raster, ends[0].window),
                             snapped(&pipeline->raster, ends[1].window), closes_line);
}

void irisgl_emit_closing_join(struct pipeline *pipeline)
{
    const struct line_progress *line = &pipeline->assembler.line;

    if (line->has_segment && is_same_place(&line->last[1], &line->first[0]))
        queue_join(&pipeline->raster, (struct join){line->last[0], line->first[0], line->first[1]},
                   line->style_phase);
}
