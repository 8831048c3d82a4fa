/* Generated from libgl/api/table: edit that, not this file. */
#ifndef IRISGL_IRISGL_H
#define IRISGL_IRISGL_H

#include "irisgl_types.h"

#define IRISGL_NO_ERROR 0
#define IRISGL_INVALID_VALUE 1
#define IRISGL_INVALID_OPERATION 2
#define IRISGL_OUT_OF_MEMORY 3
#define IRISGL_UNSUPPORTED 4
#define IRISGL_POINT_SIZE 100
#define IRISGL_POINT_SMOOTH 101
#define IRISGL_POINT_SPRITE 102
#define IRISGL_POINT_SIZE_MIN 103
#define IRISGL_POINT_SIZE_MAX 104
#define IRISGL_POINT_FADE_THRESHOLD_SIZE 105
#define IRISGL_POINT_DISTANCE_ATTENUATION 106
#define IRISGL_ALIASED_POINT_SIZE_RANGE 107
#define IRISGL_ALIASED_POINT_SIZE_GRANULARITY 108
#define IRISGL_SMOOTH_POINT_SIZE_RANGE 109
#define IRISGL_SMOOTH_POINT_SIZE_GRANULARITY 110
#define IRISGL_POINT_SIZE_RANGE 109
#define IRISGL_POINT_SIZE_GRANULARITY 110
#define IRISGL_WHEEL_UP 200
#define IRISGL_WHEEL_DOWN 201

#ifndef IRISGL_BUILDING
#ifdef __cplusplus
extern "C" {
#endif

/* attribute */
IRISGL_CALL void irisgl_point_attenuation(float, float, float);
IRISGL_CALL void irisgl_point_range(float, float);
IRISGL_CALL void irisgl_point_fade(float);
IRISGL_CALL void irisgl_point_sprite(Int32);

/* query */
IRISGL_CALL int irisgl_get(int, float *);
IRISGL_CALL int irisgl_error(void);

/* text */
IRISGL_CALL void irisgl_bitmap(short, short, short, short, float, float, const unsigned short *);

/* window */
IRISGL_CALL int irisgl_capture(const char *);

#ifdef __cplusplus
}
#endif
#endif

#endif
