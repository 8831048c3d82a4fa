/* The stages between an image's source and its destination. */
#include "api/pixel/transfer.h"
#include "api/pixel/scratch.h"
#include "support/compiler.h"

#include <math.h>

enum { LONGEST_SOURCE_RUN = TRANSFER_RUN + WIDEST_KERNEL };

static void read_view(const struct plane_view *view, int x, int y, int count, uint32_t *words)
{
    int left = view->left + x, row = view->bottom + y;
    struct rect inside =
        rect_intersection((struct rect){left, row, left + count, row + 1}, view->bounds);

    memset(words, 0, count * sizeof *words);
    if (!rect_is_empty(inside))
        memcpy(words + (inside.x0 - left), view->pixels + (size_t)row * view->stride + inside.x0,
               (inside.x1 - inside.x0) * sizeof *words);
    if (view->component != RC_ABGR)
        for (int i = 0; i < count; i++)
            words[i] = 0xff000000 | (words[i] >> 8 * (RC_RED - view->component) & 255) * 0x010101;
}

static void adjust(const struct transfer *transfer, uint32_t *words, int count)
{
    const struct pixel_modes *modes = transfer->modes;
    int left_shift = transfer->is_read ? -modes->shift : modes->shift;

    if (left_shift)
        for (int i = 0; i < count; i++)
            words[i] = left_shift > 0 ? words[i] << left_shift : words[i] >> -left_shift;
    if (modes->expands)
        for (int i = 0; i < count; i++)
            words[i] = modes->expansions[words[i] & 1];
    if (modes->addend)
        for (int i = 0; i < count; i++)
            words[i] = (words[i] & 0xff000000) | ((words[i] + modes->addend) & 0xffffff);
    if (transfer->kind == PIXEL_DEPTH && (modes->addend || !transfer->is_read))
        for (int i = 0; i < count; i++)
            words[i] = (uint32_t)((int32_t)(words[i] << 8) >> 8);
}

static ALWAYS_INLINE void reverse(void *elements, int count, size_t size)
{
    unsigned char *low = elements, *high = low + (count - 1) * size, kept[sizeof(struct color)];

    for (; low < high; low += size, high -= size) {
        memcpy(kept, low, size);
        memcpy(low, high, size);
        memcpy(high, kept, size);
    }
}

/* Where a run lies in the source, given the directions of the transfer. */
static struct rect source_run(const struct transfer *transfer, int x, int y, int count)
{
    if (transfer->modes->right_to_left)
        x = transfer->width - x - count;
    if (transfer->modes->top_to_bottom)
        y = transfer->height - 1 - y;
    return (struct rect){x, y, x + count, y + 1};
}

static void source_words(const struct transfer *transfer, int x, int y, int count, uint32_t *words)
{
    struct rect run = source_run(transfer, x, y, count);

    if (transfer->layout)
        irisgl_unpack_words(transfer->layout, run.x0, run.y0, count, words);
    else
        read_view(&transfer->view, run.x0, run.y0, count, words);
    if (transfer->modes->right_to_left)
        reverse(words, count, sizeof *words);
    adjust(transfer, words, count);
}

static bool has_components(const struct transfer *transfer)
{
    return transfer->layout && transfer->layout->has_components;
}

static int source_format(const struct transfer *transfer)
{
    return has_components(transfer) ? transfer->layout->encoding.format : PM_ABGR;
}

static void add_fine_bits(struct transfer fine, int x, int y, int count, const uint32_t *words,
                          struct color *colors)
{
    uint32_t fine_words[LONGEST_SOURCE_RUN];

    fine.view.pixels = fine.view.fine;
    source_words(&fine, x, y, count, fine_words);
    for (int i = 0; i < count; i++)
        for (int c = 0; c < 4; c++)
            colors[i].channels[c] += fine_excess(words[i] >> 8 * c, fine_words[i] >> 8 * c);
}

static void colors_of_words(const struct transfer *transfer, int x, int y, int count,
                            struct color *colors)
{
    const struct pixel_modes *modes = transfer->modes;
    uint32_t words[LONGEST_SOURCE_RUN];

    source_words(transfer, x, y, count, words);
    for (int i = 0; i < count; i++)
        for (int c = 0; c < 4; c++)
            colors[i].channels[c] = transfer->kind == PIXEL_DEPTH
                                        ? (float)(words[i] - DEPTH_MIN) / (DEPTH_MAX - DEPTH_MIN)
                                        : (float)(words[i] >> 8 * c & 255) / 255;
    if (transfer->view.fine && !modes->shift && !modes->expands && !modes->addend)
        add_fine_bits(*transfer, x, y, count, words, colors);
}

