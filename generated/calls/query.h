/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
long irisgl_api_getgconfig(struct context *gl, Int32 inquiry);
long irisgl_api_getgdesc(Int32 inquiry);
long irisgl_api_gversion(char *version);
int irisgl_api_get(struct context *gl, int what, float *values);
