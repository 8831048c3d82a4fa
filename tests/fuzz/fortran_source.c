/* Fuzzes irisgl-f77's rewriter. */
#include "rewriter.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    try_rewriter(rewrite_fortran, data, size);
    return 0;
}
