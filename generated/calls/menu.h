/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_freepup(Int32 menu);
long irisgl_api_newpup(void);
void irisgl_api_setpup(Int32 menu, Int32 position, Uint32 mode);
