/*
 * Homing mode. Every method with a switch is the same search: run at the fast speed to the near side of one edge of a
 * switch, cross that edge at the slow speed, go on to the next index pulse if the method uses one, and stop on that
 * point. A method with a hard stop runs at the fast speed until the torque limit cannot move the shaft, and takes that
 * place for its edge.
 */
#include "profile/cia402/mode.h"

enum phase { IDLE, SEARCHING, PRESSING, RETURNING, CROSSING, SETTLING, FAILED };

enum edge {
    HERE,
    NEGATIVE_LIMIT,
    POSITIVE_LIMIT,
    HOME_START, /* the home switch is active above this edge */
    HOME_END,   /* and below this one */
    HARD_STOP,
};

enum { NEGATIVE = -1, POSITIVE = 1 };

enum { WITHOUT_INDEX = 16, LAST_WITH_SWITCH = 14 };

/* clang-format off */
static const struct method {
    int number;
    enum edge edge;
    int crossing;  /* the direction in which the edge is crossed last, and the index pulse looked for; 0 for no move */
    int search;    /* where a search heads: for a hard stop, or for a short home switch until a limit switch turns it round */
} methods[] = {
    /* Methods 17 to 30 are 1 to 14 without the index pulse. */
    { 1, NEGATIVE_LIMIT, POSITIVE, 0       },
    { 2, POSITIVE_LIMIT, NEGATIVE, 0       },
    { 3, HOME_START,     NEGATIVE, 0       },
    { 4, HOME_START,     POSITIVE, 0       },
    { 5, HOME_END,       POSITIVE, 0       },
    { 6, HOME_END,       NEGATIVE, 0       },
    { 7, HOME_START,     NEGATIVE, POSITIVE},
    { 8, HOME_START,     POSITIVE, POSITIVE},
    { 9, HOME_END,       NEGATIVE, POSITIVE},
    {10, HOME_END,       POSITIVE, POSITIVE},
    {11, HOME_END,       POSITIVE, NEGATIVE},
    {12, HOME_END,       NEGATIVE, NEGATIVE},
    {13, HOME_START,     POSITIVE, NEGATIVE},
    {14, HOME_START,     NEGATIVE, NEGATIVE},
    {33, HERE,           NEGATIVE, 0       },
    {34, HERE,           POSITIVE, 0       },
    {35, HERE,           0,        0       },
    {37, HERE,           0,        0       },
    /* CiA 402 leaves these to the manufacturer. -1 to -4 are maxon's; -17 and -18 are assumed, after Festo and Nanotec. */
    { -1, HARD_STOP,     NEGATIVE, POSITIVE},
    { -2, HARD_STOP,     POSITIVE, NEGATIVE},
    { -3, HARD_STOP,     0,        POSITIVE},
    { -4, HARD_STOP,     0,        NEGATIVE},
    {-17, HARD_STOP,     0,        NEGATIVE},
    {-18, HARD_STOP,     0,        POSITIVE},
};
/* clang-format on */

static bool without_index(int number)
{
    return number > WITHOUT_INDEX && number <= WITHOUT_INDEX + LAST_WITH_SWITCH;
}

static const struct method *find_method(int number)
{
    int row = without_index(number) ? number - WITHOUT_INDEX : number;
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++)
        if (methods[i].number == row)
            return &methods[i];
    return NULL;
}

static double edge_position(const struct machine *machine, enum edge edge)
{
    switch (edge) {
    case NEGATIVE_LIMIT:
        return machine->properties[MACHINE_NEGATIVE_LIMIT];
    case POSITIVE_LIMIT:
        return machine->properties[MACHINE_POSITIVE_LIMIT];
    case HOME_START:
        return machine->properties[MACHINE_HOME_START];
    case HOME_END:
        return machine->properties[MACHINE_HOME_START] + machine->properties[MACHINE_HOME_WIDTH];
    default:
        return machine->position;
    }
}

