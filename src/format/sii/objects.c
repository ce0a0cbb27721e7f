#include "format/sii/objects.h"

#include <string.h>

#include "core/ethercat/subdevice.h"
#include "format/table/table.h"

enum { OBJ_MODE = 0x6060, OBJ_MODE_DISPLAY = 0x6061, OBJ_TARGET_POSITION = 0x607A };

struct draft outline_draft(uint16_t type, uint32_t bits, uint32_t flags, const char *name)
{
    static const uint16_t whole[] = {OD_U8, OD_U16, OD_U24, OD_U32, OD_U40, OD_U48, OD_U56, OD_U64};
    const struct od_type *known = od_type_by_code(type);
    bool is_number = bits && bits <= 64;
    bool fits = known ? (known->bits ? known->bits == bits || (known->kind == OD_SIGNED && is_number) : bits % 8 == 0)
                      : type && is_number;
    if (!fits)
        type = !is_number  ? OD_OCTETS
               : bits == 1 ? OD_BOOL
               : bits < 8  ? (uint16_t)(OD_BIT1 + bits - 1)
                           : whole[(bits - 1) / 8];
    struct draft draft = draft_of(type, flags, name);
    draft.entry.bits = bits;
    return draft;
}

const struct draft *outline_find(const struct builder *builder, uint16_t index, unsigned sub)
{
    return builder_find(builder, BUS_ETHERCAT, index, (uint8_t)sub);
}

uint32_t outline_number(const struct builder *builder, uint16_t index, unsigned sub)
{
    const struct draft *draft = outline_find(builder, index, sub);
    return draft && draft->entry.kind <= OD_SIGNED ? (uint32_t)get_uint(draft->value, draft->value_size) : 0;
}

void outline_put(struct builder *builder, uint16_t index, uint8_t sub, const char *object_name,
                 const struct draft *draft)
{
    struct od_object *object = builder_header(builder, BUS_ETHERCAT, index);
    if (!object)
        builder_object(builder, ON_ETHERCAT, index, sub ? OD_RECORD : OD_VARIABLE,
                       sub || !*draft->entry.name ? object_name : draft->entry.name, NULL);
    else if (sub && object->shape == OD_VARIABLE)
        object->shape = OD_RECORD;
    builder_entry(builder, ON_ETHERCAT, index, sub, draft);
}

void outline_set(struct builder *builder, uint16_t index, uint8_t sub, struct draft draft, uint32_t value)
{
    const struct draft *given = outline_find(builder, index, sub);
    if (given && given->entry.kind <= OD_SIGNED && given->entry.bits >= draft.entry.bits)
        draft = *given;
    uint8_t bytes[sizeof value];
    put_u32(bytes, value);
    draft.value = bytes;
    draft.value_size = sizeof bytes;
    outline_put(builder, index, sub, draft.entry.name, &draft);
}

void outline_provide(struct builder *builder, uint16_t index, enum od_shape shape, const char *name)
{
    const struct od_object *object = builder_header(builder, BUS_ETHERCAT, index);
    if (!object || object->shape == OD_VARIABLE)
        builder_object(builder, ON_ETHERCAT, index, shape, name, NULL);
}

static void add_identity(const struct outline *outline, struct builder *builder)
{
    static const char *const names[] = {"Vendor ID", "Product code", "Revision", "Serial number"};
    if (!outline_number(builder, OBJ_DEVICE_TYPE, 0))
        outline_set(builder, OBJ_DEVICE_TYPE, 0, draft_of(OD_U32, OD_READABLE, "Device type"), outline->device_type);
    const struct draft *given = outline_find(builder, OBJ_DEVICE_NAME, 0);
    if (given ? given->entry.kind == OD_TEXT && !given->value_size : !outline->has_dictionary) {
        size_t length = strnlen(outline->order_code, UINT8_MAX);
        struct draft name = given ? *given : outline_draft(OD_STRING, (uint32_t)length * 8, OD_READABLE, "Device name");
        name.value = (const uint8_t *)outline->order_code;
        name.value_size = earlier(length, name.entry.bits / 8);
        outline_put(builder, OBJ_DEVICE_NAME, 0, "", &name);
    }
    outline_provide(builder, OBJ_IDENTITY, OD_RECORD, "Identity");
    for (unsigned sub = IDENTITY_VENDOR; sub <= IDENTITY_SERIAL; sub++)
        outline_set(builder, OBJ_IDENTITY, (uint8_t)sub, draft_of(OD_U32, OD_READABLE, names[sub - 1]),
                    outline->identity[sub - 1]);
    if (outline_number(builder, OBJ_IDENTITY, 0) < IDENTITY_SERIAL)
        outline_set(builder, OBJ_IDENTITY, 0, draft_of(OD_U8, OD_READABLE, "Number of entries"), IDENTITY_SERIAL);
}

