/* The accumulation buffer: a plane of floats for each channel, in the units of a colour's bytes. */
#include "api/checks.h"
#include "api/draw.h"
#include "api/pixel/planes.h"
#include "calls/framebuffer.h"

#define LARGEST_FACTOR 256.0F
#define LARGEST_SUM ((float)(1 << (ACCUMULATION_BITS - 1)) - 1)

enum { PIXELS_AT_ONCE = 1024 };

struct sums {
    float *channels[4];
    ptrdiff_t stride;
    struct rect area;
};

void irisgl_api_acsize(struct context *gl, Int32 planes)
{
    if (is_within(planes, 0, 32, "number of planes"))
        gl->requested.accumulation_bits = planes ? ACCUMULATION_BITS : 0;
}

/* sum = sum * kept + pixel * scale + addend. `source` may be null. */
static void update(const struct sums *sums, float kept, const struct transfer *source, float scale,
                   float addend)
{
    const struct rect area = sums->area;
    uint32_t pixels[PIXELS_AT_ONCE] = {0};

    for (int y = area.y0; y < area.y1; y++)
        for (int x = area.x0; x < area.x1; x += PIXELS_AT_ONCE) {
            int count = min_int(area.x1 - x, PIXELS_AT_ONCE);
            if (source)
                irisgl_transfer_words(source, x - area.x0, y - area.y0, count, pixels);
            for (int channel = 0; channel < 4; channel++) {
                float *row = sums->channels[channel] + y * sums->stride + x;
                for (int i = 0; i < count; i++) {
                    float value = (float)(int)(pixels[i] >> 8 * channel & 255);
                    row[i] = clamp_float(row[i] * kept + value * scale + addend, -LARGEST_SUM,
                                         LARGEST_SUM);
                }
            }
        }
}

static void accumulate(struct context *gl, const struct sums *sums, float kept, float scale)
{
    struct transfer source;

    if (irisgl_open_planes(gl, sums->area, &source))
        update(sums, kept, &source, scale, 0);
}

static void return_sums(struct context *gl, const struct sums *sums, float scale)
{
    const struct raster_state state = irisgl_plain_state(gl);

    for (int y = sums->area.y0; y < sums->area.y1; y++)
        for (int x = sums->area.x0; x < sums->area.x1; x += PIXELS_AT_ONCE) {
            int count = min_int(sums->area.x1 - x, PIXELS_AT_ONCE);
            uint32_t colors[PIXELS_AT_ONCE] = {0};
            for (int channel = 0; channel < 4; channel++) {
                const float *row = sums->channels[channel] + y * sums->stride + x;
                for (int i = 0; i < count; i++)
                    colors[i] |= (uint32_t)clamp_float(row[i] * scale + 0.5F, 0, 255)
                                 << 8 * channel;
            }
            irisgl_queue_image_row(gl, &state, (struct rect){x, y, x + count, y + 1}, colors,
                                   false);
        }
}

static bool find_sums(struct context *gl, struct sums *sums)
{
    if (!drawn_framebuffer(gl)->format.accumulation_bits || !draws_rgb(gl)) {
        irisgl_fail(IRISGL_INVALID_OPERATION,
                    "it needs acsize, RGBmode, gconfig, NORMALDRAW and ildraw(0)");
        return false;
    }
    irisgl_settle(gl);
    *sums = (struct sums){.stride = gl->framebuffer.stride, .area = gl->pipeline.raster.view};
    for (int channel = 0; channel < 4; channel++) {
        sums->channels[channel] =
            (float *)irisgl_framebuffer_plane(&gl->framebuffer, PLANE_SUMS + channel);
        if (!sums->channels[channel])
            return false;
    }
    return !rect_is_empty(sums->area) && !gl->pipeline.observer;
}

void irisgl_api_acbuf(struct context *gl, Int32 operation, float value)
{
    const float factor = clamp_float(value, -LARGEST_FACTOR, LARGEST_FACTOR);
    struct sums sums;

    if (!is_known(operation >= AC_CLEAR && operation <= AC_ADD, "operation", operation) ||
        !is_within(value, -INFINITY, INFINITY, "value") || !irisgl_is_outside_primitive(gl) ||
        !find_sums(gl, &sums))
        return;
    if (operation == AC_CLEAR)
        update(&sums, 0, NULL, 0, rintf(value));
    else if (operation == AC_ADD)
        update(&sums, 1, NULL, 0, value);
    else if (operation == AC_MULT)
        update(&sums, factor, NULL, 0, 0);
    else if (operation == AC_RETURN)
        return_sums(gl, &sums, factor);
    else
        accumulate(gl, &sums, operation == AC_ACCUMULATE ? 1 : 0, factor);
}
