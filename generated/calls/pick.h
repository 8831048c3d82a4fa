/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_clearhitcode(struct context *gl);
long irisgl_api_endfeedback(struct context *gl, void *buffer);
long irisgl_api_endpick(struct context *gl, short *buffer);
long irisgl_api_endselect(struct context *gl, short *buffer);
void irisgl_api_feedback(struct context *gl, void *buffer, Int32 size);
long irisgl_api_gethitcode(struct context *gl);
void irisgl_api_gselect(struct context *gl, short *buffer, Int32 size);
void irisgl_api_initnames(struct context *gl);
void irisgl_api_loadname(struct context *gl, short name);
void irisgl_api_passthrough(struct context *gl, short token);
void irisgl_api_pick(struct context *gl, short *buffer, Int32 size);
void irisgl_api_picksize(struct context *gl, short width, short height);
void irisgl_api_popname(struct context *gl);
void irisgl_api_pushname(struct context *gl, short name);
void irisgl_api_xfpt4(struct context *gl, Coord x, Coord y, Coord z, Coord w);
