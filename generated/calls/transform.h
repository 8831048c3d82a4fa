/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_clipplane(struct context *gl, Int32 index, Int32 mode, const float *equation);
void irisgl_api_getdepth(struct context *gl, Screencoord *near, Screencoord *far);
void irisgl_api_getmatrix(struct context *gl, float (*rows)[4]);
void irisgl_api_getscrmask(struct context *gl, Screencoord *left, Screencoord *right, Screencoord *bottom, Screencoord *top);
void irisgl_api_getviewport(struct context *gl, Screencoord *left, Screencoord *right, Screencoord *bottom, Screencoord *top);
void irisgl_api_lgetdepth(struct context *gl, struct words near, struct words far);
void irisgl_api_loadmatrix(struct context *gl, const float (*rows)[4]);
void irisgl_api_lookat(struct context *gl, Coord eye_x, Coord eye_y, Coord eye_z, Coord x, Coord y, Coord z, Angle twist);
void irisgl_api_lsetdepth(struct context *gl, Int32 near, Int32 far);
void irisgl_api_mapw(struct context *gl, Object view, Screencoord x, Screencoord y, Coord *near_x, Coord *near_y, Coord *near_z, Coord *far_x, Coord *far_y, Coord *far_z);
void irisgl_api_mapw2(struct context *gl, Object view, Screencoord x, Screencoord y, Coord *world_x, Coord *world_y);
void irisgl_api_mmode(struct context *gl, short mode);
void irisgl_api_multmatrix(struct context *gl, const float (*rows)[4]);
void irisgl_api_ortho(struct context *gl, Coord left, Coord right, Coord bottom, Coord top, Coord near, Coord far);
void irisgl_api_perspective(struct context *gl, Angle field, float aspect, Coord near, Coord far);
void irisgl_api_polarview(struct context *gl, Coord distance, Angle azimuth, Angle incidence, Angle twist);
void irisgl_api_popmatrix(struct context *gl);
void irisgl_api_popviewport(struct context *gl);
void irisgl_api_pushmatrix(struct context *gl);
void irisgl_api_pushviewport(struct context *gl);
void irisgl_api_reshapeviewport(struct context *gl);
void irisgl_api_screenspace(struct context *gl);
void irisgl_api_scrmask(struct context *gl, Screencoord left, Screencoord right, Screencoord bottom, Screencoord top);
void irisgl_api_viewport(struct context *gl, Screencoord left, Screencoord right, Screencoord bottom, Screencoord top);
void irisgl_api_window(struct context *gl, Coord left, Coord right, Coord bottom, Coord top, Coord near, Coord far);
