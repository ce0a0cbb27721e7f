/* The inside of an esi_catalog, for the files of this folder. */
#ifndef VFDSIM_FORMAT_ESI_CATALOG_H
#define VFDSIM_FORMAT_ESI_CATALOG_H

#include "format/esi/esi.h"
#include "format/esi/tree.h"

struct catalog_file {
    struct catalog_file *next;
    struct tree *tree;
    char *real_path; /* or NULL */
};

struct esi_catalog {
    const struct file_system *files;
    warning_fn *warn;
    void *context;
    struct catalog_file *loaded;
    struct text folders;   /* each with a zero byte after it */
    size_t indexed;        /* of those bytes */
    struct text index;     /* an array of struct esi_choice, without their `device` */
    struct arena *arena;   /* for the index and the list of files */
    struct slaves *slaves; /* the last master's file that was read, from malloc(); or NULL */
};

/* catalog.c */
const struct tree *catalog_open(struct esi_catalog *catalog, const char *path, struct error *error);
/* The file that a node's text names, from the folder of the ESI file `from`. True with a NULL tree if it is missing. */
bool catalog_follow(struct esi_catalog *catalog, const struct tree *from, const struct node *reference,
                    const struct tree **tree, struct error *error);

/* search.c: brings the index up to date. */
bool catalog_index(struct esi_catalog *catalog, struct error *error);

/* choose.c: from a device's Type. It lacks `device` and `path`. */
struct esi_choice candidate_of(const struct node *type);

/* Puts what follows "dc=" or "modules=" into `value`, if the user has given that option. */
enum esi_option { ESI_DC_MODE, ESI_MODULES };
void choice_option(const struct esi_choice *choice, enum esi_option option, struct text *value);

/* Adds an item to a list in a message, once, while there is room. */
void esi_mention(struct text *list, const char *item);

#endif
