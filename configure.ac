AC_INIT([irisgl], [0.1.0])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AM_PROG_AR
AC_PROG_F77([gfortran])
LT_INIT
AM_CONDITIONAL([STATIC], [test "$enable_static" = yes])
AM_CONDITIONAL([SHARED], [test "$enable_shared" = yes])

AC_SEARCH_LIBS([pow], [m])
AC_SEARCH_LIBS([pthread_create], [pthread])
PKG_CHECK_MODULES([SDL], [sdl2 >= 2.0.18])
PKG_CHECK_MODULES([PNG], [libpng >= 1.6])
PKG_CHECK_MODULES([CHECK], [check >= 0.15], [have_check=yes], [have_check=no])
PKG_CHECK_MODULES([OSMESA], [osmesa], [have_osmesa=yes], [have_osmesa=no])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])
AM_CONDITIONAL([HAVE_OSMESA], [test "$have_osmesa" = yes])

AC_ARG_WITH([freetype], [AS_HELP_STRING([--without-freetype], [use only the built-in font])])
have_freetype=no
AS_IF([test "$with_freetype" != no],
      [PKG_CHECK_MODULES([FREETYPE], [freetype2 fontconfig],
                         [have_freetype=yes
                          AC_DEFINE([HAVE_FREETYPE], [1], [Installed fonts can be used.])],
                         [AC_MSG_NOTICE([no FreeType or fontconfig: only the built-in font])])])
AM_CONDITIONAL([HAVE_FREETYPE], [test "$have_freetype" = yes])

dnl Only the headers: Xlib is loaded at run time, if the display is an X11 one.
AC_SEARCH_LIBS([dlopen], [dl])
AC_CHECK_HEADER([X11/Xutil.h], [have_x11=yes], [have_x11=no])
AM_CONDITIONAL([HAVE_X11], [test "$have_x11" = yes])

PKG_CHECK_MODULES([XFIXES], [x11 xfixes], [have_xfixes=yes], [have_xfixes=no])
AM_CONDITIONAL([HAVE_DESKTOP_TESTS], [test "$have_xfixes" = yes])

AM_PATH_PYTHON([3.10], [have_python=yes], [have_python=no])
AM_CONDITIONAL([HAVE_PYTHON], [test "$have_python" = yes])

AC_SUBST([AVX2_CFLAGS], ["-mavx2 -mbmi"])
AC_SUBST([AVX512_CFLAGS],
         ["-mavx512bw -mavx512dq -mavx512vl -mavx512vbmi -mavx512vbmi2 -mbmi -mprfchw"])
AC_MSG_CHECKING([whether $CC builds AVX2 and AVX-512 kernels])
saved_CFLAGS=$CFLAGS
CFLAGS="$CFLAGS $AVX512_CFLAGS"
AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <immintrin.h>]],
                                [[return __builtin_cpu_supports("avx512vbmi2");]])],
               [have_x86_kernels=yes
                AC_DEFINE([HAVE_X86_KERNELS], [1], [The AVX2 and AVX-512 kernels are built.])],
               [have_x86_kernels=no])
CFLAGS=$saved_CFLAGS
AC_MSG_RESULT([$have_x86_kernels])
AM_CONDITIONAL([HAVE_X86_KERNELS], [test "$have_x86_kernels" = yes])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WERROR=-Werror])
AC_SUBST([WERROR])

AS_IF([test -n "$F77" && test "$ac_cv_f77_compiler_gnu" = yes],
      [have_fortran=yes], [have_fortran=no])
AM_CONDITIONAL([HAVE_FORTRAN], [test "$have_fortran" = yes])

AC_CONFIG_FILES([Makefile libgl/irisgl.pc fortran/irisgl-fortran.pc])
AC_OUTPUT

AS_IF([test "$have_fortran" = no],
      [AC_MSG_NOTICE([no gfortran: libfgl is built, the FORTRAN demos and tests are skipped])])
AS_IF([test "$have_python" = no],
      [AC_MSG_NOTICE([no Python 3.10: it is needed only to change the API table])])
AS_IF([test "$have_check" = no], [AC_MSG_NOTICE([no Check: the unit tests are skipped])])
AS_IF([test "$have_osmesa" = no],
      [AC_MSG_NOTICE([no OSMesa: the benchmark and the comparisons with Mesa are skipped])])
