/* The initial state, greset, and the compatibility switches. */
#include "api/reset.h"
#include "api/buffers.h"
#include "api/checks.h"
#include "api/curve/curve_state.h"
#include "api/dispatch.h"
#include "api/draw.h"
#include "api/matrices.h"
#include "api/path.h"
#include "api/pick/watch.h"
#include "api/screen/session.h"
#include "calls/framebuffer.h"
#include "calls/transform.h"
#include "calls/window.h"
#include "support/dialect.h"

static void reset_pipeline(struct pipeline *pipeline)
{
    pipeline->current = (struct vertex_attributes){.normal = {0, 0, 1}};
    pipeline->view = pipeline->texture_matrix = irisgl_identity;
    pipeline->lighting = (struct lighting){.color_mode = LMC_COLOR,
                                           .largest_attenuation = program_is_aix() ? 1 : INFINITY};
    pipeline->depth_cue.enabled = pipeline->cull_back = pipeline->cull_front = false;
    pipeline->points = (struct point_rules){
        .size = 1, .attenuation = {1, 0, 0}, .smallest = 0, .largest = LARGEST_POINT_SIZE};
    pipeline->raster = (struct raster_state){.depth_write_mask = UINT32_MAX,
                                             .source_factor = BF_ONE,
                                             .destination_factor = BF_ZERO,
                                             .logic_operation = LO_SRC,
                                             .depth_function = ZF_LEQUAL};
}

void irisgl_reset(struct context *gl)
{
    irisgl_change(gl, STALE_STATE | STALE_MATRICES);
    reset_pipeline(&gl->pipeline);
    irisgl_reset_effects(gl);
    gl->attributes = (struct attributes){.line_repeat = 1, .line_width = 1, .line_reset = true};
    irisgl_reset_layers(gl);
    irisgl_forget_curves(gl);
    gl->attribute_depth = gl->viewport_depth = gl->matrices.depth = 0;
    gl->matrices.mode = MSINGLE;
    gl->bindings = (struct light_bindings){0};
    gl->shade_ranges[false] = (struct shade_range){DEPTH_MIN, DEPTH_MAX, {0}, {7}};
    gl->shade_ranges[true] = (struct shade_range){DEPTH_MIN, DEPTH_MAX, {0}, {255, 255, 255}};
    irisgl_pixel_state_reset(&gl->pixels);
    irisgl_watch_reset(gl);
    gl->character = (struct character_position){0};
    gl->z_buffer = gl->z_source_is_color = gl->blend_was_set = false;

    irisgl_api_reshapeviewport(gl);
    irisgl_api_lsetdepth(gl, DEPTH_MIN, DEPTH_MAX);
    irisgl_project_pixels(gl, gl->framebuffer.width, gl->framebuffer.height);
    irisgl_set_position(gl, (const float[4]){0, 0, 0, 1});
}

void irisgl_api_greset(struct context *gl)
{
    irisgl_end_run(gl);
    gl->requested = gl->framebuffer.format;
    gl->requested.rgb = gl->requested.double_buffered = gl->requested.multimap = false;
    irisgl_api_gconfig(gl);
    irisgl_reset(gl);
    irisgl_palette_reset_named_colors();
    irisgl_screen_reset();
}

/* The other switches chose between ways of old window systems and hardware. */
void irisgl_api_glcompat(Int32 mode, Int32 value)
{
    bool is_switch = (mode >= GLC_OLDPOLYGON && mode <= GLC_NODESTALPHA) ||
                     (mode >= GLC_CREATE_OVERLAY && mode <= GLC_FB_FULLSCREEN);

    if (is_known(is_switch, "mode", mode) && mode == GLC_OLDPOLYGON) {
        struct context *gl = irisgl_require_context();
        if (gl)
            gl->old_polygons = value != 0;
    }
}
