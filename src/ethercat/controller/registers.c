/* The controller's registers: which there are, their values after a reset, and what reading and writing them does. */
#include "ethercat/esc.h"

#include <stdlib.h>
#include <string.h>

#define KIB               1024
#define WATCHDOG_DIVIDER  2498 /* 100 us */
#define WATCHDOG_TICKS    1000
#define WATCHDOG_CLOCK_NS 40
#define AL_EVENT_MASK     0x00FFFF0F
#define SPEED_START       0x1000
#define FILTER_DEPTHS     0x0C04
#define PROTECTED_END     0x0F10 /* of the registers that 0021h protects */

enum { FIFO_SIZE = 0x07, FIFO_FOR_EBUS = 0xC0, DROPS_OTHER_FRAMES = 0x01, PROTECTS = 0x01 };
enum { PORT_ABSENT, PORT_UNCONFIGURED, PORT_IS_EBUS, PORT_IS_MII }; /* two bits of 0007h for each */
enum { TYPE_ET1200 = 0x12 };

/* clang-format off */
static const struct {
    uint16_t first, size;
    enum register_access access;
    enum chip_clock needs;
} registers[] = {
    { REG_TYPE,              10,   REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_STATION,           2,    REGISTER_WRITABLE,  CHIP_NO_CLOCK },
    { REG_ALIAS,             2,    REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_REGISTERS_UNLOCK,  1,    REGISTER_COMMAND,   CHIP_NO_CLOCK },
    { REG_REGISTERS_PROTECT, 1,    REGISTER_WRITABLE,  CHIP_NO_CLOCK },
    { REG_ALL_UNLOCK,        1,    REGISTER_COMMAND,   CHIP_NO_CLOCK },
    { REG_ALL_PROTECT,       1,    REGISTER_WRITABLE,  CHIP_NO_CLOCK },
    { REG_RESET,             1,    REGISTER_COMMAND,   CHIP_NO_CLOCK },
    { REG_DL_CONTROL,        4,    REGISTER_WRITABLE,  CHIP_NO_CLOCK },
    { REG_READ_WRITE_OFFSET, 2,    REGISTER_WRITABLE,  CHIP_NO_CLOCK },
    { REG_DL_STATUS,         2,    REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_AL_CONTROL,        2,    REGISTER_WRITABLE,  CHIP_NO_CLOCK },
    { REG_AL_STATUS,         6,    REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_PDI_CONTROL,       2,    REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_PDI_CONFIG,        4,    REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_EVENT_MASK,        2,    REGISTER_WRITABLE,  CHIP_NO_CLOCK },
    { REG_AL_EVENT_MASK,     4,    REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_EVENT_REQUEST,     2,    REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_AL_EVENT_REQUEST,  4,    REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_RX_ERRORS,         20,   REGISTER_COMMAND,   CHIP_NO_CLOCK },
    { REG_WATCHDOG_DIVIDER,  2,    REGISTER_WRITABLE,  CHIP_NO_CLOCK },
    { REG_PDI_WATCHDOG_TIME, 2,    REGISTER_WRITABLE,  CHIP_NO_CLOCK },
    { REG_WATCHDOG_TIME,     2,    REGISTER_WRITABLE,  CHIP_NO_CLOCK },
    { REG_WATCHDOG_STATUS,   2,    REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_WATCHDOG_COUNT,    2,    REGISTER_COMMAND,   CHIP_NO_CLOCK },
    { REG_EEPROM_OWNER,      16,   REGISTER_WRITABLE,  CHIP_NO_CLOCK },
    { REG_EEPROM_OWNER + 1,  1,    REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_MII,               6,    REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_RECEIVE_TIMES,     16,   REGISTER_READ_ONLY, CHIP_RECEIVE_TIMES },
    { REG_RECEIVE_TIMES,     4,    REGISTER_COMMAND,   CHIP_RECEIVE_TIMES },
    { REG_SYSTEM_TIME,       8,    REGISTER_COMMAND,   CHIP_CLOCK_32 },
    { REG_RECEIVE_TIME,      8,    REGISTER_READ_ONLY, CHIP_CLOCK_32 },
    { REG_TIME_OFFSET,       0x16, REGISTER_WRITABLE,  CHIP_CLOCK_32 },
    { REG_TIME_DIFFERENCE,   4,    REGISTER_READ_ONLY, CHIP_CLOCK_32 },
    { REG_SPEED_DIFFERENCE,  2,    REGISTER_READ_ONLY, CHIP_CLOCK_32 },
    { REG_SYNC_UNIT,         0x2A, REGISTER_WRITABLE,  CHIP_CLOCK_32 },
    { REG_SYNC_PULSE_LENGTH, 14,   REGISTER_READ_ONLY, CHIP_CLOCK_32 },
    { REG_SYNC1_NEXT,        8,    REGISTER_READ_ONLY, CHIP_CLOCK_32 },
    { REG_LATCH_STATUS,      0x22, REGISTER_READ_ONLY, CHIP_CLOCK_32 },
    { REG_BUFFER_TIMES,      4,    REGISTER_READ_ONLY, CHIP_CLOCK_32 },
    { REG_BUFFER_TIMES + 8,  8,    REGISTER_READ_ONLY, CHIP_CLOCK_32 },
    { REG_POWER_ON_VALUES,   2,    REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_DIGITAL_OUTPUTS,   4,    REGISTER_WRITABLE,  CHIP_NO_CLOCK },
    { REG_GENERAL_OUTPUTS,   2,    REGISTER_WRITABLE,  CHIP_NO_CLOCK },
    { REG_GENERAL_INPUTS,    2,    REGISTER_READ_ONLY, CHIP_NO_CLOCK },
    { REG_USER_RAM,          0x80, REGISTER_WRITABLE,  CHIP_NO_CLOCK },
};
/* clang-format on */

