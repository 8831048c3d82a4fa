/* Kernel: large smooth points, by the sum of disc_coverage.h in double precision. */
#include "raster/point.h"

enum { LARGEST_BOX = 256 + 2 };

struct exact_edge {
    double offset, cap;
};

static struct exact_edge exact_edge_at(double offset, double radius)
{
    double t = fmin(fabs(offset) / radius, 1);

    return (struct exact_edge){copysign(t * radius, offset),
                               radius * radius * (acos(t) - t * sqrt(1 - t * t)) / 2};
}

static double exact_corner_area(struct exact_edge a, struct exact_edge b, double radius)
{
    double product = a.offset * b.offset;

    if (a.offset * a.offset + b.offset * b.offset <= radius * radius)
        return product;
    return copysign(PI / 4 * radius * radius - a.cap - b.cap, product);
}

/* The square of the distance from the centre to the nearest part of a pixel, along one axis. */
static ALWAYS_INLINE vfloat gap_squared(vfloat centre_offset)
{
    vfloat gap = vmax(vabs(centre_offset) - 0.5F, splat_float(0));

    return gap * gap;
}

/* Only the pixels on the rim need the sum. */
void KERNEL(draw_large_disc)(const struct lane *lane, const struct owned_points *owned, int number,
                             struct rect box)
{
    const struct stage *stage = &lane->stages[true];
    const struct fragments fragments =
        point_fragments(stage, owned, number, comparison_for(lane->state.depth_function, 0));
    const float centre_x = owned->x[number], centre_y = owned->y[number];
    const float radius = owned->sizes[number] * 0.5F;
    struct exact_edge columns[LARGEST_BOX + 1];

    for (int x = box.x0; x <= box.x1; x++)
        columns[x - box.x0] = exact_edge_at(x - 0.5 - centre_x, radius);

    FOR_OWNED_ROWS (y, lane->bands, box.y0, box.y1) {
        struct exact_edge below = exact_edge_at(y - 0.5 - centre_y, radius);
        struct exact_edge above = exact_edge_at(y + 0.5 - centre_y, radius);
        vfloat dy = splat_float((float)y - centre_y), far_y = vabs(dy) + 0.5F;

        for (int x = box.x0; x < box.x1; x += LANES) {
            vfloat dx = to_float(count_from(x)) - centre_x, far_x = vabs(dx) + 0.5F;
            vint live = lanes_before(x, box.x1) &
                        WHERE(gap_squared(dx) < radius * radius - gap_squared(dy));
            unsigned rim = mask_bits(live & WHERE(far_x * far_x + far_y * far_y > radius * radius));
            vfloat area = splat_float(1);

            for (; rim; rim &= rim - 1) {
                int i = __builtin_ctz(rim);
                const struct exact_edge *left = &columns[x + i - box.x0];
                LANE(area, i) = (float)(exact_corner_area(left[1], above, radius) -
                                        exact_corner_area(left[0], above, radius) -
                                        exact_corner_area(left[1], below, radius) +
                                        exact_corner_area(left[0], below, radius));
            }
            SPECIALIZE(stage, write_fragments, stage,
                       covered(fragments, x, y, live, coverage_from_area(area)));
        }
    }
}
