/* What the benchmark asks of irisgl and of its peer. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { WIDTH = 1280, HEIGHT = 1024, TEXTURE_SIZE = 256 };

/* The state that a scene is drawn with. None of these is plain drawing. */
enum look {
    SMOOTH = 1,
    BLENDED = 2,
    DEPTH = 4,
    LIT = 8,
    TEXTURED = 16,
    FOGGED = 32,
    SINGLE_BUFFERED = 64
};

enum drawing {
    DRAW_POINTS,
    DRAW_OLD_POINTS,
    DRAW_CLOUD,
    DRAW_LINES,
    DRAW_MESH,
    DRAW_MESH_OBJECT,
    DRAW_QUADS,
    DRAW_WIREFRAME,
    DRAW_COLORED_POLYGONS,
    DRAW_PLACED_POLYGONS,
    DRAW_OLD_POLYGONS,
    DRAW_TEXT,
    DRAW_IMAGE,
    DRAW_AND_READ,
};

struct scene {
    const char *name;
    enum drawing drawing;
    int count;
    float point_size;
    unsigned look;
    double target;    /* as a multiple of llvmpipe's speed; 0 if there is none */
    double tolerance; /* of picture_difference; 0 if Mesa's picture is not comparable */
};

struct renderer {
    void (*open)(const struct scene *scene);
    void (*draw_frame)(const struct scene *scene); /* with its clear and its finish */
    void (*read_picture)(uint32_t *pixels);
    void (*close)(void);
};

extern const struct renderer rgb_renderer, color_map_renderer, mesa_renderer;

/* The same seeded data for both. */
struct sample {
    float position[2];
    uint32_t color; /* 0xAABBGGRR; or in the low bits, the last index of a ramp */
};

struct mesh_vertex {
    float normal[3], position[3];
};

enum { SAMPLE_COUNT = 2000000, MESH_STRIPS = 300, MESH_STEPS = 200, DIRECTIONS = 256 };

struct scene_data {
    struct sample samples[SAMPLE_COUNT];
    float directions[DIRECTIONS][2];
    struct mesh_vertex mesh[MESH_STRIPS + 1][MESH_STEPS + 1]; /* a torus, in pixels */
    uint32_t image[WIDTH * HEIGHT];
    uint32_t texture[TEXTURE_SIZE * TEXTURE_SIZE];
};

extern struct scene_data data;

void make_scene_data(void);

/* A mesh takes its texture coordinates from these planes. */
#define S_PLANE ((const float[]){1.0F / TEXTURE_SIZE, 0, 0, 0})
#define T_PLANE ((const float[]){0, 1.0F / TEXTURE_SIZE, 0, 0})

enum { FOG_END = 800 }; /* it is linear, from the eye on, and blue */

#define BENCH_TEXT "The quick brown fox jumps over the lazy dog"
