/*
 * Every call, in random order with extreme arguments: nothing may crash, leak or hang. Pointers are
 * valid and arrays are as long as their counts say. For a longer run, set MISUSE_ROUNDS,
 * MISUSE_SEED and CK_TIMEOUT_MULTIPLIER. IRISGL_TRACE=1 shows the calls that led to a failure.
 */
#include "canvas.h"
#include "screen/programs.h"

#include <float.h>
#include <gl/glws.h>
#include <misuse_constants.h>
#include <sys/mman.h>
#include <sys/time.h>

enum { SEEDS = 4, USUAL_ROUNDS = 5, AMPLE_BYTES = 64 << 20, FILLED_ELEMENTS = 200 };
/* Of processor time, so that a busy machine does not look like a hang. */
enum { SECONDS_FOR_A_ROUND = 30 };
enum contents { INTEGERS, REALS };

#define ONE_OF(array) ((array)[random_int(0, COUNT_OF(array) - 1)])

static int32_t any_integer(void)
{
    static const int32_t extremes[] = {-1,      -2,      INT16_MIN, INT16_MAX, UINT16_MAX,
                                       1 << 16, 1 << 30, -1000000,  INT32_MIN, INT32_MAX};
    int choice = random_int(0, 9);

    if (choice < 7)
        return random_int(0, choice < 3 ? 2 : choice < 5 ? 8 : 64);
    return choice < 9 ? (int32_t)ONE_OF(named_constants) : ONE_OF(extremes);
}

static int32_t small_size(void)
{
    return random_int(-1, random_int(0, 1) ? 8 : 33);
}

static bool call_has_extreme_size;

/* A call's sizes multiply, and its arrays must hold the product, so only one is extreme. */
static int32_t any_size(void)
{
    static const int32_t extremes[] = {-1000000, INT16_MIN, 129,  255,       256,        257,
                                       4096,     4097,      8193, INT16_MAX, UINT16_MAX, 1 << 16};

    if (call_has_extreme_size || random_int(0, 15))
        return small_size();
    call_has_extreme_size = true;
    return ONE_OF(extremes);
}

/* A window that is large both ways is allowed, but filling its planes would take most of the time.
 */
static int32_t any_edge(void)
{
    int32_t edge = any_integer();

    if (edge < -INT16_MAX || edge > INT16_MAX || abs(edge) <= 64)
        return edge;
    return any_size();
}

static float any_real(void)
{
    static const float extremes[] = {0,     -0.0F,  1e-40F,  1e-20F,   1e6F,     -1e6F,     1e20F,
                                     9e29F, -1e29F, FLT_MAX, -FLT_MAX, INFINITY, -INFINITY, NAN};
    int choice = random_int(0, 9);

    if (choice < 6)
        return choice < 3 ? random_float(-1, 1) : random_float(-10, 60);
    return choice < 9 ? (float)any_integer() : ONE_OF(extremes);
}

/* None has a menu code that takes a pointer from the arguments. */
static char *any_text(void)
{
    static char *const texts[] = {"",  "a",     "One %t|two %x7|three %l|",
                                  "%", "|||%n", "\377\n\t\200"};

    return ONE_OF(texts);
}

static void *sometimes_null(void *pointer)
{
    return random_int(0, 7) ? pointer : NULL;
}

static void do_nothing(void)
{
}

static void fill(char *bytes, enum contents contents, size_t size, int count)
{
    for (int i = 0; i < count; i++) {
        char *element = bytes + i * size;
        if (contents == REALS && size == sizeof(double))
            memcpy(element, &(double){any_real()}, size);
        else if (contents == REALS)
            memcpy(element, &(float){any_real()}, size);
        else if (size <= sizeof(int32_t))
            memcpy(element, &(int32_t){any_integer()}, size);
        else
            for (size_t at = 0; at < size; at += sizeof(short))
                memcpy(element + at, &(short){(short)(any_integer() & -random_int(0, 1))}, 2);
    }
}

static void *exact_arrays[16];
static int exact_array_count;

static void forget_arguments(void)
{
    call_has_extreme_size = false;
    while (exact_array_count)
        free(exact_arrays[--exact_array_count]);
}

