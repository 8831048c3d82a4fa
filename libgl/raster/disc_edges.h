/*
 * What a disc's coverage needs to know of each edge between two columns or two rows. A vector holds
 * 2 * LANES discs: lane i has disc i in its low half, and disc LANES + i in its high half.
 */
#pragma once

#include "raster/lane.h"
#include "support/vector_pairs.h"

enum {
    /* Lengths are in PIXEL_STEPS. Areas are kept modulo 65536. */
    PIXEL_AREA_BITS = 15,
    SQUARE_STEPS_BITS = 2 * STEP_BITS - PIXEL_AREA_BITS, /* in a unit of area */
    EDGE_ROOM = LARGEST_SMALL_DISC + SHORTS_AT_ONCE,
};

struct edge {
    vint cap;   /* the area of the quarter disc beyond it */
    vint reach; /* half its chord, rounded up */
};

/* The cap is (acos t - t sqrt(1 - t t)) / 2 in the unit disc, which is the depth u = 1 - t, times
 * half the chord, times a smooth function of u. With the polynomial it is within 3e-7. */
static ALWAYS_INLINE struct edge edge_at(vint offset, vfloat radius, vfloat inverse_radius)
{
    const vfloat distance = vmin(vabs(to_float(offset)), radius), depth = radius - distance;
    const vfloat half_chord = vsqrt(depth * (radius + distance));
    const vfloat u = depth * inverse_radius, u2 = u * u;
    const vfloat smooth = (0.666711151F + 0.065803401F * u) +
                          u2 * ((0.0345927324F - 0.00762011007F * u) +
                                u2 * ((0.0420690965F - 0.0311147941F * u) + 0.0149564668F * u2));

    return (struct edge){to_int(smooth * (depth * (1.0F / (1 << SQUARE_STEPS_BITS))) * half_chord),
                         -floor_int(-half_chord)};
}

/* Along one axis, from the first edge of each disc's box on. */
struct edges {
    vhalves caps[EDGE_ROOM], reaches[EDGE_ROOM];
};

static ALWAYS_INLINE void work_out_edges(struct edges *edges, const vint first[2],
                                         const vfloat radii[2], int count, bool needs_reaches)
{
    const vfloat inverses[2] = {1.0F / radii[0], 1.0F / radii[1]};

    for (int i = 0; i < count; i++) {
        const struct edge low = edge_at(first[0] + i * PIXEL_STEPS, radii[0], inverses[0]);
        const struct edge high = edge_at(first[1] + i * PIXEL_STEPS, radii[1], inverses[1]);

        edges->caps[i] = pairs_of(low.cap, high.cap);
        if (needs_reaches)
            edges->reaches[i] = pairs_of(low.reach, high.reach);
    }
}

/* The same from the table, for discs of its size. */
static ALWAYS_INLINE void look_up_edges(struct edges *edges, const struct edge_table *table,
                                        const vint first[2], int count, bool needs_reaches)
{
    int32_t places[2 * LANES];

    for (int half = 0; half < 2; half++) {
        const vint from_start = first[half] + table->edges / 2 * PIXEL_STEPS;

        store_int(places + half * LANES,
                  (from_start & (PIXEL_STEPS - 1)) * table->edges + (from_start >> STEP_BITS));
    }
    for (int i = 0; i < count; i += SHORTS_AT_ONCE) {
        load_as_columns(table->caps + i, places, edges->caps + i);
        if (needs_reaches)
            load_as_columns(table->reaches + i, places, edges->reaches + i);
    }
}

static NEVER_INLINE void fill_edge_table(struct edge_table *table, float size)
{
    const vfloat radius = splat_float(size * (PIXEL_STEPS * 0.5F)), inverse = 1.0F / radius;
    const int edges = 2 * (int)ceilf(size * 0.5F) + 2;

    for (int fraction = 0; fraction < PIXEL_STEPS; fraction += LANES)
        for (int i = 0; i < edges; i++) {
            const struct edge edge =
                edge_at(count_from(fraction + (i - edges / 2) * PIXEL_STEPS), radius, inverse);

            for (int lane = 0; lane < LANES; lane++) {
                table->caps[(fraction + lane) * edges + i] = (uint16_t)LANE(edge.cap, lane);
                table->reaches[(fraction + lane) * edges + i] = (uint16_t)LANE(edge.reach, lane);
            }
        }
    table->edges = edges;
    table->size = size;
    table->unserved = 0;
}

/* Null if these points must do without. It changes size only as often as that can be repaid. */
static inline const struct edge_table *edge_table_for(struct edge_table *table, float size,
                                                      int count)
{
    const int patience = 8192;

    if (LANES == 1 || size == 0 || size > LARGEST_SMALL_DISC)
        return NULL;
    if (size != table->size && (table->unserved += count) >= patience)
        fill_edge_table(table, size);
    return size == table->size ? table : NULL;
}
