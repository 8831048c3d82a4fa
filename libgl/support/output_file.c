/* Replaces files by renaming. Devices and pipes are written in place. */
#include "support/output_file.h"
#include "support/pipe_guard.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static int forget(struct output_file *file, int error)
{
    free(file->path);
    free(file->spare_path);
    *file = (struct output_file){0};
    return error;
}

static bool choose_spare_path(struct output_file *file)
{
    size_t size = strlen(file->path) + sizeof ".-2147483648.old";

    file->spare_path = malloc(size);
    if (file->spare_path)
        snprintf(file->spare_path, size, "%s.%d.%s", file->path, (int)getpid(),
                 file->manner == OUTPUT_AT_CLOSE ? "new" : "old");
    return file->spare_path != NULL;
}

/* Keeps one of the two files under the proper name. */
static int settle(struct output_file *file, int error)
{
    bool spare_wins = (file->manner == OUTPUT_AT_CLOSE) == (error == 0);

    if (!file->spare_path || (spare_wins && rename(file->spare_path, file->path) == 0))
        return forget(file, error);
    if (spare_wins && !error)
        error = errno;
    if (!spare_wins || file->manner == OUTPUT_AT_CLOSE)
        unlink(file->spare_path);
    return forget(file, error);
}

/* A link stays, and the file behind it is replaced. /dev/stdout and its kin stand for streams. */
static char *path_to_replace(const char *path, bool *is_stream)
{
    char resolved[PATH_MAX];

    *is_stream = strncmp(path, "/dev/std", strlen("/dev/std")) == 0 ||
                 strncmp(path, "/dev/fd/", strlen("/dev/fd/")) == 0 ||
                 strncmp(path, "/proc/", strlen("/proc/")) == 0;
    return strdup(!*is_stream && realpath(path, resolved) ? resolved : path);
}

int irisgl_output_open(struct output_file *file, const char *path, enum output_manner manner)
{
    struct stat status;
    bool is_stream;

    *file = (struct output_file){.manner = manner, .path = path_to_replace(path, &is_stream)};
    if (!file->path)
        return ENOMEM;
    bool exists = lstat(file->path, &status) == 0;
    bool needs_spare = !is_stream && (exists ? S_ISREG(status.st_mode) : manner == OUTPUT_AT_CLOSE);
    if (needs_spare && !choose_spare_path(file))
        return forget(file, ENOMEM);
    if (needs_spare && manner == OUTPUT_AT_ONCE && rename(file->path, file->spare_path) != 0)
        return forget(file, errno);

    bool writes_spare = needs_spare && manner == OUTPUT_AT_CLOSE;
    file->stream = fopen(writes_spare ? file->spare_path : file->path, "we");
    if (!file->stream)
        return settle(file, errno);
    if (needs_spare && exists)
        fchmod(fileno(file->stream), status.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
    return 0;
}

int irisgl_output_close(struct output_file *file, int error)
{
    const struct pipe_guard guard = irisgl_guard_pipes();

    if (fclose(file->stream) != 0 && !error)
        error = errno;
    irisgl_unguard_pipes(&guard);
    return settle(file, error);
}
