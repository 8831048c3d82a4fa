/* Takes the place of the drivers' files.c, so that no input can name a real file, and of their
 * memory.c, so that what one input needs is freed before the next. */
#include "rewriter.h"

#include "c/libc_names.h"
#include "common/files.h"
#include "common/gl_names.h"
#include "common/message.h"
#include "common/path.h"
#include "common/temporary.h"

#include <string.h>

static const char gl_header[] = "      INTEGER*4 RED\n"
                                "      PARAMETER (RED = 1)\n"
                                "      INTEGER*4 WINOPE\n"
                                "      LOGICAL GETBUT\n"
                                "      REAL GETRAD\n"
                                "      COMMON /IRISGL_AIX/ MARK\n";

static struct file {
    const char *name, *bytes;
    size_t size;
} files[] = {{"main", "", 0}, {"part.h", "", 0}, {"fgl.h", gl_header, sizeof gl_header - 1}};

static const struct file *find_file(const char *path)
{
    for (size_t i = 0; i < COUNT(files); i++)
        if (equal(base_name(path), files[i].name) &&
            starts_with(path, "/gl/") == (files[i].bytes == gl_header))
            return &files[i];
    return NULL;
}

bool is_file(const char *path)
{
    return find_file(path) != NULL;
}

const char *real_path(const char *path)
{
    return is_file(path) ? base_name(path) : path;
}

bool read_file(const char *path, struct text *contents)
{
    text_add_bytes(contents, find_file(path)->bytes, find_file(path)->size);
    return true;
}

void write_file(const char *path, const struct text *contents)
{
    REQUIRE(starts_with(path, "/copy/") && starts_with(contents->bytes, "# 1 \""));
}

const char *find_in_folders(const char *name, const string_list *folders)
{
    return folders->count && is_file(name) ? name : NULL;
}

const char *temporary_path(const char *name)
{
    return format("/copy/%s", name);
}

const char *temporary_sibling(const char *path, const char *name)
{
    return format("%s%s", folder_of(path), name);
}

static void **blocks;
static size_t block_count, block_room;

void *allocate(size_t size)
{
    if (block_count == block_room) {
        block_room = 2 * block_room + 1;
        blocks = reallocarray(blocks, block_room, sizeof *blocks);
    }
    void *block = calloc(1, size ? size : 1);
    REQUIRE(blocks && block);
    return blocks[block_count++] = block;
}

/* Arrays stay nearly full, so that a step past their end is seen. */
void *make_room(void *items, size_t count, size_t *room, size_t item_size)
{
    if (count < *room)
        return items;
    *room = count + 1 + count / 4;
    return memcpy(allocate(*room * item_size), count ? items : "", count * item_size);
}

static void require_places_in_file(const struct source *source)
{
    size_t size = source->contents.length;

    for (size_t i = 0; i < source->edits.count; i++) {
        const struct edit *edit = &source->edits.items[i];
        REQUIRE(edit->offset <= size && edit->length <= size - edit->offset);
    }
}

static void build_lasting_tables(void)
{
    gl_call_named("clear");
    libc_group_of("printf");
}

void try_rewriter(void (*rewriter)(struct rewrite *), const uint8_t *data, size_t size)
{
    const char *bytes = (const char *)data, *form_feed = memchr(bytes, '\f', size);
    size_t main_size = form_feed ? (size_t)(form_feed - bytes) : size;
    size_t part_start = main_size + (form_feed != NULL);

    files[0] = (struct file){"main", bytes, main_size};
    files[1] = (struct file){"part.h", bytes + part_start, size - part_start};
    warnings_silenced = true;
    build_lasting_tables();
    size_t lasting_blocks = block_count;

    struct rewrite rewrite = {.gl_folder = "/gl", .aix = size & 1};
    PUSH(&rewrite.macro_options, rewrite.aix ? "-D_AIX" : "-Dsgi");
    PUSH(&rewrite.sources, source_read("main"));
    rewriter(&rewrite);
    for (size_t i = 0; i < rewrite.sources.count; i++) {
        require_places_in_file(rewrite.sources.items[i]);
        if (size & 2)
            source_print_diff(rewrite.sources.items[i]);
    }
    if (!(size & 2))
        sources_write_copies(&rewrite.sources);

    while (block_count > lasting_blocks)
        free(blocks[--block_count]);
}
