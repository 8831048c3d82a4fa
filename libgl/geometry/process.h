/* The vector stages of the pipeline, from pipeline->input to pipeline->processed. */
#pragma once

#include "geometry/pipeline.h"

typedef void batch_function(struct pipeline *pipeline);

/* Clip and window coordinates, and the sizes of points. */
DECLARE_KERNEL(batch_function, transform_batch);

/* After that, if the pipeline is_detailed: the vertices' detail and surface values, and whether
 * they are outside the user's planes. */
DECLARE_KERNEL(batch_function, detail_batch);

/* Front colours, and back colours if the model is two-sided. */
DECLARE_KERNEL(batch_function, light_batch);

/* In place of that, depth cueing. The arrays have room for whole vectors. */
typedef void cue_function(const struct pipeline *pipeline, uint32_t *colors, const float *depths,
                          int count);
DECLARE_KERNEL(cue_function, cue_colors);

/* Last, for a batch of points that is_detailed: from those colours to processed.color[0]. */
typedef void points_function(struct pipeline *pipeline, const uint32_t *colors);
DECLARE_KERNEL(points_function, detail_points);

#ifdef KERNEL_SUFFIX
#include "support/vector.h"

static ALWAYS_INLINE vfloat transformed(const struct matrix *matrix, const vfloat point[4],
                                        int column)
{
    return point[0] * matrix->m[0][column] + point[1] * matrix->m[1][column] +
           point[2] * matrix->m[2][column] + point[3] * matrix->m[3][column];
}

static ALWAYS_INLINE void load_positions(const struct batch *batch, int first, vfloat point[4])
{
    point[0] = load_float(batch->position[0] + first);
    point[1] = load_float(batch->position[1] + first);
    point[2] = load_float(batch->position[2] + first);
    point[3] = load_float(batch->position[3] + first);
}

struct triple {
    vfloat x, y, z;
};

static ALWAYS_INLINE vfloat dot(struct triple a, struct triple b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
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
    struct triple n = {load_float(pipeline->input->normal[0] + first),
                       load_float(pipeline->input->normal[1] + first),
                       load_float(pipeline->input->normal[2] + first)};
    struct triple eye = {n.x * m[0][0] + n.y * m[1][0] + n.z * m[2][0],
                         n.x * m[0][1] + n.y * m[1][1] + n.z * m[2][1],
                         n.x * m[0][2] + n.y * m[1][2] + n.z * m[2][2]};

    return pipeline->normalize ? normalized(eye) : eye;
}

static ALWAYS_INLINE struct triple eye_positions(const struct pipeline *pipeline, int first)
{
    vfloat point[4];

    load_positions(pipeline->input, first, point);
    vfloat scale = 1.0F / transformed(&pipeline->view, point, 3);
    return (struct triple){transformed(&pipeline->view, point, 0) * scale,
                           transformed(&pipeline->view, point, 1) * scale,
                           transformed(&pipeline->view, point, 2) * scale};
}
#endif
