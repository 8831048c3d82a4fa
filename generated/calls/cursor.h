/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_curorigin(short index, short x, short y);
void irisgl_api_curstype(Int32 type);
void irisgl_api_defcursor(short index, const unsigned short *bits);
