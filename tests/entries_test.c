/* What every entry point does besides its own work: refusing, tracing and recording. */
#include "canvas.h"

#include <gl/glws.h>
#include <stdio.h>

enum { SIDE = 16, OBJECT = 1000, ARRAY_LENGTH = 4096 };

struct entry {
    const char *name;
    void (*enter)(void);
    int required_pointers;
    bool needs_window, is_recorded;
};

static float floats[ARRAY_LENGTH] = {1, 2, 3, 4, 9, 7, 5, 3, 2, 8, 1, 6, 4, 4, 7, 1};
static double doubles[ARRAY_LENGTH] = {1, 2, 3, 4};
static _Alignas(double) int32_t integers[ARRAY_LENGTH] = {1, 2, 9, 4, 5, 11};

static int null_pointer; /* which of a call's required ones, from 1; or 0 for none */

static void *pointer(int number, const void *data)
{
    return number && number == null_pointer ? NULL : (void *)data;
}

#include <entry_calls.h>

#define FOR_EACH_ENTRY(item)                                                                       \
    for (const struct entry *(item) = entries; (item) < entries + COUNT_OF(entries); (item)++)

/* Makes the call, and returns what it printed. */
static const char *messages_of(void (*call)(void))
{
    begin_reading_messages();
    call();
    return messages();
}

TEST(every_call_that_needs_a_window_is_traced_and_refused_without_one)
{
    setenv("IRISGL_TRACE", "1", 1);
    FOR_EACH_ENTRY (entry) {
        if (!entry->needs_window)
            continue;
        const char *printed = messages_of(entry->enter);
        size_t length = strlen(entry->name);

        ck_assert_msg(strncmp(printed, entry->name, length) == 0 && printed[length] == '(',
                      "%s printed %s", entry->name, printed);
        begin_reading_messages();
        int error = irisgl_error();
        messages();
        ck_assert_msg(error == IRISGL_INVALID_OPERATION, "%s gave %d", entry->name, error);
    }
}

LOOP_TEST(every_required_pointer_is_refused_when_null, 2)
{
    setenv("IRISGL_TRACE", _i ? "1" : "0", 1);
    open_canvas(INDEX_MODE, SIDE, SIDE);
    FOR_EACH_ENTRY (entry)
        for (null_pointer = 1; null_pointer <= entry->required_pointers; null_pointer++) {
            begin_reading_messages();
            entry->enter();
            int error = irisgl_error();
            messages();
            ck_assert_msg(error == IRISGL_INVALID_VALUE, "pointer %d of %s gave %d", null_pointer,
                          entry->name, error);
        }
    ck_assert_int_eq(count_drawn(), 0);
}

/* What a call has done, as far as a few queries can tell. */
struct outcome {
    char trace[512]; /* the call's own line */
    int error;
    Matrix matrix;
    float position[4];
    long color;
    uint32_t pixels[SIDE * SIDE];
};

static void observe(struct outcome *outcome, const char *name, void (*call)(void))
{
    float *at = outcome->position;
    char head[64];

    begin_reading_messages();
    greset();
    wipe_canvas();
    irisgl_error();
    messages();

    memset(outcome, 0, sizeof *outcome);
    snprintf(head, sizeof head, "%s(", name);
    const char *line = strstr(messages_of(call), head);
    snprintf(outcome->trace, sizeof outcome->trace, "%.*s", line ? (int)strcspn(line, "\n") : 0,
             line ? line : "");

    begin_reading_messages();
    outcome->error = irisgl_error();
    getmatrix(outcome->matrix);
    getgpos(&at[0], &at[1], &at[2], &at[3]);
    outcome->color = getcolor();
    lrectread(0, 0, SIDE - 1, SIDE - 1, outcome->pixels);
    messages();
}

static void replay_object(void)
{
    callobj(OBJECT);
}

static const struct entry *recorded;

static void record_object(void)
{
    makeobj(OBJECT);
    recorded->enter();
    closeobj();
}

static void assert_same(const char *name, const struct outcome *a, const struct outcome *b)
{
    ck_assert_msg(a->error == b->error && a->color == b->color, "%s: error or colour", name);
    for (int i = 0; i < 16; i++)
        ck_assert_msg(a->matrix[i / 4][i % 4] == b->matrix[i / 4][i % 4], "%s: matrix", name);
    for (int i = 0; i < 4; i++)
        ck_assert_msg(a->position[i] == b->position[i], "%s: graphics position", name);
    ck_assert_msg(memcmp(a->pixels, b->pixels, sizeof a->pixels) == 0, "%s: picture", name);
}

/* A call whose arguments give its array no length is refused at once, and is not stored. */
TEST(every_recorded_call_waits_for_its_replay_and_then_acts_as_a_direct_one)
{
    struct outcome idle, stored, replayed, direct;
    int count = 0, refused = 0;

    setenv("IRISGL_TRACE", "1", 1);
    open_canvas(INDEX_MODE, SIDE, SIDE);
    observe(&idle, "closeobj", closeobj);
    FOR_EACH_ENTRY (entry) {
        if (!entry->is_recorded || strcmp(entry->name, "callobj") == 0)
            continue;
        recorded = entry;
        count++;
        observe(&stored, entry->name, record_object);
        observe(&replayed, entry->name, replay_object);
        observe(&direct, entry->name, entry->enter);
        if (stored.error) {
            ck_assert_msg(direct.error, "%s was refused only in an object", entry->name);
            refused++;
            continue;
        }
        assert_same(entry->name, &stored, &idle);
        assert_same(entry->name, &replayed, &direct);
        ck_assert_str_eq(replayed.trace, direct.trace);
    }
    ck_assert_int_lt(refused, count / 20);
}
