/* Fuzzes the strings of defpup and addtopup, and the painting of the menus that they make. */
#include "api/menu/menu.h"
#include "fuzz.h"
#include "support/error.h"

#include <string.h>

static bool next_menu(void *arguments_left, int *id)
{
    *id = 1;
    return --*(int *)arguments_left >= 0;
}

static bool next_callback(void *arguments_left, struct menu_callback *callback)
{
    callback->function = abort;
    return --*(int *)arguments_left >= 0;
}

static void post_and_remove(const struct menu *menu)
{
    static struct menu_stack stack;

    irisgl_menu_stack_open(&stack, menu, 0, 0);
    for (int i = 0; i < menu->count; i++) {
        struct rect item = irisgl_menu_item_place(&stack.levels[0], i);
        REQUIRE(rect_contains(stack.levels[0].place, item.x0, item.y0));
        REQUIRE(rect_contains(stack.levels[0].place, item.x1 - 1, item.y1 - 1));
    }
    irisgl_menu_stack_close_to(&stack, 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* Painting is slow, and a long string only repeats what a short one does. */
    enum { LONGEST_PAINTED = 24 };
    char *text = input_as_text(data, size);
    int arguments_left = 8;
    struct menu_arguments arguments = {next_menu, next_callback, &arguments_left};
    struct menu menu = {0};

    bool parsed = irisgl_menu_parse(&menu, text, 1, &arguments);
    REQUIRE(parsed == (irisgl_error() == IRISGL_NO_ERROR));
    REQUIRE(menu.count <= MOST_MENU_ITEMS);
    for (int i = 0; i < menu.count; i++)
        REQUIRE(!strchr(menu.items[i].label, '|'));
    if (parsed && size <= LONGEST_PAINTED)
        post_and_remove(&menu);
    irisgl_menu_clear(&menu);
    free(text);
    return 0;
}
