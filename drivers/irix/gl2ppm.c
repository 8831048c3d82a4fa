/* Ygl's way to save a window. */
#include "irix.h"
#include "support/output_file.h"
#include "support/pipe_guard.h"

#include <errno.h>
#include <gl/gl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* These three return 0 or an errno value. */
static int write_ppm(FILE *file, const Uint32 *pixels, int width, int height)
{
    const struct pipe_guard guard = irisgl_guard_pipes();

    errno = 0;
    fprintf(file, "P6\n%d %d\n255\n", width, height);
    for (int y = height - 1; y >= 0 && !ferror(file); y--)
        for (int x = 0; x < width; x++)
            for (int shift = 0; shift < 24; shift += 8)
                putc((int)(pixels[(size_t)y * width + x] >> shift & 0xFF), file);
    const int error = fflush(file) == 0 && !ferror(file) ? 0 : errno ? errno : EIO;
    irisgl_unguard_pipes(&guard);
    return error;
}

static int send_to_command(const char *command, const Uint32 *pixels, int width, int height)
{
    FILE *stream = popen(command, "w");
    if (!stream)
        return errno ? errno : ENOMEM;
    const int error = write_ppm(stream, pixels, width, height);
    return pclose(stream) != 0 && !error ? ECANCELED : error;
}

static int save(const char *name, const Uint32 *pixels, int width, int height)
{
    if (name[0] == '|')
        return send_to_command(name + 1, pixels, width, height);
    struct output_file file;
    const int error = irisgl_output_open(&file, name, OUTPUT_AT_CLOSE);
    return error ? error
                 : irisgl_output_close(&file, write_ppm(file.stream, pixels, width, height));
}

REPLACEABLE int gl2ppm(const char *name)
{
    int left = 0, bottom = 0, width = 0, height = 0;
    getorigin(&left, &bottom);
    getsize(&width, &height);
    if (!name || width <= 0 || height <= 0)
        return -1;
    Uint32 *pixels = calloc((size_t)width * height, sizeof *pixels);
    if (pixels)
        readdisplay(left, bottom, left + width - 1, bottom + height - 1, pixels, 0);
    const int error = pixels ? save(name, pixels, width, height) : ENOMEM;
    if (error)
        fprintf(stderr, "gl2ppm: cannot write %s: %s\n", name,
                error == ECANCELED ? "the command failed" : strerror(error));
    free(pixels);
    return error ? -1 : 0;
}
