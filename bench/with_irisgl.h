/* The scenes through irisgl's public calls. The including file sets USES_COLOR_MAP. */
#pragma once

#include "renderer.h"

#include <gl/gl.h>

enum { MESH_OBJECT = 1 };

#define set_color(packed) (USES_COLOR_MAP ? color((Colorindex)(*(packed))) : cpack(*(packed)))
#define begin_points bgnpoint
#define end_points endpoint
#define begin_strip bgntmesh
#define end_strip endtmesh
#define begin_polygon bgnpolygon
#define end_polygon endpolygon
#define vertex_2d v2f
#define vertex_3d v3f
#define set_normal n3f
#define set_texture_coordinates t2f
#define pop_translation popmatrix

static void old_point(const float at[2])
{
    pnt2(at[0], at[1]);
}

static void line(const float from[2], const float to[2])
{
    bgnline();
    v2f(from);
    v2f(to);
    endline();
}

static void begin_path(const float point[3])
{
    move(point[0], point[1], point[2]);
}

static void extend_path(const float point[3])
{
    draw(point[0], point[1], point[2]);
}

static void end_path(void)
{
}

static void fill_old_quad(const float corners[4][2])
{
    polf2(4, corners);
}

static void push_translation(float x, float y)
{
    pushmatrix();
    translate(x, y, 0);
}

static void draw_text(float x, float y)
{
    cmov2(x, y);
    charstr(BENCH_TEXT);
}

static void read_pixel(int x, int y)
{
    uint32_t pixel;

    lrectread(x, y, x, y, &pixel);
}

static void write_image(void)
{
    lrectwrite(0, 0, WIDTH - 1, HEIGHT - 1, data.image);
}

static void call_mesh_object(void)
{
    callobj(MESH_OBJECT);
}

#include "drawings.h"

static void turn_on_lighting(void)
{
    static const float material[] = {DIFFUSE,   0.8F, 0.4F,         0.2F, SPECULAR, 1,    1,     1,
                                     SHININESS, 30,   COLORINDEXES, 256,  1024,     1280, LMNULL};
    static const float light[] = {POSITION, 0.4F, 0.5F, 1, 0, LMNULL};

    lmdef(DEFMATERIAL, 1, 0, material);
    lmdef(DEFLIGHT, 1, 0, light);
    lmdef(DEFLMODEL, 1, 0, 0);
    lmbind(MATERIAL, 1);
    lmbind(LIGHT0, 1);
    lmbind(LMODEL, 1);
}

static void turn_on_texture(bool is_generated)
{
    static const float filter[] = {TX_MINFILTER, TX_BILINEAR, TX_NULL};

    texdef2d(1, 4, TEXTURE_SIZE, TEXTURE_SIZE, data.texture, 0, filter);
    tevdef(1, 0, (const float[]){TV_MODULATE, TV_NULL});
    texbind(TX_TEXTURE_0, 1);
    tevbind(TV_ENV0, 1);
    if (!is_generated)
        return;
    texgen(TX_S, TG_LINEAR, S_PLANE);
    texgen(TX_T, TG_LINEAR, T_PLANE);
    texgen(TX_S, TG_ON, 0);
    texgen(TX_T, TG_ON, 0);
}

static void turn_on_fog(void)
{
    static const float fog[] = {0, FOG_END, 0, 0, 1};

    fogvertex(FG_VTX_LIN, fog);
    fogvertex(FG_ON, 0);
}

static void open_window(const struct scene *scene)
{
    static const Matrix identity = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    const unsigned look = scene->look;

    prefsize(WIDTH, HEIGHT);
    winopen("bench");
    if (!USES_COLOR_MAP)
        RGBmode();
    if (!(look & SINGLE_BUFFERED))
        doublebuffer();
    gconfig();
    mmode(MVIEWING);
    ortho(-0.5F, WIDTH - 0.5F, -0.5F, HEIGHT - 0.5F, -1000, 1000);
    loadmatrix(identity);
    subpixel(scene->drawing != DRAW_OLD_POLYGONS);
    pntsizef(scene->point_size);
    pntsmooth(look & SMOOTH ? SMP_ON : SMP_OFF);
    linesmooth(look & SMOOTH ? SML_ON : SML_OFF);
    zbuffer(look & DEPTH);
    if (look & BLENDED)
        blendfunction(BF_SA, BF_MSA);
    if (look & LIT)
        turn_on_lighting();
    if (look & TEXTURED)
        turn_on_texture(scene->drawing == DRAW_MESH);
    if (look & FOGGED)
        turn_on_fog();
    if (scene->drawing == DRAW_MESH_OBJECT) {
        makeobj(MESH_OBJECT);
        draw_mesh();
        closeobj();
    }
}

static void draw_frame(const struct scene *scene)
{
    set_color(&(uint32_t){0});
    clear();
    if (scene->look & DEPTH)
        zclear();
    draw_scene(scene);
    finish();
}

static void read_picture(uint32_t *pixels)
{
    lrectread(0, 0, WIDTH - 1, HEIGHT - 1, pixels);
}
