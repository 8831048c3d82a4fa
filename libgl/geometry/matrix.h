/* 4x4 matrices as IRIS GL has them: a point is a row, and the translation is the last row. */
#pragma once

#include <stdbool.h>

struct matrix {
    float m[4][4];
};

extern const struct matrix irisgl_identity;

/* The transformation that applies `first` and then `second`. */
struct matrix irisgl_matrix_product(const struct matrix *first, const struct matrix *second);

/* False when the matrix is singular. */
bool irisgl_matrix_invert(const struct matrix *matrix, struct matrix *inverse);

bool irisgl_matrix_is_finite(const struct matrix *matrix);

/* Exact at right angles. */
void irisgl_cosine_and_sine(double degrees, double *cosine, double *sine);

/* Anticlockwise about axis 0, 1 or 2. */
struct matrix irisgl_rotation(int axis, double degrees);
struct matrix irisgl_translation(float x, float y, float z);
struct matrix irisgl_scaling(float x, float y, float z);

/* `result` may be `point`. */
void irisgl_transform_point(const struct matrix *matrix, const float point[4], float result[4]);

/* Carries normals as `view` carries points. */
struct matrix irisgl_normal_matrix(const struct matrix *view);

/* Gives a vector the length 1, unless it has none. */
void irisgl_normalize(float vector[3]);
