/* Replaces a rectangle of a texture, from memory or from the planes. */
#include "api/checks.h"
#include "api/draw.h"
#include "api/pixel/planes.h"
#include "api/texture/definitions.h"
#include "calls/texture.h"

enum { FORMATTED_TEXELS = 1 }; /* subtexload's flag */

struct patch {
    struct texture *texture;
    struct image_format format;
    struct rect area; /* in texels */
};

/* `range` is s0, s1, t0 and t1. */
static bool find_patch(struct context *gl, Int32 target, Int32 index, const float range[4],
                       struct patch *patch)
{
    int edges[4];

    if (!irisgl_is_texture_target(target) || !irisgl_is_outside_primitive(gl))
        return false;

    struct texture_definition *definition = irisgl_find_texture(index);
    if (!is_known(definition && !definition->texture.is_3d, "2-D texture", index))
        return false;
    patch->texture = &definition->texture;
    patch->format = definition->format;
    for (int i = 0; i < 4; i++) {
        if (!is_within(range[i], i % 2 ? range[i - 1] : 0, 1, "coordinate"))
            return false;
        edges[i] = patch->texture->has_border +
                   (int)(range[i] * (float)inner_size(patch->texture, i / 2) + 0.5F);
    }
    patch->area = (struct rect){edges[0], edges[2], edges[1], edges[3]};
    return !rect_is_empty(patch->area);
}

static uint32_t *patch_row(const struct patch *patch, int row)
{
    const struct texture *texture = patch->texture;

    return texture->texels + (size_t)(patch->area.y0 + row) * texture->sizes[0][0] + patch->area.x0;
}

void irisgl_api_subtexload(struct context *gl, Int32 target, Int32 index, float s0, float s1,
                           float t0, float t1, Int32 word_count, struct words memory, Uint32 flags)
{
    struct patch patch;

    if (!find_patch(gl, target, index, (const float[]){s0, s1, t0, t1}, &patch))
        return;
    /* Formatted texels fill 16 bits, and pixmode does not touch them. */
    if (flags == FORMATTED_TEXELS)
        patch.format.packing = patch.format.components == 1 ? TX_NOPACK_12 : TX_PACK_8;

    const struct packed_image image = {memory, patch.area.x1 - patch.area.x0,
                                       patch.area.y1 - patch.area.y0, &patch.format};
    if (!is_within(word_count, (double)irisgl_image_words(&image), INT32_MAX, "number of words"))
        return;
    irisgl_release_definitions();
    for (int row = 0; row < image.height; row++)
        irisgl_unpack_texels(&image, row, patch_row(&patch, row));
    irisgl_texture_build_mipmaps(patch.texture);
}

static void copy_row(const struct transfer *source, int row, const struct image_format *format,
                     uint32_t *texels)
{
    /* A stored colour is already a texel. */
    if (source->kind == PIXEL_COLOR && format->components > 2 && format->packing != TX_PIXMODE &&
        !format->keeps_depths) {
        irisgl_transfer_words(source, 0, row, source->width, texels);
        for (int i = 0; format->components == 3 && i < source->width; i++)
            texels[i] |= 0xff000000;
        return;
    }
    for (int x = 0; x < source->width; x += TRANSFER_RUN) {
        struct color colors[TRANSFER_RUN];
        int count = min_int(source->width - x, TRANSFER_RUN);

        irisgl_transfer_colors(source, x, row, count, colors);
        irisgl_texels_from_colors(format, colors, count, false, texels + x);
    }
}

void irisgl_api_fbsubtexload(struct context *gl, Int32 x, Int32 y, Int32 target, Int32 index,
                             float s0, float s1, float t0, float t1, Uint32 flags)
{
    struct patch patch;
    struct transfer source;

    (void)flags;
    if (!is_within(x, INT16_MIN, INT16_MAX, "x") || !is_within(y, INT16_MIN, INT16_MAX, "y") ||
        !find_patch(gl, target, index, (const float[]){s0, s1, t0, t1}, &patch))
        return;

    const int width = patch.area.x1 - patch.area.x0, height = patch.area.y1 - patch.area.y0;
    if (!irisgl_open_planes(gl, (struct rect){x, y, x + width, y + height}, &source))
        return;
    irisgl_release_definitions();
    for (int row = 0; row < height; row++)
        copy_row(&source, row, &patch.format, patch_row(&patch, row));
    irisgl_texture_build_mipmaps(patch.texture);
}
