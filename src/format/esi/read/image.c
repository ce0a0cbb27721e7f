/* The SII image of a device, laid out as a configuration tool writes it from the ESI file. */
#include "format/esi/read/reader.h"

#include <string.h>
#include <strings.h>

#define EEPROM_USUAL   2048
#define EEPROM_MIN     256
#define KIBIT          128 /* bytes */
#define DC_MODES_FEW   4
#define BOOTSTRAP_SIZE 8
#define PORT_COUNT     4
#define SYNC_UNIT      0xFFF0
#define FMMU_OP_ONLY   0xFFFE

enum { EOE_SERVED = 0x01, EOE_TAKES_MAC = 0x02 };
enum { PDI_MICROCONTROLLER = 0x05, PDI_DIGITAL = 0x04 };

/* How much is told: the most that fits the EEPROM. A device with CoE can leave its PDOs to that. */
enum detail { EVERYTHING, FEW_DC_MODES, NAMELESS_ENTRIES, ASSIGNED_PDOS, NO_PDOS, NO_DC_MODES, DETAIL_COUNT };

struct image {
    struct reader *reader;
    const struct node *device, *group;
    unsigned language;
    enum detail detail;
    struct sii_writer writer;
};

static uint16_t protocols_of(const struct node *mailbox)
{
    unsigned all = 0;
    for (unsigned bit = 0; bit < COUNT_OF(outline_protocols); bit++)
        all |= node_at(mailbox, outline_protocols[bit]) ? 1U << bit : 0;
    return (uint16_t)all;
}

static void put_header(struct image *image)
{
    struct reader *reader = image->reader;
    const struct outline *outline = &reader->outline;
    uint8_t *header = image->writer.image;
    memset(header, 0, SII_HEADER_SIZE);
    for (size_t i = 0; i < COUNT_OF(outline->identity); i++)
        put_u32(header + 2 * SII_IDENTITY + sizeof(uint32_t) * i, outline->identity[i]);
    bool has_mailbox = false;
    for (size_t n = outline->sm_count; n--;) {
        const struct outline_sm *sm = &outline->sms[n];
        if (sm->type != SM_FOR_MAILBOX_OUT && sm->type != SM_FOR_MAILBOX_IN)
            continue;
        put_u32(header + 2 * SII_MAILBOXES + (sm->type == SM_FOR_MAILBOX_IN ? sizeof(uint32_t) : 0),
                sm->start | (uint32_t)sm->length << 16);
        has_mailbox = true;
    }
    if (reader_bytes(reader, node_at(image->device, "Eeprom/ConfigData")))
        memcpy(header, reader->bytes.data, earlier(reader->bytes.length, SII_CONFIG_SIZE));
    else
        put_u16(header, has_mailbox ? PDI_MICROCONTROLLER : PDI_DIGITAL | SII_DEVICE_EMULATION);
    if (reader_bytes(reader, node_at(image->device, "Eeprom/BootStrap")))
        memcpy(header + 2 * SII_BOOTSTRAP, reader->bytes.data, earlier(reader->bytes.length, BOOTSTRAP_SIZE));
    put_u16(header + 2 * SII_PROTOCOLS,
            (has_mailbox ? protocols_of(node_at(image->device, "Mailbox")) : 0) | (outline->coe ? PROTOCOL_COE : 0));
    put_u16(header + 2 * SII_VERSION, 1);
}

static void read_category(struct reader *reader, const struct node *category)
{
    if (reader_bytes(reader, node_at(category, "Data")))
        return;
    uint8_t number[sizeof(uint32_t)];
    const char *string = node_text(category, "DataString");
    text_append(&reader->bytes, string, strlen(string));
    put_u32(number,
            reader_number(reader, category, node_at(category, "DataUINT") ? "DataUINT" : "DataUDINT", UINT32_MAX, 0));
    text_append(&reader->bytes, number, node_at(category, "DataUINT") ? 2 : node_at(category, "DataUDINT") ? 4 : 0);
}

/* Those that the file spells out. Returns whether the general category is among them. */
static bool put_raw_categories(struct image *image)
{
    struct reader *reader = image->reader;
    bool has_general = false;
    EACH_NODE(category, image->device, "Eeprom/Category") {
        uint16_t type = (uint16_t)reader_number(reader, category, "CatNo", CATEGORY_END - 1, 0);
        read_category(reader, category);
        if (type == CATEGORY_STRINGS || type == CATEGORY_FMMU || type == CATEGORY_SM || type == CATEGORY_TXPDO ||
            type == CATEGORY_RXPDO || (type == CATEGORY_GENERAL && reader->bytes.length < GENERAL_ID_ADDRESS)) {
            reader_warn(reader, category, "category %u is made from the device's description, not from these bytes",
                        type);
            continue;
        }
        has_general |= type == CATEGORY_GENERAL;
        sii_put_category(&image->writer, type, (const uint8_t *)reader->bytes.data, reader->bytes.length);
    }
    return has_general;
}

