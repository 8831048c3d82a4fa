/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_blink(struct context *gl, short rate, Colorindex index, short red, short green, short blue);
void irisgl_api_cyclemap(struct context *gl, short duration, short map, short next);
long irisgl_api_getcolor(struct context *gl);
long irisgl_api_getmap(struct context *gl);
void irisgl_api_getmcolor(struct context *gl, Colorindex index, short *red, short *green, short *blue);
void irisgl_api_getmcolors(struct context *gl, short first, short last, short *red, short *green, short *blue);
void irisgl_api_gRGBcolor(struct context *gl, short *red, short *green, short *blue);
void irisgl_api_mapcolor(struct context *gl, Colorindex index, short red, short green, short blue);
void irisgl_api_mapcolors(struct context *gl, short first, short last, const short *red, const short *green, const short *blue);
void irisgl_api_setmap(struct context *gl, short number);
