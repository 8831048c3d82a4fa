/* A window's state for picking, selecting and feedback, which look at primitives and draw none. */
#pragma once

#include "geometry/matrix.h"
#include "raster/state.h"
#include "support/rect.h"

enum { NAME_STACK_DEPTH = 1000, FED_BACK_SETTINGS = 5 };

enum watch_mode { WATCH_NOTHING, WATCH_PICK, WATCH_SELECT, WATCH_FEEDBACK };

struct watch {
    enum watch_mode mode;
    void *buffer;      /* the program's */
    bool holds_floats; /* otherwise shorts */
    int size, used;    /* in elements */
    int hit_code;

    int hits;
    bool has_overflowed;
    bool is_reported; /* a hit was stored, and the name stack has not been touched since */
    int name_count;
    short names[NAME_STACK_DEPTH];

    short pick_size[2];
    struct matrices_before_pick {
        struct matrix view, projection;
        int depth;
        bool was_single;
    } before_pick;

    struct feedback {
        const struct feedback_format *format;
        struct rect window; /* on the screen */
        /* What the buffer has said so far, in a format with moves and settings. */
        bool has_pen;
        struct window_vertex pen;
        float settings[FED_BACK_SETTINGS];
    } feedback;
};
