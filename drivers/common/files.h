/* Finding files, and reading and writing them whole. */
#pragma once

#include "common/text.h"

bool is_file(const char *path);
bool is_folder(const char *path);
/* Absolute and without links; the path itself if there is no such file. */
const char *real_path(const char *path);
bool read_file(const char *path, struct text *contents);
void write_file(const char *path, const struct text *contents);
/* The first file of this name in the folders, or null. */
const char *find_in_folders(const char *name, const string_list *folders);
