/* The image processing stages. */
#include "api/pixel/imaging.h"
#include "support/numbers.h"

#include <gl/gl.h>
#include <math.h>

const struct scaling irisgl_no_scaling = {.scale = {{1, 1, 1, 1}}};

bool irisgl_imaging_alters(const struct imaging *imaging)
{
    for (int c = 0; c < 4; c++)
        if (imaging->scaling.scale.channels[c] != 1 || imaging->scaling.bias.channels[c] != 0)
            return true;
    return imaging->maps_colors || imaging->kernel.width;
}

void irisgl_imaging_scale(const struct scaling *scaling, struct color *colors, int count,
                          bool is_luminance)
{
    struct color scale = scaling->scale, bias = scaling->bias;

    if (is_luminance) {
        scale.channels[1] = scale.channels[2] = scale.channels[0];
        bias.channels[1] = bias.channels[2] = bias.channels[0];
    }
    for (int i = 0; i < count; i++)
        for (int c = 0; c < 4; c++)
            colors[i].channels[c] = colors[i].channels[c] * scale.channels[c] + bias.channels[c];
}

void irisgl_imaging_convolve(const struct kernel *kernel, int row, const struct color *colors,
                             struct color *sums, int count)
{
    for (int i = 0; i < count; i++) {
        struct color sum = sums[i];

        for (int k = 0; k < kernel->width; k++)
            for (int c = 0; c < 4; c++)
                sum.channels[c] += kernel->weights[row][k] * colors[i + k].channels[c];
        sums[i] = sum;
    }
}

static int nearest_entry(float intensity, int last)
{
    return (int)lroundf(clamp_float(intensity, 0, 1) * (float)last);
}

static uint16_t wrapped_entry(const struct table *table, uint32_t index)
{
    return table->values[index % (uint32_t)(table->last + 1)];
}

void irisgl_imaging_map_colors(const struct imaging *imaging, struct color *colors, int count)
{
    for (int i = 0; i < count; i++)
        for (int c = 0; c < 4; c++) {
            const struct table *table = &imaging->tables[MAP_R_TO_R + c];
            float *channel = &colors[i].channels[c];
            *channel = (float)table->values[nearest_entry(*channel, table->last)] / UINT16_MAX;
        }
}

void irisgl_imaging_map_indices(const struct imaging *imaging, uint32_t *indices, int count)
{
    for (int i = 0; i < count; i++)
        indices[i] = wrapped_entry(&imaging->tables[MAP_I_TO_I], indices[i]);
}

void irisgl_imaging_color_indices(const struct imaging *imaging, struct color *colors, int count)
{
    for (int i = 0; i < count; i++) {
        uint32_t index = (uint32_t)clamp_float(colors[i].channels[0], 0, 0x1p31F);

        for (int c = 0; c < 4; c++) {
            uint16_t value = imaging ? wrapped_entry(&imaging->tables[MAP_I_TO_R + c], index) : 0;
            colors[i].channels[c] = (float)value / UINT16_MAX;
        }
    }
}

void irisgl_imaging_measure(struct imaging *imaging, const struct color *colors, int count)
{
    for (int i = 0; i < count; i++)
        for (int c = 0; c < 4; c++) {
            float value = colors[i].channels[c];

            if (imaging->counts)
                imaging->bins[nearest_entry(value, imaging->bin_count - 1)][c]++;
            if (imaging->finds_extremes) {
                imaging->least.channels[c] = min_float(value, imaging->least.channels[c]);
                imaging->greatest.channels[c] = max_float(value, imaging->greatest.channels[c]);
            }
        }
}
