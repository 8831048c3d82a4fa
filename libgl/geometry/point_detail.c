/*
 * Kernel: texture, fog and the user's planes for a batch of points. All of a point has one texel
 * and one share of fog, so from here on it is an ordinary point of another colour.
 */
#include "geometry/process.h"
#include "raster/readings.h"

/* A vector of the batch. */
struct vertices {
    const struct processed_batch *batch;
    int first;
};

static ALWAYS_INLINE struct surface_plane level_plane(const void *source, enum surface_value which)
{
    const struct vertices *vertices = source;

    return (struct surface_plane){
        .value = load_float(vertices->batch->surface[which] + vertices->first)};
}

void KERNEL(detail_points)(struct pipeline *pipeline, const uint32_t *colors)
{
    struct processed_batch *batch = &pipeline->processed;
    const int count = pipeline->input->count;
    struct readings readings;

    for (int start = 0; start < count; start += RUN_LENGTH * LANES) {
        readings.count = min_int((count - start + LANES - 1) / LANES, RUN_LENGTH);
        for (int i = 0, first = start; i < readings.count; i++, first += LANES) {
            readings.live[i] = WHERE(load_uint(batch->outside + first) == 0);
            readings.colors[i] = load_uint(colors + first);
            take_reading(&readings, i, &pipeline->raster, level_plane,
                         &(struct vertices){batch, first});
        }
        KERNEL(color_readings)(&pipeline->raster, &readings);
        for (int i = 0, first = start; i < readings.count; i++, first += LANES) {
            float *y = batch->window[1] + first;

            store_float(y,
                        select_float(readings.live[i], load_float(y), splat_float(DROPPED_POINT)));
            store_uint(batch->color[0] + first, readings.colors[i]);
        }
    }
}
