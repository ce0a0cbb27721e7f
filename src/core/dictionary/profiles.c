#include "core/dictionary/profiles.h"

#include "core/dictionary/builder.h"

enum { PROFILE_FIRST = 401, PROFILE_LAST = 499, SEVERAL_DEVICES = 0xFFFF, WORD_BITS = 16 };

/* clang-format off */
static const struct od_range never_stored[] = {
    { OBJ_ERROR_HISTORY, OBJ_ERROR_HISTORY },
    { OBJ_STORE,         OBJ_RESTORE },
    { 0x1F50, 0x1F51 }, /* program data and control */
    { 0x6040, 0x6042 }, /* CiA 402: controlword, vl target velocity */
    { 0x6071, 0x6071 }, /* target torque */
    { 0x607A, 0x607A }, /* target position */
    { 0x60C1, 0x60C1 }, /* interpolation data */
    { 0x60FF, 0x60FF }, /* target velocity */
    { 0x6200, 0x6200 }, /* CiA 401: digital outputs of 8, 16 and 32 bits */
    { 0x6300, 0x6300 },
    { 0x6320, 0x6320 },
    { 0x6410, 0x6413 }, /* analogue outputs */
};
/* clang-format on */

const struct od_object *profile_object(const struct dictionary *dictionary, uint16_t index)
{
    const struct od_object *object = dictionary_object(dictionary, BUS_CAN, index);
    return object ? object : dictionary_object(dictionary, BUS_ETHERCAT, index);
}

const struct od_entry *profile_variable(const struct dictionary *dictionary, uint16_t index)
{
    const struct od_object *object = profile_object(dictionary, index);
    return object && object->shape == OD_VARIABLE && object->entries->kind <= OD_SIGNED ? object->entries : NULL;
}

/* A variable that is a whole number, with its default. All is 0 if there is none. */
struct variable {
    uint32_t bits, flags, value;
};

/* Looks in the dictionary, or without one in the builder. */
static struct variable find(const struct dictionary *dictionary, struct builder *builder, uint16_t index)
{
    if (dictionary) {
        const struct od_entry *entry = profile_variable(dictionary, index);
        if (!entry)
            return (struct variable){0};
        return (struct variable){entry->bits, entry->flags, (uint32_t)od_default(dictionary, entry)};
    }
    enum bus bus = builder_header(builder, BUS_CAN, index) ? BUS_CAN : BUS_ETHERCAT;
    const struct draft *draft = builder_find(builder, bus, index, 0);
    if (!draft || builder_header(builder, bus, index)->shape != OD_VARIABLE || draft->entry.kind > OD_SIGNED)
        return (struct variable){0};
    uint32_t value = (uint32_t)get_uint(draft->value, draft->value_size);
    return (struct variable){draft->entry.bits, draft->entry.flags, value};
}

static uint16_t number_of(const struct dictionary *dictionary, struct builder *builder, unsigned logical)
{
    struct variable type = find(dictionary, builder, logical_index(OBJ_LOGICAL_DEVICE_TYPE, logical));
    if (!type.bits)
        type = find(dictionary, builder, OBJ_DEVICE_TYPE);
    return logical && type.value >> 16 == SEVERAL_DEVICES ? 0 : (uint16_t)type.value;
}

/* The indices alone say nothing: an I/O block has its fifth input at 6040h, and its fifth output at 7040h. It has them
 * as records, both the same way, or under another profile of CiA's. */
static bool is_axis(const struct dictionary *dictionary, struct builder *builder, unsigned logical)
{
    struct variable control = find(dictionary, builder, logical_index(OBJ_402_CONTROL_WORD, logical));
    struct variable status = find(dictionary, builder, logical_index(OBJ_402_STATUS_WORD, logical));
    uint16_t profile = number_of(dictionary, builder, logical);
    bool takes_control = control.bits >= WORD_BITS && control.flags & (OD_WRITABLE | OD_RX_ANY);
    bool gives_status = status.bits >= WORD_BITS && (status.flags & OD_TX_ANY || !(status.flags & OD_RX_ANY));
    bool is_other = profile != PROFILE_OF_DRIVES && profile >= PROFILE_FIRST && profile <= PROFILE_LAST;
    return logical < LOGICAL_DEVICES_MAX && takes_control && gives_status && !is_other;
}

uint16_t profile_number(const struct dictionary *dictionary, unsigned logical)
{
    return number_of(dictionary, NULL, logical);
}

bool profile_is_axis(const struct dictionary *dictionary, unsigned logical)
{
    return is_axis(dictionary, NULL, logical);
}

bool profile_builds_axis(struct builder *builder, unsigned logical)
{
    return is_axis(NULL, builder, logical);
}

bool profile_is_control_word(const struct dictionary *dictionary, const struct od_entry *entry)
{
    return logical_first_index(entry->index) == OBJ_402_CONTROL_WORD &&
           profile_is_axis(dictionary, logical_device_of(entry->index));
}

unsigned profile_usual_option(uint16_t index)
{
    enum { ABORT_CONNECTION = 0x6007, QUICK_STOP = 0x605A, DISABLE_OPERATION = 0x605C, HALT = 0x605D };
    index = logical_first_index(index);
    return index == QUICK_STOP ? 2 : index == ABORT_CONNECTION || index == DISABLE_OPERATION || index == HALT;
}

bool profile_is_stored(uint16_t index)
{
    return !od_ranges_have(never_stored, COUNT_OF(never_stored), index);
}
