/*
 * The free part of each PDO has two views: the mapping object, with an entry for each value, and a parameter array,
 * with an element for each word. A write to either brings the other into line.
 */
#include "model/fc302/fc302.h"

#include "core/pdo.h"

enum { RPDO_1 = 0x1600, RPDO_3 = 0x1602, RPDO_4 = 0x1603, RPDO_23 = 0x1616 };
enum { TPDO_1 = 0x1A00, TPDO_3 = 0x1A02, TPDO_4 = 0x1A03, TPDO_23 = 0x1A16 };
enum { WORD = 16, DOUBLE_WORD = 32, FIXED_WORDS = 2 };

/* clang-format off */
static const struct view {
    enum bus bus;
    uint16_t index;
    unsigned first_sub; /* of the mapping object */
    unsigned numbers, sizes; /* the parameters; `sizes` may be 0 */
    unsigned first_element, words;
} views[] = {
    { BUS_CAN,      RPDO_3,  3, P_CAN_WRITE_DATA,      0,                     2, 2 },
    { BUS_CAN,      RPDO_4,  1, P_CAN_WRITE_DATA,      0,                     4, 4 },
    { BUS_CAN,      TPDO_3,  3, P_CAN_READ_DATA,       0,                     2, 2 },
    { BUS_CAN,      TPDO_4,  1, P_CAN_READ_DATA,       0,                     4, 4 },
    { BUS_ETHERCAT, RPDO_23, 1, P_ETHERCAT_WRITE_DATA, P_ETHERCAT_WRITE_SIZE, 0, 10 },
    { BUS_ETHERCAT, TPDO_23, 1, P_ETHERCAT_READ_DATA,  P_ETHERCAT_READ_SIZE,  0, 10 },
};

/* The options of 10-50 and 10-51, by position. */
static const uint16_t write_options[] = {
    0, 1680, 1682, 302, 303, 312, 341, 342, 351, 352, 380, 381, 411, 413, 416, 417, 890, 891,
};
static const uint16_t read_options[] = {
    0,    1603, 1605, 1600, 1601, 1602, 1604, 1691, 1692, 1690, 1693, 1694, 1695, 1610, 1611, 1612,
    1613, 1614, 1616, 1617, 1618, 1619, 1620, 1630, 1632, 1633, 1634, 1635, 1638, 1639, 1650, 1651,
    1652, 1653, 1660, 1661, 1662, 1663, 1664, 1665, 1666, 1667, 1668, 1669, 1670, 1684, 1685, 1609,
};
/* clang-format on */

/* In 12-21 and 12-22, the words of the FC profile stand for those of DSP 402 too. */
static const struct {
    unsigned number;
    uint16_t index;
} profile_words[] = {
    {P_FIELDBUS_CONTROL, OBJ_402_CONTROL_WORD},
    {P_FIELDBUS_REFERENCE, OBJ_402_VL_TARGET},
    {P_STATUS_WORD, OBJ_402_STATUS_WORD},
    {P_ACTUAL_VALUE, OBJ_402_VL_ACTUAL},
};

static uint16_t index_of(const struct device *device, const struct view *view, unsigned number)
{
    for (size_t i = 0; i < COUNT_OF(profile_words); i++)
        if (number == profile_words[i].number && view->bus == BUS_ETHERCAT && fc302_of(device)->dsp402)
            return profile_words[i].index;
    return PARAMETER_INDEX(number);
}

static unsigned number_of(const struct view *view, unsigned index)
{
    for (size_t i = 0; i < COUNT_OF(profile_words); i++)
        if (index == profile_words[i].index && view->bus == BUS_ETHERCAT)
            return profile_words[i].number;
    return index > OBJ_MANUFACTURER_FIRST ? index - OBJ_MANUFACTURER_FIRST : 0;
}

/* The parameter that a value of the array stands for. */
static unsigned resolve(const struct view *view, int64_t value)
{
    if (view->numbers == P_CAN_WRITE_DATA && (size_t)value < COUNT_OF(write_options))
        return write_options[value];
    if (view->numbers == P_CAN_READ_DATA && (size_t)value < COUNT_OF(read_options))
        return read_options[value];
    return (unsigned)value;
}

