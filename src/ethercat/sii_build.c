/* Builds the SII, the EEPROM's content, from a device's dictionary. */
#include "ethercat/esc.h"

#include <stdlib.h>
#include <string.h>

#define TWO_MII_PORTS 0x0011

/* How much is told; the most that fits the EEPROM is chosen. */
enum detail { NAMED_PDOS, BARE_PDOS, NO_PDOS };

struct sii {
    const struct values *values;
    struct subdevice subdevice;
    enum detail detail;
    struct sii_writer writer;
};

/* Those that the table gives as "TYPE WORD...": the general one, or all others. Returns whether there were any. */
static bool put_raw_categories(struct sii *sii, bool general)
{
    bool any = false;
    size_t place = 0;
    for (const char *text; (text = dictionary_next(sii->values->dictionary, ON_ETHERCAT, "sii-category", &place));) {
        char *end = NULL;
        uint16_t type = (uint16_t)strtoul(text, &end, 10);
        if ((type == CATEGORY_GENERAL) != general)
            continue;
        sii_open(&sii->writer, type);
        for (text = end;; text = end) {
            unsigned long word = strtoul(text, &end, 16);
            if (end == text)
                break;
            sii_put(&sii->writer, 2, word);
        }
        sii_close(&sii->writer);
        any = true;
    }
    return any;
}

static void put_general(struct sii *sii)
{
    const struct subdevice *subdevice = &sii->subdevice;
    uint8_t general[GENERAL_SIZE] = {
        [GENERAL_COE] = subdevice->coe_flags,
        [GENERAL_FOE] = (subdevice->protocols & PROTOCOL_FOE) != 0,
        [GENERAL_EOE] = (subdevice->protocols & PROTOCOL_EOE) != 0,
        [GENERAL_FLAGS] = MAILBOX_REPEATS | (subdevice->explicit_id ? ID_BY_AL_STATUS : 0),
        [GENERAL_PORTS] = TWO_MII_PORTS,
    };
    /* SOEM takes the first string for the device's name. */
    general[GENERAL_ORDER] = sii_string_number(&sii->writer, subdevice->order_code);
    general[GENERAL_GROUP] = sii_string_number(&sii->writer, subdevice->group);
    general[GENERAL_NAME] = sii_string_number(&sii->writer, subdevice->name);
    sii_put_category(&sii->writer, CATEGORY_GENERAL, general, sizeof general);
}

static void put_memory(struct sii *sii)
{
    sii_put_category(&sii->writer, CATEGORY_FMMU, sii->subdevice.fmmu_uses, sii->subdevice.fmmu_use_count);
    sii_open(&sii->writer, CATEGORY_SM);
    for (unsigned n = 0; n < SM_USED; n++) {
        const struct subdevice_sm *sm = &sii->subdevice.sms[n];
        size_t size =
            n < SM_OUTPUTS ? sm->size : subdevice_data_size(sii->values, n == SM_OUTPUTS ? PDO_RECEIVE : PDO_TRANSMIT);
        sii_put_sm(&sii->writer, sm->start, (uint16_t)size, sm->control, SII_SM_ENABLED, sm->type);
    }
    sii_close(&sii->writer);
}

static void put_pdo(struct sii *sii, const struct od_object *pdo, enum pdo_direction direction)
{
    bool named = sii->detail == NAMED_PDOS;
    uint8_t sm = subdevice_is_assigned(sii->values, pdo->index) ? (uint8_t)subdevice_sm_of(direction) : SII_NO_SM;
    size_t place = sii_put_pdo(&sii->writer, pdo->index, sm, named ? pdo->name : NULL,
                               subdevice_is_fixed(pdo) ? SII_PDO_FIXED : 0);
    for (size_t i = 1; i < pdo->entry_count && pdo->entries[i].sub <= values_get(sii->values, pdo->entries); i++) {
        uint32_t mapping = (uint32_t)values_get(sii->values, &pdo->entries[i]);
        if (!mapping && sii->values->stop_at_zero & ON_ETHERCAT)
            break;
        if (!mapping)
            continue;
        const struct od_entry *entry =
            dictionary_entry(sii->values->dictionary, BUS_ETHERCAT, PDO_INDEX(mapping), PDO_SUB(mapping));
        const char *name = !entry || !named ? NULL : *entry->name ? entry->name : entry->object->name;
        sii_put_entry(&sii->writer, place, mapping, name, entry ? (uint8_t)entry->type : 0);
    }
}

static void put_pdos(struct sii *sii, enum pdo_direction direction)
{
    sii_open(&sii->writer, direction == PDO_RECEIVE ? CATEGORY_RXPDO : CATEGORY_TXPDO);
    uint16_t first = direction == PDO_RECEIVE ? OBJ_RPDO_MAPPING : OBJ_TPDO_MAPPING;
    for (uint16_t index = first; sii->detail != NO_PDOS && subdevice_is_pdo(index, direction); index++) {
        const struct od_object *pdo = values_find_object(sii->values, BUS_ETHERCAT, index);
        if (pdo)
            put_pdo(sii, pdo, direction);
    }
    sii_close(&sii->writer);
}

