/* Textures, look-up tables and environments, as the raster stage reads them. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    MAX_TEXTURE_LEVELS = 14,
    MAX_TEXTURE_SIDE = 1 << (MAX_TEXTURE_LEVELS - 1),
    MAX_TEXELS = 1 << 26,
    MAX_CONTROL_POINTS = 16,
    MIPMAP_KERNEL_SIZE = 8,
};

enum texel_filter { TEXELS_NEAREST, TEXELS_LINEAR, TEXELS_CUBIC };
enum level_choice { LEVEL_BASE, LEVEL_NEAREST, LEVEL_BETWEEN };
enum enhancement { ENHANCE_NOTHING, ENHANCE_SHARPEN, ENHANCE_ADD_DETAIL, ENHANCE_MODULATE_DETAIL };
enum shadow_test { SHADOW_NONE, SHADOW_LEQUAL, SHADOW_GEQUAL };

struct filter {
    enum texel_filter texels;
    enum level_choice levels;     /* when minifying */
    enum enhancement enhancement; /* when magnifying */
};

/* How strongly to enhance, against the number of doublings of the size. In ascending order. */
struct control_curve {
    int count;
    struct control_point {
        float doublings, weight;
    } points[MAX_CONTROL_POINTS];
    float largest_weight;
};

struct texture {
    /*
     * Every level, largest first, as 0xAABBGGRR. An intensity fills all three colours, and a
     * missing alpha is 255. With a shadow test, the low half is a 16-bit intensity instead.
     */
    uint32_t *texels;
    int level_count;
    uint32_t sizes[3][MAX_TEXTURE_LEVELS], offsets[MAX_TEXTURE_LEVELS];

    int components;
    int packing; /* of the program's images: TX_PACK_8 and its kin */
    bool is_3d;
    bool is_loaded_later; /* TX_FAST_DEFINE: it may be defined without an image */

    struct filter minify, magnify_color, magnify_alpha;
    bool needs_scale; /* the filters differ by how far it is minified or magnified */
    enum shadow_test shadow_test;
    bool clamps[3];
    bool has_border; /* TX_BORDER: the outermost texels lie outside the range from 0 to 1 */
    bool is_tiled;
    float tile[4]; /* s and t of the lower left corner, then of the upper right */
    float mipmap_kernel[MIPMAP_KERNEL_SIZE];
    float cubic[2]; /* Mitchell and Netravali's B and C */
    struct control_curve control;
    float detail_span[2]; /* as a detail texture: how many texels of the base one it covers */
};

/* How many texels of the first level lie between 0 and 1. */
static inline int inner_size(const struct texture *texture, int axis)
{
    return (int)texture->sizes[axis][0] -
           (texture->has_border && (axis < 2 || texture->is_3d) ? 2 : 0);
}

static inline bool uses_r(const struct texture *texture)
{
    return texture->is_3d || texture->shadow_test != SHADOW_NONE;
}

/* Its entries are in the form of texels. */
struct lookup_table {
    int components;
    uint32_t entries[256];
};

struct environment {
    int function;  /* TV_MODULATE, TV_BLEND, TV_DECAL, TV_ALPHA or TV_SHADOW */
    int selection; /* TV_I_GETS_R and its kin, or 0 */
    uint32_t color;
};

/* Lays out the levels that its filters need and allocates them. Reports a lack of memory. */
bool irisgl_texture_allocate(struct texture *texture, const int size[3]);

/* Derives the smaller levels from the first. Reports a lack of memory, and then changes nothing. */
bool irisgl_texture_build_mipmaps(struct texture *texture);
