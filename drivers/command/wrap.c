/* Stands in for the compilers where a Makefile names cc outright. */
#include "command/process.h"

#include "common/files.h"
#include "common/message.h"
#include "common/path.h"
#include "common/temporary.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

int run_wrapped(const char *driver_path, char **arguments)
{
    static const struct {
        const char *name, *driver;
    } stand_ins[] = {{"cc", "irisgl-cc\""},        {"CC", "irisgl-cc\""},
                     {"xlc", "irisgl-cc\" --aix"}, {"xlC", "irisgl-cc\" --aix"},
                     {"f77", "irisgl-f77\""},      {"xlf", "irisgl-f77\" --aix"}};
    if (!*arguments)
        fail("--wrap needs a command, as in: %s --wrap make", driver_name);
    const char *first_path = temporary_path("cc"), *search_path = getenv("PATH");
    for (size_t i = 0; i < COUNT(stand_ins); i++) {
        const char *path = temporary_sibling(first_path, stand_ins[i].name);
        struct text script = {0};
        text_add(&script, format("#!/bin/sh\nPATH=$IRISGL_PATH exec \"${IRISGL_DRIVERS}%s \"$@\"\n",
                                 stand_ins[i].driver));
        write_file(path, &script);
        if (chmod(path, S_IRWXU) != 0)
            fail("cannot make %s executable: %s", path, strerror(errno));
    }
    search_path = search_path ? search_path : "/usr/bin:/bin";
    setenv("IRISGL_PATH", search_path, false);
    setenv("IRISGL_DRIVERS", folder_of(driver_path), true);
    setenv("PATH", format("%s:%s", folder_of(first_path), search_path), true);
    string_list command = {0};
    do
        PUSH(&command, *arguments);
    while (*++arguments);
    return run(command, false);
}
