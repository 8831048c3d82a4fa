/* Decides when the calls that <gl/irisgl_inline.h> compiles into programs may fill the batch. */
#pragma once

#include <gl/gl.h>

struct context;

/* For the primitive that has just begun, unless its vertices need texture coordinates. */
void irisgl_allow_inline_calls(struct context *gl);

/* When it ends, when any state changes, and when calls start going somewhere else. */
static inline void stop_inline_calls(void)
{
    irisgl_batch1 = (struct irisgl_batch1){0};
}
