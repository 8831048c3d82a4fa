/* The sphere library's calls. They draw through libgl's strong symbols, and leave its matrices
 * alone: each vertex is placed here. */
#include "mesh.h"
#include "strong_symbols.h"
#include "support/error.h"
#include "support/numbers.h"
#include <gl/sphere.h>
#include <math.h>

enum { ATTRIBUTE_END = SPH_ORIENT + 1 };

static int attributes[ATTRIBUTE_END] = {
    [SPH_TESS] = SPH_OCT, [SPH_DEPTH] = 5, [SPH_PRIM] = SPH_MESH};

struct rotation {
    float rows[3][3];
};

static const struct rotation no_rotation = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
static struct rotation orientation = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

static struct sphere_mesh mesh; /* for the current attributes, or empty */
static bool draws_bitmaps;
static float bitmap_color[3] = {1, 1, 1};

/* One sphere being drawn. */
struct placed_sphere {
    const float *center;
    float radius;
    struct rotation rotation;
};

EXPORT int sphmode(int attribute, int value)
{
    static const int highest[ATTRIBUTE_END] = {[SPH_TESS] = SPH_BILIN,
                                               [SPH_DEPTH] = SPH_MAXDEPTH,
                                               [SPH_PRIM] = SPH_POINT,
                                               [SPH_HEMI] = TRUE,
                                               [SPH_ORIENT] = TRUE};
    if (attribute < SPH_TESS || attribute >= ATTRIBUTE_END || value > highest[attribute] ||
        value < (attribute == SPH_DEPTH ? 1 : 0)) {
        irisgl_report("sphmode", IRISGL_INVALID_VALUE, "the attribute or its value is unknown");
        return -1;
    }
    if (attribute <= SPH_DEPTH && value != attributes[attribute])
        irisgl_sphere_mesh_release(&mesh);
    attributes[attribute] = value;
    return 0;
}

EXPORT void sphfree(void)
{
    irisgl_sphere_mesh_release(&mesh);
}

static bool has_mesh(const char *call)
{
    if (mesh.points || irisgl_sphere_mesh_build(&mesh, attributes[SPH_TESS], attributes[SPH_DEPTH]))
        return true;
    irisgl_report(call, IRISGL_OUT_OF_MEMORY, "out of memory");
    return false;
}

static bool is_drawn(const struct strip *strip)
{
    return !strip->is_behind || !attributes[SPH_HEMI];
}

static int polygon_count(const struct strip *strip)
{
    return (strip->count - 2) / (mesh.has_quadrilaterals ? 2 : 1);
}

EXPORT int sphgnpolys(void)
{
    int count = 0;
    for (int i = 0; has_mesh("sphgnpolys") && i < mesh.strip_count; i++)
        count += is_drawn(&mesh.strips[i]) ? polygon_count(&mesh.strips[i]) : 0;
    return count;
}

/* A white light over the viewer's left shoulder. `normal` is in eye coordinates. */
static void shade_bitmap_vertex(const float normal[3])
{
    static const float light[3] = {-0.36F, 0.48F, 0.8F};
    static const float halfway[3] = {-0.19F, 0.253F, 0.9486F};
    float diffuse = 0;
    float specular = 0;
    for (int k = 0; k < 3; k++) {
        diffuse += normal[k] * light[k];
        specular += normal[k] * halfway[k];
    }
    float color[3];
    for (int k = 0; k < 3; k++)
        color[k] = min_float(1, bitmap_color[k] * (0.15F + 0.85F * max_float(diffuse, 0)) +
                                    0.6F * powf(max_float(specular, 0), 24));
    irisgl_call_c3f(color);
}

static void draw_vertex(const struct placed_sphere *sphere, int index)
{
    const float *point = mesh.points[index];
    const float(*rows)[3] = sphere->rotation.rows;
    float normal[3];
    float position[3];
    for (int k = 0; k < 3; k++) {
        normal[k] = point[0] * rows[0][k] + point[1] * rows[1][k] + point[2] * rows[2][k];
        position[k] = sphere->center[k] + sphere->radius * normal[k];
    }
    if (draws_bitmaps)
        shade_bitmap_vertex(point);
    else
        irisgl_call_n3f(normal);
    irisgl_call_v3f(position);
}

struct primitive {
    void (*begin)(void), (*end)(void);
};

