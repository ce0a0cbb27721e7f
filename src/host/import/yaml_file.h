/* A YAML file, read with libyaml. An alias is never expanded: it only leads to its anchor's node. */
#ifndef VFDSIM_HOST_IMPORT_YAML_FILE_H
#define VFDSIM_HOST_IMPORT_YAML_FILE_H

#include "format/text.h"

#include <yaml.h>

#define YAML_SIZE_MAX (1024 * 1024)

/* Loads the first document of a text in UTF-8. On success, call yaml_document_delete(). */
bool yaml_file_load(const char *path, const struct text *text, yaml_document_t *document, struct error *error);

/* The value of a key in a mapping, or in those that it merges with "<<". NULL if there is none; `mapping` may be NULL
 * or any other node. */
yaml_node_t *yaml_file_find(yaml_document_t *document, const yaml_node_t *mapping, const char *key);

/* "" unless the node is a scalar. */
const char *yaml_file_text(const yaml_node_t *node);

/* A whole number as YAML 1.1 writes it: 31, 0x1F, 037, 0b11111. */
bool yaml_file_number(const yaml_node_t *node, uint32_t *value);

#endif
