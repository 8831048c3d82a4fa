/* Which planes a window has, and which of them drawing goes to. */
#include "api/buffers.h"
#include "api/checks.h"
#include "api/color.h"
#include "api/derive.h"
#include "calls/framebuffer.h"

#include <gl/get.h>

static const int draw_modes[LAYER_COUNT] = {NORMALDRAW, OVERDRAW, UNDERDRAW, PUPDRAW, CURSORDRAW};

void irisgl_store_layer_color(struct context *gl)
{
    gl->attributes.layers[gl->attributes.layer].color = gl->pipeline.current.color;
}

void irisgl_enter_layer(struct context *gl, enum layer layer)
{
    const uint32_t order = *order_word(&gl->pipeline) & NORMAL_IS_NEWER;

    gl->attributes.layer = layer;
    gl->pipeline.raster.rgb = layer == LAYER_NORMAL && gl->framebuffer.format.rgb;
    gl->pipeline.current.color = gl->attributes.layers[layer].color;
    *order_word(&gl->pipeline) = (*order_word(&gl->pipeline) & ~NORMAL_IS_NEWER) | order;
}

void irisgl_reset_layers(struct context *gl)
{
    for (int layer = 0; layer < LAYER_COUNT; layer++)
        gl->attributes.layers[layer] = (struct layer_attributes){.write_mask = UINT32_MAX};
    irisgl_enter_layer(gl, gl->attributes.layer);
    gl->attributes.draw_front = gl->z_draw = gl->draw_right = false;
    gl->attributes.draw_back = gl->draw_left = true;
}

void irisgl_api_gconfig(struct context *gl)
{
    if (!irisgl_is_outside_primitive(gl))
        return;
    irisgl_end_run(gl);
    irisgl_context_finish(gl);
    irisgl_change(gl, STALE_STATE);

    struct format granted = gl->requested;
    if (!granted.rgb || !granted.samples)
        granted.samples = granted.sample_depth_bits = granted.sample_stencil_bits = 0;
    irisgl_framebuffer_set_format(&gl->framebuffer, granted);
    irisgl_reset_layers(gl);
    irisgl_context_invalidate(gl);
}

static void request_planes(int *bits, int wanted)
{
    if (is_within(wanted, 0, MAX_OVERLAY_BITS, "number of planes"))
        *bits = wanted > 4 ? 8 : wanted > 2 ? 4 : wanted > 0 ? 2 : 0;
}

void irisgl_api_overlay(struct context *gl, Int32 planes)
{
    request_planes(&gl->requested.overlay_bits, planes);
}

void irisgl_api_underlay(struct context *gl, Int32 planes)
{
    request_planes(&gl->requested.underlay_bits, planes);
}

void irisgl_api_zbsize(struct context *gl, Int32 planes)
{
    if (is_within(planes, 0, 32, "number of planes"))
        gl->requested.depth_bits = planes ? DEPTH_BITS : 0;
}

void irisgl_api_drawmode(struct context *gl, Int32 mode)
{
    int layer = 0;

    while (layer < LAYER_COUNT && draw_modes[layer] != mode)
        layer++;
    if (!is_known(layer < LAYER_COUNT, "draw mode", mode) || !irisgl_is_outside_primitive(gl))
        return;
    /* A path's last vertex holds a colour of the layer that is being left. */
    irisgl_end_run(gl);
    irisgl_change(gl, STALE_STATE);
    irisgl_store_layer_color(gl);
    irisgl_enter_layer(gl, (enum layer)layer);
}

long irisgl_api_getdrawmode(struct context *gl)
{
    return draw_modes[gl->attributes.layer];
}

long irisgl_api_getdisplaymode(struct context *gl)
{
    const struct format *format = &gl->framebuffer.format;

    if (format->rgb)
        return format->double_buffered ? DMRGBDOUBLE : DMRGB;
    return format->double_buffered ? DMDOUBLE : DMSINGLE;
}

long irisgl_api_getplanes(struct context *gl)
{
    /* Alpha is not counted. */
    return draws_rgb(gl) ? 24 : irisgl_layer_bits(gl, gl->attributes.layer);
}

long irisgl_api_getbuffer(struct context *gl)
{
    long buffers = gl->z_draw ? DRAWZBUFFER : NOBUFFER;

    if (gl->framebuffer.format.double_buffered)
        buffers |= (gl->attributes.draw_back ? BCKBUFFER : 0) |
                   (gl->attributes.draw_front ? FRNTBUFFER : 0);
    return buffers;
}

static void set_write_mask(struct context *gl, uint32_t mask)
{
    irisgl_change(gl, STALE_STATE);
    gl->attributes.layers[gl->attributes.layer].write_mask = mask;
}

void irisgl_api_writemask(struct context *gl, Colorindex mask)
{
    if (draws_rgb(gl))
        irisgl_needs_index_mode();
    else
        set_write_mask(gl, mask);
}

void irisgl_api_wmpack(struct context *gl, Uint32 mask)
{
    set_write_mask(gl, mask);
}

void irisgl_api_RGBwritemask(struct context *gl, short red, short green, short blue)
{
    if (draws_rgb(gl))
        set_write_mask(gl, pack_bytes(red, green, blue, 255));
    else
        irisgl_needs_rgb_mode();
}

long irisgl_api_getwritemask(struct context *gl)
{
    enum layer layer = gl->attributes.layer;

    return (Int32)(gl->attributes.layers[layer].write_mask & layer_mask(gl, layer));
}

void irisgl_api_gRGBmask(struct context *gl, short *red, short *green, short *blue)
{
    if (draws_rgb(gl))
        unpack_rgb(gl->attributes.layers[LAYER_NORMAL].write_mask, red, green, blue);
    else
        irisgl_needs_rgb_mode();
}