const uint8_t *esc_register_map(struct ecat_line *line, const struct subdevice_chip *chip)
{
    struct register_map *map = line->register_maps;
    while (map && (map->fmmus != chip->fmmus || map->sms != chip->sms || map->clock != chip->clock))
        map = map->next;
    if (map)
        return map->access;
    if (!(map = malloc(sizeof *map)))
        return NULL;
    *map = (struct register_map){line->register_maps, chip->fmmus, chip->sms, chip->clock, {REGISTER_ABSENT}};
    line->register_maps = map;
    for (size_t i = 0; i < COUNT_OF(registers); i++)
        if (chip->clock >= registers[i].needs)
            memset(map->access + registers[i].first, (int)registers[i].access, registers[i].size);
    memset(map->access + REG_FMMU, REGISTER_WRITABLE, (size_t)chip->fmmus * FMMU_SIZE);
    memset(map->access + REG_SM, REGISTER_WRITABLE, (size_t)chip->sms * SM_SIZE);
    for (unsigned n = 0; n < chip->sms; n++)
        map->access[REG_SM_AT(n) + SM_STATUS] = map->access[REG_SM_AT(n) + SM_PDI_CONTROL] = REGISTER_READ_ONLY;
    return map->access;
}

static void configure_watchdog(struct esc *esc)
{
    nanos tick = (get_u16(esc->memory + REG_WATCHDOG_DIVIDER) + 2U) * (nanos)WATCHDOG_CLOCK_NS;
    bool running = esc->watchdog.due != NEVER;
    monitor_reset(&esc->watchdog, tick * get_u16(esc->memory + REG_WATCHDOG_TIME));
    if (running || !esc->watchdog.period)
        esc_feed_watchdog(esc);
    device_wake(esc->device);
}

/* Each route counts the devices that raise an event, so that a datagram need not ask them. */
void esc_set_events(struct esc *esc, unsigned events, bool present)
{
    unsigned requested = get_u16(esc->memory + REG_EVENT_REQUEST);
    requested = present ? requested | events : requested & ~events;
    put_u16(esc->memory + REG_EVENT_REQUEST, (uint16_t)requested);
    unsigned raised = esc->side == ECAT_NOWHERE ? 0 : requested & get_u16(esc->memory + REG_EVENT_MASK);
    unsigned changed = esc->side == ECAT_NOWHERE ? 0 : raised ^ esc->events;
    esc->events = (uint16_t)raised;
    for (unsigned bit = 0; changed >> bit; bit++) {
        if (!(changed >> bit & 1))
            continue;
        struct route *route = &esc->line->routes[esc->side];
        route->raised[bit] = (uint16_t)(route->raised[bit] + (raised >> bit & 1 ? 1 : -1));
        route->events = (uint16_t)(route->raised[bit] ? route->events | 1U << bit : route->events & ~(1U << bit));
    }
}

/* An ET1100's power-on values have the ports beyond the first two, and then a bit for each port that is MII. */
static void show_ports(struct esc *esc)
{
    const uint8_t *kinds = esc->description.ports;
    unsigned ports = esc->description.chip.type == TYPE_ET1200 ? PORT_UNCONFIGURED << 2 * 3 : PORT_ABSENT;
    unsigned straps = (kinds[2] ? 1U : 0) | (kinds[3] ? 2U : 0);
    for (unsigned n = 0; n < ECAT_PORTS; n++) {
        ports |= (kinds[n] == SII_PORT_MII ? PORT_IS_MII : kinds[n] ? PORT_IS_EBUS : 0U) << 2 * n;
        straps |= (kinds[n] == SII_PORT_MII ? 1U : 0) << (2 + n);
    }
    esc->memory[REG_PORTS] = (uint8_t)ports;
    esc->memory[REG_POWER_ON_VALUES] = (uint8_t)straps;
    esc->memory[REG_DL_FIFO] = FIFO_SIZE | (memchr(kinds, SII_PORT_EBUS, ECAT_PORTS) ? FIFO_FOR_EBUS : 0);
}

