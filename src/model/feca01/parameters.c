/* The drive's parameters as settings of the machine and the profiles, and its actual signals. */
#include "model/feca01/feca01.h"

#include <stdio.h>

#define RATED_TORQUE 100.0 /* % */

enum { STOP_MODE_COAST = 1, EXT2_TORQUE = 2, RUN_ENABLE_DI1 = 1, UNIT_REVOLUTION = 0, UNIT_DEGREE = 1 };

void feca01_find_parameters(struct device *device)
{
    struct feca01 *feca = device->state;
    for (enum feca01_role role = 0; role < ROLE_COUNT; role++) {
        int number = feca01_number(feca, role);
        feca->parameters[role] = number ? feca01_parameter(device, number) : NULL;
    }
    char title[OD_TITLE_SIZE];
    snprintf(feca->no_loss_reaction, sizeof feca->no_loss_reaction, "%.40s is 0",
             od_title(feca->parameters[PAR_LOSS_REACTION], title));
}

/* In the parameter's own unit. */
static double value(const struct device *device, enum feca01_role role)
{
    const struct feca01 *feca = device->state;
    const struct od_entry *entry = feca->parameters[role];
    return entry ? (double)values_get(&device->values, entry) / pow(10, -entry->exponent)
                 : feca01_numbering[role].otherwise;
}

static int choice(const struct device *device, enum feca01_role role)
{
    return (int)value(device, role);
}

static double reverse_limit(const struct device *device)
{
    const struct feca01 *feca = device->state;
    if (feca->parameters[PAR_MIN_SPEED])
        return value(device, PAR_MIN_SPEED);
    return value(device, PAR_LEAST_SPEED) < 0 ? value(device, PAR_LEAST_SPEED) : -value(device, PAR_MAX_SPEED);
}

static void load_machine(const struct device *device, struct machine *machine)
{
    machine_set_motor(machine, &(struct machine_motor){.current = value(device, PAR_MOTOR_CURRENT),
                                                       .voltage = value(device, PAR_MOTOR_VOLTAGE),
                                                       .frequency = value(device, PAR_MOTOR_FREQUENCY),
                                                       .speed = value(device, PAR_MOTOR_SPEED),
                                                       .power = value(device, PAR_MOTOR_POWER) * WATTS_PER_KW});
    struct machine_limits limits = {.speed = greater(value(device, PAR_MAX_SPEED), -reverse_limit(device)),
                                    .current = 100 * value(device, PAR_MAX_CURRENT) / machine->motor.current,
                                    .motoring_torque = value(device, PAR_MAX_TORQUE),
                                    .generating_torque = -value(device, PAR_MIN_TORQUE)};
    machine_set_limits(machine, &limits);
}

static void load_abb_profiles(const struct device *device, struct feca01 *feca)
{
    double span = value(device, PAR_RAMP_SPAN);
    feca->dcu.settings = (struct dcu_settings){
        .stop = choice(device, PAR_STOP_MODE) == STOP_MODE_COAST ? DCU_STOP_COAST : DCU_STOP_RAMP,
        .max_speed = value(device, PAR_MAX_SPEED),
        .min_speed = reverse_limit(device),
        .zero_speed = value(device, PAR_ZERO_SPEED),
        .supervision_speed = value(device, PAR_ABOVE_SPEED),
        .min_reference = greater(value(device, PAR_MIN_REFERENCE), value(device, PAR_LEAST_SPEED)),
        .max_ref1 = value(device, PAR_REF1_LIMIT),
        .acceleration = ramp_slope(span, value(device, PAR_ACCELERATION_TIME)),
        .deceleration = ramp_slope(span, value(device, PAR_DECELERATION_TIME)),
        .emergency_deceleration = ramp_slope(span, value(device, PAR_EMERGENCY_TIME)),
        .ref2_is_torque = choice(device, PAR_EXT2_MODE) == EXT2_TORQUE,
    };
    feca->abb.ref1_max = value(device, PAR_REF1_SCALING);
    feca->abb.ref2_max =
        (feca->dcu.settings.ref2_is_torque ? RATED_TORQUE : span) * value(device, PAR_REF2_SHARE) / 100;
}

/* 605Dh and 605Eh: 2 to 4 are all the emergency stop. */
static int stop_option(int code)
{
    return code > CIA402_STOP_QUICK && code <= CIA402_STOP_VOLTAGE_LIMIT ? CIA402_STOP_QUICK : code;
}

