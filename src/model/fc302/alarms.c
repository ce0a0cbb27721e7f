/* The alarm list, the causes that the drive finds by itself, and how both are reported. */
#include "model/fc302/fc302.h"

#include <stdlib.h>
#include <string.h>

/* No manual here gives these levels. */
#define THERMAL_WARNING 98.0  /* % */
#define THERMAL_TRIP    100.0 /* % */
#define THERMAL_COOLED  90.0  /* %: from here the trip can be reset */
#define LINK_UNDER      373.0 /* V */
#define LINK_BACK_UP    200.0 /* below this the control card lives on its 24 V back-up */
#define LINK_LOW        410.0
#define LINK_HIGH       810.0
#define MORE_WARNINGS   0x80000000U    /* in 16-92 */
#define RESTART_WINDOW  (600 * SECOND) /* within which 14-20 counts its resets */

enum { W = ALARM_WARNING, A = ALARM_TRIP, LOCKS = 1 << 2, L = A | LOCKS, MANUAL = 1 << 3 };
enum { NO = -1, WORD_2 = 32 };
enum { DC_OVER_VOLTAGE = 7, HEATSINK_TEMPERATURE = 29, FIELDBUS_FAULT = 34 };

/* Table 11.1 of the MCA 124 manual, with the bits of table 11.3, and the later alarms 78 and 101. Which emergency
 * code goes with which is assumed. */
