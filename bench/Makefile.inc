# `make bench` builds and runs each of these.
BENCHMARKS =
EXTRA_PROGRAMS += $(BENCHMARKS)
EXTRA_DIST += bench/timing.h
CLEANFILES += $(BENCHMARKS)

.PHONY: bench
bench: all
	$(MAKE) $(BENCHMARKS)
	for program in $(BENCHMARKS); do ./$$program || exit; done

BENCHMARKS += bench/objects
bench_objects_CPPFLAGS = $(AM_CPPFLAGS) -include config.h
bench_objects_LDADD = libgl.la
bench_objects_LDFLAGS = -no-install

if STATIC
BENCHMARKS += bench/screen
bench_screen_SOURCES = bench/screen.c bench/data.c bench/renderer.h
bench_screen_CPPFLAGS = $(AM_CPPFLAGS) -include config.h -I$(srcdir)/libgl
bench_screen_LDADD = libgl.la
bench_screen_LDFLAGS = -static
endif

if HAVE_OSMESA
BENCHMARKS += bench/speed
bench_speed_SOURCES = bench/speed.c bench/data.c bench/with_rgb.c bench/with_color_map.c \
	bench/with_mesa.c bench/renderer.h bench/drawings.h bench/with_irisgl.h
bench_speed_CPPFLAGS = $(AM_CPPFLAGS) -include config.h $(OSMESA_CFLAGS)
bench_speed_LDADD = libgl.la $(OSMESA_LIBS)
bench_speed_LDFLAGS = -no-install
endif

# This one needs an X server, and starts its own.
.PHONY: bench-windows
bench: bench-windows
if HAVE_DESKTOP_TESTS
EXTRA_PROGRAMS += bench/windows
CLEANFILES += bench/windows
bench_windows_SOURCES = bench/windows.c
bench_windows_CPPFLAGS = $(AM_CPPFLAGS) -include config.h $(XFIXES_CFLAGS)
bench_windows_LDADD = libgl.la $(XFIXES_LIBS)
bench_windows_LDFLAGS = -no-install

bench-windows: all
	$(MAKE) bench/windows
	$(srcdir)/tests/screen/with_desktop.sh bench/windows || test $$? = 77
endif
