/* The types of IRIS GL and AIX GL3.2. Programs get them through <gl/gl.h>. */
#ifndef IRISGL_TYPES_H
#define IRISGL_TYPES_H

typedef signed char Int8;
typedef short Int16;
typedef int Int32;
typedef unsigned char Uint8;
typedef unsigned short Uint16;
typedef unsigned int Uint32;
typedef float Float32;
typedef double Float64;
typedef char Char8;

typedef unsigned char Byte;
typedef unsigned char RGBvalue;
typedef short Angle; /* tenths of a degree */
typedef short Scoord;
typedef short Screencoord;
typedef Int32 Icoord;
typedef float Coord;
typedef float Matrix[4][4];
typedef unsigned short Colorindex;
typedef unsigned short Device;
typedef unsigned short Linestyle;
typedef unsigned short Pattern16[16];
typedef unsigned short Pattern32[64];
typedef unsigned short Pattern64[256];
typedef Int32 Tag;
typedef Int32 Offset;
typedef void *Lstring;
typedef void (*irisgl_function)(); /* what callfunc calls */

/* X11 and Xt have types of these names. When their headers came first, the names are theirs. */
#ifndef X_H
typedef unsigned short Cursor[16];
#endif
#ifndef _XtIntrinsic_h
typedef char *String;
typedef Int32 Boolean;
typedef Int32 Object;
#endif

typedef struct {
    unsigned short offset; /* of the bitmap, in 16-bit words */
    Byte w, h;
    signed char xoff, yoff;
    short width;
} Fontchar;

typedef struct {
    Uint32 value;
    Uint32 offset;
    short w, h;
    short xoff, yoff;
    short xmove, ymove;
} Lfontchar;

typedef struct {
    int buffer;
    int mode;
    int arg;
} GLXconfig;

struct _XDisplay;

/* The linker's stub is a good part of a colour's or a vertex's time, so calls go around it. */
#ifdef __has_attribute
#if __has_attribute(__noplt__)
#define IRISGL_CALL extern __attribute__((__noplt__))
#endif
#endif
#ifndef IRISGL_CALL
#define IRISGL_CALL extern
#endif

/*
 * Some calls pass integers through memory: SGI programs as long, IBM programs as int. The header
 * tells the library which. It takes the element's alignment, which unlike its size is also right
 * for rows of an array and for structures.
 */
#if defined(__cplusplus)
extern "C++" {
template <class T> inline int irisgl_element_size(T *)
{
    return __alignof__(T);
}
inline int irisgl_element_size(const void *)
{
    return 0;
}
inline int irisgl_element_size(void *)
{
    return 0;
}
inline int irisgl_element_size(long)
{
    return 0;
}
inline int irisgl_element_size(int)
{
    return 0;
}
}
#define IRISGL_ELEMENT_SIZE(array) irisgl_element_size(0 ? (array) : 0)
#elif defined(__GNUC__)
#define IRISGL_ELEMENT_SIZE(array)                                                                 \
    ((int)(__extension__ __alignof__(__typeof__(*(1 ? (array) : (void *)0)))))
#else
#define IRISGL_ELEMENT_SIZE(array) ((int)sizeof *(array))
#endif

/* For programs that cast packed 32-bit pixels to unsigned long *. */
#ifdef IRISGL_PACKED_PIXELS
#define IRISGL_PIXEL_SIZE(array) 1
#else
#define IRISGL_PIXEL_SIZE(array) IRISGL_ELEMENT_SIZE(array)
#endif

#endif