static void put_ports(const struct node *device, uint8_t general[GENERAL_SIZE])
{
    /* The obsolete byte is as real devices with those first two ports have it. */
    static const struct {
        const char *physics;
        uint8_t obsolete;
    } old[] = {{"YY", 0x01}, {"YK", 0x02}, {"KK", 0x0C}};
    const char *physics = *node_text(device, "@Physics") ? node_text(device, "@Physics") : "YY";
    unsigned ports = 0;
    for (unsigned n = 0; n < PORT_COUNT && physics[n]; n++)
        ports |= (unsigned)(strchr("Yy", physics[n])   ? SII_PORT_MII
                            : strchr("Kk", physics[n]) ? SII_PORT_EBUS
                            : strchr("Hh", physics[n]) ? SII_PORT_HOT_CONNECT
                                                       : SII_PORT_UNUSED)
                 << 4 * n;
    put_u16(general + GENERAL_PORTS, (uint16_t)ports);
    for (size_t i = 0; i < COUNT_OF(old); i++)
        if (strncasecmp(physics, old[i].physics, strlen(old[i].physics)) == 0)
            general[GENERAL_PHYSICS] = old[i].obsolete;
}

static void make_general(struct image *image, uint8_t general[GENERAL_SIZE])
{
    struct reader *reader = image->reader;
    struct sii_writer *writer = &image->writer;
    const struct node *device = image->device, *mailbox = node_at(device, "Mailbox");
    /* SOEM takes the first string for the device's name. */
    general[GENERAL_ORDER] = sii_string_number(writer, reader->outline.order_code);
    general[GENERAL_GROUP] = sii_string_number(writer, node_text(device, "GroupType"));
    if (image->detail < NO_DC_MODES) {
        general[GENERAL_GROUP_AGAIN] = sii_string_number(writer, reader_name(image->group, image->language));
        general[GENERAL_NAME] = sii_string_number(writer, reader_name(device, image->language));
        general[GENERAL_IMAGE] = sii_string_number(writer, node_text(device, "Image16x14"));
    }
    general[GENERAL_COE] = reader->outline.coe;
    general[GENERAL_FOE] = node_at(mailbox, "FoE") != NULL;
    if (node_at(mailbox, "EoE"))
        general[GENERAL_EOE] = EOE_SERVED | (node_is_true(mailbox, "EoE/@MAC") ? EOE_TAKES_MAC : 0);
    general[GENERAL_SOE_CHANNELS] =
        (uint8_t)reader_number(reader, mailbox, "SoE/@ChannelCount", UINT8_MAX, node_at(mailbox, "SoE") != NULL);
    general[GENERAL_DS402_CHANNELS] = (uint8_t)reader_number(
        reader, mailbox, "CoE/@DS402Channels", UINT8_MAX, (uint16_t)reader->outline.device_type == PROFILE_OF_DRIVES);
    uint16_t id_address = (uint16_t)reader_number(reader, device, "Info/IdentificationAdo", UINT16_MAX, 0);
    general[GENERAL_FLAGS] = (uint8_t)((node_is_true(device, "Type/@TcCfgModeSafeOp") ? STARTS_TO_SAFEOP : 0) |
                                       (node_is_true(device, "Type/@UseLrdLwr") ? WITHOUT_LRW : 0) |
                                       (node_is_true(mailbox, "@DataLinkLayer") ? MAILBOX_REPEATS : 0) |
                                       (node_is_true(device, "Info/IdentificationReg134") ? ID_BY_AL_STATUS : 0) |
                                       (id_address ? ID_IN_MEMORY : 0));
    put_u16(general + GENERAL_CURRENT,
            (uint16_t)reader_number(reader, device, "Info/Electrical/EBusCurrent", UINT32_MAX, 0));
    put_u16(general + GENERAL_ID_ADDRESS, id_address);
    put_ports(device, general);
}

