/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
long irisgl_api_dglopen(const char *server, Int32 type);
long irisgl_api_getmonitor(void);
long irisgl_api_getvideo(Int32 number);
void irisgl_api_setmonitor(short type);
void irisgl_api_setvideo(Int32 number, Int32 value);
