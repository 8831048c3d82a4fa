/* Queues a run of a mesh as its vertices, which take a third of the room of its triangles. */
#include "geometry/emit_detailed.h"

enum { FEWEST_TRIANGLES = 8 };

/* The run that is all beyond one side of the view. */
static int end_of_unseen_run(const struct pipeline *pipeline, int first)
{
    const struct vertex *kept = pipeline->assembler.kept;
    uint32_t shared = kept[0].outside & kept[1].outside & VIEW_PLANES;
    int end = first;

    for (; end < pipeline->input->count && !pipeline->input->marks[end]; end++) {
        shared &= pipeline->processed.outside[end];
        if (!shared)
            break;
    }
    return end;
}

static int end_of_plain_run(const struct pipeline *pipeline, int first)
{
    const uint32_t *outside = pipeline->processed.outside;
    const uint8_t *marks = pipeline->input->marks;
    const int count = pipeline->input->count;
    int end = first;

    /* In blocks, which the compiler can vectorize. */
    for (; end + MAX_LANES <= count; end += MAX_LANES) {
        uint32_t any = 0;
        for (int i = 0; i < MAX_LANES; i++)
            any |= (outside[end + i] & GUARD_PLANES) | marks[end + i];
        if (any)
            break;
    }
    while (end < count && !(outside[end] & GUARD_PLANES) && !marks[end])
        end++;
    return end;
}

static void put_vertex(struct mesh *mesh, int number, const struct raster_state *raster,
                       const struct vertex *vertex, int array_count)
{
    const void *fields[MESH_SURFACE] = {&vertex->window.x, &vertex->window.y, &vertex->window.z,
                                        &vertex->window.color, &vertex->back_color};
    struct surface_corner corner;

    if (array_count > MESH_SURFACE)
        corner = irisgl_surface_corner(raster, vertex);
    for (int i = 0; i < array_count; i++)
        memcpy(mesh->arrays + i * mesh->room + number,
               i < MESH_SURFACE ? fields[i] : &corner.value[i - MESH_SURFACE], sizeof(uint32_t));
}

int irisgl_emit_mesh(const struct pipeline *pipeline, const uint32_t *front, const uint32_t *back,
                     int first)
{
    const struct assembler *assembler = &pipeline->assembler;
    const struct processed_batch *processed = &pipeline->processed;
    const int unseen = end_of_unseen_run(pipeline, first) - first;

    if (unseen >= FEWEST_TRIANGLES)
        return first + unseen;
    if (keeps_vertex_to_clip(assembler))
        return first;

    const int triangles = end_of_plain_run(pipeline, first) - first;
    if (triangles < FEWEST_TRIANGLES)
        return first;

    const bool has_surface = is_surfaced(&pipeline->raster);
    const int array_count = has_surface     ? MESH_ARRAYS
                            : back != front ? MESH_SURFACE
                                            : MESH_BACK_COLOR;
    const int room = triangles + MAX_LANES + 1;
    struct mesh *mesh = irisgl_queue_command(
        COMMAND_MESH, sizeof *mesh + (size_t)(array_count * room) * sizeof(uint32_t));
    *mesh = (struct mesh){.triangles = triangles,
                          .room = room,
                          .starts_exchanged = assembler->oldest,
                          .is_flat = shades_flat(pipeline),
                          .is_two_sided = back != front,
                          .culls_back = pipeline->cull_back,
                          .culls_front = pipeline->cull_front};

    const void *arrays[MESH_SURFACE] = {processed->window[0] + first, processed->window[1] + first,
                                        processed->window[2] + first, front + first, back + first};
    for (int i = 0; i < array_count; i++)
        memcpy(mesh->arrays + i * room + 2,
               i < MESH_SURFACE ? arrays[i] : processed->surface[i - MESH_SURFACE] + first,
               (size_t)(room - 2) * sizeof(uint32_t));
    for (int n = 0; n < 2; n++)
        put_vertex(mesh, n, &pipeline->raster, &assembler->kept[assembler->oldest ^ n],
                   array_count);

    const int middle = first + triangles / 2;
    const float pixels =
        __builtin_fabsf(signed_area_in(processed, middle, middle + 1, middle + 2)) * 0.5F;
    irisgl_queue_writer.effort +=
        (float)triangles * (SETUP_IN_PIXELS + pixels * (has_surface ? SURFACE_EFFORT : 1));
    return first + triangles;
}
