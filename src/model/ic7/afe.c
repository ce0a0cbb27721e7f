/* Danfoss iC7-Marine with the Active Front End application: no motor, but a DC link that is fed from the grid. */
#include "model/common/drive_model.h"
#include "model/ic7/unit.h"
#include "profile/danfoss/ic_afe.h"

#define REFERENCE_MAX 200.0 /* % of the nominal voltage, as the next two */
#define GRID_LOW      70.0
#define GRID_HIGH     120.0
#define DEFAULT_GRID  400.0 /* V */
#define GRID_MAX      1000.0
#define LOAD_MAX      150.0 /* % of the nominal power */

enum {
    P_FAULT_RESPONSE = 1304,
    P_NO_CONNECTION_RESPONSE = 1305,
    P_TIMEOUT_RESPONSE = 1306,
    P_OWN_REFERENCE = 2910,
    P_START_MODE = 5114,
    P_NOMINAL_VOLTAGE = 6537,
    P_NOMINAL_POWER = 6538,
    P_FEEDBACK_DELAY = 6558,
    P_BREAKER_CONTROL = 6559,
    P_PRECHARGE_CONTROL = 6560,
    P_PRECHARGE_LIMIT = 6561,
    P_GRID_CURRENT = 9060,
};

enum { GRID_UNDERVOLTAGE = PROTECTION_COUNT, GRID_OVERVOLTAGE, GRID_OVERCURRENT, PRECHARGE_TIMEOUT, BREAKER_FEEDBACK };

enum {
    TERMINAL_GRID = INPUT_COUNT,
    TERMINAL_LOAD,
    TERMINAL_EXTERNAL_PRECHARGE,
    TERMINAL_EXTERNAL_MCB,
    TERMINAL_PRECHARGE_BROKEN,
    TERMINAL_MCB_BROKEN,
    TERMINAL_PRECHARGE,
    TERMINAL_MCB,
    TERMINAL_COUNT
};

/* clang-format off */
static const struct fault faults[] = {
    IC7_PROTECTIONS,
    [NO_CONNECTION]     = {FAULT_CODE(0x7500), "No Fieldbus Connection",   ALARM_TRIP | ALARM_WARNING},
    [GRID_UNDERVOLTAGE] = {FAULT_CODE(0x3120), "Grid Undervoltage",        ALARM_TRIP | ALARM_WARNING},
    [GRID_OVERVOLTAGE]  = {FAULT_CODE(0x3110), "Grid Overvoltage",         ALARM_TRIP | ALARM_WARNING},
    [GRID_OVERCURRENT]  = {FAULT_CODE(0x2110), "Grid Overcurrent",         ALARM_TRIP},
    [PRECHARGE_TIMEOUT] = {FAULT_CODE(0x3230), "Pre-charge Timeout",       ALARM_TRIP},
    [BREAKER_FEEDBACK]  = {FAULT_CODE(0x5440), "MCB Feedback",             ALARM_TRIP},
                          {FAULT_CODE(0x2120), "Ground Fault",             ALARM_TRIP},
                          {FAULT_CODE(0x3210), "DC-link Overvoltage",      ALARM_TRIP | ALARM_WARNING},
                          {FAULT_CODE(0x4310), "Heatsink Overtemperature", ALARM_TRIP | ALARM_WARNING},
};
/* clang-format on */

static const uint16_t response_parameters[PROTECTION_COUNT] = {
    [FIELDBUS_FAULT] = P_FAULT_RESPONSE, [DATA_TIMEOUT] = P_TIMEOUT_RESPONSE,        [WATCHDOG] = P_WATCHDOG_RESPONSE,
    [EXTERNAL_EVENT] = P_EVENT_RESPONSE, [NO_CONNECTION] = P_NO_CONNECTION_RESPONSE,
};

struct afe {
    struct ic7_unit unit;
    struct axis axis;
    struct front_end front_end;
    struct ic_words words;
    struct ic_afe profile;
    double load; /* % that the DC link's consumers draw; negative when they feed back */
    double volts_per_percent, own_reference;
    double precharge_limit, feedback_delay; /* s */
};

static struct afe *afe_of(const struct device *device)
{
    return device->state;
}

static void load_settings(struct device *device)
{
    struct afe *afe = afe_of(device);
    afe->volts_per_percent = ic7_get(device, P_NOMINAL_VOLTAGE) / PERCENT;
    afe->own_reference = ic7_get(device, P_OWN_REFERENCE);
    afe->profile.start_on_edge = ic7_get(device, P_START_MODE) != 0;
    afe->profile.precharge.external = ic7_get(device, P_PRECHARGE_CONTROL) != 0;
    afe->profile.breaker.external = ic7_get(device, P_BREAKER_CONTROL) != 0;
    afe->precharge_limit = ic7_get(device, P_PRECHARGE_LIMIT) - MACHINE_ON_TIME;
    afe->feedback_delay = ic7_get(device, P_FEEDBACK_DELAY) - MACHINE_ON_TIME;
}

