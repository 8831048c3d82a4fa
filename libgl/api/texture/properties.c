/* Walks a property list, and gives each property's values their meaning. */
#include "api/texture/properties.h"
#include "api/color.h"
#include "support/error.h"

#include <gl/gl.h>
#include <math.h>
#include <string.h>

/* Without a count, this is as far as the search for a terminator goes. */
enum { LONGEST_LIST = 256 };

/* A table of these ends with a null name. */
struct property {
    const char *name;
    int token, value_count;
};
#define PROPERTY(token, value_count)                                                               \
    {                                                                                              \
#token, token, value_count                                                                 \
    }

/* False if the values are wrong. */
typedef bool property_function(void *target, int token, const float *values);

static int token_of(float value)
{
    return value >= 0 && value < 1e6F && value == floorf(value) ? (int)value : -1;
}

static bool are_finite(const float *values, int count)
{
    for (int i = 0; i < count; i++)
        if (!isfinite(values[i]))
            return false;
    return true;
}

static bool read_list(struct property_list list, const struct property *properties,
                      property_function *apply, void *target)
{
    const int end = list.count ? list.count : LONGEST_LIST;

    if (!list.values)
        return true;
    for (int at = 0; at < end;) {
        if (list.values[at] == TX_NULL)
            return true;

        const struct property *property = properties;
        while (property->name && property->token != token_of(list.values[at]))
            property++;
        if (!property->name) {
            irisgl_fail(IRISGL_INVALID_VALUE, "%g, at %d in the list, is not a supported property",
                        list.values[at], at);
            return false;
        }
        const float *values = list.values + at + 1;
        at += 1 + property->value_count;
        if (at < end && !(are_finite(values, property->value_count) &&
                          apply(target, property->token, values))) {
            irisgl_fail(IRISGL_INVALID_VALUE, "%s has a wrong value", property->name);
            return false;
        }
    }
    irisgl_fail(IRISGL_INVALID_VALUE, "the property list has no terminator in %d values", end);
    return false;
}

enum filter_use { MINIFIES = 1, MAGNIFIES = 2, EITHER = 3 };

static const struct named_filter {
    int token;
    enum filter_use use;
    struct filter filter;
    enum shadow_test shadow_test;
} named_filters[] = {
    {TX_POINT, EITHER, {.texels = TEXELS_NEAREST}, SHADOW_NONE},
    {TX_BILINEAR, EITHER, {.texels = TEXELS_LINEAR}, SHADOW_NONE},
    {TX_TRILINEAR, EITHER, {.texels = TEXELS_LINEAR}, SHADOW_NONE},
    {TX_BICUBIC, EITHER, {.texels = TEXELS_CUBIC}, SHADOW_NONE},
    {TX_BILINEAR_LEQUAL, EITHER, {.texels = TEXELS_LINEAR}, SHADOW_LEQUAL},
    {TX_BILINEAR_GEQUAL, EITHER, {.texels = TEXELS_LINEAR}, SHADOW_GEQUAL},
    {TX_BICUBIC_LEQUAL, EITHER, {.texels = TEXELS_CUBIC}, SHADOW_LEQUAL},
    {TX_BICUBIC_GEQUAL, EITHER, {.texels = TEXELS_CUBIC}, SHADOW_GEQUAL},
    {TX_MIPMAP_POINT, MINIFIES, {TEXELS_NEAREST, LEVEL_NEAREST, ENHANCE_NOTHING}, SHADOW_NONE},
    {TX_MIPMAP_LINEAR, MINIFIES, {TEXELS_NEAREST, LEVEL_BETWEEN, ENHANCE_NOTHING}, SHADOW_NONE},
    {TX_MIPMAP_BILINEAR, MINIFIES, {TEXELS_LINEAR, LEVEL_NEAREST, ENHANCE_NOTHING}, SHADOW_NONE},
    {TX_MIPMAP_TRILINEAR, MINIFIES, {TEXELS_LINEAR, LEVEL_BETWEEN, ENHANCE_NOTHING}, SHADOW_NONE},
    {TX_MIPMAP_QUADLINEAR, MINIFIES, {TEXELS_LINEAR, LEVEL_BETWEEN, ENHANCE_NOTHING}, SHADOW_NONE},
    {TX_MIPMAP, MINIFIES, {TEXELS_LINEAR, LEVEL_BETWEEN, ENHANCE_NOTHING}, SHADOW_NONE},
    {TX_SHARPEN, MAGNIFIES, {TEXELS_LINEAR, LEVEL_BASE, ENHANCE_SHARPEN}, SHADOW_NONE},
    {TX_ADD_DETAIL, MAGNIFIES, {TEXELS_LINEAR, LEVEL_BASE, ENHANCE_ADD_DETAIL}, SHADOW_NONE},
    {TX_MODULATE_DETAIL,
     MAGNIFIES,
     {TEXELS_LINEAR, LEVEL_BASE, ENHANCE_MODULATE_DETAIL},
     SHADOW_NONE},
};

