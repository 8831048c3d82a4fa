bin_PROGRAMS += drivers/irisgl-cc drivers/irisgl-f77
drivers_irisgl_cc_SOURCES = drivers/irisgl_cc.c
drivers_irisgl_cc_CPPFLAGS = -I$(srcdir)/drivers
drivers_irisgl_cc_LDADD = libdriver.la
drivers_irisgl_f77_SOURCES = drivers/irisgl_f77.c
drivers_irisgl_f77_CPPFLAGS = -I$(srcdir)/drivers
drivers_irisgl_f77_LDADD = libdriver.la

noinst_LTLIBRARIES += libdriver.la
libdriver_la_LIBTOOLFLAGS = --tag=disable-shared
libdriver_la_CPPFLAGS = -I$(srcdir)/drivers -I$(srcdir)/generated -include config.h $(DRIVER_DEFINES)
DRIVER_DEFINES = \
	-DINSTALLED_PREFIX='"$(prefix)"' -DINSTALLED_BIN='"$(bindir)"' -DINSTALLED_LIB='"$(libdir)"' \
	-DINSTALLED_INCLUDE='"$(includedir)"' \
	-DSTATIC_GL_NEEDS='"$(SDL_LIBS) $(PNG_LIBS) $(FREETYPE_LIBS) $(LIBS) -pthread"'
libdriver_la_SOURCES = \
	drivers/command/command_line.c drivers/command/compile.c drivers/command/drive.c \
	drivers/command/layout.c drivers/command/link.c drivers/command/process.c \
	drivers/command/wrap.c \
	drivers/common/files.c drivers/common/gl_names.c drivers/common/map.c drivers/common/path.c \
	drivers/common/memory.c drivers/common/message.c drivers/common/rewrite.c drivers/common/source.c \
	drivers/common/source_output.c drivers/common/temporary.c drivers/common/text.c \
	drivers/c/condition.c drivers/c/declarator.c drivers/c/fix_cplusplus.c drivers/c/fix_functions.c \
	drivers/c/fix_gl_names.c drivers/c/fix_libc_names.c drivers/c/fix_order.c \
	drivers/c/fix_rand.c drivers/c/fix_tokens.c drivers/c/fix_varargs.c drivers/c/fix_variables.c drivers/c/lexer.c \
	drivers/c/libc_names.c drivers/c/macros.c drivers/c/outline.c drivers/c/rewrite_c.c \
	drivers/c/unit.c \
	drivers/fortran/columns.c drivers/fortran/fix_calls.c drivers/fortran/fix_expressions.c \
	drivers/fortran/fix_includes.c drivers/fortran/fix_intrinsics.c drivers/fortran/names.c drivers/fortran/program.c \
	drivers/fortran/rewrite_fortran.c drivers/fortran/statement.c
EXTRA_DIST += $(wildcard $(srcdir)/drivers/*/*.h)

# The helper library and the compatibility headers go where only the drivers look.
pkglib_LIBRARIES = drivers/libirix.a
drivers_libirix_a_CPPFLAGS = $(AM_CPPFLAGS) -I$(srcdir)/libgl -include config.h
drivers_libirix_a_CFLAGS = $(AM_CFLAGS) -fPIC -fvisibility=hidden
drivers_libirix_a_SOURCES = drivers/irix/gl2ppm.c drivers/irix/mathematics.c drivers/irix/obsolete.c \
	drivers/irix/process.c drivers/irix/system.c drivers/irix/unix_fortran.c \
	libgl/support/output_file.c libgl/support/pipe_guard.c

compatibilitydir = $(pkglibdir)/include
compatibility_HEADERS = drivers/include/bstring.h drivers/include/fstream.h \
	drivers/include/iomanip.h drivers/include/iostream.h drivers/include/new.h \
	drivers/include/stream.h
compatibility_gldir = $(compatibilitydir)/gl
compatibility_gl_HEADERS = drivers/include/gl/glport.h
compatibility_sysdir = $(compatibilitydir)/sys
compatibility_sys_HEADERS = drivers/include/sys/bsd_types.h drivers/include/sys/filio.h \
	drivers/include/sys/termio.h
compatibility_x11dir = $(compatibilitydir)/X11
compatibility_x11_HEADERS = drivers/include/X11/Ygl.h

# A driver that finds this beside itself is in the build tree (drivers/command/layout.c).
BUILT_SOURCES += drivers/build-tree.txt
CLEANFILES += drivers/build-tree.txt
drivers/build-tree.txt: Makefile
	$(AM_V_GEN)$(MKDIR_P) drivers && printf '%s\n' '$(abs_srcdir)/include' \
		'$(abs_srcdir)/drivers/include' '$(abs_builddir)/fortran' \
		'$(abs_builddir)/drivers/libirix.a' '$(abs_builddir)/.libs' > $@