/* With nothing to spare, so that AddressSanitizer sees the first element too many. */
static void *exact_array(enum contents contents, size_t size, int count)
{
    char *bytes = malloc(count > 0 ? count * size : 1);

    fill(bytes, contents, size, count);
    return exact_arrays[exact_array_count++] = bytes;
}

/* The library may keep the output, for picking or feedback, so it is never used for input. */
static void *ample_output, *ample_input;

/* Not static arrays, which every leak check of every test would have to search. */
static void *map_ample_bytes(void)
{
    void *bytes =
        mmap(NULL, AMPLE_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

    ck_assert(bytes != MAP_FAILED);
    return bytes;
}

/* Zeros follow the random elements, for lists that end in 0. A size of 0 is for any type. */
static void *ample_array(enum contents contents, size_t size)
{
    if (size == 0) {
        contents = random_int(0, 1) ? REALS : INTEGERS;
        size = contents == REALS && random_int(0, 1) ? sizeof(double) : sizeof(float);
    }
    memset(ample_input, 0, FILLED_ELEMENTS * sizeof(Lfontchar));
    fill(ample_input, contents, size, random_int(0, random_int(0, 1) ? 6 : FILLED_ELEMENTS));
    return ample_input;
}

#include <misuse_calls.h>

/* Random calls seldom make a whole primitive, and state matters only when one is drawn. */
static void draw_something(void)
{
    static void (*const pairs[][2])(void) = {
        {bgnpoint, endpoint},     {bgnline, endline},   {bgnclosedline, endclosedline},
        {bgnpolygon, endpolygon}, {bgntmesh, endtmesh}, {bgnqstrip, endqstrip}};
    void (*const *pair)(void) = ONE_OF(pairs);

    pair[0]();
    for (int i = random_int(1, 6); i > 0; i--) {
        use_pen(random_bits());
        misuse_n3f();
        misuse_t2f();
        (random_int(0, 3) ? misuse_v2f : misuse_v4f)();
        forget_arguments();
    }
    pair[1]();
}

static void turn_on_lighting(void)
{
    lmdef(DEFMATERIAL, 1, 0, (const float[]){SPECULAR, 1, 1, 1, SHININESS, any_real(), LMNULL});
    lmdef(DEFLIGHT, 1, 0,
          (const float[]){POSITION, any_real(), 1, any_real(), any_real(), SPOTLIGHT, any_real(),
                          60, LMNULL});
    lmdef(DEFLMODEL, 1, 0,
          (const float[]){TWOSIDE, 1, LOCALVIEWER, 1, ATTENUATION, any_real(), any_real(), LMNULL});
    mmode(MVIEWING);
    lmbind(MATERIAL, 1);
    lmbind(LIGHT0, 1);
    lmbind(LMODEL, 1);
}

static void turn_on_texture(void)
{
    static const float filters[] = {TX_POINT, TX_BILINEAR, TX_MIPMAP_POINT, TX_MIPMAP_TRILINEAR};
    const int width = any_size(), height = any_size(), components = random_int(1, 4);
    const float properties[] = {TX_MINFILTER, ONE_OF(filters), TX_NULL};
    const uint32_t *image = ample_array(INTEGERS, sizeof *image);

    texdef2d(1, components, width, height, image, 0, properties);
    tevdef(1, 0, NULL);
    texbind(TX_TEXTURE_0, 1);
    tevbind(TV_ENV0, 1);
}

static void turn_on_fog_and_a_plane(void)
{
    fogvertex(random_int(0, 1) ? FG_VTX_EXP : FG_PIX_LIN, exact_array(REALS, sizeof(float), 5));
    fogvertex(FG_ON, NULL);
    clipplane(0, CP_DEFINE, exact_array(REALS, sizeof(float), 4));
    clipplane(0, CP_ON, NULL);
}

static void turn_on_planes(void)
{
    RGBmode();
    stensize(8);
    acsize(16);
    mssize(4 * random_int(0, 2), 24, 8);
    gconfig();
    zbuffer(TRUE);
}

static void turn_on_smoothing(void)
{
    subpixel(TRUE);
    pntsmooth(SMP_ON);
    linesmooth(SML_ON);
    blendfunction(BF_SA, BF_MSA);
}

static void post_a_menu(void)
{
    Int32 menu = (Int32)defpup("Title %t|One %m|Two %x7|Three %M", any_integer(), 1);

    addtopup(menu, any_text(), 0L);
    misuse_setpup();
    dopup(menu);
}

/* What takes several valid calls in a row is hardly ever reached by chance. */
static void (*const features[])(void) = {turn_on_lighting,        turn_on_texture,
                                         turn_on_fog_and_a_plane, turn_on_planes,
                                         turn_on_smoothing,       post_a_menu};

/* Leaves the states in which most calls are refused or only recorded. */
static void return_to_drawing(void)
{
    static short hits[64];

    closeobj();
    if (winget() <= 0) {
        prefsize(48, 40);
        winopen("misuse");
    }
    endline();
    endpick(hits);
    endselect(hits);
    endfeedback(ample_output);
    if (random_int(0, 2) == 0) {
        reshapeviewport();
        drawmode(NORMALDRAW);
        ortho(-2, 50, -2, 50, -100, 100);
    }
    ONE_OF(features)();
}

static void write_input_line(FILE *script)
{
    static const char *const lines[] = {"press RIGHTMOUSE", "release RIGHTMOUSE",
                                        "click LEFTMOUSE",  "key DOWNARROWKEY",
                                        "key UPARROWKEY",   "key RIGHTARROWKEY",
                                        "key LEFTARROWKEY", "key RETKEY",
                                        "focus 0",          "focus 2",
                                        "raise 1",          "stow 1",
                                        "unstow 1",         "type aB",
                                        "turn DIAL0 32767", "set MOUSEX -32768"};
    int window = random_int(1, 3), x = (short)any_integer(), y = (short)any_integer();
    int choice = random_int(0, 9);

    if (choice == 0)
        fprintf(script, "resize %d %d %d\n", window, 1 + (x & 63), 1 + (y & 63));
    else if (choice == 1)
        fprintf(script, "place %d %d %d\n", window, x, y);
    else if (choice == 2)
        fprintf(script, "move %d %d in %d\n", x, y, window);
    else if (choice == 3)
        fprintf(script, "move %d %d\n", 80 + x % 80, 64 - y % 80);
    else
        fprintf(script, "%s\n", ONE_OF(lines));
}

/* A session reads it anew, and lasts under two rounds. Each burst closes any menu that is open. */
static void replay_random_input(void)
{
    enum { BURSTS = 120 };
    char *text;
    size_t size;
    FILE *script = open_memstream(&text, &size);

    for (int burst = 0; burst < BURSTS; burst++) {
        for (int i = random_int(0, 8); i > 0; i--)
            write_input_line(script);
        fputs("key ESCKEY\n", script);
    }
    fclose(script);
    replay(text);
    free(text);
}

static void make_every_call_once(void)
{
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_sec = SECONDS_FOR_A_ROUND}, NULL);
    replay_random_input();
    for (int i = 0; i < COUNT_OF(misuses); i++) {
        int chosen = random_int(i, COUNT_OF(misuses) - 1);
        void (*misuse)(void) = misuses[chosen];

        misuses[chosen] = misuses[i];
        misuses[i] = misuse;
        misuse();
        forget_arguments();
        if (random_int(0, 15) == 0)
            return_to_drawing();
        forget_arguments();
        if (random_int(0, 3) == 0)
            draw_something();
    }
}

static int setting(const char *name, int usual)
{
    const char *text = getenv(name);

    return text ? (int)strtol(text, NULL, 10) : usual;
}

LOOP_TEST(no_sequence_of_calls_harms_the_library, SEEDS)
{
    look_for_leaks();
    ample_output = map_ample_bytes();
    ample_input = map_ample_bytes();
    setenv("IRISGL_SCREEN", "160x128", 1);
    seed_random(setting("MISUSE_SEED", 0) + _i);
    for (int round = setting("MISUSE_ROUNDS", USUAL_ROUNDS); round > 0; round--)
        make_every_call_once();

    gexit();
    open_canvas(RGB_MODE, 4, 4);
    rectfi(1, 1, 2, 2);
    assert_only_box(1, 1, 2, 2, 1);
    gexit();
}
