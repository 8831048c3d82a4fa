/* Kernel: scan-out, a stretch of a row at a time. */
#include "framebuffer/scan_out.h"
#include "support/vector_lanes.h"
#include "support/workers.h"

enum {
    STRETCH = 256,
    PART_PIXELS = 1 << 16, /* enough to repay waking a worker */
    MOST_PARTS = 64,
};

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

/* Index 0 is transparent. An underlay shows only where `cover`, the normal layer, is 0 too. */
static void show_layer(uint32_t *shown, const uint32_t *indices, int count, const uint32_t *map,
                       const uint32_t *cover)
{
    for (int x = 0; x < count; x += LANES) {
        vint index = load_int(indices + x);
        if (LIKELY(mask_bits(WHERE(index == 0)) == (1U << LANES) - 1))
            continue;

        vint opaque = WHERE(index != 0);
        if (cover)
            opaque &= WHERE((load_uint(cover + x) & 0xffffff) == 0);
        store_uint(shown + x,
                   select_uint(opaque, gather(map, index & (MAP_SIZE - 1)), load_uint(shown + x)));
    }
}

static NEVER_INLINE void show_stretch(uint32_t *restrict shown,
                                      const struct framebuffer *framebuffer,
                                      const struct shown_colors *colors, ptrdiff_t offset,
                                      int count)
{
    uint32_t *const *planes = framebuffer->planes;
    const uint32_t *front = planes[PLANE_FRONT] + offset, *map = colors->maps[LAYER_NORMAL];

    if (framebuffer->format.rgb && colors->is_linear)
        show_colors(shown, front, count);
    else if (framebuffer->format.rgb)
        show_through_gamma(shown, front, count, colors);
    else if (framebuffer->format.multimap)
        show_indices(shown, front, count, map + colors->selected_map * SMALL_MAP_SIZE,
                     SMALL_MAP_SIZE - 1);
    else
        show_indices(shown, front, count, map, MAP_SIZE - 1);

    if (planes[PLANE_UNDERLAY])
        show_layer(shown, planes[PLANE_UNDERLAY] + offset, count, colors->maps[LAYER_UNDERLAY],
                   front);
    if (planes[PLANE_OVERLAY])
        show_layer(shown, planes[PLANE_OVERLAY] + offset, count, colors->maps[LAYER_OVERLAY], NULL);
    if (planes[PLANE_POPUP])
        show_layer(shown, planes[PLANE_POPUP] + offset, count, colors->maps[LAYER_POPUP], NULL);
}

/* The picture's rows are shared among threads, in equal parts. */
struct job {
    const struct framebuffer *framebuffer;
    const struct shown_colors *colors;
    uint32_t *picture;
    int part_count;
    struct rect changed[MOST_PARTS];
};

static void scan_out_part(void *argument, int part)
{
    struct job *job = argument;
    const struct framebuffer *framebuffer = job->framebuffer;
    const int end = framebuffer->height * (part + 1) / job->part_count;
    const uint32_t *overlay = framebuffer->planes[PLANE_OVERLAY];
    uint32_t shown[STRETCH] = {0};
    struct rect changed = {0};

    for (int row = framebuffer->height * part / job->part_count; row < end; row++) {
        ptrdiff_t offset = (ptrdiff_t)(framebuffer->height - 1 - row) * framebuffer->stride;
        for (int x = 0; x < framebuffer->width; x += STRETCH) {
            int count = min_int(STRETCH, framebuffer->width - x);
            uint32_t *before = job->picture + (ptrdiff_t)row * framebuffer->width + x;
            const size_t size = (size_t)count * sizeof *shown;

            /* These arrive while the colours are looked up. */
            prefetch_bytes(before, size);
            if (overlay)
                prefetch_bytes(overlay + offset + x, size);
            show_stretch(shown, framebuffer, job->colors, offset + x, count);
            if (memcmp(before, shown, size) != 0) {
                memcpy(before, shown, size);
                changed = rect_union(changed, (struct rect){x, row, x + count, row + 1});
            }
        }
    }
    job->changed[part] = changed;
}

struct rect KERNEL(scan_out)(const struct framebuffer *framebuffer,
                             const struct shown_colors *colors, uint32_t *picture)
{
    const int pixels = framebuffer->width * framebuffer->height;
    struct job job = {.framebuffer = framebuffer,
                      .colors = colors,
                      .picture = picture,
                      .part_count = clamp_int(pixels / PART_PIXELS, 1, MOST_PARTS)};
    struct rect changed = {0};

    irisgl_workers_share(job.part_count, scan_out_part, &job);
    for (int part = 0; part < job.part_count; part++)
        changed = rect_union(changed, job.changed[part]);
    return changed;
}
