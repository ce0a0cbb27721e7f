/* An XML file as a small tree, read with libxml2. Nothing outside the file is ever looked at: a file that declares or
 * uses an entity is refused, and a DTD is not read. Names are compared in any letter case. */
#ifndef VFDSIM_FORMAT_ESI_TREE_H
#define VFDSIM_FORMAT_ESI_TREE_H

#include "format/text.h"

/* An element or an attribute. */
struct node {
    const char *name;
    const char *text; /* UTF-8, without blanks around it */
    struct node *children, *attributes, *next;
    const struct tree *tree;
    unsigned line;
};

struct tree {
    const char *path;
    const struct node *root;
    struct arena *arena;
    void *names;
};

/* Appends an XML file as UTF-8, without its declaration. */
void tree_decode(struct text *out, const uint8_t *data, size_t size);

/* Of what tree_decode() gave. Pictures, comments and messages are left out. */
struct tree *tree_parse(const char *path, const char *xml, size_t size, struct error *error);
/* Both of those. */
struct tree *tree_read(const char *path, const uint8_t *data, size_t size, struct error *error);
void tree_free(struct tree *tree);

/* The node may be NULL in all of these. */

/* The first element at a path such as "Info/Electrical", or the attribute at "Type/@ProductCode"; else NULL. */
const struct node *node_at(const struct node *node, const char *path);
/* The next element of the same name. */
const struct node *node_next(const struct node *node);
#define EACH_NODE(each, parent, path)                                                                                  \
    for (const struct node *(each) = node_at(parent, path); (each); (each) = node_next(each))

size_t node_count(const struct node *node, const char *path);
const char *node_text(const struct node *node, const char *path); /* "" if there is none */
bool node_is_true(const struct node *node, const char *path);

/* A number as ETG.2000 writes it: #x1F, or decimal. A negative one is in two's complement. */
bool node_parse_number(const char *text, uint64_t *value);

/* The number at that path, or 0 without a warning. */
uint32_t node_number(const struct node *node, const char *path);

/* Like fail(), with the node's file and line in front. */
bool node_fail(const struct node *node, struct error *error, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
