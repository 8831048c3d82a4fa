/* Runs an object's calls, within limits that stop runaway nesting. */
#include "api/object/replay.h"
#include "api/object/objects.h"
#include "calls/object.h"

#include <stdio.h>
#include <string.h>

/* An object may call itself, since bbox2 can end the recursion. */
enum { DEEPEST_NESTING = 256 };

/* What the objects within one outermost callobj may add up to, in bytes of records. */
static const uint64_t most_work = UINT64_C(1) << 32;
enum { WORK_OF_A_CALL = 1024 };

static struct {
    struct context *target; /* of the next call. Null ends the innermost object. */
    struct context *viewer; /* while only transformations are run, into this */
    int depth;
    uint64_t work;
    bool is_runaway; /* Objects in progress finish, so stacks balance, but no more begin. */
} replay;

void irisgl_leave_object(void)
{
    replay.target = NULL;
}

void irisgl_resume_object(void)
{
    replay.target = replay.viewer ? replay.viewer : irisgl_dispatch.current;
}

/* Traces the call, and says whether to run it. */
static bool watch(const struct record *record)
{
    const struct recordable *call = record->call;

    if (replay.viewer)
        return strcmp(call->family, "transform") == 0 || strcmp(call->name, "callobj") == 0;
    fprintf(stderr, "%*s", 2 * replay.depth, "");
    call->trace(record + 1);
    return true;
}

static ALWAYS_INLINE void run_records(const struct list *list, bool is_watched)
{
    for (const struct node *node = list->start; node; node = node->next) {
        const unsigned char *next = node->records, *end = next + node->used;

        /* The next block is probably as long, and may be anywhere in memory. */
        if (node->next)
            prefetch_bytes(node->next, node->used);
        while (next < end) {
            const struct record *record = (const struct record *)next;
            const struct recordable *call = record->call;

            if (UNLIKELY(!replay.target))
                return;
            next += record->size;
            irisgl_current_call = call->name;
            if (is_watched && !watch(record))
                continue;
            call->replay(replay.target, record + 1);
        }
    }
}

static bool may_nest(const struct list *list)
{
    if (replay.is_runaway)
        return false;
    replay.work += list->size + WORK_OF_A_CALL;
    if (replay.depth == DEEPEST_NESTING)
        irisgl_fail(IRISGL_INVALID_OPERATION, "objects nest %d deep: does one call itself?",
                    DEEPEST_NESTING);
    else if (replay.work > most_work)
        irisgl_fail(IRISGL_INVALID_OPERATION, "nested objects multiply to too many calls");
    else
        return true;
    replay.is_runaway = true;
    return false;
}

void irisgl_api_callobj(struct context *gl, Object object)
{
    struct list *list = irisgl_find_object(object);

    if (!list)
        return;
    if (irisgl_is_being_edited(list)) {
        irisgl_fail(IRISGL_INVALID_OPERATION, "object %d is still open", object);
        return;
    }
    if (replay.depth == 0) {
        replay.work = 0;
        replay.is_runaway = false;
    } else if (!may_nest(list)) {
        return;
    }

    list->users++;
    replay.depth++;
    replay.target = gl;
    if (replay.viewer || irisgl_tracing())
        run_records(list, true);
    else
        run_records(list, false);
    irisgl_resume_object();
    replay.depth--;
    irisgl_list_release(list);
}

void irisgl_replay_transformations(struct context *viewer, Object object)
{
    const char *caller = irisgl_current_call;

    replay.viewer = viewer;
    irisgl_api_callobj(viewer, object);
    replay.viewer = NULL;
    irisgl_resume_object();
    irisgl_current_call = caller;
}
