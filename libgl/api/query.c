/* What the machine can do, in both vendors' words. */
#include "calls/query.h"
#include "api/checks.h"
#include "api/derive.h"
#include "api/machine.h"
#include "api/screen/session.h"
#include "geometry/curve/spline.h"
#include "support/dialect.h"
#include "support/settings.h"

#include <stdio.h>

enum { YES = 1, NO = 0 };

static const struct {
    int inquiry, answer;
} descriptions[] = {
    {GD_ZMIN, DEPTH_MIN},
    {GD_ZMAX, DEPTH_MAX},
    {GD_BITS_NORM_SNG_RED, 8},
    {GD_BITS_NORM_SNG_GREEN, 8},
    {GD_BITS_NORM_SNG_BLUE, 8},
    {GD_BITS_NORM_SNG_ALPHA, 8},
    {GD_BITS_NORM_DBL_RED, 8},
    {GD_BITS_NORM_DBL_GREEN, 8},
    {GD_BITS_NORM_DBL_BLUE, 8},
    {GD_BITS_NORM_DBL_ALPHA, 8},
    {GD_BITS_NORM_SNG_CMODE, INDEX_BITS},
    {GD_BITS_NORM_DBL_CMODE, INDEX_BITS},
    {GD_BITS_NORM_SNG_MMAP, 8},
    {GD_BITS_NORM_DBL_MMAP, 8},
    {GD_NMMAPS, SMALL_MAP_COUNT},
    {GD_BITS_NORM_ZBUFFER, DEPTH_BITS},
    {GD_BITS_OVER_SNG_CMODE, MAX_OVERLAY_BITS},
    {GD_BITS_UNDR_SNG_CMODE, MAX_OVERLAY_BITS},
    {GD_BITS_PUP_SNG_CMODE, POPUP_BITS},
    {GD_BITS_CURSOR, 2},
    {GD_OVERUNDER_SHARED, NO},
    {GD_PUP_TO_OVERUNDER, NO},
    {GD_ALPHA_OVERUNDER, NO},
    {GD_BLEND, YES},
    {GD_BLENDCOLOR, YES},
    {GD_LOGICOP, YES},
    {GD_CIFRACT, YES},
    {GD_CROSSHAIR_CINDEX, 3},
    {GD_DITHER, NO},
    {GD_LINESMOOTH_CMODE, YES},
    {GD_LINESMOOTH_RGB, YES},
    {GD_PNTSMOOTH_CMODE, YES},
    {GD_PNTSMOOTH_RGB, YES},
    {GD_SUBPIXEL_LINE, YES},
    {GD_SUBPIXEL_PNT, YES},
    {GD_SUBPIXEL_POLY, YES},
    {GD_NSCRNS, 1},
    {GD_SCRNTYPE, GD_SCRNTYPE_WM},
    {GD_WSYS, GD_WSYS_4S},
    {GD_NURBS_ORDER, SPLINE_MAX_ORDER},
    {GD_TRIMCURVE_ORDER, SPLINE_MAX_ORDER},
    {GD_NBLINKS, GD_NOLIMIT},
    {GD_NVERTEX_POLY, MAX_POLYGON_VERTICES},
    {GD_PATSIZE_64, YES},
    {GD_READSOURCE, YES},
    {GD_READSOURCE_ZBUFFER, YES},
    {GD_ZDRAW_GEOM, YES},
    {GD_ZDRAW_PIXELS, YES},
    {GD_STEREO, NO},
    {GD_STEREO_IN_WINDOW, YES},
    {GD_TEXTPORT, NO},
    {GD_FRAMEGRABBER, NO},
    {GD_MUXPIPES, NO},
    {GD_IS_IGLOO, NO},
    {GD_TIMERHZ, 60},
    {GD_DBBOX, YES},
    {GD_LIGHTING_TWOSIDE, YES},
    {GD_LIGHTING_SPOTLIGHT, YES},
    {GD_LIGHTING_ATT2, YES},
    {GD_AFUNCTION, YES},
    {GD_AFUNCTION_MODES, YES},
    {GD_FOGVERTEX, YES},
    {GD_FOGPIXEL, YES},
    {GD_POLYMODE, YES},
    {GD_POLYSMOOTH, YES},
    {GD_SCRBOX, YES},
    {GD_MULTISAMPLE, YES},
    {GD_TEXTURE, YES},
    {GD_TEXTURE_PERSP, YES},
    {GD_TEXTURE_3D, YES},
    {GD_TEXTURE_LUT, YES},
    {GD_TEXTURE_SHARP, YES},
    {GD_TEXTURE_DETAIL, YES},
    {GD_TEXTURE_MEMORY_SIZE, MAX_TEXELS *(int)sizeof(uint32_t)},
    {GD_BITS_ACBUF, ACCUMULATION_BITS},
    {GD_BITS_ACBUF_HW, ACCUMULATION_BITS},
    {GD_BITS_STENCIL, STENCIL_BITS},
    {GD_CLIPPLANES, USER_PLANE_COUNT},

    /* IBM's names */
    {GD_BITS_ALPHABUFFER, 8},
    {GD_BITS_LINESTYLE, 16},
    {GD_BITS_NORM_SNG_RGB, 24},
    {GD_BITS_NORM_DBL_RGB, 24},
    {GD_BITS_OVERLAY, MAX_OVERLAY_BITS},
    {GD_BITS_UNDERLAY, MAX_OVERLAY_BITS},
    {GD_BITS_PLANE_MASK, 0},
    {GD_BITS_ZBUFFER, DEPTH_BITS},
    {GD_BUTBOX, YES},
    {GD_DIALS, YES},
    {GD_LARGE_MAP_SIZE, MAP_SIZE},
    {GD_SMALL_MAP_SIZE, SMALL_MAP_SIZE},
    {GD_NUM_SMALL_MAPS, SMALL_MAP_COUNT},
    {GD_MAX_ATTR_STACKDEPTH, ATTRIBUTE_STACK_DEPTH},
    {GD_MAX_MATRIX_STACKDEPTH, MATRIX_STACK_DEPTH},
    {GD_MAX_VIEWPORT_STACKDEPTH, VPSTACKDEPTH},
    {GD_MAX_LSREPEAT, 255},
    {GD_MAX_NURBS_ORDER, SPLINE_MAX_ORDER},
    {GD_MAX_TRIM_ORDER, SPLINE_MAX_ORDER},
    {GD_MAX_PATTERN_SIZE, PATTERN_SIZE},
    {GD_MAX_VERTS, MAX_POLYGON_VERTICES},
    {GD_RGBMODE, GD_BF_MAIN},
    {GD_SHADEBUFFERS, GD_BF_MAIN | GD_BF_OVER | GD_BF_UNDER},
    {GD_SHADEMODEL, GD_SHADEMODEL_FLAT | GD_SHADEMODEL_GOURAUD},
    {GD_VERT_RETRACE_FREQ, 60},
};

