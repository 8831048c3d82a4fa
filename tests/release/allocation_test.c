/* Fails each allocation of a small program in turn. The call says so, and the program goes on. */
#include "release/allocation_steps.h"

static void windows(void)
{
    Int32 window = 0;

    STEP(prefsize(SIDE, SIDE));
    STEP(window = winopen("second"));
    STEP(swinopen(window));
    STEP(winposition(0, 2 * SIDE, 0, 2 * SIDE));
    STEP(wintitle("renamed"));
    STEP(fullscrn());
    STEP(endfullscrn());
}

static void planes(void)
{
    STEP(doublebuffer());
    STEP(RGBmode());
    STEP(stensize(4));
    STEP(acsize(16));
    STEP(mssize(4, 24, 0));
    STEP(underlay(2));
    STEP(gconfig());
    STEP(zbuffer(TRUE));
    STEP(czclear(0, 0));
    STEP(acbuf(AC_CLEAR_ACCUMULATE, 1));
    STEP(rectfi(1, 1, 9, 9));
    STEP(swapbuffers());
    STEP(drawmode(OVERDRAW));
    STEP(clear());
    STEP(drawmode(PUPDRAW));
    STEP(clear());
}

static void definitions(void)
{
    static const unsigned short bits[16] = {1};
    static const float properties[] = {ALPHA, 1, LMNULL};

    STEP(defpattern(1, 16, bits));
    STEP(setpattern(1));
    STEP(deflinestyle(1, 0xff));
    STEP(setlinestyle(1));
    STEP(defcursor(1, bits));
    STEP(setcursor(1, 0, 0));
    STEP(lmdef(DEFMATERIAL, 1, 3, properties));
    STEP(lmdef(DEFLIGHT, 1, 0, NULL));
    STEP(lmdef(DEFLMODEL, 1, 0, NULL));
    STEP(pushattributes());
    STEP(circfi(8, 8, 6));
    STEP(popattributes());
}

static void objects(void)
{
    static const Coord many[300][3];
    Coord x, y;

    STEP(makeobj(1));
    STEP(ortho2(0, 1, 0, 1));
    STEP(maketag(1));
    STEP(poly(300, many));
    STEP(charstr("recorded"));
    STEP(closeobj());
    STEP(editobj(1));
    STEP(objinsert(1));
    STEP(rectfi(1, 1, 2, 2));
    STEP(newtag(2, 1, 1));
    STEP(objreplace(2));
    STEP(pnt2i(1, 1));
    STEP(objinsert(ENDTAG));
    STEP(maketag(3));
    for (int i = 0; i < 100; i++)
        STEP(v3f(many[i]));
    STEP(newtag(4, 3, 90));
    STEP(objreplace(3));
    STEP(pnt2i(1, 1));
    STEP(closeobj());
    STEP(compactify(1));
    STEP(callobj(1));
    STEP(mapw2(1, 1, 1, &x, &y));
}

static void textures(void)
{
    static const Uint32 image[4 * 4];
    static const float mipmapped[] = {TX_MINFILTER, TX_MIPMAP_BILINEAR, TX_NULL};

    STEP(RGBmode());
    STEP(gconfig());
    STEP(texdef2d(1, 4, 4, 4, image, 0, mipmapped));
    STEP(texdef2d(1, 4, 3, 3, image, 0, mipmapped));
    STEP(tevdef(1, 0, NULL));
    STEP(texbind(TX_TEXTURE_0, 1));
    STEP(tevbind(TV_ENV0, 1));
    STEP(subtexload(TX_TEXTURE_0, 1, 0, 1, 0, 1, 16, image, 0));
    STEP(rectfi(1, 1, 9, 9));
}

static void pixels(void)
{
    static Uint32 image[4 * 4];
    static const float weights[3 * 3] = {1};

    STEP(irisgl_capture("picture.png"));
    STEP(RGBmode());
    STEP(gconfig());
    STEP(lrectread(0, 0, 3, 3, image));
    STEP(readdisplay(0, 0, 3, 3, image, 0));
    STEP(rectzoom(2, 2));
    STEP(lrectwrite(0, 0, 3, 3, image));
    STEP(convolve(CV_GENERAL, CV_REDUCE, 3, 3, weights, 0));
    STEP(rectcopy(0, 0, 3, 3, 4, 4));
}

static void curves(void)
{
    static const Matrix basis = {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}};
    static const double knots[] = {0, 0, 1, 1};
    static const double corners[2][2][3] = {{{0, 0}, {0, 9}}, {{9, 0}, {9, 9}}};
    static const double loop[4][2] = {{0.1, 0.1}, {0.9, 0.1}, {0.5, 0.9}, {0.1, 0.1}};

    STEP(defbasis(1, basis));
    STEP(patchbasis(1, 1));
    STEP(patch(basis, basis, basis));
    STEP(bgnsurface());
    STEP(nurbssurface(4, knots, 4, knots, sizeof *corners, sizeof **corners, corners, 2, 2, N_XYZ));
    STEP(bgntrim());
    STEP(pwlcurve(4, loop, sizeof *loop, N_ST));
    STEP(endtrim());
    STEP(endsurface());
}

static void text(void)
{
    static const Fontchar characters[2] = {[1] = {.w = 1, .h = 1, .width = 1}};
    static const unsigned short words[1] = {0x8000};

    STEP(cmov2i(1, 1));
    STEP(defrasterfont(1, 1, 2, characters, 1, words));
    STEP(font(1));
    STEP(charstr("\1"));
}

static void menus(void)
{
    Int32 menu = 0;

    STEP(menu = defpup("Title %t|One|Two"));
    STEP(addtopup(menu, "Three"));
    STEP(dopup(menu));
    STEP(freepup(menu));
}

static void first_window(void)
{
    gexit();
    prefsize(SIDE, SIDE);
    STEP(winopen("first"));
}

static void scripts_and_captures(void)
{
    static const char keys[] = "type \"enough to make the list of steps grow\"";

    gexit();
    write_file("keys.txt", keys, strlen(keys));
    setenv("IRISGL_REPLAY", "keys.txt", 1);
    write_file("older.txt", "older", 5);
    setenv("IRISGL_RECORD", "older.txt", 1);
    setenv("IRISGL_CAPTURE", "frame%d.png", 1);
    prefsize(SIDE, SIDE);
    STEP(winopen("scripted"));
    STEP(swapbuffers());
    STEP(gexit());
}

static void (*const programs[])(void) = {
    windows, planes,       definitions,         objects, textures, pixels, curves, text,
    menus,   first_window, scripts_and_captures};

LOOP_TEST(each_failed_allocation_is_reported_and_the_program_goes_on, COUNT_OF(programs))
{
    /* In UTF-16, which takes a conversion. */
    static const char escape[] = "k\0e\0y\0 \0E\0S\0C\0K\0E\0Y";

    replay("");
    write_file("input.txt", escape, sizeof escape);
    fail_each_allocation_of(programs[_i]);
}

/* A failure keeps nothing, so one process serves for its several hundred allocations. */
TEST(the_built_in_font_is_made_whole_or_not_at_all)
{
    long successes = 0, height;

    open_index_window(SIDE, SIDE);
    do {
        fail_allocation_after(successes++);
        begin_watching_allocations();
        height = getheight();
        bool has_failed = end_watching_allocations();
        assert_error(has_failed ? IRISGL_OUT_OF_MEMORY : IRISGL_NO_ERROR);
    } while (height == 0);
    ck_assert_int_eq(strwidth("az~"), 3 * 9);
    ck_assert_int_gt(successes, '~' - ' ');
}
