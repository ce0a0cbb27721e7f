/* Non-volatile memory: 1010h and 1011h, Store Data Values, Store Always and initialisation by 14-22. */
#include "model/fc302/fc302.h"

#include <string.h>

enum { MARK_RESTORED = 1 };
enum { SUB_ALL = 1, SUB_COMMUNICATION = 2, SUB_EDIT_SETUP = 4, SUB_ALL_SETUPS = 5 };
enum { INITIALISATION = 2, CAN_GROUP = 10, ETHERNET_GROUP = 12, GROUP_SIZE = 100 };
enum { LONGEST_PARAMETER = 48 };

static bool is_communication(const struct od_entry *entry, unsigned group)
{
    return entry->index <= OBJ_COMMUNICATION_LAST || parameter_number(entry) / GROUP_SIZE == group;
}

static bool is_can(const struct od_entry *entry)
{
    return is_communication(entry, CAN_GROUP);
}

static bool is_ethercat(const struct od_entry *entry)
{
    return is_communication(entry, ETHERNET_GROUP);
}

/* The mapping objects go wherever the parameters that show them go. */
static bool is_parameter(const struct od_entry *entry)
{
    return entry->index >= OBJ_MANUFACTURER_FIRST || fc302_is_mapping(entry);
}

static bool is_profile_or_mapping(const struct od_entry *entry)
{
    return parameter_number(entry) == P_PROFILE || fc302_is_mapping(entry);
}

abort_code fc302_store(struct device *device, enum bus bus, bool save, uint8_t sub)
{
    struct store_scope scope = store_everything;
    uint32_t marks = device->store.marks;
    if (sub == SUB_COMMUNICATION) {
        scope.buses = ON_BUS(bus);
        scope.only = bus == BUS_CAN ? is_can : is_ethercat;
    } else if (sub == SUB_ALL) {
        marks = save ? 0 : MARK_RESTORED;
    } else {
        scope.only = is_parameter;
        scope.setup = sub == SUB_EDIT_SETUP ? (int)fc302_edited_setup(device) : STORE_ALL_SETUPS;
    }
    return (save ? store_save : store_restore)(device, &scope, marks);
}

bool fc302_take_restored(struct device *device)
{
    if (!(device->store.marks & MARK_RESTORED))
        return false;
    /* If that cannot be written, the alarm comes again at the next start. */
    store_set_marks(device, 0);
    return true;
}

static bool stores_always(const struct device *device, const struct values_access *access)
{
    unsigned number = access->bus == BUS_CAN ? P_CAN_STORE_ALWAYS : P_ETHERCAT_STORE_ALWAYS;
    return access->origin == BY_SDO && access->entry->flags & OD_STORABLE &&
           (parameter_get(device, number) || (parameter_number(access->entry) == number && access->value));
}

/* Stores the value that is about to be written, so that a store that fails can refuse the write. */
static abort_code store_ahead(struct device *device, const struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    uint8_t *bytes = values_bytes(&device->values, entry);
    uint8_t old[LONGEST_PARAMETER];
    size_t length = od_length(entry, bytes);
    if (length > sizeof old)
        return ABORT_NOT_STORED;
    memcpy(old, bytes, length);
    od_encode_bytes(entry, bytes, access->data, access->size);
    struct store_scope scope = {entry->index, entry->index, ON_BOTH, (int)fc302_edited_setup(device), NULL};
    abort_code code = store_save(device, &scope, device->store.marks);
    od_encode_bytes(entry, bytes, old, length);
    return code;
}

static abort_code check(struct device *device, const struct values_access *access)
{
    unsigned number = parameter_number(access->entry);
    if ((number == P_CAN_STORE || number == P_ETHERCAT_STORE) && access->value)
        return fc302_store(device, access->bus, true, SUB_ALL_SETUPS);
    if (number == P_OPERATION_MODE && access->value == INITIALISATION)
        return fc302_store(device, access->bus, false, SUB_ALL);
    return stores_always(device, access) ? store_ahead(device, access) : ABORT_NONE;
}

/* Store Always also stores what a write has changed in other parameters and set-ups. */
static void written(struct device *device, const struct values_access *access)
{
    if (!stores_always(device, access))
        return;
    unsigned number = parameter_number(access->entry);
    unsigned edited = fc302_edited_setup(device);
    struct store_scope scope = {0, UINT16_MAX, ON_BOTH, STORE_ALL_SETUPS, NULL};
    if (is_profile_or_mapping(access->entry))
        scope.only = is_profile_or_mapping;
    else if (number == P_SPEED_UNIT)
        scope.only = fc302_follows_speed_unit;
    else if ((number == P_LINKED_SETUP || fc302_is_shared(access->entry)) &&
             fc302_linked_setups(device, edited) != 1U << edited)
        scope.only = fc302_is_shared;
    if (scope.only)
        store_save(device, &scope, device->store.marks);
}

/* Bound last, so that every other check has passed. The fieldbus words stay without hooks, and so stay quick. */
const struct values_hook fc302_memory_hooks[] = {
    {PARAMETERS(1, P_STATUS_WORD - 1), ON_BOTH, NULL, check, written},
    {PARAMETER_INDEX(P_FIELDBUS_REFERENCE + 1), OBJ_MANUFACTURER_LAST, ON_BOTH, NULL, check, NULL},
    {0},
};
