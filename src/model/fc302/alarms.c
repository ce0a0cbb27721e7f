/* The alarm list, the causes that the drive finds by itself, and how both are reported. */
#include "model/fc302/fc302.h"

#include <string.h>

/* No manual here gives these levels. */
#define THERMAL_WARNING 98.0  /* % */
#define THERMAL_COOLED  90.0  /* %: from here the trip can be reset */
#define DC_LINK_UNDER   373.0 /* V */
#define DC_LINK_BACK_UP 200.0 /* below this the control card lives on its 24 V back-up */
#define DC_LINK_LOW     410.0
#define DC_LINK_HIGH    810.0
#define MORE_WARNINGS   0x80000000U    /* in 16-92 */
#define RESTART_WINDOW  (600 * SECOND) /* within which 14-20 counts its resets */

enum { W = ALARM_WARNING, A = ALARM_TRIP, LOCKS = 1 << 2, L = A | LOCKS, MANUAL = 1 << 3 };
enum { NO = -1, WORD_2 = 32 };
enum {
    DC_LINK_VOLTAGE_HIGH = 5,
    DC_LINK_VOLTAGE_LOW,
    DC_OVER_VOLTAGE,
    DC_UNDER_VOLTAGE,
    INVERTER_OVERLOADED,
    MOTOR_ETR
};
enum { OVER_CURRENT = 13, HEATSINK_TEMPERATURE = 29, FIELDBUS_FAULT = 34, FREQUENCY_AT_LIMIT = 62 };

/* Table 11.1 of the MCA 124 manual, with the bits of table 11.3, and the later alarms 78 and 101. Which emergency
 * code goes with which is assumed. An alarm's slot is its number. */
