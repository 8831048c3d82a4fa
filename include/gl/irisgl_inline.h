/*
 * A vertex, a normal or a colour takes less time than a call to a library does, so an optimizing
 * GCC gets their usual case inline. Programs get this through <gl/gl.h>, unless they define
 * IRISGL_NO_INLINE. Every name has a prefix, as an old program may have a macro of any other.
 */
#ifndef IRISGL_INLINE_H
#define IRISGL_INLINE_H

#include "irisgl_types.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * The current window's vertex batch, and the calls that may write to it now. Each is null or the
 * library's function, so it never matches a function that the program has by the same name.
 *
 * Programs have all this compiled in. A release that needs another layout leaves these calls null
 * for ever, and exports an irisgl_batch2.
 */
extern struct irisgl_batch1 {
    void (*irisgl_v2f)(const float *);
    void (*irisgl_v3f)(const float *);
    void (*irisgl_n3f)(const float *);
    void (*irisgl_cpack)(Uint32);
    void (*irisgl_color)(Colorindex);
    Uint32 *irisgl_words;
    Uint32 *irisgl_order; /* the word that a normal marks */
    int irisgl_is_lit;    /* vertices keep their history and normal. v2f is then null. */
} irisgl_batch1;

/* Among the words: what the next vertex takes, how many there are, and an array for each field. */
#define IRISGL_COLOR_AT 0
#define IRISGL_HISTORY_AT 1
#define IRISGL_NORMAL_AT(irisgl_axis) (2 + (irisgl_axis))
#define IRISGL_COUNT_AT 16
#define IRISGL_POSITIONS_AT(irisgl_axis) (32 + 272 * (irisgl_axis))
#define IRISGL_COLORS_AT 1120
#define IRISGL_HISTORIES_AT 1392
#define IRISGL_NORMALS_AT(irisgl_axis) (1664 + 272 * (irisgl_axis))

#define IRISGL_LAST_VERTEX 255 /* It fills the batch, so the library takes it. */
#define IRISGL_COLOR_GIVEN 1
#define IRISGL_NORMAL_IS_NEWER 0x10000

/*
 * Clang does not inline a function that calls its own symbol. Some programs define extern as
 * nothing, to make the declarations in their headers into definitions.
 */
#if defined(__GNUC__) && defined(__OPTIMIZE__) && defined(__ELF__) && !defined(__clang__) &&       \
    !defined(extern) && !defined(IRISGL_BUILDING) && !defined(IRISGL_NO_INLINE)

#define IRISGL_INLINE extern __inline__ __attribute__((__gnu_inline__))
#define IRISGL_HELPER IRISGL_INLINE __attribute__((__always_inline__))

/* Floats move as integers, which the program's floating-point options cannot affect. */
IRISGL_HELPER Uint32 irisgl_bits(const float *irisgl_from)
{
    Uint32 irisgl_value;

    __builtin_memcpy(&irisgl_value, irisgl_from, sizeof irisgl_value);
    return irisgl_value;
}

/* From 1.6e29 up, or not a number: the library decides whether that is an error. */
IRISGL_HELPER int irisgl_is_huge(Uint32 irisgl_value)
{
    return irisgl_value << 1 >= 0xe0000000U;
}

