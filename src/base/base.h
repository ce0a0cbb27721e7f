/* What every layer shares: time, the two buses, and little-endian bytes. */
#ifndef VFDSIM_BASE_BASE_H
#define VFDSIM_BASE_BASE_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array)   (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(f, a) __attribute__((format(printf, f, a)))

/* In a function that is PRINTF_LIKE: prints its arguments into an array. It needs <stdio.h>. */
#define PRINT_ARGUMENTS(array, format)                                                                                 \
    do {                                                                                                               \
        va_list arguments;                                                                                             \
        va_start(arguments, format);                                                                                   \
        vsnprintf(array, sizeof(array), format, arguments);                                                            \
        va_end(arguments);                                                                                             \
    } while (0)

/* For a list of ROW(name, code, text): the constants of an enum, and the cases of a switch that returns the text. */
#define CODE_AS_CONSTANT(name, code, text) name = (code),
#define CODE_AS_CASE(name, code, text)                                                                                 \
    case name:                                                                                                         \
        return text;

/* Nanoseconds since the simulation began. */
typedef uint64_t nanos;
#define MICROSECOND UINT64_C(1000)
#define MILLISECOND UINT64_C(1000000)
#define SECOND      UINT64_C(1000000000)
#define NEVER       UINT64_MAX

static inline nanos earlier(nanos a, nanos b)
{
    return a < b ? a : b;
}

enum bus { BUS_CAN, BUS_ETHERCAT, BUS_COUNT };

/* Sets of buses. */
#define ON_BUS(bus) (1U << (bus))
#define ON_CAN      ON_BUS(BUS_CAN)
#define ON_ETHERCAT ON_BUS(BUS_ETHERCAT)
#define ON_BOTH     (ON_CAN | ON_ETHERCAT)

/* "can" or "ethercat", as users type it. */
const char *bus_name(enum bus bus);

/* One line for the user that names the cause and, where there is one, the cure. */
struct error {
    char text[512];
};

/* Fills in `error` and returns false, so that a caller can `return fail(error, ...)`. */
bool fail(struct error *error, const char *format, ...) PRINTF_LIKE(2, 3);
/* The same for a caller that returns a pointer. */
#define fail_null(...) (fail(__VA_ARGS__), NULL)

/* Zeroed memory for free(), or NULL. */
void *allocate(size_t size, struct error *error);

/* An array from the heap with room for `count` elements, at least one. NULL without memory: the old one is intact. */
void *grow(void *array, size_t *capacity, size_t count, size_t element_size);

/* What follows the last slash. */
const char *path_name(const char *path);

/* The length of the UTF-8 character at `data`, or 0 if it is not one. `size` is at least 1. */
size_t utf8_length(const uint8_t *data, size_t size);
/* The code point of a character of that length. */
uint32_t utf8_code(const uint8_t *character, size_t length);

/* Puts a question mark for each control character and for what is not UTF-8. Returns the new length. */
size_t make_printable(char *line);

static inline uint16_t get_u16(const uint8_t *p)
{
    return (uint16_t)(p[0] | p[1] << 8);
}

static inline uint32_t get_u32(const uint8_t *p)
{
    return (uint32_t)p[0] | (uint32_t)p[1] << 8 | (uint32_t)p[2] << 16 | (uint32_t)p[3] << 24;
}

static inline uint64_t get_u64(const uint8_t *p)
{
    return get_u32(p) | (uint64_t)get_u32(p + 4) << 32;
}

static inline void put_u16(uint8_t *p, uint16_t value)
{
    p[0] = (uint8_t)value;
    p[1] = (uint8_t)(value >> 8);
}

static inline void put_u32(uint8_t *p, uint32_t value)
{
    put_u16(p, (uint16_t)value);
    put_u16(p + 2, (uint16_t)(value >> 16));
}

static inline void put_u64(uint8_t *p, uint64_t value)
{
    put_u32(p, (uint32_t)value);
    put_u32(p + 4, (uint32_t)(value >> 32));
}

/* An unsigned number of up to 8 bytes. */
static inline uint64_t get_uint(const uint8_t *p, size_t size)
{
    switch (size) {
    case 1:
        return p[0];
    case 2:
        return get_u16(p);
    case 4:
        return get_u32(p);
    default: {
        uint64_t value = 0;
        while (size--)
            value = value << 8 | p[size];
        return value;
    }
    }
}

static inline void put_uint(uint8_t *p, size_t size, uint64_t value)
{
    if (size == 2) {
        put_u16(p, (uint16_t)value);
    } else if (size == 4) {
        put_u32(p, (uint32_t)value);
    } else {
        for (size_t i = 0; i < size; i++, value >>= 8)
            p[i] = (uint8_t)value;
    }
}

/* Copies `count` bits, least significant first, and leaves the bits around them alone. */
void copy_bits(uint8_t *to, size_t to_bit, const uint8_t *from, size_t from_bit, size_t count);

#endif