static void load_cia402(const struct device *device, struct feca01 *feca)
{
    static const double speed_seconds[] = {1, SECONDS_PER_MINUTE, SECONDS_PER_HOUR}; /* by 60.10 */
    int unit = choice(device, PAR_POSITION_UNIT);
    double feed = ratio_or(value(device, PAR_FEED_NUMERATOR), value(device, PAR_FEED_DIVISOR), 1);
    double units_per_revolution = unit == UNIT_REVOLUTION ? 1 : unit == UNIT_DEGREE ? 360 : feed;
    double seconds = speed_seconds[(unsigned)choice(device, PAR_SPEED_UNIT) % COUNT_OF(speed_seconds)];
    feca->objects.dialect.position_unit = ratio_or(1, value(device, PAR_POSITION_SCALE) * units_per_revolution, 1);
    feca->objects.dialect.usual.speed.scale =
        ratio_or(SECONDS_PER_MINUTE, value(device, PAR_SPEED_SCALE) * units_per_revolution * seconds, 1);
    cia402_objects_load_settings(&feca->objects);

    struct cia402_settings *settings = &feca->cia402.settings;
    settings->halt_option = stop_option(settings->halt_option);
    settings->fault_option = stop_option(settings->fault_option);
    settings->max_speed = lesser(settings->max_speed, feca->axis.machine.limits.speed);
    settings->vl.min = greater(settings->vl.min, value(device, PAR_LEAST_SPEED));
    settings->vl.max = lesser(settings->vl.max, value(device, PAR_REF1_LIMIT));
}

void feca01_load_parameters(struct device *device)
{
    struct feca01 *feca = device->state;
    load_machine(device, &feca->axis.machine);
    load_abb_profiles(device, feca);
    load_cia402(device, feca);
    feca->run_enable_by_di1 = choice(device, PAR_RUN_ENABLE) == RUN_ENABLE_DI1;
    feca->parameters_reviewed = false;

    struct feca01_supervision *supervision = &feca->supervision;
    supervision->safe_speed = value(device, PAR_SAFE_SPEED);
    supervision->sto = (enum feca01_sto)choice(device, PAR_STO_REACTION);
    supervision->loss = (enum feca01_loss)choice(device, PAR_LOSS_REACTION);
    supervision->loss_delay = (nanos)round(value(device, PAR_LOSS_DELAY) * SECOND);
    supervision->max_position_error = value(device, PAR_MAX_POSITION_ERROR);
}

/* A real drive may well share these with CiA 402's objects, but the manual does not say how. */
void feca01_review_parameters(struct device *device)
{
    struct feca01 *feca = device->state;
    feca->parameters_reviewed = true;
    for (enum feca01_role role = PAR_STOP_MODE; role <= PAR_MIN_REFERENCE; role++) {
        const struct od_entry *entry = feca->parameters[role];
        char title[OD_TITLE_SIZE];
        if (values_get(&device->values, entry) != od_default(device->values.dictionary, entry))
            emit_text(device, EVENT_NOT_MODELLED, "%s under CiA 402, which goes by its own objects",
                      od_title(entry, title));
    }
}

abort_code feca01_read_signal(struct device *device, const struct values_access *access)
{
    const struct feca01 *feca = device->state;
    const struct machine *machine = &feca->axis.machine;
    double ahead = axis_lag(&feca->axis);
    /* clang-format off */
    const double signals[SIGNAL_COUNT] = {
        [SIGNAL_SPEED]                = machine->speed,
        [SIGNAL_SPEED_MAGNITUDE]      = fabs(machine->speed),
        [SIGNAL_SPEED_PERCENT]        = 100 * machine->speed / machine->synchronous_speed,
        [SIGNAL_FREQUENCY]            = machine->frequency,
        [SIGNAL_FREQUENCY_MAGNITUDE]  = fabs(machine->frequency),
        [SIGNAL_CURRENT]              = machine->current,
        [SIGNAL_CURRENT_PERCENT]      = 100 * machine->current / machine->motor.current,
        [SIGNAL_TORQUE]               = machine->torque,
        [SIGNAL_POWER]                = machine->power / WATTS_PER_KW,
        [SIGNAL_DC_LINK]              = machine->dc_link,
        [SIGNAL_VOLTAGE]              = machine->voltage,
        [SIGNAL_INVERTER_TEMPERATURE] = machine->heatsink_temperature,
        [SIGNAL_MOTOR_TEMPERATURE]    = machine->motor_temperature,
        [SIGNAL_ON_TIME]              = (machine->powered_time + ahead) / SECONDS_PER_HOUR,
        [SIGNAL_RUN_TIME]             = (machine->running_time + (machine->running ? ahead : 0)) / SECONDS_PER_HOUR,
        [SIGNAL_INPUTS]               = feca01_inputs(feca),
        [SIGNAL_RELAYS]               = !alarms_tripped(&machine->alarms),
    };
    /* clang-format on */
    const struct od_entry *entry = access->entry;
    for (enum feca01_role role = 0; role < SIGNAL_COUNT; role++)
        if (feca->parameters[role] == entry)
            values_set_real(&device->values, entry, signals[role] * pow(10, -entry->exponent));
    return ABORT_NONE;
}

abort_code feca01_save_parameters(struct device *device, const struct values_access *access)
{
    static const struct store_scope parameters = {OBJ_PARAMETERS, OBJ_PARAMETERS_LAST, ON_BOTH, STORE_ALL_SETUPS, NULL};
    const struct feca01 *feca = device->state;
    bool save = access->entry == feca->parameters[PAR_SAVE] && access->value;
    return save ? store_save(device, &parameters, device->store.marks) : ABORT_NONE;
}
