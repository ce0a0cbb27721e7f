/* From the words of the selected profile to the motor, and back. */
#include "model/feca01/feca01.h"

void feca01_clear_control_word(struct device *device)
{
    const struct feca01 *feca = device->state;
    if (feca->profile == PROFILE_CIA402) {
        values_set(&device->values, feca01_entry(device, OBJ_402_CONTROL_WORD, 0), 0);
        return;
    }
    /* The ABB Drives profile takes a control word of 0 only together with references of 0. */
    for (int word = WORD_CONTROL; word <= WORD_REF2; word++)
        values_set(&device->values, (feca->profile == PROFILE_ABB_DRIVES ? feca->abb_words : feca->dcu_words)[word], 0);
}

/* The motor coasts, and the old profile leaves no start command behind for when it is selected again. */
void feca01_select_profile(struct device *device, enum feca01_profile profile)
{
    struct feca01 *feca = device->state;
    feca->axis.cia402 = profile == PROFILE_CIA402 ? &feca->cia402 : NULL;
    if (profile == feca->profile)
        return;
    feca01_clear_control_word(device);
    feca->profile = profile;
    feca->transparent.narrow = profile == PROFILE_TRANSPARENT_16;
    feca->transparent.control = 0;
    abb_drives_restart(&feca->abb);
    dcu_restart(&feca->dcu);
}

static bool run_enable(const struct feca01 *feca)
{
    return feca01_input(feca, INPUT_RUN_ENABLE) || !feca->run_enable_by_di1;
}

/* Why nothing may run the motor, not even the keypad. */
static const char *interlock(const struct feca01 *feca)
{
    if (!feca01_input(feca, INPUT_STO))
        return "safe torque off is active: set terminal sto to 1";
    return run_enable(feca) ? NULL : "the Run enable signal is missing: set terminal di1 to 1";
}

static bool at_safe_speed(const struct feca01 *feca)
{
    return feca->supervision.offline.lost && feca->supervision.loss == LOSS_SAFE_SPEED;
}

static void take_cia402(struct device *device, const char *inhibit)
{
    struct feca01 *feca = device->state;
    struct cia402 *axis = &feca->cia402;
    cia402_objects_take_commands(&feca->objects);
    axis->remote = feca->axis.keypad == KEYPAD_AUTO;
    axis->inhibit = feca->supervision.drive_fault ? "the drive has tripped" : inhibit;
    if (feca->profile != PROFILE_CIA402)
        axis->control = 0;

    double *target = axis->requested_mode == CIA402_VL ? &axis->target.vl_speed : &axis->target.speed;
    double wanted = at_safe_speed(feca) ? feca->supervision.safe_speed : *target;
    *target = clamp(wanted, feca->dcu.settings.min_speed, feca->dcu.settings.max_speed);
    feca->clipped = *target != wanted && feca01_in_speed_mode(feca);
}

static void take_transparent(struct device *device)
{
    struct feca01 *feca = device->state;
    struct transparent *profile = &feca->transparent;
    const struct values *values = &device->values;
    const struct od_entry *const *words = feca->dcu_words;
    uint32_t before = profile->control;
    transparent_take(profile, &feca->dcu, (uint32_t)values_get(values, words[WORD_CONTROL]),
                     (uint32_t)values_get(values, words[WORD_REF1]), (uint32_t)values_get(values, words[WORD_REF2]));

    uint32_t raised = profile->control & ~before;
    if (raised && !before && feca->host == HOST_ACSM1_MOTION)
        emit_text(device, EVENT_NOT_MODELLED, "the FBA words of a real ACSM1, for which feca01 has the DCU words");
    for (int bit = 0; raised; bit++, raised >>= 1)
        if (raised & 1 && !transparent_control_names(profile)[bit])
            emit_text(device, EVENT_NOT_MODELLED, "bit %d of the control word 2001h", bit);
}

void feca01_take_commands(struct device *device)
{
    struct feca01 *feca = device->state;
    const struct values *values = &device->values;
    const char *local = feca->axis.keypad == KEYPAD_AUTO ? NULL : "the drive is in local control: press auto";
    const char *inhibit = interlock(feca) ? interlock(feca) : local;
    take_cia402(device, inhibit);
    feca->dcu.inhibit = inhibit;

    if (feca->profile == PROFILE_ABB_DRIVES) {
        const struct od_entry *const *words = feca->abb_words;
        feca->abb.received = (struct abb_words){(uint16_t)values_get(values, words[WORD_CONTROL]),
                                                (int16_t)values_get(values, words[WORD_REF1]),
                                                (int16_t)values_get(values, words[WORD_REF2])};
        feca->abb.run_enable = run_enable(feca);
        feca->abb.inhibit = feca01_input(feca, INPUT_STO) ? local : inhibit;
        feca->abb.fieldbus_error = feca->supervision.offline.present;
    } else if (feca->profile != PROFILE_CIA402) {
        take_transparent(device);
    }
}

