/* The C lexer. Comments and spliced lines are white space, and a literal ends with its line. */
#include "c/lexer.h"

#include <ctype.h>
#include <string.h>

static bool is_name_character(char c)
{
    return isalnum((unsigned char)c) || c == '_' || c == '$' || (unsigned char)c >= 0x80;
}

static size_t splice_length(const char *at)
{
    return starts_with(at, "\\\n") ? 2 : starts_with(at, "\\\r\n") ? 3 : 0;
}

static size_t comment_length(const char *start, const char *end)
{
    if (start[0] != '/' || (start[1] != '*' && start[1] != '/'))
        return 0;
    const char *at = start + 2;
    if (start[1] == '/') {
        while (at < end && *at != '\n')
            at += *at == '\\' && splice_length(at) ? splice_length(at) : 1;
        return (size_t)(at - start);
    }
    while (at < end && !(at[0] == '*' && at[1] == '/'))
        at++;
    return (size_t)((at < end ? at + 2 : end) - start);
}

static size_t literal_length(const char *start, const char *end)
{
    const char *at = start + 1;
    while (at < end && *at != *start && *at != '\n')
        at += *at != '\\' || at + 1 == end ? 1 : splice_length(at) ? splice_length(at) : 2;
    return (size_t)(at - start) + (*at == *start);
}

static size_t number_length(const char *start)
{
    const char *at = start + 1;
    while (is_name_character(*at) || *at == '.' ||
           ((*at == '+' || *at == '-') && strchr("eEpP", at[-1])))
        at++;
    return (size_t)(at - start);
}

static size_t punctuator_length(const char *at)
{
    static const char *const long_ones[] = {"<<=", ">>=", "...", "->", "++", "--", "<<", ">>",
                                            "<=",  ">=",  "==",  "!=", "&&", "||", "+=", "-=",
                                            "*=",  "/=",  "%=",  "&=", "|=", "^=", "##", "::"};
    for (size_t i = 0; i < COUNT(long_ones); i++)
        if (*at == *long_ones[i] && starts_with(at, long_ones[i]))
            return strlen(long_ones[i]);
    return 1;
}

static void measure(struct token *token, const char *at, const char *end)
{
    if (isdigit((unsigned char)at[0]) || (at[0] == '.' && isdigit((unsigned char)at[1]))) {
        token->kind = TOKEN_NUMBER;
        token->length = number_length(at);
    } else if (is_name_character(*at)) {
        token->kind = TOKEN_NAME;
        while (is_name_character(at[token->length]))
            token->length++;
    } else if (*at == '"' || *at == '\'') {
        token->kind = TOKEN_LITERAL;
        token->length = literal_length(at, end);
    } else {
        token->kind = TOKEN_PUNCTUATOR;
        token->length = punctuator_length(at);
    }
}

token_list read_tokens(struct source *source)
{
    const char *start = text_string(&source->contents), *end = start + source->contents.length;
    const char *at = start + source_mark_length(source), *previous_end = at;
    char *spellings = allocate(2 * source->contents.length + 1);
    token_list tokens = {0};
    RESERVE(&tokens, source->contents.length / 2);
    bool starts_line = true;
    for (;;) {
        if (at == end || *at == '\n') {
            if (!starts_line)
                tokens.items[tokens.count - 1].line_end = (size_t)(at - start);
            starts_line = true;
        }
        struct token token = {.text = spellings,
                              .source = source,
                              .offset = (size_t)(at - start),
                              .starts_line = starts_line};
        if (at == end) {
            PUSH(&tokens, token);
            return tokens;
        }
        size_t skipped = isspace((unsigned char)*at) || *at == '\0' ? 1
                         : *at == '\\'                              ? splice_length(at)
                                                                    : comment_length(at, end);
        if (skipped) {
            at += skipped;
            continue;
        }
        measure(&token, at, end);
        token.after_space = at != previous_end;
        token.after_empty_comment = at == previous_end + 4 && starts_with(previous_end, "/**/");
        memcpy(spellings, at, token.length);
        spellings += token.length + 1;
        previous_end = at += token.length;
        starts_line = false;
        PUSH(&tokens, token);
    }
}

bool is(const struct token *token, const char *text)
{
    return equal(token->text, text);
}

bool is_any(const struct token *token, const char *texts)
{
    return is_one_of(token->text, texts);
}

void replace_token(const struct token *token, const char *text)
{
    source_replace(token->source, token->offset, token->length, text);
}

void insert_before(const struct token *token, const char *text)
{
    source_replace(token->source, token->offset, 0, text);
}

void insert_after(const struct token *token, const char *text)
{
    source_replace(token->source, token->offset + token->length, 0, text);
}

const char *spell(const struct token *first, const struct token *end)
{
    struct text text = {0};
    for (const struct token *token = first; token < end; token++) {
        if (token > first && token->after_space)
            text_add(&text, " ");
        text_add(&text, token->text);
    }
    return text_string(&text);
}
