/* What an ESI file and an SII image both say of a device: its identity, sync managers and PDOs. */
#ifndef VFDSIM_FORMAT_SII_OUTLINE_H
#define VFDSIM_FORMAT_SII_OUTLINE_H

#include "core/device.h"
#include "core/ethercat/sii.h"
#include "core/pdo.h"

#define VENDOR_BECKHOFF     2
#define OUTLINE_SMS_MAX     16
#define OUTLINE_PDOS_MAX    (2 * PDO_OBJECT_SPAN)
#define OUTLINE_ENTRIES_MAX UINT8_MAX /* in one PDO */

enum { SM_MODE_MAILBOX = 0x02, SM_WRITTEN_BY_MASTER = 0x04 }; /* in the control byte */

/* An `origin` is the reader's own note of where it found a thing. */

struct outline_entry {
    uint32_t mapping; /* as in a mapping object */
    uint16_t type;    /* 0 if unknown */
    const char *name;
    const void *origin;
    uint16_t more_bits; /* of a long value, which goes on in the gaps after it */
};

struct outline_pdo {
    uint16_t index;
    uint16_t flags;  /* SII_PDO_FIXED and so on */
    uint8_t sm;      /* SII_NO_SM unless it is assigned */
    uint8_t repeats; /* how often its entries come again, as further samples of the same values */
    enum pdo_direction direction;
    const char *name;
    struct outline_entry *entries;
    size_t entry_count;
    const void *origin;
};

struct outline_sm {
    uint16_t start, length;
    uint8_t control, enable;
    enum sm_type type;
};

struct outline {
    uint32_t identity[IDENTITY_SERIAL]; /* vendor, product, revision, serial */
    uint32_t device_type;
    const char *order_code, *name;
    uint8_t coe;         /* enum coe_flag; 0 without CoE */
    bool has_dictionary; /* the builder holds the vendor's */
    struct outline_sm sms[OUTLINE_SMS_MAX];
    size_t sm_count;
    struct outline_pdo pdos[OUTLINE_PDOS_MAX];
    size_t pdo_count;
    struct arena *arena; /* for the entries; the reader frees it */

    void (*warn)(void *context, const void *origin, const char *text);
    void *context;
};

static inline bool outline_carries_data(const struct outline_sm *sm)
{
    return sm->type == SM_FOR_OUTPUTS || sm->type == SM_FOR_INPUTS;
}

/* By the bits of enum mailbox_protocol, as ESI and ENI files name them. */
extern const char *const outline_protocols[6];

/* For a sync manager that does not say what it is for. */
enum sm_type outline_sm_type(uint16_t start, uint8_t control);

/* Takes a PDO off a sync manager that cannot carry it, with a warning. */
void outline_check_sm(const struct outline *outline, struct outline_pdo *pdo);

/* Adds a PDO with room for its `entry_count` entries. NULL on an error. */
struct outline_pdo *outline_add_pdo(struct outline *outline, struct outline_pdo pdo, struct error *error);

/* For a device that lists no PDO at all: fills its sync managers with bytes. */
bool outline_assume_bytes(struct outline *outline, struct error *error);

/* The bits of the PDOs that are assigned to a sync manager. */
size_t outline_bits(const struct outline *outline, size_t sm);

#endif
