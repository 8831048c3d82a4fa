/* Keeps the glyphs of the fonts that were used last. */
#include "manager.h"
#include <math.h>
#include <string.h>

/* Glyphs belong to a name and a size on the page, so they outlive handles and page changes. */
struct rendering {
    char name[FONT_NAME_SIZE];
    struct transform size;
    struct raster_font *glyphs;
};

enum { KEPT_RENDERINGS = 32 };

/* The most recently used first. */
static struct rendering renderings[KEPT_RENDERINGS];

static struct raster_font *render(const char *call, const char *name, const struct transform *size)
{
    double points = fmax(hypot(size->m[0][0], size->m[0][1]), hypot(size->m[1][0], size->m[1][1]));
    struct font_description description;
    irisgl_parse_postscript_font_name(name, &description);
    description.pixel_size = points * PIXELS_PER_INCH / 72;
    if (points == 0 || description.pixel_size > LARGEST_FONT_PIXELS) {
        irisgl_report(call, IRISGL_INVALID_VALUE, "the size is 0, or over 2048 pixels");
        return NULL;
    }
    const double shape[2][2] = {{size->m[0][0] / points, size->m[0][1] / points},
                                {size->m[1][0] / points, size->m[1][1] / points}};
    return irisgl_font_open(&description, shape);
}

struct raster_font *irisgl_fm_glyphs(const char *call, const struct font_handle *font)
{
    struct rendering wanted = {0};
    if (!font || !irisgl_fm_multiply(call, &font->size, irisgl_fm_page(), &wanted.size))
        return NULL;
    irisgl_name_call(call);
    memcpy(wanted.name, font->name, sizeof wanted.name);
    int place = 0;
    while (place < KEPT_RENDERINGS && !(is_same_size(&renderings[place].size, &wanted.size) &&
                                        strcmp(renderings[place].name, wanted.name) == 0))
        place++;
    if (place < KEPT_RENDERINGS) {
        wanted.glyphs = renderings[place].glyphs;
    } else {
        wanted.glyphs = render(call, wanted.name, &wanted.size);
        if (!wanted.glyphs)
            return NULL;
        irisgl_font_free(renderings[--place].glyphs);
    }
    memmove(renderings + 1, renderings, place * sizeof *renderings);
    renderings[0] = wanted;
    return wanted.glyphs;
}
