/* The keyboard's bell. */
#include "calls/input.h"
#include "display/display.h"
#include "support/error.h"

enum { BELL_OFF, BELL_SHORT, BELL_LONG };

static int bell = BELL_SHORT;

void irisgl_api_setbell(Byte mode)
{
    if (mode > BELL_LONG)
        irisgl_fail(IRISGL_INVALID_VALUE, "%d is not 0 (off), 1 (short) or 2 (long)", mode);
    else
        bell = mode;
}

void irisgl_api_ringbell(void)
{
    if (bell != BELL_OFF)
        irisgl_display_ring(bell == BELL_LONG);
}
