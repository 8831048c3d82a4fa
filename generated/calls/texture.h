/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_fbsubtexload(struct context *gl, Int32 x, Int32 y, Int32 target, Int32 index, float s0, float s1, float t0, float t1, Uint32 flags);
long irisgl_api_istexloaded(struct context *gl, Int32 target, Int32 index);
void irisgl_api_subtexload(struct context *gl, Int32 target, Int32 index, float s0, float s1, float t0, float t1, Int32 word_count, struct words image, Uint32 flags);
void irisgl_api_tevbind(struct context *gl, Int32 target, Int32 index);
void irisgl_api_tevdef(struct context *gl, Int32 index, Int32 count, const float *properties);
void irisgl_api_texbind(struct context *gl, Int32 target, Int32 index);
void irisgl_api_texdef2d(struct context *gl, Int32 index, Int32 components, Int32 width, Int32 height, struct words image, Int32 count, const float *properties);
void irisgl_api_texdef3d(struct context *gl, Int32 index, Int32 components, Int32 width, Int32 height, Int32 depth, struct words image, Int32 count, const float *properties);
void irisgl_api_texgen(struct context *gl, Int32 coordinate, Int32 mode, const float *plane);
void irisgl_api_tlutbind(struct context *gl, Int32 target, Int32 index);
void irisgl_api_tlutdef(struct context *gl, Int32 index, Int32 components, Int32 length, struct words entries, Int32 count, const float *properties);
