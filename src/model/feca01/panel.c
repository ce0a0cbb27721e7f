/* The drive as `ctl` and the panel see it. */
#include "model/feca01/feca01.h"

#include <stdio.h>

/* clang-format off */
static const struct model_terminal terminals[] = {
    [INPUT_RUN_ENABLE]     = {.id = "di1", .name = "Run enable",            .kind = TERMINAL_DIGITAL_IN, .alias = "enable"},
    [INPUT_NEGATIVE_LIMIT] = {.id = "di2", .name = "Negative limit switch", .kind = TERMINAL_DIGITAL_IN},
    [INPUT_POSITIVE_LIMIT] = {.id = "di3", .name = "Positive limit switch", .kind = TERMINAL_DIGITAL_IN},
    [INPUT_HOME]           = {.id = "di4", .name = "Home switch",           .kind = TERMINAL_DIGITAL_IN},
    [INPUT_STO]            = {.id = "sto", .name = "No safe torque off",    .kind = TERMINAL_DIGITAL_IN},
    [INPUT_COUNT]          = {.id = "ro1", .name = "No fault",              .kind = TERMINAL_DIGITAL_OUT},
};
/* clang-format on */

/* The row of the host's n-th terminal. */
static size_t row_of(const struct feca01 *feca, size_t n)
{
    return n < INPUT_NEGATIVE_LIMIT || feca->has_switches ? n : n + (INPUT_STO - INPUT_NEGATIVE_LIMIT);
}

bool feca01_terminal(struct axis *axis, size_t n, struct model_terminal *terminal)
{
    const struct feca01 *feca = axis->device->state;
    n = row_of(feca, n);
    if (n >= COUNT_OF(terminals))
        return false;
    *terminal = terminals[n];
    terminal->max = 1;
    terminal->value = n < INPUT_COUNT ? feca01_inputs(feca) >> n & 1 : !alarms_tripped(&feca->axis.machine.alarms);
    return true;
}

void feca01_set_terminal(struct axis *axis, size_t n, double value)
{
    struct feca01 *feca = axis->device->state;
    n = row_of(feca, n);
    feca->inputs = (feca->inputs & ~(1U << n)) | (unsigned)(value != 0) << n;
    feca->axis.machine.interlocks.torque_off = !feca01_input(feca, INPUT_STO);
    feca->axis.machine.forced_switches = feca->inputs >> INPUT_NEGATIVE_LIMIT &
                                         (MACHINE_SWITCH_NEGATIVE | MACHINE_SWITCH_POSITIVE | MACHINE_SWITCH_HOME);
}

const char *feca01_state_name(const struct feca01 *feca)
{
    if (feca->profile == PROFILE_CIA402)
        return cia402_state_name(feca->cia402.state);
    return feca->profile == PROFILE_ABB_DRIVES ? abb_drives_state_name(feca->abb.state)
                                               : dcu_state_name(&feca->dcu, &feca->axis.machine);
}

static void abb_drives_snapshot(const struct feca01 *feca, struct model_status *status)
{
    status->profile = "ABB Drives";
    status->reason = abb_drives_why_not_running(&feca->abb, &feca->dcu, &feca->axis.machine);
    status->control_word = feca->abb.received.control;
    status->status_word = abb_drives_status(&feca->abb, &feca->dcu, &feca->axis.machine);
    status->word_bits = ABB_WORD_BITS;
    status->control_bits = abb_control_bit_names;
    status->status_bits = abb_status_bit_names;
}

static void transparent_snapshot(const struct feca01 *feca, struct model_status *status)
{
    status->profile = feca->transparent.narrow ? "Transparent 16" : "Transparent 32";
    status->reason = transparent_why_not_running(&feca->transparent, &feca->dcu, &feca->axis.machine);
    status->control_word = feca->transparent.control;
    status->status_word = transparent_status(&feca->transparent, dcu_status(&feca->dcu, &feca->axis.machine));
    status->word_bits = feca->transparent.narrow ? DCU_WORD_BITS / 2 : DCU_WORD_BITS;
    status->control_bits = transparent_control_names(&feca->transparent);
    status->status_bits = transparent_status_names(&feca->transparent);
}

void feca01_status(struct axis *axis, struct model_status *status)
{
    const struct feca01 *feca = axis->device->state;
    if (feca->profile == PROFILE_CIA402) {
        status->status_word = (uint32_t)values_get(&axis->device->values, feca->status_word);
    } else {
        status->state = feca01_state_name(feca);
        (feca->profile == PROFILE_ABB_DRIVES ? abb_drives_snapshot : transparent_snapshot)(feca, status);
    }
    if (!feca01_input(feca, INPUT_STO) && status->tripped)
        status->reason = "safe torque off is active: set terminal sto to 1, then reset the fault";
    else if (status->tripped && feca->axis.keypad != KEYPAD_AUTO)
        status->reason = "the drive has tripped: remove the cause, then press Reset";
    else if (feca->axis.keypad == KEYPAD_HAND)
        status->reason = NULL;
}

bool feca01_describe(struct device *device, enum bus bus, const struct od_entry *entry, int64_t value, char *text,
                     size_t size)
{
    (void)bus;
    const struct feca01 *feca = device->state;
    const char *const *names = NULL;
    switch (entry->index) {
    case OBJ_402_CONTROL_WORD:
    case OBJ_402_STATUS_WORD:
        model_describe_cia402(&feca->cia402, entry->index == OBJ_402_CONTROL_WORD, (uint16_t)value, text, size);
        return true;
    case OBJ_ABB_WORDS + WORD_REF1:
    case OBJ_ABB_WORDS + WORD_ACT1:
        snprintf(text, size, "%s %.0f rpm", entry->index == OBJ_ABB_WORDS + WORD_REF1 ? "reference" : "speed",
                 (double)value * feca->abb.ref1_max / ABB_REF1_FULL);
        return true;
    case OBJ_ABB_WORDS + WORD_CONTROL:
        names = abb_control_bit_names;
        break;
    case OBJ_ABB_WORDS + WORD_STATUS:
        names = abb_status_bit_names;
        break;
    case OBJ_DCU_WORDS + WORD_CONTROL:
        names = transparent_control_names(&feca->transparent);
        break;
    case OBJ_DCU_WORDS + WORD_STATUS:
        names = transparent_status_names(&feca->transparent);
        break;
    default:
        return false;
    }
    model_describe_bits("", names, (uint32_t)value, text, size);
    return text[0];
}