static const struct od_entry *word_entry(const struct device *device, const struct view *view, unsigned parameter,
                                         unsigned word)
{
    return parameter ? parameter_entry(device, parameter, view->first_element + word + 1) : NULL;
}

static unsigned number_at(const struct device *device, const struct view *view, unsigned word)
{
    return word < view->words
               ? resolve(view, values_get(&device->values, word_entry(device, view, view->numbers, word)))
               : 0;
}

/* NULL if that parameter cannot go into the PDO. */
static const struct od_entry *mappable(const struct device *device, const struct view *view, unsigned number)
{
    const struct od_entry *entry =
        number <= UINT16_MAX - OBJ_MANUFACTURER_FIRST
            ? dictionary_entry(device->values.dictionary, view->bus, index_of(device, view, number), 0)
            : NULL;
    uint32_t flag = pdo_direction_of(view->index) == PDO_RECEIVE ? OD_RX(view->bus) : OD_TX(view->bus);
    return entry && entry->flags & flag ? entry : NULL;
}

static void show_word(struct device *device, const struct view *view, unsigned word, unsigned number, unsigned bits)
{
    if (word >= view->words)
        return;
    /* A list position that names the right parameter stays. */
    if (number_at(device, view, word) != number)
        values_set(&device->values, word_entry(device, view, view->numbers, word), number);
    values_set(&device->values, word_entry(device, view, view->sizes, word), bits);
}

static void show(struct device *device, const struct view *view)
{
    unsigned count = (unsigned)values_get_at(&device->values, view->bus, view->index, 0);
    unsigned word = 0;
    uint32_t first_of_pair = 0;
    for (unsigned sub = view->first_sub; sub <= count; sub++) {
        uint32_t mapping = (uint32_t)values_get_at(&device->values, view->bus, view->index, (uint8_t)sub);
        bool repeated = mapping == first_of_pair;
        first_of_pair = !repeated && PDO_BITS(mapping) == DOUBLE_WORD ? mapping : 0;
        if (repeated || !PDO_BITS(mapping))
            continue;
        unsigned number = number_of(view, PDO_INDEX(mapping));
        if (first_of_pair)
            show_word(device, view, word++, number, WORD);
        show_word(device, view, word++, number, first_of_pair ? WORD : PDO_BITS(mapping));
    }
    while (word < view->words)
        show_word(device, view, word++, 0, WORD);
}

/* The entry for the value that begins at `*word`, which moves past it. An empty word is a gap. */
static uint32_t take_mapping(const struct device *device, const struct view *view, unsigned *word)
{
    unsigned number = number_at(device, view, *word);
    unsigned bits =
        view->sizes ? (unsigned)values_get(&device->values, word_entry(device, view, view->sizes, *word)) : WORD;
    const struct od_entry *entry = mappable(device, view, number);
    ++*word;
    if (!entry)
        return PDO_MAPPING(view->bus == BUS_CAN ? OD_U16 : 0, 0, bits);
    unsigned most = entry->bits == DOUBLE_WORD ? DOUBLE_WORD : WORD;
    if (most == DOUBLE_WORD && number_at(device, view, *word) == number) {
        ++*word;
        bits = DOUBLE_WORD;
    }
    return PDO_MAPPING(entry->index, 0, bits < most ? bits : most);
}

static void apply(struct device *device, const struct view *view)
{
    unsigned used = view->words;
    while (used && !number_at(device, view, used - 1))
        used--;
    unsigned sub = view->first_sub;
    for (unsigned word = 0; word < used; sub++)
        values_set_at(&device->values, view->bus, view->index, (uint8_t)sub, take_mapping(device, view, &word));
    values_set_at(&device->values, view->bus, view->index, 0, sub - 1);
    for (; sub < view->first_sub + view->words; sub++)
        values_set_at(&device->values, view->bus, view->index, (uint8_t)sub, 0);
    device->ports[view->bus].remap = true;
    if (view->bus == BUS_ETHERCAT)
        fc302_of(device)->own_pdo_23[pdo_direction_of(view->index)] = false;
}