static void put_clock(struct sii *sii)
{
    sii_open(&sii->writer, CATEGORY_DC);
    for (int synchronous = 0; sii->subdevice.distributed_clock && synchronous < 2; synchronous++) {
        uint8_t mode[SII_DC_SIZE] = {[SII_DC_FACTOR0] = (uint8_t)synchronous,
                                     [SII_DC_NAME] = sii_string_number(&sii->writer, synchronous ? "DC" : "Synchron")};
        put_u16(mode + SII_DC_ACTIVATE, synchronous ? SUBDEVICE_DC_ACTIVATE : 0);
        sii_put_bytes(&sii->writer, mode, sizeof mode);
    }
    sii_close(&sii->writer);
}

/* False if they do not fit. */
static bool put_categories(struct sii *sii)
{
    sii->writer.string_count = 0;
    size_t place = 0;
    for (const char *text; (text = dictionary_next(sii->values->dictionary, ON_ETHERCAT, "sii-string", &place));)
        sii_string_number(&sii->writer, text);
    for (int pass = 0; pass < 2; pass++) {
        sii_rewind(&sii->writer);
        put_raw_categories(sii, false);
        sii_put_strings(&sii->writer);
        if (!put_raw_categories(sii, true))
            put_general(sii);
        put_memory(sii);
        put_pdos(sii, PDO_TRANSMIT);
        put_pdos(sii, PDO_RECEIVE);
        put_clock(sii);
    }
    return sii_finish(&sii->writer);
}

static size_t build(const struct values *values, uint8_t *image)
{
    struct sii sii = {.values = values, .writer.image = image};
    const struct subdevice *subdevice = &sii.subdevice;
    subdevice_describe(values->dictionary, &sii.subdevice);
    sii.writer.capacity = subdevice->eeprom_size;
    memset(image, 0, SII_HEADER_SIZE);
    memcpy(image, subdevice->config, SII_CONFIG_SIZE);
    bool serial = dictionary_number(values->dictionary, BUS_ETHERCAT, "sii-serial", 1);
    for (size_t sub = IDENTITY_VENDOR; sub <= (serial ? IDENTITY_SERIAL : IDENTITY_REVISION); sub++)
        put_u32(image + 2 * SII_IDENTITY + 4 * (sub - IDENTITY_VENDOR),
                (uint32_t)values_get_at(values, BUS_ETHERCAT, OBJ_IDENTITY, (uint8_t)sub));
    subdevice_put_mailboxes(image + 2 * SII_BOOTSTRAP, subdevice->bootstrap);
    subdevice_put_mailboxes(image + 2 * SII_MAILBOXES, subdevice->sms);
    put_u16(image + 2 * SII_PROTOCOLS, subdevice->protocols);
    put_u16(image + 2 * SII_SIZE, (uint16_t)(subdevice->eeprom_size * 8 / 1024 - 1));
    put_u16(image + 2 * SII_VERSION, 1);

    sii.detail = subdevice->sii_pdos ? NAMED_PDOS : NO_PDOS;
    while (!put_categories(&sii) && sii.detail != NO_PDOS)
        sii.detail++;
    return earlier(sii.writer.size, sii.writer.capacity);
}

size_t ecat_sii_build(const struct device *device, uint8_t *image)
{
    const struct dictionary *dictionary = device->values.dictionary;
    size_t size = dictionary->sii ? earlier(dictionary->sii_size, SII_IMAGE_MAX) : build(&device->values, image);
    if (dictionary->sii)
        memcpy(image, dictionary->sii, size);

    /* The identity follows start-up values. */
    for (unsigned sub = IDENTITY_VENDOR; dictionary->sii && size >= SII_HEADER_SIZE && sub <= IDENTITY_SERIAL; sub++) {
        const struct od_entry *entry = dictionary_entry(dictionary, BUS_ETHERCAT, OBJ_IDENTITY, (uint8_t)sub);
        int64_t value = values_get(&device->values, entry);
        if (entry && value != od_default(dictionary, entry))
            put_u32(image + 2 * SII_IDENTITY + sizeof(uint32_t) * (sub - IDENTITY_VENDOR), (uint32_t)value);
    }

    uint16_t alias = device_address(device, BUS_ETHERCAT);
    if (alias && size >= SII_HEADER_SIZE) {
        put_u16(image + 2 * SII_ALIAS, alias);
        put_u16(image + 2 * SII_CHECKSUM, sii_checksum(image));
    }
    struct sii_category general = sii_find(image, size, CATEGORY_GENERAL);
    if (device->quirks.common[QUIRK_NO_COMPLETE_ACCESS] && general.size > GENERAL_COE)
        image[general.body - image + GENERAL_COE] &= (uint8_t)~COE_COMPLETE_ACCESS;
    return size;
}
