/*
 * Reads and writes rows. A compressed row is a series of counts, each the size of a sample: with
 * bit 7 set that many samples follow, without it one sample to repeat, and zero ends the row.
 */
#include "image_file.h"

#include <stdlib.h>

enum { LITERAL = 0x80, RUN_LIMIT = 126, SHORTEST_RUN = 3 };

/* Each function that returns a string returns null, or the cause of its failure. */

static unsigned char *offset_entry(const struct irisgl_image_file *file, size_t row)
{
    return file->tables + 4 * row;
}

static unsigned char *length_entry(const struct irisgl_image_file *file, size_t row)
{
    return file->tables + 4 * (row_count(file) + row);
}

static uint64_t verbatim_offset(const struct irisgl_image_file *file, size_t row)
{
    return HEADER_BYTES + (uint64_t)row * file->width * file->sample_bytes;
}

static const char *expand(const struct irisgl_image_file *file, size_t length,
                          unsigned short *samples)
{
    const unsigned size = file->sample_bytes;
    size_t done = 0, at = 0;
    while (done < file->width && at + size <= length) {
        uint32_t code = load_number(file->buffer + at, size);
        size_t count = code & (LITERAL - 1), step = code & LITERAL ? size : 0;
        at += size;
        size_t next = at + (step ? count * size : size);
        if (count == 0 || count > file->width - done || next > length)
            break;
        for (; count > 0; count--, at += step)
            samples[done++] = load_number(file->buffer + at, size);
        at = next;
    }
    return done == file->width ? NULL : "a compressed row is damaged";
}

static const char *read_row(struct irisgl_image_file *file, size_t row, unsigned short *samples)
{
    const unsigned size = file->sample_bytes;
    if (!file->compressed) {
        const char *cause = irisgl_image_read(file, file->buffer, (size_t)file->width * size,
                                              verbatim_offset(file, row));
        for (size_t x = 0; !cause && x < file->width; x++)
            samples[x] = load_number(file->buffer + x * size, size);
        return cause;
    }
    size_t length = load_number(length_entry(file, row), 4);
    length = length < buffer_bytes(file) ? length : buffer_bytes(file);
    const char *cause =
        irisgl_image_read(file, file->buffer, length, load_number(offset_entry(file, row), 4));
    return cause ? cause : expand(file, length, samples);
}

static size_t run_length(const unsigned short *samples, size_t available, size_t limit)
{
    size_t count = 1;
    while (count < available && count < limit && samples[count] == samples[0])
        count++;
    return count;
}

static unsigned char *store_samples(unsigned char *at, unsigned size, const unsigned short *samples,
                                    size_t count)
{
    for (size_t i = 0; i < count; i++, at += size)
        store_number(at, size, samples[i]);
    return at;
}

/* Returns the length in bytes. */
static size_t compress(const struct irisgl_image_file *file, const unsigned short *samples)
{
    const unsigned size = file->sample_bytes;
    unsigned char *at = file->buffer;
    for (size_t left = file->width, count; left > 0; left -= count, samples += count) {
        count = run_length(samples, left, RUN_LIMIT);
        bool literal = count < SHORTEST_RUN;
        while (literal && count < left && count < RUN_LIMIT &&
               run_length(samples + count, left - count, SHORTEST_RUN) < SHORTEST_RUN)
            count++;
        store_number(at, size, (literal ? LITERAL : 0) | count);
        at = store_samples(at + size, size, samples, literal ? count : 1);
    }
    store_number(at, size, 0);
    return (size_t)(at + size - file->buffer);
}

static const char *write_row(struct irisgl_image_file *file, size_t row,
                             const unsigned short *samples)
{
    if (!file->compressed) {
        store_samples(file->buffer, file->sample_bytes, samples, file->width);
        if (file->end < verbatim_offset(file, row + 1))
            file->end = verbatim_offset(file, row + 1);
        return irisgl_image_write(file, file->buffer, (size_t)file->width * file->sample_bytes,
                                  verbatim_offset(file, row));
    }
    size_t length = compress(file, samples);
    if (file->end + length > UINT32_MAX) {
        file->write_failed = true;
        return "a compressed file cannot pass 4 GB";
    }
    const char *cause = irisgl_image_write(file, file->buffer, length, file->end);
    if (!cause) {
        store_number(offset_entry(file, row), 4, (uint32_t)file->end);
        store_number(length_entry(file, row), 4, (uint32_t)length);
        file->end += length;
    }
    return cause;
}

const char *irisgl_image_complete_rows(struct irisgl_image_file *file)
{
    static unsigned short black[UINT16_MAX]; /* so that closing a file needs no memory */
    const char *cause = NULL;
    for (size_t row = 0; !cause && file->compressed && row < row_count(file); row++)
        if (load_number(length_entry(file, row), 4) == 0)
            cause = write_row(file, row, black);
    /* In a verbatim file, what lies before the last row reads as zeros. */
    if (!cause && !file->compressed && file->end < verbatim_offset(file, row_count(file)))
        cause = write_row(file, row_count(file) - 1, black);
    return cause;
}

/* As on IRIX, an image with one row or one channel ignores that coordinate. */
static const char *find_row(const IMAGE *image, unsigned y, unsigned channel, size_t *row)
{
    const struct irisgl_image_file *file = image->storage;
    y = image->dim < 2 ? 0 : y;
    channel = image->dim < 3 ? 0 : channel;
    *row = (size_t)channel * file->height + y;
    return y < file->height && channel < file->channels ? NULL : "no such row or channel";
}

static int outcome(const char *call, const IMAGE *image, const char *cause)
{
    if (cause)
        irisgl_image_error(call, image ? image->storage->path : "no image", cause);
    return cause ? -1 : (int)image->storage->width;
}

int getrow(IMAGE *image, void *samples, unsigned y, unsigned channel)
{
    if (!image || !samples || !image->storage->readable)
        return outcome("getrow", image, samples ? "not open for reading" : "the buffer is null");
    size_t row;
    const char *cause = find_row(image, y, channel, &row);
    return outcome("getrow", image, cause ? cause : read_row(image->storage, row, samples));
}

int putrow(IMAGE *image, const void *samples, unsigned y, unsigned channel)
{
    if (!image || !samples || !image->storage->writable)
        return outcome("putrow", image, samples ? "not open for writing" : "the buffer is null");
    size_t row;
    const char *cause = find_row(image, y, channel, &row);
    return outcome("putrow", image, cause ? cause : write_row(image->storage, row, samples));
}
