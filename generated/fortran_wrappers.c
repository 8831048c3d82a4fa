/* Generated from libgl/api/table: edit that, not this file. */
#include "binding.h"
#include <stdlib.h>

BINDING void backfa_(const Int32 *on)
{
    irisgl_call_backface(*on);
}

BINDING void concav_(const Int32 *on)
{
    irisgl_call_concave(*on);
}

BINDING void deflin_(const Int32 *number, const void *bits)
{
    irisgl_call_deflinestyle(*number, fortran_narrow(bits));
}

BINDING void defpat_(const Int32 *number, const void *size, const void *bits)
{
    irisgl_call_defpattern(*number, fortran_narrow(size), bits);
}

BINDING void displa_(const float *factor)
{
    irisgl_call_displacepolygon(*factor);
}

BINDING void frontf_(const Int32 *on)
{
    irisgl_call_frontface(*on);
}

BINDING Int32 getbac_(void)
{
    Int32 result = irisgl_call_getbackface();
    return result;
}

BINDING Boolean getlsb_(void)
{
    Boolean result = irisgl_call_getlsbackup() != 0;
    return result;
}

BINDING Int32 getlsr_(void)
{
    Int32 result = irisgl_call_getlsrepeat();
    return result;
}

BINDING Int32 getlst_(void)
{
    Int32 result = irisgl_call_getlstyle();
    return result;
}

BINDING Int32 getlwi_(void)
{
    Int32 result = irisgl_call_getlwidth();
    return result;
}

BINDING Int32 getpat_(void)
{
    Int32 result = irisgl_call_getpattern();
    return result;
}

BINDING Boolean getres_(void)
{
    Boolean result = irisgl_call_getresetls() != 0;
    return result;
}

BINDING Int32 getsm_(void)
{
    Int32 result = irisgl_call_getsm();
    return result;
}

BINDING void linesm_(const Int32 *mode)
{
    irisgl_call_linesmooth(*mode);
}

BINDING void linewi_(const void *width)
{
    irisgl_call_linewidth(fortran_narrow(width));
}

BINDING void linewf_(const float *width)
{
    irisgl_call_linewidthf(*width);
}

BINDING void lsback_(const Int32 *on)
{
    irisgl_call_lsbackup(*on);
}

BINDING void lsrepe_(const Int32 *factor)
{
    irisgl_call_lsrepeat(*factor);
}

BINDING void pntsiz_(const void *size)
{
    irisgl_call_pntsize(fortran_narrow(size));
}

BINDING void pntszf_(const float *size)
{
    irisgl_call_pntsizef(*size);
}

BINDING void pntsmo_(const Int32 *mode)
{
    irisgl_call_pntsmooth(*mode);
}

BINDING void polymo_(const Int32 *mode)
{
    irisgl_call_polymode(*mode);
}

BINDING void polysm_(const Int32 *mode)
{
    irisgl_call_polysmooth(*mode);
}

BINDING void popatt_(void)
{
    irisgl_call_popattributes();
}

BINDING void pushat_(void)
{
    irisgl_call_pushattributes();
}

BINDING void resetl_(const Int32 *on)
{
    irisgl_call_resetls(*on);
}

BINDING void scrsub_(const Int32 *mode, const float *limits)
{
    irisgl_call_scrsubdivide(*mode, limits);
}

BINDING void setlin_(const Int32 *number)
{
    irisgl_call_setlinestyle(*number);
}

BINDING void setpat_(const Int32 *number)
{
    irisgl_call_setpattern(*number);
}

BINDING void shadem_(const Int32 *model)
{
    irisgl_call_shademodel(*model);
}

BINDING void smooth_(const Int32 *mode)
{
    irisgl_call_smoothline(*mode);
}

BINDING void subpix_(const Int32 *on)
{
    irisgl_call_subpixel(*on);
}

BINDING void irisgl_point_attenuation_(const float *constant, const float *linear, const float *quadratic)
{
    irisgl_call_point_attenuation(*constant, *linear, *quadratic);
}

BINDING void irisgl_point_range_(const float *smallest, const float *largest)
{
    irisgl_call_point_range(*smallest, *largest);
}

BINDING void irisgl_point_fade_(const float *threshold)
{
    irisgl_call_point_fade(*threshold);
}

BINDING void irisgl_point_sprite_(const Int32 *on)
{
    irisgl_call_point_sprite(*on);
}

BINDING void blink_(const void *rate, const void *index, const void *red, const void *green, const void *blue)
{
    irisgl_call_blink(fortran_narrow(rate), fortran_narrow(index), fortran_narrow(red), fortran_narrow(green), fortran_narrow(blue));
}

BINDING void c3f_(const float *v)
{
    irisgl_call_c3f(v);
}

BINDING void c3i_(const Int32 *v)
{
    irisgl_call_c3i(v);
}

BINDING void c3s_(const short *v)
{
    irisgl_call_c3s(v);
}

BINDING void c4f_(const float *v)
{
    irisgl_call_c4f(v);
}

BINDING void c4i_(const Int32 *v)
{
    irisgl_call_c4i(v);
}

BINDING void c4s_(const short *v)
{
    irisgl_call_c4s(v);
}

BINDING void color_(const void *index)
{
    irisgl_call_color(fortran_narrow(index));
}

BINDING void colorf_(const float *index)
{
    irisgl_call_colorf(*index);
}

BINDING void cpack_(const Int32 *color)
{
    irisgl_call_cpack(*color);
}

BINDING void cyclem_(const void *duration, const void *map, const void *next)
{
    irisgl_call_cyclemap(fortran_narrow(duration), fortran_narrow(map), fortran_narrow(next));
}

BINDING void gammar_(const short *red, const short *green, const short *blue)
{
    irisgl_call_gammaramp(red, green, blue);
}

BINDING Boolean getcmm_(void)
{
    Boolean result = irisgl_call_getcmmode() != 0;
    return result;
}

BINDING Int32 getcol_(void)
{
    Int32 result = irisgl_call_getcolor();
    return result;
}

BINDING Int32 getmap_(void)
{
    Int32 result = irisgl_call_getmap();
    return result;
}

BINDING void getmco_(const void *index, short *red, short *green, short *blue)
{
    irisgl_call_getmcolor(fortran_narrow(index), red, green, blue);
}

BINDING void getmcolors_(const void *first, const void *last, short *red, short *green, short *blue)
{
    irisgl_call_getmcolors(fortran_narrow(first), fortran_narrow(last), red, green, blue);
}

BINDING Int32 getsha_(void)
{
    Int32 result = irisgl_call_getshade();
    return result;
}

BINDING void grgbco_(short *red, short *green, short *blue)
{
    irisgl_call_gRGBcolor(red, green, blue);
}

BINDING void mapcol_(const void *index, const void *red, const void *green, const void *blue)
{
    irisgl_call_mapcolor(fortran_narrow(index), fortran_narrow(red), fortran_narrow(green), fortran_narrow(blue));
}

BINDING void mapcolors_(const void *first, const void *last, const short *red, const short *green, const short *blue)
{
    irisgl_call_mapcolors(fortran_narrow(first), fortran_narrow(last), red, green, blue);
}

BINDING void multim_(void)
{
    irisgl_call_multimap();
}

BINDING void onemap_(void)
{
    irisgl_call_onemap();
}

BINDING void rgbcol_(const void *red, const void *green, const void *blue)
{
    irisgl_call_RGBcolor(fortran_narrow(red), fortran_narrow(green), fortran_narrow(blue));
}

BINDING void setmap_(const void *number)
{
    irisgl_call_setmap(fortran_narrow(number));
}

BINDING void setsha_(const void *index)
{
    irisgl_call_setshade(fortran_narrow(index));
}

BINDING void attach_(const void *x, const void *y)
{
    irisgl_call_attachcursor(fortran_narrow(x), fortran_narrow(y));
}

BINDING void curori_(const void *index, const void *x, const void *y)
{
    irisgl_call_curorigin(fortran_narrow(index), fortran_narrow(x), fortran_narrow(y));
}

BINDING void cursof_(void)
{
    irisgl_call_cursoff();
}

BINDING void curson_(void)
{
    irisgl_call_curson();
}

BINDING void cursty_(const Int32 *type)
{
    irisgl_call_curstype(*type);
}

BINDING void defcur_(const void *index, const unsigned short *bits)
{
    irisgl_call_defcursor(fortran_narrow(index), bits);
}

BINDING void getcur_(short *index, Colorindex *color, Colorindex *mask, Int32 *visible)
{
    irisgl_call_getcursor(index, color, mask, visible);
}

BINDING void grgbcu_(short *index, short *red, short *green, short *blue, short *red_mask, short *green_mask, short *blue_mask, Int32 *visible)
{
    irisgl_call_gRGBcursor(index, red, green, blue, red_mask, green_mask, blue_mask, visible);
}

BINDING void rgbcur_(const void *index, const void *red, const void *green, const void *blue, const void *red_mask, const void *green_mask, const void *blue_mask)
{
    irisgl_call_RGBcursor(fortran_narrow(index), fortran_narrow(red), fortran_narrow(green), fortran_narrow(blue), fortran_narrow(red_mask), fortran_narrow(green_mask), fortran_narrow(blue_mask));
}

