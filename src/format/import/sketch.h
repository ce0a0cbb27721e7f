/* What a master's configuration says of the inside of one device, for the files of this folder. */
#ifndef VFDSIM_FORMAT_IMPORT_SKETCH_H
#define VFDSIM_FORMAT_IMPORT_SKETCH_H

#include "format/esi/catalog.h"
#include "format/import/slaves.h"
#include "format/sii/outline.h"

#define WRITES_MAX      20000
#define ADO_EXPLICIT_ID 0x0134

enum { CONTROL_MAILBOX_OUT = 0x26, CONTROL_MAILBOX_IN = 0x22, CONTROL_OUTPUTS = 0x64, CONTROL_INPUTS = 0x20 };

struct sketch_entry {
    struct sketch_entry *next;
    uint16_t index, bits;
    uint8_t sub;
    const char *name, *type; /* the type as an ESI file names it, or "" */
};

struct sketch_pdo {
    uint16_t index;
    enum pdo_direction direction;
    uint8_t sm;   /* SII_NO_SM unless it is assigned */
    size_t place; /* in the order of the assignments, from 1; else 0 */
    bool fixed;
    const char *name;
    struct sketch_entry *entries, *last;
    size_t entry_count;
};

/* One entry that the master writes by SDO at start-up. */
struct sketch_write {
    struct sketch_write *next;
    uint16_t index;
    uint8_t sub;
    size_t size;
    uint32_t value; /* of its first four bytes */
};

struct sketch {
    const struct node *node;
    struct error *error;
    bool failed; /* `error` says why; everything may still be called */
    struct arena *arena;
    struct outline_sm sms[OUTLINE_SMS_MAX];
    struct sketch_pdo pdos[OUTLINE_PDOS_MAX];
    size_t pdo_count, assigned_count;
    struct sketch_write *writes, *last_write;
    size_t write_count;
    unsigned protocols;         /* enum mailbox_protocol */
    uint16_t bootstrap[4];      /* start and length of each mailbox */
    uint16_t profile, activate; /* as in 1000h; as AssignActivate */
    uint16_t pdi;               /* what the master expects in 0140h and 0141h, or 0 */
    bool has_clock;
};

/* sketch.c. NULL on an error. */
struct sketch *sketch_of(const struct slaves *slaves, const struct slave *slave, struct error *error);
void sketch_free(struct sketch *sketch);

/* Adds a PDO. NULL past the limit, which the next two take too. */
struct sketch_pdo *sketch_add_pdo(struct sketch *sketch, uint16_t index, enum pdo_direction direction);
void sketch_add_entry(struct sketch *sketch, struct sketch_pdo *pdo, struct sketch_entry entry);
void sketch_assign(struct sketch *sketch, struct sketch_pdo *pdo, unsigned sm);
size_t sketch_bytes(const struct sketch *sketch, unsigned sm);
void sketch_add_download(struct sketch *sketch, uint16_t index, uint8_t sub, bool complete, const struct text *data);

/* Fills each sync manager that has a length, but whose PDOs the file does not describe, with plain bytes. True if there
 * was one. */
bool sketch_assume_bytes(struct sketch *sketch);

/* Gives sync managers 0 and 1 to a mailbox. */
void sketch_set_mailbox(struct sketch *sketch, const uint16_t starts_and_lengths[4]);

/* Appends pairs of hexadecimal digits as bytes. Blanks may stand between them. False if anything else ends them. */
bool append_hex_data(struct text *bytes, const char *digits);
bool is_hex_data(const char *digits);

/* slaves.c. Makes the line long enough for a position below SLAVES_MAX. */
struct slave *slave_at(struct slaves *slaves, size_t position);
void slaves_warn(const struct slaves *slaves, const struct node *node, const char *format, ...) PRINTF_LIKE(3, 4);

/* eni.c */
bool eni_list(struct slaves *slaves, struct error *error);
void eni_tell_doubts(const struct slaves *slaves, const struct slave *slave);
void eni_sketch(struct sketch *sketch);
/* The start-up commands in a Mailbox element. */
void eni_read_downloads(struct sketch *sketch, const struct node *mailbox);

/* linuxcnc.c */
bool linuxcnc_list(struct slaves *slaves, int master, struct error *error);
void linuxcnc_tell_doubts(const struct slaves *slaves, const struct slave *slave);
void linuxcnc_sketch(struct sketch *sketch, const struct slaves *slaves);

#endif
