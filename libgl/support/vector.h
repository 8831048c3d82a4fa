/*
 * Vectors of LANES 32-bit values, for kernels (support/cpu.h). With LANES 1 they are plain C
 * scalars: that is the reference path. Each operation is exact or correctly rounded, so a lane's
 * result does not depend on the instruction set.
 *
 * C's operators work on all of them. A mask is a vint of 0 or -1: WHERE(a < b) makes one.
 */
#pragma once

#include "support/compiler.h"
#include "support/cpu.h"
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#if LANES == 1
typedef float vfloat;
typedef int32_t vint;
typedef uint32_t vuint;
typedef uint64_t vwide;
typedef double vdouble;
#define WHERE(comparison) (-(vint)(comparison))
#define CONVERT(value, type) ((type)(value))
#define LANE(vector, index) (&(vector))[index]
#else
typedef float vfloat __attribute__((vector_size(4 * LANES)));
typedef int32_t vint __attribute__((vector_size(4 * LANES)));
typedef uint32_t vuint __attribute__((vector_size(4 * LANES)));
typedef uint64_t vwide __attribute__((vector_size(8 * LANES)));
typedef double vdouble __attribute__((vector_size(8 * LANES)));
#define WHERE(comparison) (comparison)
#define CONVERT(value, type) __builtin_convertvector(value, type)
#define LANE(vector, index) (vector)[index]
#endif

#if LANES == 16 && defined(__AVX512F__)
#include <immintrin.h>
#define X86(operation) _mm512_##operation
typedef __m512i x86_integers;
#elif LANES == 8 && defined(__AVX2__)
#include <immintrin.h>
#define X86(operation) _mm256_##operation
typedef __m256i x86_integers;
#elif LANES == 4 && defined(__SSE2__)
#include <emmintrin.h>
#define X86(operation) _mm_##operation
typedef __m128i x86_integers;
#endif

static ALWAYS_INLINE vfloat splat_float(float value)
{
    return value - (vfloat){0};
}

static ALWAYS_INLINE vint splat_int(int32_t value)
{
    return value + (vint){0};
}

static ALWAYS_INLINE vuint splat_uint(uint32_t value)
{
    return value + (vuint){0};
}

#define DEFINE_MEMORY_ACCESS(suffix, vector_type)                                                  \
    static ALWAYS_INLINE vector_type load_##suffix(const void *from)                               \
    {                                                                                              \
        vector_type value;                                                                         \
        memcpy(&value, from, sizeof value);                                                        \
        return value;                                                                              \
    }                                                                                              \
    static ALWAYS_INLINE void store_##suffix(void *to, vector_type value)                          \
    {                                                                                              \
        memcpy(to, &value, sizeof value);                                                          \
    }
DEFINE_MEMORY_ACCESS(float, vfloat)
DEFINE_MEMORY_ACCESS(int, vint)
DEFINE_MEMORY_ACCESS(uint, vuint)

/* For a value with several uses, which the compiler would read again for each. */
static ALWAYS_INLINE vuint load_once(const void *from)
{
    vuint value = load_uint(from);

#ifdef X86
    __asm__("" : "+v"(value));
#endif
    return value;
}

/* first, first + 1, first + 2 ... */
static ALWAYS_INLINE vint count_from(int32_t first)
{
    static const int32_t offsets[MAX_LANES] = {0, 1, 2,  3,  4,  5,  6,  7,
                                               8, 9, 10, 11, 12, 13, 14, 15};

    return first + load_int(offsets);
}

static ALWAYS_INLINE vfloat to_float(vint value)
{
    return CONVERT(value, vfloat);
}

/* Towards zero. Every lane must fit an int, those that are masked out too. */
static ALWAYS_INLINE vint to_int(vfloat value)
{
    return CONVERT(value, vint);
}

static ALWAYS_INLINE vint floor_int(vfloat value)
{
#if LANES >= 8 && defined(X86)
    return to_int(X86(floor_ps)(value));
#else
    vint truncated = to_int(value);

    return truncated + WHERE(value < to_float(truncated));
#endif
}

static ALWAYS_INLINE vint bits_of(vfloat value)
{
    return load_int(&value);
}

static ALWAYS_INLINE vfloat from_bits(vint bits)
{
    return load_float(&bits);
}

/* The bits of `chosen` where the mask has ones, and of `other` elsewhere. */
static ALWAYS_INLINE vuint merge_bits(vuint mask, vuint chosen, vuint other)
{
    return other ^ ((other ^ chosen) & mask);
}

