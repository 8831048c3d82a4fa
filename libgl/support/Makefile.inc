libgl_la_SOURCES += libgl/support/array.c libgl/support/builtin_font.c libgl/support/cpu.c
libgl_la_SOURCES += libgl/support/error.c libgl/support/id_map.c libgl/support/output_file.c
libgl_la_SOURCES += libgl/support/settings.c libgl/support/thread.c libgl/support/utf8.c
libgl_la_SOURCES += libgl/support/lock.c libgl/support/pipe_guard.c libgl/support/workers.c

libgl_la_SOURCES += libgl/support/font/font_name.c libgl/support/font/raster_font.c

if HAVE_FREETYPE
libgl_la_SOURCES += libgl/support/font/outline_face.c
libgl_la_CPPFLAGS += $(FREETYPE_CFLAGS)
libgl_la_LIBADD += $(FREETYPE_LIBS)
else
libgl_la_SOURCES += libgl/support/font/outline_face_none.c
endif
