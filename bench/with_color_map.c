/* irisgl in colour-map mode. */
#define USES_COLOR_MAP true
#include "with_irisgl.h"

const struct renderer color_map_renderer = {open_window, draw_frame, read_picture, gexit};
