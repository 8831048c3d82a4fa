/* Strings and lists of strings. */
#pragma once

#include "common/memory.h"

#include <stdbool.h>

/* A growing string. It may hold zero bytes, and always ends with one more. */
struct text {
    char *bytes;
    size_t length, room;
};
typedef ARRAY(const char *) string_list;

void text_add_bytes(struct text *text, const char *bytes, size_t count);
void text_add(struct text *text, const char *string);
const char *text_string(const struct text *text);

__attribute__((format(printf, 1, 2))) char *format(const char *pattern, ...);
char *copy_bytes(const char *bytes, size_t count);
bool equal(const char *a, const char *b);
bool starts_with(const char *string, const char *start);
bool ends_with(const char *string, const char *end);
/* Advances past the prefix if it is there. */
bool take_prefix(const char **at, const char *prefix);
/* Whether the word is in a list that has a space between its words. */
bool is_one_of(const char *word, const char *words);

void list_add_words(string_list *list, const char *words);
void list_add_all(string_list *list, const string_list *more);
