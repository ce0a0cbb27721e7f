#include "format/esi/tree.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/arena.h"
#include "format/encoding.h"

/* libxml2 takes more than linear time in the last three. */
#define NODES_MAX      8000000
#define DEPTH_MAX      32
#define ATTRIBUTES_MAX 64
#define NAMES_MAX      20000

#define BLANKS           " \t\r\n"
#define DECLARATION_SIZE 200
#define END_OF_FILE_MARK 0x1A

struct parser {
    xmlParserCtxt *context;
    struct tree *tree;
    const char *rest, *end;
    struct error *error;
    bool failed;
    size_t node_count;
    unsigned depth;
    unsigned kept; /* the depth of the innermost element that is in the tree */
    struct node *open[DEPTH_MAX + 1], *last_child[DEPTH_MAX + 1];
    struct text text;
};

/* The encoding that the declaration names, if the first bytes can be read as ASCII. */
static void find_encoding(const uint8_t *data, size_t size, char name[DECLARATION_SIZE])
{
    char head[DECLARATION_SIZE] = "";
    memcpy(head, data, earlier(size, sizeof head - 1));
    head[strcspn(head, ">")] = '\0';
    const char *at = strcasestr(head, "encoding");
    at = at ? at + strcspn(at, "\"'") : "";
    at += *at != '\0';
    snprintf(name, DECLARATION_SIZE, "%.*s", (int)strcspn(at, "\"'"), at);
}

void tree_decode(struct text *out, const uint8_t *data, size_t size)
{
    /* Editors convert a file and leave its declaration, so that counts only where the bytes leave a doubt. */
    if (!decode_file(out, data, size)) {
        char encoding[DECLARATION_SIZE];
        find_encoding(data, size, encoding);
        decode_as(out, encoding, data, size);
    }
    while (out->length && (!out->data[out->length - 1] || out->data[out->length - 1] == END_OF_FILE_MARK))
        out->data[--out->length] = '\0';
    if (!out->length)
        return;
    char *at = out->data + strspn(out->data, BLANKS);
    char *end = strncasecmp(at, "<?xml", strlen("<?xml")) == 0 ? strchr(at, '>') : NULL;
    for (; end && at <= end; at++)
        *at = *at == '\n' ? '\n' : ' ';
}

static void refuse(struct parser *parser, int line, const char *why)
{
    if (!parser->failed)
        fail(parser->error, "%s:%d: %.*s", parser->tree->path, line, (int)strcspn(why, "\n"), why);
    parser->failed = true;
}

static void stop(struct parser *parser, const char *why)
{
    refuse(parser, xmlSAX2GetLineNumber(parser->context), why);
    xmlStopParser(parser->context);
}

static const char *keep_trimmed(struct parser *parser, const char *text, size_t length)
{
    while (length && strchr(BLANKS, text[length - 1]))
        length--;
    for (; length && strchr(BLANKS, *text); length--)
        text++;
    char *copy = length ? arena_alloc(&parser->tree->arena, length + 1) : NULL;
    if (length && !copy)
        refuse(parser, 0, "out of memory");
    return copy ? memcpy(copy, text, length) : "";
}

/* Where libxml2 resolves no entities, it hands an attribute's & over as &#38;. */
static const char *keep_attribute(struct parser *parser, const xmlChar *start, const xmlChar *end)
{
    static const char ampersand[] = "&#38;";
    const char *text = keep_trimmed(parser, (const char *)start, (size_t)(end - start));
    char *to = strchr(text, '&');
    for (const char *from = to; from && (*to++ = *from);)
        from += strncmp(from, ampersand, strlen(ampersand)) == 0 ? strlen(ampersand) : 1;
    return text;
}

static struct node *new_node(struct parser *parser, const xmlChar *name)
{
    struct node *node = ++parser->node_count <= NODES_MAX ? arena_alloc(&parser->tree->arena, sizeof *node) : NULL;
    if (node)
        *node = (struct node){.name = (const char *)name,
                              .text = "",
                              .tree = parser->tree,
                              .line = (unsigned)xmlSAX2GetLineNumber(parser->context)};
    else
        stop(parser, parser->node_count > NODES_MAX ? "more than 8000000 elements and attributes" : "out of memory");
    return node;
}

