/* Fuzzes the reading of SGI image files, by rows and whole. */
#include "fuzz.h"

#include <gl/gutil.h>
#include <gl/image.h>
#include <stdbool.h>
#include <string.h>

/* Compressed rows can share their bytes, so a small file can hold a large image. */
enum { MOST_SAMPLES = 1 << 16 };

static bool read_rows(IMAGE *image)
{
    unsigned short *samples = malloc(image->xsize * sizeof *samples);
    bool all_read = true;

    for (unsigned channel = 0; channel < image->zsize; channel++)
        for (unsigned y = 0; y < image->ysize; y++) {
            int count = getrow(image, samples, y, channel);
            REQUIRE(count == -1 || count == image->xsize);
            all_read &= count > 0;
        }
    REQUIRE(getrow(image, samples, image->ysize, 0) == -1 || image->dim == 1);
    free(samples);
    return all_read;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = input_as_file(data, size);
    IMAGE *image = iopen(path, "r");

    if (!image)
        return 0;
    REQUIRE(image->xsize && image->ysize && image->zsize);
    REQUIRE(memchr(image->name, '\0', sizeof image->name));
    if ((uint64_t)image->xsize * image->ysize * image->zsize <= MOST_SAMPLES) {
        unsigned long *pixels = longimagedata(path);
        REQUIRE(!read_rows(image) || pixels);
        free(pixels);
    }
    REQUIRE(iclose(image) == 0);
    return 0;
}
