/* Works out the boxes, edges, colours and depths of LANES triangles at once. */
#pragma once

#include "raster/triangle_hidden.h"

static ALWAYS_INLINE vint first_pixels(vint a, vint b, vint c, vint (*choose)(vint, vint))
{
    return (choose(choose(a, b), c) + (GRID - 1)) >> GRID_BITS;
}

/* Twice the snapped area. Where it fits an int, wrapping arithmetic gives it exactly. */
static ALWAYS_INLINE vfloat area_of(const struct corner v[3])
{
    vint x1 = v[1].grid_x - v[0].grid_x, y1 = v[1].grid_y - v[0].grid_y;
    vint x2 = v[2].grid_x - v[0].grid_x, y2 = v[2].grid_y - v[0].grid_y;
    vfloat rough = to_float(x1) * to_float(y2) - to_float(x2) * to_float(y1);
    vint exact = (vint)((vuint)x1 * (vuint)y2 - (vuint)x2 * (vuint)y1);

    return select_float(WHERE(vabs(rough) < 0x1p30F), to_float(exact), rough);
}

static ALWAYS_INLINE struct ramp edge_ramp(const struct triangle_setup *setup,
                                           const struct corner *a, const struct corner *b,
                                           vint is_clockwise)
{
    vint dx = ((b->grid_x - a->grid_x) ^ is_clockwise) - is_clockwise;
    vint dy = ((b->grid_y - a->grid_y) ^ is_clockwise) - is_clockwise;
    vint is_left_or_bottom = WHERE(dy < 0) | (WHERE(dy == 0) & WHERE(dx > 0));
    vuint value = (vuint)dx * (vuint)(setup->y0 * GRID - a->grid_y) -
                  (vuint)dy * (vuint)(setup->x0 * GRID - a->grid_x);

    return (struct ramp){value + (vuint)~is_left_or_bottom, (vuint)-dy * GRID, (vuint)dx * GRID};
}

/* A channel of a vertex's colour, with 8 bits of fraction. An index is all in the first. */
static ALWAYS_INLINE vint channel_of(vuint color, int channel, bool rgb)
{
    if (!rgb)
        return channel == 0 ? (vint)color : splat_int(0);
    return (vint)((channel == 0 ? color << 8 : color >> 8 * (channel - 1)) & 0xff00);
}

static ALWAYS_INLINE vuint rounded(vint value, vuint dropped_bits)
{
    return ((vuint)value + (dropped_bits >> 1)) & ~dropped_bits;
}

static ALWAYS_INLINE struct ramp moved(struct ramp ramp, vuint columns, vuint rows)
{
    return (struct ramp){ramp_at(ramp, columns, rows), ramp.dx, ramp.dy};
}

/* Carries between the halves cancel wherever both are in range, as they are inside a triangle. */
static ALWAYS_INLINE vuint paired(vuint low, vuint high)
{
    return (vuint)((vint)low >> 8) + (high << 8);
}