BINDING void setcur_(const void *index, const void *color, const void *mask)
{
    irisgl_call_setcursor(fortran_narrow(index), fortran_narrow(color), fortran_narrow(mask));
}

BINDING void defbas_(const void *id, const float (*basis)[4])
{
    irisgl_call_defbasis(fortran_narrow(id), basis);
}

BINDING void curveb_(const void *id)
{
    irisgl_call_curvebasis(fortran_narrow(id));
}

BINDING void curvep_(const void *segments)
{
    irisgl_call_curveprecision(fortran_narrow(segments));
}

BINDING void crv_(const Coord (*points)[3])
{
    irisgl_call_crv(points);
}

BINDING void crvn_(const Int32 *count, const Coord (*points)[3])
{
    irisgl_call_crvn(*count, points);
}

BINDING void rcrv_(const Coord (*points)[4])
{
    irisgl_call_rcrv(points);
}

BINDING void rcrvn_(const Int32 *count, const Coord (*points)[4])
{
    irisgl_call_rcrvn(*count, points);
}

BINDING void curvei_(const void *count)
{
    irisgl_call_curveit(fortran_narrow(count));
}

BINDING void patchb_(const Int32 *u_id, const Int32 *v_id)
{
    irisgl_call_patchbasis(*u_id, *v_id);
}

BINDING void patchc_(const Int32 *u_curves, const Int32 *v_curves)
{
    irisgl_call_patchcurves(*u_curves, *v_curves);
}

BINDING void patchp_(const Int32 *u_segments, const Int32 *v_segments)
{
    irisgl_call_patchprecision(*u_segments, *v_segments);
}

BINDING void patch_(const float (*x)[4], const float (*y)[4], const float (*z)[4])
{
    irisgl_call_patch(x, y, z);
}

BINDING void rpatch_(const float (*x)[4], const float (*y)[4], const float (*z)[4], const float (*w)[4])
{
    irisgl_call_rpatch(x, y, z, w);
}

BINDING void bgncur_(void)
{
    irisgl_call_bgncurve();
}

BINDING void endcur_(void)
{
    irisgl_call_endcurve();
}

BINDING void bgnsur_(void)
{
    irisgl_call_bgnsurface();
}

BINDING void endsur_(void)
{
    irisgl_call_endsurface();
}

BINDING void bgntri_(void)
{
    irisgl_call_bgntrim();
}

BINDING void endtri_(void)
{
    irisgl_call_endtrim();
}

BINDING void nurbsc_(const Int32 *knot_count, const double *knots, const Int32 *stride, const void *points, const Int32 *order, const Int32 *type)
{
    irisgl_call_nurbscurve(*knot_count, knots, *stride, points, *order, *type);
}

BINDING void nurbss_(const Int32 *s_knot_count, const double *s_knots, const Int32 *t_knot_count, const double *t_knots, const Int32 *s_stride, const Int32 *t_stride, const void *points, const Int32 *s_order, const Int32 *t_order, const Int32 *type)
{
    irisgl_call_nurbssurface(*s_knot_count, s_knots, *t_knot_count, t_knots, *s_stride, *t_stride, points, *s_order, *t_order, *type);
}

BINDING void pwlcur_(const Int32 *count, const void *points, const Int32 *stride, const Int32 *type)
{
    irisgl_call_pwlcurve(*count, points, *stride, *type);
}

BINDING void setnur_(const Int32 *property, const float *value)
{
    irisgl_call_setnurbsproperty(*property, *value);
}

BINDING void getnur_(const Int32 *property, float *value)
{
    irisgl_call_getnurbsproperty(*property, value);
}

BINDING void acbuf_(const Int32 *operation, const float *value)
{
    irisgl_call_acbuf(*operation, *value);
}

BINDING void acsize_(const Int32 *planes)
{
    irisgl_call_acsize(*planes);
}

BINDING void afunct_(const Int32 *reference, const Int32 *function)
{
    irisgl_call_afunction(*reference, *function);
}

BINDING void backbu_(const Int32 *on)
{
    irisgl_call_backbuffer(*on);
}

BINDING void blendc_(const float *red, const float *green, const float *blue, const float *alpha)
{
    irisgl_call_blendcolor(*red, *green, *blue, *alpha);
}

BINDING void blendf_(const Int32 *source, const Int32 *destination)
{
    irisgl_call_blendfunction(*source, *destination);
}

BINDING void clear_(void)
{
    irisgl_call_clear();
}

BINDING void cmode_(void)
{
    irisgl_call_cmode();
}

BINDING void czclea_(const Int32 *color, const Int32 *depth)
{
    irisgl_call_czclear(*color, *depth);
}

BINDING void dither_(const Int32 *mode)
{
    irisgl_call_dither(*mode);
}

BINDING void doublebuffer_(void)
{
    irisgl_call_doublebuffer();
}

BINDING void double_(void)
{
    irisgl_call_doublebuffer();
}

BINDING void drawmo_(const Int32 *mode)
{
    irisgl_call_drawmode(*mode);
}

BINDING void frontb_(const Int32 *on)
{
    irisgl_call_frontbuffer(*on);
}

BINDING void gconfi_(void)
{
    irisgl_call_gconfig();
}

BINDING Int32 getbuf_(void)
{
    Int32 result = irisgl_call_getbuffer();
    return result;
}

BINDING Int32 getdis_(void)
{
    Int32 result = irisgl_call_getdisplaymode();
    return result;
}

BINDING Int32 getdra_(void)
{
    Int32 result = irisgl_call_getdrawmode();
    return result;
}

BINDING Boolean getmul_(void)
{
    Boolean result = irisgl_call_getmultisample() != 0;
    return result;
}

BINDING Int32 getpla_(void)
{
    Int32 result = irisgl_call_getplanes();
    return result;
}

BINDING void getsb_(Int32 *left, Int32 *right, Int32 *bottom, Int32 *top)
{
    irisgl_call_getscrbox(left, right, bottom, top);
}

BINDING Int32 getwri_(void)
{
    Int32 result = irisgl_call_getwritemask();
    return result;
}

BINDING Boolean getzbu_(void)
{
    Boolean result = irisgl_call_getzbuffer() != 0;
    return result;
}

BINDING void grgbma_(short *red, short *green, short *blue)
{
    irisgl_call_gRGBmask(red, green, blue);
}

BINDING void gsync_(void)
{
    irisgl_call_gsync();
}

BINDING void leftbu_(const Int32 *on)
{
    irisgl_call_leftbuffer(*on);
}

BINDING void logico_(const Int32 *operation)
{
    irisgl_call_logicop(*operation);
}

BINDING void monobu_(void)
{
    irisgl_call_monobuffer();
}

BINDING void msalph_(const Int32 *mode)
{
    irisgl_call_msalpha(*mode);
}

BINDING void msmask_(const float *share, const Int32 *inverse)
{
    irisgl_call_msmask(*share, *inverse);
}

BINDING void mspatt_(const Int32 *pattern)
{
    irisgl_call_mspattern(*pattern);
}

BINDING void mssamp_(const Int32 *mode)
{
    irisgl_call_mssample(*mode);
}

BINDING void mssize_(const Int32 *samples, const Int32 *depth_bits, const Int32 *stencil_bits)
{
    irisgl_call_mssize(*samples, *depth_bits, *stencil_bits);
}

BINDING void mswapb_(const Int32 *buffers)
{
    irisgl_call_mswapbuffers(*buffers);
}

BINDING void multis_(const Int32 *on)
{
    irisgl_call_multisample(*on);
}

BINDING void overla_(const Int32 *planes)
{
    irisgl_call_overlay(*planes);
}

BINDING void rgbmod_(void)
{
    irisgl_call_RGBmode();
}

BINDING void rgbsiz_(const Int32 *planes)
{
    irisgl_call_RGBsize(*planes);
}

BINDING void rgbwri_(const void *red, const void *green, const void *blue)
{
    irisgl_call_RGBwritemask(fortran_narrow(red), fortran_narrow(green), fortran_narrow(blue));
}

BINDING void rightb_(const Int32 *on)
{
    irisgl_call_rightbuffer(*on);
}

BINDING void rightbuffer_(const Int32 *on)
{
    irisgl_call_rightbuffer(*on);
}

BINDING void sclear_(const Int32 *value)
{
    irisgl_call_sclear(*value);
}

BINDING void scrbox_(const Int32 *mode)
{
    irisgl_call_scrbox(*mode);
}

BINDING void setdither_(const Int32 *mode)
{
    irisgl_call_set_dither(*mode);
}

BINDING void single_(void)
{
    irisgl_call_singlebuffer();
}

BINDING void stenci_(const Int32 *enable, const Int32 *reference, const Int32 *function, const Int32 *mask, const Int32 *fail, const Int32 *pass, const Int32 *z_pass)
{
    irisgl_call_stencil(*enable, *reference, *function, *mask, *fail, *pass, *z_pass);
}

BINDING void stensi_(const Int32 *planes)
{
    irisgl_call_stensize(*planes);
}

BINDING void stereo_(void)
{
    irisgl_call_stereobuffer();
}

BINDING void swapbu_(void)
{
    irisgl_call_swapbuffers();
}

BINDING void swapint_(const void *retraces)
{
    irisgl_call_swapinterval(fortran_narrow(retraces));
}

BINDING void swapin_(const void *retraces)
{
    irisgl_call_swapinterval(fortran_narrow(retraces));
}

