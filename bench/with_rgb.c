/* irisgl in RGB mode. */
#define USES_COLOR_MAP false
#include "with_irisgl.h"

const struct renderer rgb_renderer = {open_window, draw_frame, read_picture, gexit};
