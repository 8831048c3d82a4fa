/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_convolve(struct context *gl, Int32 operation, Int32 border, Int32 width, Int32 height, const float *weights, float bias);
void irisgl_api_gethgram(struct context *gl, struct words counts);
void irisgl_api_getminmax(struct context *gl, float *extremes);
void irisgl_api_hgram(struct context *gl, Uint32 operation, Uint32 value);
long irisgl_api_ilbuffer(struct context *gl, Uint32 count);
void irisgl_api_ildraw(struct context *gl, Uint32 buffer);
long irisgl_api_lrectread(struct context *gl, Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, struct words pixels);
void irisgl_api_lrectwrite(struct context *gl, Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, struct words pixels);
void irisgl_api_minmax(struct context *gl, Uint32 operation, Uint32 unused);
void irisgl_api_pixelmap(struct context *gl, Int32 map, Int32 size, const unsigned short *values);
void irisgl_api_pixeltransfer(struct context *gl, Int32 mode, float value);
void irisgl_api_pixmode(struct context *gl, Int32 mode, Int32 value);
void irisgl_api_pixmodef(struct context *gl, Int32 mode, float value);
void irisgl_api_readcomponent(struct context *gl, Int32 component);
long irisgl_api_readpixels(struct context *gl, short count, Colorindex *indices);
long irisgl_api_readRGB(struct context *gl, short count, RGBvalue *red, RGBvalue *green, RGBvalue *blue);
void irisgl_api_readsource(struct context *gl, Int32 source);
void irisgl_api_rectcopy(struct context *gl, Screencoord x1, Screencoord y1, Screencoord x2, Screencoord y2, Screencoord left, Screencoord bottom);
long irisgl_api_rectread(struct context *gl, Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, Colorindex *pixels);
void irisgl_api_rectwrite(struct context *gl, Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, const Colorindex *pixels);
void irisgl_api_rectzoom(struct context *gl, float x, float y);
void irisgl_api_writepixels(struct context *gl, short count, const Colorindex *indices);
void irisgl_api_writeRGB(struct context *gl, short count, const RGBvalue *red, const RGBvalue *green, const RGBvalue *blue);
