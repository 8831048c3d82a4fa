/* Real input: keys, the mouse, timers, a game controller, menus, cursors and recording. */
#include "screen/desktop.h"

#include <SDL.h>
#include <X11/XKBlib.h>
#include <X11/extensions/Xfixes.h>
#include <poll.h>

static bool has_keyboard(Window window)
{
    Window focus;
    int revert;

    XGetInputFocus(observer(), &focus, &revert);
    return focus == window;
}

/* The pointer is left at (150, 350). */
static void open_attended_window(void)
{
    use_desktop();
    open_quiet_window();
    fill_window(BLUE);
    Window window = window_titled("quiet");
    assert_eventually(has_keyboard(window));
    point_at(150, 350);
    assert_eventually(getvaluator(MOUSEX) == 150 && getvaluator(MOUSEY) == 350);
}

static const struct {
    const char *name;
    Device device;
} keys[] = {
    // clang-format off
    {"a", AKEY}, {"m", MKEY}, {"z", ZKEY}, {"0", ZEROKEY}, {"1", ONEKEY}, {"9", NINEKEY},
    {"semicolon", SEMICOLONKEY}, {"period", PERIODKEY}, {"comma", COMMAKEY}, {"equal", EQUALKEY},
    {"apostrophe", QUOTEKEY}, {"grave", ACCENTGRAVEKEY}, {"minus", MINUSKEY},
    {"slash", VIRGULEKEY}, {"backslash", BACKSLASHKEY}, {"bracketleft", LEFTBRACKETKEY},
    {"bracketright", RIGHTBRACKETKEY}, {"Escape", ESCKEY}, {"Tab", TABKEY}, {"Return", RETKEY},
    {"space", SPACEKEY}, {"BackSpace", BACKSPACEKEY}, {"Delete", DELKEY}, {"F1", F1KEY},
    {"F12", F12KEY}, {"Left", LEFTARROWKEY}, {"Right", RIGHTARROWKEY}, {"Up", UPARROWKEY},
    {"Down", DOWNARROWKEY}, {"Insert", INSERTKEY}, {"Home", HOMEKEY}, {"End", ENDKEY},
    {"Prior", PAGEUPKEY}, {"Next", PAGEDOWNKEY}, {"Pause", PAUSEKEY}, {"KP_Enter", PADENTER},
    {"KP_Add", PADPLUSKEY}, {"KP_Subtract", PADMINUS}, {"KP_Insert", PAD0}, {"KP_Home", PAD7},
    {"Shift_L", LEFTSHIFTKEY}, {"Control_L", LEFTCTRLKEY}, {"Alt_L", LEFTALTKEY},
    // clang-format on
};

TEST(each_key_is_its_own_device)
{
    char names[1000], *next = names;

    open_attended_window();
    for (int i = 0; i < COUNT_OF(keys); i++) {
        qdevice(keys[i].device);
        next += sprintf(next, " %s", keys[i].name);
    }
    xdotool("key --delay 4 %s", names);
    for (int i = 0; i < COUNT_OF(keys); i++) {
        assert_entry(keys[i].device, 1);
        assert_entry(keys[i].device, 0);
    }
}

TEST(the_keyboard_gives_characters_with_shift_and_control)
{
    open_attended_window();
    qdevice(KEYBD);
    xdotool("key a A exclam ctrl+g Return Escape BackSpace Tab Delete F1 b");
    for (const char *expected = "aA!\a\r\033\b\t\177b"; *expected; expected++)
        assert_entry(KEYBD, *expected);
}

TEST(the_mouse_is_queued_tied_selected_on_and_followed_out_of_the_window)
{
    open_attended_window();
    qdevice(MIDDLEMOUSE);
    tie(MIDDLEMOUSE, MOUSEX, MOUSEY);
    struct pollfd wanted = {.fd = (int)qgetfd(), .events = POLLIN};
    ck_assert_int_eq(poll(&wanted, 1, 0), 0);

    xdotool("mousedown 2");
    ck_assert_int_eq(poll(&wanted, 1, 30000), 1);
    assert_entry(MIDDLEMOUSE, 1);
    assert_entry(MOUSEX, 150);
    assert_entry(MOUSEY, 350);
    ck_assert(getbutton(MIDDLEMOUSE) && !getbutton(LEFTMOUSE));
    point_at(700, 20);
    assert_eventually(getvaluator(MOUSEX) == 700 && getvaluator(MOUSEY) == 20);
    xdotool("mouseup 2");
    assert_entry(MIDDLEMOUSE, 0);
}

