/* Fuzzes the value of each kind of environment variable. No window opens, so no file is written. */
#include "api/screen/session.h"
#include "fuzz.h"
#include "support/settings.h"

#include <limits.h>
#include <unistd.h>

static void try_numbers_and_choices(const char *name)
{
    static const char *const choices[] = {"reference", "baseline"};
    double gamma = irisgl_setting_float(name, 0.1, 10, 1);
    int choice = irisgl_setting_choice(name, choices, 2, 0);

    REQUIRE(gamma >= 0.1 && gamma <= 10);
    REQUIRE(choice == 0 || choice == 1);
    REQUIRE(irisgl_setting_int(name, 0, INT_MAX, 0) >= 0);
}

static void try_screen_size(void)
{
    irisgl_screen_pane()->size = (struct size){0};
    struct size screen = irisgl_screen_size();

    REQUIRE(screen.width > 0 && screen.width <= LARGEST_WINDOW);
    REQUIRE(screen.height > 0 && screen.height <= LARGEST_WINDOW);
}

static void try_capture_pattern(void)
{
    irisgl_capture_begin();
    irisgl_capture_frame(LONG_MAX);
    irisgl_capture_end();
}

/* Not setenv, which keeps every value that it is ever given. */
static void try_as(const char *name, const char *value, void (*reader)(void))
{
    char *variables[2] = {NULL}, **usual = environ;

    REQUIRE(asprintf(&variables[0], "%s=%s", name, value) > 0);
    environ = variables;
    reader();
    try_numbers_and_choices(name);
    environ = usual;
    free(variables[0]);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *value = input_as_text(data, size);

    try_as("IRISGL_SCREEN", value, try_screen_size);
    try_as("IRISGL_CAPTURE", value, try_capture_pattern);
    free(value);
    return 0;
}
