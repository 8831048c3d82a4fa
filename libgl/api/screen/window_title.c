/* What a window and its icon are called. */
#include "api/screen/window.h"
#include "support/utf8.h"

/* The desktop wants UTF-8, on one line. Old programs write Latin-1. */
void irisgl_copy_title(char title[TITLE_BYTES], const char *text)
{
    int length = 0;

    while (*text && length < TITLE_BYTES - UTF8_LONGEST) {
        uint32_t code = irisgl_next_character(&text);
        length += irisgl_put_utf8(title + length, code < ' ' ? ' ' : code);
    }
    title[length] = '\0';
}

void irisgl_window_set_title(struct window *window, const char *text, bool of_icon)
{
    struct pane_frame *frame = &window->pane.frame;

    lock_panes();
    irisgl_copy_title(of_icon ? frame->icon_title : frame->title, text);
    window->pane.changes |= PANE_FRAMED;
    unlock_panes();
}