/* Colours come from the snapped corners, so that a vertex's own pixel gets its exact colour. */
static ALWAYS_INLINE void set_up_colors(struct triangle_setup *setup, const struct corner v[3],
                                        vfloat area, vfloat extent, vint is_small, bool rgb)
{
    enum { MORE_BITS = COLOR_FRACTION_BITS - 8 };
    vfloat scale =
        (float)(GRID << MORE_BITS) / select_float(WHERE(area != 0), area, splat_float(1));
    vfloat x1 = to_float(v[1].grid_x - v[0].grid_x), y1 = to_float(v[1].grid_y - v[0].grid_y);
    vfloat x2 = to_float(v[2].grid_x - v[0].grid_x), y2 = to_float(v[2].grid_y - v[0].grid_y);
    vfloat inner_x = to_float(v[0].grid_x & (GRID - 1)) * (1.0F / GRID);
    vfloat inner_y = to_float(v[0].grid_y & (GRID - 1)) * (1.0F / GRID);
    vuint columns = (vuint)(setup->x0 - (v[0].grid_x >> GRID_BITS));
    vuint rows = (vuint)(setup->y0 - (v[0].grid_y >> GRID_BITS));
    /* A sliver too thin for its ramp's range or precision keeps its first corner's value. */
    vfloat steepest = vmin(0x1p36F / extent, splat_float(0x1p29F));
    /* Small triangles need only 8 bits of fraction. Without the rest, their pairs are exact. */
    vuint dropped = (vuint)is_small & 0xff;
    struct ramp ramps[4]; /* from the pixel of the first corner */

#pragma GCC unroll 4
    for (int i = 0; i < 4; i++) {
        vint c0 = channel_of(v[0].color, i, rgb);
        vint c1 = channel_of(v[1].color, i, rgb) - c0, c2 = channel_of(v[2].color, i, rgb) - c0;

        ramps[i] =
            (struct ramp){.value = ((vuint)c0 << MORE_BITS) + (1 << (COLOR_FRACTION_BITS - 1))};
        if (!mask_bits(WHERE((c1 | c2) != 0)))
            continue;
        vfloat dx = (to_float(c1) * y2 - to_float(c2) * y1) * scale;
        vfloat dy = (to_float(c2) * x1 - to_float(c1) * x2) * scale;
        vint is_gentle = WHERE(vabs(dx) + vabs(dy) < steepest);
        dx = from_bits(bits_of(dx) & is_gentle);
        dy = from_bits(bits_of(dy) & is_gentle);
        ramps[i].value -= rounded(to_int(dx * inner_x + dy * inner_y), dropped);
        ramps[i].dx = rounded(to_int(dx), dropped);
        ramps[i].dy = rounded(to_int(dy), dropped);
    }
#pragma GCC unroll 2
    for (int i = 0; i < 2; i++) {
        const struct ramp *low = &ramps[i], *high = &ramps[i + 2];
        setup->pairs[i] = moved((struct ramp){paired(low->value, high->value),
                                              paired(low->dx, high->dx), paired(low->dy, high->dy)},
                                columns, rows);
        if (setup->small == setup->wanted)
            continue;
        setup->channels[i] = moved(*low, columns, rows);
        setup->channels[i + 2] = moved(*high, columns, rows);
    }
}

/* Depth comes from where the corners really are: snapping would tilt it. */
static ALWAYS_INLINE void set_up_depths(struct triangle_setup *setup, const struct corner v[3],
                                        int function)
{
    vfloat x1 = v[1].x - v[0].x, y1 = v[1].y - v[0].y, z1 = v[1].z - v[0].z;
    vfloat x2 = v[2].x - v[0].x, y2 = v[2].y - v[0].y, z2 = v[2].z - v[0].z;
    vfloat area = x1 * y2 - x2 * y1;
    vfloat scale = 1.0F / select_float(WHERE(area != 0), area, splat_float(INFINITY));
    vfloat dx = (z1 * y2 - z2 * y1) * scale, dy = (z2 * x1 - z1 * x2) * scale;
    struct depth_bounds bounds = depth_bounds_of(v[0].z, dx, dy, vmin(vmin(v[0].z, v[1].z), v[2].z),
                                                 vmax(vmax(v[0].z, v[1].z), v[2].z));
    vfloat change = dx * (to_float(setup->x0) - v[0].x) + dy * (to_float(setup->y0) - v[0].y);

    setup->depth = (struct depth_ramp){v[0].z + change, dx, dy, bounds.lowest, bounds.highest};

    /* A comparison's interval is linear in its tolerance. */
    struct comparison none = comparison_for(function, 0), one = comparison_for(function, 1);
    setup->test_low = none.low + (one.low - none.low) * (vuint)bounds.tolerance;
    setup->test_span = none.span + (one.span - none.span) * (vuint)bounds.tolerance;
    setup->allowance =
        (vint)(function & ZF_LESS ? setup->test_low + setup->test_span + 1 : setup->test_low - 1);
}

