/* The EtherCAT devices that a master's configuration lists: an ENI file (ETG.2100), or LinuxCNC's ethercat-conf.xml.
 * Both files call a device a slave. */
#ifndef VFDSIM_FORMAT_IMPORT_SLAVES_H
#define VFDSIM_FORMAT_IMPORT_SLAVES_H

#include "format/esi/esi.h"
#include "format/kind.h"

#define SLAVES_MAX  1024
#define SLAVE_PORTS 4

struct slave {
    const struct node *node; /* NULL at a position that the file leaves out */
    const char *name;
    const char *type; /* where the file only names a driver of LinuxCNC; else "" */
    uint32_t vendor, product, revision, serial;
    uint16_t station;            /* the address that the master gives it, or 0 */
    uint16_t alias, alias_place; /* what the master expects to read, or 0; and the register in which */
    char physics[SLAVE_PORTS + 1];
    const struct slave *parent; /* or NULL if the file does not say */
    unsigned port;              /* of the parent */
    unsigned used_ports;        /* a bit for each of its own that has a device */
    bool has_parameters;        /* LinuxCNC's modParam */
};

/* Whether the file says enough to make the device without its ESI file. */
static inline bool slave_is_described(const struct slave *slave)
{
    return slave->node && !*slave->type;
}

/* In the order of the line. */
struct slaves {
    struct esi_catalog *catalog;
    const struct tree *tree;
    enum file_kind kind;
    int wanted;                    /* as slaves_read() was asked */
    unsigned master, master_count; /* which one was read, and how many the file has */
    size_t count;
    struct slave items[SLAVES_MAX];
};

/* `master` is the idx of one of LinuxCNC's masters, or negative for the first. The result lasts until the next call. */
const struct slaves *slaves_read(struct esi_catalog *catalog, const char *path, int master, struct error *error);

/* Gives the catalog a warning for each thing in the slave's element that is left out or guessed. */
void slave_tell_doubts(const struct slaves *slaves, const struct slave *slave);

/* The vendor's description of that device among the catalog's folders. Its `device` is NULL if there is none. */
bool slave_find_esi(const struct slaves *slaves, const struct slave *slave, struct esi_choice *choice,
                    struct error *error);

/* Appends the modules as `modules=` takes them, if the file tells them and the vendor's device has slots. */
void slave_modules(const struct slaves *slaves, const struct slave *slave, const struct esi_choice *choice,
                   struct text *out);

/* Whether a device from an ESI file has the ports, PDOs and objects that the master relies on. Unless it does, `why` is
 * set. */
enum slave_fit {
    SLAVE_FITS,
    SLAVE_DIFFERS,     /* another revision, other modules, oversampling or a missing dictionary may be the reason */
    SLAVE_CONTRADICTS, /* the master would fail on the real device too */
};
enum slave_fit slave_fit(const struct slaves *slaves, const struct slave *slave, const struct esi_choice *choice,
                         const struct dictionary *dictionary, struct error *why);

/* Makes the device from what the file says of it. One that is not described only keeps its place in the line. */
struct dictionary *slave_make(const struct slaves *slaves, const struct slave *slave, bool *assumes_bytes,
                              struct error *error);
#define SLAVE_ASSUMES_BYTES "file does not say what the PDOs map, so they are plain bytes: get the ESI file"

/* The same for FILE:slave=[MASTER.]POSITION, of which `selector` is the part after the colon. */
#define SLAVE_SELECTOR "slave="
struct dictionary *slave_read(struct esi_catalog *catalog, const char *path, const char *selector, struct error *error);

#endif
