/* The library's side of <gl/irisgl_inline.h>. */
#include "api/inline_calls.h"
#include "api/dispatch.h"
#include "api/draw.h"
#include "strong_symbols.h"

#define ASSERT_FROZEN(condition) _Static_assert(condition, "programs have this compiled in")
#define ASSERT_AT(member, word)                                                                    \
    ASSERT_FROZEN(offsetof(struct pipeline, member) == (word) * sizeof(Uint32))

ASSERT_AT(current.color, IRISGL_COLOR_AT);
ASSERT_AT(current.history, IRISGL_HISTORY_AT);
ASSERT_AT(current.normal, IRISGL_NORMAL_AT(0));
ASSERT_AT(batch.count, IRISGL_COUNT_AT);
ASSERT_AT(batch.position[0], IRISGL_POSITIONS_AT(0));
ASSERT_AT(batch.position[1], IRISGL_POSITIONS_AT(1));
ASSERT_AT(batch.color, IRISGL_COLORS_AT);
ASSERT_AT(batch.history, IRISGL_HISTORIES_AT);
ASSERT_AT(batch.normal[0], IRISGL_NORMALS_AT(0));
ASSERT_AT(batch.normal[1], IRISGL_NORMALS_AT(1));
ASSERT_FROZEN(BATCH_SIZE == IRISGL_LAST_VERTEX + 1);
ASSERT_FROZEN(COLOR_GIVEN == IRISGL_COLOR_GIVEN && NORMAL_IS_NEWER == IRISGL_NORMAL_IS_NEWER);
ASSERT_FROZEN(FIXED_INDEX(UINT16_MAX) == (MAP_SIZE - 1) << INDEX_FRACTION_BITS);

EXPORT struct irisgl_batch1 irisgl_batch1;

void irisgl_allow_inline_calls(struct context *gl)
{
    const struct batch *batch = &gl->pipeline.batch;

    if (gl != irisgl_dispatch.direct || batch->keeps_texture)
        return;
    irisgl_batch1 = (struct irisgl_batch1){
        .irisgl_v2f = batch->keeps_details ? NULL : irisgl_call_v2f,
        .irisgl_v3f = irisgl_call_v3f,
        .irisgl_n3f = irisgl_call_n3f,
        .irisgl_cpack = draws_rgb(gl) ? irisgl_call_cpack : NULL,
        .irisgl_color = draws_rgb(gl) ? NULL : irisgl_call_color,
        .irisgl_words = (Uint32 *)&gl->pipeline,
        .irisgl_order = order_word(&gl->pipeline),
        .irisgl_is_lit = batch->keeps_details,
    };
}