static bool set_filter(struct texture *texture, struct filter *filter, enum filter_use use,
                       int token)
{
    for (int i = 0; i < COUNT_OF(named_filters); i++) {
        const struct named_filter *named = &named_filters[i];
        if (named->token != token || !(named->use & use))
            continue;
        *filter = named->filter;
        /* In a volume, the three linear steps are all within one level. */
        if (texture->is_3d && token == TX_MIPMAP_TRILINEAR)
            filter->levels = LEVEL_NEAREST;
        if (named->shadow_test != SHADOW_NONE)
            texture->shadow_test = named->shadow_test;
        return !texture->is_3d ||
               (filter->texels != TEXELS_CUBIC && named->shadow_test == SHADOW_NONE);
    }
    return false;
}

static bool set_wrapping(struct texture *texture, int first_axis, int last_axis, int token)
{
    for (int axis = first_axis; axis <= last_axis; axis++)
        texture->clamps[axis] = token == TX_CLAMP;
    return token == TX_CLAMP || token == TX_REPEAT;
}

static bool add_control_point(struct control_curve *curve, struct control_point point)
{
    int at = 0;

    while (at < curve->count && curve->points[at].doublings < point.doublings)
        at++;
    if (at == curve->count || curve->points[at].doublings != point.doublings) {
        if (curve->count == MAX_CONTROL_POINTS)
            return false;
        memmove(&curve->points[at + 1], &curve->points[at],
                (size_t)(curve->count++ - at) * sizeof point);
    }
    curve->points[at] = point;
    return true;
}

static const struct property texture_properties[] = {
    PROPERTY(TX_MINFILTER, 1),
    PROPERTY(TX_MAGFILTER, 1),
    PROPERTY(TX_MAGFILTER_COLOR, 1),
    PROPERTY(TX_MAGFILTER_ALPHA, 1),
    PROPERTY(TX_WRAP, 1),
    PROPERTY(TX_WRAP_S, 1),
    PROPERTY(TX_WRAP_T, 1),
    PROPERTY(TX_WRAP_R, 1),
    PROPERTY(TX_TILE, 4),
    PROPERTY(TX_INTERNAL_FORMAT, 1),
    PROPERTY(TX_EXTERNAL_FORMAT, 1),
    PROPERTY(TX_MIPMAP_FILTER_KERNEL, MIPMAP_KERNEL_SIZE),
    PROPERTY(TX_BICUBIC_FILTER, 2),
    PROPERTY(TX_CONTROL_POINT, 2),
    PROPERTY(TX_CONTROL_CLAMP, 1),
    PROPERTY(TX_DETAIL, 5),
    PROPERTY(TX_BORDER, 0),
    PROPERTY(TX_FAST_DEFINE, 0),
    PROPERTY(TX_SUBTEXLOAD, 0),
    PROPERTY(TX_FORMATTED_ABGR_8_128x128, 0),
    PROPERTY(TX_FRAMEBUFFER_SRC, 0),
    {0},
};

