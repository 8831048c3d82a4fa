/* Programs under Wayland, each on a weston of the test's own. */
#include "screen/desktop.h"

#include <X11/Xutil.h>
#include <signal.h>

static const char *backend;

static void run_weston(void)
{
    if (freopen("weston.txt", "w", stderr))
        execlp("weston", "weston", backend, "--use-pixman", "--socket=wayland-test", "--width=640",
               "--height=480", (char *)NULL);
}

static pid_t start_weston(const char *backend_option)
{
    static const char settings[] = "[shell]\nstartup-animation=none\npanel-position=none\n"
                                   "background-color=0xff202020\n";
    char folder[200];

    enter_scratch_folder();
    write_file("weston.ini", settings, strlen(settings));
    setenv("XDG_RUNTIME_DIR", getcwd(folder, sizeof folder), 1);
    setenv("XDG_CONFIG_HOME", folder, 1);
    backend = backend_option;
    pid_t compositor = start_program(run_weston);
    assert_eventually(access("wayland-test", F_OK) == 0);
    return compositor;
}

static void open_wayland_window(void)
{
    unsetenv("DISPLAY");
    unsetenv("SDL_VIDEODRIVER");
    unsetenv("IRISGL_HEADLESS");
    setenv("WAYLAND_DISPLAY", "wayland-test", 1);
    open_quiet_window();
    fill_window(BLUE);
}

static void draw_and_end(void)
{
    open_wayland_window();
    _exit(shown_at(0, 0) == SHOWS_BLUE ? 0 : 1);
}

/* It has no input devices, which older versions of SDL cannot survive. */
TEST(a_program_runs_under_a_headless_compositor)
{
    pid_t compositor = start_weston("--backend=headless-backend.so");
    int status = run_program(draw_and_end);

    kill(compositor, SIGTERM);
    status_of(compositor);
    ck_assert_int_eq(status, 0);
}

/* The compositor chooses where windows go. This finds the lowest, leftmost pixel of a colour. */
static bool find_on_desktop(uint32_t rgb, int *x, int *y)
{
    XImage *image = XGetImage(observer(), DefaultRootWindow(observer()), 0, 0, 1280, DESKTOP_HEIGHT,
                              AllPlanes, ZPixmap);
    bool found = false;

    for (int i = 0; i < image->width * image->height && !found; i++) {
        *x = i % image->width;
        *y = i / image->width;
        found = (XGetPixel(image, *x, DESKTOP_HEIGHT - 1 - *y) & 0xffffff) == rgb;
    }
    XDestroyImage(image);
    return found;
}

static void paint_the_menus_choice(void)
{
    open_wayland_window();
    qdevice(RIGHTMOUSE);
    tie(RIGHTMOUSE, MOUSEX, 0);
    ck_assert_ptr_null(getXdpy());
    assert_error(IRISGL_UNSUPPORTED);
    assert_entry(RIGHTMOUSE, 1);
    assert_entry(MOUSEX, 150);
    fill_window((int)dopup(defpup("red|green")));
    for (;;)
        qread(NULL);
}

/* This weston is a window on the test's X server, which lends it a keyboard and a mouse. */
TEST(a_wayland_window_shows_takes_input_and_ends_with_its_compositor)
{
    pid_t compositor = start_weston("--backend=x11-backend.so");
    pid_t program = start_program(paint_the_menus_choice);
    int x, y;

    use_desktop();
    assert_eventually(find_on_desktop(0x0000ff, &x, &y) &&
                      desktop_at(x + 199, y + 99) == SHOWS_BLUE);
    point_at(x + 49, y + 80);
    point_at(x + 50, y + 80);
    xdotool("click 3");
    assert_desktop(x + 43, y + 66, MENU_GREY);
    xdotool("key Up Return");
    assert_desktop(x + 43, y + 66, SHOWS_GREEN);

    kill(compositor, SIGTERM);
    status_of(compositor);
    ck_assert_int_eq(status_of(program), 1);
}
