/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_getcpos(struct context *gl, short *x, short *y);
void irisgl_api_charstr(struct context *gl, const char *text);
void irisgl_api_lcharstr(struct context *gl, Int32 type, const void *text);
long irisgl_api_strwidth(struct context *gl, const char *text);
long irisgl_api_lstrwidth(struct context *gl, Int32 type, const void *text);
void irisgl_api_bitmap(struct context *gl, short width, short height, short left, short bottom, float move_x, float move_y, const unsigned short *rows);
void irisgl_api_defrasterfont(short id, short height, short count, const Fontchar *characters, short word_count, const unsigned short *words);
void irisgl_api_deflfont(short id, Int32 count, const Lfontchar *characters, Int32 word_count, const unsigned short *words);
void irisgl_api_loadXfont(Int32 id, const char *name);
void irisgl_api_font(struct context *gl, short id);
long irisgl_api_getfont(struct context *gl);
long irisgl_api_getheight(struct context *gl);
long irisgl_api_getdescender(struct context *gl);
void irisgl_api_getfontencoding(struct context *gl, char *name);
int irisgl_api_getfonttype(struct context *gl);
