/* Defines and binds textures, environments and look-up tables. */
#include "api/texture/definitions.h"
#include "api/checks.h"
#include "api/draw.h"
#include "api/texture/properties.h"
#include "calls/texture.h"
#include "raster/queue.h"
#include "support/id_map.h"

#include <stdlib.h>

static struct id_map textures, environments, tables;

struct texture_definition *irisgl_find_texture(int32_t index)
{
    return irisgl_id_map_get(&textures, index);
}

void irisgl_release_definitions(void)
{
    for (struct context *gl = irisgl_first_context(); gl; gl = gl->next)
        irisgl_change(gl, STALE_STATE);
    irisgl_queue_drain();
}

static void free_texture(void *definition)
{
    free(((struct texture_definition *)definition)->texture.texels);
    free(definition);
}

void irisgl_forget_textures(void)
{
    irisgl_release_definitions();
    irisgl_id_map_clear(&textures, free_texture);
    irisgl_id_map_clear(&environments, free);
    irisgl_id_map_clear(&tables, free);
}

static bool can_define(struct context *gl, Int32 index, Int32 property_count)
{
    if (index == 0)
        irisgl_fail(IRISGL_INVALID_VALUE, "number 0 stands for none, and cannot be defined");
    return index != 0 && is_within(property_count, 0, INT32_MAX, "length of the property list") &&
           irisgl_is_outside_primitive(gl);
}

static bool store_definition(struct id_map *map, Int32 index, const void *definition, size_t size)
{
    irisgl_release_definitions();

    void *place = irisgl_id_map_obtain(map, index, size);
    if (place)
        memcpy(place, definition, size);
    return place != NULL;
}

static bool is_texture_size(const struct texture *texture, const int size[3])
{
    const int least = texture->has_border ? 3 : 1;

    return is_within(size[0], least, MAX_TEXTURE_SIDE, "width") &&
           is_within(size[1], least, MAX_TEXTURE_SIDE, "height") &&
           is_within(size[2], texture->is_3d ? least : 1, MAX_TEXTURE_SIDE, "depth") &&
           is_within((double)size[0] * size[1] * size[2], 1, MAX_TEXELS, "number of texels");
}

static bool choose_format(const struct context *gl, struct texture_definition *definition)
{
    const struct texture *texture = &definition->texture;
    const struct pixel_state *pixels = &gl->pixels;
    const int input = pixels->modes.input.format;

    if (texture->packing == TX_PIXMODE && (input == PM_COLOR_INDEX || input == PM_STENCIL_INDEX)) {
        irisgl_fail(IRISGL_INVALID_OPERATION, "TX_PIXMODE cannot read a format of indices");
        return false;
    }
    definition->format =
        (struct image_format){.components = texture->components,
                              .packing = texture->packing,
                              .keeps_depths = texture->shadow_test != SHADOW_NONE,
                              .settings = {pixels->modes, pixels->imaging ? pixels->imaging->scaling
                                                                          : irisgl_no_scaling}};
    return true;
}

static bool fill_texture(struct texture_definition *definition, const int size[3],
                         struct words memory)
{
    struct texture *texture = &definition->texture;
    const struct packed_image image = {memory, size[0], size[1], &definition->format};
    const int rows = size[1] * size[2];

    if (!memory.data && !texture->is_loaded_later) {
        irisgl_fail(IRISGL_INVALID_VALUE, "without an image, it needs TX_FAST_DEFINE");
        return false;
    }
    if (!irisgl_texture_allocate(texture, size))
        return false;
    for (int row = 0; memory.data && row < rows; row++)
        irisgl_unpack_texels(&image, row, texture->texels + (size_t)row * size[0]);
    for (int i = 0; !memory.data && texture->components % 2 && i < rows * size[0]; i++)
        texture->texels[i] = 0xff000000;
    return irisgl_texture_build_mipmaps(texture);
}

static void define_texture(struct context *gl, Int32 index, struct texture texture,
                           const int size[3], struct words image, struct property_list list)
{
    if (!can_define(gl, index, list.count) ||
        !is_within(texture.components, 1, 4, "number of components") ||
        !irisgl_read_texture_properties(list, &texture) || !is_texture_size(&texture, size))
        return;

    const struct texture_definition *old = irisgl_find_texture(index);
    struct texture_definition definition = {.texture = texture};
    uint32_t *unused = old ? old->texture.texels : NULL;
    if (!choose_format(gl, &definition) || !fill_texture(&definition, size, image) ||
        !store_definition(&textures, index, &definition, sizeof definition))
        unused = definition.texture.texels;
    free(unused);
}

