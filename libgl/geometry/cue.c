/* Kernel: depth cueing, which gives each vertex the colour of its depth. */
#include "geometry/process.h"
#include "raster/commands.h"

static ALWAYS_INLINE vfloat channel_at(const struct depth_cue *cue, int i, vfloat along)
{
    return cue->near_color[i] + (cue->far_color[i] - cue->near_color[i]) * along;
}

void KERNEL(cue_colors)(const struct pipeline *pipeline, uint32_t *colors, const float *depths,
                        int count)
{
    const struct depth_cue cue = pipeline->depth_cue;

    for (int i = 0; i < count; i += LANES) {
        const vfloat along =
            vclamp((load_float(depths + i) - cue.near_z) / (cue.far_z - cue.near_z), 0, 1);

        if (!pipeline->raster.rgb) {
            store_int(colors + i,
                      to_int(channel_at(&cue, 0, along) * (1 << INDEX_FRACTION_BITS) + 0.5F));
            continue;
        }

        vuint color = load_uint(colors + i) & 0xff000000;
#pragma GCC unroll 3
        for (int channel = 0; channel < 3; channel++)
            color |= (vuint)to_int(channel_at(&cue, channel, along) + 0.5F) << 8 * channel;
        store_uint(colors + i, color);
    }
}
