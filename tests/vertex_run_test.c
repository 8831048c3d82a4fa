/* Long runs of v3f and n3f in objects are packed, which no program may be able to tell. */
#include "canvas.h"

enum { SIDE = 32, PIXELS = SIDE * SIDE, FIRST = 1, SECOND, MOST_CALLS = 4000 };

static const float towards_the_light[3] = {0, 0, 1};

static void open_lit_canvas(void)
{
    open_canvas(RGB_MODE, SIDE, SIDE);
    mmode(MVIEWING);
    ortho2(-0.5F, SIDE - 0.5F, -0.5F, SIDE - 0.5F);
    loadmatrix(identity_matrix);
    light_white_matte_from_the_front();
    n3f(towards_the_light);
}

/* Pixels are numbered along the rows, from the bottom. */
static void vertex_on(int pixel)
{
    const int row = pixel / SIDE;

    v3f((const float[]){(float)(pixel % SIDE), (float)row, 0});
}

static void normal_for(int brightness)
{
    const float z = (float)brightness / 255;

    n3f((const float[]){sqrtf(1 - z * z) * 0.6F, sqrtf(1 - z * z) * 0.8F, z});
}

static int brightness_of(int pixel)
{
    return 1 + pixel * 7 % 255;
}

static void lit_points(int count)
{
    for (int pixel = 0; pixel < count; pixel++) {
        normal_for(brightness_of(pixel));
        vertex_on(pixel);
    }
}

/* Around the shortest run, the longest, and the size of a batch. */
static const int lengths[] = {1, 7, 8, 9, 79, 80, 81, 87, 88, 160, 255, 256, 257, PIXELS - 1};

LOOP_TEST(each_vertex_keeps_its_normal_and_the_last_normal_stays_current, COUNT_OF(lengths))
{
    const int count = lengths[_i];

    open_lit_canvas();
    makeobj(1);
    lit_points(count);
    closeobj();
    bgnpoint();
    callobj(1);
    vertex_on(count);
    endpoint();

    const uint32_t *pixels = window_pixels();
    for (int pixel = 0; pixel < PIXELS; pixel++)
        ck_assert_int_eq(channel(pixels[pixel], 0),
                         pixel > count ? 0 : brightness_of(pixel - (pixel == count)));
}

LOOP_TEST(vertices_alone_take_the_callers_normal_or_colour, 2 * COUNT_OF(lengths))
{
    const int count = lengths[_i / 2];

    open_lit_canvas();
    makeobj(1);
    bgnpoint();
    for (int pixel = 0; pixel < count; pixel++)
        vertex_on(pixel);
    endpoint();
    closeobj();
    if (_i % 2)
        normal_for(0x33);
    else
        cpack(0xff333333);
    callobj(1);
    ck_assert_int_eq(count_pixels(0xff333333), count);
    ck_assert_int_eq(count_drawn(), count);
}

TEST(a_run_takes_the_current_texture_coordinates)
{
    static const uint32_t texels[] = {0xff0000ff, 0xff00ff00};
    static const float nearest[] = {TX_MINFILTER, TX_POINT, TX_MAGFILTER, TX_POINT, TX_NULL};

    open_canvas(RGB_MODE, SIDE, SIDE);
    cpack(UINT32_MAX);
    texdef2d(1, 4, 2, 1, texels, 0, nearest);
    tevdef(1, 0, (const float[]){TV_MODULATE, TV_NULL});
    texbind(TX_TEXTURE_0, 1);
    tevbind(TV_ENV0, 1);
    makeobj(1);
    bgnpoint();
    for (int pixel = 0; pixel < 300; pixel++) {
        if (pixel % 100 == 0)
            t2f((const float[]){pixel == 100 ? 0.25F : 0.75F, 0.5F});
        vertex_on(pixel);
    }
    endpoint();
    closeobj();
    callobj(1);
    ck_assert_int_eq(count_pixels(texels[0]), 100);
    ck_assert_int_eq(count_pixels(texels[1]), 200);
}

TEST(a_bad_vertex_among_good_ones_is_reported_at_each_replay)
{
    open_canvas(INDEX_MODE, SIDE, SIDE);
    makeobj(1);
    bgnpoint();
    for (int pixel = 0; pixel < 40; pixel++) {
        if (pixel == 20)
            v3f((const float[]){NAN, 0, 0});
        vertex_on(pixel);
    }
    endpoint();
    closeobj();
    assert_error(IRISGL_NO_ERROR);
    assert_refused(callobj(1));
    assert_refused(callobj(1));
    ck_assert_int_eq(count_drawn(), 40);
}

