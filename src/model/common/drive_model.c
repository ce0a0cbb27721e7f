#include "model/common/drive_model.h"

#include <stdio.h>
#include <string.h>

#include "core/dictionary/profiles.h"

#define WORD_BITS    16
#define COMMAND_BITS 0x0FU
#define STATE_BITS   0x7FU

nanos model_deadline(const struct device *device, uint32_t interval_ms)
{
    if (interval_ms == MACHINE_AT_REST)
        return NEVER;
    nanos interval = interval_ms * MILLISECOND;
    return (device_now(device) / interval + 1) * interval;
}

static void status_of_cia402(struct model_status *status, const struct cia402 *axis, const struct machine *machine)
{
    status->profile = cia402_profile_name(axis->mode);
    status->state = cia402_state_name(axis->state);
    status->reason = cia402_why_not_running(axis, machine);
    status->control_word = axis->control;
    status->status_word = cia402_status(axis, machine);
    status->word_bits = WORD_BITS;
    status->control_bits = cia402_control_bit_names(axis->mode);
    status->status_bits = cia402_status_bit_names(axis->mode);
    if (axis->operating && machine->action == MACHINE_TORQUE)
        status->reference_rpm = machine->speed;
}

struct model_status model_status(const struct model *model, struct axis *axis)
{
    struct model_status status = {.running = axis->machine.running,
                                  .tripped = alarms_tripped(&axis->machine.alarms),
                                  .reference_rpm = axis->machine.target,
                                  .local_reference_rpm = axis->local_reference};
    if (axis->cia402)
        status_of_cia402(&status, axis->cia402, &axis->machine);
    if (axis->keypad == KEYPAD_HAND && status.running)
        status.reason = NULL;
    if (model->status)
        model->status(axis, &status);
    if (axis->device->unpowered) {
        status.state = "No power";
        status.reason = "the device has no power";
        status.control_word = status.status_word = 0;
        status.tripped = false;
    } else if (!status.tripped && axis->machine.interlocks.barred) {
        status.reason = INTERLOCKS_WHY_BARRED;
    }
    return status;
}

bool model_terminal(const struct model *model, struct axis *axis, size_t n, struct model_terminal *terminal)
{
    *terminal = (struct model_terminal){0};
    if (!model->terminal || !model->terminal(axis, n, terminal))
        return false;
    if (axis->device->unpowered && terminal->kind >= TERMINAL_DIGITAL_OUT)
        terminal->value = 0;
    return true;
}

uint8_t model_error_register(uint16_t code)
{
    /* clang-format off */
    static const struct {
        uint16_t first, last;
        uint8_t bit;
    } classes[] = {
        {0x2000, 0x2FFF, ERROR_CURRENT},
        {0x3000, 0x3FFF, ERROR_VOLTAGE},
        {0x4000, 0x4FFF, ERROR_TEMPERATURE},
        {0x7500, 0x75FF, ERROR_COMMUNICATION},
        {0x8100, 0x82FF, ERROR_COMMUNICATION},
        {0x8300, 0x8FFF, ERROR_PROFILE},
        {0xFF00, 0xFFFF, ERROR_MANUFACTURER},
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(classes); i++)
        if (code >= classes[i].first && code <= classes[i].last)
            return ERROR_GENERIC | classes[i].bit;
    return ERROR_GENERIC;
}

void model_describe_bits(const char *head, const char *const *names, uint32_t word, char *text, size_t size)
{
    snprintf(text, size, "%s", head);
    for (; word; word >>= 1, names++) {
        size_t length = strlen(text);
        if ((word & 1) && *names)
            snprintf(text + length, size - length, "%s%s", length ? ", " : "", *names);
    }
}

void model_describe_cia402(const struct cia402 *profile, bool is_control, uint16_t word, char *text, size_t size)
{
    if (is_control)
        model_describe_bits(cia402_command_name(word), cia402_control_bit_names(profile->mode), word & ~COMMAND_BITS,
                            text, size);
    else
        model_describe_bits(cia402_state_name(cia402_state_in(word)), cia402_status_bit_names(profile->mode),
                            word & ~STATE_BITS, text, size);
}

bool model_describe(const struct model *model, struct device *device, enum bus bus, const struct od_entry *entry,
                    int64_t value, char *text, size_t size)
{
    if (model->describe)
        return model->describe(device, bus, entry, value, text, size);
    uint16_t index = logical_first_index(entry->index);
    if (index != OBJ_402_CONTROL_WORD && index != OBJ_402_STATUS_WORD)
        return false;
    for (unsigned i = 0; i < device->axis_count; i++) {
        const struct axis *axis = device->axes[i];
        if (!axis->cia402 || axis->place != logical_device_of(entry->index))
            continue;
        model_describe_cia402(axis->cia402, index == OBJ_402_CONTROL_WORD, (uint16_t)value, text, size);
        return true;
    }
    return false;
}

const char *model_why_stalled(const struct machine *machine)
{
    return machine->torque != 0 && machine_room(machine, machine->torque) == 0
               ? "the motor is stalled: it presses against a hard stop"
               : "the motor is stalled: the load is above the torque or current limit";
}
