# Each folder adds its targets to these lists from its Makefile.inc.
ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -I$(srcdir)/include
AM_CFLAGS = -std=c11 -Wall -Wextra $(WERROR)
# The include files give a type to every function, used or not.
AM_FFLAGS = -I$(srcdir)/include/gl -Wall -Wno-unused-variable $(WERROR)

# The default has a "u", which today's ar complains of.
ARFLAGS = cr

# For our own libraries. Pictures must not depend on the instruction set, so no fused operations.
LIBRARY_CPPFLAGS = $(AM_CPPFLAGS) -I$(srcdir)/generated -include config.h -DIRISGL_BUILDING
if SHARED
# Tells libtool to compile each file once: the static libraries take the same objects.
LIBRARY_CPPFLAGS += -shared
endif
LIBRARY_CFLAGS = $(AM_CFLAGS) -fvisibility=hidden -ffp-contract=off -fno-math-errno -pthread

pkgconfigdir = $(libdir)/pkgconfig

lib_LTLIBRARIES =
noinst_LTLIBRARIES =
bin_PROGRAMS =
noinst_PROGRAMS =
check_PROGRAMS =
EXTRA_PROGRAMS =
pkgconfig_DATA =
TESTS =
BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = LICENSE debian docs scripts

include tools/Makefile.inc
include include/Makefile.inc
include libgl/Makefile.inc
include fortran/Makefile.inc
include companions/fm/Makefile.inc
include companions/image/Makefile.inc
include companions/sphere/Makefile.inc
include drivers/Makefile.inc
include demos/Makefile.inc
include man/Makefile.inc
include bench/Makefile.inc
include tests/Makefile.inc
include tests/release/Makefile.inc
include tests/drivers/Makefile.inc
include tests/screen/Makefile.inc
include tests/fuzz/Makefile.inc

# Compiles the tests and the benchmarks too, without running them.
.PHONY: every-program
every-program: all
	$(MAKE) $(check_PROGRAMS) $(EXTRA_PROGRAMS)

# For scripts/lint: flags under which any one C file of the project compiles, one a line.
.PHONY: lint-flags
lint-flags:
	@printf '%s\n' -std=c11 -include $(abs_builddir)/config.h \
		$(addprefix -I$(abs_srcdir)/,include generated libgl fortran drivers tests) \
		$(SDL_CFLAGS) $(PNG_CFLAGS) $(FREETYPE_CFLAGS) $(DRIVER_DEFINES) '-DBUILD_FOLDER=""'
