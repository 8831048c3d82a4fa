# `make check` links the targets with replay.c. scripts/fuzz links them with libFuzzer instead.
FUZZ_ENGINE =
FUZZ_TARGETS = tests/fuzz/c_source tests/fuzz/font_name tests/fuzz/fortran_source \
	tests/fuzz/input_script tests/fuzz/menu_string tests/fuzz/rgb_image tests/fuzz/setting
check_PROGRAMS += $(FUZZ_TARGETS)
TESTS += tests/fuzz/replay.sh
EXTRA_DIST += tests/fuzz/replay.sh tests/fuzz/inputs

# An archive, so that its main is left out where libFuzzer has given one.
check_LIBRARIES = tests/fuzz/libfuzz.a
tests_fuzz_libfuzz_a_SOURCES = tests/fuzz/fuzz.h tests/fuzz/input.c tests/fuzz/replay.c
tests_fuzz_libfuzz_a_CPPFLAGS = -include config.h

FUZZ_CPPFLAGS = $(AM_CPPFLAGS) -include config.h -I$(srcdir)/generated -I$(srcdir)/libgl
FUZZ_LIBS = $(FUZZ_ENGINE) tests/fuzz/libfuzz.a
# With libgl's objects, since the shared library hides the parsers.
FUZZ_GL_LIBS = $(FUZZ_LIBS) $(libgl_la_OBJECTS) $(libgl_la_LIBADD)
FUZZ_GL_NEEDS = tests/fuzz/libfuzz.a libgl.la

tests_fuzz_font_name_SOURCES = tests/fuzz/font_name.c
tests_fuzz_font_name_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_font_name_LDADD = $(FUZZ_GL_LIBS)
tests_fuzz_font_name_DEPENDENCIES = $(FUZZ_GL_NEEDS)
tests_fuzz_input_script_SOURCES = tests/fuzz/input_script.c
tests_fuzz_input_script_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_input_script_LDADD = $(FUZZ_GL_LIBS)
tests_fuzz_input_script_DEPENDENCIES = $(FUZZ_GL_NEEDS)
tests_fuzz_menu_string_SOURCES = tests/fuzz/menu_string.c
tests_fuzz_menu_string_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_menu_string_LDADD = $(FUZZ_GL_LIBS)
tests_fuzz_menu_string_DEPENDENCIES = $(FUZZ_GL_NEEDS)
tests_fuzz_setting_SOURCES = tests/fuzz/setting.c
tests_fuzz_setting_CPPFLAGS = $(FUZZ_CPPFLAGS)
tests_fuzz_setting_LDADD = $(FUZZ_GL_LIBS)
tests_fuzz_setting_DEPENDENCIES = $(FUZZ_GL_NEEDS)

tests_fuzz_rgb_image_SOURCES = tests/fuzz/rgb_image.c
tests_fuzz_rgb_image_LDADD = $(FUZZ_LIBS) libgutil.la libimage.la
tests_fuzz_rgb_image_DEPENDENCIES = tests/fuzz/libfuzz.a libgutil.la
tests_fuzz_rgb_image_LDFLAGS = -no-install

FUZZ_REWRITER = tests/fuzz/rewriter.c tests/fuzz/rewriter.h
tests_fuzz_c_source_SOURCES = tests/fuzz/c_source.c $(FUZZ_REWRITER)
tests_fuzz_c_source_CPPFLAGS = -include config.h -I$(srcdir)/drivers
tests_fuzz_c_source_LDADD = $(FUZZ_LIBS) libdriver.la
tests_fuzz_c_source_DEPENDENCIES = tests/fuzz/libfuzz.a libdriver.la
tests_fuzz_fortran_source_SOURCES = tests/fuzz/fortran_source.c $(FUZZ_REWRITER)
tests_fuzz_fortran_source_CPPFLAGS = $(tests_fuzz_c_source_CPPFLAGS)
tests_fuzz_fortran_source_LDADD = $(tests_fuzz_c_source_LDADD)
tests_fuzz_fortran_source_DEPENDENCIES = $(tests_fuzz_c_source_DEPENDENCIES)