BINDING void swrite_(const Int32 *mask)
{
    irisgl_call_swritemask(*mask);
}

BINDING void underl_(const Int32 *planes)
{
    irisgl_call_underlay(*planes);
}

BINDING void wmpack_(const Int32 *mask)
{
    irisgl_call_wmpack(*mask);
}

BINDING void writem_(const void *mask)
{
    irisgl_call_writemask(fortran_narrow(mask));
}

BINDING void zbsize_(const Int32 *planes)
{
    irisgl_call_zbsize(*planes);
}

BINDING void zbuffe_(const Int32 *on)
{
    irisgl_call_zbuffer(*on);
}

BINDING void zclear_(void)
{
    irisgl_call_zclear();
}

BINDING void zdraw_(const Int32 *on)
{
    irisgl_call_zdraw(*on);
}

BINDING void zfunct_(const Int32 *function)
{
    irisgl_call_zfunction(*function);
}

BINDING void zsourc_(const Int32 *source)
{
    irisgl_call_zsource(*source);
}

BINDING void zwrite_(const Int32 *mask)
{
    irisgl_call_zwritemask(*mask);
}

BINDING void blanks_(const Int32 *blank)
{
    irisgl_call_blankscreen(*blank);
}

BINDING void blankt_(const Int32 *frames)
{
    irisgl_call_blanktime(*frames);
}

BINDING void clkoff_(void)
{
    irisgl_call_clkoff();
}

BINDING void clkon_(void)
{
    irisgl_call_clkon();
}

BINDING void dbtext_(const char *text)
{
    irisgl_call_dbtext(text);
}

BINDING void dglclo_(const Int32 *server)
{
    irisgl_call_dglclose(*server);
}

BINDING Int32 dglope_(const char *server, const Int32 *server_length, const Int32 *type, size_t server_room)
{
    char *server_copy = irisgl_fortran_string("dglopen", server, *server_length, server_room);
    if (!server_copy)
        return -1;
    Int32 result = irisgl_call_dglopen(server_copy, *type);
    free(server_copy);
    return result;
}

BINDING Int32 getmon_(void)
{
    Int32 result = irisgl_call_getmonitor();
    return result;
}

BINDING Int32 getoth_(void)
{
    Int32 result = irisgl_call_getothermonitor();
    return result;
}

BINDING Int32 getvid_(const Int32 *number)
{
    Int32 result = irisgl_call_getvideo(*number);
    return result;
}

BINDING void lampof_(const void *lamps)
{
    irisgl_call_lampoff(fortran_narrow(lamps));
}

BINDING void lampon_(const void *lamps)
{
    irisgl_call_lampon(fortran_narrow(lamps));
}

BINDING void pageco_(const void *index)
{
    irisgl_call_pagecolor(fortran_narrow(index));
}

BINDING void setdbl_(const Int32 *mask)
{
    irisgl_call_setdblights(*mask);
}

BINDING void setmon_(const void *type)
{
    irisgl_call_setmonitor(fortran_narrow(type));
}

BINDING void setvid_(const Int32 *number, const Int32 *value)
{
    irisgl_call_setvideo(*number, *value);
}

BINDING void textco_(const void *index)
{
    irisgl_call_textcolor(fortran_narrow(index));
}

BINDING void textin_(void)
{
    irisgl_call_textinit();
}

BINDING void textpo_(const void *left, const void *right, const void *bottom, const void *top)
{
    irisgl_call_textport(fortran_narrow(left), fortran_narrow(right), fortran_narrow(bottom), fortran_narrow(top));
}

BINDING void tpoff_(void)
{
    irisgl_call_tpoff();
}

BINDING void tpon_(void)
{
    irisgl_call_tpon();
}

BINDING void videoc_(const Int32 *command)
{
    irisgl_call_videocmd(*command);
}

BINDING Int32 blkqre_(short *words, const void *count)
{
    Int32 result = irisgl_call_blkqread(words, fortran_narrow(count));
    return result;
}

BINDING Boolean getbut_(const void *button)
{
    Boolean result = irisgl_call_getbutton(fortran_narrow(button)) != 0;
    return result;
}

BINDING void getdev_(const Int32 *count, const Device *devices, short *values)
{
    irisgl_call_getdev(*count, devices, values);
}

BINDING Int32 getval_(const void *valuator)
{
    Int32 result = irisgl_call_getvaluator(fortran_narrow(valuator));
    return result;
}

BINDING Boolean isqueu_(const void *device)
{
    Boolean result = irisgl_call_isqueued(fortran_narrow(device)) != 0;
    return result;
}

BINDING void noise_(const void *valuator, const void *least_change)
{
    irisgl_call_noise(fortran_narrow(valuator), fortran_narrow(least_change));
}

BINDING void qdevic_(const void *device)
{
    irisgl_call_qdevice(fortran_narrow(device));
}

BINDING void qenter_(const void *device, const void *value)
{
    irisgl_call_qenter(fortran_narrow(device), fortran_narrow(value));
}

BINDING Int32 qgetfd_(void)
{
    Int32 result = irisgl_call_qgetfd();
    return result;
}

BINDING Int32 qread_(short *value)
{
    Int32 result = irisgl_call_qread(value);
    return result;
}

BINDING void qreset_(void)
{
    irisgl_call_qreset();
}

BINDING Int32 qtest_(void)
{
    Int32 result = irisgl_call_qtest();
    return result;
}

BINDING void ringbe_(void)
{
    irisgl_call_ringbell();
}

BINDING void setbel_(const void *mode)
{
    irisgl_call_setbell(fortran_narrow(mode));
}

BINDING void setval_(const void *valuator, const void *value, const void *lowest, const void *highest)
{
    irisgl_call_setvaluator(fortran_narrow(valuator), fortran_narrow(value), fortran_narrow(lowest), fortran_narrow(highest));
}

BINDING void tie_(const void *button, const void *first, const void *second)
{
    irisgl_call_tie(fortran_narrow(button), fortran_narrow(first), fortran_narrow(second));
}

BINDING void unqdev_(const void *device)
{
    irisgl_call_unqdevice(fortran_narrow(device));
}

BINDING void depthc_(const Int32 *on)
{
    irisgl_call_depthcue(*on);
}

BINDING void fogver_(const Int32 *mode, const float *parameters)
{
    irisgl_call_fogvertex(*mode, parameters);
}

BINDING Boolean getdcm_(void)
{
    Boolean result = irisgl_call_getdcm() != 0;
    return result;
}

BINDING void lmbind_(const void *target, const Int32 *index)
{
    irisgl_call_lmbind(fortran_narrow(target), *index);
}

BINDING void lmcolo_(const Int32 *mode)
{
    irisgl_call_lmcolor(*mode);
}

BINDING void lmdef_(const void *kind, const Int32 *index, const void *count, const float *properties)
{
    irisgl_call_lmdef(fortran_narrow(kind), *index, fortran_narrow(count), properties);
}

BINDING void lrgbra_(const void *low_red, const void *low_green, const void *low_blue, const void *high_red, const void *high_green, const void *high_blue, const Int32 *near, const Int32 *far)
{
    irisgl_call_lRGBrange(fortran_narrow(low_red), fortran_narrow(low_green), fortran_narrow(low_blue), fortran_narrow(high_red), fortran_narrow(high_green), fortran_narrow(high_blue), *near, *far);
}

BINDING void lshade_(const void *low, const void *high, const Int32 *near, const Int32 *far)
{
    irisgl_call_lshaderange(fortran_narrow(low), fortran_narrow(high), *near, *far);
}

BINDING void n3f_(const float *v)
{
    irisgl_call_n3f(v);
}

BINDING void nmode_(const Int32 *mode)
{
    irisgl_call_nmode(*mode);
}

BINDING void normal_(const Coord *v)
{
    irisgl_call_normal(v);
}

BINDING void rgbran_(const void *low_red, const void *low_green, const void *low_blue, const void *high_red, const void *high_green, const void *high_blue, const void *near, const void *far)
{
    irisgl_call_RGBrange(fortran_narrow(low_red), fortran_narrow(low_green), fortran_narrow(low_blue), fortran_narrow(high_red), fortran_narrow(high_green), fortran_narrow(high_blue), fortran_narrow(near), fortran_narrow(far));
}

BINDING void shader_(const void *low, const void *high, const void *near, const void *far)
{
    irisgl_call_shaderange(fortran_narrow(low), fortran_narrow(high), fortran_narrow(near), fortran_narrow(far));
}

BINDING Int32 dopup_(const Int32 *menu)
{
    Int32 result = irisgl_call_dopup(*menu);
    return result;
}

BINDING void endpup_(void)
{
    irisgl_call_endpupmode();
}

BINDING void freepu_(const Int32 *menu)
{
    irisgl_call_freepup(*menu);
}

BINDING Int32 newpup_(void)
{
    Int32 result = irisgl_call_newpup();
    return result;
}

BINDING void pupmod_(void)
{
    irisgl_call_pupmode();
}

BINDING void setpup_(const Int32 *menu, const Int32 *position, const Int32 *mode)
{
    irisgl_call_setpup(*menu, *position, *mode);
}