static bool at_limit(const struct machine *machine, double direction)
{
    return machine_switches(machine) & (direction > 0 ? MACHINE_SWITCH_POSITIVE : MACHINE_SWITCH_NEGATIVE);
}

static bool beyond(const struct machine *machine, double position, double direction)
{
    return (machine->position - position) * direction > 0;
}

/* Renumbers the positions so that the home point gets the home offset. */
static void set_home(struct cia402 *axis, double home)
{
    double origin = home - clamp_magnitude(axis->settings.homing.offset, MACHINE_FARTHEST);
    axis->position_demand += axis->origin - origin;
    axis->origin = origin;
    axis->homed = true;
    axis->data.hm.phase = IDLE;
}

static void set_edge(struct cia402_hm *hm, const struct machine *machine, double edge)
{
    hm->edge = edge;
    hm->home = hm->uses_index ? machine_next_index(machine, edge, hm->crossing) : edge;
}

bool cia402_homing_method_exists(int number)
{
    return find_method(number) != NULL;
}

static void begin(struct cia402 *axis, const struct machine *machine)
{
    struct cia402_hm *hm = &axis->data.hm;
    int number = axis->settings.homing.method;
    const struct method *method = find_method(number);
    axis->homed = false;
    if (number < 0 && method && machine_room(machine, method->search) < INFINITY) {
        axis->notices |= CIA402_SEEKS_STOP;
        hm->direction = method->search;
        hm->crossing = method->crossing;
        hm->uses_index = method->crossing != 0;
        hm->phase = PRESSING;
        return;
    }
    if (number < 0) {
        axis->notices |= CIA402_HOMED_IN_PLACE;
        set_home(axis, machine->position);
        return;
    }
    if (!method) {
        hm->phase = FAILED;
        return;
    }
    if (!method->crossing) {
        set_home(axis, machine->position);
        return;
    }
    hm->crossing = method->crossing;
    hm->uses_index = !without_index(number);
    hm->signal = method->edge == NEGATIVE_LIMIT   ? MACHINE_SWITCH_NEGATIVE
                 : method->edge == POSITIVE_LIMIT ? MACHINE_SWITCH_POSITIVE
                                                  : MACHINE_SWITCH_HOME;
    set_edge(hm, machine, edge_position(machine, method->edge));
    hm->may_turn = method->search != 0;
    bool searches = method->search && !(machine_switches(machine) & MACHINE_SWITCH_HOME);
    hm->direction = searches ? method->search : beyond(machine, hm->edge, POSITIVE) ? NEGATIVE : POSITIVE;
    hm->side = beyond(machine, hm->edge, POSITIVE) ? POSITIVE : NEGATIVE;
    hm->phase = method->edge == HERE ? CROSSING : SEARCHING;
}

static void search(struct cia402 *axis, const struct machine *machine)
{
    struct cia402_hm *hm = &axis->data.hm;
    if (machine->forced_switches & hm->signal) {
        /* A switch that is operated by hand has its edge wherever the shaft happens to be. */
        set_edge(hm, machine, machine->position);
        hm->phase = RETURNING;
    } else if (beyond(machine, hm->edge, -hm->side)) {
        hm->phase = RETURNING;
    } else if (at_limit(machine, hm->direction) && hm->signal == MACHINE_SWITCH_HOME) {
        hm->direction = -hm->direction;
        hm->phase = hm->may_turn ? SEARCHING : FAILED;
        hm->may_turn = false;
    }
}

/* Like a real drive, it cannot tell a hard stop from a jam. */
static void press(struct cia402 *axis, const struct machine *machine)
{
    struct cia402_hm *hm = &axis->data.hm;
    if (!machine->torque_limited || machine->torque * hm->direction <= 0 || machine->speed * hm->direction > 0 ||
        machine->acceleration * hm->direction > 0)
        return;
    cia402_rest_demands(axis, machine);
    axis->speed_demand = 0;
    set_edge(hm, machine, machine->position);
    if (hm->uses_index)
        hm->phase = CROSSING;
    else
        set_home(axis, hm->home);
}

