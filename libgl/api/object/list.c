/* Edits the chain of tags and blocks that an object holds. */
#include "api/object/list.h"
#include "api/object/vertex_run.h"

#include <stdlib.h>

_Static_assert((offsetof(struct node, records) + sizeof(struct record)) % 8 == 0 ||
                   sizeof(void *) == 4,
               "arguments are aligned for a double");

/* Blocks grow by doubling. */
static size_t node_size(uint32_t used)
{
    size_t room = used ? 32 : 0;

    while (room < used && room < BLOCK_SIZE)
        room *= 2;
    return sizeof(struct node) + (room > used ? room : used);
}

static struct place end_of(struct node *node)
{
    return (struct place){node, node->used};
}

static struct node *add_node(struct node *previous, uint32_t used)
{
    struct node *node = irisgl_allocate(1, node_size(used));

    if (!node)
        return NULL;
    node->used = used;
    node->previous = previous;
    node->next = previous->next;
    node->next->previous = previous->next = node;
    return node;
}

static void remove_node(struct list *list, struct node *node)
{
    if (list->cursor.node == node)
        list->cursor = end_of(node->previous);
    node->previous->next = node->next;
    node->next->previous = node->previous;
    free(node);
}

/* The block's new address. Only growing can fail. */
static struct node *resize_block(struct list *list, struct node *block, uint32_t used)
{
    if (node_size(used) != node_size(block->used)) {
        bool has_cursor = list->cursor.node == block, grows = used > block->used;
        struct node *moved = realloc(block, node_size(used));

        if (!moved && grows)
            return NULL;
        if (moved)
            block = moved;
        block->previous->next = block->next->previous = block;
        if (has_cursor)
            list->cursor.node = block;
    }
    block->used = used;
    return block;
}

static struct node *grow_block(struct list *list, struct node *block, uint32_t used)
{
    block = resize_block(list, block, used);
    if (!block)
        irisgl_fail(IRISGL_OUT_OF_MEMORY, "out of memory");
    return block;
}

/* Makes the place a boundary between nodes, and returns the node before it. */
static struct node *split(struct list *list, struct place place)
{
    struct node *node = place.node;

    if (place.offset == node->used)
        return node;
    if (place.offset == 0)
        return node->previous;

    struct node *tail = add_node(node, node->used - place.offset);
    if (!tail)
        return NULL;
    memcpy(tail->records, node->records + place.offset, tail->used);
    if (list->cursor.node == node && list->cursor.offset > place.offset)
        list->cursor = (struct place){tail, list->cursor.offset - place.offset};
    return resize_block(list, node, place.offset);
}

/* Moves the next block's records into this one if they fit, and then returns its new address. */
static struct node *join_next(struct list *list, struct node *block)
{
    struct node *next = block->next;
    uint32_t used = block->used;

    if (block->is_tag || next->is_tag || used + next->used > BLOCK_SIZE)
        return NULL;
    block = grow_block(list, block, used + next->used);
    if (!block)
        return NULL;
    memcpy(block->records + used, next->records, next->used);
    if (list->cursor.node == next)
        list->cursor = (struct place){block, used + list->cursor.offset};
    block->next = next->next;
    block->next->previous = block;
    free(next);
    return block;
}

/* The same place or one past some tags, where a record begins; or ENDTAG. */
static struct place next_record(const struct list *list, struct place place)
{
    while (place.node != list->end && place.offset == place.node->used)
        place = (struct place){place.node->next, 0};
    return place;
}

/* Turns the run of vertices at a place back into its calls, for an edit among them. */
static bool unpack_run(struct list *list, struct place *place)
{
    const struct record *run = record_at(place->node, place->offset);
    _Alignas(struct record) unsigned char calls[BLOCK_SIZE];
    const uint32_t size = run->size, unpacked_size = irisgl_unpack_run(run, calls);
    struct node *block = split(list, (struct place){place->node, place->offset + size});
    struct node *previous = block ? split(list, (struct place){block, place->offset}) : NULL;

    block = previous ? grow_block(list, previous->next, unpacked_size) : NULL;
    if (!block)
        return false;
    memcpy(block->records, calls, unpacked_size);
    if (list->cursor.node == block && list->cursor.offset > 0)
        list->cursor = end_of(block);
    list->size += unpacked_size - size;
    *place = (struct place){block, 0};
    return true;
}

struct list *irisgl_list_create(void)
{
    struct list *list = irisgl_allocate(1, sizeof *list);
    struct node *start = irisgl_allocate(1, sizeof *start), *end = irisgl_allocate(1, sizeof *end);

    if (!list || !start || !end) {
        free(list);
        free(start);
        free(end);
        return NULL;
    }
    *start = (struct node){.next = end, .tag = STARTTAG, .is_tag = true};
    *end = (struct node){.previous = start, .tag = ENDTAG, .is_tag = true};
    *list = (struct list){.start = start, .end = end, .cursor = {start, 0}, .users = 1};
    return list;
}

static bool append_copy(struct list *list, const struct node *node)
{
    if (node->is_tag)
        return irisgl_list_tag_cursor(list, node->tag);

    struct record *room = irisgl_list_insert(list, node->used);
    if (room)
        memcpy(room, node->records, node->used);
    return room != NULL;
}

struct list *irisgl_list_copy(const struct list *list)
{
    struct list *copy = irisgl_list_create();

