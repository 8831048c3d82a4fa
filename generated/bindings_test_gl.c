/* Generated from libgl/api/table: edit that, not this file. */
#include "bindings_test.h"

void irisgl_call_backface(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_concave(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_deflinestyle(Int32 number, Linestyle bits)
{
    arrival_count++;
    EXPECT(number == 70001);
    EXPECT(bits == 1002);
}

void irisgl_call_defpattern(Int32 number, short size, const void *bits)
{
    arrival_count++;
    EXPECT(number == 70001);
    EXPECT(size == 1002);
    EXPECT(((int *)bits)[1] == 70003);
}

void irisgl_call_displacepolygon(float factor)
{
    arrival_count++;
    EXPECT(factor == 1.25);
}

void irisgl_call_frontface(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

long irisgl_call_getbackface(void)
{
    arrival_count++;
    return -70000;
}

Boolean irisgl_call_getlsbackup(void)
{
    arrival_count++;
    return 2;
}

long irisgl_call_getlsrepeat(void)
{
    arrival_count++;
    return -70000;
}

long irisgl_call_getlstyle(void)
{
    arrival_count++;
    return -70000;
}

long irisgl_call_getlwidth(void)
{
    arrival_count++;
    return -70000;
}

long irisgl_call_getpattern(void)
{
    arrival_count++;
    return -70000;
}

Boolean irisgl_call_getresetls(void)
{
    arrival_count++;
    return 2;
}

long irisgl_call_getsm(void)
{
    arrival_count++;
    return -70000;
}

void irisgl_call_linesmooth(Uint32 mode)
{
    arrival_count++;
    EXPECT(mode == 70001);
}

void irisgl_call_linewidth(short width)
{
    arrival_count++;
    EXPECT(width == 1001);
}

void irisgl_call_linewidthf(float width)
{
    arrival_count++;
    EXPECT(width == 1.25);
}

void irisgl_call_lsbackup(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_lsrepeat(Int32 factor)
{
    arrival_count++;
    EXPECT(factor == 70001);
}

void irisgl_call_pntsize(short size)
{
    arrival_count++;
    EXPECT(size == 1001);
}

void irisgl_call_pntsizef(float size)
{
    arrival_count++;
    EXPECT(size == 1.25);
}

void irisgl_call_pntsmooth(Uint32 mode)
{
    arrival_count++;
    EXPECT(mode == 70001);
}

void irisgl_call_polymode(Int32 mode)
{
    arrival_count++;
    EXPECT(mode == 70001);
}

void irisgl_call_polysmooth(Int32 mode)
{
    arrival_count++;
    EXPECT(mode == 70001);
}

void irisgl_call_popattributes(void)
{
    arrival_count++;
}

void irisgl_call_pushattributes(void)
{
    arrival_count++;
}

void irisgl_call_resetls(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_scrsubdivide(Int32 mode, const float *limits)
{
    arrival_count++;
    EXPECT(mode == 70001);
    EXPECT(limits[1] == 2.25);
}

void irisgl_call_setlinestyle(Int32 number)
{
    arrival_count++;
    EXPECT(number == 70001);
}

void irisgl_call_setpattern(Int32 number)
{
    arrival_count++;
    EXPECT(number == 70001);
}

void irisgl_call_shademodel(Int32 model)
{
    arrival_count++;
    EXPECT(model == 70001);
}

void irisgl_call_smoothline(Int32 mode)
{
    arrival_count++;
    EXPECT(mode == 70001);
}

void irisgl_call_subpixel(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_point_attenuation(float constant, float linear, float quadratic)
{
    arrival_count++;
    EXPECT(constant == 1.25);
    EXPECT(linear == 2.25);
    EXPECT(quadratic == 3.25);
}

void irisgl_call_point_range(float smallest, float largest)
{
    arrival_count++;
    EXPECT(smallest == 1.25);
    EXPECT(largest == 2.25);
}

void irisgl_call_point_fade(float threshold)
{
    arrival_count++;
    EXPECT(threshold == 1.25);
}

void irisgl_call_point_sprite(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_blink(short rate, Colorindex index, short red, short green, short blue)
{
    arrival_count++;
    EXPECT(rate == 1001);
    EXPECT(index == 1002);
    EXPECT(red == 1003);
    EXPECT(green == 1004);
    EXPECT(blue == 1005);
}

void irisgl_call_c3f(const float *v)
{
    arrival_count++;
    EXPECT(v[1] == 1.25);
}

void irisgl_call_c3i(const Int32 *v)
{
    arrival_count++;
    EXPECT(v[1] == 70001);
}

void irisgl_call_c3s(const short *v)
{
    arrival_count++;
    EXPECT(v[1] == 1001);
}

void irisgl_call_c4f(const float *v)
{
    arrival_count++;
    EXPECT(v[1] == 1.25);
}

void irisgl_call_c4i(const Int32 *v)
{
    arrival_count++;
    EXPECT(v[1] == 70001);
}

void irisgl_call_c4s(const short *v)
{
    arrival_count++;
    EXPECT(v[1] == 1001);
}

void irisgl_call_color(Colorindex index)
{
    arrival_count++;
    EXPECT(index == 1001);
}

void irisgl_call_colorf(float index)
{
    arrival_count++;
    EXPECT(index == 1.25);
}

void irisgl_call_cpack(Uint32 color)
{
    arrival_count++;
    EXPECT(color == 70001);
}

void irisgl_call_cyclemap(short duration, short map, short next)
{
    arrival_count++;
    EXPECT(duration == 1001);
    EXPECT(map == 1002);
    EXPECT(next == 1003);
}

void irisgl_call_gammaramp(const short *red, const short *green, const short *blue)
{
    arrival_count++;
    EXPECT(red[1] == 1001);
    EXPECT(green[1] == 1002);
    EXPECT(blue[1] == 1003);
}

Boolean irisgl_call_getcmmode(void)
{
    arrival_count++;
    return 2;
}

long irisgl_call_getcolor(void)
{
    arrival_count++;
    return -70000;
}

long irisgl_call_getmap(void)
{
    arrival_count++;
    return -70000;
}

void irisgl_call_getmcolor(Colorindex index, short *red, short *green, short *blue)
{
    arrival_count++;
    EXPECT(index == 1001);
    red[0] = 1002;
    green[0] = 1003;
    blue[0] = 1004;
}

void irisgl_call_getmcolors(short first, short last, short *red, short *green, short *blue)
{
    arrival_count++;
    EXPECT(first == 1001);
    EXPECT(last == 1002);
    red[1] = 1003;
    green[1] = 1004;
    blue[1] = 1005;
}

long irisgl_call_getshade(void)
{
    arrival_count++;
    return -70000;
}

void irisgl_call_gRGBcolor(short *red, short *green, short *blue)
{
    arrival_count++;
    red[0] = 1001;
    green[0] = 1002;
    blue[0] = 1003;
}

void irisgl_call_mapcolor(Colorindex index, short red, short green, short blue)
{
    arrival_count++;
    EXPECT(index == 1001);
    EXPECT(red == 1002);
    EXPECT(green == 1003);
    EXPECT(blue == 1004);
}

void irisgl_call_mapcolors(short first, short last, const short *red, const short *green, const short *blue)
{
    arrival_count++;
    EXPECT(first == 1001);
    EXPECT(last == 1002);
    EXPECT(red[1] == 1003);
    EXPECT(green[1] == 1004);
    EXPECT(blue[1] == 1005);
}

void irisgl_call_multimap(void)
{
    arrival_count++;
}

void irisgl_call_onemap(void)
{
    arrival_count++;
}

void irisgl_call_RGBcolor(short red, short green, short blue)
{
    arrival_count++;
    EXPECT(red == 1001);
    EXPECT(green == 1002);
    EXPECT(blue == 1003);
}

void irisgl_call_setmap(short number)
{
    arrival_count++;
    EXPECT(number == 1001);
}

void irisgl_call_setshade(Colorindex index)
{
    arrival_count++;
    EXPECT(index == 1001);
}

void irisgl_call_attachcursor(Device x, Device y)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
}

void irisgl_call_curorigin(short index, short x, short y)
{
    arrival_count++;
    EXPECT(index == 1001);
    EXPECT(x == 1002);
    EXPECT(y == 1003);
}

void irisgl_call_cursoff(void)
{
    arrival_count++;
}

void irisgl_call_curson(void)
{
    arrival_count++;
}

void irisgl_call_curstype(Int32 type)
{
    arrival_count++;
    EXPECT(type == 70001);
}

void irisgl_call_defcursor(short index, const unsigned short *bits)
{
    arrival_count++;
    EXPECT(index == 1001);
    EXPECT(bits[1] == 1002);
}

void irisgl_call_getcursor(short *index, Colorindex *color, Colorindex *mask, Int32 *visible)
{
    arrival_count++;
    index[0] = 1001;
    color[0] = 1002;
    mask[0] = 1003;
    visible[0] = 70004;
}

void irisgl_call_gRGBcursor(short *index, short *red, short *green, short *blue, short *red_mask, short *green_mask, short *blue_mask, Int32 *visible)
{
    arrival_count++;
    index[0] = 1001;
    red[0] = 1002;
    green[0] = 1003;
    blue[0] = 1004;
    red_mask[0] = 1005;
    green_mask[0] = 1006;
    blue_mask[0] = 1007;
    visible[0] = 70008;
}

void irisgl_call_RGBcursor(short index, short red, short green, short blue, short red_mask, short green_mask, short blue_mask)
{
    arrival_count++;
    EXPECT(index == 1001);
    EXPECT(red == 1002);
    EXPECT(green == 1003);
    EXPECT(blue == 1004);
    EXPECT(red_mask == 1005);
    EXPECT(green_mask == 1006);
    EXPECT(blue_mask == 1007);
}

void irisgl_call_setcursor(short index, Colorindex color, Colorindex mask)
{
    arrival_count++;
    EXPECT(index == 1001);
    EXPECT(color == 1002);
    EXPECT(mask == 1003);
}

void irisgl_call_defbasis(short id, const float (*basis)[4])
{
    arrival_count++;
    EXPECT(id == 1001);
    EXPECT(basis[0][1] == 2.25);
}

void irisgl_call_curvebasis(short id)
{
    arrival_count++;
    EXPECT(id == 1001);
}

void irisgl_call_curveprecision(short segments)
{
    arrival_count++;
    EXPECT(segments == 1001);
}

void irisgl_call_crv(const Coord (*points)[3])
{
    arrival_count++;
    EXPECT(points[0][1] == 1.25);
}

void irisgl_call_crvn(Int32 count, const Coord (*points)[3])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 2.25);
}

void irisgl_call_rcrv(const Coord (*points)[4])
{
    arrival_count++;
    EXPECT(points[0][1] == 1.25);
}

void irisgl_call_rcrvn(Int32 count, const Coord (*points)[4])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 2.25);
}

void irisgl_call_curveit(short count)
{
    arrival_count++;
    EXPECT(count == 1001);
}

void irisgl_call_patchbasis(Int32 u_id, Int32 v_id)
{
    arrival_count++;
    EXPECT(u_id == 70001);
    EXPECT(v_id == 70002);
}

void irisgl_call_patchcurves(Int32 u_curves, Int32 v_curves)
{
    arrival_count++;
    EXPECT(u_curves == 70001);
    EXPECT(v_curves == 70002);
}

void irisgl_call_patchprecision(Int32 u_segments, Int32 v_segments)
{
    arrival_count++;
    EXPECT(u_segments == 70001);
    EXPECT(v_segments == 70002);
}

void irisgl_call_patch(const float (*x)[4], const float (*y)[4], const float (*z)[4])
{
    arrival_count++;
    EXPECT(x[0][1] == 1.25);
    EXPECT(y[0][1] == 2.25);
    EXPECT(z[0][1] == 3.25);
}

void irisgl_call_rpatch(const float (*x)[4], const float (*y)[4], const float (*z)[4], const float (*w)[4])
{
    arrival_count++;
    EXPECT(x[0][1] == 1.25);
    EXPECT(y[0][1] == 2.25);
    EXPECT(z[0][1] == 3.25);
    EXPECT(w[0][1] == 4.25);
}

void irisgl_call_bgncurve(void)
{
    arrival_count++;
}

void irisgl_call_endcurve(void)
{
    arrival_count++;
}

void irisgl_call_bgnsurface(void)
{
    arrival_count++;
}

void irisgl_call_endsurface(void)
{
    arrival_count++;
}

void irisgl_call_bgntrim(void)
{
    arrival_count++;
}

void irisgl_call_endtrim(void)
{
    arrival_count++;
}

void irisgl_call_nurbscurve(Int32 knot_count, const double *knots, Int32 stride, const void *points, Int32 order, Int32 type)
{
    arrival_count++;
    EXPECT(knot_count == 70001);
    EXPECT(knots[1] == 2.125);
    EXPECT(stride == 70003);
    EXPECT(((int *)points)[1] == 70004);
    EXPECT(order == 70005);
    EXPECT(type == 70006);
}

void irisgl_call_nurbssurface(Int32 s_knot_count, const double *s_knots, Int32 t_knot_count, const double *t_knots, Int32 s_stride, Int32 t_stride, const void *points, Int32 s_order, Int32 t_order, Int32 type)
{
    arrival_count++;
    EXPECT(s_knot_count == 70001);
    EXPECT(s_knots[1] == 2.125);
    EXPECT(t_knot_count == 70003);
    EXPECT(t_knots[1] == 4.125);
    EXPECT(s_stride == 70005);
    EXPECT(t_stride == 70006);
    EXPECT(((int *)points)[1] == 70007);
    EXPECT(s_order == 70008);
    EXPECT(t_order == 70009);
    EXPECT(type == 70010);
}

void irisgl_call_pwlcurve(Int32 count, const void *points, Int32 stride, Int32 type)
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(((int *)points)[1] == 70002);
    EXPECT(stride == 70003);
    EXPECT(type == 70004);
}

void irisgl_call_setnurbsproperty(Int32 property, float value)
{
    arrival_count++;
    EXPECT(property == 70001);
    EXPECT(value == 2.25);
}

void irisgl_call_getnurbsproperty(Int32 property, float *value)
{
    arrival_count++;
    EXPECT(property == 70001);
    value[0] = 2.25;
}

void irisgl_call_acbuf(Int32 operation, float value)
{
    arrival_count++;
    EXPECT(operation == 70001);
    EXPECT(value == 2.25);
}

void irisgl_call_acsize(Int32 planes)
{
    arrival_count++;
    EXPECT(planes == 70001);
}

void irisgl_call_afunction(Int32 reference, Int32 function)
{
    arrival_count++;
    EXPECT(reference == 70001);
    EXPECT(function == 70002);
}

void irisgl_call_backbuffer(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_blendcolor(float red, float green, float blue, float alpha)
{
    arrival_count++;
    EXPECT(red == 1.25);
    EXPECT(green == 2.25);
    EXPECT(blue == 3.25);
    EXPECT(alpha == 4.25);
}

void irisgl_call_blendfunction(Int32 source, Int32 destination)
{
    arrival_count++;
    EXPECT(source == 70001);
    EXPECT(destination == 70002);
}

void irisgl_call_clear(void)
{
    arrival_count++;
}

void irisgl_call_cmode(void)
{
    arrival_count++;
}

void irisgl_call_czclear(Uint32 color, Int32 depth)
{
    arrival_count++;
    EXPECT(color == 70001);
    EXPECT(depth == 70002);
}

void irisgl_call_dither(Int32 mode)
{
    arrival_count++;
    EXPECT(mode == 70001);
}

void irisgl_call_doublebuffer(void)
{
    arrival_count++;
}

void irisgl_call_drawmode(Int32 mode)
{
    arrival_count++;
    EXPECT(mode == 70001);
}

void irisgl_call_frontbuffer(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_gconfig(void)
{
    arrival_count++;
}

long irisgl_call_getbuffer(void)
{
    arrival_count++;
    return -70000;
}

long irisgl_call_getdisplaymode(void)
{
    arrival_count++;
    return -70000;
}

long irisgl_call_getdrawmode(void)
{
    arrival_count++;
    return -70000;
}

Boolean irisgl_call_getmultisample(void)
{
    arrival_count++;
    return 2;
}

long irisgl_call_getplanes(void)
{
    arrival_count++;
    return -70000;
}

void irisgl_call_getscrbox(Int32 *left, Int32 *right, Int32 *bottom, Int32 *top)
{
    arrival_count++;
    left[0] = 70001;
    right[0] = 70002;
    bottom[0] = 70003;
    top[0] = 70004;
}

long irisgl_call_getwritemask(void)
{
    arrival_count++;
    return -70000;
}

Boolean irisgl_call_getzbuffer(void)
{
    arrival_count++;
    return 2;
}

void irisgl_call_gRGBmask(short *red, short *green, short *blue)
{
    arrival_count++;
    red[0] = 1001;
    green[0] = 1002;
    blue[0] = 1003;
}

void irisgl_call_gsync(void)
{
    arrival_count++;
}

void irisgl_call_leftbuffer(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_logicop(Int32 operation)
{
    arrival_count++;
    EXPECT(operation == 70001);
}

void irisgl_call_monobuffer(void)
{
    arrival_count++;
}

void irisgl_call_msalpha(Int32 mode)
{
    arrival_count++;
    EXPECT(mode == 70001);
}

void irisgl_call_msmask(float share, Boolean inverse)
{
    arrival_count++;
    EXPECT(share == 1.25);
    EXPECT(inverse == 1);
}

void irisgl_call_mspattern(Int32 pattern)
{
    arrival_count++;
    EXPECT(pattern == 70001);
}

void irisgl_call_mssample(Int32 mode)
{
    arrival_count++;
    EXPECT(mode == 70001);
}

void irisgl_call_mssize(Int32 samples, Int32 depth_bits, Int32 stencil_bits)
{
    arrival_count++;
    EXPECT(samples == 70001);
    EXPECT(depth_bits == 70002);
    EXPECT(stencil_bits == 70003);
}

void irisgl_call_mswapbuffers(Int32 buffers)
{
    arrival_count++;
    EXPECT(buffers == 70001);
}

void irisgl_call_multisample(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_overlay(Int32 planes)
{
    arrival_count++;
    EXPECT(planes == 70001);
}

void irisgl_call_RGBmode(void)
{
    arrival_count++;
}

void irisgl_call_RGBsize(Uint32 planes)
{
    arrival_count++;
    EXPECT(planes == 70001);
}

void irisgl_call_RGBwritemask(short red, short green, short blue)
{
    arrival_count++;
    EXPECT(red == 1001);
    EXPECT(green == 1002);
    EXPECT(blue == 1003);
}

void irisgl_call_rightbuffer(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_sclear(Uint32 value)
{
    arrival_count++;
    EXPECT(value == 70001);
}

void irisgl_call_scrbox(Int32 mode)
{
    arrival_count++;
    EXPECT(mode == 70001);
}

void irisgl_call_set_dither(Int32 mode)
{
    arrival_count++;
    EXPECT(mode == 70001);
}

void irisgl_call_singlebuffer(void)
{
    arrival_count++;
}

void irisgl_call_stencil(Int32 enable, Uint32 reference, Int32 function, Uint32 mask, Int32 fail, Int32 pass, Int32 z_pass)
{
    arrival_count++;
    EXPECT(enable == 70001);
    EXPECT(reference == 70002);
    EXPECT(function == 70003);
    EXPECT(mask == 70004);
    EXPECT(fail == 70005);
    EXPECT(pass == 70006);
    EXPECT(z_pass == 70007);
}

void irisgl_call_stensize(Int32 planes)
{
    arrival_count++;
    EXPECT(planes == 70001);
}

void irisgl_call_stereobuffer(void)
{
    arrival_count++;
}

void irisgl_call_swapbuffers(void)
{
    arrival_count++;
}

void irisgl_call_swapinterval(short retraces)
{
    arrival_count++;
    EXPECT(retraces == 1001);
}

void irisgl_call_swritemask(Uint32 mask)
{
    arrival_count++;
    EXPECT(mask == 70001);
}

void irisgl_call_underlay(Int32 planes)
{
    arrival_count++;
    EXPECT(planes == 70001);
}

void irisgl_call_wmpack(Uint32 mask)
{
    arrival_count++;
    EXPECT(mask == 70001);
}

void irisgl_call_writemask(Colorindex mask)
{
    arrival_count++;
    EXPECT(mask == 1001);
}

void irisgl_call_zbsize(Int32 planes)
{
    arrival_count++;
    EXPECT(planes == 70001);
}

void irisgl_call_zbuffer(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_zclear(void)
{
    arrival_count++;
}

void irisgl_call_zdraw(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_zfunction(Int32 function)
{
    arrival_count++;
    EXPECT(function == 70001);
}

void irisgl_call_zsource(Int32 source)
{
    arrival_count++;
    EXPECT(source == 70001);
}

void irisgl_call_zwritemask(Uint32 mask)
{
    arrival_count++;
    EXPECT(mask == 70001);
}

void irisgl_call_blankscreen(Boolean blank)
{
    arrival_count++;
    EXPECT(blank == 1);
}

void irisgl_call_blanktime(Int32 frames)
{
    arrival_count++;
    EXPECT(frames == 70001);
}

void irisgl_call_clkoff(void)
{
    arrival_count++;
}

void irisgl_call_clkon(void)
{
    arrival_count++;
}

void irisgl_call_dbtext(const char *text)
{
    arrival_count++;
    EXPECT(text[1] == 65);
}

void irisgl_call_dglclose(Int32 server)
{
    arrival_count++;
    EXPECT(server == 70001);
}

long irisgl_call_dglopen(const char *server, Int32 type)
{
    arrival_count++;
    EXPECT(strcmp(server, "a b") == 0);
    EXPECT(type == 70002);
    return -70000;
}

long irisgl_call_getmonitor(void)
{
    arrival_count++;
    return -70000;
}

long irisgl_call_getothermonitor(void)
{
    arrival_count++;
    return -70000;
}

long irisgl_call_getvideo(Int32 number)
{
    arrival_count++;
    EXPECT(number == 70001);
    return -70000;
}

void irisgl_call_lampoff(Byte lamps)
{
    arrival_count++;
    EXPECT(lamps == 65);
}

void irisgl_call_lampon(Byte lamps)
{
    arrival_count++;
    EXPECT(lamps == 65);
}

void irisgl_call_pagecolor(Colorindex index)
{
    arrival_count++;
    EXPECT(index == 1001);
}

void irisgl_call_setdblights(Uint32 mask)
{
    arrival_count++;
    EXPECT(mask == 70001);
}

void irisgl_call_setmonitor(short type)
{
    arrival_count++;
    EXPECT(type == 1001);
}

void irisgl_call_setvideo(Int32 number, Int32 value)
{
    arrival_count++;
    EXPECT(number == 70001);
    EXPECT(value == 70002);
}

void irisgl_call_textcolor(Colorindex index)
{
    arrival_count++;
    EXPECT(index == 1001);
}

void irisgl_call_textinit(void)
{
    arrival_count++;
}

void irisgl_call_textport(Screencoord left, Screencoord right, Screencoord bottom, Screencoord top)
{
    arrival_count++;
    EXPECT(left == 1001);
    EXPECT(right == 1002);
    EXPECT(bottom == 1003);
    EXPECT(top == 1004);
}

void irisgl_call_tpoff(void)
{
    arrival_count++;
}

void irisgl_call_tpon(void)
{
    arrival_count++;
}

void irisgl_call_videocmd(Int32 command)
{
    arrival_count++;
    EXPECT(command == 70001);
}

long irisgl_call_blkqread(short *words, short count)
{
    arrival_count++;
    words[1] = 1001;
    EXPECT(count == 1002);
    return -70000;
}

Boolean irisgl_call_getbutton(Device button)
{
    arrival_count++;
    EXPECT(button == 1001);
    return 2;
}

void irisgl_call_getdev(Int32 count, const Device *devices, short *values)
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(devices[1] == 1002);
    values[1] = 1003;
}

long irisgl_call_getvaluator(Device valuator)
{
    arrival_count++;
    EXPECT(valuator == 1001);
    return -70000;
}

Boolean irisgl_call_isqueued(Device device)
{
    arrival_count++;
    EXPECT(device == 1001);
    return 2;
}

void irisgl_call_noise(Device valuator, short least_change)
{
    arrival_count++;
    EXPECT(valuator == 1001);
    EXPECT(least_change == 1002);
}

void irisgl_call_qdevice(Device device)
{
    arrival_count++;
    EXPECT(device == 1001);
}

void irisgl_call_qenter(Device device, short value)
{
    arrival_count++;
    EXPECT(device == 1001);
    EXPECT(value == 1002);
}

long irisgl_call_qgetfd(void)
{
    arrival_count++;
    return -70000;
}

long irisgl_call_qread(short *value)
{
    arrival_count++;
    value[0] = 1001;
    return -70000;
}

void irisgl_call_qreset(void)
{
    arrival_count++;
}

long irisgl_call_qtest(void)
{
    arrival_count++;
    return -70000;
}

void irisgl_call_ringbell(void)
{
    arrival_count++;
}

void irisgl_call_setbell(Byte mode)
{
    arrival_count++;
    EXPECT(mode == 65);
}

void irisgl_call_setvaluator(Device valuator, short value, short lowest, short highest)
{
    arrival_count++;
    EXPECT(valuator == 1001);
    EXPECT(value == 1002);
    EXPECT(lowest == 1003);
    EXPECT(highest == 1004);
}

void irisgl_call_tie(Device button, Device first, Device second)
{
    arrival_count++;
    EXPECT(button == 1001);
    EXPECT(first == 1002);
    EXPECT(second == 1003);
}

void irisgl_call_unqdevice(Device device)
{
    arrival_count++;
    EXPECT(device == 1001);
}

void irisgl_call_depthcue(Boolean on)
{
    arrival_count++;
    EXPECT(on == 1);
}

void irisgl_call_fogvertex(Int32 mode, const float *parameters)
{
    arrival_count++;
    EXPECT(mode == 70001);
    EXPECT(parameters[1] == 2.25);
}

Boolean irisgl_call_getdcm(void)
{
    arrival_count++;
    return 2;
}

void irisgl_call_lmbind(short target, Int32 index)
{
    arrival_count++;
    EXPECT(target == 1001);
    EXPECT(index == 70002);
}

void irisgl_call_lmcolor(Int32 mode)
{
    arrival_count++;
    EXPECT(mode == 70001);
}

void irisgl_call_lmdef(short kind, Int32 index, short count, const float *properties)
{
    arrival_count++;
    EXPECT(kind == 1001);
    EXPECT(index == 70002);
    EXPECT(count == 1003);
    EXPECT(properties[1] == 4.25);
}

void irisgl_call_lRGBrange(short low_red, short low_green, short low_blue, short high_red, short high_green, short high_blue, Int32 near, Int32 far)
{
    arrival_count++;
    EXPECT(low_red == 1001);
    EXPECT(low_green == 1002);
    EXPECT(low_blue == 1003);
    EXPECT(high_red == 1004);
    EXPECT(high_green == 1005);
    EXPECT(high_blue == 1006);
    EXPECT(near == 70007);
    EXPECT(far == 70008);
}

void irisgl_call_lshaderange(Colorindex low, Colorindex high, Int32 near, Int32 far)
{
    arrival_count++;
    EXPECT(low == 1001);
    EXPECT(high == 1002);
    EXPECT(near == 70003);
    EXPECT(far == 70004);
}

void irisgl_call_n3f(const float *v)
{
    arrival_count++;
    EXPECT(v[1] == 1.25);
}

void irisgl_call_nmode(Int32 mode)
{
    arrival_count++;
    EXPECT(mode == 70001);
}

void irisgl_call_normal(const Coord *v)
{
    arrival_count++;
    EXPECT(v[1] == 1.25);
}

void irisgl_call_RGBrange(short low_red, short low_green, short low_blue, short high_red, short high_green, short high_blue, Screencoord near, Screencoord far)
{
    arrival_count++;
    EXPECT(low_red == 1001);
    EXPECT(low_green == 1002);
    EXPECT(low_blue == 1003);
    EXPECT(high_red == 1004);
    EXPECT(high_green == 1005);
    EXPECT(high_blue == 1006);
    EXPECT(near == 1007);
    EXPECT(far == 1008);
}

void irisgl_call_shaderange(Colorindex low, Colorindex high, Screencoord near, Screencoord far)
{
    arrival_count++;
    EXPECT(low == 1001);
    EXPECT(high == 1002);
    EXPECT(near == 1003);
    EXPECT(far == 1004);
}

long irisgl_call_dopup(Int32 menu)
{
    arrival_count++;
    EXPECT(menu == 70001);
    return -70000;
}

void irisgl_call_endpupmode(void)
{
    arrival_count++;
}

void irisgl_call_freepup(Int32 menu)
{
    arrival_count++;
    EXPECT(menu == 70001);
}

long irisgl_call_newpup(void)
{
    arrival_count++;
    return -70000;
}

void irisgl_call_pupmode(void)
{
    arrival_count++;
}

void irisgl_call_setpup(Int32 menu, Int32 position, Uint32 mode)
{
    arrival_count++;
    EXPECT(menu == 70001);
    EXPECT(position == 70002);
    EXPECT(mode == 70003);
}

void irisgl_call_bbox2(Screencoord width, Screencoord height, Coord x1, Coord y1, Coord x2, Coord y2)
{
    arrival_count++;
    EXPECT(width == 1001);
    EXPECT(height == 1002);
    EXPECT(x1 == 3.25);
    EXPECT(y1 == 4.25);
    EXPECT(x2 == 5.25);
    EXPECT(y2 == 6.25);
}

void irisgl_call_bbox2i(Screencoord width, Screencoord height, Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    arrival_count++;
    EXPECT(width == 1001);
    EXPECT(height == 1002);
    EXPECT(x1 == 70003);
    EXPECT(y1 == 70004);
    EXPECT(x2 == 70005);
    EXPECT(y2 == 70006);
}

void irisgl_call_bbox2s(Screencoord width, Screencoord height, Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    arrival_count++;
    EXPECT(width == 1001);
    EXPECT(height == 1002);
    EXPECT(x1 == 1003);
    EXPECT(y1 == 1004);
    EXPECT(x2 == 1005);
    EXPECT(y2 == 1006);
}

void irisgl_call_callobj(Object object)
{
    arrival_count++;
    EXPECT(object == 70001);
}

void irisgl_call_chunksize(Int32 bytes)
{
    arrival_count++;
    EXPECT(bytes == 70001);
}

void irisgl_call_closeobj(void)
{
    arrival_count++;
}

void irisgl_call_compactify(Object object)
{
    arrival_count++;
    EXPECT(object == 70001);
}

void irisgl_call_delobj(Object object)
{
    arrival_count++;
    EXPECT(object == 70001);
}

void irisgl_call_deltag(Tag tag)
{
    arrival_count++;
    EXPECT(tag == 70001);
}

void irisgl_call_editobj(Object object)
{
    arrival_count++;
    EXPECT(object == 70001);
}

Object irisgl_call_genobj(void)
{
    arrival_count++;
    return -70000;
}

Tag irisgl_call_gentag(void)
{
    arrival_count++;
    return -70000;
}

Object irisgl_call_getopenobj(void)
{
    arrival_count++;
    return -70000;
}

Boolean irisgl_call_isobj(Object object)
{
    arrival_count++;
    EXPECT(object == 70001);
    return 2;
}

Boolean irisgl_call_istag(Tag tag)
{
    arrival_count++;
    EXPECT(tag == 70001);
    return 2;
}

void irisgl_call_makeobj(Object object)
{
    arrival_count++;
    EXPECT(object == 70001);
}

void irisgl_call_maketag(Tag tag)
{
    arrival_count++;
    EXPECT(tag == 70001);
}

void irisgl_call_newtag(Tag tag, Tag from, Offset offset)
{
    arrival_count++;
    EXPECT(tag == 70001);
    EXPECT(from == 70002);
    EXPECT(offset == 70003);
}

void irisgl_call_objdelete(Tag first, Tag last)
{
    arrival_count++;
    EXPECT(first == 70001);
    EXPECT(last == 70002);
}

void irisgl_call_objinsert(Tag tag)
{
    arrival_count++;
    EXPECT(tag == 70001);
}

void irisgl_call_objreplace(Tag tag)
{
    arrival_count++;
    EXPECT(tag == 70001);
}

void irisgl_call_clearhitcode(void)
{
    arrival_count++;
}

long irisgl_call_endfeedback(void *buffer)
{
    arrival_count++;
    ((int *)buffer)[1] = 70001;
    return -70000;
}

long irisgl_call_endpick(short *buffer)
{
    arrival_count++;
    buffer[1] = 1001;
    return -70000;
}

long irisgl_call_endselect(short *buffer)
{
    arrival_count++;
    buffer[1] = 1001;
    return -70000;
}

void irisgl_call_feedback(void *buffer, Int32 size)
{
    arrival_count++;
    ((int *)buffer)[1] = 70001;
    EXPECT(size == 70002);
}

long irisgl_call_gethitcode(void)
{
    arrival_count++;
    return -70000;
}

void irisgl_call_gselect(short *buffer, Int32 size)
{
    arrival_count++;
    buffer[1] = 1001;
    EXPECT(size == 70002);
}

void irisgl_call_initnames(void)
{
    arrival_count++;
}

void irisgl_call_loadname(short name)
{
    arrival_count++;
    EXPECT(name == 1001);
}

void irisgl_call_passthrough(short token)
{
    arrival_count++;
    EXPECT(token == 1001);
}

void irisgl_call_pick(short *buffer, Int32 size)
{
    arrival_count++;
    buffer[1] = 1001;
    EXPECT(size == 70002);
}

void irisgl_call_picksize(short width, short height)
{
    arrival_count++;
    EXPECT(width == 1001);
    EXPECT(height == 1002);
}

void irisgl_call_popname(void)
{
    arrival_count++;
}

void irisgl_call_pushname(short name)
{
    arrival_count++;
    EXPECT(name == 1001);
}

void irisgl_call_xfpt(Coord x, Coord y, Coord z)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
}

void irisgl_call_xfpt2(Coord x, Coord y)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
}

void irisgl_call_xfpt2i(Icoord x, Icoord y)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
}

void irisgl_call_xfpt2s(Scoord x, Scoord y)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
}

void irisgl_call_xfpt4(Coord x, Coord y, Coord z, Coord w)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
    EXPECT(w == 4.25);
}

void irisgl_call_xfpt4i(Icoord x, Icoord y, Icoord z, Icoord w)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(z == 70003);
    EXPECT(w == 70004);
}

void irisgl_call_xfpt4s(Scoord x, Scoord y, Scoord z, Scoord w)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(z == 1003);
    EXPECT(w == 1004);
}

