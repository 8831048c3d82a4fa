/* Kernel: scan-out, a stretch of a row at a time. */
#include "framebuffer/scan_out.h"
#include "support/vector_lanes.h"
#include "support/workers.h"

enum {
    PART_PIXELS = 1 << 16, /* enough to repay waking a worker */
    MOST_PARTS = 64,
    WHOLE_BLOCK = (1 << SHOWN_BLOCK) - 1,
};

_Static_assert(1 << MAX_OVERLAY_BITS <= SMALL_MAP_SIZE, "the other layers have small maps");

static void show_indices(uint32_t *shown, const uint32_t *indices, int count, const uint32_t *map,
                         uint32_t index_mask)
{
#pragma GCC unroll 4
    for (int x = 0; x < count; x++)
        shown[x] = map[indices[x] & index_mask];
}

static ALWAYS_INLINE vuint as_shown(vuint red, vuint green, vuint blue)
{
    return 0xff000000 | red << 16 | (green & 0xff00) | (blue >> 16 & 0xff);
}

static void show_through_gamma(uint32_t *restrict shown, const uint32_t *pixels, int count,
                               const struct shown_colors *colors)
{
#ifdef HAS_BYTE_TABLES
    for (int x = 0; x < count; x += LANES) {
        vuint color = load_uint(pixels + x);
        store_uint(shown + x, as_shown(look_up_bytes(colors->levels[0], color),
                                       look_up_bytes(colors->levels[1], color),
                                       look_up_bytes(colors->levels[2], color)));
    }
#else
#pragma GCC unroll 4
    for (int x = 0; x < count; x++)
        shown[x] = shown_color(colors, pixels[x]);
#endif
}

static void show_colors(uint32_t *shown, const uint32_t *pixels, int count)
{
    for (int x = 0; x < count; x += LANES) {
        vuint color = load_uint(pixels + x);
        store_uint(shown + x, as_shown(color, color, color));
    }
}

/* A bit for each pixel of a block that has any of the bits of `mask`. */
static ALWAYS_INLINE unsigned set_pixels(const uint32_t *block, uint32_t mask)
{
    unsigned blank = 0;

    for (int x = 0; x < SHOWN_BLOCK; x += LANES)
        blank |= mask_bits(WHERE((load_uint(block + x) & mask) == 0)) << x;
    return blank ^ WHOLE_BLOCK;
}

/* Index 0 is transparent. An underlay shows only where `cover`, the normal layer, is 0 too. */
static ALWAYS_INLINE void show_layer(uint32_t *shown, const uint32_t *indices, unsigned blocks,
                                     const uint32_t *map, const uint32_t *cover)
{
    for (; blocks; blocks &= blocks - 1) {
        const int first = __builtin_ctz(blocks) * SHOWN_BLOCK;
        unsigned opaque = set_pixels(indices + first, UINT32_MAX);

        if (cover)
            opaque &= ~set_pixels(cover + first, 0xffffff);
        if (opaque == WHOLE_BLOCK) {
            show_indices(shown + first, indices + first, SHOWN_BLOCK, map, SMALL_MAP_SIZE - 1);
            continue;
        }
        for (; opaque; opaque &= opaque - 1) {
            const int x = first + __builtin_ctz(opaque);
            shown[x] = map[indices[x] % SMALL_MAP_SIZE];
        }
    }
}

static uint16_t find_layered_blocks(const struct framebuffer *framebuffer, ptrdiff_t offset,
                                    int count)
{
    unsigned blocks = 0;

    for (int plane = PLANE_OVERLAY; plane <= PLANE_POPUP; plane++) {
        const uint32_t *indices = framebuffer->planes[plane];

        for (int x = 0; indices && x < count; x += SHOWN_BLOCK)
            blocks |= (set_pixels(indices + offset + x, UINT32_MAX) != 0) << x / SHOWN_BLOCK;
    }
    return (uint16_t)blocks;
}

static NEVER_INLINE void show_normal_layer(uint32_t *restrict shown,
                                           const struct framebuffer *framebuffer,
                                           const struct shown_colors *colors, ptrdiff_t offset,
                                           int count)
{
    const uint32_t *front = framebuffer->planes[PLANE_FRONT] + offset;
    const uint32_t *map = colors->maps[LAYER_NORMAL];

    if (framebuffer->format.rgb && colors->is_linear)
        show_colors(shown, front, count);
    else if (framebuffer->format.rgb)
        show_through_gamma(shown, front, count, colors);
    else if (framebuffer->format.multimap)
        show_indices(shown, front, count, map + colors->selected_map * SMALL_MAP_SIZE,
                     SMALL_MAP_SIZE - 1);
    else
        show_indices(shown, front, count, map, MAP_SIZE - 1);
}

