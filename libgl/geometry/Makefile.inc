# The kernels are listed in libgl/Makefile.inc.
libgl_la_SOURCES += libgl/geometry/assembler.c libgl/geometry/clip.c libgl/geometry/diagonals.c
libgl_la_SOURCES += libgl/geometry/emit_detailed_line.c libgl/geometry/emit_detailed_polygon.c
libgl_la_SOURCES += libgl/geometry/emit_faces.c
libgl_la_SOURCES += libgl/geometry/emit_line.c libgl/geometry/emit_mesh.c
libgl_la_SOURCES += libgl/geometry/emit_points.c libgl/geometry/emit_polygon.c
libgl_la_SOURCES += libgl/geometry/emit_surface.c libgl/geometry/matrix.c libgl/geometry/pipeline.c

libgl_la_SOURCES += libgl/geometry/curve/cubic.c

# The tests compile these too.
TESSELLATOR_SOURCES = \
	libgl/geometry/curve/nurbs.c \
	libgl/geometry/curve/nurbs_domain.c \
	libgl/geometry/curve/nurbs_measure.c \
	libgl/geometry/curve/spline.c \
	libgl/geometry/curve/triangulation.c
libgl_la_SOURCES += $(TESSELLATOR_SOURCES)
