/*
 * Unpacks images. They were laid out for a big-endian machine, so a component comes from the high
 * end of whatever the program's array is made of: longs, ints, shorts or bytes.
 */
#include "api/texture/image.h"
#include "api/pixel/transfer.h"

#include <math.h>

static int component_bytes(const struct image_format *format)
{
    return format->packing == TX_PACK_8 ? 1 : 2;
}

/* Each row begins on a whole word. */
static size_t words_in_row(const struct packed_image *image)
{
    return ((size_t)image->width * image->format->components * component_bytes(image->format) + 3) /
           4;
}

/* The size of the numbers that the program stored. A texel that fills a word is always one. */
static int unit_bytes(const struct packed_image *image)
{
    const int declared = image->memory.declared_size, bytes = component_bytes(image->format);

    if (declared > 2 || declared < 1 || (image->format->components == 4 && bytes == 1))
        return 4;
    return declared == 2 || bytes == 2 ? 2 : 1;
}

static uint32_t unit_at(struct words memory, int bytes, size_t index)
{
    uint16_t half;

    if (bytes == 4)
        return (uint32_t)words_get(memory, index);
    if (bytes == 1)
        return ((const uint8_t *)memory.data)[index];
    memcpy(&half, (const char *)memory.data + index * sizeof half, sizeof half);
    return half;
}

/* From 16-bit components in the order of an image: alpha, if any, then blue to red or intensity. */
static uint32_t make_texel(const struct image_format *format, const uint32_t *values)
{
    const int components = format->components;
    uint32_t alpha = components % 2 ? 0xff000000 : *values++ >> 8 << 24;

    if (format->keeps_depths)
        return alpha | values[components > 2 ? 2 : 0];
    if (components <= 2)
        return alpha | (values[0] >> 8) * 0x010101;
    return alpha | values[0] >> 8 << 16 | (values[1] & 0xff00) | values[2] >> 8;
}

static uint32_t in_16_bits(int packing, uint32_t field)
{
    if (packing == TX_NOPACK_12)
        return (field & 0xfff) << 4 | (field & 0xfff) >> 8;
    return packing == TX_PACK_8 ? (field & 0xff) * 0x101 : field & 0xffff;
}

static void unpack_packed(const struct packed_image *image, size_t row, uint32_t *texels)
{
    const int unit = unit_bytes(image), bits = 8 * component_bytes(image->format);
    size_t next = row * words_in_row(image) * 4 / unit;
    uint32_t pending = 0;
    int pending_bits = 0;

    for (int x = 0; x < image->width; x++) {
        uint32_t values[4] = {0};
        for (int i = 0; i < image->format->components; i++) {
            if (pending_bits == 0) {
                pending = unit_at(image->memory, unit, next++);
                pending_bits = 8 * unit;
            }
            pending_bits -= bits;
            values[i] = in_16_bits(image->format->packing, pending >> pending_bits);
        }
        texels[x] = make_texel(image->format, values);
    }
}

void irisgl_texels_from_colors(const struct image_format *format, struct color *colors, int count,
                               bool is_grey, uint32_t *texels)
{
    static const int formats[] = {[1] = PM_LUMINANCE, PM_LUMINANCE, PM_BGR, PM_BGR};
    const struct components *colored = irisgl_components_of(formats[format->components]);
    const int alphas = 1 - format->components % 2;

    if (format->packing == TX_PIXMODE)
        irisgl_imaging_scale(&format->settings.scaling, colors, count, is_grey);
    for (int i = 0; i < count; i++) {
        uint32_t values[4] = {0};
        for (int c = 0; c < format->components; c++) {
            int channel = c < alphas ? 3 : colored->channels[c - alphas];
            float value = clamp_float(colors[i].channels[channel], 0, 1);
            values[c] = (uint32_t)(format->keeps_depths ? lrintf(value * UINT16_MAX)
                                                        : lrintf(value * 255) * 0x101);
        }
        texels[i] = make_texel(format, values);
    }
}

static struct layout layout_of(const struct packed_image *image)
{
    const struct pixel_modes *modes = &image->format->settings.modes;

    return irisgl_layout(image->memory, image->width, modes, modes->input);
}

static void unpack_by_pixmode(const struct packed_image *image, int row, uint32_t *texels)
{
    const struct layout layout = layout_of(image);
    struct pixel_modes modes = image->format->settings.modes;
    const struct transfer transfer = {
        .width = image->width, .layout = &layout, .kind = PIXEL_COLOR, .modes = &modes};

    if (modes.top_to_bottom) /* within each slice */
        row += image->height - 1 - 2 * (row % image->height);
    modes.top_to_bottom = false;
    for (int x = 0; x < image->width; x += TRANSFER_RUN) {
        struct color colors[TRANSFER_RUN];
        int count = min_int(image->width - x, TRANSFER_RUN);

        irisgl_transfer_colors(&transfer, x, row, count, colors);
        irisgl_texels_from_colors(image->format, colors, count, is_luminance(modes.input.format),
                                  texels + x);
    }
}

void irisgl_unpack_texels(const struct packed_image *image, int row, uint32_t *texels)
{
    if (image->format->packing == TX_PIXMODE)
        unpack_by_pixmode(image, row, texels);
    else
        unpack_packed(image, (size_t)row, texels);
}

uint64_t irisgl_image_words(const struct packed_image *image)
{
    if (image->format->packing != TX_PIXMODE)
        return words_in_row(image) * (uint64_t)image->height;

    const struct layout layout = layout_of(image);
    return irisgl_layout_words(&layout, image->width, image->height);
}
