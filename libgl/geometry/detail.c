/* Gives vertices their eye and texture coordinates, and tests them against the user's planes. */
#include "geometry/clip.h"

#include <gl/gl.h>
#include <math.h>
#include <string.h>

unsigned irisgl_outside_user_planes(const struct pipeline *pipeline, const float eye[4])
{
    const struct user_planes *planes = &pipeline->user_planes;
    unsigned outside = 0;

    for (int i = 0; planes->enabled >> i; i++)
        outside |= (unsigned)!(plane_distance(planes->equations[i], eye) >= 0) << i;
    return (outside & planes->enabled) << CLIP_USER;
}

/* Where the reflected line of sight appears in a photograph of a mirrored ball. */
static float sphere_coordinate(const struct pipeline *pipeline, int index, const float eye[4],
                               int axis)
{
    const struct batch *batch = &pipeline->batch;
    float normal[4] = {batch->normal[0][index], batch->normal[1][index], batch->normal[2][index]};
    float ray[4] = {eye[0], eye[1], eye[2]};

    irisgl_transform_point(&pipeline->normal_matrix, normal, normal);
    irisgl_normalize(normal);
    irisgl_normalize(ray);
    float along_normal = plane_distance(normal, ray);
    for (int i = 0; i < 3; i++)
        ray[i] -= 2 * along_normal * normal[i];
    ray[2] += 1;
    irisgl_normalize(ray);
    return ray[axis] * 0.5F + 0.5F;
}

void irisgl_add_detail(const struct pipeline *pipeline, int index, struct vertex *vertex)
{
    const struct batch *batch = &pipeline->batch;
    struct vertex_detail *detail = &vertex->detail;
    const float point[4] = {batch->position[0][index], batch->position[1][index],
                            batch->position[2][index], batch->position[3][index]};

    irisgl_transform_point(&pipeline->view, point, detail->eye);
    vertex->outside |= irisgl_outside_user_planes(pipeline, detail->eye);

    memcpy(detail->texture, batch->texture[index], sizeof detail->texture);
    if (!pipeline->raster.texturing.texture)
        return;
    for (int axis = 0; axis < 4; axis++) {
        const struct coordinate_generator *generator = &pipeline->generators[axis];
        if (generator->is_on)
            detail->texture[axis] =
                generator->mode == TG_SPHEREMAP
                    ? sphere_coordinate(pipeline, index, detail->eye, axis)
                    : plane_distance(generator->plane,
                                     generator->mode == TG_LINEAR ? point : detail->eye);
    }
    irisgl_transform_point(&pipeline->texture_matrix, detail->texture, detail->texture);
}
