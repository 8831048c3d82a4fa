/* Queues points and segments that have texture or fog, are multisampled, or are sprites. */
#include "geometry/emit_detailed.h"

#include <math.h>
#include <string.h>

static float derived_size(const struct pipeline *pipeline, const float eye[4], bool is_round)
{
    const struct point_rules *rules = &pipeline->points;
    float size = rules->size;

    if (points_are_attenuated(rules)) {
        float squared = (eye[0] * eye[0] + eye[1] * eye[1] + eye[2] * eye[2]) / (eye[3] * eye[3]);
        size /= sqrtf(rules->attenuation[0] + rules->attenuation[1] * sqrtf(squared) +
                      rules->attenuation[2] * squared);
    }
    return limited_point_size(rules, size, is_round);
}

static void fade(struct dot *dot, float threshold)
{
    if (dot->width >= threshold)
        return;

    float ratio = dot->width / threshold;
    uint32_t alpha = (uint32_t)((float)(dot->color >> 24) * ratio * ratio + 0.5F);
    dot->color = (dot->color & 0xffffff) | alpha << 24;
    dot->width = min_float(threshold, LARGEST_POINT_SIZE);
}

/* The pixels whose centres are in it, with the left and bottom edges, as for a polygon. */
static void queue_sprite(const struct raster_state *raster, const struct dot *dot)
{
    float half = dot->width * 0.5F;
    struct rect area = {-floor_to_int(half - dot->x), -floor_to_int(half - dot->y),
                        -floor_to_int(-half - dot->x), -floor_to_int(-half - dot->y)};

    queue_fill((struct fill){rect_intersection(area, raster->mask), dot->color, dot->depth});
}

static void queue_one_point(const struct raster_state *raster, const struct dot *dot)
{
    const float depth = (float)dot->depth;
    const uint32_t color = raster->rgb ? dot->color : dot->color << INDEX_FRACTION_BITS;
    const void *values[POINT_SIZE] = {&dot->x, &dot->y, &color, &depth};
    const size_t array_bytes = sizeof(uint32_t) * POINT_SIZE * MAX_LANES;
    struct points *points = irisgl_queue_command(COMMAND_POINTS, sizeof *points + array_bytes);

    *points = (struct points){.count = 1, .room = MAX_LANES, .size = dot->width};
    memset(points->arrays, 0, array_bytes);
    for (int i = 0; i < POINT_SIZE; i++)
        memcpy(points->arrays + i * MAX_LANES, values[i], sizeof(uint32_t));
    irisgl_queue_writer.effort += (dot->width + MAX_LANES) * (dot->width + MAX_LANES);
}

/* A sprite is a fill, which would take the polygon pattern. */
static void queue_patternless_sprite(const struct raster_state *raster, const struct dot *dot)
{
    struct raster_state solid = *raster;

    solid.pattern = NULL;
    irisgl_queue_state(&solid);
    queue_sprite(raster, dot);
    irisgl_queue_state(raster);
}

void irisgl_emit_detailed_point(const struct pipeline *pipeline, const struct vertex *vertex)
{
    const struct raster_state *raster = &pipeline->raster;
    const bool is_sprite = pipeline->points.are_sprites, is_sampled = raster->samples.count > 0;
    struct window_vertex at = snapped(raster, vertex->window);
    struct dot dot = {.x = at.x,
                      .y = at.y,
                      .width = derived_size(pipeline, vertex->detail.eye,
                                            is_sampled || (raster->smooth_points && !is_sprite)),
                      .color = stored_color(raster, at.color),
                      .depth = (int32_t)at.z,
                      .is_square = is_sprite};

    if (is_sampled)
        fade(&dot, pipeline->points.fade_threshold);
    irisgl_queue_point_surface(raster, vertex, is_sprite ? dot.width : 0);
    if (is_sampled)
        *(struct dot *)queue_item(COMMAND_DOTS, sizeof dot, dot.width * dot.width * MAX_SAMPLES) =
            dot;
    else if (!is_sprite)
        queue_one_point(raster, &dot);
    else if (raster->pattern)
        queue_patternless_sprite(raster, &dot);
    else
        queue_sprite(raster, &dot);
}

static struct grid_point exact_point(float x, float y)
{
    return grid_point_of(&(struct window_vertex){.x = x, .y = y}, true);
}

/* The part of a segment between two fractions of its length, as a rectangle of the line's width. */
static void queue_rectangle(const struct raster_state *raster, struct window_vertex from,
                            struct window_vertex to, float start, float end)
{
    const float dx = to.x - from.x, dy = to.y - from.y, length = hypotf(dx, dy);
    const float side = raster->line_width * 0.5F / length, basis_side = 64 / length;
    struct piece *piece = queue_piece(4, length * (end - start) * raster->line_width);
    struct window_vertex beside = from;

    beside.x -= dy * basis_side;
    beside.y += dx * basis_side;
    piece->basis = (struct triangle){{from, to, beside}};
    for (int i = 0; i < 3; i++)
        piece->basis_points[i] = grid_point_of(&piece->basis.vertices[i], true);
    for (int i = 0; i < 4; i++) {
        float along = i == 1 || i == 2 ? end : start, across = i < 2 ? -side : side;
        piece->corners[i] =
            exact_point(from.x + dx * along - dy * across, from.y + dy * along + dx * across);
    }
}

/* As for other lines, the style advances by a step for each pixel along the longer axis. */
static void queue_sampled_segment(struct pipeline *pipeline, struct window_vertex from,
                                  struct window_vertex to)
{
    const struct raster_state *raster = &pipeline->raster;
    int *phase = &pipeline->assembler.line.style_phase;
    float length = length_between(&from, &to);

    if (length == 0)
        return;
    if (raster->line_style == UINT16_MAX) {
        queue_rectangle(raster, from, to, 0, 1);
        return;
    }
    for (int step = 0, steps = (int)ceilf(length); step < steps; step++) {
        int first = step;
        while (step < steps && is_in_dash(raster, *phase + step))
            step++;
        if (step > first)
            queue_rectangle(raster, from, to, (float)first / length,
                            min_float((float)step / length, 1));
    }
    *phase = (*phase + (int)(length + 0.5F)) % (16 * raster->line_repeat);
}

void irisgl_emit_detailed_segment(struct pipeline *pipeline, const struct vertex ends[2],
                                  bool closes_line)
{
    const struct raster_state *raster = &pipeline->raster;

    if (!raster->samples.count) {
        irisgl_queue_segment(pipeline, ends, closes_line);
        return;
    }
    if (is_surfaced(raster))
        irisgl_find_line_surface(raster, ends,
                                 irisgl_queue_command(COMMAND_SURFACE, sizeof(struct surface)));
    queue_sampled_segment(pipeline, snapped(raster, ends[0].window),
                          snapped(raster, ends[1].window));
}
