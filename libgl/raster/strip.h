/*
 * A segment advances along its major axis, the one in which it is longer. In each column across
 * that axis it covers a strip: as tall as its width or, if it is smooth, as tall as a rectangle of
 * that width is there.
 */
#pragma once

#include "raster/shading.h"

struct strip {
    bool is_steep;    /* y is the major axis */
    bool is_reversed; /* it was drawn towards lower columns */
    float low, high;  /* its ends on the major axis */
    int first, last;  /* columns */
    /* On the minor axis: its centre at `low`, the change each column, and half its thickness. */
    float across, slope, half;
    /* Its centre again, as the zero of a plane. */
    float origin_x, origin_y, per_x, per_y;
};

/* The same in each lane. */
struct strips {
    vint is_steep, is_reversed;
    vfloat low, high;
    vint first, last;
    vfloat across, slope, half;
};

/* The ends are an x and a y. */
static ALWAYS_INLINE struct strips strips_between(const struct raster_state *state,
                                                  const vfloat from[2], const vfloat to[2])
{
    const vint is_steep = WHERE(vabs(to[1] - from[1]) > vabs(to[0] - from[0]));
    const vfloat start = select_float(is_steep, from[1], from[0]);
    const vfloat end = select_float(is_steep, to[1], to[0]);
    const vfloat start_across = select_float(is_steep, from[0], from[1]);
    const vfloat end_across = select_float(is_steep, to[0], to[1]);
    struct strips strips = {
        .is_steep = is_steep,
        .is_reversed = WHERE(end < start),
        .low = vmin(start, end),
        .high = vmax(start, end),
        .across = select_float(WHERE(end < start), end_across, start_across),
        .slope = (end_across - start_across) /
                 select_float(WHERE(end != start), end - start, splat_float(1)),
        .half = splat_float(state->line_width * 0.5F),
    };

    if (state->smooth_lines)
        strips.half *= vsqrt(1 + strips.slope * strips.slope);

    /* Both ends are drawn, except that a precise line leaves its right or top one to the next. */
    if (state->smooth_lines ? state->correct_line_ends : !state->subpixel) {
        strips.first = floor_int(strips.low + 0.5F);
        strips.last = floor_int(strips.high + 0.5F);
    } else {
        strips.first = -floor_int(-strips.low);
        strips.last = -floor_int(-strips.high) - 1;
    }
    return strips;
}

static ALWAYS_INLINE struct strip strip_in(const struct strips *strips, int i)
{
    struct strip strip = {.is_steep = LANE(strips->is_steep, i),
                          .is_reversed = LANE(strips->is_reversed, i),
                          .low = LANE(strips->low, i),
                          .high = LANE(strips->high, i),
                          .first = LANE(strips->first, i),
                          .last = LANE(strips->last, i),
                          .across = LANE(strips->across, i),
                          .slope = LANE(strips->slope, i),
                          .half = LANE(strips->half, i)};

    strip.origin_x = strip.is_steep ? strip.across : strip.low;
    strip.origin_y = strip.is_steep ? strip.low : strip.across;
    strip.per_x = strip.is_steep ? -1 : strip.slope;
    strip.per_y = strip.is_steep ? strip.slope : -1;
    return strip;
}

/* On the minor axis. A plain strip has the pixels up to this, as many as it is wide. */
static ALWAYS_INLINE vfloat top_of(const struct strip *strip, vint columns)
{
    return strip->across + strip->half + strip->slope * (to_float(columns) - strip->low);
}

/* The area between a pixel's centre line and a line that passes `distance` from its centre. */
static ALWAYS_INLINE vfloat area_within(vfloat distance, float half_rise, float corner_scale)
{
    vfloat corner = vmax(half_rise - vabs(distance - 0.5F), splat_float(0));

    return vmin(distance, splat_float(0.5F)) - corner * corner * corner_scale;
}

/* How much of each pixel the strip would cover, if it had no ends. */
static ALWAYS_INLINE vfloat strip_area(const struct strip *strip, vint x, vint y, bool is_smooth)
{
    if (!is_smooth) {
        const vint is_steep = splat_int(-strip->is_steep);
        const vfloat top = top_of(strip, select_int(is_steep, y, x));
        const vfloat minor = to_float(select_int(is_steep, x, y));

        return from_bits(WHERE(minor <= top) & WHERE(minor + 2 * strip->half > top) &
                         bits_of(splat_float(1)));
    }

    /* Of the strip's centre above the pixel's, along the minor axis. */
    vfloat height = strip->per_x * (to_float(x) - strip->origin_x) +
                    strip->per_y * (to_float(y) - strip->origin_y);
    float half_rise = fabsf(strip->slope) * 0.5F;
    float corner_scale = 0.25F / max_float(half_rise, 1e-6F);
    vfloat far_side = vabs(height) + strip->half, near_side = vabs(height) - strip->half;
    return area_within(far_side, half_rise, corner_scale) -
           times_sign(area_within(vabs(near_side), half_rise, corner_scale), near_side);
}

static ALWAYS_INLINE struct shading shading_along(const struct stage *stage,
                                                  const struct window_vertex *from,
                                                  const struct window_vertex *to, bool is_steep)
{
    const struct raster_state *state = stage->state;
    float length = is_steep ? to->y - from->y : to->x - from->x;
    float per_column = length != 0 ? 1 / length : 0;
    float per_x = is_steep ? 0 : per_column, per_y = is_steep ? per_column : 0;
    struct shading shading = {.color.flat = stored_color(state, to->color)};

    if (stage->depths) {
        shading.depth = (struct depth_plane){.x = from->x,
                                             .y = from->y,
                                             .value = from->z,
                                             .dx = (to->z - from->z) * per_x,
                                             .dy = (to->z - from->z) * per_y,
                                             .lowest = min_float(from->z, to->z),
                                             .highest = max_float(from->z, to->z),
                                             .test = comparison_for(state->depth_function, 0)};
    }
    if (from->color != to->color) {
        color_channels start = channels_of(state->rgb, from->color);
        color_channels change = channels_of(state->rgb, to->color) - start;
        shading.color = (struct color_plane){.varies = true,
                                             .x = from->x,
                                             .y = from->y,
                                             .value = start,
                                             .dx = change * per_x,
                                             .dy = change * per_y};
    }
    return shading;
}

/* Pixels without coverage are left alone. */
static ALWAYS_INLINE void write_covered(const struct stage *stage, const struct shading *shading,
                                        int x, int y, vuint coverage, bool is_smooth,
                                        bool is_simple)
{
    struct fragments fragments =
        shade(stage, shading, x, y, is_covered(stage, coverage, is_smooth));

    fragments.has_coverage = is_smooth;
    fragments.coverage = coverage;
    write_fragments(stage, fragments, is_simple);
}
