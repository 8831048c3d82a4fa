/* The card layout of fixed form: reading lines into statements, and continuing edited lines. */
#include "fortran/statement.h"

#include <ctype.h>
#include <string.h>

enum { LABEL_COLUMNS = 5, MARGIN_COLUMNS = 6 };

enum line_kind { LINE_COMMENT, LINE_DIRECTIVE, LINE_INITIAL, LINE_CONTINUATION };

struct line {
    enum line_kind kind;
    const char *code, *limit, *end; /* from column 7, up to the last column and the line's end */
    bool tabbed;
};

struct scanner {
    statement_list statements;
    struct statement *open;
    char quote;
    size_t hollerith; /* characters still to come */
    bool runs_past_limit;
};

static bool is_comment(const char *start, const char *end)
{
    const char *first = start + strspn(start, " \t\f\r\x1A");
    return first >= end || strchr("cCdD*", *start) ||
           (*first == '!' && first != start + LABEL_COLUMNS);
}

static struct line split_line(const char *start, size_t length, size_t columns)
{
    struct line line = {.end = start + length};
    while (line.end > start && (line.end[-1] == '\n' || line.end[-1] == '\r'))
        line.end--;
    start += start < line.end && *start == '\f';
    if (is_comment(start, line.end))
        return line;
    const char *mark = start;
    while (mark < line.end && mark < start + LABEL_COLUMNS && *mark != '\t')
        mark++;
    bool continues = mark < line.end && !strchr(" 0\t", *mark);
    line.code = mark + (mark < line.end);
    line.tabbed = *mark == '\t';
    if (line.tabbed && *line.code >= '1' && *line.code <= '9') {
        continues = true;
        line.code++;
    }
    if (*start == '&') {
        continues = true;
        line.code = start + 1;
    }
    size_t room = columns - MARGIN_COLUMNS;
    line.limit = (size_t)(line.end - line.code) > room ? line.code + room : line.end;
    line.kind = *start == '#' || *start == '$' ? LINE_DIRECTIVE
                : continues                    ? LINE_CONTINUATION
                                               : LINE_INITIAL;
    if (line.kind == LINE_INITIAL && line.code + strspn(line.code, " ") >= line.limit)
        line.kind = LINE_COMMENT;
    return line;
}

/* The count of "5HHELLO", if the text so far ends in one. */
static size_t hollerith_count(const struct text *text)
{
    size_t count = 0, scale = 1, at = text->length;
    for (; at > 0 && isdigit((unsigned char)text->bytes[at - 1]) && scale <= 1000; scale *= 10)
        count += scale * (size_t)(text->bytes[--at] - '0');
    return at > 0 && strchr("(,/=", text->bytes[at - 1]) ? count : 0;
}

/* What a character adds to the statement's text: itself in upper case, a mask, or nothing. */
static char scan_character(struct scanner *scanner, const char *at)
{
    if (scanner->hollerith) {
        scanner->hollerith--;
        return MASK;
    }
    if (scanner->quote && *at != scanner->quote) {
        scanner->open->has_c_escape |= *at == '\\' && strchr("0nt\\", at[1]);
        return MASK;
    }
    if (*at == '\'' || *at == '"')
        scanner->quote = scanner->quote ? 0 : *at;
    else if (*at == 'h' || *at == 'H')
        scanner->hollerith = hollerith_count(&scanner->open->text);
    return isspace((unsigned char)*at) ? 0 : (char)toupper((unsigned char)*at);
}

static bool looks_like_sequence_field(const char *at, const char *end)
{
    for (; at < end; at++)
        if (!isalnum((unsigned char)*at) && !strchr(" \t._-#$", *at))
            return false;
    return true;
}

