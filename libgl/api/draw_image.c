/* Bitmaps and images, which skip the geometry stage. */
#include "api/draw.h"
#include "geometry/emit_detailed.h"

#include <string.h>

void irisgl_place_character(struct context *gl, float x, float y, float z)
{
    struct vertex vertex;

    if (!irisgl_check_point(x, y, z, 1))
        return;
    irisgl_settle(gl);
    bool is_inside = irisgl_pipeline_project(&gl->pipeline, (const float[4]){x, y, z, 1}, &vertex);
    gl->character =
        (struct character_position){vertex.window.x, vertex.window.y, vertex.window.z, is_inside,
                                    vertex.detail.eye[2] / vertex.detail.eye[3]};
    if (is_inside && gl->pipeline.observer)
        gl->pipeline.observer(gl->pipeline.observer_user, &vertex, 0);
}

static void publish(struct context *gl, struct rect area)
{
    irisgl_queue_writer.effort += (float)(area.x1 - area.x0) * (float)(area.y1 - area.y0);
    irisgl_pass_on(gl);
}

void irisgl_draw_bitmap(struct context *gl, int x, int y, int width, int height,
                        const uint16_t *bits)
{
    const struct pipeline *pipeline = &gl->pipeline;

    irisgl_settle(gl);
    struct rect area =
        rect_intersection((struct rect){x, y, x + width, y + height}, pipeline->raster.mask);
    if (rect_is_empty(area) || pipeline->observer)
        return;

    uint32_t color = current_color(pipeline);
    if (pipeline->depth_cue.enabled)
        color = irisgl_cued_color(pipeline, color, gl->character.z);
    int source_words = (width + 15) / 16, skipped_words = (area.x0 - x) / 16;
    int row_words = (area.x1 - x + 15) / 16 - skipped_words;
    size_t row_size = (size_t)row_words * sizeof *bits;

    irisgl_queue_state(&pipeline->raster);
    /* Text has the texture coordinates of the origin. */
    const struct vertex place = {.clip[3] = 1,
                                 .detail = {{0, 0, gl->character.eye_z, 1}, {0, 0, 0, 1}}};
    irisgl_queue_point_surface(&pipeline->raster, &place, 0);
    for (struct rect part = area; part.y0 < area.y1; part.y0 = part.y1) {
        part.y1 = min_int(area.y1, part.y0 + (int)(MAX_IMAGE_BYTES / row_size));
        struct bitmap *bitmap = irisgl_queue_command(
            COMMAND_BITMAP, sizeof *bitmap + (size_t)(part.y1 - part.y0) * row_size);
        *bitmap = (struct bitmap){
            .fill = {part, stored_color(&pipeline->raster, color), (int32_t)gl->character.z},
            .left = x + 16 * skipped_words,
            .row_words = row_words};
        for (int row = part.y0; row < part.y1; row++)
            memcpy(bitmap->bits + (row - part.y0) * row_words,
                   bits + (size_t)(row - y) * source_words + skipped_words, row_size);
    }
    publish(gl, area);
}

void irisgl_queue_image_row(struct context *gl, const struct raster_state *state, struct rect area,
                            const uint32_t *values, bool are_depths)
{
    irisgl_queue_state(state);
    for (struct rect part = area; part.x0 < area.x1; part.x0 = part.x1) {
        part.x1 = min_int(area.x1, part.x0 + MAX_IMAGE_BYTES / (int)sizeof *values);
        size_t size = (size_t)(part.x1 - part.x0) * sizeof *values;
        struct image_row *row = irisgl_queue_command(
            COMMAND_IMAGE_ROW, sizeof *row + size + MAX_LANES * sizeof *values);
        *row =
            (struct image_row){.fill = {part, stored_color(state, current_color(&gl->pipeline)), 0},
                               .are_depths = are_depths};
        memcpy(row->values, values + (part.x0 - area.x0), size);
    }
    publish(gl, area);
}

void irisgl_draw_image_row(struct context *gl, struct rect area, const uint32_t *values,
                           bool are_depths)
{
    irisgl_settle(gl);
    struct raster_state state = gl->pipeline.raster;
    struct rect visible = rect_intersection(area, state.mask);
    if (rect_is_empty(visible) || gl->pipeline.observer)
        return;

    state.texturing = (struct texturing){0};
    state.fog = (struct fog){0};
    if (!are_depths) {
        state.test_depth = false;
    } else if (!state.test_depth && drawn_framebuffer(gl)->format.depth_bits) {
        state.depth_plane = irisgl_framebuffer_plane(&gl->framebuffer, PLANE_DEPTH);
        state.test_depth = state.depth_plane != NULL;
        state.depth_function = ZF_ALWAYS;
    }
    irisgl_queue_image_row(gl, &state, visible, values + (visible.x0 - area.x0), are_depths);
}