BINDING void bbox2_(const void *width, const void *height, const Coord *x1, const Coord *y1, const Coord *x2, const Coord *y2)
{
    irisgl_call_bbox2(fortran_narrow(width), fortran_narrow(height), *x1, *y1, *x2, *y2);
}

BINDING void bbox2i_(const void *width, const void *height, const Int32 *x1, const Int32 *y1, const Int32 *x2, const Int32 *y2)
{
    irisgl_call_bbox2i(fortran_narrow(width), fortran_narrow(height), *x1, *y1, *x2, *y2);
}

BINDING void bbox2s_(const void *width, const void *height, const void *x1, const void *y1, const void *x2, const void *y2)
{
    irisgl_call_bbox2s(fortran_integer2(width), fortran_integer2(height), fortran_integer2(x1), fortran_integer2(y1), fortran_integer2(x2), fortran_integer2(y2));
}

BINDING void callob_(const Int32 *object)
{
    irisgl_call_callobj(*object);
}

BINDING void chunks_(const Int32 *bytes)
{
    irisgl_call_chunksize(*bytes);
}

BINDING void closeo_(void)
{
    irisgl_call_closeobj();
}

BINDING void compac_(const Int32 *object)
{
    irisgl_call_compactify(*object);
}

BINDING void delobj_(const Int32 *object)
{
    irisgl_call_delobj(*object);
}

BINDING void deltag_(const Int32 *tag)
{
    irisgl_call_deltag(*tag);
}

BINDING void editob_(const Int32 *object)
{
    irisgl_call_editobj(*object);
}

BINDING Object genobj_(void)
{
    Object result = irisgl_call_genobj();
    return result;
}

BINDING Tag gentag_(void)
{
    Tag result = irisgl_call_gentag();
    return result;
}

BINDING Object getope_(void)
{
    Object result = irisgl_call_getopenobj();
    return result;
}

BINDING Boolean isobj_(const Int32 *object)
{
    Boolean result = irisgl_call_isobj(*object) != 0;
    return result;
}

BINDING Boolean istag_(const Int32 *tag)
{
    Boolean result = irisgl_call_istag(*tag) != 0;
    return result;
}

BINDING void makeob_(const Int32 *object)
{
    irisgl_call_makeobj(*object);
}

BINDING void maketa_(const Int32 *tag)
{
    irisgl_call_maketag(*tag);
}

BINDING void newtag_(const Int32 *tag, const Int32 *from, const Int32 *offset)
{
    irisgl_call_newtag(*tag, *from, *offset);
}

BINDING void objdel_(const Int32 *first, const Int32 *last)
{
    irisgl_call_objdelete(*first, *last);
}

BINDING void objins_(const Int32 *tag)
{
    irisgl_call_objinsert(*tag);
}

BINDING void objrep_(const Int32 *tag)
{
    irisgl_call_objreplace(*tag);
}

BINDING void clearh_(void)
{
    irisgl_call_clearhitcode();
}

BINDING Int32 endfee_(void *buffer)
{
    Int32 result = irisgl_call_endfeedback(buffer);
    return result;
}

BINDING Int32 endpic_(short *buffer)
{
    Int32 result = irisgl_call_endpick(buffer);
    return result;
}

BINDING Int32 endsel_(short *buffer)
{
    Int32 result = irisgl_call_endselect(buffer);
    return result;
}

BINDING void feedba_(void *buffer, const Int32 *size)
{
    irisgl_call_feedback(buffer, *size);
}

BINDING Int32 gethit_(void)
{
    Int32 result = irisgl_call_gethitcode();
    return result;
}

BINDING void gselec_(short *buffer, const Int32 *size)
{
    irisgl_call_gselect(buffer, *size);
}

BINDING void initna_(void)
{
    irisgl_call_initnames();
}

BINDING void loadna_(const void *name)
{
    irisgl_call_loadname(fortran_narrow(name));
}

BINDING void passth_(const void *token)
{
    irisgl_call_passthrough(fortran_narrow(token));
}

BINDING void pick_(short *buffer, const Int32 *size)
{
    irisgl_call_pick(buffer, *size);
}

BINDING void picksi_(const void *width, const void *height)
{
    irisgl_call_picksize(fortran_narrow(width), fortran_narrow(height));
}

BINDING void popnam_(void)
{
    irisgl_call_popname();
}

BINDING void pushna_(const void *name)
{
    irisgl_call_pushname(fortran_narrow(name));
}

BINDING void xfpt_(const Coord *x, const Coord *y, const Coord *z)
{
    irisgl_call_xfpt(*x, *y, *z);
}

BINDING void xfpt2_(const Coord *x, const Coord *y)
{
    irisgl_call_xfpt2(*x, *y);
}

BINDING void xfpt2i_(const Int32 *x, const Int32 *y)
{
    irisgl_call_xfpt2i(*x, *y);
}

BINDING void xfpt2s_(const void *x, const void *y)
{
    irisgl_call_xfpt2s(fortran_integer2(x), fortran_integer2(y));
}

BINDING void xfpt4_(const Coord *x, const Coord *y, const Coord *z, const Coord *w)
{
    irisgl_call_xfpt4(*x, *y, *z, *w);
}

BINDING void xfpt4i_(const Int32 *x, const Int32 *y, const Int32 *z, const Int32 *w)
{
    irisgl_call_xfpt4i(*x, *y, *z, *w);
}

BINDING void xfpt4s_(const void *x, const void *y, const void *z, const void *w)
{
    irisgl_call_xfpt4s(fortran_integer2(x), fortran_integer2(y), fortran_integer2(z), fortran_integer2(w));
}

BINDING void xfpti_(const Int32 *x, const Int32 *y, const Int32 *z)
{
    irisgl_call_xfpti(*x, *y, *z);
}

BINDING void xfpts_(const void *x, const void *y, const void *z)
{
    irisgl_call_xfpts(fortran_integer2(x), fortran_integer2(y), fortran_integer2(z));
}

BINDING void convol_(const Int32 *operation, const Int32 *border, const Int32 *width, const Int32 *height, const float *weights, const float *bias)
{
    irisgl_call_convolve(*operation, *border, *width, *height, weights, *bias);
}

BINDING void gethgr_(Uint32 *counts)
{
    irisgl_call_gethgram(counts);
}

BINDING void getmin_(float *extremes)
{
    irisgl_call_getminmax(extremes);
}

BINDING void hgram_(const Int32 *operation, const Int32 *value)
{
    irisgl_call_hgram(*operation, *value);
}

BINDING Int32 ilbuff_(const Int32 *count)
{
    Int32 result = irisgl_call_ilbuffer(*count);
    return result;
}

BINDING void ildraw_(const Int32 *buffer)
{
    irisgl_call_ildraw(*buffer);
}

BINDING Int32 lrectr_(const void *left, const void *bottom, const void *right, const void *top, Uint32 *pixels)
{
    Int32 result = irisgl_call_lrectread(fortran_narrow(left), fortran_narrow(bottom), fortran_narrow(right), fortran_narrow(top), pixels);
    return result;
}

BINDING void lrectw_(const void *left, const void *bottom, const void *right, const void *top, const Uint32 *pixels)
{
    irisgl_call_lrectwrite(fortran_narrow(left), fortran_narrow(bottom), fortran_narrow(right), fortran_narrow(top), pixels);
}

BINDING void minmax_(const Int32 *operation, const Int32 *unused)
{
    irisgl_call_minmax(*operation, *unused);
}

BINDING void pixelm_(const Int32 *map, const Int32 *size, const unsigned short *values)
{
    irisgl_call_pixelmap(*map, *size, values);
}

BINDING void pixelt_(const Int32 *mode, const float *value)
{
    irisgl_call_pixeltransfer(*mode, *value);
}

BINDING void pixmod_(const Int32 *mode, const Int32 *value)
{
    irisgl_call_pixmode(*mode, *value);
}

BINDING void pixmof_(const Int32 *mode, const float *value)
{
    irisgl_call_pixmodef(*mode, *value);
}

BINDING void readco_(const Int32 *component)
{
    irisgl_call_readcomponent(*component);
}

BINDING Int32 readdi_(const void *x1, const void *y1, const void *x2, const void *y2, Uint32 *pixels, const Int32 *hints)
{
    Int32 result = irisgl_call_readdisplay(fortran_narrow(x1), fortran_narrow(y1), fortran_narrow(x2), fortran_narrow(y2), pixels, *hints);
    return result;
}

BINDING Int32 readpi_(const void *count, Colorindex *indices)
{
    Int32 result = irisgl_call_readpixels(fortran_narrow(count), indices);
    return result;
}

BINDING Int32 readrg_(const void *count, RGBvalue *red, RGBvalue *green, RGBvalue *blue)
{
    Int32 result = irisgl_call_readRGB(fortran_narrow(count), red, green, blue);
    return result;
}

BINDING void readso_(const Int32 *source)
{
    irisgl_call_readsource(*source);
}

BINDING void rectco_(const void *x1, const void *y1, const void *x2, const void *y2, const void *left, const void *bottom)
{
    irisgl_call_rectcopy(fortran_narrow(x1), fortran_narrow(y1), fortran_narrow(x2), fortran_narrow(y2), fortran_narrow(left), fortran_narrow(bottom));
}

BINDING Int32 rectre_(const void *left, const void *bottom, const void *right, const void *top, Colorindex *pixels)
{
    Int32 result = irisgl_call_rectread(fortran_narrow(left), fortran_narrow(bottom), fortran_narrow(right), fortran_narrow(top), pixels);
    return result;
}