static void put_memory(struct image *image)
{
    struct sii_writer *writer = &image->writer;
    const struct outline *outline = &image->reader->outline;
    sii_open(writer, CATEGORY_FMMU);
    EACH_NODE(fmmu, image->device, "Fmmu") /* in the order of enum fmmu_use; any other is 0, unused */
        sii_put(writer, 1, (unsigned)(FMMU_FOR_OUTPUTS + parse_choice("Outputs|Inputs|MBoxState", fmmu->text)));
    sii_close(writer);

    sii_open(writer, CATEGORY_SM);
    for (const struct outline_sm *sm = outline->sms; sm < outline->sms + outline->sm_count; sm++)
        sii_put_sm(writer, sm->start, sm->length, sm->control, sm->enable, sm->type);
    sii_close(writer);

    sii_open(writer, CATEGORY_FMMU_MORE);
    EACH_NODE(fmmu, node_at(image->device, "Fmmu/@Sm") ? image->device : NULL, "Fmmu") {
        sii_put(writer, 2, FMMU_OP_ONLY);
        sii_put(writer, 2, reader_number(image->reader, fmmu, "@Sm", UINT8_MAX, 0));
    }
    sii_close(writer);

    sii_open(writer, CATEGORY_SYNC_UNITS);
    EACH_NODE(unit, image->device, "Su")
        sii_put(writer, 2, SYNC_UNIT);
    sii_close(writer);
}

/* Real EEPROMs have the plain numbers for these. */
static uint8_t stored_type(uint16_t type)
{
    return (uint8_t)(type == OD_BYTE ? OD_U8 : type == OD_WORD ? OD_U16 : type == OD_DWORD ? OD_U32 : type);
}

static void put_pdos(struct image *image, enum pdo_direction direction)
{
    struct sii_writer *writer = &image->writer;
    const struct outline *outline = &image->reader->outline;
    sii_open(writer, direction == PDO_RECEIVE ? CATEGORY_RXPDO : CATEGORY_TXPDO);
    for (const struct outline_pdo *pdo = outline->pdos; pdo < outline->pdos + outline->pdo_count; pdo++) {
        if (pdo->direction != direction || image->detail >= (pdo->sm == SII_NO_SM ? ASSIGNED_PDOS : NO_PDOS))
            continue;
        bool named = image->detail < NAMELESS_ENTRIES;
        size_t place = sii_put_pdo(writer, pdo->index, pdo->sm, named ? pdo->name : NULL, pdo->flags);
        for (const struct outline_entry *entry = pdo->entries; entry < pdo->entries + pdo->entry_count; entry++)
            sii_put_entry(writer, place, entry->mapping, named ? entry->name : NULL, stored_type(entry->type));
    }
    sii_close(writer);
}

/* Without `written`, only the modes' names get their numbers. */
static void put_dc_modes(struct image *image, bool written)
{
    /* clang-format off */
    static const struct {
        const char *path;
        uint8_t place, size, fallback;
    } fields[] = {
        { "CycleTimeSync0",         SII_DC_CYCLE0,   4, 0 },
        { "ShiftTimeSync0",         SII_DC_SHIFT0,   4, 0 },
        { "ShiftTimeSync1",         SII_DC_SHIFT1,   4, 0 },
        { "CycleTimeSync1/@Factor", SII_DC_FACTOR1,  2, 0 },
        { "AssignActivate",         SII_DC_ACTIVATE, 2, 0 },
        { "CycleTimeSync0/@Factor", SII_DC_FACTOR0,  2, 1 },
    };
    /* clang-format on */
    size_t left = image->detail == EVERYTHING ? UINT8_MAX : image->detail < NO_DC_MODES ? DC_MODES_FEW : 0;
    for (const struct node *node = node_at(image->device, "Dc/OpMode"); node && left--; node = node_next(node)) {
        uint8_t mode[SII_DC_SIZE] = {[SII_DC_NAME] = sii_string_number(&image->writer, node_text(node, "Name"))};
        for (size_t i = 0; written && i < COUNT_OF(fields); i++)
            put_uint(mode + fields[i].place, fields[i].size,
                     reader_number(image->reader, node, fields[i].path, UINT32_MAX, fields[i].fallback));
        sii_put_bytes(&image->writer, mode, written ? sizeof mode : 0);
    }
}

static bool put_categories(struct image *image)
{
    struct sii_writer *writer = &image->writer;
    uint8_t general[GENERAL_SIZE] = {0};
    sii_rewind(writer);
    make_general(image, general);
    put_dc_modes(image, false);
    bool has_general = put_raw_categories(image);
    sii_put_strings(writer);
    sii_put_category(writer, CATEGORY_GENERAL, general, has_general ? 0 : sizeof general);
    put_memory(image);
    put_pdos(image, PDO_TRANSMIT);
    put_pdos(image, PDO_RECEIVE);
    sii_open(writer, CATEGORY_DC);
    put_dc_modes(image, true);
    sii_close(writer);
    return sii_finish(writer);
}