static void scan_line(struct scanner *scanner, const struct line *line)
{
    struct statement *statement = scanner->open;
    const char *bytes = statement->source->contents.bytes, *at = line->code;
    for (; at < line->limit && (*at != '!' || scanner->quote || scanner->hollerith); at++) {
        char character = scan_character(scanner, at);
        if (character) {
            text_add_bytes(&statement->text, &character, 1);
            PUSH(&statement->offsets, (size_t)(at - bytes));
        }
    }
    if (at < line->limit || at == line->end)
        return;
    struct span ignored = {(size_t)(at - bytes), (size_t)(line->end - at)};
    PUSH(&statement->ignored, ignored);
    at += strspn(at, " \t");
    if (at < line->end && *at != '!')
        scanner->runs_past_limit |= line->tabbed || !looks_like_sequence_field(at, line->end);
}

static struct statement *add_statement(struct scanner *scanner, struct source *source, size_t start)
{
    struct statement *statement = allocate(sizeof *statement);
    *statement = (struct statement){.source = source, .start = start};
    text_add(&statement->text, "");
    PUSH(&scanner->statements, statement);
    return statement;
}

static struct scanner scan_source(struct source *source, size_t columns)
{
    struct scanner scanner = {0};
    const char *bytes = source->contents.bytes;
    size_t start = source_mark_length(source);
    for (size_t length; start < source->contents.length; start += length) {
        const char *newline = memchr(bytes + start, '\n', source->contents.length - start);
        length = newline ? (size_t)(newline + 1 - bytes) - start : source->contents.length - start;
        struct line line = split_line(bytes + start, length, columns);
        if (line.kind == LINE_DIRECTIVE) {
            struct statement *directive = add_statement(&scanner, source, start);
            directive->directive = bytes[start];
            directive->end = start + length;
            text_add_bytes(&directive->text, bytes + start, (size_t)(line.end - bytes) - start);
        } else if (line.kind != LINE_COMMENT) {
            if (line.kind == LINE_INITIAL || !scanner.open) {
                scanner.open = add_statement(&scanner, source, start);
                scanner.quote = 0;
                scanner.hollerith = 0;
            }
            scanner.open->end = start + length;
            scan_line(&scanner, &line);
        }
    }
    return scanner;
}

/* Unix compilers took "&" in column 1 to continue a line, and DOS ended files with a Ctrl-Z. */
static void fix_first_columns(struct source *source)
{
    const char *bytes = source->contents.bytes;
    for (size_t at = 0; at < source->contents.length; at++)
        if ((at == 0 || bytes[at - 1] == '\n') && (bytes[at] == '&' || bytes[at] == '\x1A'))
            source_replace(source, at, 1, bytes[at] == '&' ? "     &" : "");
}

statement_list read_statements(struct source *source, size_t *columns, bool may_extend)
{
    struct scanner scanner = scan_source(source, *columns);
    if (may_extend && scanner.runs_past_limit && *columns < EXTENDED_COLUMNS) {
        *columns = EXTENDED_COLUMNS;
        scanner = scan_source(source, *columns);
    }
    fix_first_columns(source);
    return scanner.statements;
}

static bool has_comment_within_limit(const struct line *line)
{
    char quote = 0;
    for (const char *at = line->code; at < line->limit; at++) {
        if (!quote && *at == '!')
            return true;
        if (quote ? *at == quote : *at == '\'' || *at == '"')
            quote = quote ? 0 : *at;
    }
    return false;
}

/* Cutting exactly at the last column is right anywhere, even inside a string. */
static void lay_out_line(const struct source *source, struct text *output, const char *start,
                         size_t length)
{
    struct line line = split_line(start, length, source->columns);
    const char *done = start;
    while (line.kind >= LINE_INITIAL && line.limit + strspn(line.limit, " \t") < line.end &&
           !has_comment_within_limit(&line)) {
        text_add_bytes(output, done, (size_t)(line.limit - done));
        text_add(output, "\n     &");
        done = line.code = line.limit;
        size_t room = source->columns - MARGIN_COLUMNS, rest = (size_t)(line.end - line.code);
        line.limit += rest < room ? rest : room;
    }
    text_add_bytes(output, done, (size_t)(start + length - done));
}

void continue_long_lines(struct source *source, size_t columns)
{
    source->columns = columns;
    source->lay_out = lay_out_line;
}
