/*
 * Kernel: triangles of a few pixels, which would leave a row's vector almost empty. The pixels of
 * a group are listed, shaded a full vector at a time, and then written one by one in their order.
 */
#include "raster/prefetch.h"
#include "raster/triangle_sides.h"

enum { WORD_ROWS = 64 / TINY_SIDE, BOX_WORDS = TINY_SIDE / WORD_ROWS };

/* For each triangle, a bit for each pixel of its box. */
typedef vwide tiny_boxes[BOX_WORDS];

struct tiny_pixels {
    size_t count;
    uint8_t triangles[TINY_GROUP_ROOM];
    uint8_t places[TINY_GROUP_ROOM]; /* row * TINY_SIDE + column */
};

/* Returns how many words of each box it has set. */
static ALWAYS_INLINE int cover_boxes(tiny_boxes boxes, const struct triangle_setup *setup,
                                     unsigned chosen)
{
    struct sides sides = sides_of(setup->edges);
    /* A bit for each row that the lane owns, from the next one up. */
    const vuint one = (vuint)mask_from_bits(chosen) & 1;
    vuint rows =
        shift_left(one, setup->y1 - setup->y0) - shift_left(one, setup->first_row - setup->y0);
    int words = 0;

    while (words < 2 || mask_bits(WHERE(rows != 0))) {
        vuint spans[WORD_ROWS];
#pragma GCC unroll 4
        for (int i = 0; i < WORD_ROWS; i++, rows >>= 1) {
            const struct spans row = next_spans(&sides);
            spans[i] = shift_left(rows & 1, row.end) - shift_left(rows & 1, row.first);
        }
        boxes[words++] = CONVERT(spans[0] | spans[1] << TINY_SIDE, vwide) |
                         CONVERT(spans[2] | spans[3] << TINY_SIDE, vwide) << 32;
    }
    return words;
}

static ALWAYS_INLINE void list_pixels(struct tiny_pixels *list, tiny_boxes boxes, int words,
                                      unsigned chosen)
{
    size_t count = 0;

    for (; chosen; chosen &= chosen - 1) {
        const int i = __builtin_ctz(chosen);
        size_t at = count;

#pragma GCC unroll 4
        for (int word = 0; word < words; word++)
            count += list_set_bits(list->places + count, LANE(boxes[word], i), 64 * word);
        do
            store_uint(list->triangles + at, splat_uint((uint32_t)i * 0x01010101));
        while ((at += sizeof(vuint)) < count);
    }
    list->count = count;
}

/* Each lane takes that of the triangle which owns its pixel. */
static ALWAYS_INLINE struct ramp owners_ramp(const struct ramp *ramp, vint owner)
{
    return (struct ramp){permute(ramp->value, owner), permute(ramp->dx, owner),
                         permute(ramp->dy, owner)};
}

static ALWAYS_INLINE vfloat permute_float(vfloat values, vint owner)
{
    return from_bits((vint)permute((vuint)bits_of(values), owner));
}

static ALWAYS_INLINE struct depth_ramp owners_depth(const struct depth_ramp *ramp, vint owner)
{
    return (struct depth_ramp){permute_float(ramp->value, owner), permute_float(ramp->dx, owner),
                               permute_float(ramp->dy, owner), permute_float(ramp->lowest, owner),
                               permute_float(ramp->highest, owner)};
}

static ALWAYS_INLINE void shade_pixels(struct pending_pixels *restrict shaded,
                                       const struct tiny_pixels *list, const struct stage *stage,
                                       const struct triangle_setup *setup, bool has_depths)
{
    const uint32_t stride = (uint32_t)stage->stride;
    const vuint origin = (vuint)setup->y0 * stride + (vuint)setup->x0;
    const struct pair_masks masks = pair_masks_for(stage->rgb, stage->write_mask);
    const uint32_t *target = stage->target;
    const int32_t *depths = stage->depths;
    const vuint allowance = has_depths ? (vuint)setup->allowance : splat_uint(0);

    for (size_t i = 0; i < list->count; i += LANES) {
        const vint owner = load_bytes(list->triangles + i), place = load_bytes(list->places + i);
        const vuint column = (vuint)place % TINY_SIDE, row = (vuint)place / TINY_SIDE;
        vuint color =
            color_of_pairs(ramp_at(owners_ramp(&setup->pairs[0], owner), column, row),
                           ramp_at(owners_ramp(&setup->pairs[1], owner), column, row), masks);

        store_uint(shaded->offsets + i, permute(origin, owner) + row * stride + column);
        store_uint(shaded->colors + i, color);
        if (has_depths) {
            vuint depth = (vuint)depth_at(owners_depth(&setup->depth, owner),
                                          to_float((vint)column), to_float((vint)row));
            store_uint(shaded->depths + i, depth);
            store_uint(shaded->limits + i, depth - permute(allowance, owner));
        }
        prefetch_neighbors(target, has_depths ? depths : NULL, shaded->offsets + i, sizeof *target);
    }
    shaded->count = list->count;
}

