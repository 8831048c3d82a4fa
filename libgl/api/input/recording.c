/* Writes the input that reaches the program, turn by turn, as a script. */
#include "api/input/input.h"
#include "api/input/script.h"
#include "support/error.h"
#include "support/output_file.h"
#include "support/pipe_guard.h"
#include "support/settings.h"

#include <errno.h>
#include <limits.h>

static struct output_file file;
static int empty_turns;
static bool turn_has_events;

bool irisgl_is_recording(void)
{
    return file.stream != NULL;
}

static void finish(int error)
{
    error = irisgl_output_close(&file, error);
    if (error)
        irisgl_notice("IRISGL_RECORD: cannot write the script: %s", strerror(error));
}

/* Each event is flushed, so that a recording of a crash is complete. */
static void flush(void)
{
    const struct pipe_guard guard = irisgl_guard_pipes();
    const int error = fflush(file.stream) == 0 ? 0 : errno;

    irisgl_unguard_pipes(&guard);
    if (error)
        finish(error);
}

static void write_empty_turns(void)
{
    if (empty_turns > 0)
        fprintf(file.stream, "wait %d\n", empty_turns);
    empty_turns = 0;
}

void irisgl_recording_begin(void)
{
    const char *path = irisgl_setting_text("IRISGL_RECORD");
    int error = path ? irisgl_output_open(&file, path, OUTPUT_AT_ONCE) : 0;

    if (error)
        irisgl_fail(error == ENOMEM ? IRISGL_OUT_OF_MEMORY : IRISGL_INVALID_VALUE,
                    "IRISGL_RECORD: cannot write %s: %s", path, strerror(error));
    if (!irisgl_is_recording())
        return;
    empty_turns = 0;
    turn_has_events = false;
    fprintf(file.stream, "%s %d\ntimers off\n", SCRIPT_SIGNATURE, SCRIPT_VERSION);
    flush();
}

void irisgl_recording_end(void)
{
    lock_input();
    if (irisgl_is_recording()) {
        write_empty_turns();
        finish(0);
    }
    unlock_input();
}

/* The stream holds nothing unwritten, and the file is the parent's to finish. */
void irisgl_recording_forget(void)
{
    file.stream = NULL;
}

static void write_arguments(const struct input_event *event)
{
    enum event_kind kind = event->kind;
    const char *name = irisgl_device_name(event->device);

    if (name)
        fprintf(file.stream, " %s", name);
    else if (event->device || kind >= EVENT_FOCUS)
        fprintf(file.stream, " %d", event->device ? event->device : event->window);
    if (kind == EVENT_POINTER || kind == EVENT_PLACE || kind == EVENT_RESIZE)
        fprintf(file.stream, " %d %d", event->x, event->y);
    if (kind == EVENT_POINTER && event->window)
        fprintf(file.stream, " in %d", event->window);
    if (kind == EVENT_CHARACTER || kind == EVENT_SET || kind == EVENT_TURN)
        fprintf(file.stream, " %d", event->value);
}

void irisgl_record_event(const struct input_event *event)
{
    if (!irisgl_is_recording())
        return;
    write_empty_turns();
    fprintf(file.stream, "%s%s", turn_has_events ? "and " : "", irisgl_event_words[event->kind]);
    write_arguments(event);
    fputc('\n', file.stream);
    turn_has_events = true;
    flush();
}

void irisgl_record_turn_end(void)
{
    if (irisgl_is_recording() && !turn_has_events && ++empty_turns == INT_MAX) {
        write_empty_turns();
        flush();
    }
    turn_has_events = false;
}
