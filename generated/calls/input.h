/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
Boolean irisgl_api_isqueued(Device device);
void irisgl_api_noise(Device valuator, short least_change);
long irisgl_api_qcontrol(Int32 command, Int32 in_count, const short *in, Int32 out_count, short *out);
void irisgl_api_qdevice(Device device);
void irisgl_api_qenter(Device device, short value);
void irisgl_api_qreset(void);
void irisgl_api_ringbell(void);
void irisgl_api_setbell(Byte mode);
void irisgl_api_setvaluator(Device valuator, short value, short lowest, short highest);
void irisgl_api_tie(Device button, Device first, Device second);
void irisgl_api_unqdevice(Device device);
