/* Generated from libgl/api/table: edit that, not this file. */
static void enter_backface(void) { (backface)(2); }
static void enter_concave(void) { (concave)(2); }
static void enter_deflinestyle(void) { (deflinestyle)(2, 3); }
static void enter_defpattern(void) { (defpattern)(2, 3, (const void *)pointer(1, integers)); }
static void enter_displacepolygon(void) { (displacepolygon)(1.5F); }
static void enter_frontface(void) { (frontface)(2); }
static void enter_getbackface(void) { (getbackface)(); }
static void enter_getlsbackup(void) { (getlsbackup)(); }
static void enter_getlsrepeat(void) { (getlsrepeat)(); }
static void enter_getlstyle(void) { (getlstyle)(); }
static void enter_getlwidth(void) { (getlwidth)(); }
static void enter_getpattern(void) { (getpattern)(); }
static void enter_getresetls(void) { (getresetls)(); }
static void enter_getsm(void) { (getsm)(); }
static void enter_linesmooth(void) { (linesmooth)(2); }
static void enter_linewidth(void) { (linewidth)(2); }
static void enter_linewidthf(void) { (linewidthf)(1.5F); }
static void enter_lsbackup(void) { (lsbackup)(2); }
static void enter_lsrepeat(void) { (lsrepeat)(2); }
static void enter_pntsize(void) { (pntsize)(2); }
static void enter_pntsizef(void) { (pntsizef)(1.5F); }
static void enter_pntsmooth(void) { (pntsmooth)(2); }
static void enter_polymode(void) { (polymode)(2); }
static void enter_polysmooth(void) { (polysmooth)(2); }
static void enter_popattributes(void) { (popattributes)(); }
static void enter_pushattributes(void) { (pushattributes)(); }
static void enter_resetls(void) { (resetls)(2); }
static void enter_scrsubdivide(void) { (scrsubdivide)(2, (const float *)pointer(0, floats)); }
static void enter_setlinestyle(void) { (setlinestyle)(2); }
static void enter_setpattern(void) { (setpattern)(2); }
static void enter_shademodel(void) { (shademodel)(2); }
static void enter_smoothline(void) { (smoothline)(2); }
static void enter_subpixel(void) { (subpixel)(2); }
static void enter_irisgl_point_attenuation(void) { (irisgl_point_attenuation)(1.5F, 2.5F, 3.5F); }
static void enter_irisgl_point_range(void) { (irisgl_point_range)(1.5F, 2.5F); }
static void enter_irisgl_point_fade(void) { (irisgl_point_fade)(1.5F); }
static void enter_irisgl_point_sprite(void) { (irisgl_point_sprite)(2); }
static void enter_blink(void) { (blink)(2, 3, 4, 5, 6); }
static void enter_c3f(void) { (c3f)((const float *)pointer(1, floats)); }
static void enter_c3i(void) { (c3i)((const Int32 *)pointer(1, integers)); }
static void enter_c3i_with_sizes(void) { c3i((const Int32 *)pointer(1, integers)); }
static void enter_c3s(void) { (c3s)((const short *)pointer(1, integers)); }
static void enter_c4f(void) { (c4f)((const float *)pointer(1, floats)); }
static void enter_c4i(void) { (c4i)((const Int32 *)pointer(1, integers)); }
static void enter_c4i_with_sizes(void) { c4i((const Int32 *)pointer(1, integers)); }
static void enter_c4s(void) { (c4s)((const short *)pointer(1, integers)); }
static void enter_color(void) { (color)(2); }
static void enter_colorf(void) { (colorf)(1.5F); }
static void enter_cpack(void) { (cpack)(2); }
static void enter_cyclemap(void) { (cyclemap)(2, 3, 4); }
static void enter_gammaramp(void) { (gammaramp)((const short *)pointer(1, integers), (const short *)pointer(2, integers), (const short *)pointer(3, integers)); }
static void enter_getcmmode(void) { (getcmmode)(); }
static void enter_getcolor(void) { (getcolor)(); }
static void enter_getmap(void) { (getmap)(); }
static void enter_getmcolor(void) { (getmcolor)(2, (short *)pointer(1, integers), (short *)pointer(2, integers), (short *)pointer(3, integers)); }
static void enter_getmcolors(void) { (getmcolors)(2, 3, (short *)pointer(1, integers), (short *)pointer(2, integers), (short *)pointer(3, integers)); }
static void enter_getshade(void) { (getshade)(); }
static void enter_gRGBcolor(void) { (gRGBcolor)((short *)pointer(1, integers), (short *)pointer(2, integers), (short *)pointer(3, integers)); }
static void enter_mapcolor(void) { (mapcolor)(2, 3, 4, 5); }
static void enter_mapcolors(void) { (mapcolors)(2, 3, (const short *)pointer(1, integers), (const short *)pointer(2, integers), (const short *)pointer(3, integers)); }
static void enter_multimap(void) { (multimap)(); }
static void enter_onemap(void) { (onemap)(); }
static void enter_RGBcolor(void) { (RGBcolor)(2, 3, 4); }
static void enter_setmap(void) { (setmap)(2); }
static void enter_setshade(void) { (setshade)(2); }
static void enter_attachcursor(void) { (attachcursor)(2, 3); }
static void enter_curorigin(void) { (curorigin)(2, 3, 4); }
static void enter_cursoff(void) { (cursoff)(); }
static void enter_curson(void) { (curson)(); }
static void enter_curstype(void) { (curstype)(2); }
static void enter_defcursor(void) { (defcursor)(2, (const unsigned short *)pointer(0, integers)); }
static void enter_getcursor(void) { (getcursor)((short *)pointer(1, integers), (Colorindex *)pointer(0, integers), (Colorindex *)pointer(0, integers), (Int32 *)pointer(2, integers)); }
static void enter_getcursor_with_sizes(void) { getcursor((short *)pointer(1, integers), (Colorindex *)pointer(0, integers), (Colorindex *)pointer(0, integers), (Int32 *)pointer(2, integers)); }
static void enter_gRGBcursor(void) { (gRGBcursor)((short *)pointer(1, integers), (short *)pointer(2, integers), (short *)pointer(3, integers), (short *)pointer(4, integers), (short *)pointer(5, integers), (short *)pointer(6, integers), (short *)pointer(7, integers), (Int32 *)pointer(8, integers)); }
static void enter_gRGBcursor_with_sizes(void) { gRGBcursor((short *)pointer(1, integers), (short *)pointer(2, integers), (short *)pointer(3, integers), (short *)pointer(4, integers), (short *)pointer(5, integers), (short *)pointer(6, integers), (short *)pointer(7, integers), (Int32 *)pointer(8, integers)); }
static void enter_RGBcursor(void) { (RGBcursor)(2, 3, 4, 5, 6, 7, 8); }
static void enter_setcursor(void) { (setcursor)(2, 3, 4); }
static void enter_defbasis(void) { (defbasis)(2, (const float (*)[4])pointer(1, floats)); }
static void enter_curvebasis(void) { (curvebasis)(2); }
static void enter_curveprecision(void) { (curveprecision)(2); }
static void enter_crv(void) { (crv)((const Coord (*)[3])pointer(1, floats)); }
static void enter_crvn(void) { (crvn)(2, (const Coord (*)[3])pointer(1, floats)); }
static void enter_rcrv(void) { (rcrv)((const Coord (*)[4])pointer(1, floats)); }
static void enter_rcrvn(void) { (rcrvn)(2, (const Coord (*)[4])pointer(1, floats)); }
static void enter_curveit(void) { (curveit)(2); }
static void enter_patchbasis(void) { (patchbasis)(2, 3); }
static void enter_patchcurves(void) { (patchcurves)(2, 3); }
static void enter_patchprecision(void) { (patchprecision)(2, 3); }
static void enter_patch(void) { (patch)((const float (*)[4])pointer(1, floats), (const float (*)[4])pointer(2, floats), (const float (*)[4])pointer(3, floats)); }
static void enter_rpatch(void) { (rpatch)((const float (*)[4])pointer(1, floats), (const float (*)[4])pointer(2, floats), (const float (*)[4])pointer(3, floats), (const float (*)[4])pointer(4, floats)); }
static void enter_bgncurve(void) { (bgncurve)(); }
static void enter_endcurve(void) { (endcurve)(); }
static void enter_bgnsurface(void) { (bgnsurface)(); }
static void enter_endsurface(void) { (endsurface)(); }
static void enter_bgntrim(void) { (bgntrim)(); }
static void enter_endtrim(void) { (endtrim)(); }
static void enter_nurbscurve(void) { (nurbscurve)(2, (const double *)pointer(1, doubles), 4, (const void *)pointer(2, integers), 6, 7); }
static void enter_nurbssurface(void) { (nurbssurface)(2, (const double *)pointer(1, doubles), 4, (const double *)pointer(2, doubles), 6, 7, (const void *)pointer(3, integers), 9, 10, 11); }
static void enter_pwlcurve(void) { (pwlcurve)(2, (const void *)pointer(1, integers), 4, 5); }
static void enter_setnurbsproperty(void) { (setnurbsproperty)(2, 2.5F); }
static void enter_getnurbsproperty(void) { (getnurbsproperty)(2, (float *)pointer(1, floats)); }
static void enter_acbuf(void) { (acbuf)(2, 2.5F); }
static void enter_acsize(void) { (acsize)(2); }
static void enter_afunction(void) { (afunction)(2, 3); }
static void enter_backbuffer(void) { (backbuffer)(2); }
static void enter_blendcolor(void) { (blendcolor)(1.5F, 2.5F, 3.5F, 4.5F); }
static void enter_blendfunction(void) { (blendfunction)(2, 3); }
static void enter_clear(void) { (clear)(); }
static void enter_cmode(void) { (cmode)(); }
static void enter_czclear(void) { (czclear)(2, 3); }
static void enter_dither(void) { (dither)(2); }
static void enter_doublebuffer(void) { (doublebuffer)(); }
static void enter_drawmode(void) { (drawmode)(2); }
static void enter_frontbuffer(void) { (frontbuffer)(2); }
static void enter_gconfig(void) { (gconfig)(); }
static void enter_getbuffer(void) { (getbuffer)(); }
static void enter_getdisplaymode(void) { (getdisplaymode)(); }
static void enter_getdrawmode(void) { (getdrawmode)(); }
static void enter_getmultisample(void) { (getmultisample)(); }
static void enter_getplanes(void) { (getplanes)(); }
static void enter_getscrbox(void) { (getscrbox)((Int32 *)pointer(1, integers), (Int32 *)pointer(2, integers), (Int32 *)pointer(3, integers), (Int32 *)pointer(4, integers)); }
static void enter_getscrbox_with_sizes(void) { getscrbox((Int32 *)pointer(1, integers), (Int32 *)pointer(2, integers), (Int32 *)pointer(3, integers), (Int32 *)pointer(4, integers)); }
static void enter_getwritemask(void) { (getwritemask)(); }
static void enter_getzbuffer(void) { (getzbuffer)(); }
static void enter_gRGBmask(void) { (gRGBmask)((short *)pointer(1, integers), (short *)pointer(2, integers), (short *)pointer(3, integers)); }
static void enter_gsync(void) { (gsync)(); }
static void enter_leftbuffer(void) { (leftbuffer)(2); }
static void enter_logicop(void) { (logicop)(2); }
static void enter_monobuffer(void) { (monobuffer)(); }
static void enter_msalpha(void) { (msalpha)(2); }
static void enter_msmask(void) { (msmask)(1.5F, 3); }
static void enter_mspattern(void) { (mspattern)(2); }
static void enter_mssample(void) { (mssample)(2); }
static void enter_mssize(void) { (mssize)(2, 3, 4); }
static void enter_mswapbuffers(void) { (mswapbuffers)(2); }
static void enter_multisample(void) { (multisample)(2); }
static void enter_overlay(void) { (overlay)(2); }
static void enter_RGBmode(void) { (RGBmode)(); }
static void enter_RGBsize(void) { (RGBsize)(2); }
static void enter_RGBwritemask(void) { (RGBwritemask)(2, 3, 4); }
static void enter_rightbuffer(void) { (rightbuffer)(2); }
static void enter_sclear(void) { (sclear)(2); }
static void enter_scrbox(void) { (scrbox)(2); }
static void enter_set_dither(void) { (set_dither)(2); }
static void enter_singlebuffer(void) { (singlebuffer)(); }
static void enter_stencil(void) { (stencil)(2, 3, 4, 5, 6, 7, 8); }
static void enter_stensize(void) { (stensize)(2); }
static void enter_stereobuffer(void) { (stereobuffer)(); }
static void enter_swapbuffers(void) { (swapbuffers)(); }
static void enter_swapinterval(void) { (swapinterval)(2); }
static void enter_swritemask(void) { (swritemask)(2); }
static void enter_underlay(void) { (underlay)(2); }
static void enter_wmpack(void) { (wmpack)(2); }
static void enter_writemask(void) { (writemask)(2); }
static void enter_zbsize(void) { (zbsize)(2); }
static void enter_zbuffer(void) { (zbuffer)(2); }
static void enter_zclear(void) { (zclear)(); }
static void enter_zdraw(void) { (zdraw)(2); }
static void enter_zfunction(void) { (zfunction)(2); }
static void enter_zsource(void) { (zsource)(2); }
static void enter_zwritemask(void) { (zwritemask)(2); }
static void enter_blankscreen(void) { (blankscreen)(2); }
static void enter_blanktime(void) { (blanktime)(2); }
static void enter_clkoff(void) { (clkoff)(); }
static void enter_clkon(void) { (clkon)(); }
static void enter_dbtext(void) { (dbtext)((const char *)pointer(1, integers)); }
static void enter_dglclose(void) { (dglclose)(2); }
static void enter_dglopen(void) { (dglopen)((const char *)pointer(0, "text"), 3); }
static void enter_getmonitor(void) { (getmonitor)(); }
static void enter_getothermonitor(void) { (getothermonitor)(); }
static void enter_getvideo(void) { (getvideo)(2); }
static void enter_lampoff(void) { (lampoff)(2); }
static void enter_lampon(void) { (lampon)(2); }
static void enter_pagecolor(void) { (pagecolor)(2); }
static void enter_setdblights(void) { (setdblights)(2); }
static void enter_setmonitor(void) { (setmonitor)(2); }
static void enter_setvideo(void) { (setvideo)(2, 3); }
static void enter_textcolor(void) { (textcolor)(2); }
static void enter_textinit(void) { (textinit)(); }
static void enter_textport(void) { (textport)(2, 3, 4, 5); }
static void enter_tpoff(void) { (tpoff)(); }
static void enter_tpon(void) { (tpon)(); }
static void enter_videocmd(void) { (videocmd)(2); }
static void enter_blkqread(void) { (blkqread)((short *)pointer(1, integers), 3); }
static void enter_getbutton(void) { (getbutton)(2); }
static void enter_getdev(void) { (getdev)(2, (const Device *)pointer(1, integers), (short *)pointer(2, integers)); }
static void enter_getvaluator(void) { (getvaluator)(2); }
static void enter_isqueued(void) { (isqueued)(2); }
static void enter_noise(void) { (noise)(2, 3); }
static void enter_qcontrol(void) { (qcontrol)(2, 3, (const short *)pointer(0, integers), 5, (short *)pointer(0, integers)); }
static void enter_qdevice(void) { (qdevice)(2); }
static void enter_qenter(void) { (qenter)(2, 3); }
static void enter_qgetfd(void) { (qgetfd)(); }
static void enter_qread(void) { (qread)((short *)pointer(0, integers)); }
static void enter_qread_with_sizes(void) { qread((short *)pointer(0, integers)); }
static void enter_qreset(void) { (qreset)(); }
static void enter_qtest(void) { (qtest)(); }
static void enter_ringbell(void) { (ringbell)(); }
static void enter_setbell(void) { (setbell)(2); }
static void enter_setvaluator(void) { (setvaluator)(2, 3, 4, 5); }
static void enter_tie(void) { (tie)(2, 3, 4); }
static void enter_unqdevice(void) { (unqdevice)(2); }
static void enter_depthcue(void) { (depthcue)(2); }
static void enter_fogvertex(void) { (fogvertex)(2, (const float *)pointer(0, floats)); }
static void enter_getdcm(void) { (getdcm)(); }
static void enter_lmbind(void) { (lmbind)(2, 3); }
static void enter_lmcolor(void) { (lmcolor)(2); }
static void enter_lmdef(void) { (lmdef)(2, 3, 4, (const float *)pointer(0, floats)); }
static void enter_lRGBrange(void) { (lRGBrange)(2, 3, 4, 5, 6, 7, 8, 9); }
static void enter_lshaderange(void) { (lshaderange)(2, 3, 4, 5); }
static void enter_n3f(void) { (n3f)((const float *)pointer(1, floats)); }
static void enter_nmode(void) { (nmode)(2); }
static void enter_normal(void) { (normal)((const Coord *)pointer(1, floats)); }
static void enter_RGBrange(void) { (RGBrange)(2, 3, 4, 5, 6, 7, 8, 9); }
static void enter_shaderange(void) { (shaderange)(2, 3, 4, 5); }
static void enter_dopup(void) { (dopup)(2); }
static void enter_endpupmode(void) { (endpupmode)(); }
static void enter_freepup(void) { (freepup)(2); }
static void enter_newpup(void) { (newpup)(); }
static void enter_pupmode(void) { (pupmode)(); }
static void enter_setpup(void) { (setpup)(2, 3, 4); }
static void enter_bbox2(void) { (bbox2)(2, 3, 3.5F, 4.5F, 5.5F, 6.5F); }
static void enter_bbox2i(void) { (bbox2i)(2, 3, 4, 5, 6, 7); }
static void enter_bbox2s(void) { (bbox2s)(2, 3, 4, 5, 6, 7); }
static void enter_callobj(void) { (callobj)(2); }
static void enter_chunksize(void) { (chunksize)(2); }
static void enter_closeobj(void) { (closeobj)(); }
static void enter_compactify(void) { (compactify)(2); }
static void enter_delobj(void) { (delobj)(2); }
static void enter_deltag(void) { (deltag)(2); }
static void enter_editobj(void) { (editobj)(2); }
static void enter_genobj(void) { (genobj)(); }
static void enter_gentag(void) { (gentag)(); }
static void enter_getopenobj(void) { (getopenobj)(); }
static void enter_isobj(void) { (isobj)(2); }
static void enter_istag(void) { (istag)(2); }
static void enter_makeobj(void) { (makeobj)(2); }
static void enter_maketag(void) { (maketag)(2); }
static void enter_newtag(void) { (newtag)(2, 3, 4); }
static void enter_objdelete(void) { (objdelete)(2, 3); }
static void enter_objinsert(void) { (objinsert)(2); }
static void enter_objreplace(void) { (objreplace)(2); }
static void enter_clearhitcode(void) { (clearhitcode)(); }
static void enter_endfeedback(void) { (endfeedback)((void *)pointer(1, integers)); }
static void enter_endpick(void) { (endpick)((short *)pointer(1, integers)); }
static void enter_endselect(void) { (endselect)((short *)pointer(1, integers)); }
static void enter_feedback(void) { (feedback)((void *)pointer(1, integers), 3); }
static void enter_gethitcode(void) { (gethitcode)(); }
static void enter_gselect(void) { (gselect)((short *)pointer(1, integers), 3); }
static void enter_initnames(void) { (initnames)(); }
static void enter_loadname(void) { (loadname)(2); }
static void enter_passthrough(void) { (passthrough)(2); }
static void enter_pick(void) { (pick)((short *)pointer(1, integers), 3); }
static void enter_picksize(void) { (picksize)(2, 3); }
static void enter_popname(void) { (popname)(); }
static void enter_pushname(void) { (pushname)(2); }
static void enter_xfpt(void) { (xfpt)(1.5F, 2.5F, 3.5F); }
static void enter_xfpt2(void) { (xfpt2)(1.5F, 2.5F); }
static void enter_xfpt2i(void) { (xfpt2i)(2, 3); }
static void enter_xfpt2s(void) { (xfpt2s)(2, 3); }
static void enter_xfpt4(void) { (xfpt4)(1.5F, 2.5F, 3.5F, 4.5F); }
static void enter_xfpt4i(void) { (xfpt4i)(2, 3, 4, 5); }
static void enter_xfpt4s(void) { (xfpt4s)(2, 3, 4, 5); }
static void enter_xfpti(void) { (xfpti)(2, 3, 4); }
static void enter_xfpts(void) { (xfpts)(2, 3, 4); }
static void enter_convolve(void) { (convolve)(2, 3, 4, 5, (const float *)pointer(0, floats), 6.5F); }
static void enter_gethgram(void) { (gethgram)((Uint32 *)pointer(1, integers)); }
static void enter_gethgram_with_sizes(void) { gethgram((Uint32 *)pointer(1, integers)); }
static void enter_getminmax(void) { (getminmax)((float *)pointer(1, floats)); }
static void enter_hgram(void) { (hgram)(2, 3); }
static void enter_ilbuffer(void) { (ilbuffer)(2); }
static void enter_ildraw(void) { (ildraw)(2); }
static void enter_lrectread(void) { (lrectread)(2, 3, 4, 5, (Uint32 *)pointer(1, integers)); }
static void enter_lrectread_with_sizes(void) { lrectread(2, 3, 4, 5, (Uint32 *)pointer(1, integers)); }
static void enter_lrectwrite(void) { (lrectwrite)(2, 3, 4, 5, (const Uint32 *)pointer(1, integers)); }
static void enter_lrectwrite_with_sizes(void) { lrectwrite(2, 3, 4, 5, (const Uint32 *)pointer(1, integers)); }
static void enter_minmax(void) { (minmax)(2, 3); }
static void enter_pixelmap(void) { (pixelmap)(2, 3, (const unsigned short *)pointer(1, integers)); }
static void enter_pixeltransfer(void) { (pixeltransfer)(2, 2.5F); }
static void enter_pixmode(void) { (pixmode)(2, 3); }
static void enter_pixmodef(void) { (pixmodef)(2, 2.5F); }
static void enter_readcomponent(void) { (readcomponent)(2); }
static void enter_readdisplay(void) { (readdisplay)(2, 3, 4, 5, (Uint32 *)pointer(1, integers), 7); }
static void enter_readdisplay_with_sizes(void) { readdisplay(2, 3, 4, 5, (Uint32 *)pointer(1, integers), 7); }
static void enter_readpixels(void) { (readpixels)(2, (Colorindex *)pointer(1, integers)); }
static void enter_readRGB(void) { (readRGB)(2, (RGBvalue *)pointer(1, integers), (RGBvalue *)pointer(2, integers), (RGBvalue *)pointer(3, integers)); }
static void enter_readsource(void) { (readsource)(2); }
static void enter_rectcopy(void) { (rectcopy)(2, 3, 4, 5, 6, 7); }
static void enter_rectread(void) { (rectread)(2, 3, 4, 5, (Colorindex *)pointer(1, integers)); }
static void enter_rectwrite(void) { (rectwrite)(2, 3, 4, 5, (const Colorindex *)pointer(1, integers)); }
static void enter_rectzoom(void) { (rectzoom)(1.5F, 2.5F); }
static void enter_writepixels(void) { (writepixels)(2, (const Colorindex *)pointer(1, integers)); }
static void enter_writeRGB(void) { (writeRGB)(2, (const RGBvalue *)pointer(1, integers), (const RGBvalue *)pointer(2, integers), (const RGBvalue *)pointer(3, integers)); }
static void enter_arc(void) { (arc)(1.5F, 2.5F, 3.5F, 5, 6); }
static void enter_arcf(void) { (arcf)(1.5F, 2.5F, 3.5F, 5, 6); }
static void enter_arcfi(void) { (arcfi)(2, 3, 4, 5, 6); }
static void enter_arcfs(void) { (arcfs)(2, 3, 4, 5, 6); }
static void enter_arci(void) { (arci)(2, 3, 4, 5, 6); }
static void enter_arcs(void) { (arcs)(2, 3, 4, 5, 6); }
static void enter_bgnclosedline(void) { (bgnclosedline)(); }
static void enter_bgnline(void) { (bgnline)(); }
static void enter_bgnpoint(void) { (bgnpoint)(); }
static void enter_bgnpolygon(void) { (bgnpolygon)(); }
static void enter_bgnqstrip(void) { (bgnqstrip)(); }
static void enter_bgntmesh(void) { (bgntmesh)(); }
static void enter_circ(void) { (circ)(1.5F, 2.5F, 3.5F); }
static void enter_circf(void) { (circf)(1.5F, 2.5F, 3.5F); }
static void enter_circfi(void) { (circfi)(2, 3, 4); }
static void enter_circfs(void) { (circfs)(2, 3, 4); }
static void enter_circi(void) { (circi)(2, 3, 4); }
static void enter_circs(void) { (circs)(2, 3, 4); }
static void enter_draw(void) { (draw)(1.5F, 2.5F, 3.5F); }
static void enter_draw2(void) { (draw2)(1.5F, 2.5F); }
static void enter_draw2i(void) { (draw2i)(2, 3); }
static void enter_draw2s(void) { (draw2s)(2, 3); }
static void enter_drawi(void) { (drawi)(2, 3, 4); }
static void enter_draws(void) { (draws)(2, 3, 4); }
static void enter_endclosedline(void) { (endclosedline)(); }
static void enter_endline(void) { (endline)(); }
static void enter_endpoint(void) { (endpoint)(); }
static void enter_endpolygon(void) { (endpolygon)(); }
static void enter_endqstrip(void) { (endqstrip)(); }
static void enter_endtmesh(void) { (endtmesh)(); }
static void enter_getgpos(void) { (getgpos)((Coord *)pointer(1, floats), (Coord *)pointer(2, floats), (Coord *)pointer(3, floats), (Coord *)pointer(4, floats)); }
static void enter_move(void) { (move)(1.5F, 2.5F, 3.5F); }
static void enter_move2(void) { (move2)(1.5F, 2.5F); }
static void enter_move2i(void) { (move2i)(2, 3); }
static void enter_move2s(void) { (move2s)(2, 3); }
static void enter_movei(void) { (movei)(2, 3, 4); }
static void enter_moves(void) { (moves)(2, 3, 4); }
static void enter_pclos(void) { (pclos)(); }
static void enter_pdr(void) { (pdr)(1.5F, 2.5F, 3.5F); }
static void enter_pdr2(void) { (pdr2)(1.5F, 2.5F); }
static void enter_pdr2i(void) { (pdr2i)(2, 3); }
static void enter_pdr2s(void) { (pdr2s)(2, 3); }
static void enter_pdri(void) { (pdri)(2, 3, 4); }
static void enter_pdrs(void) { (pdrs)(2, 3, 4); }
static void enter_pmv(void) { (pmv)(1.5F, 2.5F, 3.5F); }
static void enter_pmv2(void) { (pmv2)(1.5F, 2.5F); }
static void enter_pmv2i(void) { (pmv2i)(2, 3); }
static void enter_pmv2s(void) { (pmv2s)(2, 3); }
static void enter_pmvi(void) { (pmvi)(2, 3, 4); }
static void enter_pmvs(void) { (pmvs)(2, 3, 4); }
static void enter_pnt(void) { (pnt)(1.5F, 2.5F, 3.5F); }
static void enter_pnt2(void) { (pnt2)(1.5F, 2.5F); }
static void enter_pnt2i(void) { (pnt2i)(2, 3); }
static void enter_pnt2s(void) { (pnt2s)(2, 3); }
static void enter_pnti(void) { (pnti)(2, 3, 4); }
static void enter_pnts(void) { (pnts)(2, 3, 4); }
static void enter_polf(void) { (polf)(2, (const Coord (*)[3])pointer(1, floats)); }
static void enter_polf2(void) { (polf2)(2, (const Coord (*)[2])pointer(1, floats)); }
static void enter_polf2i(void) { (polf2i)(2, (const Int32 (*)[2])pointer(1, integers)); }
static void enter_polf2i_with_sizes(void) { polf2i(2, (const Int32 (*)[2])pointer(1, integers)); }
static void enter_polf2s(void) { (polf2s)(2, (const Scoord (*)[2])pointer(1, integers)); }
static void enter_polfi(void) { (polfi)(2, (const Int32 (*)[3])pointer(1, integers)); }
static void enter_polfi_with_sizes(void) { polfi(2, (const Int32 (*)[3])pointer(1, integers)); }
static void enter_polfs(void) { (polfs)(2, (const Scoord (*)[3])pointer(1, integers)); }
static void enter_poly(void) { (poly)(2, (const Coord (*)[3])pointer(1, floats)); }
static void enter_poly2(void) { (poly2)(2, (const Coord (*)[2])pointer(1, floats)); }
static void enter_poly2i(void) { (poly2i)(2, (const Int32 (*)[2])pointer(1, integers)); }
static void enter_poly2i_with_sizes(void) { poly2i(2, (const Int32 (*)[2])pointer(1, integers)); }
static void enter_poly2s(void) { (poly2s)(2, (const Scoord (*)[2])pointer(1, integers)); }
static void enter_polygonlist(void) { (polygonlist)(2, 3, (const void *)pointer(1, integers)); }
static void enter_polyi(void) { (polyi)(2, (const Int32 (*)[3])pointer(1, integers)); }
static void enter_polyi_with_sizes(void) { polyi(2, (const Int32 (*)[3])pointer(1, integers)); }
static void enter_polylinelist(void) { (polylinelist)(2, 3, (const void *)pointer(1, integers)); }
static void enter_polys(void) { (polys)(2, (const Scoord (*)[3])pointer(1, integers)); }
static void enter_rdr(void) { (rdr)(1.5F, 2.5F, 3.5F); }
static void enter_rdr2(void) { (rdr2)(1.5F, 2.5F); }
static void enter_rdr2i(void) { (rdr2i)(2, 3); }
static void enter_rdr2s(void) { (rdr2s)(2, 3); }
static void enter_rdri(void) { (rdri)(2, 3, 4); }
static void enter_rdrs(void) { (rdrs)(2, 3, 4); }
static void enter_rect(void) { (rect)(1.5F, 2.5F, 3.5F, 4.5F); }
static void enter_rectf(void) { (rectf)(1.5F, 2.5F, 3.5F, 4.5F); }
static void enter_rectfi(void) { (rectfi)(2, 3, 4, 5); }
static void enter_rectfs(void) { (rectfs)(2, 3, 4, 5); }
static void enter_recti(void) { (recti)(2, 3, 4, 5); }
static void enter_rects(void) { (rects)(2, 3, 4, 5); }
static void enter_rmv(void) { (rmv)(1.5F, 2.5F, 3.5F); }
static void enter_rmv2(void) { (rmv2)(1.5F, 2.5F); }
static void enter_rmv2i(void) { (rmv2i)(2, 3); }
static void enter_rmv2s(void) { (rmv2s)(2, 3); }
static void enter_rmvi(void) { (rmvi)(2, 3, 4); }
static void enter_rmvs(void) { (rmvs)(2, 3, 4); }
static void enter_rpdr(void) { (rpdr)(1.5F, 2.5F, 3.5F); }
static void enter_rpdr2(void) { (rpdr2)(1.5F, 2.5F); }
static void enter_rpdr2i(void) { (rpdr2i)(2, 3); }
static void enter_rpdr2s(void) { (rpdr2s)(2, 3); }
static void enter_rpdri(void) { (rpdri)(2, 3, 4); }
static void enter_rpdrs(void) { (rpdrs)(2, 3, 4); }
static void enter_rpmv(void) { (rpmv)(1.5F, 2.5F, 3.5F); }
static void enter_rpmv2(void) { (rpmv2)(1.5F, 2.5F); }
static void enter_rpmv2i(void) { (rpmv2i)(2, 3); }
static void enter_rpmv2s(void) { (rpmv2s)(2, 3); }
static void enter_rpmvi(void) { (rpmvi)(2, 3, 4); }
static void enter_rpmvs(void) { (rpmvs)(2, 3, 4); }
static void enter_sbox(void) { (sbox)(1.5F, 2.5F, 3.5F, 4.5F); }
static void enter_sboxf(void) { (sboxf)(1.5F, 2.5F, 3.5F, 4.5F); }
static void enter_sboxfi(void) { (sboxfi)(2, 3, 4, 5); }
static void enter_sboxfs(void) { (sboxfs)(2, 3, 4, 5); }
static void enter_sboxi(void) { (sboxi)(2, 3, 4, 5); }
static void enter_sboxs(void) { (sboxs)(2, 3, 4, 5); }
static void enter_spclos(void) { (spclos)(); }
static void enter_splf(void) { (splf)(2, (const Coord (*)[3])pointer(1, floats), (const Colorindex *)pointer(2, integers)); }
static void enter_splf2(void) { (splf2)(2, (const Coord (*)[2])pointer(1, floats), (const Colorindex *)pointer(2, integers)); }
static void enter_splf2i(void) { (splf2i)(2, (const Int32 (*)[2])pointer(1, integers), (const Colorindex *)pointer(2, integers)); }
static void enter_splf2i_with_sizes(void) { splf2i(2, (const Int32 (*)[2])pointer(1, integers), (const Colorindex *)pointer(2, integers)); }
static void enter_splf2s(void) { (splf2s)(2, (const Scoord (*)[2])pointer(1, integers), (const Colorindex *)pointer(2, integers)); }
static void enter_splfi(void) { (splfi)(2, (const Int32 (*)[3])pointer(1, integers), (const Colorindex *)pointer(2, integers)); }
static void enter_splfi_with_sizes(void) { splfi(2, (const Int32 (*)[3])pointer(1, integers), (const Colorindex *)pointer(2, integers)); }
static void enter_splfs(void) { (splfs)(2, (const Scoord (*)[3])pointer(1, integers), (const Colorindex *)pointer(2, integers)); }
static void enter_swaptmesh(void) { (swaptmesh)(); }
static void enter_v2d(void) { (v2d)((const double *)pointer(1, doubles)); }
static void enter_v2f(void) { (v2f)((const float *)pointer(1, floats)); }
static void enter_v2i(void) { (v2i)((const Int32 *)pointer(1, integers)); }
static void enter_v2i_with_sizes(void) { v2i((const Int32 *)pointer(1, integers)); }
static void enter_v2s(void) { (v2s)((const short *)pointer(1, integers)); }
static void enter_v3d(void) { (v3d)((const double *)pointer(1, doubles)); }
static void enter_v3f(void) { (v3f)((const float *)pointer(1, floats)); }
static void enter_v3i(void) { (v3i)((const Int32 *)pointer(1, integers)); }
static void enter_v3i_with_sizes(void) { v3i((const Int32 *)pointer(1, integers)); }
static void enter_v3s(void) { (v3s)((const short *)pointer(1, integers)); }
static void enter_v4d(void) { (v4d)((const double *)pointer(1, doubles)); }
static void enter_v4f(void) { (v4f)((const float *)pointer(1, floats)); }
static void enter_v4i(void) { (v4i)((const Int32 *)pointer(1, integers)); }
static void enter_v4i_with_sizes(void) { v4i((const Int32 *)pointer(1, integers)); }
static void enter_v4s(void) { (v4s)((const short *)pointer(1, integers)); }
static void enter_getgconfig(void) { (getgconfig)(2); }
static void enter_getgdesc(void) { (getgdesc)(2); }
static void enter_gversion(void) { (gversion)((char *)pointer(1, integers)); }
static void enter_irisgl_get(void) { (irisgl_get)(2, (float *)pointer(1, floats)); }
static void enter_irisgl_error(void) { (irisgl_error)(); }
static void enter_cmov(void) { (cmov)(1.5F, 2.5F, 3.5F); }
static void enter_cmovi(void) { (cmovi)(2, 3, 4); }
static void enter_cmovs(void) { (cmovs)(2, 3, 4); }
static void enter_cmov2(void) { (cmov2)(1.5F, 2.5F); }
static void enter_cmov2i(void) { (cmov2i)(2, 3); }
static void enter_cmov2s(void) { (cmov2s)(2, 3); }
static void enter_getcpos(void) { (getcpos)((short *)pointer(1, integers), (short *)pointer(2, integers)); }
static void enter_charstr(void) { (charstr)((const char *)pointer(1, "text")); }
static void enter_lcharstr(void) { (lcharstr)(2, (const void *)pointer(1, integers)); }
static void enter_strwidth(void) { (strwidth)((const char *)pointer(1, "text")); }
static void enter_lstrwidth(void) { (lstrwidth)(2, (const void *)pointer(1, integers)); }
static void enter_irisgl_bitmap(void) { (irisgl_bitmap)(2, 3, 4, 5, 5.5F, 6.5F, (const unsigned short *)pointer(1, integers)); }
static void enter_defrasterfont(void) { (defrasterfont)(2, 3, 4, (const Fontchar *)pointer(0, integers), 6, (const unsigned short *)pointer(0, integers)); }
static void enter_deflfont(void) { (deflfont)(2, 3, (const Lfontchar *)pointer(0, integers), 5, (const unsigned short *)pointer(0, integers)); }
static void enter_loadXfont(void) { (loadXfont)(2, (const char *)pointer(1, "text")); }
static void enter_font(void) { (font)(2); }
static void enter_getfont(void) { (getfont)(); }
static void enter_getheight(void) { (getheight)(); }
static void enter_getdescender(void) { (getdescender)(); }
static void enter_getfontencoding(void) { (getfontencoding)((char *)pointer(1, integers)); }
static void enter_getfonttype(void) { (getfonttype)(); }
static void enter_fbsubtexload(void) { (fbsubtexload)(2, 3, 4, 5, 5.5F, 6.5F, 7.5F, 8.5F, 10); }
static void enter_istexloaded(void) { (istexloaded)(2, 3); }
static void enter_subtexload(void) { (subtexload)(2, 3, 3.5F, 4.5F, 5.5F, 6.5F, 8, (const Uint32 *)pointer(1, integers), 10); }
static void enter_subtexload_with_sizes(void) { subtexload(2, 3, 3.5F, 4.5F, 5.5F, 6.5F, 8, (const Uint32 *)pointer(1, integers), 10); }
static void enter_t2d(void) { (t2d)((const double *)pointer(1, doubles)); }
static void enter_t2f(void) { (t2f)((const float *)pointer(1, floats)); }
static void enter_t2i(void) { (t2i)((const Int32 *)pointer(1, integers)); }
static void enter_t2i_with_sizes(void) { t2i((const Int32 *)pointer(1, integers)); }
static void enter_t2s(void) { (t2s)((const short *)pointer(1, integers)); }
static void enter_t3d(void) { (t3d)((const double *)pointer(1, doubles)); }
static void enter_t3f(void) { (t3f)((const float *)pointer(1, floats)); }
static void enter_t3i(void) { (t3i)((const Int32 *)pointer(1, integers)); }
static void enter_t3i_with_sizes(void) { t3i((const Int32 *)pointer(1, integers)); }
static void enter_t3s(void) { (t3s)((const short *)pointer(1, integers)); }
static void enter_t4d(void) { (t4d)((const double *)pointer(1, doubles)); }
static void enter_t4f(void) { (t4f)((const float *)pointer(1, floats)); }
static void enter_t4i(void) { (t4i)((const Int32 *)pointer(1, integers)); }
static void enter_t4i_with_sizes(void) { t4i((const Int32 *)pointer(1, integers)); }
static void enter_t4s(void) { (t4s)((const short *)pointer(1, integers)); }
static void enter_tevbind(void) { (tevbind)(2, 3); }
static void enter_tevdef(void) { (tevdef)(2, 3, (const float *)pointer(0, floats)); }
static void enter_texbind(void) { (texbind)(2, 3); }
static void enter_texdef2d(void) { (texdef2d)(2, 3, 4, 5, (const Uint32 *)pointer(0, integers), 7, (const float *)pointer(0, floats)); }
static void enter_texdef2d_with_sizes(void) { texdef2d(2, 3, 4, 5, (const Uint32 *)pointer(0, integers), 7, (const float *)pointer(0, floats)); }
static void enter_texdef3d(void) { (texdef3d)(2, 3, 4, 5, 6, (const Uint32 *)pointer(0, integers), 8, (const float *)pointer(0, floats)); }
static void enter_texdef3d_with_sizes(void) { texdef3d(2, 3, 4, 5, 6, (const Uint32 *)pointer(0, integers), 8, (const float *)pointer(0, floats)); }
static void enter_texgen(void) { (texgen)(2, 3, (const float *)pointer(0, floats)); }
static void enter_tlutbind(void) { (tlutbind)(2, 3); }
static void enter_tlutdef(void) { (tlutdef)(2, 3, 4, (const Uint32 *)pointer(1, integers), 6, (const float *)pointer(0, floats)); }
static void enter_tlutdef_with_sizes(void) { tlutdef(2, 3, 4, (const Uint32 *)pointer(1, integers), 6, (const float *)pointer(0, floats)); }
static void enter_clipplane(void) { (clipplane)(2, 3, (const float *)pointer(0, floats)); }
static void enter_getdepth(void) { (getdepth)((Screencoord *)pointer(1, integers), (Screencoord *)pointer(2, integers)); }
static void enter_getmatrix(void) { (getmatrix)((float (*)[4])pointer(1, floats)); }
static void enter_getmmode(void) { (getmmode)(); }
static void enter_getscrmask(void) { (getscrmask)((Screencoord *)pointer(1, integers), (Screencoord *)pointer(2, integers), (Screencoord *)pointer(3, integers), (Screencoord *)pointer(4, integers)); }
static void enter_getviewport(void) { (getviewport)((Screencoord *)pointer(1, integers), (Screencoord *)pointer(2, integers), (Screencoord *)pointer(3, integers), (Screencoord *)pointer(4, integers)); }
static void enter_lgetdepth(void) { (lgetdepth)((Int32 *)pointer(1, integers), (Int32 *)pointer(2, integers)); }
static void enter_lgetdepth_with_sizes(void) { lgetdepth((Int32 *)pointer(1, integers), (Int32 *)pointer(2, integers)); }
static void enter_loadmatrix(void) { (loadmatrix)((const float (*)[4])pointer(1, floats)); }
static void enter_lookat(void) { (lookat)(1.5F, 2.5F, 3.5F, 4.5F, 5.5F, 6.5F, 8); }
static void enter_lsetdepth(void) { (lsetdepth)(2, 3); }
static void enter_mapw(void) { (mapw)(2, 3, 4, (Coord *)pointer(1, floats), (Coord *)pointer(2, floats), (Coord *)pointer(3, floats), (Coord *)pointer(4, floats), (Coord *)pointer(5, floats), (Coord *)pointer(6, floats)); }
static void enter_mapw2(void) { (mapw2)(2, 3, 4, (Coord *)pointer(1, floats), (Coord *)pointer(2, floats)); }
static void enter_mmode(void) { (mmode)(2); }
static void enter_multmatrix(void) { (multmatrix)((const float (*)[4])pointer(1, floats)); }
static void enter_ortho(void) { (ortho)(1.5F, 2.5F, 3.5F, 4.5F, 5.5F, 6.5F); }
static void enter_ortho2(void) { (ortho2)(1.5F, 2.5F, 3.5F, 4.5F); }
static void enter_perspective(void) { (perspective)(2, 2.5F, 3.5F, 4.5F); }
static void enter_polarview(void) { (polarview)(1.5F, 3, 4, 5); }
static void enter_popmatrix(void) { (popmatrix)(); }
static void enter_popviewport(void) { (popviewport)(); }
static void enter_pushmatrix(void) { (pushmatrix)(); }
static void enter_pushviewport(void) { (pushviewport)(); }
static void enter_reshapeviewport(void) { (reshapeviewport)(); }
static void enter_rot(void) { (rot)(1.5F, 'y'); }
static void enter_rotate(void) { (rotate)(2, 'y'); }
static void enter_scale(void) { (scale)(1.5F, 2.5F, 3.5F); }
static void enter_screenspace(void) { (screenspace)(); }
static void enter_scrmask(void) { (scrmask)(2, 3, 4, 5); }
static void enter_setdepth(void) { (setdepth)(2, 3); }
static void enter_translate(void) { (translate)(1.5F, 2.5F, 3.5F); }
static void enter_viewport(void) { (viewport)(2, 3, 4, 5); }
static void enter_window(void) { (window)(1.5F, 2.5F, 3.5F, 4.5F, 5.5F, 6.5F); }
static void enter_endfullscrn(void) { (endfullscrn)(); }
static void enter_finish(void) { (finish)(); }
static void enter_foreground(void) { (foreground)(); }
static void enter_fudge(void) { (fudge)(2, 3); }
static void enter_fullscrn(void) { (fullscrn)(); }
static void enter_gbegin(void) { (gbegin)(); }
static void enter_getorigin(void) { (getorigin)((Int32 *)pointer(1, integers), (Int32 *)pointer(2, integers)); }
static void enter_getorigin_with_sizes(void) { getorigin((Int32 *)pointer(1, integers), (Int32 *)pointer(2, integers)); }
static void enter_getport(void) { (getport)((const char *)pointer(0, "text")); }
static void enter_getsize(void) { (getsize)((Int32 *)pointer(1, integers), (Int32 *)pointer(2, integers)); }
static void enter_getsize_with_sizes(void) { getsize((Int32 *)pointer(1, integers), (Int32 *)pointer(2, integers)); }
static void enter_getwscrn(void) { (getwscrn)(); }
static void enter_gexit(void) { (gexit)(); }
static void enter_gflush(void) { (gflush)(); }
static void enter_ginit(void) { (ginit)(); }
static void enter_glcompat(void) { (glcompat)(2, 3); }
static void enter_greset(void) { (greset)(); }
static void enter_iconsize(void) { (iconsize)(2, 3); }
static void enter_icontitle(void) { (icontitle)((const char *)pointer(1, "text")); }
static void enter_imakebackground(void) { (imakebackground)(); }
static void enter_ismex(void) { (ismex)(); }
static void enter_keepaspect(void) { (keepaspect)(2, 3); }
static void enter_maxsize(void) { (maxsize)(2, 3); }
static void enter_minsize(void) { (minsize)(2, 3); }
static void enter_noborder(void) { (noborder)(); }
static void enter_noport(void) { (noport)(); }
static void enter_prefposition(void) { (prefposition)(2, 3, 4, 5); }
static void enter_prefsize(void) { (prefsize)(2, 3); }
static void enter_scrnattach(void) { (scrnattach)(2); }
static void enter_scrnselect(void) { (scrnselect)(2); }
static void enter_stepunit(void) { (stepunit)(2, 3); }
static void enter_swinopen(void) { (swinopen)(2); }
static void enter_winattach(void) { (winattach)(); }
static void enter_winclose(void) { (winclose)(2); }
static void enter_winconstraints(void) { (winconstraints)(); }
static void enter_windepth(void) { (windepth)(2); }
static void enter_winget(void) { (winget)(); }
static void enter_winmove(void) { (winmove)(2, 3); }
static void enter_winopen(void) { (winopen)((const char *)pointer(0, "text")); }
static void enter_winpop(void) { (winpop)(); }
static void enter_winposition(void) { (winposition)(2, 3, 4, 5); }
static void enter_winpush(void) { (winpush)(); }
static void enter_winset(void) { (winset)(2); }
static void enter_wintitle(void) { (wintitle)((const char *)pointer(1, "text")); }
static void enter_irisgl_capture(void) { (irisgl_capture)((const char *)pointer(1, "text")); }
static void enter_getXdpy(void) { (getXdpy)(); }
static void enter_getXwid(void) { (getXwid)(); }
static void enter_GLXgetconfig(void) { (GLXgetconfig)((void *)pointer(0, integers), 3, (GLXconfig *)pointer(1, integers)); }
static void enter_GLXlink(void) { (GLXlink)((void *)pointer(0, integers), (GLXconfig *)pointer(1, integers)); }
static void enter_GLXunlink(void) { (GLXunlink)((void *)pointer(0, integers), 3); }
static void enter_GLXwinset(void) { (GLXwinset)((void *)pointer(0, integers), 3); }
static void enter_winX(void) { (winX)((struct _XDisplay *)pointer(0, integers), 3); }
static const struct entry entries[] = {
    {"backface", enter_backface, 0, true, true},
    {"concave", enter_concave, 0, true, true},
    {"deflinestyle", enter_deflinestyle, 0, false, false},
    {"defpattern", enter_defpattern, 1, false, false},
    {"displacepolygon", enter_displacepolygon, 0, true, true},
    {"frontface", enter_frontface, 0, true, true},
    {"getbackface", enter_getbackface, 0, true, false},
    {"getlsbackup", enter_getlsbackup, 0, true, false},
    {"getlsrepeat", enter_getlsrepeat, 0, true, false},
    {"getlstyle", enter_getlstyle, 0, true, false},
    {"getlwidth", enter_getlwidth, 0, true, false},
    {"getpattern", enter_getpattern, 0, true, false},
    {"getresetls", enter_getresetls, 0, true, false},
    {"getsm", enter_getsm, 0, true, false},
    {"linesmooth", enter_linesmooth, 0, true, true},
    {"linewidth", enter_linewidth, 0, true, true},
    {"linewidthf", enter_linewidthf, 0, true, true},
    {"lsbackup", enter_lsbackup, 0, true, true},
    {"lsrepeat", enter_lsrepeat, 0, true, true},
    {"pntsize", enter_pntsize, 0, true, true},
    {"pntsizef", enter_pntsizef, 0, true, true},
    {"pntsmooth", enter_pntsmooth, 0, true, true},
    {"polymode", enter_polymode, 0, true, true},
    {"polysmooth", enter_polysmooth, 0, true, true},
    {"popattributes", enter_popattributes, 0, true, true},
    {"pushattributes", enter_pushattributes, 0, true, true},
    {"resetls", enter_resetls, 0, true, true},
    {"scrsubdivide", enter_scrsubdivide, 0, true, true},
    {"setlinestyle", enter_setlinestyle, 0, true, true},
    {"setpattern", enter_setpattern, 0, true, true},
    {"shademodel", enter_shademodel, 0, true, true},
    {"smoothline", enter_smoothline, 0, true, true},
    {"subpixel", enter_subpixel, 0, true, true},
    {"irisgl_point_attenuation", enter_irisgl_point_attenuation, 0, true, true},
    {"irisgl_point_range", enter_irisgl_point_range, 0, true, true},
    {"irisgl_point_fade", enter_irisgl_point_fade, 0, true, true},
    {"irisgl_point_sprite", enter_irisgl_point_sprite, 0, true, true},
    {"blink", enter_blink, 0, true, false},
    {"c3f", enter_c3f, 1, true, true},
    {"c3i", enter_c3i, 1, true, true},
    {"c3i", enter_c3i_with_sizes, 1, true, true},
    {"c3s", enter_c3s, 1, true, true},
    {"c4f", enter_c4f, 1, true, true},
    {"c4i", enter_c4i, 1, true, true},
    {"c4i", enter_c4i_with_sizes, 1, true, true},
    {"c4s", enter_c4s, 1, true, true},
    {"color", enter_color, 0, true, true},
    {"colorf", enter_colorf, 0, true, true},
    {"cpack", enter_cpack, 0, true, true},
    {"cyclemap", enter_cyclemap, 0, true, false},
    {"gammaramp", enter_gammaramp, 3, false, false},
    {"getcmmode", enter_getcmmode, 0, true, false},
    {"getcolor", enter_getcolor, 0, true, false},
    {"getmap", enter_getmap, 0, true, false},
    {"getmcolor", enter_getmcolor, 3, true, false},
    {"getmcolors", enter_getmcolors, 3, true, false},
    {"getshade", enter_getshade, 0, true, false},
    {"gRGBcolor", enter_gRGBcolor, 3, true, false},
    {"mapcolor", enter_mapcolor, 0, true, false},
    {"mapcolors", enter_mapcolors, 3, true, false},
    {"multimap", enter_multimap, 0, true, false},
    {"onemap", enter_onemap, 0, true, false},
    {"RGBcolor", enter_RGBcolor, 0, true, true},
    {"setmap", enter_setmap, 0, true, false},
    {"setshade", enter_setshade, 0, true, true},
    {"attachcursor", enter_attachcursor, 0, false, false},
    {"curorigin", enter_curorigin, 0, false, false},
    {"cursoff", enter_cursoff, 0, true, false},
    {"curson", enter_curson, 0, true, false},
    {"curstype", enter_curstype, 0, false, false},
    {"defcursor", enter_defcursor, 0, false, false},
    {"getcursor", enter_getcursor, 2, true, false},
    {"getcursor", enter_getcursor_with_sizes, 2, true, false},
    {"gRGBcursor", enter_gRGBcursor, 8, true, false},
    {"gRGBcursor", enter_gRGBcursor_with_sizes, 8, true, false},
    {"RGBcursor", enter_RGBcursor, 0, true, false},
    {"setcursor", enter_setcursor, 0, true, false},
    {"defbasis", enter_defbasis, 1, false, false},
    {"curvebasis", enter_curvebasis, 0, true, true},
    {"curveprecision", enter_curveprecision, 0, true, true},
    {"crv", enter_crv, 1, true, true},
    {"crvn", enter_crvn, 1, true, true},
    {"rcrv", enter_rcrv, 1, true, true},
    {"rcrvn", enter_rcrvn, 1, true, true},
    {"curveit", enter_curveit, 0, true, true},
    {"patchbasis", enter_patchbasis, 0, true, true},
    {"patchcurves", enter_patchcurves, 0, true, true},
    {"patchprecision", enter_patchprecision, 0, true, true},
    {"patch", enter_patch, 3, true, true},
    {"rpatch", enter_rpatch, 4, true, true},
    {"bgncurve", enter_bgncurve, 0, true, true},
    {"endcurve", enter_endcurve, 0, true, true},
    {"bgnsurface", enter_bgnsurface, 0, true, true},
    {"endsurface", enter_endsurface, 0, true, true},
    {"bgntrim", enter_bgntrim, 0, true, true},
    {"endtrim", enter_endtrim, 0, true, true},
    {"nurbscurve", enter_nurbscurve, 2, true, true},
    {"nurbssurface", enter_nurbssurface, 3, true, true},
    {"pwlcurve", enter_pwlcurve, 1, true, true},
    {"setnurbsproperty", enter_setnurbsproperty, 0, true, true},
    {"getnurbsproperty", enter_getnurbsproperty, 1, true, false},
    {"acbuf", enter_acbuf, 0, true, true},
    {"acsize", enter_acsize, 0, true, false},
    {"afunction", enter_afunction, 0, true, true},
    {"backbuffer", enter_backbuffer, 0, true, true},
    {"blendcolor", enter_blendcolor, 0, true, true},
    {"blendfunction", enter_blendfunction, 0, true, true},
    {"clear", enter_clear, 0, true, true},
    {"cmode", enter_cmode, 0, true, false},
    {"czclear", enter_czclear, 0, true, true},
    {"dither", enter_dither, 0, true, true},
    {"doublebuffer", enter_doublebuffer, 0, true, false},
    {"drawmode", enter_drawmode, 0, true, false},
    {"frontbuffer", enter_frontbuffer, 0, true, true},
    {"gconfig", enter_gconfig, 0, true, false},
    {"getbuffer", enter_getbuffer, 0, true, false},
    {"getdisplaymode", enter_getdisplaymode, 0, true, false},
    {"getdrawmode", enter_getdrawmode, 0, true, false},
    {"getmultisample", enter_getmultisample, 0, true, false},
    {"getplanes", enter_getplanes, 0, true, false},
    {"getscrbox", enter_getscrbox, 4, true, false},
    {"getscrbox", enter_getscrbox_with_sizes, 4, true, false},
    {"getwritemask", enter_getwritemask, 0, true, false},
    {"getzbuffer", enter_getzbuffer, 0, true, false},
    {"gRGBmask", enter_gRGBmask, 3, true, false},
    {"gsync", enter_gsync, 0, true, false},
    {"leftbuffer", enter_leftbuffer, 0, true, true},
    {"logicop", enter_logicop, 0, true, true},
    {"monobuffer", enter_monobuffer, 0, true, false},
    {"msalpha", enter_msalpha, 0, true, true},
    {"msmask", enter_msmask, 0, true, true},
    {"mspattern", enter_mspattern, 0, true, true},
    {"mssample", enter_mssample, 0, true, true},
    {"mssize", enter_mssize, 0, true, false},
    {"mswapbuffers", enter_mswapbuffers, 0, true, true},
    {"multisample", enter_multisample, 0, true, true},
    {"overlay", enter_overlay, 0, true, false},
    {"RGBmode", enter_RGBmode, 0, true, false},
    {"RGBsize", enter_RGBsize, 0, true, false},
    {"RGBwritemask", enter_RGBwritemask, 0, true, true},
    {"rightbuffer", enter_rightbuffer, 0, true, true},
    {"sclear", enter_sclear, 0, true, true},
    {"scrbox", enter_scrbox, 0, true, true},
    {"set_dither", enter_set_dither, 0, true, true},
    {"singlebuffer", enter_singlebuffer, 0, true, false},
    {"stencil", enter_stencil, 0, true, true},
    {"stensize", enter_stensize, 0, true, false},
    {"stereobuffer", enter_stereobuffer, 0, true, false},
    {"swapbuffers", enter_swapbuffers, 0, true, true},
    {"swapinterval", enter_swapinterval, 0, true, true},
    {"swritemask", enter_swritemask, 0, true, true},
    {"underlay", enter_underlay, 0, true, false},
    {"wmpack", enter_wmpack, 0, true, true},
    {"writemask", enter_writemask, 0, true, true},
    {"zbsize", enter_zbsize, 0, true, false},
    {"zbuffer", enter_zbuffer, 0, true, true},
    {"zclear", enter_zclear, 0, true, true},
    {"zdraw", enter_zdraw, 0, true, true},
    {"zfunction", enter_zfunction, 0, true, true},
    {"zsource", enter_zsource, 0, true, true},
    {"zwritemask", enter_zwritemask, 0, true, true},
    {"blankscreen", enter_blankscreen, 0, false, false},
    {"blanktime", enter_blanktime, 0, false, false},
    {"clkoff", enter_clkoff, 0, false, false},
    {"clkon", enter_clkon, 0, false, false},
    {"dbtext", enter_dbtext, 1, false, false},
    {"dglclose", enter_dglclose, 0, false, false},
    {"dglopen", enter_dglopen, 0, false, false},
    {"getmonitor", enter_getmonitor, 0, false, false},
    {"getothermonitor", enter_getothermonitor, 0, false, false},
    {"getvideo", enter_getvideo, 0, false, false},
    {"lampoff", enter_lampoff, 0, false, false},
    {"lampon", enter_lampon, 0, false, false},
    {"pagecolor", enter_pagecolor, 0, false, false},
    {"setdblights", enter_setdblights, 0, false, false},
    {"setmonitor", enter_setmonitor, 0, false, false},
    {"setvideo", enter_setvideo, 0, false, false},
    {"textcolor", enter_textcolor, 0, false, false},
    {"textinit", enter_textinit, 0, false, false},
    {"textport", enter_textport, 0, false, false},
    {"tpoff", enter_tpoff, 0, false, false},
    {"tpon", enter_tpon, 0, false, false},
    {"videocmd", enter_videocmd, 0, false, false},
    {"blkqread", enter_blkqread, 1, true, false},
    {"getbutton", enter_getbutton, 0, true, false},
    {"getdev", enter_getdev, 2, true, false},
    {"getvaluator", enter_getvaluator, 0, true, false},
    {"isqueued", enter_isqueued, 0, false, false},
    {"noise", enter_noise, 0, false, false},
    {"qcontrol", enter_qcontrol, 0, false, false},
    {"qdevice", enter_qdevice, 0, false, false},
    {"qenter", enter_qenter, 0, false, false},
    {"qgetfd", enter_qgetfd, 0, true, false},
    {"qread", enter_qread, 0, true, false},
    {"qread", enter_qread_with_sizes, 0, true, false},
    {"qreset", enter_qreset, 0, false, false},
    {"qtest", enter_qtest, 0, true, false},
    {"ringbell", enter_ringbell, 0, false, false},
    {"setbell", enter_setbell, 0, false, false},
    {"setvaluator", enter_setvaluator, 0, false, false},
    {"tie", enter_tie, 0, false, false},
    {"unqdevice", enter_unqdevice, 0, false, false},
    {"depthcue", enter_depthcue, 0, true, true},
    {"fogvertex", enter_fogvertex, 0, true, true},
    {"getdcm", enter_getdcm, 0, true, false},
    {"lmbind", enter_lmbind, 0, true, true},
    {"lmcolor", enter_lmcolor, 0, true, true},
    {"lmdef", enter_lmdef, 0, false, false},
    {"lRGBrange", enter_lRGBrange, 0, true, true},
    {"lshaderange", enter_lshaderange, 0, true, true},
    {"n3f", enter_n3f, 1, true, true},
    {"nmode", enter_nmode, 0, true, true},
    {"normal", enter_normal, 1, true, true},
    {"RGBrange", enter_RGBrange, 0, true, true},
    {"shaderange", enter_shaderange, 0, true, true},
    {"dopup", enter_dopup, 0, true, false},
    {"endpupmode", enter_endpupmode, 0, true, false},
    {"freepup", enter_freepup, 0, false, false},
    {"newpup", enter_newpup, 0, false, false},
    {"pupmode", enter_pupmode, 0, true, false},
    {"setpup", enter_setpup, 0, false, false},
    {"bbox2", enter_bbox2, 0, true, true},
    {"bbox2i", enter_bbox2i, 0, true, true},
    {"bbox2s", enter_bbox2s, 0, true, true},
    {"callobj", enter_callobj, 0, true, true},
    {"chunksize", enter_chunksize, 0, false, false},
    {"closeobj", enter_closeobj, 0, false, false},
    {"compactify", enter_compactify, 0, false, false},
    {"delobj", enter_delobj, 0, false, false},
    {"deltag", enter_deltag, 0, false, false},
    {"editobj", enter_editobj, 0, false, false},
    {"genobj", enter_genobj, 0, false, false},
    {"gentag", enter_gentag, 0, false, false},
    {"getopenobj", enter_getopenobj, 0, false, false},
    {"isobj", enter_isobj, 0, false, false},
    {"istag", enter_istag, 0, false, false},
    {"makeobj", enter_makeobj, 0, false, false},
    {"maketag", enter_maketag, 0, false, false},
    {"newtag", enter_newtag, 0, false, false},
    {"objdelete", enter_objdelete, 0, false, false},
    {"objinsert", enter_objinsert, 0, false, false},
    {"objreplace", enter_objreplace, 0, false, false},
    {"clearhitcode", enter_clearhitcode, 0, true, false},
    {"endfeedback", enter_endfeedback, 1, true, false},
    {"endpick", enter_endpick, 1, true, false},
    {"endselect", enter_endselect, 1, true, false},
    {"feedback", enter_feedback, 1, true, false},
    {"gethitcode", enter_gethitcode, 0, true, false},
    {"gselect", enter_gselect, 1, true, false},
    {"initnames", enter_initnames, 0, true, true},
    {"loadname", enter_loadname, 0, true, true},
    {"passthrough", enter_passthrough, 0, true, true},
    {"pick", enter_pick, 1, true, false},
    {"picksize", enter_picksize, 0, true, false},
    {"popname", enter_popname, 0, true, true},
    {"pushname", enter_pushname, 0, true, true},
    {"xfpt", enter_xfpt, 0, true, true},
    {"xfpt2", enter_xfpt2, 0, true, true},
    {"xfpt2i", enter_xfpt2i, 0, true, true},
    {"xfpt2s", enter_xfpt2s, 0, true, true},
    {"xfpt4", enter_xfpt4, 0, true, true},
    {"xfpt4i", enter_xfpt4i, 0, true, true},
    {"xfpt4s", enter_xfpt4s, 0, true, true},
    {"xfpti", enter_xfpti, 0, true, true},
    {"xfpts", enter_xfpts, 0, true, true},
    {"convolve", enter_convolve, 0, true, false},
    {"gethgram", enter_gethgram, 1, true, false},
    {"gethgram", enter_gethgram_with_sizes, 1, true, false},
    {"getminmax", enter_getminmax, 1, true, false},
    {"hgram", enter_hgram, 0, true, false},
    {"ilbuffer", enter_ilbuffer, 0, true, false},
    {"ildraw", enter_ildraw, 0, true, false},
    {"lrectread", enter_lrectread, 1, true, false},
    {"lrectread", enter_lrectread_with_sizes, 1, true, false},
    {"lrectwrite", enter_lrectwrite, 1, true, false},
    {"lrectwrite", enter_lrectwrite_with_sizes, 1, true, false},
    {"minmax", enter_minmax, 0, true, false},
    {"pixelmap", enter_pixelmap, 1, true, false},
    {"pixeltransfer", enter_pixeltransfer, 0, true, false},
    {"pixmode", enter_pixmode, 0, true, true},
    {"pixmodef", enter_pixmodef, 0, true, true},
    {"readcomponent", enter_readcomponent, 0, true, false},
    {"readdisplay", enter_readdisplay, 1, true, false},
    {"readdisplay", enter_readdisplay_with_sizes, 1, true, false},
    {"readpixels", enter_readpixels, 1, true, false},
    {"readRGB", enter_readRGB, 3, true, false},
    {"readsource", enter_readsource, 0, true, false},
    {"rectcopy", enter_rectcopy, 0, true, false},
    {"rectread", enter_rectread, 1, true, false},
    {"rectwrite", enter_rectwrite, 1, true, false},
    {"rectzoom", enter_rectzoom, 0, true, false},
    {"writepixels", enter_writepixels, 1, true, false},
    {"writeRGB", enter_writeRGB, 3, true, false},
    {"arc", enter_arc, 0, true, true},
    {"arcf", enter_arcf, 0, true, true},
    {"arcfi", enter_arcfi, 0, true, true},
    {"arcfs", enter_arcfs, 0, true, true},
    {"arci", enter_arci, 0, true, true},
    {"arcs", enter_arcs, 0, true, true},
    {"bgnclosedline", enter_bgnclosedline, 0, true, true},
    {"bgnline", enter_bgnline, 0, true, true},
    {"bgnpoint", enter_bgnpoint, 0, true, true},
    {"bgnpolygon", enter_bgnpolygon, 0, true, true},
    {"bgnqstrip", enter_bgnqstrip, 0, true, true},
    {"bgntmesh", enter_bgntmesh, 0, true, true},
    {"circ", enter_circ, 0, true, true},
    {"circf", enter_circf, 0, true, true},
    {"circfi", enter_circfi, 0, true, true},
    {"circfs", enter_circfs, 0, true, true},
    {"circi", enter_circi, 0, true, true},
    {"circs", enter_circs, 0, true, true},
    {"draw", enter_draw, 0, true, true},
    {"draw2", enter_draw2, 0, true, true},
    {"draw2i", enter_draw2i, 0, true, true},
    {"draw2s", enter_draw2s, 0, true, true},
    {"drawi", enter_drawi, 0, true, true},
    {"draws", enter_draws, 0, true, true},
    {"endclosedline", enter_endclosedline, 0, true, true},
    {"endline", enter_endline, 0, true, true},
    {"endpoint", enter_endpoint, 0, true, true},
    {"endpolygon", enter_endpolygon, 0, true, true},
    {"endqstrip", enter_endqstrip, 0, true, true},
    {"endtmesh", enter_endtmesh, 0, true, true},
    {"getgpos", enter_getgpos, 4, true, false},
    {"move", enter_move, 0, true, true},
    {"move2", enter_move2, 0, true, true},
    {"move2i", enter_move2i, 0, true, true},
    {"move2s", enter_move2s, 0, true, true},
    {"movei", enter_movei, 0, true, true},
    {"moves", enter_moves, 0, true, true},
    {"pclos", enter_pclos, 0, true, true},
    {"pdr", enter_pdr, 0, true, true},
    {"pdr2", enter_pdr2, 0, true, true},
    {"pdr2i", enter_pdr2i, 0, true, true},
    {"pdr2s", enter_pdr2s, 0, true, true},
    {"pdri", enter_pdri, 0, true, true},
    {"pdrs", enter_pdrs, 0, true, true},
    {"pmv", enter_pmv, 0, true, true},
    {"pmv2", enter_pmv2, 0, true, true},
    {"pmv2i", enter_pmv2i, 0, true, true},
    {"pmv2s", enter_pmv2s, 0, true, true},
    {"pmvi", enter_pmvi, 0, true, true},
    {"pmvs", enter_pmvs, 0, true, true},
    {"pnt", enter_pnt, 0, true, true},
    {"pnt2", enter_pnt2, 0, true, true},
    {"pnt2i", enter_pnt2i, 0, true, true},
    {"pnt2s", enter_pnt2s, 0, true, true},
    {"pnti", enter_pnti, 0, true, true},
    {"pnts", enter_pnts, 0, true, true},
    {"polf", enter_polf, 1, true, true},
    {"polf2", enter_polf2, 1, true, true},
    {"polf2i", enter_polf2i, 1, true, true},
    {"polf2i", enter_polf2i_with_sizes, 1, true, true},
    {"polf2s", enter_polf2s, 1, true, true},
    {"polfi", enter_polfi, 1, true, true},
    {"polfi", enter_polfi_with_sizes, 1, true, true},
    {"polfs", enter_polfs, 1, true, true},
    {"poly", enter_poly, 1, true, true},
    {"poly2", enter_poly2, 1, true, true},
    {"poly2i", enter_poly2i, 1, true, true},
    {"poly2i", enter_poly2i_with_sizes, 1, true, true},
    {"poly2s", enter_poly2s, 1, true, true},
    {"polygonlist", enter_polygonlist, 1, true, true},
    {"polyi", enter_polyi, 1, true, true},
    {"polyi", enter_polyi_with_sizes, 1, true, true},
    {"polylinelist", enter_polylinelist, 1, true, true},
    {"polys", enter_polys, 1, true, true},
    {"rdr", enter_rdr, 0, true, true},
    {"rdr2", enter_rdr2, 0, true, true},
    {"rdr2i", enter_rdr2i, 0, true, true},
    {"rdr2s", enter_rdr2s, 0, true, true},
    {"rdri", enter_rdri, 0, true, true},
    {"rdrs", enter_rdrs, 0, true, true},
    {"rect", enter_rect, 0, true, true},
    {"rectf", enter_rectf, 0, true, true},
    {"rectfi", enter_rectfi, 0, true, true},
    {"rectfs", enter_rectfs, 0, true, true},
    {"recti", enter_recti, 0, true, true},
    {"rects", enter_rects, 0, true, true},
    {"rmv", enter_rmv, 0, true, true},
    {"rmv2", enter_rmv2, 0, true, true},
    {"rmv2i", enter_rmv2i, 0, true, true},
    {"rmv2s", enter_rmv2s, 0, true, true},
    {"rmvi", enter_rmvi, 0, true, true},
    {"rmvs", enter_rmvs, 0, true, true},
    {"rpdr", enter_rpdr, 0, true, true},
    {"rpdr2", enter_rpdr2, 0, true, true},
    {"rpdr2i", enter_rpdr2i, 0, true, true},
    {"rpdr2s", enter_rpdr2s, 0, true, true},
    {"rpdri", enter_rpdri, 0, true, true},
    {"rpdrs", enter_rpdrs, 0, true, true},
    {"rpmv", enter_rpmv, 0, true, true},
    {"rpmv2", enter_rpmv2, 0, true, true},
    {"rpmv2i", enter_rpmv2i, 0, true, true},
    {"rpmv2s", enter_rpmv2s, 0, true, true},
    {"rpmvi", enter_rpmvi, 0, true, true},
    {"rpmvs", enter_rpmvs, 0, true, true},
    {"sbox", enter_sbox, 0, true, true},
    {"sboxf", enter_sboxf, 0, true, true},
    {"sboxfi", enter_sboxfi, 0, true, true},
    {"sboxfs", enter_sboxfs, 0, true, true},
    {"sboxi", enter_sboxi, 0, true, true},
    {"sboxs", enter_sboxs, 0, true, true},
    {"spclos", enter_spclos, 0, true, true},
    {"splf", enter_splf, 2, true, true},
    {"splf2", enter_splf2, 2, true, true},
    {"splf2i", enter_splf2i, 2, true, true},
    {"splf2i", enter_splf2i_with_sizes, 2, true, true},
    {"splf2s", enter_splf2s, 2, true, true},
    {"splfi", enter_splfi, 2, true, true},
    {"splfi", enter_splfi_with_sizes, 2, true, true},
    {"splfs", enter_splfs, 2, true, true},
    {"swaptmesh", enter_swaptmesh, 0, true, true},
    {"v2d", enter_v2d, 1, true, true},
    {"v2f", enter_v2f, 1, true, true},
    {"v2i", enter_v2i, 1, true, true},
    {"v2i", enter_v2i_with_sizes, 1, true, true},
    {"v2s", enter_v2s, 1, true, true},
    {"v3d", enter_v3d, 1, true, true},
    {"v3f", enter_v3f, 1, true, true},
    {"v3i", enter_v3i, 1, true, true},
    {"v3i", enter_v3i_with_sizes, 1, true, true},
    {"v3s", enter_v3s, 1, true, true},
    {"v4d", enter_v4d, 1, true, true},
    {"v4f", enter_v4f, 1, true, true},
    {"v4i", enter_v4i, 1, true, true},
    {"v4i", enter_v4i_with_sizes, 1, true, true},
    {"v4s", enter_v4s, 1, true, true},
    {"getgconfig", enter_getgconfig, 0, true, false},
    {"getgdesc", enter_getgdesc, 0, false, false},
    {"gversion", enter_gversion, 1, false, false},
    {"irisgl_get", enter_irisgl_get, 1, true, false},
    {"irisgl_error", enter_irisgl_error, 0, false, false},
    {"cmov", enter_cmov, 0, true, true},
    {"cmovi", enter_cmovi, 0, true, true},
    {"cmovs", enter_cmovs, 0, true, true},
    {"cmov2", enter_cmov2, 0, true, true},
    {"cmov2i", enter_cmov2i, 0, true, true},
    {"cmov2s", enter_cmov2s, 0, true, true},
    {"getcpos", enter_getcpos, 2, true, false},
    {"charstr", enter_charstr, 1, true, true},
    {"lcharstr", enter_lcharstr, 1, true, true},
    {"strwidth", enter_strwidth, 1, true, false},
    {"lstrwidth", enter_lstrwidth, 1, true, false},
    {"irisgl_bitmap", enter_irisgl_bitmap, 1, true, true},
    {"defrasterfont", enter_defrasterfont, 0, false, false},
    {"deflfont", enter_deflfont, 0, false, false},
    {"loadXfont", enter_loadXfont, 1, false, false},
    {"font", enter_font, 0, true, true},
    {"getfont", enter_getfont, 0, true, false},
    {"getheight", enter_getheight, 0, true, false},
    {"getdescender", enter_getdescender, 0, true, false},
    {"getfontencoding", enter_getfontencoding, 1, true, false},
    {"getfonttype", enter_getfonttype, 0, true, false},
    {"fbsubtexload", enter_fbsubtexload, 0, true, false},
    {"istexloaded", enter_istexloaded, 0, true, false},
    {"subtexload", enter_subtexload, 1, true, false},
    {"subtexload", enter_subtexload_with_sizes, 1, true, false},
    {"t2d", enter_t2d, 1, true, true},
    {"t2f", enter_t2f, 1, true, true},
    {"t2i", enter_t2i, 1, true, true},
    {"t2i", enter_t2i_with_sizes, 1, true, true},
    {"t2s", enter_t2s, 1, true, true},
    {"t3d", enter_t3d, 1, true, true},
    {"t3f", enter_t3f, 1, true, true},
    {"t3i", enter_t3i, 1, true, true},
    {"t3i", enter_t3i_with_sizes, 1, true, true},
    {"t3s", enter_t3s, 1, true, true},
    {"t4d", enter_t4d, 1, true, true},
    {"t4f", enter_t4f, 1, true, true},
    {"t4i", enter_t4i, 1, true, true},
    {"t4i", enter_t4i_with_sizes, 1, true, true},
    {"t4s", enter_t4s, 1, true, true},
    {"tevbind", enter_tevbind, 0, true, true},
    {"tevdef", enter_tevdef, 0, true, false},
    {"texbind", enter_texbind, 0, true, true},
    {"texdef2d", enter_texdef2d, 0, true, false},
    {"texdef2d", enter_texdef2d_with_sizes, 0, true, false},
    {"texdef3d", enter_texdef3d, 0, true, false},
    {"texdef3d", enter_texdef3d_with_sizes, 0, true, false},
    {"texgen", enter_texgen, 0, true, true},
    {"tlutbind", enter_tlutbind, 0, true, true},
    {"tlutdef", enter_tlutdef, 1, true, false},
    {"tlutdef", enter_tlutdef_with_sizes, 1, true, false},
    {"clipplane", enter_clipplane, 0, true, true},
    {"getdepth", enter_getdepth, 2, true, false},
    {"getmatrix", enter_getmatrix, 1, true, false},
    {"getmmode", enter_getmmode, 0, true, false},
    {"getscrmask", enter_getscrmask, 4, true, false},
    {"getviewport", enter_getviewport, 4, true, false},
    {"lgetdepth", enter_lgetdepth, 2, true, false},
    {"lgetdepth", enter_lgetdepth_with_sizes, 2, true, false},
    {"loadmatrix", enter_loadmatrix, 1, true, true},
    {"lookat", enter_lookat, 0, true, true},
    {"lsetdepth", enter_lsetdepth, 0, true, true},
    {"mapw", enter_mapw, 6, true, false},
    {"mapw2", enter_mapw2, 2, true, false},
    {"mmode", enter_mmode, 0, true, true},
    {"multmatrix", enter_multmatrix, 1, true, true},
    {"ortho", enter_ortho, 0, true, true},
    {"ortho2", enter_ortho2, 0, true, true},
    {"perspective", enter_perspective, 0, true, true},
    {"polarview", enter_polarview, 0, true, true},
    {"popmatrix", enter_popmatrix, 0, true, true},
    {"popviewport", enter_popviewport, 0, true, true},
    {"pushmatrix", enter_pushmatrix, 0, true, true},
    {"pushviewport", enter_pushviewport, 0, true, true},
    {"reshapeviewport", enter_reshapeviewport, 0, true, false},
    {"rot", enter_rot, 0, true, true},
    {"rotate", enter_rotate, 0, true, true},
    {"scale", enter_scale, 0, true, true},
    {"screenspace", enter_screenspace, 0, true, false},
    {"scrmask", enter_scrmask, 0, true, true},
    {"setdepth", enter_setdepth, 0, true, true},
    {"translate", enter_translate, 0, true, true},
    {"viewport", enter_viewport, 0, true, true},
    {"window", enter_window, 0, true, true},
    {"endfullscrn", enter_endfullscrn, 0, true, false},
    {"finish", enter_finish, 0, true, false},
    {"foreground", enter_foreground, 0, false, false},
    {"fudge", enter_fudge, 0, false, false},
    {"fullscrn", enter_fullscrn, 0, true, false},
    {"gbegin", enter_gbegin, 0, false, false},
    {"getorigin", enter_getorigin, 2, true, false},
    {"getorigin", enter_getorigin_with_sizes, 2, true, false},
    {"getport", enter_getport, 0, false, false},
    {"getsize", enter_getsize, 2, true, false},
    {"getsize", enter_getsize_with_sizes, 2, true, false},
    {"getwscrn", enter_getwscrn, 0, true, false},
    {"gexit", enter_gexit, 0, false, false},
    {"gflush", enter_gflush, 0, true, false},
    {"ginit", enter_ginit, 0, false, false},
    {"glcompat", enter_glcompat, 0, false, false},
    {"greset", enter_greset, 0, true, false},
    {"iconsize", enter_iconsize, 0, false, false},
    {"icontitle", enter_icontitle, 1, true, false},
    {"imakebackground", enter_imakebackground, 0, false, false},
    {"ismex", enter_ismex, 0, false, false},
    {"keepaspect", enter_keepaspect, 0, false, false},
    {"maxsize", enter_maxsize, 0, false, false},
    {"minsize", enter_minsize, 0, false, false},
    {"noborder", enter_noborder, 0, false, false},
    {"noport", enter_noport, 0, false, false},
    {"prefposition", enter_prefposition, 0, false, false},
    {"prefsize", enter_prefsize, 0, false, false},
    {"scrnattach", enter_scrnattach, 0, false, false},
    {"scrnselect", enter_scrnselect, 0, false, false},
    {"stepunit", enter_stepunit, 0, false, false},
    {"swinopen", enter_swinopen, 0, false, false},
    {"winattach", enter_winattach, 0, true, false},
    {"winclose", enter_winclose, 0, false, false},
    {"winconstraints", enter_winconstraints, 0, true, false},
    {"windepth", enter_windepth, 0, false, false},
    {"winget", enter_winget, 0, false, false},
    {"winmove", enter_winmove, 0, true, false},
    {"winopen", enter_winopen, 0, false, false},
    {"winpop", enter_winpop, 0, true, false},
    {"winposition", enter_winposition, 0, true, false},
    {"winpush", enter_winpush, 0, true, false},
    {"winset", enter_winset, 0, false, false},
    {"wintitle", enter_wintitle, 1, true, false},
    {"irisgl_capture", enter_irisgl_capture, 1, true, false},
    {"getXdpy", enter_getXdpy, 0, false, false},
    {"getXwid", enter_getXwid, 0, true, false},
    {"GLXgetconfig", enter_GLXgetconfig, 1, false, false},
    {"GLXlink", enter_GLXlink, 1, false, false},
    {"GLXunlink", enter_GLXunlink, 0, false, false},
    {"GLXwinset", enter_GLXwinset, 0, false, false},
    {"winX", enter_winX, 0, false, false},
};
