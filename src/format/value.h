/* Dictionary values and addresses as users write and read them. */
#ifndef VFDSIM_FORMAT_VALUE_H
#define VFDSIM_FORMAT_VALUE_H

#include "core/dictionary/values.h"
#include "format/text.h"

/* Appends the value's bytes on the bus to `bytes`. Numbers are raw unless they have a unit ("1.5s"); a signed one may
 * also be given as its bit pattern in hexadecimal, and one with choices by name. Text is as it is, and bytes are pairs
 * of hexadecimal digits. */
bool value_parse(const struct od_entry *entry, const char *string, struct text *bytes, struct error *error);

/* The raw value, in the form that value_parse() reads; numbers in decimal. */
void value_print(struct text *out, const struct od_entry *entry, const uint8_t *data, size_t size);

/* Likewise, but a number is in the entry's unit, which is left out: "1.50". */
void value_print_in_unit(struct text *out, const struct od_entry *entry, const uint8_t *data, size_t size);

/* The value for people: "1.50 s", "2 (Stop)". */
void value_describe(struct text *out, const struct od_entry *entry, const uint8_t *data, size_t size);

/* "0x2155", "2155h" or "0x1018.2". The sub-index is decimal unless it is marked as hexadecimal too. */
bool address_parse(const char *string, uint16_t *index, uint8_t *sub);

#endif
