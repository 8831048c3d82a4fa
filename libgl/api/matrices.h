/* Changing the current matrix. */
#pragma once

#include "api/context.h"

/* These refuse a matrix that is not finite. Multiplying puts `matrix` first. */
void irisgl_multiply(struct context *gl, struct matrix matrix);
void irisgl_load_projection(struct context *gl, struct matrix matrix);

void irisgl_rotate(struct context *gl, double degrees, char axis);

/* The projection that makes coordinates count the pixels of an area of that size. */
void irisgl_project_pixels(struct context *gl, int width, int height);
