/* The scenes through OpenGL, drawn by Mesa's llvmpipe with its default threads. */
#include "renderer.h"

#include <GL/osmesa.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MESH_LIST = 1, GLYPH_WIDTH = 9, GLYPH_HEIGHT = 15 };

static OSMesaContext context;
static uint32_t framebuffer[WIDTH * HEIGHT];

#define set_color(packed) glColor4ubv((const GLubyte *)(packed))
#define begin_points() glBegin(GL_POINTS)
#define end_points glEnd
#define begin_strip() glBegin(GL_TRIANGLE_STRIP)
#define end_strip glEnd
#define begin_polygon() glBegin(GL_POLYGON)
#define end_polygon glEnd
#define vertex_2d glVertex2fv
#define vertex_3d glVertex3fv
#define set_normal glNormal3fv
#define set_texture_coordinates glTexCoord2fv
#define extend_path glVertex3fv
#define end_path glEnd
#define pop_translation glPopMatrix

static void old_point(const float at[2])
{
    glBegin(GL_POINTS);
    glVertex2fv(at);
    glEnd();
}

static void line(const float from[2], const float to[2])
{
    glBegin(GL_LINES);
    glVertex2fv(from);
    glVertex2fv(to);
    glEnd();
}

static void begin_path(const float point[3])
{
    glBegin(GL_LINE_STRIP);
    glVertex3fv(point);
}

/* Without the outline, which is more work in OpenGL than in IRIS GL. */
static void fill_old_quad(const float corners[4][2])
{
    glBegin(GL_POLYGON);
    for (int i = 0; i < 4; i++)
        glVertex2fv(corners[i]);
    glEnd();
}

static void push_translation(float x, float y)
{
    glPushMatrix();
    glTranslatef(x, y, 0);
}

/* OpenGL has no font. This glyph has the size of irisgl's. */
static void draw_text(float x, float y)
{
    static const GLubyte glyph[GLYPH_HEIGHT][4] = {{0},    {0},    {0},    {0x3c}, {0x42},
                                                   {0x42}, {0x42}, {0x42}, {0x42}, {0x3c}};

    glRasterPos2f(x, y);
    for (const char *character = BENCH_TEXT; *character; character++)
        glBitmap(*character == ' ' ? 0 : GLYPH_WIDTH, GLYPH_HEIGHT, 0, 3, GLYPH_WIDTH, 0, glyph[0]);
}

static void read_pixel(int x, int y)
{
    uint32_t pixel;

    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
}

static void write_image(void)
{
    glRasterPos2f(-0.4F, -0.4F);
    glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, data.image);
}

static void call_mesh_object(void)
{
    glCallList(MESH_LIST);
}

#include "drawings.h"

static void turn_on_lighting(void)
{
    glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, (const float[]){0.8F, 0.4F, 0.2F, 1});
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, (const float[]){1, 1, 1, 1});
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 30);
    glLightfv(GL_LIGHT0, GL_POSITION, (const float[]){0.4F, 0.5F, 1, 0});
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHTING);
}

static void turn_on_texture(bool is_generated)
{
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, TEXTURE_SIZE, TEXTURE_SIZE, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, data.texture);
    glEnable(GL_TEXTURE_2D);
    if (!is_generated)
        return;
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGenfv(GL_S, GL_OBJECT_PLANE, S_PLANE);
    glTexGenfv(GL_T, GL_OBJECT_PLANE, T_PLANE);
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);
}

static void turn_on_fog(void)
{
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_END, FOG_END);
    glFogfv(GL_FOG_COLOR, (const float[]){0, 0, 1, 1});
    glEnable(GL_FOG);
}

static void open_context(const struct scene *scene)
{
    const unsigned look = scene->look;

    context = OSMesaCreateContextExt(OSMESA_RGBA, look & DEPTH ? 24 : 0, 0, 0, NULL);
    if (!context || !OSMesaMakeCurrent(context, framebuffer, GL_UNSIGNED_BYTE, WIDTH, HEIGHT) ||
        !strstr((const char *)glGetString(GL_RENDERER), "llvmpipe")) {
        fputs("OSMesa did not give an llvmpipe context\n", stderr);
        exit(EXIT_FAILURE);
    }
    glMatrixMode(GL_PROJECTION);
    glOrtho(-0.5, WIDTH - 0.5, -0.5, HEIGHT - 0.5, -1000, 1000);
    glMatrixMode(GL_MODELVIEW);
    glPointSize(scene->point_size);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glDepthFunc(GL_LEQUAL);
    if (look & SMOOTH)
        glEnable(scene->drawing == DRAW_POINTS ? GL_POINT_SMOOTH : GL_LINE_SMOOTH);
    if (look & DEPTH)
        glEnable(GL_DEPTH_TEST);
    if (look & BLENDED)
        glEnable(GL_BLEND);
    if (look & LIT)
        turn_on_lighting();
    if (look & TEXTURED)
        turn_on_texture(scene->drawing == DRAW_MESH);
    if (look & FOGGED)
        turn_on_fog();
    if (scene->drawing == DRAW_MESH_OBJECT) {
        glNewList(MESH_LIST, GL_COMPILE);
        draw_mesh();
        glEndList();
    }
}

static void draw_frame(const struct scene *scene)
{
    glClear(GL_COLOR_BUFFER_BIT | (scene->look & DEPTH ? GL_DEPTH_BUFFER_BIT : 0));
    draw_scene(scene);
    glFinish();
}

static void read_picture(uint32_t *pixels)
{
    memcpy(pixels, framebuffer, sizeof framebuffer);
}

static void close_context(void)
{
    OSMesaDestroyContext(context);
}

const struct renderer mesa_renderer = {open_context, draw_frame, read_picture, close_context};
