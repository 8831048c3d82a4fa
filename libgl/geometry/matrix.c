/* Matrix arithmetic. */
#include "geometry/matrix.h"
#include "support/numbers.h"

#include <math.h>
#include <string.h>

typedef float row_vector __attribute__((vector_size(16)));

const struct matrix irisgl_identity = {{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};

void irisgl_transform_point(const struct matrix *matrix, const float point[4], float result[4])
{
    row_vector rows[4];

    memcpy(rows, matrix->m, sizeof rows);
    row_vector sum =
        rows[0] * point[0] + rows[1] * point[1] + rows[2] * point[2] + rows[3] * point[3];
    memcpy(result, &sum, sizeof sum);
}

struct matrix irisgl_matrix_product(const struct matrix *first, const struct matrix *second)
{
    struct matrix product;

    for (int row = 0; row < 4; row++)
        irisgl_transform_point(second, first->m[row], product.m[row]);
    return product;
}

/* Gauss-Jordan elimination with partial pivoting. */
bool irisgl_matrix_invert(const struct matrix *matrix, struct matrix *inverse)
{
    double rows[4][8], swapped[8];

    for (int row = 0; row < 4; row++)
        for (int column = 0; column < 8; column++)
            rows[row][column] = column < 4 ? matrix->m[row][column] : column - 4 == row;

    for (int step = 0; step < 4; step++) {
        int best = step;
        for (int row = step + 1; row < 4; row++)
            best = fabs(rows[row][step]) > fabs(rows[best][step]) ? row : best;
        double pivot = rows[best][step];
        if (pivot == 0)
            return false;
        for (int column = 0; column < 8; column++) {
            swapped[column] = rows[best][column] / pivot;
            rows[best][column] = rows[step][column];
            rows[step][column] = swapped[column];
        }
        for (int row = 0; row < 4; row++) {
            double multiple = row == step ? 0 : rows[row][step];
            for (int column = 0; column < 8; column++)
                rows[row][column] -= multiple * swapped[column];
        }
    }

    for (int row = 0; row < 4; row++)
        for (int column = 0; column < 4; column++)
            inverse->m[row][column] = (float)rows[row][column + 4];
    return irisgl_matrix_is_finite(inverse);
}

bool irisgl_matrix_is_finite(const struct matrix *matrix)
{
    row_vector rows[4];

    /* Zero times a number is zero, and anything else times zero is NaN. */
    memcpy(rows, matrix->m, sizeof rows);
    row_vector sum = rows[0] * 0 + rows[1] * 0 + rows[2] * 0 + rows[3] * 0;
    return sum[0] + sum[1] + sum[2] + sum[3] == 0;
}

void irisgl_cosine_and_sine(double degrees, double *cosine, double *sine)
{
    double quarters = degrees / 90;

    *cosine = cos(quarters * (PI / 2));
    *sine = sin(quarters * (PI / 2));
    if (fabs(quarters) < 1e9 && quarters == (int)quarters) {
        *cosine = round(*cosine);
        *sine = round(*sine);
    }
}

struct matrix irisgl_rotation(int axis, double degrees)
{
    struct matrix rotation = irisgl_identity;
    int a = (axis + 1) % 3, b = (axis + 2) % 3;
    double cosine, sine;

    irisgl_cosine_and_sine(degrees, &cosine, &sine);
    rotation.m[a][a] = rotation.m[b][b] = (float)cosine;
    rotation.m[a][b] = (float)sine;
    rotation.m[b][a] = (float)-sine;
    return rotation;
}

struct matrix irisgl_translation(float x, float y, float z)
{
    return (struct matrix){{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {x, y, z, 1}}};
}

struct matrix irisgl_scaling(float x, float y, float z)
{
    return (struct matrix){{{x, 0, 0, 0}, {0, y, 0, 0}, {0, 0, z, 0}, {0, 0, 0, 1}}};
}

struct matrix irisgl_normal_matrix(const struct matrix *view)
{
    struct matrix normal = irisgl_identity;
    const float(*m)[4] = view->m;
    double cofactors[3][3], determinant = 0;

    for (int row = 0; row < 3; row++)
        for (int column = 0; column < 3; column++) {
            int r1 = (row + 1) % 3, r2 = (row + 2) % 3;
            int c1 = (column + 1) % 3, c2 = (column + 2) % 3;
            cofactors[row][column] = (double)m[r1][c1] * m[r2][c2] - (double)m[r1][c2] * m[r2][c1];
        }
    for (int column = 0; column < 3; column++)
        determinant += m[0][column] * cofactors[0][column];

    double scale = determinant != 0 ? 1 / determinant : 1;
    for (int row = 0; row < 3; row++)
        for (int column = 0; column < 3; column++)
            normal.m[row][column] = (float)(cofactors[row][column] * scale);
    return normal;
}

void irisgl_normalize(float vector[3])
{
    double x = vector[0], y = vector[1], z = vector[2], length = sqrt(x * x + y * y + z * z);

    for (int i = 0; length > 0 && i < 3; i++)
        vector[i] = (float)(vector[i] / length);
}
