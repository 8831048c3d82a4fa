/* ilbuffer and ildraw: unseen colour buffers, for intermediate images. */
#include "api/pixel/scratch.h"
#include "api/draw.h"
#include "api/screen/session.h"
#include "calls/pixel.h"
#include "support/error.h"

#include <stdlib.h>

static bool add_buffer(struct scratch *scratch)
{
    const struct size screen = irisgl_screen_size();

    if (!scratch->buffers)
        scratch->buffers = irisgl_allocate(MOST_SCRATCH_BUFFERS, sizeof *scratch->buffers);
    if (!scratch->buffers)
        return false;

    struct framebuffer *buffer = &scratch->buffers[scratch->count];
    bool is_whole = irisgl_framebuffer_init(buffer, screen.width, screen.height) &&
                    irisgl_framebuffer_plane(buffer, PLANE_FINE);
    if (is_whole)
        scratch->count++;
    else
        irisgl_framebuffer_release(buffer);
    return is_whole;
}

static void keep_at_most(struct scratch *scratch, int count)
{
    while (scratch->count > count)
        irisgl_framebuffer_release(&scratch->buffers[--scratch->count]);
}

void irisgl_scratch_release(struct scratch *scratch)
{
    keep_at_most(scratch, 0);
    free(scratch->buffers);
}

long irisgl_api_ilbuffer(struct context *gl, Uint32 wanted)
{
    const int count = wanted < MOST_SCRATCH_BUFFERS ? (int)wanted : MOST_SCRATCH_BUFFERS;
    struct scratch *scratch = &gl->scratch;
    int *source = &gl->pixels.sources[LAYER_NORMAL];

    irisgl_context_finish(gl);
    irisgl_change(gl, STALE_STATE);
    keep_at_most(scratch, count);
    while (scratch->count < count && add_buffer(scratch))
        continue;
    if (gl->pixels.drawn_scratch > scratch->count)
        gl->pixels.drawn_scratch = 0;
    if (*source >= SRC_ILBUFFER_1 + scratch->count)
        *source = SRC_AUTO;
    return scratch->count;
}

void irisgl_api_ildraw(struct context *gl, Uint32 buffer)
{
    if (buffer > (Uint32)gl->scratch.count)
        irisgl_fail(IRISGL_INVALID_VALUE, "ilbuffer has not granted buffer %u", buffer);
    else
        changing(gl)->pixels.drawn_scratch = (int)buffer;
}
