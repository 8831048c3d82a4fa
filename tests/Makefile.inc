AM_TESTS_ENVIRONMENT = export srcdir='$(abs_srcdir)' builddir='$(abs_builddir)';
# A program that a test compiles needs the instruments that the libraries were built with.
AM_TESTS_ENVIRONMENT += export instruments='$(filter -fsanitize=% -fprofile-arcs,$(CFLAGS))';
TEST_EXTENSIONS = .sh

TESTS += tests/demos.sh tests/headers.sh tests/layers.sh
EXTRA_DIST += tests/demos.sh tests/headers.sh tests/layers.sh

if HAVE_FORTRAN
check_PROGRAMS += tests/smooth_points
TESTS += tests/smooth_points
tests_smooth_points_SOURCES = tests/smooth_points.f
tests_smooth_points_LDADD = libfgl.la libgl.la
check_PROGRAMS += tests/objects_and_pixels
TESTS += tests/objects_and_pixels
tests_objects_and_pixels_SOURCES = tests/objects_and_pixels.f
tests_objects_and_pixels_LDADD = libfgl.la libgl.la
endif

if HAVE_CHECK
check_PROGRAMS += tests/unit
TESTS += tests/unit
tests_unit_CPPFLAGS = $(AM_CPPFLAGS) -include config.h -I$(srcdir)/tests -I$(srcdir)/generated
tests_unit_CFLAGS = $(AM_CFLAGS) $(CHECK_CFLAGS) $(PNG_CFLAGS)
tests_unit_LDADD = libfm.la libgutil.la libimage.la libsphere.la libgl.la $(CHECK_LIBS) $(PNG_LIBS)
tests_unit_LDFLAGS = -no-install
tests_unit_SOURCES = \
	tests/canvas.c tests/canvas.h tests/capped.c tests/capped.h tests/harness.c tests/harness.h \
	tests/scenery.c tests/scenery.h
tests_unit_SOURCES += \
	tests/accumulation_test.c tests/blending_test.c tests/clip_planes_test.c \
	tests/clipping_test.c tests/colors_test.c tests/coverage_test.c tests/cubic_test.c \
	tests/depth_test.c tests/effects_sameness_test.c tests/entries_test.c tests/errors_test.c \
	tests/faces_test.c tests/feedback_test.c tests/float_flags_test.c \
	tests/fog_test.c tests/font_manager_test.c tests/huge_test.c \
	tests/imaging_test.c tests/inline_calls_test.c \
	tests/light_rules_test.c tests/lighting_test.c tests/limits_test.c \
	tests/lines_test.c tests/mapw_test.c tests/matrices_test.c tests/mesh_test.c \
	tests/misuse_test.c tests/multisample_test.c tests/nurbs_test.c tests/objects_test.c \
	tests/outlines_test.c tests/picking_test.c tests/pixels_test.c tests/planes_test.c \
	tests/point_cloud_test.c tests/points_test.c \
	tests/polygon_mode_test.c tests/polygons_test.c tests/same_bits_test.c \
	tests/screen_box_test.c tests/shapes_test.c tests/smooth_lines_test.c \
	tests/smooth_points_test.c tests/sphere_test.c tests/state_test.c tests/stencil_test.c \
	tests/text_test.c tests/texture_filter_test.c tests/texture_image_test.c \
	tests/texture_loading_test.c tests/texture_mapping_test.c tests/vertex_run_test.c

# Its own program, with its own copy of the tessellator, which libgl does not export.
check_PROGRAMS += tests/tessellation
TESTS += tests/tessellation
tests_tessellation_CPPFLAGS = $(tests_unit_CPPFLAGS) -I$(srcdir)/libgl
tests_tessellation_CFLAGS = $(tests_unit_CFLAGS)
tests_tessellation_LDADD = $(tests_unit_LDADD)
tests_tessellation_LDFLAGS = -no-install
tests_tessellation_SOURCES = tests/harness.c tests/tessellation_test.c $(TESSELLATOR_SOURCES) \
	libgl/support/array.c libgl/support/error.c

if HAVE_OSMESA
check_PROGRAMS += tests/mesa_effects
TESTS += tests/mesa_effects
tests_mesa_effects_SOURCES = tests/mesa_effects_test.c tests/harness.c tests/scenery.c
tests_mesa_effects_CPPFLAGS = $(tests_unit_CPPFLAGS)
tests_mesa_effects_CFLAGS = $(tests_unit_CFLAGS) $(OSMESA_CFLAGS)
tests_mesa_effects_LDADD = $(tests_unit_LDADD) $(OSMESA_LIBS)
tests_mesa_effects_LDFLAGS = -no-install
endif
endif
