lib_LTLIBRARIES += libgl.la
pkgconfig_DATA += libgl/irisgl.pc
libgl_la_CPPFLAGS = $(LIBRARY_CPPFLAGS) -I$(srcdir)/libgl $(SDL_CFLAGS) $(PNG_CFLAGS)
libgl_la_CFLAGS = $(LIBRARY_CFLAGS)
libgl_la_LDFLAGS = -version-info 0:0:0 -no-undefined
libgl_la_LIBADD = $(SDL_LIBS) $(PNG_LIBS)
EXTRA_DIST += $(wildcard $(srcdir)/libgl/*/*.h $(srcdir)/libgl/*/*/*.h)

# Kernels are compiled once for each instruction set (support/cpu.h).
KERNEL_SOURCES =
KERNEL_SOURCES += libgl/framebuffer/scan_out.c
KERNEL_SOURCES += libgl/geometry/transform.c
KERNEL_SOURCES += libgl/geometry/light.c
KERNEL_SOURCES += libgl/raster/execute.c
KERNEL_SOURCES += libgl/raster/fragment.c
KERNEL_SOURCES += libgl/raster/point.c
KERNEL_SOURCES += libgl/raster/disc.c
KERNEL_SOURCES += libgl/raster/line.c
KERNEL_SOURCES += libgl/raster/join.c
KERNEL_SOURCES += libgl/raster/triangle.c
KERNEL_SOURCES += libgl/raster/polygon.c
KERNEL_SOURCES += libgl/raster/image.c
KERNEL_SOURCES += libgl/raster/multisample.c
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
if HAVE_AVX2
noinst_LTLIBRARIES += libavx2.la
libgl_la_LIBADD += libavx2.la
libavx2_la_SOURCES = $(KERNEL_SOURCES)
libavx2_la_CPPFLAGS = $(KERNEL_CPPFLAGS) -DKERNEL_SUFFIX=avx2 -DLANES=8
libavx2_la_CFLAGS = $(LIBRARY_CFLAGS) -mavx2
endif

libgl_la_SOURCES = \
	generated/calls/attribute.c generated/calls/color.c generated/calls/cursor.c \
	generated/calls/curve.c generated/calls/framebuffer.c generated/calls/hardware.c \
	generated/calls/input.c generated/calls/light.c generated/calls/menu.c \
	generated/calls/object.c generated/calls/pick.c generated/calls/pixel.c \
	generated/calls/primitive.c generated/calls/query.c generated/calls/text.c \
	generated/calls/texture.c generated/calls/transform.c generated/calls/window.c \
	generated/calls/xwindow.c

libgl_la_SOURCES += libgl/api/dispatch.c
libgl_la_SOURCES += libgl/api/object/list.c
libgl_la_SOURCES += libgl/api/object/objects.c
libgl_la_SOURCES += libgl/api/object/replay.c
libgl_la_SOURCES += libgl/api/object/callfunc.c
libgl_la_SOURCES += libgl/api/object/view.c
libgl_la_SOURCES += libgl/api/pick/feedback.c
libgl_la_SOURCES += libgl/api/pick/pick.c
libgl_la_SOURCES += libgl/api/pick/watch.c
libgl_la_SOURCES += libgl/api/pixel/imaging.c
libgl_la_SOURCES += libgl/api/pixel/layout.c
libgl_la_SOURCES += libgl/api/pixel/modes.c
libgl_la_SOURCES += libgl/api/pixel/read.c
libgl_la_SOURCES += libgl/api/pixel/scratch.c
libgl_la_SOURCES += libgl/api/pixel/transfer.c
libgl_la_SOURCES += libgl/api/pixel/write.c
libgl_la_SOURCES += libgl/framebuffer/framebuffer.c
libgl_la_SOURCES += libgl/framebuffer/palette.c
libgl_la_SOURCES += libgl/support/builtin_font.c
libgl_la_SOURCES += libgl/support/cpu.c
libgl_la_SOURCES += libgl/support/error.c
libgl_la_SOURCES += libgl/support/id_map.c
libgl_la_SOURCES += libgl/support/settings.c
libgl_la_SOURCES += libgl/api/attribute_stack.c
libgl_la_SOURCES += libgl/api/buffers.c
libgl_la_SOURCES += libgl/api/cameras.c
libgl_la_SOURCES += libgl/api/clear.c
libgl_la_SOURCES += libgl/api/color.c
libgl_la_SOURCES += libgl/api/context.c
libgl_la_SOURCES += libgl/api/depth_cue.c
libgl_la_SOURCES += libgl/api/derive.c
libgl_la_SOURCES += libgl/api/draw.c
libgl_la_SOURCES += libgl/api/draw_image.c
libgl_la_SOURCES += libgl/api/light_definitions.c
libgl_la_SOURCES += libgl/api/lighting.c
libgl_la_SOURCES += libgl/api/matrices.c
libgl_la_SOURCES += libgl/api/path.c
libgl_la_SOURCES += libgl/api/pixel_rules.c
libgl_la_SOURCES += libgl/api/points.c
libgl_la_SOURCES += libgl/api/query.c
libgl_la_SOURCES += libgl/api/reset.c
libgl_la_SOURCES += libgl/api/shapes.c
libgl_la_SOURCES += libgl/api/styles.c
libgl_la_SOURCES += libgl/api/vertex_lists.c
libgl_la_SOURCES += libgl/api/viewport.c
libgl_la_SOURCES += libgl/geometry/assembler.c
libgl_la_SOURCES += libgl/geometry/clip.c
libgl_la_SOURCES += libgl/geometry/emit_line.c
libgl_la_SOURCES += libgl/geometry/emit_polygon.c
libgl_la_SOURCES += libgl/geometry/matrix.c
libgl_la_SOURCES += libgl/geometry/pipeline.c
libgl_la_SOURCES += libgl/raster/queue.c
libgl_la_SOURCES += libgl/api/accumulation.c
libgl_la_SOURCES += libgl/api/effects.c
libgl_la_SOURCES += libgl/api/multisample.c
libgl_la_SOURCES += libgl/api/stencil.c
libgl_la_SOURCES += libgl/api/texture/coordinates.c
libgl_la_SOURCES += libgl/api/texture/definitions.c
libgl_la_SOURCES += libgl/api/texture/image.c
libgl_la_SOURCES += libgl/api/texture/properties.c
libgl_la_SOURCES += libgl/api/texture/subload.c
libgl_la_SOURCES += libgl/geometry/detail.c
libgl_la_SOURCES += libgl/geometry/emit_detailed_line.c
libgl_la_SOURCES += libgl/geometry/emit_detailed_polygon.c
libgl_la_SOURCES += libgl/geometry/emit_surface.c
libgl_la_SOURCES += libgl/raster/mipmap.c
