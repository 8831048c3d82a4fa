/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_fogvertex(struct context *gl, Int32 mode, const float *parameters);
void irisgl_api_lmbind(struct context *gl, short target, Int32 index);
void irisgl_api_lmcolor(struct context *gl, Int32 mode);
void irisgl_api_lmdef(short kind, Int32 index, short count, const float *properties);
void irisgl_api_lRGBrange(struct context *gl, short low_red, short low_green, short low_blue, short high_red, short high_green, short high_blue, Int32 near, Int32 far);
void irisgl_api_lshaderange(struct context *gl, Colorindex low, Colorindex high, Int32 near, Int32 far);
void irisgl_api_nmode(struct context *gl, Int32 mode);
