/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_acbuf(struct context *gl, Int32 operation, float value);
void irisgl_api_acsize(struct context *gl, Int32 planes);
void irisgl_api_afunction(struct context *gl, Int32 reference, Int32 function);
void irisgl_api_blendcolor(struct context *gl, float red, float green, float blue, float alpha);
void irisgl_api_blendfunction(struct context *gl, Int32 source, Int32 destination);
void irisgl_api_clear(struct context *gl);
void irisgl_api_czclear(struct context *gl, Uint32 color, Int32 depth);
void irisgl_api_drawmode(struct context *gl, Int32 mode);
void irisgl_api_gconfig(struct context *gl);
long irisgl_api_getbuffer(struct context *gl);
long irisgl_api_getdisplaymode(struct context *gl);
long irisgl_api_getdrawmode(struct context *gl);
Boolean irisgl_api_getmultisample(struct context *gl);
long irisgl_api_getplanes(struct context *gl);
void irisgl_api_getscrbox(struct context *gl, struct words left, struct words right, struct words bottom, struct words top);
long irisgl_api_getwritemask(struct context *gl);
void irisgl_api_gRGBmask(struct context *gl, short *red, short *green, short *blue);
void irisgl_api_gsync(struct context *gl);
void irisgl_api_logicop(struct context *gl, Int32 operation);
void irisgl_api_msalpha(struct context *gl, Int32 mode);
void irisgl_api_msmask(struct context *gl, float share, Boolean inverse);
void irisgl_api_mspattern(struct context *gl, Int32 pattern);
void irisgl_api_mssample(struct context *gl, Int32 mode);
void irisgl_api_mssize(struct context *gl, Int32 samples, Int32 depth_bits, Int32 stencil_bits);
void irisgl_api_mswapbuffers(struct context *gl, Int32 buffers);
void irisgl_api_multisample(struct context *gl, Boolean on);
void irisgl_api_overlay(struct context *gl, Int32 planes);
void irisgl_api_RGBwritemask(struct context *gl, short red, short green, short blue);
void irisgl_api_sclear(struct context *gl, Uint32 value);
void irisgl_api_scrbox(struct context *gl, Int32 mode);
void irisgl_api_stencil(struct context *gl, Int32 enable, Uint32 reference, Int32 function, Uint32 mask, Int32 fail, Int32 pass, Int32 z_pass);
void irisgl_api_stensize(struct context *gl, Int32 planes);
void irisgl_api_swritemask(struct context *gl, Uint32 mask);
void irisgl_api_underlay(struct context *gl, Int32 planes);
void irisgl_api_wmpack(struct context *gl, Uint32 mask);
void irisgl_api_writemask(struct context *gl, Colorindex mask);
void irisgl_api_zbsize(struct context *gl, Int32 planes);
void irisgl_api_zclear(struct context *gl);
void irisgl_api_zfunction(struct context *gl, Int32 function);
void irisgl_api_zsource(struct context *gl, Int32 source);
void irisgl_api_zwritemask(struct context *gl, Uint32 mask);
