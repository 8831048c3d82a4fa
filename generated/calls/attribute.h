/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_deflinestyle(Int32 number, Linestyle bits);
void irisgl_api_defpattern(Int32 number, short size, const void *bits);
void irisgl_api_displacepolygon(struct context *gl, float factor);
void irisgl_api_linesmooth(struct context *gl, Uint32 mode);
void irisgl_api_linewidthf(struct context *gl, float width);
void irisgl_api_lsrepeat(struct context *gl, Int32 factor);
void irisgl_api_pntsizef(struct context *gl, float size);
void irisgl_api_pntsmooth(struct context *gl, Uint32 mode);
void irisgl_api_polymode(struct context *gl, Int32 mode);
void irisgl_api_polysmooth(struct context *gl, Int32 mode);
void irisgl_api_popattributes(struct context *gl);
void irisgl_api_pushattributes(struct context *gl);
void irisgl_api_scrsubdivide(struct context *gl, Int32 mode, const float *limits);
void irisgl_api_setlinestyle(struct context *gl, Int32 number);
void irisgl_api_setpattern(struct context *gl, Int32 number);
void irisgl_api_shademodel(struct context *gl, Int32 model);
void irisgl_api_point_attenuation(struct context *gl, float constant, float linear, float quadratic);
void irisgl_api_point_range(struct context *gl, float smallest, float largest);
void irisgl_api_point_fade(struct context *gl, float threshold);
void irisgl_api_point_sprite(struct context *gl, Boolean on);
