/* The steady-state induction motor on a V/f inverter with slip compensation, and the heat of both. */
#include "drive/physics/physics.h"

#define LEAKAGE        0.1 /* of the rated impedance, in the stator and in the rotor */
#define JOULES_PER_KWH 3.6e6

/* Each heat follows the square of the current, and is given for the rated current. */
#define MOTOR_THERMAL_RATED    83.0  /* %, so that 110 % of the current just trips */
#define MOTOR_TIME_CONSTANT    600.0 /* s */
#define MOTOR_RISE_AT_TRIP     95.0  /* K */
#define INVERTER_THERMAL_RATED 62.0  /* % */
#define INVERTER_TIME_CONSTANT 60.0  /* s */
#define HEATSINK_RISE_RATED    30.0  /* K */
#define HEATSINK_TIME_CONSTANT 180.0 /* s */
#define CONTROL_CARD_RISE      10.0  /* K */
#define CONTROL_CARD_COUPLING  0.2   /* of the heatsink's rise */
#define HEAT_SETTLED           0.05  /* % or K: below what any read-out shows */

/* A first-order lag. The cubic stands in for exp(): it is accurate for short steps and stable for any. */
static double lag(double value, double final, double time_constants)
{
    double x = time_constants;
    double gap = (value - final) / (1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6))));
    return fabs(gap) < HEAT_SETTLED ? final : final + gap;
}

static double heating(const struct machine *machine)
{
    double current = machine->current / machine->motor.current;
    return current * current;
}

static double inverter_heating(const struct machine *machine)
{
    return heating(machine) * machine->oversize * machine->oversize;
}

static void warm(struct machine *machine, double seconds)
{
    double ambient = machine->properties[MACHINE_AMBIENT];
    if (seconds > 0) {
        double heat = inverter_heating(machine);
        machine->motor_thermal =
            lag(machine->motor_thermal, heating(machine) * MOTOR_THERMAL_RATED, seconds * (1 / MOTOR_TIME_CONSTANT));
        machine->inverter_thermal =
            lag(machine->inverter_thermal, heat * INVERTER_THERMAL_RATED, seconds * (1 / INVERTER_TIME_CONSTANT));
        machine->heatsink_rise =
            lag(machine->heatsink_rise, heat * HEATSINK_RISE_RATED, seconds * (1 / HEATSINK_TIME_CONSTANT));
    }
    machine->motor_temperature = ambient + machine->motor_thermal * (MOTOR_RISE_AT_TRIP / PERCENT);
    machine->heatsink_temperature = ambient + machine->heatsink_rise;
    machine->control_temperature = ambient + CONTROL_CARD_RISE + CONTROL_CARD_COUPLING * machine->heatsink_rise;
}

uint32_t machine_thermal_interval(const struct machine *machine)
{
    double heat = inverter_heating(machine);
    bool settled = machine->motor_thermal == heating(machine) * MOTOR_THERMAL_RATED &&
                   machine->inverter_thermal == heat * INVERTER_THERMAL_RATED &&
                   machine->heatsink_rise == heat * HEATSINK_RISE_RATED;
    return settled ? MACHINE_AT_REST : 1000;
}

/* Each rises fastest from cold. */
double machine_time_to_heat(const struct machine *machine, double level)
{
    double motor = heating(machine) * (MOTOR_THERMAL_RATED / MOTOR_TIME_CONSTANT);
    double inverter = inverter_heating(machine) * (INVERTER_THERMAL_RATED / INVERTER_TIME_CONSTANT);
    double room = level - HEAT_SETTLED - greater(machine->motor_thermal, machine->inverter_thermal);
    return room > 0 ? ratio_or(room, greater(motor, inverter), INFINITY) : 0;
}

