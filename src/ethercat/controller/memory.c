/* The controller's memory as the master reaches it, and the sync managers that guard it. */
#include "ethercat/esc.h"

#include <string.h>

#define SMS_WITH_EVENTS 8

static void decode_sm(struct esc *esc, unsigned n)
{
    uint8_t *registers = esc_sm_registers(esc, n);
    uint32_t start = get_u16(registers + SM_START);
    uint32_t end = start + get_u16(registers + SM_LENGTH);
    bool enabled =
        registers[SM_ACTIVATE] & SM_ENABLED && start >= SUBDEVICE_OUTPUT_PINS && end > start && end <= esc->memory_size;
    struct sync_manager *sm = &esc->sms[n];
    struct sync_manager decoded = {
        .start = enabled ? start : 0,
        .end = enabled ? end : 0,
        .mailbox = (registers[SM_CONTROL] & SM_MODE_MASK) == SM_MODE_MAILBOX,
        .master_writes = (registers[SM_CONTROL] & SM_DIRECTION_MASK) == SM_MASTER_WRITES,
        .feeds_watchdog = registers[SM_CONTROL] & SM_FEEDS_WATCHDOG,
        .locked = registers[SM_PDI_CONTROL] & SM_LOCKED,
        .open = sm->open,
    };
    if (memcmp(&decoded, sm, offsetof(struct sync_manager, open)) == 0)
        return;
    *sm = decoded;
    sm->open = false;
    registers[SM_STATUS] = sm->mailbox ? 0 : SM_NO_BUFFER;
    if (n < SMS_WITH_EVENTS)
        esc_set_events(esc, (unsigned)EVENT_SM_0 << n, false);
    esc->watchdog_sms = (esc->watchdog_sms & ~(1U << n)) | (enabled && sm->feeds_watchdog ? 1U << n : 0);
    esc->sync.latches_until = 0;
    line_registers_changed(esc->line, REG_SM_AT(n), SM_SIZE);
}

void esc_decode_sms(struct esc *esc)
{
    for (unsigned n = 0; n < esc->description.chip.sms; n++)
        decode_sm(esc, n);
}

void esc_lock_sm(struct esc *esc, unsigned n, bool locked)
{
    uint8_t *control = esc_sm_registers(esc, n) + SM_PDI_CONTROL;
    *control = (uint8_t)((*control & ~SM_LOCKED) | (locked ? SM_LOCKED : 0));
    decode_sm(esc, n);
}

/* The master is told of what the firmware does, if it has asked for that, until it is its own turn. */
static void turn_mailbox(struct esc *esc, unsigned n, bool full, bool by_firmware)
{
    uint8_t *registers = esc_sm_registers(esc, n);
    registers[SM_STATUS] = full ? SM_FULL | SM_WAS_WRITTEN : SM_WAS_READ;
    if (registers[SM_CONTROL] & SM_TELLS_MASTER && n < SMS_WITH_EVENTS)
        esc_set_events(esc, (unsigned)EVENT_SM_0 << n, by_firmware);
}

void esc_turn_mailbox(struct esc *esc, unsigned n, bool full)
{
    turn_mailbox(esc, n, full, true);
}

static void mailbox_done(struct esc *esc, unsigned n, bool writing)
{
    turn_mailbox(esc, n, writing, false);
    int64_t every = esc->device->quirks.common[QUIRK_LOST_MAILBOX_READ];
    esc->line->loses_frame |= !writing && every && ++esc->mailbox.reads % every == 0;
    device_wake(esc->device);
}

/* Some devices have their process data in a single buffer. They turn it round at once, so it never holds a frame up. */
static bool takes_turns(const struct esc *esc, unsigned n)
{
    return esc->sms[n].mailbox && (esc->description.sms[n].type < SM_FOR_OUTPUTS || esc->port->state == PORT_BOOTSTRAP);
}

/* Finds the sync managers that an access touches. False if one of them forbids it. */
static bool ask_sync_managers(struct esc *esc, size_t offset, size_t size, bool writing, unsigned *touched)
{
    for (unsigned n = 0; offset + size > SUBDEVICE_OUTPUT_PINS && n < esc->description.chip.sms; n++) {
        const struct sync_manager *sm = &esc->sms[n];
        if (!overlaps(offset, size, sm->start, sm->end - sm->start))
            continue;
        if (sm->locked && writing && esc->output_sms >> n & 1) {
            esc->refused |= 1U << n;
            device_wake(esc->device);
        }
        bool full = esc_sm_registers(esc, n)[SM_STATUS] & SM_FULL;
        if (sm->locked || sm->master_writes != writing ||
            (takes_turns(esc, n) && (full == writing || (offset > sm->start && !sm->open))))
            return false;
        *touched |= 1U << n;
    }
    return true;
}

/* Notes what an access that ends there has completed. */
static void tell_sync_managers(struct esc *esc, size_t end, bool writing, unsigned touched)
{
    unsigned outputs = 0;
    for (unsigned n = 0; touched >> n; n++) {
        struct sync_manager *sm = &esc->sms[n];
        if (!(touched >> n & 1))
            continue;
        sm->open = end < sm->end;
        if (!sm->open && takes_turns(esc, n))
            mailbox_done(esc, n, writing);
        else if (!sm->open && writing)
            outputs |= 1U << n;
        else if (!sm->open)
            esc_inputs_read(esc);
        else if (writing && takes_turns(esc, n))
            EMIT_PLAIN(esc->device, EVENT_MAILBOX_WAITS);
    }
    if (outputs)
        esc_outputs_written(esc, outputs);
}

/* How much of an access lies in the registers. It is cut at the end of the memory, and before the part that the sync
 * managers forbid. */
static size_t split(struct esc *esc, size_t offset, size_t *size, bool writing, unsigned *touched)
{
    *size = offset < esc->memory_size ? earlier(*size, esc->memory_size - offset) : 0;
    if (*size && !ask_sync_managers(esc, offset, *size, writing, touched)) {
        *size = offset < SUBDEVICE_OUTPUT_PINS ? SUBDEVICE_OUTPUT_PINS - offset : 0;
        *touched = 0;
    }
    return offset < SUBDEVICE_RAM_START ? earlier(*size, SUBDEVICE_RAM_START - offset) : 0;
}

bool esc_read(struct esc *esc, uint16_t offset, uint8_t *data, size_t size)
{
    unsigned touched = 0;
    size_t registers = split(esc, offset, &size, false, &touched);
    bool counted = registers && registers_read(esc, offset, data, registers);
    if (size > registers)
        memcpy(data + registers, esc->memory + offset + registers, size - registers);
    tell_sync_managers(esc, offset + size, false, touched);
    return counted || size > registers;
}

bool esc_write(struct esc *esc, uint16_t offset, const uint8_t *data, size_t size)
{
    unsigned touched = 0;
    esc->mailbox_idle = false;
    size = size ? esc_writable_size(esc, offset, size) : 0;
    size_t registers = split(esc, offset, &size, true, &touched);
    bool counted = registers && registers_write(esc, offset, data, registers);
    if (size > registers)
        memcpy(esc->memory + offset + registers, data + registers, size - registers);
    tell_sync_managers(esc, offset + size, true, touched);
    return counted || size > registers;
}
