/* Packs and unpacks rows of pixels in the program's memory. */
#include "api/pixel/layout.h"
#include "support/numbers.h"

#include <math.h>

static const struct component_type {
    int bits;
    bool is_signed;
    double one; /* the value that stands for full intensity */
} types[] = {
    [PM_BITMAP] = {1, false, 1},
    [PM_BYTE] = {8, true, INT8_MAX},
    [PM_UNSIGNED_BYTE] = {8, false, UINT8_MAX},
    [PM_SHORT_12] = {16, true, 2047},
    [PM_UNSIGNED_SHORT_12] = {16, false, 4095},
    [PM_SHORT] = {16, true, INT16_MAX},
    [PM_UNSIGNED_SHORT] = {16, false, UINT16_MAX},
    [PM_INT] = {32, true, INT32_MAX},
    [PM_UNSIGNED_INT] = {32, false, UINT32_MAX},
    [PM_FLOAT] = {32, true, 1},
};

const struct components *irisgl_components_of(int format)
{
    static const struct components formats[] = {
        [PM_ABGR] = {4, {3, 2, 1, 0}}, [PM_BGR] = {3, {2, 1, 0}},   [PM_RGBA] = {4, {0, 1, 2, 3}},
        [PM_RGB] = {3, {0, 1, 2}},     [PM_LUMINANCE] = {1, {0}},   [PM_LUMINANCEA] = {2, {0, 3}},
        [PM_ALPHA] = {1, {3}},         [PM_COLOR_INDEX] = {1, {0}}, [PM_RED] = {1, {0}},
        [PM_GREEN] = {1, {1}},         [PM_BLUE] = {1, {2}},        [PM_DEPTH] = {1, {0}},
        [PM_STENCIL_INDEX] = {1, {0}},
    };

    return &formats[format];
}

static bool is_packed(struct pixel_encoding encoding)
{
    return encoding.format == PM_ABGR && encoding.type == PM_UNSIGNED_BYTE;
}

struct layout irisgl_layout(struct words memory, int width, const struct pixel_modes *modes,
                            struct pixel_encoding encoding)
{
    if (is_packed(encoding) && modes->size == 64)
        encoding.type = PM_UNSIGNED_SHORT;

    bool has_components = !is_packed(encoding) && encoding.format != PM_STENCIL_INDEX;
    int bits = is_packed(encoding) ? modes->size : types[encoding.type].bits;
    int fields = has_components ? irisgl_components_of(encoding.format)->count : 1;
    int row_words = (modes->offset + width * fields * bits + 31) / 32;

    if (encoding.type == PM_FLOAT)
        memory.size = sizeof(float);
    return (struct layout){
        .memory = memory,
        .unit_bits = bits == 8 || bits == 24 ? 8
                     : bits == 16            ? 16
                                             : 32,
        .field_bits = bits,
        .offset_bits = modes->offset,
        .row_bits = UINT64_C(32) * max_int(row_words, modes->stride),
        .has_components = has_components,
        .encoding = encoding,
    };
}

struct layout irisgl_short_layout(const unsigned short *memory, int width)
{
    return (struct layout){.memory = half_array(memory, 0),
                           .unit_bits = 16,
                           .field_bits = 16,
                           .row_bits = UINT64_C(16) * width};
}

static inline uint32_t get_unit(const struct layout *layout, size_t index)
{
    const unsigned char *bytes = layout->memory.data;
    uint16_t half;

    if (layout->unit_bits == 8)
        return bytes[index];
    if (layout->unit_bits == 32)
        return (uint32_t)words_get(layout->memory, index);
    memcpy(&half, bytes + index * sizeof half, sizeof half);
    return half;
}

static inline void set_unit(const struct layout *layout, size_t index, int64_t value)
{
    unsigned char *bytes = layout->memory.data;
    uint16_t half = (uint16_t)value;

    if (layout->unit_bits == 8)
        bytes[index] = (unsigned char)value;
    else if (layout->unit_bits == 32)
        words_set(layout->memory, index, value);
    else
        memcpy(bytes + index * sizeof half, &half, sizeof half);
}

/* The units that a field touches, and where it lies when they are joined into one number. */
struct field {
    size_t first, last;
    int shift;
    uint64_t mask;
};

static struct field locate(const struct layout *layout, uint64_t bit)
{
    int unit_shift = __builtin_ctz(layout->unit_bits);
    uint64_t end = bit + layout->field_bits, last = (end - 1) >> unit_shift;
    int shift = (int)(((last + 1) << unit_shift) - end);

    return (struct field){bit >> unit_shift, last, shift,
                          ((UINT64_C(1) << layout->field_bits) - 1) << shift};
}

static uint64_t joined_units(const struct layout *layout, struct field field)
{
    uint64_t joined = 0;

    for (size_t i = field.first; i <= field.last; i++)
        joined = joined << layout->unit_bits | get_unit(layout, i);
    return joined;
}

