/* Writes and copies rectangles of pixels, with zoom. The work follows the visible pixels. */
#include "api/draw.h"
#include "api/pixel/planes.h"
#include "calls/pixel.h"
#include "support/error.h"

#include <stdlib.h>

/* One axis of a zoomed image. A window pixel shows the image pixel that its centre falls in. */
struct axis {
    int origin, length;
    double zoom;
};

static int image_pixel(const struct axis *axis, int window_pixel)
{
    return (int)fmin((window_pixel - axis->origin + 0.5) / axis->zoom, axis->length - 1);
}

static int zoomed_end(const struct axis *axis, int limit)
{
    return (int)fmin(axis->origin + ceil(axis->length * axis->zoom - 0.5), limit);
}

/* An image's place in the window. `area` is the part that shows. */
struct placement {
    struct axis across, up;
    struct rect area;
};

/* Without `state`, it is drawn as the current one says. */
static void draw_zoomed(struct context *gl, const struct transfer *transfer,
                        const struct placement *place, const struct raster_state *state)
{
    const struct axis across = place->across, up = place->up;
    const struct rect area = place->area;
    int width = area.x1 - area.x0, first = image_pixel(&across, area.x0);
    int count = image_pixel(&across, area.x1 - 1) - first + 1;
    uint32_t *source = irisgl_allocate((size_t)count + 2 * (size_t)width, sizeof *source);

    if (!source)
        return;

    bool stretches = across.zoom != 1;
    uint32_t *stretched = source + count, *columns = stretched + width;
    for (int i = 0; stretches && i < width; i++)
        columns[i] = image_pixel(&across, area.x0 + i) - first;

    for (struct rect band = area; band.y0 < area.y1; band.y0 = band.y1) {
        int row = image_pixel(&up, band.y0);

        band.y1 = band.y0 + 1;
        while (band.y1 < area.y1 && image_pixel(&up, band.y1) == row)
            band.y1++;
        irisgl_transfer_words(transfer, first, row, count, source);
        for (int i = 0; stretches && i < width; i++)
            stretched[i] = source[columns[i]];
        if (state)
            irisgl_queue_image_row(gl, state, band, stretches ? stretched : source, false);
        else
            irisgl_draw_image_row(gl, band, stretches ? stretched : source,
                                  transfer->modes->are_depths);
    }
    free(source);
}

static void draw_into_plane(struct context *gl, const struct transfer *transfer,
                            const struct placement *place, enum plane plane, uint32_t write_mask)
{
    struct raster_state state = irisgl_plain_state(gl);

    state.targets[0] = irisgl_framebuffer_plane(drawn_framebuffer(gl), plane);
    state.target_count = state.targets[0] != NULL;
    state.depth_plane = NULL;
    state.write_mask = write_mask;
    draw_zoomed(gl, transfer, place, &state);
}

/* Pixels that are blended or tested keep only 8 bits. */
static bool keeps_fine_bits(const struct context *gl, const struct transfer *transfer)
{
    const struct raster_state *raster = &gl->pipeline.raster;

    return draws_scratch(gl) && transfer->kind == PIXEL_COLOR && raster->rgb &&
           raster->source_factor == BF_ONE && raster->destination_factor == BF_ZERO &&
           raster->logic_operation == LO_SRC && raster->alpha_function == AF_ALWAYS &&
           !raster->test_color;
}

static void draw_image(struct context *gl, struct transfer *transfer, int left, int bottom,
                       const float zoom[2])
{
    const struct raster_state *raster = &gl->pipeline.raster;

    if (!irisgl_is_outside_primitive(gl) || gl->pipeline.observer ||
        irisgl_transfer_to_statistics(transfer))
        return;
    irisgl_settle(gl);

    struct rect image = irisgl_transfer_result(transfer), mask = raster->mask;
    if (rect_is_empty(image))
        return;

    struct placement place = {.across = {left, image.x1, zoom[0]},
                              .up = {bottom, image.y1, zoom[1]}};
    place.area = (struct rect){max_int(left, mask.x0), max_int(bottom, mask.y0),
                               zoomed_end(&place.across, mask.x1), zoomed_end(&place.up, mask.y1)};
    if (rect_is_empty(place.area))
        return;
    if (transfer->layout && transfer->layout->encoding.format == PM_STENCIL_INDEX) {
        uint32_t planes = (1U << gl->framebuffer.format.stencil_bits) - 1;
        draw_into_plane(gl, transfer, &place, PLANE_STENCIL, raster->stencil.write_mask & planes);
        return;
    }
    draw_zoomed(gl, transfer, &place, NULL);
    transfer->gives_fine_bits = keeps_fine_bits(gl, transfer);
    if (transfer->gives_fine_bits)
        draw_into_plane(gl, transfer, &place, PLANE_FINE, raster->write_mask);
}

static struct transfer plain_transfer(struct rect area, const struct layout *layout)
{
    return (struct transfer){.width = area.x1 - area.x0,
                             .height = area.y1 - area.y0,
                             .layout = layout,
                             .kind = PIXEL_INDEX,
                             .modes = &irisgl_plain_pixels};
}

