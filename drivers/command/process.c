/* Chooses and runs compilers. */
#include "command/process.h"

#include "common/files.h"
#include "common/message.h"
#include "common/path.h"

#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

extern char **environ; // NOLINT(readability-redundant-declaration): only glibc declares it

const char *find_program(const char *name)
{
    const char *search_path = getenv("PATH");
    if (!search_path || strchr(name, '/'))
        return name;
    string_list folders = {0};
    for (char *folder = strtok(format("%s", search_path), ":"); folder; folder = strtok(NULL, ":"))
        PUSH(&folders, folder);
    const char *path = find_in_folders(name, &folders);
    return path ? path : name;
}

static const char *real_name(const char *program)
{
    return base_name(real_path(find_program(program)));
}

string_list compiler_for(enum language language)
{
    static const struct {
        const char *variable, *standard;
    } compilers[LANGUAGE_COUNT] = {[LANGUAGE_C] = {"IRISGL_CC", "cc"},
                                   [LANGUAGE_CPLUSPLUS] = {"IRISGL_CXX", "c++"},
                                   [LANGUAGE_FORTRAN] = {"IRISGL_FC", "gfortran"}};
    const char *chosen = getenv(compilers[language].variable);
    string_list words = {0};
    list_add_words(&words, chosen ? chosen : "");
    if (!words.count)
        PUSH(&words, compilers[language].standard);
    if (starts_with(real_name(words.items[0]), "irisgl-"))
        fail("%s is this driver: set %s to the real compiler", words.items[0],
             compilers[language].variable);
    return words;
}

bool is_clang(const string_list *compiler)
{
    for (size_t i = 0; i < compiler->count && compiler->items[i][0] != '-'; i++)
        if (strstr(base_name(compiler->items[i]), "clang") ||
            strstr(real_name(compiler->items[i]), "clang"))
            return true;
    return false;
}

int run(string_list command, bool show)
{
    for (size_t i = 0; show && i < command.count; i++)
        fprintf(stderr, "%s%c", command.items[i], i + 1 < command.count ? ' ' : '\n');
    PUSH(&command, NULL);
    pid_t child;
    int error = posix_spawnp(&child, command.items[0], NULL, NULL, (char **)command.items, environ);
    if (error)
        fail("cannot run %s: %s", command.items[0], strerror(error));
    int status;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            fail("cannot wait for %s: %s", command.items[0], strerror(errno));
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
