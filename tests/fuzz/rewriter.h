/* Runs one of the drivers' rewriters on files that are only in memory. */
#pragma once

#include "common/rewrite.h"
#include "fuzz.h"

/* The input is the source, and after a form feed, a file "part.h" that it may include. Its length
 * decides between SGI and IBM, and between a diff and a copy. */
void try_rewriter(void (*rewriter)(struct rewrite *), const uint8_t *data, size_t size);
