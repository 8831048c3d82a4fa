/* Stands in for libFuzzer: gives the target each file that is named. */
#include "fuzz.h"

enum { LARGEST_INPUT = 1 << 20 };

int main(int count, char **paths)
{
    static uint8_t data[LARGEST_INPUT];

    REQUIRE(count > 1);
    for (int i = 1; i < count; i++) {
        fprintf(stderr, "%s\n", paths[i]);
        FILE *file = fopen(paths[i], "rb");
        REQUIRE(file);
        size_t size = fread(data, 1, sizeof data, file);
        REQUIRE(feof(file));
        fclose(file);
        LLVMFuzzerTestOneInput(data, size);
    }
    return EXIT_SUCCESS;
}
