/* What the functions of I/O modules and encoders share. */
#ifndef VFDSIM_MODEL_GENERIC_IO_IO_H
#define VFDSIM_MODEL_GENERIC_IO_IO_H

#include "model/generic/function.h"

enum { PROFILE_OF_IO = 401, PROFILE_OF_ENCODERS = 406, PROFILE_MODULAR = 5001 };

#define IO_ID_SIZE 16

/* Whether a logical device may have that profile: it says so, or it is no axis and its file names none. */
bool io_may_be(const struct dictionary *dictionary, unsigned logical, uint16_t profile);

/* Whether it may have CiA 401. On EtherCAT it must say so, since profile 5001 has other arrays at those indices. */
bool io_is_cia401(const struct dictionary *dictionary, unsigned logical);

/* A number in an array or record, from sub-index 1; else NULL. */
const struct od_entry *io_element(const struct dictionary *dictionary, uint16_t index, unsigned sub);

/* The value of a setting, or `fallback` for a NULL entry. */
static inline int64_t io_setting(const struct device *device, const struct od_entry *entry, int64_t fallback)
{
    return entry ? values_get(&device->values, entry) : fallback;
}

/* A terminal's id, such as "di3" or, with `number` 0, "position". A second logical device of a kind has "di3-2". */
void io_name(const struct instance *instance, const char *stem, unsigned number, char id[IO_ID_SIZE]);

/* A user can force a status, by setting its entry to anything but 0 or its default. io_publish() honours that. */
bool io_is_forced(const struct device *device, const struct od_entry *entry);
void io_publish(struct device *device, const struct od_entry *entry, int64_t value);

/* What has become of the master since the last step. */
enum io_failure {
    IO_NO_FAILURE,
    IO_FAILED,  /* it is lost, or has stopped the node */
    IO_CLEARED, /* likewise on EtherCAT, where the outputs' entries may already have been set to 0 */
};

/* Call it once in each step. `seen` remembers the faults, and is 0 at the start. */
enum io_failure io_take_failure(const struct device *device, uint32_t *seen);

#endif
