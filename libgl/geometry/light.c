/* Kernel: the lighting equation, for a vector of vertices at a time. */
#include "framebuffer/framebuffer.h"
#include "geometry/process.h"
#include "support/vector_math.h"
#include <gl/gl.h>

/* The light that reaches one side, before the material takes its share. */
struct arriving {
    vfloat diffuse[3], specular[3];
};

static ALWAYS_INLINE struct triple splat_triple(const float v[3])
{
    return (struct triple){splat_float(v[0]), splat_float(v[1]), splat_float(v[2])};
}

static ALWAYS_INLINE struct triple scaled(struct triple v, vfloat scale)
{
    return (struct triple){v.x * scale, v.y * scale, v.z * scale};
}

static ALWAYS_INLINE struct triple sum(struct triple a, struct triple b)
{
    return (struct triple){a.x + b.x, a.y + b.y, a.z + b.z};
}

static ALWAYS_INLINE vfloat length_of(struct triple v)
{
    return vsqrt(vmax(dot(v, v), splat_float(1e-36F)));
}

static ALWAYS_INLINE struct triple normalized(struct triple v)
{
    return scaled(v, 1.0F / length_of(v));
}

static ALWAYS_INLINE struct triple eye_normals(const struct pipeline *pipeline, int first)
{
    const float(*m)[4] = pipeline->normal_matrix.m;
    struct triple n = {load_float(pipeline->batch.normal[0] + first),
                       load_float(pipeline->batch.normal[1] + first),
                       load_float(pipeline->batch.normal[2] + first)};
    struct triple eye = {n.x * m[0][0] + n.y * m[1][0] + n.z * m[2][0],
                         n.x * m[0][1] + n.y * m[1][1] + n.z * m[2][1],
                         n.x * m[0][2] + n.y * m[1][2] + n.z * m[2][2]};

    return pipeline->normalize ? normalized(eye) : eye;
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
                                    vfloat strength, vfloat facing, vfloat highlight,
                                    float shininess)
{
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

static ALWAYS_INLINE void light_side(struct pipeline *pipeline, int first, int side,
                                     struct triple normal, struct triple eye,
                                     const float ambient[3])
{
    const struct lighting *lighting = &pipeline->lighting;
    const bool is_own_back = side && lighting->has_back_material;
    const struct material *material = &lighting->materials[is_own_back];
    struct triple to_viewer = {splat_float(0), splat_float(0), splat_float(1)};
    struct arriving arriving = {0};

    if (lighting->model.local_viewer != 0)
        to_viewer = scaled(eye, -1.0F / length_of(eye));
    for (int i = 0; i < LIGHT_COUNT; i++) {
        if (!lighting->is_on[i])
            continue;
        struct triple direction;
        vfloat strength = reach_of(lighting, &lighting->lights[i], eye, &direction);
        struct triple halfway = sum(direction, to_viewer);
        add_light(&arriving, &lighting->lights[i], strength, dot(normal, direction),
                  dot(normal, halfway) / length_of(halfway), material->shininess);
    }

    vuint color = load_uint(pipeline->batch.color + first);
    vuint history = load_uint(pipeline->batch.history + first);
    vuint lit = pipeline->raster.rgb
                    ? lit_color(material, is_own_back ? LMC_NULL : lighting->color_mode, ambient,
                                &arriving, WHERE((history & COLOR_GIVEN) != 0), color)
                    : lit_index(material, &arriving);
    if (lighting->color_mode == LMC_COLOR)
        lit = select_uint(WHERE((history & NORMAL_IS_NEWER) != 0), lit, color);
    store_uint(pipeline->processed.color[side] + first, lit);
}

void KERNEL(light_batch)(struct pipeline *pipeline)
{
    const struct lighting *lighting = &pipeline->lighting;
    bool needs_eye = lighting->model.local_viewer != 0;
    float ambient[3];

    memcpy(ambient, lighting->model.ambient, sizeof ambient);
    for (int i = 0; i < LIGHT_COUNT; i++) {
        if (!lighting->is_on[i])
            continue;
        needs_eye |= lighting->lights[i].position[3] != 0;
        for (int channel = 0; channel < 3; channel++)
            ambient[channel] += lighting->lights[i].ambient[channel];
    }

    for (int first = 0; first < pipeline->batch.count; first += LANES) {
        struct triple normal = eye_normals(pipeline, first), eye = {0};
        if (needs_eye)
            eye = eye_positions(pipeline, first);
        for (int side = 0; side <= lights_back_faces(pipeline); side++) {
            light_side(pipeline, first, side, normal, eye, ambient);
            normal = scaled(normal, splat_float(-1));
        }
    }
}
