/* Getting values into the right lanes: from tables, from records, and from other lanes. */
#pragma once

#include "support/vector.h"

enum { HALF_LANES = (LANES + 1) / 2 };

/* Half a vector from each place. */
static ALWAYS_INLINE vuint load_halves(const void *low, const void *high)
{
#if LANES == 16 && defined(X86)
    return (vuint)_mm512_insertf32x8(_mm512_castps256_ps512(_mm256_loadu_ps(low)),
                                     _mm256_loadu_ps(high), 1);
#elif LANES == 8 && defined(X86)
    return (vuint)_mm256_loadu2_m128(high, low);
#elif LANES == 4
    typedef uint64_t two __attribute__((vector_size(16)));
    uint64_t halves[2];

    memcpy(&halves[0], low, sizeof *halves);
    memcpy(&halves[1], high, sizeof *halves);
    return (vuint)(two){halves[0], halves[1]};
#else
    vuint value;

    memcpy((char *)&value + sizeof value / 2, high, sizeof value / 2);
    memcpy(&value, low, HALF_LANES * sizeof(uint32_t));
    return value;
#endif
}

/* If the two places are the same, the low half remains. */
static ALWAYS_INLINE void store_halves(void *low, void *high, vuint value)
{
#if LANES == 16 && defined(X86)
    _mm256_storeu_ps(high, _mm512_extractf32x8_ps((vfloat)value, 1));
    _mm256_storeu_ps(low, _mm512_castps512_ps256((vfloat)value));
#elif LANES == 8 && defined(X86)
    _mm_storeu_ps(high, _mm256_extractf128_ps((vfloat)value, 1));
    _mm_storeu_ps(low, _mm256_castps256_ps128((vfloat)value));
#else
    memcpy(high, (const char *)&value + sizeof value / 2, sizeof value / 2);
    memcpy(low, &value, HALF_LANES * sizeof(uint32_t));
#endif
}

/* `low` in the low half, and `high` in the other. */
static ALWAYS_INLINE vint splat_halves(int32_t low, int32_t high)
{
    return select_int(WHERE(count_from(0) < HALF_LANES), splat_int(low), splat_int(high));
}

static ALWAYS_INLINE int largest_lane(vint values)
{
    int largest = LANE(values, 0);

    for (int i = 0; i < LANES; i++)
        largest = LANE(values, i) > largest ? LANE(values, i) : largest;
    return largest;
}

static ALWAYS_INLINE vuint gather(const uint32_t *table, vint index)
{
    vuint values = {0};

    for (int i = 0; i < LANES; i++)
        LANE(values, i) = table[LANE(index, i)];
    return values;
}

#ifdef X86
/* Transposes each 4 by 4 block. */
static ALWAYS_INLINE void transpose_fours(vfloat r0, vfloat r1, vfloat r2, vfloat r3, vfloat to[4])
{
    vfloat a = X86(unpacklo_ps)(r0, r2), b = X86(unpacklo_ps)(r1, r3);
    vfloat c = X86(unpackhi_ps)(r0, r2), d = X86(unpackhi_ps)(r1, r3);

    to[0] = X86(unpacklo_ps)(a, b);
    to[1] = X86(unpackhi_ps)(a, b);
    to[2] = X86(unpacklo_ps)(c, d);
    to[3] = X86(unpackhi_ps)(c, d);
}

/* Each 16 bytes from a place of its own. Only LANES / 4 places count. */
static ALWAYS_INLINE vfloat load_blocks(const void *const from[4])
{
#if LANES == 16
    vfloat blocks = _mm512_castps128_ps512(_mm_loadu_ps(from[0]));

    blocks = _mm512_insertf32x4(blocks, _mm_loadu_ps(from[1]), 1);
    blocks = _mm512_insertf32x4(blocks, _mm_loadu_ps(from[2]), 2);
    return _mm512_insertf32x4(blocks, _mm_loadu_ps(from[3]), 3);
#elif LANES == 8
    return _mm256_loadu2_m128(from[1], from[0]);
#else
    return load_float(from[0]);
#endif
}

static ALWAYS_INLINE vfloat load_record(const char *bytes, size_t stride, size_t i)
{
    const void *from[4];

#pragma GCC unroll 4
    for (size_t block = 0; block < LANES / 4; block++)
        from[block] = bytes + (i + 4 * block) * stride;
    return load_blocks(from);
}
#endif

/* Reads LANES records of four words, `stride` bytes apart, as one vector for each field. */
static ALWAYS_INLINE void load_records(const void *first, size_t stride, vfloat fields[4])
{
    const char *bytes = first;

#ifdef X86
    transpose_fours(load_record(bytes, stride, 0), load_record(bytes, stride, 1),
                    load_record(bytes, stride, 2), load_record(bytes, stride, 3), fields);
#else
    for (size_t i = 0; i < LANES; i++)
        for (size_t field = 0; field < 4; field++)
            memcpy((float *)&fields[field] + i, bytes + i * stride + field * sizeof(float),
                   sizeof(float));
#endif
}

/* LANES records: these, or if there are too few, a copy in `spare` that zeros fill up. */
static ALWAYS_INLINE const void *whole_group(const void *records, size_t size, int count,
                                             void *spare)
{
    if (count >= LANES)
        return records;
    memset(spare, 0, LANES * size);
    return memcpy(spare, records, (size_t)count * size);
}

