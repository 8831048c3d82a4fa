glincludedir = $(includedir)/gl
glinclude_HEADERS = include/gl/gl.h include/gl/device.h include/gl/get.h include/gl/glws.h \
	include/gl/feed.h include/gl/irisgl.h include/gl/irisgl_inline.h include/gl/irisgl_types.h \
	include/gl/fgl.h include/gl/fdevice.h include/gl/fget.h include/gl/ffeed.h \
	include/gl/firisgl.h

# FORTRAN's INCLUDE cannot see -DIRISGL_AIX, so IBM's numbers have a folder of their own.
aixincludedir = $(includedir)/gl/aix
aixinclude_HEADERS = include/gl/aix/fgl.h include/gl/aix/fdevice.h
