/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_getgpos(struct context *gl, Coord *x, Coord *y, Coord *z, Coord *w);
