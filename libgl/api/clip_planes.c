/* The program's own clipping planes. */
#include "api/checks.h"
#include "api/draw.h"
#include "calls/transform.h"

bool irisgl_read_plane(struct context *gl, const float *given, bool to_eye, float plane[4])
{
    struct matrix inverse = irisgl_identity;

    if (!are_finite(given, 4))
        return false;
    if (to_eye && !irisgl_matrix_invert(&gl->pipeline.view, &inverse)) {
        irisgl_fail(IRISGL_INVALID_OPERATION, "the viewing matrix has no inverse");
        return false;
    }
    if (!irisgl_change_effects(gl))
        return false;
    for (int i = 0; i < 4; i++)
        plane[i] = plane_distance(inverse.m[i], given);
    return true;
}

void irisgl_api_clipplane(struct context *gl, Int32 index, Int32 mode, const float *equation)
{
    struct user_planes *planes = &gl->pipeline.user_planes;

    if (!is_within(index, 0, USER_PLANE_COUNT - 1, "plane's number") ||
        !is_known(mode == CP_OFF || mode == CP_ON || mode == CP_DEFINE, "mode", mode))
        return;
    if (mode != CP_OFF && gl->matrices.mode == MSINGLE)
        irisgl_fail(IRISGL_INVALID_OPERATION, "MSINGLE has no eye coordinates: use MVIEWING");
    else if (mode == CP_DEFINE)
        irisgl_read_plane(gl, equation, true, planes->equations[index]);
    else if (irisgl_change_effects(gl))
        planes->enabled = (planes->enabled & ~(1U << index)) | (unsigned)(mode == CP_ON) << index;
}
