/*
 * Most of a large object is v3f calls, alone or each after an n3f. A run of them is stored as one
 * record of arrays, which takes half the room and is copied whole into the batch.
 */
#pragma once

#include "api/object/list.h"

/* Two full runs fit in a block, and so do the calls of one. */
enum { MOST_RUN_VERTICES = 80 };

/* The latest calls to be recorded, while they may still become a run. */
struct held_calls {
    int count;
    bool has_normals; /* the first call is an n3f, and so is every other one */
    float triples[2 * MOST_RUN_VERTICES][3];
};

bool irisgl_may_hold(const struct recordable *call, const void *arguments);

/* First stores those that are held, if this one does not follow on from them. */
void irisgl_hold_call(struct held_calls *held, struct list *list, const struct recordable *call,
                      const void *arguments);

/* Inserts one or more at the cursor: as a run, if there are enough. On failure they stay held. */
bool irisgl_store_held(struct held_calls *held, struct list *list);

/* More than one only for a run. */
int irisgl_calls_in(const struct record *record);

/* Writes a record for each call of the run, and returns the size of them all. */
uint32_t irisgl_unpack_run(const struct record *record, unsigned char records[BLOCK_SIZE]);