void irisgl_call_xfpti(Icoord x, Icoord y, Icoord z)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(z == 70003);
}

void irisgl_call_xfpts(Scoord x, Scoord y, Scoord z)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(z == 1003);
}

void irisgl_call_convolve(Int32 operation, Int32 border, Int32 width, Int32 height, const float *weights, float bias)
{
    arrival_count++;
    EXPECT(operation == 70001);
    EXPECT(border == 70002);
    EXPECT(width == 70003);
    EXPECT(height == 70004);
    EXPECT(weights[1] == 5.25);
    EXPECT(bias == 6.25);
}

void irisgl_call_gethgram(Uint32 *counts)
{
    arrival_count++;
    counts[1] = 70001;
}

void irisgl_call_getminmax(float *extremes)
{
    arrival_count++;
    extremes[1] = 1.25;
}

void irisgl_call_hgram(Uint32 operation, Uint32 value)
{
    arrival_count++;
    EXPECT(operation == 70001);
    EXPECT(value == 70002);
}

long irisgl_call_ilbuffer(Uint32 count)
{
    arrival_count++;
    EXPECT(count == 70001);
    return -70000;
}

void irisgl_call_ildraw(Uint32 buffer)
{
    arrival_count++;
    EXPECT(buffer == 70001);
}

long irisgl_call_lrectread(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, Uint32 *pixels)
{
    arrival_count++;
    EXPECT(left == 1001);
    EXPECT(bottom == 1002);
    EXPECT(right == 1003);
    EXPECT(top == 1004);
    pixels[1] = 70005;
    return -70000;
}

