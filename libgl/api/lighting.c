/* Binds materials, lights and models to a window. */
#include "api/checks.h"
#include "api/draw.h"
#include "api/light_definitions.h"
#include "calls/light.h"

static struct light placed_light(struct light light, const struct matrix *view)
{
    struct matrix normal_matrix = irisgl_normal_matrix(view);
    float direction[4] = {light.spot_direction[0], light.spot_direction[1], light.spot_direction[2],
                          0};

    irisgl_transform_point(view, light.position, light.position);
    if (light.position[3] == 0)
        irisgl_normalize(light.position);
    for (int i = 0; light.position[3] != 0 && i < 3; i++)
        light.position[i] /= light.position[3];

    irisgl_transform_point(&normal_matrix, direction, direction);
    irisgl_normalize(direction);
    memcpy(light.spot_direction, direction, sizeof light.spot_direction);
    light.spot_cosine = cosf(light.spot[1] * (float)(PI / 180));
    return light;
}

/* The last colour given under a mode stays in the material when the mode ends. */
static void keep_tracked_color(struct material *material, int mode, uint32_t color)
{
    float channels[4];

    for (int i = 0; i < 4; i++)
        channels[i] = (float)(color >> 8 * i & 255) * (1.0F / 255);
    if (mode == LMC_EMISSION)
        memcpy(material->emission, channels, sizeof material->emission);
    if (mode == LMC_SPECULAR)
        memcpy(material->specular, channels, sizeof material->specular);
    if (mode == LMC_AMBIENT || mode == LMC_AD)
        memcpy(material->ambient, channels, sizeof material->ambient);
    if (mode == LMC_DIFFUSE || mode == LMC_AD) {
        memcpy(material->diffuse, channels, sizeof material->diffuse);
        material->alpha = channels[3];
    }
}

/* Ends a stretch in which colours went to the material, or, with lighting off, did not. */
static void settle_given_color(struct context *gl)
{
    struct lighting *lighting = &gl->pipeline.lighting;
    struct vertex_attributes *current = &gl->pipeline.current;

    if (current->history & COLOR_GIVEN && draws_rgb(gl)) {
        if (gl->bindings.model)
            keep_tracked_color(&lighting->materials[0], lighting->color_mode, current->color);
        /* That colour was meant for the material, so it did not switch lighting off. */
        if (lighting->color_mode != LMC_COLOR)
            current->history |= NORMAL_IS_NEWER;
    }
    current->history &= ~COLOR_GIVEN;
}

/* Each of these takes a number without a definition as 0, which unbinds. */
static void bind_material(struct context *gl, int side, int number)
{
    const union light_definition *definition = irisgl_find_light_definition(DEFMATERIAL, number);
    struct lighting *lighting = &changing(gl)->pipeline.lighting;

    gl->bindings.materials[side] = definition ? number : 0;
    if (definition)
        lighting->materials[side] = definition->material;
    if (side == 0)
        gl->pipeline.current.history &= ~COLOR_GIVEN;
    else
        lighting->has_back_material = definition != NULL;
}

static void bind_light(struct context *gl, int slot, int number)
{
    const union light_definition *definition = irisgl_find_light_definition(DEFLIGHT, number);
    struct lighting *lighting = &changing(gl)->pipeline.lighting;

    gl->bindings.lights[slot] = definition ? number : 0;
    lighting->is_on[slot] = definition != NULL;
    if (definition)
        lighting->lights[slot] = placed_light(definition->light, &gl->bindings.light_views[slot]);
}

static void bind_model(struct context *gl, int number)
{
    const union light_definition *definition = irisgl_find_light_definition(DEFLMODEL, number);
    struct light_model *model = &changing(gl)->pipeline.lighting.model;

    settle_given_color(gl);
    gl->bindings.model = definition ? number : 0;
    if (!definition)
        return;
    *model = definition->model;
    /* All zeros means no attenuation, not a division by zero. */
    if (model->attenuation[0] == 0 && model->attenuation[1] == 0 && model->attenuation[2] == 0)
        model->attenuation[0] = 1;
}

void irisgl_api_lmbind(struct context *gl, short target, Int32 index)
{
    int number = index & 0xffff;

    if (target == MATERIAL || target == BACKMATERIAL) {
        bind_material(gl, target == BACKMATERIAL, number);
    } else if (target >= LIGHT0 && target <= LIGHT7) {
        gl->bindings.light_views[target - LIGHT0] = gl->pipeline.view;
        bind_light(gl, target - LIGHT0, number);
    } else if (is_known(target == LMODEL, "target", target)) {
        bind_model(gl, number);
    }
}

void irisgl_api_lmdef(short kind, Int32 index, short count, const float *properties)
{
    int number = index & 0xffff;
    bool places = false;

    if (!irisgl_define_light(kind, number, count, properties, &places))
        return;
    for (struct context *gl = irisgl_first_context(); gl; gl = gl->next) {
        for (int side = 0; kind == DEFMATERIAL && side < 2; side++)
            if (gl->bindings.materials[side] == number)
                bind_material(gl, side, number);
        for (int slot = 0; kind == DEFLIGHT && slot < LIGHT_COUNT; slot++) {
            if (gl->bindings.lights[slot] != number)
                continue;
            /* SGI's demos move a bound light this way, in the coordinates that they draw in. */
            if (places)
                gl->bindings.light_views[slot] = gl->pipeline.view;
            bind_light(gl, slot, number);
        }
        if (kind == DEFLMODEL && gl->bindings.model == number)
            bind_model(gl, number);
    }
}

void irisgl_api_lmcolor(struct context *gl, Int32 mode)
{
    if (!is_known(mode >= LMC_COLOR && mode <= LMC_NULL, "mode", mode))
        return;
    settle_given_color(changing(gl));
    gl->pipeline.lighting.color_mode = mode;
}

void irisgl_api_nmode(struct context *gl, Int32 mode)
{
    if (is_known(mode == NAUTO || mode == NNORMALIZE, "mode", mode))
        changing(gl)->pipeline.lighting.always_normalize = mode == NNORMALIZE;
}
