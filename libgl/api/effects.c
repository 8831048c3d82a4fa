/* Resets SGI's later additions to the drawing state, and derives the raster state from them. */
#include "api/effects.h"
#include "api/draw.h"

bool irisgl_change_effects(struct context *gl)
{
    if (!irisgl_is_outside_primitive(gl))
        return false;
    /* The next draw then starts from a vertex that carries what is needed. */
    if (gl->path == PRIMITIVE_PATH)
        irisgl_end_run(gl);
    irisgl_change(gl, STALE_STATE);
    return true;
}

void irisgl_reset_effects(struct context *gl)
{
    struct pipeline *pipeline = &gl->pipeline;

    /* Queued drawing may still be adding to the screen box. */
    if (gl->effects.tracks_box)
        irisgl_context_finish(gl);
    gl->effects = (struct effects){.multisamples = true, .sample_share = 1};
    pipeline->current.texture[3] = 1;
    for (int axis = 0; axis < 4; axis++) {
        pipeline->generators[axis] = (struct coordinate_generator){.mode = TG_LINEAR};
        pipeline->generators[axis].plane[axis] = 1;
    }
    pipeline->user_planes = (struct user_planes){0};
    pipeline->polygons = (struct polygon_rules){.mode = PYM_FILL};
    pipeline->points.fade_threshold = 1;
    pipeline->raster.polygon_smoothing = PYSM_OFF;
    pipeline->raster.alpha_function = AF_ALWAYS;
    pipeline->raster.stencil.write_mask = UINT8_MAX;
    pipeline->raster.samples.alpha_mode = MSA_ALPHA;
}

static void derive_stencil(struct context *gl)
{
    struct raster_state *raster = &gl->pipeline.raster;
    const struct format *format = &drawn_framebuffer(gl)->format;
    int bits = raster->samples.count ? format->sample_stencil_bits : format->stencil_bits;

    raster->stencil.largest = (uint8_t)((1 << bits) - 1);
    raster->stencil.plane = NULL;
    if (gl->effects.tests_stencil && bits && gl->attributes.layer == LAYER_NORMAL)
        raster->stencil.plane = irisgl_framebuffer_plane(
            &gl->framebuffer, raster->samples.count ? PLANE_SAMPLE_STENCILS : PLANE_STENCIL);
}

void irisgl_derive_effects(struct context *gl)
{
    struct effects *effects = &gl->effects;
    struct raster_state *raster = &gl->pipeline.raster;

    irisgl_derive_texturing(gl);
    irisgl_derive_samples(gl);
    derive_stencil(gl);
    raster->fog = effects->has_fog && raster->rgb ? effects->fog : (struct fog){0};
    raster->fog.is_per_pixel |= effects->subdivides;
    raster->touched = effects->tracks_box ? effects->touched : NULL;
}
