/* The textures, environments and look-up tables, which all windows share. */
#pragma once

#include "api/texture/image.h"
#include "raster/texture.h"

struct texture_definition {
    struct texture texture;
    struct image_format format; /* which sub-loads follow too */
};

/* Reports it if not. */
bool irisgl_is_texture_target(int32_t target);

/* Null if that number is not defined. */
struct texture_definition *irisgl_find_texture(int32_t index);

/* Comes before a definition changes: it waits until no window's drawing needs the old one. */
void irisgl_release_definitions(void);

/* For gexit, once the windows have closed. */
void irisgl_forget_textures(void);