/* The diodes alone carry no power back to the grid. */
static double grid_power(const struct device *device)
{
    const struct afe *afe = afe_of(device);
    double load = afe->front_end.modulating ? afe->load : afe->front_end.breaker_closed ? greater(afe->load, 0) : 0;
    return load / PERCENT * ic7_get(device, P_NOMINAL_POWER) * WATTS_PER_KW;
}

static abort_code read_parameter(struct device *device, const struct values_access *access)
{
    const struct front_end *front_end = &afe_of(device)->front_end;
    unsigned number = access->entry->index - (unsigned)IC7_INDEX(0);
    double power = grid_power(device);
    return ic7_show(device, access,
                    number == P_GRID_CURRENT
                        ? ratio_or(fabs(power), sqrt(3) * front_end->grid_voltage, 0)
                        : ic7_grid_readout(number, front_end->grid_voltage, front_end->dc_link, power));
}

static const struct values_hook hooks[] = {
    {IC7_INDEX(P_FIRST_READOUT), IC7_INDEX(P_LAST_READOUT), ON_BOTH, .read = read_parameter},
    {0},
};

static void move(struct axis *axis, double seconds)
{
    struct afe *afe = afe_of(axis->device);
    front_end_step(&afe->front_end, &afe->profile.command, seconds);
}

static void init(struct device *device)
{
    struct afe *afe = afe_of(device);
    afe->front_end.grid_voltage = DEFAULT_GRID;
    afe->axis.faults = (struct faults){.list = faults, .count = COUNT_OF(faults)};
    axis_init(&afe->axis, device, AXIS_FRONT_END);
    afe->axis.move = move;
    afe->unit.response_parameters = response_parameters;
    afe->unit.has_watchdog = true;
    ic7_unit_init(device, &ic7_afe_model);
}

static void start(struct device *device, enum start_cause cause)
{
    (void)cause;
    struct afe *afe = afe_of(device);
    ic7_unit_start(device);
    afe->words = (struct ic_words){0};
    afe->profile = (struct ic_afe){.precharge = afe->profile.precharge, .breaker = afe->profile.breaker};
    load_settings(device);
}

static void find_faults(struct device *device)
{
    struct afe *afe = afe_of(device);
    struct front_end *front_end = &afe->front_end;
    struct fault_causes found = ic7_unit_update(device, afe->words.control);
    bool charges_in_vain = !afe->profile.precharge.external && front_end->charging_time >= afe->precharge_limit;
    bool stays_open = front_end->closing_time >= afe->feedback_delay;
    found.trips |= fault_if(GRID_UNDERVOLTAGE, front_end->grid_voltage < GRID_LOW * afe->volts_per_percent) |
                   fault_if(GRID_OVERVOLTAGE, front_end->grid_voltage > GRID_HIGH * afe->volts_per_percent) |
                   fault_if(GRID_OVERCURRENT, front_end->mishaps & FRONT_END_INRUSH) |
                   fault_if(PRECHARGE_TIMEOUT, charges_in_vain) |
                   fault_if(BREAKER_FEEDBACK, stays_open || front_end->mishaps & FRONT_END_DROPPED);
    front_end->mishaps = 0;
    ic7_latch_faults(&afe->unit, found);
}

static void take_command(struct device *device)
{
    struct afe *afe = afe_of(device);
    struct ic7_unit *unit = &afe->unit;
    struct ic_afe *profile = &afe->profile;
    ic7_take_reset(unit, afe->words.rising);
    unsigned control = afe->words.control;
    unsigned rising = afe->words.rising;
    if (!ic7_by_fieldbus(unit)) {
        control =
            AFE_CW_SWITCH_ON | AFE_CW_MCB_CLOSE | AFE_CW_NO_QUICK_STOP | bit_if(ic7_own_start(unit), AFE_CW_START);
        rising = control & ~(unsigned)profile->control;
    }
    profile->control = (uint16_t)(control & ~bit_if(!ic7_input(unit, INPUT_NO_QUICK_STOP), AFE_CW_NO_QUICK_STOP));
    profile->rising = (uint16_t)rising;
    double reference = ic7_by_fieldbus(unit) ? afe->words.reference : afe->own_reference;
    profile->reference = lesser(reference, REFERENCE_MAX) * afe->volts_per_percent;
    profile->run_enabled = ic7_input(unit, INPUT_RUN_ENABLE);
    profile->tripped = alarms_tripped(&afe->axis.machine.alarms);
    profile->trip_opens_breaker = faults_tripped(&afe->axis.faults) & ~ic7_mild_faults(unit);
}

static nanos step(struct device *device)
{
    struct afe *afe = afe_of(device);
    struct front_end *front_end = &afe->front_end;
    axis_advance(&afe->axis, device_now(device));

    if (device->values.changes & CHANGED_SETTING)
        load_settings(device);
    ic_words_take(&afe->words, (uint16_t)values_get(&device->values, afe->unit.control_word),
                  values_get_real(&device->values, afe->unit.reference));
    find_faults(device);
    take_command(device);
    ic_afe_update(&afe->profile, front_end);
    front_end_step(front_end, &afe->profile.command, 0);

    values_set(&device->values, afe->unit.status_word,
               ic_afe_status(&afe->profile, front_end) |
                   ic_common_status(&afe->axis.machine.alarms, ic7_by_fieldbus(&afe->unit)) |
                   bit_if(afe->words.received & IC_CW_WATCHDOG, IC_SW_WATCHDOG));
    values_set_real(&device->values, afe->unit.actual_value, front_end->dc_link / afe->volts_per_percent);
    afe->axis.machine.running = front_end->modulating;
    faults_report(&afe->axis.faults, device);
    model_log_state(device, &afe->unit.logged_state, ic_afe_state_name(&afe->profile, front_end));
    return earlier(model_deadline(device, front_end_interval(front_end, &afe->profile.command)), afe->unit.deadline);
}