void irisgl_api_lrectwrite(struct context *gl, Screencoord left, Screencoord bottom,
                           Screencoord right, Screencoord top, struct words pixels)
{
    struct pixel_modes modes = gl->pixels.modes;
    const struct pixel_encoding encoding =
        draws_rgb(gl) && !modes.are_depths ? modes.input : irisgl_plain_pixels.input;
    struct rect area;

    if (!irisgl_pixel_area(left, bottom, right, top, &area) ||
        !irisgl_suits_encoding(&drawn_framebuffer(gl)->format, encoding))
        return;

    const struct layout layout = irisgl_layout(pixels, area.x1 - area.x0, &modes, encoding);
    struct transfer transfer = plain_transfer(area, &layout);
    transfer.modes = &modes;
    modes.are_depths |= encoding.format == PM_DEPTH;
    if (encoding.format != PM_STENCIL_INDEX) {
        transfer.imaging = gl->pixels.imaging;
        transfer.kind = modes.are_depths ? PIXEL_DEPTH : draws_rgb(gl) ? PIXEL_COLOR : PIXEL_INDEX;
    }
    if (encoding.format != PM_ABGR || irisgl_suits_size(&modes, transfer.kind))
        draw_image(gl, &transfer, left, bottom, gl->pixels.zoom);
}

static void write_shorts(struct context *gl, struct rect area, const Colorindex *pixels,
                         const float zoom[2])
{
    struct layout layout = irisgl_short_layout(pixels, area.x1 - area.x0);
    struct transfer transfer = plain_transfer(area, &layout);

    draw_image(gl, &transfer, area.x0, area.y0, zoom);
}

void irisgl_api_rectwrite(struct context *gl, Screencoord left, Screencoord bottom,
                          Screencoord right, Screencoord top, const Colorindex *pixels)
{
    struct rect area;

    if (irisgl_pixel_area(left, bottom, right, top, &area))
        write_shorts(gl, area, pixels, gl->pixels.zoom);
}

/* Points the view at a copy of what it shows of `area`, which the caller frees. */
static uint32_t *detach(struct plane_view *view, struct rect area)
{
    struct rect kept = rect_intersection(area, view->bounds);

    if (rect_is_empty(kept))
        kept = (struct rect){0};

    int width = kept.x1 - kept.x0, height = kept.y1 - kept.y0;
    const uint32_t *const planes[2] = {view->pixels, view->fine};
    const size_t size = (size_t)width * height, plane_count = view->fine ? 2 : 1;
    uint32_t *copy = irisgl_allocate(size * plane_count, sizeof *copy);
    if (!copy)
        return NULL;
    for (size_t i = 0; i < plane_count; i++)
        for (size_t y = 0; y < (size_t)height; y++)
            memcpy(copy + i * size + y * width, planes[i] + (kept.y0 + y) * view->stride + kept.x0,
                   width * sizeof *copy);
    *view = (struct plane_view){.pixels = copy,
                                .fine = view->fine ? copy + size : NULL,
                                .stride = width,
                                .bounds = {0, 0, width, height},
                                .left = view->left - kept.x0,
                                .bottom = view->bottom - kept.y0,
                                .component = view->component};
    return copy;
}

void irisgl_api_rectcopy(struct context *gl, Screencoord x1, Screencoord y1, Screencoord x2,
                         Screencoord y2, Screencoord left, Screencoord bottom)
{
    struct rect area = rect_from_corners(x1, y1, x2, y2);
    struct transfer transfer;

    if (!irisgl_open_planes(gl, area, &transfer))
        return;
    transfer.modes = &gl->pixels.modes;
    transfer.imaging = gl->pixels.imaging;
    if (transfer.modes->are_depths)
        transfer.kind = PIXEL_DEPTH;

    uint32_t *copy = detach(&transfer.view, area); /* the destination may overlap the source */
    if (copy)
        draw_image(gl, &transfer, left, bottom, gl->pixels.zoom);
    free(copy);
}

static const float no_zoom[2] = {1, 1};

void irisgl_api_writepixels(struct context *gl, short count, const Colorindex *indices)
{
    struct rect row;

    if (irisgl_is_outside_primitive(gl) && irisgl_take_character_row(gl, count, false, &row))
        write_shorts(gl, row, indices, no_zoom);
}

void irisgl_api_writeRGB(struct context *gl, short count, const RGBvalue *red,
                         const RGBvalue *green, const RGBvalue *blue)
{
    struct rect row;

    if (!irisgl_is_outside_primitive(gl) || !irisgl_take_character_row(gl, count, true, &row))
        return;

    uint32_t *colors = irisgl_allocate(count, sizeof *colors);
    if (!colors)
        return;
    for (int i = 0; i < count; i++)
        colors[i] = 0xff000000 | blue[i] << 16 | green[i] << 8 | red[i];

    struct layout layout = irisgl_layout(pixel_array(colors, 0), count, &irisgl_plain_pixels,
                                         irisgl_plain_pixels.input);
    struct transfer transfer = plain_transfer(row, &layout);
    draw_image(gl, &transfer, row.x0, row.y0, no_zoom);
    free(colors);
}
