/* Finding, scaling and freeing fonts. A handle is only a name and a size. */
#include "manager.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct font_handle *handles;
static struct font_handle *current;

/* There is nothing to set up, and programs that forget to call it work too. */
EXPORT void fminit(void)
{
}

struct font_handle *irisgl_fm_handle(const char *call, fmfonthandle handle)
{
    for (struct font_handle *font = handles; font; font = font->next)
        if (font == handle)
            return font;
    irisgl_report(call, IRISGL_INVALID_VALUE, "the font handle is null, freed or unknown");
    return NULL;
}

/* Equal fonts share a handle, because programs scale theirs in every frame and never free it. */
static struct font_handle *obtain(const char *call, const char *name, const struct transform *size)
{
    struct font_handle *font = handles;
    while (font && !(is_same_size(&font->size, size) && strcmp(font->name, name) == 0))
        font = font->next;
    if (!font) {
        font = malloc(sizeof *font);
        if (!font) {
            irisgl_report(call, IRISGL_OUT_OF_MEMORY, "out of memory");
            return NULL;
        }
        *font = (struct font_handle){.size = *size, .next = handles};
        snprintf(font->name, sizeof font->name, "%s", name);
        handles = font;
    }
    font->references++;
    return font;
}

/* Programs try names in turn, so a font that is not there is no error. */
EXPORT fmfonthandle fmfindfont(const char *name)
{
    if (!is_present(__func__, name) || strlen(name) >= FONT_NAME_SIZE)
        return NULL;
    struct font_description description;
    irisgl_parse_postscript_font_name(name, &description);
    irisgl_name_call(__func__);
    if (!description.generic && !irisgl_family_is_installed(description.family))
        return NULL;
    return obtain(__func__, name, &(struct transform){{{1, 0}, {0, 1}}});
}

static fmfonthandle derive(const char *call, fmfonthandle handle, const struct transform *change)
{
    const struct font_handle *font = irisgl_fm_handle(call, handle);
    struct transform size;
    if (!font || !irisgl_fm_multiply(call, &font->size, change, &size))
        return NULL;
    return obtain(call, font->name, &size);
}

EXPORT fmfonthandle fmscalefont(fmfonthandle font, double scale)
{
    return derive(__func__, font, &(struct transform){{{scale, 0}, {0, scale}}});
}

EXPORT fmfonthandle fmmakefont(fmfonthandle font, double matrix[3][2])
{
    struct transform change;
    return irisgl_fm_read_matrix(__func__, matrix, &change) ? derive(__func__, font, &change)
                                                            : NULL;
}

EXPORT void fmfreefont(fmfonthandle handle)
{
    struct font_handle *font = irisgl_fm_handle(__func__, handle);
    if (!font || --font->references > 0)
        return;
    struct font_handle **link = &handles;
    while (*link != font)
        link = &(*link)->next;
    *link = font->next;
    if (current == font)
        current = NULL;
    free(font);
}

EXPORT void fmsetfont(fmfonthandle handle)
{
    struct font_handle *font = irisgl_fm_handle(__func__, handle);
    if (font)
        current = font;
}

struct font_handle *irisgl_fm_current(const char *call)
{
    if (!current)
        irisgl_report(call, IRISGL_INVALID_OPERATION, "no font has been set with fmsetfont");
    return current;
}

EXPORT void fmenumerate(void (*callback)(char *name))
{
    static const char *const families[][5] = {
        {"Courier", "", "-Bold", "-Oblique", "-BoldOblique"},
        {"Helvetica", "", "-Bold", "-Oblique", "-BoldOblique"},
        {"NewCenturySchlbk", "-Roman", "-Bold", "-Italic", "-BoldItalic"},
        {"Palatino", "-Roman", "-Bold", "-Italic", "-BoldItalic"},
        {"Screen", "", "-Bold"},
        {"Symbol", ""},
        {"Times", "-Roman", "-Bold", "-Italic", "-BoldItalic"},
    };
    if (!callback) {
        is_present(__func__, NULL);
        return;
    }
    for (int i = 0; i < COUNT_OF(families); i++)
        for (int style = 1; style < COUNT_OF(families[i]) && families[i][style]; style++) {
            char name[FONT_NAME_SIZE];
            snprintf(name, sizeof name, "%s%s", families[i][0], families[i][style]);
            callback(name);
        }
}
