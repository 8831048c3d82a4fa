/* Colour maps and gamma. They belong to the screen and act at scan-out. Any thread sets them. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum layer { LAYER_NORMAL, LAYER_OVERLAY, LAYER_UNDERLAY, LAYER_POPUP, LAYER_CURSOR, LAYER_COUNT };

/* In multimap mode the normal layer's map is 16 small ones, end to end. */
enum { MAP_SIZE = 4096, SMALL_MAP_SIZE = 256, SMALL_MAP_COUNT = 16 };

/* Colours here are 0x00BBGGRR, and indices are below MAP_SIZE. */
void irisgl_palette_set(enum layer layer, int index, uint32_t color);
uint32_t irisgl_palette_get(enum layer layer, int index);

/* The small map that multimap windows show. */
void irisgl_palette_select_map(int number);
int irisgl_palette_selected_map(void);

void irisgl_palette_set_ramp(const short red[256], const short green[256], const short blue[256]);

/* The start-up maps, a straight ramp, and IRISGL_GAMMA read again. */
void irisgl_palette_reset(void);

/* The eight named colours, which are all that greset restores. */
void irisgl_palette_reset_named_colors(void);

/* What the monitor shows, as 0xFFRRGGBB: the maps with gamma applied. */
struct shown_colors {
    unsigned version; /* changes whenever the rest does */
    int selected_map;
    bool is_linear;
    uint8_t levels[3][256];
    uint32_t maps[LAYER_COUNT][MAP_SIZE]; /* small ones, except the normal layer's */
    /* The levels in their places in the word. Two channels at once save a third of the look-ups. */
    uint32_t blue[256], red_and_green[256 * 256];
};

static inline uint32_t shown_color(const struct shown_colors *shown, uint32_t color)
{
    return shown->red_and_green[color & 0xffff] | shown->blue[color >> 16 & 255];
}

/* The caller holds the screen lock for as long as it uses the result. */
const struct shown_colors *irisgl_shown_colors(void);

/* The screen lock guards what scan-out reads: the shown colours, and each framebuffer's layout. */
void irisgl_lock_screen(void);
void irisgl_unlock_screen(void);