void irisgl_call_lrectwrite(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, const Uint32 *pixels)
{
    arrival_count++;
    EXPECT(left == 1001);
    EXPECT(bottom == 1002);
    EXPECT(right == 1003);
    EXPECT(top == 1004);
    EXPECT(pixels[1] == 70005);
}

void irisgl_call_minmax(Uint32 operation, Uint32 unused)
{
    arrival_count++;
    EXPECT(operation == 70001);
    EXPECT(unused == 70002);
}

void irisgl_call_pixelmap(Int32 map, Int32 size, const unsigned short *values)
{
    arrival_count++;
    EXPECT(map == 70001);
    EXPECT(size == 70002);
    EXPECT(values[1] == 1003);
}

void irisgl_call_pixeltransfer(Int32 mode, float value)
{
    arrival_count++;
    EXPECT(mode == 70001);
    EXPECT(value == 2.25);
}

void irisgl_call_pixmode(Int32 mode, Int32 value)
{
    arrival_count++;
    EXPECT(mode == 70001);
    EXPECT(value == 70002);
}

void irisgl_call_pixmodef(Int32 mode, float value)
{
    arrival_count++;
    EXPECT(mode == 70001);
    EXPECT(value == 2.25);
}

void irisgl_call_readcomponent(Int32 component)
{
    arrival_count++;
    EXPECT(component == 70001);
}

