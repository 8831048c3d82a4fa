/* Clearing: a fill of the viewport that skips blending, the logicop and every test. */
#include "api/draw.h"
#include "calls/framebuffer.h"
#include "raster/queue.h"

struct raster_state irisgl_plain_state(struct context *gl)
{
    irisgl_settle(gl);

    struct raster_state state = gl->pipeline.raster;
    drop_effects(&state);
    state.stencil.plane = NULL;
    state.test_depth = state.test_color = false;
    state.source_factor = BF_ONE;
    state.destination_factor = BF_ZERO;
    state.logic_operation = LO_SRC;
    return state;
}

/* False if nothing is to be drawn. */
static bool begin_clear(struct context *gl, struct raster_state *state)
{
    if (!irisgl_is_outside_primitive(gl))
        return false;
    *state = irisgl_plain_state(gl);
    return !gl->pipeline.observer;
}

static void fill_view(struct context *gl, const struct raster_state *state, uint32_t value)
{
    irisgl_queue_state(state);
    queue_fill((struct fill){.area = state->view, .color = value});
    irisgl_pass_on(gl);
}

static void fill_planes(struct context *gl, struct raster_state state, enum plane first, int count,
                        uint32_t value)
{
    state.depth_plane = NULL;
    for (int i = 0; i < count; i++) {
        state.targets[0] = irisgl_framebuffer_plane(&gl->framebuffer, first + i);
        state.target_count = state.targets[0] != NULL;
        fill_view(gl, &state, value);
    }
}

/* The samples are cleared too, whether or not multisample is on. */
static void clear_colors(struct context *gl, const struct raster_state *state, uint32_t color)
{
    fill_view(gl, state, color);
    if (state->rgb)
        fill_planes(gl, *state, PLANE_SAMPLE_COLORS, drawn_framebuffer(gl)->format.samples, color);
}

static struct raster_state through_mask(struct raster_state state, uint32_t mask)
{
    state.pattern = NULL;
    state.value_mask = UINT32_MAX;
    state.write_mask = mask;
    return state;
}

static void clear_depths(struct context *gl, struct raster_state state, int32_t depth,
                         uint32_t mask)
{
    const struct format *format = &drawn_framebuffer(gl)->format;
    uint32_t value = (uint32_t)clamp_int(depth, DEPTH_MIN, DEPTH_MAX);

    state = through_mask(state, mask);
    fill_planes(gl, state, PLANE_DEPTH, format->depth_bits ? 1 : 0, value);
    fill_planes(gl, state, PLANE_SAMPLE_DEPTHS, format->sample_depth_bits ? format->samples : 0,
                value);
}

void irisgl_api_sclear(struct context *gl, Uint32 value)
{
    const struct format *format = &drawn_framebuffer(gl)->format;
    struct raster_state state;

    if (!begin_clear(gl, &state))
        return;
    state = through_mask(state, state.stencil.write_mask);
    fill_planes(gl, state, PLANE_STENCIL, format->stencil_bits ? 1 : 0, value);
    fill_planes(gl, state, PLANE_SAMPLE_STENCILS, format->sample_stencil_bits ? format->samples : 0,
                value);
}

void irisgl_api_clear(struct context *gl)
{
    struct raster_state state;

    if (begin_clear(gl, &state))
        clear_colors(gl, &state, stored_color(&state, current_color(&gl->pipeline)));
    else if (gl->pipeline.observer)
        gl->pipeline.observer(gl->pipeline.observer_user, NULL, 0);
}

void irisgl_api_zclear(struct context *gl)
{
    struct raster_state state;

    if (begin_clear(gl, &state))
        clear_depths(gl, state, DEPTH_MAX, state.depth_write_mask);
}

void irisgl_api_czclear(struct context *gl, Uint32 color, Int32 depth)
{
    struct raster_state state;

    if (!begin_clear(gl, &state))
        return;
    state.pattern = NULL;
    state.write_mask = state.value_mask;
    clear_colors(gl, &state, color);
    clear_depths(gl, state, depth, UINT32_MAX);
}
