/* Multisampling: how many samples there are, where they lie, and which of them are written. */
#include "api/checks.h"
#include "api/draw.h"
#include "calls/framebuffer.h"
#include "raster/commands.h"

void irisgl_api_mssize(struct context *gl, Int32 samples, Int32 depth_bits, Int32 stencil_bits)
{
    if (!is_within(samples, 0, 64, "number of samples") ||
        !is_within(depth_bits, 0, 32, "number of z planes") ||
        !is_within(stencil_bits, 0, STENCIL_BITS, "number of stencil planes"))
        return;
    gl->requested.samples = samples > 4 ? MAX_SAMPLES : samples > 1 ? 4 : 0;
    gl->requested.sample_depth_bits = depth_bits ? DEPTH_BITS : 0;
    gl->requested.sample_stencil_bits = stencil_bits;
}

void irisgl_api_multisample(struct context *gl, Boolean on)
{
    if (irisgl_change_effects(gl))
        gl->effects.multisamples = on;
}

Boolean irisgl_api_getmultisample(struct context *gl)
{
    return gl->effects.multisamples && gl->framebuffer.format.samples;
}

void irisgl_api_msmask(struct context *gl, float share, Boolean inverse)
{
    if (!is_within(share, -INFINITY, INFINITY, "share"))
        return;
    changing(gl)->effects.sample_share = clamp_float(share, 0, 1);
    gl->effects.inverts_sample_mask = inverse;
}

void irisgl_api_msalpha(struct context *gl, Int32 mode)
{
    if (is_known(mode >= MSA_MASK && mode <= MSA_ALPHA, "mode", mode))
        changing(gl)->pipeline.raster.samples.alpha_mode = (uint8_t)mode;
}

void irisgl_api_mspattern(struct context *gl, Int32 pattern)
{
    if (is_known(pattern >= MSP_DEFAULT && pattern <= MSP_4PASS_3, "pattern", pattern))
        changing(gl)->effects.sample_pattern = pattern;
}

void irisgl_api_mssample(struct context *gl, Int32 mode)
{
    if (is_known(mode >= MSS_POINT && mode <= MSS_CENTER_POINT, "mode", mode))
        changing(gl)->effects.sample_mode = mode;
}

/* Each sample has a row and a column to itself. A pass's pattern moves them all within those. */
static void place_samples(struct samples *samples, int pattern)
{
    static const int8_t sixteenths[2][MAX_SAMPLES][2] = {
        {{-2, -6}, {2, 6}, {6, -2}, {-6, 2}},
        {{1, -3}, {-1, 3}, {5, 1}, {-3, -5}, {-5, 5}, {-7, -1}, {3, 7}, {7, -7}}};
    static const int8_t eighths_of_row[][2] = {
        [MSP_2PASS_0] = {-2, -2}, [MSP_2PASS_1] = {2, 2},  [MSP_4PASS_0] = {-1, -3},
        [MSP_4PASS_1] = {3, -1},  [MSP_4PASS_2] = {-3, 1}, [MSP_4PASS_3] = {1, 3}};

    for (int i = 0; i < samples->count; i++)
        for (int axis = 0; axis < 2; axis++)
            samples->offsets[i][axis] =
                (int16_t)(sixteenths[samples->count == MAX_SAMPLES][i][axis] * GRID / 16 +
                          eighths_of_row[pattern][axis] * GRID / 8 / samples->count);
}

/* Null if they cannot all be had. */
static uint32_t *const *sample_planes(struct framebuffer *framebuffer, enum plane first)
{
    for (int i = 0; i < framebuffer->format.samples; i++)
        if (!irisgl_framebuffer_plane(framebuffer, first + i))
            return NULL;
    return &framebuffer->planes[first];
}

void irisgl_derive_samples(struct context *gl)
{
    struct framebuffer *framebuffer = drawn_framebuffer(gl);
    const struct format *format = &framebuffer->format;
    struct raster_state *raster = &gl->pipeline.raster;
    struct samples *samples = &raster->samples;

    *samples = (struct samples){.alpha_mode = samples->alpha_mode};
    if (!gl->effects.multisamples || !format->samples || !raster->rgb ||
        (gl->z_draw && !gl->z_buffer))
        return;
    samples->colors = sample_planes(framebuffer, PLANE_SAMPLE_COLORS);
    if (!samples->colors)
        return;
    if (format->sample_depth_bits)
        samples->depths = sample_planes(framebuffer, PLANE_SAMPLE_DEPTHS);
    if (format->sample_stencil_bits)
        samples->stencils = sample_planes(framebuffer, PLANE_SAMPLE_STENCILS);
    samples->count = format->samples;
    samples->mode = (uint8_t)gl->effects.sample_mode;
    samples->planes_version = framebuffer->planes_version;

    int chosen = (int)(gl->effects.sample_share * (float)samples->count + 0.5F);
    samples->mask = (uint8_t)(gl->effects.inverts_sample_mask ? ~0U << chosen : ~(~0U << chosen));
    place_samples(samples, gl->effects.sample_pattern);

    raster->line_width = gl->attributes.line_width; /* not rounded */

    /* The window's own z-buffer plays no part. */
    raster->depth_plane = samples->depths ? samples->depths[0] : NULL;
    raster->test_depth = raster->depth_plane && gl->z_buffer && !gl->z_source_is_color;
}
