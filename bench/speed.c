/*
 * Times irisgl beside Mesa's llvmpipe, and checks each picture before it reports a time.
 * Arguments, if any, are parts of the names of the scenes to run.
 */
#include "renderer.h"
#include "timing.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* llvmpipe's smooth points have hard edges, so they are a reference for time only. */
static const struct scene scenes[] = {
    {"200,000 plain points", DRAW_POINTS, 200000, 1, 0, 60, 0.02},
    {"200,000 smooth points, diameter 1", DRAW_POINTS, 200000, 1, SMOOTH | BLENDED, 20, 0},
    {"200,000 smooth points, diameter 4", DRAW_POINTS, 200000, 4, SMOOTH | BLENDED, 20, 0},
    {"20,000 smooth points, diameter 16", DRAW_POINTS, 20000, 16, SMOOTH | BLENDED, 12, 0},
    {"20,000 smooth lines of 25 pixels", DRAW_LINES, 20000, 1, SMOOTH | BLENDED, 8, 0.2},
    {"120,000 lit mesh triangles", DRAW_MESH, 0, 1, DEPTH | LIT, 9, 0.02},
    {"the mesh from an object", DRAW_MESH_OBJECT, 0, 1, DEPTH | LIT, 10, 0.02},
    {"40 large Gouraud quads", DRAW_QUADS, 40, 1, DEPTH, 1.5, 0.02},
    {"the quads, blended", DRAW_QUADS, 40, 1, DEPTH | BLENDED, 2, 0.02},
    {"the quads, textured", DRAW_QUADS, 40, 1, DEPTH | TEXTURED, 1.2, 0.02},
    {"the mesh, textured", DRAW_MESH, 0, 1, DEPTH | LIT | TEXTURED, 0, 0.02},
    {"the mesh, in fog", DRAW_MESH, 0, 1, DEPTH | LIT | FOGGED, 0, 0.02},
    {"200,000 z-buffered points", DRAW_CLOUD, 200000, 1, DEPTH, 0, 0.02},
    {"the z-buffered points, in fog", DRAW_CLOUD, 200000, 1, DEPTH | FOGGED, 0, 0.02},
    {"30,000 move/draw segments", DRAW_WIREFRAME, 0, 1, 0, 0, 0.1},
    {"50,000 small polygons, a colour each", DRAW_COLORED_POLYGONS, 50000, 1, 0, 0, 0.02},
    {"50,000 small polygons, a matrix each", DRAW_PLACED_POLYGONS, 50000, 1, 0, 0, 0.02},
    {"50,000 small polygons by polf", DRAW_OLD_POLYGONS, 50000, 1, 0, 0, 0.15},
    {"200,000 points by pnt, one buffer", DRAW_OLD_POINTS, 200000, 1, SINGLE_BUFFERED, 0, 0.02},
    {"50,000 small polygons, one buffer", DRAW_COLORED_POLYGONS, 50000, 1, SINGLE_BUFFERED, 0,
     0.02},
    {"1,000 lines of text", DRAW_TEXT, 1000, 1, 0, 0, 0},
    {"a full-window image", DRAW_IMAGE, 0, 1, 0, 0, 0.02},
    {"1,000 polygons, each read back", DRAW_AND_READ, 1000, 1, 0, 0, 0.02},
};

/* These are also drawn with ten times the primitives. */
static const struct scene growing_scenes[] = {
    {"200,000 plain points", DRAW_POINTS, 200000, 1, DEPTH, 0, 0},
    {"200,000 smooth points", DRAW_POINTS, 200000, 1, SMOOTH | BLENDED | DEPTH, 0, 0},
    {"20,000 smooth lines", DRAW_LINES, 20000, 1, SMOOTH | BLENDED | DEPTH, 0, 0},
    {"20,000 small polygons", DRAW_COLORED_POLYGONS, 20000, 1, DEPTH, 0, 0},
};

enum { ROUNDS = 5, PAIRS = 41, LEAST_FRAMES = 5, MOST_FRAMES = 401, BLOCK = 32 };
#define SECONDS_PER_ROUND 0.2
#define SECONDS_PER_TURN 0.02

static uint32_t picture[WIDTH * HEIGHT], other_picture[WIDTH * HEIGHT];

