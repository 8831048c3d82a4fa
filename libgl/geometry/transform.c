/* Kernel: takes a batch through the matrices and the viewport. */
#include "framebuffer/framebuffer.h"
#include "geometry/clip.h"
#include "geometry/process.h"
#include "raster/commands.h"

/* NaN is outside both sides. */
static ALWAYS_INLINE vint outside_bits(vfloat value, vfloat limit, int first_plane)
{
    return (~WHERE(value >= -limit) & 1 << first_plane) |
           (~WHERE(value <= limit) & 2 << first_plane);
}

/* Adding a large number pushes the unwanted fraction out. Far off the screen it rounds more. */
static ALWAYS_INLINE vfloat rounded_to(vfloat value, float step)
{
    vfloat large = times_sign(splat_float(step * 0x1p23F), value);

    return (value + large) - large;
}

static ALWAYS_INLINE vfloat window_coordinate(const struct viewport_map *viewport, vfloat value,
                                              int axis)
{
    value = value * viewport->scale[axis] + viewport->offset[axis];
    if (axis == 2)
        return rounded_to(vclamp(value, DEPTH_MIN, DEPTH_MAX), 1);
    return rounded_to(vclamp(value, -LARGEST_COORDINATE, LARGEST_COORDINATE), COORDINATE_STEP);
}

static ALWAYS_INLINE vfloat attenuation_of(const struct pipeline *pipeline, int first)
{
    const float *terms = pipeline->points.attenuation;
    const struct triple eye = eye_positions(pipeline, first);
    const vfloat squared = dot(eye, eye);

    return vsqrt(terms[0] + terms[1] * vsqrt(squared) + terms[2] * squared);
}

static void size_points(struct pipeline *pipeline)
{
    const struct point_rules *rules = &pipeline->points;
    const struct batch *batch = pipeline->input;
    float smallest = smallest_point_size(pipeline->raster.smooth_points);

    for (int i = 0; i < batch->count; i += LANES) {
        vfloat size = select_float(WHERE(count_from(i) < batch->sized),
                                   load_float(batch->sizes + i), splat_float(rules->size));

        if (points_are_attenuated(rules))
            size /= attenuation_of(pipeline, i);
        size = vclamp(size, rules->smallest, rules->largest);
        store_float(pipeline->processed.point_size + i, vclamp(size, smallest, LARGEST_POINT_SIZE));
    }
}

struct clip_point {
    vfloat x, y, z, w;
};

static ALWAYS_INLINE struct clip_point clip_point_at(const struct batch *batch, int first,
                                                     const struct matrix *matrix)
{
    vfloat point[4];

    load_positions(batch, first, point);
    return (struct clip_point){transformed(matrix, point, 0), transformed(matrix, point, 1),
                               transformed(matrix, point, 2), transformed(matrix, point, 3)};
}

/* Points need no clipping, only dropping. They snap here, where that is cheapest. */
static void transform_points(struct pipeline *pipeline)
{
    const struct matrix matrix = pipeline->combined;
    const struct viewport_map viewport = pipeline->viewport;
    const bool snaps = !pipeline->raster.subpixel, needs_depth = points_need_depth(pipeline);
    const bool is_detailed = pipeline->is_detailed;
    struct processed_batch *out = &pipeline->processed;

    for (int i = 0, count = pipeline->input->count; i < count; i += LANES) {
        const struct clip_point p = clip_point_at(pipeline->input, i, &matrix);
        const vfloat limit = p.w * VIEW_SLACK, scale = 1.0F / p.w;
        vint inside = WHERE(vabs(p.x) <= limit) & WHERE(vabs(p.y) <= limit) &
                      WHERE(vabs(p.z) <= limit) & WHERE(p.w >= SMALLEST_W);

        vfloat x = window_coordinate(&viewport, p.x * scale, 0);
        vfloat y = window_coordinate(&viewport, p.y * scale, 1);
        if (snaps) {
            x = to_float(floor_int(x + 0.5F));
            y = to_float(floor_int(y + 0.5F));
        }
        store_float(out->window[0] + i, x);
        store_float(out->window[1] + i, select_float(inside, y, splat_float(DROPPED_POINT)));
        if (needs_depth)
            store_float(out->window[2] + i, window_coordinate(&viewport, p.z * scale, 2));
        if (is_detailed) {
            store_float(out->clip[3] + i, p.w);
            store_int(out->outside + i, splat_int(0));
        }
    }
    if (point_sizes_vary(pipeline))
        size_points(pipeline);
}

static void transform_vertices(struct pipeline *pipeline)
{
    const struct matrix matrix = pipeline->combined;
    const struct viewport_map viewport = pipeline->viewport;
    const float guard_x = pipeline->guard[0], guard_y = pipeline->guard[1];
    struct processed_batch *out = &pipeline->processed;

    for (int i = 0, count = pipeline->input->count; i < count; i += LANES) {
        const struct clip_point p = clip_point_at(pipeline->input, i, &matrix);
        const vfloat limit = p.w * VIEW_SLACK, scale = 1.0F / p.w;

        store_float(out->clip[0] + i, p.x);
        store_float(out->clip[1] + i, p.y);
        store_float(out->clip[2] + i, p.z);
        store_float(out->clip[3] + i, p.w);
        store_float(out->window[0] + i, window_coordinate(&viewport, p.x * scale, 0));
        store_float(out->window[1] + i, window_coordinate(&viewport, p.y * scale, 1));
        store_float(out->window[2] + i, window_coordinate(&viewport, p.z * scale, 2));
        store_int(out->outside + i, outside_bits(p.x, limit, CLIP_LEFT) |
                                        outside_bits(p.y, limit, CLIP_BOTTOM) |
                                        outside_bits(p.z, limit, CLIP_NEAR) |
                                        (~WHERE(p.w >= SMALLEST_W) & 1 << CLIP_BEHIND) |
                                        outside_bits(p.x, p.w * guard_x, CLIP_GUARD_LEFT) |
                                        outside_bits(p.y, p.w * guard_y, CLIP_GUARD_BOTTOM));
    }
}

/* Lighting finds NORMAL_IS_NEWER in the history. */
static void fix_indices(struct batch *batch, bool is_lit)
{
    if (is_lit)
        memcpy(batch->history, batch->color, (size_t)batch->count * sizeof *batch->color);
    for (int i = 0, count = batch->count; i < count; i += LANES)
        store_uint(batch->color + i, FIXED_INDEX(load_uint(batch->color + i)));
}

void KERNEL(transform_batch)(struct pipeline *pipeline)
{
    if (!pipeline->raster.rgb)
        fix_indices(pipeline->input, pipeline->lighting.enabled);
    if (draws_point_batch(pipeline))
        transform_points(pipeline);
    else
        transform_vertices(pipeline);
}