/* clang-format off */
static const struct row {
    const char *code, *name;
    unsigned kinds;
    int alarm_bit, warning_bit;
    uint16_t emergency;
} rows[] = {
    { "1",   "10 Volts low",                      W,              NO,          17,          0x5110 },
    { "2",   "Live zero error",                   W | A,          16,          16,          0x1000 },
    { "3",   "No motor",                          W,              NO,          15,          0x3300 },
    { "4",   "Mains phase loss",                  W | L,          14,          14,          0x3130 },
    { "5",   "DC link voltage high",              W,              NO,          13,          0x3210 },
    { "6",   "DC link voltage low",               W,              NO,          12,          0x3220 },
    { "7",   "DC over-voltage",                   W | A,          11,          11,          0x3210 },
    { "8",   "DC under voltage",                  W | A,          10,          10,          0x3220 },
    { "9",   "Inverter overloaded",               W | A,          9,           9,           0x2311 },
    { "10",  "Motor ETR over temperature",        W | A,          8,           8,           0x4310 },
    { "11",  "Motor thermistor over temperature", W | A,          7,           7,           0x4310 },
    { "12",  "Torque limit",                      W | A,          6,           6,           0x8302 },
    { "13",  "Over current",                      W | L,          5,           5,           0x2310 },
    { "14",  "Earth fault",                       W | L,          2,           2,           0x2240 },
    { "15",  "Hardware mismatch",                 L,              NO,          NO,          0x1000 },
    { "16",  "Short circuit",                     L,              12,          NO,          0x2130 },
    { "17",  "Control word time-out",             W | A,          4,           4,           0x8100 },
    { "22",  "Hoist mechanical brake",            W | A,          NO,          NO,          0x1000 },
    { "23",  "Internal fan fault",                W,              NO,          WORD_2 + 18, 0x1000 },
    { "24",  "External fan fault",                W,              NO,          WORD_2 + 18, 0x1000 },
    { "25",  "Brake resistor short-circuited",    W | A,          26,          19,          0x7110 },
    { "26",  "Brake resistor power limit",        W | A,          18,          18,          0x7110 },
    { "27",  "Brake chopper short-circuited",     W | A,          27,          20,          0x7110 },
    { "28",  "Brake check",                       W | A,          0,           0,           0x7110 },
    { "29",  "Heatsink temperature",              W | L,          1,           1,           0x4210 },
    { "30",  "Motor phase U missing",             W | L,          19,          NO,          0x3300 },
    { "31",  "Motor phase V missing",             W | L,          20,          NO,          0x3300 },
    { "32",  "Motor phase W missing",             W | L,          21,          NO,          0x3300 },
    { "33",  "Inrush fault",                      L,              13,          NO,          0x2213 },
    { "34",  "Fieldbus communication fault",      W | A,          22,          22,          0x8100 },
    { "36",  "Mains failure",                     W | A,          24,          24,          0x3100 },
    { "38",  "Internal fault",                    L,              17,          NO,          0x6100 },
    { "39",  "Heatsink sensor",                   L,              NO,          NO,          0x5210 },
    { "40",  "Overload of terminal 27",           W,              NO,          NO,          0x1000 },
    { "41",  "Overload of terminal 29",           W,              NO,          NO,          0x1000 },
    { "42",  "Overload of X30/6 or X30/7",        W,              NO,          NO,          0x1000 },
    { "46",  "Power card supply",                 L,              NO,          NO,          0x5110 },
    { "47",  "24 V supply low",                   W | L,          23,          23,          0x5112 },
    { "48",  "1.8 V supply low",                  L,              25,          NO,          0x5110 },
    { "49",  "Speed limit",                       W,              NO,          21,          0x1000 },
    { "50",  "AMA calibration failed",            A,              15,          NO,          0x1000 },
    { "51",  "AMA check Unom and Inom",           A,              15,          NO,          0x1000 },
    { "52",  "AMA low Inom",                      A,              15,          NO,          0x1000 },
    { "53",  "AMA motor too big",                 A,              15,          NO,          0x1000 },
    { "54",  "AMA motor too small",               A,              15,          NO,          0x1000 },
    { "55",  "AMA parameter out of range",        A,              15,          NO,          0x1000 },
    { "56",  "AMA interrupted by user",           A,              15,          NO,          0x1000 },
    { "57",  "AMA time-out",                      A,              15,          NO,          0x1000 },
    { "58",  "AMA internal fault",                W | A,          15,          NO,          0x1000 },
    { "59",  "Current limit",                     W,              WORD_2 + 25, 25,          0x2310 },
    { "60",  "External interlock",                W | A,          NO,          NO,          0x1000 },
    { "61",  "Tracking error",                    W | A,          NO,          28,          0x1000 },
    { "62",  "Output frequency at maximum limit", W,              NO,          29,          0x1000 },
    { "63",  "Mechanical brake low",              A,              31,          NO,          0x1000 },
    { "64",  "Voltage limit",                     W,              NO,          27,          0x3300 },
    { "65",  "Control board over-temperature",    W | L,          3,           3,           0x4210 },
    { "66",  "Heatsink temperature low",          W,              NO,          26,          0x1000 },
    { "67",  "Option configuration has changed",  A,              28,          NO,          0x1000 },
    { "68",  "Safe stop",                         W | A | MANUAL, 30,          30,          0x1000 },
    { "69",  "Power card temperature",            L,              1,           NO,          0x4210 },
    { "70",  "Illegal FC configuration",          L,              NO,          NO,          0x1000 },
    { "71",  "PTC 1 safe stop",                   W | A | MANUAL, WORD_2 + 30, WORD_2 + 30, 0x1000 },
    { "72",  "Dangerous failure",                 L,              WORD_2 + 31, NO,          0x1000 },
    { "73",  "Safe stop auto restart",            W,              NO,          NO,          0x1000 },
    { "77",  "Reduced power mode",                W,              NO,          NO,          0x1000 },
    { "78",  "Tracking error (ramp)",             W | A,          NO,          NO,          0x1000 },
    { "79",  "Illegal power section config",      L,              NO,          NO,          0x1000 },
    { "80",  "Drive initialised",                 A,              29,          NO,          0x1000 },
    { "81",  "CSIV corrupt",                      A,              NO,          NO,          0x1000 },
    { "82",  "CSIV parameter error",              A,              NO,          NO,          0x1000 },
    { "85",  "Profibus/Profisafe error",          A,              NO,          NO,          0x1000 },
    { "90",  "Encoder loss",                      W | A,          NO,          28,          0x1000 },
    { "91",  "Analog input 54 wrong settings",    L,              NO,          NO,          0x1000 },
    { "101", "Speed monitor",                     W | A,          NO,          NO,          0x1000 },
    { "243", "Brake IGBT",                        W | A,          27,          20,          0x7110 },
    { "244", "Heatsink temperature (module)",     W | L,          1,           1,           0x4210 },
    { "245", "Heatsink sensor (module)",          L,              NO,          NO,          0x5210 },
    { "246", "Power card supply (module)",        L,              NO,          NO,          0x5110 },
    { "247", "Power card temperature (module)",   L,              1,           NO,          0x4210 },
    { "248", "Illegal power section (module)",    L,              NO,          NO,          0x1000 },
    { "250", "New spare part",                    L,              WORD_2 + 2,  NO,          0x1000 },
    { "251", "New type code",                     L,              WORD_2 + 2,  NO,          0x1000 },
};

