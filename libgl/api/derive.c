/* Chooses the planes, rectangles and ranges that drawing will use. */
#include "api/derive.h"
#include "api/styles.h"

#include <math.h>

int irisgl_layer_bits(const struct context *gl, enum layer layer)
{
    const struct format *format = &gl->framebuffer.format;

    switch (layer) {
    case LAYER_NORMAL:
        return format->rgb ? 32 : format->multimap ? 8 : INDEX_BITS;
    case LAYER_OVERLAY:
        return format->overlay_bits;
    case LAYER_UNDERLAY:
        return format->underlay_bits;
    default:
        return POPUP_BITS;
    }
}

static void add_target(struct context *gl, enum plane plane, bool is_visible)
{
    struct raster_state *raster = &gl->pipeline.raster;
    uint32_t *pixels = irisgl_framebuffer_plane(drawn_framebuffer(gl), plane);

    if (pixels)
        raster->targets[raster->target_count++] = pixels;
    gl->draws_visibly |= is_visible;
}

static void add_normal_targets(struct context *gl)
{
    const struct format *format = &gl->framebuffer.format;
    bool front = !format->double_buffered || gl->attributes.draw_front;
    bool back = format->double_buffered && gl->attributes.draw_back;
    bool left = !format->stereo || gl->draw_left, right = format->stereo && gl->draw_right;

    if (front && left)
        add_target(gl, PLANE_FRONT, true);
    if (back && left)
        add_target(gl, PLANE_BACK, false);
    if (front && right)
        add_target(gl, PLANE_FRONT_RIGHT, false);
    if (back && right)
        add_target(gl, PLANE_BACK_RIGHT, false);
}

static void add_scratch_targets(struct context *gl)
{
    add_target(gl, PLANE_COARSE, false);
    add_target(gl, PLANE_FINE, false);
}

static void choose_planes(struct context *gl)
{
    static const enum plane planes[] = {[LAYER_OVERLAY] = PLANE_OVERLAY,
                                        [LAYER_UNDERLAY] = PLANE_UNDERLAY,
                                        [LAYER_POPUP] = PLANE_POPUP};
    struct raster_state *raster = &gl->pipeline.raster;
    enum layer layer = gl->attributes.layer;
    bool has_depth = layer == LAYER_NORMAL && drawn_framebuffer(gl)->format.depth_bits;
    bool tests_depth = has_depth && gl->z_buffer && !gl->z_source_is_color;
    bool draws_depth = has_depth && gl->z_draw && !gl->z_buffer;

    raster->target_count = 0;
    gl->draws_visibly = false;
    if (draws_scratch(gl))
        add_scratch_targets(gl);
    else if (layer == LAYER_NORMAL)
        add_normal_targets(gl);
    else if (layer != LAYER_CURSOR && irisgl_layer_bits(gl, layer))
        add_target(gl, planes[layer], true);
    if (draws_depth)
        add_target(gl, PLANE_DEPTH, false);

    raster->depth_plane =
        tests_depth || draws_depth ? irisgl_framebuffer_plane(&gl->framebuffer, PLANE_DEPTH) : NULL;
    raster->test_depth = tests_depth && raster->depth_plane;
    raster->test_color = layer == LAYER_NORMAL && gl->z_buffer && gl->z_source_is_color;
    raster->stride = drawn_framebuffer(gl)->stride;
    raster->window_height = gl->framebuffer.height;
    raster->value_mask = layer_mask(gl, layer);
    raster->write_mask = gl->attributes.layers[layer].write_mask & raster->value_mask;
}

/* What depths are multiplied by, so that a range beyond the z-buffer's still keeps its order. */
static double depth_scale(const struct viewport *viewport)
{
    double highest = max_int(viewport->near_z, viewport->far_z);
    double lowest = min_int(viewport->near_z, viewport->far_z);

    return 1 / fmax(1, fmax(highest / DEPTH_MAX, lowest / DEPTH_MIN));
}

static void map_axis(struct viewport_map *map, int axis, int from, int to)
{
    /* The view volume reaches the outer edges of the first and last pixels. */
    map->scale[axis] = (float)(to - from + (to >= from ? 1 : -1)) * 0.5F;
    map->offset[axis] = (float)(from + to) * 0.5F;
}

static struct rect rect_of(struct edges edges)
{
    return rect_from_corners(edges.left, edges.bottom, edges.right, edges.top);
}

static void map_viewport(struct context *gl)
{
    const struct viewport *viewport = &gl->viewport;
    struct pipeline *pipeline = &gl->pipeline;
    double scale = depth_scale(viewport);

    map_axis(&pipeline->viewport, 0, viewport->area.left, viewport->area.right);
    map_axis(&pipeline->viewport, 1, viewport->area.bottom, viewport->area.top);
    pipeline->viewport.scale[2] = (float)(((double)viewport->far_z - viewport->near_z) * scale / 2);
    pipeline->viewport.offset[2] =
        (float)(((double)viewport->far_z + viewport->near_z) * scale / 2);
    pipeline->raster.mask =
        rect_intersection(rect_of(viewport->mask), framebuffer_bounds(drawn_framebuffer(gl)));
    pipeline->raster.view = rect_intersection(rect_of(viewport->area), pipeline->raster.mask);

    const struct shade_range *range = &gl->shade_ranges[pipeline->raster.rgb];
    pipeline->depth_cue.near_z = (float)(range->near_z * scale);
    pipeline->depth_cue.far_z = (float)(range->far_z * scale);
    for (int i = 0; i < 3; i++) {
        pipeline->depth_cue.near_color[i] = range->high[i];
        pipeline->depth_cue.far_color[i] = range->low[i];
    }
}

static void apply_attributes(struct context *gl)
{
    const struct attributes *attributes = &gl->attributes;
    struct pipeline *pipeline = &gl->pipeline;
    struct raster_state *raster = &pipeline->raster;

    raster->mix_by_coverage = !gl->blend_was_set && raster->logic_operation == LO_SRC;
    raster->pattern = irisgl_find_pattern(attributes->pattern);
    raster->line_style = irisgl_find_line_style(attributes->line_style);
    raster->line_repeat = (uint16_t)attributes->line_repeat;
    raster->draws_line_ends = attributes->line_backup;
    raster->line_width = raster->smooth_lines
                             ? attributes->line_width
                             : (float)max_int((int)(attributes->line_width + 0.5F), 1);
    pipeline->continues_line_style = !attributes->line_reset;
    pipeline->flat = attributes->flat;
    pipeline->lighting.enabled = gl->bindings.materials[0] && gl->bindings.model &&
                                 gl->matrices.mode != MSINGLE && attributes->layer == LAYER_NORMAL;
}

void irisgl_derive(struct context *gl)
{
    if (gl->stale & STALE_STATE) {
        choose_planes(gl);
        map_viewport(gl);
        apply_attributes(gl);
        irisgl_derive_effects(gl);
    }
    irisgl_pipeline_prepare(&gl->pipeline);
    gl->pipeline.batch.keeps_texture = gl->pipeline.raster.texturing.texture;
    gl->pipeline.batch.keeps_details =
        gl->pipeline.lighting.enabled || gl->pipeline.batch.keeps_texture;
    gl->stale = 0;
}
