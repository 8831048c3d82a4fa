/* Makes, edits and deletes objects, and records calls into the open one. */
#include "api/object/objects.h"
#include "api/object/vertex_run.h"
#include "calls/object.h"

enum { LARGEST_RECORD = 1 << 28 };

static struct id_map objects;

/* The open object. It is never one that is being replayed. */
static struct {
    struct list *list;
    Object number;
    bool replaces; /* since objreplace */
    struct held_calls held;
} editor;

struct list *irisgl_find_object(Object object)
{
    return irisgl_id_map_get(&objects, object);
}

bool irisgl_is_being_edited(const struct list *list)
{
    return list == editor.list;
}

/* Comes before any other change to the open object, which is refused if this fails. */
static bool store_held_calls(void)
{
    return !editor.held.count || irisgl_store_held(&editor.held, editor.list);
}

/* Closing is never refused. */
static void store_or_drop_held_calls(void)
{
    store_held_calls();
    editor.held.count = 0;
}

static size_t aligned(size_t size)
{
    return (size + 7) & ~(size_t)7;
}

void irisgl_record(const struct recordable *call, const void *arguments, size_t size,
                   const struct array_argument *arrays, int array_count)
{
    size_t end = size;

    if (!editor.replaces && irisgl_may_hold(call, arguments)) {
        irisgl_hold_call(&editor.held, editor.list, call, arguments);
        return;
    }
    if (!store_held_calls())
        return;
    for (const struct array_argument *array = arrays; array_count && array < arrays + array_count;
         array++) {
        *array->offset = array->data ? aligned(end) : 0;
        if (!array->data)
            continue;
        if (array->count < 0 || array->count > LARGEST_RECORD / (int64_t)array->element_size) {
            irisgl_fail(IRISGL_INVALID_VALUE, "an array's length is invalid or beyond %d bytes",
                        LARGEST_RECORD);
            return;
        }
        end = *array->offset + (size_t)array->count * array->element_size;
    }

    uint32_t total = RECORD_SIZE(end);
    struct record *record = editor.replaces ? irisgl_list_replace(editor.list, total)
                                            : irisgl_list_insert(editor.list, total);
    if (!record)
        return;
    *record = (struct record){total, call};

    unsigned char *stored = (unsigned char *)(record + 1);
    if (size)
        memcpy(stored, arguments, size);
    for (int i = 0; i < array_count; i++)
        if (arrays[i].data)
            memcpy(stored + *arrays[i].offset, arrays[i].data,
                   (size_t)arrays[i].count * arrays[i].element_size);
}

static void open_object(Object object, struct list *list)
{
    editor.list = list;
    editor.number = object;
    editor.replaces = false;
    irisgl_list_move_to(list, list->end);
    irisgl_set_recording(true);
}

/* A replay in progress keeps the old contents. */
static void open_with_contents(Object object, struct list *list)
{
    struct list *old = irisgl_find_object(object);

    if (!list)
        return;
    if (!irisgl_id_map_put(&objects, object, list)) {
        irisgl_list_release(list);
        return;
    }
    if (old)
        irisgl_list_release(old);
    open_object(object, list);
}

static struct list *require_object(Object object)
{
    struct list *list = irisgl_find_object(object);

    if (!list)
        irisgl_fail(IRISGL_INVALID_VALUE, "there is no object %d", object);
    return list;
}

void irisgl_api_makeobj(Object object)
{
    store_or_drop_held_calls();
    open_with_contents(object, irisgl_list_create());
}

void irisgl_api_editobj(Object object)
{
    struct list *list = require_object(object);

    store_or_drop_held_calls();
    if (list && list->users > 1)
        open_with_contents(object, irisgl_list_copy(list));
    else if (list)
        open_object(object, list);
}

void irisgl_api_closeobj(void)
{
    store_or_drop_held_calls();
    editor.list = NULL;
    irisgl_set_recording(false);
}

