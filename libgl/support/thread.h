/* Threads that keep out of the program's way, and timed waits. */
#pragma once

#include <pthread.h>
#include <stdbool.h>

/* The thread blocks every signal, so the program's handlers run where it expects them. */
bool irisgl_thread_start(pthread_t *thread, void *(*function)(void *), void *argument);

/* Times are those of clock_seconds. The wait returns false once the time has come. */
bool irisgl_wait_until(pthread_cond_t *condition, pthread_mutex_t *mutex, double time);
void irisgl_sleep_until(double time);