TEST(a_run_outside_any_primitive_gives_corners_to_an_old_style_polygon)
{
    open_canvas(INDEX_MODE, SIDE, SIDE);
    makeobj(1);
    for (int x = 3; x <= 20; x++)
        vertex_on(2 * SIDE + x);
    vertex_on(9 * SIDE + 20);
    vertex_on(9 * SIDE + 2);
    closeobj();
    pmv2i(2, 2);
    callobj(1);
    pclos();
    assert_only_box(2, 2, 20, 9, 1);
}

LOOP_TEST(vertices_go_to_the_object_that_was_open_however_it_ends, 4)
{
    open_lit_canvas();
    makeobj(2);
    makeobj(1);
    lit_points(30);
    if (_i == 0)
        makeobj(2);
    else if (_i == 1)
        editobj(2);
    else if (_i == 2)
        compactify(1);
    else
        objinsert(STARTTAG);
    closeobj();
    for (Object object = 2; object > 0; object--) {
        bgnpoint();
        callobj(object);
        endpoint();
        ck_assert_int_eq(count_drawn(), object == 1 ? 30 : 0);
    }
}

TEST(newtag_counts_each_call_of_a_run)
{
    open_lit_canvas();
    makeobj(1);
    lit_points(100);
    assert_refused(newtag(FIRST, STARTTAG, 201));
    newtag(FIRST, STARTTAG, 200);
    assert_error(IRISGL_NO_ERROR);
}

/* What the object should hold: a pixel for a v3f, and minus the brightness for an n3f. */
static int calls[MOST_CALLS], call_count;

static void record_call(int at, int call)
{
    calls[at] = call;
    if (call < 0)
        normal_for(-call);
    else
        vertex_on(call);
}

static void record_at_random(int at, int count)
{
    const bool has_normals = one_in(2);

    for (int i = 0; i < count; i++)
        record_call(at + i,
                    has_normals && i % 2 == 0 ? -random_int(1, 255) : random_int(0, PIXELS - 1));
}

static void shift_calls(int from, int by)
{
    memmove(calls + from + by, calls + from, (size_t)(call_count - from) * sizeof *calls);
    call_count += by;
}

static void edit_at_random(void)
{
    const int at = random_int(0, call_count), count = random_int(1, 250);
    const int present = count < call_count - at ? count : call_count - at;

    editobj(1);
    newtag(FIRST, STARTTAG, at);
    if (call_count + count <= MOST_CALLS && one_in(2)) {
        /* The second tag may unpack the run that the place of insertion follows. */
        objinsert(FIRST);
        shift_calls(at, count);
        record_at_random(at, count / 2);
        newtag(SECOND, FIRST, count / 4);
        record_at_random(at + count / 2, count - count / 2);
    } else if (one_in(2)) {
        objreplace(FIRST);
        record_at_random(at, present);
    } else {
        newtag(SECOND, FIRST, present);
        objdelete(FIRST, SECOND);
        shift_calls(at + present, -present);
    }
    closeobj();
    if (one_in(5))
        compactify(1);
}

static void assert_object_draws_the_calls(void)
{
    int expected[PIXELS] = {0}, brightness = 255;

    for (int i = 0; i < call_count; i++)
        if (calls[i] < 0)
            brightness = -calls[i];
        else
            expected[calls[i]] = brightness;
    wipe_canvas();
    n3f(towards_the_light);
    bgnpoint();
    callobj(1);
    endpoint();

    const uint32_t *pixels = window_pixels();
    int wrong = 0;
    for (int pixel = 0; pixel < PIXELS; pixel++)
        wrong += channel(pixels[pixel], 0) != expected[pixel];
    ck_assert_int_eq(wrong, 0);
}

LOOP_TEST(random_edits_among_vertices_agree_with_a_plain_array, 8)
{
    look_for_leaks();
    seed_random((uint32_t)_i + 1);
    open_lit_canvas();
    makeobj(1);
    call_count = 600;
    record_at_random(0, call_count);
    for (int edit = 0; edit < 100; edit++) {
        edit_at_random();
        assert_object_draws_the_calls();
    }
    assert_error(IRISGL_NO_ERROR);
}
