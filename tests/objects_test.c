/* Recording, replaying and editing objects. */
#include "harness.h"

enum { A = 10, B, C, LONGEST_LOG = 20000 };

/* Objects here are mostly made of callbacks that log a number, which shows their order. */
static long logged[LONGEST_LOG];
static int log_length;

static void log_number(long count, long number)
{
    (void)count;
    ck_assert_int_lt(log_length, LONGEST_LOG);
    logged[log_length++] = number;
}

static void record_digits(const char *digits)
{
    for (; *digits; digits++)
        callfunc(log_number, 1, (long)*digits);
}

static const char *digits_of(Object object)
{
    static char digits[LONGEST_LOG + 1];

    log_length = 0;
    callobj(object);
    for (int i = 0; i < log_length; i++)
        digits[i] = (char)logged[i];
    digits[log_length] = 0;
    return digits;
}

/* 12, tag A, 34, tag B, 56, tag C, 78. It is left open. */
static void make_tagged_object(void)
{
    open_index_window(8, 8);
    makeobj(1);
    record_digits("12");
    maketag(A);
    record_digits("34");
    maketag(B);
    record_digits("56");
    maketag(C);
    record_digits("78");
}

static void assert_contents(const char *digits)
{
    closeobj();
    ck_assert_str_eq(digits_of(1), digits);
}

LOOP_TEST(an_object_draws_when_called_and_not_when_made, 2)
{
    uint32_t ink = _i ? 0xff0000ff : RED;

    open_in_mode(_i, 8, 8);
    makeobj(1);
    if (_i)
        cpack(ink);
    else
        color(RED);
    pnt2i(2, 3);
    closeobj();
    ck_assert_int_eq(count_drawn(), 0);
    callobj(1);
    ck_assert_uint_eq(pixel_at(2, 3), ink);
    ck_assert_int_eq(count_drawn(), 1);
}

TEST(an_object_keeps_copies_of_its_arrays)
{
    long corners[4][2] = {{1, 1}, {4, 1}, {4, 4}, {1, 4}};
    float point[2] = {6, 6};

    open_index_window(8, 8);
    makeobj(1);
    polf2i(4, corners);
    bgnpoint();
    v2f(point);
    endpoint();
    closeobj();
    memset(corners, 0, sizeof corners);
    point[0] = 0;
    callobj(1);
    ck_assert_int_eq(count_drawn(), 4 * 4 + 1);
    ck_assert_uint_eq(pixel_at(6, 6), WHITE);
}

TEST(a_negative_or_absurd_count_records_nothing)
{
    const Coord corners[3][2] = {{0}};

    make_tagged_object();
    assert_refused(poly2(-3, corners));
    assert_refused(poly2(INT32_MAX, corners));
    assert_contents("12345678");
}

TEST(objects_are_shared_by_windows_and_need_none_to_be_made)
{
    makeobj(1);
    pnt2i(1, 1);
    closeobj();
    assert_error(IRISGL_NO_ERROR);
    for (int window = 0; window < 2; window++) {
        open_index_window(4, 4);
        callobj(1);
        ck_assert_uint_eq(pixel_at(1, 1), WHITE);
    }
}

TEST(a_nested_object_is_looked_up_when_it_is_called)
{
    open_index_window(8, 8);
    makeobj(1);
    record_digits("1");
    callobj(2);
    record_digits("9");
    assert_contents("19");
    makeobj(2);
    record_digits("23");
    assert_contents("1239");
    makeobj(2);
    record_digits("4");
    assert_contents("149");
    delobj(2);
    assert_contents("19");
    assert_error(IRISGL_NO_ERROR);
}

TEST(object_and_tag_numbers_can_be_asked_for_and_tested)
{
    make_tagged_object();
    maketag(1);
    Object first = genobj(), second = genobj();
    Tag tag = gentag();

    ck_assert(first > 0 && second > 0 && first != second && !isobj(first) && !isobj(second));
    ck_assert(tag > 0 && !istag(tag) && gentag() != tag);
    ck_assert(isobj(1) && istag(A) && istag(STARTTAG) && istag(ENDTAG));
    ck_assert_int_eq(getopenobj(), 1);
    closeobj();
    ck_assert_int_eq(getopenobj(), -1);
    ck_assert(!istag(A));
    delobj(1);
    ck_assert(!isobj(1));
}

TEST(deleting_the_open_object_ends_its_recording)
{
    make_tagged_object();
    delobj(1);
    ck_assert_int_eq(getopenobj(), -1);
    pnt2i(1, 1);
    ck_assert_int_eq(count_drawn(), 1);
}