long irisgl_call_readdisplay(Screencoord x1, Screencoord y1, Screencoord x2, Screencoord y2, Uint32 *pixels, Uint32 hints)
{
    arrival_count++;
    EXPECT(x1 == 1001);
    EXPECT(y1 == 1002);
    EXPECT(x2 == 1003);
    EXPECT(y2 == 1004);
    pixels[1] = 70005;
    EXPECT(hints == 70006);
    return -70000;
}

long irisgl_call_readpixels(short count, Colorindex *indices)
{
    arrival_count++;
    EXPECT(count == 1001);
    indices[1] = 1002;
    return -70000;
}

long irisgl_call_readRGB(short count, RGBvalue *red, RGBvalue *green, RGBvalue *blue)
{
    arrival_count++;
    EXPECT(count == 1001);
    red[1] = 66;
    green[1] = 67;
    blue[1] = 68;
    return -70000;
}

void irisgl_call_readsource(Int32 source)
{
    arrival_count++;
    EXPECT(source == 70001);
}

void irisgl_call_rectcopy(Screencoord x1, Screencoord y1, Screencoord x2, Screencoord y2, Screencoord left, Screencoord bottom)
{
    arrival_count++;
    EXPECT(x1 == 1001);
    EXPECT(y1 == 1002);
    EXPECT(x2 == 1003);
    EXPECT(y2 == 1004);
    EXPECT(left == 1005);
    EXPECT(bottom == 1006);
}

