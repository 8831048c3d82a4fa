libgl_la_SOURCES += generated/calls/attribute.c generated/calls/color.c generated/calls/cursor.c
libgl_la_SOURCES += generated/calls/curve.c generated/calls/framebuffer.c generated/calls/hardware.c
libgl_la_SOURCES += generated/calls/input.c generated/calls/light.c generated/calls/menu.c
libgl_la_SOURCES += generated/calls/object.c generated/calls/pick.c generated/calls/pixel.c
libgl_la_SOURCES += generated/calls/primitive.c generated/calls/query.c generated/calls/text.c
libgl_la_SOURCES += generated/calls/texture.c generated/calls/transform.c generated/calls/window.c
libgl_la_SOURCES += generated/calls/xwindow.c

libgl_la_SOURCES += libgl/api/accumulation.c libgl/api/attribute_stack.c libgl/api/buffers.c
libgl_la_SOURCES += libgl/api/cameras.c libgl/api/clear.c libgl/api/clip_planes.c libgl/api/color.c
libgl_la_SOURCES += libgl/api/color_map.c libgl/api/context.c libgl/api/depth_cue.c
libgl_la_SOURCES += libgl/api/derive.c libgl/api/dispatch.c libgl/api/draw.c libgl/api/draw_image.c
libgl_la_SOURCES += libgl/api/effects.c libgl/api/fog.c libgl/api/inline_calls.c
libgl_la_SOURCES += libgl/api/light_definitions.c libgl/api/offer.c
libgl_la_SOURCES += libgl/api/lighting.c libgl/api/matrices.c libgl/api/multisample.c
libgl_la_SOURCES += libgl/api/path.c libgl/api/pixel_rules.c libgl/api/points.c libgl/api/query.c
libgl_la_SOURCES += libgl/api/reset.c libgl/api/screen_box.c libgl/api/shapes.c libgl/api/stencil.c
libgl_la_SOURCES += libgl/api/styles.c libgl/api/vertex_lists.c libgl/api/viewport.c

libgl_la_SOURCES += libgl/api/curve/cubic.c libgl/api/curve/curve_state.c libgl/api/curve/nurbs.c
libgl_la_SOURCES += libgl/api/curve/nurbs_draw.c libgl/api/curve/nurbs_input.c

libgl_la_SOURCES += libgl/api/input/device_names.c libgl/api/input/devices.c
libgl_la_SOURCES += libgl/api/input/events.c libgl/api/input/feed.c libgl/api/input/bell.c
libgl_la_SOURCES += libgl/api/input/pipes.c libgl/api/input/queue.c libgl/api/input/recording.c
libgl_la_SOURCES += libgl/api/input/script.c libgl/api/input/script_text.c
libgl_la_SOURCES += libgl/api/input/spinning.c

libgl_la_SOURCES += libgl/api/menu/choosing.c libgl/api/menu/definitions.c libgl/api/menu/variadic.c
libgl_la_SOURCES += libgl/api/menu/parser.c
libgl_la_SOURCES += libgl/api/menu/picture.c libgl/api/menu/posting.c

libgl_la_SOURCES += libgl/api/object/callfunc.c libgl/api/object/list.c libgl/api/object/objects.c
libgl_la_SOURCES += libgl/api/object/replay.c libgl/api/object/vertex_run.c libgl/api/object/view.c

libgl_la_SOURCES += libgl/api/pick/feedback.c libgl/api/pick/pick.c libgl/api/pick/watch.c

libgl_la_SOURCES += libgl/api/pixel/imaging.c libgl/api/pixel/imaging_calls.c
libgl_la_SOURCES += libgl/api/pixel/layout.c libgl/api/pixel/modes.c
libgl_la_SOURCES += libgl/api/pixel/read.c libgl/api/pixel/scratch.c libgl/api/pixel/transfer.c
libgl_la_SOURCES += libgl/api/pixel/write.c

libgl_la_SOURCES += libgl/api/screen/capture.c libgl/api/screen/color_cycles.c
libgl_la_SOURCES += libgl/api/screen/constraints.c libgl/api/screen/cursors.c
libgl_la_SOURCES += libgl/api/screen/ending.c libgl/api/screen/frames.c
libgl_la_SOURCES += libgl/api/screen/full_screen.c libgl/api/screen/hardware.c
libgl_la_SOURCES += libgl/api/screen/session.c libgl/api/screen/window.c
libgl_la_SOURCES += libgl/api/screen/window_place.c libgl/api/screen/window_title.c
libgl_la_SOURCES += libgl/api/screen/x_windows.c

libgl_la_SOURCES += libgl/api/text/font.c libgl/api/text/text.c

libgl_la_SOURCES += libgl/api/texture/coordinates.c libgl/api/texture/definitions.c
libgl_la_SOURCES += libgl/api/texture/image.c libgl/api/texture/properties.c
libgl_la_SOURCES += libgl/api/texture/subload.c
