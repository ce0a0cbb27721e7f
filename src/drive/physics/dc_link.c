/*
 * The DC link. The rectifier keeps it from falling below the mains; what the motor gives back charges it above that,
 * until the chopper feeds the brake resistor, voltage control holds the braking back, or the inverter cuts its output.
 * The sizes and levels are those of a usual 400 V drive, not of one product.
 */
#include "drive/physics/physics.h"

#define SAG             0.045  /* of the peak mains voltage, at rated power */
#define DEEPEST_SAG     2      /* times that */
#define FARADS_PER_AMP  60e-6  /* of the inverter's rated current */
#define WATTS_PER_AMP   5.0    /* likewise: what the electronics and the fans take */
#define CHOPPER_LEVEL   0.91   /* of the overvoltage level */
#define HOLD_LEVEL      0.94   /* likewise */
#define REACHED         0.9999 /* of a level: each horizon ends closer to it, but need not hit it */
#define LEAST_SUPPLY    1e-6   /* of the motor's voltage: keeps the flux above 0 */
#define FARADS_PER_UNIT 1e-6

static double surplus_at(const struct machine_link *link, double volts)
{
    return greater(link->capacity * (volts - link->peak) * (volts + link->peak) / 2, 0);
}

static double volts_above(const struct machine_link *link, double rectified)
{
    return link->surplus > 0 ? sqrt(rectified * rectified + 2 * link->surplus / link->capacity) : rectified;
}

static void supply_motor(struct machine *machine, double link_volts)
{
    double share = link_volts / (ROOT_2 * machine->motor.voltage);
    machine->base_speed = machine->synchronous_speed * clamp(share, LEAST_SUPPLY, 1);
}

/* W. A drive that controls its voltage with the chopper off has said that it has no resistor, however ample. */
static double resistor_of(const struct machine *machine)
{
    const struct machine_inverter *inverter = &machine->inverter;
    double given = machine->properties[MACHINE_BRAKE_RESISTOR];
    double flux_current = clamp(inverter->flux_braking, 0, machine->current_limit) / PERCENT;
    if (inverter->chopper_off && (given < MACHINE_AMPLE || inverter->controls_voltage))
        return machine->stator_loss * flux_current * flux_current;
    double volts = CHOPPER_LEVEL * inverter->overvoltage;
    double by_ohms = given < MACHINE_AMPLE ? ratio_or(volts * volts, inverter->resistance, INFINITY) : INFINITY;
    return lesser(given * WATTS_PER_KW, by_ohms);
}

void link_derive(struct machine *machine)
{
    struct machine_link *link = &machine->link;
    double given = machine->properties[MACHINE_LINK_CAPACITY];
    double capacity = given > 0 ? greater(given, 1) * FARADS_PER_UNIT : FARADS_PER_AMP * machine->rated_current;
    double peak = ROOT_2 * machine->properties[MACHINE_MAINS_VOLTAGE];
    link->rides_through = given > 0 || machine->inverter.rides_through;
    if (peak != link->peak || capacity != link->capacity) {
        /* Mains that are lowered before any time has passed have never been higher. */
        bool keeps = peak >= link->peak || (link->rides_through && machine->powered_time > 0);
        double volts = keeps ? volts_above(link, link->peak) : 0;
        link->capacity = capacity;
        link->peak = peak;
        link->surplus = link->unbraked = surplus_at(link, volts);
    }
    double overvoltage = machine->inverter.overvoltage;
    link->chopper = surplus_at(link, CHOPPER_LEVEL * overvoltage);
    link->hold = surplus_at(link, HOLD_LEVEL * overvoltage);
    link->trip = surplus_at(link, overvoltage);
    link->own_need = WATTS_PER_AMP * machine->rated_current;
    link->resistor = resistor_of(machine);
    link->bounded = link->resistor < MACHINE_AMPLE * WATTS_PER_KW;
    supply_motor(machine, link->rides_through ? volts_above(link, peak) : peak);
}

bool link_is_full(const struct machine *machine)
{
    return machine->inverter.controls_voltage && machine->link.surplus >= REACHED * machine->link.hold;
}

double link_balance(const struct machine *machine, double speed, double sink)
{
    struct power_curve curve = machine_power_curve(machine, speed);
    double discriminant = curve.b * curve.b - 4 * curve.a * (curve.c + sink);
    return discriminant > 0 ? 2 * (curve.c + sink) / (curve.b + sqrt(discriminant)) : INFINITY;
}