/* The causes that the drive finds by itself. */
enum cause {
    HIGH_LINK, LOW_LINK, OVER_VOLTAGE, UNDER_VOLTAGE, INVERTER_WARM, INVERTER_HOT, MOTOR_WARM, MOTOR_HOT,
    TORQUE_LIMIT, WORD_TIMEOUT, BUS_FAULT, CURRENT_LIMIT, SAFE_STOP_WARNS, SAFE_STOP_TRIPS, PULLED_OUT, TOO_FAST,
    NO_LINK, CAUSE_COUNT
};

static const struct {
    uint8_t number, kind;
} causes[CAUSE_COUNT] = {
    [HIGH_LINK]       = {  5, W }, [LOW_LINK]        = {  6, W },
    [OVER_VOLTAGE]    = {  7, A }, [UNDER_VOLTAGE]   = {  8, A },
    [INVERTER_WARM]   = {  9, W }, [INVERTER_HOT]    = {  9, A },
    [MOTOR_WARM]      = { 10, W }, [MOTOR_HOT]       = { 10, A },
    [TORQUE_LIMIT]    = { 12, W }, [WORD_TIMEOUT]    = { 17, W },
    [BUS_FAULT]       = { 34, W }, [CURRENT_LIMIT]   = { 59, W },
    [SAFE_STOP_WARNS] = { 68, W }, [SAFE_STOP_TRIPS] = { 68, A },
    [PULLED_OUT]      = { 13, A }, [TOO_FAST]        = { 62, W },
    [NO_LINK]         = {  8, W },
};
/* clang-format on */

const struct machine_marks fc302_alarm_marks = {THERMAL_COOLED, LINK_LOW, LINK_HIGH};

/* The warnings in 16-92 behind bits 13 to 15 of the FC status word. */
enum { VOLTAGE_WARNINGS = 0x3C00, TORQUE_WARNINGS = 0x02000040, THERMAL_WARNINGS = 0x0380 };

static unsigned number_in(int slot)
{
    return (unsigned)strtoul(rows[slot].code, NULL, 10);
}

static int slot_of(unsigned number)
{
    int slot = 0;
    while (slot + 1 < (int)COUNT_OF(rows) && number_in(slot) != number)
        slot++;
    return slot;
}

/* 14-90 can make a trip lock a plain trip. Which element is for which alarm is assumed. */
static bool locks(const struct fc302 *self, int slot)
{
    enum { LEVEL_TRIP = 2 };
    static const struct {
        uint8_t number, element;
    } levels[] = {{47, 1},  {48, 2},   {13, 7},   {16, 8},   {29, 9},  {39, 10}, {65, 11},
                  {69, 12}, {244, 13}, {245, 14}, {247, 15}, {30, 16}, {31, 16}, {32, 16}};
    if (!(rows[slot].kinds & LOCKS))
        return false;
    for (size_t i = 0; i < COUNT_OF(levels); i++)
        if (levels[i].number == number_in(slot))
            return fc302_element(self, P_FAULT_LEVEL, levels[i].element + 1U) != LEVEL_TRIP;
    return true;
}

/* A user and the drive may both have a cause for one row. */
static void apply(struct fc302 *self, int slot)
{
    unsigned present = self->alarms.raised[slot] | self->alarms.found[number_in(slot)];
    for (unsigned cause = 0; cause < CAUSE_COUNT; cause++)
        if (self->alarms.detected >> cause & 1 && causes[cause].number == number_in(slot))
            present |= causes[cause].kind;
    alarms_set_warning(&self->axis.machine.alarms, slot, present & W);
    alarms_set_cause(&self->axis.machine.alarms, slot, present & A, locks(self, slot));
}

static bool set_detected(struct fc302 *self, unsigned detected)
{
    unsigned changed = detected ^ self->alarms.detected;
    self->alarms.detected = detected;
    for (unsigned cause = 0; changed >> cause; cause++)
        if (changed >> cause & 1)
            apply(self, slot_of(causes[cause].number));
    return changed;
}

static bool is_hot(const struct fc302 *self, enum cause cause, double thermal)
{
    return thermal >= (self->alarms.detected >> cause & 1 ? THERMAL_COOLED : THERMAL_TRIP);
}

static unsigned when(bool present, enum cause cause)
{
    return (unsigned)present << cause;
}

/* Too little voltage trips only a drive that is to run on it, unless 14-10 has taken over. */
static unsigned link_causes(const struct fc302 *self)
{
    const struct machine *machine = &self->axis.machine;
    if (!self->alarms.undervoltage)
        return when(true, machine->dc_link > LINK_HIGH ? HIGH_LINK : LOW_LINK);
    bool asked = self->axis.keypad == KEYPAD_HAND ||
                 (self->axis.keypad == KEYPAD_AUTO &&
                  fc_is_started(fc_gate(&self->settings.fc.gates, self->terminals.functions, self->bus_functions)));
    return when(true, LOW_LINK) | when(true, NO_LINK) | when(machine->dc_link < LINK_BACK_UP, BUS_FAULT) |
           when((machine->running || asked) && !self->applications.protection.mains.failed, UNDER_VOLTAGE);
}

