/* Saves a picture as a PNG file, with libpng. */
#include "display/png_file.h"

#include "support/output_file.h"
#include "support/pipe_guard.h"

#include <errno.h>
#include <png.h>
#include <stdlib.h>

static uint8_t *pack_rgb(const struct canvas *canvas, struct size size)
{
    uint8_t *packed = malloc((size_t)size.width * size.height * 3), *next = packed;

    for (int row = 0; packed && row < size.height; row++) {
        const uint32_t *pixels = canvas->pixels + row * canvas->stride;
        for (int x = 0; x < size.width; x++) {
            *next++ = pixels[x] >> 16;
            *next++ = pixels[x] >> 8;
            *next++ = pixels[x];
        }
    }
    return packed;
}

int irisgl_save_png(const char *path, const struct canvas *canvas)
{
    struct size size = size_of_rect(canvas->area);
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = size.width,
                       .height = size.height,
                       .format = PNG_FORMAT_RGB,
                       .flags = PNG_IMAGE_FLAG_FAST};
    uint8_t *packed = pack_rgb(canvas, size);
    struct output_file file;

    int error = packed ? irisgl_output_open(&file, path, OUTPUT_AT_CLOSE) : ENOMEM;
    if (!error) {
        const struct pipe_guard guard = irisgl_guard_pipes();
        errno = 0;
        if (!png_image_write_to_stdio(&image, file.stream, 0, packed, 0, NULL))
            error = errno ? errno : EIO;
        irisgl_unguard_pipes(&guard);
        error = irisgl_output_close(&file, error);
    }
    free(packed);
    return error;
}