static void scaled_colors(const struct transfer *transfer, int x, int y, int count,
                          struct color *colors)
{
    if (has_components(transfer)) {
        struct rect run = source_run(transfer, x, y, count);

        irisgl_unpack_colors(transfer->layout, run.x0, run.y0, count, colors);
        if (transfer->modes->right_to_left)
            reverse(colors, count, sizeof *colors);
    } else {
        colors_of_words(transfer, x, y, count, colors);
    }
    if (source_format(transfer) == PM_COLOR_INDEX)
        irisgl_imaging_color_indices(transfer->imaging, colors, count);
    else if (transfer->imaging && transfer->kind == PIXEL_COLOR)
        irisgl_imaging_scale(&transfer->imaging->scaling, colors, count,
                             is_luminance(source_format(transfer)));
}

static const struct kernel *kernel_of(const struct transfer *transfer)
{
    bool convolves = transfer->imaging && transfer->imaging->kernel.width &&
                     transfer->kind == PIXEL_COLOR && !transfer->is_read;

    return convolves ? &transfer->imaging->kernel : NULL;
}

void irisgl_transfer_colors(const struct transfer *transfer, int x, int y, int count,
                            struct color *colors)
{
    const struct kernel *kernel = kernel_of(transfer);

    if (kernel) {
        struct color source[LONGEST_SOURCE_RUN];

        for (int i = 0; i < count; i++)
            colors[i] = (struct color){{kernel->bias, kernel->bias, kernel->bias, kernel->bias}};
        for (int row = 0; row < kernel->height; row++) {
            scaled_colors(transfer, x, y + row, count + kernel->width - 1, source);
            irisgl_imaging_convolve(kernel, row, source, colors, count);
        }
    } else {
        scaled_colors(transfer, x, y, count, colors);
    }
    if (transfer->imaging && transfer->imaging->maps_colors && transfer->kind == PIXEL_COLOR &&
        source_format(transfer) != PM_COLOR_INDEX)
        irisgl_imaging_map_colors(transfer->imaging, colors, count);
}

struct rect irisgl_transfer_result(const struct transfer *transfer)
{
    const struct kernel *kernel = kernel_of(transfer);

    return (struct rect){0, 0, transfer->width - (kernel ? kernel->width - 1 : 0),
                         transfer->height - (kernel ? kernel->height - 1 : 0)};
}

static uint32_t word_of(const struct transfer *transfer, struct color color)
{
    uint32_t word = 0;

    if (transfer->kind == PIXEL_DEPTH)
        return (uint32_t)(lrintf(clamp_float(color.channels[0], 0, 1) * (DEPTH_MAX - DEPTH_MIN)) +
                          DEPTH_MIN);
    for (int c = 0; c < 4; c++) {
        float value = clamp_float(color.channels[c], 0, 1);
        int byte = (int)lrintf(value * 255);
        word |= (uint32_t)(transfer->gives_fine_bits ? fine_byte(byte, value) : byte) << 8 * c;
    }
    return word;
}

void irisgl_transfer_words(const struct transfer *transfer, int x, int y, int count,
                           uint32_t *words)
{
    const struct imaging *imaging = transfer->imaging;
    bool is_processed = transfer->kind == PIXEL_COLOR && imaging && irisgl_imaging_alters(imaging);

    if (!is_processed && !has_components(transfer) && !transfer->gives_fine_bits) {
        source_words(transfer, x, y, count, words);
        if (transfer->kind == PIXEL_INDEX && imaging && imaging->maps_colors)
            irisgl_imaging_map_indices(imaging, words, count);
        return;
    }
    for (int done = 0; done < count; done += TRANSFER_RUN) {
        struct color colors[TRANSFER_RUN];
        int length = min_int(count - done, TRANSFER_RUN);

        irisgl_transfer_colors(transfer, x + done, y, length, colors);
        for (int i = 0; i < length; i++)
            words[done + i] = word_of(transfer, colors[i]);
    }
}

void irisgl_transfer_to_memory(const struct transfer *transfer, const struct layout *layout)
{
    struct color colors[TRANSFER_RUN];
    uint32_t words[TRANSFER_RUN];

    for (int y = 0; y < transfer->height; y++)
        for (int x = 0; x < transfer->width; x += TRANSFER_RUN) {
            int count = min_int(transfer->width - x, TRANSFER_RUN);

            if (layout->has_components) {
                irisgl_transfer_colors(transfer, x, y, count, colors);
                irisgl_pack_colors(layout, x, y, count, colors);
            } else {
                irisgl_transfer_words(transfer, x, y, count, words);
                irisgl_pack_words(layout, x, y, count, words, transfer->kind == PIXEL_DEPTH);
            }
        }
}

bool irisgl_transfer_to_statistics(const struct transfer *transfer)
{
    struct imaging *imaging = transfer->imaging;
    struct rect result = irisgl_transfer_result(transfer);
    struct color colors[TRANSFER_RUN];

    if (!imaging || !(imaging->counts || imaging->finds_extremes) || transfer->kind != PIXEL_COLOR)
        return false;
    for (int y = 0; y < result.y1; y++)
        for (int x = 0; x < result.x1; x += TRANSFER_RUN) {
            int count = min_int(result.x1 - x, TRANSFER_RUN);

            irisgl_transfer_colors(transfer, x, y, count, colors);
            irisgl_imaging_measure(imaging, colors, count);
        }
    return true;
}