void fc302_show_mapping(struct device *device, enum bus bus)
{
    for (size_t i = 0; i < COUNT_OF(views); i++)
        if (views[i].bus == bus)
            show(device, &views[i]);
}

void fc302_apply_mapping(struct device *device)
{
    for (size_t i = 0; i < COUNT_OF(views); i++)
        if (views[i].bus == BUS_ETHERCAT && !fc302_of(device)->own_pdo_23[pdo_direction_of(views[i].index)])
            apply(device, &views[i]);
}

/* The view that an entry of either kind belongs to, or NULL. */
static const struct view *view_of(const struct od_entry *entry)
{
    unsigned number = parameter_number(entry);
    for (const struct view *view = views; view < views + COUNT_OF(views); view++) {
        bool in_words = entry->sub > view->first_element && entry->sub <= view->first_element + view->words;
        if (entry->index == view->index || (in_words && (number == view->numbers || number == view->sizes)))
            return view;
    }
    return NULL;
}

bool fc302_is_mapping(const struct od_entry *entry)
{
    return view_of(entry) != NULL;
}

static abort_code check_number(struct device *device, const struct values_access *access)
{
    const struct view *view = view_of(access->entry);
    if (view)
        return !access->value || mappable(device, view, resolve(view, access->value)) ? ABORT_NONE : ABORT_RANGE;
    /* Elements 0 and 1 of 10-50 and 10-51 are fixed, at options 1 and 2. */
    view = view_of(&access->entry->object->entries[FIXED_WORDS + 1]);
    return resolve(view, access->value) == resolve(view, access->entry->sub) ? ABORT_NONE : ABORT_RANGE;
}

static void words_written(struct device *device, const struct values_access *access)
{
    const struct view *view = view_of(access->entry);
    if (view && view->bus == BUS_ETHERCAT && device->ports[BUS_ETHERCAT].state > PORT_PREOP)
        fc302_of(device)->fieldbus.remap_due = true;
    else if (view)
        apply(device, view);
}

static void mapping_written(struct device *device, const struct values_access *access)
{
    const struct view *view = view_of(access->entry);
    if (view && view->bus == BUS_ETHERCAT)
        fc302_of(device)->own_pdo_23[pdo_direction_of(view->index)] = true;
    if (view)
        show(device, view);
}

/* PDOs 1 to 3 of the MCA 105 begin with fixed words. Masters rewrite them all the same, after a count of 0. */
static abort_code check_fixed(struct device *device, const struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    int64_t fixed = entry->index % PDO_OBJECT_SPAN ? FIXED_WORDS : 1;
    bool all_fixed = entry->object->entry_count == fixed + 1;
    if (entry->sub > fixed)
        return ABORT_NONE;
    if (device->quirks.model[QUIRK_STRICT_MAPPING] && (entry->sub || all_fixed))
        return ABORT_READ_ONLY;
    if (entry->sub)
        return access->value == values_get(&device->values, entry) ? ABORT_NONE : ABORT_NOT_MAPPABLE;
    return access->value == 0 || access->value >= fixed ? ABORT_NONE : ABORT_RANGE;
}

/* clang-format off */
const struct values_hook fc302_mapping_hooks[] = {
    { RPDO_1,  RPDO_3,                                         ON_CAN,  NULL, check_fixed,  NULL },
    { TPDO_1,  TPDO_3,                                         ON_CAN,  NULL, check_fixed,  NULL },
    { RPDO_3,  RPDO_23,                                        ON_BOTH, NULL, NULL,         mapping_written },
    { TPDO_3,  TPDO_23,                                        ON_BOTH, NULL, NULL,         mapping_written },
    { PARAMETERS(P_CAN_WRITE_DATA,      P_CAN_READ_DATA),      ON_BOTH, NULL, check_number, words_written },
    { PARAMETERS(P_ETHERCAT_WRITE_DATA, P_ETHERCAT_READ_DATA), ON_BOTH, NULL, check_number, words_written },
    { PARAMETERS(P_ETHERCAT_WRITE_SIZE, P_ETHERCAT_READ_SIZE), ON_BOTH, NULL, NULL,         words_written },
    {0},
};
/* clang-format on */