long irisgl_call_rectread(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, Colorindex *pixels)
{
    arrival_count++;
    EXPECT(left == 1001);
    EXPECT(bottom == 1002);
    EXPECT(right == 1003);
    EXPECT(top == 1004);
    pixels[1] = 1005;
    return -70000;
}

void irisgl_call_rectwrite(Screencoord left, Screencoord bottom, Screencoord right, Screencoord top, const Colorindex *pixels)
{
    arrival_count++;
    EXPECT(left == 1001);
    EXPECT(bottom == 1002);
    EXPECT(right == 1003);
    EXPECT(top == 1004);
    EXPECT(pixels[1] == 1005);
}

void irisgl_call_rectzoom(float x, float y)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
}

void irisgl_call_writepixels(short count, const Colorindex *indices)
{
    arrival_count++;
    EXPECT(count == 1001);
    EXPECT(indices[1] == 1002);
}

void irisgl_call_writeRGB(short count, const RGBvalue *red, const RGBvalue *green, const RGBvalue *blue)
{
    arrival_count++;
    EXPECT(count == 1001);
    EXPECT(red[1] == 66);
    EXPECT(green[1] == 67);
    EXPECT(blue[1] == 68);
}

void irisgl_call_arc(Coord x, Coord y, Coord radius, Angle start, Angle end)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(radius == 3.25);
    EXPECT(start == 1004);
    EXPECT(end == 1005);
}

void irisgl_call_arcf(Coord x, Coord y, Coord radius, Angle start, Angle end)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(radius == 3.25);
    EXPECT(start == 1004);
    EXPECT(end == 1005);
}

void irisgl_call_arcfi(Icoord x, Icoord y, Icoord radius, Angle start, Angle end)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(radius == 70003);
    EXPECT(start == 1004);
    EXPECT(end == 1005);
}

void irisgl_call_arcfs(Scoord x, Scoord y, Scoord radius, Angle start, Angle end)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(radius == 1003);
    EXPECT(start == 1004);
    EXPECT(end == 1005);
}

void irisgl_call_arci(Icoord x, Icoord y, Icoord radius, Angle start, Angle end)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(radius == 70003);
    EXPECT(start == 1004);
    EXPECT(end == 1005);
}

void irisgl_call_arcs(Scoord x, Scoord y, Scoord radius, Angle start, Angle end)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(radius == 1003);
    EXPECT(start == 1004);
    EXPECT(end == 1005);
}

void irisgl_call_bgnclosedline(void)
{
    arrival_count++;
}

void irisgl_call_bgnline(void)
{
    arrival_count++;
}

void irisgl_call_bgnpoint(void)
{
    arrival_count++;
}

void irisgl_call_bgnpolygon(void)
{
    arrival_count++;
}

void irisgl_call_bgnqstrip(void)
{
    arrival_count++;
}

void irisgl_call_bgntmesh(void)
{
    arrival_count++;
}

void irisgl_call_circ(Coord x, Coord y, Coord radius)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(radius == 3.25);
}

void irisgl_call_circf(Coord x, Coord y, Coord radius)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(radius == 3.25);
}

void irisgl_call_circfi(Icoord x, Icoord y, Icoord radius)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(radius == 70003);
}

void irisgl_call_circfs(Scoord x, Scoord y, Scoord radius)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(radius == 1003);
}

void irisgl_call_circi(Icoord x, Icoord y, Icoord radius)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(radius == 70003);
}

void irisgl_call_circs(Scoord x, Scoord y, Scoord radius)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(radius == 1003);
}

void irisgl_call_draw(Coord x, Coord y, Coord z)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
}

void irisgl_call_draw2(Coord x, Coord y)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
}

void irisgl_call_draw2i(Icoord x, Icoord y)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
}

void irisgl_call_draw2s(Scoord x, Scoord y)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
}

void irisgl_call_drawi(Icoord x, Icoord y, Icoord z)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(z == 70003);
}

void irisgl_call_draws(Scoord x, Scoord y, Scoord z)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(z == 1003);
}

void irisgl_call_endclosedline(void)
{
    arrival_count++;
}

void irisgl_call_endline(void)
{
    arrival_count++;
}

void irisgl_call_endpoint(void)
{
    arrival_count++;
}

void irisgl_call_endpolygon(void)
{
    arrival_count++;
}

void irisgl_call_endqstrip(void)
{
    arrival_count++;
}

void irisgl_call_endtmesh(void)
{
    arrival_count++;
}

void irisgl_call_getgpos(Coord *x, Coord *y, Coord *z, Coord *w)
{
    arrival_count++;
    x[0] = 1.25;
    y[0] = 2.25;
    z[0] = 3.25;
    w[0] = 4.25;
}

void irisgl_call_move(Coord x, Coord y, Coord z)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
}

void irisgl_call_move2(Coord x, Coord y)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
}

void irisgl_call_move2i(Icoord x, Icoord y)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
}

void irisgl_call_move2s(Scoord x, Scoord y)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
}

void irisgl_call_movei(Icoord x, Icoord y, Icoord z)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(z == 70003);
}

void irisgl_call_moves(Scoord x, Scoord y, Scoord z)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(z == 1003);
}

void irisgl_call_pclos(void)
{
    arrival_count++;
}

void irisgl_call_pdr(Coord x, Coord y, Coord z)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
}

void irisgl_call_pdr2(Coord x, Coord y)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
}

void irisgl_call_pdr2i(Icoord x, Icoord y)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
}

void irisgl_call_pdr2s(Scoord x, Scoord y)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
}

void irisgl_call_pdri(Icoord x, Icoord y, Icoord z)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(z == 70003);
}

void irisgl_call_pdrs(Scoord x, Scoord y, Scoord z)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(z == 1003);
}

void irisgl_call_pmv(Coord x, Coord y, Coord z)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
}

void irisgl_call_pmv2(Coord x, Coord y)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
}

void irisgl_call_pmv2i(Icoord x, Icoord y)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
}

void irisgl_call_pmv2s(Scoord x, Scoord y)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
}

void irisgl_call_pmvi(Icoord x, Icoord y, Icoord z)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(z == 70003);
}

void irisgl_call_pmvs(Scoord x, Scoord y, Scoord z)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(z == 1003);
}

void irisgl_call_pnt(Coord x, Coord y, Coord z)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
}

void irisgl_call_pnt2(Coord x, Coord y)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
}

void irisgl_call_pnt2i(Icoord x, Icoord y)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
}

void irisgl_call_pnt2s(Scoord x, Scoord y)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
}

void irisgl_call_pnti(Icoord x, Icoord y, Icoord z)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(z == 70003);
}

void irisgl_call_pnts(Scoord x, Scoord y, Scoord z)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(z == 1003);
}

void irisgl_call_polf(Int32 count, const Coord (*points)[3])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 2.25);
}

void irisgl_call_polf2(Int32 count, const Coord (*points)[2])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 2.25);
}

void irisgl_call_polf2i(Int32 count, const Int32 (*points)[2])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 70002);
}

void irisgl_call_polf2s(Int32 count, const Scoord (*points)[2])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 1002);
}

void irisgl_call_polfi(Int32 count, const Int32 (*points)[3])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 70002);
}

void irisgl_call_polfs(Int32 count, const Scoord (*points)[3])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 1002);
}

void irisgl_call_poly(Int32 count, const Coord (*points)[3])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 2.25);
}

void irisgl_call_poly2(Int32 count, const Coord (*points)[2])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 2.25);
}

void irisgl_call_poly2i(Int32 count, const Int32 (*points)[2])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 70002);
}

void irisgl_call_poly2s(Int32 count, const Scoord (*points)[2])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 1002);
}

void irisgl_call_polygonlist(Int32 count, Int32 type, const void *data)
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(type == 70002);
    EXPECT(((int *)data)[1] == 70003);
}