TEST(a_turn_of_the_wheel_is_a_click)
{
    open_attended_window();
    qdevice(IRISGL_WHEEL_DOWN);
    xdotool("click 4 click 5");
    assert_entry(IRISGL_WHEEL_DOWN, 1);
    assert_entry(IRISGL_WHEEL_DOWN, 0);
    ck_assert_int_eq(qtest(), 0);
}

static bool pointer_is_at(int x, int y)
{
    Window root, child;
    int at_x, at_y, unused;
    unsigned buttons;

    XQueryPointer(observer(), DefaultRootWindow(observer()), &root, &child, &at_x, &at_y, &unused,
                  &unused, &buttons);
    return at_x == x && at_y == DESKTOP_HEIGHT - 1 - y;
}

TEST(the_focus_follows_the_pointer_and_setvaluator_moves_it)
{
    open_attended_window();
    setvaluator(MOUSEX, 222, 0, 1279);
    assert_eventually(pointer_is_at(222, 350));

    prefposition(600, 699, 600, 699);
    long second = winopen("second");
    unqdevice(REDRAW);
    Window window = window_titled("second");
    assert_eventually(has_keyboard(window));
    point_at(650, 650);
    assert_eventually(getvaluator(MOUSEX) == 650);
    qreset();
    point_at(150, 350);
    assert_entry(INPUTCHANGE, 1);
    point_at(650, 650);
    assert_entry(INPUTCHANGE, second);
}

static int duration_of_next_bell(int event_type)
{
    XkbEvent event;

    assert_eventually(XCheckTypedEvent(observer(), event_type, &event.core));
    return event.bell.duration;
}

TEST(the_bell_is_short_long_or_silent)
{
    int event_type;

    open_attended_window();
    ck_assert(XkbQueryExtension(observer(), NULL, &event_type, NULL, NULL, NULL));
    XkbSelectEvents(observer(), XkbUseCoreKbd, XkbBellNotifyMask, XkbBellNotifyMask);
    XSync(observer(), False);
    ringbell();
    int short_beep = duration_of_next_bell(event_type);
    setbell(0);
    ringbell();
    finish();
    setbell(2);
    ringbell();
    ck_assert_int_gt(duration_of_next_bell(event_type), short_beep);
}

TEST(a_timer_wakes_a_waiting_program)
{
    short first, second;

    open_attended_window();
    qdevice(TIMER2);
    noise(TIMER2, 3);
    ck_assert_int_eq(qread(&first), TIMER2);
    ck_assert_int_eq(qread(&second), TIMER2);
    ck_assert_int_gt(second, first);
}

TEST(a_game_controller_turns_dials_and_presses_switches)
{
    short value;

    open_attended_window();
    qdevice(SW1);
    qdevice(DIAL1);
    SDL_LockJoysticks();
    SDL_Joystick *pad = SDL_JoystickOpen(SDL_JoystickAttachVirtual(
        SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX, SDL_CONTROLLER_BUTTON_MAX, 0));
    SDL_UnlockJoysticks();
    ck_assert_ptr_nonnull(pad);

    SDL_JoystickSetVirtualButton(pad, SDL_CONTROLLER_BUTTON_B, 1);
    assert_entry(SW1, 1);
    setvaluator(DIAL1, 0, -20, 20);
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_LEFTY, SDL_JOYSTICK_AXIS_MIN);
    ck_assert_int_eq(qread(&value), DIAL1);
    ck_assert_int_gt(value, 0);
    assert_eventually(getvaluator(DIAL1) == 20);
    ck_assert_int_eq(getvaluator(DIAL0), 0);
}

/* From (150, 350) the items lie at y = 320, 298 and 276: the last two below the window. */
static void drag_into_the_submenu(void)
{
    xdotool("mousedown 3");
    assert_desktop(143, 276, MENU_GREY);
    point_at(160, 276);
    assert_desktop(143, 276, MENU_HIGHLIGHT);
    point_at(240, 254);
    assert_desktop(250, 254, MENU_HIGHLIGHT);
    xdotool("mouseup 3");
}

static void click_and_click_again(void)
{
    xdotool("click 3");
    assert_desktop(143, 276, MENU_GREY);
    point_at(160, 298);
    assert_desktop(143, 298, MENU_HIGHLIGHT);
    xdotool("click 1");
}

static void use_the_keys(void)
{
    xdotool("click 3");
    assert_desktop(143, 276, MENU_GREY);
    xdotool("key Up Right Return");
}

