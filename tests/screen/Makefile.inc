EXTRA_DIST += tests/screen/desktop.sh tests/screen/with_desktop.sh

if HAVE_CHECK
tests_unit_CPPFLAGS += -DBUILD_FOLDER='"$(abs_builddir)"'
tests_unit_SOURCES += \
	tests/screen/programs.c tests/screen/programs.h tests/screen/color_cycle_test.c \
	tests/screen/cursor_test.c tests/screen/menu_test.c tests/screen/paint_test.c \
	tests/screen/queue_test.c tests/screen/script_test.c tests/screen/session_test.c \
	tests/screen/window_test.c tests/screen/interrupted.c tests/screen/interrupted.h \
	tests/screen/scan_out_test.c

if HAVE_FORTRAN
tests_unit_SOURCES += tests/screen/fortran_test.c
check_PROGRAMS += tests/menus
tests_menus_SOURCES = tests/screen/menus.f tests/screen/submenu.f
tests_menus_LDADD = libfgl.la libgl.la
tests_menus_LDFLAGS = -no-install
endif

if HAVE_DESKTOP_TESTS
check_PROGRAMS += tests/desktop
TESTS += tests/screen/desktop.sh
# It runs last: it installs, and libtool takes a library away while it relinks it.
DESKTOP_LOG = tests/screen/desktop.log
$(DESKTOP_LOG): | $(filter-out $(DESKTOP_LOG),$(TEST_LOGS))
tests_desktop_CPPFLAGS = $(tests_unit_CPPFLAGS) $(SDL_CFLAGS) $(XFIXES_CFLAGS)
tests_desktop_CFLAGS = $(tests_unit_CFLAGS) -pthread
tests_desktop_LDADD = libgl.la $(CHECK_LIBS) $(PNG_LIBS) $(SDL_LIBS) $(XFIXES_LIBS)
tests_desktop_LDFLAGS = -no-install
tests_desktop_SOURCES = \
	tests/harness.c tests/screen/programs.c tests/screen/desktop.c tests/screen/desktop.h \
	tests/screen/desktop_drawing_test.c \
	tests/screen/desktop_examples_test.c tests/screen/desktop_input_test.c \
	tests/screen/desktop_wayland_test.c tests/screen/desktop_window_test.c \
	tests/screen/desktop_xlib_test.c tests/screen/interrupted.c
endif
endif