/* The median frame of about `duration` seconds, in milliseconds, after one that warms up. */
static double time_scene(const struct renderer *renderer, const struct scene *scene,
                         double duration, uint32_t *pixels)
{
    double times[MOST_FRAMES], total = 0;
    int frames = 0;

    renderer->open(scene);
    renderer->draw_frame(scene);
    while (frames < LEAST_FRAMES || (total < duration && frames < MOST_FRAMES)) {
        double start = now();
        renderer->draw_frame(scene);
        total += times[frames++] = now() - start;
    }
    renderer->read_picture(pixels);
    renderer->close();
    return median_milliseconds(times, frames);
}

/* The time of `scene` as a multiple of that of `base` in RGB. The two take short turns, and either
 * goes first as often, so that a slow spell of the machine falls on both. */
static double time_beside(const struct renderer *renderer, const struct scene *scene,
                          const struct scene *base)
{
    double ratios[PAIRS];

    for (int pair = 0; pair < PAIRS; pair++) {
        ratios[pair] = 1;
        for (int turn = pair; turn < pair + 2; turn++)
            if (turn % 2)
                ratios[pair] *= time_scene(renderer, scene, SECONDS_PER_TURN, picture);
            else
                ratios[pair] /= time_scene(&rgb_renderer, base, SECONDS_PER_TURN, picture);
    }
    return median(ratios, PAIRS);
}

static void fail(const struct scene *scene, const char *problem)
{
    fprintf(stderr, "%s: %s\n", scene->name, problem);
    exit(EXIT_FAILURE);
}

/* `picture` must have the same bits as irisgl's one-thread reference path gives. */
static void compare_with_reference(const struct renderer *renderer, const struct scene *scene)
{
    fflush(stdout);
    if (fork() == 0) {
        setenv("IRISGL_CPU", "reference", 1);
        setenv("IRISGL_THREADS", "1", 1);
        renderer->open(scene);
        renderer->draw_frame(scene);
        renderer->read_picture(other_picture);
        _exit(memcmp(picture, other_picture, sizeof picture) != 0);
    }
    int status;
    if (wait(&status) < 0 || status != 0)
        fail(scene, "the picture differs from the reference path's");
}

static void draw_and_check(const struct renderer *renderer, const struct scene *scene)
{
    time_scene(renderer, scene, 0, picture);
    compare_with_reference(renderer, scene);
}

/* The picture is checked in the first round. */
static double time_irisgl(const struct scene *scene, int round)
{
    double milliseconds = time_scene(&rgb_renderer, scene, SECONDS_PER_ROUND, picture);

    if (round == 0)
        compare_with_reference(&rgb_renderer, scene);
    return milliseconds;
}

/* On one thread and the baseline instruction set. */
static double time_modestly(const struct scene *scene, int round)
{
    const char *names[] = {"IRISGL_THREADS", "IRISGL_CPU"}, *values[] = {"1", "baseline"};
    char *before[2];

    for (int i = 0; i < 2; i++) {
        const char *value = getenv(names[i]);
        before[i] = strdup(value ? value : "");
        setenv(names[i], values[i], 1);
    }
    double milliseconds = time_irisgl(scene, round);
    for (int i = 0; i < 2; i++) {
        setenv(names[i], before[i], 1);
        free(before[i]);
    }
    return milliseconds;
}

/* The difference of the two pictures' block sums, as a share of their light. Blocks forgive the
 * two libraries' different rules for edges and coverage. */
static double picture_difference(void)
{
    static double blocks[HEIGHT / BLOCK][WIDTH / BLOCK][3];
    double light = 0, difference = 0;

    memset(blocks, 0, sizeof blocks);
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        for (int channel = 0; channel < 3; channel++) {
            int ours = picture[i] >> 8 * channel & 255;
            int theirs = other_picture[i] >> 8 * channel & 255;
            blocks[i / WIDTH / BLOCK][i % WIDTH / BLOCK][channel] += ours - theirs;
            light += (ours + theirs) / 2.0;
        }
    for (int i = 0; i < HEIGHT / BLOCK; i++)
        for (int j = 0; j < WIDTH / BLOCK; j++)
            difference += fabs(blocks[i][j][0]) + fabs(blocks[i][j][1]) + fabs(blocks[i][j][2]);
    return difference / light;
}

