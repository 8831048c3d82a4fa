/* Vectors whose lanes each hold a pair of 16-bit numbers. */
#pragma once

#include "support/vector_lanes.h"

typedef uint16_t vhalves __attribute__((vector_size(4 * LANES)));
typedef int16_t vshorts __attribute__((vector_size(4 * LANES)));

/* The low 16 bits of each. */
static ALWAYS_INLINE vhalves pairs_of(vint low, vint high)
{
    return (vhalves)(((vuint)low & 0xffff) | (vuint)high << 16);
}

static ALWAYS_INLINE vhalves select_pairs(vhalves mask, vhalves chosen, vhalves other)
{
#if LANES == 8 && defined(X86)
    return (vhalves)_mm256_blendv_epi8((x86_integers)other, (x86_integers)chosen,
                                       (x86_integers)mask);
#else
    return (chosen & mask) | (other & ~mask);
#endif
}

/* max(0, a - b). */
static ALWAYS_INLINE vhalves subtract_pairs(vhalves a, vhalves b)
{
#ifdef X86
    return (vhalves)X86(subs_epu16)((x86_integers)a, (x86_integers)b);
#else
    return (a - b) & (vhalves)(a > b);
#endif
}

/* a * b / 65536. */
static ALWAYS_INLINE vuint multiply_pairs(vuint a, vuint b)
{
#ifdef X86
    return (vuint)X86(mulhi_epu16)((x86_integers)a, (x86_integers)b);
#else
    return ((a & 0xffff) * (b & 0xffff)) >> 16 | (((a >> 16) * (b >> 16)) & 0xffff0000);
#endif
}

/* min(65535, a + b). */
static ALWAYS_INLINE vuint add_pairs(vuint a, vuint b)
{
#ifdef X86
    return (vuint)X86(adds_epu16)((x86_integers)a, (x86_integers)b);
#else
    vuint low = (a & 0xffff) + (b & 0xffff), high = (a >> 16) + (b >> 16);
    return ((low | -(low >> 16)) & 0xffff) | (high | -(high >> 16)) << 16;
#endif
}

/* a * b / 32768, with halves rounded up. a is from -8192 to 8191, and b from 0 to 32767. */
static ALWAYS_INLINE vuint scale_pairs(vuint a, vuint b)
{
#if LANES >= 8 && defined(X86)
    return (vuint)X86(mulhrs_epi16)((x86_integers)a, (x86_integers)b);
#elif defined(X86)
    const x86_integers twice = _mm_mulhi_epi16(_mm_slli_epi16((x86_integers)a, 2), (x86_integers)b);

    return (vuint)_mm_srai_epi16(_mm_add_epi16(twice, _mm_set1_epi16(1)), 1);
#else
    const vint low = ((vint)(a << 16) >> 16) * (vint)(b & 0xffff) + 0x4000;
    const vint high = ((vint)a >> 16) * (vint)(b >> 16) + 0x4000;

    return ((vuint)low >> 15 & 0xffff) | ((vuint)high << 1 & 0xffff0000);
#endif
}

#if LANES >= 8 && defined(X86)
/* Each byte of `order` says which byte of the same lane goes in its place. */
static ALWAYS_INLINE vuint rearranged(vuint value, uint32_t order)
{
    return (vuint)X86(shuffle_epi8)((x86_integers)value,
                                    (x86_integers)((count_from(0) & 3) * 0x04040404 + order));
}
#endif

/* For values below 65536. */
static ALWAYS_INLINE vuint low_half_twice(vuint value)
{
#if LANES >= 8 && defined(X86)
    return rearranged(value, 0x01000100);
#else
    return value | value << 16;
#endif
}

static ALWAYS_INLINE vuint top_byte_throughout(vuint value)
{
#if LANES >= 8 && defined(X86)
    return rearranged(value, 0x03030303);
#else
    return (vuint)((vhalves)low_half_twice(value >> 24) * 0x101);
#endif
}

/* Each of a vector of numbers in both halves of its lane. The two places have half a vector each.
 */