static bool is_left_out(const char *name)
{
    static const char *const names[] = {"ImageData16x14", "Comment", "DiagMessages", "VendorSpecific", "URL"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if ((*name & ~('a' - 'A')) == *names[i] && strcasecmp(name, names[i]) == 0)
            return true;
    return false;
}

static void begin_element(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                          int namespace_count, const xmlChar **namespaces, int attribute_count, int defaulted,
                          const xmlChar **attributes)
{
    enum { NAME, VALUE = 3, VALUE_END, FIELDS };
    (void)prefix, (void)uri, (void)namespace_count, (void)namespaces, (void)defaulted;
    struct parser *parser = context;
    if (++parser->depth > DEPTH_MAX) {
        stop(parser, "elements are nested more than 32 deep");
        return;
    }
    if (parser->depth > parser->kept + 1 || (parser->kept && is_left_out((const char *)name)))
        return;
    struct node *node = new_node(parser, name);
    if (!node)
        return;
    if (parser->last_child[parser->kept])
        parser->last_child[parser->kept]->next = node;
    else if (parser->kept)
        parser->open[parser->kept]->children = node;
    else
        parser->tree->root = node;
    parser->last_child[parser->kept++] = node;
    parser->open[parser->kept] = node;
    parser->last_child[parser->kept] = NULL;
    text_clear(&parser->text);

    for (; attribute_count--; attributes += FIELDS) {
        struct node *attribute = new_node(parser, attributes[NAME]);
        if (!attribute)
            return;
        attribute->text = keep_attribute(parser, attributes[VALUE], attributes[VALUE_END]);
        attribute->next = node->attributes;
        node->attributes = attribute;
    }
}

static void end_element(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    (void)name, (void)prefix, (void)uri;
    struct parser *parser = context;
    if (parser->depth-- > parser->kept)
        return;
    struct node *node = parser->open[parser->kept--];
    if (!node->children)
        node->text = keep_trimmed(parser, parser->text.data, parser->text.length);
}

static void take_text(void *context, const xmlChar *text, int length)
{
    struct parser *parser = context;
    if (parser->depth == parser->kept && !parser->last_child[parser->kept])
        text_append(&parser->text, text, (size_t)length);
}

static void refuse_reference(void *context, const xmlChar *name)
{
    (void)name;
    stop(context, "the file uses an entity, and those are never resolved");
}

/* The parser stands after the DOCTYPE's name and address. What follows in brackets would declare entities. */
static void check_doctype(void *context, const xmlChar *name, const xmlChar *public_id, const xmlChar *address)
{
    (void)name, (void)public_id, (void)address;
    struct parser *parser = context;
    if (*parser->context->input->cur != '>')
        stop(parser, "the file has a DTD of its own, and no DTD or entity is ever resolved");
}

#if LIBXML_VERSION >= 21200
static void take_error(void *context, const xmlError *error)
#else
static void take_error(void *context, xmlError *error)
#endif
{
    if (error->level == XML_ERR_FATAL)
        refuse(context, error->line, error->message ? error->message : "this is not XML");
}

static int feed(void *context, char *buffer, int room)
{
    struct parser *parser = context;
    if (parser->context && xmlDictSize(parser->context->dict) > NAMES_MAX)
        refuse(parser, xmlSAX2GetLineNumber(parser->context), "more than 20000 different names of elements");
    size_t size = parser->failed ? 0 : earlier((size_t)room, (size_t)(parser->end - parser->rest));
    memcpy(buffer, parser->rest, size);
    parser->rest += size;
    return (int)size;
}

/* No tag has a < inside it, and each attribute has a quote after its =. */
static bool has_crowded_tag(const char *at, const char *end)
{
    const size_t shortest = ATTRIBUTES_MAX * strlen(" a=''");
    for (const char *next = NULL; at < end; at = next) {
        next = memchr(at + 1, '<', (size_t)(end - at - 1));
        next = next ? next : end;
        unsigned count = 0;
        bool assigned = false;
        for (const char *c = at; (size_t)(next - at) > shortest && c < next && *c != '>'; c++) {
            if (assigned && (*c == '"' || *c == '\'')) {
                const char *close = memchr(c + 1, *c, (size_t)(next - c - 1));
                c = close ? close : next - 1;
                count++;
            }
            assigned = *c == '=' || (assigned && (unsigned char)*c <= ' ');
        }
        if (count > ATTRIBUTES_MAX)
            return true;
    }
    return false;
}

static void run(struct parser *parser)
{
    xmlSAXHandler handler = {
        .initialized = XML_SAX2_MAGIC,
        .startElementNs = begin_element,
        .endElementNs = end_element,
        .characters = take_text,
        .cdataBlock = take_text,
        .internalSubset = check_doctype,
        .reference = refuse_reference,
        .serror = take_error,
    };
    xmlInitParser();
    parser->context = xmlCreateIOParserCtxt(&handler, parser, feed, NULL, parser, XML_CHAR_ENCODING_UTF8);
    if (parser->context) {
        xmlCtxtUseOptions(parser->context, XML_PARSE_NONET | XML_PARSE_IGNORE_ENC);
        xmlParseDocument(parser->context);
        parser->tree->names = parser->context->dict;
        xmlDictReference(parser->context->dict);
        if (!parser->context->wellFormed)
            refuse(parser, xmlSAX2GetLineNumber(parser->context), "this is not XML");
        xmlFreeDoc(parser->context->myDoc);
        xmlFreeParserCtxt(parser->context);
    }
    if (!parser->tree->root || parser->text.failed)
        refuse(parser, 0, "out of memory");
    text_free(&parser->text);
}

struct tree *tree_parse(const char *path, const char *xml, size_t size, struct error *error)
{
    struct arena *arena = NULL;
    struct tree *tree = arena_alloc(&arena, sizeof *tree);
    if (!tree || !(tree->path = arena_copy(&arena, path, strlen(path) + 1))) {
        arena_free(arena);
        return fail_null(error, "out of memory");
    }
    tree->arena = arena;
    struct parser parser = {.tree = tree, .rest = xml, .end = xml + size, .error = error};
    if (has_crowded_tag(xml, xml + size))
        parser.failed = !fail(error, "%s: an element has more than %d attributes", path, ATTRIBUTES_MAX);
    else
        run(&parser);
    if (!parser.failed)
        return tree;
    tree_free(tree);
    return NULL;
}

struct tree *tree_read(const char *path, const uint8_t *data, size_t size, struct error *error)
{
    struct text xml = {0};
    tree_decode(&xml, data, size);
    struct tree *tree =
        xml.failed ? fail_null(error, "out of memory") : tree_parse(path, text_string(&xml), xml.length, error);
    text_free(&xml);
    return tree;
}

void tree_free(struct tree *tree)
{
    if (!tree)
        return;
    xmlDictFree(tree->names);
    arena_free(tree->arena);
}

static const struct node *first_named(const struct node *node, const char *name, size_t length)
{
    while (node &&
           ((*node->name ^ *name) & ~('a' - 'A') || strncasecmp(node->name, name, length) != 0 || node->name[length]))
        node = node->next;
    return node;
}

const struct node *node_at(const struct node *node, const char *path)
{
    while (node && *path) {
        size_t length = strcspn(path, "/");
        node = *path == '@' ? first_named(node->attributes, path + 1, length - 1)
                            : first_named(node->children, path, length);
        path += length + (path[length] != '\0');
    }
    return node;
}

const struct node *node_next(const struct node *node)
{
    return node ? first_named(node->next, node->name, strlen(node->name)) : NULL;
}

size_t node_count(const struct node *node, const char *path)
{
    size_t count = 0;
    EACH_NODE(each, node, path)
        count++;
    return count;
}

const char *node_text(const struct node *node, const char *path)
{
    node = node_at(node, path);
    return node ? node->text : "";
}

bool node_is_true(const struct node *node, const char *path)
{
    const char *text = node_text(node, path);
    return strcmp(text, "1") == 0 || strcasecmp(text, "true") == 0;
}

bool node_parse_number(const char *text, uint64_t *value)
{
    bool negative = *text == '-';
    text += negative || *text == '+';
    bool hexadecimal = (*text == '#' || *text == '0') && (text[1] == 'x' || text[1] == 'X');
    text += hexadecimal ? 2 : 0;
    if (!parse_digits(text, strlen(text), hexadecimal ? 16 : 10, value))
        return false;
    *value = negative ? 0 - *value : *value;
    return true;
}

uint32_t node_number(const struct node *node, const char *path)
{
    uint64_t value = 0;
    return node_parse_number(node_text(node, path), &value) ? (uint32_t)value : 0;
}

bool node_fail(const struct node *node, struct error *error, const char *format, ...)
{
    struct error why;
    PRINT_ARGUMENTS(why.text, format);
    return fail(error, "%s:%u: %s", node->tree->path, node->line, why.text);
}