static long choose_from_menu(void (*user)(void))
{
    qdevice(RIGHTMOUSE);
    qdevice(KEYBD);
    pthread_t thread = user ? meanwhile(user) : pthread_self();
    assert_entry(RIGHTMOUSE, 1);
    long choice = dopup(defpup("Title %t|one|two|more %m", defpup("a %x31|b %x32")));
    if (user)
        pthread_join(thread, NULL);
    return choice;
}

TEST(menus_beyond_the_window_work_by_drag_click_and_keys)
{
    void (*const users[])(void) = {drag_into_the_submenu, click_and_click_again, use_the_keys};
    const int expected[] = {32, 2, 31};

    open_attended_window();
    for (int i = 0; i < COUNT_OF(users); i++) {
        ck_assert_int_eq(choose_from_menu(users[i]), expected[i]);
        assert_eventually(desktop_at(143, 276) != MENU_GREY);
        assert_desktop(143, 320, SHOWS_BLUE);
        point_at(151, 350);
        point_at(150, 350);
        assert_eventually(getvaluator(MOUSEY) == 350 && getvaluator(MOUSEX) == 150);
    }
    xdotool("key x");
    assert_entry(KEYBD, 'x');
}

TEST(a_recording_of_real_input_replays_headless_pass_for_pass)
{
    long passes[2] = {0};

    enter_scratch_folder();
    setenv("IRISGL_RECORD", "input.txt", 1);
    use_desktop();
    for (int run = 0; run < 2; run++) {
        open_quiet_window();
        if (run == 0)
            point_at(150, 350);
        for (; getvaluator(MOUSEX) != 150; usleep(1000))
            passes[run]++;
        ck_assert_int_eq(choose_from_menu(run == 0 ? drag_into_the_submenu : NULL), 32);
        gexit();
        unsetenv("IRISGL_RECORD");
        setenv("IRISGL_REPLAY", "input.txt", 1);
        setenv("IRISGL_HEADLESS", "1", 1);
    }
    ck_assert_int_eq(passes[1], passes[0]);
}

/* The cursor's pixel at an offset from its origin, y upwards, as 0xAARRGGBB. */
static uint32_t cursor_at(int x, int y)
{
    XFixesCursorImage *image = XFixesGetCursorImage(observer());
    int column = image->xhot + x, row = image->yhot - y;
    bool is_inside = column >= 0 && column < image->width && row >= 0 && row < image->height;
    uint32_t pixel = is_inside ? image->pixels[row * image->width + column] : 0;

    XFree(image);
    return pixel;
}

TEST(cursors_of_each_type_have_their_colours_and_origin)
{
    const uint32_t red = 0xffff0000, green = 0xff00ff00, blue = 0xff0000ff;

    open_attended_window();
    assert_eventually(cursor_at(1, -2) == red);
    drawmode(CURSORDRAW);
    mapcolor(2, 0, 255, 0);
    mapcolor(3, 0, 0, 255);
    drawmode(NORMALDRAW);

    for (int type = C16X1; type <= C32X2; type++) {
        int side = type < C32X1 ? 16 : 32, plane_words = side * side / 16;
        bool has_two_planes = type == C16X2 || type == C32X2;
        unsigned short bits[128] = {0x8000};

        bits[plane_words - 1] = 0x0001;
        bits[plane_words] = 0xc000;
        curstype(type);
        defcursor(1, bits);
        curorigin(1, type, 3);
        setcursor(1, 0, 0);
        assert_eventually(cursor_at(-type, -3) == (has_two_planes ? blue : red));
        ck_assert_uint_eq(cursor_at(1 - type, -3), has_two_planes ? green : 0);
        ck_assert_uint_eq(cursor_at(side - 1 - type, side - 4), red);
    }
    cursoff();
    assert_eventually(cursor_at(-C32X2, -3) == 0);
}

TEST(the_cross_hair_spans_the_window_and_follows_the_pointer)
{
    open_attended_window();
    curstype(CCROSS);
    defcursor(1, NULL);
    setcursor(1, 0, 0);
    assert_desktop(299, 350, SHOWS_WHITE);
    assert_desktop(150, 300, SHOWS_WHITE);
    point_at(160, 360);
    assert_desktop(160, 399, SHOWS_WHITE);
    assert_desktop(299, 350, SHOWS_BLUE);
    ck_assert_uint_eq(shown_at(60, 60), SHOWS_BLUE);
}
