/*
 * The geometry stage of one window. Vertices gather in a batch. A flush transforms and lights
 * them all with vectors (transform.c, detail.c, light.c), joins them into primitives (assembler.c),
 * clips those (clip.c) and queues them for the raster stage (emit.h).
 */
#pragma once

#include "geometry/detail.h"
#include "geometry/lighting.h"
#include "geometry/matrix.h"
#include "raster/state.h"
#include "support/cpu.h"
#include <string.h>

enum { BATCH_SIZE = 256, BATCH_ROOM = BATCH_SIZE + 16, MAX_POLYGON_VERTICES = 4096 };

enum primitive {
    PRIMITIVE_NONE = 1,
    PRIMITIVE_POINTS,
    PRIMITIVE_LINE,
    PRIMITIVE_CLOSED_LINE,
    PRIMITIVE_PATH, /* move and draw: each segment has the colour of its end */
    PRIMITIVE_POLYGON,
    PRIMITIVE_OUTLINED_POLYGON,
    PRIMITIVE_MESH,
    PRIMITIVE_QUAD_STRIP,
};

/* marks[i] says what comes before vertex i: a new primitive, which ends the last, or a swap. */
enum { MARK_PRIMITIVE = 15, MARK_SWAP = 16 };

/*
 * So that `color` is a single store, an index is given as the program's 16 bits, then
 * NORMAL_IS_NEWER, and any fraction at the top. After the transformation it is fixed-point.
 */
#define FIXED_INDEX(given)                                                                         \
    (((given) & (MAP_SIZE - 1)) << INDEX_FRACTION_BITS | (given) >> GIVEN_FRACTION_AT)
enum { GIVEN_FRACTION_AT = 32 - INDEX_FRACTION_BITS };

/* What the next vertex takes. */
struct vertex_attributes {
    uint32_t color;   /* 0xAABBGGRR, or an index as given */
    uint32_t history; /* in RGB */
    float normal[3];
    float texture[4];
};

struct batch {
    int count;
    bool holds_points;  /* points and nothing else, or no points */
    bool keeps_details; /* normals and history are stored too */
    bool keeps_texture; /* and with them, texture coordinates */
    bool has_weights;   /* some w is not 1. Every other w is 1 already, and is not stored. */
    _Alignas(64) float position[4][BATCH_ROOM];
    uint32_t color[BATCH_ROOM];
    uint32_t history[BATCH_ROOM];
    float normal[3][BATCH_ROOM];
    float texture[BATCH_SIZE][4];
    uint8_t marks[BATCH_SIZE + 1];
    int sized; /* this many points have the sizes below, and the rest have the present one */
    float sizes[BATCH_ROOM];
};

/* A batch after transformation and lighting. */
struct processed_batch {
    _Alignas(64) float clip[4][BATCH_ROOM];
    float window[3][BATCH_ROOM];
    uint32_t color[2][BATCH_ROOM]; /* front, back */
    uint32_t outside[BATCH_ROOM];
    float point_size[BATCH_ROOM];
    /* Only while the pipeline is_detailed, and the last only with texture or fog. */
    float eye[4][BATCH_ROOM], texture[4][BATCH_ROOM], surface[SURFACE_VALUES][BATCH_ROOM];
};

struct vertex {
    struct window_vertex window;
    float clip[4];
    uint32_t back_color;
    uint32_t outside;            /* a bit for each clipping plane (clip.h) */
    struct vertex_detail detail; /* last, so that copies can leave it out */
};

/* The segments of the line in progress that its joins need, as they were queued. */
struct line_progress {
    bool has_segment;
    struct window_vertex first[2], last[2];
    int style_phase;
};

/* What the primitive in progress still needs. It outlives a flush. */
struct assembler {
    enum primitive primitive;
    int count;
    int oldest; /* of a mesh's two vertices */
    struct vertex kept[3];
    struct vertex *polygon;
    struct line_progress line;
};

/* window = clip / w * scale + offset, for x, y and z. */
struct viewport_map {
    float scale[3], offset[3];
};

struct point_rules {
    float size;
    float attenuation[3];
    float smallest, largest;
    float fade_threshold;
    bool are_sprites;
};

/* Channel by channel, or in [0] alone for an index. */
struct depth_cue {
    bool enabled;
    float near_z, far_z;
    float near_color[3], far_color[3];
};

/*
 * Picking, selecting and feedback get the clipped points (1), segments (2) and polygons. A count of
 * 0 is a character position, or a clear if there is no vertex.
 */
