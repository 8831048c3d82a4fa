/* Follows the includes of a C file, and mends those that name an old system's folders. */
#include "c/unit.h"

#include "common/files.h"
#include "common/path.h"

#include <string.h>

enum { LOOK_AROUND = 8, INCLUDE_DEPTH_LIMIT = 200 };

struct file {
    struct source *source;
    token_list tokens;
};

struct reader {
    struct unit *unit;
    token_list code;
    struct map files; /* by real path */
    int depth;
};

static void read_lines(struct reader *reader, const struct token *token);

bool includes_any(const struct unit *unit, const char *headers)
{
    for (size_t i = 0; i < unit->system_includes.count; i++)
        if (is_one_of(unit->system_includes.items[i].name, headers))
            return true;
    return false;
}

/* The name that a system header of IRIX or AIX has today. */
static const char *modern_header_name(const char *name)
{
    static const char *const old_folders[] = {"/usr/include/", "bsd/", "sys/bsd/", "gl2/"};
    for (size_t i = 0; i < COUNT(old_folders); i++)
        if (starts_with(name, old_folders[i]))
            name += strlen(old_folders[i]);
    return equal(name, "varargs.h") ? "stdarg.h" : name;
}

/* Each file is read once, however it is named. Null if it cannot be read. */
static const struct file *open_file(struct reader *reader, const char *path, struct source *source)
{
    struct file *file = map_record(&reader->files, real_path(path), sizeof *file);
    if (file->source)
        return file;
    file->source = source ? source : source_read(path);
    if (!file->source)
        return NULL;
    if (!source)
        PUSH(&reader->unit->rewrite->sources, file->source);
    file->tokens = read_tokens(file->source);
    return file;
}

static const char *find_user_header(const struct unit *unit, const struct token *name_token,
                                    const char *name)
{
    const char *beside = format("%s%s", folder_of(name_token->source->path), name);
    if (name_token->kind == TOKEN_LITERAL && name[0] != '/' && is_file(beside))
        return beside;
    return find_user_file(unit->rewrite, name, &unit->rewrite->include_folders);
}

static void read_include(struct reader *reader, const struct token *hash, const struct token *end)
{
    const struct token *first = hash + 2, *last = first;
    while (is(first, "<") && last + 1 < end && !is(last, ">"))
        last++;
    struct inclusion inclusion = {first->offset, last->offset + last->length - first->offset, NULL};
    if (inclusion.length < 3 || !(first->kind == TOKEN_LITERAL || is(last, ">")))
        return;
    struct source *source = hash->source;
    const char *name = copy_bytes(source->contents.bytes + first->offset + 1, inclusion.length - 2);
    const char *path = find_user_header(reader->unit, first, name);
    const struct file *file = path ? open_file(reader, path, NULL) : NULL;
    if (!file) {
        struct system_include include = {modern_header_name(name), hash, end - 1};
        if (include.name != name)
            source_replace(source, inclusion.offset, inclusion.length,
                           format("<%s>", include.name));
        PUSH(&reader->unit->system_includes, include);
        return;
    }
    inclusion.file = file->source;
    PUSH(&source->inclusions, inclusion);
    /* Past the limit no include is followed any more: the compiler will report the loop. */
    if (++reader->depth < INCLUDE_DEPTH_LIMIT)
        read_lines(reader, file->tokens.items);
    if (reader->depth < INCLUDE_DEPTH_LIMIT)
        reader->depth--;
}

/* "#define PRIVATE static" and "#define EXTERN" decide what a declaration means. */
static void add_code(struct reader *reader, struct token token)
{
    const struct macro *macro =
        token.kind == TOKEN_NAME ? macro_named(&reader->unit->macros, token.text) : NULL;
    if (macro && !macro->takes_arguments) {
        if (macro->body == macro->end)
            return;
        if (macro->body + 1 == macro->end &&
            is_any(macro->body, "static extern register void int char short long float double"))
            token.text = macro->body->text;
    }
    PUSH(&reader->code, token);
}

static void read_lines(struct reader *reader, const struct token *token)
{
    branch_stack branches = {0};
    while (token->kind != TOKEN_END) {
        const struct token *end = token + 1;
        while (!end->starts_line)
            end++;
        if (!is(token, "#")) {
            for (; token < end && is_live(&branches); token++)
                add_code(reader, *token);
        } else if (token + 2 < end && is(token + 1, "include") && is_live(&branches)) {
            read_include(reader, token, end);
        } else {
            follow_directive(&reader->unit->macros, &branches, token, end);
        }
        token = end;
    }
}

void read_unit(struct unit *unit)
{
    define_initial_macros(&unit->macros, &unit->rewrite->macro_options);
    struct reader reader = {.unit = unit};
    struct source *source = unit->rewrite->sources.items[0];
    const struct file *file = open_file(&reader, source->path, source);
    RESERVE(&reader.code, 2 * file->tokens.count);
    struct token end = file->tokens.items[file->tokens.count - 1];
    for (int i = 0; i < LOOK_AROUND; i++)
        PUSH(&reader.code, end);
    read_lines(&reader, file->tokens.items);
    for (int i = 0; i < LOOK_AROUND; i++)
        PUSH(&reader.code, end);
    unit->code = reader.code.items + LOOK_AROUND;
    unit->code_end = reader.code.items + reader.code.count - LOOK_AROUND;
}
