/* The protections that are set up: brake resistor, overvoltage control, trip delays and mains failure. */
#include "model/fc302/fc302.h"

/* No manual here gives the first three. */
#define RATED_CURRENT 4.1   /* A, of the 1.5 kW drive at 400 V */
#define DC_LINK_OVER  855.0 /* V */
#define DC_LINK_LEAST 410.0 /* V: it coasts here, so that the DC link stays above undervoltage */
#define POWER_TIME    120.0 /* s over which 2-12 holds */
#define POWER_WARNING 0.9   /* of 2-12 */
#define NO_POWER      0.5   /* W */

#define DELAY_OFF 60.0 /* s in 14-24 and 14-25 */

enum { RESISTOR_BRAKE = 1, AC_BRAKE };                /* 2-10 */
enum { MONITOR_WARNS = 1, MONITOR_TRIPS = 2 };        /* 2-13, as bits */
enum { CHECK_WARNS = 1, CHECK_AC_BRAKE = 4 };         /* 2-15; the others trip */
enum { CONTROL_NOT_AT_STOP = 1, CONTROL_ALWAYS = 2 }; /* 2-17 */
enum { FAILURE_ALARM = 6, FAILURE_RECOVERS = 7 };     /* 14-10 */
enum { ALARM_RESISTOR_POWER = 26, ALARM_BRAKE_CHECK = 28, ALARM_MAINS_FAILURE = 36 };

/* clang-format off */
static const struct {
    enum mains_reaction reaction;
    bool trips;
} mains_failures[] = {
    [1] = { MAINS_RAMP_DOWN, false },
    [2] = { MAINS_RAMP_DOWN, true  },
    [3] = { MAINS_COAST,     false },
    [4] = { MAINS_BACK_UP,   false },
    [5] = { MAINS_BACK_UP,   true  },
    [6] = { MAINS_COAST,     false },
    [7] = { MAINS_BACK_UP,   true  },
};
/* clang-format on */

static double trip_delay(const struct fc302 *self, unsigned number)
{
    double delay = fc302_value(self, number);
    return delay < DELAY_OFF ? delay : INFINITY;
}

static void load_mains(struct fc302 *self)
{
    struct fc302_protection *protection = &self->applications.protection;
    size_t choice = (size_t)fc302_option(self, P_MAINS_FAILURE);
    protection->mains_failure = choice < COUNT_OF(mains_failures) ? (unsigned)choice : 0;
    protection->mains_settings = (struct mains_settings){
        .reaction = mains_failures[protection->mains_failure].reaction,
        .trips = mains_failures[protection->mains_failure].trips,
        .level = fc302_value(self, P_MAINS_FAULT_LEVEL),
        .least_link = DC_LINK_LEAST,
        .deceleration = self->settings.fc.quick_stop.down,
        .longest = trip_delay(self, P_BACK_UP_TIME),
        .recovery_speed = choice == FAILURE_RECOVERS ? fc302_value(self, P_RECOVERY_LEVEL) : INFINITY,
    };
}

static bool controls_voltage(const struct fc302_protection *protection, bool stopping)
{
    bool ramps_down = protection->inverter.chopper_off && protection->mains.failed;
    return protection->overvoltage_control == CONTROL_ALWAYS || ramps_down || protection->inverter.flux_braking > 0 ||
           (protection->overvoltage_control == CONTROL_NOT_AT_STOP && !stopping);
}

bool fc302_protection_load(struct fc302 *self)
{
    struct fc302_protection *protection = &self->applications.protection;
    bool has_resistor = fc302_option(self, P_BRAKE_FUNCTION) == RESISTOR_BRAKE;
    if (!self->applications.used) {
        protection->updated = self->axis.machine.powered_time;
        protection->resistor_energy = self->axis.machine.ledger.resistor;
    }
    protection->overvoltage_control = (unsigned)fc302_option(self, P_OVERVOLTAGE_CONTROL);
    protection->power_monitoring = (unsigned)fc302_option(self, P_BRAKE_POWER_MONITORING);
    protection->power_limit = fc302_value(self, P_BRAKE_POWER_LIMIT);
    protection->brake_check = has_resistor ? (unsigned)fc302_option(self, P_BRAKE_CHECK) : 0;
    protection->torque_delay = trip_delay(self, P_TORQUE_TRIP_DELAY);
    protection->current_delay = trip_delay(self, P_CURRENT_TRIP_DELAY);
    load_mains(self);

    protection->inverter = (struct machine_inverter){
        .current = RATED_CURRENT,
        .overvoltage = DC_LINK_OVER,
        .resistance = has_resistor ? fc302_value(self, P_BRAKE_RESISTOR) : 0,
        .chopper_off = !has_resistor,
        .flux_braking = fc302_option(self, P_BRAKE_FUNCTION) == AC_BRAKE ? fc302_value(self, P_AC_BRAKE_CURRENT) : 0,
        .rides_through = protection->mains_failure != 0,
    };
    protection->inverter.controls_voltage = controls_voltage(protection, !fc_is_started(self->functions));
    machine_set_inverter(&self->axis.machine, &protection->inverter);
    const uint8_t *found = self->axis.faults.found;
    bool has_cause = found[ALARM_RESISTOR_POWER] || found[ALARM_BRAKE_CHECK] || found[ALARM_MAINS_FAILURE];
    return has_resistor || protection->overvoltage_control == CONTROL_NOT_AT_STOP || protection->mains_failure ||
           protection->torque_delay != INFINITY || protection->current_delay != INFINITY || has_cause ||
           protection->mains.failed || protection->mains.reacting || protection->mean_power > 0;
}

