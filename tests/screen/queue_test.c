/* The event queue and the devices, driven by scripts. */
#include "screen/programs.h"

#include <poll.h>
#include <signal.h>
#include <sys/resource.h>

TEST(entries_come_out_in_order_and_need_no_qdevice)
{
    int wide = -1;

    open_quiet_window();
    qenter(AKEY, 1);
    qenter(0x7000, -2);
    ck_assert_int_eq(qtest(), AKEY);
    assert_entry(AKEY, 1);
    ck_assert_int_eq(qread(&wide), 0x7000);
    ck_assert_int_eq(wide, -2);
    qenter(AKEY, 0);
    qreset();
    ck_assert_int_eq(qtest(), 0);
}

TEST(only_queued_devices_make_entries)
{
    replay("key AKEY\nkey BKEY\nkey BKEY\nkey CKEY");
    open_quiet_window();
    qdevice(BKEY);
    qdevice(CKEY);
    ck_assert(isqueued(BKEY) && !isqueued(AKEY));
    assert_entry(BKEY, 1);
    assert_entry(BKEY, 0);
    unqdevice(BKEY);
    assert_entry(CKEY, 1);
}

TEST(blkqread_counts_words_and_stays_in_its_array)
{
    short words[6] = {0, 0, 0, 0, 99, 99};

    open_quiet_window();
    for (int i = 1; i <= 3; i++)
        qenter(DIAL0, i);
    ck_assert_int_eq(blkqread(words, 5), 4);
    ck_assert_int_eq(memcmp(words, (short[]){DIAL0, 1, DIAL0, 2, 99, 99}, sizeof words), 0);
    ck_assert_int_eq(blkqread(words, -1), 0);
    assert_error(IRISGL_INVALID_VALUE);
    ck_assert_int_eq(blkqread(words, 6), 2);
}

TEST(a_tied_button_is_followed_by_its_valuators)
{
    replay("move 5 7 in 1\nclick LEFTMOUSE\nclick LEFTMOUSE");
    open_quiet_window();
    qdevice(LEFTMOUSE);
    tie(LEFTMOUSE, MOUSEX, MOUSEY);
    assert_entry(LEFTMOUSE, 1);
    assert_entry(MOUSEX, 105);
    assert_entry(MOUSEY, 307);
    tie(LEFTMOUSE, MOUSEY, 0);
    assert_entry(LEFTMOUSE, 0);
    assert_entry(MOUSEY, 307);
    tie(LEFTMOUSE, 0, 0);
    assert_entry(LEFTMOUSE, 1);
    assert_entry(LEFTMOUSE, 0);
}

TEST(noise_and_range_filter_a_valuator)
{
    replay("turn DIAL2 4\nturn DIAL2 1\nturn DIAL2 -4\nturn DIAL2 500\nturn DIAL2 -5");
    open_quiet_window();
    setvaluator(DIAL2, 10, 0, 100);
    qdevice(DIAL2);
    noise(DIAL2, 5);
    assert_entry(DIAL2, 15);
    assert_entry(DIAL2, 100);
    assert_entry(DIAL2, 95);
}

TEST(setvaluator_moves_the_pointer_or_makes_the_mouse_relative)
{
    replay("move 30 512");
    open_quiet_window();
    setvaluator(MOUSEX, 20, 0, 1279);
    ck_assert_int_eq(getvaluator(CURSORX), 20);
    setvaluator(MOUSEX, 0, -1000, 1000);
    qdevice(MOUSEX);
    assert_entry(MOUSEX, 10);
}

TEST(the_cursor_valuators_follow_what_is_attached)
{
    short values[3];

    open_quiet_window();
    attachcursor(GHOSTX, GHOSTY);
    setvaluator(GHOSTX, 11, 0, 1279);
    setvaluator(GHOSTY, 22, 0, 1023);
    getdev(3, (Device[]){CURSORX, CURSORY, LEFTMOUSE}, values);
    ck_assert_mem_eq(values, ((short[]){11, 22, 0}), sizeof values);
}

TEST(a_timer_ticks_once_for_each_unit_of_its_noise)
{
    open_quiet_window();
    qdevice(TIMER1);
    noise(TIMER1, 30);
    assert_entry(TIMER1, 30);
    assert_entry(TIMER1, 60);
}

