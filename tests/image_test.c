/* libimage and libgutil on bad files and failing disks, and libgutil's pixels. */
#include "harness.h"

#include <gl/gutil.h>
#include <gl/image.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

static char path[] = "/tmp/irisgl-image-XXXXXX";
static char last_message[1024];

static void keep_message(char *message)
{
    snprintf(last_message, sizeof last_message, "%s", message);
}

static void remove_file(void)
{
    unlink(path);
}

/* 4 x 2, one channel; the bottom row is 1 2 3 4 and the top row is left unwritten. */
static void write_small_image(unsigned type)
{
    close(mkstemp(path));
    atexit(remove_file);
    i_seterror(keep_message);
    IMAGE *image = iopen(path, "w", type, 2, 4, 2, 1);
    isetname(image, "small");
    isetcolormap(image, CM_SCREEN);
    ck_assert_int_eq(putrow(image, (unsigned short[]){1, 2, 3, 4}, 0, 0), 4);
    ck_assert_int_eq(iclose(image), 0);
}

static void overwrite(long offset, const char *bytes, size_t count)
{
    FILE *file = fopen(path, "r+b");
    ck_assert(fseek(file, offset, SEEK_SET) == 0 && fwrite(bytes, 1, count, file) == count);
    fclose(file);
}

static void assert_message(const char *part)
{
    ck_assert_msg(strstr(last_message, part) && strstr(last_message, path), "%s", last_message);
}

LOOP_TEST(an_unwritten_row_is_black_and_the_header_is_kept, 2)
{
    write_small_image(_i ? RLE(1) : VERBATIM(2));
    IMAGE *image = iopen(path, "r");
    ck_assert_str_eq(image->name, "small");
    ck_assert_int_eq(image->colormap, CM_SCREEN);
    unsigned short row[4] = {9, 9, 9, 9};
    ck_assert_int_eq(getrow(image, row, 1, 0), 4);
    ck_assert_int_eq(row[0] | row[3], 0);
    ck_assert_int_eq(getrow(image, row, 2, 0), -1);
    assert_message("no such row");
    ck_assert_int_eq(putrow(image, row, 0, 0), -1);
    assert_message("not open for writing");
    ck_assert_int_eq(iclose(image), 0);
}

LOOP_TEST(a_truncated_image_is_refused, 4)
{
    write_small_image(_i % 2 ? RLE(1) : VERBATIM(1));
    ck_assert_int_eq(truncate(path, _i < 2 ? 100 : 515), 0);
    ck_assert_ptr_null(iopen(path, "r"));
    assert_message("truncated");
}

LOOP_TEST(a_wrong_header_is_refused, 4)
{
    static const struct {
        long offset;
        const char *bytes, *cause;
    } faults[] = {{0, "P6", "not an SGI image"},
                  {2, "\x01\x03", "type"},
                  {5, "\x09", "dimension"},
                  {5, "\x03\xFF\xFF\xFF\xFF\xFF\xFF", "too large"}};
    write_small_image(RLE(1));
    overwrite(faults[_i].offset, faults[_i].bytes, strlen(faults[_i].bytes));
    ck_assert_ptr_null(longimagedata(path));
    assert_message(faults[_i].cause);
}

TEST(a_run_longer_than_the_row_writes_nothing_beyond_it)
{
    write_small_image(RLE(1));
    overwrite(512 + 16, "\x7F", 1); /* after the header and two tables of two entries */
    IMAGE *image = iopen(path, "r");
    unsigned short row[5] = {[4] = 77};
    ck_assert_int_eq(getrow(image, row, 0, 0), -1);
    assert_message("damaged");
    ck_assert_int_eq(row[4], 77);
    iclose(image);
}

TEST(an_impossible_size_leaves_the_older_file)
{
    write_small_image(RLE(1));
    ck_assert_ptr_null(iopen(path, "w", RLE(1), 3, 70000, 2, 3));
    assert_message("too large");
    int width, height;
    ck_assert(sizeofimage(path, &width, &height) && width == 4 && height == 2);
}

TEST(a_failed_write_is_reported_by_putrow_and_iclose)
{
    write_small_image(RLE(1));
    static const unsigned short row[60000];
    IMAGE *image = iopen(path, "w", VERBATIM(2), 2, COUNT_OF(row), 100, 1);
    signal(SIGXFSZ, SIG_IGN);
    ck_assert_int_eq(setrlimit(RLIMIT_FSIZE, &(struct rlimit){1 << 20, 1 << 20}), 0);
    ck_assert_int_eq(putrow(image, row, 99, 0), -1);
    assert_message("putrow");
    ck_assert_int_eq(iclose(image), -1);
    assert_message("iclose");
}

/* Its tables hold 32-bit offsets. The file is mostly a hole, and so takes no room. */
TEST(a_compressed_image_stops_short_of_4_gb_and_keeps_its_rows)
{
    const off_t row_bytes = 6; /* a count, four samples and an end */
    unsigned short row[4] = {5, 6, 7, 8};

    write_small_image(RLE(1));
    ck_assert_int_eq(truncate(path, (off_t)UINT32_MAX - row_bytes), 0);
    IMAGE *image = iopen(path, "r+");
    ck_assert_int_eq(putrow(image, row, 1, 0), 4);
    ck_assert_int_eq(putrow(image, row, 0, 0), -1);
    assert_message("cannot pass 4 GB");
    ck_assert_int_eq(iclose(image), -1);

    image = iopen(path, "r");
    for (unsigned y = 0; y < 2; y++) {
        ck_assert_int_eq(getrow(image, row, y, 0), 4);
        ck_assert_uint_eq(row[3], 4 * y + 4);
    }
    ck_assert_int_eq(iclose(image), 0);
}

LOOP_TEST(packed_pixels_come_back_as_their_channels_allow, 4)
{
    static const unsigned long expected[] = {0xFF111111, 0x44111111, 0xFF332211, 0x44332211};
    write_small_image(RLE(1));
    ck_assert(longstoimage((unsigned long[]){0, 0x44332211}, 1, 2, _i + 1, path));
    unsigned long *pixels = longimagedata(path);
    ck_assert_uint_eq(pixels[1], expected[_i]);
    free(pixels);
}
