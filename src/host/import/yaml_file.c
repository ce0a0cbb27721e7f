#include "host/import/yaml_file.h"

#include <string.h>

/* libyaml takes more than linear time in the first three. */
#define DEPTH_MAX   32
#define ANCHORS_MAX 1000
#define ALIASES_MAX 10000
#define MERGES_MAX  64 /* mappings that one look-up goes through, which also ends a circle */

static bool open_parser(yaml_parser_t *parser, const struct text *text, struct error *error)
{
    if (!yaml_parser_initialize(parser))
        return fail(error, "out of memory");
    yaml_parser_set_input_string(parser, (const unsigned char *)text_string(text), text->length);
    return true;
}

static bool blame(const char *path, const yaml_parser_t *parser, struct error *error)
{
    return fail(error, "%s:%zu: this is not YAML: %s", path, parser->problem_mark.line + 1,
                parser->problem ? parser->problem : "out of memory");
}

static bool has_anchor(const yaml_event_t *event)
{
    return (event->type == YAML_SCALAR_EVENT && event->data.scalar.anchor) ||
           (event->type == YAML_SEQUENCE_START_EVENT && event->data.sequence_start.anchor) ||
           (event->type == YAML_MAPPING_START_EVENT && event->data.mapping_start.anchor);
}

static bool check_limits(const char *path, yaml_parser_t *parser, struct error *error)
{
    unsigned depth = 0, anchors = 0, aliases = 0;
    for (yaml_event_type_t type = YAML_NO_EVENT; type != YAML_DOCUMENT_END_EVENT && type != YAML_STREAM_END_EVENT;) {
        yaml_event_t event;
        if (!yaml_parser_parse(parser, &event))
            return blame(path, parser, error);
        type = event.type;
        depth += type == YAML_SEQUENCE_START_EVENT || type == YAML_MAPPING_START_EVENT;
        depth -= type == YAML_SEQUENCE_END_EVENT || type == YAML_MAPPING_END_EVENT;
        anchors += has_anchor(&event);
        aliases += type == YAML_ALIAS_EVENT;
        size_t line = event.start_mark.line + 1;
        yaml_event_delete(&event);
        if (depth > DEPTH_MAX || anchors > ANCHORS_MAX || aliases > ALIASES_MAX)
            return fail(error, "%s:%zu: a YAML file has at most %d levels, %d anchors and %d aliases", path, line,
                        DEPTH_MAX, ANCHORS_MAX, ALIASES_MAX);
    }
    return true;
}

bool yaml_file_load(const char *path, const struct text *text, yaml_document_t *document, struct error *error)
{
    yaml_parser_t parser;
    if (!open_parser(&parser, text, error))
        return false;
    bool good = check_limits(path, &parser, error);
    yaml_parser_delete(&parser);
    if (!good || !open_parser(&parser, text, error))
        return false;
    good = yaml_parser_load(&parser, document) || blame(path, &parser, error);
    yaml_parser_delete(&parser);
    return good;
}

const char *yaml_file_text(const yaml_node_t *node)
{
    return node && node->type == YAML_SCALAR_NODE ? (const char *)node->data.scalar.value : "";
}

/* Of a key that comes twice, the last counts. */
static yaml_node_t *own_value(yaml_document_t *document, const yaml_node_t *mapping, const char *key)
{
    for (const yaml_node_pair_t *pair = mapping->data.mapping.pairs.top; pair > mapping->data.mapping.pairs.start;)
        if (strcmp(yaml_file_text(yaml_document_get_node(document, (--pair)->key)), key) == 0)
            return yaml_document_get_node(document, pair->value);
    return NULL;
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static yaml_node_t *find(yaml_document_t *document, const yaml_node_t *mapping, const char *key, int *merges_left)
{
    if (--*merges_left < 0 || !mapping || mapping->type != YAML_MAPPING_NODE)
        return NULL;
    yaml_node_t *value = own_value(document, mapping, key);
    const yaml_node_t *merged = value ? NULL : own_value(document, mapping, "<<");
    if (!merged || merged->type != YAML_SEQUENCE_NODE)
        return merged ? find(document, merged, key, merges_left) : value;
    for (const yaml_node_item_t *item = merged->data.sequence.items.start;
         !value && *merges_left > 0 && item < merged->data.sequence.items.top; item++)
        value = find(document, yaml_document_get_node(document, *item), key, merges_left);
    return value;
}

yaml_node_t *yaml_file_find(yaml_document_t *document, const yaml_node_t *mapping, const char *key)
{
    int merges_left = MERGES_MAX;
    return find(document, mapping, key, &merges_left);
}

bool yaml_file_number(const yaml_node_t *node, uint32_t *value)
{
    char digits[48];
    size_t length = 0;
    const char *c = yaml_file_text(node);
    if (!*c)
        return false;
    for (c += *c == '+'; *c && length < sizeof digits; c++)
        if (*c != '_')
            digits[length++] = *c;
    int mark = length > 1 && digits[0] == '0' ? digits[1] | ('a' - 'A') : 0;
    if (mark && mark <= '9' && node->data.scalar.style != YAML_PLAIN_SCALAR_STYLE)
        mark = 0; /* "010" is a text, which the master reads as decimal */
    size_t prefix = mark == 'x' || mark == 'b' || mark == 'o' ? 2 : 0;
    unsigned base = mark == 'x' ? 16 : mark == 'b' ? 2 : mark ? 8 : 10;
    uint64_t number = 0;
    bool good = !*c && (parse_digits(digits + prefix, length - prefix, base, &number) ||
                        parse_digits(digits, length, 10, &number));
    *value = (uint32_t)number;
    return good && number <= UINT32_MAX;
}
