/*
 * What an object holds: a chain of tags and of small blocks of recorded calls. An edit moves at
 * most a block's worth of bytes, however long the object is.
 */
#pragma once

#include "api/dispatch.h"
#include "support/id_map.h"
#include <gl/gl.h>

/* The call's arguments follow. Records begin 4 bytes past a multiple of 8, which aligns those. */
struct __attribute__((packed, aligned(4))) record {
    uint32_t size; /* with this head and the arguments: a multiple of 8 */
    const struct recordable *call;
};

#define RECORD_SIZE(arguments_size) ((sizeof(struct record) + (arguments_size) + 7) / 8 * 8)

/* Only a block of a single record is larger. */
enum { BLOCK_SIZE = 4096 };

/* A tag, or a block of one or more records. */
struct node {
    struct node *previous, *next;
    Tag tag;
    bool is_tag;
    _Alignas(8) uint32_t used;
    unsigned char records[];
};

/* The place after the first `offset` bytes of a node. */
struct place {
    struct node *node;
    uint32_t offset;
};

struct list {
    struct node *start, *end; /* STARTTAG and ENDTAG */
    struct id_map tags;       /* the others */
    struct place cursor;
    size_t size; /* of all records */
    int users;   /* the table of objects, and each replay in progress */
};

static inline const struct record *record_at(const struct node *node, uint32_t offset)
{
    return (const struct record *)(node->records + offset);
}

/* Whatever returns null or false has reported why, and has changed nothing. */
struct list *irisgl_list_create(void);
struct list *irisgl_list_copy(const struct list *list);

/* The last user frees it. */
void irisgl_list_release(struct list *list);

/* Null, with no report, if there is no such tag. */
struct node *irisgl_list_find_tag(const struct list *list, Tag tag);

void irisgl_list_move_to(struct list *list, struct node *tag);

/* Room for a record, which the cursor passes. One goes before the next record, one instead. */
struct record *irisgl_list_insert(struct list *list, uint32_t size);
struct record *irisgl_list_replace(struct list *list, uint32_t size);

/* A tag that exists already is moved. The first leaves the cursor after the tag. */
bool irisgl_list_tag_cursor(struct list *list, Tag tag);
bool irisgl_list_tag_after(struct list *list, Tag tag, struct node *from, int call_count);

void irisgl_list_remove_tag(struct list *list, struct node *tag);

/* Removes what lies between two tags, and moves the cursor to the first. */
bool irisgl_list_remove_between(struct list *list, struct node *first, struct node *last);

/* Joins neighbouring blocks where they fit in one. */
void irisgl_list_compact(struct list *list);