BINDING void rectwr_(const void *left, const void *bottom, const void *right, const void *top, const Colorindex *pixels)
{
    irisgl_call_rectwrite(fortran_narrow(left), fortran_narrow(bottom), fortran_narrow(right), fortran_narrow(top), pixels);
}

BINDING void rectzo_(const float *x, const float *y)
{
    irisgl_call_rectzoom(*x, *y);
}

BINDING void writep_(const void *count, const Colorindex *indices)
{
    irisgl_call_writepixels(fortran_narrow(count), indices);
}

BINDING void writer_(const void *count, const RGBvalue *red, const RGBvalue *green, const RGBvalue *blue)
{
    irisgl_call_writeRGB(fortran_narrow(count), red, green, blue);
}

BINDING void arc_(const Coord *x, const Coord *y, const Coord *radius, const void *start, const void *end)
{
    irisgl_call_arc(*x, *y, *radius, fortran_narrow(start), fortran_narrow(end));
}

BINDING void arcf_(const Coord *x, const Coord *y, const Coord *radius, const void *start, const void *end)
{
    irisgl_call_arcf(*x, *y, *radius, fortran_narrow(start), fortran_narrow(end));
}

BINDING void arcfi_(const Int32 *x, const Int32 *y, const Int32 *radius, const void *start, const void *end)
{
    irisgl_call_arcfi(*x, *y, *radius, fortran_narrow(start), fortran_narrow(end));
}

BINDING void arcfs_(const void *x, const void *y, const void *radius, const void *start, const void *end)
{
    irisgl_call_arcfs(fortran_integer2(x), fortran_integer2(y), fortran_integer2(radius), fortran_integer2(start), fortran_integer2(end));
}

BINDING void arci_(const Int32 *x, const Int32 *y, const Int32 *radius, const void *start, const void *end)
{
    irisgl_call_arci(*x, *y, *radius, fortran_narrow(start), fortran_narrow(end));
}

BINDING void arcs_(const void *x, const void *y, const void *radius, const void *start, const void *end)
{
    irisgl_call_arcs(fortran_integer2(x), fortran_integer2(y), fortran_integer2(radius), fortran_integer2(start), fortran_integer2(end));
}

BINDING void bgnclo_(void)
{
    irisgl_call_bgnclosedline();
}

BINDING void bgnlin_(void)
{
    irisgl_call_bgnline();
}

BINDING void bgnpoi_(void)
{
    irisgl_call_bgnpoint();
}

BINDING void bgnpol_(void)
{
    irisgl_call_bgnpolygon();
}

BINDING void bgnqst_(void)
{
    irisgl_call_bgnqstrip();
}

BINDING void bgntme_(void)
{
    irisgl_call_bgntmesh();
}

BINDING void circ_(const Coord *x, const Coord *y, const Coord *radius)
{
    irisgl_call_circ(*x, *y, *radius);
}

BINDING void circf_(const Coord *x, const Coord *y, const Coord *radius)
{
    irisgl_call_circf(*x, *y, *radius);
}

BINDING void circfi_(const Int32 *x, const Int32 *y, const Int32 *radius)
{
    irisgl_call_circfi(*x, *y, *radius);
}

BINDING void circfs_(const void *x, const void *y, const void *radius)
{
    irisgl_call_circfs(fortran_integer2(x), fortran_integer2(y), fortran_integer2(radius));
}

BINDING void circi_(const Int32 *x, const Int32 *y, const Int32 *radius)
{
    irisgl_call_circi(*x, *y, *radius);
}

BINDING void circs_(const void *x, const void *y, const void *radius)
{
    irisgl_call_circs(fortran_integer2(x), fortran_integer2(y), fortran_integer2(radius));
}

BINDING void draw_(const Coord *x, const Coord *y, const Coord *z)
{
    irisgl_call_draw(*x, *y, *z);
}

BINDING void draw2_(const Coord *x, const Coord *y)
{
    irisgl_call_draw2(*x, *y);
}

BINDING void draw2i_(const Int32 *x, const Int32 *y)
{
    irisgl_call_draw2i(*x, *y);
}

BINDING void draw2s_(const void *x, const void *y)
{
    irisgl_call_draw2s(fortran_integer2(x), fortran_integer2(y));
}

BINDING void drawi_(const Int32 *x, const Int32 *y, const Int32 *z)
{
    irisgl_call_drawi(*x, *y, *z);
}

BINDING void draws_(const void *x, const void *y, const void *z)
{
    irisgl_call_draws(fortran_integer2(x), fortran_integer2(y), fortran_integer2(z));
}

BINDING void endclo_(void)
{
    irisgl_call_endclosedline();
}

BINDING void endlin_(void)
{
    irisgl_call_endline();
}

BINDING void endpoi_(void)
{
    irisgl_call_endpoint();
}

BINDING void endpol_(void)
{
    irisgl_call_endpolygon();
}

BINDING void endqst_(void)
{
    irisgl_call_endqstrip();
}

BINDING void endtme_(void)
{
    irisgl_call_endtmesh();
}

BINDING void getgpo_(Coord *x, Coord *y, Coord *z, Coord *w)
{
    irisgl_call_getgpos(x, y, z, w);
}

BINDING void move_(const Coord *x, const Coord *y, const Coord *z)
{
    irisgl_call_move(*x, *y, *z);
}

BINDING void move2_(const Coord *x, const Coord *y)
{
    irisgl_call_move2(*x, *y);
}

BINDING void move2i_(const Int32 *x, const Int32 *y)
{
    irisgl_call_move2i(*x, *y);
}

BINDING void move2s_(const void *x, const void *y)
{
    irisgl_call_move2s(fortran_integer2(x), fortran_integer2(y));
}

BINDING void movei_(const Int32 *x, const Int32 *y, const Int32 *z)
{
    irisgl_call_movei(*x, *y, *z);
}

BINDING void moves_(const void *x, const void *y, const void *z)
{
    irisgl_call_moves(fortran_integer2(x), fortran_integer2(y), fortran_integer2(z));
}

BINDING void pclos_(void)
{
    irisgl_call_pclos();
}

BINDING void pdr_(const Coord *x, const Coord *y, const Coord *z)
{
    irisgl_call_pdr(*x, *y, *z);
}

BINDING void pdr2_(const Coord *x, const Coord *y)
{
    irisgl_call_pdr2(*x, *y);
}

BINDING void pdr2i_(const Int32 *x, const Int32 *y)
{
    irisgl_call_pdr2i(*x, *y);
}

BINDING void pdr2s_(const void *x, const void *y)
{
    irisgl_call_pdr2s(fortran_integer2(x), fortran_integer2(y));
}

BINDING void pdri_(const Int32 *x, const Int32 *y, const Int32 *z)
{
    irisgl_call_pdri(*x, *y, *z);
}

BINDING void pdrs_(const void *x, const void *y, const void *z)
{
    irisgl_call_pdrs(fortran_integer2(x), fortran_integer2(y), fortran_integer2(z));
}

BINDING void pmv_(const Coord *x, const Coord *y, const Coord *z)
{
    irisgl_call_pmv(*x, *y, *z);
}

BINDING void pmv2_(const Coord *x, const Coord *y)
{
    irisgl_call_pmv2(*x, *y);
}

BINDING void pmv2i_(const Int32 *x, const Int32 *y)
{
    irisgl_call_pmv2i(*x, *y);
}

BINDING void pmv2s_(const void *x, const void *y)
{
    irisgl_call_pmv2s(fortran_integer2(x), fortran_integer2(y));
}

BINDING void pmvi_(const Int32 *x, const Int32 *y, const Int32 *z)
{
    irisgl_call_pmvi(*x, *y, *z);
}

BINDING void pmvs_(const void *x, const void *y, const void *z)
{
    irisgl_call_pmvs(fortran_integer2(x), fortran_integer2(y), fortran_integer2(z));
}

BINDING void pnt_(const Coord *x, const Coord *y, const Coord *z)
{
    irisgl_call_pnt(*x, *y, *z);
}

BINDING void pnt2_(const Coord *x, const Coord *y)
{
    irisgl_call_pnt2(*x, *y);
}

BINDING void pnt2i_(const Int32 *x, const Int32 *y)
{
    irisgl_call_pnt2i(*x, *y);
}

BINDING void pnt2s_(const void *x, const void *y)
{
    irisgl_call_pnt2s(fortran_integer2(x), fortran_integer2(y));
}

BINDING void pnti_(const Int32 *x, const Int32 *y, const Int32 *z)
{
    irisgl_call_pnti(*x, *y, *z);
}

BINDING void pnts_(const void *x, const void *y, const void *z)
{
    irisgl_call_pnts(fortran_integer2(x), fortran_integer2(y), fortran_integer2(z));
}

BINDING void polf_(const Int32 *count, const Coord (*points)[3])
{
    irisgl_call_polf(*count, points);
}

BINDING void polf2_(const Int32 *count, const Coord (*points)[2])
{
    irisgl_call_polf2(*count, points);
}

BINDING void polf2i_(const Int32 *count, const Int32 (*points)[2])
{
    irisgl_call_polf2i(*count, points);
}