static void draw_whole(const struct placed_sphere *sphere, const struct strip *strip,
                       struct primitive primitive)
{
    primitive.begin();
    for (int i = 0; i < strip->count; i++)
        draw_vertex(sphere, strip->first + i);
    primitive.end();
}

static void draw_each_polygon(const struct placed_sphere *sphere, const struct strip *strip,
                              struct primitive primitive)
{
    static const int quadrilateral[] = {0, 1, 3, 2};
    static const int triangles[2][3] = {{0, 1, 2}, {1, 0, 2}};
    for (int i = 0; i < polygon_count(strip); i++) {
        primitive.begin();
        for (int corner = 0; corner < (mesh.has_quadrilaterals ? 4 : 3); corner++)
            draw_vertex(sphere,
                        strip->first + (mesh.has_quadrilaterals ? 2 * i + quadrilateral[corner]
                                                                : i + triangles[i % 2][corner]));
        primitive.end();
    }
}

static void draw_strip(const struct placed_sphere *sphere, const struct strip *strip)
{
    int kind = draws_bitmaps ? SPH_MESH : attributes[SPH_PRIM];
    if (kind == SPH_POLY)
        draw_each_polygon(sphere, strip,
                          (struct primitive){irisgl_call_bgnpolygon, irisgl_call_endpolygon});
    else if (kind == SPH_LINE)
        draw_each_polygon(sphere, strip,
                          (struct primitive){irisgl_call_bgnclosedline, irisgl_call_endclosedline});
    else if (kind == SPH_POINT)
        draw_whole(sphere, strip, (struct primitive){irisgl_call_bgnpoint, irisgl_call_endpoint});
    else if (mesh.has_quadrilaterals)
        draw_whole(sphere, strip, (struct primitive){irisgl_call_bgnqstrip, irisgl_call_endqstrip});
    else
        draw_whole(sphere, strip, (struct primitive){irisgl_call_bgntmesh, irisgl_call_endtmesh});
}

static void draw_sphere(const struct placed_sphere *sphere)
{
    for (int i = 0; i < mesh.strip_count; i++)
        if (is_drawn(&mesh.strips[i]))
            draw_strip(sphere, &mesh.strips[i]);
}

/* The rotation that, followed by the viewing matrix, leaves `wanted`. With uniform scaling, that
 * matrix is undone by its transpose. In MSINGLE mode it is not known. */
static struct rotation relative_to_viewer(const struct rotation *wanted)
{
    if (irisgl_call_getmmode() != MVIEWING)
        return *wanted;
    Matrix view;
    irisgl_call_getmatrix(view);
    float scale = hypotf(hypotf(view[0][0], view[0][1]), view[0][2]);
    struct rotation result = {0};
    for (int i = 0; i < 3 && scale > 0; i++)
        for (int j = 0; j < 3; j++)
            for (int k = 0; k < 3; k++)
                result.rows[i][j] += wanted->rows[i][k] * view[j][k] / scale;
    return result;
}

EXPORT void sphdraw(const float sphere[4])
{
    if (!is_present("sphdraw", sphere) || !has_mesh("sphdraw"))
        return;
    struct placed_sphere placed = {sphere, fabsf(sphere[3]), no_rotation};
    if (draws_bitmaps || attributes[SPH_ORIENT])
        placed.rotation = relative_to_viewer(draws_bitmaps ? &no_rotation : &orientation);
    draw_sphere(&placed);
}

EXPORT void sphobj(int object)
{
    if (!has_mesh("sphobj"))
        return;
    irisgl_call_makeobj(object);
    draw_sphere(&(struct placed_sphere){(const float[]){0, 0, 0}, 1, no_rotation});
    irisgl_call_closeobj();
}

EXPORT void sphrotmatrix(float rotation[4][4])
{
    if (is_present("sphrotmatrix", rotation))
        for (int i = 0; i < 9; i++)
            orientation.rows[i / 3][i % 3] = rotation[i / 3][i % 3];
}

EXPORT void sphbgnbitmap(void)
{
    draws_bitmaps = true;
}

EXPORT void sphendbitmap(void)
{
    draws_bitmaps = false;
}

EXPORT void sphcolor(const float color[4])
{
    if (is_present("sphcolor", color))
        for (int k = 0; k < 3; k++)
            bitmap_color[k] = color[k];
}