TEST(a_flood_ends_in_one_qfull_and_spares_the_window_entries)
{
    int count = 0;
    short value;

    open_quiet_window();
    qdevice(QFULL);
    for (int i = 0; i < 30000; i++)
        qenter(DIAL0, i);
    winmove(0, 0);
    while (qtest() == DIAL0) {
        qread(&value);
        ck_assert_int_eq(value, count++);
    }
    ck_assert_int_eq(count, 1024);
    ck_assert_int_eq(qread(&value), QFULL);
    assert_entry(REDRAW, 1);
    ck_assert_int_eq(qtest(), 0);
}

static bool is_readable(long descriptor)
{
    return poll(&(struct pollfd){.fd = (int)descriptor, .events = POLLIN}, 1, 0) == 1;
}

TEST(the_descriptor_is_readable_just_while_there_are_entries)
{
    open_quiet_window();
    long descriptor = qgetfd();

    ck_assert(!is_readable(descriptor));
    qenter(AKEY, 1);
    qenter(AKEY, 0);
    assert_entry(AKEY, 1);
    ck_assert(is_readable(descriptor));
    assert_entry(AKEY, 0);
    ck_assert(!is_readable(descriptor));
}

TEST(a_program_that_selects_can_be_replayed)
{
    replay("wait 3\nchar 65");
    open_quiet_window();
    qdevice(KEYBD);
    ck_assert(is_readable(qgetfd()));
    assert_entry(KEYBD, 'A');
}

static void enter_an_event(int signal)
{
    qenter(USERPSEUDOFFSET, (short)signal); // NOLINT(bugprone-signal-handler): IBM documents it
}

TEST(qenter_works_from_a_signal_handler)
{
    open_quiet_window();
    signal(SIGUSR1, enter_an_event);
    pid_t parent = getpid(), child = fork();
    if (child == 0)
        _exit(kill(parent, SIGUSR1));
    while (!qtest())
        continue;
    assert_entry(USERPSEUDOFFSET, SIGUSR1);
    ck_assert_int_eq(status_of(child), 0);
}

/* A loop that only polls naps every 64 turns, and each nap is a voluntary switch of threads. */
TEST(a_polling_loop_that_draws_is_given_no_naps)
{
    enum { TURNS = 64000, NAPS_IF_IDLE = TURNS / 64 };
    struct rusage before, after;

    setenv("IRISGL_THREADS", "1", 1);
    open_quiet_window();
    getrusage(RUSAGE_SELF, &before);
    for (int turn = 0; turn < TURNS && !getbutton(ESCKEY); turn++)
        pnt2i(turn % 100, 5);
    getrusage(RUSAGE_SELF, &after);
    ck_assert_int_lt(after.ru_nvcsw - before.ru_nvcsw, NAPS_IF_IDLE / 10);
}

TEST(greset_empties_the_queue_and_unties)
{
    replay("press LEFTMOUSE\nchar 1");
    open_quiet_window();
    qdevice(LEFTMOUSE);
    qdevice(KEYBD);
    tie(LEFTMOUSE, MOUSEX, MOUSEY);
    qenter(AKEY, 1);
    greset();
    assert_entry(LEFTMOUSE, 1);
    assert_entry(KEYBD, 1);
}

TEST(unknown_devices_are_refused)
{
    short value = 5;

    ck_assert_int_eq(qread(&value), 0);
    assert_error(IRISGL_INVALID_OPERATION);
    open_quiet_window();
    qdevice(REDRAW_OVERLAY);
    assert_error(IRISGL_NO_ERROR);
    assert_refused(qdevice(3000));
    assert_refused(qdevice(65535));
    ck_assert_int_eq(getbutton(REDRAW), -1);
    assert_error(IRISGL_INVALID_VALUE);
    assert_refused(tie(MOUSEX, MOUSEX, 0));
    assert_refused(noise(AKEY, 1));
    assert_refused(setvaluator(DIAL0, 0, 1, -1));
    assert_refused(getdev(129, (Device[]){MOUSEX}, &value));
    assert_refused(attachcursor(CURSORX, MOUSEY));
    assert_refused(setbell(3));
    ck_assert_int_lt(qcontrol(1, 0, NULL, 0, NULL), 0);
    assert_error(IRISGL_UNSUPPORTED);
    ck_assert_int_eq(value, 5);
}