BINDING void polf2s_(const Int32 *count, const Scoord (*points)[2])
{
    irisgl_call_polf2s(*count, points);
}

BINDING void polfi_(const Int32 *count, const Int32 (*points)[3])
{
    irisgl_call_polfi(*count, points);
}

BINDING void polfs_(const Int32 *count, const Scoord (*points)[3])
{
    irisgl_call_polfs(*count, points);
}

BINDING void poly_(const Int32 *count, const Coord (*points)[3])
{
    irisgl_call_poly(*count, points);
}

BINDING void poly2_(const Int32 *count, const Coord (*points)[2])
{
    irisgl_call_poly2(*count, points);
}

BINDING void poly2i_(const Int32 *count, const Int32 (*points)[2])
{
    irisgl_call_poly2i(*count, points);
}

BINDING void poly2s_(const Int32 *count, const Scoord (*points)[2])
{
    irisgl_call_poly2s(*count, points);
}

BINDING void polyli_(const Int32 *count, const Int32 *type, const void *data)
{
    irisgl_call_polygonlist(*count, *type, data);
}

BINDING void polyi_(const Int32 *count, const Int32 (*points)[3])
{
    irisgl_call_polyi(*count, points);
}

BINDING void lineli_(const Int32 *count, const Int32 *type, const void *data)
{
    irisgl_call_polylinelist(*count, *type, data);
}

BINDING void polys_(const Int32 *count, const Scoord (*points)[3])
{
    irisgl_call_polys(*count, points);
}

BINDING void rdr_(const Coord *x, const Coord *y, const Coord *z)
{
    irisgl_call_rdr(*x, *y, *z);
}

BINDING void rdr2_(const Coord *x, const Coord *y)
{
    irisgl_call_rdr2(*x, *y);
}

BINDING void rdr2i_(const Int32 *x, const Int32 *y)
{
    irisgl_call_rdr2i(*x, *y);
}

BINDING void rdr2s_(const void *x, const void *y)
{
    irisgl_call_rdr2s(fortran_integer2(x), fortran_integer2(y));
}

BINDING void rdri_(const Int32 *x, const Int32 *y, const Int32 *z)
{
    irisgl_call_rdri(*x, *y, *z);
}

BINDING void rdrs_(const void *x, const void *y, const void *z)
{
    irisgl_call_rdrs(fortran_integer2(x), fortran_integer2(y), fortran_integer2(z));
}

BINDING void rect_(const Coord *x1, const Coord *y1, const Coord *x2, const Coord *y2)
{
    irisgl_call_rect(*x1, *y1, *x2, *y2);
}

BINDING void rectf_(const Coord *x1, const Coord *y1, const Coord *x2, const Coord *y2)
{
    irisgl_call_rectf(*x1, *y1, *x2, *y2);
}

BINDING void rectfi_(const Int32 *x1, const Int32 *y1, const Int32 *x2, const Int32 *y2)
{
    irisgl_call_rectfi(*x1, *y1, *x2, *y2);
}

BINDING void rectfs_(const void *x1, const void *y1, const void *x2, const void *y2)
{
    irisgl_call_rectfs(fortran_integer2(x1), fortran_integer2(y1), fortran_integer2(x2), fortran_integer2(y2));
}

BINDING void recti_(const Int32 *x1, const Int32 *y1, const Int32 *x2, const Int32 *y2)
{
    irisgl_call_recti(*x1, *y1, *x2, *y2);
}

BINDING void rects_(const void *x1, const void *y1, const void *x2, const void *y2)
{
    irisgl_call_rects(fortran_integer2(x1), fortran_integer2(y1), fortran_integer2(x2), fortran_integer2(y2));
}

BINDING void rmv_(const Coord *x, const Coord *y, const Coord *z)
{
    irisgl_call_rmv(*x, *y, *z);
}

BINDING void rmv2_(const Coord *x, const Coord *y)
{
    irisgl_call_rmv2(*x, *y);
}

BINDING void rmv2i_(const Int32 *x, const Int32 *y)
{
    irisgl_call_rmv2i(*x, *y);
}

BINDING void rmv2s_(const void *x, const void *y)
{
    irisgl_call_rmv2s(fortran_integer2(x), fortran_integer2(y));
}

BINDING void rmvi_(const Int32 *x, const Int32 *y, const Int32 *z)
{
    irisgl_call_rmvi(*x, *y, *z);
}

BINDING void rmvs_(const void *x, const void *y, const void *z)
{
    irisgl_call_rmvs(fortran_integer2(x), fortran_integer2(y), fortran_integer2(z));
}

BINDING void rpdr_(const Coord *x, const Coord *y, const Coord *z)
{
    irisgl_call_rpdr(*x, *y, *z);
}

BINDING void rpdr2_(const Coord *x, const Coord *y)
{
    irisgl_call_rpdr2(*x, *y);
}

BINDING void rpdr2i_(const Int32 *x, const Int32 *y)
{
    irisgl_call_rpdr2i(*x, *y);
}

BINDING void rpdr2s_(const void *x, const void *y)
{
    irisgl_call_rpdr2s(fortran_integer2(x), fortran_integer2(y));
}

BINDING void rpdri_(const Int32 *x, const Int32 *y, const Int32 *z)
{
    irisgl_call_rpdri(*x, *y, *z);
}

BINDING void rpdrs_(const void *x, const void *y, const void *z)
{
    irisgl_call_rpdrs(fortran_integer2(x), fortran_integer2(y), fortran_integer2(z));
}

BINDING void rpmv_(const Coord *x, const Coord *y, const Coord *z)
{
    irisgl_call_rpmv(*x, *y, *z);
}

BINDING void rpmv2_(const Coord *x, const Coord *y)
{
    irisgl_call_rpmv2(*x, *y);
}

BINDING void rpmv2i_(const Int32 *x, const Int32 *y)
{
    irisgl_call_rpmv2i(*x, *y);
}

BINDING void rpmv2s_(const void *x, const void *y)
{
    irisgl_call_rpmv2s(fortran_integer2(x), fortran_integer2(y));
}

BINDING void rpmvi_(const Int32 *x, const Int32 *y, const Int32 *z)
{
    irisgl_call_rpmvi(*x, *y, *z);
}

BINDING void rpmvs_(const void *x, const void *y, const void *z)
{
    irisgl_call_rpmvs(fortran_integer2(x), fortran_integer2(y), fortran_integer2(z));
}

BINDING void sbox_(const Coord *x1, const Coord *y1, const Coord *x2, const Coord *y2)
{
    irisgl_call_sbox(*x1, *y1, *x2, *y2);
}

BINDING void sboxf_(const Coord *x1, const Coord *y1, const Coord *x2, const Coord *y2)
{
    irisgl_call_sboxf(*x1, *y1, *x2, *y2);
}

BINDING void sboxfi_(const Int32 *x1, const Int32 *y1, const Int32 *x2, const Int32 *y2)
{
    irisgl_call_sboxfi(*x1, *y1, *x2, *y2);
}

BINDING void sboxfs_(const void *x1, const void *y1, const void *x2, const void *y2)
{
    irisgl_call_sboxfs(fortran_integer2(x1), fortran_integer2(y1), fortran_integer2(x2), fortran_integer2(y2));
}

BINDING void sboxi_(const Int32 *x1, const Int32 *y1, const Int32 *x2, const Int32 *y2)
{
    irisgl_call_sboxi(*x1, *y1, *x2, *y2);
}

BINDING void sboxs_(const void *x1, const void *y1, const void *x2, const void *y2)
{
    irisgl_call_sboxs(fortran_integer2(x1), fortran_integer2(y1), fortran_integer2(x2), fortran_integer2(y2));
}

BINDING void spclos_(void)
{
    irisgl_call_spclos();
}

BINDING void splf_(const Int32 *count, const Coord (*points)[3], const Colorindex *indices)
{
    irisgl_call_splf(*count, points, indices);
}

BINDING void splf2_(const Int32 *count, const Coord (*points)[2], const Colorindex *indices)
{
    irisgl_call_splf2(*count, points, indices);
}

BINDING void splf2i_(const Int32 *count, const Int32 (*points)[2], const Colorindex *indices)
{
    irisgl_call_splf2i(*count, points, indices);
}

BINDING void splf2s_(const Int32 *count, const Scoord (*points)[2], const Colorindex *indices)
{
    irisgl_call_splf2s(*count, points, indices);
}

BINDING void splfi_(const Int32 *count, const Int32 (*points)[3], const Colorindex *indices)
{
    irisgl_call_splfi(*count, points, indices);
}

BINDING void splfs_(const Int32 *count, const Scoord (*points)[3], const Colorindex *indices)
{
    irisgl_call_splfs(*count, points, indices);
}

BINDING void swaptm_(void)
{
    irisgl_call_swaptmesh();
}

BINDING void v2d_(const double *v)
{
    irisgl_call_v2d(v);
}

BINDING void v2f_(const float *v)
{
    irisgl_call_v2f(v);
}

BINDING void v2i_(const Int32 *v)
{
    irisgl_call_v2i(v);
}

BINDING void v2s_(const short *v)
{
    irisgl_call_v2s(v);
}

BINDING void v3d_(const double *v)
{
    irisgl_call_v3d(v);
}

BINDING void v3f_(const float *v)
{
    irisgl_call_v3f(v);
}

