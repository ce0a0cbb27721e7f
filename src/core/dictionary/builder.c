#include "core/dictionary/builder.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/arena.h"

#define INDEX_COUNT       65536
#define LENGTH_SIZE       2  /* before each text and bytes value in an image */
#define TRANSFER_SIZE_MIN 16 /* so that the smallest dictionary can take any expedited transfer */

struct sketch {
    struct sketch *older;
    struct od_object object; /* its `buses` is 0 once it has been replaced on all of them */
    struct draft *drafts;    /* by rising sub-index */
    size_t count, capacity;
};

struct property_link {
    struct property_link *older;
    struct od_property property;
};

struct builder {
    struct arena *arena; /* becomes the dictionary's */
    struct sketch *newest;
    struct property_link *properties;
    size_t property_count;
    uint8_t *sii;
    size_t sii_size;
    bool failed;
    struct error error;
    struct sketch *slots[BUS_COUNT][INDEX_COUNT];
};

struct draft draft_of(uint16_t type, uint32_t flags, const char *name)
{
    const struct od_type *known = od_type_by_code(type);
    struct draft draft = {.entry = {.type = type, .flags = flags, .name = name}};
    if (known) {
        draft.entry.kind = (uint8_t)known->kind;
        draft.entry.bits = known->bits;
    }
    return draft;
}

static bool mistake(struct builder *builder, uint16_t index, uint8_t sub, const char *what)
{
    if (!builder->failed)
        builder->failed = !fail(&builder->error, "%04Xh.%u: %s", index, sub, what);
    return false;
}

static void *checked(struct builder *builder, void *memory)
{
    if (!memory && !builder->failed)
        builder->failed = !fail(&builder->error, "out of memory");
    return memory;
}

static void *reserve(struct builder *builder, size_t size)
{
    return checked(builder, arena_alloc(&builder->arena, size));
}

static const char *keep(struct builder *builder, const char *string)
{
    return string ? checked(builder, arena_copy(&builder->arena, string, strlen(string) + 1)) : NULL;
}

struct builder *builder_new(void)
{
    return calloc(1, sizeof(struct builder));
}

void builder_free(struct builder *builder)
{
    if (!builder)
        return;
    while (builder->newest) {
        struct sketch *sketch = builder->newest;
        builder->newest = sketch->older;
        free(sketch->drafts);
        free(sketch);
    }
    arena_free(builder->arena);
    free(builder);
}

void builder_remove(struct builder *builder, unsigned buses, uint16_t index)
{
    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        struct sketch **slot = &builder->slots[bus][index];
        if (buses & ON_BUS(bus) && *slot) {
            (*slot)->object.buses &= (uint8_t)~ON_BUS(bus);
            *slot = NULL;
        }
    }
}

void builder_object(struct builder *builder, unsigned buses, uint16_t index, enum od_shape shape, const char *name,
                    const char *label)
{
    builder_remove(builder, buses, index);
    struct sketch *sketch = checked(builder, calloc(1, sizeof *sketch));
    if (!sketch)
        return;
    sketch->older = builder->newest;
    builder->newest = sketch;
    sketch->object = (struct od_object){
        .index = index,
        .buses = (uint8_t)buses,
        .shape = (uint8_t)shape,
        .name = keep(builder, name ? name : ""),
        .label = keep(builder, label),
    };
    for (enum bus bus = 0; bus < BUS_COUNT; bus++)
        if (buses & ON_BUS(bus))
            builder->slots[bus][index] = sketch;
}

/* Where `sub` is, or belongs. Entries mostly arrive in order, so the search begins at the end. */
static size_t place_of(const struct sketch *sketch, uint8_t sub)
{
    size_t place = sketch->count;
    while (place && sketch->drafts[place - 1].entry.sub >= sub)
        place--;
    return place;
}

static void insert(struct builder *builder, struct sketch *sketch, const struct draft *draft)
{
    size_t place = place_of(sketch, draft->entry.sub);
    if (place == sketch->count || sketch->drafts[place].entry.sub != draft->entry.sub) {
        struct draft *drafts = grow(sketch->drafts, &sketch->capacity, sketch->count + 1, sizeof *drafts);
        if (!checked(builder, drafts))
            return;
        sketch->drafts = drafts;
        memmove(&sketch->drafts[place + 1], &sketch->drafts[place], (sketch->count++ - place) * sizeof *draft);
    }
    sketch->drafts[place] = *draft;
}

