/* Follows the three kinds of include, and divides the statements among program units. */
#include "fortran/program.h"

#include "c/macros.h"
#include "common/path.h"

#include <string.h>
#include <strings.h>

enum { INCLUDE_DEPTH_LIMIT = 50 };

struct reader {
    struct program *program;
    struct program_unit *unit; /* null between units */
    struct macros macros;
    struct map gl_headers;
    int depth;
};

/* The file that a statement includes, and where the source names it, with any quotes. */
struct include {
    const char *name;
    struct span span;
};

static void read_source(struct reader *reader, struct source *source);

static struct program_unit *open_unit(struct reader *reader)
{
    if (!reader->unit) {
        reader->unit = allocate(sizeof *reader->unit);
        PUSH(&reader->program->units, reader->unit);
    }
    return reader->unit;
}

static struct include include_in_directive(const struct statement *statement)
{
    const char *text = statement->text.bytes, *at = text + 1 + strspn(text + 1, " \t");
    if (strncasecmp(at, "include", strlen("include")) != 0)
        return (struct include){0};
    at += strlen("include");
    at += strspn(at, " \t:");
    bool quoted = *at && strchr("\"'<", *at);
    size_t length = strcspn(at + quoted, quoted ? "\"'>" : " \t");
    size_t quotes = quoted + (quoted && at[1 + length]);
    return (struct include){copy_bytes(at + quoted, length),
                            {statement->start + (size_t)(at - text), length + quotes}};
}

static struct include include_in_statement(const struct statement *statement)
{
    const char *at = statement->text.bytes, *end = at + statement->text.length;
    if (!take_prefix(&at, "INCLUDE") || end - at < 3 || !strchr("\"'", *at) || end[-1] != *at)
        return (struct include){0};
    size_t first = statement->offsets.items[at - statement->text.bytes];
    size_t last = statement->offsets.items[statement->text.length - 1];
    return (struct include){original_text(statement, at + 1, end - 1), {first, last + 1 - first}};
}

static void read_gl_header(struct gl_header *header, const char *path)
{
    struct source *source = source_read(path);
    if (!source)
        return;
    size_t columns = STANDARD_COLUMNS;
    statement_list statements = read_statements(source, &columns, false);
    for (size_t i = 0; i < statements.count; i++) {
        const struct statement *statement = statements.items[i];
        const char *at = statement->text.bytes;
        if (strstr(at, "IRISGL_AIX")) {
            text_add_bytes(&header->dialect_mark, source->contents.bytes + statement->start,
                           statement->end - statement->start);
            continue;
        }
        bool constant = take_prefix(&at, "PARAMETER(");
        enum fortran_type type = take_prefix(&at, "INTEGER*4") ? TYPE_INTEGER
                                 : take_prefix(&at, "LOGICAL") ? TYPE_LOGICAL
                                                               : TYPE_OTHER;
        if (!constant && type == TYPE_OTHER)
            take_prefix(&at, "REAL");
        struct gl_entry *entry = map_record(
            &header->entries, copy_bytes(at, (size_t)(skip_name(at) - at)), sizeof *entry);
        entry->lines =
            format("%s%.*s", constant ? entry->lines : "", (int)(statement->end - statement->start),
                   source->contents.bytes + statement->start);
        entry->constant = constant;
        entry->type = constant ? entry->type : type;
    }
}

/* Null unless the name, in any folder, is that of one of GL's include files. */
static const struct gl_header *find_gl_header(struct reader *reader, const char *name)
{
    static const char *const file_names[] = {"fgl.h", "fdevice.h", "fget.h"};
    for (size_t i = 0; i < COUNT(file_names); i++) {
        if (strcasecmp(base_name(name), file_names[i]) != 0)
            continue;
        struct gl_header *header = map_record(&reader->gl_headers, file_names[i], sizeof *header);
        if (!header->file_name) {
            header->file_name = file_names[i];
            read_gl_header(header,
                           format("%s/%s", reader->program->rewrite->gl_folder, file_names[i]));
        }
        return header;
    }
    return NULL;
}

static const char *find_included_file(const struct rewrite *rewrite, const struct source *includer,
                                      const char *name)
{
    string_list folders = {0};
    PUSH(&folders, format("%s.", folder_of(includer->path)));
    PUSH(&folders, ".");
    list_add_all(&folders, &rewrite->include_folders);
    const char *path = find_user_file(rewrite, name, &folders);
    while (path && starts_with(path, "./"))
        path += 2;
    return path;
}

/* Each inclusion reads the file anew, since what it needs depends on the unit that it is in. */
static void read_include(struct reader *reader, struct statement *statement, struct include include)
{
    struct rewrite *rewrite = reader->program->rewrite;
    struct source *source = statement->source;
    const char *path = find_included_file(rewrite, source, include.name);
    const struct gl_header *header = path ? NULL : find_gl_header(reader, include.name);
    if (header) {
        bool found = equal(include.name, header->file_name) ||
                     (!rewrite->aix && equal(include.name, format("gl/%s", header->file_name)));
        struct gl_include gl_include = {header, statement, !found || statement->directive == '$'};
        struct program_unit *unit = open_unit(reader);
        PUSH(&unit->gl_includes, gl_include);
        return;
    }
    if (statement->directive == '$') {
        source_replace(source, statement->start, include.span.offset - statement->start,
                       "      INCLUDE ");
        source_replace(source, include.span.offset, include.span.length,
                       format("'%s'", include.name));
    }
    struct source *file = path ? source_read(path) : NULL;
    /* Past the limit no include is followed any more: the compiler will report the loop. */
    if (!file || ++reader->depth >= INCLUDE_DEPTH_LIMIT)
        return;
    struct inclusion inclusion = {include.span.offset, include.span.length, file};
    PUSH(&source->inclusions, inclusion);
    PUSH(&rewrite->sources, file);
    read_source(reader, file);
    if (reader->depth < INCLUDE_DEPTH_LIMIT)
        reader->depth--;
}

static void follow_cpp_line(struct reader *reader, branch_stack *branches,
                            const struct statement *statement)
{
    struct source *line = allocate(sizeof *line);
    line->contents = statement->text;
    token_list tokens = read_tokens(line);
    follow_directive(&reader->macros, branches, tokens.items, tokens.items + tokens.count - 1);
    for (size_t i = 0; i < line->edits.count; i++) {
        const struct edit *edit = &line->edits.items[i];
        source_replace(statement->source, statement->start + edit->offset, edit->length,
                       edit->text);
    }
}

static void read_source(struct reader *reader, struct source *source)
{
    struct program *program = reader->program;
    statement_list statements =
        read_statements(source, &program->columns, !program->rewrite->fortran_columns);
    branch_stack branches = {0};
    for (size_t i = 0; i < statements.count; i++) {
        struct statement *statement = statements.items[i];
        if (statement->directive == '#') {
            program->has_cpp_directive = true;
            follow_cpp_line(reader, &branches, statement);
        }
        if (!is_live(&branches))
            continue;
        program->has_c_escape |= statement->has_c_escape;
        struct include include = statement->directive ? include_in_directive(statement)
                                                      : include_in_statement(statement);
        if (include.name)
            read_include(reader, statement, include);
        else if (statement->directive == '$') /* an option of the IRIS 2400's compiler */
            source_replace(source, statement->start, 0, "C");
        else if (!statement->directive && add_to_unit(program, open_unit(reader), statement))
            reader->unit = NULL;
    }
}

void read_program(struct program *program)
{
    struct reader reader = {.program = program};
    define_initial_macros(&reader.macros, &program->rewrite->macro_options);
    read_source(&reader, program->rewrite->sources.items[0]);
}
