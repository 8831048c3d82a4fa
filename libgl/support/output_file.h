/* Writing a file so that a failure leaves an older file of that name whole. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

enum output_manner {
    OUTPUT_AT_CLOSE, /* the file appears complete, all at once */
    OUTPUT_AT_ONCE,  /* it grows under its own name, so that it outlives a crash */
};

struct output_file {
    FILE *stream; /* it may be a pipe: see pipe_guard.h */
    enum output_manner manner;
    char *path;
    char *spare_path; /* holds the new file or the older one meanwhile; NULL if neither */
};

/* Both return 0 or an errno value. `error` is one that the writer has already met, or 0. */
int irisgl_output_open(struct output_file *file, const char *path, enum output_manner manner);
int irisgl_output_close(struct output_file *file, int error);
