/* The modular device profile 5001 gives each channel a module: its inputs at 6nn0h, its outputs at 7nn0h and its
 * settings at 8nn0h. Many files do not say what kind a module is, so the types of its entries tell. */
#ifndef VFDSIM_MODEL_GENERIC_IO_MODULE_H
#define VFDSIM_MODEL_GENERIC_IO_MODULE_H

#include "model/generic/io/io.h"

enum module_area { MODULE_INPUTS = 0x6000, MODULE_OUTPUTS = 0x7000, MODULE_SETTINGS = 0x8000 };

/* The types that a table can ask for. A signed or unsigned number has 16 or 32 bits. */
enum module_type { MODULE_BIT, MODULE_TWO_BITS, MODULE_BYTE, MODULE_SIGNED, MODULE_UNSIGNED };

/* A row of a function's table of entries. */
struct module_row {
    enum module_area area;
    uint8_t sub;
    enum module_type type;
};

/* NULL if the module lacks that entry, or has it with another type. */
const struct od_entry *module_entry(const struct dictionary *dictionary, unsigned module, struct module_row row);
void module_entries(const struct dictionary *dictionary, unsigned module, const struct module_row *rows, size_t count,
                    const struct od_entry **entries);

/* How many modules the device may have: 0 with another profile. */
unsigned module_count(const struct dictionary *dictionary);
bool module_has(unsigned module, const struct od_entry *entry);

/* The claim of a function that acts on those entries, some of which may be NULL, and on no other of the module. */
enum claim module_claim(const struct od_entry *const *entries, size_t count, const struct od_entry *entry);

/* The user scale: a gain in which 65536 is 1, then an offset. */
double module_scale(const struct device *device, double value, const struct od_entry *gain,
                    const struct od_entry *offset);

/* How many bits of an input the assigned PDOs carry now; 0 if none. */
unsigned module_mapped_bits(const struct device *device, const struct od_entry *entry);

/* Whether channels.c lists the entry. */
bool module_is_channel(const struct dictionary *dictionary, const struct od_entry *entry);

/* A module's value is a terminal even where no default PDO has it. */
struct module_value {
    const struct od_entry *entry;
    bool is_channel;
    char id[IO_ID_SIZE];
};

void module_value_init(struct module_value *value, const struct dictionary *dictionary, const struct od_entry *entry);
void module_value_describe(const struct instance *instance, const struct module_value *value, enum terminal_kind kind,
                           struct model_terminal *terminal);

/* "TxPDO State" and "TxPDO Toggle". A module has them among its inputs, or in the parameters of its PDOs. */
enum { MODULE_VALIDITY_MAX = 4 };
struct module_validity {
    const struct od_entry *states[MODULE_VALIDITY_MAX], *toggles[MODULE_VALIDITY_MAX];
    bool toggle;
};

void module_validity_start(struct module_validity *validity, const struct instance *instance);
/* The toggle changes after each frame that has fetched the inputs, so a master with any cycle sees new data. */
void module_validity_step(struct module_validity *validity, struct device *device, bool valid);

#endif
