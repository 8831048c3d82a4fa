/* A program that is ended by its own signal handler, in the midst of a call. */
#pragma once

/* Each has its own kind of work, handler and number of threads. */
enum { INTERRUPTIONS = 16 };

/* Runs it several times, and checks its status and its last picture. */
void assert_interruption_ends_cleanly(int interruption);
