/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
struct _XDisplay *irisgl_api_getXdpy(void);
GLXconfig *irisgl_api_GLXgetconfig(void *display, Int32 screen, GLXconfig *wanted);
long irisgl_api_GLXlink(void *display, GLXconfig *configuration);
long irisgl_api_GLXwinset(void *display, unsigned long window);
short irisgl_api_winX(struct _XDisplay *display, unsigned long window);