static void status(struct axis *axis, struct model_status *status)
{
    const struct afe *afe = afe_of(axis->device);
    const char *why = ic_afe_why_not_running(&afe->profile, &afe->front_end);
    bool by_command = why && !afe->profile.started && !afe->profile.tripped && afe->profile.run_enabled;
    if (by_command && !ic7_input(&afe->unit, INPUT_NO_QUICK_STOP))
        why = IC7_WHY_QUICK_STOP;
    else if (by_command)
        why = ic7_by_fieldbus(&afe->unit) ? ic_words_why(&afe->words, why) : ic7_why_not_by_fieldbus(&afe->unit);
    status->profile = "iC Active Front End";
    status->state = ic_afe_state_name(&afe->profile, &afe->front_end);
    status->reason = why;
    status->control_word = afe->words.received;
    status->status_word = (uint16_t)values_get(&axis->device->values, afe->unit.status_word);
    status->word_bits = IC_WORD_BITS;
    status->control_bits = ic_afe_control_bit_names;
    status->status_bits = ic_afe_status_bit_names;
}

static bool terminal(struct axis *axis, size_t n, struct model_terminal *terminal)
{
    const struct afe *afe = afe_of(axis->device);
    const struct front_end *front_end = &afe->front_end;
    /* clang-format off */
    const struct model_terminal own[TERMINAL_COUNT] = {
        [TERMINAL_GRID]               = {"grid", "Grid voltage",        TERMINAL_ANALOG_IN, "V", 0,         GRID_MAX, .value = front_end->grid_voltage},
        [TERMINAL_LOAD]               = {"load", "Load on the DC link", TERMINAL_ANALOG_IN, "%", -LOAD_MAX, LOAD_MAX, .value = afe->load},
        [TERMINAL_EXTERNAL_PRECHARGE] = {"ext-precharge",    "Pre-charge, if 6560 is 1",       TERMINAL_DIGITAL_IN,  .value = afe->profile.precharge.on},
        [TERMINAL_EXTERNAL_MCB]       = {"ext-mcb",          "Close the MCB, if 6559 is 1",    TERMINAL_DIGITAL_IN,  .value = afe->profile.breaker.on},
        [TERMINAL_PRECHARGE_BROKEN]   = {"charge-broken",    "The pre-charging circuit fails", TERMINAL_DIGITAL_IN,  .value = front_end->precharge_broken},
        [TERMINAL_MCB_BROKEN]         = {"mcb-broken",       "The MCB opens and stays open",   TERMINAL_DIGITAL_IN,  .value = front_end->breaker_broken},
        [TERMINAL_PRECHARGE]          = {"precharge",        "Pre-charging circuit",           TERMINAL_DIGITAL_OUT, .value = front_end->precharging},
        [TERMINAL_MCB]                = {"mcb",              "Main circuit breaker",           TERMINAL_DIGITAL_OUT, .value = front_end->breaker_closed},
    };
    /* clang-format on */
    if (n < INPUT_COUNT || n >= TERMINAL_COUNT)
        return ic7_terminal(axis, n, terminal);
    *terminal = own[n];
    return true;
}

static void set_terminal(struct axis *axis, size_t n, double value)
{
    struct afe *afe = afe_of(axis->device);
    if (n == TERMINAL_GRID)
        afe->front_end.grid_voltage = value;
    else if (n == TERMINAL_LOAD)
        afe->load = value;
    else if (n == TERMINAL_EXTERNAL_PRECHARGE)
        afe->profile.precharge.on = value != 0;
    else if (n == TERMINAL_EXTERNAL_MCB)
        afe->profile.breaker.on = value != 0;
    else if (n == TERMINAL_PRECHARGE_BROKEN)
        afe->front_end.precharge_broken = value != 0;
    else if (n == TERMINAL_MCB_BROKEN)
        afe->front_end.breaker_broken = value != 0;
    else
        ic7_set_terminal(axis, n, value);
}

const struct model ic7_afe_model = {
    .name = "ic7-afe",
    .summary = "Danfoss iC7-Marine, Active Front End",
    .options = {[BUS_CAN] = "CiA 301 (extension)", [BUS_ETHERCAT] = "OS7EC"},
    .profiles = "iC Active Front End",
    .application = {.state_size = sizeof(struct afe), .hooks = {hooks}, .init = init, .start = start, .step = step},
    .status = status,
    .terminal = terminal,
    .set_terminal = set_terminal,
    .describe = ic7_describe,
};