static double time_to_trip(const struct fc302 *self)
{
    const struct fc302_protection *protection = &self->applications.protection;
    const struct machine *machine = &self->axis.machine;
    double delay = machine->current_limited ? protection->current_delay : protection->torque_delay;
    return machine->torque_limited ? delay - machine->limited_time : INFINITY;
}

static void watch_resistor(struct fc302 *self)
{
    struct fc302_protection *protection = &self->applications.protection;
    const struct machine *machine = &self->axis.machine;
    double seconds = machine->powered_time - protection->updated;
    protection->updated = machine->powered_time;
    double power = protection->inverter.chopper_off
                       ? 0
                       : ratio_or(machine->ledger.resistor - protection->resistor_energy, seconds, 0);
    protection->resistor_energy = machine->ledger.resistor;
    if (seconds > 0)
        protection->mean_power = settle(protection->mean_power, power, seconds, POWER_TIME, power > 0 ? 0 : NO_POWER);

    bool missing = protection->brake_check && machine->properties[MACHINE_BRAKE_RESISTOR] == 0;
    bool only_warns = protection->brake_check == CHECK_WARNS || protection->brake_check == CHECK_AC_BRAKE;
    bool too_hot = protection->power_monitoring & MONITOR_TRIPS && protection->mean_power > protection->power_limit;
    bool warm = protection->power_monitoring & MONITOR_WARNS &&
                protection->mean_power > POWER_WARNING * protection->power_limit;
    faults_find(&self->axis.faults, ALARM_RESISTOR_POWER, fault_kinds(too_hot, warm));
    faults_find(&self->axis.faults, ALARM_BRAKE_CHECK, !missing ? 0 : only_warns ? ALARM_WARNING : ALARM_TRIP);
}

static void watch_mains(struct fc302 *self)
{
    struct fc302_protection *protection = &self->applications.protection;
    if (mains_update(&protection->mains, &protection->mains_settings, &self->axis.machine))
        fc302_trip(self, ALARM_MAINS_FAILURE);
    unsigned kind = protection->mains_failure == FAILURE_ALARM ? ALARM_TRIP : ALARM_WARNING;
    faults_find(&self->axis.faults, ALARM_MAINS_FAILURE, protection->mains.failed ? kind : 0);
}

void fc302_protection_step(struct fc302 *self)
{
    if (time_to_trip(self) <= MACHINE_ON_TIME)
        fc302_trip(self, self->axis.machine.current_limited ? ALARM_CURRENT_LIMIT : ALARM_TORQUE_LIMIT);
    watch_resistor(self);
    watch_mains(self);
}

void fc302_protect(struct fc302 *self, struct machine_command *command)
{
    struct fc302_protection *protection = &self->applications.protection;
    mains_shape(&protection->mains, &protection->mains_settings, command);
    bool controls = controls_voltage(protection, command->action == MACHINE_STOP);
    if (controls == protection->inverter.controls_voltage)
        return;
    protection->inverter.controls_voltage = controls;
    machine_set_inverter(&self->axis.machine, &protection->inverter);
}

double fc302_protection_horizon(const struct fc302 *self)
{
    const struct fc302_protection *protection = &self->applications.protection;
    double horizon =
        lesser(time_to_trip(self), mains_horizon(&protection->mains, &protection->mains_settings, &self->axis.machine));
    bool heating = !protection->inverter.chopper_off && self->axis.machine.resistor_power > 0;
    return heating || protection->mean_power > 0 ? lesser(horizon, 1) : horizon;
}
