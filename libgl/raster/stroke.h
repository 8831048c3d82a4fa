/* Where the pixels of a segment lie, row by row. */
#pragma once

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
static inline bool begin_stroke(struct stroke *stroke, const struct lane *lane,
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
