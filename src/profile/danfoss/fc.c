#include "profile/danfoss/fc.h"
#include "drive/numeric.h"

/* clang-format off */
const char *const fc_control_bits[16] = {
    "Preset reference lsb", "Preset reference msb", "No DC brake", "No coasting",
    "No quick stop",        "Use ramp",             "Start",       "Reset",
    "Jog",                  "Ramp 2",               "Data valid",  "Relay 01",
    "Relay 04",             "Set-up lsb",           "Set-up msb",  "Reverse",
};

const char *const fc_status_bits[16] = {
    "Control ready",      "Drive ready",      "Enable",             "Trip",
    "Error (no trip)",    NULL,               "Trip lock",          "Warning",
    "Speed = reference",  "Bus control",      "Frequency limit OK", "In operation",
    "Stopped, autostart", "Voltage exceeded", "Torque exceeded",    "Timer exceeded",
};
/* clang-format on */

unsigned fc_functions(uint16_t control)
{
    return (control ^ (unsigned)FC_CW_ACTIVE_LOW) & ~(unsigned)FC_CW_DATA_VALID;
}

struct fc_gates fc_gates(enum fc_site site, const enum gate selects[FC_GATE_COUNT])
{
    static const unsigned selected[FC_GATE_COUNT] = {
        FC_COAST,                  /* 8-50 */
        FC_QUICK_STOP,             /* 8-51 */
        FC_DC_BRAKE,               /* 8-52 */
        FC_START,                  /* 8-53 */
        FC_REVERSE,                /* 8-54 */
        FC_SETUP_0 | FC_SETUP_1,   /* 8-55 */
        FC_PRESET_0 | FC_PRESET_1, /* 8-56 */
    };
    struct fc_gates gates = {site == FC_SITE_WORD ? 0 : ~0U, site == FC_SITE_DIGITAL ? 0 : ~0U};
    for (size_t i = 0; i < FC_GATE_COUNT && site == FC_SITE_BOTH; i++) {
        if (selects[i] == GATE_BUS || selects[i] == GATE_AND)
            gates.digital &= ~selected[i];
        if (selects[i] == GATE_DIGITAL || selects[i] == GATE_AND)
            gates.bus &= ~selected[i];
    }
    return gates;
}

static double lowest_reference(const struct fc_settings *settings)
{
    return settings->bipolar ? 0 : settings->min_reference;
}

double fc_reference_span(const struct fc_settings *settings)
{
    return settings->max_reference - lowest_reference(settings);
}

double fc_speed_of(const struct fc_settings *settings, int16_t reference)
{
    double share = reference < 0 && !settings->bipolar ? 0 : reference / FC_FULL_SCALE;
    return lowest_reference(settings) + share * fc_reference_span(settings);
}

int16_t fc_word_of(const struct fc_settings *settings, double speed)
{
    if (settings->process)
        return (int16_t)round_within(
            reference_scale(speed, settings->min_reference, settings->max_reference, 0, FC_FULL_SCALE), -INT16_MAX,
            INT16_MAX);
    double share = ratio_or(greater(fabs(speed) - lowest_reference(settings), 0), fc_reference_span(settings), 0);
    return (int16_t)round_within(copysign(share * FC_FULL_SCALE, speed), -INT16_MAX, INT16_MAX);
}

double fc_reference(const struct fc_settings *settings, unsigned functions, double external, bool may_reverse)
{
    unsigned preset = (functions & (FC_PRESET_0 | FC_PRESET_1)) | (functions & FC_PRESET_2 ? 4 : 0);
    double stored = settings->presets[preset] * fc_reference_span(settings);
    double sum = !settings->external_or_preset ? external + stored : functions & FC_PRESET_ON ? stored : external;
    sum *= 1 + settings->relative;
    if (functions & (FC_CATCH_UP | FC_SLOW_DOWN))
        sum *= functions & FC_SLOW_DOWN ? 1 - settings->catch_up : 1 + settings->catch_up;
    if (settings->process)
        return clamp(sum, settings->min_reference, settings->max_reference);
    return reference_limit(sum, lowest_reference(settings), settings->max_reference,
                           settings->bipolar || may_reverse ? DIRECTION_BOTH : DIRECTION_FORWARD);
}

double fc_wanted_speed(const struct fc_settings *settings, unsigned functions, double reference)
{
    double speed = functions & FC_BUS_JOG     ? settings->bus_jog_speed
                   : functions & FC_JOG       ? settings->jog_speed
                   : functions & FC_MAX_SPEED ? copysign(settings->high_limit, reference)
                                              : reference;
    bool reverse = functions & FC_REVERSE;
    /* A drive that may only turn counter-clockwise does so with a positive reference. */
    return reverse != (settings->direction == DIRECTION_REVERSE) ? -speed : speed;
}

