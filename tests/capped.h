/* For tests in which running long, or taking much memory, is the failure. */
#pragma once

#include "screen/programs.h"

/* Opens a small colour-map window. From then on the test has 20 seconds of processor time, so a
 * busy machine makes no difference, and 512 MB more memory. */
void open_under_caps(void);
void open_with_spare_memory(uint64_t spare_bytes);

/* More than any call could read. Writing to them is a crash. */
void *endless_zeros(void);