void irisgl_call_polyi(Int32 count, const Int32 (*points)[3])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 70002);
}

void irisgl_call_polylinelist(Int32 count, Int32 type, const void *data)
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(type == 70002);
    EXPECT(((int *)data)[1] == 70003);
}

void irisgl_call_polys(Int32 count, const Scoord (*points)[3])
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 1002);
}

void irisgl_call_rdr(Coord x, Coord y, Coord z)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
}

void irisgl_call_rdr2(Coord x, Coord y)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
}

void irisgl_call_rdr2i(Icoord x, Icoord y)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
}

void irisgl_call_rdr2s(Scoord x, Scoord y)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
}

void irisgl_call_rdri(Icoord x, Icoord y, Icoord z)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(z == 70003);
}

void irisgl_call_rdrs(Scoord x, Scoord y, Scoord z)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(z == 1003);
}

void irisgl_call_rect(Coord x1, Coord y1, Coord x2, Coord y2)
{
    arrival_count++;
    EXPECT(x1 == 1.25);
    EXPECT(y1 == 2.25);
    EXPECT(x2 == 3.25);
    EXPECT(y2 == 4.25);
}

void irisgl_call_rectf(Coord x1, Coord y1, Coord x2, Coord y2)
{
    arrival_count++;
    EXPECT(x1 == 1.25);
    EXPECT(y1 == 2.25);
    EXPECT(x2 == 3.25);
    EXPECT(y2 == 4.25);
}

void irisgl_call_rectfi(Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    arrival_count++;
    EXPECT(x1 == 70001);
    EXPECT(y1 == 70002);
    EXPECT(x2 == 70003);
    EXPECT(y2 == 70004);
}

void irisgl_call_rectfs(Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    arrival_count++;
    EXPECT(x1 == 1001);
    EXPECT(y1 == 1002);
    EXPECT(x2 == 1003);
    EXPECT(y2 == 1004);
}

void irisgl_call_recti(Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    arrival_count++;
    EXPECT(x1 == 70001);
    EXPECT(y1 == 70002);
    EXPECT(x2 == 70003);
    EXPECT(y2 == 70004);
}

void irisgl_call_rects(Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    arrival_count++;
    EXPECT(x1 == 1001);
    EXPECT(y1 == 1002);
    EXPECT(x2 == 1003);
    EXPECT(y2 == 1004);
}

void irisgl_call_rmv(Coord x, Coord y, Coord z)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
}

void irisgl_call_rmv2(Coord x, Coord y)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
}

void irisgl_call_rmv2i(Icoord x, Icoord y)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
}

void irisgl_call_rmv2s(Scoord x, Scoord y)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
}

void irisgl_call_rmvi(Icoord x, Icoord y, Icoord z)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(z == 70003);
}

void irisgl_call_rmvs(Scoord x, Scoord y, Scoord z)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(z == 1003);
}

void irisgl_call_rpdr(Coord x, Coord y, Coord z)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
}

void irisgl_call_rpdr2(Coord x, Coord y)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
}

void irisgl_call_rpdr2i(Icoord x, Icoord y)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
}

void irisgl_call_rpdr2s(Scoord x, Scoord y)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
}

void irisgl_call_rpdri(Icoord x, Icoord y, Icoord z)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(z == 70003);
}

void irisgl_call_rpdrs(Scoord x, Scoord y, Scoord z)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(z == 1003);
}

void irisgl_call_rpmv(Coord x, Coord y, Coord z)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
}

void irisgl_call_rpmv2(Coord x, Coord y)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
}

void irisgl_call_rpmv2i(Icoord x, Icoord y)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
}

void irisgl_call_rpmv2s(Scoord x, Scoord y)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
}

void irisgl_call_rpmvi(Icoord x, Icoord y, Icoord z)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(z == 70003);
}

void irisgl_call_rpmvs(Scoord x, Scoord y, Scoord z)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(z == 1003);
}

void irisgl_call_sbox(Coord x1, Coord y1, Coord x2, Coord y2)
{
    arrival_count++;
    EXPECT(x1 == 1.25);
    EXPECT(y1 == 2.25);
    EXPECT(x2 == 3.25);
    EXPECT(y2 == 4.25);
}

void irisgl_call_sboxf(Coord x1, Coord y1, Coord x2, Coord y2)
{
    arrival_count++;
    EXPECT(x1 == 1.25);
    EXPECT(y1 == 2.25);
    EXPECT(x2 == 3.25);
    EXPECT(y2 == 4.25);
}

void irisgl_call_sboxfi(Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    arrival_count++;
    EXPECT(x1 == 70001);
    EXPECT(y1 == 70002);
    EXPECT(x2 == 70003);
    EXPECT(y2 == 70004);
}

void irisgl_call_sboxfs(Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    arrival_count++;
    EXPECT(x1 == 1001);
    EXPECT(y1 == 1002);
    EXPECT(x2 == 1003);
    EXPECT(y2 == 1004);
}

void irisgl_call_sboxi(Icoord x1, Icoord y1, Icoord x2, Icoord y2)
{
    arrival_count++;
    EXPECT(x1 == 70001);
    EXPECT(y1 == 70002);
    EXPECT(x2 == 70003);
    EXPECT(y2 == 70004);
}

void irisgl_call_sboxs(Scoord x1, Scoord y1, Scoord x2, Scoord y2)
{
    arrival_count++;
    EXPECT(x1 == 1001);
    EXPECT(y1 == 1002);
    EXPECT(x2 == 1003);
    EXPECT(y2 == 1004);
}

void irisgl_call_spclos(void)
{
    arrival_count++;
}

void irisgl_call_splf(Int32 count, const Coord (*points)[3], const Colorindex *indices)
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 2.25);
    EXPECT(indices[1] == 1003);
}

void irisgl_call_splf2(Int32 count, const Coord (*points)[2], const Colorindex *indices)
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 2.25);
    EXPECT(indices[1] == 1003);
}

void irisgl_call_splf2i(Int32 count, const Int32 (*points)[2], const Colorindex *indices)
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 70002);
    EXPECT(indices[1] == 1003);
}

void irisgl_call_splf2s(Int32 count, const Scoord (*points)[2], const Colorindex *indices)
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 1002);
    EXPECT(indices[1] == 1003);
}

void irisgl_call_splfi(Int32 count, const Int32 (*points)[3], const Colorindex *indices)
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 70002);
    EXPECT(indices[1] == 1003);
}

void irisgl_call_splfs(Int32 count, const Scoord (*points)[3], const Colorindex *indices)
{
    arrival_count++;
    EXPECT(count == 70001);
    EXPECT(points[0][1] == 1002);
    EXPECT(indices[1] == 1003);
}

void irisgl_call_swaptmesh(void)
{
    arrival_count++;
}

void irisgl_call_v2d(const double *v)
{
    arrival_count++;
    EXPECT(v[1] == 1.125);
}

void irisgl_call_v2f(const float *v)
{
    arrival_count++;
    EXPECT(v[1] == 1.25);
}

void irisgl_call_v2i(const Int32 *v)
{
    arrival_count++;
    EXPECT(v[1] == 70001);
}

void irisgl_call_v2s(const short *v)
{
    arrival_count++;
    EXPECT(v[1] == 1001);
}

void irisgl_call_v3d(const double *v)
{
    arrival_count++;
    EXPECT(v[1] == 1.125);
}

void irisgl_call_v3f(const float *v)
{
    arrival_count++;
    EXPECT(v[1] == 1.25);
}

void irisgl_call_v3i(const Int32 *v)
{
    arrival_count++;
    EXPECT(v[1] == 70001);
}

void irisgl_call_v3s(const short *v)
{
    arrival_count++;
    EXPECT(v[1] == 1001);
}

void irisgl_call_v4d(const double *v)
{
    arrival_count++;
    EXPECT(v[1] == 1.125);
}

void irisgl_call_v4f(const float *v)
{
    arrival_count++;
    EXPECT(v[1] == 1.25);
}

void irisgl_call_v4i(const Int32 *v)
{
    arrival_count++;
    EXPECT(v[1] == 70001);
}

void irisgl_call_v4s(const short *v)
{
    arrival_count++;
    EXPECT(v[1] == 1001);
}

long irisgl_call_getgconfig(Int32 inquiry)
{
    arrival_count++;
    EXPECT(inquiry == 70001);
    return -70000;
}

long irisgl_call_getgdesc(Int32 inquiry)
{
    arrival_count++;
    EXPECT(inquiry == 70001);
    return -70000;
}

int irisgl_call_get(int what, float *values)
{
    arrival_count++;
    EXPECT(what == 70001);
    values[1] = 2.25;
    return -70000;
}

int irisgl_call_error(void)
{
    arrival_count++;
    return -70000;
}

void irisgl_call_cmov(Coord x, Coord y, Coord z)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
}

void irisgl_call_cmovi(Icoord x, Icoord y, Icoord z)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(z == 70003);
}

void irisgl_call_cmovs(Scoord x, Scoord y, Scoord z)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
    EXPECT(z == 1003);
}

void irisgl_call_cmov2(Coord x, Coord y)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
}

void irisgl_call_cmov2i(Icoord x, Icoord y)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
}

void irisgl_call_cmov2s(Scoord x, Scoord y)
{
    arrival_count++;
    EXPECT(x == 1001);
    EXPECT(y == 1002);
}

void irisgl_call_getcpos(short *x, short *y)
{
    arrival_count++;
    x[0] = 1001;
    y[0] = 1002;
}

