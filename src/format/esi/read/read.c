/* From a device of an ESI file to a dictionary. */
#include "format/esi/read/reader.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/arena.h"

static void warn(void *context, const void *origin, const char *text)
{
    reader_warn(context, origin, "%s", text);
}

static uint8_t coe_flags_of(const struct node *device)
{
    static const struct {
        const char *attribute;
        enum coe_flag flag;
    } flags[] = {{"@SdoInfo", COE_SDO_INFO},
                 {"@PdoAssign", COE_PDO_ASSIGN},
                 {"@PdoConfig", COE_PDO_CONFIG},
                 {"@PdoUpload", COE_PDO_UPLOAD},
                 {"@CompleteAccess", COE_COMPLETE_ACCESS}};
    const struct node *coe = node_at(device, "Mailbox/CoE");
    unsigned all = coe ? COE_SDO : 0;
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        all |= node_is_true(coe, flags[i].attribute) ? flags[i].flag : 0;
    return (uint8_t)all;
}

/* As in 1000h. A module's profile counts where the device names none. */
static uint32_t device_type_of(struct reader *reader)
{
    for (const struct part *part = reader->parts; part < reader->parts + reader->part_count; part++) {
        const struct node *profile = node_at(part->node, "Profile");
        if (!node_at(profile, "ProfileNo"))
            profile = node_at(profile, "ChannelInfo");
        uint32_t number = reader_number(reader, profile, "ProfileNo", UINT16_MAX, 0);
        if (number)
            return number | reader_number(reader, profile, "AddInfo", UINT16_MAX, 0) << 16;
    }
    return 0;
}

static void read_identity(struct reader *reader)
{
    struct outline *outline = &reader->outline;
    const struct node *type = node_at(reader->device, "Type");
    outline->identity[0] = reader_number(reader, reader->device->tree->root, "Vendor/Id", UINT32_MAX, 0);
    outline->identity[1] = reader_number(reader, type, "@ProductCode", UINT32_MAX, 0);
    outline->identity[2] = reader_number(reader, type, "@RevisionNo", UINT32_MAX, 0);
    outline->identity[3] = reader_number(reader, type, "@SerialNo", UINT32_MAX, 0);
    outline->device_type = device_type_of(reader);
    outline->order_code = node_text(type, "");
    outline->name = reader_name(reader->device, LANGUAGE_ENGLISH);
}

static void settle_coe(struct reader *reader)
{
    struct outline *outline = &reader->outline;
    bool has_mailbox = false;
    for (size_t n = 0; n < outline->sm_count; n++)
        has_mailbox |= outline->sms[n].type == SM_FOR_MAILBOX_OUT && outline->sms[n].length;
    outline->coe = coe_flags_of(reader->device);
    if (outline->coe && !has_mailbox) {
        reader_warn(reader, node_at(reader->device, "Mailbox"), "no sync manager is a mailbox, so there is no CoE");
        outline->coe = 0;
    } else if (has_mailbox && !node_at(reader->device, "Mailbox")) {
        reader_warn(reader, NULL, "there is a mailbox but no Mailbox element, so CoE is assumed");
        outline->coe = COE_SDO | COE_PDO_ASSIGN | COE_PDO_CONFIG;
    }
}

static void copy_number(struct reader *reader, const char *key, const struct node *node, const char *path)
{
    uint32_t value = reader_number(reader, node, path, UINT16_MAX, 0);
    if (value)
        builder_number(reader->builder, ON_ETHERCAT, key, value);
}

static bool carries_safety(const struct reader *reader)
{
    const struct outline *outline = &reader->outline;
    for (const struct outline_pdo *pdo = outline->pdos; pdo < outline->pdos + outline->pdo_count; pdo++)
        if (pdo->sm != SII_NO_SM &&
            (node_at(pdo->origin, "@SafetyPdoType") || node_at(pdo->origin, "@SafetyConnNumber") ||
             strcasestr(pdo->name, "FSoE") || (pdo->entry_count && strcasestr(pdo->entries->name, "FSoE"))))
            return true;
    return false;
}

/* The modular device profile numbers the kinds of channel. Those for motors of any kind are from 700. */
static bool has_motor_channel(struct reader *reader)
{
    enum { MODULAR_PROFILE = 5001, MOTORS_FIRST = 700, MOTORS_LAST = 799 };
    for (const struct part *part = reader->parts; part < reader->parts + reader->part_count; part++) {
        EACH_NODE(profile, part->node, "Profile") {
            const struct node *first = node_at(profile, "ChannelInfo");
            for (const struct node *channel = first ? first : profile; channel;
                 channel = first ? node_next(channel) : NULL) {
                uint32_t kind = reader_number(reader, channel, "AddInfo", UINT16_MAX, 0);
                if (reader_number(reader, channel, "ProfileNo", UINT16_MAX, MODULAR_PROFILE) == MODULAR_PROFILE &&
                    kind >= MOTORS_FIRST && kind <= MOTORS_LAST)
                    return true;
            }
        }
    }
    return false;
}

