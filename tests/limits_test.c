/* The limits of docs/limits.md, under a cap on memory and on processor time. */
#include "capped.h"

#include <gl/gutil.h>

/* Each of these asks for `n` of something. */

static void filled_polygon(int n)
{
    polf2(n, endless_zeros());
}

static void outline(int n)
{
    poly2(n, endless_zeros());
}

static void list_of_polygons(int n)
{
    polygonlist(n, SE_2D, endless_zeros());
}

static void pattern(int n)
{
    defpattern(1, (short)(n > INT16_MAX ? INT16_MAX : n), endless_zeros());
}

static void repeat(void (*call)(void), int times)
{
    enum { AMPLE = 100000 };

    for (int i = 0; i < times && i < AMPLE; i++)
        call();
}

static void matrices(int n)
{
    repeat(pushmatrix, n);
}

static void attributes(int n)
{
    repeat(pushattributes, n);
}

static void viewports(int n)
{
    repeat(pushviewport, n);
}

static void push_a_name(void)
{
    pushname(1);
}

static void names(int n)
{
    static short hits[8];

    gselect(hits, COUNT_OF(hits));
    repeat(push_a_name, n);
}

static void blink_another(void)
{
    static Colorindex index;

    blink(1, index++ % 4096, 0, 0, 0);
}

static void blinks(int n)
{
    repeat(blink_another, n);
}

static void polled_devices(int n)
{
    Device devices[129];
    short values[COUNT_OF(devices)];

    for (int i = 0; i < COUNT_OF(devices); i++)
        devices[i] = MOUSEX;
    getdev(n, devices, values);
}

static void window_width(int n)
{
    prefsize(n, 1);
    winopen("wide");
}

static void window_position(int n)
{
    winposition(n - 1, n, 0, 1);
}

static void add_an_item(void)
{
    addtopup(1, "item");
}

static void menu_items(int n)
{
    newpup();
    repeat(add_an_item, n);
}

static void stored_array(int n)
{
    makeobj(1);
    crvn(n / (int)sizeof(Coord[3]) + 1, endless_zeros());
}

static void do_nothing(void)
{
}

static void callback_arguments(int n)
{
    callfunc(do_nothing, n, 1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L, 9L, 10L, 11L, 12L, 13L, 14L, 15L, 16L);
}

static void nested_objects(int n)
{
    for (int i = 1; i <= n && i <= 1000; i++) {
        makeobj(i);
        if (i > 1)
            callobj(i - 1);
        closeobj();
    }
    callobj(n < 1000 ? n : 1000);
}

static void curve_lines(int n)
{
    defbasis(1, endless_zeros());
    curvebasis(1);
    curveprecision(1);
    crvn(n < INT32_MAX - 3 ? n + 3 : n, endless_zeros());
}

static void patch_curves(int n)
{
    patchcurves(n, 2);
}

static void patch_precision(int n)
{
    patchprecision(2, n);
}

static void nurbs_order(int n)
{
    double knots[2 * 17];
    int count = n <= 17 ? 2 * n : COUNT_OF(knots);

    for (int i = 0; i < count; i++)
        knots[i] = i >= count / 2;
    bgncurve();
    nurbscurve(count, knots, 0, endless_zeros(), n, N_V3D);
}

static void nurbs_stride(int n)
{
    bgncurve();
    nurbscurve(4, (const double[]){0, 0, 1, 1}, n, endless_zeros(), 2, N_V3D);
}

static void begin_trimming(void)
{
    static const double knots[] = {0, 0, 1, 1};

    bgnsurface();
    nurbssurface(4, knots, 4, knots, 0, 0, endless_zeros(), 2, 2, N_XYZ);
    bgntrim();
}

static void control_points(int n)
{
    begin_trimming();
    pwlcurve(n, endless_zeros(), 0, N_ST);
}

static void add_a_trim_curve(void)
{
    pwlcurve(2, endless_zeros(), 0, N_ST);
}

static void trim_curves(int n)
{
    begin_trimming();
    repeat(add_a_trim_curve, n);
}

static void font_characters(int n)
{
    deflfont(1, n, endless_zeros(), 0, NULL);
}

/* Every character has the same 64 KB bitmap. */
static void font_bytes(int n)
{
    enum { WORDS = 32768, MOST = 32768 };
    static Lfontchar characters[MOST];
    int count = (n - 1) / (2 * WORDS) + 1;

    for (int i = 0; i < count; i++)
        characters[i] = (Lfontchar){.value = (Uint32)i, .w = 512, .h = 1024};
    deflfont(1, count, characters, WORDS, endless_zeros());
}

