/* The virtual screen: a tree of rectangular pictures. Windows, subwindows and menus are panes.
 *
 * The program's thread edits the tree and the display thread makes the desktop match it. Headless,
 * the tree is all the screen there is. Every field and function here needs the pane lock. */
#pragma once

#include "display/canvas.h"
#include "display/size_limits.h"
#include "support/lock.h"
#include "support/rect.h"

#include <stddef.h>
#include <stdint.h>

enum { CURSOR_SIDE = 32, CURSOR_COLORS = 4, TITLE_BYTES = 512, FOREIGN_WINDOWS = 4 };

/* Beyond the cursor's colour map: the white edge that keeps the default arrow visible on red. */
enum { CURSOR_OUTLINE = CURSOR_COLORS };

struct cursor_shape {
    uint8_t pixels[CURSOR_SIDE][CURSOR_SIDE]; /* colour indices, bottom row first; 0 is clear */
    int origin_x, origin_y;
    enum { CURSOR_GLYPH, CURSOR_CROSS, CURSOR_HIDDEN } kind;
};

/* How the desktop should dress a top-level pane. */
struct pane_frame {
    char title[TITLE_BYTES], icon_title[TITLE_BYTES]; /* UTF-8 */
    struct size_limits limits;
    bool borderless;
    bool popup;                             /* above all else, and unknown to the window manager */
    unsigned long foreign[FOREIGN_WINDOWS]; /* the program's own X windows that show the pane */
    bool foreign_input;                     /* they feed the event queue too */
    bool shared;                            /* the program may select X events on our window */
};

/* What the desktop has not been told yet. */
enum pane_change {
    PANE_PLACED = 1 << 0,
    PANE_FRAMED = 1 << 1,
    PANE_RAISED = 1 << 2,
    PANE_LOWERED = 1 << 3,
};

/* Brings `picture` (top row first, 0xAARRGGBB) up to date and returns the part that changed. */
typedef struct rect pane_source(void *owner, uint32_t *picture);

struct pane {
    int id; /* the window's identifier; 0 for a menu */
    struct pane *parent;
    struct pane *children; /* lowest first */
    struct pane *above;
    int x, y;                /* of the lower left corner, from the parent's */
    struct size size;        /* only the program's thread changes it, and so may read it unlocked */
    struct size wanted_size; /* set by the user's resize until the program's thread adopts it */
    bool hidden;
    bool stowed; /* as an icon */

    uint32_t *picture;   /* allocated when first needed */
    pane_source *source; /* NULL if the owner draws into `picture` and reports the damage */
    void *owner;
    struct cursor_shape cursor;

    /* For top-level panes only. */
    struct pane_frame frame;
    unsigned changes;
    struct rect damage; /* not yet presented, in the pane's own coordinates */
    struct host *host;
    unsigned long x_window;
};

extern struct recursive_lock irisgl_pane_lock;

/* Signals wait, or a handler's qenter would take the input lock and this one in the wrong order. */
static inline void lock_panes(void)
{
    irisgl_hold_signals();
    irisgl_lock(&irisgl_pane_lock);
}

static inline void unlock_panes(void)
{
    irisgl_unlock(&irisgl_pane_lock);
    irisgl_release_signals();
}

/* The root. Its size is the virtual screen's, and its children are the top-level panes. */
struct pane *irisgl_screen_pane(void);

/* Puts a pane on top of its new siblings. */
void irisgl_pane_attach(struct pane *pane, struct pane *parent);
/* Takes a pane that has no children off the screen and frees its picture. */
void irisgl_pane_detach(struct pane *pane);
void irisgl_pane_restack(struct pane *pane, bool on_top);
/* A new size discards the picture. */
void irisgl_pane_place(struct pane *pane, int x, int y, struct size size);
void irisgl_pane_damage(struct pane *pane, struct rect area);

struct pane *irisgl_pane_find(int id);
struct pane *irisgl_pane_top_level(struct pane *pane);
struct rect irisgl_pane_on_screen(const struct pane *pane);
/* The innermost window within `pane` at a point in its coordinates; else `pane` itself. */
struct pane *irisgl_pane_at(struct pane *pane, int x, int y);

/* The picture, black at first. NULL if there is no memory for it. */
uint32_t *irisgl_pane_picture(struct pane *pane);
/* Updates the pictures of a pane and of those within it. False if memory ran out. */
bool irisgl_pane_refresh(struct pane *pane);
/* Paints a pane and those within it. The canvas is in the pane's coordinates; the rest is black. */
void irisgl_pane_paint(const struct pane *pane, const struct canvas *canvas);

static inline struct rect rect_shift(struct rect rect, int x, int y)
{
    return (struct rect){rect.x0 + x, rect.y0 + y, rect.x1 + x, rect.y1 + y};
}

static inline struct rect size_as_rect(struct size size)
{
    return (struct rect){0, 0, size.width, size.height};
}

static inline struct size size_of_rect(struct rect rect)
{
    return (struct size){rect.x1 - rect.x0, rect.y1 - rect.y0};
}
