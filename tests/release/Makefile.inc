TESTS += tests/release/api_rows.sh tests/release/exports.sh tests/release/man_pages.sh
EXTRA_DIST += $(wildcard $(srcdir)/tests/release/*.sh) tests/release/consumer tests/release/exports

installcheck-local:
	PATH='$(bindir)':"$$PATH" PKG_CONFIG_PATH='$(pkgconfigdir)' MANPATH='$(mandir)' \
		$(srcdir)/tests/release/installed.sh

# Linked with libgl's objects, since --wrap does not reach into a shared library.
if HAVE_CHECK
check_PROGRAMS += tests/allocation
TESTS += tests/allocation
tests_allocation_SOURCES = tests/harness.c tests/screen/programs.c \
	tests/release/allocation_steps.c tests/release/allocation_steps.h \
	tests/release/allocation_test.c tests/release/companion_allocation_test.c \
	tests/release/failing_allocator.c tests/release/failing_allocator.h \
	tests/release/mock_display_test.c
tests_allocation_CPPFLAGS = $(tests_unit_CPPFLAGS) $(SDL_CFLAGS) $(FREETYPE_CFLAGS)
tests_allocation_CFLAGS = $(tests_unit_CFLAGS) -pthread
tests_allocation_LDADD = $(libfgl_la_OBJECTS) $(libfm_la_OBJECTS) $(libsphere_la_OBJECTS) \
	$(libgutil_la_OBJECTS) $(libimage_la_OBJECTS) $(libgl_la_OBJECTS) $(libgl_la_LIBADD) \
	$(CHECK_LIBS)
tests_allocation_DEPENDENCIES = libgl.la libfgl.la libfm.la libsphere.la libgutil.la
WRAPPED = malloc calloc realloc aligned_alloc posix_memalign strdup fopen \
	SDL_GetCurrentVideoDriver SDL_GetWindowSurface SDL_UpdateWindowSurfaceRects
WRAP_OPTION = -Wl,--wrap=
tests_allocation_LDFLAGS = $(WRAPPED:%=$(WRAP_OPTION)%)
if HAVE_FREETYPE
tests_allocation_SOURCES += tests/release/font_allocation_test.c
WRAPPED += FT_Init_FreeType FT_New_Face FT_Set_Char_Size FT_Load_Char FT_Load_Glyph \
	FcFontList FcPatternAddWeak FcConfigSubstitute FcFontMatch iconv_open
endif
endif