/* A vector of listed pixels, and where they are in the window. */
struct listed {
    const struct surfaces *surfaces;
    vint owner;
    vfloat right, up; /* from the origins of their surfaces */
};

static ALWAYS_INLINE struct surface_plane owners_plane(const void *source, enum surface_value which)
{
    const struct listed *listed = source;
    const struct surface_plane *all = &listed->surfaces->planes[which];
    const struct surface_plane own = {permute_float(all->value, listed->owner),
                                      permute_float(all->dx, listed->owner),
                                      permute_float(all->dy, listed->owner)};

    return with_origin_moved(own, listed->right, listed->up);
}

static ALWAYS_INLINE struct listed listed_at(const struct tiny_pixels *list, size_t first,
                                             const struct triangle_setup *setup)
{
    const vint owner = load_bytes(list->triangles + first),
               place = load_bytes(list->places + first);
    const vuint x = permute((vuint)setup->x0, owner) + (vuint)place % TINY_SIDE;
    const vuint y = permute((vuint)setup->y0, owner) + (vuint)place / TINY_SIDE;

    return (struct listed){&setup->surfaces, owner,
                           to_float((vint)x) - permute_float(setup->surfaces.x, owner),
                           to_float((vint)y) - permute_float(setup->surfaces.y, owner)};
}

/* Texture and fog. */
static NEVER_INLINE void color_pixels(uint32_t *colors, const struct tiny_pixels *list,
                                      const struct stage *stage, const struct triangle_setup *setup)
{
    struct readings readings;

    for (size_t start = 0; start < list->count; start += (size_t)RUN_LENGTH * LANES) {
        const int pixels = min_int((int)(list->count - start), RUN_LENGTH * LANES);

        readings.count = (pixels + LANES - 1) / LANES;
        for (int i = 0; i < readings.count; i++) {
            const size_t first = start + (size_t)i * LANES;
            const struct listed listed = listed_at(list, first, setup);

            readings.live[i] = lanes_before(i * LANES, pixels);
            readings.colors[i] = load_uint(colors + first);
            take_reading(&readings, i, stage->state, owners_plane, &listed);
        }
        KERNEL(color_readings)(stage->state, &readings);
        for (int i = 0; i < readings.count; i++)
            store_uint(colors + start + (size_t)i * LANES, readings.colors[i]);
    }
}

void KERNEL(fill_by_pixels)(const struct stage *stage, const struct triangle_setup *setup,
                            unsigned chosen, struct pending_pixels *pending)
{
    struct tiny_pixels list;
    tiny_boxes boxes;
    const int words = cover_boxes(boxes, setup, chosen);

    if (words == 2)
        list_pixels(&list, boxes, 2, chosen);
    else if (words == 3)
        list_pixels(&list, boxes, 3, chosen);
    else
        list_pixels(&list, boxes, BOX_WORDS, chosen);
    KERNEL(write_pending)(stage, pending);
    if (stage->depths)
        shade_pixels(pending, &list, stage, setup, true);
    else
        shade_pixels(pending, &list, stage, setup, false);
    if (!stage->is_simple)
        color_pixels(pending->colors, &list, stage, setup);
}

/* `direction` is ZF_LESS, ZF_GREATER, or 0 without a depth test. */
static ALWAYS_INLINE void write_pixels(const struct pending_pixels *pending, uint32_t *target,
                                       int32_t *depths, int direction)
{
#pragma GCC unroll 8
    for (size_t i = 0, count = pending->count; i < count; i++) {
        const size_t offset = pending->offsets[i];

        if ((direction == ZF_LESS && depths[offset] <= pending->limits[i]) ||
            (direction == ZF_GREATER && depths[offset] >= pending->limits[i]))
            continue;
        if (direction)
            depths[offset] = pending->depths[i];
        target[offset] = pending->colors[i];
    }
}

void KERNEL(write_pending)(const struct stage *stage, struct pending_pixels *pending)
{
    if (!stage->depths)
        write_pixels(pending, stage->target, NULL, 0);
    else if (stage->state->depth_function & ZF_LESS)
        write_pixels(pending, stage->target, stage->depths, ZF_LESS);
    else
        write_pixels(pending, stage->target, stage->depths, ZF_GREATER);
    pending->count = 0;
}
