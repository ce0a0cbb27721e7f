/* What families of drives do that their files do not say. None of it is from a file, so the units count as guesses. */
#include "model/generic/axis.h"

/* Kinco counts speeds in 1/65536 of an increment for each cycle of its 4 kHz loop. */
#define KINCO_SPEED (4000.0 / 65536)

/* clang-format off */
static const struct family families[] = {
    /* maxon EPOS2, which counts the encoder's lines, and EPOS4 */
    { 0x000000FB, 0x2210, .encoder = { 0x2210, 1, 4 } },
    { 0x000000FB, 0x3000, .encoder = { 0x3000, 5, 1 } },
    /* Faulhaber's two generations before the MC 5000: rpm, and revolutions in a square second */
    { 0x00000147, 0x2304, .units = { .speed = { 1, false }, .slope = { SECONDS_PER_MINUTE, false } } },
    { 0x00000147, 0x2338, .units = { .speed = { 1, false }, .slope = { SECONDS_PER_MINUTE, false } } },
    /* Kinco FD */
    { 0x00000300, 0x6410, .encoder = { 0x6410, 3, 1 },
                          .units = { .speed = { KINCO_SPEED, true }, .slope = { 1000 * KINCO_SPEED, true } } },
    /* Beckhoff AX2000, whose file selects the mode -2 for its PDO with a speed */
    { 0x00000002, 0x2802, .speed_mode = -2 },
    /* Schneider Altivar on CANopen, also as B&R ACOPOSinverter, and on EtherCAT */
    { 0x0200005A, 0,      .ignores_ramp_bits = true },
    { 0x0800005A, 0,      .ignores_ramp_bits = true },
};
/* clang-format on */

const struct family *generic_family(const struct dictionary *dictionary)
{
    static const struct family standard = {0};
    const struct od_object *identity = profile_object(dictionary, OBJ_IDENTITY);
    const struct od_entry *entry = identity ? od_object_entry(identity, IDENTITY_VENDOR) : NULL;
    uint32_t vendor = (uint32_t)od_default(dictionary, entry);
    for (const struct family *family = families; family < families + COUNT_OF(families); family++)
        if (family->vendor == vendor && (!family->marker || profile_object(dictionary, family->marker)))
            return family;
    return &standard;
}