static struct machine_command ramp(enum machine_action action, double speed, const struct fc_ramp *ramp)
{
    return (struct machine_command){.action = action,
                                    .speed = speed,
                                    .acceleration = ramp->up,
                                    .deceleration = ramp->down,
                                    .shape = ramp->rounded ? &ramp->shape : NULL};
}

static struct machine_command frozen(const struct fc_settings *settings, const struct machine *machine,
                                     unsigned functions)
{
    const struct fc_ramp *slopes = &settings->ramps[1];
    if (!(functions & (FC_SPEED_UP | FC_SPEED_DOWN)))
        return ramp(MACHINE_FREEZE, 0, slopes);
    double limit = functions & FC_SPEED_DOWN ? settings->low_limit : settings->high_limit;
    bool backwards = machine->speed < 0 || settings->direction == DIRECTION_REVERSE;
    return ramp(MACHINE_RAMP, backwards ? -limit : limit, slopes);
}

bool fc_is_barred(const struct fc_settings *settings, unsigned functions, double reference)
{
    return fc_is_started(functions) &&
           functions & (signbit(fc_wanted_speed(settings, functions, reference)) ? FC_NO_REVERSE : FC_NO_FORWARD);
}

static bool is_frozen(const struct machine *machine, unsigned functions)
{
    bool feeding = machine->running && machine->action != MACHINE_DC_BRAKE;
    return functions & FC_FREEZE && (feeding || fc_is_started(functions));
}

struct machine_command fc_command(const struct fc_settings *settings, const struct machine *machine, unsigned functions,
                                  double reference)
{
    if (functions & FC_COAST)
        return (struct machine_command){.action = MACHINE_COAST};
    if (functions & FC_DC_BRAKE)
        return (struct machine_command){
            .action = MACHINE_DC_BRAKE, .brake_current = settings->brake_current, .brake_time = settings->brake_time};
    if (is_frozen(machine, functions))
        return frozen(settings, machine, functions);
    if (functions & FC_QUICK_STOP)
        return ramp(MACHINE_STOP, 0, &settings->quick_stop);

    const struct fc_ramp *slopes =
        &settings->ramps[(functions & FC_RAMP_2 ? 1 : 0) + (functions & FC_RAMP_BIT_1 ? 2 : 0)];
    if (!fc_is_started(functions))
        return ramp(MACHINE_STOP, 0, slopes);
    double speed = reference_limit(fc_wanted_speed(settings, functions, reference), settings->low_limit,
                                   settings->high_limit, settings->direction);
    if (settings->band_count)
        speed = reference_bypass(speed, machine->speed, settings->bands, settings->band_count, settings->low_limit,
                                 settings->high_limit);
    if (functions & (FC_JOG | FC_BUS_JOG))
        return ramp(MACHINE_RAMP, speed, &settings->jog);
    return ramp(MACHINE_RAMP, speed, slopes);
}

uint16_t fc_status(const struct fc_settings *settings, const struct machine *machine, unsigned functions,
                   double reference)
{
    bool tripped = alarms_tripped(&machine->alarms);
    bool operating = machine->running && (machine->action != MACHINE_DC_BRAKE || machine->speed != 0);
    bool reached = fc_is_started(functions) &&
                   fabs(machine->speed - fc_wanted_speed(settings, functions, reference)) <= FC_ON_REFERENCE;
    double speed = fabs(machine->speed);
    bool at_limit =
        operating && (speed >= settings->high_limit || (settings->low_limit > 0 && speed <= settings->low_limit));
    return (uint16_t)(bit_if(!tripped, FC_SW_CONTROL_READY | FC_SW_DRIVE_READY) |
                      bit_if(!(functions & FC_COAST), FC_SW_ENABLE) | bit_if(tripped, FC_SW_TRIP) |
                      bit_if(machine->alarms.locked, FC_SW_TRIP_LOCK) |
                      bit_if(alarms_warning(&machine->alarms), FC_SW_WARNING) | bit_if(reached, FC_SW_AT_REFERENCE) |
                      bit_if(!at_limit, FC_SW_WITHIN_LIMITS) | bit_if(operating, FC_SW_IN_OPERATION));
}

const char *fc_state_name(const struct machine *machine, unsigned functions)
{
    if (alarms_tripped(&machine->alarms))
        return machine->alarms.locked ? "Trip lock" : "Trip";
    if (functions & FC_COAST)
        return "Coasting";
    if (functions & FC_DC_BRAKE)
        return "DC brake";
    if (is_frozen(machine, functions))
        return "Freeze output";
    if (functions & FC_QUICK_STOP)
        return "Quick stop";
    if (!fc_is_started(functions))
        return !machine->running                                            ? "Stopped"
               : machine->action == MACHINE_DC_BRAKE && machine->speed == 0 ? "DC hold"
                                                                            : "Stopping";
    return functions & (FC_JOG | FC_BUS_JOG) ? "Jogging" : "Running";
}
