/* Programs that mix Xlib and GL. */
#include "screen/desktop.h"

#include <gl/glws.h>

/* 200 by 100, at (100, 300), and unframed. */
static Window create_x_window(Display *connection, Window parent)
{
    XSetWindowAttributes attributes = {.override_redirect = True};
    Window window =
        XCreateWindow(connection, parent ? parent : DefaultRootWindow(connection), parent ? 0 : 100,
                      parent ? 0 : DESKTOP_HEIGHT - 400, 200, 100, 0, CopyFromParent, InputOutput,
                      CopyFromParent, CWOverrideRedirect, &attributes);

    XMapWindow(connection, window);
    return window;
}

static bool has_event(Display *connection, int type, XEvent *event)
{
    return XCheckTypedEvent(connection, type, event);
}

TEST(a_program_takes_the_x_events_of_a_gl_window)
{
    XEvent event;

    use_desktop();
    open_quiet_window();
    Display *connection = getXdpy();
    ck_assert_uint_eq(getXwid(), window_titled("quiet"));
    XSelectInput(connection, getXwid(), ButtonPressMask);
    XSync(connection, False);
    point_at(150, 390);
    xdotool("click 1");
    assert_eventually(has_event(connection, ButtonPress, &event));
    ck_assert(event.xbutton.x == 50 && event.xbutton.y == 9);
}

TEST(winx_draws_in_the_programs_window_and_queues_its_input)
{
    use_desktop();
    Display *connection = XOpenDisplay(NULL);
    Window window = create_x_window(connection, None);
    short id = winX(connection, window);

    ck_assert_int_eq(winget(), id);
    ck_assert_uint_eq(getXwid(), window);
    assert_pair(getorigin, 100, 300);
    fill_window(RED);
    color(GREEN);
    pnt2i(0, 0);
    assert_desktop(100, 300, SHOWS_GREEN);
    assert_desktop(299, 399, SHOWS_RED);

    unqdevice(INPUTCHANGE);
    qdevice(LEFTMOUSE);
    qdevice(KEYBD);
    qdevice(ESCKEY);
    tie(LEFTMOUSE, MOUSEY, 0);
    qreset();
    XSetInputFocus(connection, window, RevertToPointerRoot, CurrentTime);
    XSync(connection, False);
    point_at(150, 350);
    xdotool("key Q keydown Escape keyup Escape click 1");
    assert_entry(KEYBD, 'Q');
    assert_entry(ESCKEY, 1);
    assert_entry(KEYBD, 27);
    assert_entry(ESCKEY, 0);
    assert_entry(LEFTMOUSE, 1);
    assert_entry(MOUSEY, 350);
    assert_entry(LEFTMOUSE, 0);
    assert_entry(MOUSEY, 350);

    XResizeWindow(connection, window, 50, 60);
    XSync(connection, False);
    assert_entry(REDRAW, id);
    assert_pair(getsize, 50, 60);

    XCloseDisplay(connection);
    fill_window(BLUE);
    finish();
    assert_error(IRISGL_NO_ERROR);
}

static int *setting(GLXconfig *list, int buffer, int mode)
{
    while (list->buffer && (list->buffer != buffer || list->mode != mode))
        list++;
    ck_assert(list->buffer);
    return &list->arg;
}

TEST(glx_links_a_normal_and_an_overlay_window)
{
    GLXconfig wanted[] = {{GLX_NORMAL, GLX_RGB, TRUE},
                          {GLX_NORMAL, GLX_DOUBLE, TRUE},
                          {GLX_NORMAL, GLX_ZSIZE, GLX_NOCONFIG},
                          {GLX_OVERLAY, GLX_BUFSIZE, 2},
                          {0, 0, 0}};
    use_desktop();
    Display *connection = XOpenDisplay(NULL);
    GLXconfig *given = GLXgetconfig(connection, 0, wanted);
    static GLXconfig endless[1024];

    for (int i = 0; i < COUNT_OF(endless); i++)
        endless[i] = wanted[0];
    assert_refused(ck_assert_ptr_null(GLXgetconfig(connection, 0, endless)));
    ck_assert_int_eq(*setting(given, GLX_NORMAL, GLX_ZSIZE), 24);
    ck_assert_int_eq(*setting(given, GLX_NORMAL, GLX_VISUAL),
                     XVisualIDFromVisual(DefaultVisual(connection, 0)));
    ck_assert_int_eq(GLXlink(connection, given), GLWS_NOWINDOW);
    *setting(given, GLX_NORMAL, GLX_WINDOW) = 0x1234567;
    ck_assert_int_eq(GLXlink(connection, given), GLWS_BADWINDOW);

    Window normal = create_x_window(connection, None), over = create_x_window(connection, normal);
    *setting(given, GLX_NORMAL, GLX_WINDOW) = (int)normal;
    *setting(given, GLX_OVERLAY, GLX_WINDOW) = (int)over;
    ck_assert_int_eq(GLXlink(connection, given), GLWS_NOERROR);
    ck_assert_int_eq(GLXlink(connection, given), GLWS_ALREADYBOUND);
    free(given);

    ck_assert_int_eq(GLXwinset(connection, over), GLWS_NOERROR);
    color(1);
    pnt2i(5, 5);
    ck_assert_int_eq(GLXwinset(connection, normal), GLWS_NOERROR);
    cpack(0x123456);
    clear();
    swapbuffers();
    assert_desktop(100, 300, 0x123456);
    assert_desktop(105, 305, SHOWS_RED);

    XResizeWindow(connection, normal, 80, 40);
    GLXwinset(connection, normal);
    assert_pair(getsize, 80, 40);
    ck_assert_int_eq(GLXunlink(connection, over), GLWS_NOERROR);
    ck_assert_int_eq(GLXunlink(connection, normal), GLWS_NOERROR);
    ck_assert_int_eq(GLXwinset(connection, normal), GLWS_NOWINDOW);
    XCloseDisplay(connection);
}
