/* How lines and polygons look: widths, styles, patterns and shading. */
#include "api/styles.h"
#include "api/checks.h"
#include "api/draw.h"
#include "calls/attribute.h"
#include "support/id_map.h"

#include <stdlib.h>

enum { LARGEST_LINE_WIDTH = 256, LARGEST_LINE_REPEAT = 255 };

static struct id_map line_styles, patterns;

/* SGI's numbers are shorts and IBM's reach 65535: the low 16 bits serve both. */
static int style_number(Int32 number)
{
    return number & 0xffff;
}

uint16_t irisgl_find_line_style(int number)
{
    const uint16_t *bits = irisgl_id_map_get(&line_styles, number);

    return bits ? *bits : UINT16_MAX;
}

const struct pattern *irisgl_find_pattern(int number)
{
    return irisgl_id_map_get(&patterns, number);
}

void irisgl_forget_styles(void)
{
    irisgl_id_map_clear(&line_styles, free);
    irisgl_id_map_clear(&patterns, free);
}

/* Null for number 0, which stays solid. Any window may have drawing queued that uses the rest. */
static void *redefine(struct id_map *definitions, Int32 number, size_t size)
{
    if (style_number(number) == 0) {
        irisgl_fail(IRISGL_INVALID_VALUE, "number 0 is solid and cannot be redefined");
        return NULL;
    }
    for (struct context *gl = irisgl_first_context(); gl; gl = gl->next)
        irisgl_context_finish(changing(gl));
    return irisgl_id_map_obtain(definitions, style_number(number), size);
}

void irisgl_api_deflinestyle(Int32 number, Linestyle bits)
{
    uint16_t *style = redefine(&line_styles, number, sizeof *style);

    if (style)
        *style = bits;
}

void irisgl_api_defpattern(Int32 number, short size, const void *bits)
{
    if (!is_known(size == PATTERN_16 || size == PATTERN_32 || size == PATTERN_64, "pattern size",
                  size))
        return;

    struct pattern *pattern = redefine(&patterns, number, sizeof *pattern);
    for (int y = 0; pattern && y < PATTERN_SIZE; y++) {
        pattern->rows[y] = 0;
        for (int x = 0; x < PATTERN_SIZE; x++) {
            int word = words_get(half_array(bits, 0), (size_t)(y % size * size + x % size) / 16);
            pattern->rows[y] |= (uint64_t)(word >> (15 - x % 16) & 1) << x;
        }
    }
}

/* As the manuals say, a number without a definition selects 0. */
void irisgl_api_setlinestyle(struct context *gl, Int32 number)
{
    number = style_number(number);
    changing(gl)->attributes.line_style = irisgl_id_map_get(&line_styles, number) ? number : 0;
    gl->pipeline.assembler.line.style_phase = 0;
}

void irisgl_api_setpattern(struct context *gl, Int32 number)
{
    number = style_number(number);
    changing(gl)->attributes.pattern = irisgl_find_pattern(number) ? number : 0;
}

void irisgl_api_lsrepeat(struct context *gl, Int32 factor)
{
    if (is_within(factor, 1, LARGEST_LINE_REPEAT, "factor"))
        changing(gl)->attributes.line_repeat = factor;
}

/* Programs pass 0 to mean the thinnest line. */
void irisgl_api_linewidthf(struct context *gl, float width)
{
    if (is_within(width, 0, INFINITY, "width"))
        changing(gl)->attributes.line_width = width > 0 ? min_float(width, LARGEST_LINE_WIDTH) : 1;
}

void irisgl_api_linesmooth(struct context *gl, Uint32 mode)
{
    if (!is_known(mode <= (SML_ON | SML_SMOOTHER | SML_END_CORRECT), "mode", mode))
        return;
    irisgl_change(gl, STALE_STATE);
    gl->pipeline.raster.smooth_lines = mode & SML_ON;
    gl->pipeline.raster.correct_line_ends = mode & SML_END_CORRECT;
}

void irisgl_api_shademodel(struct context *gl, Int32 model)
{
    if (is_known(model == FLAT || model == GOURAUD, "shading model", model))
        changing(gl)->attributes.flat = model == FLAT;
}

void irisgl_api_polymode(struct context *gl, Int32 mode)
{
    if (is_known(mode >= PYM_FILL && mode <= PYM_LINE_FAST, "mode", mode) &&
        irisgl_change_effects(gl))
        gl->pipeline.polygons.mode = mode == PYM_LINE_FAST ? PYM_LINE : mode;
}

void irisgl_api_polysmooth(struct context *gl, Int32 mode)
{
    if (is_known(mode >= PYSM_OFF && mode <= PYSM_SHRINK, "mode", mode) &&
        irisgl_change_effects(gl))
        gl->pipeline.raster.polygon_smoothing = (uint8_t)mode;
}

void irisgl_api_displacepolygon(struct context *gl, float factor)
{
    if (are_finite(&factor, 1) && irisgl_change_effects(gl))
        gl->pipeline.polygons.displacement = factor;
}
