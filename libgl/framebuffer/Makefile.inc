# The kernels are listed in libgl/Makefile.inc.
libgl_la_SOURCES += libgl/framebuffer/framebuffer.c libgl/framebuffer/palette.c
libgl_la_SOURCES += libgl/framebuffer/shift.c
