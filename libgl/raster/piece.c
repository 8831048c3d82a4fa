/* Kernel: draws smooth and multisampled polygons from their coverage. */
#include "raster/coverage.h"

/* Depth comes from where the vertices really are: snapping would tilt it. */
static struct depth_plane triangle_depth_plane(const struct window_vertex v[3], int function)
{
    float x1 = v[1].x - v[0].x, y1 = v[1].y - v[0].y, z1 = v[1].z - v[0].z;
    float x2 = v[2].x - v[0].x, y2 = v[2].y - v[0].y, z2 = v[2].z - v[0].z;
    float area = x1 * y2 - x2 * y1, scale = area != 0 ? 1 / area : 0;
    struct depth_plane plane = {.x = v[0].x,
                                .y = v[0].y,
                                .value = v[0].z,
                                .dx = (z1 * y2 - z2 * y1) * scale,
                                .dy = (z2 * x1 - z1 * x2) * scale};

    bound_depth_plane(&plane, min_float(min_float(v[0].z, v[1].z), v[2].z),
                      max_float(max_float(v[0].z, v[1].z), v[2].z), function);
    return plane;
}

static struct color_plane triangle_color_plane(const struct raster_state *state,
                                               const struct window_vertex v[3],
                                               const struct grid_point p[3], int64_t turn)
{
    if (v[0].color == v[1].color && v[0].color == v[2].color)
        return (struct color_plane){.flat = stored_color(state, v[0].color)};

    float scale = GRID / (float)turn;
    color_channels c0 = channels_of(state->rgb, v[0].color);
    color_channels c1 = (channels_of(state->rgb, v[1].color) - c0) * scale;
    color_channels c2 = (channels_of(state->rgb, v[2].color) - c0) * scale;
    return (struct color_plane){
        .varies = true,
        .x = (float)p[0].x / GRID,
        .y = (float)p[0].y / GRID,
        .value = c0,
        .dx = c1 * (float)(p[2].y - p[0].y) - c2 * (float)(p[1].y - p[0].y),
        .dy = c2 * (float)(p[1].x - p[0].x) - c1 * (float)(p[2].x - p[0].x),
    };
}

static struct shading piece_shading(const struct raster_state *state, const struct piece *piece)
{
    const struct window_vertex *v = piece->basis.vertices;
    const struct grid_point *p = piece->basis_points;

    return (struct shading){triangle_depth_plane(v, state->depth_function),
                            triangle_color_plane(state, v, p, grid_turn(p[0], p[1], p[2]))};
}

/* The pixels that it touches, within the view. */
static struct rect piece_box(const struct raster_state *state, const struct piece *piece)
{
    struct rect box = {0};

    for (int i = 0; i < piece->count; i++) {
        int x = nearest_pixel(piece->corners[i].x), y = nearest_pixel(piece->corners[i].y);
        box = rect_union(box, (struct rect){x, y, x + 1, y + 1});
    }
    return rect_intersection(box, state->view);
}

/* Moves each place to the middle of its covered samples, unless all or none are covered. */
static void move_to_centroids(const struct samples *samples, vuint covered, vfloat place[2])
{
    vint sums[2] = {0}, count = {0};

    for (int i = 0; i < samples->count; i++) {
        vint is_covered = WHERE((covered & 1U << i) != 0);
        sums[0] += is_covered & samples->offsets[i][0];
        sums[1] += is_covered & samples->offsets[i][1];
        count -= is_covered;
    }
    vfloat divisor = to_float(vmax_int(count, splat_int(1)) * GRID);
    for (int axis = 0; axis < 2; axis++)
        place[axis] += to_float(sums[axis] & WHERE(count < samples->count)) / divisor;
}

/* At pixels' centres, this gives the same bits as `shade`. */
static vuint colors_at(const struct color_plane *plane, const vfloat place[2])
{
    vuint color = {0};

    for (int channel = 0; channel < 4; channel++) {
        vfloat value = plane->value[channel] + 0.5F + plane->dy[channel] * (place[1] - plane->y) +
                       plane->dx[channel] * (place[0] - plane->x);
        color |= (vuint)to_int(vclamp(value, 0, 255)) << 8 * channel;
    }
    return color;
}

