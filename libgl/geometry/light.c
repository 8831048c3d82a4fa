/* Kernel: the lighting equation. It is a long chain of slow steps, so each part of it has its own
 * pass over the batch, in which the processor overlaps several vectors. */
#include "framebuffer/framebuffer.h"
#include "geometry/process.h"
#include "support/vector_math.h"
#include <gl/gl.h>

/* The light that reaches one side, before the material takes its share. */
struct arriving {
    vfloat diffuse[3], specular[3];
};

/* How one light falls on them: two cosines, and the share that arrives. */
struct incidence {
    vfloat facing, highlight, strength;
};

enum { MOST_VECTORS = BATCH_SIZE / LANES };

/* In eye coordinates. Positions are there only if a light or the viewer is local. */
struct eye_batch {
    int vectors;
    struct triple normals[MOST_VECTORS], positions[MOST_VECTORS];
};

static ALWAYS_INLINE struct triple splat_triple(const float v[3])
{
    return (struct triple){splat_float(v[0]), splat_float(v[1]), splat_float(v[2])};
}

/* The direction to a light, and the share of it that distance and the spot's cone leave. */
static ALWAYS_INLINE vfloat reach_of(const struct lighting *lighting, const struct light *light,
                                     struct triple eye, struct triple *direction)
{
    *direction = splat_triple(light->position);
    if (light->position[3] == 0)
        return splat_float(1);

    const float *k = lighting->model.attenuation;
    struct triple path = sum(*direction, scaled(eye, splat_float(-1)));
    vfloat distance = length_of(path);
    vfloat strength = vmin(1.0F / (k[0] + (k[1] + k[2] * distance) * distance),
                           splat_float(lighting->largest_attenuation));

    *direction = scaled(path, 1.0F / distance);
    if (light->spot[1] <= 90) {
        vfloat cosine = -dot(*direction, splat_triple(light->spot_direction));
        strength = select_float(WHERE(cosine >= light->spot_cosine),
                                strength * vpow(vabs(cosine), light->spot[0]), splat_float(0));
    }
    return strength;
}

static ALWAYS_INLINE void add_light(struct arriving *arriving, const struct light *light,
                                    const struct incidence *incidence, float shininess)
{
    const vfloat facing = incidence->facing, highlight = incidence->highlight,
                 strength = incidence->strength;
    vint is_lit = WHERE(facing > 0);
    vfloat diffuse = select_float(is_lit, strength * facing, splat_float(0));
    vfloat specular = splat_float(0);

    if (shininess > 0 && mask_bits(is_lit))
        specular = select_float(is_lit & WHERE(highlight > 0),
                                strength * vpow(highlight, shininess), specular);
#pragma GCC unroll 3
    for (int channel = 0; channel < 3; channel++) {
        arriving->diffuse[channel] += diffuse * light->color[channel];
        arriving->specular[channel] += specular * light->color[channel];
    }
}

static ALWAYS_INLINE vuint byte_of(vfloat value)
{
    return (vuint)to_int(vclamp(value, 0, 1) * 255.0F + 0.5F);
}

/* A material property, or the vertex's colour where lmcolor has put that in its place. */
static ALWAYS_INLINE vfloat property(float value, bool is_tracked, vint has_color, vuint color)
{
    if (!is_tracked)
        return splat_float(value);
    return select_float(has_color, to_float((vint)(color & 255)) * (1.0F / 255),
                        splat_float(value));
}

static ALWAYS_INLINE vuint lit_color(const struct material *material, int mode,
                                     const float ambient[3], const struct arriving *arriving,
                                     vint has_color, vuint color)
{
    bool tracks_ambient = mode == LMC_AMBIENT || mode == LMC_AD;
    bool tracks_diffuse = mode == LMC_DIFFUSE || mode == LMC_AD;
    vuint lit = byte_of(property(material->alpha, tracks_diffuse, has_color, color >> 24)) << 24;

#pragma GCC unroll 3
    for (int i = 0; i < 3; i++) {
        vuint given = color >> 8 * i;
        lit |=
            byte_of(property(material->emission[i], mode == LMC_EMISSION, has_color, given) +
                    property(material->ambient[i], tracks_ambient, has_color, given) * ambient[i] +
                    property(material->diffuse[i], tracks_diffuse, has_color, given) *
                        arriving->diffuse[i] +
                    property(material->specular[i], mode == LMC_SPECULAR, has_color, given) *
                        arriving->specular[i])
            << 8 * i;
    }
    return lit;
}

static ALWAYS_INLINE vfloat brightness(const vfloat color[3])
{
    return 0.30F * color[0] + 0.59F * color[1] + 0.11F * color[2];
}