double link_horizon(const struct machine *machine, double speed, double torque)
{
    const struct machine_link *link = &machine->link;
    struct power_curve curve = machine_power_curve(machine, speed);
    double inflow = -((curve.a * torque + curve.b) * torque + curve.c) - link->own_need;
    if (inflow <= link->resistor)
        return INFINITY;
    double level = machine->inverter.controls_voltage && !link_is_full(machine) ? link->hold : link->trip;
    return greater(link->chopper - link->surplus, 0) / inflow +
           greater(level - greater(link->surplus, link->chopper), 0) / (inflow - link->resistor);
}

double link_even_time(const struct machine *machine, double low_volts, double high_volts)
{
    const struct machine_link *link = &machine->link;
    double inflow = -machine->power - link->own_need;
    double rise = -machine->torque_nm * machine->acceleration * RADIANS_PER_RPM;
    bool charged = link->surplus + link->unbraked > 0 || inflow > 0;
    double highest =
        greater(greater(link->peak, machine->dc_link), charged ? CHOPPER_LEVEL * machine->inverter.overvoltage : 0);
    if (link->peak * (1 - SAG * DEEPEST_SAG) <= low_volts || highest >= high_volts ||
        (charged && (link->bounded || link->rides_through)) || (inflow > 0 && rise > 0))
        return 0;
    double until_it_turns = rise != 0 && inflow * rise <= 0 ? -inflow / rise : INFINITY;
    bool filling = inflow > 0 && link->unbraked < link->trip;
    return filling ? lesser(until_it_turns, (link->trip - link->unbraked) / inflow) : until_it_turns;
}

/* Lets `inflow` W come in for `seconds`, and books what the resistor takes and what the mains have to add. */
static void charge(struct machine *machine, double inflow, double seconds)
{
    struct machine_link *link = &machine->link;
    if (inflow > 0 && link->surplus < link->chopper) {
        double filling = (link->chopper - link->surplus) / inflow;
        link->surplus = filling > seconds ? link->surplus + inflow * seconds : link->chopper;
        seconds -= lesser(filling, seconds);
    }
    if (link->surplus >= link->chopper) {
        double drain = link->resistor - inflow;
        double above = drain > 0 ? lesser((link->surplus - link->chopper) / drain, seconds) : seconds;
        link->surplus = above < seconds ? link->chopper : greater(link->surplus - drain * above, link->chopper);
        seconds -= above;
        machine->ledger.resistor += link->resistor * above + greater(inflow, 0) * seconds;
    }
    double wanted = greater(-inflow, 0) * seconds;
    machine->ledger.mains += greater(wanted - link->surplus, 0);
    link->surplus = greater(link->surplus - wanted, 0);
}

static void watch_resistor(struct machine *machine, double gain)
{
    struct machine_link *link = &machine->link;
    bool below = link->unbraked < link->trip;
    link->unbraked = clamp(link->unbraked + gain, 0, link->trip);
    if (below && link->unbraked == link->trip && !link->bounded && machine->inverter.resistance == 0)
        machine->needs_resistor = true;
}

__attribute__((noinline)) static void exchange(struct machine *machine, double gain, double seconds)
{
    struct machine_link *link = &machine->link;
    bool chopping = link->surplus >= link->chopper;
    if (machine->voltage_limited) {
        /* The torque is right for the start of the segment; the little that is left over warms the motor. */
        double burnt = chopping && machine->action != MACHINE_BACK_UP ? link->resistor * seconds : 0;
        machine->ledger.resistor += burnt;
        machine->ledger.losses += gain - burnt;
    } else if (seconds > 0) {
        charge(machine, gain / seconds, seconds);
        watch_resistor(machine, gain);
    }

    double inflow = -machine->power - link->own_need;
    machine->resistor_power = link->surplus > link->chopper    ? link->resistor
                              : link->surplus == link->chopper ? clamp(inflow, 0, link->resistor)
                                                               : 0;
    bool steady = machine->voltage_limited || (link->surplus == 0 && inflow <= 0);
    link->rate = steady ? 0 : inflow - machine->resistor_power;
    if (link->bounded && machine->running && link->surplus >= REACHED * link->trip && (link->rate > 0 || gain > 0))
        machine->cut_out |= MACHINE_OVERVOLTAGE;
    if (link->rides_through)
        supply_motor(machine, volts_above(link, link->peak));
}

void link_account(struct machine *machine, double energy, double seconds)
{
    struct machine_link *link = &machine->link;
    double own = link->own_need * seconds;
    machine->ledger.losses += own;
    if (machine->power >= 0 && energy >= 0 && link->surplus + link->unbraked == 0) {
        machine->ledger.mains += energy + own;
        machine->resistor_power = link->rate = 0;
    } else {
        exchange(machine, -energy - own, seconds);
    }
    machine->dc_link =
        volts_above(link, link->peak * (1 - SAG * clamp(machine->power / machine->motor.power, 0, DEEPEST_SAG)));
}
