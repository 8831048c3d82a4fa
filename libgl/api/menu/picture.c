/* Lays out and paints a menu in the manner of IRIX: grey, bevelled, in slanted bold letters. */
#include "api/menu/menu.h"
#include "support/builtin_font.h"
#include "support/compiler.h"
#include "support/error.h"
#include "support/utf8.h"

/* In pixels, but for the label. */
enum {
    BORDER = 3,
    ROW_HEIGHT = 22,
    TITLE_HEIGHT = 28,
    MARGIN = 10,
    MARK_WIDTH = 18, /* for a check box, or the arrow to a submenu */
    LONGEST_LABEL = 80,
};

enum {
    OUTLINE = 0x000000,
    SHADOW = 0x555555,
    GREYED_TEXT = 0x767676,
    FACE = 0xaaaaaa,
    HIGHLIGHT = 0xd5d5d5,
    SHINE = 0xffffff,
    CHECK_MARK = 0xc00000,
};

static int text_width(const char *text)
{
    int count = 0;

    for (; *text && count < LONGEST_LABEL; count++)
        irisgl_next_character(&text);
    return count * IRISGL_BUILTIN_FONT_ADVANCE;
}

static bool has_boxes(const struct menu *menu)
{
    for (int i = 0; i < menu->count; i++)
        if (menu->items[i].mode & (PUP_BOX | PUP_CHECK))
            return true;
    return false;
}

static int title_height(const struct menu *menu)
{
    return menu->title ? TITLE_HEIGHT : 0;
}

struct size irisgl_menu_lay_out(struct posted_menu *posted, int room)
{
    const struct menu *menu = posted->menu;
    int widest = 0;

    for (int i = 0; i < menu->count; i++)
        widest = max_int(widest, text_width(menu->items[i].label));
    int most_rows = max_int((room - title_height(menu) - 2 * BORDER) / ROW_HEIGHT, 1);
    int columns = max_int((menu->count + most_rows - 1) / most_rows, 1);
    int title_width = menu->title ? text_width(menu->title) + 2 * MARGIN : 0;

    posted->rows = max_int((menu->count + columns - 1) / columns, 1);
    posted->column_width = max_int(widest + 2 * MARGIN + MARK_WIDTH * (1 + has_boxes(menu)),
                                   (title_width + columns - 1) / columns);
    return (struct size){columns * posted->column_width + 2 * BORDER,
                         title_height(menu) + posted->rows * ROW_HEIGHT + 2 * BORDER};
}

struct rect irisgl_menu_item_place(const struct posted_menu *posted, int index)
{
    int left = posted->place.x0 + BORDER + index / posted->rows * posted->column_width;
    int top =
        posted->place.y1 - title_height(posted->menu) - BORDER - index % posted->rows * ROW_HEIGHT;

    return (struct rect){left, top - ROW_HEIGHT, left + posted->column_width, top};
}

static struct rect inset(struct rect area, int by)
{
    return (struct rect){area.x0 + by, area.y0 + by, area.x1 - by, area.y1 - by};
}

static void paint_bevel(const struct canvas *canvas, struct rect area, uint32_t upper_left,
                        uint32_t lower_right, uint32_t face)
{
    irisgl_canvas_fill(canvas, area, lower_right);
    irisgl_canvas_fill(canvas, (struct rect){area.x0, area.y0 + 1, area.x1 - 1, area.y1},
                       upper_left);
    irisgl_canvas_fill(canvas, inset(area, 1), face);
}

static void paint_panel(const struct canvas *canvas, struct rect area)
{
    irisgl_canvas_fill(canvas, area, OUTLINE);
    paint_bevel(canvas, inset(area, 1), SHINE, SHADOW, FACE);
}

/* Thickens each stroke, unless that would join it to the next. */
static uint16_t embolden(uint16_t row)
{
    return row | (row >> 1 & ~(row << 1));
}