static double time_mesa(const struct scene *scene)
{
    double milliseconds = time_scene(&mesa_renderer, scene, SECONDS_PER_ROUND, other_picture);
    double difference = picture_difference();

    if (scene->tolerance > 0 && !(difference <= scene->tolerance)) {
        fprintf(stderr, "the difference is %.3f\n", difference);
        fail(scene, "the picture differs from Mesa's");
    }
    return milliseconds;
}

/* The renderers take turns, and each keeps its best round: a shared machine has slow spells. */
static void run_scene(const struct scene *scene)
{
    const bool has_mapped =
        !(scene->look & (TEXTURED | FOGGED)) && (scene->look & (BLENDED | SMOOTH)) != BLENDED;
    double ours = INFINITY, theirs = INFINITY, modest = INFINITY, in_map = 0;

    for (int round = 0; round < ROUNDS; round++) {
        ours = fmin(ours, time_irisgl(scene, round));
        theirs = fmin(theirs, time_mesa(scene));
        modest = fmin(modest, time_modestly(scene, round));
    }
    if (has_mapped) {
        draw_and_check(&color_map_renderer, scene);
        in_map = time_beside(&color_map_renderer, scene, scene);
    }
    printf("| %-38s | %8.2f | %6.2f | %6.1f |", scene->name, theirs, ours, theirs / ours);
    printf(scene->target > 0 ? " %6g |" : "        |", scene->target);
    printf(has_mapped ? " %10.2f |" : "            |", in_map);
    printf(" %17.2f |\n", modest);
}

static double measure_megabytes(const struct scene *scene)
{
    struct rusage before, after;

    /* The data and the picture are the benchmark's memory, not the library's. */
    memset(picture, 1, sizeof picture);
    getrusage(RUSAGE_SELF, &before);
    time_scene(&rgb_renderer, scene, 0, picture);
    getrusage(RUSAGE_SELF, &after);
    return (double)(after.ru_maxrss - before.ru_maxrss) / 1024;
}

static struct scene tenfold(struct scene scene)
{
    scene.count *= 10;
    return scene;
}

static double measure_slowing(const struct scene *scene)
{
    const struct scene larger = tenfold(*scene);

    draw_and_check(&rgb_renderer, scene);
    draw_and_check(&rgb_renderer, &larger);
    return time_beside(&rgb_renderer, &larger, scene);
}

/* In a process of its own, so that no scene finds memory that another has left. */
static void print_apart(double (*measure)(const struct scene *), struct scene scene)
{
    int status;

    fflush(stdout);
    if (fork() == 0) {
        printf(" %13.1f |", measure(&scene));
        exit(EXIT_SUCCESS);
    }
    if (wait(&status) < 0 || status != 0)
        fail(&scene, "it could not be measured");
}

static void print_growth(void)
{
    printf("\n| %-38s |            MB |   MB, tenfold | Time, tenfold |\n",
           "Double-buffered, with z");
    puts("|---|--:|--:|--:|");
    for (size_t i = 0; i < sizeof growing_scenes / sizeof *growing_scenes; i++) {
        printf("| %-38s |", growing_scenes[i].name);
        print_apart(measure_megabytes, growing_scenes[i]);
        print_apart(measure_megabytes, tenfold(growing_scenes[i]));
        print_apart(measure_slowing, growing_scenes[i]);
        putchar('\n');
    }
}

static bool is_wanted(const char *name, int argc, char **argv)
{
    for (int i = 1; i < argc; i++)
        if (strstr(name, argv[i]))
            return true;
    return argc == 1;
}

int main(int argc, char **argv)
{
    setenv("IRISGL_HEADLESS", "1", 0);
    make_scene_data();
    if (is_wanted("growth", argc, argv))
        print_growth();
    printf("\n| %-38s | llvmpipe | irisgl |  Ratio | Target |  Map / RGB | 1 baseline thread |\n",
           "Scene (ms a frame)");
    puts("|---|--:|--:|--:|--:|--:|--:|");
    for (size_t i = 0; i < sizeof scenes / sizeof *scenes; i++)
        if (is_wanted(scenes[i].name, argc, argv))
            run_scene(&scenes[i]);
    return EXIT_SUCCESS;
}
