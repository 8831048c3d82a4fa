/* Colour and depth as planes over the window, and the fragments that they give. */
#pragma once

#include "framebuffer/framebuffer.h"
#include "raster/fragment_run.h"
#include "raster/prefetch.h"

/* value + dx * (x - origin x) + dy * (y - origin y) */
struct depth_plane {
    float x, y;
    float value, dx, dy;
    float lowest, highest;
    struct comparison test;
};

/* Red, green, blue and alpha; or an index, in the first. */
typedef float color_channels __attribute__((vector_size(16)));

struct color_plane {
    bool varies;
    uint32_t flat; /* as planes store it */
    float x, y;
    color_channels value, dx, dy;
};

struct shading {
    struct depth_plane depth;
    struct color_plane color;
};

static ALWAYS_INLINE color_channels channels_of(bool rgb, uint32_t color)
{
    typedef int32_t integers __attribute__((vector_size(16)));
    const integers masks = {0xff, 0xff00, 0xff0000, 0xff0000};
    const color_channels scales = {1, 0x1p-8F, 0x1p-16F, 0x1p-16F};

    if (!rgb)
        return (color_channels){(float)color * (1.0F / (1 << INDEX_FRACTION_BITS))};
    integers spread = {(int32_t)color, (int32_t)color, (int32_t)color, (int32_t)(color >> 8)};
    return __builtin_convertvector(spread & masks, color_channels) * scales;
}

struct depth_bounds {
    vfloat lowest, highest;
    vint tolerance;
};

/*
 * The limits and the tolerance of a polygon's depth plane, from its vertices' range. Snapping
 * moves edges past that range, so there is a margin. Two sloping polygons in one plane differ by
 * their rounding errors; a tolerance of 1/256 pixel keeps them from fighting.
 */
static ALWAYS_INLINE struct depth_bounds depth_bounds_of(vfloat value, vfloat dx, vfloat dy,
                                                         vfloat lowest, vfloat highest)
{
    const float largest_tolerance = 1 << 16;
    vfloat rounding = 2.0F + vabs(value) * 0x1p-22F, margin = (highest - lowest) * 0.5F;
    vfloat tolerance = (vabs(dx) + vabs(dy)) * (1.0F / GRID) + rounding;

    return (struct depth_bounds){vmax(lowest - margin, splat_float(DEPTH_MIN)),
                                 vmin(highest + margin, splat_float(DEPTH_MAX)),
                                 to_int(vmin(tolerance, splat_float(largest_tolerance))) &
                                     WHERE(margin > 0)};
}

static ALWAYS_INLINE void bound_depth_plane(struct depth_plane *plane, float lowest, float highest,
                                            int function)
{
    struct depth_bounds bounds =
        depth_bounds_of(splat_float(plane->value), splat_float(plane->dx), splat_float(plane->dy),
                        splat_float(lowest), splat_float(highest));

    plane->lowest = LANE(bounds.lowest, 0);
    plane->highest = LANE(bounds.highest, 0);
    plane->test = comparison_for(function, LANE(bounds.tolerance, 0));
}

static ALWAYS_INLINE vuint channel_at(const struct color_plane *plane, color_channels row,
                                      int channel, vfloat dx, float largest)
{
    return (vuint)to_int(vclamp(row[channel] + plane->dx[channel] * dx, 0, largest));
}

static ALWAYS_INLINE vint depths_on(const struct depth_plane *plane, vfloat x, vfloat y)
{
    vfloat change = plane->dy * (y - plane->y) + plane->dx * (x - plane->x);

    return to_int(vclamp(plane->value + change, plane->lowest, plane->highest));
}

static ALWAYS_INLINE struct fragments shade(const struct stage *stage,
                                            const struct shading *shading, int x, int y, vint live)
{
    struct fragments fragments = {.x = x, .y = y, .live = live};
    vfloat columns = to_float(count_from(x));

    if (stage->depths) {
        fragments.depth = depths_on(&shading->depth, columns, splat_float((float)y));
        fragments.depth_test = shading->depth.test;
    }

    const struct color_plane *plane = &shading->color;
    if (!plane->varies) {
        fragments.color = splat_uint(plane->flat);
        return fragments;
    }
    color_channels row = plane->value + 0.5F + plane->dy * ((float)y - plane->y);
    vfloat dx = columns - plane->x;
    if (stage->rgb)
        fragments.color =
            channel_at(plane, row, 0, dx, 255) | channel_at(plane, row, 1, dx, 255) << 8 |
            channel_at(plane, row, 2, dx, 255) << 16 | channel_at(plane, row, 3, dx, 255) << 24;
    else
        fragments.color = channel_at(plane, row, 0, dx, (1 << INDEX_BITS) - 1);
    return fragments;
}

/* The pixels from x up to `end` of a filled shape, through the pattern. */
static ALWAYS_INLINE void shade_span(const struct stage *stage, const struct shading *shading,
                                     int x, int end, int y, bool is_simple)
{
    const struct pattern *pattern = stage->state->pattern;

    for (; x < end; x += LANES) {
        vint live = lanes_before(x, end);

        prefetch_above(stage->depths, stage->stride, x, y);
        prefetch_above(stage->target, stage->stride, x, y);
        if (pattern)
            live &= pattern_mask(pattern, x, y);
        write_fragments(stage, shade(stage, shading, x, y, live), is_simple);
    }
}

static ALWAYS_INLINE int64_t floor_divide(int64_t dividend, int64_t positive_divisor)
{
    return dividend / positive_divisor - (dividend % positive_divisor < 0);
}

/*
 * The first pixel at or to the right of where row y meets an edge, exactly. It begins the span of
 * the polygon to the right and ends that of the one to the left, so no pixel is in both.
 */
static ALWAYS_INLINE int crossing_pixel(struct grid_point low, struct grid_point high, int y)
{
    int64_t rise = high.y - low.y;
    int64_t x = low.x * rise + (int64_t)(high.x - low.x) * (y * GRID - low.y);

    return (int)-floor_divide(-x, rise * GRID);
}
