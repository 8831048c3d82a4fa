/* Divides a polygon of any shape into triangles, over which its vertices' values are spread. */
#pragma once

#include "geometry/pipeline.h"
#include "raster/commands.h"

/* A convex polygon gets a fan. One that crosses itself, or is too large, may get few or none. */
void irisgl_find_diagonals(const struct vertex *vertices, int count, bool subpixel,
                           struct diagonals *diagonals);
