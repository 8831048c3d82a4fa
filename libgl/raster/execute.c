/* Kernel: hands each command to the code that draws it, and chooses the pixel stages. */
#include "raster/fragment_run.h"
#include <gl/gl.h>
#include <string.h>

static uint32_t all_if(bool condition)
{
    return condition ? UINT32_MAX : 0;
}

static struct stage stage_for(const struct lane *lane, const struct raster_state *state,
                              bool has_coverage)
{
    bool is_opaque = has_coverage && state->mix_by_coverage;
    int source = is_opaque ? BF_SA : state->source_factor;
    int destination = is_opaque ? BF_MSA : state->destination_factor;
    bool blends = state->rgb && (has_coverage || source != BF_ONE || destination != BF_ZERO);
    bool mixes = blends && source == BF_SA && destination == BF_MSA;
    bool is_simple_blend =
        (source == BF_ONE || source == BF_SA) &&
        (destination == BF_ZERO || destination == BF_ONE || destination == BF_MSA);
    bool ends_simply = LANES > 1 && state->target_count == 1 &&
                       state->targets[0] != state->depth_plane && (!blends || is_simple_blend) &&
                       state->logic_operation == LO_SRC && !state->test_color &&
                       state->depth_write_mask == UINT32_MAX && !state->stencil.plane;
    bool screens = (state->rgb && state->alpha_function != AF_ALWAYS) || state->touched ||
                   (state == &lane->state && lane->rim.count);
    bool is_simple_once_colored = ends_simply && !screens && !state->samples.count;
    bool is_simple = is_simple_once_colored && !is_surfaced(state);

    return (struct stage){
        .state = state,
        .lane = lane,
        .is_simple = is_simple,
        .overwrites = is_simple_once_colored && !blends && state->write_mask == state->value_mask,
        .only_mixes = is_simple && mixes && !state->test_depth && state->write_mask == UINT32_MAX,
        .screens = screens,
        .ends_simply = ends_simply,
        .skips_hidden = !state->stencil.plane && !state->touched && !state->samples.count,
        .rgb = state->rgb,
        .target = state->targets[0],
        .depths = state->test_depth ? (int32_t *)state->depth_plane : NULL,
        .stride = state->stride,
        .write_mask = state->write_mask,
        .blend = {.is_on = blends,
                  .mixes = mixes,
                  .opaque = all_if(is_opaque),
                  .source_one = all_if(source == BF_ONE),
                  .destination_fades = all_if(destination == BF_MSA),
                  .destination_one = all_if(destination == BF_ONE)},
    };
}

/* A sample is drawn as a pixel would be, into planes of its own. */
static void choose_stages(struct lane *lane)
{
    const struct samples *samples = &lane->state.samples;

    lane->stages[false] = stage_for(lane, &lane->state, false);
    lane->stages[true] = stage_for(lane, &lane->state, true);
    for (int i = 0; i < samples->count; i++) {
        struct raster_state *own = &lane->sample_states[i];
        *own = lane->state;
        drop_effects(own);
        own->targets[0] = samples->colors[i];
        own->target_count = 1;
        own->depth_plane = samples->depths ? samples->depths[i] : NULL;
        own->stencil.plane = samples->stencils && own->stencil.plane ? samples->stencils[i] : NULL;
        lane->sample_stages[i] = stage_for(lane, own, false);
    }
}

static ALWAYS_INLINE void obey(struct lane *lane, const struct command *command)
{
    const void *contents = command + 1;

    switch ((enum command_kind)command->kind) {
    case COMMAND_SKIP:
        break;
    case COMMAND_STATE:
        lane->state = *(const struct raster_state *)contents;
        lane->bands.bits = band_bits_for(lane->bands.count, lane->state.window_height);
        choose_stages(lane);
        break;
    case COMMAND_SURFACE:
        lane->surface = *(const struct surface *)contents;
        break;
    case COMMAND_RIM:
        memcpy(&lane->rim, contents, command->size);
        choose_stages(lane);
        break;
    case COMMAND_PIECE:
        KERNEL(draw_piece)(lane, contents);
        break;
    case COMMAND_DETAILED_POLYGON:
        KERNEL(draw_detailed_polygon)(lane, contents);
        break;
    case COMMAND_DOTS:
        KERNEL(draw_dots)(lane, contents, command->size / sizeof(struct dot));
        break;
    case COMMAND_POINTS:
        if (lane->state.smooth_points)
            KERNEL(draw_discs)(lane, contents);
        else
            KERNEL(draw_points)(lane, contents);
        break;
    case COMMAND_POLYGON:
        KERNEL(draw_polygon)(lane, contents);
        break;
    case COMMAND_MESH:
        KERNEL(draw_mesh)(lane, contents);
        break;
    case COMMAND_BITMAP:
        KERNEL(draw_bitmap)(lane, contents);
        break;
    case COMMAND_IMAGE_ROW:
        KERNEL(draw_image_row)(lane, contents);
        break;
    case COMMAND_FILLS:
        KERNEL(draw_fills)(lane, contents, command->size / sizeof(struct fill));
        break;
    case COMMAND_SEGMENTS:
        KERNEL(draw_segments)(lane, contents, command->size / sizeof(struct segment));
        break;
    case COMMAND_SURFACED_SEGMENTS:
        KERNEL(draw_surfaced_segments)
        (lane, contents, command->size / sizeof(struct surfaced_segment));
        break;
    case COMMAND_JOINS:
        KERNEL(draw_joins)(lane, contents, command->size / sizeof(struct join));
        break;
    case COMMAND_TRIANGLES:
        KERNEL(draw_triangles)(lane, contents, command->size / sizeof(struct triangle));
        break;
    case COMMAND_SURFACED_TRIANGLES:
        KERNEL(draw_surfaced_triangles)
        (lane, contents, command->size / sizeof(struct surfaced_triangle));
        break;
    }
}

void KERNEL(execute)(struct lane *lane, const struct command *command)
{
    struct fragment_run run;

    run.count = 0;
    run.surface = &lane->surface;
    run.slope = NULL;
    lane->run = &run;
    obey(lane, command);
    finish_run(lane);
    lane->run = NULL;
}
