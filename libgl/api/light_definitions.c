/* Reads lmdef's property lists. */
#include "api/light_definitions.h"
#include "api/checks.h"
#include "support/id_map.h"

#include <gl/gl.h>
#include <stdlib.h>
#include <string.h>

/* A list this long has lost its LMNULL. */
enum { LONGEST_LIST = 1024 };

static const struct property {
    int kind, name, count;
    size_t offset;
} known_properties[] = {
    {DEFMATERIAL, EMISSION, 3, offsetof(struct material, emission)},
    {DEFMATERIAL, AMBIENT, 3, offsetof(struct material, ambient)},
    {DEFMATERIAL, DIFFUSE, 3, offsetof(struct material, diffuse)},
    {DEFMATERIAL, SPECULAR, 3, offsetof(struct material, specular)},
    {DEFMATERIAL, SHININESS, 1, offsetof(struct material, shininess)},
    {DEFMATERIAL, COLORINDEXES, 3, offsetof(struct material, indexes)},
    {DEFMATERIAL, ALPHA, 1, offsetof(struct material, alpha)},
    {DEFLIGHT, AMBIENT, 3, offsetof(struct light, ambient)},
    {DEFLIGHT, LCOLOR, 3, offsetof(struct light, color)},
    {DEFLIGHT, POSITION, 4, offsetof(struct light, position)},
    {DEFLIGHT, SPOTDIRECTION, 3, offsetof(struct light, spot_direction)},
    {DEFLIGHT, SPOTLIGHT, 2, offsetof(struct light, spot)},
    {DEFLMODEL, AMBIENT, 3, offsetof(struct light_model, ambient)},
    {DEFLMODEL, LOCALVIEWER, 1, offsetof(struct light_model, local_viewer)},
    {DEFLMODEL, ATTENUATION, 2, offsetof(struct light_model, attenuation)},
    {DEFLMODEL, ATTENUATION2, 1, offsetof(struct light_model, attenuation[2])},
    {DEFLMODEL, TWOSIDE, 1, offsetof(struct light_model, two_sided)},
};

static struct id_map definitions;

static int32_t key_of(int kind, int number)
{
    return kind << 16 | number;
}

static union light_definition default_definition(int kind)
{
    if (kind == DEFMATERIAL)
        return (union light_definition){.material = {.ambient = {0.2F, 0.2F, 0.2F},
                                                     .diffuse = {0.8F, 0.8F, 0.8F},
                                                     .alpha = 1,
                                                     .indexes = {0, 127.5F, 255}}};
    if (kind == DEFLIGHT)
        return (union light_definition){.light = {.color = {1, 1, 1},
                                                  .position = {0, 0, 1, 0},
                                                  .spot_direction = {0, 0, -1},
                                                  .spot = {0, 180}}};
    return (union light_definition){.model = {.ambient = {0.2F, 0.2F, 0.2F}, .attenuation = {1}}};
}

const union light_definition *irisgl_find_light_definition(int kind, int number)
{
    return irisgl_id_map_get(&definitions, key_of(kind, number));
}

static const struct property *find_property(int kind, float name)
{
    for (int i = 0; i < COUNT_OF(known_properties); i++)
        if (known_properties[i].kind == kind && (float)known_properties[i].name == name)
            return &known_properties[i];
    irisgl_fail(IRISGL_INVALID_VALUE, "%g is not a property of this kind of definition", name);
    return NULL;
}

/*
 * The originals read on to LMNULL whatever the count said, and programs miscount. So the count
 * ends a list only where it falls exactly between two properties.
 */
static bool read_properties(int kind, int count, const float *list,
                            union light_definition *definition, bool *places)
{
    for (int at = 0; (at == 0 || at != count) && list[at] != LMNULL;) {
        const struct property *property = find_property(kind, list[at++]);
        if (!property || !is_within(at, 0, LONGEST_LIST, "length of the list") ||
            !are_finite(list + at, property->count))
            return false;
        memcpy((char *)definition + property->offset, list + at, property->count * sizeof *list);
        *places |= property->name == POSITION || property->name == SPOTDIRECTION;
        at += property->count;
    }
    return true;
}

bool irisgl_define_light(int kind, int number, int count, const float *properties, bool *places)
{
    if (!is_known(kind == DEFMATERIAL || kind == DEFLIGHT || kind == DEFLMODEL,
                  "kind of definition", kind) ||
        !is_within(number, 1, UINT16_MAX, "number") || !is_within(count, 0, INT16_MAX, "count"))
        return false;

    const union light_definition *earlier = irisgl_find_light_definition(kind, number);
    bool resets = !properties || properties[0] == LMNULL;
    union light_definition definition = earlier && !resets ? *earlier : default_definition(kind);
    if (!resets && !read_properties(kind, count, properties, &definition, places))
        return false;

    union light_definition *kept =
        irisgl_id_map_obtain(&definitions, key_of(kind, number), sizeof *kept);
    if (kept)
        *kept = definition;
    return kept != NULL;
}

void irisgl_forget_light_definitions(void)
{
    irisgl_id_map_clear(&definitions, free);
}
