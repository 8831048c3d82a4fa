/*
 * Decides when input reaches the program. Live input does so at once.
 *
 * A script, and live input while it is recorded, advances in turns instead, so that the same
 * program always meets the same event at the same point. A turn ends when the program waits for
 * input, or repeats a question: that is once for each pass of its loop, whatever the loop asks.
 */
#include "api/input/input.h"
#include "api/input/script.h"
#include "api/screen/session.h"
#include "api/screen/window.h"
#include "display/display.h"
#include "support/clock.h"
#include "support/error.h"
#include "support/settings.h"
#include "support/thread.h"

#include <stdlib.h>

/* Besides the devices, and the queue as NULLDEV, these count as questions: a frame, and the reading
 * of an entry that the program made itself, which is how many programs keep their loop going. */
enum { FRAME_QUESTION = DEVICE_COUNT, OWN_ENTRY_QUESTION, QUESTION_COUNT };
enum { HELD_CAPACITY = 4096 };

struct recursive_lock irisgl_input_lock;

static struct {
    struct script script;
    size_t next_step;
    bool script_drives_timers;
    bool menu_is_open;
    unsigned long pass; /* counts the times that the questions asked have been forgotten */
    unsigned long asked_in_pass[QUESTION_COUNT];
    int unread_entries;                     /* up to the last that a turn brought */
    struct input_event held[HELD_CAPACITY]; /* live input that waits for its turn */
    unsigned first_held, held_count;
} feed;
static atomic_bool is_scripted;

static bool is_replaying(void)
{
    return feed.next_step < feed.script.count;
}

bool irisgl_input_is_scripted(void)
{
    return is_scripted;
}

/* With no clock to follow, or none that a replay could repeat, a turn is a tick of the timers. */
static bool timers_count_turns(void)
{
    return is_replaying() || !irisgl_display_is_running();
}

static bool turns_will_tick_timers(void)
{
    return timers_count_turns() && !feed.script_drives_timers && irisgl_timers_are_running();
}

bool irisgl_input_is_due(void)
{
    return is_replaying() || feed.held_count > 0 || turns_will_tick_timers() ||
           (is_scripted && !irisgl_display_is_running());
}

static void deliver(const struct input_event *event)
{
    irisgl_record_event(event);
    irisgl_input_apply(event, feed.menu_is_open);
}

static bool take_held(struct input_event *event)
{
    if (feed.held_count == 0)
        return false;
    *event = feed.held[feed.first_held++ % HELD_CAPACITY];
    feed.held_count--;
    return true;
}

static void deliver_held(void)
{
    for (struct input_event event; take_held(&event);)
        deliver(&event);
}

static void hold(const struct input_event *event)
{
    struct input_event oldest;

    /* Late input is better than lost input: a lost release would leave a button down. */
    if (feed.held_count == HELD_CAPACITY && take_held(&oldest))
        deliver(&oldest);
    feed.held[(feed.first_held + feed.held_count++) % HELD_CAPACITY] = *event;
    irisgl_queue_descriptor_update();
    irisgl_input_wake();
}

void irisgl_input_receive(const struct input_event *event)
{
    lock_input();
    /* A program that is about to be ended may be asleep, and never take another turn. */
    bool ends_program = event->kind == EVENT_CLOSE && !irisgl_queue_is_enabled(WINQUIT) &&
                        !irisgl_queue_is_enabled(WINSHUT);
    bool needs_a_turn = (feed.menu_is_open || irisgl_is_recording()) && !ends_program;

    if (needs_a_turn && !is_replaying())
        hold(event);
    else if (!is_replaying() || event->kind == EVENT_CLOSE)
        deliver(event);
    unlock_input();
}

bool irisgl_input_tick(void)
{
    static long last_retrace;
    long retrace = (long)(clock_seconds() * RETRACES_PER_SECOND);

    lock_input();
    if (!timers_count_turns()) {
        irisgl_timers_set_time(irisgl_timers_time() + (last_retrace ? retrace - last_retrace : 0));
        for (struct input_event event; irisgl_timers_take_due(&event);)
            irisgl_input_receive(&event);
    }
    last_retrace = retrace;
    bool running = irisgl_timers_are_running();
    unlock_input();
    return running;
}

/* A script that moves a window has to move the one on the desktop as well. */
static void show_scripted_change(const struct input_event *event)
{
    if (event->kind != EVENT_PLACE && event->kind != EVENT_RESIZE)
        return;
    lock_panes();
    irisgl_windows_adopt_sizes();
    struct pane *pane = irisgl_pane_find(event->window);
    if (pane)
        pane->changes |= PANE_PLACED;
    unlock_panes();
}

static void run_step(const struct step *step)
{
    switch (step->kind) {
    case STEP_EVENT:
        deliver(&step->event);
        show_scripted_change(&step->event);
        break;
    case STEP_CAPTURE:
        irisgl_capture_window(step->text);
        break;
    case STEP_SCREENSHOT:
        irisgl_capture_screen(step->text);
        break;
    case STEP_CHOOSE:
        if (!feed.menu_is_open)
            irisgl_script_complain(&feed.script, step->line, "no menu is open");
        break;
    case STEP_QUIT:
        irisgl_end_program_soon();
        break;
    default:
        feed.script_drives_timers |= step->kind == STEP_TIMERS_OFF;
    }
}

/* Runs the next step, and those joined to it unless a menu needs them singly. Returns the last. */
static const struct step *play(void)
{
    struct step *step = &feed.script.steps[feed.next_step];

    if (step->kind == STEP_WAIT && --step->turns > 0)
        return step;
    do
        run_step(step = &feed.script.steps[feed.next_step++]);
    while (is_replaying() && step[1].is_joined && !feed.menu_is_open);
    return step;
}

