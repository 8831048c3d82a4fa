/* The table of menus. */
#include "api/menu/menu.h"
#include "calls/menu.h"
#include "support/error.h"
#include "support/id_map.h"

#include <stdlib.h>

static struct id_map menus;
static int last_id; /* never reused, so a freed submenu cannot turn into another */

struct menu *irisgl_menu_by_id(int id)
{
    struct menu *menu = irisgl_id_map_get(&menus, id);

    if (!menu)
        irisgl_fail(IRISGL_INVALID_VALUE, "there is no menu %d", id);
    return menu;
}

void irisgl_menu_clear(struct menu *menu)
{
    for (int i = 0; i < menu->count; i++)
        free(menu->items[i].label);
    free(menu->items);
    free(menu->title);
    *menu = (struct menu){0};
}

static void free_menu(void *menu)
{
    irisgl_menu_clear(menu);
    free(menu);
}

void irisgl_menus_free(void)
{
    irisgl_id_map_clear(&menus, free_menu);
    last_id = 0;
}

long irisgl_api_newpup(void)
{
    if (last_id == INT32_MAX)
        last_id = 0;
    return irisgl_id_map_obtain(&menus, last_id + 1, sizeof(struct menu)) ? ++last_id : -1;
}

void irisgl_api_freepup(Int32 id)
{
    if (irisgl_menu_by_id(id))
        free_menu(irisgl_id_map_remove(&menus, id));
}

void irisgl_api_setpup(Int32 id, Int32 position, Uint32 mode)
{
    struct menu *menu = irisgl_menu_by_id(id);

    if (!menu)
        return;
    if (position < 1 || position > menu->count)
        irisgl_fail(IRISGL_INVALID_VALUE, "menu %d has no item %d", id, position);
    else if (mode & ~(Uint32)(PUP_GREY | PUP_BOX | PUP_CHECK))
        irisgl_fail(IRISGL_INVALID_VALUE, "0x%x is not a mode of a menu item", mode);
    else
        menu->items[position - 1].mode = mode;
}

/* Moves what it can of `addition` into the menu. */
static bool merge(struct menu *menu, struct menu *addition)
{
    struct menu_item *items =
        realloc(menu->items, (size_t)(menu->count + addition->count + 1) * sizeof *items);

    if (!items) {
        irisgl_fail(IRISGL_OUT_OF_MEMORY, "out of memory");
        return false;
    }
    menu->items = items;
    for (int i = 0; i < addition->count; i++)
        items[menu->count++] = addition->items[i];
    addition->count = 0;
    if (addition->title) {
        free(menu->title);
        menu->title = addition->title;
        addition->title = NULL;
    }
    if (addition->callback.function)
        menu->callback = addition->callback;
    return true;
}

bool irisgl_menu_add(int id, const char *text, const struct menu_arguments *arguments)
{
    struct menu *menu = irisgl_menu_by_id(id), addition = {0};

    if (menu && !text)
        irisgl_fail(IRISGL_INVALID_VALUE, "the text is a null pointer");
    bool added = menu && text && irisgl_menu_parse(&addition, text, menu->count + 1, arguments) &&
                 merge(menu, &addition);
    irisgl_menu_clear(&addition);
    return added;
}
