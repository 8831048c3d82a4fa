/* Queues points and lines. */
#include "geometry/emit_detailed.h"

#include <gl/gl.h>
#include <math.h>
#include <string.h>

void irisgl_emit_points(struct pipeline *pipeline, const uint32_t *colors)
{
    const struct processed_batch *processed = &pipeline->processed;
    const struct point_rules *rules = &pipeline->points;
    const void *arrays[POINT_ARRAYS] = {processed->window[0], processed->window[1], colors,
                                        processed->window[2], processed->point_size};
    bool has_sizes = points_are_attenuated(rules);
    int array_count = has_sizes ? POINT_ARRAYS : pipeline->raster.test_depth ? POINT_SIZE : POINT_Z;
    int count = pipeline->batch.count, room = (count + MAX_LANES - 1) / MAX_LANES * MAX_LANES;
    float size =
        clamp_float(clamp_float(rules->size, rules->smallest, rules->largest),
                    smallest_point_size(pipeline->raster.smooth_points), LARGEST_POINT_SIZE);
    struct points *points = irisgl_queue_command(
        COMMAND_POINTS, sizeof *points + (size_t)(array_count * room) * sizeof(uint32_t));

    *points = (struct points){.count = count, .room = room, .size = has_sizes ? 0 : size};
    for (int i = 0; i < array_count; i++)
        memcpy(points->arrays + i * room, arrays[i], (size_t)room * sizeof(uint32_t));
    if (!pipeline->raster.rgb) {
        uint32_t *indices = points->arrays + POINT_COLOR * room;
        for (int group = 0; group < room; group += MAX_LANES)
            for (int i = 0; i < MAX_LANES; i++)
                indices[group + i] = whole_index(indices[group + i]);
    }
    irisgl_queue_writer.effort += (float)count * (size + 3) * (size + 3);
}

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

    *segment = (struct segment){.from = from,
                                .to = to,
                                .style_phase = (uint16_t)line->style_phase,
                                .omit_first = shares_ends && continues,
                                .omit_last = shares_ends && closes_line &&
                                             is_same_place(&line->first[0], &to)};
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