static const struct od_choice *keep_choices(struct builder *builder, const struct od_entry *entry)
{
    if (!entry->choice_count)
        return NULL;
    struct od_choice *choices = reserve(builder, entry->choice_count * sizeof *choices);
    for (size_t i = 0; choices && i < entry->choice_count; i++)
        choices[i] = (struct od_choice){entry->choices[i].value, keep(builder, entry->choices[i].name)};
    return choices;
}

static const char *fault_in(const struct draft *draft)
{
    const struct od_entry *entry = &draft->entry;
    if (od_is_number(entry) && (entry->bits == 0 || entry->bits > 64))
        return "a number has 1 to 64 bits";
    if (entry->kind == OD_REAL && entry->bits != 32 && entry->bits != 64)
        return "a real number has 32 or 64 bits";
    if (entry->bits > OD_VALUE_MAX * 8)
        return "a value has at most 65535 bytes";
    if (!od_is_number(entry) && draft->value_size > (entry->bits + 7) / 8)
        return "the default is longer than the entry";
    return NULL;
}

bool builder_entry(struct builder *builder, unsigned buses, uint16_t index, uint8_t sub, const struct draft *draft)
{
    struct sketch *on_can = buses & ON_CAN ? builder->slots[BUS_CAN][index] : NULL;
    struct sketch *on_ethercat = buses & ON_ETHERCAT ? builder->slots[BUS_ETHERCAT][index] : NULL;
    if (!on_can && !on_ethercat)
        return builder->failed;
    const char *fault = fault_in(draft);
    if (fault)
        return !mistake(builder, index, sub, fault);

    struct draft copy = *draft;
    copy.entry.index = index;
    copy.entry.sub = sub;
    copy.entry.size = (uint16_t)((copy.entry.bits + 7) / 8);
    copy.entry.name = keep(builder, draft->entry.name ? draft->entry.name : "");
    copy.entry.label = keep(builder, draft->entry.label);
    copy.entry.unit = keep(builder, draft->entry.unit);
    copy.entry.choices = keep_choices(builder, &draft->entry);
    if (copy.value_size > copy.entry.size)
        copy.value_size = copy.entry.size;
    copy.value = checked(builder, arena_copy(&builder->arena, draft->value, copy.value_size));
    if (builder->failed)
        return true;

    if (on_can)
        insert(builder, on_can, &copy);
    if (on_ethercat && on_ethercat != on_can)
        insert(builder, on_ethercat, &copy);
    return true;
}

const struct draft *builder_find(const struct builder *builder, enum bus bus, uint16_t index, uint8_t sub)
{
    const struct sketch *sketch = builder->slots[bus][index];
    if (!sketch)
        return NULL;
    size_t place = place_of(sketch, sub);
    return place < sketch->count && sketch->drafts[place].entry.sub == sub ? &sketch->drafts[place] : NULL;
}

struct od_object *builder_header(struct builder *builder, enum bus bus, uint16_t index)
{
    return builder->slots[bus][index] ? &builder->slots[bus][index]->object : NULL;
}

void builder_label(struct builder *builder, enum bus bus, uint16_t index, const char *label)
{
    if (builder->slots[bus][index])
        builder->slots[bus][index]->object.label = keep(builder, label);
}

void builder_property(struct builder *builder, unsigned buses, const char *key, const char *value)
{
    struct property_link *link = reserve(builder, sizeof *link);
    if (!link)
        return;
    link->older = builder->properties;
    link->property = (struct od_property){keep(builder, key), keep(builder, value), (uint8_t)buses};
    builder->properties = link;
    builder->property_count++;
}

void builder_number(struct builder *builder, unsigned buses, const char *key, uint64_t value)
{
    char text[sizeof "18446744073709551615"];
    snprintf(text, sizeof text, "%" PRIu64, value);
    builder_property(builder, buses, key, text);
}

void builder_sii(struct builder *builder, const uint8_t *image, size_t size)
{
    builder->sii = checked(builder, arena_copy(&builder->arena, image, size));
    builder->sii_size = size;
}