/* What the controller needs to know besides the SII. */
static void add_properties(struct reader *reader)
{
    const struct node *device = reader->device;
    builder_property(reader->builder, ON_ETHERCAT, "vendor-name",
                     reader_name(node_at(device->tree->root, "Vendor"), LANGUAGE_ENGLISH));
    if (node_at(device, "Dc/OpMode"))
        builder_number(reader->builder, ON_ETHERCAT, "distributed-clock", 1);
    copy_number(reader, "esc-ram", device, "Info/EtherCATController/DpramSize");
    copy_number(reader, "esc-sms", device, "Info/EtherCATController/SmCount");
    copy_number(reader, "esc-fmmus", device, "Info/EtherCATController/FmmuCount");
    const struct node *sm = node_at(device, "Sm");
    size_t data_max = 0;
    bool unlimited = false;
    for (size_t n = 0; n < reader->outline.sm_count; n++, sm = node_next(sm)) {
        if (outline_carries_data(&reader->outline.sms[n])) {
            size_t size = (outline_bits(&reader->outline, n) + 7) / 8;
            size_t most = reader_number(reader, sm, "@MaxSize", UINT16_MAX, 0);
            unlimited |= !most || most < size;
            data_max = most > data_max ? most : data_max;
        }
        if (reader->outline.sms[n].type == SM_FOR_MAILBOX_OUT) {
            copy_number(reader, "mailbox-min", sm, "@MinSize");
            copy_number(reader, "mailbox-max", sm, "@MaxSize");
        }
    }
    if (data_max && !unlimited)
        builder_number(reader->builder, ON_ETHERCAT, "process-data-max", (uint32_t)data_max);
    if (node_at(device, "StandsInFor")) /* only format/import writes it */
        builder_property(reader->builder, ON_ETHERCAT, "stands-in-for", node_text(device, "StandsInFor"));
    if (carries_safety(reader))
        builder_property(reader->builder, ON_ETHERCAT, "unserved", "FSoE");
    if (has_motor_channel(reader) || node_at(device, "Mailbox/SoE") ||
        (uint16_t)reader->outline.device_type == PROFILE_OF_DRIVES)
        builder_number(reader->builder, ON_ETHERCAT, "drives-motor", 1);
}

static const char *option_of(struct reader *reader, const struct esi_choice *choice, enum esi_option option)
{
    text_clear(&reader->option);
    choice_option(choice, option, &reader->option);
    return text_string(&reader->option);
}

static bool build(struct reader *reader, const struct esi_choice *choice)
{
    /* End caps and feed terminals are in the files for the sake of the drawing. */
    if (!node_at(reader->device, "Type/@ProductCode") && !node_at(reader->device, "Eeprom") &&
        !node_at(reader->device, "Sm"))
        return node_fail(reader->device, reader->error, "'%.60s' is a passive part that no master sees: leave it out",
                         node_text(reader->device, "Type"));
    if (!read_slots(reader, option_of(reader, choice, ESI_MODULES)))
        return false;
    for (size_t i = 1; i < reader->part_count; i++)
        if (!reader_spend(reader, reader->parts[i].node, reader_weight(reader->parts[i].node, UINT_MAX)))
            return false;
    read_identity(reader);
    if (!read_sms(reader))
        return false;
    settle_coe(reader);
    const struct part *end = reader->parts + reader->part_count;
    for (const struct part *part = reader->parts; reader->outline.coe && part < end; part++)
        if (!read_dictionaries(reader, part))
            return false;
    if (reader->outline.coe && !reader->outline.has_dictionary)
        reader_warn(reader, NULL, "there is no dictionary, so the device has little more than what its PDOs map");
    if (!read_pdos(reader) || !read_image(reader) || !read_dc_mode(reader, option_of(reader, choice, ESI_DC_MODE)))
        return false;
    if ((reader_lists_no_pdos(reader) && !outline_has_assignments(reader->builder) &&
         !outline_assume_bytes(&reader->outline, reader->error)) ||
        !outline_complete(&reader->outline, reader->builder, reader->error))
        return node_fail(reader->device, reader->error, "%s", reader->error->text);
    add_module_objects(reader);
    for (const struct part *part = reader->parts; reader->outline.coe && part < end; part++)
        if (!read_start_up_commands(reader, part))
            return false;
    add_pdo_rules(reader);
    add_properties(reader);
    add_demands(reader);
    reader_finish_warnings(reader);
    return !(reader->bytes.failed || reader->option.failed) || fail(reader->error, "out of memory");
}

struct dictionary *esi_read(struct esi_catalog *catalog, const struct esi_choice *choice, struct error *error)
{
    struct reader *reader = calloc(1, sizeof *reader);
    struct builder *builder = reader ? builder_new() : NULL;
    if (!builder) {
        free(reader);
        return fail_null(error, "out of memory");
    }
    reader->catalog = catalog;
    reader->device = choice->device;
    reader->builder = builder;
    reader->error = error;
    reader->outline.warn = warn;
    reader->outline.context = reader;

    struct dictionary *dictionary = NULL;
    if (!build(reader, choice))
        builder_free(builder);
    else if (!(dictionary = builder_finish(builder, error)))
        node_fail(choice->device, error, "%s", error->text);
    text_free(&reader->bytes);
    text_free(&reader->option);
    arena_free(reader->outline.arena);
    free(reader);
    return dictionary;
}
