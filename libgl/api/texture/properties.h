/* Reads the property lists of texdef2d, texdef3d, tevdef and tlutdef. */
#pragma once

#include "raster/texture.h"

/* `count` includes the terminator, and is 0 if the program did not give it. Null is empty. */
struct property_list {
    const float *values;
    int count;
};

/* These report a bad list. The first keeps `components` and `is_3d`, and resets the rest. */
bool irisgl_read_texture_properties(struct property_list list, struct texture *texture);
bool irisgl_read_environment_properties(struct property_list list, struct environment *environment);
bool irisgl_read_table_properties(struct property_list list);
