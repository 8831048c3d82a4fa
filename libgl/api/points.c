/* The size and smoothing of points, and the queries about them. */
#include "api/checks.h"
#include "api/draw.h"
#include "api/offer.h"
#include "calls/attribute.h"
#include "calls/query.h"

#include <float.h>

/* A star field has a size for each point, so those in the batch keep theirs without a flush. */
static void change_size(struct context *gl, float size)
{
    struct pipeline *pipeline = &gl->pipeline;
    struct batch *batch = &pipeline->batch;
    const bool was_offered = irisgl_offerer == gl;

    if (!batch->holds_points || !draws_points_together(pipeline)) {
        changing(gl)->pipeline.points.size = size;
        return;
    }
    if (was_offered)
        irisgl_withdraw_offer();
    while (batch->sized < batch->count)
        batch->sizes[batch->sized++] = pipeline->points.size;
    pipeline->points.size = size;
    if (was_offered)
        irisgl_offer(gl);
}

void irisgl_api_pntsizef(struct context *gl, float size)
{
    if (!(size > 0))
        irisgl_fail(IRISGL_INVALID_VALUE, "the size is %g, and must be more than 0", size);
    else if (irisgl_is_outside_primitive(gl) && size != gl->pipeline.points.size)
        change_size(gl, size);
}

void irisgl_api_pntsmooth(struct context *gl, Uint32 mode)
{
    if (is_known(mode <= (SMP_ON | SMP_SMOOTHER), "mode", mode))
        changing(gl)->pipeline.raster.smooth_points = mode & SMP_ON;
}

void irisgl_api_point_attenuation(struct context *gl, float constant, float linear, float quadratic)
{
    const float terms[3] = {constant, linear, quadratic};

    for (int i = 0; i < 3; i++)
        if (!is_within(terms[i], 0, FLT_MAX, "coefficient"))
            return;
    if (irisgl_is_outside_primitive(gl))
        memcpy(changing(gl)->pipeline.points.attenuation, terms, sizeof terms);
}

void irisgl_api_point_range(struct context *gl, float smallest, float largest)
{
    if (!is_within(smallest, 0, FLT_MAX, "smallest size") ||
        !is_within(largest, smallest, INFINITY, "largest size") || !irisgl_is_outside_primitive(gl))
        return;
    irisgl_change(gl, STALE_STATE);
    gl->pipeline.points.smallest = smallest;
    gl->pipeline.points.largest = largest;
}

void irisgl_api_point_fade(struct context *gl, float threshold)
{
    if (is_within(threshold, 0, FLT_MAX, "threshold") && irisgl_is_outside_primitive(gl))
        changing(gl)->pipeline.points.fade_threshold = threshold;
}

void irisgl_api_point_sprite(struct context *gl, Boolean on)
{
    if (irisgl_change_effects(gl))
        gl->pipeline.points.are_sprites = on;
}

static int answer(float *values, int count, const float answers[])
{
    memcpy(values, answers, (size_t)count * sizeof *values);
    return count;
}

int irisgl_api_get(struct context *gl, int what, float *values)
{
    const struct point_rules *rules = &gl->pipeline.points;

    switch (what) {
    case IRISGL_POINT_SIZE:
        return answer(values, 1, &rules->size);
    case IRISGL_POINT_SMOOTH:
        return answer(values, 1, (const float[]){gl->pipeline.raster.smooth_points});
    case IRISGL_POINT_SPRITE:
        return answer(values, 1, (const float[]){rules->are_sprites});
    case IRISGL_POINT_FADE_THRESHOLD_SIZE:
        return answer(values, 1, &rules->fade_threshold);
    case IRISGL_POINT_SIZE_MIN:
        return answer(values, 1, &rules->smallest);
    case IRISGL_POINT_SIZE_MAX:
        return answer(values, 1, &rules->largest);
    case IRISGL_POINT_DISTANCE_ATTENUATION:
        return answer(values, 3, rules->attenuation);
    case IRISGL_ALIASED_POINT_SIZE_RANGE:
        return answer(values, 2, (const float[]){smallest_point_size(false), LARGEST_POINT_SIZE});
    case IRISGL_ALIASED_POINT_SIZE_GRANULARITY:
        return answer(values, 1, (const float[]){1});
    case IRISGL_SMOOTH_POINT_SIZE_RANGE:
        return answer(values, 2, (const float[]){smallest_point_size(true), LARGEST_POINT_SIZE});
    case IRISGL_SMOOTH_POINT_SIZE_GRANULARITY:
        /* Sizes are floats, never rounded: this is their step just below the largest. */
        return answer(values, 1, (const float[]){LARGEST_POINT_SIZE * FLT_EPSILON / 2});
    default:
        return is_known(false, "query", what);
    }
}
