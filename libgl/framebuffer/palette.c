/* The screen's colour maps and gamma ramp. */
#include "framebuffer/palette.h"
#include "support/compiler.h"
#include "support/dialect.h"
#include "support/lock.h"
#include "support/numbers.h"
#include "support/settings.h"

#include <math.h>
#include <stdbool.h>

static pthread_mutex_t screen_mutex = PTHREAD_MUTEX_INITIALIZER;

/* Programs change thousands of entries a frame, so what is atomic here is used without the lock. */
static struct {
    _Atomic uint32_t maps[LAYER_COUNT][MAP_SIZE];
    uint8_t ramp[3][256];
    uint8_t display_gamma[256];
    bool has_new_ramp;
    atomic_int selected_map;
    atomic_bool is_loaded, changed;
} palette;

static uint32_t rgb(int red, int green, int blue)
{
    return (uint32_t)(red | green << 8 | blue << 16);
}

static void load_named_colors(void)
{
    _Atomic uint32_t *map = palette.maps[LAYER_NORMAL];

    for (int i = 0; i < 8; i++)
        map[i] = rgb(i & 1 ? 255 : 0, i & 2 ? 255 : 0, i & 4 ? 255 : 0);
    if (program_is_aix()) {
        map[1] = rgb(255, 255, 255);
        map[7] = rgb(255, 0, 0);
    }
    palette.changed = true;
}

/* Entries 8 to 255 are the map that IRIX's window system started with. */
static void load_defaults(void)
{
    static const uint8_t muted[8][3] = {{85, 85, 85},   {198, 113, 113}, {113, 198, 113},
                                        {142, 142, 56}, {113, 113, 198}, {142, 56, 142},
                                        {56, 142, 142}, {170, 170, 170}};
    _Atomic uint32_t *map = palette.maps[LAYER_NORMAL];

    for (int layer = 0; layer < LAYER_COUNT; layer++)
        for (int i = 0; i < MAP_SIZE; i++)
            palette.maps[layer][i] = 0;
    load_named_colors();
    for (int i = 0; i < 8; i++)
        map[8 + i] = rgb(muted[i][0], muted[i][1], muted[i][2]);
    for (int i = 32; i < 56; i++)
        map[i] = rgb(1, 1, 1) * (uint32_t)(255 * (i - 31) / 25);
    for (int i = 0; i < 200; i++)
        map[56 + i] = rgb(255 * (i / 8 % 5) / 4, 255 * (i % 8) / 7, 255 * (i / 40) / 4);
    for (int layer = LAYER_OVERLAY; layer < LAYER_COUNT; layer++) {
        palette.maps[layer][1] = rgb(255, 0, 0);
        palette.maps[layer][3] = rgb(255, 255, 255);
    }

    double gamma = irisgl_setting_float("IRISGL_GAMMA", 0.1, 10, 1);
    for (int i = 0; i < 256; i++) {
        palette.ramp[0][i] = palette.ramp[1][i] = palette.ramp[2][i] = (uint8_t)i;
        palette.display_gamma[i] = (uint8_t)(255 * pow(i / 255.0, 1 / gamma) + 0.5);
    }
    palette.has_new_ramp = true;
    palette.selected_map = 0;
    palette.is_loaded = true;
}

void irisgl_lock_screen(void)
{
    lock_mutex(&screen_mutex);
    if (!palette.is_loaded)
        load_defaults();
}

void irisgl_unlock_screen(void)
{
    unlock_mutex(&screen_mutex);
}

static _Atomic uint32_t *entry_at(enum layer layer, int index)
{
    if (!palette.is_loaded) {
        irisgl_lock_screen();
        irisgl_unlock_screen();
    }
    return &palette.maps[layer][index];
}

void irisgl_palette_set(enum layer layer, int index, uint32_t color)
{
    if (atomic_exchange(entry_at(layer, index), color) != color)
        atomic_store_explicit(&palette.changed, true, memory_order_release);
}

uint32_t irisgl_palette_get(enum layer layer, int index)
{
    return *entry_at(layer, index);
}

void irisgl_palette_select_map(int number)
{
    irisgl_lock_screen();
    palette.selected_map = number;
    palette.changed = true;
    irisgl_unlock_screen();
}

int irisgl_palette_selected_map(void)
{
    return palette.selected_map;
}

void irisgl_palette_set_ramp(const short red[256], const short green[256], const short blue[256])
{
    const short *ramps[3] = {red, green, blue};

    irisgl_lock_screen();
    for (int channel = 0; channel < 3; channel++)
        for (int i = 0; i < 256; i++)
            palette.ramp[channel][i] = (uint8_t)clamp_int(ramps[channel][i], 0, 255);
    palette.has_new_ramp = true;
    palette.changed = true;
    irisgl_unlock_screen();
}

void irisgl_palette_reset(void)
{
    irisgl_lock_screen();
    load_defaults();
    irisgl_unlock_screen();
}

void irisgl_palette_reset_named_colors(void)
{
    irisgl_lock_screen();
    load_named_colors();
    irisgl_unlock_screen();
}

static void find_levels(struct shown_colors *shown)
{
    shown->is_linear = true;
    for (int channel = 0; channel < 3; channel++)
        for (int i = 0; i < 256; i++) {
            shown->levels[channel][i] = palette.display_gamma[palette.ramp[channel][i]];
            shown->is_linear &= shown->levels[channel][i] == i;
        }
    for (int i = 0; i < 256; i++) {
        shown->blue[i] = 0xff000000 | shown->levels[2][i];
        for (int red = 0; red < 256; red++)
            shown->red_and_green[i << 8 | red] =
                (uint32_t)(shown->levels[0][red] << 16 | shown->levels[1][i] << 8);
    }
}

const struct shown_colors *irisgl_shown_colors(void)
{
    static struct shown_colors shown;

    if (!atomic_exchange(&palette.changed, false))
        return &shown;
    shown.version++;
    shown.selected_map = palette.selected_map;
    if (palette.has_new_ramp)
        find_levels(&shown);
    palette.has_new_ramp = false;
    for (int layer = 0; layer < LAYER_COUNT; layer++)
        for (int i = 0; i < (layer == LAYER_NORMAL ? MAP_SIZE : SMALL_MAP_SIZE); i++)
            shown.maps[layer][i] = shown_color(&shown, palette.maps[layer][i]);
    return &shown;
}