/* These four return 0 if they leave the call to the library. */
IRISGL_HELPER int irisgl_put_vertex(Uint32 irisgl_x, Uint32 irisgl_y, Uint32 irisgl_z,
                                    int irisgl_is_lit)
{
    Uint32 *irisgl_words = irisgl_batch1.irisgl_words;
    Uint32 irisgl_count = irisgl_words[IRISGL_COUNT_AT], *irisgl_to = irisgl_words + irisgl_count;

    if (irisgl_count >= IRISGL_LAST_VERTEX || irisgl_is_huge(irisgl_x) ||
        irisgl_is_huge(irisgl_y) || irisgl_is_huge(irisgl_z))
        return 0;
    irisgl_words[IRISGL_COUNT_AT] = irisgl_count + 1;
    irisgl_to[IRISGL_COLORS_AT] = irisgl_words[IRISGL_COLOR_AT];
    irisgl_to[IRISGL_POSITIONS_AT(0)] = irisgl_x;
    irisgl_to[IRISGL_POSITIONS_AT(1)] = irisgl_y;
    irisgl_to[IRISGL_POSITIONS_AT(2)] = irisgl_z;
    if (irisgl_is_lit) {
        irisgl_to[IRISGL_HISTORIES_AT] = irisgl_words[IRISGL_HISTORY_AT];
        irisgl_to[IRISGL_NORMALS_AT(0)] = irisgl_words[IRISGL_NORMAL_AT(0)];
        irisgl_to[IRISGL_NORMALS_AT(1)] = irisgl_words[IRISGL_NORMAL_AT(1)];
        irisgl_to[IRISGL_NORMALS_AT(2)] = irisgl_words[IRISGL_NORMAL_AT(2)];
    }
    return 1;
}

IRISGL_HELPER int irisgl_put_normal(const float *irisgl_from)
{
    Uint32 *irisgl_words = irisgl_batch1.irisgl_words;

    irisgl_words[IRISGL_NORMAL_AT(0)] = irisgl_bits(irisgl_from);
    irisgl_words[IRISGL_NORMAL_AT(1)] = irisgl_bits(irisgl_from + 1);
    irisgl_words[IRISGL_NORMAL_AT(2)] = irisgl_bits(irisgl_from + 2);
    *irisgl_batch1.irisgl_order |= IRISGL_NORMAL_IS_NEWER;
    return 1;
}

IRISGL_HELPER int irisgl_put_color(Uint32 irisgl_value)
{
    Uint32 *irisgl_words = irisgl_batch1.irisgl_words;

    irisgl_words[IRISGL_COLOR_AT] = irisgl_value;
    irisgl_words[IRISGL_HISTORY_AT] = IRISGL_COLOR_GIVEN;
    return 1;
}

IRISGL_HELPER int irisgl_put_index(Colorindex irisgl_value)
{
    irisgl_batch1.irisgl_words[IRISGL_COLOR_AT] = irisgl_value;
    return 1;
}

/* irisgl_linked_NAME is whichever function the linker finds for NAME. */
#define IRISGL_DEFINE(irisgl_name, irisgl_type, irisgl_attempt)                                    \
    IRISGL_CALL void irisgl_linked_##irisgl_name(irisgl_type) __asm__(#irisgl_name);               \
    IRISGL_INLINE void irisgl_name(irisgl_type irisgl_v)                                           \
    {                                                                                              \
        if (__builtin_expect(irisgl_batch1.irisgl_##irisgl_name != irisgl_linked_##irisgl_name,    \
                             0) ||                                                                 \
            __builtin_expect(!(irisgl_attempt), 0))                                                \
            irisgl_linked_##irisgl_name(irisgl_v);                                                 \
    }

/* A program that has made a macro of the name means something else by it. */
#ifndef v2f
IRISGL_DEFINE(v2f, const float *,
              irisgl_v &&irisgl_put_vertex(irisgl_bits(irisgl_v), irisgl_bits(irisgl_v + 1), 0, 0))
#endif
#ifndef v3f
IRISGL_DEFINE(v3f, const float *,
              irisgl_v &&irisgl_put_vertex(irisgl_bits(irisgl_v), irisgl_bits(irisgl_v + 1),
                                           irisgl_bits(irisgl_v + 2), irisgl_batch1.irisgl_is_lit))
#endif
#ifndef n3f
IRISGL_DEFINE(n3f, const float *, irisgl_v &&irisgl_put_normal(irisgl_v))
#endif
#ifndef cpack
IRISGL_DEFINE(cpack, Uint32, irisgl_put_color(irisgl_v))
#endif
#ifndef color
IRISGL_DEFINE(color, Colorindex, irisgl_put_index(irisgl_v))
#endif

#endif

#ifdef __cplusplus
}
#endif

#endif
