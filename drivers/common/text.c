/* Strings and lists of strings. */
#include "common/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void text_add_bytes(struct text *text, const char *bytes, size_t count)
{
    if (text->length + count >= text->room) {
        text->room = 2 * (text->length + count) + 16;
        text->bytes = memcpy(allocate(text->room), text_string(text), text->length);
    }
    memcpy(text->bytes + text->length, bytes, count);
    text->length += count;
    text->bytes[text->length] = '\0';
}

void text_add(struct text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

const char *text_string(const struct text *text)
{
    return text->bytes ? text->bytes : "";
}

char *format(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    // NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): a false alarm of clang-tidy 14
    size_t size = (size_t)vsnprintf(NULL, 0, pattern, arguments) + 1;
    va_end(arguments);
    char *string = allocate(size);
    va_start(arguments, pattern);
    vsnprintf(string, size, pattern, arguments);
    va_end(arguments);
    return string;
}

char *copy_bytes(const char *bytes, size_t count)
{
    return memcpy(allocate(count + 1), bytes, count);
}

bool equal(const char *a, const char *b)
{
    return *a == *b && strcmp(a, b) == 0;
}

bool starts_with(const char *string, const char *start)
{
    return strncmp(string, start, strlen(start)) == 0;
}

bool ends_with(const char *string, const char *end)
{
    size_t length = strlen(string), end_length = strlen(end);
    return length >= end_length && equal(string + length - end_length, end);
}

bool take_prefix(const char **at, const char *prefix)
{
    bool found = starts_with(*at, prefix);
    *at += found ? strlen(prefix) : 0;
    return found;
}

bool is_one_of(const char *word, const char *words)
{
    size_t length = strlen(word);
    if (length == 0 || strchr(word, ' '))
        return false;
    for (const char *at = strstr(words, word); at; at = strstr(at + 1, word))
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return true;
    return false;
}

void list_add_words(string_list *list, const char *words)
{
    while (*(words += strspn(words, " "))) {
        size_t length = strcspn(words, " ");
        PUSH(list, copy_bytes(words, length));
        words += length;
    }
}

void list_add_all(string_list *list, const string_list *more)
{
    for (size_t i = 0; i < more->count; i++)
        PUSH(list, more->items[i]);
}
