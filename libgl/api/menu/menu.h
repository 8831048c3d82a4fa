/* Pop-up menus: their definitions, their pictures, and the choosing of an item. */
#pragma once

#include "display/pane.h"

#include <gl/gl.h>

enum { MOST_MENU_ITEMS = 512, DEEPEST_MENU = 16 };

/* Programs declare theirs with int or long; a long argument and an int result suit both. */
struct menu_callback {
    void (*function)(void);
    bool by_reference; /* FORTRAN's */
};

struct menu_item {
    char *label;
    int value;
    unsigned mode; /* PUP_GREY, PUP_BOX, PUP_CHECK */
    bool has_line; /* under it */
    int submenu;   /* or 0 */
    bool combines; /* %M: the menu's callback gets this item's value and the submenu's result */
    struct menu_callback callback;
    bool skips_menu_callback;
};

struct menu {
    char *title; /* or NULL */
    struct menu_callback callback;
    struct menu_item *items;
    int count;
};

/* definitions.c */
/* NULL, with the error reported, if there is no such menu. */
struct menu *irisgl_menu_by_id(int id);
void irisgl_menus_free(void);
void irisgl_menu_clear(struct menu *menu);

/* Where the arguments that % codes call for come from. Each returns false if none is left. */
struct menu_arguments {
    bool (*next_menu)(void *source, int *id);
    bool (*next_callback)(void *source, struct menu_callback *callback);
    void *source;
};

/* parser.c. Fills an empty menu. `first_value` is the position of its first item. After a failure,
 * which is reported, the menu is still to be cleared. */
bool irisgl_menu_parse(struct menu *menu, const char *text, int first_value,
                       const struct menu_arguments *arguments);
/* Parses the text onto the end of a menu, in definitions.c. On failure the menu is unchanged. */
bool irisgl_menu_add(int id, const char *text, const struct menu_arguments *arguments);

/* picture.c: a menu as it stands on the screen. */
struct posted_menu {
    const struct menu *menu;
    struct pane pane;
    struct rect place; /* on the screen */
    int rows, column_width;
    int highlighted; /* or -1 */
};

/* Sets the rows and the columns so that the menu fits a height, and returns its size. */
struct size irisgl_menu_lay_out(struct posted_menu *posted, int room);
/* On the screen. */
struct rect irisgl_menu_item_place(const struct posted_menu *posted, int index);
/* Needs the pane lock. */
void irisgl_menu_paint(struct posted_menu *posted);

/* choosing.c */
long irisgl_menu_choose(int id);

/* The stack of menus that are on the screen, in posting.c. */
struct menu_stack {
    struct posted_menu levels[DEEPEST_MENU];
    int depth;
    struct rect room;       /* where menus may lie */
    struct pane *container; /* if the desktop cannot place windows, the one that menus lie in */
};

/* Opens the first menu, at the pointer. */
void irisgl_menu_stack_open(struct menu_stack *stack, const struct menu *menu, int x, int y);
/* Highlights an item, or none for -1, and closes the menus deeper than its own. */
void irisgl_menu_stack_highlight(struct menu_stack *stack, int level, int index);
/* Opens the submenu of the deepest menu's highlighted item, if it has one. */
bool irisgl_menu_stack_descend(struct menu_stack *stack);
void irisgl_menu_stack_close_to(struct menu_stack *stack, int depth);
