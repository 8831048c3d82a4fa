/* Loading, reading and choosing colour maps. */
#include "api/color.h"
#include "calls/color.h"
#include "support/error.h"

int irisgl_map_entry(const struct context *gl, int index)
{
    enum layer layer = gl->attributes.layer;

    if (layer == LAYER_NORMAL && gl->framebuffer.format.multimap)
        return index >= 0 && index < SMALL_MAP_SIZE
                   ? irisgl_palette_selected_map() * SMALL_MAP_SIZE + index
                   : -1;
    /* An overlay's map may be loaded before gconfig gives the window its planes. */
    int size = layer == LAYER_NORMAL ? MAP_SIZE
               : layer < LAYER_POPUP ? 1 << MAX_OVERLAY_BITS
                                     : 1 << POPUP_BITS;
    return index >= 0 && index < size ? index : -1;
}

void irisgl_api_mapcolor(struct context *gl, Colorindex index, short red, short green, short blue)
{
    int entry = irisgl_map_entry(gl, index);

    if (entry >= 0)
        irisgl_palette_set(gl->attributes.layer, entry, pack_clamped(red, green, blue, 0));
}

void irisgl_api_getmcolor(struct context *gl, Colorindex index, short *red, short *green,
                          short *blue)
{
    int entry = irisgl_map_entry(gl, index);

    unpack_rgb(entry >= 0 ? irisgl_palette_get(gl->attributes.layer, entry) : 0, red, green, blue);
}

static bool is_range(int first, int last)
{
    if (first < 0 || last < first)
        irisgl_fail(IRISGL_INVALID_VALUE, "%d to %d is not a range of indices", first, last);
    return first >= 0 && last >= first;
}

void irisgl_api_mapcolors(struct context *gl, short first, short last, const short *red,
                          const short *green, const short *blue)
{
    if (!is_range(first, last))
        return;
    for (int i = 0; i <= last - first && irisgl_map_entry(gl, first + i) >= 0; i++)
        irisgl_api_mapcolor(gl, (Colorindex)(first + i), red[i], green[i], blue[i]);
}

void irisgl_api_getmcolors(struct context *gl, short first, short last, short *red, short *green,
                           short *blue)
{
    if (!is_range(first, last))
        return;
    for (int i = 0; i <= last - first && irisgl_map_entry(gl, first + i) >= 0; i++)
        irisgl_api_getmcolor(gl, (Colorindex)(first + i), &red[i], &green[i], &blue[i]);
}

void irisgl_api_setmap(struct context *gl, short number)
{
    if (number < 0 || number >= SMALL_MAP_COUNT)
        irisgl_fail(IRISGL_INVALID_VALUE, "there is no map %d: they are 0 to 15", number);
    else if (gl->framebuffer.format.multimap)
        irisgl_palette_select_map(number);
}

long irisgl_api_getmap(struct context *gl)
{
    return gl->framebuffer.format.multimap ? irisgl_palette_selected_map() : 0;
}
