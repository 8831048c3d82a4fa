/* blink and cyclemap: changes to the colour map that go on while the program sleeps. */
#include "api/color.h"
#include "api/screen/session.h"
#include "calls/color.h"
#include "support/error.h"

enum { MOST_BLINKS = 256 };

struct blink {
    enum layer layer;
    int entry;
    int rate; /* retraces between changes */
    uint32_t original, alternate;
    uint32_t written; /* if the map holds anything else, the program has set a new original */
    long began;
};

/* All under the pane lock. */
static struct blink blinks[MOST_BLINKS];
static int blink_count;
static struct map_cycle {
    int duration, next;
} cycles[SMALL_MAP_COUNT];
static int cycled_map;
static long cycled_at;

static void show_phase(struct blink *blink, bool alternate)
{
    uint32_t now = irisgl_palette_get(blink->layer, blink->entry);

    if (now != blink->written)
        blink->original = now;
    blink->written = alternate ? blink->alternate : blink->original;
    irisgl_palette_set(blink->layer, blink->entry, blink->written);
}

static void advance_map_cycle(long now)
{
    int map = irisgl_palette_selected_map(), selected = map;

    if (map != cycled_map)
        cycled_at = now;
    for (; cycles[map].duration > 0 && now - cycled_at >= cycles[map].duration;
         map = cycles[map].next)
        cycled_at += cycles[map].duration;
    if (cycles[map].duration == 0)
        cycled_at = now;
    if (map != selected)
        irisgl_palette_select_map(map);
    cycled_map = map;
}

void irisgl_color_cycles_advance(void)
{
    long now = irisgl_retrace_count();

    lock_panes();
    for (int i = 0; i < blink_count; i++)
        show_phase(&blinks[i], (now - blinks[i].began) / blinks[i].rate % 2);
    advance_map_cycle(now);
    unlock_panes();
}

static void stop_blink(struct blink *blink)
{
    show_phase(blink, false);
    *blink = blinks[--blink_count];
}

static void stop_all_blinks(void)
{
    while (blink_count > 0)
        stop_blink(&blinks[0]);
}

void irisgl_color_cycles_stop(void)
{
    lock_panes();
    stop_all_blinks();
    memset(cycles, 0, sizeof cycles);
    unlock_panes();
}

static void set_blink(struct blink blink)
{
    for (int i = 0; i < blink_count; i++)
        if (blinks[i].layer == blink.layer && blinks[i].entry == blink.entry)
            stop_blink(&blinks[i]);
    if (blink.rate == 0)
        return;
    if (blink_count == MOST_BLINKS) {
        irisgl_fail(IRISGL_INVALID_OPERATION, "at most %d colours can blink", MOST_BLINKS);
        return;
    }
    blink.began = irisgl_retrace_count();
    blink.original = blink.written = irisgl_palette_get(blink.layer, blink.entry);
    blinks[blink_count++] = blink;
}

void irisgl_api_blink(struct context *gl, short rate, Colorindex index, short red, short green,
                      short blue)
{
    enum { STOP_ALL = -1 };
    int entry = rate == STOP_ALL ? 0 : irisgl_map_entry(gl, index);

    if (rate < STOP_ALL || entry < 0) {
        irisgl_fail(IRISGL_INVALID_VALUE, "colour %d cannot blink at the rate %d", index, rate);
        return;
    }
    lock_panes();
    if (rate == STOP_ALL)
        stop_all_blinks();
    else
        set_blink((struct blink){gl->attributes.layer, entry, rate,
                                 .alternate = pack_clamped(red, green, blue, 0)});
    unlock_panes();
}

void irisgl_api_cyclemap(struct context *gl, short duration, short map, short next)
{
    if (!gl->framebuffer.format.multimap) {
        irisgl_fail(IRISGL_INVALID_OPERATION, "the window is not in multimap mode");
        return;
    }
    if (duration < 0 || map < 0 || map >= SMALL_MAP_COUNT || next < 0 || next >= SMALL_MAP_COUNT) {
        irisgl_fail(IRISGL_INVALID_VALUE, "maps are 0 to %d, and a duration is not negative",
                    SMALL_MAP_COUNT - 1);
        return;
    }
    lock_panes();
    irisgl_color_cycles_advance();
    cycles[map] = (struct map_cycle){duration, next};
    unlock_panes();
}
