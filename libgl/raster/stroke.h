/* Where the pixels of a segment lie, row by row. */
#pragma once

#include "raster/boxes.h"
#include "raster/strip.h"
#include <limits.h>

enum { STRETCH = 48 }; /* how many rows, or vectors, are covered before they are written */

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

/* LANES segments, one to a lane. */
struct strokes {
    const char *items; /* each begins with a struct segment */
    size_t item_size;
    unsigned wanted; /* a bit for each that has pixels in the lane's rows */
    struct strips strips;
    struct boxes boxes;
    vfloat drift, spread;
    vint style_start, last_step;
};

/* The boxes of the pixels that the strips may touch. */
static ALWAYS_INLINE struct boxes strip_boxes(const struct strips *strips, vfloat reach)
{
    const vfloat a = strips->across + strips->slope * (to_float(strips->first) - strips->low);
    const vfloat b = strips->across + strips->slope * (to_float(strips->last) - strips->low);
    const vint low = floor_int(vmin(a, b) - reach) + 1, end = floor_int(vmax(a, b) + reach) + 1;

    return turned_boxes((struct boxes){strips->first, low, strips->last + 1, end},
                        strips->is_steep);
}

/* `count` may be more than LANES, or less. */
static inline void begin_strokes(struct strokes *strokes, const struct lane *lane,
                                 const void *items, size_t size, int count)
{
    const struct raster_state *state = &lane->state;
    struct surfaced_segment last_few[LANES];
    const struct segment *group = whole_group(items, size, count, last_few);
    vfloat from[4], to[4], rest[4]; /* the rest ends with `omitted` */

    load_records(&group->from, size, from);
    load_records(&group->to, size, to);
    load_records(&group->to.z, size, rest);

    struct strips strips = strips_between(state, from, to);
    const vint omits_first = WHERE((bits_of(rest[3]) & FIRST_END) != 0);
    const vint omits_last = WHERE((bits_of(rest[3]) & LAST_END) != 0);

    strokes->style_start = select_int(strips.is_reversed, strips.last, strips.first);
    strokes->last_step = strips.last - strips.first;
    strips.first -= select_int(strips.is_reversed, omits_last, omits_first);
    strips.last += select_int(strips.is_reversed, omits_first, omits_last);

    /* How far, across the major axis, a touched pixel's centre can be from the line. */
    const vfloat reach = strips.half + 0.05F +
                         (state->smooth_lines ? 0.5F + vabs(strips.slope) * 0.5F : splat_float(0));
    const vint is_level = WHERE(vabs(strips.slope) < 1e-5F);
    const vfloat run = 1 / select_float(is_level, splat_float(INFINITY), strips.slope);

    strokes->items = items;
    strokes->item_size = size;
    strokes->strips = strips;
    strokes->boxes = cut_boxes(strip_boxes(&strips, reach), state->view, lane->bands);
    strokes->wanted = filled_boxes(strokes->boxes, count);
    strokes->drift = select_float(strips.is_steep, strips.slope, run);
    strokes->spread = select_float(strips.is_steep, reach,
                                   select_float(is_level, splat_float(1e6F), reach * vabs(run)));
}

static ALWAYS_INLINE const struct segment *segment_in(const struct strokes *strokes, int i)
{
    return (const void *)(strokes->items + (size_t)i * strokes->item_size);
}

static ALWAYS_INLINE struct stroke stroke_in(const struct strokes *strokes, int i)
{
    return (struct stroke){.strip = strip_in(&strokes->strips, i),
                           .box = box_in(&strokes->boxes, i),
                           .drift = LANE(strokes->drift, i),
                           .spread = LANE(strokes->spread, i),
                           .style_start = LANE(strokes->style_start, i),
                           .style_phase = segment_in(strokes, i)->style_phase,
                           .last_step = LANE(strokes->last_step, i),
                           .x = NEW_ROW,
                           .end = NEW_ROW,
                           .y = LANE(strokes->boxes.y0, i)};
}

/* The columns in which the line style draws. */
static ALWAYS_INLINE vint style_mask(const struct raster_state *state, const struct stroke *stroke,
                                     vint columns)
{
    const vint steps =
        stroke->strip.is_reversed ? stroke->style_start - columns : columns - stroke->style_start;
    const vint bit =
        to_int((to_float(steps + stroke->style_phase) + 0.5F) / (float)state->line_repeat) & 15;
    const vint is_set = WHERE((splat_int(state->line_style) >> bit & 1) != 0);

    return state->draws_line_ends ? is_set | WHERE(steps >= stroke->last_step - 1) : is_set;
}

struct pixel_list;

/* Of plain strokes, a bit for each that is faster by columns than by rows. */
unsigned KERNEL(thin_strokes)(const struct lane *lane, const struct strokes *strokes);

/* Adds the pixels of the chosen ones to the list, which it writes whenever that is full. */
void KERNEL(list_strokes)(const struct lane *lane, const struct strokes *strokes, unsigned chosen,
                          struct pixel_list *list);
