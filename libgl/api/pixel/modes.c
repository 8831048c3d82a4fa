/* pixmode and rectzoom. */
#include "api/context.h"
#include "calls/pixel.h"
#include "support/error.h"

#include <math.h>
#include <stdlib.h>

enum { LONGEST_STRIDE = 1 << 24 };

const struct pixel_modes irisgl_plain_pixels = {
    .size = 32, .input = {PM_ABGR, PM_UNSIGNED_BYTE}, .output = {PM_ABGR, PM_UNSIGNED_BYTE}};

void irisgl_pixel_state_reset(struct pixel_state *state)
{
    free(state->imaging);
    *state =
        (struct pixel_state){.component = RC_ABGR, .zoom = {1, 1}, .modes = irisgl_plain_pixels};
}

static bool is_size(int bits)
{
    return bits == 1 || bits == 24 || bits == 32 || bits == 64 ||
           (bits >= 4 && bits <= 16 && bits % 4 == 0);
}

static bool is_format(int format)
{
    return format >= PM_ABGR && format <= PM_BLUE;
}

static bool is_valid(int mode, int value)
{
    switch (mode) {
    case PM_SHIFT:
        return value > -32 && value < 32;
    case PM_ADD24:
        return value >= DEPTH_MIN && value <= DEPTH_MAX;
    case PM_SIZE:
        return is_size(value);
    case PM_OFFSET:
        return value >= 0 && value < 32;
    case PM_STRIDE:
        return value >= 0 && value <= LONGEST_STRIDE;
    case PM_INPUT_FORMAT:
        return is_format(value);
    case PM_OUTPUT_FORMAT:
        return is_format(value) && value != PM_COLOR_INDEX;
    case PM_INPUT_TYPE:
    case PM_OUTPUT_TYPE:
        return value >= PM_BITMAP && value <= PM_FLOAT;
    default:
        return true;
    }
}

void irisgl_api_pixmode(struct context *gl, Int32 mode, Int32 value)
{
    struct pixel_modes *modes = &gl->pixels.modes;
    int *const numbers[] = {
        [PM_SHIFT] = &modes->shift,
        [PM_ADD24] = &modes->addend,
        [PM_SIZE] = &modes->size,
        [PM_OFFSET] = &modes->offset,
        [PM_STRIDE] = &modes->stride,
        [PM_INPUT_FORMAT] = &modes->input.format,
        [PM_INPUT_TYPE] = &modes->input.type,
        [PM_OUTPUT_FORMAT] = &modes->output.format,
        [PM_OUTPUT_TYPE] = &modes->output.type,
    };
    bool *const switches[COUNT_OF(numbers)] = {
        [PM_EXPAND] = &modes->expands,
        [PM_TTOB] = &modes->top_to_bottom,
        [PM_RTOL] = &modes->right_to_left,
        [PM_ZDATA] = &modes->are_depths,
    };

    if (mode == PM_FASTMODE) /* asks for the machine's fastest layout, which is the default one */
        return;
    if (mode < 0 || mode >= COUNT_OF(numbers))
        irisgl_fail(IRISGL_INVALID_VALUE, "%d is not a pixel mode", mode);
    else if (!is_valid(mode, value))
        irisgl_fail(IRISGL_INVALID_VALUE, "mode %d cannot be %d", mode, value);
    else if (mode == PM_C0 || mode == PM_C1)
        modes->expansions[mode - PM_C0] = (uint32_t)value;
    else if (switches[mode])
        *switches[mode] = value != 0;
    else if (numbers[mode])
        *numbers[mode] = value;
}

void irisgl_api_pixmodef(struct context *gl, Int32 mode, float value)
{
    if (mode >= PM_WARP && mode <= PM_YSTART)
        irisgl_fail(IRISGL_UNSUPPORTED,
                    "PM_WARP and its kin, which no manual describes, are not provided");
    else if (value >= -0x1p31F && value < 0x1p32F)
        irisgl_api_pixmode(gl, mode, (Int32)llroundf(value));
    else
        irisgl_fail(IRISGL_INVALID_VALUE, "%g does not fit in 32 bits", value);
}

void irisgl_api_rectzoom(struct context *gl, float x, float y)
{
    if (!(x > 0 && y > 0 && isfinite(x) && isfinite(y))) {
        irisgl_fail(IRISGL_INVALID_VALUE, "the factors %g and %g must be positive", x, y);
        return;
    }
    gl->pixels.zoom[0] = x;
    gl->pixels.zoom[1] = y;
}