/* The map has a ramp from the ambient index to the diffuse one, and on to the specular one. */
static ALWAYS_INLINE vuint lit_index(const struct material *material,
                                     const struct arriving *arriving)
{
    const float *indexes = material->indexes;
    vfloat diffuse = vclamp(brightness(arriving->diffuse), 0, 1);
    vfloat specular = vclamp(brightness(arriving->specular), 0, 1);
    vfloat index = indexes[0] + diffuse * (1.0F - specular) * (indexes[1] - indexes[0]) +
                   specular * (indexes[2] - indexes[0]);

    return (vuint)to_int(vclamp(index, 0, MAP_SIZE - 1) * (1 << INDEX_FRACTION_BITS) + 0.5F);
}

static ALWAYS_INLINE void find_incidences(struct incidence *restrict incidences,
                                          const struct lighting *lighting,
                                          const struct light *light, const struct eye_batch *eye)
{
    const bool is_local = lighting->model.local_viewer != 0 || light->position[3] != 0;
    struct triple to_viewer = {splat_float(0), splat_float(0), splat_float(1)};
    struct triple direction = splat_triple(light->position), halfway = sum(direction, to_viewer);
    vfloat strength = splat_float(1), length = length_of(halfway);

    for (int i = 0; i < eye->vectors; i++) {
        if (is_local) {
            if (lighting->model.local_viewer != 0)
                to_viewer = scaled(eye->positions[i], -1.0F / length_of(eye->positions[i]));
            strength = reach_of(lighting, light, eye->positions[i], &direction);
            halfway = sum(direction, to_viewer);
            length = length_of(halfway);
        }
        incidences[i] = (struct incidence){dot(eye->normals[i], direction),
                                           dot(eye->normals[i], halfway) / length, strength};
    }
}

static void light_side(struct pipeline *pipeline, int side, const struct eye_batch *eye,
                       const float ambient[3])
{
    const struct lighting *lighting = &pipeline->lighting;
    const bool is_own_back = side && lighting->has_back_material, rgb = pipeline->raster.rgb;
    const struct material material = lighting->materials[is_own_back];
    const int mode = is_own_back ? LMC_NULL : lighting->color_mode;
    const bool keeps_colors = lighting->color_mode == LMC_COLOR;
    struct arriving arriving[MOST_VECTORS];
    struct incidence incidences[MOST_VECTORS];

    memset(arriving, 0, (size_t)eye->vectors * sizeof *arriving);
    for (int light = 0; light < LIGHT_COUNT; light++) {
        if (!lighting->is_on[light])
            continue;
        find_incidences(incidences, lighting, &lighting->lights[light], eye);
        for (int i = 0; i < eye->vectors; i++)
            add_light(&arriving[i], &lighting->lights[light], &incidences[i], material.shininess);
    }
    for (int i = 0; i < eye->vectors; i++) {
        vuint color = load_uint(pipeline->input->color + i * LANES);
        vuint history = load_uint(pipeline->input->history + i * LANES);
        vuint lit = rgb ? lit_color(&material, mode, ambient, &arriving[i],
                                    WHERE((history & COLOR_GIVEN) != 0), color)
                        : lit_index(&material, &arriving[i]);
        if (keeps_colors)
            lit = select_uint(WHERE((history & NORMAL_IS_NEWER) != 0), lit, color);
        store_uint(pipeline->processed.color[side] + i * LANES, lit);
    }
}

void KERNEL(light_batch)(struct pipeline *pipeline)
{
    const struct lighting *lighting = &pipeline->lighting;
    bool needs_positions = lighting->model.local_viewer != 0;
    float ambient[3];
    struct eye_batch eye;

    memcpy(ambient, lighting->model.ambient, sizeof ambient);
    for (int i = 0; i < LIGHT_COUNT; i++) {
        if (!lighting->is_on[i])
            continue;
        needs_positions |= lighting->lights[i].position[3] != 0;
        for (int channel = 0; channel < 3; channel++)
            ambient[channel] += lighting->lights[i].ambient[channel];
    }

    eye.vectors = (pipeline->input->count + LANES - 1) / LANES;
    for (int i = 0; i < eye.vectors; i++) {
        eye.normals[i] = eye_normals(pipeline, i * LANES);
        if (needs_positions)
            eye.positions[i] = eye_positions(pipeline, i * LANES);
    }
    light_side(pipeline, 0, &eye, ambient);
    if (!lights_back_faces(pipeline))
        return;
    for (int i = 0; i < eye.vectors; i++)
        eye.normals[i] = scaled(eye.normals[i], splat_float(-1));
    light_side(pipeline, 1, &eye, ambient);
}