void irisgl_api_delobj(Object object)
{
    struct list *list = irisgl_id_map_remove(&objects, object);

    if (!list)
        return;
    if (list == editor.list)
        irisgl_api_closeobj();
    irisgl_list_release(list);
}

static void release_list(void *list)
{
    irisgl_list_release(list);
}

void irisgl_forget_objects(void)
{
    irisgl_api_closeobj();
    irisgl_id_map_clear(&objects, release_list);
}

void irisgl_api_compactify(Object object)
{
    struct list *list = require_object(object);

    if (list && list->users == 1)
        irisgl_list_compact(list);
}

void irisgl_api_chunksize(Int32 bytes)
{
    if (bytes <= 0)
        irisgl_fail(IRISGL_INVALID_VALUE, "the size %d is not positive", bytes);
}

Object irisgl_api_getopenobj(void)
{
    return editor.list ? editor.number : -1;
}

Boolean irisgl_api_isobj(Object object)
{
    return irisgl_find_object(object) != NULL;
}

Boolean irisgl_api_istag(Tag tag)
{
    return editor.list && irisgl_list_find_tag(editor.list, tag);
}

/* Counting on from the last gives a program that asks twice two numbers. */
static Int32 next_unused(Int32 *last, Boolean (*is_used)(Int32))
{
    do
        *last = *last % INT32_MAX + 1;
    while (is_used(*last));
    return *last;
}

Object irisgl_api_genobj(void)
{
    static Object last;

    return next_unused(&last, irisgl_api_isobj);
}

Tag irisgl_api_gentag(void)
{
    static Tag last;

    return next_unused(&last, irisgl_api_istag);
}

static bool begin_edit(void)
{
    if (!editor.list)
        irisgl_fail(IRISGL_INVALID_OPERATION, "no object is open");
    return editor.list && store_held_calls();
}

static struct node *require_tag(Tag tag)
{
    if (!begin_edit())
        return NULL;

    struct node *node = irisgl_list_find_tag(editor.list, tag);
    if (!node)
        irisgl_fail(IRISGL_INVALID_VALUE, "object %d has no tag %d", editor.number, tag);
    return node;
}

static bool require_movable(Tag tag)
{
    bool is_fixed = tag == STARTTAG || tag == ENDTAG;

    if (is_fixed)
        irisgl_fail(IRISGL_INVALID_VALUE, "STARTTAG and ENDTAG cannot be moved or deleted");
    return !is_fixed;
}

void irisgl_api_maketag(Tag tag)
{
    if (begin_edit() && require_movable(tag))
        irisgl_list_tag_cursor(editor.list, tag);
}

void irisgl_api_newtag(Tag tag, Tag from, Offset offset)
{
    struct node *node = require_tag(from);

    if (!node || !require_movable(tag))
        return;
    if (offset < 0)
        irisgl_fail(IRISGL_INVALID_VALUE, "the offset %d is negative", offset);
    else
        irisgl_list_tag_after(editor.list, tag, node, offset);
}

void irisgl_api_deltag(Tag tag)
{
    struct node *node = require_tag(tag);

    if (node && require_movable(tag))
        irisgl_list_remove_tag(editor.list, node);
}

static void edit_at(Tag tag, bool replaces)
{
    struct node *node = require_tag(tag);

    if (!node)
        return;
    irisgl_list_move_to(editor.list, node);
    editor.replaces = replaces;
}

void irisgl_api_objinsert(Tag tag)
{
    edit_at(tag, false);
}

void irisgl_api_objreplace(Tag tag)
{
    edit_at(tag, true);
}

void irisgl_api_objdelete(Tag first, Tag last)
{
    if (!editor.list) /* the manual has it ignored */
        return;

    struct node *from = require_tag(first), *to = from ? require_tag(last) : NULL;
    if (to && irisgl_list_remove_between(editor.list, from, to))
        editor.replaces = false;
}
