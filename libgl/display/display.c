/* The display thread: its start and end, its loop, and the requests that other threads make. */
#include "display/desktop.h"
#include "display/x11.h"
#include "support/clock.h"
#include "support/thread.h"

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

/* In seconds. Even the idle tick leaves most of the 50 ms within which drawing must appear. */
#define BUSY_TICK 0.008
#define IDLE_TICK 0.020
#define IDLE_AFTER 0.5
/* How long a caller waits for a display that has stopped answering. */
#define PATIENCE 10.0

struct requests {
    unsigned long pass; /* counts the passes that have been asked for */
    bool stop;
    bool ring, long_beep;
    bool warp;
    SDL_Point warp_to;
};

static enum display_state { STOPPED, STARTING, RUNNING, LOST } _Atomic state;
static atomic_uint interests;
static pthread_t thread;
static struct desktop desktop;

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER; /* guards the rest */
static pthread_cond_t asked = PTHREAD_COND_INITIALIZER;
static pthread_cond_t answered = PTHREAD_COND_INITIALIZER;
static struct requests requests;
static unsigned long finished_pass;
static struct rect reach;

static void announce(enum display_state new_state)
{
    lock_mutex(&mutex);
    state = new_state;
    pthread_cond_broadcast(&answered);
    unlock_mutex(&mutex);
}

/* Neither SDL nor Xlib can be used after this, even to clean up. */
static void abandon_display(void)
{
    announce(LOST);
    desktop.client->lost();
    pthread_detach(pthread_self());
    pthread_exit(NULL);
}

static bool open_desktop(void)
{
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    if (irisgl_wayland_would_crash()) {
        if (!SDL_getenv("DISPLAY"))
            return false;
        /* SDL before 2.0.22 has no such hint, and always tries X11 first. */
        SDL_SetHintWithPriority("SDL_VIDEODRIVER", "x11", SDL_HINT_OVERRIDE);
    }
    if (SDL_InitSubSystem(SDL_INIT_VIDEO) != 0)
        return false;

    const char *driver = SDL_GetCurrentVideoDriver();
    if (strcmp(driver, "offscreen") == 0 || strcmp(driver, "dummy") == 0) {
        SDL_QuitSubSystem(SDL_INIT_VIDEO);
        return false;
    }
    SDL_StartTextInput();
    /* On X11 shared memory beats a texture; Wayland has only the texture. */
    if (strcmp(driver, "x11") == 0) {
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
        desktop.is_x11 = irisgl_x11_start(abandon_display);
    }
    return true;
}

/* SDL_Quit must follow even the last subsystem, but would end any that the program has started. */
static void leave_sdl(void)
{
    if (!SDL_WasInit(0))
        SDL_Quit();
    SDL_TLSCleanup();
}

static void close_desktop(void)
{
    irisgl_hosts_close(&desktop);
    irisgl_pointer_shape_release();
    irisgl_dial_box_close();
    SDL_StopTextInput();
    SDL_QuitSubSystem(SDL_INIT_VIDEO);
    if (desktop.is_x11)
        irisgl_x11_stop();
    leave_sdl();
}

static void warp_pointer(SDL_Point to)
{
    const struct host *host = desktop.pointer_host;
    if (!host || !host->window || !desktop.pointer_inside)
        return;
    SDL_Point point = irisgl_host_to_desktop(host, to.x, to.y);
    SDL_WarpMouseInWindow(host->window, point.x - host->geometry.x, point.y - host->geometry.y);
}

/* Returns whether anything happened. */
static bool run_pass(const struct requests *now)
{
    bool busy = desktop.client->tick();

    irisgl_hosts_follow_panes(&desktop);
    if (now->warp)
        warp_pointer(now->warp_to);
    if (now->ring && desktop.is_x11)
        irisgl_x11_ring(now->long_beep);

    busy |= irisgl_events_pump(&desktop);
    /* With signals and the last window ruled out, this is how Wayland reports a dead server. */
    if (SDL_HasEvent(SDL_QUIT))
        abandon_display();
    if (desktop.interests & INTEREST_DIALS)
        busy |= irisgl_dial_box_poll(&desktop);

    irisgl_pointer_shape_update(&desktop);
    for (struct host *host = desktop.hosts; host; host = host->next)
        busy |= irisgl_host_present(&desktop, host);
    return busy;
}

/* Ends the pass `finished`, and waits for a request or for the time `due`. */
static struct requests next_requests(unsigned long finished, double due)
{
    struct rect new_reach = irisgl_desktop_reach(&desktop);