void irisgl_api_texdef2d(struct context *gl, Int32 index, Int32 components, Int32 width,
                         Int32 height, struct words image, Int32 count, const float *properties)
{
    define_texture(gl, index, (struct texture){.components = components},
                   (const int[]){width, height, 1}, image,
                   (struct property_list){properties, count});
}

void irisgl_api_texdef3d(struct context *gl, Int32 index, Int32 components, Int32 width,
                         Int32 height, Int32 depth, struct words image, Int32 count,
                         const float *properties)
{
    define_texture(gl, index, (struct texture){.components = components, .is_3d = true},
                   (const int[]){width, height, depth}, image,
                   (struct property_list){properties, count});
}

void irisgl_api_tevdef(struct context *gl, Int32 index, Int32 count, const float *properties)
{
    struct environment environment;

    if (can_define(gl, index, count) &&
        irisgl_read_environment_properties((struct property_list){properties, count}, &environment))
        store_definition(&environments, index, &environment, sizeof environment);
}

void irisgl_api_tlutdef(struct context *gl, Int32 index, Int32 components, Int32 length,
                        struct words entries, Int32 count, const float *properties)
{
    const struct image_format format = {.components = components, .packing = TX_PACK_8};
    struct lookup_table table = {.components = components};
    uint32_t given[COUNT_OF(table.entries)];

    if (!can_define(gl, index, count) || !is_within(components, 1, 4, "number of components") ||
        !is_within(length, 1, COUNT_OF(given), "length") ||
        !irisgl_read_table_properties((struct property_list){properties, count}))
        return;
    irisgl_unpack_texels(&(struct packed_image){entries, length, 1, &format}, 0, given);
    /* A short table is stretched over all the values. */
    for (int value = 0; value < COUNT_OF(table.entries); value++)
        table.entries[value] = given[(value * (length - 1) + 127) / 255];
    store_definition(&tables, index, &table, sizeof table);
}

bool irisgl_is_texture_target(Int32 target)
{
    return is_known(target >= TX_TEXTURE_0 && target <= TX_TEXTURE_IDLE, "target", target);
}

/* Binding to TX_TEXTURE_IDLE only loaded the hardware's memory. */
void irisgl_api_texbind(struct context *gl, Int32 target, Int32 index)
{
    if (irisgl_is_texture_target(target) && target != TX_TEXTURE_IDLE && irisgl_change_effects(gl))
        *(target == TX_TEXTURE_0 ? &gl->effects.texture : &gl->effects.detail_texture) = index;
}

void irisgl_api_tevbind(struct context *gl, Int32 target, Int32 index)
{
    if (is_known(target == TV_ENV0, "target", target) && irisgl_change_effects(gl))
        gl->effects.environment = index;
}

void irisgl_api_tlutbind(struct context *gl, Int32 target, Int32 index)
{
    if (is_known(target == TL_TLUT_0, "target", target) && irisgl_change_effects(gl))
        gl->effects.lookup_table = index;
}

long irisgl_api_istexloaded(struct context *gl, Int32 target, Int32 index)
{
    (void)gl;
    return irisgl_is_texture_target(target) && irisgl_find_texture(index);
}

void irisgl_derive_texturing(struct context *gl)
{
    const struct effects *effects = &gl->effects;
    struct raster_state *raster = &gl->pipeline.raster;

    raster->texturing = (struct texturing){0};
    if (!effects->texture || !raster->rgb)
        return;

    const struct texture_definition *base = irisgl_find_texture(effects->texture);
    const struct texture_definition *detail = irisgl_find_texture(effects->detail_texture);
    const struct environment *environment = irisgl_id_map_get(&environments, effects->environment);
    if (base && environment)
        raster->texturing = (struct texturing){
            .texture = &base->texture,
            .detail = detail && detail->texture.detail_span[0] > 0 ? &detail->texture : NULL,
            .table = irisgl_id_map_get(&tables, effects->lookup_table),
            .environment = *environment};
}
