/* What a dictionary says of CiA's device profiles. CiA 301 divides 6000h to 9FFFh among eight logical devices, 800h
 * apart and numbered from 0 here. Each has a profile of its own; one with CiA 402 is an axis. */
#ifndef VFDSIM_CORE_DICTIONARY_PROFILES_H
#define VFDSIM_CORE_DICTIONARY_PROFILES_H

#include "core/device.h"

enum { LOGICAL_DEVICES_MAX = 8, LOGICAL_DEVICE_STRIDE = 0x800 };
enum { PROFILE_OF_DRIVES = 402 };
enum { OBJ_402_ERROR_CODE = 0x603F, OBJ_402_CONTROL_WORD = 0x6040, OBJ_402_STATUS_WORD = 0x6041 };
enum { OBJ_LOGICAL_DEVICE_TYPE = 0x67FF };

struct builder;

/* The logical device that an index belongs to, or LOGICAL_DEVICES_MAX outside their area. */
static inline unsigned logical_device_of(uint16_t index)
{
    bool inside = index >= OBJ_PROFILE_FIRST && index <= OBJ_PROFILE_LAST;
    return inside ? (unsigned)(index - OBJ_PROFILE_FIRST) / LOGICAL_DEVICE_STRIDE : LOGICAL_DEVICES_MAX;
}

/* Where a logical device has the object that the first has at `index`. Objects outside their area are common. */
static inline uint16_t logical_index(uint16_t index, unsigned logical)
{
    return (uint16_t)(index + (logical_device_of(index) ? 0 : logical * LOGICAL_DEVICE_STRIDE));
}

/* The reverse: 6040h for 6840h. */
static inline uint16_t logical_first_index(uint16_t index)
{
    return (uint16_t)(index - logical_device_of(index) % LOGICAL_DEVICES_MAX * LOGICAL_DEVICE_STRIDE);
}

/* The object, or the whole number that is a variable, on whichever bus has it; else NULL. */
const struct od_object *profile_object(const struct dictionary *dictionary, uint16_t index);
const struct od_entry *profile_variable(const struct dictionary *dictionary, uint16_t index);

/* The profile of a logical device, such as 402, or 0 if the dictionary does not say. */
uint16_t profile_number(const struct dictionary *dictionary, unsigned logical);

/* Whether a logical device is an axis. The second asks a dictionary under construction. */
bool profile_is_axis(const struct dictionary *dictionary, unsigned logical);
bool profile_builds_axis(struct builder *builder, unsigned logical);

/* Whether the entry is the control word of an axis. It has 16 bits or more, of which the lowest 16 count. */
bool profile_is_control_word(const struct dictionary *dictionary, const struct od_entry *entry);

/* The standard's default of an axis's option code, for a file that gives none; 0 for any other object. */
unsigned profile_usual_option(uint16_t index);

/* No file says what a device stores. False for commands and process data, which none does. */
bool profile_is_stored(uint16_t index);

#endif