    for (const struct node *node = list->start->next; copy && node != list->end; node = node->next)
        if (!append_copy(copy, node)) {
            irisgl_list_release(copy);
            return NULL;
        }
    return copy;
}

void irisgl_list_release(struct list *list)
{
    if (--list->users > 0)
        return;
    for (struct node *node = list->start, *next; node; node = next) {
        next = node->next;
        if (!node->is_tag || node == list->start || node == list->end)
            free(node);
    }
    irisgl_id_map_clear(&list->tags, free);
    free(list);
}

struct node *irisgl_list_find_tag(const struct list *list, Tag tag)
{
    if (tag == STARTTAG)
        return list->start;
    return tag == ENDTAG ? list->end : irisgl_id_map_get(&list->tags, tag);
}

void irisgl_list_move_to(struct list *list, struct node *tag)
{
    list->cursor = end_of(tag == list->end ? tag->previous : tag);
}

struct record *irisgl_list_insert(struct list *list, uint32_t size)
{
    struct place place = list->cursor;

    if (place.node->is_tag && !place.node->next->is_tag)
        place.node = place.node->next;

    uint32_t used = place.node->used;
    if (place.node->is_tag || used + size > BLOCK_SIZE) {
        struct node *previous = split(list, place);
        place = (struct place){previous ? add_node(previous, size) : NULL, 0};
        if (!place.node)
            return NULL;
    } else {
        place.node = grow_block(list, place.node, used + size);
        if (!place.node)
            return NULL;
        unsigned char *gap = place.node->records + place.offset;
        memmove(gap + size, gap, used - place.offset);
    }
    list->cursor = (struct place){place.node, place.offset + size};
    list->size += size;
    return (struct record *)(place.node->records + place.offset);
}

/* The record is the one after the cursor. */
static void remove_record(struct list *list, struct place place)
{
    unsigned char *record = place.node->records + place.offset;
    uint32_t size = record_at(place.node, place.offset)->size, used = place.node->used - size;

    list->size -= size;
    if (used == 0) {
        remove_node(list, place.node);
        return;
    }
    memmove(record, record + size, used - place.offset);
    resize_block(list, place.node, used);
}

struct record *irisgl_list_replace(struct list *list, uint32_t size)
{
    struct place old = next_record(list, list->cursor);

    if (old.node == list->end)
        return irisgl_list_insert(list, size);
    if (irisgl_calls_in(record_at(old.node, old.offset)) > 1 && !unpack_run(list, &old))
        return NULL;
    list->cursor = old;
    if (record_at(old.node, old.offset)->size == size) {
        list->cursor.offset += size;
    } else {
        if (!irisgl_list_insert(list, size))
            return NULL;
        remove_record(list, next_record(list, list->cursor));
    }
    return (struct record *)(list->cursor.node->records + list->cursor.offset - size);
}

static void drop_tag_node(struct list *list, struct node *tag)
{
    struct node *previous = tag->previous;

    remove_node(list, tag);
    join_next(list, previous);
}

static struct node *add_tag(struct list *list, Tag tag, struct place place)
{
    struct node *old = irisgl_list_find_tag(list, tag), *previous = split(list, place);
    struct node *node = previous ? add_node(previous, 0) : NULL;

    if (!node)
        return NULL;
    node->is_tag = true;
    node->tag = tag;
    if (!irisgl_id_map_put(&list->tags, tag, node)) {
        remove_node(list, node);
        return NULL;
    }
    if (old)
        drop_tag_node(list, old);
    return node;
}

bool irisgl_list_tag_cursor(struct list *list, Tag tag)
{
    struct node *node = add_tag(list, tag, list->cursor);

    if (node)
        list->cursor = end_of(node);
    return node != NULL;
}

bool irisgl_list_tag_after(struct list *list, Tag tag, struct node *from, int call_count)
{
    struct place place = end_of(from == list->end ? from->previous : from);

    for (int passed = 0; passed < call_count;) {
        place = next_record(list, place);
        if (place.node == list->end) {
            irisgl_fail(IRISGL_INVALID_VALUE, "only %d calls follow tag %d", passed, from->tag);
            return false;
        }

        const struct record *record = record_at(place.node, place.offset);
        if (irisgl_calls_in(record) <= call_count - passed) {
            passed += irisgl_calls_in(record);
            place.offset += record->size;
        } else if (!unpack_run(list, &place)) {
            return false;
        }
    }
    return add_tag(list, tag, place) != NULL;
}

void irisgl_list_remove_tag(struct list *list, struct node *tag)
{
    irisgl_id_map_remove(&list->tags, tag->tag);
    drop_tag_node(list, tag);
}

bool irisgl_list_remove_between(struct list *list, struct node *first, struct node *last)
{
    for (const struct node *node = first; node != last; node = node->next)
        if (node == list->end) {
            irisgl_fail(IRISGL_INVALID_VALUE, "tag %d comes after tag %d", first->tag, last->tag);
            return false;
        }
    for (struct node *node = first == last ? last : first->next, *next; node != last; node = next) {
        next = node->next;
        if (node->is_tag)
            irisgl_id_map_remove(&list->tags, node->tag);
        list->size -= node->used;
        free(node);
    }
    if (first != last) {
        first->next = last;
        last->previous = first;
    }
    irisgl_list_move_to(list, first);
    return true;
}

void irisgl_list_compact(struct list *list)
{
    for (struct node *node = list->start; node != list->end;) {
        struct node *joined = join_next(list, node);
        node = joined ? joined : node->next;
    }
}
