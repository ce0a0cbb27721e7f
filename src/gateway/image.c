/* The gateway's objects and process image, laid out from the nodes' PDOs. */
#include "gateway/internal.h"

#include <stdio.h>

#include "core/ethercat/subdevice.h"

#define IMAGE_SIZE_MAX 1470 /* bytes each way: masters put a device's data into one datagram */
#define SUBS_MAX       254

/* A mapping or assignment object that is being filled. */
struct list {
    struct builder *builder;
    uint16_t index, type;
    unsigned count;
    size_t bits;
};

static struct list list_of(struct builder *builder, unsigned index, uint16_t type, const char *name)
{
    builder_object(builder, ON_ETHERCAT, (uint16_t)index, type == OD_U32 ? OD_RECORD : OD_ARRAY, name, NULL);
    return (struct list){builder, (uint16_t)index, type, 0, 0};
}

static void append(struct list *list, uint32_t value)
{
    uint8_t bytes[4];
    put_u32(bytes, value);
    struct draft draft = draft_of(list->type, OD_READABLE, "");
    draft.value = bytes;
    draft.value_size = draft.entry.bits / 8;
    if (++list->count <= SUBS_MAX)
        builder_entry(list->builder, ON_ETHERCAT, list->index, (uint8_t)list->count, &draft);
    list->bits += PDO_BITS(value);
}

static void align(struct list *pdo)
{
    if (pdo->bits % 8)
        append(pdo, PDO_MAPPING(0, 0, 8 - pdo->bits % 8));
}

static void add_entry(struct list *pdo, uint16_t index, uint8_t sub, const struct pdo_copy *copy, uint32_t flags)
{
    const struct od_entry *source = copy->entry;
    char name[OD_TITLE_SIZE];
    bool element = source->object->shape != OD_VARIABLE;
    if (element && !*source->name)
        snprintf(name, sizeof name, "%s %u", source->object->name, source->sub);
    else
        snprintf(name, sizeof name, "%s", element ? source->name : source->object->name);
    struct draft draft = draft_of(source->type, OD_READABLE | flags, name);
    draft.entry.kind = source->kind;
    draft.entry.bits = od_is_number(source) ? source->bits : copy->bits;
    draft.entry.unit = source->unit;
    draft.entry.exponent = source->exponent;
    builder_entry(pdo->builder, ON_ETHERCAT, index, sub, &draft);
    if (draft.entry.bits >= 8)
        align(pdo);
    append(pdo, PDO_MAPPING(index, sub, draft.entry.bits));
}

/* Adds a node's inputs or outputs with their PDO, if it has any, and assigns that. */
static bool add_process_data(struct list *assignment, struct remote *remote, enum pdo_direction direction, size_t *size,
                             struct error *error)
{
    bool inputs = direction == PDO_TRANSMIT;
    uint16_t index = remote_object(remote, inputs ? OBJ_INPUTS : OBJ_OUTPUTS);
    char name[32];
    snprintf(name, sizeof name, "Node %u %s", remote->id, inputs ? "inputs" : "outputs");
    struct list mapping = {0};
    unsigned sub = 0;
    for (struct remote_pdo *pdo = remote->pdos; pdo; pdo = pdo->next) {
        if (pdo->direction != direction)
            continue;
        if (!sub) {
            builder_object(assignment->builder, ON_ETHERCAT, index, OD_RECORD, name, NULL);
            mapping =
                list_of(assignment->builder,
                        (inputs ? OBJ_TPDO_MAPPING : OBJ_RPDO_MAPPING) + (unsigned)remote->position, OD_U32, name);
            append(assignment, mapping.index);
        }
        pdo->first_sub = (uint8_t)(sub + 1);
        for (size_t i = 0; i < pdo->map.count && ++sub <= SUBS_MAX; i++)
            add_entry(&mapping, index, (uint8_t)sub, &pdo->map.copies[i], inputs ? OD_TX_ETHERCAT : OD_RX_ETHERCAT);
    }
    align(&mapping);
    *size += mapping.bits / 8;
    return (sub <= SUBS_MAX && mapping.count <= SUBS_MAX) ||
           fail(error, "node %u maps more than %d objects one way", remote->id, SUBS_MAX);
}