    lock_mutex(&mutex);
    reach = new_reach;
    finished_pass = finished;
    pthread_cond_broadcast(&answered);
    while (requests.pass == finished && irisgl_wait_until(&asked, &mutex, due))
        continue;
    struct requests now = requests;
    requests.ring = requests.warp = false;
    unlock_mutex(&mutex);
    return now;
}

/* Makes every SDL call. It needs no particular thread, so macOS can give it the main one. */
static void *display_loop(void *unused)
{
    if (!open_desktop()) {
        leave_sdl();
        announce(STOPPED);
        return unused;
    }
    announce(RUNNING);

    double last_busy = clock_seconds();
    for (struct requests now = {0}; !now.stop;) {
        double started = clock_seconds();
        desktop.interests = interests;
        if (run_pass(&now))
            last_busy = started;
        now = next_requests(now.pass,
                            started + (started - last_busy < IDLE_AFTER ? BUSY_TICK : IDLE_TICK));
    }
    close_desktop();
    announce(STOPPED);
    return unused;
}

/* Left to itself SDL would take over a bare console, which no old program expects. */
static bool display_is_named(void)
{
#ifdef __APPLE__
    return true;
#else
    static const char *const names[] = {"DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER"};
    for (size_t i = 0; i < SDL_arraysize(names); i++) {
        const char *value = getenv(names[i]);
        if (value && *value)
            return true;
    }
    return false;
#endif
}

/* False once the deadline has come. The mutex holds signals back, so it is left now and then. */
static bool await_answer(double deadline)
{
    irisgl_wait_until(&answered, &mutex, fmin(deadline, clock_seconds() + IDLE_TICK));
    unlock_mutex(&mutex);
    lock_mutex(&mutex);
    return clock_seconds() < deadline;
}

/* Waits while the thread is in `passing`. If it has ended, or never answers, it is disposed of. */
static void await_state_after(enum display_state passing)
{
    double deadline = clock_seconds() + PATIENCE;

    lock_mutex(&mutex);
    while (state == passing && await_answer(deadline))
        continue;
    if (state == passing) {
        requests.stop = true;
        requests.pass++;
        state = LOST;
        pthread_detach(thread);
    }
    bool ended = state == STOPPED;
    unlock_mutex(&mutex);
    if (ended)
        pthread_join(thread, NULL);
}

bool irisgl_display_start(const struct display_client *client, int scale)
{
    if (state != STOPPED || !display_is_named())
        return false;

    desktop = (struct desktop){.client = client, .scale = scale};
    requests = (struct requests){0};
    finished_pass = 0;
    state = STARTING;
    if (irisgl_thread_start(&thread, display_loop, NULL))
        await_state_after(STARTING);
    else
        state = STOPPED;
    return state == RUNNING;
}

/* Ends the editing of `requests`. Returns the number of the pass that will see them. */
static unsigned long send_and_unlock(void)
{
    unsigned long pass = ++requests.pass;
    pthread_cond_signal(&asked);
    unlock_mutex(&mutex);
    return pass;
}

static bool lock_if_running(void)
{
    if (state != RUNNING)
        return false;
    lock_mutex(&mutex);
    return true;
}

void irisgl_display_stop(void)
{
    if (lock_if_running()) {
        requests.stop = true;
        send_and_unlock();
        await_state_after(RUNNING);
    }
    interests = 0;
}

void irisgl_display_forget(void)
{
    if (state != STOPPED)
        state = LOST;
}

bool irisgl_display_is_running(void)
{
    return state == RUNNING;
}

bool irisgl_display_is_x11(void)
{
    return state == RUNNING && desktop.is_x11;
}

void irisgl_display_wake(void)
{
    if (lock_if_running())
        send_and_unlock();
}

void irisgl_display_sync(void)
{
    if (!lock_if_running())
        return;
    unsigned long pass = send_and_unlock();
    double deadline = clock_seconds() + PATIENCE;

    lock_mutex(&mutex);
    while (state == RUNNING && finished_pass < pass && await_answer(deadline))
        continue;
    unlock_mutex(&mutex);
}

struct rect irisgl_display_reach(void)
{
    struct rect result = {0};
    irisgl_display_sync();
    if (lock_if_running()) {
        result = reach;
        unlock_mutex(&mutex);
    }
    return result;
}

void irisgl_display_ring(bool long_beep)
{
    if (!lock_if_running())
        return;
    requests.ring = true;
    requests.long_beep = long_beep;
    send_and_unlock();
}

void irisgl_display_warp_pointer(int x, int y)
{
    if (!lock_if_running())
        return;
    requests.warp = true;
    requests.warp_to = (SDL_Point){x, y};
    send_and_unlock();
}

void irisgl_display_add_interest(enum display_interest interest)
{
    if (!(interests & interest)) {
        interests |= interest;
        irisgl_display_sync();
    }
}
