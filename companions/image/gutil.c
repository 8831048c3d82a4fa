/* libgutil: whole images as packed pixels, on top of libimage. */
#include <gl/gutil.h>
#include <gl/image.h>

#include <stdbool.h>
#include <stdlib.h>

enum { PIXEL_LIMIT = 1 << 28, MOST_CHANNELS = 4 };

/* Multiplying a sample by this puts it in its bytes of 0xAABBGGRR. Grey fills three. */
static unsigned long placement(unsigned channel, unsigned channels)
{
    if (channels > 2)
        return 1UL << 8 * channel;
    return channel == 0 ? 0x010101 : 0x01000000;
}

int sizeofimage(const char *path, int *width, int *height)
{
    IMAGE *image = iopen(path, "r", 0, 0, 0, 0, 0);
    if (width)
        *width = image ? image->xsize : 0;
    if (height)
        *height = image ? image->ysize : 0;
    return iclose(image) == 0;
}

static bool read_pixels(IMAGE *image, unsigned long *pixels, unsigned short *samples)
{
    unsigned channels = image->zsize < MOST_CHANNELS ? image->zsize : MOST_CHANNELS;
    unsigned long opaque = channels % 2 ? 0xFF000000 : 0;
    /* Old programs also kept 8-bit values in 16-bit files. */
    int shift = BPP(image->type) == 2 && image->max > 0xFF ? 8 : 0;
    for (unsigned y = 0; y < image->ysize; y++, pixels += image->xsize) {
        for (unsigned channel = 0; channel < channels; channel++) {
            if (getrow(image, samples, y, channel) < 0)
                return false;
            for (unsigned x = 0; x < image->xsize; x++)
                pixels[x] |= opaque | (samples[x] >> shift & 0xFF) * placement(channel, channels);
        }
    }
    return true;
}

unsigned long *longimagedata(const char *path)
{
    IMAGE *image = iopen(path, "r", 0, 0, 0, 0, 0);
    if (!image)
        return NULL;
    size_t count = (size_t)image->xsize * image->ysize;
    unsigned long *pixels = count <= PIXEL_LIMIT ? calloc(count, sizeof *pixels) : NULL;
    unsigned short *samples = malloc(image->xsize * sizeof *samples);
    if (!pixels || !samples)
        fprintf(stderr, "longimagedata: %s: %u x %u pixels: %s\n", path, image->xsize, image->ysize,
                count > PIXEL_LIMIT ? "the image is too large" : "out of memory");
    if (!pixels || !samples || !read_pixels(image, pixels, samples)) {
        free(pixels);
        pixels = NULL;
    }
    free(samples);
    iclose(image);
    return pixels;
}

static bool write_pixels(IMAGE *image, const unsigned long *pixels, unsigned short *samples)
{
    for (unsigned y = 0; y < image->ysize; y++, pixels += image->xsize) {
        for (unsigned channel = 0; channel < image->zsize; channel++) {
            unsigned shift = image->zsize == 2 ? 24 * channel : 8 * channel;
            for (unsigned x = 0; x < image->xsize; x++)
                samples[x] = pixels[x] >> shift & 0xFF;
            if (putrow(image, samples, y, channel) < 0)
                return false;
        }
    }
    return true;
}

int longstoimage(const unsigned long *pixels, int width, int height, int channels, const char *path)
{
    if (!pixels || channels < 1 || channels > MOST_CHANNELS) {
        fputs("longstoimage: needs pixels, and 1 to 4 channels\n", stderr);
        return 0;
    }
    /* First, because opening empties an older file. iopen refuses a width that does not fit. */
    unsigned short *samples = malloc(((unsigned short)width + 1) * sizeof *samples);
    if (!samples) {
        fputs("longstoimage: out of memory\n", stderr);
        return 0;
    }
    IMAGE *image = iopen(path, "w", RLE(1), channels > 1 ? 3 : 2, width, height, channels);
    bool written = image && write_pixels(image, pixels, samples);
    free(samples);
    return iclose(image) == 0 && written;
}
