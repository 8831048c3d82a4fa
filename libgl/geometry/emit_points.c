/* Queues a batch of points as arrays. */
#include "geometry/emit.h"

#include <string.h>

void irisgl_emit_points(struct pipeline *pipeline, const uint32_t *colors)
{
    const struct processed_batch *processed = &pipeline->processed;
    const struct point_rules *rules = &pipeline->points;
    const void *arrays[POINT_ARRAYS] = {processed->window[0], processed->window[1], colors,
                                        processed->window[2], processed->point_size};
    bool has_sizes = point_sizes_vary(pipeline);
    int array_count = has_sizes ? POINT_ARRAYS : pipeline->raster.test_depth ? POINT_SIZE : POINT_Z;
    int count = pipeline->input->count, room = (count + MAX_LANES - 1) / MAX_LANES * MAX_LANES;
    float size = limited_point_size(rules, rules->size, pipeline->raster.smooth_points);
    struct points *points = irisgl_queue_command(
        COMMAND_POINTS, sizeof *points + (size_t)(array_count * room) * sizeof(uint32_t));

    *points = (struct points){.count = count, .room = room, .size = has_sizes ? 0 : size};
    for (int i = 0; i < array_count; i++)
        memcpy(points->arrays + i * room, arrays[i], (size_t)room * sizeof(uint32_t));
    irisgl_queue_writer.effort += (float)count * (size + 3) * (size + 3);
}