static bool apply_to_texture(void *target, int token, const float *values)
{
    const int wrap_step = TX_WRAP_T - TX_WRAP_S;
    struct texture *texture = target;

    switch (token) {
    case TX_MINFILTER:
        return set_filter(texture, &texture->minify, MINIFIES, token_of(values[0]));
    case TX_MAGFILTER:
        return apply_to_texture(target, TX_MAGFILTER_COLOR, values) &&
               apply_to_texture(target, TX_MAGFILTER_ALPHA, values);
    case TX_MAGFILTER_COLOR:
        return set_filter(texture, &texture->magnify_color, MAGNIFIES, token_of(values[0]));
    case TX_MAGFILTER_ALPHA:
        return set_filter(texture, &texture->magnify_alpha, MAGNIFIES, token_of(values[0]));
    case TX_WRAP:
        return set_wrapping(texture, 0, 2, token_of(values[0]));
    case TX_WRAP_S:
    case TX_WRAP_T:
    case TX_WRAP_R:
        return set_wrapping(texture, (token - TX_WRAP_S) / wrap_step,
                            (token - TX_WRAP_S) / wrap_step, token_of(values[0]));
    case TX_TILE:
        texture->is_tiled = true;
        memcpy(texture->tile, values, sizeof texture->tile);
        return values[0] < values[2] && values[1] < values[3];
    case TX_INTERNAL_FORMAT: /* a hint */
        return values[0] >= TX_I_12 && values[0] <= TX_I_16 && token_of(values[0]) % 16 == 0;
    case TX_EXTERNAL_FORMAT:
        texture->packing = token_of(values[0]);
        return values[0] == TX_PACK_8 || values[0] == TX_PACK_16 || values[0] == TX_NOPACK_12 ||
               values[0] == TX_PIXMODE;
    case TX_BORDER:
        texture->has_border = true;
        return true;
    case TX_MIPMAP_FILTER_KERNEL:
        memcpy(texture->mipmap_kernel, values, sizeof texture->mipmap_kernel);
        return true;
    case TX_BICUBIC_FILTER:
        memcpy(texture->cubic, values, sizeof texture->cubic);
        return true;
    case TX_CONTROL_POINT:
        return add_control_point(&texture->control, (struct control_point){values[0], values[1]});
    case TX_CONTROL_CLAMP:
        texture->control.largest_weight = values[0];
        return true;
    case TX_DETAIL:
        memcpy(texture->detail_span, values + 2, sizeof texture->detail_span);
        return values[2] > 0 && values[3] > 0;
    default: /* the rest announce sub-loads */
        texture->is_loaded_later = true;
        return true;
    }
}

/* Some textures cannot have mipmaps: depths do not average, and sub-loads would rebuild them. */
static void settle_filters(struct texture *texture)
{
    const struct filter *filters[] = {&texture->magnify_color, &texture->magnify_alpha};

    if (texture->shadow_test != SHADOW_NONE || texture->is_loaded_later ||
        texture->detail_span[0] > 0)
        texture->minify.levels = LEVEL_BASE;
    for (int i = 0; i < COUNT_OF(filters); i++)
        texture->needs_scale |= memcmp(filters[i], &texture->minify, sizeof texture->minify) != 0;
}

bool irisgl_read_texture_properties(struct property_list list, struct texture *texture)
{
    *texture = (struct texture){
        .components = texture->components,
        .is_3d = texture->is_3d,
        .packing = TX_PACK_8,
        .minify = {.texels = TEXELS_LINEAR, .levels = LEVEL_BETWEEN},
        .magnify_color.texels = TEXELS_LINEAR,
        .magnify_alpha.texels = TEXELS_LINEAR,
        .mipmap_kernel = {0, -0.03125F, 0.05F, 0.48125F, 0.48125F, 0.05F, -0.03125F, 0},
        .cubic = {0, 0.75F},
        .control.largest_weight = INFINITY,
    };
    if (!read_list(list, texture_properties, apply_to_texture, texture))
        return false;
    settle_filters(texture);
    return true;
}

static const struct property environment_properties[] = {
    PROPERTY(TV_MODULATE, 0),
    PROPERTY(TV_BLEND, 0),
    PROPERTY(TV_DECAL, 0),
    PROPERTY(TV_ALPHA, 0),
    PROPERTY(TV_SHADOW, 0),
    PROPERTY(TV_COLOR, 4),
    PROPERTY(TV_COMPONENT_SELECT, 1),
    {0},
};

static bool apply_to_environment(void *target, int token, const float *values)
{
    struct environment *environment = target;

    if (token == TV_COMPONENT_SELECT) {
        environment->selection = token_of(values[0]);
        return values[0] >= TV_I_GETS_R && values[0] <= TV_I_GETS_I &&
               environment->selection % 16 == 0;
    }
    if (token == TV_COLOR)
        environment->color = pack_floats(values[0], values[1], values[2], values[3]);
    else
        environment->function = token;
    return true;
}

bool irisgl_read_environment_properties(struct property_list list, struct environment *environment)
{
    *environment = (struct environment){.function = TV_MODULATE, .color = UINT32_MAX};
    return read_list(list, environment_properties, apply_to_environment, environment);
}

bool irisgl_read_table_properties(struct property_list list)
{
    static const struct property none[] = {{0}};

    return read_list(list, none, NULL, NULL);
}