void irisgl_call_charstr(const char *text)
{
    arrival_count++;
    EXPECT(strcmp(text, "a b") == 0);
}

long irisgl_call_strwidth(const char *text)
{
    arrival_count++;
    EXPECT(strcmp(text, "a b") == 0);
    return -70000;
}

void irisgl_call_bitmap(short width, short height, short left, short bottom, float move_x, float move_y, const unsigned short *rows)
{
    arrival_count++;
    EXPECT(width == 1001);
    EXPECT(height == 1002);
    EXPECT(left == 1003);
    EXPECT(bottom == 1004);
    EXPECT(move_x == 5.25);
    EXPECT(move_y == 6.25);
    EXPECT(rows[1] == 1007);
}

void irisgl_call_defrasterfont(short id, short height, short count, const Fontchar *characters, short word_count, const unsigned short *words)
{
    arrival_count++;
    EXPECT(id == 1001);
    EXPECT(height == 1002);
    EXPECT(count == 1003);
    EXPECT(((int *)characters)[1] == 70004);
    EXPECT(word_count == 1005);
    EXPECT(words[1] == 1006);
}

void irisgl_call_deflfont(short id, Int32 count, const Lfontchar *characters, Int32 word_count, const unsigned short *words)
{
    arrival_count++;
    EXPECT(id == 1001);
    EXPECT(count == 70002);
    EXPECT(((int *)characters)[1] == 70003);
    EXPECT(word_count == 70004);
    EXPECT(words[1] == 1005);
}

void irisgl_call_loadXfont(Int32 id, const char *name)
{
    arrival_count++;
    EXPECT(id == 70001);
    EXPECT(strcmp(name, "a b") == 0);
}

void irisgl_call_font(short id)
{
    arrival_count++;
    EXPECT(id == 1001);
}

long irisgl_call_getfont(void)
{
    arrival_count++;
    return -70000;
}

long irisgl_call_getheight(void)
{
    arrival_count++;
    return -70000;
}

long irisgl_call_getdescender(void)
{
    arrival_count++;
    return -70000;
}

int irisgl_call_getfonttype(void)
{
    arrival_count++;
    return -70000;
}

void irisgl_call_fbsubtexload(Int32 x, Int32 y, Int32 target, Int32 index, float s0, float s1, float t0, float t1, Uint32 flags)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
    EXPECT(target == 70003);
    EXPECT(index == 70004);
    EXPECT(s0 == 5.25);
    EXPECT(s1 == 6.25);
    EXPECT(t0 == 7.25);
    EXPECT(t1 == 8.25);
    EXPECT(flags == 70009);
}

long irisgl_call_istexloaded(Int32 target, Int32 index)
{
    arrival_count++;
    EXPECT(target == 70001);
    EXPECT(index == 70002);
    return -70000;
}

void irisgl_call_subtexload(Int32 target, Int32 index, float s0, float s1, float t0, float t1, Int32 word_count, const Uint32 *image, Uint32 flags)
{
    arrival_count++;
    EXPECT(target == 70001);
    EXPECT(index == 70002);
    EXPECT(s0 == 3.25);
    EXPECT(s1 == 4.25);
    EXPECT(t0 == 5.25);
    EXPECT(t1 == 6.25);
    EXPECT(word_count == 70007);
    EXPECT(image[1] == 70008);
    EXPECT(flags == 70009);
}

void irisgl_call_t2d(const double *t)
{
    arrival_count++;
    EXPECT(t[1] == 1.125);
}

void irisgl_call_t2f(const float *t)
{
    arrival_count++;
    EXPECT(t[1] == 1.25);
}

void irisgl_call_t2i(const Int32 *t)
{
    arrival_count++;
    EXPECT(t[1] == 70001);
}

void irisgl_call_t2s(const short *t)
{
    arrival_count++;
    EXPECT(t[1] == 1001);
}

void irisgl_call_t3d(const double *t)
{
    arrival_count++;
    EXPECT(t[1] == 1.125);
}

void irisgl_call_t3f(const float *t)
{
    arrival_count++;
    EXPECT(t[1] == 1.25);
}

void irisgl_call_t3i(const Int32 *t)
{
    arrival_count++;
    EXPECT(t[1] == 70001);
}

void irisgl_call_t3s(const short *t)
{
    arrival_count++;
    EXPECT(t[1] == 1001);
}

void irisgl_call_t4d(const double *t)
{
    arrival_count++;
    EXPECT(t[1] == 1.125);
}

void irisgl_call_t4f(const float *t)
{
    arrival_count++;
    EXPECT(t[1] == 1.25);
}

void irisgl_call_t4i(const Int32 *t)
{
    arrival_count++;
    EXPECT(t[1] == 70001);
}

void irisgl_call_t4s(const short *t)
{
    arrival_count++;
    EXPECT(t[1] == 1001);
}

void irisgl_call_tevbind(Int32 target, Int32 index)
{
    arrival_count++;
    EXPECT(target == 70001);
    EXPECT(index == 70002);
}

void irisgl_call_tevdef(Int32 index, Int32 count, const float *properties)
{
    arrival_count++;
    EXPECT(index == 70001);
    EXPECT(count == 70002);
    EXPECT(properties[1] == 3.25);
}

void irisgl_call_texbind(Int32 target, Int32 index)
{
    arrival_count++;
    EXPECT(target == 70001);
    EXPECT(index == 70002);
}

void irisgl_call_texdef2d(Int32 index, Int32 components, Int32 width, Int32 height, const Uint32 *image, Int32 count, const float *properties)
{
    arrival_count++;
    EXPECT(index == 70001);
    EXPECT(components == 70002);
    EXPECT(width == 70003);
    EXPECT(height == 70004);
    EXPECT(image[1] == 70005);
    EXPECT(count == 70006);
    EXPECT(properties[1] == 7.25);
}

void irisgl_call_texdef3d(Int32 index, Int32 components, Int32 width, Int32 height, Int32 depth, const Uint32 *image, Int32 count, const float *properties)
{
    arrival_count++;
    EXPECT(index == 70001);
    EXPECT(components == 70002);
    EXPECT(width == 70003);
    EXPECT(height == 70004);
    EXPECT(depth == 70005);
    EXPECT(image[1] == 70006);
    EXPECT(count == 70007);
    EXPECT(properties[1] == 8.25);
}

void irisgl_call_texgen(Int32 coordinate, Int32 mode, const float *plane)
{
    arrival_count++;
    EXPECT(coordinate == 70001);
    EXPECT(mode == 70002);
    EXPECT(plane[1] == 3.25);
}

void irisgl_call_tlutbind(Int32 target, Int32 index)
{
    arrival_count++;
    EXPECT(target == 70001);
    EXPECT(index == 70002);
}

void irisgl_call_tlutdef(Int32 index, Int32 components, Int32 length, const Uint32 *entries, Int32 count, const float *properties)
{
    arrival_count++;
    EXPECT(index == 70001);
    EXPECT(components == 70002);
    EXPECT(length == 70003);
    EXPECT(entries[1] == 70004);
    EXPECT(count == 70005);
    EXPECT(properties[1] == 6.25);
}

void irisgl_call_clipplane(Int32 index, Int32 mode, const float *equation)
{
    arrival_count++;
    EXPECT(index == 70001);
    EXPECT(mode == 70002);
    EXPECT(equation[1] == 3.25);
}

void irisgl_call_getdepth(Screencoord *near, Screencoord *far)
{
    arrival_count++;
    near[0] = 1001;
    far[0] = 1002;
}

void irisgl_call_getmatrix(float (*rows)[4])
{
    arrival_count++;
    rows[0][1] = 1.25;
}

long irisgl_call_getmmode(void)
{
    arrival_count++;
    return -70000;
}

void irisgl_call_getscrmask(Screencoord *left, Screencoord *right, Screencoord *bottom, Screencoord *top)
{
    arrival_count++;
    left[0] = 1001;
    right[0] = 1002;
    bottom[0] = 1003;
    top[0] = 1004;
}

void irisgl_call_getviewport(Screencoord *left, Screencoord *right, Screencoord *bottom, Screencoord *top)
{
    arrival_count++;
    left[0] = 1001;
    right[0] = 1002;
    bottom[0] = 1003;
    top[0] = 1004;
}

void irisgl_call_lgetdepth(Int32 *near, Int32 *far)
{
    arrival_count++;
    near[0] = 70001;
    far[0] = 70002;
}

void irisgl_call_loadmatrix(const float (*rows)[4])
{
    arrival_count++;
    EXPECT(rows[0][1] == 1.25);
}

void irisgl_call_lookat(Coord eye_x, Coord eye_y, Coord eye_z, Coord x, Coord y, Coord z, Angle twist)
{
    arrival_count++;
    EXPECT(eye_x == 1.25);
    EXPECT(eye_y == 2.25);
    EXPECT(eye_z == 3.25);
    EXPECT(x == 4.25);
    EXPECT(y == 5.25);
    EXPECT(z == 6.25);
    EXPECT(twist == 1007);
}

void irisgl_call_lsetdepth(Int32 near, Int32 far)
{
    arrival_count++;
    EXPECT(near == 70001);
    EXPECT(far == 70002);
}

void irisgl_call_mapw(Object view, Screencoord x, Screencoord y, Coord *near_x, Coord *near_y, Coord *near_z, Coord *far_x, Coord *far_y, Coord *far_z)
{
    arrival_count++;
    EXPECT(view == 70001);
    EXPECT(x == 1002);
    EXPECT(y == 1003);
    near_x[0] = 4.25;
    near_y[0] = 5.25;
    near_z[0] = 6.25;
    far_x[0] = 7.25;
    far_y[0] = 8.25;
    far_z[0] = 9.25;
}

