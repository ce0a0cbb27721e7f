#include "model/generic/io/io.h"

#include <stdio.h>

bool io_may_be(const struct dictionary *dictionary, unsigned logical, uint16_t profile)
{
    uint16_t number = profile_number(dictionary, logical);
    return number == profile || (!number && !profile_is_axis(dictionary, logical));
}

bool io_is_cia401(const struct dictionary *dictionary, unsigned logical)
{
    if (!dictionary_object(dictionary, BUS_CAN, OBJ_DEVICE_TYPE))
        return profile_number(dictionary, logical) == PROFILE_OF_IO;
    return io_may_be(dictionary, logical, PROFILE_OF_IO) && !cia406_function.serves(dictionary, logical);
}

const struct od_entry *io_element(const struct dictionary *dictionary, uint16_t index, unsigned sub)
{
    const struct od_object *object = profile_object(dictionary, index);
    const struct od_entry *entry = object && sub && sub <= UINT8_MAX ? od_object_entry(object, (uint8_t)sub) : NULL;
    return entry && od_is_number(entry) ? entry : NULL;
}

void io_name(const struct instance *instance, const char *stem, unsigned number, char id[IO_ID_SIZE])
{
    /* A precision of 0 prints nothing for the number 0. */
    snprintf(id, IO_ID_SIZE, "%s%.0u%s%.0u", stem, number, instance->ordinal ? "-" : "",
             instance->ordinal ? instance->ordinal + 1 : 0);
}

bool io_is_forced(const struct device *device, const struct od_entry *entry)
{
    int64_t set = od_decode(entry, device->store.image + entry->offset);
    return set && set != od_default(device->values.dictionary, entry);
}

void io_publish(struct device *device, const struct od_entry *entry, int64_t value)
{
    if (entry)
        values_set(&device->values, entry,
                   io_is_forced(device, entry) ? od_decode(entry, device->store.image + entry->offset) : value);
}

enum io_failure io_take_failure(const struct device *device, uint32_t *seen)
{
    const struct port *can = &device->ports[BUS_CAN], *ethercat = &device->ports[BUS_ETHERCAT];
    uint32_t faults = (can->faults | ethercat->faults) & PORT_MASTER_LOST, fresh = faults & ~*seen;
    *seen = faults;
    if (fresh & PORT_WATCHDOG || ethercat->events & PORT_LEFT_OPERATIONAL)
        return IO_CLEARED;
    return fresh || can->events & PORT_WAS_STOPPED ? IO_FAILED : IO_NO_FAILURE;
}
