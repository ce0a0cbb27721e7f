#include "model/cia402/drive.h"

#include "model/common/fieldbus.h"

enum { OBJ_OFFSETS_FIRST = 0x60B0, OBJ_OFFSETS_LAST = 0x60B2 };

/* The values of 6007h. */
enum { ABORT_IGNORED, ABORT_FAULT, ABORT_DISABLE_VOLTAGE, ABORT_QUICK_STOP };

enum { SLOT_COMMUNICATION, SLOT_OVERVOLTAGE, SLOT_OVERSPEED, SLOT_FOLLOWING, SLOT_UNDERVOLTAGE, SLOT_LIMIT };

/* Assumed, since no file says what supply its drive needs: V in the DC link for each V of the mains that it has had. */
#define LEAST_LINK (M_SQRT2 / 2)

#define EITHER (ALARM_TRIP | ALARM_WARNING)

/* clang-format off */
/* From CiA 301 and CiA 402, and a user may raise any other. */
static const struct fault known_faults[] = {
    [SLOT_COMMUNICATION] = { FAULT_CODE(0x8100), "Communication",       EITHER },
    [SLOT_OVERVOLTAGE]   = { FAULT_CODE(0x3210), "DC link overvoltage", EITHER },
    [SLOT_OVERSPEED]     = { FAULT_CODE(0x7310), "Speed",               EITHER },
    [SLOT_FOLLOWING]     = { FAULT_CODE(0x8611), "Following error",     EITHER },
    [SLOT_UNDERVOLTAGE]  = { FAULT_CODE(0x3220), "DC link undervoltage", EITHER },
    [SLOT_LIMIT]         = { FAULT_CODE(0x8612), "Reference limit",     EITHER },
    { FAULT_CODE(0x1000), "Generic error",          EITHER },
    { FAULT_CODE(0x2310), "Continuous overcurrent", EITHER },
    { FAULT_CODE(0x2320), "Short circuit",          EITHER },
    { FAULT_CODE(0x4210), "Device overtemperature", EITHER },
    { FAULT_CODE(0x4310), "Drive overtemperature",  EITHER },
    { FAULT_CODE(0x5000), "Device hardware",        EITHER },
    { FAULT_CODE(0x6100), "Internal software",      EITHER },
    { FAULT_CODE(0x7121), "Motor blocked",          EITHER },
    { FAULT_CODE(0x7300), "Sensor",                 EITHER },
    { FAULT_CODE(0x9000), "External error",         EITHER },
};

/* The object without which a mode cannot be commanded. */
static const uint16_t mode_targets[CIA402_MODE_COUNT] = {
    [CIA402_PP]  = 0x607A, [CIA402_VL]  = 0x6042, [CIA402_PV]  = 0x60FF,
    [CIA402_TQ]  = 0x6071, [CIA402_HM]  = 0x6098, [CIA402_IP]  = 0x60C1,
    [CIA402_CSP] = 0x607A, [CIA402_CSV] = 0x60FF, [CIA402_CST] = 0x6071,
};

/* Or the demand value that stands in for it. */
static const uint16_t mode_demands[CIA402_MODE_COUNT] = {
    [CIA402_IP] = 0x6062, [CIA402_CSV] = 0x606B, [CIA402_CST] = 0x6074,
};
/* clang-format on */

struct cia402_drive *cia402_drive_at(const struct device *device, uint16_t index)
{
    for (unsigned i = 0; i < device->axis_count; i++)
        if (device->axes[i]->cia402 && device->axes[i]->place == logical_device_of(index))
            return cia402_drive_of(device->axes[i]);
    return NULL;
}

bool cia402_is_command(uint16_t index)
{
    for (unsigned mode = CIA402_PP; mode < CIA402_MODE_COUNT; mode++)
        if (mode != CIA402_HM && index == mode_targets[mode])
            return true;
    return index == OBJ_402_CONTROL_WORD || (index >= OBJ_OFFSETS_FIRST && index <= OBJ_OFFSETS_LAST);
}

/* What 6502h says, or else the modes that the dictionary has a target for. */
static uint32_t supported_modes(const struct values *values, unsigned place)
{
    const struct dictionary *dictionary = values->dictionary;
    uint32_t modes =
        (uint32_t)values_get(values, profile_variable(dictionary, logical_index(OBJ_402_SUPPORTED_MODES, place)));
    if (modes)
        return modes;
    for (unsigned mode = CIA402_PP; mode < CIA402_MODE_COUNT; mode++)
        if ((mode_targets[mode] && profile_object(dictionary, logical_index(mode_targets[mode], place))) ||
            (mode_demands[mode] &&
             cia402_is_set_point(profile_variable(dictionary, logical_index(mode_demands[mode], place)))))
            modes |= 1U << (mode - 1);
    return modes;
}

