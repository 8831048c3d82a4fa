/* Gives a fuzzer's bytes the form that a parser takes. */
#include "fuzz.h"

#include <string.h>
#include <unistd.h>

char *input_as_text(const uint8_t *data, size_t size)
{
    char *text = strndup((const char *)data, size);

    REQUIRE(text);
    return text;
}

const char *input_as_file(const uint8_t *data, size_t size)
{
    static FILE *file;
    static char path[sizeof "/dev/fd/2147483647"];

    if (!file) {
        file = tmpfile();
        REQUIRE(file);
        snprintf(path, sizeof path, "/dev/fd/%d", fileno(file));
    }
    REQUIRE(pwrite(fileno(file), data, size, 0) == (ssize_t)size);
    REQUIRE(ftruncate(fileno(file), (off_t)size) == 0);
    return path;
}