BINDING void v3i_(const Int32 *v)
{
    irisgl_call_v3i(v);
}

BINDING void v3s_(const short *v)
{
    irisgl_call_v3s(v);
}

BINDING void v4d_(const double *v)
{
    irisgl_call_v4d(v);
}

BINDING void v4f_(const float *v)
{
    irisgl_call_v4f(v);
}

BINDING void v4i_(const Int32 *v)
{
    irisgl_call_v4i(v);
}

BINDING void v4s_(const short *v)
{
    irisgl_call_v4s(v);
}

BINDING Int32 getgco_(const Int32 *inquiry)
{
    Int32 result = irisgl_call_getgconfig(*inquiry);
    return result;
}

BINDING Int32 getgde_(const Int32 *inquiry)
{
    Int32 result = irisgl_call_getgdesc(*inquiry);
    return result;
}

BINDING int irisgl_get_(const Int32 *what, float *values)
{
    int result = irisgl_call_get(*what, values);
    return result;
}

BINDING int irisgl_error_(void)
{
    int result = irisgl_call_error();
    return result;
}

BINDING void cmov_(const Coord *x, const Coord *y, const Coord *z)
{
    irisgl_call_cmov(*x, *y, *z);
}

BINDING void cmovi_(const Int32 *x, const Int32 *y, const Int32 *z)
{
    irisgl_call_cmovi(*x, *y, *z);
}

BINDING void cmovs_(const void *x, const void *y, const void *z)
{
    irisgl_call_cmovs(fortran_integer2(x), fortran_integer2(y), fortran_integer2(z));
}

BINDING void cmov2_(const Coord *x, const Coord *y)
{
    irisgl_call_cmov2(*x, *y);
}

BINDING void cmov2i_(const Int32 *x, const Int32 *y)
{
    irisgl_call_cmov2i(*x, *y);
}

BINDING void cmov2s_(const void *x, const void *y)
{
    irisgl_call_cmov2s(fortran_integer2(x), fortran_integer2(y));
}

BINDING void getcpo_(short *x, short *y)
{
    irisgl_call_getcpos(x, y);
}

BINDING void charst_(const char *text, const Int32 *text_length, size_t text_room)
{
    char *text_copy = irisgl_fortran_string("charstr", text, *text_length, text_room);
    if (!text_copy)
        return;
    irisgl_call_charstr(text_copy);
    free(text_copy);
}

BINDING Int32 strwid_(const char *text, const Int32 *text_length, size_t text_room)
{
    char *text_copy = irisgl_fortran_string("strwidth", text, *text_length, text_room);
    if (!text_copy)
        return 0;
    Int32 result = irisgl_call_strwidth(text_copy);
    free(text_copy);
    return result;
}

BINDING void irisgl_bitmap_(const void *width, const void *height, const void *left, const void *bottom, const float *move_x, const float *move_y, const unsigned short *rows)
{
    irisgl_call_bitmap(fortran_narrow(width), fortran_narrow(height), fortran_narrow(left), fortran_narrow(bottom), *move_x, *move_y, rows);
}

BINDING void defras_(const void *id, const void *height, const void *count, const Fontchar *characters, const void *word_count, const unsigned short *words)
{
    irisgl_call_defrasterfont(fortran_narrow(id), fortran_narrow(height), fortran_narrow(count), characters, fortran_narrow(word_count), words);
}

BINDING void deflfo_(const void *id, const Int32 *count, const Lfontchar *characters, const Int32 *word_count, const unsigned short *words)
{
    irisgl_call_deflfont(fortran_narrow(id), *count, characters, *word_count, words);
}

BINDING void loadxf_(const Int32 *id, const char *name, const Int32 *name_length, size_t name_room)
{
    char *name_copy = irisgl_fortran_string("loadXfont", name, *name_length, name_room);
    if (!name_copy)
        return;
    irisgl_call_loadXfont(*id, name_copy);
    free(name_copy);
}

BINDING void font_(const void *id)
{
    irisgl_call_font(fortran_narrow(id));
}

BINDING Int32 getfon_(void)
{
    Int32 result = irisgl_call_getfont();
    return result;
}

BINDING Int32 gethei_(void)
{
    Int32 result = irisgl_call_getheight();
    return result;
}

BINDING Int32 getdes_(void)
{
    Int32 result = irisgl_call_getdescender();
    return result;
}

BINDING int getfont_(void)
{
    int result = irisgl_call_getfonttype();
    return result;
}

BINDING void fbsubt_(const Int32 *x, const Int32 *y, const Int32 *target, const Int32 *index, const float *s0, const float *s1, const float *t0, const float *t1, const Int32 *flags)
{
    irisgl_call_fbsubtexload(*x, *y, *target, *index, *s0, *s1, *t0, *t1, *flags);
}

BINDING Int32 istexl_(const Int32 *target, const Int32 *index)
{
    Int32 result = irisgl_call_istexloaded(*target, *index);
    return result;
}

BINDING void subtex_(const Int32 *target, const Int32 *index, const float *s0, const float *s1, const float *t0, const float *t1, const Int32 *word_count, const Uint32 *image, const Int32 *flags)
{
    irisgl_call_subtexload(*target, *index, *s0, *s1, *t0, *t1, *word_count, image, *flags);
}

BINDING void t2d_(const double *t)
{
    irisgl_call_t2d(t);
}

BINDING void t2f_(const float *t)
{
    irisgl_call_t2f(t);
}

BINDING void t2i_(const Int32 *t)
{
    irisgl_call_t2i(t);
}

BINDING void t2s_(const short *t)
{
    irisgl_call_t2s(t);
}

BINDING void t3d_(const double *t)
{
    irisgl_call_t3d(t);
}

BINDING void t3f_(const float *t)
{
    irisgl_call_t3f(t);
}

BINDING void t3i_(const Int32 *t)
{
    irisgl_call_t3i(t);
}

BINDING void t3s_(const short *t)
{
    irisgl_call_t3s(t);
}

BINDING void t4d_(const double *t)
{
    irisgl_call_t4d(t);
}

BINDING void t4f_(const float *t)
{
    irisgl_call_t4f(t);
}

BINDING void t4i_(const Int32 *t)
{
    irisgl_call_t4i(t);
}

BINDING void t4s_(const short *t)
{
    irisgl_call_t4s(t);
}

BINDING void tevbin_(const Int32 *target, const Int32 *index)
{
    irisgl_call_tevbind(*target, *index);
}

BINDING void tevdef_(const Int32 *index, const Int32 *count, const float *properties)
{
    irisgl_call_tevdef(*index, *count, properties);
}

BINDING void texbin_(const Int32 *target, const Int32 *index)
{
    irisgl_call_texbind(*target, *index);
}

BINDING void texdf2_(const Int32 *index, const Int32 *components, const Int32 *width, const Int32 *height, const Uint32 *image, const Int32 *count, const float *properties)
{
    irisgl_call_texdef2d(*index, *components, *width, *height, image, *count, properties);
}

BINDING void texdf3_(const Int32 *index, const Int32 *components, const Int32 *width, const Int32 *height, const Int32 *depth, const Uint32 *image, const Int32 *count, const float *properties)
{
    irisgl_call_texdef3d(*index, *components, *width, *height, *depth, image, *count, properties);
}

BINDING void texgen_(const Int32 *coordinate, const Int32 *mode, const float *plane)
{
    irisgl_call_texgen(*coordinate, *mode, plane);
}

BINDING void tlutbi_(const Int32 *target, const Int32 *index)
{
    irisgl_call_tlutbind(*target, *index);
}

BINDING void tlutde_(const Int32 *index, const Int32 *components, const Int32 *length, const Uint32 *entries, const Int32 *count, const float *properties)
{
    irisgl_call_tlutdef(*index, *components, *length, entries, *count, properties);
}

BINDING void clippl_(const Int32 *index, const Int32 *mode, const float *equation)
{
    irisgl_call_clipplane(*index, *mode, equation);
}

BINDING void getdep_(Screencoord *near, Screencoord *far)
{
    irisgl_call_getdepth(near, far);
}

BINDING void getmat_(float (*rows)[4])
{
    irisgl_call_getmatrix(rows);
}

BINDING Int32 getmmo_(void)
{
    Int32 result = irisgl_call_getmmode();
    return result;
}

BINDING void getscr_(Screencoord *left, Screencoord *right, Screencoord *bottom, Screencoord *top)
{
    irisgl_call_getscrmask(left, right, bottom, top);
}

BINDING void getvie_(Screencoord *left, Screencoord *right, Screencoord *bottom, Screencoord *top)
{
    irisgl_call_getviewport(left, right, bottom, top);
}

BINDING void lgetde_(Int32 *near, Int32 *far)
{
    irisgl_call_lgetdepth(near, far);
}

BINDING void loadma_(const float (*rows)[4])
{
    irisgl_call_loadmatrix(rows);
}

BINDING void lookat_(const Coord *eye_x, const Coord *eye_y, const Coord *eye_z, const Coord *x, const Coord *y, const Coord *z, const void *twist)
{
    irisgl_call_lookat(*eye_x, *eye_y, *eye_z, *x, *y, *z, fortran_narrow(twist));
}

BINDING void lsetde_(const Int32 *near, const Int32 *far)
{
    irisgl_call_lsetdepth(*near, *far);
}