static abort_code check_mode(struct device *device, const struct values_access *access)
{
    int64_t mode = cia402_mode_of(access->entry, access->value);
    return mode <= 0 || (mode < CIA402_MODE_COUNT && cia402_mode_exists((int)mode) &&
                         supported_modes(&device->values, logical_device_of(access->entry->index)) >> (mode - 1) & 1)
               ? ABORT_NONE
               : ABORT_RANGE;
}

static abort_code refresh_position(struct device *device, const struct values_access *access)
{
    struct cia402_drive *drive = cia402_drive_at(device, access->entry->index);
    cia402_objects_refresh_position(&drive->objects, axis_lag(&drive->axis));
    return ABORT_NONE;
}

static abort_code check_setting(struct device *device, const struct values_access *access)
{
    return cia402_objects_check(&cia402_drive_at(device, access->entry->index)->objects, access);
}

static void fill_buffer(struct device *device, const struct values_access *access)
{
    cia402_objects_written(&cia402_drive_at(device, access->entry->index)->objects, access);
}

/* clang-format off */
#define AT(index, place) ((index) + (place)*LOGICAL_DEVICE_STRIDE)
#define HOOK(first, last, place, ...) { AT(first, place), AT(last, place), ON_BOTH, __VA_ARGS__ }
#define HOOKS(place) { \
    HOOK(OBJ_402_MODE,               OBJ_402_MODE,               place, .check = check_mode), \
    { AT(OBJ_402_INCREMENTS, place), AT(OBJ_402_POSITION, place), ON_BOTH | SINCE_STEP, .read = refresh_position }, \
    HOOK(OBJ_402_SET_POINT_FACTOR,   OBJ_402_DIMENSION_FACTOR,   place, .check = check_setting), \
    HOOK(OBJ_402_RESOLUTION,         OBJ_402_HOMING_METHOD,      place, .check = check_setting), \
    HOOK(OBJ_402_INTERPOLATION_DATA, OBJ_402_INTERPOLATION_DATA, place, .check = check_setting, .written = fill_buffer), \
    HOOK(OBJ_402_BUFFER,             OBJ_402_BUFFER,             place, .check = check_setting, .written = fill_buffer), \
}
/* clang-format on */

bool cia402_drive_bind(struct dictionary *dictionary)
{
    static const struct values_hook axis_hooks[LOGICAL_DEVICES_MAX][6] = {HOOKS(0), HOOKS(1), HOOKS(2), HOOKS(3),
                                                                          HOOKS(4), HOOKS(5), HOOKS(6), HOOKS(7)};
    for (unsigned place = 0; place < LOGICAL_DEVICES_MAX; place++)
        if (profile_is_axis(dictionary, place) &&
            !values_bind(dictionary, axis_hooks[place], COUNT_OF(axis_hooks[place])))
            return false;
    return true;
}

void cia402_drive_init(struct cia402_drive *drive, struct device *device, enum axis_kind kind)
{
    drive->axis.faults = (struct faults){.list = known_faults,
                                         .count = COUNT_OF(known_faults),
                                         .warnings_set_register = true,
                                         .any_code = true,
                                         .trip_word = "alarm",
                                         .subject = drive->subject};
    drive->axis.cia402 = kind == AXIS_MOTOR ? &drive->profile : NULL;
    axis_init(&drive->axis, device, kind);
    drive->axis.machine.interlocks.limit_alarm = SLOT_LIMIT;
    drive->axis.has_switch_inputs = true;
}

static const char *why_inhibited(const struct cia402_drive *drive)
{
    const struct interlocks *interlocks = &drive->axis.machine.interlocks;
    if (interlocks->torque_off || interlocks->disabled)
        return interlocks_why_off(interlocks);
    return drive->undervoltage ? "the mains have failed" : drive->profile.remote ? NULL : "the keypad is not in Auto";
}