static uint32_t get_field(const struct layout *layout, uint64_t bit)
{
    struct field field = locate(layout, bit);

    return (uint32_t)((joined_units(layout, field) & field.mask) >> field.shift);
}

static void set_field(const struct layout *layout, uint64_t bit, int64_t value)
{
    struct field field = locate(layout, bit);

    if (layout->field_bits == layout->unit_bits && field.shift == 0) {
        set_unit(layout, field.first, value);
        return;
    }

    uint64_t joined =
        (joined_units(layout, field) & ~field.mask) | ((uint64_t)value << field.shift & field.mask);
    for (size_t i = field.last + 1; i-- > field.first; joined >>= layout->unit_bits)
        set_unit(layout, i, (uint32_t)joined);
}

static uint64_t bit_of(const struct layout *layout, int field, int y)
{
    return y * layout->row_bits + layout->offset_bits + (uint64_t)field * layout->field_bits;
}

uint64_t irisgl_layout_words(const struct layout *layout, int width, int height)
{
    int fields = layout->has_components ? irisgl_components_of(layout->encoding.format)->count : 1;

    return (bit_of(layout, width * fields, height - 1) + 31) / 32;
}

static bool fields_are_units(const struct layout *layout)
{
    return layout->field_bits == layout->unit_bits && layout->offset_bits % layout->unit_bits == 0;
}

static bool fields_are_words(const struct layout *layout)
{
    return fields_are_units(layout) && layout->unit_bits == 32 && layout->memory.size == 4;
}

void irisgl_unpack_words(const struct layout *layout, int x, int y, int count, uint32_t *words)
{
    const struct layout copy = *layout; /* which stores to `words` cannot change */
    uint64_t bit = bit_of(layout, x, y), unit = bit / layout->unit_bits;

    if (fields_are_words(layout))
        memcpy(words, (const char *)layout->memory.data + bit / 8, count * sizeof *words);
    else if (fields_are_units(layout))
        for (int i = 0; i < count; i++)
            words[i] = get_unit(&copy, unit + i);
    else
        for (int i = 0; i < count; i++, bit += layout->field_bits)
            words[i] = get_field(layout, bit);
}

void irisgl_pack_words(const struct layout *layout, int x, int y, int count, const uint32_t *words,
                       bool are_signed)
{
    const struct layout copy = *layout; /* which stores to memory cannot change */
    uint64_t bit = bit_of(layout, x, y), unit = bit / layout->unit_bits;

    if (fields_are_words(layout))
        memcpy((char *)layout->memory.data + bit / 8, words, count * sizeof *words);
    else if (fields_are_units(layout))
        for (int i = 0; i < count; i++)
            set_unit(&copy, unit + i, are_signed ? (int64_t)(int32_t)words[i] : words[i]);
    else
        for (int i = 0; i < count; i++, bit += layout->field_bits)
            set_field(layout, bit, words[i]);
}

/* An index keeps its value; anything else becomes an intensity. */
static float decode(struct pixel_encoding encoding, uint32_t field)
{
    const struct component_type *type = &types[encoding.type];
    int unused = 32 - type->bits;
    double value = type->is_signed ? (double)((int32_t)(field << unused) >> unused) : field;
    float real;

    if (encoding.type != PM_FLOAT)
        return (float)(encoding.format == PM_COLOR_INDEX ? value : value / type->one);
    memcpy(&real, &field, sizeof real);
    return real;
}

static int64_t encode(struct pixel_encoding encoding, float intensity)
{
    uint32_t field;

    intensity = clamp_float(intensity, 0, 1);
    if (encoding.type != PM_FLOAT)
        return llround(intensity * types[encoding.type].one);
    memcpy(&field, &intensity, sizeof field);
    return field;
}

void irisgl_unpack_colors(const struct layout *layout, int x, int y, int count,
                          struct color *colors)
{
    const struct components *components = irisgl_components_of(layout->encoding.format);
    uint64_t bit = bit_of(layout, x * components->count, y);

    for (int i = 0; i < count; i++) {
        float *channels = colors[i].channels;

        colors[i] = (struct color){{0, 0, 0, 1}};
        for (int c = 0; c < components->count; c++, bit += layout->field_bits)
            channels[components->channels[c]] = decode(layout->encoding, get_field(layout, bit));
        if (is_luminance(layout->encoding.format))
            channels[1] = channels[2] = channels[0];
    }
}

void irisgl_pack_colors(const struct layout *layout, int x, int y, int count,
                        const struct color *colors)
{
    const struct components *components = irisgl_components_of(layout->encoding.format);
    uint64_t bit = bit_of(layout, x * components->count, y);

    for (int i = 0; i < count; i++)
        for (int c = 0; c < components->count; c++, bit += layout->field_bits)
            set_field(layout, bit,
                      encode(layout->encoding, colors[i].channels[components->channels[c]]));
}