static void add_access(struct builder *builder, const struct remote *remote)
{
    uint16_t index = remote_object(remote, OBJ_ACCESS);
    char name[32];
    snprintf(name, sizeof name, "Node %u SDO", remote->id);
    builder_object(builder, ON_ETHERCAT, index, OD_RECORD, name, NULL);
    struct draft address = draft_of(OD_U32, OD_READABLE | OD_WRITABLE, "Index and sub-index");
    struct draft data = draft_of(OD_DOMAIN, OD_READABLE | OD_WRITABLE, "Data");
    data.entry.bits = ACCESS_SIZE_MAX * 8;
    builder_entry(builder, ON_ETHERCAT, index, ACCESS_ADDRESS, &address);
    builder_entry(builder, ON_ETHERCAT, index, ACCESS_DATA, &data);
}

static void add_states(struct list *assignment, const struct gateway *gateway)
{
    builder_object(assignment->builder, ON_ETHERCAT, OBJ_NODE_STATES, OD_RECORD, "Node states", NULL);
    struct list mapping = list_of(assignment->builder, OBJ_STATES_PDO, OD_U32, "Node states");
    for (size_t i = 0; i < gateway->count; i++) {
        char name[16];
        snprintf(name, sizeof name, "Node %u", gateway->remotes[i].id);
        struct draft draft = draft_of(OD_U8, OD_READABLE | OD_TX_ETHERCAT, name);
        builder_entry(assignment->builder, ON_ETHERCAT, OBJ_NODE_STATES, (uint8_t)(i + 1), &draft);
        append(&mapping, PDO_MAPPING(OBJ_NODE_STATES, i + 1, 8));
    }
    append(assignment, OBJ_STATES_PDO);
}

bool gateway_describe(struct gateway *gateway, struct builder *builder, struct error *error)
{
    struct list assignments[] = {list_of(builder, OBJ_RPDO_ASSIGNMENT, OD_U16, "RxPDO assignment"),
                                 list_of(builder, OBJ_TPDO_ASSIGNMENT, OD_U16, "TxPDO assignment")};
    size_t sizes[] = {[PDO_RECEIVE] = 0, [PDO_TRANSMIT] = gateway->count};
    for (size_t i = 0; i < gateway->count; i++) {
        add_access(builder, &gateway->remotes[i]);
        for (enum pdo_direction direction = PDO_RECEIVE; direction <= PDO_TRANSMIT; direction++)
            if (!add_process_data(&assignments[direction], &gateway->remotes[i], direction, &sizes[direction], error))
                return false;
    }
    add_states(&assignments[PDO_TRANSMIT], gateway);
    return (sizes[PDO_RECEIVE] <= IMAGE_SIZE_MAX && sizes[PDO_TRANSMIT] <= IMAGE_SIZE_MAX) ||
           fail(error,
                "the nodes have %zu bytes of outputs and %zu of inputs, and one frame holds %d: disable some PDOs",
                sizes[PDO_RECEIVE], sizes[PDO_TRANSMIT], IMAGE_SIZE_MAX);
}

void image_bind(struct gateway *gateway)
{
    for (size_t n = 0; n < gateway->count; n++) {
        for (struct remote_pdo *pdo = gateway->remotes[n].pdos; pdo; pdo = pdo->next) {
            uint16_t index = remote_object(pdo->remote, pdo->direction == PDO_TRANSMIT ? OBJ_INPUTS : OBJ_OUTPUTS);
            for (size_t i = 0; i < pdo->map.count; i++) {
                struct pdo_copy *copy = &pdo->map.copies[i];
                pdo->objects[i] = copy->entry->offset;
                copy->entry = dictionary_entry(gateway->device->values.dictionary, BUS_ETHERCAT, index,
                                               (uint8_t)(pdo->first_sub + i));
                copy->value = copy->value ? values_bytes(&gateway->device->values, copy->entry) : NULL;
            }
        }
    }
}
