/* Generated from libgl/api/table: edit that, not this file. */
#ifndef IRISGL_GL_H
#define IRISGL_GL_H

#include "irisgl_types.h"

#ifndef FALSE
#define FALSE 0
#endif
#ifndef TRUE
#define TRUE 1
#endif
#define ATTRIBSTACKDEPTH 10
#define VPSTACKDEPTH 8
#define MATRIXSTACKDEPTH 32
#define NAMESTACKDEPTH 1025
#define STARTTAG (-2)
#define ENDTAG (-3)
#define BLACK 0
#ifdef IRISGL_AIX
#define RED 7
#else
#define RED 1
#endif
#define GREEN 2
#define YELLOW 3
#define BLUE 4
#define MAGENTA 5
#define CYAN 6
#ifdef IRISGL_AIX
#define WHITE 1
#else
#define WHITE 7
#endif
#define PUP_CLEAR 0
#define PUP_COLOR 1
#define PUP_BLACK 2
#define PUP_WHITE 3
#define NORMALDRAW 16
#define PUPDRAW 32
#define OVERDRAW 64
#define UNDERDRAW 128
#define CURSORDRAW 256
#define DUALDRAW 512
#define GANGDRAW 512
#define HYPER0 65536
#define HYPER1 131072
#define HYPER2 262144
#define PATTERN_16 16
#define PATTERN_32 32
#define PATTERN_64 64
#define PATTERN_16_SIZE 16
#define PATTERN_32_SIZE 64
#define PATTERN_64_SIZE 256
#define SRC_NULL (-1)
#define SRC_AUTO 0
#define SRC_FRONT 1
#define SRC_FRONTLEFT 1
#define SRC_BACK 2
#define SRC_BACKLEFT 2
#define SRC_ZBUFFER 3
#define SRC_PUP 4
#define SRC_OVER 5
#define SRC_UNDER 6
#define SRC_FRAMEGRABBER 7
#define SRC_FRONTRIGHT 8
#define SRC_BACKRIGHT 9
#define SRC_ILBUFFER_1 1000
#define SRC_ILBUFFER_2 1001
#define SRC_ILBUFFER_3 1002
#define SRC_ILBUFFER_4 1003
#define SRC_ILBUFFER_5 1004
#define SRC_ILBUFFER_6 1005
#define SRC_ILBUFFER_7 1006
#define SRC_ILBUFFER_8 1007
#define SRC_ILBUFFER_9 1008
#define SRC_ILBUFFER_10 1009
#define SRC_ILBUFFER_11 1010
#define SRC_ILBUFFER_12 1011
#define SRC_ILBUFFER_13 1012
#define SRC_ILBUFFER_14 1013
#define SRC_ILBUFFER_15 1014
#define SRC_ILBUFFER_16 1015
#define MINMAX_ENABLE 0
#define MINMAX_DISABLE 1
#define MINMAX_INIT 2
#define HIST_ENABLE 0
#define HIST_DISABLE 1
#define HIST_CLEAR 2
#define RC_ABGR 4
#define RC_ALPHA 0
#define RC_BLUE 1
#define RC_GREEN 2
#define RC_RED 3
#define BF_ZERO 0
#define BF_ONE 1
#define BF_DC 2
#define BF_SC 2
#define BF_MDC 3
#define BF_MSC 3
#define BF_SA 4
#define BF_MSA 5
#define BF_DA 6
#define BF_MDA 7
#define BF_MIN_SA_MDA 8
#define BF_CA 9
#define BF_MCA 10
#define BF_CC 11
#define BF_MCC 12
#define BF_MIN 13
#define BF_MAX 14
#define AF_NEVER 0
#define AF_LESS 1
#define AF_EQUAL 2
#define AF_LEQUAL 3
#define AF_GREATER 4
#define AF_NOTEQUAL 5
#define AF_GEQUAL 6
#define AF_ALWAYS 7
#define ZF_NEVER 0
#define ZF_LESS 1
#define ZF_EQUAL 2
#define ZF_LEQUAL 3
#define ZF_GREATER 4
#define ZF_NOTEQUAL 5
#define ZF_GEQUAL 6
#define ZF_ALWAYS 7
#define ZSRC_DEPTH 0
#define ZSRC_COLOR 1
#define SMP_OFF 0
#define SMP_ON 1
#define SMP_SMOOTHER 2
#define SML_OFF 0
#define SML_ON 1
#define SML_SMOOTHER 2
#define SML_END_CORRECT 4
#define PYSM_OFF 0
#define PYSM_ON 1
#define PYSM_SHRINK 2
#define MSA_MASK 0
#define MSA_MASK_ONE 1
#define MSA_ALPHA 2
#define MSS_POINT 0
#define MSS_AREA 1
#define MSS_CENTER_POINT 2
#define MSP_DEFAULT 0
#define MSP_2PASS_0 1
#define MSP_2PASS_1 2
#define MSP_4PASS_0 3
#define MSP_4PASS_1 4
#define MSP_4PASS_2 5
#define MSP_4PASS_3 6
#define DT_OFF 0
#define DT_ON 1
#define PUP_NONE 0
#define PUP_GREY 1
#define PUP_BOX 2
#define PUP_CHECK 4
#define GLC_OLDPOLYGON 0
#define GLC_ZRANGEMAP 1
#define GLC_MQUEUERATE 2
#define GLC_SOFTATTACH 3
#define GLC_MANAGEBG 4
#define GLC_SLOWMAPCOLORS 5
#define GLC_INPUTCHANGEBUG 6
#define GLC_NOBORDERBUG 7
#define GLC_SET_VSYNC 8
#define GLC_GET_VSYNC 9
#define GLC_VSYNC_SLEEP 10
#define GLC_FORCECIMAP 11
#define GLC_TABLETSCALE 12
#define GLC_ILCMD 1008
#define GLC_IL_READCOMPONENT 0
#define GLC_IL_RECTZOOMOFF 1
#define GLC_IL_CONVOLVE 2
#define GLC_IL_LRECTPROC 3
#define GLC_IL_HISTOGRAM 4
#define GLC_IL_GETHISTOGRAM 5
#define GLC_IL_MINMAX 6
#define GLC_IL_GETMINMAX 7
#define GLC_IL_PIXELMAP 8
#define GLC_IL_PIXELTRANSFER 9
#define GLC_IL_ILBUFFER 10
#define GLC_IL_ILDRAW 11
#define GLC_IL_SUBTEXLOAD 12
#define GLC_IL_LEFTBUFFER 13
#define GLC_IL_RIGHTBUFFER 14
#define GLC_IL_STEREOBUFFER 15
#define GLC_IL_MONOBUFFER 16
#define GLC_IL_FBSUBTEXLOAD 17
#define GLC_IL_ISTEXLOADED 18
#define GLC_IL_BLENDCOLOR 19
#define GLC_COMPATRATE 15
#define GLC_CMPRESS 1
#define C16X1 0
#define C16X2 1
#define C32X1 2
#define C32X2 3
#define CCROSS 4
#define FLAT 0
#define GOURAUD 1
#define LO_ZERO 0
#define LO_AND 1
#define LO_ANDR 2
#define LO_SRC 3
#define LO_ANDI 4
#define LO_DST 5
#define LO_XOR 6
#define LO_OR 7
#define LO_NOR 8
#define LO_XNOR 9
#define LO_NDST 10
#define LO_ORR 11
#define LO_NSRC 12
#define LO_ORI 13
#define LO_NAND 14
#define LO_ONE 15
#define INFOCUSSCRN (-2)
#define ST_KEEP 0
#define ST_ZERO 1
#define ST_REPLACE 2
#define ST_INCR 3
#define ST_DECR 4
#define ST_INVERT 5
#define SF_NEVER 0
#define SF_LESS 1
#define SF_EQUAL 2
#define SF_LEQUAL 3
#define SF_GREATER 4
#define SF_NOTEQUAL 5
#define SF_GEQUAL 6
#define SF_ALWAYS 7
#define SS_OFF 0
#define SS_DEPTH 1
#define PYM_FILL 1
#define PYM_POINT 2
#define PYM_LINE 3
#define PYM_HOLLOW 4
#define PYM_LINE_FAST 5
#define FG_OFF 0
#define FG_ON 1
#define FG_DEFINE 2
#define FG_VTX_EXP 2
#define FG_VTX_LIN 3
#define FG_PIX_EXP 4
#define FG_PIX_LIN 5
#define FG_VTX_EXP2 6
#define FG_PIX_EXP2 7
#define PM_SHIFT 0
#define PM_EXPAND 1
#define PM_C0 2
#define PM_C1 3
#define PM_ADD24 4
#define PM_SIZE 5
#define PM_OFFSET 6
#define PM_STRIDE 7
#define PM_TTOB 8
#define PM_RTOL 9
#define PM_ZDATA 10
#define PM_WARP 11
#define PM_RDX 12
#define PM_RDY 13
#define PM_CDX 14
#define PM_CDY 15
#define PM_XSTART 16
#define PM_YSTART 17
#define PM_VO1 1000
#define PM_INPUT_FORMAT 11
#define PM_INPUT_TYPE 12
#define PM_OUTPUT_FORMAT 13
#define PM_OUTPUT_TYPE 14
#define PM_ABGR 0
#define PM_BGR 1
#define PM_RGBA 2
#define PM_RGB 3
#define PM_LUMINANCE 4
#define PM_LUMINANCEA 5
#define PM_ALPHA 6
#define PM_COLOR_INDEX 7
#define PM_STENCIL_INDEX 8
#define PM_DEPTH 9
#define PM_RED 10
#define PM_GREEN 11
#define PM_BLUE 12
#define PM_BITMAP 0
#define PM_BYTE 1
#define PM_UNSIGNED_BYTE 2
#define PM_SHORT_12 3
#define PM_UNSIGNED_SHORT_12 4
#define PM_SHORT 5
#define PM_UNSIGNED_SHORT 6
#define PM_INT 7
#define PM_UNSIGNED_INT 8
#define PM_FLOAT 9
#define CV_OFF 0
#define CV_GENERAL 1
#define CV_SEPARABLE 2
#define CV_REDUCE 1
#define MAP_I_TO_I 0
#define MAP_I_TO_R 1
#define MAP_I_TO_G 2
#define MAP_I_TO_B 3
#define MAP_I_TO_A 4
#define MAP_R_TO_R 5
#define MAP_G_TO_G 6
#define MAP_B_TO_B 7
#define MAP_A_TO_A 8
#define PT_MAP_COLOR 0
#define PT_MAP_DISABLE 0
#define PT_MAP_CLAMP 1
#define PT_MAP_ENABLE 2
#define PT_RED_SCALE 1
#define PT_RED_BIAS 2
#define PT_GREEN_SCALE 3
#define PT_GREEN_BIAS 4
#define PT_BLUE_SCALE 5
#define PT_BLUE_BIAS 6
#define PT_ALPHA_SCALE 7
#define PT_ALPHA_BIAS 8
#define NAUTO 0
#define NNORMALIZE 1
#define AC_CLEAR 0
#define AC_ACCUMULATE 1
#define AC_CLEAR_ACCUMULATE 2
#define AC_RETURN 3
#define AC_MULT 4
#define AC_ADD 5
#define CP_OFF 0
#define CP_ON 1
#define CP_DEFINE 2
#define SB_RESET 0
#define SB_TRACK 1
#define SB_HOLD 2
#define RD_FREEZE 1
#define RD_ALPHAONE 2
#define RD_IGNORE_UNDERLAY 4
#define RD_IGNORE_OVERLAY 8
#define RD_IGNORE_PUP 16
#define RD_OFFSCREEN 32
#define GC_BITS_CMODE 0
#define GC_BITS_RED 1
#define GC_BITS_GREEN 2
#define GC_BITS_BLUE 3
#define GC_BITS_ALPHA 4
#define GC_BITS_ZBUFFER 5
#define GC_ZMIN 6
#define GC_ZMAX 7
#define GC_BITS_STENCIL 8
#define GC_BITS_ACBUF 9
#define GC_MS_SAMPLES 10
#define GC_BITS_MS_ZBUFFER 11
#define GC_MS_ZMIN 12
#define GC_MS_ZMAX 13
#define GC_BITS_MS_STENCIL 14
#define GC_STEREO 15
#define GC_DOUBLE 16
#define GD_XPMAX 0
#define GD_YPMAX 1
#define GD_XMMAX 2
#define GD_YMMAX 3
#define GD_ZMIN 4
#define GD_ZMAX 5
#define GD_BITS_NORM_SNG_RED 6
#define GD_BITS_NORM_SNG_GREEN 7
#define GD_BITS_NORM_SNG_BLUE 8
#define GD_BITS_NORM_DBL_RED 9
#define GD_BITS_NORM_DBL_GREEN 10
#define GD_BITS_NORM_DBL_BLUE 11
#define GD_BITS_NORM_SNG_CMODE 12
#define GD_BITS_NORM_DBL_CMODE 13
#define GD_BITS_NORM_SNG_MMAP 14
#define GD_BITS_NORM_DBL_MMAP 15
#define GD_BITS_NORM_ZBUFFER 16
#define GD_BITS_OVER_SNG_CMODE 17
#define GD_BITS_UNDR_SNG_CMODE 18
#define GD_BITS_PUP_SNG_CMODE 19
#define GD_BITS_NORM_SNG_ALPHA 21
#define GD_BITS_NORM_DBL_ALPHA 22
#define GD_BITS_CURSOR 23
#define GD_OVERUNDER_SHARED 24
#define GD_BLEND 25
#define GD_CIFRACT 26
#define GD_CROSSHAIR_CINDEX 27
#define GD_DITHER 28
#define GD_LINESMOOTH_CMODE 30
#define GD_LINESMOOTH_RGB 31
#define GD_LOGICOP 33
#define GD_NSCRNS 35
#define GD_NURBS_ORDER 36
#define GD_NBLINKS 37
#define GD_NVERTEX_POLY 39
#define GD_PATSIZE_64 40
#define GD_PNTSMOOTH_CMODE 41
#define GD_PNTSMOOTH_RGB 42
#define GD_PUP_TO_OVERUNDER 43
#define GD_READSOURCE 44
#define GD_READSOURCE_ZBUFFER 48
#define GD_STEREO 50
#define GD_SUBPIXEL_LINE 51
#define GD_SUBPIXEL_PNT 52
#define GD_SUBPIXEL_POLY 53
#define GD_TRIMCURVE_ORDER 54
#define GD_WSYS 55
#define GD_ZDRAW_GEOM 57
#define GD_ZDRAW_PIXELS 58
#define GD_SCRNTYPE 61
#define GD_TEXTPORT 62
#define GD_NMMAPS 63
#define GD_FRAMEGRABBER 64
#define GD_TIMERHZ 66
#define GD_DBBOX 67
#define GD_AFUNCTION 68
#define GD_ALPHA_OVERUNDER 69
#define GD_BITS_ACBUF 70
#define GD_BITS_ACBUF_HW 71
#define GD_BITS_STENCIL 72
#define GD_CLIPPLANES 73
#define GD_FOGVERTEX 74
#define GD_LIGHTING_TWOSIDE 76
#define GD_POLYMODE 77
#define GD_POLYSMOOTH 78
#define GD_SCRBOX 79
#define GD_TEXTURE 80
#define GD_FOGPIXEL 81
#define GD_TEXTURE_PERSP 82
#define GD_MUXPIPES 83
#define GD_MULTISAMPLE 84
#define GD_TEXTURE_3D 85
#define GD_TEXTURE_LUT 86
#define GD_TEXTURE_SHARP 87
#define GD_TEXTURE_DETAIL 88
#define GD_STEREO_IN_WINDOW 89
#define GD_BLENDCOLOR 90
#define GD_LIGHTING_SPOTLIGHT 91
#define GD_LIGHTING_ATT2 92
#define GD_AFUNCTION_MODES 93
#define GD_NOLIMIT (-2)
#define GD_WSYS_NONE 0
#define GD_WSYS_4S 1
#define GD_SCRNTYPE_WM 0
#define GD_SCRNTYPE_NOWM 1
#define N_PIXEL_TOLERANCE 1
#define N_CULLING 2
#define N_DISPLAY 3
#define N_ERRORCHECKING 4
#define N_SUBDIVISIONS 5
#define N_S_STEPS 6
#define N_T_STEPS 7
#define N_TILES 8
#define N_TMP1 9
#define N_TMP2 10
#define N_TMP3 11
#define N_TMP4 12
#define N_TMP5 13
#define N_TMP6 14
#define N_FILL 1.0
#define N_OUTLINE_POLY 2.0
#define N_OUTLINE_PATCH 5.0
#define N_ISOLINE_S 12.0
#define N_ST 8
#define N_STW 13
#define N_XYZ 76
#define N_XYZW 81
#define N_TEX 136
#define N_TEXW 141
#define N_RGBA 208
#define N_RGBAW 213
#define N_P2D 8
#define N_P2DR 13
#define N_V3D 76
#define N_V3DR 81
#define N_T2D 136
#define N_T2DR 141
#define N_C4D 208
#define N_C4DR 213
#define LMNULL 0.0
#define MSINGLE 0
#define MPROJECTION 1
#define MVIEWING 2
#define MTEXTURE 3
#define MAXLIGHTS 8
#define MAXRESTRICTIONS 4
#define DEFMATERIAL 0
#define EMISSION 1
#define AMBIENT 2
#define DIFFUSE 3
#define SPECULAR 4
#define SHININESS 5
#define COLORINDEXES 6
#define ALPHA 7
#define DEFLIGHT 100
#define LCOLOR 101
#define POSITION 102
#define SPOTDIRECTION 103
#define SPOTLIGHT 104
#define DEFLMODEL 200
#define LOCALVIEWER 201
#define ATTENUATION 202
#define ATTENUATION2 203
#define TWOSIDE 204
#define MATERIAL 1000
#define BACKMATERIAL 1001
#define LIGHT0 1100
#define LIGHT1 1101
#define LIGHT2 1102
#define LIGHT3 1103
#define LIGHT4 1104
#define LIGHT5 1105
#define LIGHT6 1106
#define LIGHT7 1107
#define LMODEL 1200
#define LMC_COLOR 0
#define LMC_EMISSION 1
#define LMC_AMBIENT 2
#define LMC_DIFFUSE 3
#define LMC_SPECULAR 4
#define LMC_AD 5
#define LMC_NULL 6
#define TX_MINFILTER 256
#define TX_MAGFILTER 512
#define TX_MAGFILTER_COLOR 2560
#define TX_MAGFILTER_ALPHA 2816
#define TX_WRAP 768
#define TX_WRAP_S 784
#define TX_WRAP_T 800
#define TX_WRAP_R 816
#define TX_TILE 1024
#define TX_BORDER 1280
#define TX_DETAIL 3584
#define TX_FAST_DEFINE 3840
#define TX_NOCOPY 3840
#define TX_FRAMEBUFFER_SRC 4096
#define TX_SUBTEXLOAD 8192
#define TX_FORMATTED_16bit_64x64 8192
#define TX_FORMATTED_ABGR_8_128x128 8208
#define TX_CONTROL_POINT 3072
#define TX_CONTROL_CLAMP 3328
#define TX_NULL 0
#define TX_EXTERNAL_FORMAT 1792
#define TX_PACK_8 1808
#define TX_PACK_16 1824
#define TX_NOPACK_12 1840
#define TX_PIXMODE 12288
#define TX_BICUBIC_FILTER 16384
#define TX_INTERNAL_FORMAT 1536
#define TX_I_12 1552
#define TX_I_12A_4 1552
#define TX_I_8 1568
#define TX_IA_8 1568
#define TX_RGB_5 1584
#define TX_RGBA_4 1600
#define TX_IA_12 1616
#define TX_RGBA_8 1632
#define TX_RGB_8 1632
#define TX_RGB_12 1664
#define TX_RGBA_12 1648
#define TX_I_16 1680
#define TX_MIPMAP_FILTER_KERNEL 2304
#define TX_POINT 272
#define TX_BILINEAR 544
#define TX_MIPMAP 288
#define TX_MIPMAP_POINT 289
#define TX_MIPMAP_LINEAR 290
#define TX_MIPMAP_BILINEAR 291
#define TX_MIPMAP_TRILINEAR 292
#define TX_BICUBIC 560
#define TX_SHARPEN 576
#define TX_MODULATE_DETAIL 592
#define TX_ADD_DETAIL 608
#define TX_TRILINEAR 624
#define TX_MIPMAP_QUADLINEAR 640
#define TX_BICUBIC_GEQUAL 656
#define TX_BICUBIC_LEQUAL 672
#define TX_BILINEAR_GEQUAL 688
#define TX_BILINEAR_LEQUAL 704
#define TX_REPEAT 769
#define TX_CLAMP 770
#define TX_SELECT 771
#define TX_TEXTURE_0 0
#define TX_TEXTURE_DETAIL 1
#define TX_TEXTURE_IDLE 2
#define TV_MODULATE 257
#define TV_BLEND 258
#define TV_DECAL 259
#define TV_COLOR 512
#define TV_SHADOW 260
#define TV_ALPHA 261
#define TV_COMPONENT_SELECT 768
#define TV_I_GETS_R 784
#define TV_I_GETS_G 800
#define TV_I_GETS_B 816
#define TV_I_GETS_A 832
#define TV_IA_GETS_RG 848
#define TV_IA_GETS_BA 864
#define TV_I_GETS_I 880
#define TV_NULL 0
#define TL_NULL 0
#define TL_TLUT_0 0
#define TV_ENV0 0
#define TX_S 0
#define TX_T 1
#define TX_R 2
#define TX_Q 3
#define TG_OFF 0
#define TG_ON 1
#define TG_CONTOUR 2
#define TG_LINEAR 3
#define TG_SPHEREMAP 4
#define TG_REFRACTMAP 5
#define STR_B 0
#define STR_2B 1
#define STR_3B 16
#define STR_4B 17
#define STR_16 256
#define STR_32 257
#define DGLSINK 0
#define DGLLOCAL 1
#define DGLTSOCKET 2
#define DGL4DDN 3
#define PUP_CURSOR 1
#define FATAL 1
#define WARNING 2
#define ASK_CONT 3
#define ASK_RESTART 4
#define XMAXSCREEN 1279
#define YMAXSCREEN 1023
#define XMAXMEDIUM 1023
#define YMAXMEDIUM 767
#define XMAX170 645
#define YMAX170 484
#define XMAXPAL 779
#define YMAXPAL 574
#define GLC_NODESTALPHA 13
#define GD_TEXTURE_MEMORY_SIZE 94
#define GD_IS_IGLOO 95
#define LO_MIN 16
#define LO_MAX 17
#define LO_AVG 18
#define LO_DMS 19
#define LO_SMD 20
#define LO_SUM 21
#define GD_BITS_ALPHABUFFER 200
#define GD_BITS_LINESTYLE 201
#define GD_BITS_NORM_DBL_RGB 202
#define GD_BITS_NORM_SNG_RGB 203
#define GD_BITS_OVERLAY 204
#define GD_BITS_PLANE_MASK 205
#define GD_BITS_UNDERLAY 206
#define GD_BITS_ZBUFFER 207
#define GD_BUTBOX 208
#define GD_DIALS 209
#define GD_LARGE_MAP_SIZE 210
#define GD_MAX_ATTR_STACKDEPTH 211
#define GD_MAX_LSREPEAT 212
#define GD_MAX_MATRIX_STACKDEPTH 213
#define GD_MAX_NURBS_ORDER 214
#define GD_MAX_PATTERN_SIZE 215
#define GD_MAX_TRIM_ORDER 216
#define GD_MAX_VERTS 217
#define GD_MAX_VIEWPORT_STACKDEPTH 218
#define GD_NUM_SMALL_MAPS 219
#define GD_POINTSMOOTH_CMODE 41
#define GD_POINTSMOOTH_RGB 42
#define GD_RGBMODE 220
#define GD_SHADEBUFFERS 221
#define GD_SHADEMODEL 222
#define GD_SMALL_MAP_SIZE 223
#define GD_VERT_RETRACE_FREQ 224
#define GLC_CREATE_OVERLAY 100
#define GLC_ISSUE_OVERDRAW 101
#define GLC_FB_FULLSCREEN 102
#define PM_FASTMODE 100
#define DITHER_OFF 0
#define DITHER_POLYGONS 1
#define DITHER_BLITS 2
#define FT_SBCS 1
#define FT_DBCS 2
#define SE_2D 1
#define SE_3D 2
#define SE_4D 4
#define SE_NORM 8
#define SE_COLOR 16
#define SE_RGB 32
#define GD_BF_UNDER 1
#define GD_BF_OVER 2
#define GD_BF_MAIN 4
#define GD_BF_ALPHA 8
#define GD_SHADEMODEL_FLAT 1
#define GD_SHADEMODEL_GOURAUD 2
#define GD_SHADEMODEL_PSEUDO_PHONG 4
#define GD_SHADEMODEL_PHONG 8
#define GD_SHADEMODEL_QUADRATIC 16
#define GD_WSYS_AIX113 2
#define GD_WSYS_AIX114 3

