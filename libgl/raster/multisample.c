/*
 * Kernel: multisampling. A pixel is coloured once. Each covered sample then goes through the
 * fragment stage into planes of its own, and their average goes to the colour planes at once.
 */
#include "raster/color_math.h"
#include "raster/shading.h"
#include <gl/gl.h>

static void resolve(const struct stage *stage, const struct fragments *fragments)
{
    const struct raster_state *state = stage->state;
    const int count = state->samples.count;
    ptrdiff_t offset = fragments->y * stage->stride + fragments->x;
    vhalves red_blue = {0}, green_alpha = {0};

    for (int i = 0; i < count; i++) {
        vuint color = load_uint(state->samples.colors[i] + offset);
        red_blue += red_and_blue(color);
        green_alpha += green_and_alpha(color);
    }
    uint16_t share = (uint16_t)(256 / count);
    vuint average = join_channels(red_blue * share + 128, green_alpha * share + 128);
    for (int i = 0; i < state->target_count; i++) {
        uint32_t *pixels = state->targets[i] + offset;
        store_uint(pixels, select_uint(fragments->live, average, load_uint(pixels)));
    }
}

/* As many samples as the alpha's share of them. */
static vuint samples_for_alpha(const struct fragments *fragments, int count)
{
    vint wanted = ((vint)(fragments->color >> 24) * count + 127) / 255;

    return (splat_uint(1) << (vuint)wanted) - 1;
}

void KERNEL(write_samples)(const struct stage *stage, struct fragments *fragments, vuint covered,
                           const struct depth_plane *slope)
{
    const struct samples *samples = &stage->state->samples;

    covered &= samples->mask;
    if (samples->alpha_mode != MSA_ALPHA)
        covered &= samples_for_alpha(fragments, samples->count);
    if (samples->alpha_mode == MSA_MASK_ONE)
        fragments->color |= ALPHA_BITS;
    fragments->live &= WHERE(covered != 0);
    if (!KERNEL(admit_fragments)(stage, fragments))
        return;

    for (int i = 0; i < samples->count; i++) {
        const struct stage *own = &stage->lane->sample_stages[i];
        struct fragments sample = *fragments;
        sample.live &= WHERE((covered & 1U << i) != 0);
        if (slope && own->depths) {
            float change = slope->dx * (float)samples->offsets[i][0] +
                           slope->dy * (float)samples->offsets[i][1];
            sample.depth = to_int(
                vclamp(to_float(sample.depth) + change / GRID, slope->lowest, slope->highest));
        }
        if (own->is_simple)
            write_simply(own, sample);
        else
            KERNEL(write_planes)(own, &sample);
    }
    resolve(stage, fragments);
}

static vuint samples_in_dot(const struct samples *samples, const struct dot *dot, int x, int y)
{
    const float radius = dot->width * 0.5F;
    vuint covered = {0};

    for (int i = 0; i < samples->count; i++) {
        vfloat dx = to_float(count_from(x)) - dot->x + (float)samples->offsets[i][0] / GRID;
        vfloat dy = splat_float((float)y - dot->y + (float)samples->offsets[i][1] / GRID);
        vint inside = dot->is_square ? WHERE(dx >= -radius) & WHERE(dx < radius) &
                                           WHERE(dy >= -radius) & WHERE(dy < radius)
                                     : WHERE(dx * dx + dy * dy < radius * radius);
        covered |= (vuint)inside & 1U << i;
    }
    return covered;
}

static void draw_dot(const struct lane *lane, const struct dot *dot)
{
    const float reach = dot->width * 0.5F + 0.5F;
    const struct rect box = rect_intersection(
        (struct rect){floor_to_int(dot->x - reach) + 1, floor_to_int(dot->y - reach) + 1,
                      floor_to_int(dot->x + reach) + 1, floor_to_int(dot->y + reach) + 1},
        lane->state.mask);

    FOR_OWNED_ROWS (y, lane->bands, box.y0, box.y1)
        for (int x = box.x0; x < box.x1; x += LANES) {
            struct fragments fragments = {.x = x,
                                          .y = y,
                                          .live = lanes_before(x, box.x1),
                                          .color = splat_uint(dot->color),
                                          .depth = splat_int(dot->depth),
                                          .depth_test =
                                              comparison_for(lane->state.depth_function, 0)};
            const int number = join_run(lane, &fragments);
            lane->run->samples[number] = samples_in_dot(&lane->state.samples, dot, x, y);
        }
}

void KERNEL(draw_dots)(const struct lane *lane, const struct dot *dots, int count)
{
    for (int i = 0; i < count; i++)
        draw_dot(lane, &dots[i]);
}
