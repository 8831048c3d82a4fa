/* Reads pixels from the planes into the program's memory. */
#include "api/draw.h"
#include "api/pixel/planes.h"
#include "api/screen/session.h"
#include "calls/pixel.h"
#include "support/error.h"

static bool has_source(const struct context *gl, int source)
{
    const struct format *format = &gl->framebuffer.format;
    const bool exists[] = {
        [SRC_AUTO] = true,
        [SRC_FRONT] = true,
        [SRC_BACK] = format->double_buffered,
        [SRC_ZBUFFER] = format->depth_bits,
        [SRC_PUP] = true,
        [SRC_OVER] = format->overlay_bits,
        [SRC_UNDER] = format->underlay_bits,
        [SRC_FRONTRIGHT] = format->stereo,
        [SRC_BACKRIGHT] = format->stereo && format->double_buffered,
    };

    if (source >= SRC_ILBUFFER_1 && source <= SRC_ILBUFFER_16)
        return gl->attributes.layer == LAYER_NORMAL && source - SRC_ILBUFFER_1 < gl->scratch.count;
    return source >= 0 && source < COUNT_OF(exists) && exists[source];
}

void irisgl_api_readsource(struct context *gl, Int32 source)
{
    if (has_source(gl, source))
        gl->pixels.sources[gl->attributes.layer] = source;
    else
        irisgl_fail(IRISGL_INVALID_VALUE, "%d is not a source that the window has", source);
}

void irisgl_api_readcomponent(struct context *gl, Int32 component)
{
    if (component < RC_ALPHA || component > RC_ABGR)
        irisgl_fail(IRISGL_INVALID_VALUE, "%d is not a component", component);
    else
        gl->pixels.component = component;
}

static enum plane source_plane(const struct context *gl)
{
    enum layer layer = gl->attributes.layer;
    int source = gl->pixels.sources[layer];
    bool has_back = gl->framebuffer.format.double_buffered;

    if (source == SRC_ZBUFFER)
        return PLANE_DEPTH;
    if (source == SRC_PUP || layer == LAYER_POPUP)
        return PLANE_POPUP;
    if (source == SRC_OVER || layer == LAYER_OVERLAY)
        return PLANE_OVERLAY;
    if (source == SRC_UNDER || layer == LAYER_UNDERLAY)
        return PLANE_UNDERLAY;
    if (source == SRC_FRONTRIGHT || source == SRC_BACKRIGHT)
        return source == SRC_BACKRIGHT && has_back ? PLANE_BACK_RIGHT : PLANE_FRONT_RIGHT;
    return source != SRC_FRONT && has_back ? PLANE_BACK : PLANE_FRONT;
}

bool irisgl_pixel_area(int left, int bottom, int right, int top, struct rect *area)
{
    *area = (struct rect){left, bottom, right + 1, top + 1};
    if (rect_is_empty(*area))
        irisgl_fail(IRISGL_INVALID_VALUE, "the corners are not lower left and upper right");
    return !rect_is_empty(*area);
}

/* A rectangle may stray outside the window, but its size must be one that a screen could show. */
static bool has_sane_size(const struct framebuffer *framebuffer, struct rect area)
{
    struct size screen = irisgl_screen_size();
    bool is_sane = area.x1 - area.x0 <= 2 * max_int(screen.width, framebuffer->width) &&
                   area.y1 - area.y0 <= 2 * max_int(screen.height, framebuffer->height);

    if (!is_sane)
        irisgl_fail(IRISGL_INVALID_VALUE, "the rectangle is over twice the size of the screen");
    return is_sane;
}

static bool open_plane(struct context *gl, struct framebuffer *framebuffer, enum plane plane,
                       struct rect area, struct transfer *transfer)
{
    bool is_rgb = gl->framebuffer.format.rgb && plane <= PLANE_BACK_RIGHT;

    if (!has_sane_size(framebuffer, area))
        return false;
    irisgl_context_finish(gl);
    *transfer = (struct transfer){
        .width = area.x1 - area.x0,
        .height = area.y1 - area.y0,
        .view = {.pixels = irisgl_framebuffer_plane(framebuffer, plane),
                 .stride = framebuffer->stride,
                 .bounds = framebuffer_bounds(framebuffer),
                 .left = area.x0,
                 .bottom = area.y0,
                 .component = is_rgb ? gl->pixels.component : RC_ABGR},
        .kind = plane == PLANE_DEPTH ? PIXEL_DEPTH
                : is_rgb             ? PIXEL_COLOR
                                     : PIXEL_INDEX,
        .modes = &irisgl_plain_pixels,
    };
    return transfer->view.pixels != NULL;
}

bool irisgl_open_planes(struct context *gl, struct rect area, struct transfer *transfer)
{
    const int source = gl->pixels.sources[gl->attributes.layer];

    if (source < SRC_ILBUFFER_1)
        return open_plane(gl, &gl->framebuffer, source_plane(gl), area, transfer);

    struct framebuffer *buffer = &gl->scratch.buffers[source - SRC_ILBUFFER_1];
    if (!open_plane(gl, buffer, PLANE_COARSE, area, transfer))
        return false;
    if (transfer->kind == PIXEL_COLOR)
        transfer->view.fine = buffer->planes[PLANE_FINE];
    return true;
}