/* Tells the library which way round RED and WHITE are. */
#if defined(IRISGL_AIX) && defined(__GNUC__)
__attribute__((__weak__, __visibility__("default"))) int irisgl_aix_;
#endif

#ifndef IRISGL_BUILDING
#ifdef __cplusplus
extern "C" {
#endif

/* attribute */
IRISGL_CALL void backface(Int32);
IRISGL_CALL void concave(Int32);
IRISGL_CALL void deflinestyle(Int32, Linestyle);
IRISGL_CALL void defpattern(Int32, short, const void *);
IRISGL_CALL void displacepolygon(float);
IRISGL_CALL void frontface(Int32);
IRISGL_CALL long getbackface(void);
IRISGL_CALL Int32 getlsbackup(void);
IRISGL_CALL long getlsrepeat(void);
IRISGL_CALL long getlstyle(void);
IRISGL_CALL long getlwidth(void);
IRISGL_CALL long getpattern(void);
IRISGL_CALL Int32 getresetls(void);
IRISGL_CALL long getsm(void);
IRISGL_CALL void linesmooth(Uint32);
IRISGL_CALL void linewidth(short);
IRISGL_CALL void linewidthf(float);
IRISGL_CALL void lsbackup(Int32);
IRISGL_CALL void lsrepeat(Int32);
IRISGL_CALL void pntsize(short);
IRISGL_CALL void pntsizef(float);
IRISGL_CALL void pntsmooth(Uint32);
IRISGL_CALL void polymode(Int32);
IRISGL_CALL void polysmooth(Int32);
IRISGL_CALL void popattributes(void);
IRISGL_CALL void pushattributes(void);
IRISGL_CALL void resetls(Int32);
IRISGL_CALL void scrsubdivide(Int32, const float *);
IRISGL_CALL void setlinestyle(Int32);
IRISGL_CALL void setpattern(Int32);
IRISGL_CALL void shademodel(Int32);
IRISGL_CALL void smoothline(Int32);
IRISGL_CALL void subpixel(Int32);

/* color */
IRISGL_CALL void blink(short, Colorindex, short, short, short);
IRISGL_CALL void c3f(const float *);
IRISGL_CALL void c3i(const Int32 *);
IRISGL_CALL void irisgl_sized_c3i(const void *, int);
#define c3i(v) \
    irisgl_sized_c3i(v, IRISGL_ELEMENT_SIZE(v))
IRISGL_CALL void c3s(const short *);
IRISGL_CALL void c4f(const float *);
IRISGL_CALL void c4i(const Int32 *);
IRISGL_CALL void irisgl_sized_c4i(const void *, int);
#define c4i(v) \
    irisgl_sized_c4i(v, IRISGL_ELEMENT_SIZE(v))
IRISGL_CALL void c4s(const short *);
IRISGL_CALL void color(Colorindex);
IRISGL_CALL void colorf(float);
IRISGL_CALL void cpack(Uint32);
IRISGL_CALL void cyclemap(short, short, short);
IRISGL_CALL void gammaramp(const short *, const short *, const short *);
IRISGL_CALL Int32 getcmmode(void);
IRISGL_CALL long getcolor(void);
IRISGL_CALL long getmap(void);
IRISGL_CALL void getmcolor(Colorindex, short *, short *, short *);
IRISGL_CALL void getmcolors(short, short, short *, short *, short *);
IRISGL_CALL long getshade(void);
IRISGL_CALL void gRGBcolor(short *, short *, short *);
IRISGL_CALL void mapcolor(Colorindex, short, short, short);
IRISGL_CALL void mapcolors(short, short, const short *, const short *, const short *);
IRISGL_CALL void multimap(void);
IRISGL_CALL void onemap(void);
IRISGL_CALL void RGBcolor(short, short, short);
IRISGL_CALL void setmap(short);
IRISGL_CALL void setshade(Colorindex);

/* cursor */
IRISGL_CALL void attachcursor(Device, Device);
IRISGL_CALL void curorigin(short, short, short);
IRISGL_CALL void cursoff(void);
IRISGL_CALL void curson(void);
IRISGL_CALL void curstype(Int32);
IRISGL_CALL void defcursor(short, const unsigned short *);
IRISGL_CALL void getcursor(short *, Colorindex *, Colorindex *, Int32 *);
IRISGL_CALL void irisgl_sized_getcursor(short *, Colorindex *, Colorindex *, void *, int);
#define getcursor(index, color, mask, visible) \
    irisgl_sized_getcursor(index, color, mask, visible, IRISGL_ELEMENT_SIZE(visible))
IRISGL_CALL void gRGBcursor(short *, short *, short *, short *, short *, short *, short *, Int32 *);
IRISGL_CALL void irisgl_sized_gRGBcursor(short *, short *, short *, short *, short *, short *, short *, void *, int);
#define gRGBcursor(index, red, green, blue, red_mask, green_mask, blue_mask, visible) \
    irisgl_sized_gRGBcursor(index, red, green, blue, red_mask, green_mask, blue_mask, visible, IRISGL_ELEMENT_SIZE(visible))
IRISGL_CALL void RGBcursor(short, short, short, short, short, short, short);
IRISGL_CALL void setcursor(short, Colorindex, Colorindex);

/* curve */
IRISGL_CALL void defbasis(short, const float (*)[4]);
IRISGL_CALL void curvebasis(short);
IRISGL_CALL void curveprecision(short);
IRISGL_CALL void crv(const Coord (*)[3]);
IRISGL_CALL void crvn(Int32, const Coord (*)[3]);
IRISGL_CALL void rcrv(const Coord (*)[4]);
IRISGL_CALL void rcrvn(Int32, const Coord (*)[4]);
IRISGL_CALL void curveit(short);
IRISGL_CALL void patchbasis(Int32, Int32);
IRISGL_CALL void patchcurves(Int32, Int32);
IRISGL_CALL void patchprecision(Int32, Int32);
IRISGL_CALL void patch(const float (*)[4], const float (*)[4], const float (*)[4]);
IRISGL_CALL void rpatch(const float (*)[4], const float (*)[4], const float (*)[4], const float (*)[4]);
IRISGL_CALL void bgncurve(void);
IRISGL_CALL void endcurve(void);
IRISGL_CALL void bgnsurface(void);
IRISGL_CALL void endsurface(void);
IRISGL_CALL void bgntrim(void);
IRISGL_CALL void endtrim(void);
IRISGL_CALL void nurbscurve(Int32, const double *, Int32, const void *, Int32, Int32);
IRISGL_CALL void nurbssurface(Int32, const double *, Int32, const double *, Int32, Int32, const void *, Int32, Int32, Int32);
IRISGL_CALL void pwlcurve(Int32, const void *, Int32, Int32);
IRISGL_CALL void setnurbsproperty(Int32, float);
IRISGL_CALL void getnurbsproperty(Int32, float *);

/* framebuffer */
IRISGL_CALL void acbuf(Int32, float);
IRISGL_CALL void acsize(Int32);
IRISGL_CALL void afunction(Int32, Int32);
IRISGL_CALL void backbuffer(Int32);
IRISGL_CALL void blendcolor(float, float, float, float);
IRISGL_CALL void blendfunction(Int32, Int32);
IRISGL_CALL void clear(void);
IRISGL_CALL void cmode(void);
IRISGL_CALL void czclear(Uint32, Int32);
IRISGL_CALL void dither(Int32);
IRISGL_CALL void doublebuffer(void);
IRISGL_CALL void drawmode(Int32);
IRISGL_CALL void frontbuffer(Int32);
IRISGL_CALL void gconfig(void);
IRISGL_CALL long getbuffer(void);
IRISGL_CALL long getdisplaymode(void);
IRISGL_CALL long getdrawmode(void);
IRISGL_CALL Int32 getmultisample(void);
IRISGL_CALL long getplanes(void);
IRISGL_CALL void getscrbox(Int32 *, Int32 *, Int32 *, Int32 *);
IRISGL_CALL void irisgl_sized_getscrbox(void *, int, void *, int, void *, int, void *, int);
#define getscrbox(left, right, bottom, top) \
    irisgl_sized_getscrbox(left, IRISGL_ELEMENT_SIZE(left), right, IRISGL_ELEMENT_SIZE(right), bottom, IRISGL_ELEMENT_SIZE(bottom), top, IRISGL_ELEMENT_SIZE(top))
IRISGL_CALL long getwritemask(void);
IRISGL_CALL Int32 getzbuffer(void);
IRISGL_CALL void gRGBmask(short *, short *, short *);
IRISGL_CALL void gsync(void);
IRISGL_CALL void leftbuffer(Int32);
IRISGL_CALL void logicop(Int32);
IRISGL_CALL void monobuffer(void);
IRISGL_CALL void msalpha(Int32);
IRISGL_CALL void msmask(float, Int32);
IRISGL_CALL void mspattern(Int32);
IRISGL_CALL void mssample(Int32);
IRISGL_CALL void mssize(Int32, Int32, Int32);
IRISGL_CALL void mswapbuffers(Int32);
IRISGL_CALL void multisample(Int32);
IRISGL_CALL void overlay(Int32);
IRISGL_CALL void RGBmode(void);
IRISGL_CALL void RGBsize(Uint32);
IRISGL_CALL void RGBwritemask(short, short, short);
IRISGL_CALL void rightbuffer(Int32);
IRISGL_CALL void sclear(Uint32);
IRISGL_CALL void scrbox(Int32);
IRISGL_CALL void set_dither(Int32);
IRISGL_CALL void singlebuffer(void);
IRISGL_CALL void stencil(Int32, Uint32, Int32, Uint32, Int32, Int32, Int32);
IRISGL_CALL void stensize(Int32);
IRISGL_CALL void stereobuffer(void);
IRISGL_CALL void swapbuffers(void);
IRISGL_CALL void swapinterval(short);
IRISGL_CALL void swritemask(Uint32);
IRISGL_CALL void underlay(Int32);
IRISGL_CALL void wmpack(Uint32);
IRISGL_CALL void writemask(Colorindex);
IRISGL_CALL void zbsize(Int32);
IRISGL_CALL void zbuffer(Int32);
IRISGL_CALL void zclear(void);
IRISGL_CALL void zdraw(Int32);
IRISGL_CALL void zfunction(Int32);
IRISGL_CALL void zsource(Int32);
IRISGL_CALL void zwritemask(Uint32);

/* hardware */
IRISGL_CALL void blankscreen(Int32);
IRISGL_CALL void blanktime(Int32);
IRISGL_CALL void clkoff(void);
IRISGL_CALL void clkon(void);
IRISGL_CALL void dbtext(const char *);
IRISGL_CALL void dglclose(Int32);
IRISGL_CALL long dglopen(const char *, Int32);
IRISGL_CALL long getmonitor(void);
IRISGL_CALL long getothermonitor(void);
IRISGL_CALL long getvideo(Int32);
IRISGL_CALL void lampoff(Byte);
IRISGL_CALL void lampon(Byte);
IRISGL_CALL void pagecolor(Colorindex);
IRISGL_CALL void setdblights(Uint32);
IRISGL_CALL void setmonitor(short);
IRISGL_CALL void setvideo(Int32, Int32);
IRISGL_CALL void textcolor(Colorindex);
IRISGL_CALL void textinit(void);
IRISGL_CALL void textport(Screencoord, Screencoord, Screencoord, Screencoord);
IRISGL_CALL void tpoff(void);
IRISGL_CALL void tpon(void);
IRISGL_CALL void videocmd(Int32);

/* input */
IRISGL_CALL long blkqread(short *, short);
IRISGL_CALL Int32 getbutton(Device);
IRISGL_CALL void getdev(Int32, const Device *, short *);
IRISGL_CALL long getvaluator(Device);
IRISGL_CALL Int32 isqueued(Device);
IRISGL_CALL void noise(Device, short);
IRISGL_CALL long qcontrol(Int32, Int32, const short *, Int32, short *);
IRISGL_CALL void qdevice(Device);
IRISGL_CALL void qenter(Device, short);
IRISGL_CALL long qgetfd(void);
IRISGL_CALL long qread(short *);
IRISGL_CALL long irisgl_sized_qread(void *, int);
#define qread(value) \
    irisgl_sized_qread(value, IRISGL_ELEMENT_SIZE(value))
IRISGL_CALL void qreset(void);
IRISGL_CALL long qtest(void);
IRISGL_CALL void ringbell(void);
IRISGL_CALL void setbell(Byte);
IRISGL_CALL void setvaluator(Device, short, short, short);
IRISGL_CALL void tie(Device, Device, Device);
IRISGL_CALL void unqdevice(Device);

/* light */
IRISGL_CALL void depthcue(Int32);
IRISGL_CALL void fogvertex(Int32, const float *);
IRISGL_CALL Int32 getdcm(void);
IRISGL_CALL void lmbind(short, Int32);
IRISGL_CALL void lmcolor(Int32);
IRISGL_CALL void lmdef(short, Int32, short, const float *);
IRISGL_CALL void lRGBrange(short, short, short, short, short, short, Int32, Int32);
IRISGL_CALL void lshaderange(Colorindex, Colorindex, Int32, Int32);
IRISGL_CALL void n3f(const float *);
IRISGL_CALL void nmode(Int32);
IRISGL_CALL void normal(const Coord *);
IRISGL_CALL void RGBrange(short, short, short, short, short, short, Screencoord, Screencoord);
IRISGL_CALL void shaderange(Colorindex, Colorindex, Screencoord, Screencoord);

/* menu */
IRISGL_CALL void addtopup(Int32, const char *, ...);
IRISGL_CALL long defpup(const char *, ...);
IRISGL_CALL long dopup(Int32);
IRISGL_CALL void endpupmode(void);
IRISGL_CALL void freepup(Int32);
IRISGL_CALL long newpup(void);
IRISGL_CALL void pupmode(void);
IRISGL_CALL void setpup(Int32, Int32, Uint32);

/* object */
IRISGL_CALL void bbox2(Screencoord, Screencoord, Coord, Coord, Coord, Coord);
IRISGL_CALL void bbox2i(Screencoord, Screencoord, Icoord, Icoord, Icoord, Icoord);
IRISGL_CALL void bbox2s(Screencoord, Screencoord, Scoord, Scoord, Scoord, Scoord);
IRISGL_CALL void callfunc(irisgl_function, Int32, ...);
IRISGL_CALL void callobj(Int32);
IRISGL_CALL void chunksize(Int32);
IRISGL_CALL void closeobj(void);
IRISGL_CALL void compactify(Int32);
IRISGL_CALL void delobj(Int32);
IRISGL_CALL void deltag(Tag);
IRISGL_CALL void editobj(Int32);
IRISGL_CALL Int32 genobj(void);
IRISGL_CALL Tag gentag(void);
IRISGL_CALL Int32 getopenobj(void);
IRISGL_CALL Int32 isobj(Int32);
IRISGL_CALL Int32 istag(Tag);
IRISGL_CALL void makeobj(Int32);
IRISGL_CALL void maketag(Tag);
IRISGL_CALL void newtag(Tag, Tag, Offset);
IRISGL_CALL void objdelete(Tag, Tag);
IRISGL_CALL void objinsert(Tag);
IRISGL_CALL void objreplace(Tag);

/* pick */
IRISGL_CALL void clearhitcode(void);
IRISGL_CALL long endfeedback(void *);
IRISGL_CALL long endpick(short *);
IRISGL_CALL long endselect(short *);
IRISGL_CALL void feedback(void *, Int32);
IRISGL_CALL long gethitcode(void);
IRISGL_CALL void gselect(short *, Int32);
IRISGL_CALL void initnames(void);
IRISGL_CALL void loadname(short);
IRISGL_CALL void passthrough(short);
IRISGL_CALL void pick(short *, Int32);
IRISGL_CALL void picksize(short, short);
IRISGL_CALL void popname(void);
IRISGL_CALL void pushname(short);
IRISGL_CALL void xfpt(Coord, Coord, Coord);
IRISGL_CALL void xfpt2(Coord, Coord);
IRISGL_CALL void xfpt2i(Icoord, Icoord);
IRISGL_CALL void xfpt2s(Scoord, Scoord);
IRISGL_CALL void xfpt4(Coord, Coord, Coord, Coord);
IRISGL_CALL void xfpt4i(Icoord, Icoord, Icoord, Icoord);
IRISGL_CALL void xfpt4s(Scoord, Scoord, Scoord, Scoord);
IRISGL_CALL void xfpti(Icoord, Icoord, Icoord);
IRISGL_CALL void xfpts(Scoord, Scoord, Scoord);

/* pixel */
IRISGL_CALL void convolve(Int32, Int32, Int32, Int32, const float *, float);
IRISGL_CALL void gethgram(Uint32 *);
IRISGL_CALL void irisgl_sized_gethgram(void *, int);
#define gethgram(counts) \
    irisgl_sized_gethgram(counts, IRISGL_PIXEL_SIZE(counts))
IRISGL_CALL void getminmax(float *);
IRISGL_CALL void hgram(Uint32, Uint32);
IRISGL_CALL long ilbuffer(Uint32);
IRISGL_CALL void ildraw(Uint32);
IRISGL_CALL long lrectread(Screencoord, Screencoord, Screencoord, Screencoord, Uint32 *);
IRISGL_CALL long irisgl_sized_lrectread(Screencoord, Screencoord, Screencoord, Screencoord, void *, int);
#define lrectread(left, bottom, right, top, pixels) \
    irisgl_sized_lrectread(left, bottom, right, top, pixels, IRISGL_PIXEL_SIZE(pixels))
IRISGL_CALL void lrectwrite(Screencoord, Screencoord, Screencoord, Screencoord, const Uint32 *);
IRISGL_CALL void irisgl_sized_lrectwrite(Screencoord, Screencoord, Screencoord, Screencoord, const void *, int);
#define lrectwrite(left, bottom, right, top, pixels) \
    irisgl_sized_lrectwrite(left, bottom, right, top, pixels, IRISGL_PIXEL_SIZE(pixels))
IRISGL_CALL void minmax(Uint32, Uint32);
IRISGL_CALL void pixelmap(Int32, Int32, const unsigned short *);
IRISGL_CALL void pixeltransfer(Int32, float);
IRISGL_CALL void pixmode(Int32, Int32);
IRISGL_CALL void pixmodef(Int32, float);
IRISGL_CALL void readcomponent(Int32);
IRISGL_CALL long readdisplay(Screencoord, Screencoord, Screencoord, Screencoord, Uint32 *, Uint32);
IRISGL_CALL long irisgl_sized_readdisplay(Screencoord, Screencoord, Screencoord, Screencoord, void *, int, Uint32);
#define readdisplay(x1, y1, x2, y2, pixels, hints) \
    irisgl_sized_readdisplay(x1, y1, x2, y2, pixels, IRISGL_PIXEL_SIZE(pixels), hints)
IRISGL_CALL long readpixels(short, Colorindex *);
IRISGL_CALL long readRGB(short, RGBvalue *, RGBvalue *, RGBvalue *);
IRISGL_CALL void readsource(Int32);
IRISGL_CALL void rectcopy(Screencoord, Screencoord, Screencoord, Screencoord, Screencoord, Screencoord);
IRISGL_CALL long rectread(Screencoord, Screencoord, Screencoord, Screencoord, Colorindex *);
IRISGL_CALL void rectwrite(Screencoord, Screencoord, Screencoord, Screencoord, const Colorindex *);
IRISGL_CALL void rectzoom(float, float);
IRISGL_CALL void writepixels(short, const Colorindex *);
IRISGL_CALL void writeRGB(short, const RGBvalue *, const RGBvalue *, const RGBvalue *);

/* primitive */
IRISGL_CALL void arc(Coord, Coord, Coord, Angle, Angle);
IRISGL_CALL void arcf(Coord, Coord, Coord, Angle, Angle);
IRISGL_CALL void arcfi(Icoord, Icoord, Icoord, Angle, Angle);
IRISGL_CALL void arcfs(Scoord, Scoord, Scoord, Angle, Angle);
IRISGL_CALL void arci(Icoord, Icoord, Icoord, Angle, Angle);
IRISGL_CALL void arcs(Scoord, Scoord, Scoord, Angle, Angle);
IRISGL_CALL void bgnclosedline(void);
IRISGL_CALL void bgnline(void);
IRISGL_CALL void bgnpoint(void);
IRISGL_CALL void bgnpolygon(void);
IRISGL_CALL void bgnqstrip(void);
IRISGL_CALL void bgntmesh(void);
IRISGL_CALL void circ(Coord, Coord, Coord);
IRISGL_CALL void circf(Coord, Coord, Coord);
IRISGL_CALL void circfi(Icoord, Icoord, Icoord);
IRISGL_CALL void circfs(Scoord, Scoord, Scoord);
IRISGL_CALL void circi(Icoord, Icoord, Icoord);
IRISGL_CALL void circs(Scoord, Scoord, Scoord);
IRISGL_CALL void draw(Coord, Coord, Coord);
IRISGL_CALL void draw2(Coord, Coord);
IRISGL_CALL void draw2i(Icoord, Icoord);
IRISGL_CALL void draw2s(Scoord, Scoord);
IRISGL_CALL void drawi(Icoord, Icoord, Icoord);
IRISGL_CALL void draws(Scoord, Scoord, Scoord);
IRISGL_CALL void endclosedline(void);
IRISGL_CALL void endline(void);
IRISGL_CALL void endpoint(void);
IRISGL_CALL void endpolygon(void);
IRISGL_CALL void endqstrip(void);
IRISGL_CALL void endtmesh(void);
IRISGL_CALL void getgpos(Coord *, Coord *, Coord *, Coord *);
IRISGL_CALL void move(Coord, Coord, Coord);
IRISGL_CALL void move2(Coord, Coord);
IRISGL_CALL void move2i(Icoord, Icoord);
IRISGL_CALL void move2s(Scoord, Scoord);
IRISGL_CALL void movei(Icoord, Icoord, Icoord);
IRISGL_CALL void moves(Scoord, Scoord, Scoord);
IRISGL_CALL void pclos(void);
IRISGL_CALL void pdr(Coord, Coord, Coord);
IRISGL_CALL void pdr2(Coord, Coord);
IRISGL_CALL void pdr2i(Icoord, Icoord);
IRISGL_CALL void pdr2s(Scoord, Scoord);
IRISGL_CALL void pdri(Icoord, Icoord, Icoord);
IRISGL_CALL void pdrs(Scoord, Scoord, Scoord);
IRISGL_CALL void pmv(Coord, Coord, Coord);
IRISGL_CALL void pmv2(Coord, Coord);
IRISGL_CALL void pmv2i(Icoord, Icoord);
IRISGL_CALL void pmv2s(Scoord, Scoord);
IRISGL_CALL void pmvi(Icoord, Icoord, Icoord);
IRISGL_CALL void pmvs(Scoord, Scoord, Scoord);
IRISGL_CALL void pnt(Coord, Coord, Coord);
IRISGL_CALL void pnt2(Coord, Coord);
IRISGL_CALL void pnt2i(Icoord, Icoord);
IRISGL_CALL void pnt2s(Scoord, Scoord);
IRISGL_CALL void pnti(Icoord, Icoord, Icoord);
IRISGL_CALL void pnts(Scoord, Scoord, Scoord);
IRISGL_CALL void polf(Int32, const Coord (*)[3]);
IRISGL_CALL void polf2(Int32, const Coord (*)[2]);
IRISGL_CALL void polf2i(Int32, const Int32 (*)[2]);
IRISGL_CALL void irisgl_sized_polf2i(Int32, const void *, int);
#define polf2i(count, points) \
    irisgl_sized_polf2i(count, points, IRISGL_ELEMENT_SIZE(points))
IRISGL_CALL void polf2s(Int32, const Scoord (*)[2]);
IRISGL_CALL void polfi(Int32, const Int32 (*)[3]);
IRISGL_CALL void irisgl_sized_polfi(Int32, const void *, int);
#define polfi(count, points) \
    irisgl_sized_polfi(count, points, IRISGL_ELEMENT_SIZE(points))
IRISGL_CALL void polfs(Int32, const Scoord (*)[3]);
IRISGL_CALL void poly(Int32, const Coord (*)[3]);
IRISGL_CALL void poly2(Int32, const Coord (*)[2]);
IRISGL_CALL void poly2i(Int32, const Int32 (*)[2]);
IRISGL_CALL void irisgl_sized_poly2i(Int32, const void *, int);
#define poly2i(count, points) \
    irisgl_sized_poly2i(count, points, IRISGL_ELEMENT_SIZE(points))
IRISGL_CALL void poly2s(Int32, const Scoord (*)[2]);
IRISGL_CALL void polygonlist(Int32, Int32, const void *);
IRISGL_CALL void polyi(Int32, const Int32 (*)[3]);
IRISGL_CALL void irisgl_sized_polyi(Int32, const void *, int);
#define polyi(count, points) \
    irisgl_sized_polyi(count, points, IRISGL_ELEMENT_SIZE(points))
IRISGL_CALL void polylinelist(Int32, Int32, const void *);
IRISGL_CALL void polys(Int32, const Scoord (*)[3]);
IRISGL_CALL void rdr(Coord, Coord, Coord);
IRISGL_CALL void rdr2(Coord, Coord);
IRISGL_CALL void rdr2i(Icoord, Icoord);
IRISGL_CALL void rdr2s(Scoord, Scoord);
IRISGL_CALL void rdri(Icoord, Icoord, Icoord);
IRISGL_CALL void rdrs(Scoord, Scoord, Scoord);
IRISGL_CALL void rect(Coord, Coord, Coord, Coord);
IRISGL_CALL void rectf(Coord, Coord, Coord, Coord);
IRISGL_CALL void rectfi(Icoord, Icoord, Icoord, Icoord);
IRISGL_CALL void rectfs(Scoord, Scoord, Scoord, Scoord);
IRISGL_CALL void recti(Icoord, Icoord, Icoord, Icoord);
IRISGL_CALL void rects(Scoord, Scoord, Scoord, Scoord);
IRISGL_CALL void rmv(Coord, Coord, Coord);
IRISGL_CALL void rmv2(Coord, Coord);
IRISGL_CALL void rmv2i(Icoord, Icoord);
IRISGL_CALL void rmv2s(Scoord, Scoord);
IRISGL_CALL void rmvi(Icoord, Icoord, Icoord);
IRISGL_CALL void rmvs(Scoord, Scoord, Scoord);
IRISGL_CALL void rpdr(Coord, Coord, Coord);
IRISGL_CALL void rpdr2(Coord, Coord);
IRISGL_CALL void rpdr2i(Icoord, Icoord);
IRISGL_CALL void rpdr2s(Scoord, Scoord);
IRISGL_CALL void rpdri(Icoord, Icoord, Icoord);
IRISGL_CALL void rpdrs(Scoord, Scoord, Scoord);
IRISGL_CALL void rpmv(Coord, Coord, Coord);
IRISGL_CALL void rpmv2(Coord, Coord);
IRISGL_CALL void rpmv2i(Icoord, Icoord);
IRISGL_CALL void rpmv2s(Scoord, Scoord);
IRISGL_CALL void rpmvi(Icoord, Icoord, Icoord);
IRISGL_CALL void rpmvs(Scoord, Scoord, Scoord);
IRISGL_CALL void sbox(Coord, Coord, Coord, Coord);
IRISGL_CALL void sboxf(Coord, Coord, Coord, Coord);
IRISGL_CALL void sboxfi(Icoord, Icoord, Icoord, Icoord);
IRISGL_CALL void sboxfs(Scoord, Scoord, Scoord, Scoord);
IRISGL_CALL void sboxi(Icoord, Icoord, Icoord, Icoord);
IRISGL_CALL void sboxs(Scoord, Scoord, Scoord, Scoord);
IRISGL_CALL void spclos(void);
IRISGL_CALL void splf(Int32, const Coord (*)[3], const Colorindex *);
IRISGL_CALL void splf2(Int32, const Coord (*)[2], const Colorindex *);
IRISGL_CALL void splf2i(Int32, const Int32 (*)[2], const Colorindex *);
IRISGL_CALL void irisgl_sized_splf2i(Int32, const void *, int, const Colorindex *);
#define splf2i(count, points, indices) \
    irisgl_sized_splf2i(count, points, IRISGL_ELEMENT_SIZE(points), indices)
IRISGL_CALL void splf2s(Int32, const Scoord (*)[2], const Colorindex *);
IRISGL_CALL void splfi(Int32, const Int32 (*)[3], const Colorindex *);
IRISGL_CALL void irisgl_sized_splfi(Int32, const void *, int, const Colorindex *);
#define splfi(count, points, indices) \
    irisgl_sized_splfi(count, points, IRISGL_ELEMENT_SIZE(points), indices)
IRISGL_CALL void splfs(Int32, const Scoord (*)[3], const Colorindex *);
IRISGL_CALL void swaptmesh(void);
IRISGL_CALL void v2d(const double *);
IRISGL_CALL void v2f(const float *);
IRISGL_CALL void v2i(const Int32 *);
IRISGL_CALL void irisgl_sized_v2i(const void *, int);
#define v2i(v) \
    irisgl_sized_v2i(v, IRISGL_ELEMENT_SIZE(v))
IRISGL_CALL void v2s(const short *);
IRISGL_CALL void v3d(const double *);
IRISGL_CALL void v3f(const float *);
IRISGL_CALL void v3i(const Int32 *);
IRISGL_CALL void irisgl_sized_v3i(const void *, int);
#define v3i(v) \
    irisgl_sized_v3i(v, IRISGL_ELEMENT_SIZE(v))
IRISGL_CALL void v3s(const short *);
IRISGL_CALL void v4d(const double *);
IRISGL_CALL void v4f(const float *);
IRISGL_CALL void v4i(const Int32 *);
IRISGL_CALL void irisgl_sized_v4i(const void *, int);
#define v4i(v) \
    irisgl_sized_v4i(v, IRISGL_ELEMENT_SIZE(v))
IRISGL_CALL void v4s(const short *);

/* query */
IRISGL_CALL long getgconfig(Int32);
IRISGL_CALL long getgdesc(Int32);
IRISGL_CALL long gversion(char *);

/* text */
IRISGL_CALL void cmov(Coord, Coord, Coord);
IRISGL_CALL void cmovi(Icoord, Icoord, Icoord);
IRISGL_CALL void cmovs(Scoord, Scoord, Scoord);
IRISGL_CALL void cmov2(Coord, Coord);
IRISGL_CALL void cmov2i(Icoord, Icoord);
IRISGL_CALL void cmov2s(Scoord, Scoord);
IRISGL_CALL void getcpos(short *, short *);
IRISGL_CALL void charstr(const char *);
IRISGL_CALL void lcharstr(Int32, const void *);
IRISGL_CALL long strwidth(const char *);
IRISGL_CALL long lstrwidth(Int32, const void *);
IRISGL_CALL void defrasterfont(short, short, short, const Fontchar *, short, const unsigned short *);
IRISGL_CALL void deflfont(short, Int32, const Lfontchar *, Int32, const unsigned short *);
IRISGL_CALL void loadXfont(Int32, const char *);
IRISGL_CALL void font(short);
IRISGL_CALL long getfont(void);
IRISGL_CALL long getheight(void);
IRISGL_CALL long getdescender(void);
IRISGL_CALL void getfontencoding(char *);
IRISGL_CALL int getfonttype(void);

/* texture */
IRISGL_CALL void fbsubtexload(Int32, Int32, Int32, Int32, float, float, float, float, Uint32);
IRISGL_CALL long istexloaded(Int32, Int32);
IRISGL_CALL void subtexload(Int32, Int32, float, float, float, float, Int32, const Uint32 *, Uint32);
IRISGL_CALL void irisgl_sized_subtexload(Int32, Int32, float, float, float, float, Int32, const void *, int, Uint32);
#define subtexload(target, index, s0, s1, t0, t1, word_count, image, flags) \
    irisgl_sized_subtexload(target, index, s0, s1, t0, t1, word_count, image, IRISGL_PIXEL_SIZE(image), flags)
IRISGL_CALL void t2d(const double *);
IRISGL_CALL void t2f(const float *);
IRISGL_CALL void t2i(const Int32 *);
IRISGL_CALL void irisgl_sized_t2i(const void *, int);
#define t2i(t) \
    irisgl_sized_t2i(t, IRISGL_ELEMENT_SIZE(t))
IRISGL_CALL void t2s(const short *);
IRISGL_CALL void t3d(const double *);
IRISGL_CALL void t3f(const float *);
IRISGL_CALL void t3i(const Int32 *);
IRISGL_CALL void irisgl_sized_t3i(const void *, int);
#define t3i(t) \
    irisgl_sized_t3i(t, IRISGL_ELEMENT_SIZE(t))
IRISGL_CALL void t3s(const short *);
IRISGL_CALL void t4d(const double *);
IRISGL_CALL void t4f(const float *);
IRISGL_CALL void t4i(const Int32 *);
IRISGL_CALL void irisgl_sized_t4i(const void *, int);
#define t4i(t) \
    irisgl_sized_t4i(t, IRISGL_ELEMENT_SIZE(t))
IRISGL_CALL void t4s(const short *);
IRISGL_CALL void tevbind(Int32, Int32);
IRISGL_CALL void tevdef(Int32, Int32, const float *);
IRISGL_CALL void texbind(Int32, Int32);
IRISGL_CALL void texdef2d(Int32, Int32, Int32, Int32, const Uint32 *, Int32, const float *);
IRISGL_CALL void irisgl_sized_texdef2d(Int32, Int32, Int32, Int32, const void *, int, Int32, const float *);
#define texdef2d(index, components, width, height, image, count, properties) \
    irisgl_sized_texdef2d(index, components, width, height, image, IRISGL_PIXEL_SIZE(image), count, properties)
IRISGL_CALL void texdef3d(Int32, Int32, Int32, Int32, Int32, const Uint32 *, Int32, const float *);
IRISGL_CALL void irisgl_sized_texdef3d(Int32, Int32, Int32, Int32, Int32, const void *, int, Int32, const float *);
#define texdef3d(index, components, width, height, depth, image, count, properties) \
    irisgl_sized_texdef3d(index, components, width, height, depth, image, IRISGL_PIXEL_SIZE(image), count, properties)
IRISGL_CALL void texgen(Int32, Int32, const float *);
IRISGL_CALL void tlutbind(Int32, Int32);
IRISGL_CALL void tlutdef(Int32, Int32, Int32, const Uint32 *, Int32, const float *);
IRISGL_CALL void irisgl_sized_tlutdef(Int32, Int32, Int32, const void *, int, Int32, const float *);
#define tlutdef(index, components, length, entries, count, properties) \
    irisgl_sized_tlutdef(index, components, length, entries, IRISGL_PIXEL_SIZE(entries), count, properties)

/* transform */
IRISGL_CALL void clipplane(Int32, Int32, const float *);
IRISGL_CALL void getdepth(Screencoord *, Screencoord *);
IRISGL_CALL void getmatrix(float (*)[4]);
IRISGL_CALL long getmmode(void);
IRISGL_CALL void getscrmask(Screencoord *, Screencoord *, Screencoord *, Screencoord *);
IRISGL_CALL void getviewport(Screencoord *, Screencoord *, Screencoord *, Screencoord *);
IRISGL_CALL void lgetdepth(Int32 *, Int32 *);
IRISGL_CALL void irisgl_sized_lgetdepth(void *, int, void *, int);
#define lgetdepth(near, far) \
    irisgl_sized_lgetdepth(near, IRISGL_ELEMENT_SIZE(near), far, IRISGL_ELEMENT_SIZE(far))
IRISGL_CALL void loadmatrix(const float (*)[4]);
IRISGL_CALL void lookat(Coord, Coord, Coord, Coord, Coord, Coord, Angle);
IRISGL_CALL void lsetdepth(Int32, Int32);
IRISGL_CALL void mapw(Int32, Screencoord, Screencoord, Coord *, Coord *, Coord *, Coord *, Coord *, Coord *);
IRISGL_CALL void mapw2(Int32, Screencoord, Screencoord, Coord *, Coord *);
IRISGL_CALL void mmode(short);
IRISGL_CALL void multmatrix(const float (*)[4]);
IRISGL_CALL void ortho(Coord, Coord, Coord, Coord, Coord, Coord);
IRISGL_CALL void ortho2(Coord, Coord, Coord, Coord);
IRISGL_CALL void perspective(Angle, float, Coord, Coord);
IRISGL_CALL void polarview(Coord, Angle, Angle, Angle);
IRISGL_CALL void popmatrix(void);
IRISGL_CALL void popviewport(void);
IRISGL_CALL void pushmatrix(void);
IRISGL_CALL void pushviewport(void);
IRISGL_CALL void reshapeviewport(void);
IRISGL_CALL void rot(float, char);
IRISGL_CALL void rotate(Angle, char);
IRISGL_CALL void scale(float, float, float);
IRISGL_CALL void screenspace(void);
IRISGL_CALL void scrmask(Screencoord, Screencoord, Screencoord, Screencoord);
IRISGL_CALL void setdepth(Screencoord, Screencoord);
IRISGL_CALL void translate(Coord, Coord, Coord);
IRISGL_CALL void viewport(Screencoord, Screencoord, Screencoord, Screencoord);
IRISGL_CALL void window(Coord, Coord, Coord, Coord, Coord, Coord);

/* window */
IRISGL_CALL void endfullscrn(void);
IRISGL_CALL void finish(void);
IRISGL_CALL void foreground(void);
IRISGL_CALL void fudge(Int32, Int32);
IRISGL_CALL void fullscrn(void);
IRISGL_CALL void gbegin(void);
IRISGL_CALL void getorigin(Int32 *, Int32 *);
IRISGL_CALL void irisgl_sized_getorigin(void *, int, void *, int);
#define getorigin(x, y) \
    irisgl_sized_getorigin(x, IRISGL_ELEMENT_SIZE(x), y, IRISGL_ELEMENT_SIZE(y))
IRISGL_CALL void getport(const char *);
IRISGL_CALL void getsize(Int32 *, Int32 *);
IRISGL_CALL void irisgl_sized_getsize(void *, int, void *, int);
#define getsize(width, height) \
    irisgl_sized_getsize(width, IRISGL_ELEMENT_SIZE(width), height, IRISGL_ELEMENT_SIZE(height))
IRISGL_CALL long getwscrn(void);
IRISGL_CALL void gexit(void);
IRISGL_CALL void gflush(void);
IRISGL_CALL void ginit(void);
IRISGL_CALL void glcompat(Int32, Int32);
IRISGL_CALL void greset(void);
IRISGL_CALL void iconsize(Int32, Int32);
IRISGL_CALL void icontitle(const char *);
IRISGL_CALL void imakebackground(void);
IRISGL_CALL Int32 ismex(void);
IRISGL_CALL void keepaspect(Int32, Int32);
IRISGL_CALL void maxsize(Int32, Int32);
IRISGL_CALL void minsize(Int32, Int32);
IRISGL_CALL void noborder(void);
IRISGL_CALL void noport(void);
IRISGL_CALL void prefposition(Int32, Int32, Int32, Int32);
IRISGL_CALL void prefsize(Int32, Int32);
IRISGL_CALL long scrnattach(Int32);
IRISGL_CALL long scrnselect(Int32);
IRISGL_CALL void stepunit(Int32, Int32);
IRISGL_CALL long swinopen(Int32);
IRISGL_CALL long winattach(void);
IRISGL_CALL void winclose(Int32);
IRISGL_CALL void winconstraints(void);
IRISGL_CALL long windepth(Int32);
IRISGL_CALL long winget(void);
IRISGL_CALL void winmove(Int32, Int32);
IRISGL_CALL long winopen(const char *);
IRISGL_CALL void winpop(void);
IRISGL_CALL void winposition(Int32, Int32, Int32, Int32);
IRISGL_CALL void winpush(void);
IRISGL_CALL void winset(Int32);
IRISGL_CALL void wintitle(const char *);

/* xwindow */
IRISGL_CALL struct _XDisplay *getXdpy(void);
IRISGL_CALL unsigned long getXwid(void);
IRISGL_CALL GLXconfig *GLXgetconfig(void *, Int32, GLXconfig *);
IRISGL_CALL long GLXlink(void *, GLXconfig *);
IRISGL_CALL long GLXunlink(void *, unsigned long);
IRISGL_CALL long GLXwinset(void *, unsigned long);
IRISGL_CALL short winX(struct _XDisplay *, unsigned long);

#ifdef __cplusplus
}
#endif
#endif

#include "irisgl_inline.h"

#endif