void irisgl_call_mapw2(Object view, Screencoord x, Screencoord y, Coord *world_x, Coord *world_y)
{
    arrival_count++;
    EXPECT(view == 70001);
    EXPECT(x == 1002);
    EXPECT(y == 1003);
    world_x[0] = 4.25;
    world_y[0] = 5.25;
}

void irisgl_call_mmode(short mode)
{
    arrival_count++;
    EXPECT(mode == 1001);
}

void irisgl_call_multmatrix(const float (*rows)[4])
{
    arrival_count++;
    EXPECT(rows[0][1] == 1.25);
}

void irisgl_call_ortho(Coord left, Coord right, Coord bottom, Coord top, Coord near, Coord far)
{
    arrival_count++;
    EXPECT(left == 1.25);
    EXPECT(right == 2.25);
    EXPECT(bottom == 3.25);
    EXPECT(top == 4.25);
    EXPECT(near == 5.25);
    EXPECT(far == 6.25);
}

void irisgl_call_ortho2(Coord left, Coord right, Coord bottom, Coord top)
{
    arrival_count++;
    EXPECT(left == 1.25);
    EXPECT(right == 2.25);
    EXPECT(bottom == 3.25);
    EXPECT(top == 4.25);
}

void irisgl_call_perspective(Angle field, float aspect, Coord near, Coord far)
{
    arrival_count++;
    EXPECT(field == 1001);
    EXPECT(aspect == 2.25);
    EXPECT(near == 3.25);
    EXPECT(far == 4.25);
}

void irisgl_call_polarview(Coord distance, Angle azimuth, Angle incidence, Angle twist)
{
    arrival_count++;
    EXPECT(distance == 1.25);
    EXPECT(azimuth == 1002);
    EXPECT(incidence == 1003);
    EXPECT(twist == 1004);
}

void irisgl_call_popmatrix(void)
{
    arrival_count++;
}

void irisgl_call_popviewport(void)
{
    arrival_count++;
}

void irisgl_call_pushmatrix(void)
{
    arrival_count++;
}

void irisgl_call_pushviewport(void)
{
    arrival_count++;
}

void irisgl_call_reshapeviewport(void)
{
    arrival_count++;
}

void irisgl_call_rot(float degrees, char axis)
{
    arrival_count++;
    EXPECT(degrees == 1.25);
    EXPECT(axis == 66);
}

void irisgl_call_rotate(Angle angle, char axis)
{
    arrival_count++;
    EXPECT(angle == 1001);
    EXPECT(axis == 66);
}

void irisgl_call_scale(float x, float y, float z)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
}

void irisgl_call_screenspace(void)
{
    arrival_count++;
}

void irisgl_call_scrmask(Screencoord left, Screencoord right, Screencoord bottom, Screencoord top)
{
    arrival_count++;
    EXPECT(left == 1001);
    EXPECT(right == 1002);
    EXPECT(bottom == 1003);
    EXPECT(top == 1004);
}

void irisgl_call_setdepth(Screencoord near, Screencoord far)
{
    arrival_count++;
    EXPECT(near == 1001);
    EXPECT(far == 1002);
}

void irisgl_call_translate(Coord x, Coord y, Coord z)
{
    arrival_count++;
    EXPECT(x == 1.25);
    EXPECT(y == 2.25);
    EXPECT(z == 3.25);
}

void irisgl_call_viewport(Screencoord left, Screencoord right, Screencoord bottom, Screencoord top)
{
    arrival_count++;
    EXPECT(left == 1001);
    EXPECT(right == 1002);
    EXPECT(bottom == 1003);
    EXPECT(top == 1004);
}

void irisgl_call_window(Coord left, Coord right, Coord bottom, Coord top, Coord near, Coord far)
{
    arrival_count++;
    EXPECT(left == 1.25);
    EXPECT(right == 2.25);
    EXPECT(bottom == 3.25);
    EXPECT(top == 4.25);
    EXPECT(near == 5.25);
    EXPECT(far == 6.25);
}

void irisgl_call_endfullscrn(void)
{
    arrival_count++;
}

void irisgl_call_finish(void)
{
    arrival_count++;
}

void irisgl_call_foreground(void)
{
    arrival_count++;
}

void irisgl_call_fudge(Int32 width, Int32 height)
{
    arrival_count++;
    EXPECT(width == 70001);
    EXPECT(height == 70002);
}

void irisgl_call_fullscrn(void)
{
    arrival_count++;
}

void irisgl_call_gbegin(void)
{
    arrival_count++;
}

void irisgl_call_getorigin(Int32 *x, Int32 *y)
{
    arrival_count++;
    x[0] = 70001;
    y[0] = 70002;
}

void irisgl_call_getport(const char *title)
{
    arrival_count++;
    EXPECT(strcmp(title, "a b") == 0);
}

void irisgl_call_getsize(Int32 *width, Int32 *height)
{
    arrival_count++;
    width[0] = 70001;
    height[0] = 70002;
}

long irisgl_call_getwscrn(void)
{
    arrival_count++;
    return -70000;
}

void irisgl_call_gexit(void)
{
    arrival_count++;
}

void irisgl_call_gflush(void)
{
    arrival_count++;
}

void irisgl_call_ginit(void)
{
    arrival_count++;
}

void irisgl_call_glcompat(Int32 mode, Int32 value)
{
    arrival_count++;
    EXPECT(mode == 70001);
    EXPECT(value == 70002);
}

void irisgl_call_greset(void)
{
    arrival_count++;
}

void irisgl_call_iconsize(Int32 width, Int32 height)
{
    arrival_count++;
    EXPECT(width == 70001);
    EXPECT(height == 70002);
}

void irisgl_call_icontitle(const char *title)
{
    arrival_count++;
    EXPECT(strcmp(title, "a b") == 0);
}

void irisgl_call_imakebackground(void)
{
    arrival_count++;
}

Boolean irisgl_call_ismex(void)
{
    arrival_count++;
    return 2;
}

void irisgl_call_keepaspect(Int32 width, Int32 height)
{
    arrival_count++;
    EXPECT(width == 70001);
    EXPECT(height == 70002);
}

void irisgl_call_maxsize(Int32 width, Int32 height)
{
    arrival_count++;
    EXPECT(width == 70001);
    EXPECT(height == 70002);
}

void irisgl_call_minsize(Int32 width, Int32 height)
{
    arrival_count++;
    EXPECT(width == 70001);
    EXPECT(height == 70002);
}

void irisgl_call_noborder(void)
{
    arrival_count++;
}

void irisgl_call_noport(void)
{
    arrival_count++;
}

void irisgl_call_prefposition(Int32 x1, Int32 x2, Int32 y1, Int32 y2)
{
    arrival_count++;
    EXPECT(x1 == 70001);
    EXPECT(x2 == 70002);
    EXPECT(y1 == 70003);
    EXPECT(y2 == 70004);
}

void irisgl_call_prefsize(Int32 width, Int32 height)
{
    arrival_count++;
    EXPECT(width == 70001);
    EXPECT(height == 70002);
}

long irisgl_call_scrnattach(Int32 screen)
{
    arrival_count++;
    EXPECT(screen == 70001);
    return -70000;
}

long irisgl_call_scrnselect(Int32 screen)
{
    arrival_count++;
    EXPECT(screen == 70001);
    return -70000;
}

void irisgl_call_stepunit(Int32 width, Int32 height)
{
    arrival_count++;
    EXPECT(width == 70001);
    EXPECT(height == 70002);
}

long irisgl_call_swinopen(Int32 parent)
{
    arrival_count++;
    EXPECT(parent == 70001);
    return -70000;
}

long irisgl_call_winattach(void)
{
    arrival_count++;
    return -70000;
}

void irisgl_call_winclose(Int32 id)
{
    arrival_count++;
    EXPECT(id == 70001);
}

void irisgl_call_winconstraints(void)
{
    arrival_count++;
}

long irisgl_call_windepth(Int32 id)
{
    arrival_count++;
    EXPECT(id == 70001);
    return -70000;
}

long irisgl_call_winget(void)
{
    arrival_count++;
    return -70000;
}

void irisgl_call_winmove(Int32 x, Int32 y)
{
    arrival_count++;
    EXPECT(x == 70001);
    EXPECT(y == 70002);
}

long irisgl_call_winopen(const char *title)
{
    arrival_count++;
    EXPECT(strcmp(title, "a b") == 0);
    return -70000;
}

void irisgl_call_winpop(void)
{
    arrival_count++;
}

void irisgl_call_winposition(Int32 x1, Int32 x2, Int32 y1, Int32 y2)
{
    arrival_count++;
    EXPECT(x1 == 70001);
    EXPECT(x2 == 70002);
    EXPECT(y1 == 70003);
    EXPECT(y2 == 70004);
}

void irisgl_call_winpush(void)
{
    arrival_count++;
}

void irisgl_call_winset(Int32 id)
{
    arrival_count++;
    EXPECT(id == 70001);
}

void irisgl_call_wintitle(const char *title)
{
    arrival_count++;
    EXPECT(strcmp(title, "a b") == 0);
}

int irisgl_call_capture(const char *path)
{
    arrival_count++;
    EXPECT(strcmp(path, "a b") == 0);
    return -70000;
}