BINDING void mapw_(const Int32 *view, const void *x, const void *y, Coord *near_x, Coord *near_y, Coord *near_z, Coord *far_x, Coord *far_y, Coord *far_z)
{
    irisgl_call_mapw(*view, fortran_narrow(x), fortran_narrow(y), near_x, near_y, near_z, far_x, far_y, far_z);
}

BINDING void mapw2_(const Int32 *view, const void *x, const void *y, Coord *world_x, Coord *world_y)
{
    irisgl_call_mapw2(*view, fortran_narrow(x), fortran_narrow(y), world_x, world_y);
}

BINDING void mmode_(const void *mode)
{
    irisgl_call_mmode(fortran_narrow(mode));
}

BINDING void multma_(const float (*rows)[4])
{
    irisgl_call_multmatrix(rows);
}

BINDING void ortho_(const Coord *left, const Coord *right, const Coord *bottom, const Coord *top, const Coord *near, const Coord *far)
{
    irisgl_call_ortho(*left, *right, *bottom, *top, *near, *far);
}

BINDING void ortho2_(const Coord *left, const Coord *right, const Coord *bottom, const Coord *top)
{
    irisgl_call_ortho2(*left, *right, *bottom, *top);
}

BINDING void perspe_(const void *field, const float *aspect, const Coord *near, const Coord *far)
{
    irisgl_call_perspective(fortran_narrow(field), *aspect, *near, *far);
}

BINDING void polarv_(const Coord *distance, const void *azimuth, const void *incidence, const void *twist)
{
    irisgl_call_polarview(*distance, fortran_narrow(azimuth), fortran_narrow(incidence), fortran_narrow(twist));
}

BINDING void popmat_(void)
{
    irisgl_call_popmatrix();
}

BINDING void popvie_(void)
{
    irisgl_call_popviewport();
}

BINDING void pushma_(void)
{
    irisgl_call_pushmatrix();
}

BINDING void pushvi_(void)
{
    irisgl_call_pushviewport();
}

BINDING void reshap_(void)
{
    irisgl_call_reshapeviewport();
}

BINDING void rot_(const float *degrees, const char *axis)
{
    irisgl_call_rot(*degrees, *axis);
}

BINDING void rotate_(const void *angle, const char *axis)
{
    irisgl_call_rotate(fortran_narrow(angle), *axis);
}

BINDING void scale_(const float *x, const float *y, const float *z)
{
    irisgl_call_scale(*x, *y, *z);
}

BINDING void screen_(void)
{
    irisgl_call_screenspace();
}

BINDING void scrmas_(const void *left, const void *right, const void *bottom, const void *top)
{
    irisgl_call_scrmask(fortran_narrow(left), fortran_narrow(right), fortran_narrow(bottom), fortran_narrow(top));
}

BINDING void setdep_(const void *near, const void *far)
{
    irisgl_call_setdepth(fortran_narrow(near), fortran_narrow(far));
}

BINDING void transl_(const Coord *x, const Coord *y, const Coord *z)
{
    irisgl_call_translate(*x, *y, *z);
}

BINDING void viewpo_(const void *left, const void *right, const void *bottom, const void *top)
{
    irisgl_call_viewport(fortran_narrow(left), fortran_narrow(right), fortran_narrow(bottom), fortran_narrow(top));
}

BINDING void window_(const Coord *left, const Coord *right, const Coord *bottom, const Coord *top, const Coord *near, const Coord *far)
{
    irisgl_call_window(*left, *right, *bottom, *top, *near, *far);
}

BINDING void endful_(void)
{
    irisgl_call_endfullscrn();
}

BINDING void finish_(void)
{
    irisgl_call_finish();
}

BINDING void foregr_(void)
{
    irisgl_call_foreground();
}

BINDING void fudge_(const Int32 *width, const Int32 *height)
{
    irisgl_call_fudge(*width, *height);
}

BINDING void fullsc_(void)
{
    irisgl_call_fullscrn();
}

BINDING void gbegin_(void)
{
    irisgl_call_gbegin();
}

BINDING void getori_(Int32 *x, Int32 *y)
{
    irisgl_call_getorigin(x, y);
}

BINDING void getpor_(const char *title, const Int32 *title_length, size_t title_room)
{
    char *title_copy = irisgl_fortran_string("getport", title, *title_length, title_room);
    if (!title_copy)
        return;
    irisgl_call_getport(title_copy);
    free(title_copy);
}

BINDING void getsiz_(Int32 *width, Int32 *height)
{
    irisgl_call_getsize(width, height);
}

BINDING Int32 getwsc_(void)
{
    Int32 result = irisgl_call_getwscrn();
    return result;
}

BINDING void gexit_(void)
{
    irisgl_call_gexit();
}

BINDING void gflush_(void)
{
    irisgl_call_gflush();
}

BINDING void ginit_(void)
{
    irisgl_call_ginit();
}

BINDING void glcompat_(const Int32 *mode, const Int32 *value)
{
    irisgl_call_glcompat(*mode, *value);
}

BINDING void glcomp_(const Int32 *mode, const Int32 *value)
{
    irisgl_call_glcompat(*mode, *value);
}

BINDING void greset_(void)
{
    irisgl_call_greset();
}

BINDING void iconsi_(const Int32 *width, const Int32 *height)
{
    irisgl_call_iconsize(*width, *height);
}

BINDING void iconti_(const char *title, const Int32 *title_length, size_t title_room)
{
    char *title_copy = irisgl_fortran_string("icontitle", title, *title_length, title_room);
    if (!title_copy)
        return;
    irisgl_call_icontitle(title_copy);
    free(title_copy);
}

BINDING void imakeb_(void)
{
    irisgl_call_imakebackground();
}

BINDING Boolean ismex_(void)
{
    Boolean result = irisgl_call_ismex() != 0;
    return result;
}

BINDING void keepas_(const Int32 *width, const Int32 *height)
{
    irisgl_call_keepaspect(*width, *height);
}

BINDING void maxsiz_(const Int32 *width, const Int32 *height)
{
    irisgl_call_maxsize(*width, *height);
}

BINDING void minsiz_(const Int32 *width, const Int32 *height)
{
    irisgl_call_minsize(*width, *height);
}

BINDING void nobord_(void)
{
    irisgl_call_noborder();
}

BINDING void noport_(void)
{
    irisgl_call_noport();
}

BINDING void prefpo_(const Int32 *x1, const Int32 *x2, const Int32 *y1, const Int32 *y2)
{
    irisgl_call_prefposition(*x1, *x2, *y1, *y2);
}

BINDING void prefsi_(const Int32 *width, const Int32 *height)
{
    irisgl_call_prefsize(*width, *height);
}

BINDING Int32 scrnat_(const Int32 *screen)
{
    Int32 result = irisgl_call_scrnattach(*screen);
    return result;
}

BINDING Int32 scrnse_(const Int32 *screen)
{
    Int32 result = irisgl_call_scrnselect(*screen);
    return result;
}

BINDING void stepun_(const Int32 *width, const Int32 *height)
{
    irisgl_call_stepunit(*width, *height);
}

BINDING Int32 swinop_(const Int32 *parent)
{
    Int32 result = irisgl_call_swinopen(*parent);
    return result;
}

BINDING Int32 winatt_(void)
{
    Int32 result = irisgl_call_winattach();
    return result;
}

BINDING void winclo_(const Int32 *id)
{
    irisgl_call_winclose(*id);
}

BINDING void wincon_(void)
{
    irisgl_call_winconstraints();
}

BINDING Int32 windep_(const Int32 *id)
{
    Int32 result = irisgl_call_windepth(*id);
    return result;
}

BINDING Int32 winget_(void)
{
    Int32 result = irisgl_call_winget();
    return result;
}

BINDING void winmov_(const Int32 *x, const Int32 *y)
{
    irisgl_call_winmove(*x, *y);
}

BINDING Int32 winope_(const char *title, const Int32 *title_length, size_t title_room)
{
    char *title_copy = irisgl_fortran_string("winopen", title, *title_length, title_room);
    if (!title_copy)
        return -1;
    Int32 result = irisgl_call_winopen(title_copy);
    free(title_copy);
    return result;
}

BINDING void winpop_(void)
{
    irisgl_call_winpop();
}

BINDING void winpos_(const Int32 *x1, const Int32 *x2, const Int32 *y1, const Int32 *y2)
{
    irisgl_call_winposition(*x1, *x2, *y1, *y2);
}

BINDING void winpush_(void)
{
    irisgl_call_winpush();
}

BINDING void winpus_(void)
{
    irisgl_call_winpush();
}

BINDING void winset_(const Int32 *id)
{
    irisgl_call_winset(*id);
}

BINDING void wintit_(const char *title, const Int32 *title_length, size_t title_room)
{
    char *title_copy = irisgl_fortran_string("wintitle", title, *title_length, title_room);
    if (!title_copy)
        return;
    irisgl_call_wintitle(title_copy);
    free(title_copy);
}

BINDING int irisgl_capture_(const char *path, size_t path_room)
{
    char *path_copy = irisgl_fortran_string("irisgl_capture", path, irisgl_fortran_trimmed_length(path, path_room), path_room);
    if (!path_copy)
        return 0;
    int result = irisgl_call_capture(path_copy);
    free(path_copy);
    return result;
}
