/* Reads a source file and collects its edits. */
#include "common/source.h"

#include "common/files.h"

#include <string.h>

struct source *source_read(const char *path)
{
    struct source *source = allocate(sizeof *source);
    source->path = path;
    if (!is_file(path) || !read_file(path, &source->contents))
        return NULL;
    return source;
}

void source_replace(struct source *source, size_t offset, size_t length, const char *text)
{
    struct edit edit = {offset, length, text, source->edits.count + 1, false};
    PUSH(&source->edits, edit);
}

size_t source_mark_length(const struct source *source)
{
    static const char mark[] = "\xEF\xBB\xBF";
    return starts_with(text_string(&source->contents), mark) ? sizeof mark - 1 : 0;
}

const char *source_place(struct source *source, size_t offset)
{
    /* Counting goes on from the last place, so that many warnings cost one pass. */
    if (offset < source->counted_offset)
        source->counted_offset = source->counted_lines = 0;
    for (; source->counted_offset < offset; source->counted_offset++)
        source->counted_lines += source->contents.bytes[source->counted_offset] == '\n';
    return format("%s:%zu", source->path, source->counted_lines + 1);
}
