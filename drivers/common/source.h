/* A source file and the edits made to it. The user's file itself is never written. */
#pragma once

#include "common/text.h"

struct edit {
    size_t offset, length;
    const char *text;
    size_t order;      /* among insertions at one offset; 0 comes before all others */
    bool in_copy_only; /* points an include at a temporary copy, so no diff shows it */
};

/* Where one source includes another: the bytes that give the name, with their quotes. */
struct inclusion {
    size_t offset, length;
    struct source *file;
};

struct source {
    const char *path;
    struct text contents;
    ARRAY(struct edit) edits;
    ARRAY(struct inclusion) inclusions;
    /* Lays out one edited line, if the language has rules for that. */
    void (*lay_out)(const struct source *, struct text *output, const char *line, size_t length);
    size_t columns;
    const char *copy_path; /* null until a copy is needed */
    size_t counted_offset, counted_lines;
};
/* The file being compiled comes first, and then what it includes. */
typedef ARRAY(struct source *) source_list;

/* Null if the file cannot be read. */
struct source *source_read(const char *path);
/* An edit that overlaps an earlier one in the file is left out. */
void source_replace(struct source *source, size_t offset, size_t length, const char *text);
/* The length of the byte-order mark that the file begins with, or 0. */
size_t source_mark_length(const struct source *source);
/* "file:line" */
const char *source_place(struct source *source, size_t offset);

/* Prints the edits as a unified diff. */
void source_print_diff(struct source *source);
/* Writes a copy of each file that has edits or includes such a file, and sets its copy_path. */
void sources_write_copies(const source_list *sources);
