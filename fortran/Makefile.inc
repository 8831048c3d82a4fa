lib_LTLIBRARIES += libfgl.la
pkgconfig_DATA += fortran/irisgl-fortran.pc
libfgl_la_CPPFLAGS = $(LIBRARY_CPPFLAGS) -I$(srcdir)/fortran -I$(srcdir)/libgl
libfgl_la_CFLAGS = $(LIBRARY_CFLAGS)
libfgl_la_LDFLAGS = -version-info 0:0:0 -no-undefined
libfgl_la_LIBADD = libgl.la
libfgl_la_SOURCES = generated/fortran_wrappers.c fortran/binding.h
libfgl_la_SOURCES += fortran/menus.c fortran/strings.c fortran/text.c fortran/version.c
libfgl_la_SOURCES += fortran/x_windows.c

# A .mod file suits one compiler only, so its source is installed too.
glinclude_HEADERS += generated/irisgl.f90
if HAVE_FORTRAN
nodist_glinclude_HEADERS = fortran/irisgl.mod
CLEANFILES += fortran/irisgl.mod
fortran/irisgl.mod: $(srcdir)/generated/irisgl.f90
	$(AM_V_GEN)$(MKDIR_P) fortran && \
		$(F77) -fsyntax-only -Jfortran $(srcdir)/generated/irisgl.f90 && touch $@
endif