/* Finishing: the sketches become the dictionary's arrays, and each value gets its place in the image. */

static void add_count(struct builder *builder, struct sketch *sketch)
{
    if (sketch->count && sketch->drafts[0].entry.sub == 0)
        return;
    if (sketch->object.shape == OD_VARIABLE) {
        mistake(builder, sketch->object.index, 0, "the object has no value");
        return;
    }
    uint8_t highest = sketch->count ? sketch->drafts[sketch->count - 1].entry.sub : 0;
    struct draft count = draft_of(OD_U8, OD_READABLE, "Highest sub-index supported");
    count.value = &highest;
    count.value_size = 1;
    builder_entry(builder, sketch->object.buses, sketch->object.index, 0, &count);
}

static int by_index(const void *a, const void *b)
{
    const struct od_object *x = &(*(struct sketch *const *)a)->object;
    const struct od_object *y = &(*(struct sketch *const *)b)->object;
    return x->index != y->index ? x->index - y->index : x->buses - y->buses;
}

/* The sketches that are still in use, complete and in order, for the caller to free. */
static struct sketch **collect(struct builder *builder, struct dictionary *dictionary)
{
    size_t count = 0;
    for (const struct sketch *sketch = builder->newest; sketch; sketch = sketch->older)
        count++;
    struct sketch **sketches = checked(builder, calloc(count + 1, sizeof(struct sketch *)));
    if (!sketches)
        return NULL;
    for (struct sketch *sketch = builder->newest; sketch; sketch = sketch->older) {
        if (!sketch->object.buses)
            continue;
        add_count(builder, sketch);
        sketches[dictionary->object_count++] = sketch;
        dictionary->entry_count += sketch->count;
    }
    qsort(sketches, dictionary->object_count, sizeof(struct sketch *), by_index);
    return sketches;
}

static void add_object(struct builder *builder, struct dictionary *dictionary, const struct sketch *sketch,
                       struct od_object *object, struct od_entry *entries)
{
    *object = sketch->object;
    object->number = (uint32_t)(object - dictionary->objects);
    object->entries = entries;
    object->entry_count = (uint16_t)sketch->count;

    size_t whole_size = 1; /* complete access pads sub-index 0 */
    for (size_t i = 0; i < sketch->count; i++) {
        entries[i] = sketch->drafts[i].entry;
        entries[i].object = object;
        if (entries[i].whole_bit > OD_VALUE_MAX * 8U)
            entries[i].whole_bit = 0;
        if (whole_size < (entries[i].whole_bit + 7) / 8)
            whole_size = (entries[i].whole_bit + 7) / 8;
        whole_size += entries[i].size;
    }
    if (whole_size > dictionary->transfer_size)
        dictionary->transfer_size = whole_size;

    for (enum bus bus = 0; bus < BUS_COUNT; bus++) {
        struct od_page **page = &dictionary->pages[bus][object->index >> 8];
        if (object->buses & ON_BUS(bus) && (*page || (*page = reserve(builder, sizeof **page))))
            (*page)->objects[object->index & 0xFF] = object;
    }
}

/* Gives places from `start` to the values that are, or are not, per set-up. Returns the end. */
static size_t lay_out(struct dictionary *dictionary, size_t start, uint32_t per_setup)
{
    for (size_t i = 0; i < dictionary->entry_count; i++) {
        struct od_entry *entry = &dictionary->entries[i];
        if (entry->flags & OD_ALIAS || (entry->flags & OD_PER_SETUP) != per_setup)
            continue;
        start += od_is_number(entry) ? 0 : LENGTH_SIZE;
        entry->offset = (uint32_t)start;
        start += entry->size;
    }
    return start;
}

