/* Files that last only as long as the driver. */
#pragma once

/* A path that ends in the name, in a new folder of its own that goes when the driver ends. */
const char *temporary_path(const char *name);
/* Another name in the folder of a temporary path. */
const char *temporary_sibling(const char *path, const char *name);