static void font_size(int n)
{
    char name[32];

    snprintf(name, sizeof name, "Rom%d", n);
    loadXfont(1, name);
}

static void font_number(int n)
{
    loadXfont(n, "fixed");
}

static void pixel_stride(int n)
{
    pixmode(PM_STRIDE, n);
}

static void copied_width(int n)
{
    rectcopy(0, 0, n > INT16_MAX ? INT16_MAX : n - 1, 0, 1, 1);
}

static void kernel_width(int n)
{
    convolve(CV_GENERAL, CV_REDUCE, n, 1, endless_zeros(), 0);
}

static void pixel_table(int n)
{
    pixelmap(MAP_R_TO_R, n, endless_zeros());
}

static void histogram_bins(int n)
{
    hgram(HIST_ENABLE, n);
}

static void texture_width(int n)
{
    texdef2d(1, 1, n, 1, (const Uint32 *)endless_zeros(), 0, NULL);
}

static void texels(int n)
{
    int side = (int)ceil(cbrt(n));

    texdef3d(1, 1, side, side, side, (const Uint32 *)endless_zeros(), 0, NULL);
}

static void texture_table(int n)
{
    tlutdef(1, 1, n, (const Uint32 *)endless_zeros(), 0, NULL);
}

static void light_properties(int n)
{
    static float list[1200];

    for (int i = 0; i < n && i + 2 < COUNT_OF(list); i += 2) {
        list[i] = ALPHA;
        list[i + 1] = 1;
    }
    lmdef(DEFMATERIAL, 1, 0, list);
}

static void texture_properties(int n)
{
    static float list[300];

    for (int i = 0; i + 1 < n && i + 1 < COUNT_OF(list); i++)
        list[i] = TV_MODULATE;
    tevdef(1, 0, list);
}

static const struct limit {
    void (*ask_for)(int n);
    int most;
    bool is_costly; /* to reach, so a small number stands in for it */
} limits[] = {
#define LIMIT(ask_for, most)                                                                       \
    {                                                                                              \
        ask_for, most, false                                                                       \
    }
#define COSTLY_LIMIT(ask_for, most)                                                                \
    {                                                                                              \
        ask_for, most, true                                                                        \
    }
    LIMIT(filled_polygon, 4096),
    COSTLY_LIMIT(outline, 1 << 20),
    COSTLY_LIMIT(list_of_polygons, 1 << 26),
    LIMIT(pattern, 64),
    LIMIT(matrices, 32),
    LIMIT(attributes, 16),
    LIMIT(viewports, 8),
    LIMIT(names, 1000),
    LIMIT(blinks, 256),
    LIMIT(polled_devices, 128),
    LIMIT(window_width, 8192),
    LIMIT(window_position, 32767),
    LIMIT(menu_items, 512),
    COSTLY_LIMIT(stored_array, 1 << 28),
    LIMIT(callback_arguments, 16),
    LIMIT(nested_objects, 256),
    COSTLY_LIMIT(curve_lines, 1 << 22),
    LIMIT(patch_curves, 256),
    LIMIT(patch_precision, 1024),
    LIMIT(nurbs_order, 16),
    LIMIT(nurbs_stride, 1 << 20),
    LIMIT(control_points, 1 << 18),
    LIMIT(trim_curves, 1 << 16),
    COSTLY_LIMIT(font_characters, 1 << 20),
    COSTLY_LIMIT(font_bytes, 64 << 20),
    LIMIT(font_size, 2048),
    LIMIT(font_number, 65535),
    LIMIT(pixel_stride, 1 << 24),
    LIMIT(copied_width, 2 * 1280),
    LIMIT(kernel_width, 15),
    LIMIT(pixel_table, 4096),
    LIMIT(histogram_bins, 4096),
    LIMIT(texture_width, 8192),
    COSTLY_LIMIT(texels, 1 << 26),
    LIMIT(texture_table, 256),
    LIMIT(texture_properties, 256),
    LIMIT(light_properties, 1024),
};

/* Returns the error, and leaves a new window for the next request. */
static int error_of(const struct limit *limit, int n)
{
    limit->ask_for(n);
    int error = irisgl_error();

    gexit();
    open_index_window(32, 32);
    assert_error(IRISGL_NO_ERROR);
    return error;
}