bool fc302_alarms_detect(struct fc302 *self)
{
    const struct machine *machine = &self->axis.machine;
    const struct fc302_settings *settings = &self->settings;
    struct fc302_alarms *alarms = &self->alarms;
    unsigned detected = when(self->link.bus_fault, BUS_FAULT) |
                        when(self->link.timed_out || self->link.timeout_setup != NO_SETUP, WORD_TIMEOUT);
    alarms->undervoltage = machine->dc_link < LINK_UNDER;
    if (machine->dc_link > LINK_HIGH || machine->dc_link < LINK_LOW)
        detected |= link_causes(self);
    unsigned cut_out = model_cut_out(self->device, &self->axis.machine);
    detected |= when(cut_out & MACHINE_OVERVOLTAGE, OVER_VOLTAGE) | when(cut_out & MACHINE_OVERSPEED, PULLED_OUT) |
                when(machine->torque_limited && fabs(machine->speed) > machine->limits.speed, TOO_FAST);
    if (machine->inverter_thermal >= THERMAL_COOLED)
        detected |= when(machine->inverter_thermal >= THERMAL_WARNING, INVERTER_WARM) |
                    when(is_hot(self, INVERTER_HOT, machine->inverter_thermal), INVERTER_HOT);
    if (settings->etr_warning || settings->etr_trip)
        detected |= when(machine->motor_thermal >= THERMAL_WARNING, MOTOR_WARM) |
                    when(settings->etr_trip && is_hot(self, MOTOR_HOT, machine->motor_thermal), MOTOR_HOT);
    if (machine->torque_limited)
        detected |= when(true, machine->current_limited ? CURRENT_LIMIT : TORQUE_LIMIT);
    if (!fc302_input(self, T37))
        detected |= when(true, settings->safe_stop_warning ? SAFE_STOP_WARNS : SAFE_STOP_TRIPS);
    bool changed = set_detected(self, detected);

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

    bool tripped = alarms_tripped(latch);
    bool warns = alarms_warning(latch) && self->settings.diagnosis == DIAGNOSIS_WARNINGS;
    values_set_at(&device->values, BUS_CAN, OBJ_ERROR_CODE, 0, tripped ? rows[latch->newest].emergency : 0);
    device->emcy.error_register = tripped || warns ? ERROR_GENERIC : 0;
    device->emcy.vendor[0] =
        (uint8_t)((words[ALARM_WORD] != 0) | (words[ALARM_WORD_2] != 0) << 1 |
                  ((words[WARNING_WORD] & ~MORE_WARNINGS) != 0) << 3 | (words[WARNING_WORD_2] != 0) << 4);
    emcy_refresh(device);
    self->logs.stale = true;
}

static void enter_in_log(struct fc302 *self, unsigned number)
{
    struct fc302_alarms *alarms = &self->alarms;
    memmove(alarms->log_numbers + 1, alarms->log_numbers, sizeof alarms->log_numbers - sizeof *alarms->log_numbers);
    memmove(alarms->log_times + 1, alarms->log_times, sizeof alarms->log_times - sizeof *alarms->log_times);
    alarms->log_numbers[0] = (uint16_t)number;
    alarms->log_times[0] = (uint32_t)round_within(self->axis.machine.powered_time + MACHINE_ON_TIME, 0, UINT32_MAX);
    fc302_log_fault_value(self, number);
    alarms->over_temperatures += number == HEATSINK_TEMPERATURE;
    alarms->over_voltages += number == DC_OVER_VOLTAGE;
}

static void announce(struct fc302 *self, const struct alarm_change *change)
{
    struct device *device = self->device;
    const struct row *row = &rows[change->slot];
    unsigned number = number_in(change->slot);
    device_log(device, "%s %s%s: %s%s", change->warning ? "warning" : "alarm", row->code, change->active ? "" : " gone",
               row->name, !change->warning && change->active && locks(self, change->slot) ? " (trip lock)" : "");
    if (change->active && !change->warning)
        enter_in_log(self, number);
    if (change->warning && self->settings.diagnosis != DIAGNOSIS_WARNINGS)
        return;
    /* The CAN transport has codes of its own for lost guarding and bus-off, and announces their end too. */
    bool by_transport =
        change->warning && number == FIELDBUS_FAULT && device->ports[BUS_CAN].events & PORT_CHANGED_FAULTS;
    emcy_send(device, by_transport ? ON_ETHERCAT : ON_BOTH, change->active ? row->emergency : EMCY_NO_ERROR);
}

