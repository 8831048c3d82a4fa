/* A driver in the build tree has a list of folders beside it; an installed one may have moved. */
#include "command/layout.h"

#include "command/process.h"
#include "common/files.h"
#include "common/message.h"
#include "common/path.h"

#include <string.h>

/* Each line is a folder or file, in the order of struct layout. */
static struct layout read_build_tree(struct layout layout, const char *path, struct text list)
{
    const char **fields[] = {&layout.include_folder, &layout.compatibility_folder,
                             &layout.module_folder, &layout.helper_library};
    size_t count = 0;
    for (char *line = strtok(list.bytes, "\n"); line; line = strtok(NULL, "\n"), count++) {
        if (count < COUNT(fields))
            *fields[count] = line;
        else
            PUSH(&layout.library_folders, line);
    }
    if (!layout.library_folders.count)
        fail("%s is incomplete: remove it and run make", path);
    return layout;
}

/* Where a configured folder is now, given where the configured bindir is. */
static const char *relocate(const char *configured, const char *program_folder)
{
    const char *below_prefix = INSTALLED_BIN "/", *rest = configured;
    if (!take_prefix(&below_prefix, INSTALLED_PREFIX) || !ends_with(program_folder, below_prefix) ||
        !take_prefix(&rest, INSTALLED_PREFIX))
        return configured;
    int prefix_length = (int)(strlen(program_folder) - strlen(below_prefix));
    const char *prefix = format("%.*s", prefix_length, program_folder);
    const char *moved = format("%s%s", prefix, rest);
    return is_folder(moved) ? moved : configured;
}

struct layout find_layout(const char *program_name)
{
    const char *self = is_file("/proc/self/exe") ? "/proc/self/exe" : find_program(program_name);
    struct layout layout = {.program = real_path(self)};
    const char *folder = folder_of(layout.program);
    const char *list_path = format("%sbuild-tree.txt", folder);
    struct text list = {0};
    if (read_file(list_path, &list))
        return read_build_tree(layout, list_path, list);

    const char *library_folder = relocate(INSTALLED_LIB, folder);
    layout.include_folder = relocate(INSTALLED_INCLUDE, folder);
    layout.compatibility_folder = format("%s/irisgl/include", library_folder);
    layout.module_folder = format("%s/gl", layout.include_folder);
    layout.helper_library = format("%s/irisgl/libirix.a", library_folder);
    PUSH(&layout.library_folders, library_folder);
    return layout;
}
