/* The controller's EEPROM interface. Every command is done by the time that its frame returns. */
#include "ethercat/esc.h"

#include <string.h>

#define SHORT_ADDRESS_MAX 2048 /* bytes */
#define READ_SIZE         8
#define LOAD_ERRORS       (EEPROM_CHECKSUM_ERROR | EEPROM_NOT_LOADED)

static uint16_t word_at(const struct esc *esc, uint64_t word)
{
    return word < esc->description.eeprom_size / 2 ? get_u16(esc->eeprom + 2 * word) : UINT16_MAX;
}

/* Copies the configuration area to its registers, and returns the status. */
static unsigned load(struct esc *esc)
{
    uint16_t own_pdi = esc->description.chip.pdi_control;
    unsigned status = (own_pdi ? EEPROM_EMULATED : EEPROM_READS_8_BYTES) |
                      (esc->description.eeprom_size > SHORT_ADDRESS_MAX ? EEPROM_LONG_ADDRESSES : 0);
    /* The alias and DL status change here, and every other register in the reset that may have come before. */
    line_registers_changed(esc->line, 0, SUBDEVICE_RAM_START);
    if ((uint8_t)word_at(esc, SII_CHECKSUM) != sii_checksum(esc->eeprom))
        return status | LOAD_ERRORS;
    put_u16(esc->memory + REG_PDI_CONTROL, own_pdi ? own_pdi : word_at(esc, SII_PDI_CONTROL));
    put_u16(esc->memory + REG_PDI_CONFIG, word_at(esc, SII_PDI_CONFIG));
    put_u16(esc->memory + REG_PDI_CONFIG + 2, word_at(esc, SII_PDI_CONFIG_MORE));
    put_u16(esc->memory + REG_SYNC_PULSE_LENGTH, word_at(esc, SII_PULSE_LENGTH));
    esc->port->alias = word_at(esc, SII_ALIAS);
    put_u16(esc->memory + REG_ALIAS, esc->port->alias);
    return status;
}

/* What a master has written stays, except that an alias from the switches or a parameter comes first. */
void eeprom_power_on(struct esc *esc)
{
    uint16_t alias = device_address(esc->device, BUS_ETHERCAT);
    if (!esc->eeprom_written) {
        size_t size = ecat_sii_build(esc->device, esc->eeprom);
        memset(esc->eeprom + size, UINT8_MAX, esc->description.eeprom_size - size);
    } else if (alias && alias != word_at(esc, SII_ALIAS)) {
        put_u16(esc->eeprom + 2 * SII_ALIAS, alias);
        put_u16(esc->eeprom + 2 * SII_CHECKSUM, sii_checksum(esc->eeprom));
    }
    put_u16(esc->memory + REG_EEPROM_CONTROL, (uint16_t)load(esc));
}

void eeprom_command(struct esc *esc, uint16_t old_status)
{
    uint8_t *data = esc->memory + REG_EEPROM_DATA;
    uint16_t control = get_u16(esc->memory + REG_EEPROM_CONTROL);
    uint64_t word = get_u32(esc->memory + REG_EEPROM_ADDRESS);
    unsigned status = old_status & (EEPROM_EMULATED | EEPROM_READS_8_BYTES | EEPROM_LONG_ADDRESSES | LOAD_ERRORS);
    switch (control & EEPROM_COMMAND_MASK) {
    case 0:
        break;
    case EEPROM_READ:
        for (size_t i = 0; i < (status & EEPROM_READS_8_BYTES ? READ_SIZE : READ_SIZE / 2) / 2; i++)
            put_u16(data + 2 * i, word_at(esc, word + i));
        break;
    case EEPROM_WRITE:
        if (!(control & EEPROM_WRITE_ENABLE)) {
            status |= EEPROM_WRITE_ERROR;
        } else if (word >= esc->description.eeprom_size / 2) {
            status |= EEPROM_COMMAND_ERROR;
        } else {
            memcpy(esc->eeprom + 2 * word, data, 2);
            esc->eeprom_written = true;
        }
        break;
    case EEPROM_RELOAD:
        status = load(esc);
        device_wake(esc->device);
        break;
    default:
        status |= EEPROM_COMMAND_ERROR;
    }
    put_u16(esc->memory + REG_EEPROM_CONTROL, (uint16_t)status);
}
