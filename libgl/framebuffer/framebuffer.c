/* Allocates, resizes and swaps planes. */
#include "framebuffer/framebuffer.h"
#include "support/compiler.h"
#include "support/cpu.h"
#include "support/error.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20 };

/* Counted over all windows, since one may take the place in memory of another. */
static unsigned planes_allocated;

/* An odd number of cache lines, so that the pixels of a column spread over the cache's sets. */
static int stride_for(int width)
{
    const int line = CACHE_LINE / sizeof(uint32_t);

    return ((width + MAX_LANES + line - 1) / line | 1) * line;
}

static uint32_t *new_plane(enum plane plane, int stride, int height)
{
    size_t count = (size_t)stride * (size_t)height, size = count * sizeof(uint32_t);
    void *memory;

    if (posix_memalign(&memory, size < HUGE_PAGE ? CACHE_LINE : HUGE_PAGE, size) != 0) {
        irisgl_fail(IRISGL_OUT_OF_MEMORY, "no memory for a plane of %zu bytes", size);
        return NULL;
    }
#ifdef MADV_HUGEPAGE
    /* Scattered points would otherwise miss the TLB every time. */
    if (size >= HUGE_PAGE)
        madvise(memory, size, MADV_HUGEPAGE);
#endif
    uint32_t *pixels = memory, initial = blank_value(plane);
    for (size_t i = 0; i < count; i++)
        pixels[i] = initial;
    planes_allocated++;
    return pixels;
}

static bool init_without_planes(struct framebuffer *framebuffer, int width, int height)
{
    *framebuffer = (struct framebuffer){
        .width = width,
        .height = height,
        .stride = stride_for(width),
        .layered_blocks = irisgl_allocate((size_t)stretches_in_row(width) * (size_t)height,
                                          sizeof *framebuffer->layered_blocks)};
    return framebuffer->layered_blocks != NULL;
}

bool irisgl_framebuffer_init(struct framebuffer *framebuffer, int width, int height)
{
    if (init_without_planes(framebuffer, width, height) &&
        irisgl_framebuffer_plane(framebuffer, PLANE_FRONT))
        return true;
    irisgl_framebuffer_release(framebuffer);
    return false;
}

uint32_t *irisgl_framebuffer_plane(struct framebuffer *framebuffer, enum plane plane)
{
    if (!framebuffer->planes[plane]) {
        uint32_t *pixels = new_plane(plane, framebuffer->stride, framebuffer->height);
        irisgl_lock_screen();
        framebuffer->planes[plane] = pixels;
        framebuffer->planes_version = planes_allocated;
        irisgl_unlock_screen();
    }
    return framebuffer->planes[plane];
}

bool irisgl_framebuffer_resize(struct framebuffer *framebuffer, int width, int height)
{
    struct framebuffer resized;

    if (!init_without_planes(&resized, width, height))
        return false;
    resized.format = framebuffer->format;

    struct rect kept =
        rect_intersection(framebuffer_bounds(framebuffer), framebuffer_bounds(&resized));

    for (int plane = 0; plane < PLANE_COUNT; plane++) {
        if (!framebuffer->planes[plane])
            continue;
        resized.planes[plane] = new_plane((enum plane)plane, resized.stride, height);
        if (!resized.planes[plane]) {
            irisgl_framebuffer_release(&resized);
            return false;
        }
        for (ptrdiff_t y = 0; y < kept.y1; y++)
            memcpy(resized.planes[plane] + y * resized.stride,
                   framebuffer->planes[plane] + y * framebuffer->stride,
                   (size_t)kept.x1 * sizeof(uint32_t));
    }
    irisgl_lock_screen();
    irisgl_framebuffer_release(framebuffer);
    *framebuffer = resized;
    framebuffer->planes_version = planes_allocated;
    irisgl_unlock_screen();
    return true;
}

void irisgl_framebuffer_set_format(struct framebuffer *framebuffer, struct format format)
{
    bool lacks[PLANE_COUNT] = {
        [PLANE_BACK] = !format.double_buffered,
        [PLANE_FRONT_RIGHT] = !format.stereo,
        [PLANE_BACK_RIGHT] = !format.stereo || !format.double_buffered,
        [PLANE_OVERLAY] = !format.overlay_bits,
        [PLANE_UNDERLAY] = !format.underlay_bits,
        [PLANE_DEPTH] = !format.depth_bits,
        [PLANE_STENCIL] = !format.stencil_bits,
    };

    for (int channel = 0; channel < 4; channel++)
        lacks[PLANE_SUMS + channel] = !format.accumulation_bits;
    for (int i = 0; i < MAX_SAMPLES; i++) {
        lacks[PLANE_SAMPLE_COLORS + i] = i >= format.samples;
        lacks[PLANE_SAMPLE_DEPTHS + i] = i >= format.samples || !format.sample_depth_bits;
        lacks[PLANE_SAMPLE_STENCILS + i] = i >= format.samples || !format.sample_stencil_bits;
    }

    irisgl_lock_screen();
    for (int plane = PLANE_FRONT; plane <= PLANE_BACK_RIGHT; plane++)
        if (framebuffer->planes[plane] && format.rgb != framebuffer->format.rgb)
            memset(framebuffer->planes[plane], 0,
                   (size_t)framebuffer->stride * (size_t)framebuffer->height * sizeof(uint32_t));
    framebuffer->format = format;
    for (int plane = 0; plane < PLANE_COUNT; plane++)
        if (lacks[plane]) {
            free(framebuffer->planes[plane]);
            framebuffer->planes[plane] = NULL;
        }
    irisgl_unlock_screen();
}

static void exchange(struct framebuffer *framebuffer, enum plane front, enum plane back)
{
    if (!irisgl_framebuffer_plane(framebuffer, back))
        return;
    irisgl_lock_screen();
    uint32_t *shown = framebuffer->planes[back];
    framebuffer->planes[back] = framebuffer->planes[front];
    framebuffer->planes[front] = shown;
    irisgl_unlock_screen();
}

void irisgl_framebuffer_swap(struct framebuffer *framebuffer)
{
    exchange(framebuffer, PLANE_FRONT, PLANE_BACK);
    if (framebuffer->format.stereo)
        exchange(framebuffer, PLANE_FRONT_RIGHT, PLANE_BACK_RIGHT);
}

void irisgl_framebuffer_release(struct framebuffer *framebuffer)
{
    for (int plane = 0; plane < PLANE_COUNT; plane++) {
        free(framebuffer->planes[plane]);
        framebuffer->planes[plane] = NULL;
    }
    free(framebuffer->layered_blocks);
    framebuffer->layered_blocks = NULL;
}
