/* Generated from libgl/api/table: edit that, not this file. */
static void misuse_backface(void)
{
    Boolean a_on = any_integer();
    (backface)(a_on);
}
static void misuse_concave(void)
{
    Boolean a_on = any_integer();
    (concave)(a_on);
}
static void misuse_deflinestyle(void)
{
    Int32 a_number = any_integer();
    Linestyle a_bits = any_integer();
    (deflinestyle)(a_number, a_bits);
}
static void misuse_defpattern(void)
{
    Int32 a_number = any_integer();
    short a_size = any_size();
    void *a_bits = ample_array(INTEGERS, 0);
    (defpattern)(a_number, a_size, a_bits);
}
static void misuse_displacepolygon(void)
{
    float a_factor = any_real();
    (displacepolygon)(a_factor);
}
static void misuse_frontface(void)
{
    Boolean a_on = any_integer();
    (frontface)(a_on);
}
static void misuse_getbackface(void)
{
    (getbackface)();
}
static void misuse_getlsbackup(void)
{
    (getlsbackup)();
}
static void misuse_getlsrepeat(void)
{
    (getlsrepeat)();
}
static void misuse_getlstyle(void)
{
    (getlstyle)();
}
static void misuse_getlwidth(void)
{
    (getlwidth)();
}
static void misuse_getpattern(void)
{
    (getpattern)();
}
static void misuse_getresetls(void)
{
    (getresetls)();
}
static void misuse_getsm(void)
{
    (getsm)();
}
static void misuse_linesmooth(void)
{
    Uint32 a_mode = any_integer();
    (linesmooth)(a_mode);
}
static void misuse_linewidth(void)
{
    short a_width = any_integer();
    (linewidth)(a_width);
}
static void misuse_linewidthf(void)
{
    float a_width = any_real();
    (linewidthf)(a_width);
}
static void misuse_lsbackup(void)
{
    Boolean a_on = any_integer();
    (lsbackup)(a_on);
}
static void misuse_lsrepeat(void)
{
    Int32 a_factor = any_integer();
    (lsrepeat)(a_factor);
}
static void misuse_pntsize(void)
{
    short a_size = any_integer();
    (pntsize)(a_size);
}
static void misuse_pntsizef(void)
{
    float a_size = any_real();
    (pntsizef)(a_size);
}
static void misuse_pntsmooth(void)
{
    Uint32 a_mode = any_integer();
    (pntsmooth)(a_mode);
}
static void misuse_polymode(void)
{
    Int32 a_mode = any_integer();
    (polymode)(a_mode);
}
static void misuse_polysmooth(void)
{
    Int32 a_mode = any_integer();
    (polysmooth)(a_mode);
}
static void misuse_popattributes(void)
{
    (popattributes)();
}
static void misuse_pushattributes(void)
{
    (pushattributes)();
}
static void misuse_resetls(void)
{
    Boolean a_on = any_integer();
    (resetls)(a_on);
}
static void misuse_scrsubdivide(void)
{
    Int32 a_mode = any_integer();
    void *a_limits = sometimes_null(exact_array(REALS, sizeof(float), 0));
    (scrsubdivide)(a_mode, a_limits);
}
static void misuse_setlinestyle(void)
{
    Int32 a_number = any_integer();
    (setlinestyle)(a_number);
}
static void misuse_setpattern(void)
{
    Int32 a_number = any_integer();
    (setpattern)(a_number);
}
static void misuse_shademodel(void)
{
    Int32 a_model = any_integer();
    (shademodel)(a_model);
}
static void misuse_smoothline(void)
{
    Int32 a_mode = any_integer();
    (smoothline)(a_mode);
}
static void misuse_subpixel(void)
{
    Boolean a_on = any_integer();
    (subpixel)(a_on);
}
static void misuse_irisgl_point_attenuation(void)
{
    float a_constant = any_real();
    float a_linear = any_real();
    float a_quadratic = any_real();
    (irisgl_point_attenuation)(a_constant, a_linear, a_quadratic);
}
static void misuse_irisgl_point_range(void)
{
    float a_smallest = any_real();
    float a_largest = any_real();
    (irisgl_point_range)(a_smallest, a_largest);
}
static void misuse_irisgl_point_fade(void)
{
    float a_threshold = any_real();
    (irisgl_point_fade)(a_threshold);
}
static void misuse_irisgl_point_sprite(void)
{
    Boolean a_on = any_integer();
    (irisgl_point_sprite)(a_on);
}
static void misuse_blink(void)
{
    short a_rate = any_integer();
    Colorindex a_index = any_integer();
    short a_red = any_integer();
    short a_green = any_integer();
    short a_blue = any_integer();
    (blink)(a_rate, a_index, a_red, a_green, a_blue);
}
static void misuse_c3f(void)
{
    void *a_v = exact_array(REALS, sizeof(float), 3);
    (c3f)(a_v);
}
static void misuse_c3i(void)
{
    void *a_v = exact_array(INTEGERS, sizeof(Int32), 3);
    (c3i)(a_v);
}
static void misuse_c3s(void)
{
    void *a_v = exact_array(INTEGERS, sizeof(short), 3);
    (c3s)(a_v);
}
static void misuse_c4f(void)
{
    void *a_v = exact_array(REALS, sizeof(float), 4);
    (c4f)(a_v);
}
static void misuse_c4i(void)
{
    void *a_v = exact_array(INTEGERS, sizeof(Int32), 4);
    (c4i)(a_v);
}
static void misuse_c4s(void)
{
    void *a_v = exact_array(INTEGERS, sizeof(short), 4);
    (c4s)(a_v);
}
static void misuse_color(void)
{
    Colorindex a_index = any_integer();
    (color)(a_index);
}
static void misuse_colorf(void)
{
    float a_index = any_real();
    (colorf)(a_index);
}
static void misuse_cpack(void)
{
    Uint32 a_color = any_integer();
    (cpack)(a_color);
}
static void misuse_cyclemap(void)
{
    short a_duration = any_integer();
    short a_map = any_integer();
    short a_next = any_integer();
    (cyclemap)(a_duration, a_map, a_next);
}
static void misuse_gammaramp(void)
{
    void *a_red = exact_array(INTEGERS, sizeof(short), 256);
    void *a_green = exact_array(INTEGERS, sizeof(short), 256);
    void *a_blue = exact_array(INTEGERS, sizeof(short), 256);
    (gammaramp)(a_red, a_green, a_blue);
}
static void misuse_getcmmode(void)
{
    (getcmmode)();
}
static void misuse_getcolor(void)
{
    (getcolor)();
}
static void misuse_getmap(void)
{
    (getmap)();
}
static void misuse_getmcolor(void)
{
    Colorindex a_index = any_integer();
    void *a_red = exact_array(INTEGERS, sizeof(short), 1);
    void *a_green = exact_array(INTEGERS, sizeof(short), 1);
    void *a_blue = exact_array(INTEGERS, sizeof(short), 1);
    (getmcolor)(a_index, a_red, a_green, a_blue);
}
static void misuse_getmcolors(void)
{
    short a_first = any_size();
    short a_last = any_size();
    void *a_red = ample_output;
    void *a_green = ample_output;
    void *a_blue = ample_output;
    (getmcolors)(a_first, a_last, a_red, a_green, a_blue);
}
static void misuse_getshade(void)
{
    (getshade)();
}
static void misuse_gRGBcolor(void)
{
    void *a_red = exact_array(INTEGERS, sizeof(short), 1);
    void *a_green = exact_array(INTEGERS, sizeof(short), 1);
    void *a_blue = exact_array(INTEGERS, sizeof(short), 1);
    (gRGBcolor)(a_red, a_green, a_blue);
}
static void misuse_mapcolor(void)
{
    Colorindex a_index = any_integer();
    short a_red = any_integer();
    short a_green = any_integer();
    short a_blue = any_integer();
    (mapcolor)(a_index, a_red, a_green, a_blue);
}
static void misuse_mapcolors(void)
{
    short a_first = any_size();
    short a_last = any_size();
    void *a_red = ample_array(INTEGERS, sizeof(short));
    void *a_green = ample_array(INTEGERS, sizeof(short));
    void *a_blue = ample_array(INTEGERS, sizeof(short));
    (mapcolors)(a_first, a_last, a_red, a_green, a_blue);
}
static void misuse_multimap(void)
{
    (multimap)();
}
static void misuse_onemap(void)
{
    (onemap)();
}
static void misuse_RGBcolor(void)
{
    short a_red = any_integer();
    short a_green = any_integer();
    short a_blue = any_integer();
    (RGBcolor)(a_red, a_green, a_blue);
}
static void misuse_setmap(void)
{
    short a_number = any_integer();
    (setmap)(a_number);
}
static void misuse_setshade(void)
{
    Colorindex a_index = any_integer();
    (setshade)(a_index);
}
static void misuse_attachcursor(void)
{
    Device a_x = any_integer();
    Device a_y = any_integer();
    (attachcursor)(a_x, a_y);
}
static void misuse_curorigin(void)
{
    short a_index = any_integer();
    short a_x = any_integer();
    short a_y = any_integer();
    (curorigin)(a_index, a_x, a_y);
}
static void misuse_cursoff(void)
{
    (cursoff)();
}
static void misuse_curson(void)
{
    (curson)();
}
static void misuse_curstype(void)
{
    Int32 a_type = any_integer();
    (curstype)(a_type);
}
static void misuse_defcursor(void)
{
    short a_index = any_integer();
    void *a_bits = sometimes_null(ample_array(INTEGERS, sizeof(unsigned short)));
    (defcursor)(a_index, a_bits);
}
static void misuse_getcursor(void)
{
    void *a_index = exact_array(INTEGERS, sizeof(short), 1);
    void *a_color = sometimes_null(exact_array(INTEGERS, sizeof(Colorindex), 1));
    void *a_mask = sometimes_null(exact_array(INTEGERS, sizeof(Colorindex), 1));
    void *a_visible = exact_array(INTEGERS, sizeof(Int32), 1);
    (getcursor)(a_index, a_color, a_mask, a_visible);
}
static void misuse_gRGBcursor(void)
{
    void *a_index = exact_array(INTEGERS, sizeof(short), 1);
    void *a_red = exact_array(INTEGERS, sizeof(short), 1);
    void *a_green = exact_array(INTEGERS, sizeof(short), 1);
    void *a_blue = exact_array(INTEGERS, sizeof(short), 1);
    void *a_red_mask = exact_array(INTEGERS, sizeof(short), 1);
    void *a_green_mask = exact_array(INTEGERS, sizeof(short), 1);
    void *a_blue_mask = exact_array(INTEGERS, sizeof(short), 1);
    void *a_visible = exact_array(INTEGERS, sizeof(Int32), 1);
    (gRGBcursor)(a_index, a_red, a_green, a_blue, a_red_mask, a_green_mask, a_blue_mask, a_visible);
}
static void misuse_RGBcursor(void)
{
    short a_index = any_integer();
    short a_red = any_integer();
    short a_green = any_integer();
    short a_blue = any_integer();
    short a_red_mask = any_integer();
    short a_green_mask = any_integer();
    short a_blue_mask = any_integer();
    (RGBcursor)(a_index, a_red, a_green, a_blue, a_red_mask, a_green_mask, a_blue_mask);
}
static void misuse_setcursor(void)
{
    short a_index = any_integer();
    Colorindex a_color = any_integer();
    Colorindex a_mask = any_integer();
    (setcursor)(a_index, a_color, a_mask);
}
static void misuse_defbasis(void)
{
    short a_id = any_integer();
    void *a_basis = exact_array(REALS, sizeof(float), 4 * 4);
    (defbasis)(a_id, a_basis);
}
static void misuse_curvebasis(void)
{
    short a_id = any_integer();
    (curvebasis)(a_id);
}
static void misuse_curveprecision(void)
{
    short a_segments = any_integer();
    (curveprecision)(a_segments);
}
static void misuse_crv(void)
{
    void *a_points = exact_array(REALS, sizeof(Coord), 4 * 3);
    (crv)(a_points);
}
static void misuse_crvn(void)
{
    Int32 a_count = any_size();
    void *a_points = exact_array(REALS, sizeof(Coord), a_count * 3);
    (crvn)(a_count, a_points);
}
static void misuse_rcrv(void)
{
    void *a_points = exact_array(REALS, sizeof(Coord), 4 * 4);
    (rcrv)(a_points);
}
static void misuse_rcrvn(void)
{
    Int32 a_count = any_size();
    void *a_points = exact_array(REALS, sizeof(Coord), a_count * 4);
    (rcrvn)(a_count, a_points);
}
static void misuse_curveit(void)
{
    short a_count = any_integer();
    (curveit)(a_count);
}
static void misuse_patchbasis(void)
{
    Int32 a_u_id = any_integer();
    Int32 a_v_id = any_integer();
    (patchbasis)(a_u_id, a_v_id);
}
static void misuse_patchcurves(void)
{
    Int32 a_u_curves = any_integer();
    Int32 a_v_curves = any_integer();
    (patchcurves)(a_u_curves, a_v_curves);
}
static void misuse_patchprecision(void)
{
    Int32 a_u_segments = any_integer();
    Int32 a_v_segments = any_integer();
    (patchprecision)(a_u_segments, a_v_segments);
}
static void misuse_patch(void)
{
    void *a_x = exact_array(REALS, sizeof(float), 4 * 4);
    void *a_y = exact_array(REALS, sizeof(float), 4 * 4);
    void *a_z = exact_array(REALS, sizeof(float), 4 * 4);
    (patch)(a_x, a_y, a_z);
}
static void misuse_rpatch(void)
{
    void *a_x = exact_array(REALS, sizeof(float), 4 * 4);
    void *a_y = exact_array(REALS, sizeof(float), 4 * 4);
    void *a_z = exact_array(REALS, sizeof(float), 4 * 4);
    void *a_w = exact_array(REALS, sizeof(float), 4 * 4);
    (rpatch)(a_x, a_y, a_z, a_w);
}
static void misuse_bgncurve(void)
{
    (bgncurve)();
}
static void misuse_endcurve(void)
{
    (endcurve)();
}
static void misuse_bgnsurface(void)
{
    (bgnsurface)();
}
static void misuse_endsurface(void)
{
    (endsurface)();
}
static void misuse_bgntrim(void)
{
    (bgntrim)();
}
static void misuse_endtrim(void)
{
    (endtrim)();
}
static void misuse_nurbscurve(void)
{
    Int32 a_knot_count = any_size();
    Int32 a_stride = any_size();
    Int32 a_order = any_size();
    Int32 a_type = any_integer();
    void *a_knots = exact_array(REALS, sizeof(double), a_knot_count);
    void *a_points = ample_array(INTEGERS, 0);
    (nurbscurve)(a_knot_count, a_knots, a_stride, a_points, a_order, a_type);
}
static void misuse_nurbssurface(void)
{
    Int32 a_s_knot_count = any_size();
    Int32 a_t_knot_count = any_size();
    Int32 a_s_stride = any_size();
    Int32 a_t_stride = any_size();
    Int32 a_s_order = any_size();
    Int32 a_t_order = any_size();
    Int32 a_type = any_integer();
    void *a_s_knots = exact_array(REALS, sizeof(double), a_s_knot_count);
    void *a_t_knots = exact_array(REALS, sizeof(double), a_t_knot_count);
    void *a_points = ample_array(INTEGERS, 0);
    (nurbssurface)(a_s_knot_count, a_s_knots, a_t_knot_count, a_t_knots, a_s_stride, a_t_stride, a_points, a_s_order, a_t_order, a_type);
}
static void misuse_pwlcurve(void)
{
    Int32 a_count = any_size();
    Int32 a_stride = any_size();
    Int32 a_type = any_integer();
    void *a_points = ample_array(INTEGERS, 0);
    (pwlcurve)(a_count, a_points, a_stride, a_type);
}
static void misuse_setnurbsproperty(void)
{
    Int32 a_property = any_integer();
    float a_value = any_real();
    (setnurbsproperty)(a_property, a_value);
}
static void misuse_getnurbsproperty(void)
{
    Int32 a_property = any_integer();
    void *a_value = exact_array(REALS, sizeof(float), 1);
    (getnurbsproperty)(a_property, a_value);
}
static void misuse_acbuf(void)
{
    Int32 a_operation = any_integer();
    float a_value = any_real();
    (acbuf)(a_operation, a_value);
}
static void misuse_acsize(void)
{
    Int32 a_planes = any_integer();
    (acsize)(a_planes);
}
static void misuse_afunction(void)
{
    Int32 a_reference = any_integer();
    Int32 a_function = any_integer();
    (afunction)(a_reference, a_function);
}
static void misuse_backbuffer(void)
{
    Boolean a_on = any_integer();
    (backbuffer)(a_on);
}
static void misuse_blendcolor(void)
{
    float a_red = any_real();
    float a_green = any_real();
    float a_blue = any_real();
    float a_alpha = any_real();
    (blendcolor)(a_red, a_green, a_blue, a_alpha);
}
static void misuse_blendfunction(void)
{
    Int32 a_source = any_integer();
    Int32 a_destination = any_integer();
    (blendfunction)(a_source, a_destination);
}
static void misuse_clear(void)
{
    (clear)();
}
static void misuse_cmode(void)
{
    (cmode)();
}
static void misuse_czclear(void)
{
    Uint32 a_color = any_integer();
    Int32 a_depth = any_integer();
    (czclear)(a_color, a_depth);
}
static void misuse_dither(void)
{
    Int32 a_mode = any_integer();
    (dither)(a_mode);
}
static void misuse_doublebuffer(void)
{
    (doublebuffer)();
}
static void misuse_drawmode(void)
{
    Int32 a_mode = any_integer();
    (drawmode)(a_mode);
}
static void misuse_frontbuffer(void)
{
    Boolean a_on = any_integer();
    (frontbuffer)(a_on);
}
static void misuse_gconfig(void)
{
    (gconfig)();
}
static void misuse_getbuffer(void)
{
    (getbuffer)();
}
static void misuse_getdisplaymode(void)
{
    (getdisplaymode)();
}
static void misuse_getdrawmode(void)
{
    (getdrawmode)();
}
static void misuse_getmultisample(void)
{
    (getmultisample)();
}
static void misuse_getplanes(void)
{
    (getplanes)();
}
static void misuse_getscrbox(void)
{
    void *a_left = exact_array(INTEGERS, sizeof(Int32), 1);
    void *a_right = exact_array(INTEGERS, sizeof(Int32), 1);
    void *a_bottom = exact_array(INTEGERS, sizeof(Int32), 1);
    void *a_top = exact_array(INTEGERS, sizeof(Int32), 1);
    (getscrbox)(a_left, a_right, a_bottom, a_top);
}
static void misuse_getwritemask(void)
{
    (getwritemask)();
}
static void misuse_getzbuffer(void)
{
    (getzbuffer)();
}
static void misuse_gRGBmask(void)
{
    void *a_red = exact_array(INTEGERS, sizeof(short), 1);
    void *a_green = exact_array(INTEGERS, sizeof(short), 1);
    void *a_blue = exact_array(INTEGERS, sizeof(short), 1);
    (gRGBmask)(a_red, a_green, a_blue);
}
static void misuse_gsync(void)
{
    (gsync)();
}
static void misuse_leftbuffer(void)
{
    Boolean a_on = any_integer();
    (leftbuffer)(a_on);
}
static void misuse_logicop(void)
{
    Int32 a_operation = any_integer();
    (logicop)(a_operation);
}
static void misuse_monobuffer(void)
{
    (monobuffer)();
}
static void misuse_msalpha(void)
{
    Int32 a_mode = any_integer();
    (msalpha)(a_mode);
}
static void misuse_msmask(void)
{
    float a_share = any_real();
    Boolean a_inverse = any_integer();
    (msmask)(a_share, a_inverse);
}
static void misuse_mspattern(void)
{
    Int32 a_pattern = any_integer();
    (mspattern)(a_pattern);
}
static void misuse_mssample(void)
{
    Int32 a_mode = any_integer();
    (mssample)(a_mode);
}
static void misuse_mssize(void)
{
    Int32 a_samples = any_integer();
    Int32 a_depth_bits = any_integer();
    Int32 a_stencil_bits = any_integer();
    (mssize)(a_samples, a_depth_bits, a_stencil_bits);
}
static void misuse_mswapbuffers(void)
{
    Int32 a_buffers = any_integer();
    (mswapbuffers)(a_buffers);
}
static void misuse_multisample(void)
{
    Boolean a_on = any_integer();
    (multisample)(a_on);
}
static void misuse_overlay(void)
{
    Int32 a_planes = any_integer();
    (overlay)(a_planes);
}
static void misuse_RGBmode(void)
{
    (RGBmode)();
}
static void misuse_RGBsize(void)
{
    Uint32 a_planes = any_integer();
    (RGBsize)(a_planes);
}
static void misuse_RGBwritemask(void)
{
    short a_red = any_integer();
    short a_green = any_integer();
    short a_blue = any_integer();
    (RGBwritemask)(a_red, a_green, a_blue);
}
static void misuse_rightbuffer(void)
{
    Boolean a_on = any_integer();
    (rightbuffer)(a_on);
}
static void misuse_sclear(void)
{
    Uint32 a_value = any_integer();
    (sclear)(a_value);
}
static void misuse_scrbox(void)
{
    Int32 a_mode = any_integer();
    (scrbox)(a_mode);
}
static void misuse_set_dither(void)
{
    Int32 a_mode = any_integer();
    (set_dither)(a_mode);
}
static void misuse_singlebuffer(void)
{
    (singlebuffer)();
}
static void misuse_stencil(void)
{
    Int32 a_enable = any_integer();
    Uint32 a_reference = any_integer();
    Int32 a_function = any_integer();
    Uint32 a_mask = any_integer();
    Int32 a_fail = any_integer();
    Int32 a_pass = any_integer();
    Int32 a_z_pass = any_integer();
    (stencil)(a_enable, a_reference, a_function, a_mask, a_fail, a_pass, a_z_pass);
}
static void misuse_stensize(void)
{
    Int32 a_planes = any_integer();
    (stensize)(a_planes);
}
static void misuse_stereobuffer(void)
{
    (stereobuffer)();
}
static void misuse_swapbuffers(void)
{
    (swapbuffers)();
}
static void misuse_swapinterval(void)
{
    short a_retraces = any_integer();
    (swapinterval)(a_retraces);
}
static void misuse_swritemask(void)
{
    Uint32 a_mask = any_integer();
    (swritemask)(a_mask);
}
static void misuse_underlay(void)
{
    Int32 a_planes = any_integer();
    (underlay)(a_planes);
}
static void misuse_wmpack(void)
{
    Uint32 a_mask = any_integer();
    (wmpack)(a_mask);
}
static void misuse_writemask(void)
{
    Colorindex a_mask = any_integer();
    (writemask)(a_mask);
}
static void misuse_zbsize(void)
{
    Int32 a_planes = any_integer();
    (zbsize)(a_planes);
}
static void misuse_zbuffer(void)
{
    Boolean a_on = any_integer();
    (zbuffer)(a_on);
}
static void misuse_zclear(void)
{
    (zclear)();
}
static void misuse_zdraw(void)
{
    Boolean a_on = any_integer();
    (zdraw)(a_on);
}
static void misuse_zfunction(void)
{
    Int32 a_function = any_integer();
    (zfunction)(a_function);
}
static void misuse_zsource(void)
{
    Int32 a_source = any_integer();
    (zsource)(a_source);
}
static void misuse_zwritemask(void)
{
    Uint32 a_mask = any_integer();
    (zwritemask)(a_mask);
}
static void misuse_blankscreen(void)
{
    Boolean a_blank = any_integer();
    (blankscreen)(a_blank);
}
static void misuse_blanktime(void)
{
    Int32 a_frames = any_integer();
    (blanktime)(a_frames);
}
static void misuse_clkoff(void)
{
    (clkoff)();
}
static void misuse_clkon(void)
{
    (clkon)();
}
static void misuse_dbtext(void)
{
    void *a_text = ample_array(INTEGERS, sizeof(char));
    (dbtext)(a_text);
}
static void misuse_dglclose(void)
{
    Int32 a_server = any_integer();
    (dglclose)(a_server);
}
static void misuse_dglopen(void)
{
    Int32 a_type = any_integer();
    void *a_server = sometimes_null(any_text());
    (dglopen)(a_server, a_type);
}
static void misuse_getmonitor(void)
{
    (getmonitor)();
}
static void misuse_getothermonitor(void)
{
    (getothermonitor)();
}
static void misuse_getvideo(void)
{
    Int32 a_number = any_integer();
    (getvideo)(a_number);
}
static void misuse_lampoff(void)
{
    Byte a_lamps = any_integer();
    (lampoff)(a_lamps);
}
static void misuse_lampon(void)
{
    Byte a_lamps = any_integer();
    (lampon)(a_lamps);
}
static void misuse_pagecolor(void)
{
    Colorindex a_index = any_integer();
    (pagecolor)(a_index);
}
static void misuse_setdblights(void)
{
    Uint32 a_mask = any_integer();
    (setdblights)(a_mask);
}
static void misuse_setmonitor(void)
{
    short a_type = any_integer();
    (setmonitor)(a_type);
}
static void misuse_setvideo(void)
{
    Int32 a_number = any_integer();
    Int32 a_value = any_integer();
    (setvideo)(a_number, a_value);
}
static void misuse_textcolor(void)
{
    Colorindex a_index = any_integer();
    (textcolor)(a_index);
}
static void misuse_textinit(void)
{
    (textinit)();
}
static void misuse_textport(void)
{
    Screencoord a_left = any_integer();
    Screencoord a_right = any_integer();
    Screencoord a_bottom = any_integer();
    Screencoord a_top = any_integer();
    (textport)(a_left, a_right, a_bottom, a_top);
}
static void misuse_tpoff(void)
{
    (tpoff)();
}
static void misuse_tpon(void)
{
    (tpon)();
}
static void misuse_videocmd(void)
{
    Int32 a_command = any_integer();
    (videocmd)(a_command);
}
static void misuse_blkqread(void)
{
    short a_count = any_size();
    void *a_words = ample_output;
    qenter(KEYBD, 'a');
    (blkqread)(a_words, a_count);
}
static void misuse_getbutton(void)
{
    Device a_button = any_integer();
    (getbutton)(a_button);
}
static void misuse_getdev(void)
{
    Int32 a_count = any_size();
    void *a_devices = ample_array(INTEGERS, sizeof(Device));
    void *a_values = ample_output;
    (getdev)(a_count, a_devices, a_values);
}
static void misuse_getvaluator(void)
{
    Device a_valuator = any_integer();
    (getvaluator)(a_valuator);
}
static void misuse_isqueued(void)
{
    Device a_device = any_integer();
    (isqueued)(a_device);
}
static void misuse_noise(void)
{
    Device a_valuator = any_integer();
    short a_least_change = any_integer();
    (noise)(a_valuator, a_least_change);
}
static void misuse_qcontrol(void)
{
    Int32 a_command = any_integer();
    Int32 a_in_count = any_size();
    Int32 a_out_count = any_size();
    void *a_in = sometimes_null(ample_array(INTEGERS, sizeof(short)));
    void *a_out = sometimes_null(ample_output);
    (qcontrol)(a_command, a_in_count, a_in, a_out_count, a_out);
}
static void misuse_qdevice(void)
{
    Device a_device = any_integer();
    (qdevice)(a_device);
}
static void misuse_qenter(void)
{
    Device a_device = any_integer();
    short a_value = any_integer();
    (qenter)(a_device, a_value);
}
static void misuse_qgetfd(void)
{
    (qgetfd)();
}
static void misuse_qread(void)
{
    void *a_value = sometimes_null(exact_array(INTEGERS, sizeof(short), 1));
    qenter(KEYBD, 'a');
    (qread)(a_value);
}
static void misuse_qreset(void)
{
    (qreset)();
}
static void misuse_qtest(void)
{
    (qtest)();
}
static void misuse_ringbell(void)
{
    (ringbell)();
}
static void misuse_setbell(void)
{
    Byte a_mode = any_integer();
    (setbell)(a_mode);
}
static void misuse_setvaluator(void)
{
    Device a_valuator = any_integer();
    short a_value = any_integer();
    short a_lowest = any_integer();
    short a_highest = any_integer();
    (setvaluator)(a_valuator, a_value, a_lowest, a_highest);
}
static void misuse_tie(void)
{
    Device a_button = any_integer();
    Device a_first = any_integer();
    Device a_second = any_integer();
    (tie)(a_button, a_first, a_second);
}
static void misuse_unqdevice(void)
{
    Device a_device = any_integer();
    (unqdevice)(a_device);
}
static void misuse_depthcue(void)
{
    Boolean a_on = any_integer();
    (depthcue)(a_on);
}
static void misuse_fogvertex(void)
{
    Int32 a_mode = any_integer();
    void *a_parameters = sometimes_null(ample_array(REALS, sizeof(float)));
    (fogvertex)(a_mode, a_parameters);
}
static void misuse_getdcm(void)
{
    (getdcm)();
}
static void misuse_lmbind(void)
{
    short a_target = any_integer();
    Int32 a_index = any_integer();
    (lmbind)(a_target, a_index);
}
static void misuse_lmcolor(void)
{
    Int32 a_mode = any_integer();
    (lmcolor)(a_mode);
}
static void misuse_lmdef(void)
{
    short a_kind = any_integer();
    Int32 a_index = any_integer();
    short a_count = any_size();
    void *a_properties = sometimes_null(ample_array(REALS, sizeof(float)));
    (lmdef)(a_kind, a_index, a_count, a_properties);
}
static void misuse_lRGBrange(void)
{
    short a_low_red = any_integer();
    short a_low_green = any_integer();
    short a_low_blue = any_integer();
    short a_high_red = any_integer();
    short a_high_green = any_integer();
    short a_high_blue = any_integer();
    Int32 a_near = any_integer();
    Int32 a_far = any_integer();
    (lRGBrange)(a_low_red, a_low_green, a_low_blue, a_high_red, a_high_green, a_high_blue, a_near, a_far);
}
static void misuse_lshaderange(void)
{
    Colorindex a_low = any_integer();
    Colorindex a_high = any_integer();
    Int32 a_near = any_integer();
    Int32 a_far = any_integer();
    (lshaderange)(a_low, a_high, a_near, a_far);
}
static void misuse_n3f(void)
{
    void *a_v = exact_array(REALS, sizeof(float), 3);
    (n3f)(a_v);
}
static void misuse_nmode(void)
{
    Int32 a_mode = any_integer();
    (nmode)(a_mode);
}
static void misuse_normal(void)
{
    void *a_v = exact_array(REALS, sizeof(Coord), 3);
    (normal)(a_v);
}
static void misuse_RGBrange(void)
{
    short a_low_red = any_integer();
    short a_low_green = any_integer();
    short a_low_blue = any_integer();
    short a_high_red = any_integer();
    short a_high_green = any_integer();
    short a_high_blue = any_integer();
    Screencoord a_near = any_integer();
    Screencoord a_far = any_integer();
    (RGBrange)(a_low_red, a_low_green, a_low_blue, a_high_red, a_high_green, a_high_blue, a_near, a_far);
}
static void misuse_shaderange(void)
{
    Colorindex a_low = any_integer();
    Colorindex a_high = any_integer();
    Screencoord a_near = any_integer();
    Screencoord a_far = any_integer();
    (shaderange)(a_low, a_high, a_near, a_far);
}
static void misuse_addtopup(void)
{
    Int32 a_menu = any_integer();
    void *a_text = any_text();
    (addtopup)(a_menu, a_text, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L);
}
static void misuse_defpup(void)
{
    void *a_text = any_text();
    (defpup)(a_text, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L);
}
static void misuse_dopup(void)
{
    Int32 a_menu = any_integer();
    (dopup)(a_menu);
}
static void misuse_endpupmode(void)
{
    (endpupmode)();
}
static void misuse_freepup(void)
{
    Int32 a_menu = any_integer();
    (freepup)(a_menu);
}
static void misuse_newpup(void)
{
    (newpup)();
}
static void misuse_pupmode(void)
{
    (pupmode)();
}
static void misuse_setpup(void)
{
    Int32 a_menu = any_integer();
    Int32 a_position = any_integer();
    Uint32 a_mode = any_integer();
    (setpup)(a_menu, a_position, a_mode);
}
static void misuse_bbox2(void)
{
    Screencoord a_width = any_integer();
    Screencoord a_height = any_integer();
    Coord a_x1 = any_real();
    Coord a_y1 = any_real();
    Coord a_x2 = any_real();
    Coord a_y2 = any_real();
    (bbox2)(a_width, a_height, a_x1, a_y1, a_x2, a_y2);
}
static void misuse_bbox2i(void)
{
    Screencoord a_width = any_integer();
    Screencoord a_height = any_integer();
    Icoord a_x1 = any_integer();
    Icoord a_y1 = any_integer();
    Icoord a_x2 = any_integer();
    Icoord a_y2 = any_integer();
    (bbox2i)(a_width, a_height, a_x1, a_y1, a_x2, a_y2);
}
static void misuse_bbox2s(void)
{
    Screencoord a_width = any_integer();
    Screencoord a_height = any_integer();
    Scoord a_x1 = any_integer();
    Scoord a_y1 = any_integer();
    Scoord a_x2 = any_integer();
    Scoord a_y2 = any_integer();
    (bbox2s)(a_width, a_height, a_x1, a_y1, a_x2, a_y2);
}
static void misuse_callfunc(void)
{
    irisgl_function a_function = do_nothing;
    Int32 a_count = any_integer();
    (callfunc)(a_function, a_count, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L);
}
static void misuse_callobj(void)
{
    Object a_object = any_integer();
    (callobj)(a_object);
}
static void misuse_chunksize(void)
{
    Int32 a_bytes = any_integer();
    (chunksize)(a_bytes);
}
static void misuse_closeobj(void)
{
    (closeobj)();
}
static void misuse_compactify(void)
{
    Object a_object = any_integer();
    (compactify)(a_object);
}
static void misuse_delobj(void)
{
    Object a_object = any_integer();
    (delobj)(a_object);
}
static void misuse_deltag(void)
{
    Tag a_tag = any_integer();
    (deltag)(a_tag);
}
static void misuse_editobj(void)
{
    Object a_object = any_integer();
    (editobj)(a_object);
}
static void misuse_genobj(void)
{
    (genobj)();
}
static void misuse_gentag(void)
{
    (gentag)();
}
static void misuse_getopenobj(void)
{
    (getopenobj)();
}
static void misuse_isobj(void)
{
    Object a_object = any_integer();
    (isobj)(a_object);
}
static void misuse_istag(void)
{
    Tag a_tag = any_integer();
    (istag)(a_tag);
}
static void misuse_makeobj(void)
{
    Object a_object = any_integer();
    (makeobj)(a_object);
}
static void misuse_maketag(void)
{
    Tag a_tag = any_integer();
    (maketag)(a_tag);
}
static void misuse_newtag(void)
{
    Tag a_tag = any_integer();
    Tag a_from = any_integer();
    Offset a_offset = any_integer();
    (newtag)(a_tag, a_from, a_offset);
}
static void misuse_objdelete(void)
{
    Tag a_first = any_integer();
    Tag a_last = any_integer();
    (objdelete)(a_first, a_last);
}
static void misuse_objinsert(void)
{
    Tag a_tag = any_integer();
    (objinsert)(a_tag);
}
static void misuse_objreplace(void)
{
    Tag a_tag = any_integer();
    (objreplace)(a_tag);
}
static void misuse_clearhitcode(void)
{
    (clearhitcode)();
}
static void misuse_endfeedback(void)
{
    void *a_buffer = ample_output;
    (endfeedback)(a_buffer);
}
static void misuse_endpick(void)
{
    void *a_buffer = ample_output;
    (endpick)(a_buffer);
}
static void misuse_endselect(void)
{
    void *a_buffer = ample_output;
    (endselect)(a_buffer);
}
static void misuse_feedback(void)
{
    Int32 a_size = any_size();
    void *a_buffer = ample_output;
    (feedback)(a_buffer, a_size);
}
static void misuse_gethitcode(void)
{
    (gethitcode)();
}
static void misuse_gselect(void)
{
    Int32 a_size = any_size();
    void *a_buffer = ample_output;
    (gselect)(a_buffer, a_size);
}
static void misuse_initnames(void)
{
    (initnames)();
}
static void misuse_loadname(void)
{
    short a_name = any_integer();
    (loadname)(a_name);
}
static void misuse_passthrough(void)
{
    short a_token = any_integer();
    (passthrough)(a_token);
}
static void misuse_pick(void)
{
    Int32 a_size = any_size();
    void *a_buffer = ample_output;
    (pick)(a_buffer, a_size);
}
static void misuse_picksize(void)
{
    short a_width = any_integer();
    short a_height = any_integer();
    (picksize)(a_width, a_height);
}
static void misuse_popname(void)
{
    (popname)();
}
static void misuse_pushname(void)
{
    short a_name = any_integer();
    (pushname)(a_name);
}
static void misuse_xfpt(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    (xfpt)(a_x, a_y, a_z);
}
static void misuse_xfpt2(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    (xfpt2)(a_x, a_y);
}
static void misuse_xfpt2i(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    (xfpt2i)(a_x, a_y);
}
static void misuse_xfpt2s(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    (xfpt2s)(a_x, a_y);
}
static void misuse_xfpt4(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    Coord a_w = any_real();
    (xfpt4)(a_x, a_y, a_z, a_w);
}
static void misuse_xfpt4i(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_z = any_integer();
    Icoord a_w = any_integer();
    (xfpt4i)(a_x, a_y, a_z, a_w);
}
static void misuse_xfpt4s(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_z = any_integer();
    Scoord a_w = any_integer();
    (xfpt4s)(a_x, a_y, a_z, a_w);
}
static void misuse_xfpti(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_z = any_integer();
    (xfpti)(a_x, a_y, a_z);
}
static void misuse_xfpts(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_z = any_integer();
    (xfpts)(a_x, a_y, a_z);
}
static void misuse_convolve(void)
{
    Int32 a_operation = any_integer();
    Int32 a_border = any_size();
    Int32 a_width = any_size();
    Int32 a_height = any_size();
    float a_bias = any_real();
    void *a_weights = sometimes_null(ample_array(REALS, sizeof(float)));
    (convolve)(a_operation, a_border, a_width, a_height, a_weights, a_bias);
}
static void misuse_gethgram(void)
{
    void *a_counts = ample_output;
    (gethgram)(a_counts);
}
static void misuse_getminmax(void)
{
    void *a_extremes = ample_output;
    (getminmax)(a_extremes);
}
static void misuse_hgram(void)
{
    Uint32 a_operation = any_integer();
    Uint32 a_value = any_integer();
    (hgram)(a_operation, a_value);
}
static void misuse_ilbuffer(void)
{
    Uint32 a_count = any_integer();
    (ilbuffer)(a_count);
}
static void misuse_ildraw(void)
{
    Uint32 a_buffer = any_integer();
    (ildraw)(a_buffer);
}
static void misuse_lrectread(void)
{
    Screencoord a_left = any_size();
    Screencoord a_bottom = any_size();
    Screencoord a_right = any_size();
    Screencoord a_top = any_size();
    void *a_pixels = ample_output;
    (lrectread)(a_left, a_bottom, a_right, a_top, a_pixels);
}
static void misuse_lrectwrite(void)
{
    Screencoord a_left = any_size();
    Screencoord a_bottom = any_size();
    Screencoord a_right = any_size();
    Screencoord a_top = any_size();
    void *a_pixels = ample_array(INTEGERS, sizeof(Uint32));
    (lrectwrite)(a_left, a_bottom, a_right, a_top, a_pixels);
}
static void misuse_minmax(void)
{
    Uint32 a_operation = any_integer();
    Uint32 a_unused = any_integer();
    (minmax)(a_operation, a_unused);
}
static void misuse_pixelmap(void)
{
    Int32 a_map = any_integer();
    Int32 a_size = any_size();
    void *a_values = ample_array(INTEGERS, sizeof(unsigned short));
    (pixelmap)(a_map, a_size, a_values);
}
static void misuse_pixeltransfer(void)
{
    Int32 a_mode = any_integer();
    float a_value = any_real();
    (pixeltransfer)(a_mode, a_value);
}
static void misuse_pixmode(void)
{
    Int32 a_mode = any_integer();
    Int32 a_value = small_size();
    (pixmode)(a_mode, a_value);
}
static void misuse_pixmodef(void)
{
    Int32 a_mode = any_integer();
    float a_value = (float)small_size();
    (pixmodef)(a_mode, a_value);
}
static void misuse_readcomponent(void)
{
    Int32 a_component = any_integer();
    (readcomponent)(a_component);
}
static void misuse_readdisplay(void)
{
    Screencoord a_x1 = any_size();
    Screencoord a_y1 = any_size();
    Screencoord a_x2 = any_size();
    Screencoord a_y2 = any_size();
    Uint32 a_hints = any_integer();
    void *a_pixels = ample_output;
    (readdisplay)(a_x1, a_y1, a_x2, a_y2, a_pixels, a_hints);
}
static void misuse_readpixels(void)
{
    short a_count = any_size();
    void *a_indices = ample_output;
    (readpixels)(a_count, a_indices);
}
static void misuse_readRGB(void)
{
    short a_count = any_size();
    void *a_red = ample_output;
    void *a_green = ample_output;
    void *a_blue = ample_output;
    (readRGB)(a_count, a_red, a_green, a_blue);
}
static void misuse_readsource(void)
{
    Int32 a_source = any_integer();
    (readsource)(a_source);
}
static void misuse_rectcopy(void)
{
    Screencoord a_x1 = any_integer();
    Screencoord a_y1 = any_integer();
    Screencoord a_x2 = any_integer();
    Screencoord a_y2 = any_integer();
    Screencoord a_left = any_integer();
    Screencoord a_bottom = any_integer();
    (rectcopy)(a_x1, a_y1, a_x2, a_y2, a_left, a_bottom);
}
static void misuse_rectread(void)
{
    Screencoord a_left = any_size();
    Screencoord a_bottom = any_size();
    Screencoord a_right = any_size();
    Screencoord a_top = any_size();
    void *a_pixels = ample_output;
    (rectread)(a_left, a_bottom, a_right, a_top, a_pixels);
}
static void misuse_rectwrite(void)
{
    Screencoord a_left = any_size();
    Screencoord a_bottom = any_size();
    Screencoord a_right = any_size();
    Screencoord a_top = any_size();
    void *a_pixels = ample_array(INTEGERS, sizeof(Colorindex));
    (rectwrite)(a_left, a_bottom, a_right, a_top, a_pixels);
}
static void misuse_rectzoom(void)
{
    float a_x = any_real();
    float a_y = any_real();
    (rectzoom)(a_x, a_y);
}
static void misuse_writepixels(void)
{
    short a_count = any_size();
    void *a_indices = ample_array(INTEGERS, sizeof(Colorindex));
    (writepixels)(a_count, a_indices);
}
static void misuse_writeRGB(void)
{
    short a_count = any_size();
    void *a_red = ample_array(INTEGERS, sizeof(RGBvalue));
    void *a_green = ample_array(INTEGERS, sizeof(RGBvalue));
    void *a_blue = ample_array(INTEGERS, sizeof(RGBvalue));
    (writeRGB)(a_count, a_red, a_green, a_blue);
}
static void misuse_arc(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_radius = any_real();
    Angle a_start = any_integer();
    Angle a_end = any_integer();
    (arc)(a_x, a_y, a_radius, a_start, a_end);
}
static void misuse_arcf(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_radius = any_real();
    Angle a_start = any_integer();
    Angle a_end = any_integer();
    (arcf)(a_x, a_y, a_radius, a_start, a_end);
}
static void misuse_arcfi(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_radius = any_integer();
    Angle a_start = any_integer();
    Angle a_end = any_integer();
    (arcfi)(a_x, a_y, a_radius, a_start, a_end);
}
static void misuse_arcfs(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_radius = any_integer();
    Angle a_start = any_integer();
    Angle a_end = any_integer();
    (arcfs)(a_x, a_y, a_radius, a_start, a_end);
}
static void misuse_arci(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_radius = any_integer();
    Angle a_start = any_integer();
    Angle a_end = any_integer();
    (arci)(a_x, a_y, a_radius, a_start, a_end);
}
static void misuse_arcs(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_radius = any_integer();
    Angle a_start = any_integer();
    Angle a_end = any_integer();
    (arcs)(a_x, a_y, a_radius, a_start, a_end);
}
static void misuse_bgnclosedline(void)
{
    (bgnclosedline)();
}
static void misuse_bgnline(void)
{
    (bgnline)();
}
static void misuse_bgnpoint(void)
{
    (bgnpoint)();
}
static void misuse_bgnpolygon(void)
{
    (bgnpolygon)();
}
static void misuse_bgnqstrip(void)
{
    (bgnqstrip)();
}
static void misuse_bgntmesh(void)
{
    (bgntmesh)();
}
static void misuse_circ(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_radius = any_real();
    (circ)(a_x, a_y, a_radius);
}
static void misuse_circf(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_radius = any_real();
    (circf)(a_x, a_y, a_radius);
}
static void misuse_circfi(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_radius = any_integer();
    (circfi)(a_x, a_y, a_radius);
}
static void misuse_circfs(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_radius = any_integer();
    (circfs)(a_x, a_y, a_radius);
}
static void misuse_circi(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_radius = any_integer();
    (circi)(a_x, a_y, a_radius);
}
static void misuse_circs(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_radius = any_integer();
    (circs)(a_x, a_y, a_radius);
}
static void misuse_draw(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    (draw)(a_x, a_y, a_z);
}
static void misuse_draw2(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    (draw2)(a_x, a_y);
}
static void misuse_draw2i(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    (draw2i)(a_x, a_y);
}
static void misuse_draw2s(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    (draw2s)(a_x, a_y);
}
static void misuse_drawi(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_z = any_integer();
    (drawi)(a_x, a_y, a_z);
}
static void misuse_draws(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_z = any_integer();
    (draws)(a_x, a_y, a_z);
}
static void misuse_endclosedline(void)
{
    (endclosedline)();
}
static void misuse_endline(void)
{
    (endline)();
}
static void misuse_endpoint(void)
{
    (endpoint)();
}
static void misuse_endpolygon(void)
{
    (endpolygon)();
}
static void misuse_endqstrip(void)
{
    (endqstrip)();
}
static void misuse_endtmesh(void)
{
    (endtmesh)();
}
static void misuse_getgpos(void)
{
    void *a_x = exact_array(REALS, sizeof(Coord), 1);
    void *a_y = exact_array(REALS, sizeof(Coord), 1);
    void *a_z = exact_array(REALS, sizeof(Coord), 1);
    void *a_w = exact_array(REALS, sizeof(Coord), 1);
    (getgpos)(a_x, a_y, a_z, a_w);
}
static void misuse_move(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    (move)(a_x, a_y, a_z);
}
static void misuse_move2(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    (move2)(a_x, a_y);
}
static void misuse_move2i(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    (move2i)(a_x, a_y);
}
static void misuse_move2s(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    (move2s)(a_x, a_y);
}
static void misuse_movei(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_z = any_integer();
    (movei)(a_x, a_y, a_z);
}
static void misuse_moves(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_z = any_integer();
    (moves)(a_x, a_y, a_z);
}
static void misuse_pclos(void)
{
    (pclos)();
}
static void misuse_pdr(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    (pdr)(a_x, a_y, a_z);
}
static void misuse_pdr2(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    (pdr2)(a_x, a_y);
}
static void misuse_pdr2i(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    (pdr2i)(a_x, a_y);
}
static void misuse_pdr2s(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    (pdr2s)(a_x, a_y);
}
static void misuse_pdri(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_z = any_integer();
    (pdri)(a_x, a_y, a_z);
}
static void misuse_pdrs(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_z = any_integer();
    (pdrs)(a_x, a_y, a_z);
}
static void misuse_pmv(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    (pmv)(a_x, a_y, a_z);
}
static void misuse_pmv2(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    (pmv2)(a_x, a_y);
}
static void misuse_pmv2i(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    (pmv2i)(a_x, a_y);
}
static void misuse_pmv2s(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    (pmv2s)(a_x, a_y);
}
static void misuse_pmvi(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_z = any_integer();
    (pmvi)(a_x, a_y, a_z);
}
static void misuse_pmvs(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_z = any_integer();
    (pmvs)(a_x, a_y, a_z);
}
static void misuse_pnt(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    (pnt)(a_x, a_y, a_z);
}
static void misuse_pnt2(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    (pnt2)(a_x, a_y);
}
static void misuse_pnt2i(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    (pnt2i)(a_x, a_y);
}
static void misuse_pnt2s(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    (pnt2s)(a_x, a_y);
}
static void misuse_pnti(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_z = any_integer();
    (pnti)(a_x, a_y, a_z);
}
static void misuse_pnts(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_z = any_integer();
    (pnts)(a_x, a_y, a_z);
}
static void misuse_polf(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(REALS, sizeof(Coord));
    (polf)(a_count, a_points);
}
static void misuse_polf2(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(REALS, sizeof(Coord));
    (polf2)(a_count, a_points);
}
static void misuse_polf2i(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(INTEGERS, sizeof(Int32));
    (polf2i)(a_count, a_points);
}
static void misuse_polf2s(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(INTEGERS, sizeof(Scoord));
    (polf2s)(a_count, a_points);
}
static void misuse_polfi(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(INTEGERS, sizeof(Int32));
    (polfi)(a_count, a_points);
}
static void misuse_polfs(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(INTEGERS, sizeof(Scoord));
    (polfs)(a_count, a_points);
}
static void misuse_poly(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(REALS, sizeof(Coord));
    (poly)(a_count, a_points);
}
static void misuse_poly2(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(REALS, sizeof(Coord));
    (poly2)(a_count, a_points);
}
static void misuse_poly2i(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(INTEGERS, sizeof(Int32));
    (poly2i)(a_count, a_points);
}
static void misuse_poly2s(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(INTEGERS, sizeof(Scoord));
    (poly2s)(a_count, a_points);
}
static void misuse_polygonlist(void)
{
    Int32 a_count = any_size();
    Int32 a_type = any_integer();
    void *a_data = ample_array(INTEGERS, 0);
    (polygonlist)(a_count, a_type, a_data);
}
static void misuse_polyi(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(INTEGERS, sizeof(Int32));
    (polyi)(a_count, a_points);
}
static void misuse_polylinelist(void)
{
    Int32 a_count = any_size();
    Int32 a_type = any_integer();
    void *a_data = ample_array(INTEGERS, 0);
    (polylinelist)(a_count, a_type, a_data);
}
static void misuse_polys(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(INTEGERS, sizeof(Scoord));
    (polys)(a_count, a_points);
}
static void misuse_rdr(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    (rdr)(a_x, a_y, a_z);
}
static void misuse_rdr2(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    (rdr2)(a_x, a_y);
}
static void misuse_rdr2i(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    (rdr2i)(a_x, a_y);
}
static void misuse_rdr2s(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    (rdr2s)(a_x, a_y);
}
static void misuse_rdri(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_z = any_integer();
    (rdri)(a_x, a_y, a_z);
}
static void misuse_rdrs(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_z = any_integer();
    (rdrs)(a_x, a_y, a_z);
}
static void misuse_rect(void)
{
    Coord a_x1 = any_real();
    Coord a_y1 = any_real();
    Coord a_x2 = any_real();
    Coord a_y2 = any_real();
    (rect)(a_x1, a_y1, a_x2, a_y2);
}
static void misuse_rectf(void)
{
    Coord a_x1 = any_real();
    Coord a_y1 = any_real();
    Coord a_x2 = any_real();
    Coord a_y2 = any_real();
    (rectf)(a_x1, a_y1, a_x2, a_y2);
}
static void misuse_rectfi(void)
{
    Icoord a_x1 = any_integer();
    Icoord a_y1 = any_integer();
    Icoord a_x2 = any_integer();
    Icoord a_y2 = any_integer();
    (rectfi)(a_x1, a_y1, a_x2, a_y2);
}
static void misuse_rectfs(void)
{
    Scoord a_x1 = any_integer();
    Scoord a_y1 = any_integer();
    Scoord a_x2 = any_integer();
    Scoord a_y2 = any_integer();
    (rectfs)(a_x1, a_y1, a_x2, a_y2);
}
static void misuse_recti(void)
{
    Icoord a_x1 = any_integer();
    Icoord a_y1 = any_integer();
    Icoord a_x2 = any_integer();
    Icoord a_y2 = any_integer();
    (recti)(a_x1, a_y1, a_x2, a_y2);
}
static void misuse_rects(void)
{
    Scoord a_x1 = any_integer();
    Scoord a_y1 = any_integer();
    Scoord a_x2 = any_integer();
    Scoord a_y2 = any_integer();
    (rects)(a_x1, a_y1, a_x2, a_y2);
}
static void misuse_rmv(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    (rmv)(a_x, a_y, a_z);
}
static void misuse_rmv2(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    (rmv2)(a_x, a_y);
}
static void misuse_rmv2i(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    (rmv2i)(a_x, a_y);
}
static void misuse_rmv2s(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    (rmv2s)(a_x, a_y);
}
static void misuse_rmvi(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_z = any_integer();
    (rmvi)(a_x, a_y, a_z);
}
static void misuse_rmvs(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_z = any_integer();
    (rmvs)(a_x, a_y, a_z);
}
static void misuse_rpdr(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    (rpdr)(a_x, a_y, a_z);
}
static void misuse_rpdr2(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    (rpdr2)(a_x, a_y);
}
static void misuse_rpdr2i(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    (rpdr2i)(a_x, a_y);
}
static void misuse_rpdr2s(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    (rpdr2s)(a_x, a_y);
}
static void misuse_rpdri(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_z = any_integer();
    (rpdri)(a_x, a_y, a_z);
}
static void misuse_rpdrs(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_z = any_integer();
    (rpdrs)(a_x, a_y, a_z);
}
static void misuse_rpmv(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    (rpmv)(a_x, a_y, a_z);
}
static void misuse_rpmv2(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    (rpmv2)(a_x, a_y);
}
static void misuse_rpmv2i(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    (rpmv2i)(a_x, a_y);
}
static void misuse_rpmv2s(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    (rpmv2s)(a_x, a_y);
}
static void misuse_rpmvi(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_z = any_integer();
    (rpmvi)(a_x, a_y, a_z);
}
static void misuse_rpmvs(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_z = any_integer();
    (rpmvs)(a_x, a_y, a_z);
}
static void misuse_sbox(void)
{
    Coord a_x1 = any_real();
    Coord a_y1 = any_real();
    Coord a_x2 = any_real();
    Coord a_y2 = any_real();
    (sbox)(a_x1, a_y1, a_x2, a_y2);
}
static void misuse_sboxf(void)
{
    Coord a_x1 = any_real();
    Coord a_y1 = any_real();
    Coord a_x2 = any_real();
    Coord a_y2 = any_real();
    (sboxf)(a_x1, a_y1, a_x2, a_y2);
}
static void misuse_sboxfi(void)
{
    Icoord a_x1 = any_integer();
    Icoord a_y1 = any_integer();
    Icoord a_x2 = any_integer();
    Icoord a_y2 = any_integer();
    (sboxfi)(a_x1, a_y1, a_x2, a_y2);
}
static void misuse_sboxfs(void)
{
    Scoord a_x1 = any_integer();
    Scoord a_y1 = any_integer();
    Scoord a_x2 = any_integer();
    Scoord a_y2 = any_integer();
    (sboxfs)(a_x1, a_y1, a_x2, a_y2);
}
static void misuse_sboxi(void)
{
    Icoord a_x1 = any_integer();
    Icoord a_y1 = any_integer();
    Icoord a_x2 = any_integer();
    Icoord a_y2 = any_integer();
    (sboxi)(a_x1, a_y1, a_x2, a_y2);
}
static void misuse_sboxs(void)
{
    Scoord a_x1 = any_integer();
    Scoord a_y1 = any_integer();
    Scoord a_x2 = any_integer();
    Scoord a_y2 = any_integer();
    (sboxs)(a_x1, a_y1, a_x2, a_y2);
}
static void misuse_spclos(void)
{
    (spclos)();
}
static void misuse_splf(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(REALS, sizeof(Coord));
    void *a_indices = exact_array(INTEGERS, sizeof(Colorindex), a_count);
    (splf)(a_count, a_points, a_indices);
}
static void misuse_splf2(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(REALS, sizeof(Coord));
    void *a_indices = exact_array(INTEGERS, sizeof(Colorindex), a_count);
    (splf2)(a_count, a_points, a_indices);
}
static void misuse_splf2i(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(INTEGERS, sizeof(Int32));
    void *a_indices = exact_array(INTEGERS, sizeof(Colorindex), a_count);
    (splf2i)(a_count, a_points, a_indices);
}
static void misuse_splf2s(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(INTEGERS, sizeof(Scoord));
    void *a_indices = exact_array(INTEGERS, sizeof(Colorindex), a_count);
    (splf2s)(a_count, a_points, a_indices);
}
static void misuse_splfi(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(INTEGERS, sizeof(Int32));
    void *a_indices = exact_array(INTEGERS, sizeof(Colorindex), a_count);
    (splfi)(a_count, a_points, a_indices);
}
static void misuse_splfs(void)
{
    Int32 a_count = any_size();
    void *a_points = ample_array(INTEGERS, sizeof(Scoord));
    void *a_indices = exact_array(INTEGERS, sizeof(Colorindex), a_count);
    (splfs)(a_count, a_points, a_indices);
}
static void misuse_swaptmesh(void)
{
    (swaptmesh)();
}
static void misuse_v2d(void)
{
    void *a_v = exact_array(REALS, sizeof(double), 2);
    (v2d)(a_v);
}
static void misuse_v2f(void)
{
    void *a_v = exact_array(REALS, sizeof(float), 2);
    (v2f)(a_v);
}
static void misuse_v2i(void)
{
    void *a_v = exact_array(INTEGERS, sizeof(Int32), 2);
    (v2i)(a_v);
}
static void misuse_v2s(void)
{
    void *a_v = exact_array(INTEGERS, sizeof(short), 2);
    (v2s)(a_v);
}
static void misuse_v3d(void)
{
    void *a_v = exact_array(REALS, sizeof(double), 3);
    (v3d)(a_v);
}
static void misuse_v3f(void)
{
    void *a_v = exact_array(REALS, sizeof(float), 3);
    (v3f)(a_v);
}
static void misuse_v3i(void)
{
    void *a_v = exact_array(INTEGERS, sizeof(Int32), 3);
    (v3i)(a_v);
}
static void misuse_v3s(void)
{
    void *a_v = exact_array(INTEGERS, sizeof(short), 3);
    (v3s)(a_v);
}
static void misuse_v4d(void)
{
    void *a_v = exact_array(REALS, sizeof(double), 4);
    (v4d)(a_v);
}
static void misuse_v4f(void)
{
    void *a_v = exact_array(REALS, sizeof(float), 4);
    (v4f)(a_v);
}
static void misuse_v4i(void)
{
    void *a_v = exact_array(INTEGERS, sizeof(Int32), 4);
    (v4i)(a_v);
}
static void misuse_v4s(void)
{
    void *a_v = exact_array(INTEGERS, sizeof(short), 4);
    (v4s)(a_v);
}
static void misuse_getgconfig(void)
{
    Int32 a_inquiry = any_integer();
    (getgconfig)(a_inquiry);
}
static void misuse_getgdesc(void)
{
    Int32 a_inquiry = any_integer();
    (getgdesc)(a_inquiry);
}
static void misuse_gversion(void)
{
    void *a_version = exact_array(INTEGERS, sizeof(char), 12);
    (gversion)(a_version);
}
static void misuse_irisgl_get(void)
{
    int a_what = any_integer();
    void *a_values = ample_output;
    (irisgl_get)(a_what, a_values);
}
static void misuse_irisgl_error(void)
{
    (irisgl_error)();
}
static void misuse_cmov(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    (cmov)(a_x, a_y, a_z);
}
static void misuse_cmovi(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    Icoord a_z = any_integer();
    (cmovi)(a_x, a_y, a_z);
}
static void misuse_cmovs(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    Scoord a_z = any_integer();
    (cmovs)(a_x, a_y, a_z);
}
static void misuse_cmov2(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    (cmov2)(a_x, a_y);
}
static void misuse_cmov2i(void)
{
    Icoord a_x = any_integer();
    Icoord a_y = any_integer();
    (cmov2i)(a_x, a_y);
}
static void misuse_cmov2s(void)
{
    Scoord a_x = any_integer();
    Scoord a_y = any_integer();
    (cmov2s)(a_x, a_y);
}
static void misuse_getcpos(void)
{
    void *a_x = exact_array(INTEGERS, sizeof(short), 1);
    void *a_y = exact_array(INTEGERS, sizeof(short), 1);
    (getcpos)(a_x, a_y);
}
static void misuse_charstr(void)
{
    void *a_text = any_text();
    (charstr)(a_text);
}
static void misuse_lcharstr(void)
{
    Int32 a_type = any_integer();
    void *a_text = ample_array(INTEGERS, 0);
    (lcharstr)(a_type, a_text);
}
static void misuse_strwidth(void)
{
    void *a_text = any_text();
    (strwidth)(a_text);
}
static void misuse_lstrwidth(void)
{
    Int32 a_type = any_integer();
    void *a_text = ample_array(INTEGERS, 0);
    (lstrwidth)(a_type, a_text);
}
static void misuse_irisgl_bitmap(void)
{
    short a_width = any_size();
    short a_height = any_size();
    short a_left = any_size();
    short a_bottom = any_size();
    float a_move_x = any_real();
    float a_move_y = any_real();
    void *a_rows = ample_array(INTEGERS, sizeof(unsigned short));
    (irisgl_bitmap)(a_width, a_height, a_left, a_bottom, a_move_x, a_move_y, a_rows);
}
static void misuse_defrasterfont(void)
{
    short a_id = any_integer();
    short a_height = any_size();
    short a_count = any_size();
    short a_word_count = any_size();
    void *a_characters = sometimes_null(exact_array(INTEGERS, sizeof(Fontchar), a_count));
    void *a_words = sometimes_null(exact_array(INTEGERS, sizeof(unsigned short), a_word_count));
    (defrasterfont)(a_id, a_height, a_count, a_characters, a_word_count, a_words);
}
static void misuse_deflfont(void)
{
    short a_id = any_integer();
    Int32 a_count = any_size();
    Int32 a_word_count = any_size();
    void *a_characters = sometimes_null(exact_array(INTEGERS, sizeof(Lfontchar), a_count));
    void *a_words = sometimes_null(exact_array(INTEGERS, sizeof(unsigned short), a_word_count));
    (deflfont)(a_id, a_count, a_characters, a_word_count, a_words);
}
static void misuse_loadXfont(void)
{
    Int32 a_id = any_integer();
    void *a_name = any_text();
    (loadXfont)(a_id, a_name);
}
static void misuse_font(void)
{
    short a_id = any_integer();
    (font)(a_id);
}
static void misuse_getfont(void)
{
    (getfont)();
}
static void misuse_getheight(void)
{
    (getheight)();
}
static void misuse_getdescender(void)
{
    (getdescender)();
}
static void misuse_getfontencoding(void)
{
    void *a_name = ample_output;
    (getfontencoding)(a_name);
}
static void misuse_getfonttype(void)
{
    (getfonttype)();
}
static void misuse_fbsubtexload(void)
{
    Int32 a_x = any_integer();
    Int32 a_y = any_integer();
    Int32 a_target = any_integer();
    Int32 a_index = any_integer();
    float a_s0 = any_real();
    float a_s1 = any_real();
    float a_t0 = any_real();
    float a_t1 = any_real();
    Uint32 a_flags = any_integer();
    (fbsubtexload)(a_x, a_y, a_target, a_index, a_s0, a_s1, a_t0, a_t1, a_flags);
}
static void misuse_istexloaded(void)
{
    Int32 a_target = any_integer();
    Int32 a_index = any_integer();
    (istexloaded)(a_target, a_index);
}
static void misuse_subtexload(void)
{
    Int32 a_target = any_integer();
    Int32 a_index = any_integer();
    float a_s0 = any_real();
    float a_s1 = any_real();
    float a_t0 = any_real();
    float a_t1 = any_real();
    Int32 a_word_count = any_size();
    Uint32 a_flags = any_integer();
    void *a_image = ample_array(INTEGERS, sizeof(Uint32));
    (subtexload)(a_target, a_index, a_s0, a_s1, a_t0, a_t1, a_word_count, a_image, a_flags);
}
static void misuse_t2d(void)
{
    void *a_t = exact_array(REALS, sizeof(double), 2);
    (t2d)(a_t);
}
static void misuse_t2f(void)
{
    void *a_t = exact_array(REALS, sizeof(float), 2);
    (t2f)(a_t);
}
static void misuse_t2i(void)
{
    void *a_t = exact_array(INTEGERS, sizeof(Int32), 2);
    (t2i)(a_t);
}
static void misuse_t2s(void)
{
    void *a_t = exact_array(INTEGERS, sizeof(short), 2);
    (t2s)(a_t);
}
static void misuse_t3d(void)
{
    void *a_t = exact_array(REALS, sizeof(double), 3);
    (t3d)(a_t);
}
static void misuse_t3f(void)
{
    void *a_t = exact_array(REALS, sizeof(float), 3);
    (t3f)(a_t);
}
static void misuse_t3i(void)
{
    void *a_t = exact_array(INTEGERS, sizeof(Int32), 3);
    (t3i)(a_t);
}
static void misuse_t3s(void)
{
    void *a_t = exact_array(INTEGERS, sizeof(short), 3);
    (t3s)(a_t);
}
static void misuse_t4d(void)
{
    void *a_t = exact_array(REALS, sizeof(double), 4);
    (t4d)(a_t);
}
static void misuse_t4f(void)
{
    void *a_t = exact_array(REALS, sizeof(float), 4);
    (t4f)(a_t);
}
static void misuse_t4i(void)
{
    void *a_t = exact_array(INTEGERS, sizeof(Int32), 4);
    (t4i)(a_t);
}
static void misuse_t4s(void)
{
    void *a_t = exact_array(INTEGERS, sizeof(short), 4);
    (t4s)(a_t);
}
static void misuse_tevbind(void)
{
    Int32 a_target = any_integer();
    Int32 a_index = any_integer();
    (tevbind)(a_target, a_index);
}
static void misuse_tevdef(void)
{
    Int32 a_index = any_integer();
    Int32 a_count = any_size();
    void *a_properties = sometimes_null(ample_array(REALS, sizeof(float)));
    (tevdef)(a_index, a_count, a_properties);
}
static void misuse_texbind(void)
{
    Int32 a_target = any_integer();
    Int32 a_index = any_integer();
    (texbind)(a_target, a_index);
}
static void misuse_texdef2d(void)
{
    Int32 a_index = any_integer();
    Int32 a_components = any_size();
    Int32 a_width = any_size();
    Int32 a_height = any_size();
    Int32 a_count = any_size();
    void *a_image = sometimes_null(ample_array(INTEGERS, sizeof(Uint32)));
    void *a_properties = sometimes_null(ample_array(REALS, sizeof(float)));
    (texdef2d)(a_index, a_components, a_width, a_height, a_image, a_count, a_properties);
}
static void misuse_texdef3d(void)
{
    Int32 a_index = any_integer();
    Int32 a_components = any_size();
    Int32 a_width = any_size();
    Int32 a_height = any_size();
    Int32 a_depth = any_size();
    Int32 a_count = any_size();
    void *a_image = sometimes_null(ample_array(INTEGERS, sizeof(Uint32)));
    void *a_properties = sometimes_null(ample_array(REALS, sizeof(float)));
    (texdef3d)(a_index, a_components, a_width, a_height, a_depth, a_image, a_count, a_properties);
}
static void misuse_texgen(void)
{
    Int32 a_coordinate = any_integer();
    Int32 a_mode = any_integer();
    void *a_plane = sometimes_null(ample_array(REALS, sizeof(float)));
    (texgen)(a_coordinate, a_mode, a_plane);
}
static void misuse_tlutbind(void)
{
    Int32 a_target = any_integer();
    Int32 a_index = any_integer();
    (tlutbind)(a_target, a_index);
}
static void misuse_tlutdef(void)
{
    Int32 a_index = any_integer();
    Int32 a_components = any_size();
    Int32 a_length = any_size();
    Int32 a_count = any_size();
    void *a_entries = ample_array(INTEGERS, sizeof(Uint32));
    void *a_properties = sometimes_null(ample_array(REALS, sizeof(float)));
    (tlutdef)(a_index, a_components, a_length, a_entries, a_count, a_properties);
}
static void misuse_clipplane(void)
{
    Int32 a_index = any_integer();
    Int32 a_mode = any_integer();
    void *a_equation = sometimes_null(ample_array(REALS, sizeof(float)));
    (clipplane)(a_index, a_mode, a_equation);
}
static void misuse_getdepth(void)
{
    void *a_near = exact_array(INTEGERS, sizeof(Screencoord), 1);
    void *a_far = exact_array(INTEGERS, sizeof(Screencoord), 1);
    (getdepth)(a_near, a_far);
}
static void misuse_getmatrix(void)
{
    void *a_rows = exact_array(REALS, sizeof(float), 4 * 4);
    (getmatrix)(a_rows);
}
static void misuse_getmmode(void)
{
    (getmmode)();
}
static void misuse_getscrmask(void)
{
    void *a_left = exact_array(INTEGERS, sizeof(Screencoord), 1);
    void *a_right = exact_array(INTEGERS, sizeof(Screencoord), 1);
    void *a_bottom = exact_array(INTEGERS, sizeof(Screencoord), 1);
    void *a_top = exact_array(INTEGERS, sizeof(Screencoord), 1);
    (getscrmask)(a_left, a_right, a_bottom, a_top);
}
static void misuse_getviewport(void)
{
    void *a_left = exact_array(INTEGERS, sizeof(Screencoord), 1);
    void *a_right = exact_array(INTEGERS, sizeof(Screencoord), 1);
    void *a_bottom = exact_array(INTEGERS, sizeof(Screencoord), 1);
    void *a_top = exact_array(INTEGERS, sizeof(Screencoord), 1);
    (getviewport)(a_left, a_right, a_bottom, a_top);
}
static void misuse_lgetdepth(void)
{
    void *a_near = exact_array(INTEGERS, sizeof(Int32), 1);
    void *a_far = exact_array(INTEGERS, sizeof(Int32), 1);
    (lgetdepth)(a_near, a_far);
}
static void misuse_loadmatrix(void)
{
    void *a_rows = exact_array(REALS, sizeof(float), 4 * 4);
    (loadmatrix)(a_rows);
}
static void misuse_lookat(void)
{
    Coord a_eye_x = any_real();
    Coord a_eye_y = any_real();
    Coord a_eye_z = any_real();
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    Angle a_twist = any_integer();
    (lookat)(a_eye_x, a_eye_y, a_eye_z, a_x, a_y, a_z, a_twist);
}
static void misuse_lsetdepth(void)
{
    Int32 a_near = any_integer();
    Int32 a_far = any_integer();
    (lsetdepth)(a_near, a_far);
}
static void misuse_mapw(void)
{
    Object a_view = any_integer();
    Screencoord a_x = any_integer();
    Screencoord a_y = any_integer();
    void *a_near_x = exact_array(REALS, sizeof(Coord), 1);
    void *a_near_y = exact_array(REALS, sizeof(Coord), 1);
    void *a_near_z = exact_array(REALS, sizeof(Coord), 1);
    void *a_far_x = exact_array(REALS, sizeof(Coord), 1);
    void *a_far_y = exact_array(REALS, sizeof(Coord), 1);
    void *a_far_z = exact_array(REALS, sizeof(Coord), 1);
    (mapw)(a_view, a_x, a_y, a_near_x, a_near_y, a_near_z, a_far_x, a_far_y, a_far_z);
}
static void misuse_mapw2(void)
{
    Object a_view = any_integer();
    Screencoord a_x = any_integer();
    Screencoord a_y = any_integer();
    void *a_world_x = exact_array(REALS, sizeof(Coord), 1);
    void *a_world_y = exact_array(REALS, sizeof(Coord), 1);
    (mapw2)(a_view, a_x, a_y, a_world_x, a_world_y);
}
static void misuse_mmode(void)
{
    short a_mode = any_integer();
    (mmode)(a_mode);
}
static void misuse_multmatrix(void)
{
    void *a_rows = exact_array(REALS, sizeof(float), 4 * 4);
    (multmatrix)(a_rows);
}
static void misuse_ortho(void)
{
    Coord a_left = any_real();
    Coord a_right = any_real();
    Coord a_bottom = any_real();
    Coord a_top = any_real();
    Coord a_near = any_real();
    Coord a_far = any_real();
    (ortho)(a_left, a_right, a_bottom, a_top, a_near, a_far);
}
static void misuse_ortho2(void)
{
    Coord a_left = any_real();
    Coord a_right = any_real();
    Coord a_bottom = any_real();
    Coord a_top = any_real();
    (ortho2)(a_left, a_right, a_bottom, a_top);
}
static void misuse_perspective(void)
{
    Angle a_field = any_integer();
    float a_aspect = any_real();
    Coord a_near = any_real();
    Coord a_far = any_real();
    (perspective)(a_field, a_aspect, a_near, a_far);
}
static void misuse_polarview(void)
{
    Coord a_distance = any_real();
    Angle a_azimuth = any_integer();
    Angle a_incidence = any_integer();
    Angle a_twist = any_integer();
    (polarview)(a_distance, a_azimuth, a_incidence, a_twist);
}
static void misuse_popmatrix(void)
{
    (popmatrix)();
}
static void misuse_popviewport(void)
{
    (popviewport)();
}
static void misuse_pushmatrix(void)
{
    (pushmatrix)();
}
static void misuse_pushviewport(void)
{
    (pushviewport)();
}
static void misuse_reshapeviewport(void)
{
    (reshapeviewport)();
}
static void misuse_rot(void)
{
    float a_degrees = any_real();
    char a_axis = any_integer();
    (rot)(a_degrees, a_axis);
}
static void misuse_rotate(void)
{
    Angle a_angle = any_integer();
    char a_axis = any_integer();
    (rotate)(a_angle, a_axis);
}
static void misuse_scale(void)
{
    float a_x = any_real();
    float a_y = any_real();
    float a_z = any_real();
    (scale)(a_x, a_y, a_z);
}
static void misuse_screenspace(void)
{
    (screenspace)();
}
static void misuse_scrmask(void)
{
    Screencoord a_left = any_integer();
    Screencoord a_right = any_integer();
    Screencoord a_bottom = any_integer();
    Screencoord a_top = any_integer();
    (scrmask)(a_left, a_right, a_bottom, a_top);
}
static void misuse_setdepth(void)
{
    Screencoord a_near = any_integer();
    Screencoord a_far = any_integer();
    (setdepth)(a_near, a_far);
}
static void misuse_translate(void)
{
    Coord a_x = any_real();
    Coord a_y = any_real();
    Coord a_z = any_real();
    (translate)(a_x, a_y, a_z);
}
static void misuse_viewport(void)
{
    Screencoord a_left = any_integer();
    Screencoord a_right = any_integer();
    Screencoord a_bottom = any_integer();
    Screencoord a_top = any_integer();
    (viewport)(a_left, a_right, a_bottom, a_top);
}
static void misuse_window(void)
{
    Coord a_left = any_real();
    Coord a_right = any_real();
    Coord a_bottom = any_real();
    Coord a_top = any_real();
    Coord a_near = any_real();
    Coord a_far = any_real();
    (window)(a_left, a_right, a_bottom, a_top, a_near, a_far);
}
static void misuse_endfullscrn(void)
{
    (endfullscrn)();
}
static void misuse_finish(void)
{
    (finish)();
}
static void misuse_foreground(void)
{
    (foreground)();
}
static void misuse_fudge(void)
{
    Int32 a_width = any_integer();
    Int32 a_height = any_integer();
    (fudge)(a_width, a_height);
}
static void misuse_fullscrn(void)
{
    (fullscrn)();
}
static void misuse_gbegin(void)
{
    (gbegin)();
}
static void misuse_getorigin(void)
{
    void *a_x = exact_array(INTEGERS, sizeof(Int32), 1);
    void *a_y = exact_array(INTEGERS, sizeof(Int32), 1);
    (getorigin)(a_x, a_y);
}
static void misuse_getport(void)
{
    void *a_title = sometimes_null(any_text());
    (getport)(a_title);
}
static void misuse_getsize(void)
{
    void *a_width = exact_array(INTEGERS, sizeof(Int32), 1);
    void *a_height = exact_array(INTEGERS, sizeof(Int32), 1);
    (getsize)(a_width, a_height);
}
static void misuse_getwscrn(void)
{
    (getwscrn)();
}
static void misuse_gexit(void)
{
    (gexit)();
}
static void misuse_gflush(void)
{
    (gflush)();
}
static void misuse_ginit(void)
{
    (ginit)();
}
static void misuse_glcompat(void)
{
    Int32 a_mode = any_integer();
    Int32 a_value = any_integer();
    (glcompat)(a_mode, a_value);
}
static void misuse_greset(void)
{
    (greset)();
}
static void misuse_iconsize(void)
{
    Int32 a_width = any_integer();
    Int32 a_height = any_integer();
    (iconsize)(a_width, a_height);
}
static void misuse_icontitle(void)
{
    void *a_title = any_text();
    (icontitle)(a_title);
}
static void misuse_imakebackground(void)
{
    (imakebackground)();
}
static void misuse_ismex(void)
{
    (ismex)();
}
static void misuse_keepaspect(void)
{
    Int32 a_width = any_integer();
    Int32 a_height = any_integer();
    (keepaspect)(a_width, a_height);
}
static void misuse_maxsize(void)
{
    Int32 a_width = any_integer();
    Int32 a_height = any_integer();
    (maxsize)(a_width, a_height);
}
static void misuse_minsize(void)
{
    Int32 a_width = any_edge();
    Int32 a_height = any_edge();
    (minsize)(a_width, a_height);
}
static void misuse_noborder(void)
{
    (noborder)();
}
static void misuse_noport(void)
{
    (noport)();
}
static void misuse_prefposition(void)
{
    Int32 a_x1 = any_edge();
    Int32 a_x2 = any_edge();
    Int32 a_y1 = any_edge();
    Int32 a_y2 = any_edge();
    (prefposition)(a_x1, a_x2, a_y1, a_y2);
}
static void misuse_prefsize(void)
{
    Int32 a_width = any_edge();
    Int32 a_height = any_edge();
    (prefsize)(a_width, a_height);
}
static void misuse_scrnattach(void)
{
    Int32 a_screen = any_integer();
    (scrnattach)(a_screen);
}
static void misuse_scrnselect(void)
{
    Int32 a_screen = any_integer();
    (scrnselect)(a_screen);
}
static void misuse_stepunit(void)
{
    Int32 a_width = any_integer();
    Int32 a_height = any_integer();
    (stepunit)(a_width, a_height);
}
static void misuse_swinopen(void)
{
    Int32 a_parent = any_integer();
    (swinopen)(a_parent);
}
static void misuse_winattach(void)
{
    (winattach)();
}
static void misuse_winclose(void)
{
    Int32 a_id = any_integer();
    (winclose)(a_id);
}
static void misuse_winconstraints(void)
{
    (winconstraints)();
}
static void misuse_windepth(void)
{
    Int32 a_id = any_integer();
    (windepth)(a_id);
}
static void misuse_winget(void)
{
    (winget)();
}
static void misuse_winmove(void)
{
    Int32 a_x = any_integer();
    Int32 a_y = any_integer();
    (winmove)(a_x, a_y);
}
static void misuse_winopen(void)
{
    void *a_title = sometimes_null(any_text());
    (winopen)(a_title);
}
static void misuse_winpop(void)
{
    (winpop)();
}
static void misuse_winposition(void)
{
    Int32 a_x1 = any_edge();
    Int32 a_x2 = any_edge();
    Int32 a_y1 = any_edge();
    Int32 a_y2 = any_edge();
    (winposition)(a_x1, a_x2, a_y1, a_y2);
}
static void misuse_winpush(void)
{
    (winpush)();
}
static void misuse_winset(void)
{
    Int32 a_id = any_integer();
    (winset)(a_id);
}
static void misuse_wintitle(void)
{
    void *a_title = any_text();
    (wintitle)(a_title);
}
static void misuse_irisgl_capture(void)
{
    void *a_path = "";
    (irisgl_capture)(a_path);
}
static void misuse_getXdpy(void)
{
    (getXdpy)();
}
static void misuse_getXwid(void)
{
    (getXwid)();
}
static void misuse_GLXgetconfig(void)
{
    Int32 a_screen = any_integer();
    void *a_display = NULL;
    void *a_wanted = ample_array(INTEGERS, sizeof(Int32));
    (GLXgetconfig)(a_display, a_screen, a_wanted);
}
static void misuse_GLXlink(void)
{
    void *a_display = NULL;
    void *a_configuration = ample_array(INTEGERS, sizeof(Int32));
    (GLXlink)(a_display, a_configuration);
}
static void misuse_GLXunlink(void)
{
    unsigned long a_window = any_integer();
    void *a_display = NULL;
    (GLXunlink)(a_display, a_window);
}
static void misuse_GLXwinset(void)
{
    unsigned long a_window = any_integer();
    void *a_display = NULL;
    (GLXwinset)(a_display, a_window);
}
static void misuse_winX(void)
{
    unsigned long a_window = any_integer();
    void *a_display = NULL;
    (winX)(a_display, a_window);
}
static void (*misuses[])(void) = {
    misuse_backface,
    misuse_concave,
    misuse_deflinestyle,
    misuse_defpattern,
    misuse_displacepolygon,
    misuse_frontface,
    misuse_getbackface,
    misuse_getlsbackup,
    misuse_getlsrepeat,
    misuse_getlstyle,
    misuse_getlwidth,
    misuse_getpattern,
    misuse_getresetls,
    misuse_getsm,
    misuse_linesmooth,
    misuse_linewidth,
    misuse_linewidthf,
    misuse_lsbackup,
    misuse_lsrepeat,
    misuse_pntsize,
    misuse_pntsizef,
    misuse_pntsmooth,
    misuse_polymode,
    misuse_polysmooth,
    misuse_popattributes,
    misuse_pushattributes,
    misuse_resetls,
    misuse_scrsubdivide,
    misuse_setlinestyle,
    misuse_setpattern,
    misuse_shademodel,
    misuse_smoothline,
    misuse_subpixel,
    misuse_irisgl_point_attenuation,
    misuse_irisgl_point_range,
    misuse_irisgl_point_fade,
    misuse_irisgl_point_sprite,
    misuse_blink,
    misuse_c3f,
    misuse_c3i,
    misuse_c3s,
    misuse_c4f,
    misuse_c4i,
    misuse_c4s,
    misuse_color,
    misuse_colorf,
    misuse_cpack,
    misuse_cyclemap,
    misuse_gammaramp,
    misuse_getcmmode,
    misuse_getcolor,
    misuse_getmap,
    misuse_getmcolor,
    misuse_getmcolors,
    misuse_getshade,
    misuse_gRGBcolor,
    misuse_mapcolor,
    misuse_mapcolors,
    misuse_multimap,
    misuse_onemap,
    misuse_RGBcolor,
    misuse_setmap,
    misuse_setshade,
    misuse_attachcursor,
    misuse_curorigin,
    misuse_cursoff,
    misuse_curson,
    misuse_curstype,
    misuse_defcursor,
    misuse_getcursor,
    misuse_gRGBcursor,
    misuse_RGBcursor,
    misuse_setcursor,
    misuse_defbasis,
    misuse_curvebasis,
    misuse_curveprecision,
    misuse_crv,
    misuse_crvn,
    misuse_rcrv,
    misuse_rcrvn,
    misuse_curveit,
    misuse_patchbasis,
    misuse_patchcurves,
    misuse_patchprecision,
    misuse_patch,
    misuse_rpatch,
    misuse_bgncurve,
    misuse_endcurve,
    misuse_bgnsurface,
    misuse_endsurface,
    misuse_bgntrim,
    misuse_endtrim,
    misuse_nurbscurve,
    misuse_nurbssurface,
    misuse_pwlcurve,
    misuse_setnurbsproperty,
    misuse_getnurbsproperty,
    misuse_acbuf,
    misuse_acsize,
    misuse_afunction,
    misuse_backbuffer,
    misuse_blendcolor,
    misuse_blendfunction,
    misuse_clear,
    misuse_cmode,
    misuse_czclear,
    misuse_dither,
    misuse_doublebuffer,
    misuse_drawmode,
    misuse_frontbuffer,
    misuse_gconfig,
    misuse_getbuffer,
    misuse_getdisplaymode,
    misuse_getdrawmode,
    misuse_getmultisample,
    misuse_getplanes,
    misuse_getscrbox,
    misuse_getwritemask,
    misuse_getzbuffer,
    misuse_gRGBmask,
    misuse_gsync,
    misuse_leftbuffer,
    misuse_logicop,
    misuse_monobuffer,
    misuse_msalpha,
    misuse_msmask,
    misuse_mspattern,
    misuse_mssample,
    misuse_mssize,
    misuse_mswapbuffers,
    misuse_multisample,
    misuse_overlay,
    misuse_RGBmode,
    misuse_RGBsize,
    misuse_RGBwritemask,
    misuse_rightbuffer,
    misuse_sclear,
    misuse_scrbox,
    misuse_set_dither,
    misuse_singlebuffer,
    misuse_stencil,
    misuse_stensize,
    misuse_stereobuffer,
    misuse_swapbuffers,
    misuse_swapinterval,
    misuse_swritemask,
    misuse_underlay,
    misuse_wmpack,
    misuse_writemask,
    misuse_zbsize,
    misuse_zbuffer,
    misuse_zclear,
    misuse_zdraw,
    misuse_zfunction,
    misuse_zsource,
    misuse_zwritemask,
    misuse_blankscreen,
    misuse_blanktime,
    misuse_clkoff,
    misuse_clkon,
    misuse_dbtext,
    misuse_dglclose,
    misuse_dglopen,
    misuse_getmonitor,
    misuse_getothermonitor,
    misuse_getvideo,
    misuse_lampoff,
    misuse_lampon,
    misuse_pagecolor,
    misuse_setdblights,
    misuse_setmonitor,
    misuse_setvideo,
    misuse_textcolor,
    misuse_textinit,
    misuse_textport,
    misuse_tpoff,
    misuse_tpon,
    misuse_videocmd,
    misuse_blkqread,
    misuse_getbutton,
    misuse_getdev,
    misuse_getvaluator,
    misuse_isqueued,
    misuse_noise,
    misuse_qcontrol,
    misuse_qdevice,
    misuse_qenter,
    misuse_qgetfd,
    misuse_qread,
    misuse_qreset,
    misuse_qtest,
    misuse_ringbell,
    misuse_setbell,
    misuse_setvaluator,
    misuse_tie,
    misuse_unqdevice,
    misuse_depthcue,
    misuse_fogvertex,
    misuse_getdcm,
    misuse_lmbind,
    misuse_lmcolor,
    misuse_lmdef,
    misuse_lRGBrange,
    misuse_lshaderange,
    misuse_n3f,
    misuse_nmode,
    misuse_normal,
    misuse_RGBrange,
    misuse_shaderange,
    misuse_addtopup,
    misuse_defpup,
    misuse_dopup,
    misuse_endpupmode,
    misuse_freepup,
    misuse_newpup,
    misuse_pupmode,
    misuse_setpup,
    misuse_bbox2,
    misuse_bbox2i,
    misuse_bbox2s,
    misuse_callfunc,
    misuse_callobj,
    misuse_chunksize,
    misuse_closeobj,
    misuse_compactify,
    misuse_delobj,
    misuse_deltag,
    misuse_editobj,
    misuse_genobj,
    misuse_gentag,
    misuse_getopenobj,
    misuse_isobj,
    misuse_istag,
    misuse_makeobj,
    misuse_maketag,
    misuse_newtag,
    misuse_objdelete,
    misuse_objinsert,
    misuse_objreplace,
    misuse_clearhitcode,
    misuse_endfeedback,
    misuse_endpick,
    misuse_endselect,
    misuse_feedback,
    misuse_gethitcode,
    misuse_gselect,
    misuse_initnames,
    misuse_loadname,
    misuse_passthrough,
    misuse_pick,
    misuse_picksize,
    misuse_popname,
    misuse_pushname,
    misuse_xfpt,
    misuse_xfpt2,
    misuse_xfpt2i,
    misuse_xfpt2s,
    misuse_xfpt4,
    misuse_xfpt4i,
    misuse_xfpt4s,
    misuse_xfpti,
    misuse_xfpts,
    misuse_convolve,
    misuse_gethgram,
    misuse_getminmax,
    misuse_hgram,
    misuse_ilbuffer,
    misuse_ildraw,
    misuse_lrectread,
    misuse_lrectwrite,
    misuse_minmax,
    misuse_pixelmap,
    misuse_pixeltransfer,
    misuse_pixmode,
    misuse_pixmodef,
    misuse_readcomponent,
    misuse_readdisplay,
    misuse_readpixels,
    misuse_readRGB,
    misuse_readsource,
    misuse_rectcopy,
    misuse_rectread,
    misuse_rectwrite,
    misuse_rectzoom,
    misuse_writepixels,
    misuse_writeRGB,
    misuse_arc,
    misuse_arcf,
    misuse_arcfi,
    misuse_arcfs,
    misuse_arci,
    misuse_arcs,
    misuse_bgnclosedline,
    misuse_bgnline,
    misuse_bgnpoint,
    misuse_bgnpolygon,
    misuse_bgnqstrip,
    misuse_bgntmesh,
    misuse_circ,
    misuse_circf,
    misuse_circfi,
    misuse_circfs,
    misuse_circi,
    misuse_circs,
    misuse_draw,
    misuse_draw2,
    misuse_draw2i,
    misuse_draw2s,
    misuse_drawi,
    misuse_draws,
    misuse_endclosedline,
    misuse_endline,
    misuse_endpoint,
    misuse_endpolygon,
    misuse_endqstrip,
    misuse_endtmesh,
    misuse_getgpos,
    misuse_move,
    misuse_move2,
    misuse_move2i,
    misuse_move2s,
    misuse_movei,
    misuse_moves,
    misuse_pclos,
    misuse_pdr,
    misuse_pdr2,
    misuse_pdr2i,
    misuse_pdr2s,
    misuse_pdri,
    misuse_pdrs,
    misuse_pmv,
    misuse_pmv2,
    misuse_pmv2i,
    misuse_pmv2s,
    misuse_pmvi,
    misuse_pmvs,
    misuse_pnt,
    misuse_pnt2,
    misuse_pnt2i,
    misuse_pnt2s,
    misuse_pnti,
    misuse_pnts,
    misuse_polf,
    misuse_polf2,
    misuse_polf2i,
    misuse_polf2s,
    misuse_polfi,
    misuse_polfs,
    misuse_poly,
    misuse_poly2,
    misuse_poly2i,
    misuse_poly2s,
    misuse_polygonlist,
    misuse_polyi,
    misuse_polylinelist,
    misuse_polys,
    misuse_rdr,
    misuse_rdr2,
    misuse_rdr2i,
    misuse_rdr2s,
    misuse_rdri,
    misuse_rdrs,
    misuse_rect,
    misuse_rectf,
    misuse_rectfi,
    misuse_rectfs,
    misuse_recti,
    misuse_rects,
    misuse_rmv,
    misuse_rmv2,
    misuse_rmv2i,
    misuse_rmv2s,
    misuse_rmvi,
    misuse_rmvs,
    misuse_rpdr,
    misuse_rpdr2,
    misuse_rpdr2i,
    misuse_rpdr2s,
    misuse_rpdri,
    misuse_rpdrs,
    misuse_rpmv,
    misuse_rpmv2,
    misuse_rpmv2i,
    misuse_rpmv2s,
    misuse_rpmvi,
    misuse_rpmvs,
    misuse_sbox,
    misuse_sboxf,
    misuse_sboxfi,
    misuse_sboxfs,
    misuse_sboxi,
    misuse_sboxs,
    misuse_spclos,
    misuse_splf,
    misuse_splf2,
    misuse_splf2i,
    misuse_splf2s,
    misuse_splfi,
    misuse_splfs,
    misuse_swaptmesh,
    misuse_v2d,
    misuse_v2f,
    misuse_v2i,
    misuse_v2s,
    misuse_v3d,
    misuse_v3f,
    misuse_v3i,
    misuse_v3s,
    misuse_v4d,
    misuse_v4f,
    misuse_v4i,
    misuse_v4s,
    misuse_getgconfig,
    misuse_getgdesc,
    misuse_gversion,
    misuse_irisgl_get,
    misuse_irisgl_error,
    misuse_cmov,
    misuse_cmovi,
    misuse_cmovs,
    misuse_cmov2,
    misuse_cmov2i,
    misuse_cmov2s,
    misuse_getcpos,
    misuse_charstr,
    misuse_lcharstr,
    misuse_strwidth,
    misuse_lstrwidth,
    misuse_irisgl_bitmap,
    misuse_defrasterfont,
    misuse_deflfont,
    misuse_loadXfont,
    misuse_font,
    misuse_getfont,
    misuse_getheight,
    misuse_getdescender,
    misuse_getfontencoding,
    misuse_getfonttype,
    misuse_fbsubtexload,
    misuse_istexloaded,
    misuse_subtexload,
    misuse_t2d,
    misuse_t2f,
    misuse_t2i,
    misuse_t2s,
    misuse_t3d,
    misuse_t3f,
    misuse_t3i,
    misuse_t3s,
    misuse_t4d,
    misuse_t4f,
    misuse_t4i,
    misuse_t4s,
    misuse_tevbind,
    misuse_tevdef,
    misuse_texbind,
    misuse_texdef2d,
    misuse_texdef3d,
    misuse_texgen,
    misuse_tlutbind,
    misuse_tlutdef,
    misuse_clipplane,
    misuse_getdepth,
    misuse_getmatrix,
    misuse_getmmode,
    misuse_getscrmask,
    misuse_getviewport,
    misuse_lgetdepth,
    misuse_loadmatrix,
    misuse_lookat,
    misuse_lsetdepth,
    misuse_mapw,
    misuse_mapw2,
    misuse_mmode,
    misuse_multmatrix,
    misuse_ortho,
    misuse_ortho2,
    misuse_perspective,
    misuse_polarview,
    misuse_popmatrix,
    misuse_popviewport,
    misuse_pushmatrix,
    misuse_pushviewport,
    misuse_reshapeviewport,
    misuse_rot,
    misuse_rotate,
    misuse_scale,
    misuse_screenspace,
    misuse_scrmask,
    misuse_setdepth,
    misuse_translate,
    misuse_viewport,
    misuse_window,
    misuse_endfullscrn,
    misuse_finish,
    misuse_foreground,
    misuse_fudge,
    misuse_fullscrn,
    misuse_gbegin,
    misuse_getorigin,
    misuse_getport,
    misuse_getsize,
    misuse_getwscrn,
    misuse_gexit,
    misuse_gflush,
    misuse_ginit,
    misuse_glcompat,
    misuse_greset,
    misuse_iconsize,
    misuse_icontitle,
    misuse_imakebackground,
    misuse_ismex,
    misuse_keepaspect,
    misuse_maxsize,
    misuse_minsize,
    misuse_noborder,
    misuse_noport,
    misuse_prefposition,
    misuse_prefsize,
    misuse_scrnattach,
    misuse_scrnselect,
    misuse_stepunit,
    misuse_swinopen,
    misuse_winattach,
    misuse_winclose,
    misuse_winconstraints,
    misuse_windepth,
    misuse_winget,
    misuse_winmove,
    misuse_winopen,
    misuse_winpop,
    misuse_winposition,
    misuse_winpush,
    misuse_winset,
    misuse_wintitle,
    misuse_irisgl_capture,
    misuse_getXdpy,
    misuse_getXwid,
    misuse_GLXgetconfig,
    misuse_GLXlink,
    misuse_GLXunlink,
    misuse_GLXwinset,
    misuse_winX,
};
