/* Finding files, and reading and writing them whole. */
#include "common/files.h"

#include "common/message.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool is_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool is_folder(const char *path)
{
    return access(format("%s/.", path), F_OK) == 0;
}

const char *real_path(const char *path)
{
    char resolved[PATH_MAX];
    return realpath(path, resolved) ? format("%s", resolved) : path;
}

bool read_file(const char *path, struct text *contents)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    char block[16384];
    size_t count;
    do {
        count = fread(block, 1, sizeof block, file);
        text_add_bytes(contents, block, count);
    } while (count == sizeof block);
    bool complete = !ferror(file);
    fclose(file);
    return complete;
}

void write_file(const char *path, const struct text *contents)
{
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(text_string(contents), 1, contents->length, file) != contents->length ||
        fclose(file) != 0)
        fail("cannot write %s: %s", path, strerror(errno));
}

const char *find_in_folders(const char *name, const string_list *folders)
{
    if (name[0] == '/')
        return is_file(name) ? name : NULL;
    for (size_t i = 0; i < folders->count; i++) {
        const char *path = format("%s/%s", folders->items[i], name);
        if (is_file(path))
            return path;
    }
    return NULL;
}
