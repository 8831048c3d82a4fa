lib_LTLIBRARIES += libgl.la
pkgconfig_DATA += libgl/irisgl.pc
libgl_la_CPPFLAGS = $(LIBRARY_CPPFLAGS) -I$(srcdir)/libgl $(SDL_CFLAGS) $(PNG_CFLAGS)
libgl_la_CFLAGS = $(LIBRARY_CFLAGS)
libgl_la_LDFLAGS = -version-info 0:0:0 -no-undefined
libgl_la_SOURCES =
libgl_la_LIBADD = $(SDL_LIBS) $(PNG_LIBS)
EXTRA_DIST += $(wildcard $(srcdir)/libgl/*/*.h $(srcdir)/libgl/*/*/*.h)

include libgl/api/Makefile.inc
include libgl/geometry/Makefile.inc
include libgl/raster/Makefile.inc
include libgl/framebuffer/Makefile.inc
include libgl/display/Makefile.inc
include libgl/support/Makefile.inc

# Kernels are compiled once for each instruction set (support/cpu.h).
KERNEL_SOURCES =
KERNEL_SOURCES += libgl/framebuffer/scan_out.c
KERNEL_SOURCES += libgl/geometry/transform.c
KERNEL_SOURCES += libgl/geometry/detail.c
KERNEL_SOURCES += libgl/geometry/light.c
KERNEL_SOURCES += libgl/geometry/cue.c
KERNEL_SOURCES += libgl/geometry/point_detail.c
KERNEL_SOURCES += libgl/raster/execute.c
KERNEL_SOURCES += libgl/raster/fragment.c
KERNEL_SOURCES += libgl/raster/pixel_list.c
KERNEL_SOURCES += libgl/raster/point.c
KERNEL_SOURCES += libgl/raster/disc.c
KERNEL_SOURCES += libgl/raster/disc_large.c
KERNEL_SOURCES += libgl/raster/line.c
KERNEL_SOURCES += libgl/raster/line_thin.c
KERNEL_SOURCES += libgl/raster/join.c
KERNEL_SOURCES += libgl/raster/mesh.c
KERNEL_SOURCES += libgl/raster/triangle.c
KERNEL_SOURCES += libgl/raster/triangle_rows.c
KERNEL_SOURCES += libgl/raster/triangle_tiny.c
KERNEL_SOURCES += libgl/raster/triangle_tiny_rows.c
KERNEL_SOURCES += libgl/raster/polygon.c
KERNEL_SOURCES += libgl/raster/image.c
KERNEL_SOURCES += libgl/raster/multisample.c
KERNEL_SOURCES += libgl/raster/coverage.c
KERNEL_SOURCES += libgl/raster/piece.c
KERNEL_SOURCES += libgl/raster/outline.c
KERNEL_SOURCES += libgl/raster/sampler.c
KERNEL_SOURCES += libgl/raster/surface.c
KERNEL_CPPFLAGS = $(LIBRARY_CPPFLAGS) -I$(srcdir)/libgl

noinst_LTLIBRARIES += libreference.la libbaseline.la
libgl_la_LIBADD += libreference.la libbaseline.la
libreference_la_SOURCES = $(KERNEL_SOURCES)
libreference_la_CPPFLAGS = $(KERNEL_CPPFLAGS) -DKERNEL_SUFFIX=reference -DLANES=1
libreference_la_CFLAGS = $(LIBRARY_CFLAGS)
libbaseline_la_SOURCES = $(KERNEL_SOURCES)
libbaseline_la_CPPFLAGS = $(KERNEL_CPPFLAGS) -DKERNEL_SUFFIX=baseline -DLANES=4
libbaseline_la_CFLAGS = $(LIBRARY_CFLAGS)
if HAVE_X86_KERNELS
noinst_LTLIBRARIES += libavx2.la libavx512.la
libgl_la_LIBADD += libavx2.la libavx512.la
libavx2_la_SOURCES = $(KERNEL_SOURCES)
libavx2_la_CPPFLAGS = $(KERNEL_CPPFLAGS) -DKERNEL_SUFFIX=avx2 -DLANES=8
libavx2_la_CFLAGS = $(LIBRARY_CFLAGS) $(AVX2_CFLAGS)
libavx512_la_SOURCES = $(KERNEL_SOURCES)
libavx512_la_CPPFLAGS = $(KERNEL_CPPFLAGS) -DKERNEL_SUFFIX=avx512 -DLANES=16
libavx512_la_CFLAGS = $(LIBRARY_CFLAGS) $(AVX512_CFLAGS)
endif
