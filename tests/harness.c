/* Runs the registered tests, and gives them ways to look at a window. */
#include "harness.h"

#include <png.h>
#include <stdio.h>
#include <unistd.h>

enum { MAX_FILES = 128, TIMEOUT_SECONDS = 120 };

static struct {
    char name[64];
    TCase *tests;
} files[MAX_FILES];
static int file_count;

static pid_t running_test;

/* Headless, a wait for input ends the process with status 0, which Check would count as a pass. */
static void fail_if_cut_short(void)
{
    if (running_test == getpid()) {
        fputs("the test was ended before its last line\n", stderr);
        _exit(EXIT_FAILURE);
    }
}

static void before_test(void)
{
    running_test = getpid();
    atexit(fail_if_cut_short);
}

static void after_test(void)
{
    running_test = 0;
}

void register_test(const TTest *test, int repeats)
{
    const char *slash = strrchr(test->file, '/'), *name = slash ? slash + 1 : test->file;
    int length = (int)(strlen(name) - strlen("_test.c")), i = 0;

    while (i < file_count && (strncmp(files[i].name, name, length) != 0 || files[i].name[length]))
        i++;
    if (i == file_count) {
        snprintf(files[file_count++].name, sizeof files[i].name, "%.*s", length, name);
        files[i].tests = tcase_create(files[i].name);
        tcase_set_tags(files[i].tests, files[i].name);
        tcase_set_timeout(files[i].tests, TIMEOUT_SECONDS);
        tcase_add_checked_fixture(files[i].tests, before_test, after_test);
    }
    tcase_add_loop_test(files[i].tests, test, 0, repeats);
}

static bool wants_leak_check;

void look_for_leaks(void)
{
    wants_leak_check = true;
}

int __lsan_is_turned_off(void)
{
    return !wants_leak_check;
}

int main(void)
{
    Suite *suite = suite_create("irisgl");

    setenv("IRISGL_HEADLESS", "1", 1);
    wants_leak_check = getenv("TEST_LEAKS") != NULL;
    for (int i = 0; i < file_count; i++)
        suite_add_tcase(suite, files[i].tests);

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}

void open_index_window(int width, int height)
{
    prefsize(width, height);
    ck_assert_int_gt(winopen("test"), 0);
    color(WHITE);
}

void open_rgb_window(int width, int height)
{
    open_index_window(width, height);
    RGBmode();
    gconfig();
    cpack(0xffffffff);
}

void open_in_mode(bool is_rgb, int width, int height)
{
    (is_rgb ? open_rgb_window : open_index_window)(width, height);
}

uint32_t pixel_at(int x, int y)
{
    uint32_t value = 0;

    ck_assert_int_eq(lrectread(x, y, x, y, &value), 1);
    return value;
}

static int pixel_count(void)
{
    int width, height;

    getsize(&width, &height);
    return width * height;
}

const uint32_t *window_pixels(void)
{
    static uint32_t *pixels;
    int width, height;

    getsize(&width, &height);
    free(pixels);
    pixels = calloc(pixel_count(), sizeof *pixels);
    ck_assert_int_eq(lrectread(0, 0, width - 1, height - 1, pixels), pixel_count());
    return pixels;
}

int count_pixels(uint32_t value)
{
    const uint32_t *pixels = window_pixels();
    int count = 0;

    for (int i = pixel_count() - 1; i >= 0; i--)
        count += pixels[i] == value;
    return count;
}

int count_drawn(void)
{
    return pixel_count() - count_pixels(0);
}

uint32_t png_pixel(const char *path, int x, int y)
{
    png_image image = {.version = PNG_IMAGE_VERSION};

    ck_assert_msg(png_image_begin_read_from_file(&image, path), "cannot read %s", path);
    ck_assert(x < (int)image.width && y < (int)image.height);
    image.format = PNG_FORMAT_RGB;
    uint8_t *bytes = malloc(PNG_IMAGE_SIZE(image));
    ck_assert(png_image_finish_read(&image, NULL, bytes, -(int)PNG_IMAGE_ROW_STRIDE(image), NULL));

    const uint8_t *at = bytes + 3 * (y * image.width + x);
    uint32_t shown = at[0] | at[1] << 8 | at[2] << 16;
    free(bytes);
    return shown;
}

uint32_t shown_at(int x, int y)
{
    char path[] = "/tmp/irisgl-test-XXXXXX.png";

    close(mkstemps(path, strlen(".png")));
    irisgl_capture(path);
    uint32_t shown = png_pixel(path, x, y);
    unlink(path);
    return shown;
}

void character_position(short *x, short *y)
{
    long origin[2];

    getorigin(&origin[0], &origin[1]);
    getcpos(x, y);
    *x -= origin[0];
    *y -= origin[1];
}

void light_white_matte_from_the_front(void)
{
    lmdef(DEFMATERIAL, 1, 9, (const float[]){AMBIENT, 0, 0, 0, DIFFUSE, 1, 1, 1, LMNULL});
    lmdef(DEFLIGHT, 1, 0, NULL);
    lmdef(DEFLMODEL, 1, 0, NULL);
    lmbind(MATERIAL, 1);
    lmbind(LIGHT0, 1);
    lmbind(LMODEL, 1);
}

static FILE *message_file;
static int real_stderr;

void begin_reading_messages(void)
{
    message_file = tmpfile();
    real_stderr = dup(STDERR_FILENO);
    dup2(fileno(message_file), STDERR_FILENO);
}

const char *messages(void)
{
    static char text[16384];

    dup2(real_stderr, STDERR_FILENO);
    close(real_stderr);
    rewind(message_file);
    text[fread(text, 1, sizeof text - 1, message_file)] = 0;
    fclose(message_file);
    return text;
}

static uint64_t random_state;

void seed_random(uint32_t seed)
{
    random_state = seed * UINT64_C(0x9e3779b97f4a7c15) + 1;
}

uint32_t random_bits(void)
{
    random_state = random_state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)(random_state >> 32);
}

int random_int(int lowest, int highest)
{
    return lowest + (int)(random_bits() % (uint32_t)(highest - lowest + 1));
}

bool one_in(int n)
{
    return random_int(1, n) == 1;
}

float random_float(float lowest, float highest)
{
    return lowest + (highest - lowest) * (float)(random_bits() >> 8) / (1 << 24);
}