static ALWAYS_INLINE void set_up_surfaces(struct surfaces *surfaces,
                                          const struct raster_state *state,
                                          const struct corner v[3],
                                          const struct corner_values *values)
{
    struct pull pulls[2];

    find_pulls((vint[]){v[0].grid_x, v[1].grid_x, v[2].grid_x},
               (vint[]){v[0].grid_y, v[1].grid_y, v[2].grid_y}, pulls);
    surfaces->x = to_float(v[0].grid_x) * (1.0F / GRID);
    surfaces->y = to_float(v[0].grid_y) * (1.0F / GRID);
    for (int i = 0; i < SURFACE_VALUES; i++) {
        if (!uses_value(state, i))
            continue;
        struct surface_plane plane = {.value = values->of[0][i]};
        tilt(&plane, &pulls[0], values->of[1][i]);
        tilt(&plane, &pulls[1], values->of[2][i]);
        surfaces->planes[i] = plane;
    }
}

/* All the pixels of tiny triangles replace those stored, after a depth test with one limit. */
static ALWAYS_INLINE bool takes_tiny_triangles(const struct stage *stage)
{
    const struct texture *texture = stage->state->texturing.texture;

    if (!stage->overwrites || stage->state->pattern || (stage->depths && !depth_direction(stage)))
        return false;
    return stage->is_simple || (lists_pixels(stage) && !(texture && texture->is_tiled));
}

/* False if none of the chosen has pixels to show in this lane's rows. */
static ALWAYS_INLINE bool set_up_triangles(struct triangle_setup *setup, const struct lane *lane,
                                           const struct corner v[3], unsigned chosen,
                                           struct pending_pixels *pending)
{
    const struct raster_state *state = &lane->state;
    const struct stage *stage = &lane->stages[false];
    vint x0 = first_pixels(v[0].grid_x, v[1].grid_x, v[2].grid_x, vmin_int);
    vint y0 = first_pixels(v[0].grid_y, v[1].grid_y, v[2].grid_y, vmin_int);
    vint x1 = first_pixels(v[0].grid_x, v[1].grid_x, v[2].grid_x, vmax_int);
    vint y1 = first_pixels(v[0].grid_y, v[1].grid_y, v[2].grid_y, vmax_int);
    vfloat area = area_of(v);

    setup->x0 = vmax_int(x0, splat_int(state->view.x0));
    setup->y0 = vmax_int(y0, splat_int(state->view.y0));
    setup->x1 = vmin_int(x1, splat_int(state->view.x1));
    setup->y1 = vmin_int(y1, splat_int(state->view.y1));
    setup->first_row = owned_rows_from(lane->bands, setup->y0);
    setup->wanted = chosen & mask_bits(WHERE(setup->first_row < setup->y1) &
                                       WHERE(setup->x0 < setup->x1) & WHERE(area != 0));
    if (!setup->wanted)
        return false;

    vint is_small = WHERE(x1 - x0 <= SMALL_TRIANGLE) & WHERE(y1 - y0 <= BAND_ROWS);
    vint is_tiny = WHERE(vmax_int(x1 - x0, y1 - y0) <= TINY_SIDE) & WHERE(x0 == setup->x0) &
                   WHERE(x1 == setup->x1);
    if (lists_pixels(stage))
        is_tiny &= WHERE(vabs(area) <=
                         2.0F * (stage->is_simple ? PLAIN_LISTED_AREA : LISTED_AREA) * GRID * GRID);
    setup->small = LANES > 1 && stage->skips_hidden ? setup->wanted & mask_bits(is_small) : 0;
    setup->tiny = takes_tiny_triangles(stage) ? setup->small & mask_bits(is_tiny) : 0;
    setup->y1 =
        select_int(is_small, band_ends(lane->bands, setup->first_row, setup->y1), setup->y1);
    if (stage->depths) {
        set_up_depths(setup, v, state->depth_function);
        drop_hidden(setup, stage, pending);
        if (!setup->wanted)
            return false;
    }
#pragma GCC unroll 3
    for (int i = 0; i < 3; i++)
        setup->edges[i] = edge_ramp(setup, &v[i], &v[(i + 1) % 3], WHERE(area < 0));
    set_up_colors(setup, v, area, to_float(x1 - x0 + y1 - y0 + 1), is_small, state->rgb);
    return true;
}
