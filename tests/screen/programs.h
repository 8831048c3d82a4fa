/* For tests of whole programs: scratch files, scripts, child processes and expected entries. */
#pragma once

#include "harness.h"

#include <stdio.h>
#include <sys/types.h>
#include <unistd.h>

/* Makes a new folder the current one, until the test ends. */
void enter_scratch_folder(void);
void write_file(const char *path, const void *bytes, size_t length);
/* Valid until the next call. Empty if there is no such file. */
const char *read_file(const char *path);

/* Makes the next window replay a script, from a scratch folder. */
void replay(const char *script);
/* Opens a 200 by 100 window at (100, 300), with an empty queue and INPUTCHANGE off. */
int open_quiet_window(void);

/* The status of a program that was not ended before its last line. */
enum { PROGRAM_RETURNED = 42 };
pid_t start_program(void (*program)(void));
/* The exit status, or 128 plus the signal. */
int status_of(pid_t program);
int run_program(void (*program)(void));

/* Waits for an entry, and checks it. */
#define assert_entry(device, expected)                                                             \
    do {                                                                                           \
        short entry_value;                                                                         \
        long entry_device = qread(&entry_value);                                                   \
        ck_assert_int_eq(entry_device, device);                                                    \
        ck_assert_int_eq(entry_value, expected);                                                   \
    } while (0)

#define assert_pair(getter, first, second)                                                         \
    do {                                                                                           \
        int got_first, got_second;                                                                 \
        getter(&got_first, &got_second);                                                           \
        ck_assert_int_eq(got_first, first);                                                        \
        ck_assert_int_eq(got_second, second);                                                      \
    } while (0)

#define assert_contains(text, part)                                                                \
    ck_assert_msg(strstr(text, part), "\"%s\" lacks \"%s\"", text, part)

enum {
    SHOWS_BLACK = 0,
    SHOWS_RED = 0x0000ff,
    SHOWS_GREEN = 0x00ff00,
    SHOWS_BLUE = 0xff0000,
    SHOWS_WHITE = 0xffffff,
    MENU_GREY = 0xaaaaaa,
    MENU_HIGHLIGHT = 0xd5d5d5,
};

/* What the virtual screen shows there, as 0xBBGGRR. */
uint32_t displayed_at(int x, int y);
void fill_window(int index);