LOOP_TEST(a_limit_can_be_reached_and_not_passed, COUNT_OF(limits))
{
    const struct limit *limit = &limits[_i];

    open_under_caps();
    ck_assert_int_eq(error_of(limit, limit->is_costly ? 64 : limit->most), IRISGL_NO_ERROR);
    begin_reading_messages();
    int just_past = error_of(limit, limit->most + 1), far_past = error_of(limit, INT32_MAX);
    const char *text = messages();
    ck_assert(just_past == IRISGL_INVALID_VALUE || just_past == IRISGL_INVALID_OPERATION);
    ck_assert(far_past == IRISGL_INVALID_VALUE || far_past == IRISGL_INVALID_OPERATION);
    assert_contains(text, "irisgl: ");
}

/* Each window reserves address space that it does not touch. */
TEST(a_window_too_many_is_refused)
{
    int count = 1;

    open_with_spare_memory(UINT64_C(2) << 30);
    for (prefsize(1, 1); count < 2000 && winopen("one more") > 0; prefsize(1, 1))
        count++;
    ck_assert_int_eq(count, 1024);
    ck_assert_int_ne(irisgl_error(), IRISGL_NO_ERROR);
}

TEST(a_flood_of_events_leaves_a_queue_of_the_first)
{
    short value = 0;
    int count = 0;

    open_under_caps();
    qreset();
    for (int i = 0; i < 1000000; i++)
        qenter(DIAL0, (short)i);
    while (qtest() == DIAL0 && qread(&value))
        ck_assert_int_eq(value, count++);
    ck_assert_int_eq(count, 1024);
}

TEST(ilbuffer_grants_no_more_than_its_limit)
{
    open_under_caps();
    ck_assert_int_eq(ilbuffer(UINT32_MAX), 16);
}

TEST(a_trim_loop_that_crosses_itself_millions_of_times_is_refused)
{
    enum { CORNERS = 20001 };
    static double loop[CORNERS][2];

    open_under_caps();
    for (int i = 0; i < CORNERS - 1; i++)
        for (int axis = 0; axis < 2; axis++)
            loop[i][axis] = random_float(0, 1);
    memcpy(loop[CORNERS - 1], loop[0], sizeof *loop);
    begin_trimming();
    pwlcurve(CORNERS, *loop, sizeof *loop, N_ST);
    endtrim();
    assert_error(IRISGL_NO_ERROR);
    assert_out_of_place(endsurface());
}

TEST(a_script_that_never_ends_is_refused)
{
    open_under_caps();
    gexit();
    setenv("IRISGL_REPLAY", "/dev/zero", 1);
    begin_reading_messages();
    open_index_window(1, 1);
    const char *text = messages();
    assert_contains(text, "/dev/zero: File too large");
    assert_error(IRISGL_INVALID_VALUE);
}

TEST(objects_that_multiply_without_end_are_stopped)
{
    open_under_caps();
    for (int level = 1; level <= 60; level++) {
        makeobj(level);
        callobj(level - 1);
        callobj(level - 1);
        closeobj();
    }
    assert_out_of_place(callobj(60));
}

TEST(a_script_with_too_many_steps_is_cut_short)
{
    /* A capital is five steps: Shift and the key go down and up, and there is the character. */
    static char script[sizeof "type " + (4 << 20) / 5 + 1] = "type ";

    memset(script + strlen(script), 'A', sizeof script - sizeof "type ");
    open_under_caps();
    gexit();
    replay(script);
    begin_reading_messages();
    open_index_window(1, 1);
    const char *text = messages();
    assert_contains(text, "line 1: a script has at most 4194304 steps");
}

TEST(an_image_file_that_claims_a_vast_size_is_refused)
{
    /* Compressed, 65535 by 65535, with 1 or 65535 channels. The tables alone are there. */
    static unsigned char file[512 + 8 * 65535] = {1, 218, 1, 1, 0, 3, 255, 255, 255, 255, 0, 1};

    open_under_caps();
    enter_scratch_folder();
    write_file("wide.rgb", file, sizeof file);
    file[10] = file[11] = 255;
    write_file("deep.rgb", file, sizeof file);
    begin_reading_messages();
    bool are_refused = !longimagedata("wide.rgb") && !longimagedata("deep.rgb");
    const char *text = messages();
    ck_assert(are_refused);
    assert_contains(text, "wide.rgb: 65535 x 65535 pixels: the image is too large");
    assert_contains(text, "deep.rgb: the image is too large");
}
