/* The parts of a file's name. */
#include "common/path.h"

#include "common/text.h"

#include <string.h>

const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *folder_of(const char *path)
{
    return copy_bytes(path, (size_t)(base_name(path) - path));
}

const char *extension_of(const char *path)
{
    const char *dot = strrchr(base_name(path), '.');
    return dot ? dot : "";
}