void esc_reset(struct esc *esc)
{
    const struct subdevice_chip *chip = &esc->description.chip;
    uint8_t *memory = esc->memory;
    memset(memory, 0, SUBDEVICE_RAM_START);
    memory[REG_TYPE] = chip->type;
    memory[REG_REVISION] = chip->revision;
    put_u16(memory + REG_BUILD, chip->build);
    memory[REG_FMMU_COUNT] = chip->fmmus;
    memory[REG_SM_COUNT] = chip->sms;
    memory[REG_RAM_SIZE] = (uint8_t)(esc->description.ram_size / KIB);
    put_u16(memory + REG_FEATURES, chip->features);
    show_ports(esc);
    memory[REG_DL_CONTROL] = DROPS_OTHER_FRAMES;
    put_u16(memory + REG_AL_CONTROL, AL_INIT);
    put_u16(memory + REG_AL_STATUS, AL_INIT);
    put_u32(memory + REG_AL_EVENT_MASK, AL_EVENT_MASK);
    put_u16(memory + REG_WATCHDOG_DIVIDER, WATCHDOG_DIVIDER);
    put_u16(memory + REG_PDI_WATCHDOG_TIME, WATCHDOG_TICKS);
    put_u16(memory + REG_WATCHDOG_TIME, WATCHDOG_TICKS);
    put_u16(memory + REG_SPEED_START, SPEED_START);
    put_u16(memory + REG_FILTER_DEPTHS, FILTER_DEPTHS);
    memset(esc->sms, 0, sizeof esc->sms);
    for (unsigned n = 0; n < chip->sms; n++)
        esc_sm_registers(esc, n)[SM_STATUS] = SM_NO_BUFFER;
    esc->fresh = esc->refused = esc->written = esc->watchdog_sms = 0;
    esc->sms_written = esc->resetting = false;
    esc->request_at = esc->watchdog.due = NEVER;
    configure_watchdog(esc);
    clock_reset(esc);
    eeprom_power_on(esc);
}

/* What the firmware has yet to see. */
static uint32_t al_events(const struct esc *esc)
{
    unsigned sms = esc->fresh;
    if (esc_sm_registers(esc, SM_MAILBOX_OUT)[SM_STATUS] & SM_FULL)
        sms |= 1U << SM_MAILBOX_OUT;
    return (esc->request_at != NEVER && !esc->description.emulation ? AL_EVENT_CONTROL : 0U) |
           (esc->sms_written ? AL_EVENT_SM_CHANGED : 0U) | (esc->watchdog.lost ? AL_EVENT_WATCHDOG : 0U) |
           sms * AL_EVENT_SM_0;
}

bool registers_read(struct esc *esc, size_t offset, uint8_t *data, size_t size)
{
    if (overlaps(offset, size, REG_SYSTEM_TIME, REG_SYNC0_CYCLE - REG_SYSTEM_TIME) &&
        esc->description.distributed_clock)
        clock_before_read(esc);
    esc->clock.accesses += overlaps(offset, size, REG_SYSTEM_TIME, 1);
    /* Without firmware the state has changed by the next frame, even if the device has had no step since. */
    if (device_now(esc->device) >= esc->request_at && esc->description.emulation && esc->boot_at == NEVER &&
        esc->requested_in != esc->line->frames)
        al_obey(esc);
    if (overlaps(offset, size, REG_AL_EVENT_REQUEST, 4))
        put_u32(esc->memory + REG_AL_EVENT_REQUEST, al_events(esc));
    bool counted = false;
    for (size_t i = 0; i < size; i++) {
        if (esc->access[offset + i] != REGISTER_ABSENT) {
            data[i] = esc->memory[offset + i];
            counted = true;
        }
    }
    unsigned seen = (overlaps(offset, size, REG_DL_STATUS, 2) ? EVENT_DL_STATUS : 0U) |
                    (overlaps(offset, size, REG_AL_STATUS, 2) ? EVENT_AL_STATUS : 0U);
    if (seen & esc->memory[REG_EVENT_REQUEST])
        esc_set_events(esc, seen, false);
    return counted;
}

/* A write clears a counter, whatever the value. */
static void clear_counters(struct esc *esc, size_t offset, size_t size, size_t first, size_t length)
{
    if (overlaps(offset, size, first, length))
        memset(esc->memory + first, 0, length);
}

/* "R", "E" and "S", one after the other. The register shows how far that has got. */
static void spell_reset(struct esc *esc, uint8_t letter)
{
    static const uint8_t word[] = {'R', 'E', 'S'};
    uint8_t *progress = esc->memory + REG_RESET;
    *progress = letter == word[*progress] ? *progress + 1 : letter == word[0];
    if (*progress < sizeof word)
        return;
    *progress = 0;
    esc->resetting = true;
    device_wake(esc->device);
}