TEST(editing_appends_inserts_and_replaces)
{
    make_tagged_object();
    closeobj();
    editobj(1);
    record_digits("e");
    objinsert(A);
    record_digits("ij");
    objreplace(B);
    record_digits("rst");
    objinsert(STARTTAG);
    record_digits("a");
    objreplace(ENDTAG);
    record_digits("z");
    ck_assert(istag(C));
    assert_contents("a12ij34rst8ez");
}

TEST(objreplace_takes_a_call_of_another_size)
{
    make_tagged_object();
    objreplace(A);
    pnt2i(2, 2);
    callfunc(log_number, 3, (long)'x', 0L, 0L);
    assert_contents("12x5678");
    ck_assert_uint_eq(pixel_at(2, 2), WHITE);
}

TEST(objdelete_removes_calls_and_inner_tags_and_leaves_the_position_there)
{
    make_tagged_object();
    objdelete(A, C);
    ck_assert(istag(A) && !istag(B) && istag(C));
    record_digits("x");
    assert_contents("12x78");
    editobj(1);
    objdelete(STARTTAG, ENDTAG);
    assert_contents("");
}

TEST(newtag_counts_calls_and_deltag_keeps_them)
{
    make_tagged_object();
    newtag(99, A, 3);
    deltag(B);
    ck_assert(!istag(B));
    record_digits("9");
    objinsert(99);
    record_digits("x");
    assert_contents("12345x6789");
}

TEST(making_a_tag_again_moves_it)
{
    make_tagged_object();
    maketag(A);
    record_digits("9");
    objinsert(A);
    record_digits("x");
    assert_contents("12345678x9");
}

TEST(a_bad_edit_is_refused_and_changes_nothing)
{
    make_tagged_object();
    assert_refused(objdelete(C, A));
    assert_refused(objinsert(99));
    assert_refused(deltag(STARTTAG));
    assert_refused(maketag(ENDTAG));
    assert_refused(newtag(99, C, 3));
    assert_refused(newtag(99, C, -1));
    assert_refused(editobj(2));
    assert_refused(chunksize(-1));
    record_digits("9");
    closeobj();
    assert_out_of_place(maketag(99));
    objdelete(STARTTAG, ENDTAG);
    assert_error(IRISGL_NO_ERROR);
    assert_contents("123456789");
}

/* A plain array that is edited as the manual says. Calls are positive and tags negative. */
static struct {
    int items[LONGEST_LOG], length, cursor;
    bool replaces;
} model;

static int model_find(Tag tag)
{
    for (int i = 0; i < model.length; i++)
        if (model.items[i] == -tag)
            return i;
    return -1;
}

static void model_remove(int at, int count)
{
    model.length -= count;
    memmove(model.items + at, model.items + at + count, (model.length - at) * sizeof(int));
    model.cursor -= model.cursor > at ? count : 0;
}

static void model_insert(int item)
{
    int *at = model.items + model.cursor++;

    memmove(at + 1, at, (++model.length - model.cursor) * sizeof(int));
    *at = item;
}

static void record_in_both(int number)
{
    int next = model.cursor;

    while (next < model.length && model.items[next] < 0)
        next++;
    if (model.replaces && next < model.length) {
        model.items[next] = number;
        model.cursor = next + 1;
    } else {
        model_insert(number);
    }
    callfunc(log_number, random_int(1, 5), (long)number, 0L, 0L, 0L, 0L);
}

static void edit_both_at_random(void)
{
    Tag tag = random_int(1, 12), other = random_int(1, 12);
    int at = model_find(tag), end = model_find(other), choice = random_int(0, 9);

    if (at < 0 || choice == 0) {
        maketag(tag);
        if (at >= 0)
            model_remove(at, 1);
        model_insert(-tag);
    } else if (choice == 1) {
        deltag(tag);
        model_remove(at, 1);
    } else if (choice == 2 && end > at) {
        objdelete(tag, other);
        model_remove(at + 1, end - at - 1);
        model.cursor = at + 1;
        model.replaces = false;
    } else if (choice == 3) {
        compactify(1);
    } else {
        model.replaces = choice > 6;
        (model.replaces ? objreplace : objinsert)(tag);
        model.cursor = at + 1;
    }
}

LOOP_TEST(random_edits_agree_with_a_plain_array, 8)
{
    int number = 0, checked = 0;

    seed_random(_i);
    open_index_window(8, 8);
    chunksize(1 + _i);
    makeobj(1);
    for (int edit = 0; edit < 100; edit++) {
        edit_both_at_random();
        for (int calls = random_int(0, 1) ? random_int(0, 2) : random_int(0, 190); calls; calls--)
            record_in_both(++number);
    }
    closeobj();
    assert_error(IRISGL_NO_ERROR);
    callobj(1);
    for (int i = 0; i < model.length; i++)
        if (model.items[i] > 0)
            ck_assert_int_eq(logged[checked++], model.items[i]);
    ck_assert_int_eq(log_length, checked);
}

