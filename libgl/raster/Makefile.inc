# The kernels are listed in libgl/Makefile.inc.
libgl_la_SOURCES += libgl/raster/mipmap.c libgl/raster/queue.c