static void resolve_alias(struct builder *builder, const struct dictionary *dictionary, struct od_entry *entry,
                          const struct draft *draft)
{
    enum bus bus = entry->object->buses & ON_CAN ? BUS_CAN : BUS_ETHERCAT;
    const struct od_entry *target = dictionary_entry(dictionary, bus, draft->alias_index, draft->alias_sub);
    /* An entry that names itself means its namesake on the other bus. */
    if (target == entry)
        target = dictionary_entry(dictionary, bus == BUS_CAN ? BUS_ETHERCAT : BUS_CAN, entry->index, entry->sub);
    if (!target || target->flags & OD_ALIAS || target->size != entry->size ||
        od_is_number(target) != od_is_number(entry)) {
        mistake(builder, entry->index, entry->sub, "it can only share the value of a plain entry of the same size");
        return;
    }
    uint32_t inherited = OD_PER_SETUP | OD_STORABLE;
    entry->offset = target->offset;
    entry->flags = (entry->flags & ~inherited) | (target->flags & inherited);
}

static void put_default(const struct dictionary *dictionary, const struct od_entry *entry, const struct draft *draft)
{
    unsigned copies = entry->flags & OD_PER_SETUP ? dictionary->setup_count : 1;
    for (unsigned setup = 0; setup < copies; setup++) {
        uint8_t *bytes = dictionary->defaults + entry->offset + setup * dictionary->setup_size;
        memcpy(bytes, draft->value, draft->value_size);
        if (!od_is_number(entry))
            put_u16(bytes - LENGTH_SIZE, (uint16_t)draft->value_size);
    }
}

static void add_image(struct builder *builder, struct dictionary *dictionary, struct sketch *const *sketches)
{
    int64_t setups = dictionary_number(dictionary, BUS_CAN, "setups", 1);
    size_t shared_size = lay_out(dictionary, 0, 0);
    dictionary->setup_count = (unsigned)setups;
    dictionary->setup_size = lay_out(dictionary, shared_size, OD_PER_SETUP) - shared_size;
    dictionary->image_size = shared_size + dictionary->setup_count * dictionary->setup_size;
    if (setups < 1 || setups > OD_SETUPS_MAX)
        builder->failed = !fail(&builder->error, "a device has 1 to %d set-ups", OD_SETUPS_MAX);
    else if (dictionary->image_size > OD_IMAGE_MAX)
        builder->failed = !fail(&builder->error, "the values of one device may take at most 16 MiB");
    else
        dictionary->defaults = reserve(builder, dictionary->image_size);

    struct od_entry *entry = dictionary->entries;
    for (size_t i = 0; i < dictionary->object_count && !builder->failed; i++) {
        for (size_t k = 0; k < sketches[i]->count; k++, entry++) {
            if (entry->flags & OD_ALIAS)
                resolve_alias(builder, dictionary, entry, &sketches[i]->drafts[k]);
            else
                put_default(dictionary, entry, &sketches[i]->drafts[k]);
        }
    }
}

static void assemble(struct builder *builder, struct dictionary *dictionary, struct sketch *const *sketches)
{
    dictionary->objects = reserve(builder, dictionary->object_count * sizeof(struct od_object));
    dictionary->entries = reserve(builder, dictionary->entry_count * sizeof(struct od_entry));
    dictionary->properties = reserve(builder, builder->property_count * sizeof(struct od_property));
    if (builder->failed)
        return;

    dictionary->sii = builder->sii;
    dictionary->sii_size = builder->sii_size;
    size_t place = dictionary->property_count = builder->property_count;
    for (const struct property_link *link = builder->properties; link; link = link->older)
        dictionary->properties[--place] = link->property;

    dictionary->transfer_size = TRANSFER_SIZE_MIN;
    struct od_entry *entries = dictionary->entries;
    for (size_t i = 0; i < dictionary->object_count; i++) {
        add_object(builder, dictionary, sketches[i], &dictionary->objects[i], entries);
        entries += sketches[i]->count;
    }
    if (!builder->failed)
        add_image(builder, dictionary, sketches);
}

struct dictionary *builder_finish(struct builder *builder, struct error *error)
{
    struct dictionary *dictionary = reserve(builder, sizeof *dictionary);
    struct sketch **sketches = dictionary ? collect(builder, dictionary) : NULL;
    if (sketches && !builder->failed)
        assemble(builder, dictionary, sketches);
    free(sketches);

    if (!dictionary || builder->failed) {
        *error = builder->error;
        dictionary = NULL;
    } else {
        dictionary->arena = builder->arena;
        builder->arena = NULL;
    }
    builder_free(builder);
    return dictionary;
}