static bool try_detail(struct image *image, enum detail detail, size_t eeprom_size)
{
    image->detail = detail;
    image->writer.string_count = 0;
    put_categories(image);
    image->reader->quiet = true;
    return put_categories(image) && image->writer.size <= eeprom_size;
}

/* Returns the EEPROM's size, or 0. */
static size_t compose(struct image *image)
{
    struct reader *reader = image->reader;
    const struct node *given = node_at(image->device, "Eeprom/ByteSize");
    size_t size = reader_number(reader, given, "", UINT32_MAX, EEPROM_USUAL);
    size = size < EEPROM_MIN ? EEPROM_MIN : earlier(size, SII_IMAGE_MAX) / KIBIT * KIBIT;
    put_header(image);
    /* With modules the PDOs vary, so an EEPROM that is written at the factory cannot list them. */
    bool has_coe = reader->outline.coe;
    enum detail detail = has_coe && node_at(image->device, "Slots") ? NO_PDOS : EVERYTHING;
    bool fits = false;
    while (!fits && detail < (has_coe ? DETAIL_COUNT : NO_PDOS))
        fits = try_detail(image, detail++, size);
    if (!fits && !try_detail(image, EVERYTHING, SII_IMAGE_MAX) && !try_detail(image, detail - 1, SII_IMAGE_MAX))
        return 0;
    reader->quiet = false;
    while (size < image->writer.size)
        size = earlier(size * 2, SII_IMAGE_MAX);
    if (!fits && given)
        reader_warn(reader, given, "the description does not fit this EEPROM, which gets %zu bytes", size);
    put_u16(image->writer.image + 2 * SII_SIZE, (uint16_t)(size / KIBIT - 1));
    memset(image->writer.image + image->writer.size, UINT8_MAX, size - image->writer.size);
    return size;
}

/* Some files hold the whole image. Returns its size, or 0. */
static size_t take_whole(struct image *image)
{
    struct reader *reader = image->reader;
    const struct node *data = node_at(image->device, "Eeprom/Data");
    data = data ? data : node_at(image->device, "Eeprom/ConfigData");
    if (strlen(node_text(data, "")) < 2 * SII_HEADER_SIZE || !reader_bytes(reader, data))
        return 0;
    const uint8_t *bytes = (const uint8_t *)reader->bytes.data;
    size_t size = earlier(reader->bytes.length, SII_IMAGE_MAX);
    bool complete = size >= SII_HEADER_SIZE && get_u32(bytes + 2 * SII_IDENTITY) == reader->outline.identity[0] &&
                    sii_find(bytes, size, CATEGORY_SM).size == reader->outline.sm_count * SII_SM_SIZE;
    for (size_t i = 1; complete && i < IDENTITY_SERIAL - 1; i++)
        complete = get_u32(bytes + 2 * SII_IDENTITY + sizeof(uint32_t) * i) == reader->outline.identity[i];
    if (!complete || (!reader->outline.coe && reader->outline.pdo_count &&
                      !sii_find(bytes, size, CATEGORY_RXPDO).size && !sii_find(bytes, size, CATEGORY_TXPDO).size)) {
        reader_warn(reader, data, "this image does not agree with the device's description, which counts");
        return 0;
    }
    memcpy(image->writer.image, bytes, size);
    put_u16(image->writer.image + 2 * SII_CHECKSUM, sii_checksum(bytes));
    return size;
}

bool read_image(struct reader *reader)
{
    struct image image = {.reader = reader, .device = reader->device, .language = LANGUAGE_ENGLISH};
    image.writer.capacity = SII_IMAGE_MAX;
    if (!(image.writer.image = reader_allocate(reader, SII_IMAGE_MAX)))
        return false;
    if (reader->outline.identity[0] == VENDOR_BECKHOFF) /* whose EEPROMs have the German names */
        image.language = LANGUAGE_GERMAN;
    const char *group_type = node_text(reader->device, "GroupType");
    EACH_NODE(group, reader->device->tree->root, "Descriptions/Groups/Group")
        if (!image.group && strcmp(node_text(group, "Type"), group_type) == 0)
            image.group = group;

    size_t size = take_whole(&image);
    if (!size && !(size = compose(&image)))
        return node_fail(reader->device, reader->error, "the SII image would have more than %d bytes", SII_IMAGE_MAX);
    builder_sii(reader->builder, image.writer.image, size);
    return true;
}