struct machine_circuit machine_circuit(const struct machine *machine)
{
    double impedance = machine->motor.voltage / (ROOT_3 * machine->motor.current);
    double rotor_loss = machine->rated_torque * machine->rated_slip * RADIANS_PER_RPM;
    return (struct machine_circuit){
        .stator_resistance = STATOR_DROP * impedance,
        .rotor_resistance = STATOR_DROP * impedance * rotor_loss / (machine->stator_loss * TORQUE_SHARE_SQUARED),
        .leakage_reactance = LEAKAGE * impedance,
        .main_reactance = (1 / MAGNETISING_SHARE - LEAKAGE) * impedance,
    };
}

struct power_curve machine_power_curve(const struct machine *machine, double speed)
{
    double flux = machine_flux(machine, speed);
    double active = 1 / (PERCENT * flux);
    double watts_per_rpm = machine->rated_torque * (RADIANS_PER_RPM / PERCENT);
    return (struct power_curve){
        .a = (watts_per_rpm * machine->rated_slip + machine->stator_loss * TORQUE_SHARE_SQUARED * active) * active,
        .b = watts_per_rpm * speed,
        .c = machine->stator_loss * MAGNETISING_SHARE * MAGNETISING_SHARE * flux * flux,
    };
}

/* `current` is a share of the rated one, and `field_speed` the speed of the stator field in rpm. */
static inline void feed(struct machine *machine, double current, double field_speed)
{
    const struct machine_motor *motor = &machine->motor;
    double relative_frequency = field_speed / machine->synchronous_speed;
    double drop = STATOR_DROP * current;
    machine->frequency = relative_frequency * motor->frequency;
    if (machine->limits.frequency > 0)
        machine->frequency = clamp(machine->frequency, -machine->limits.frequency, machine->limits.frequency);
    machine->current = current * motor->current;
    machine->voltage = motor->voltage * lesser((1 - STATOR_DROP) * fabs(relative_frequency) + drop, 1);
    double air_gap_power = machine->torque_nm * field_speed * RADIANS_PER_RPM;
    machine->power = air_gap_power + machine->stator_loss * current * current;
}

static void feed_turning_field(struct machine *machine)
{
    double flux = machine_flux(machine, machine->speed);
    double magnetising = MAGNETISING_SHARE * flux;
    double active = machine->torque / (PERCENT * flux);
    double current = sqrt(magnetising * magnetising + TORQUE_SHARE_SQUARED * active * active);
    double slip = machine->rated_slip * active;
    current = greater(machine->least_current * (1 / PERCENT), current);
    feed(machine, lesser(current, machine->current_limit / PERCENT), machine->speed + slip);
}

void machine_account(struct machine *machine, double seconds)
{
    machine->torque_nm = machine->torque * machine->rated_torque * (1 / PERCENT);
    machine->shaft_power = machine->torque_nm * machine->speed * RADIANS_PER_RPM;
    if (!machine->running)
        feed(machine, 0, 0);
    else if (machine->action == MACHINE_DC_BRAKE)
        feed(machine, machine->brake_current / PERCENT, 0);
    else
        feed_turning_field(machine);

    /* The values are those of the end of the stretch, where the speed is half its change above the mean. */
    double above_mean = machine->torque_nm * machine->acceleration * seconds * (RADIANS_PER_RPM / 2);
    double energy = (machine->power - (machine->action == MACHINE_DC_BRAKE ? 0 : above_mean)) * seconds;
    machine->ledger.losses += energy - (machine->shaft_power - above_mean) * seconds;
    if (energy > 0)
        machine->energy += energy * (1 / JOULES_PER_KWH);
    else if (energy < 0)
        machine->brake_energy -= energy * (1 / JOULES_PER_KWH);
    link_account(machine, energy, seconds);
    machine->voltage = lesser(machine->voltage, machine->dc_link * (1 / ROOT_2));

    machine->limited_time = machine->torque_limited ? machine->limited_time + seconds : 0;
    machine->powered_time += seconds;
    if (machine->running)
        machine->running_time += seconds;
    warm(machine, seconds);
}
