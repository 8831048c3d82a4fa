/* Packs runs of vertices as they are recorded, replays them, and unpacks them for an edit. */
#include "api/object/vertex_run.h"
#include "api/draw.h"

enum { FEWEST_RUN_VERTICES = 8 };

/* The records of these two hold three floats. */
extern const struct recordable irisgl_recordable_v3f, irisgl_recordable_n3f;
enum { TRIPLE_RECORD_SIZE = RECORD_SIZE(sizeof(float[3])) };

_Static_assert(2 * MOST_RUN_VERTICES * TRIPLE_RECORD_SIZE <= BLOCK_SIZE, "a run unpacks in place");

/* The arrays are `count` long: x, y and z of the normals if there are any, then of the vertices. */
struct vertex_run {
    uint16_t count;
    bool has_normals;
    float arrays[];
};

static int calls_per_vertex(bool has_normals)
{
    return has_normals ? 2 : 1;
}

static const struct recordable *call_at(int index, bool has_normals)
{
    return has_normals && index % 2 == 0 ? &irisgl_recordable_n3f : &irisgl_recordable_v3f;
}

static uint32_t record_size_of(int calls)
{
    return RECORD_SIZE(sizeof(struct vertex_run) + (size_t)calls * sizeof(float[3]));
}

/* Where one coordinate of a call lies in the arrays. */
static int place_in(const struct vertex_run *run, int call, int axis)
{
    if (!run->has_normals)
        return axis * run->count + call;
    return (call % 2 * 3 + axis) * run->count + call / 2;
}

static void replay_run(struct context *gl, const void *stored)
{
    const struct vertex_run *run = stored;

    if (run->has_normals)
        irisgl_vertices(gl, run->arrays + 3 * run->count, run->arrays, run->count);
    else
        irisgl_vertices(gl, run->arrays, NULL, run->count);
}

/* Its errors are those of its vertices. Nothing is held while calls are traced. */
static const struct recordable run_of_vertices = {"v3f", replay_run, NULL, "primitive"};

static void write_call(void *to, const struct recordable *call, const float triple[3])
{
    struct record *record = to;

    *record = (struct record){TRIPLE_RECORD_SIZE, call};
    memcpy(record + 1, triple, sizeof(float[3]));
}

static void write_run(void *to, const struct held_calls *held, int calls)
{
    struct record *record = to;
    struct vertex_run *run = (struct vertex_run *)(record + 1);

    *record = (struct record){record_size_of(calls), &run_of_vertices};
    run->count = (uint16_t)(calls / calls_per_vertex(held->has_normals));
    run->has_normals = held->has_normals;
    for (int call = 0; call < calls; call++)
        for (int axis = 0; axis < 3; axis++)
            run->arrays[place_in(run, call, axis)] = held->triples[call][axis];
}

bool irisgl_store_held(struct held_calls *held, struct list *list)
{
    const int step = calls_per_vertex(held->has_normals);
    const int packed = held->count >= FEWEST_RUN_VERTICES * step ? held->count / step * step : 0;
    const uint32_t run_size = packed ? record_size_of(packed) : 0;
    unsigned char *room = (unsigned char *)irisgl_list_insert(
        list, run_size + (uint32_t)(held->count - packed) * TRIPLE_RECORD_SIZE);

    if (!room)
        return false;
    if (packed)
        write_run(room, held, packed);
    room += run_size;
    for (int call = packed; call < held->count; call++, room += TRIPLE_RECORD_SIZE)
        write_call(room, call_at(call, held->has_normals), held->triples[call]);
    held->count = 0;
    return true;
}

/* An unusable vertex stays a call of its own, which reports it at each replay. */
bool irisgl_may_hold(const struct recordable *call, const void *arguments)
{
    const float *v = arguments;

    if (irisgl_tracing())
        return false;
    return call == &irisgl_recordable_n3f ||
           (call == &irisgl_recordable_v3f && is_usable_point(v[0], v[1], v[2], 1));
}

void irisgl_hold_call(struct held_calls *held, struct list *list, const struct recordable *call,
                      const void *arguments)
{
    const bool follows_on = call == call_at(held->count, held->has_normals) &&
                            held->count < MOST_RUN_VERTICES * calls_per_vertex(held->has_normals);

    if (held->count && !follows_on && !irisgl_store_held(held, list))
        return;
    if (held->count == 0)
        held->has_normals = call == &irisgl_recordable_n3f;
    memcpy(held->triples[held->count++], arguments, sizeof *held->triples);
}

int irisgl_calls_in(const struct record *record)
{
    const struct vertex_run *run = (const struct vertex_run *)(record + 1);

    return record->call == &run_of_vertices ? run->count * calls_per_vertex(run->has_normals) : 1;
}

uint32_t irisgl_unpack_run(const struct record *record, unsigned char records[BLOCK_SIZE])
{
    const struct vertex_run *run = (const struct vertex_run *)(record + 1);
    const int calls = irisgl_calls_in(record);

    for (int call = 0; call < calls; call++, records += TRIPLE_RECORD_SIZE) {
        float triple[3];
        for (int axis = 0; axis < 3; axis++)
            triple[axis] = run->arrays[place_in(run, call, axis)];
        write_call(records, call_at(call, run->has_normals), triple);
    }
    return (uint32_t)calls * TRIPLE_RECORD_SIZE;
}
