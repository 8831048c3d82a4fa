/* Makes the scenes' data. */
#include "renderer.h"

#include <math.h>

#define TURN 6.283185307179586

struct scene_data data;

static uint32_t random_bits(void)
{
    static uint64_t state = 1;

    state = state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)(state >> 32);
}

static float random_below(int limit)
{
    return (float)(random_bits() * 0x1p-32 * limit);
}

static void tilt(float v[3], double x, double y, double z)
{
    const double angle = 0.7;

    v[0] = (float)x;
    v[1] = (float)(y * cos(angle) - z * sin(angle));
    v[2] = (float)(y * sin(angle) + z * cos(angle));
}

static void make_torus(void)
{
    const double ring = 380, tube = 150;

    for (int strip = 0; strip <= MESH_STRIPS; strip++)
        for (int step = 0; step <= MESH_STEPS; step++) {
            struct mesh_vertex *vertex = &data.mesh[strip][step];
            double a = TURN * strip / MESH_STRIPS, b = TURN * step / MESH_STEPS;
            double radius = ring + tube * cos(b);

            tilt(vertex->normal, cos(a) * cos(b), sin(a) * cos(b), sin(b));
            tilt(vertex->position, cos(a) * radius, sin(a) * radius, sin(b) * tube);
            vertex->position[0] += WIDTH * 0.5F;
            vertex->position[1] += HEIGHT * 0.5F;
        }
}

void make_scene_data(void)
{
    for (int i = 0; i < SAMPLE_COUNT; i++) {
        data.samples[i].position[0] = random_below(WIDTH - 1);
        data.samples[i].position[1] = random_below(HEIGHT - 1);
        data.samples[i].color = random_bits() | 0x8000000f;
    }
    for (int i = 0; i < DIRECTIONS; i++) {
        double angle = random_below(3600) * TURN / 3600;
        data.directions[i][0] = (float)cos(angle);
        data.directions[i][1] = (float)sin(angle);
    }
    for (uint32_t i = 0; i < WIDTH * HEIGHT; i++)
        data.image[i] = (i % WIDTH / 5) | (i / WIDTH / 4) << 8 | (random_bits() & 0xffff0000);
    for (uint32_t i = 0; i < TEXTURE_SIZE * TEXTURE_SIZE; i++)
        data.texture[i] = 0xff000000 | i | ((i ^ i / TEXTURE_SIZE) & 32 ? 0xff0000 : 0);
    make_torus();
}