static void update(struct cia402 *axis, const struct machine *machine, uint16_t rising)
{
    struct cia402_hm *hm = &axis->data.hm;
    cia402_watch_following(axis, machine);
    bool started = axis->control & CIA402_CW_START_HOMING;
    hm->waiting = started && (hm->waiting || rising & CIA402_CW_START_HOMING);
    if (!started || cia402_halted(axis)) {
        /* The shaft may brake across an edge, so a search that a halt has interrupted begins anew. */
        hm->waiting |= started && hm->phase != IDLE && hm->phase != FAILED;
        hm->phase = hm->phase == FAILED ? FAILED : IDLE;
    } else if (hm->waiting) {
        hm->waiting = false;
        begin(axis, machine);
    }

    if (hm->phase == SEARCHING)
        search(axis, machine);
    if (hm->phase == PRESSING)
        press(axis, machine);
    if (hm->phase == RETURNING && beyond(machine, hm->edge, -hm->crossing))
        hm->phase = CROSSING;
    if (hm->phase == CROSSING && beyond(machine, hm->home, hm->crossing))
        hm->phase = SETTLING;
    if (hm->phase == SETTLING && hm->arrived && !machine->chasing && machine->speed == 0)
        set_home(axis, hm->home);
}

static double phase_speed(const struct cia402 *axis)
{
    const struct cia402_hm *hm = &axis->data.hm;
    double fast = fabs(cia402_limit_speed(axis, axis->settings.homing.switch_speed));
    double slow = fabs(cia402_limit_speed(axis, axis->settings.homing.zero_speed));
    switch (hm->phase) {
    case SEARCHING:
    case PRESSING:
        return hm->direction * fast;
    case RETURNING:
        return -hm->crossing * fast;
    case CROSSING:
    case SETTLING:
        return hm->crossing * slow;
    default:
        return 0;
    }
}

static struct machine_command command(struct cia402 *axis, const struct machine *machine, double seconds)
{
    struct cia402_hm *hm = &axis->data.hm;
    double slope = cia402_stop_slope(axis, cia402_halted(axis) ? cia402_halt_stop(axis) : CIA402_STOP_RAMP);
    struct cia402_move move = {hm->home - axis->origin, phase_speed(axis), slope, slope};
    hm->arrived = hm->phase == SETTLING && cia402_move_demand(axis, &move, seconds);
    if (hm->phase != SETTLING)
        cia402_ramp_demand(axis, move.speed, slope, seconds);
    return cia402_follow(axis, machine, seconds);
}

static uint16_t status(const struct cia402 *axis, const struct machine *machine)
{
    int phase = axis->data.hm.phase;
    return cia402_bit((phase == IDLE || phase == FAILED) && machine->speed == 0, CIA402_SW_TARGET_REACHED) |
           cia402_bit(axis->homed, CIA402_SW_HOMING_ATTAINED) | cia402_bit(phase == FAILED, CIA402_SW_HOMING_ERROR);
}

static bool busy(const struct cia402 *axis, const struct machine *machine)
{
    return phase_speed(axis) != 0 || cia402_following_busy(axis, machine);
}

static const char *why_not_running(const struct cia402 *axis, const struct machine *machine)
{
    (void)machine;
    if (axis->data.hm.phase == FAILED)
        return "homing failed: 6098h is not a supported method, or the search ended on a limit switch";
    if (axis->data.hm.phase == IDLE)
        return axis->homed ? "homing is complete" : "homing has not been started: raise control word bit 4";
    return phase_speed(axis) == 0 ? "a homing speed in 6099h or the maximum velocity is 0" : NULL;
}

const struct cia402_mode_ops cia402_hm = {
    .update = update, .command = command, .status = status, .busy = busy, .why_not_running = why_not_running};
