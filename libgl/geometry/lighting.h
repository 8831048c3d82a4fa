/* Materials, lights and the lighting model, as bound to a window. */
#pragma once

#include <stdbool.h>

enum { LIGHT_COUNT = 8 };

/* The members of these three are floats, as in the property lists of lmdef. */
struct material {
    float emission[3], ambient[3], diffuse[3], specular[3];
    float shininess, alpha;
    float indexes[3]; /* ambient, diffuse and specular, for colour-map mode */
};

struct light {
    float ambient[3], color[3];
    float position[4], spot_direction[3]; /* once bound: in eye coordinates, normalized */
    float spot[2];                        /* exponent, and spread in degrees: 180 is no spot */
    float spot_cosine;                    /* of the spread, once bound */
};

struct light_model {
    float ambient[3];
    float attenuation[3]; /* constant, linear, quadratic */
    float local_viewer, two_sided;
};

struct lighting {
    bool enabled;
    bool always_normalize;
    float largest_attenuation;    /* IBM never lets it brighten a light */
    int color_mode;               /* LMC_ */
    struct material materials[2]; /* front, back */
    bool has_back_material;
    struct light_model model;
    struct light lights[LIGHT_COUNT];
    bool is_on[LIGHT_COUNT];
};

/* What a vertex remembers of the calls before it: lmcolor's rules depend on their order. */
enum {
    COLOR_GIVEN = 1, /* a colour came after lmcolor and after the material was bound */
    NORMAL_IS_NEWER = 1 << 16,
};