static void update(struct feca01 *feca)
{
    if (feca->profile == PROFILE_ABB_DRIVES)
        abb_drives_update(&feca->abb, &feca->dcu, &feca->axis.machine);
    if (feca->profile != PROFILE_CIA402) {
        if (at_safe_speed(feca)) {
            feca->dcu.control &= ~(uint32_t)(DCU_CW_EXT2 | DCU_CW_REVERSE);
            feca->dcu.ref1 = feca->supervision.safe_speed;
        }
        dcu_update(&feca->dcu, &feca->axis.machine);
    }
    cia402_update(&feca->cia402, &feca->axis.machine);
}

static struct machine_command local_command(struct feca01 *feca)
{
    struct machine *machine = &feca->axis.machine;
    const struct dcu_settings *settings = &feca->dcu.settings;
    if (alarms_tripped(&machine->alarms) || interlock(feca)) {
        /* Or the motor would start again by itself. */
        feca->axis.keypad = KEYPAD_OFF;
        return (struct machine_command){.action = MACHINE_COAST};
    }
    enum machine_action stop = settings->stop == DCU_STOP_COAST ? MACHINE_COAST : MACHINE_STOP;
    return (struct machine_command){.action = feca->axis.keypad == KEYPAD_HAND ? MACHINE_RAMP : stop,
                                    .speed =
                                        clamp(feca->axis.local_reference, settings->min_speed, settings->max_speed),
                                    .acceleration = settings->acceleration,
                                    .deceleration = settings->deceleration};
}

void feca01_move(struct axis *axis, double seconds)
{
    struct feca01 *feca = axis->device->state;
    struct machine *machine = &axis->machine;
    bool remote = axis->keypad == KEYPAD_AUTO;
    if (remote && feca->profile == PROFILE_CIA402) {
        cia402_step(&feca->cia402, machine, seconds);
        return;
    }
    update(feca);
    struct machine_command command = remote ? dcu_command(&feca->dcu, machine) : local_command(feca);
    machine_step(machine, &command, seconds);
    update(feca);
}

void feca01_publish(struct device *device)
{
    struct feca01 *feca = device->state;
    struct values *values = &device->values;
    feca->dcu.local = feca->axis.keypad != KEYPAD_AUTO;
    cia402_objects_publish(&feca->objects);
    if (feca->profile != PROFILE_CIA402)
        values_set(values, feca->mode_display,
                   feca->profile == PROFILE_ABB_DRIVES ? MODE_ABB_DRIVES : MODE_TRANSPARENT);
    else if (feca->clipped && feca->cia402.operating)
        values_set(values, feca->status_word, values_get(values, feca->status_word) | CIA402_SW_INTERNAL_LIMIT);
}

/* The drive has its own status word under every profile. */
static uint32_t drive_status(const struct feca01 *feca)
{
    if (feca->profile != PROFILE_CIA402)
        return dcu_status(&feca->dcu, &feca->axis.machine);
    struct dcu converted = feca->dcu;
    converted.started = feca->cia402.operating;
    converted.ref1 = feca->axis.machine.target;
    return dcu_status(&converted, &feca->axis.machine);
}

static int64_t word_at(const struct feca01 *feca, uint16_t index)
{
    const struct machine *machine = &feca->axis.machine;
    switch (index) {
    case OBJ_DCU_WORDS + WORD_STATUS:
        return transparent_status(&feca->transparent, drive_status(feca));
    case OBJ_DCU_WORDS + WORD_ACT1:
        return transparent_actual(&feca->transparent, machine->speed);
    case OBJ_DCU_WORDS + WORD_ACT2:
        return transparent_actual(&feca->transparent, dcu_act2(&feca->dcu, machine));
    case OBJ_ABB_WORDS + WORD_STATUS:
        return feca->profile == PROFILE_ABB_DRIVES ? abb_drives_status(&feca->abb, &feca->dcu, machine) : 0;
    case OBJ_ABB_WORDS + WORD_ACT1:
        return abb_drives_act1(&feca->abb, machine);
    default:
        return abb_drives_act2(&feca->abb, &feca->dcu, machine);
    }
}

/* These words are made when they are read, so that a step pays nothing for those that nobody maps. */
abort_code feca01_read_word(struct device *device, const struct values_access *access)
{
    values_set(&device->values, access->entry, word_at(device->state, access->entry->index));
    return ABORT_NONE;
}