static ALWAYS_INLINE vuint load_twice_in_halves(const uint16_t *low, const uint16_t *high)
{
#if LANES == 16 && defined(X86)
    return low_half_twice((vuint)_mm512_cvtepu16_epi32(
        _mm256_loadu2_m128i((const __m128i *)high, (const __m128i *)low)));
#elif LANES == 8 && defined(X86)
    const x86_integers both = (x86_integers)load_halves(low, high);

    return (vuint)_mm256_unpacklo_epi16(both, both);
#elif defined(X86)
    const x86_integers both = _mm_unpacklo_epi32(_mm_loadu_si32(low), _mm_loadu_si32(high));

    return (vuint)_mm_unpacklo_epi16(both, both);
#else
    vuint values = {0};

    for (int i = 0; i < LANES; i++)
        LANE(values, i) = i < HALF_LANES ? low[i] : high[i - HALF_LANES];
    return low_half_twice(values);
#endif
}

/* The same from one place. */
static ALWAYS_INLINE vuint load_twice(const uint16_t *from)
{
#if LANES == 16 && defined(X86)
    return low_half_twice((vuint)_mm512_cvtepu16_epi32(_mm256_loadu_si256((const __m256i *)from)));
#elif LANES == 8 && defined(X86)
    return (vuint)_mm256_shuffle_epi8(
        _mm256_broadcastsi128_si256(_mm_loadu_si128((const __m128i *)from)),
        (x86_integers)(count_from(0) * 0x02020202 + 0x01000100));
#elif defined(X86)
    const x86_integers values = _mm_loadu_si64(from);

    return (vuint)_mm_unpacklo_epi16(values, values);
#else
    return load_twice_in_halves(from, from + HALF_LANES);
#endif
}

enum { SHORTS_AT_ONCE = 8 };

/* Rows are numbered through the low halves, and then the high ones. This is element i's. */
static ALWAYS_INLINE int row_of_short(int i)
{
    return i / 2 + i % 2 * LANES;
}

#ifdef X86
/* Transposes each 8 by 8 block. */
static ALWAYS_INLINE void transpose_eights(const vhalves from[8], vhalves to[8])
{
    vfloat pairs[8], fours[8];

#pragma GCC unroll 4
    for (int i = 0; i < 4; i++) {
        const x86_integers even = (x86_integers)from[2 * i], odd = (x86_integers)from[2 * i + 1];

        pairs[i] = (vfloat)X86(unpacklo_epi16)(even, odd);
        pairs[4 + i] = (vfloat)X86(unpackhi_epi16)(even, odd);
    }
    transpose_fours(pairs[0], pairs[1], pairs[2], pairs[3], fours);
    transpose_fours(pairs[4], pairs[5], pairs[6], pairs[7], fours + 4);
#pragma GCC unroll 8
    for (int i = 0; i < 8; i++)
        to[i] = (vhalves)fours[i];
}
#endif

/* Row i of the columns goes to to + i * stride. */
static ALWAYS_INLINE void store_as_rows(uint16_t *to, size_t stride,
                                        const vhalves columns[SHORTS_AT_ONCE])
{
#ifdef X86
    vhalves rows[8];

    transpose_eights(columns, rows);
#pragma GCC unroll 32
    for (int i = 0; i < 2 * LANES; i++)
        memcpy(to + row_of_short(i) * stride, (const uint16_t *)&rows[i % 8] + i / 8 * 8,
               8 * sizeof *to);
#else
    for (int column = 0; column < SHORTS_AT_ONCE; column++)
        for (int i = 0; i < 2 * LANES; i++)
            to[row_of_short(i) * stride + column] = columns[column][i];
#endif
}

/* Row i of the columns comes from from + places[i]. */
static ALWAYS_INLINE void load_as_columns(const uint16_t *from, const int32_t places[2 * LANES],
                                          vhalves columns[SHORTS_AT_ONCE])
{
#ifdef X86
    vhalves rows[8];

#pragma GCC unroll 8
    for (int i = 0; i < 8; i++) {
        const void *blocks[4];

#pragma GCC unroll 4
        for (int block = 0; block < LANES / 4; block++)
            blocks[block] = from + places[row_of_short(8 * block + i)];
        rows[i] = (vhalves)load_blocks(blocks);
    }
    transpose_eights(rows, columns);
#else
    for (int column = 0; column < SHORTS_AT_ONCE; column++)
        for (int i = 0; i < 2 * LANES; i++)
            columns[column][i] = from[places[row_of_short(i)] + column];
#endif
}
