/* Generated from libgl/api/table: edit that, not this file. */
#pragma once
#include "api/words.h"
#include <gl/gl.h>
struct context;
void irisgl_api_defbasis(short id, const float (*basis)[4]);
void irisgl_api_curvebasis(struct context *gl, short id);
void irisgl_api_curveprecision(struct context *gl, short segments);
void irisgl_api_crvn(struct context *gl, Int32 count, const Coord (*points)[3]);
void irisgl_api_rcrvn(struct context *gl, Int32 count, const Coord (*points)[4]);
void irisgl_api_curveit(struct context *gl, short count);
void irisgl_api_patchbasis(struct context *gl, Int32 u_id, Int32 v_id);
void irisgl_api_patchcurves(struct context *gl, Int32 u_curves, Int32 v_curves);
void irisgl_api_patchprecision(struct context *gl, Int32 u_segments, Int32 v_segments);
void irisgl_api_rpatch(struct context *gl, const float (*x)[4], const float (*y)[4], const float (*z)[4], const float (*w)[4]);
void irisgl_api_bgncurve(struct context *gl);
void irisgl_api_endcurve(struct context *gl);
void irisgl_api_bgnsurface(struct context *gl);
void irisgl_api_endsurface(struct context *gl);
void irisgl_api_bgntrim(struct context *gl);
void irisgl_api_endtrim(struct context *gl);
void irisgl_api_nurbscurve(struct context *gl, Int32 knot_count, const double *knots, Int32 stride, const void *points, Int32 order, Int32 type);
void irisgl_api_nurbssurface(struct context *gl, Int32 s_knot_count, const double *s_knots, Int32 t_knot_count, const double *t_knots, Int32 s_stride, Int32 t_stride, const void *points, Int32 s_order, Int32 t_order, Int32 type);
void irisgl_api_pwlcurve(struct context *gl, Int32 count, const void *points, Int32 stride, Int32 type);
void irisgl_api_setnurbsproperty(struct context *gl, Int32 property, float value);
void irisgl_api_getnurbsproperty(struct context *gl, Int32 property, float *value);