static bool may_restart(const struct fc302 *self)
{
    const struct alarms *latch = &self->axis.machine.alarms;
    if (!self->settings.automatic_resets || !alarms_tripped(latch) || latch->locked)
        return false;
    for (int slot = 0; slot < (int)COUNT_OF(rows); slot++)
        if (rows[slot].kinds & MANUAL && alarm_set_has(&latch->trips, slot))
            return false;
    return true;
}

static void plan_restart(struct fc302 *self, bool new_trip)
{
    struct fc302_alarms *alarms = &self->alarms;
    nanos now = device_now(self->device);
    if (new_trip && (!alarms->restarts || now - alarms->first_restart_at >= RESTART_WINDOW)) {
        alarms->restarts = 0;
        alarms->first_restart_at = now;
    }
    if (!may_restart(self) || alarms->restarts >= self->settings.automatic_resets)
        alarms->restart_at = NEVER;
    else if (alarms->restart_at == NEVER)
        alarms->restart_at = now + (self->settings.restart_time ? self->settings.restart_time : 100 * MILLISECOND);
}

void fc302_alarms_report(struct fc302 *self)
{
    struct alarm_change change;
    bool new_trip = false;
    bool more = alarms_take_change(&self->axis.machine.alarms, &change);
    if (more || self->device->values.changes & CHANGED_SETTING)
        update_words(self);
    for (; more; more = alarms_take_change(&self->axis.machine.alarms, &change)) {
        new_trip |= change.active && !change.warning;
        announce(self, &change);
    }
    plan_restart(self, new_trip);
}

void fc302_alarms_start(struct fc302 *self, enum start_cause cause)
{
    struct alarms *latch = &self->axis.machine.alarms;
    bool stays_locked = cause != START_POWER_UP && latch->locked;
    struct alarm_set trips = latch->trips;
    set_detected(self, 0);
    axis_power_cycle(&self->axis);
    latch->locked = stays_locked;
    if (stays_locked)
        latch->trips = trips;
    for (int slot = alarm_set_next(&latch->causes, 0); slot != ALARM_NONE;
         slot = alarm_set_next(&latch->causes, slot + 1))
        apply(self, slot);
    self->alarms.restarts = 0;
    self->alarms.restart_at = NEVER;
}

void fc302_trip(struct fc302 *self, unsigned number)
{
    alarms_trip(&self->axis.machine.alarms, slot_of(number));
}

void fc302_set_cause(struct fc302 *self, unsigned number, enum alarm_kind kind, bool present)
{
    uint8_t *found = &self->alarms.found[number];
    if (!(*found & kind) == !present)
        return;
    *found ^= (uint8_t)kind;
    apply(self, slot_of(number));
}

unsigned fc302_alarm_active(const struct fc302 *self, unsigned number)
{
    const struct alarms *latch = &self->axis.machine.alarms;
    struct model_alarm alarm = {0};
    if (alarms_tripped(latch) || alarms_warning(latch))
        model_alarm_of_machine(&alarm, &self->axis.machine, slot_of(number));
    return alarm.active;
}

unsigned fc302_alarm_number(const struct alarm_set *set, unsigned n)
{
    int slot = alarm_set_next(set, 0);
    while (slot != ALARM_NONE && n--)
        slot = alarm_set_next(set, slot + 1);
    return slot == ALARM_NONE ? 0 : number_in(slot);
}

bool fc302_alarm(struct device *device, size_t n, struct model_alarm *alarm)
{
    const struct fc302 *self = fc302_of(device);
    if (n >= COUNT_OF(rows))
        return false;
    *alarm = (struct model_alarm){.code = rows[n].code, .name = rows[n].name, .kinds = rows[n].kinds & (W | A)};
    model_alarm_of_machine(alarm, &self->axis.machine, (int)n);
    alarm->caused = self->alarms.raised[n];
    return true;
}

void fc302_set_alarm(struct device *device, size_t n, enum alarm_kind kind, bool present)
{
    struct fc302 *self = fc302_of(device);
    uint8_t *raised = &self->alarms.raised[n];
    *raised = (uint8_t)(present ? *raised | kind : *raised & ~(unsigned)kind);
    apply(self, (int)n);
}
