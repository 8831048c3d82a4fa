/*
 * Old programs never flush, and a flush for each primitive is slow. So whole primitives that would
 * show stay in the batch, on offer to scan-out, which sends them down the pipeline if it comes
 * first. Meanwhile the program's thread may add vertices. Before it touches the queue or anything
 * else that a flush reads, it withdraws the offer, as irisgl_flush does.
 */
#pragma once

#include "api/context.h"

/* The one window that has made an offer and not withdrawn it, if any. For the program's thread. */
extern struct context *irisgl_offerer __attribute__((visibility("hidden")));

/* Offers all that is in the batch. The state must be derived, and no other window the offerer. */
void irisgl_offer(struct context *gl);

/* Returns the offerer, once no other thread is at work on its batch. There must be one. */
struct context *irisgl_withdraw_offer(void);

/* For scan-out, on any thread: queues and publishes what is on offer. */
void irisgl_take_offer(struct context *gl);

/* For a signal handler that will not return, and may have interrupted a withdrawal. */
void irisgl_abandon_withdrawal(void);