/* `middle` is the height of the middle of the letters. */
static void paint_text(const struct canvas *canvas, const char *text, int left, int middle,
                       uint32_t color)
{
    enum { ROWS_FOR_EACH_STEP_OF_SLANT = 5 };
    int bottom = middle - IRISGL_BUILTIN_FONT_HEIGHT / 2 - 1;

    for (int count = 0; *text && count < LONGEST_LABEL; count++) {
        uint32_t code = irisgl_next_character(&text);
        uint16_t rows[IRISGL_BUILTIN_FONT_HEIGHT];

        if (!irisgl_builtin_glyph(code < ' ' ? ' ' : code, rows))
            irisgl_builtin_glyph('?', rows);
        for (int row = 0; row < IRISGL_BUILTIN_FONT_HEIGHT; row++) {
            int x = left + count * IRISGL_BUILTIN_FONT_ADVANCE + row / ROWS_FOR_EACH_STEP_OF_SLANT;
            for (uint16_t bits = embolden(rows[row]); bits; bits <<= 1, x++)
                if (bits & 0x8000)
                    irisgl_canvas_fill(
                        canvas, rect_shift((struct rect){0, 0, 1, 1}, x - 1, bottom + row), color);
        }
    }
}

static void paint_arrow(const struct canvas *canvas, int left, int middle, uint32_t color)
{
    enum { LENGTH = 8 };

    for (int i = 0; i < LENGTH; i++) {
        int reach = (LENGTH - i) / 2;
        irisgl_canvas_fill(
            canvas, (struct rect){left + i, middle - reach, left + i + 1, middle + reach + 1},
            color);
    }
}

static void paint_box(const struct canvas *canvas, int left, int middle, bool checked)
{
    static const int stroke[] = {0, -1, -2, -3, -2, -1, 1, 2, 4, 5};

    paint_bevel(canvas, (struct rect){left, middle - 6, left + 12, middle + 6}, SHADOW, SHINE,
                FACE);
    for (int i = 0; checked && i < COUNT_OF(stroke); i++)
        irisgl_canvas_fill(canvas,
                           (struct rect){left + 2 + i, middle + stroke[i] - 1, left + 3 + i,
                                         middle + stroke[i] + 2},
                           CHECK_MARK);
}

static void paint_item(const struct canvas *canvas, const struct posted_menu *posted, int index,
                       int indent)
{
    const struct menu_item *item = &posted->menu->items[index];
    struct rect place = irisgl_menu_item_place(posted, index);
    int middle = (place.y0 + place.y1) / 2;
    uint32_t ink = item->mode & PUP_GREY ? GREYED_TEXT : OUTLINE;

    if (item->has_line)
        paint_bevel(canvas, (struct rect){place.x0, place.y0, place.x1, place.y0 + 2}, SHADOW,
                    SHINE, FACE);
    if (index == posted->highlighted)
        paint_bevel(canvas, place, SHINE, SHADOW, HIGHLIGHT);
    if (item->mode & (PUP_BOX | PUP_CHECK))
        paint_box(canvas, place.x0 + MARGIN / 2, middle, item->mode & PUP_CHECK);
    paint_text(canvas, item->label, place.x0 + MARGIN + indent, middle, ink);
    if (item->submenu)
        paint_arrow(canvas, place.x1 - MARK_WIDTH, middle, ink);
}

void irisgl_menu_paint(struct posted_menu *posted)
{
    const struct menu *menu = posted->menu;
    struct rect body = posted->place, heading = posted->place;
    struct canvas canvas = {irisgl_pane_picture(&posted->pane), posted->pane.size.width, body};

    if (!canvas.pixels) {
        irisgl_fail(IRISGL_OUT_OF_MEMORY, "there is no memory to show the menu");
        return;
    }
    body.y1 -= title_height(menu);
    heading.y0 = body.y1 - 1;
    paint_panel(&canvas, body);
    if (menu->title) {
        paint_panel(&canvas, heading);
        paint_text(&canvas, menu->title, (heading.x0 + heading.x1 - text_width(menu->title)) / 2,
                   (heading.y0 + heading.y1) / 2, OUTLINE);
    }
    int indent = has_boxes(menu) ? MARK_WIDTH - MARGIN / 2 : 0;
    for (int i = 0; i < menu->count; i++)
        paint_item(&canvas, posted, i, indent);
    irisgl_pane_damage(&posted->pane, size_as_rect(posted->pane.size));
}
