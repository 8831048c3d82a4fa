/* Fuzzes irisgl-cc's rewriter. A source that starts with // is C++. */
#include "rewriter.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    bool is_cplusplus = size >= 2 && data[0] == '/' && data[1] == '/';

    try_rewriter(is_cplusplus ? rewrite_cplusplus : rewrite_c, data, size);
    return 0;
}