static void begin_turn(void)
{
    feed.pass++;
    if (!timers_count_turns())
        return;
    irisgl_timers_set_time(irisgl_timers_time() + 1);
    for (struct input_event event; !feed.script_drives_timers && irisgl_timers_take_due(&event);)
        deliver(&event);
}

static void end_turn(void)
{
    irisgl_record_turn_end();
    irisgl_queue_descriptor_update();
}

static void take_turn(void)
{
    int length = irisgl_queue_length();

    begin_turn();
    if (is_replaying())
        play();
    else
        deliver_held();
    end_turn();
    if (irisgl_queue_length() > length)
        feed.unread_entries = irisgl_queue_length();
}

/* Returns whether the question ended a turn. */
static bool ask(int question)
{
    lock_input();
    bool has_answer = question == NULLDEV && irisgl_queue_length() > 0;
    bool is_repeated = !has_answer && feed.asked_in_pass[question] == feed.pass;

    if (is_repeated)
        take_turn();
    /* Draining the queue is part of the same pass of the loop. */
    if (question != NULLDEV || irisgl_queue_length() == 0)
        feed.asked_in_pass[question] = feed.pass;
    unlock_input();
    return is_repeated;
}

void irisgl_input_poll(int device)
{
    if (ask(device) && (!is_replaying() || irisgl_display_is_running()))
        irisgl_input_yield_if_spinning();
    irisgl_checkpoint();
}

void irisgl_input_frame_ended(void)
{
    ask(FRAME_QUESTION);
}

/* A program that polls the mouse for each entry is still answering the same turn. */
void irisgl_input_entries_read(int count)
{
    if (feed.unread_entries > 0)
        feed.pass++;
    else
        ask(OWN_ENTRY_QUESTION);
    feed.unread_entries = clamp_int(feed.unread_entries - count, 0, irisgl_queue_length());
}

/* On a display a person may be watching, so waits take their time. Otherwise only timers care. */
static void pace_blocked_script(void)
{
    struct step *step = &feed.script.steps[feed.next_step];

    if (irisgl_display_is_running()) {
        unlock_input();
        irisgl_sleep_until(clock_seconds() + 1.0 / RETRACES_PER_SECOND);
        irisgl_checkpoint();
        lock_input();
    } else if (step->kind == STEP_WAIT && !turns_will_tick_timers()) {
        step->turns = 1;
    }
}

/* Takes the lock. Returns once `is_ready`, or a turn would bring input. */
static void await(bool (*is_ready)(void))
{
    for (;;) {
        irisgl_checkpoint();
        lock_input();
        if (is_ready() || feed.held_count > 0)
            return;
        if (is_replaying()) {
            pace_blocked_script();
            return;
        }
        unlock_input();
        if (!irisgl_display_is_running())
            irisgl_end_program_for_want_of_input();
        irisgl_input_sleep(-1);
    }
}

static bool entry_is_in_sight(void)
{
    return irisgl_queue_length() > 0 || (!is_replaying() && turns_will_tick_timers());
}

void irisgl_input_await_entry(void)
{
    irisgl_display_add_interest(INTEREST_QUEUE);
    for (;;) {
        await(entry_is_in_sight);
        if (irisgl_queue_length() == 0)
            take_turn();
        if (irisgl_queue_length() > 0)
            return;
        unlock_input();
    }
}

void irisgl_input_set_menu_open(bool open)
{
    irisgl_display_add_interest(INTEREST_MOUSE_BUTTONS);
    irisgl_display_add_interest(INTEREST_QUEUE);
    lock_input();
    feed.menu_is_open = open;
    if (open)
        irisgl_devices_claim_mouse_releases();
    else if (!irisgl_is_recording())
        deliver_held();
    unlock_input();
}

static bool never(void)
{
    return false;
}

const struct step *irisgl_input_next_for_menu(void)
{
    static struct step live = {.kind = STEP_EVENT};
    const struct step *step = &live;

    await(never);
    begin_turn();
    if (is_replaying())
        step = play();
    else if (take_held(&live.event))
        deliver(&live.event);
    end_turn();
    unlock_input();
    return step;
}

void irisgl_input_complain_about(const struct step *step, const char *cause)
{
    irisgl_script_complain(&feed.script, step->line, "%s", cause);
}

void irisgl_input_begin(void)
{
    const char *path = irisgl_setting_text("IRISGL_REPLAY");
    struct size screen = irisgl_screen_size();

    lock_input();
    irisgl_input_pipes_open();
    irisgl_pointer_change(screen.width / 2, screen.height / 2, true);
    feed.pass++;
    is_scripted = path && irisgl_script_load(&feed.script, path);
    /* Settings at the head of a script take no turn. */
    while (is_replaying() && feed.script.steps[feed.next_step].kind == STEP_TIMERS_OFF)
        run_step(&feed.script.steps[feed.next_step++]);
    irisgl_recording_begin();
    unlock_input();
}

static void drop_script_and_pipes(void)
{
    irisgl_script_free(&feed.script);
    feed.next_step = 0;
    feed.held_count = 0;
    feed.unread_entries = 0;
    feed.script_drives_timers = feed.menu_is_open = false;
    is_scripted = false;
    irisgl_input_pipes_close();
}

void irisgl_input_end(void)
{
    lock_input();
    drop_script_and_pipes();
    irisgl_devices_end();
    unlock_input();
}

void irisgl_input_forget(void)
{
    irisgl_recording_forget();
    drop_script_and_pipes();
}
