/* Shows how the time to make, edit and replay an object, and its memory, grow with its size. */
#include "timing.h"

#include <gl/gl.h>

#include <malloc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 1280, HEIGHT = 1024, REPEATS = 5, CALLS_FOR_A_TAG = 10 };
enum { MESH_COLUMNS = 300, MESH_ROWS = 200 }; /* 120,000 triangles */

/* Processor time, which other programs disturb less than they do the clock. */
static double seconds_for(void (*task)(int), int size)
{
    double start = seconds(CLOCK_PROCESS_CPUTIME_ID);

    task(size);
    finish();
    return seconds(CLOCK_PROCESS_CPUTIME_ID) - start;
}

static void record_points(int first, int count)
{
    for (int i = first; i < first + count; i++)
        pnt2i(i % WIDTH, i / WIDTH % HEIGHT);
}

static void make(int calls)
{
    makeobj(1);
    for (int i = 0; i < calls; i += CALLS_FOR_A_TAG) {
        maketag(i);
        record_points(i, CALLS_FOR_A_TAG);
    }
    closeobj();
}

static void replay(int calls)
{
    (void)calls;
    callobj(1);
}

static void replace_each(int calls)
{
    for (int i = 0; i < calls; i += CALLS_FOR_A_TAG) {
        editobj(1);
        objreplace(i);
        record_points(i, CALLS_FOR_A_TAG);
        closeobj();
    }
}

/* The worst place for a list kept in one array. */
static void insert_at_start(int calls)
{
    editobj(1);
    for (int i = 0; i < calls; i++) {
        objinsert(STARTTAG);
        record_points(i, 1);
    }
    closeobj();
}

static void delete_each(int calls)
{
    editobj(1);
    for (int i = CALLS_FOR_A_TAG; i < calls; i += CALLS_FOR_A_TAG)
        objdelete(i - CALLS_FOR_A_TAG, i);
    closeobj();
}

static double bytes_in_use(void)
{
    struct mallinfo2 heap = mallinfo2();

    return (double)(heap.uordblks + heap.hblkhd);
}

static void show_scaling(int calls)
{
    void (*const tasks[])(int) = {make, replay, replace_each, insert_at_start, delete_each};
    enum { TASK_COUNT = sizeof tasks / sizeof tasks[0] };
    double best[TASK_COUNT], before = bytes_in_use();

    make(calls);
    printf("%9d %7.1f", calls, (bytes_in_use() - before) / calls);
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        delobj(1);
        for (int task = 0; task < TASK_COUNT; task++)
            best[task] = fmin(seconds_for(tasks[task], calls), repeat ? best[task] : INFINITY);
    }
    delobj(1);
    for (int task = 0; task < TASK_COUNT; task++)
        printf(" %8.1f", best[task] / calls * 1e9);
    putchar('\n');
}

static struct {
    float normal[3], position[3];
} mesh[MESH_ROWS + 1][MESH_COLUMNS + 1];

static void shape_mesh(void)
{
    for (int row = 0; row <= MESH_ROWS; row++)
        for (int column = 0; column <= MESH_COLUMNS; column++) {
            float *normal = mesh[row][column].normal, *position = mesh[row][column].position;

            normal[0] = sinf((float)column / 9) / 2;
            normal[1] = sinf((float)row / 7) / 2;
            normal[2] = sqrtf(1 - normal[0] * normal[0] - normal[1] * normal[1]);
            position[0] = (float)column * WIDTH / MESH_COLUMNS;
            position[1] = (float)row * HEIGHT / MESH_ROWS;
        }
}

static void draw_mesh(int rows)
{
    for (int row = 0; row < rows; row++) {
        bgntmesh();
        for (int i = 0; i < 2 * (MESH_COLUMNS + 1); i++) {
            n3f(mesh[row + i % 2][i / 2].normal);
            v3f(mesh[row + i % 2][i / 2].position);
        }
        endtmesh();
    }
}

static void compare_with_immediate_mode(const char *label)
{
    double immediate = INFINITY, replayed = INFINITY;

    for (int repeat = 0; repeat < 8 * REPEATS; repeat++) {
        immediate = fmin(immediate, seconds_for(draw_mesh, MESH_ROWS));
        replayed = fmin(replayed, seconds_for(replay, 0));
    }
    printf("120,000 lit triangles, %s: %.2f ms immediate, %.2f ms from an object\n", label,
           immediate * 1e3, replayed * 1e3);
}

int main(void)
{
    setenv("IRISGL_HEADLESS", "1", 1);
    setenv("IRISGL_THREADS", "1", 1);
    prefsize(WIDTH, HEIGHT);
    winopen("objects");
    RGBmode();
    doublebuffer();
    gconfig();

    puts("For each pnt2i, with a tag at every tenth: bytes, then nanoseconds");
    puts("    calls   bytes     make   replay  replace   insert   delete");
    for (int calls = 10000; calls <= 1000000; calls *= 10)
        show_scaling(calls);

    mmode(MVIEWING);
    ortho2(0, WIDTH, 0, HEIGHT);
    lmdef(DEFMATERIAL, 1, 0, NULL);
    lmdef(DEFLIGHT, 1, 0, NULL);
    lmdef(DEFLMODEL, 1, 0, NULL);
    lmbind(MATERIAL, 1);
    lmbind(LIGHT0, 1);
    lmbind(LMODEL, 1);
    shape_mesh();
    makeobj(1);
    draw_mesh(MESH_ROWS);
    closeobj();
    compare_with_immediate_mode("in view");
    translate(2 * WIDTH, 0, 0);
    compare_with_immediate_mode("out of view");
    return 0;
}