/* The keypad has the motor, and the state machine only looks on. */
__attribute__((noinline)) static void move_by_hand(struct axis *axis, double seconds)
{
    struct machine *machine = &axis->machine;
    struct cia402 *profile = &cia402_drive_of(axis)->profile;
    cia402_update(profile, machine);
    machine_step(machine,
                 &(struct machine_command){.action = axis->keypad == KEYPAD_HAND ? MACHINE_RAMP : MACHINE_STOP,
                                           .speed = axis->local_reference,
                                           .acceleration = profile->settings.vl.acceleration,
                                           .deceleration = profile->settings.vl.deceleration},
                 seconds);
    cia402_update(profile, machine);
}

static bool is_by_hand(const struct cia402_drive *drive)
{
    return !drive->profile.remote && !alarms_tripped(&drive->axis.machine.alarms);
}

static inline void take_inputs(struct cia402_drive *drive)
{
    drive->profile.remote = drive->axis.keypad == KEYPAD_AUTO;
    drive->profile.inhibit = why_inhibited(drive);
    if (is_by_hand(drive))
        move_by_hand(&drive->axis, 0);
    else
        cia402_step(&drive->profile, &drive->axis.machine, 0);
}

/* Whatever changes an input steps the device at that instant, so there is nothing new to take in while time passes. */
static void move(struct axis *axis, double seconds)
{
    struct cia402_drive *drive = cia402_drive_of(axis);
    if (seconds == 0)
        take_inputs(drive);
    else if (is_by_hand(drive))
        move_by_hand(axis, seconds);
    else
        cia402_move(&drive->profile, &axis->machine, seconds);
}

static const struct od_entry *variable_of(const struct axis *axis, uint16_t index)
{
    return profile_variable(axis->device->values.dictionary, logical_index(index, axis->place));
}

void cia402_drive_start(struct cia402_drive *drive, const struct cia402_options *options,
                        const struct cia402_dialect *dialect)
{
    struct axis *axis = &drive->axis;
    struct device *device = axis->device;
    axis_restart(axis);
    axis->move = move; /* only now, for there is no profile before the first start */
    drive->master_lost = drive->undervoltage = false;
    drive->mains_voltage = 0;
    drive->watched = model_first_bus(device);

    drive->control_word = variable_of(axis, OBJ_402_CONTROL_WORD);
    drive->abort_option = variable_of(axis, OBJ_402_ABORT_CONNECTION);
    if (!drive->abort_option)
        drive->abort_option = variable_of(device->axes[0], OBJ_402_ABORT_CONNECTION);

    uint32_t modes = supported_modes(&device->values, axis->place);
    values_set(&device->values, variable_of(axis, OBJ_402_SUPPORTED_MODES), modes);
    cia402_init(&drive->profile, options);
    drive->profile.requested_mode = modes >> (CIA402_VL - 1) & 1 ? CIA402_VL : CIA402_NO_MODE;
    cia402_objects_start(&drive->objects, device, &drive->profile, &axis->machine, dialect);
    drive->logged_state = drive->profile.state;
}

void cia402_drive_plain_init(struct device *device)
{
    cia402_drive_init(device->state, device, AXIS_MOTOR);
}

void cia402_drive_plain_start(struct device *device, enum start_cause cause)
{
    (void)cause;
    cia402_drive_start(device->state, NULL, NULL);
}

/* Whether this is the moment for the reaction that 6007h chooses. */
static bool connection_aborted(struct cia402_drive *drive)
{
    const struct device *device = drive->axis.device;
    const struct port *can = &device->ports[BUS_CAN];
    const struct port *ethercat = &device->ports[BUS_ETHERCAT];
    bool was_lost = drive->master_lost;
    drive->master_lost = (can->faults | ethercat->faults) & PORT_MASTER_LOST;
    if (device->buses == ON_BOTH)
        drive->watched = model_watched_bus(device, drive->watched);
    return (drive->master_lost && !was_lost) || ethercat->events & PORT_LEFT_OPERATIONAL ||
           can->events & PORT_GOT_RESET_COMMUNICATION ||
           (can->events & PORT_CHANGED_STATE && can->state == PORT_STOPPED);
}

static int64_t abort_reaction(const struct cia402_drive *drive)
{
    return drive->abort_option ? values_get(&drive->axis.device->values, drive->abort_option) : ABORT_FAULT;
}

__attribute__((noinline)) static void react_to_abort(struct cia402_drive *drive)
{
    struct values *values = &drive->axis.device->values;
    int64_t reaction = abort_reaction(drive);
    int64_t control = values_get(values, drive->control_word);
    if (reaction == ABORT_DISABLE_VOLTAGE)
        values_set(values, drive->control_word, control & ~CIA402_CW_ENABLE_VOLTAGE);
    else if (reaction == ABORT_QUICK_STOP)
        values_set(values, drive->control_word, control & ~CIA402_CW_NO_QUICK_STOP);
    else if (reaction != ABORT_IGNORED)
        alarms_trip(&drive->axis.machine.alarms, SLOT_COMMUNICATION);
}

