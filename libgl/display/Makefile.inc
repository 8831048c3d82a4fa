libgl_la_SOURCES += libgl/display/canvas.c
libgl_la_SOURCES += libgl/display/dial_box.c libgl/display/display.c libgl/display/events.c
libgl_la_SOURCES += libgl/display/host.c libgl/display/keys.c libgl/display/pane.c
libgl_la_SOURCES += libgl/display/placement.c libgl/display/png_file.c libgl/display/pointer_shape.c
libgl_la_SOURCES += libgl/display/present.c libgl/display/size_limits.c libgl/display/wayland_seat.c

if HAVE_X11
libgl_la_SOURCES += libgl/display/x11.c libgl/display/x11_client.c libgl/display/x11_foreign.c
else
libgl_la_SOURCES += libgl/display/no_x11.c
endif