static void add_sm_types(const struct outline *outline, struct builder *builder)
{
    /* Anew, since masters read it as bytes whatever type a file gives it. */
    const struct od_object *given = builder_header(builder, BUS_ETHERCAT, OBJ_SM_TYPES);
    builder_object(builder, ON_ETHERCAT, OBJ_SM_TYPES, OD_ARRAY, given ? given->name : "Sync manager type", NULL);
    outline_set(builder, OBJ_SM_TYPES, 0, draft_of(OD_U8, OD_READABLE, "Number of entries"),
                (uint32_t)outline->sm_count);
    for (size_t n = 0; n < outline->sm_count; n++)
        outline_set(builder, OBJ_SM_TYPES, (uint8_t)(n + 1), draft_of(OD_U8, OD_READABLE, ""), outline->sms[n].type);
}

static bool has_object(struct builder *builder, uint16_t index, unsigned logical)
{
    return builder_header(builder, BUS_ETHERCAT, logical_index(index, logical));
}

static void copy_object(struct builder *builder, const struct dictionary *from, uint16_t index, unsigned logical)
{
    const struct od_object *object = dictionary_object(from, BUS_ETHERCAT, index);
    bool is_mode = index == OBJ_MODE || index == OBJ_MODE_DISPLAY;
    index = logical_index(index, logical);
    builder_object(builder, ON_ETHERCAT, index, object->shape, object->name, NULL);
    EACH_ENTRY(entry, object) {
        struct draft draft = {
            .entry = *entry, .value = from->defaults + entry->offset, .value_size = is_mode ? 0 : entry->size};
        draft.entry.flags |= OD_ASSUMED;
        builder_entry(builder, ON_ETHERCAT, index, entry->sub, &draft);
    }
}

/* For axes that are known only by their PDOs: what a master needs to select a mode and to move them. `axes` has a bit
 * for each. */
static bool assume_axes(const struct outline *outline, struct builder *builder, unsigned axes, struct error *error)
{
    static const char tables[] = "include cia402/device-control.od\ninclude cia402/motion.od\n";
    static const uint16_t usual[] = {0x603F, 0x6060, 0x6061, 0x6064, 0x606C, 0x6071, 0x6077,
                                     0x607A, 0x6081, 0x6083, 0x6084, 0x6098, 0x60C2, 0x60FF};
    struct dictionary *standard = table_parse("", tables, strlen(tables), error);
    if (!standard)
        return false;
    for (unsigned logical = 0; axes; logical++, axes >>= 1)
        for (size_t i = 0; axes & 1 && i < COUNT_OF(usual); i++)
            if (!has_object(builder, usual[i], logical))
                copy_object(builder, standard, usual[i], logical);
    dictionary_free(standard);
    outline->warn(outline->context, NULL, "the drive is not fully described, so the usual CiA 402 objects are assumed");
    return true;
}

bool outline_complete(const struct outline *outline, struct builder *builder, struct error *error)
{
    static const char usual[] = "include ethercat/sync-parameters.od\n";
    unsigned described = 0;
    for (unsigned logical = 0; logical < LOGICAL_DEVICES_MAX; logical++)
        described |= has_object(builder, OBJ_402_CONTROL_WORD, logical) ? 1U << logical : 0;
    if ((outline->coe && !outline->has_dictionary && !table_read(builder, "", usual, strlen(usual), error)) ||
        !outline_add_process_data(outline, builder, error))
        return false;
    add_identity(outline, builder);
    add_sm_types(outline, builder);
    builder_property(builder, ON_ETHERCAT, "order-code", outline->order_code);
    builder_property(builder, ON_ETHERCAT, "product-name", *outline->name ? outline->name : outline->order_code);
    builder_property(builder, ON_ETHERCAT, "option", outline->coe ? "CoE" : "EtherCAT");
    unsigned axes = 0;
    for (unsigned logical = 0; logical < LOGICAL_DEVICES_MAX; logical++) {
        axes |= profile_builds_axis(builder, logical) ? 1U << logical : 0;
        /* One that takes a position has modes to choose from. */
        if (has_object(builder, OBJ_TARGET_POSITION, logical) && !has_object(builder, OBJ_MODE, logical))
            described &= ~(1U << logical);
    }
    /* A drive reacts to the loss of its master by itself. */
    builder_property(builder, ON_ETHERCAT, "zero-outputs", axes ? "0" : "1");
    return !(axes & ~described) || !outline->coe || assume_axes(outline, builder, axes & ~described, error);
}