static ALWAYS_INLINE vfloat select_float(vint mask, vfloat chosen, vfloat other)
{
#if LANES == 16 && defined(X86)
    enum { FIRST_CHOOSES = 0xca };
    return (vfloat)_mm512_ternarylogic_epi32((x86_integers)mask, (x86_integers)chosen,
                                             (x86_integers)other, FIRST_CHOOSES);
#elif LANES == 8 && defined(X86)
    return _mm256_blendv_ps(other, chosen, from_bits(mask));
#else
    return from_bits((bits_of(chosen) & mask) | (bits_of(other) & ~mask));
#endif
}

static ALWAYS_INLINE vint select_int(vint mask, vint chosen, vint other)
{
    return bits_of(select_float(mask, from_bits(chosen), from_bits(other)));
}

static ALWAYS_INLINE vuint select_uint(vint mask, vuint chosen, vuint other)
{
    return (vuint)select_int(mask, (vint)chosen, (vint)other);
}

static ALWAYS_INLINE vint vmin_int(vint a, vint b)
{
#if LANES >= 8 && defined(X86)
    return (vint)X86(min_epi32)((x86_integers)a, (x86_integers)b);
#else
    return select_int(WHERE(a < b), a, b);
#endif
}

static ALWAYS_INLINE vint vmax_int(vint a, vint b)
{
#if LANES >= 8 && defined(X86)
    return (vint)X86(max_epi32)((x86_integers)a, (x86_integers)b);
#else
    return select_int(WHERE(a > b), a, b);
#endif
}

/* vmin and vmax give b where a is NaN. */
static ALWAYS_INLINE vfloat vmin(vfloat a, vfloat b)
{
#ifdef X86
    return X86(min_ps)(a, b);
#else
    return select_float(WHERE(a < b), a, b);
#endif
}

static ALWAYS_INLINE vfloat vmax(vfloat a, vfloat b)
{
#ifdef X86
    return X86(max_ps)(a, b);
#else
    return select_float(WHERE(a > b), a, b);
#endif
}

static ALWAYS_INLINE vfloat vclamp(vfloat value, float lowest, float highest)
{
    return vmin(vmax(value, splat_float(lowest)), splat_float(highest));
}

static ALWAYS_INLINE vfloat vabs(vfloat value)
{
    return from_bits(bits_of(value) & INT32_MAX);
}

/* `value`, negated where `sign` is negative. */
static ALWAYS_INLINE vfloat times_sign(vfloat value, vfloat sign)
{
    return from_bits(bits_of(value) ^ (bits_of(sign) & INT32_MIN));
}

static ALWAYS_INLINE vfloat vsqrt(vfloat value)
{
#ifdef X86
    return X86(sqrt_ps)(value);
#else
    for (int i = 0; i < LANES; i++)
        LANE(value, i) = sqrtf(LANE(value, i));
    return value;
#endif
}

/* Bit i is set where lane i is negative, as in a mask. */
static ALWAYS_INLINE unsigned mask_bits(vint mask)
{
#if LANES == 16 && defined(X86)
    return _mm512_movepi32_mask((x86_integers)mask);
#elif defined(X86)
    return (unsigned)X86(movemask_ps)(from_bits(mask));
#else
    unsigned bits = 0;
    for (int i = 0; i < LANES; i++)
        bits |= (unsigned)(LANE(mask, i) < 0) << i;
    return bits;
#endif
}

/* The bits that are lower than any of `others`. */
static ALWAYS_INLINE unsigned bits_before(unsigned bits, unsigned others)
{
    return bits & ((others & -others) - 1);
}

/* Lane i is set where bit i is. */
static ALWAYS_INLINE vint mask_from_bits(uint32_t bits)
{
    static const uint32_t lane_bits[MAX_LANES] = {1,   2,   4,    8,    16,   32,   64,    128,
                                                  256, 512, 1024, 2048, 4096, 8192, 16384, 32768};

    return WHERE((bits & load_uint(lane_bits)) != 0);
}

/* 0 where the count is not from 0 to 31. */
static ALWAYS_INLINE vuint shift_left(vuint value, vint count)
{
#if LANES >= 8 && defined(X86)
    return (vuint)X86(sllv_epi32)((x86_integers)value, (x86_integers)count);
#else
    return value << (vuint)(count & 31) & (vuint)WHERE((count & ~31) == 0);
#endif
}
