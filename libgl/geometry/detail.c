/* Kernel: gives a batch its eye and texture coordinates, and tests it against the user's planes. */
#include "geometry/clip.h"
#include "geometry/process.h"
#include "raster/surface_planes.h"
#include "support/vector_lanes.h"

#include <gl/gl.h>

static ALWAYS_INLINE vfloat distances(const float plane[4], const vfloat point[4])
{
    return plane[0] * point[0] + plane[1] * point[1] + plane[2] * point[2] + plane[3] * point[3];
}

static ALWAYS_INLINE void test_user_planes(struct pipeline *pipeline, int first,
                                           const vfloat eye[4])
{
    const struct user_planes *planes = &pipeline->user_planes;
    uint32_t *bits = pipeline->processed.outside + first;

    for (unsigned left = planes->enabled; left; left &= left - 1) {
        const int plane = __builtin_ctz(left);
        const vint is_outside = ~WHERE(distances(planes->equations[plane], eye) >= 0);

        store_int(bits, load_int(bits) | (is_outside & 1 << (CLIP_USER + plane)));
    }
}

/* Where the reflected line of sight appears in a photograph of a mirrored ball. */
static ALWAYS_INLINE vfloat sphere_coordinate(const struct pipeline *pipeline, int first,
                                              const vfloat eye[4], int axis)
{
    const struct triple normal = normalized(eye_normals(pipeline, first));
    struct triple ray = normalized((struct triple){eye[0], eye[1], eye[2]});

    ray = sum(ray, scaled(normal, -2.0F * dot(normal, ray)));
    ray.z += 1.0F;
    ray = normalized(ray);
    return (axis == 0 ? ray.x : axis == 1 ? ray.y : ray.z) * 0.5F + 0.5F;
}

static ALWAYS_INLINE void find_texture_coordinates(const struct pipeline *pipeline, int first,
                                                   const vfloat point[4], const vfloat eye[4],
                                                   vfloat texture[4])
{
    vfloat given[4];

    load_records(pipeline->input->texture[first], sizeof *pipeline->input->texture, given);
    for (int axis = 0; axis < 4; axis++) {
        const struct coordinate_generator *generator = &pipeline->generators[axis];

        if (generator->is_on && generator->mode == TG_SPHEREMAP)
            given[axis] = sphere_coordinate(pipeline, first, eye, axis);
        else if (generator->is_on)
            given[axis] = distances(generator->plane, generator->mode == TG_LINEAR ? point : eye);
    }
    for (int axis = 0; axis < 4; axis++)
        texture[axis] = transformed(&pipeline->texture_matrix, given, axis);
}

void KERNEL(detail_batch)(struct pipeline *pipeline)
{
    const struct raster_state *raster = &pipeline->raster;
    struct processed_batch *out = &pipeline->processed;

    for (int first = 0; first < pipeline->input->count; first += LANES) {
        vfloat point[4], eye[4], texture[4] = {0}, values[SURFACE_VALUES];

        load_positions(pipeline->input, first, point);
        for (int axis = 0; axis < 4; axis++)
            eye[axis] = transformed(&pipeline->view, point, axis);
        if (raster->texturing.texture)
            find_texture_coordinates(pipeline, first, point, eye, texture);
        for (int axis = 0; axis < 4; axis++) {
            store_float(out->eye[axis] + first, eye[axis]);
            store_float(out->texture[axis] + first, texture[axis]);
        }
        test_user_planes(pipeline, first, eye);
        if (!is_surfaced(raster))
            continue;
        find_surface_values(&raster->fog, eye, texture, load_float(out->clip[3] + first), values);
        for (int i = 0; i < SURFACE_VALUES; i++)
            store_float(out->surface[i] + first, values[i]);
    }
}