static void log_text_and_last(long count, const char *text, long b, long c, long d, long e, long f,
                              long g)
{
    ck_assert_str_eq(text, "text");
    log_number(1, count);
    log_number(1, b + c + d + e + f);
    log_number(1, g);
}

TEST(callfunc_passes_its_count_and_arguments_and_runs_at_once_outside_an_object)
{
    callfunc(log_text_and_last, 7, "text", 1L, 2L, 3L, 4L, 5L, -6L);
    ck_assert(log_length == 3 && logged[0] == 7 && logged[1] == 15 && logged[2] == -6);
    assert_refused(callfunc(NULL, 0));
    assert_refused(callfunc(log_number, 17));
    assert_refused(callfunc(log_number, -1));
}

static void delete_object(void)
{
    delobj(1);
}

static void remake_object(void)
{
    makeobj(1);
    record_digits("n");
    closeobj();
}

static void edit_object(void)
{
    editobj(1);
    objdelete(A, C);
    record_digits("e");
    closeobj();
    compactify(1);
}

LOOP_TEST(a_change_from_callfunc_takes_effect_at_the_next_replay, 3)
{
    void (*const changes[])(void) = {delete_object, remake_object, edit_object};
    const char *const later[] = {"", "n", "12e78"};

    make_tagged_object();
    objinsert(A);
    callfunc(changes[_i], 0);
    assert_contents("12345678");
    assert_contents(later[_i]);
}

static void close_window(void)
{
    winclose(winget());
}

TEST(closing_the_window_from_callfunc_ends_the_replay)
{
    make_tagged_object();
    objinsert(A);
    callfunc(close_window, 0);
    pnt2i(1, 1);
    assert_contents("12");
}

TEST(a_self_calling_object_stops_with_its_stacks_balanced)
{
    open_index_window(8, 8);
    makeobj(1);
    record_digits("(");
    callobj(1);
    callobj(1);
    record_digits(")");
    closeobj();
    for (int repeat = 0; repeat < 2; repeat++) {
        ck_assert_int_eq(strspn(digits_of(1), "("), 256);
        ck_assert_int_eq(log_length, 2 * 256);
        assert_error(IRISGL_INVALID_OPERATION);
    }
}

TEST(nesting_that_doubles_at_each_level_is_refused_only_when_absurd)
{
    open_index_window(8, 8);
    makeobj(0);
    record_digits("1");
    for (int level = 1; level <= 60; level++) {
        makeobj(level);
        callobj(level - 1);
        callobj(level - 1);
    }
    closeobj();
    ck_assert_int_eq(strlen(digits_of(12)), 1 << 12);
    assert_error(IRISGL_NO_ERROR);
    delobj(0);
    assert_out_of_place(callobj(60));
}

TEST(errors_and_the_trace_name_the_replayed_call)
{
    setenv("IRISGL_TRACE", "1", 1);
    begin_reading_messages();
    open_index_window(8, 8);
    makeobj(1);
    pnt2i(3, 4);
    popmatrix();
    closeobj();
    callobj(1);
    ck_assert_ptr_nonnull(
        strstr(messages(), "callobj(1)\n  pnt2i(3, 4)\n  popmatrix()\nirisgl: popmatrix: "));
}

LOOP_TEST(bbox2_skips_the_rest_of_its_own_object_when_unseen_or_small, 7)
{
    static const struct {
        short x1, y1, x2, y2;
        bool is_drawn;
    } boxes[] = {{10, 10, 30, 30, true},   {-50, 10, -5, 30, false}, {10, 70, 30, 99, false},
                 {-99, -99, 99, 99, true}, {10, 10, 14, 17, false},  {10, 10, 16, 11, true},
                 {10, 19, 11, 10, true}};
    short x1 = boxes[_i].x1, y1 = boxes[_i].y1, x2 = boxes[_i].x2, y2 = boxes[_i].y2;

    open_index_window(64, 64);
    for (int form = 0; form < 3; form++) {
        makeobj(2);
        record_digits("a");
        if (form == 0)
            bbox2(5, 8, x1, y1, x2, y2);
        else if (form == 1)
            bbox2i(5, 8, x1, y1, x2, y2);
        else
            bbox2s(5, 8, x1, y1, x2, y2);
        record_digits("b");
        makeobj(1);
        callobj(2);
        record_digits("c");
        assert_contents(boxes[_i].is_drawn ? "abc" : "ac");
    }
}

TEST(bbox2_ends_a_recursion)
{
    open_index_window(64, 64);
    makeobj(1);
    bbox2(3, 3, 0, 0, 32, 32);
    record_digits("x");
    scale(0.5F, 0.5F, 1);
    callobj(1);
    assert_contents("xxxx"); /* 32, 16, 8 and 4 pixels */
    assert_error(IRISGL_NO_ERROR);
}