/* clang-format off */
#define ROW(number, name, kinds, alarm_bit, warning_bit, emergency) \
    [number] = { { emergency, #number, name, kinds }, alarm_bit, warning_bit }
static const struct row {
    struct fault fault;
    int alarm_bit, warning_bit;
} rows[] = {
    ROW(1,   "10 Volts low",                      W,              NO,          17,          0x5110),
    ROW(2,   "Live zero error",                   W | A,          16,          16,          0x1000),
    ROW(3,   "No motor",                          W,              NO,          15,          0x3300),
    ROW(4,   "Mains phase loss",                  W | L,          14,          14,          0x3130),
    ROW(5,   "DC link voltage high",              W,              NO,          13,          0x3210),
    ROW(6,   "DC link voltage low",               W,              NO,          12,          0x3220),
    ROW(7,   "DC over-voltage",                   W | A,          11,          11,          0x3210),
    ROW(8,   "DC under voltage",                  W | A,          10,          10,          0x3220),
    ROW(9,   "Inverter overloaded",               W | A,          9,           9,           0x2311),
    ROW(10,  "Motor ETR over temperature",        W | A,          8,           8,           0x4310),
    ROW(11,  "Motor thermistor over temperature", W | A,          7,           7,           0x4310),
    ROW(12,  "Torque limit",                      W | A,          6,           6,           0x8302),
    ROW(13,  "Over current",                      W | L,          5,           5,           0x2310),
    ROW(14,  "Earth fault",                       W | L,          2,           2,           0x2240),
    ROW(15,  "Hardware mismatch",                 L,              NO,          NO,          0x1000),
    ROW(16,  "Short circuit",                     L,              12,          NO,          0x2130),
    ROW(17,  "Control word time-out",             W | A,          4,           4,           0x8100),
    ROW(22,  "Hoist mechanical brake",            W | A,          NO,          NO,          0x1000),
    ROW(23,  "Internal fan fault",                W,              NO,          WORD_2 + 18, 0x1000),
    ROW(24,  "External fan fault",                W,              NO,          WORD_2 + 18, 0x1000),
    ROW(25,  "Brake resistor short-circuited",    W | A,          26,          19,          0x7110),
    ROW(26,  "Brake resistor power limit",        W | A,          18,          18,          0x7110),
    ROW(27,  "Brake chopper short-circuited",     W | A,          27,          20,          0x7110),
    ROW(28,  "Brake check",                       W | A,          0,           0,           0x7110),
    ROW(29,  "Heatsink temperature",              W | L,          1,           1,           0x4210),
    ROW(30,  "Motor phase U missing",             W | L,          19,          NO,          0x3300),
    ROW(31,  "Motor phase V missing",             W | L,          20,          NO,          0x3300),
    ROW(32,  "Motor phase W missing",             W | L,          21,          NO,          0x3300),
    ROW(33,  "Inrush fault",                      L,              13,          NO,          0x2213),
    ROW(34,  "Fieldbus communication fault",      W | A,          22,          22,          0x8100),
    ROW(36,  "Mains failure",                     W | A,          24,          24,          0x3100),
    ROW(38,  "Internal fault",                    L,              17,          NO,          0x6100),
    ROW(39,  "Heatsink sensor",                   L,              NO,          NO,          0x5210),
    ROW(40,  "Overload of terminal 27",           W,              NO,          NO,          0x1000),
    ROW(41,  "Overload of terminal 29",           W,              NO,          NO,          0x1000),
    ROW(42,  "Overload of X30/6 or X30/7",        W,              NO,          NO,          0x1000),
    ROW(46,  "Power card supply",                 L,              NO,          NO,          0x5110),
    ROW(47,  "24 V supply low",                   W | L,          23,          23,          0x5112),
    ROW(48,  "1.8 V supply low",                  L,              25,          NO,          0x5110),
    ROW(49,  "Speed limit",                       W,              NO,          21,          0x1000),
    ROW(50,  "AMA calibration failed",            A,              15,          NO,          0x1000),
    ROW(51,  "AMA check Unom and Inom",           A,              15,          NO,          0x1000),
    ROW(52,  "AMA low Inom",                      A,              15,          NO,          0x1000),
    ROW(53,  "AMA motor too big",                 A,              15,          NO,          0x1000),
    ROW(54,  "AMA motor too small",               A,              15,          NO,          0x1000),
    ROW(55,  "AMA parameter out of range",        A,              15,          NO,          0x1000),
    ROW(56,  "AMA interrupted by user",           A,              15,          NO,          0x1000),
    ROW(57,  "AMA time-out",                      A,              15,          NO,          0x1000),
    ROW(58,  "AMA internal fault",                W | A,          15,          NO,          0x1000),
    ROW(59,  "Current limit",                     W,              WORD_2 + 25, 25,          0x2310),
    ROW(60,  "External interlock",                W | A,          NO,          NO,          0x1000),
    ROW(61,  "Tracking error",                    W | A,          NO,          28,          0x1000),
    ROW(62,  "Output frequency at maximum limit", W,              NO,          29,          0x1000),
    ROW(63,  "Mechanical brake low",              A,              31,          NO,          0x1000),
    ROW(64,  "Voltage limit",                     W,              NO,          27,          0x3300),
    ROW(65,  "Control board over-temperature",    W | L,          3,           3,           0x4210),
    ROW(66,  "Heatsink temperature low",          W,              NO,          26,          0x1000),
    ROW(67,  "Option configuration has changed",  A,              28,          NO,          0x1000),
    ROW(68,  "Safe stop",                         W | A | MANUAL, 30,          30,          0x1000),
    ROW(69,  "Power card temperature",            L,              1,           NO,          0x4210),
    ROW(70,  "Illegal FC configuration",          L,              NO,          NO,          0x1000),
    ROW(71,  "PTC 1 safe stop",                   W | A | MANUAL, WORD_2 + 30, WORD_2 + 30, 0x1000),
    ROW(72,  "Dangerous failure",                 L,              WORD_2 + 31, NO,          0x1000),
    ROW(73,  "Safe stop auto restart",            W,              NO,          NO,          0x1000),
    ROW(77,  "Reduced power mode",                W,              NO,          NO,          0x1000),
    ROW(78,  "Tracking error (ramp)",             W | A,          NO,          NO,          0x1000),
    ROW(79,  "Illegal power section config",      L,              NO,          NO,          0x1000),
    ROW(80,  "Drive initialised",                 A,              29,          NO,          0x1000),
    ROW(81,  "CSIV corrupt",                      A,              NO,          NO,          0x1000),
    ROW(82,  "CSIV parameter error",              A,              NO,          NO,          0x1000),
    ROW(85,  "Profibus/Profisafe error",          A,              NO,          NO,          0x1000),
    ROW(90,  "Encoder loss",                      W | A,          NO,          28,          0x1000),
    ROW(91,  "Analog input 54 wrong settings",    L,              NO,          NO,          0x1000),
    ROW(101, "Speed monitor",                     W | A,          NO,          NO,          0x1000),
    ROW(243, "Brake IGBT",                        W | A,          27,          20,          0x7110),
    ROW(244, "Heatsink temperature (module)",     W | L,          1,           1,           0x4210),
    ROW(245, "Heatsink sensor (module)",          L,              NO,          NO,          0x5210),
    ROW(246, "Power card supply (module)",        L,              NO,          NO,          0x5110),
    ROW(247, "Power card temperature (module)",   L,              1,           NO,          0x4210),
    ROW(248, "Illegal power section (module)",    L,              NO,          NO,          0x1000),
    ROW(250, "New spare part",                    L,              WORD_2 + 2,  NO,          0x1000),
    ROW(251, "New type code",                     L,              WORD_2 + 2,  NO,          0x1000),
};
/* clang-format on */

const struct machine_marks fc302_alarm_marks = {THERMAL_COOLED, DC_LINK_LOW, DC_LINK_HIGH};

/* The warnings in 16-92 behind bits 13 to 15 of the FC status word. */
enum { VOLTAGE_WARNINGS = 0x3C00, TORQUE_WARNINGS = 0x02000040, THERMAL_WARNINGS = 0x0380 };

/* 14-90 can make a trip lock a plain trip. Which element is for which alarm is assumed. */
static bool locks(const void *owner, int slot)
{
    enum { LEVEL_TRIP = 2 };
    static const struct {
        uint8_t number, element;
    } levels[] = {{47, 1},  {48, 2},   {13, 7},   {16, 8},   {29, 9},  {39, 10}, {65, 11},
                  {69, 12}, {244, 13}, {245, 14}, {247, 15}, {30, 16}, {31, 16}, {32, 16}};
    if (!(rows[slot].fault.kinds & LOCKS))
        return false;
    for (size_t i = 0; i < COUNT_OF(levels); i++)
        if (levels[i].number == slot)
            return fc302_element(owner, P_FAULT_LEVEL, levels[i].element + 1U) != LEVEL_TRIP;
    return true;
}

static unsigned thermal_kinds(const struct fc302 *self, int number, double thermal, bool trips)
{
    double trip_level = self->axis.faults.found[number] & ALARM_TRIP ? THERMAL_COOLED : THERMAL_FULL;
    return fault_kinds(trips && thermal >= trip_level, thermal >= THERMAL_WARNING);
}

/* Too little voltage trips only a drive that is to run on it, unless 14-10 has taken over. */
static bool needs_voltage(const struct fc302 *self)
{
    bool asked = self->axis.keypad == KEYPAD_HAND ||
                 (self->axis.keypad == KEYPAD_AUTO &&
                  fc_is_started(fc_gate(&self->settings.fc.gates, self->terminals.functions, self->bus_functions)));
    return (self->axis.machine.running || asked) && !self->applications.protection.mains.failed;
}

bool fc302_alarms_detect(struct fc302 *self)
{
    const struct machine *machine = &self->axis.machine;
    const struct fc302_settings *settings = &self->settings;
    struct fc302_alarms *alarms = &self->alarms;
    struct faults *faults = &self->axis.faults;
    unsigned cut_out = model_cut_out(self->device, &self->axis.machine);
    bool under = alarms->undervoltage = machine->dc_link < DC_LINK_UNDER;
    bool limited = machine->torque_limited;
    double etr = settings->etr_warning || settings->etr_trip ? machine->motor_thermal : 0;

    bool changed = faults_find(faults, DC_LINK_VOLTAGE_HIGH, machine->dc_link > DC_LINK_HIGH ? W : 0);
    changed |= faults_find(faults, DC_LINK_VOLTAGE_LOW, machine->dc_link < DC_LINK_LOW ? W : 0);
    changed |= faults_find(faults, DC_OVER_VOLTAGE, cut_out & MACHINE_OVERVOLTAGE ? A : 0);
    changed |= faults_find(faults, DC_UNDER_VOLTAGE, under ? fault_kinds(needs_voltage(self), true) : 0);
    changed |= faults_find(faults, INVERTER_OVERLOADED,
                           thermal_kinds(self, INVERTER_OVERLOADED, machine->inverter_thermal, true));
    changed |= faults_find(faults, MOTOR_ETR, thermal_kinds(self, MOTOR_ETR, etr, settings->etr_trip));
    changed |= faults_find(faults, ALARM_TORQUE_LIMIT, limited && !machine->current_limited ? W : 0);
    changed |= faults_find(faults, ALARM_CURRENT_LIMIT, limited && machine->current_limited ? W : 0);
    changed |= faults_find(faults, ALARM_CONTROL_TIMEOUT,
                           self->fieldbus.timed_out || self->fieldbus.timeout_setup != NO_SETUP ? W : 0);
    changed |=
        faults_find(faults, FIELDBUS_FAULT, self->fieldbus.bus_fault || machine->dc_link < DC_LINK_BACK_UP ? W : 0);
    changed |= faults_find(faults, ALARM_SAFE_STOP, fc302_input(self, T37) ? 0 : settings->safe_stop_warning ? W : A);
    changed |= faults_find(faults, OVER_CURRENT, cut_out & MACHINE_OVERSPEED ? A : 0);
    changed |= faults_find(faults, FREQUENCY_AT_LIMIT, limited && fabs(machine->speed) > machine->limits.speed ? W : 0);

    if (device_now(self->device) >= alarms->restart_at) {
        alarms->restart_at = NEVER;
        alarms->restarts++;
        if (alarms_reset(&self->axis.machine.alarms))
            device_log(self->device, "automatic reset");
    }
    return changed;
}

static void fill_words(uint32_t words[2], const struct alarm_set *set, bool warnings)
{
    words[0] = words[1] = 0;
    for (int slot = alarm_set_next(set, 0); slot != ALARM_NONE; slot = alarm_set_next(set, slot + 1)) {
        int bit = warnings ? rows[slot].warning_bit : rows[slot].alarm_bit;
        if (bit != NO)
            words[bit / WORD_2] |= UINT32_C(1) << bit % WORD_2;
    }
}

static void update_words(struct fc302 *self)
{
    const struct alarms *latch = &self->axis.machine.alarms;
    struct device *device = self->device;
    uint32_t *words = self->alarms.words;
    fill_words(words + ALARM_WORD, &latch->trips, false);
    fill_words(words + WARNING_WORD, &latch->warnings, true);
    /* A real drive sets that bit for undervoltage too. */
    if (words[WARNING_WORD_2] || self->alarms.undervoltage)
        words[WARNING_WORD] |= MORE_WARNINGS;
    self->alarms.status = (uint16_t)((words[WARNING_WORD] & VOLTAGE_WARNINGS ? FC_SW_VOLTAGE : 0) |
                                     (words[WARNING_WORD] & TORQUE_WARNINGS ? FC_SW_TORQUE : 0) |
                                     (words[WARNING_WORD] & THERMAL_WARNINGS ? FC_SW_TIMER : 0));

    self->axis.faults.warnings_set_register = self->settings.diagnosis == DIAGNOSIS_WARNINGS;
    device->emcy.error_register = faults_error_register(&self->axis.faults);
    device->emcy.vendor[0] =
        (uint8_t)((words[ALARM_WORD] != 0) | (words[ALARM_WORD_2] != 0) << 1 |
                  ((words[WARNING_WORD] & ~MORE_WARNINGS) != 0) << 3 | (words[WARNING_WORD_2] != 0) << 4);
    emcy_refresh(device);
    self->logs.stale = true;
}

/* In the fault log, the counters, and the window of 14-20. */
static void count_trip(struct fc302 *self, unsigned number)
{
    struct fc302_alarms *alarms = &self->alarms;
    memmove(alarms->log_numbers + 1, alarms->log_numbers, sizeof alarms->log_numbers - sizeof *alarms->log_numbers);
    memmove(alarms->log_times + 1, alarms->log_times, sizeof alarms->log_times - sizeof *alarms->log_times);
    alarms->log_numbers[0] = (uint16_t)number;
    alarms->log_times[0] = (uint32_t)round_within(self->axis.machine.powered_time + MACHINE_ON_TIME, 0, UINT32_MAX);
    fc302_log_fault_value(self, number);
    alarms->over_temperatures += number == HEATSINK_TEMPERATURE;
    alarms->over_voltages += number == DC_OVER_VOLTAGE;
    if (!alarms->restarts || device_now(self->device) - alarms->first_restart_at >= RESTART_WINDOW) {
        alarms->restarts = 0;
        alarms->first_restart_at = device_now(self->device);
    }
}

static unsigned tell(void *owner, const struct alarm_change *change)
{
    struct fc302 *self = owner;
    const struct fault *row = &rows[change->slot].fault;
    bool trips = change->active && !change->warning;
    device_log(self->device, "%s %s%s: %s%s", change->warning ? "warning" : "alarm", row->code_text,
               change->active ? "" : " gone", row->name, trips && locks(self, change->slot) ? " (trip lock)" : "");
    if (trips)
        count_trip(self, (unsigned)change->slot);
    if (change->warning && self->settings.diagnosis != DIAGNOSIS_WARNINGS)
        return 0;
    /* The CAN transport has codes of its own for lost guarding and bus-off, and announces their end too. */
    bool by_transport =
        change->warning && change->slot == FIELDBUS_FAULT && self->device->ports[BUS_CAN].events & PORT_CHANGED_FAULTS;
    return by_transport ? ON_ETHERCAT : ON_BOTH;
}

static bool may_restart(const struct fc302 *self)
{
    const struct alarms *latch = &self->axis.machine.alarms;
    if (!self->settings.automatic_resets || !alarms_tripped(latch) || latch->locked)
        return false;
    for (int slot = 0; slot < (int)COUNT_OF(rows); slot++)
        if (rows[slot].fault.kinds & MANUAL && alarm_set_has(&latch->trips, slot))
            return false;
    return true;
}

void fc302_alarms_report(struct fc302 *self)
{
    struct fc302_alarms *alarms = &self->alarms;
    nanos delay = self->settings.restart_time ? self->settings.restart_time : 100 * MILLISECOND;
    if (alarms_changed(&self->axis.machine.alarms) || self->device->values.changes & CHANGED_SETTING) {
        update_words(self);
        faults_report(&self->axis.faults, self->device);
    }
    if (!may_restart(self) || alarms->restarts >= self->settings.automatic_resets)
        alarms->restart_at = NEVER;
    else if (alarms->restart_at == NEVER)
        alarms->restart_at = device_now(self->device) + delay;
}

void fc302_alarms_init(struct fc302 *self)
{
    struct faults *faults = &self->axis.faults;
    faults->list = &rows->fault;
    faults->count = COUNT_OF(rows);
    faults->row_size = sizeof *rows;
    faults->locks = locks;
    faults->tell = tell;
    faults->trips_only = true;
    faults->owner = self;
}

void fc302_alarms_start(struct fc302 *self, enum start_cause cause)
{
    struct alarms *latch = &self->axis.machine.alarms;
    struct alarms before = *latch;
    axis_restart(&self->axis);
    if (before.locked && cause != START_POWER_UP) {
        latch->locked = true;
        latch->trips = before.trips;
    }
    /* 603Fh keeps its alarm, unless that has lost its cause and another has not. */
    bool outlived = alarm_set_any(&latch->causes) && !alarm_set_has(&latch->causes, before.newest);
    latch->newest = outlived ? alarm_set_next(&latch->causes, 0) : before.newest;
    self->alarms.restarts = 0;
    self->alarms.restart_at = NEVER;
}

unsigned fc302_alarm_number(const struct alarm_set *set, unsigned n)
{
    int slot = alarm_set_next(set, 0);
    while (slot != ALARM_NONE && n--)
        slot = alarm_set_next(set, slot + 1);
    return slot == ALARM_NONE ? 0 : (unsigned)slot;
}
