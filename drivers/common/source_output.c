/* Applies a source's edits: as a diff for the user, or as a temporary copy for the compiler. */
#include "common/files.h"
#include "common/path.h"
#include "common/source.h"
#include "common/temporary.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A run of whole lines, and what it becomes. */
struct hunk {
    size_t start, end;
    struct text replacement;
};

static int compare_edits(const void *left, const void *right)
{
    const struct edit *a = left, *b = right;
    if (a->offset != b->offset)
        return a->offset < b->offset ? -1 : 1;
    if ((a->length == 0) != (b->length == 0))
        return a->length == 0 ? -1 : 1;
    if (a->in_copy_only != b->in_copy_only)
        return a->in_copy_only ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

static void sort_edits(struct source *source)
{
    if (source->edits.count)
        qsort(source->edits.items, source->edits.count, sizeof(struct edit), compare_edits);
}

/* The offset after the end of the line that holds the given offset. */
static size_t line_end(const struct text *text, size_t offset)
{
    const char *end = memchr(text_string(text) + offset, '\n', text->length - offset);
    return end ? (size_t)(end - text->bytes) + 1 : text->length;
}

static size_t count_lines(const struct text *text, size_t start, size_t end)
{
    size_t count = 0;
    for (; start < end; start = line_end(text, start))
        count++;
    return count;
}

static struct text laid_out(const struct source *source, struct text lines)
{
    if (!source->lay_out)
        return lines;
    struct text output = {0};
    for (size_t at = 0; at < lines.length; at = line_end(&lines, at))
        source->lay_out(source, &output, lines.bytes + at, line_end(&lines, at) - at);
    return output;
}

/* The hunk that holds edit *next, which it advances. */
static struct hunk take_hunk(const struct source *source, size_t *next)
{
    const char *bytes = source->contents.bytes;
    struct hunk hunk = {.start = source->edits.items[*next].offset};
    while (hunk.start > 0 && bytes[hunk.start - 1] != '\n')
        hunk.start--;
    size_t done = hunk.start;
    do {
        const struct edit *edit = &source->edits.items[(*next)++];
        if (edit->offset < done)
            continue;
        text_add_bytes(&hunk.replacement, bytes + done, edit->offset - done);
        text_add(&hunk.replacement, edit->text);
        done = edit->offset + edit->length;
        if (done >= hunk.end)
            hunk.end = line_end(&source->contents, done);
    } while (*next < source->edits.count &&
             (source->edits.items[*next].offset < hunk.end || hunk.end == source->contents.length));
    text_add_bytes(&hunk.replacement, bytes + done, hunk.end - done);
    hunk.replacement = laid_out(source, hunk.replacement);
    return hunk;
}

static void print_lines(char sign, const struct text *text, size_t start, size_t end)
{
    for (size_t at = start; at < end; at = line_end(text, at)) {
        putchar(sign);
        fwrite(text->bytes + at, 1, line_end(text, at) - at, stdout);
    }
    if (start < end && text->bytes[end - 1] != '\n')
        fputs("\n\\ No newline at end of file\n", stdout);
}

void source_print_diff(struct source *source)
{
    if (!source->edits.count)
        return;
    /* patch takes a name with spaces if a tab ends it. */
    printf("--- %s\t\n+++ %s\t\n", source->path, source->path);
    sort_edits(source);
    size_t done = 0, old_line = 1, new_line = 1;
    for (size_t next = 0; next < source->edits.count;) {
        struct hunk hunk = take_hunk(source, &next);
        size_t kept = count_lines(&source->contents, done, hunk.start);
        size_t removed = count_lines(&source->contents, hunk.start, hunk.end);
        size_t added = count_lines(&hunk.replacement, 0, hunk.replacement.length);
        printf("@@ -%zu,%zu +%zu,%zu @@\n", old_line + kept, removed, new_line + kept - !added,
               added);
        print_lines('-', &source->contents, hunk.start, hunk.end);
        print_lines('+', &hunk.replacement, 0, hunk.replacement.length);
        old_line += kept + removed;
        new_line += kept + added;
        done = hunk.end;
    }
}

/* Writes a copy in which every line keeps its number. */
struct copier {
    const struct source *source;
    struct text output;
    size_t done, line;
    bool renumbered;
};

static void add_line_marker(struct copier *copier)
{
    text_add(&copier->output, format("# %zu \"", copier->line));
    for (const char *at = copier->source->path; *at; at++) {
        if (*at == '"' || *at == '\\' || *at == '\n')
            text_add(&copier->output, "\\");
        text_add_bytes(&copier->output, *at == '\n' ? "n" : at, 1);
    }
    text_add(&copier->output, "\"\n");
}

/* The preprocessor misses a marker in a branch that it skips, so each branch's end gets another. */
static bool ends_branch(const char *line, size_t length)
{
    const char *at = line + strspn(line, " \t");
    if (*at != '#' || line[length - 1] != '\n' || memchr(line, '\\', length))
        return false;
    at += 1 + strspn(at + 1, " \t");
    return starts_with(at, "el") || starts_with(at, "endif");
}

static void copy_lines(struct copier *copier, size_t end)
{
    const struct text *contents = &copier->source->contents;
    while (copier->done < end) {
        const char *line = contents->bytes + copier->done;
        size_t length = line_end(contents, copier->done) - copier->done;
        text_add_bytes(&copier->output, line, length);
        copier->done += length;
        copier->line++;
        if (copier->renumbered && ends_branch(line, length))
            add_line_marker(copier);
    }
}

static void copy_hunk(struct copier *copier, const struct hunk *hunk)
{
    const struct text *lines = &hunk->replacement;
    size_t removed = count_lines(&copier->source->contents, hunk->start, hunk->end);
    size_t added = count_lines(lines, 0, lines->length);
    size_t last_line = copier->line + removed - 1;
    /* Lines beyond the original count all take the number of the last original one. */
    for (size_t at = 0; at < lines->length; at = line_end(lines, at)) {
        if (copier->line > last_line) {
            copier->line = last_line;
            add_line_marker(copier);
        }
        text_add_bytes(&copier->output, lines->bytes + at, line_end(lines, at) - at);
        copier->line++;
    }
    copier->line = last_line + 1;
    copier->done = hunk->end;
    copier->renumbered |= added != removed;
    if (added < removed)
        add_line_marker(copier);
}

static void write_copy(struct source *source)
{
    /* In the middle of a file, a byte-order mark would be an error. */
    if (source_mark_length(source))
        source_replace(source, 0, source_mark_length(source), "");
    struct copier copier = {.source = source, .line = 1};
    add_line_marker(&copier);
    sort_edits(source);
    for (size_t next = 0; next < source->edits.count;) {
        struct hunk hunk = take_hunk(source, &next);
        copy_lines(&copier, hunk.start);
        copy_hunk(&copier, &hunk);
    }
    copy_lines(&copier, source->contents.length);
    write_file(source->copy_path, &copier.output);
}

static bool needs_copy(const struct source *source)
{
    for (size_t i = 0; i < source->inclusions.count; i++)
        if (source->inclusions.items[i].file->copy_path)
            return true;
    return source->edits.count > 0;
}

/*
 * A copy finds other copies beside itself, by names short enough for a FORTRAN line. The compiler
 * is told the main file's folder; a C header from elsewhere needs whole paths to its neighbours.
 */
static void redirect_inclusions(struct source *source, bool is_elsewhere)
{
    for (size_t i = 0; i < source->inclusions.count; i++) {
        const struct inclusion *inclusion = &source->inclusions.items[i];
        const struct source *file = inclusion->file;
        if (!file->copy_path && !(is_elsewhere && !source->lay_out))
            continue;
        const char *name = file->copy_path ? base_name(file->copy_path) : real_path(file->path);
        source_replace(source, inclusion->offset, inclusion->length, format("\"%s\"", name));
        source->edits.items[source->edits.count - 1].in_copy_only = true;
    }
}

void sources_write_copies(const source_list *sources)
{
    const char *main_copy = NULL;
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = sources->count; i-- > 0;) {
            struct source *source = sources->items[i];
            if (source->copy_path || !needs_copy(source))
                continue;
            if (!main_copy)
                main_copy = temporary_path(base_name(sources->items[0]->path));
            source->copy_path =
                i == 0 ? main_copy : temporary_sibling(main_copy, format("irisgl-%zu.h", i));
            changed = true;
        }
    }
    for (size_t i = 0; i < sources->count; i++) {
        if (sources->items[i]->copy_path) {
            redirect_inclusions(sources->items[i], !equal(folder_of(sources->items[i]->path),
                                                          folder_of(sources->items[0]->path)));
            write_copy(sources->items[i]);
        }
    }
}