bool cia402_drive_supervision(const struct device *device, struct loss_handling *handling)
{
    bool by_master = false;
    bool can_only = device->buses == ON_BOTH && device->ports[BUS_ETHERCAT].state < PORT_PREOP;
    handling->bus = can_only ? BUS_CAN : cia402_drive_of(device->axes[0])->watched;
    for (unsigned i = 0; i < device->axis_count; i++) {
        struct axis *axis = device->axes[i];
        if (!axis_is_running(axis) || axis->keypad != KEYPAD_AUTO)
            continue;
        by_master = true;
        if (abort_reaction(cia402_drive_of(axis)) == ABORT_IGNORED)
            handling->no_reaction = "the abort connection option code, 6007h, is 0";
    }
    return by_master;
}

/* Mains that are lowered before any time has passed have never been higher. */
static void watch_mains(struct cia402_drive *drive, double seconds)
{
    const struct machine *machine = &drive->axis.machine;
    double mains = machine->properties[MACHINE_MAINS_VOLTAGE];
    if (seconds > 0)
        drive->mains_voltage = greater(drive->mains_voltage, mains);
    drive->undervoltage = machine->dc_link <= LEAST_LINK * drive->mains_voltage;
}

void cia402_drive_advance(struct cia402_drive *drive)
{
    struct axis *axis = &drive->axis;
    watch_mains(drive, axis_advance(axis, device_now(axis->device)));
    unsigned cut_out = model_cut_out(axis->device, &axis->machine);
    if (cut_out || drive->undervoltage || axis->faults.updated.trips)
        faults_update(&axis->faults,
                      (struct fault_causes){.trips = fault_if(SLOT_OVERVOLTAGE, cut_out & MACHINE_OVERVOLTAGE) |
                                                     fault_if(SLOT_OVERSPEED, cut_out & MACHINE_OVERSPEED) |
                                                     fault_if(SLOT_UNDERVOLTAGE, drive->undervoltage)});
    bool enabled = drive->profile.state == CIA402_OPERATION_ENABLED;
    if (enabled && drive->profile.following_error && drive->trips_on_following_error)
        alarms_trip(&axis->machine.alarms, SLOT_FOLLOWING);
    if (connection_aborted(drive) && enabled)
        react_to_abort(drive);
}

/* The axes share one error register. */
__attribute__((noinline)) static void report_faults(struct axis *axis)
{
    struct device *device = axis->device;
    axis->faults.other_errors = 0;
    for (unsigned i = 0; i < device->axis_count; i++)
        if (device->axes[i] != axis)
            axis->faults.other_errors |= faults_error_register(&device->axes[i]->faults);
    faults_report(&axis->faults, device);
}

nanos cia402_drive_update(struct cia402_drive *drive)
{
    struct axis *axis = &drive->axis;
    struct device *device = axis->device;
    cia402_objects_take(&drive->objects);
    take_inputs(drive);
    cia402_objects_publish(&drive->objects);
    if (drive->profile.state != drive->logged_state && drive->logged_state != CIA402_NOT_READY)
        device_log(device, "%s%s", drive->subject, cia402_state_name(drive->profile.state));
    drive->logged_state = drive->profile.state;
    if (alarms_changed(&axis->machine.alarms))
        report_faults(axis);
    /* Unlike faults_report(), it shows no warning. */
    values_set(&device->values, axis->faults.error_code,
               alarms_tripped(&axis->machine.alarms) ? faults_error_code(&axis->faults) : EMCY_NO_ERROR);
    return model_deadline(device, cia402_objects_interval(&drive->objects));
}

void cia402_drive_refresh(struct device *device)
{
    device->stale_at = NEVER;
    for (unsigned i = 0; i < device->axis_count; i++)
        if (device->axes[i]->cia402)
            cia402_objects_refresh(&cia402_drive_of(device->axes[i])->objects);
}

bool cia402_drive_transmits(struct device *device, const struct od_entry *entry)
{
    for (unsigned i = 0; i < device->axis_count; i++)
        if (device->axes[i]->cia402)
            cia402_objects_transmits(&cia402_drive_of(device->axes[i])->objects, entry);
    return false;
}
