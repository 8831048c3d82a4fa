/* The calls that set up the image processing stages and read their results. */
#include "api/context.h"
#include "api/pixel/imaging.h"
#include "calls/pixel.h"
#include "support/error.h"

#include <math.h>

static void forget_extremes(struct imaging *imaging)
{
    for (int c = 0; c < 4; c++) {
        imaging->least.channels[c] = INFINITY;
        imaging->greatest.channels[c] = -INFINITY;
    }
}

static struct imaging *imaging_of(struct context *gl)
{
    if (gl->pixels.imaging)
        return gl->pixels.imaging;

    struct imaging *imaging = gl->pixels.imaging = irisgl_allocate(1, sizeof *imaging);
    if (imaging) {
        imaging->scaling = irisgl_no_scaling;
        forget_extremes(imaging);
    }
    return imaging;
}

void irisgl_api_pixeltransfer(struct context *gl, Int32 mode, float value)
{
    if (mode < PT_MAP_COLOR || mode > PT_ALPHA_BIAS || !isfinite(value)) {
        irisgl_fail(IRISGL_INVALID_VALUE, "mode %d is unknown, or cannot be %g", mode, value);
        return;
    }

    struct imaging *imaging = imaging_of(gl);
    if (!imaging)
        return;
    if (mode == PT_MAP_COLOR) {
        imaging->maps_colors = value != PT_MAP_DISABLE;
        return;
    }
    int number = mode - PT_RED_SCALE; /* a scale and a bias for each channel in turn */
    (number % 2 ? &imaging->scaling.bias : &imaging->scaling.scale)->channels[number / 2] = value;
}

void irisgl_api_pixelmap(struct context *gl, Int32 map, Int32 size, const unsigned short *values)
{
    if (map < MAP_I_TO_I || map > MAP_A_TO_A) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%d is not a table", map);
        return;
    }
    if (size < 1 || size > LARGEST_TABLE) {
        irisgl_fail(IRISGL_INVALID_VALUE, "the size %d is not from 1 to %d", size, LARGEST_TABLE);
        return;
    }

    struct imaging *imaging = imaging_of(gl);
    if (!imaging)
        return;
    imaging->tables[map].last = size - 1;
    memcpy(imaging->tables[map].values, values, size * sizeof *values);
}

static bool read_kernel(struct kernel *kernel, bool is_separable, const float *weights)
{
    int width = kernel->width, height = kernel->height;
    bool is_finite = isfinite(kernel->bias);

    if (width < 1 || width > WIDEST_KERNEL || height < 1 || height > WIDEST_KERNEL || !weights) {
        irisgl_fail(IRISGL_INVALID_VALUE, "a kernel has from 1 to %d weights each way",
                    WIDEST_KERNEL);
        return false;
    }
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++) {
            float weight = is_separable ? weights[x] * weights[width + y] : weights[y * width + x];
            kernel->weights[y][x] = weight;
            is_finite = is_finite && isfinite(weight);
        }
    if (!is_finite)
        irisgl_fail(IRISGL_INVALID_VALUE, "a weight or the bias is not finite");
    return is_finite;
}

void irisgl_api_convolve(struct context *gl, Int32 operation, Int32 border, Int32 width,
                         Int32 height, const float *weights, float bias)
{
    struct kernel kernel = {0};

    if (operation != CV_OFF) {
        if ((operation != CV_GENERAL && operation != CV_SEPARABLE) || border != CV_REDUCE) {
            irisgl_fail(IRISGL_INVALID_VALUE, "operation %d or border %d is unknown", operation,
                        border);
            return;
        }
        kernel = (struct kernel){.width = width, .height = height, .bias = bias};
        if (!read_kernel(&kernel, operation == CV_SEPARABLE, weights))
            return;
    }

    struct imaging *imaging = imaging_of(gl);
    if (imaging)
        imaging->kernel = kernel;
}

void irisgl_api_hgram(struct context *gl, Uint32 operation, Uint32 value)
{
    struct imaging *imaging = imaging_of(gl);

    if (!imaging)
        return;
    if (operation == HIST_ENABLE && value >= 1 && value <= MOST_BINS) {
        imaging->counts = true;
        imaging->bin_count = (int)value;
    } else if (operation == HIST_ENABLE) {
        irisgl_fail(IRISGL_INVALID_VALUE, "%u bins: there can be 1 to %d", value, MOST_BINS);
    } else if (operation == HIST_DISABLE) {
        imaging->counts = false;
    } else if (operation == HIST_CLEAR) {
        for (int bin = 0; bin < MOST_BINS; bin++)
            for (int c = 0; c < 4; c++)
                imaging->bins[bin][c] = value;
    } else {
        irisgl_fail(IRISGL_INVALID_VALUE, "%u is not an operation", operation);
    }
}

/* Results have the components of the input format. Indices were measured as colours. */
static const struct components *measured_components(const struct context *gl)
{
    int format = gl->pixels.modes.input.format;

    return irisgl_components_of(format == PM_COLOR_INDEX ? PM_ABGR : format);
}

void irisgl_api_gethgram(struct context *gl, struct words counts)
{
    const struct imaging *imaging = gl->pixels.imaging;
    const struct components *components = measured_components(gl);
    size_t next = 0;

    if (!imaging || imaging->bin_count == 0) {
        irisgl_fail(IRISGL_INVALID_OPERATION, "there is no histogram: call hgram first");
        return;
    }
    for (int bin = 0; bin < imaging->bin_count; bin++)
        for (int c = 0; c < components->count; c++)
            words_set(counts, next++, imaging->bins[bin][components->channels[c]]);
}

void irisgl_api_minmax(struct context *gl, Uint32 operation, Uint32 unused)
{
    struct imaging *imaging = imaging_of(gl);

    (void)unused;
    if (!imaging)
        return;
    if (operation == MINMAX_ENABLE || operation == MINMAX_DISABLE)
        imaging->finds_extremes = operation == MINMAX_ENABLE;
    else if (operation == MINMAX_INIT)
        forget_extremes(imaging);
    else
        irisgl_fail(IRISGL_INVALID_VALUE, "%u is not an operation", operation);
}

void irisgl_api_getminmax(struct context *gl, float *extremes)
{
    const struct imaging *imaging = imaging_of(gl);
    const struct components *components = measured_components(gl);

    for (int c = 0; imaging && c < components->count; c++) {
        *extremes++ = imaging->least.channels[components->channels[c]];
        *extremes++ = imaging->greatest.channels[components->channels[c]];
    }
}