static void written(struct esc *esc, size_t offset, const uint8_t *data, size_t size)
{
    struct device *device = esc->device;
    /* decode_sm() knows whether a sync manager has really changed, which a mailbox's repeat request does not do. */
    if (offset < REG_SM)
        line_registers_changed(esc->line, offset, size);
    if (overlaps(offset, size, REG_STATION, 2))
        esc->port->address = get_u16(esc->memory + REG_STATION);
    /* Writing the loop control also opens the ports that have closed for good by themselves. */
    for (unsigned n = 0; overlaps(offset, size, REG_DL_LOOP, 1) && n < ECAT_PORTS; n++)
        esc->ports[n].held &= !esc->ports[n].link;
    if (overlaps(offset, size, REG_RESET, 1))
        spell_reset(esc, data[REG_RESET - offset]);
    if (overlaps(offset, size, REG_AL_CONTROL, 1)) {
        /* Masters repeat a request while they wait for it. */
        if (esc->request_at == NEVER)
            esc->request_at = device_now(device) + quirk_delay(&device->quirks, QUIRK_SLOW_TRANSITION);
        esc->requested_in = esc->line->frames;
        device_wake(device);
    }
    if (overlaps(offset, size, REG_EVENT_MASK, 2))
        esc_set_events(esc, 0, true);
    clear_counters(esc, offset, size, REG_RX_ERRORS, REG_PROCESSING_ERRORS - REG_RX_ERRORS);
    clear_counters(esc, offset, size, REG_PROCESSING_ERRORS, REG_LOST_LINKS - REG_PROCESSING_ERRORS);
    clear_counters(esc, offset, size, REG_LOST_LINKS, ECAT_PORTS);
    clear_counters(esc, offset, size, REG_WATCHDOG_COUNT, 2);
    if (overlaps(offset, size, REG_WATCHDOG_DIVIDER, 2) || overlaps(offset, size, REG_WATCHDOG_TIME, 2))
        configure_watchdog(esc);
    if (overlaps(offset, size, REG_SM, SUBDEVICE_SMS_MAX * SM_SIZE)) {
        esc_decode_sms(esc);
        esc->sms_written = true;
        device_wake(device);
    }
    if (esc->description.chip.clock)
        clock_written(esc, offset, data, size);
}

bool esc_is_protected(const struct esc *esc)
{
    return (esc->memory[REG_REGISTERS_PROTECT] | esc->memory[REG_ALL_PROTECT]) & PROTECTS;
}

/* A protection is lifted for the rest of a frame that writes the register before it. */
size_t esc_writable_size(struct esc *esc, size_t offset, size_t size)
{
    if (offset == REG_REGISTERS_UNLOCK || offset == REG_ALL_UNLOCK)
        esc->unlocked_in[offset == REG_ALL_UNLOCK] = esc->line->frames;
    if (esc->memory[REG_ALL_PROTECT] & PROTECTS && esc->unlocked_in[1] != esc->line->frames)
        return 0;
    if (esc->memory[REG_REGISTERS_PROTECT] & PROTECTS && esc->unlocked_in[0] != esc->line->frames &&
        offset < PROTECTED_END)
        return offset == REG_ALL_UNLOCK;
    return size;
}

/* A sync manager's start, length and control byte can be written only while it is disabled. Its byte for that comes
 * after them, so this holds for a whole write as it did at its beginning. */
static bool is_held(const struct esc *esc, size_t offset)
{
    return offset >= REG_SM && offset < REG_SM_AT(SUBDEVICE_SMS_MAX) && offset % SM_SIZE <= SM_CONTROL &&
           esc->memory[offset - offset % SM_SIZE + SM_ACTIVATE] & SM_ENABLED;
}

bool registers_write(struct esc *esc, size_t offset, const uint8_t *data, size_t size)
{
    uint16_t eeprom_status = get_u16(esc->memory + REG_EEPROM_CONTROL);
    bool counted = false, held = false;
    for (size_t i = 0; i < size; i++) {
        counted |= esc->access[offset + i] >= REGISTER_COMMAND;
        if (is_held(esc, offset + i))
            held |= esc->memory[offset + i] != data[i];
        else if (esc->access[offset + i] == REGISTER_WRITABLE)
            esc->memory[offset + i] = data[i];
    }
    if (held)
        EMIT(esc->device, EVENT_WRITE_IGNORED, .ignored = {offset, size, data});
    if (!counted)
        return false;
    written(esc, offset, data, size);
    if (overlaps(offset, size, REG_EEPROM_CONTROL, 2))
        eeprom_command(esc, eeprom_status);
    return true;
}
