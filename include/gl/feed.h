/* Generated from libgl/api/table: edit that, not this file. */
#ifndef IRISGL_FEED_H
#define IRISGL_FEED_H

#define FB_POINT 1
#define FB_LINE 2
#define FB_POLYGON 3
#define FB_CMOV 4
#define FB_PASSTHROUGH 5
#define FB_XFPT 6
#define FB_MOVE 7
#define FB_DRAW 8
#define FB_ZBUFFER 9
#define FB_LINESTYLE 10
#define FB_SETPATTERN 11
#define FB_LINEWIDTH 12
#define FB_LSREPEAT 13

#endif