/* table[index], and in `next` table[index + 1], with half the loads. */
static ALWAYS_INLINE vuint gather_with_next(const uint32_t *table, vint index, vuint *next)
{
#if LANES >= 8 && defined(X86)
    typedef uint64_t pairs __attribute__((vector_size(4 * LANES)));
    uint64_t at[LANES];

#pragma GCC unroll 16
    for (int i = 0; i < LANES; i++)
        memcpy(&at[i], table + (uint32_t)index[i], sizeof *at);
#if LANES == 16
    pairs a = {at[0], at[1], at[4], at[5], at[8], at[9], at[12], at[13]};
    pairs b = {at[2], at[3], at[6], at[7], at[10], at[11], at[14], at[15]};
#else
    pairs a = {at[0], at[1], at[4], at[5]}, b = {at[2], at[3], at[6], at[7]};
#endif
    *next = (vuint)X86(shuffle_ps)((vfloat)a, (vfloat)b, _MM_SHUFFLE(3, 1, 3, 1));
    return (vuint)X86(shuffle_ps)((vfloat)a, (vfloat)b, _MM_SHUFFLE(2, 0, 2, 0));
#else
    *next = gather(table + 1, index);
    return gather(table, index);
#endif
}

/* Lane i takes lane index[i] % LANES of the values. */
static ALWAYS_INLINE vuint permute(vuint values, vint index)
{
#if LANES == 16 && defined(X86)
    return (vuint)_mm512_permutexvar_epi32((x86_integers)index, (x86_integers)values);
#elif LANES == 8 && defined(X86)
    return (vuint)_mm256_permutevar8x32_epi32((x86_integers)values, (x86_integers)index);
#else
    return gather((const uint32_t *)&values, index & (LANES - 1));
#endif
}

#if LANES == 16 && defined(X86)
#define HAS_BYTE_TABLES

/* Replaces every byte by its entry in the table. */
static ALWAYS_INLINE vuint look_up_bytes(const uint8_t table[256], vuint bytes)
{
    const x86_integers index = (x86_integers)bytes;
    x86_integers low =
        _mm512_permutex2var_epi8(_mm512_loadu_si512(table), index, _mm512_loadu_si512(table + 64));
    x86_integers high = _mm512_permutex2var_epi8(_mm512_loadu_si512(table + 128), index,
                                                 _mm512_loadu_si512(table + 192));

    return (vuint)_mm512_mask_blend_epi8(_mm512_movepi8_mask(index), low, high);
}
#endif

static ALWAYS_INLINE vint load_bytes(const uint8_t *from)
{
#if LANES >= 8 && defined(X86)
    return (vint)X86(cvtepu8_epi32)(_mm_loadu_si128((const __m128i *)from));
#else
    vint values = {0};

    for (int i = 0; i < LANES; i++)
        LANE(values, i) = from[i];
    return values;
#endif
}

/* Writes the lanes whose bit is set one after another, and returns how many. It may write LANES. */
static ALWAYS_INLINE size_t store_chosen(void *to, vuint values, unsigned bits)
{
#if LANES == 16 && defined(X86)
    const x86_integers all = (x86_integers)values;

    _mm512_storeu_si512(to, _mm512_mask_compress_epi32(all, (__mmask16)bits, all));
    return (size_t)__builtin_popcount(bits);
#elif LANES == 8 && defined(X86)
    /* For any four bits, the numbers of those that are set, a hexadecimal digit each. */
    static const uint32_t digits[16] = {0x0, 0x0,  0x1,  0x10,  0x2,  0x20,  0x21,  0x210,
                                        0x3, 0x30, 0x31, 0x310, 0x32, 0x320, 0x321, 0x3210};
    const unsigned low = bits & 15, high = bits >> 4;
    const uint32_t order = digits[low] | (digits[high] + 0x4444) << 4 * __builtin_popcount(low);

    store_uint(to, permute(values, (vint)(splat_uint(order) >> (vuint)count_from(0) * 4)));
    return (size_t)__builtin_popcount(bits);
#else
    size_t count = 0;

    /* Lanes are chosen at random, so there are no branches. */
#pragma GCC unroll 16
    for (int i = 0; i < LANES; i++) {
        const uint32_t value = LANE(values, i);
        memcpy((char *)to + count * sizeof value, &value, sizeof value);
        count += bits >> i & 1;
    }
    return count;
#endif
}

/* Writes first + n for each set bit n, and returns how many. The rest of `to` may change too. */
static ALWAYS_INLINE size_t list_set_bits(uint8_t to[64], uint64_t bits, int first)
{
#if LANES == 16 && defined(X86)
    x86_integers numbers = (x86_integers)((vuint)count_from(first / 4) * 0x04040404 + 0x03020100);

    _mm512_storeu_si512(to, _mm512_mask_compress_epi8(numbers, bits, numbers));
    return (size_t)__builtin_popcountll(bits);
#else
    size_t count = 0;

    for (; bits; bits &= bits - 1)
        to[count++] = (uint8_t)(first + __builtin_ctzll(bits));
    return count;
#endif
}