static void draw_samples(const struct stage *stage, const struct shading *shading,
                         struct fragments *fragments, vuint covered)
{
    const struct raster_state *state = stage->state;
    vint is_partial = fragments->live & WHERE(covered != (1U << state->samples.count) - 1);
    vfloat place[2] = {to_float(count_from(fragments->x)), splat_float((float)fragments->y)};

    if (state->samples.mode == MSS_POINT && (shading->color.varies || is_surfaced(state)) &&
        mask_bits(is_partial)) {
        move_to_centroids(&state->samples, covered, place);
        if (shading->color.varies)
            fragments->color = colors_at(&shading->color, place);
    }

    struct fragment_run *run = stage->lane->run;
    const int number = join_run(stage->lane, fragments);
    run->sites[number].x = place[0];
    run->sites[number].y = place[1];
    run->samples[number] = covered;
    run->slope = &shading->depth;
}

void KERNEL(draw_covered_run)(const struct lane *lane, const struct covered_row *row,
                              const struct shading *shading, int x, int end)
{
    const bool is_sampled = lane->state.samples.count;
    const struct stage *stage = &lane->stages[!is_sampled];

    end = min_int(end, row->end);
    for (x = max_int(x, row->first); x < end; x += LANES) {
        vuint covers = load_uint(row->covers + (x - row->left));
        vint live = lanes_before(x, end) & WHERE(covers != 0);
        if (row->pattern)
            live &= pattern_mask(row->pattern, x, row->y);
        if (!mask_bits(live))
            continue;

        struct fragments fragments = shade(stage, shading, x, row->y, live);
        if (is_sampled) {
            draw_samples(stage, shading, &fragments, covers);
        } else {
            fragments.has_coverage = true;
            fragments.coverage = low_half_twice(covers);
            SPECIALIZE(stage, write_fragments, stage, fragments);
        }
    }
}

/* Whether a pixel's centre is on the far side of the fan's spoke to corner `spoke`. */
static vint is_past_spoke(const struct piece *piece, int spoke, int x, int y)
{
    const struct grid_point *corners = piece->corners, hub = corners[0];
    float sign = grid_turn(hub, corners[1], corners[2]) > 0 ? 1 : -1;
    vfloat turn = (float)(corners[spoke].x - hub.x) * (float)(y * GRID - hub.y) -
                  (float)(corners[spoke].y - hub.y) * to_float(count_from(x) * GRID - hub.x);

    return WHERE(turn * sign >= 0);
}

/* The wedges share out the whole window. What lies behind the hub goes to the first. */
static vint is_in_wedge(const struct piece *piece, int x, int y)
{
    vint inside = splat_int(-1);

    if (piece->wedge > 1)
        inside = is_past_spoke(piece, 2, x, y) & is_past_spoke(piece, piece->wedge, x, y);
    if (piece->wedge < piece->count - 2)
        inside &= ~is_past_spoke(piece, piece->wedge + 1, x, y);
    return inside;
}

static void keep_to_wedge(const struct piece *piece, struct covered_row *row)
{
    for (int x = row->first; x < row->end; x += LANES) {
        uint32_t *covers = row->covers + (x - row->left);
        store_uint(covers, load_uint(covers) & (vuint)is_in_wedge(piece, x, row->y));
    }
}

void KERNEL(draw_piece)(struct lane *lane, const struct piece *piece)
{
    const struct shading shading = piece_shading(&lane->state, piece);
    const struct rect box = piece_box(&lane->state, piece);
    struct covered_row row;

    row.corners = piece->corners;
    row.corner_count = piece->count;
    row.pattern = piece->is_patterned ? lane->state.pattern : NULL;
    for (int x = box.x0; x < box.x1; x += STRIP_WIDTH) {
        begin_strip(&row, x, box.x1);
        FOR_OWNED_ROWS (y, lane->bands, box.y0, box.y1) {
            KERNEL(cover_row)(lane, &row, y);
            if (piece->wedge)
                keep_to_wedge(piece, &row);
            KERNEL(draw_covered_run)(lane, &row, &shading, row.first, row.end);
        }
    }
    finish_run(lane);
}