bool irisgl_suits_encoding(const struct format *format, struct pixel_encoding encoding)
{
    const bool is_stencil = encoding.format == PM_STENCIL_INDEX;

    if (is_stencil ? !format->stencil_bits : encoding.format == PM_DEPTH && !format->depth_bits)
        irisgl_fail(IRISGL_INVALID_OPERATION, "there are no planes for pixmode's format");
    else if (is_stencil && encoding.type == PM_FLOAT)
        irisgl_fail(IRISGL_INVALID_OPERATION, "stencil values cannot be PM_FLOAT");
    else
        return true;
    return false;
}

bool irisgl_suits_size(const struct pixel_modes *modes, enum pixel_kind kind)
{
    bool suits = modes->size <= 32 || kind == PIXEL_COLOR;

    if (!suits)
        irisgl_fail(IRISGL_INVALID_OPERATION, "only colours can have a PM_SIZE of 64");
    return suits;
}

long irisgl_api_lrectread(struct context *gl, Screencoord left, Screencoord bottom,
                          Screencoord right, Screencoord top, struct words pixels)
{
    const struct pixel_modes *modes = &gl->pixels.modes;
    struct pixel_encoding encoding = (draws_rgb(gl) ? modes : &irisgl_plain_pixels)->output;
    const bool is_stencil = encoding.format == PM_STENCIL_INDEX;
    struct transfer transfer;
    struct rect area;

    if (!irisgl_pixel_area(left, bottom, right, top, &area) ||
        !irisgl_suits_encoding(&gl->framebuffer.format, encoding))
        return 0;
    if (is_stencil || encoding.format == PM_DEPTH) {
        if (!open_plane(gl, &gl->framebuffer, is_stencil ? PLANE_STENCIL : PLANE_DEPTH, area,
                        &transfer))
            return 0;
    } else {
        if (!irisgl_open_planes(gl, area, &transfer) || !irisgl_suits_size(modes, transfer.kind))
            return 0;
        transfer.imaging = gl->pixels.imaging;
        encoding = (transfer.kind == PIXEL_COLOR ? modes : &irisgl_plain_pixels)->output;
    }
    transfer.modes = modes;
    transfer.is_read = true;
    if (!irisgl_transfer_to_statistics(&transfer)) {
        struct layout layout = irisgl_layout(pixels, transfer.width, modes, encoding);
        irisgl_transfer_to_memory(&transfer, &layout);
    }
    return (long)transfer.width * transfer.height;
}

static long read_shorts(struct context *gl, struct rect area, Colorindex *pixels)
{
    struct transfer transfer;

    if (!irisgl_open_planes(gl, area, &transfer))
        return 0;

    struct layout layout = irisgl_short_layout(pixels, transfer.width);
    irisgl_transfer_to_memory(&transfer, &layout);
    return (long)transfer.width * transfer.height;
}

long irisgl_api_rectread(struct context *gl, Screencoord left, Screencoord bottom,
                         Screencoord right, Screencoord top, Colorindex *pixels)
{
    struct rect area;

    return irisgl_pixel_area(left, bottom, right, top, &area) ? read_shorts(gl, area, pixels) : 0;
}

bool irisgl_take_character_row(struct context *gl, int count, bool is_rgb, struct rect *row)
{
    const float farthest = 0x1p24F;

    if (count < 0) {
        irisgl_fail(IRISGL_INVALID_VALUE, "the count %d is negative", count);
        return false;
    }
    irisgl_settle(gl);
    if (draws_rgb(gl) != is_rgb) {
        irisgl_fail(IRISGL_INVALID_OPERATION, "it needs %s mode", is_rgb ? "RGB" : "colour-map");
        return false;
    }
    if (!gl->character.is_valid || count == 0)
        return false;

    int x = floor_to_int(clamp_float(gl->character.x, -farthest, farthest) + 0.5F);
    int y = floor_to_int(clamp_float(gl->character.y, -farthest, farthest) + 0.5F);
    *row = (struct rect){x, y, x + count, y + 1};
    gl->character.x += (float)count;
    return true;
}

long irisgl_api_readpixels(struct context *gl, short count, Colorindex *indices)
{
    struct rect row;

    return irisgl_take_character_row(gl, count, false, &row) ? read_shorts(gl, row, indices) : 0;
}

long irisgl_api_readRGB(struct context *gl, short count, RGBvalue *red, RGBvalue *green,
                        RGBvalue *blue)
{
    struct transfer transfer;
    struct rect row;

    if (!irisgl_take_character_row(gl, count, true, &row) ||
        !irisgl_open_planes(gl, row, &transfer))
        return 0;
    for (int i = 0; i < count; i++) {
        uint32_t color;

        irisgl_transfer_words(&transfer, i, 0, 1, &color);
        red[i] = (RGBvalue)color;
        green[i] = (RGBvalue)(color >> 8);
        blue[i] = (RGBvalue)(color >> 16);
    }
    return count;
}