long irisgl_api_getgdesc(Int32 inquiry)
{
    /* That of a 19-inch IRIS monitor. */
    const double millimetres_per_pixel = 0.27;
    const int width = irisgl_screen_size().width, height = irisgl_screen_size().height;

    if (inquiry == GD_XPMAX || inquiry == GD_YPMAX)
        return inquiry == GD_XPMAX ? width : height;
    if (inquiry == GD_XMMAX || inquiry == GD_YMMAX)
        return (long)((inquiry == GD_XMMAX ? width : height) * millimetres_per_pixel);
    /* Where SGI answers yes, IBM answers with the set of planes. */
    if (program_is_aix() && inquiry >= GD_SUBPIXEL_LINE && inquiry <= GD_SUBPIXEL_POLY)
        return GD_BF_MAIN | GD_BF_OVER | GD_BF_UNDER;
    if (program_is_aix() && inquiry == GD_WSYS)
        return GD_WSYS_AIX114;
    for (int i = 0; i < COUNT_OF(descriptions); i++)
        if (descriptions[i].inquiry == inquiry)
            return descriptions[i].answer;
    return -1;
}

long irisgl_api_getgconfig(struct context *gl, Int32 inquiry)
{
    const struct format *format = &gl->framebuffer.format;
    bool is_normal = gl->attributes.layer == LAYER_NORMAL, rgb = is_normal && format->rgb;

    switch (inquiry) {
    case GC_BITS_CMODE:
        return rgb ? 0 : irisgl_layer_bits(gl, gl->attributes.layer);
    case GC_BITS_RED:
    case GC_BITS_GREEN:
    case GC_BITS_BLUE:
    case GC_BITS_ALPHA:
        return rgb ? 8 : 0;
    case GC_BITS_ZBUFFER:
        return is_normal ? format->depth_bits : 0;
    case GC_ZMIN:
    case GC_MS_ZMIN:
        return DEPTH_MIN;
    case GC_ZMAX:
    case GC_MS_ZMAX:
        return DEPTH_MAX;
    case GC_BITS_STENCIL:
        return is_normal ? format->stencil_bits : 0;
    case GC_BITS_ACBUF:
        return is_normal ? format->accumulation_bits : 0;
    case GC_MS_SAMPLES:
        return is_normal ? format->samples : 0;
    case GC_BITS_MS_ZBUFFER:
        return is_normal ? format->sample_depth_bits : 0;
    case GC_BITS_MS_STENCIL:
        return is_normal ? format->sample_stencil_bits : 0;
    case GC_STEREO:
        return is_normal && format->stereo;
    case GC_DOUBLE:
        return is_normal && format->double_buffered;
    default:
        is_known(false, "inquiry", inquiry);
        return -1;
    }
}

static const char *const machine_names[MACHINE_COUNT] = {[MACHINE_VGX] = "VGX",
                                                         [MACHINE_GT] = "GT",
                                                         [MACHINE_GTX] = "GTX",
                                                         [MACHINE_PI] = "PI",
                                                         [MACHINE_RE] = "RE"};

enum machine irisgl_machine(void)
{
    return irisgl_setting_choice("IRISGL_MACHINE", machine_names, MACHINE_COUNT, MACHINE_VGX);
}

/* Programs choose their code by the machine that this names. It fits their 12 bytes. */
long irisgl_api_gversion(char *version)
{
    snprintf(version, sizeof "GL4DVGX-4.0", "GL4D%.3s-4.0", machine_names[irisgl_machine()]);
    return 0;
}
