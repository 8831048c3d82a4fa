/* Temporary folders, which are removed at exit and on a fatal signal. */
#include "common/temporary.h"

#include "common/message.h"
#include "common/path.h"
#include "common/text.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Newest first, so a folder comes after its files. A signal handler walks it. */
static struct temporary {
    const char *path;
    struct temporary *earlier;
} *volatile temporaries;

static void remove_temporaries(void)
{
    for (const struct temporary *item = temporaries; item; item = item->earlier)
        if (unlink(item->path) != 0)
            rmdir(item->path);
}

static void end_by_signal(int number)
{
    remove_temporaries();
    signal(number, SIG_DFL);
    raise(number);
}

static const char *remove_at_end(const char *path)
{
    struct temporary *item = allocate(sizeof *item);
    *item = (struct temporary){path, temporaries};
    temporaries = item;
    return path;
}

static void arrange_removal(void)
{
    static const int signals[] = {SIGHUP, SIGINT, SIGPIPE, SIGTERM};
    atexit(remove_temporaries);
    for (size_t i = 0; i < COUNT(signals); i++)
        if (signal(signals[i], end_by_signal) == SIG_IGN)
            signal(signals[i], SIG_IGN);
}

const char *temporary_path(const char *name)
{
    if (!temporaries)
        arrange_removal();
    const char *root = getenv("TMPDIR");
    if (!root || root[0] != '/')
        root = "/tmp";
    char *folder = format("%s/irisgl-XXXXXX", root);
    if (!mkdtemp(folder))
        fail("cannot make a temporary folder in %s: %s", root, strerror(errno));
    return remove_at_end(format("%s/%s", remove_at_end(folder), name));
}

const char *temporary_sibling(const char *path, const char *name)
{
    return remove_at_end(format("%s%s", folder_of(path), name));
}