typedef void observer_function(void *user, const struct vertex *vertices, int count);

struct pipeline {
    struct vertex_attributes current;
    struct batch batch;

    struct matrix view, projection, texture_matrix;
    struct viewport_map viewport;
    struct lighting lighting;
    struct depth_cue depth_cue;
    struct point_rules points;
    struct polygon_rules polygons;
    struct coordinate_generator generators[4];
    struct user_planes user_planes;
    bool flat, cull_back, cull_front;
    bool continues_line_style;   /* from one line to the next */
    observer_function *observer; /* while set, nothing is drawn */
    void *observer_user;
    struct raster_state raster;

    /* Derived by irisgl_pipeline_prepare. */
    struct matrix combined, normal_matrix;
    bool normalize;
    bool is_detailed;   /* vertices carry their detail, and leave by emit_detailed.h */
    bool fills_plainly; /* a triangle needs no more than its vertices and their surface values */
    float guard[2];     /* how far past the view volume x and y may go unclipped, as a multiple */

    enum cpu cpu;
    struct batch *input; /* during a flush: the batch, or `part` of it */
    struct batch part;
    int flushed; /* how many of the batch's vertices have gone as parts */
    struct processed_batch processed;
    struct assembler assembler;
};

#define LARGEST_POINT_SIZE 256.0F

static inline float smallest_point_size(bool is_smooth)
{
    return is_smooth ? 0.125F : 1;
}

/* To the program's range, and then to the supported one. */
static inline float limited_point_size(const struct point_rules *rules, float size, bool is_smooth)
{
    return clamp_float(clamp_float(size, rules->smallest, rules->largest),
                       smallest_point_size(is_smooth), LARGEST_POINT_SIZE);
}

static inline bool points_are_attenuated(const struct point_rules *rules)
{
    return rules->attenuation[0] != 1 || rules->attenuation[1] != 0 || rules->attenuation[2] != 0;
}

static inline void copy_vertex(const struct pipeline *pipeline, struct vertex *to,
                               const struct vertex *from)
{
    memcpy(to, from, offsetof(struct vertex, detail));
    if (pipeline->is_detailed)
        to->detail = from->detail;
}

/* As in struct window_vertex. */
static inline uint32_t current_color(const struct pipeline *pipeline)
{
    return pipeline->raster.rgb ? pipeline->current.color : FIXED_INDEX(pipeline->current.color);
}

/* Where NORMAL_IS_NEWER is kept. */
static inline uint32_t *order_word(struct pipeline *pipeline)
{
    return pipeline->raster.rgb ? &pipeline->current.history : &pipeline->current.color;
}

/* Whether a batch of points would skip the assembler. */
static inline bool draws_points_together(const struct pipeline *pipeline)
{
    return !pipeline->observer && !pipeline->points.are_sprites && !pipeline->raster.samples.count;
}

static inline bool draws_point_batch(const struct pipeline *pipeline)
{
    return pipeline->input->holds_points && draws_points_together(pipeline);
}

static inline bool point_sizes_vary(const struct pipeline *pipeline)
{
    return pipeline->input->sized > 0 || points_are_attenuated(&pipeline->points);
}

static inline bool points_need_depth(const struct pipeline *pipeline)
{
    return pipeline->raster.test_depth || pipeline->depth_cue.enabled;
}

static inline bool lights_back_faces(const struct pipeline *pipeline)
{
    return pipeline->lighting.enabled && pipeline->lighting.model.two_sided != 0 &&
           !pipeline->depth_cue.enabled;
}

/* The pipeline starts as zeros. False, with the error reported, when memory is lacking. */
bool irisgl_pipeline_init(struct pipeline *pipeline, enum cpu cpu);

/* After a change to anything above, and before the next flush. */
void irisgl_pipeline_prepare(struct pipeline *pipeline);
void irisgl_pipeline_flush(struct pipeline *pipeline);
/* The vertices before `end`, and then that mark. Another thread may be adding more to the batch. */
void irisgl_pipeline_flush_part(struct pipeline *pipeline, int end, uint8_t last_mark);
void irisgl_pipeline_release(struct pipeline *pipeline);

/* One point through the matrices, the viewport and depth cueing. False if it is clipped. */
bool irisgl_pipeline_project(const struct pipeline *pipeline, const float point[4],
                             struct vertex *vertex);

uint32_t irisgl_cued_color(const struct pipeline *pipeline, uint32_t color, float z);
