/* The tree of panes: stacking, damage and painting. */
#include "display/pane.h"

#include <stdlib.h>

struct recursive_lock irisgl_pane_lock;
static struct pane screen;

struct pane *irisgl_screen_pane(void)
{
    return &screen;
}

static struct rect within_parent(const struct pane *pane)
{
    return rect_shift(size_as_rect(pane->size), pane->x, pane->y);
}

void irisgl_pane_damage(struct pane *pane, struct rect area)
{
    for (; pane->parent != &screen; pane = pane->parent)
        area = rect_shift(area, pane->x, pane->y);
    pane->damage = rect_union(pane->damage, area);
}

static void damage_whole(struct pane *pane)
{
    irisgl_pane_damage(pane, size_as_rect(pane->size));
}

static void link_to_parent(struct pane *pane, bool on_top)
{
    struct pane **link = &pane->parent->children;
    while (on_top && *link)
        link = &(*link)->above;
    pane->above = *link;
    *link = pane;
    damage_whole(pane);
}

static void unlink_from_parent(struct pane *pane)
{
    struct pane **link = &pane->parent->children;
    while (*link != pane)
        link = &(*link)->above;
    *link = pane->above;
    damage_whole(pane);
}

static void discard_picture(struct pane *pane)
{
    free(pane->picture);
    pane->picture = NULL;
}

void irisgl_pane_attach(struct pane *pane, struct pane *parent)
{
    pane->parent = parent;
    link_to_parent(pane, true);
}

void irisgl_pane_detach(struct pane *pane)
{
    unlink_from_parent(pane);
    discard_picture(pane);
    pane->parent = NULL;
}

void irisgl_pane_restack(struct pane *pane, bool on_top)
{
    unlink_from_parent(pane);
    link_to_parent(pane, on_top);
}

void irisgl_pane_place(struct pane *pane, int x, int y, struct size size)
{
    damage_whole(pane);
    if (!size_equals(size, pane->size)) {
        discard_picture(pane);
        pane->size = size;
    }
    pane->x = x;
    pane->y = y;
    damage_whole(pane);
}

static struct pane *find_within(const struct pane *parent, int id)
{
    for (struct pane *pane = parent->children; pane; pane = pane->above) {
        struct pane *found = pane->id == id ? pane : find_within(pane, id);
        if (found)
            return found;
    }
    return NULL;
}

struct pane *irisgl_pane_find(int id)
{
    return id > 0 ? find_within(&screen, id) : NULL;
}

struct pane *irisgl_pane_top_level(struct pane *pane)
{
    while (pane->parent != &screen)
        pane = pane->parent;
    return pane;
}

struct rect irisgl_pane_on_screen(const struct pane *pane)
{
    struct rect area = size_as_rect(pane->size);
    for (; pane; pane = pane->parent)
        area = rect_shift(area, pane->x, pane->y);
    return area;
}

struct pane *irisgl_pane_at(struct pane *pane, int x, int y)
{
    struct pane *highest = NULL;
    for (struct pane *child = pane->children; child; child = child->above)
        if (child->id != 0 && !child->hidden && rect_contains(within_parent(child), x, y))
            highest = child;
    return highest ? irisgl_pane_at(highest, x - highest->x, y - highest->y) : pane;
}

uint32_t *irisgl_pane_picture(struct pane *pane)
{
    if (!pane->picture)
        pane->picture = calloc((size_t)pane->size.width * pane->size.height, sizeof(uint32_t));
    return pane->picture;
}

bool irisgl_pane_refresh(struct pane *pane)
{
    bool is_whole = !pane->source || irisgl_pane_picture(pane);

    if (pane->source && is_whole)
        irisgl_pane_damage(pane, pane->source(pane->owner, pane->picture));
    for (struct pane *child = pane->children; child; child = child->above)
        is_whole &= irisgl_pane_refresh(child);
    return is_whole;
}

/* `place` is where the pane lies on the canvas, and `visible` what its ancestors leave of it. */
static void paint_tree(const struct pane *pane, const struct canvas *canvas, struct rect place,
                       struct rect visible)
{
    if (pane->picture)
        irisgl_canvas_copy(canvas, &(struct canvas){pane->picture, pane->size.width, place},
                           visible);
    for (const struct pane *child = pane->children; child; child = child->above) {
        struct rect child_place = rect_shift(within_parent(child), place.x0, place.y0);
        if (!child->hidden)
            paint_tree(child, canvas, child_place, rect_intersection(visible, child_place));
    }
}

void irisgl_pane_paint(const struct pane *pane, const struct canvas *canvas)
{
    struct rect whole = size_as_rect(pane->size);
    struct size covered = size_of_rect(rect_intersection(whole, canvas->area));

    if (!pane->picture || !size_equals(covered, size_of_rect(canvas->area)))
        irisgl_canvas_fill(canvas, canvas->area, 0);
    paint_tree(pane, canvas, whole, whole);
}
