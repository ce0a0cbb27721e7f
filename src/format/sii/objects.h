/* From an outline to the objects that the device must have, whatever its dictionary lists. All are on EtherCAT. */
#ifndef VFDSIM_FORMAT_SII_OBJECTS_H
#define VFDSIM_FORMAT_SII_OBJECTS_H

#include "core/dictionary/builder.h"
#include "core/dictionary/profiles.h"
#include "format/sii/outline.h"

/* CoE's codes for types that CANopen lacks. */
enum { OD_BYTE = 0x1E, OD_WORD = 0x1F, OD_DWORD = 0x20, OD_BITARR8 = 0x2D, OD_BIT1 = 0x30 };

/* An entry as it stands, or NULL; and its default, or 0. */
const struct draft *outline_find(const struct builder *builder, uint16_t index, unsigned sub);
uint32_t outline_number(const struct builder *builder, uint16_t index, unsigned sub);

/* A draft of `bits` bits: of that type if it can have so many, else of the plainest that can. */
struct draft outline_draft(uint16_t type, uint32_t bits, uint32_t flags, const char *name);

/* Adds an array or a record, unless there is one. */
void outline_provide(struct builder *builder, uint16_t index, enum od_shape shape, const char *name);

/* Adds an entry, and its object if there is none. */
void outline_put(struct builder *builder, uint16_t index, uint8_t sub, const char *object_name,
                 const struct draft *draft);

/* Sets a number. If the entry is missing, it is added with that type, flags and name. */
void outline_set(struct builder *builder, uint16_t index, uint8_t sub, struct draft draft, uint32_t value);

/* Adds the identity, the sync managers' objects, the mappings and what they map. A mapping object's label is the name
 * of its PDO. */
bool outline_complete(const struct outline *outline, struct builder *builder, struct error *error);

/* process_data.c: the part of that which follows from the PDOs. */
bool outline_add_process_data(const struct outline *outline, struct builder *builder, struct error *error);

/* Whether the dictionary assigns PDOs by itself. That counts where the outline has none. */
bool outline_has_assignments(const struct builder *builder);

#endif
