/* Kernel: reads the triangles of a mesh, culls them, and gives them the colours of their side. */
#include "raster/triangle.h"

/* One field of each corner. */
struct three {
    vfloat a, b, c;
};

/* The triangles from `first` on whose first two vertices change places. */
static ALWAYS_INLINE vint exchanged(const struct mesh *mesh, int first)
{
    return -(count_from(first + mesh->starts_exchanged) & 1);
}

static ALWAYS_INLINE struct three field_of(const struct mesh *mesh, enum mesh_array array,
                                           int first, vint is_exchanged)
{
    const uint32_t *values = mesh->arrays + array * mesh->room + first;
    vfloat a = load_float(values), b = load_float(values + 1);

    return (struct three){select_float(is_exchanged, b, a), select_float(is_exchanged, a, b),
                          load_float(values + 2)};
}

/* Those from `first` on that may reach the lane's rows, once snapped. */
static ALWAYS_INLINE unsigned triangles_in_bands(const struct mesh *mesh, struct bands bands,
                                                 int first)
{
    const float *y = (const float *)mesh->arrays + MESH_Y * mesh->room + first;
    vfloat a = load_float(y), b = load_float(y + 1), c = load_float(y + 2);
    vint low = to_int(vmax(vmin(vmin(a, b), c), splat_float(0)));

    return mask_bits(WHERE(owned_rows_from(bands, low) <= to_int(vmax(vmax(a, b), c))) &
                     lanes_before(first, mesh->triangles));
}

static ALWAYS_INLINE struct three colors_of(const struct mesh *mesh, int first, vint is_exchanged,
                                            vint faces_back)
{
    struct three color = field_of(mesh, MESH_FRONT_COLOR, first, is_exchanged);

    if (mesh->is_two_sided) {
        const struct three back = field_of(mesh, MESH_BACK_COLOR, first, is_exchanged);
        color = (struct three){select_float(faces_back, back.a, color.a),
                               select_float(faces_back, back.b, color.b),
                               select_float(faces_back, back.c, color.c)};
    }
    return mesh->is_flat ? (struct three){color.c, color.c, color.c} : color;
}

static NEVER_INLINE void read_values(struct corner_values *values, const struct raster_state *state,
                                     const struct mesh *mesh, int first)
{
    for (int i = 0; i < SURFACE_VALUES; i++) {
        if (!uses_value(state, i))
            continue;

        const struct three value = field_of(mesh, MESH_SURFACE + i, first, exchanged(mesh, first));

        values->of[0][i] = value.a;
        values->of[1][i] = value.b;
        values->of[2][i] = value.c;
    }
}

static ALWAYS_INLINE void draw_from(const struct lane *lane, const struct mesh *mesh, int first,
                                    unsigned chosen, struct pending_pixels *pending)
{
    const bool subpixel = lane->state.subpixel;
    const vint is_exchanged = exchanged(mesh, first);
    const struct three x = field_of(mesh, MESH_X, first, is_exchanged);
    const struct three y = field_of(mesh, MESH_Y, first, is_exchanged);
    const vfloat area = (x.b - x.a) * (y.c - y.a) - (y.b - y.a) * (x.c - x.a);

    if (mesh->culls_back)
        chosen &= ~mask_bits(WHERE(area < 0));
    if (mesh->culls_front)
        chosen &= ~mask_bits(WHERE(area > 0));
    if (!chosen)
        return;

    const struct three z = field_of(mesh, MESH_Z, first, is_exchanged);
    const struct three color = colors_of(mesh, first, is_exchanged, WHERE(area < 0));
    const struct corner v[3] = {corner_of((vfloat[]){x.a, y.a, z.a, color.a}, subpixel),
                                corner_of((vfloat[]){x.b, y.b, z.b, color.b}, subpixel),
                                corner_of((vfloat[]){x.c, y.c, z.c, color.c}, subpixel)};
    const bool has_values = is_surfaced(&lane->state);
    struct corner_values values;

    if (has_values)
        read_values(&values, &lane->state, mesh, first);
    KERNEL(draw_triangle_group)(lane, v, chosen, has_values ? &values : NULL, pending);
}

void KERNEL(draw_mesh)(const struct lane *lane, const struct mesh *mesh)
{
    struct pending_pixels pending;

    pending.count = 0;
    for (int first = 0; first < mesh->triangles;) {
        unsigned chosen = triangles_in_bands(mesh, lane->bands, first);

        /* A group is fuller if it starts where the mesh enters a band. */
        if (chosen & 1)
            draw_from(lane, mesh, first, chosen, &pending);
        first += chosen && !(chosen & 1) ? __builtin_ctz(chosen) : LANES;
    }
    KERNEL(write_pending)(&lane->stages[false], &pending);
}
