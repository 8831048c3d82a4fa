/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_endfullscrn(struct context *gl);
void irisgl_api_finish(struct context *gl);
void irisgl_api_fudge(Int32 width, Int32 height);
void irisgl_api_fullscrn(struct context *gl);
void irisgl_api_gbegin(void);
void irisgl_api_getsize(struct context *gl, struct words width, struct words height);
void irisgl_api_gexit(void);
void irisgl_api_gflush(struct context *gl);
void irisgl_api_ginit(void);
void irisgl_api_glcompat(Int32 mode, Int32 value);
void irisgl_api_greset(struct context *gl);
void irisgl_api_iconsize(Int32 width, Int32 height);
void irisgl_api_imakebackground(void);
void irisgl_api_keepaspect(Int32 width, Int32 height);
void irisgl_api_maxsize(Int32 width, Int32 height);
void irisgl_api_minsize(Int32 width, Int32 height);
void irisgl_api_noborder(void);
void irisgl_api_noport(void);
void irisgl_api_prefposition(Int32 x1, Int32 x2, Int32 y1, Int32 y2);
void irisgl_api_prefsize(Int32 width, Int32 height);
long irisgl_api_scrnselect(Int32 screen);
void irisgl_api_stepunit(Int32 width, Int32 height);
long irisgl_api_swinopen(Int32 parent);
void irisgl_api_winclose(Int32 id);
long irisgl_api_windepth(Int32 id);
long irisgl_api_winget(void);
long irisgl_api_winopen(const char *title);
void irisgl_api_winset(Int32 id);
