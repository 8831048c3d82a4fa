/* IBM's polygonlist and polylinelist: many primitives in one array of 32-bit words. */
#include "api/color.h"
#include "api/draw.h"
#include "api/shapes.h"
#include "support/error.h"

enum { MAX_LIST_WORDS = 1 << 26 };

static int dimensions_of(int type)
{
    switch (type & ~(SE_NORM | SE_COLOR | SE_RGB)) {
    case SE_2D:
        return 2;
    case SE_3D:
        return 3;
    case SE_4D:
        return 4;
    default:
        return 0;
    }
}

static int vertex_words(int type)
{
    return dimensions_of(type) + (type & SE_NORM ? 3 : 0) + (type & SE_COLOR ? 1 : 0) +
           (type & SE_RGB ? 3 : 0);
}

int64_t irisgl_list_size(int count, int type, const void *data)
{
    int64_t words = 0;

    if (count < 0 || count > MAX_LIST_WORDS || !dimensions_of(type) ||
        (type & SE_COLOR && type & SE_RGB))
        return -1;
    for (int i = 0; i < count; i++) {
        int vertices = polygon_length(words_get(word_array(data, 0), (size_t)words));
        words += 1 + (int64_t)vertices * vertex_words(type);
        if (vertices < 0 || words > MAX_LIST_WORDS)
            return -1;
    }
    return words * (int64_t)sizeof(int32_t);
}

static const char *take(const char *data, void *values, int count)
{
    memcpy(values, data, (size_t)count * sizeof(int32_t));
    return data + count * sizeof(int32_t);
}

static const char *send_vertex(struct context *gl, int type, const char *data)
{
    float point[4] = {0, 0, 0, 1}, normal[3], color[3];
    int32_t index;

    data = take(data, point, dimensions_of(type));
    if (type & SE_NORM)
        data = take(data, normal, 3);
    if (type & SE_COLOR) {
        data = take(data, &index, 1);
        irisgl_color_index(gl, index);
    }
    if (type & SE_RGB) {
        data = take(data, color, 3);
        irisgl_color_floats(gl, color[0], color[1], color[2], 1);
    }
    /* After the colour, so that the vertex is lit. */
    if (type & SE_NORM)
        irisgl_normal(gl, normal[0], normal[1], normal[2]);
    irisgl_vertex(gl, point[0], point[1], point[2], point[3]);
    return data;
}

void irisgl_draw_list(struct context *gl, enum primitive primitive, int count, int type,
                      const void *data)
{
    if (irisgl_list_size(count, type, data) < 0) {
        irisgl_fail(IRISGL_INVALID_VALUE, "the type, or one of the counts, is not valid");
        return;
    }
    for (int i = 0; i < count && irisgl_begin_shape(gl, primitive); i++) {
        int32_t vertices;
        data = take(data, &vertices, 1);
        while (vertices-- > 0)
            data = send_vertex(gl, type, data);
        irisgl_end_run(gl);
    }
}