static void show_other_layers(uint32_t *restrict shown, const struct framebuffer *framebuffer,
                              const struct shown_colors *colors, ptrdiff_t offset, unsigned blocks)
{
    uint32_t *const *planes = framebuffer->planes;

    if (planes[PLANE_UNDERLAY])
        show_layer(shown, planes[PLANE_UNDERLAY] + offset, blocks, colors->maps[LAYER_UNDERLAY],
                   planes[PLANE_FRONT] + offset);
    if (planes[PLANE_OVERLAY])
        show_layer(shown, planes[PLANE_OVERLAY] + offset, blocks, colors->maps[LAYER_OVERLAY],
                   NULL);
    if (planes[PLANE_POPUP])
        show_layer(shown, planes[PLANE_POPUP] + offset, blocks, colors->maps[LAYER_POPUP], NULL);
}

/* memcpy would become a string instruction, which is slow to start. */
static ALWAYS_INLINE void copy_pixels(uint32_t *to, const uint32_t *from, int count)
{
    int x = 0;

    for (; x + LANES <= count; x += LANES)
        store_uint(to + x, load_once(from + x));
    for (; x < count; x++)
        to[x] = from[x];
}

/* The picture's rows are shared among threads, in equal parts. */
struct job {
    const struct framebuffer *framebuffer;
    const struct shown_colors *colors;
    uint32_t *picture;
    bool layers_changed;
    int part_count;
    struct rect changed[MOST_PARTS];
};

static void scan_out_part(void *argument, int part)
{
    struct job *job = argument;
    const struct framebuffer *framebuffer = job->framebuffer;
    const int end = framebuffer->height * (part + 1) / job->part_count;
    const uint32_t *overlay = framebuffer->planes[PLANE_OVERLAY];
    uint32_t shown[SHOWN_STRETCH] = {0};
    struct rect changed = {0};

    for (int row = framebuffer->height * part / job->part_count; row < end; row++) {
        ptrdiff_t offset = (ptrdiff_t)(framebuffer->height - 1 - row) * framebuffer->stride;
        uint16_t *blocks = framebuffer->layered_blocks + row * stretches_in_row(framebuffer->width);

        for (int x = 0; x < framebuffer->width; x += SHOWN_STRETCH, blocks++) {
            int count = min_int(SHOWN_STRETCH, framebuffer->width - x);
            uint32_t *before = job->picture + (ptrdiff_t)row * framebuffer->width + x;
            const size_t size = (size_t)count * sizeof *shown;

            /* These arrive while the colours are looked up. */
            prefetch_bytes(before, size);
            for (unsigned left = job->layers_changed ? UINT16_MAX : *blocks; overlay && left;
                 left &= left - 1)
                __builtin_prefetch(overlay + offset + x + __builtin_ctz(left) * SHOWN_BLOCK);
            show_normal_layer(shown, framebuffer, job->colors, offset + x, count);
            if (job->layers_changed)
                *blocks = find_layered_blocks(framebuffer, offset + x, count);
            show_other_layers(shown, framebuffer, job->colors, offset + x, *blocks);
            if (memcmp(before, shown, size) != 0) {
                copy_pixels(before, shown, count);
                changed = rect_union(changed, (struct rect){x, row, x + count, row + 1});
            }
        }
    }
    job->changed[part] = changed;
}

struct rect KERNEL(scan_out)(const struct framebuffer *framebuffer,
                             const struct shown_colors *colors, bool layers_changed,
                             uint32_t *picture)
{
    const int pixels = framebuffer->width * framebuffer->height;
    struct job job = {.framebuffer = framebuffer,
                      .colors = colors,
                      .picture = picture,
                      .layers_changed = layers_changed,
                      .part_count = clamp_int(pixels / PART_PIXELS, 1, MOST_PARTS)};
    struct rect changed = {0};

    irisgl_workers_share(job.part_count, scan_out_part, &job);
    for (int part = 0; part < job.part_count; part++)
        changed = rect_union(changed, job.changed[part]);
    return changed;
}
