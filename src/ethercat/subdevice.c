/* Makes a subdevice: all the memory that it will use, but for the files of FoE. */
#include "ethercat/esc.h"

#include <stdlib.h>

static size_t largest_mailbox(const struct subdevice *description)
{
    size_t largest = 0;
    for (unsigned n = SM_MAILBOX_OUT; n <= SM_MAILBOX_IN; n++) {
        largest = description->mailbox_sizes[n].max > largest ? description->mailbox_sizes[n].max : largest;
        largest = description->bootstrap[n].size > largest ? description->bootstrap[n].size : largest;
    }
    return largest;
}

static bool add_mailbox(struct esc *esc)
{
    struct mailbox *mailbox = &esc->mailbox;
    unsigned protocols = esc->description.protocols;
    mailbox->capacity = largest_mailbox(&esc->description);
    mailbox->reply = calloc(2, mailbox->capacity + 1);
    if (!mailbox->reply || !sdo_init(&mailbox->sdo, esc->device, BUS_ETHERCAT))
        return false;
    mailbox->previous = mailbox->reply + mailbox->capacity;
    return (!(protocols & PROTOCOL_EOE) || (esc->eoe = calloc(1, sizeof *esc->eoe))) &&
           (!(protocols & PROTOCOL_FOE) || (esc->foe = calloc(1, sizeof *esc->foe)));
}

struct esc *esc_new(struct ecat_line *line, struct device *device)
{
    const struct dictionary *dictionary = device->values.dictionary;
    struct esc *esc = malloc(sizeof *esc);
    if (!esc)
        return NULL;
    *esc = (struct esc){
        .device = device,
        .line = line,
        .port = &device->ports[BUS_ETHERCAT],
        .side = ECAT_NOWHERE,
        .remap_needs_zero = dictionary_number(dictionary, BUS_ETHERCAT, "remap-needs-zero", 1),
        .numbered_names = dictionary_number(dictionary, BUS_ETHERCAT, "numbered-names", 0),
        .segments_sdo = dictionary_number(dictionary, BUS_ETHERCAT, "segmented-sdo", 1),
        .marks_backup = dictionary_number(dictionary, BUS_ETHERCAT, "marks-backup", 0),
    };
    for (unsigned n = 0; n < ECAT_PORTS; n++)
        esc->ports[n] = (struct esc_port){.master = ECAT_NOWHERE, .side = ECAT_NOWHERE};
    subdevice_describe(dictionary, &esc->description);
    esc->zeroes_outputs = dictionary_number(dictionary, BUS_ETHERCAT, "zero-outputs", esc->description.emulation);
    bool has_channels = channels_new(esc); /* first, so that all that a cycle reads lies in few pages */
    esc->access = esc_register_map(line, &esc->description.chip);
    esc->memory_size = SUBDEVICE_RAM_START + esc->description.ram_size;
    esc->memory = calloc(1, esc->memory_size);
    esc->eeprom = malloc(esc->description.eeprom_size);
    if (!esc->access || !esc->memory || !esc->eeprom || !add_mailbox(esc) || !has_channels) {
        esc_free(esc);
        return NULL;
    }
    esc->port->ops = &esc_ops;
    esc->port->transport = esc;
    return esc;
}

void ecat_renew(struct device *device)
{
    struct esc *esc = device->ports[BUS_ETHERCAT].transport;
    esc->eeprom_written = false;
    foe_forget(esc);
}

void esc_free(struct esc *esc)
{
    channels_free(esc);
    foe_forget(esc);
    free(esc->foe);
    sdo_free(&esc->mailbox.sdo);
    free(esc->mailbox.reply);
    free(esc->eoe);
    free(esc->eeprom);
    free(esc->memory);
    free(esc);
}
