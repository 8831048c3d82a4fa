/* Kernel: what lies square on the pixel grid: filled rectangles, bitmaps and rows of images. */
#include "raster/fragment_run.h"
#include "raster/prefetch.h"

static ALWAYS_INLINE struct fragments fragments_of(const struct stage *stage,
                                                   const struct fill *fill, int x, int y)
{
    return (struct fragments){.x = x,
                              .y = y,
                              .live = lanes_before(x, fill->area.x1),
                              .color = splat_uint(fill->color),
                              .depth = splat_int(fill->depth),
                              .depth_test = comparison_for(stage->state->depth_function, 0)};
}

/* As many of the pixels as make whole vectors. Returns how many. */
static ALWAYS_INLINE int overwrite(uint32_t *pixels, int count, uint32_t value)
{
    count -= count % LANES;
#pragma GCC unroll 4
    for (int i = 0; i < count; i += LANES)
        store_uint(pixels + i, splat_uint(value));
    return count;
}

static ALWAYS_INLINE void draw_fill(const struct stage *stage, struct bands bands, struct fill fill,
                                    bool is_simple)
{
    const struct pattern *pattern = stage->state->pattern;
    const bool overwrites = is_simple && stage->overwrites && !pattern && !stage->depths;

    FOR_OWNED_ROWS (y, bands, fill.area.y0, fill.area.y1) {
        int x = fill.area.x0;
        if (overwrites)
            x += overwrite(stage->target + y * stage->stride + x, fill.area.x1 - x,
                           fill.color & stage->write_mask);
        for (; x < fill.area.x1; x += LANES) {
            struct fragments fragments = fragments_of(stage, &fill, x, y);
            if (pattern)
                fragments.live &= pattern_mask(pattern, x, y);
            write_fragments(stage, fragments, is_simple);
        }
    }
}

enum { FILLS_AHEAD = 2 };

void KERNEL(draw_fills)(const struct lane *lane, const struct fill *fills, int count)
{
    const struct stage stage = lane->stages[false];

    for (int i = 0; i < count; i++) {
        if (i + FILLS_AHEAD < count)
            prefetch_if_small(&stage, lane->bands, fills[i + FILLS_AHEAD].area);
        SPECIALIZE(&stage, draw_fill, &stage, lane->bands, fills[i]);
    }
}

/* A mask of the bits from `first` on. In a bitmap's words the leftmost pixel is highest. */
static ALWAYS_INLINE vint bits_from(const uint16_t *row, int words, int first)
{
    int word = first / 16;
    uint32_t pair = (uint32_t)row[word] << 16 | (word + 1 < words ? row[word + 1] : 0);

    return WHERE((pair << first % 16 & splat_uint(1U << 31) >> (vuint)count_from(0)) != 0);
}

static ALWAYS_INLINE void draw_bits(const struct stage *stage, struct bands bands,
                                    const struct bitmap *bitmap, bool is_simple)
{
    const struct fill fill = bitmap->fill;
    const int words = bitmap->row_words, left = bitmap->left;

    for (int x = fill.area.x0; x < fill.area.x1; x += LANES) {
        struct fragments fragments = fragments_of(stage, &fill, x, 0);
        const vint in_area = fragments.live;

        FOR_OWNED_ROWS (y, bands, fill.area.y0, fill.area.y1) {
            const uint16_t *row = bitmap->bits + (y - fill.area.y0) * words;
            fragments.y = y;
            fragments.live = in_area & bits_from(row, words, x - left);
            write_fragments(stage, fragments, is_simple);
        }
    }
}

void KERNEL(draw_bitmap)(const struct lane *lane, const struct bitmap *bitmap)
{
    const struct stage stage = lane->stages[false];

    SPECIALIZE(&stage, draw_bits, &stage, lane->bands, bitmap);
}

void KERNEL(draw_image_row)(const struct lane *lane, const struct image_row *row)
{
    const struct stage stage = lane->stages[false];
    const struct fill fill = row->fill;
    const bool are_depths = row->are_depths;

    FOR_OWNED_ROWS (y, lane->bands, fill.area.y0, fill.area.y1)
        for (int x = fill.area.x0; x < fill.area.x1; x += LANES) {
            struct fragments fragments = fragments_of(&stage, &fill, x, y);
            vuint values = load_uint(row->values + (x - fill.area.x0));
            if (are_depths)
                fragments.depth = (vint)(values << 8) >> 8;
            else
                fragments.color = values;
            SPECIALIZE(&stage, write_fragments, &stage, fragments);
        }
}
