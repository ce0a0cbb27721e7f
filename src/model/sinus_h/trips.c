/* The inverter's trips and warnings: their error codes (5.3.1), their bits, and what causes them. */
#include "model/sinus_h/sinus_h.h"

#define ANY_WARNING       0xFF0E
#define LOW_VOLTAGE_LEVEL 360.0 /* V in the DC link */
#define OVERVOLTAGE_LEVEL 820.0
#define OVERHEAT_LEVEL    100.0 /* degrees C at the heatsink */

enum { TRIP_SUMMARY = 0x000F, LATCHED_1 = 0x0330, LATCHED_2, LEVEL, HARDWARE, WARNINGS };

#define TRIP ALARM_TRIP
#define BOTH (ALARM_TRIP | ALARM_WARNING)

/* clang-format off */
/*    slot             code    name                  can be  address    bit  warning bit */
#define TRIPS(ROW) \
    ROW(UNDEFINED,       0x1000, "UNDEFINED",          TRIP,   HARDWARE,  15,  0) \
    ROW(INVERTER_OLT,    0x2220, "Inverter OLT",       BOTH,   LATCHED_1,  2,  2) \
    ROW(OVERCURRENT_1,   0x2310, "OverCurrent1",       TRIP,   LATCHED_1, 10,  0) \
    ROW(GROUND,          0x2330, "Ground Trip",        TRIP,   LATCHED_1,  4,  0) \
    ROW(OVERCURRENT_2,   0x2340, "OverCurrent2",       TRIP,   LATCHED_1, 13,  0) \
    ROW(IN_PHASE_OPEN,   0x3130, "In Phase Open",      TRIP,   LATCHED_1,  6,  0) \
    ROW(OVERVOLTAGE,     0x3210, "Over Voltage",       TRIP,   LATCHED_1, 11,  0) \
    ROW(LOW_VOLTAGE,     0x3220, "Low Voltage",        TRIP,   LEVEL,      1,  0) \
    ROW(NTC_OPEN,        0x4000, "NTC Open",           TRIP,   LATCHED_1,  9,  0) \
    ROW(OVERHEAT,        0x4310, "Over Heat",          TRIP,   LATCHED_1, 14,  0) \
    ROW(HW_DIAG,         0x5000, "HWDiag",             TRIP,   HARDWARE,   0,  0) \
    ROW(NO_INVERTER,     0x5001, "No Inverter",        TRIP,   HARDWARE,  14,  0) \
    ROW(FUSE_OPEN,       0x5450, "Fuse Open",          TRIP,   LATCHED_1, 15,  0) \
    ROW(PARA_WRITE,      0x6300, "Para Write Trip",    TRIP,   LATCHED_2,  5,  0) \
    ROW(FAN,             0x7001, "Fan Trip",           BOTH,   LATCHED_2,  3,  4) \
    ROW(OPTION,          0x7011, "OptionTrip1",        TRIP,   LATCHED_2, 10,  0) \
    ROW(IO_BOARD,        0x7021, "IO Board Trip",      TRIP,   LATCHED_2,  7,  0) \
    ROW(XIO,             0x7022, "XIO Trip",           TRIP,   LATCHED_2, 11,  0) \
    ROW(NO_MOTOR,        0x7120, "No Motor Trip",      TRIP,   LATCHED_2,  9,  0) \
    ROW(ENCODER,         0x7310, "EncoderTrip",        TRIP,   LATCHED_2,  1,  0) \
    ROW(EXTERNAL,        0x9001, "External Trip",      TRIP,   LATCHED_1, 12,  0) \
    ROW(BX,              0x9002, "BX(Emergency Stop)", TRIP,   LEVEL,      0,  0) \
    ROW(THERMAL,         0xFF01, "Thermal",            TRIP,   LATCHED_1,  3,  0) \
    ROW(OUT_PHASE_OPEN,  0xFF03, "Out Phase Open",     TRIP,   LATCHED_1,  5,  0) \
    ROW(OVERLOAD,        0xFF04, "Over Load",          BOTH,   LATCHED_1,  0,  0) \
    ROW(UNDERLOAD,       0xFF05, "Under Load",         BOTH,   LATCHED_1,  1,  1) \
    ROW(THERMAL_SENSOR,  0xFF06, "Thermal Trip",       TRIP,   LATCHED_2,  2,  0) \
    ROW(PRE_PID,         0xFF07, "Pre PID Fail",       TRIP,   LATCHED_2,  6,  0) \
    ROW(LOST_COMMAND,    0xFF0A, "Lost Command",       BOTH,   LEVEL,      2,  3) \
    ROW(LOST_KEYPAD,     0xFF0B, "Lost Keypad",        BOTH,   LEVEL,      3,  8)

#define SLOT(slot, code, name, kinds, address, bit, warning_bit)  slot,
#define FAULT(slot, code, name, kinds, address, bit, warning_bit) {FAULT_CODE(code), name, kinds},
#define PLACE(slot, code, name, kinds, address, bit, warning_bit) {address, bit, warning_bit},

enum { TRIPS(SLOT) TRIP_COUNT };
static const struct fault trips[] = {TRIPS(FAULT)};
static const struct place {
    uint16_t address;
    uint8_t bit, warning_bit;
} places[] = {TRIPS(PLACE)};
/* clang-format on */

void sinus_trips_init(struct sinus_h *sinus)
{
    sinus->axis.faults.list = trips;
    sinus->axis.faults.count = TRIP_COUNT;
    sinus->axis.faults.warning_code = ANY_WARNING;
    sinus->axis.machine.interlocks.limit_alarm = EXTERNAL;
    machine_set_inverter(&sinus->axis.machine, &(struct machine_inverter){.overvoltage = OVERVOLTAGE_LEVEL});
}

/* Transition 15 is also taken when "the trip condition is resolved": a level trip needs no reset. */
static void end_level_trips(struct alarms *alarms)
{
    for (int slot = 0; slot < TRIP_COUNT; slot++)
        if (places[slot].address != LEVEL && alarm_set_has(&alarms->trips, slot) &&
            !alarm_set_has(&alarms->causes, slot))
            return;
    alarms_reset(alarms);
}

void sinus_trips_update(struct device *device)
{
    struct sinus_h *sinus = sinus_of(device);
    struct machine *machine = &sinus->axis.machine;
    unsigned cut_out = model_cut_out(device, machine);
    int lost_mode = sinus->outage.lost ? sinus->settings.lost_mode : LOST_NONE;
    struct fault_causes found = {
        .trips = fault_if(LOST_COMMAND, lost_mode == LOST_FREE_RUN || lost_mode == LOST_DEC) |
                 fault_if(PRE_PID, sinus->process.waiting.output) | fault_if(BX, sinus->terminals[P3_BX] != 0) |
                 fault_if(LOW_VOLTAGE, machine->dc_link < LOW_VOLTAGE_LEVEL) |
                 fault_if(OVERVOLTAGE, cut_out & MACHINE_OVERVOLTAGE) |
                 fault_if(OVERCURRENT_1, cut_out & MACHINE_OVERSPEED) |
                 fault_if(OVERHEAT, machine->heatsink_temperature > OVERHEAT_LEVEL) |
                 fault_if(THERMAL, machine->motor_thermal >= THERMAL_FULL) |
                 fault_if(INVERTER_OLT, machine->inverter_thermal >= THERMAL_FULL),
        .warnings = fault_if(LOST_COMMAND, lost_mode >= LOST_HOLD_INPUT),
    };
    faults_update(&sinus->axis.faults, found);
    if (alarms_tripped(&machine->alarms))
        end_level_trips(&machine->alarms);
}

bool sinus_trips_coast(const struct sinus_h *sinus)
{
    return faults_tripped(&sinus->axis.faults) & ~fault_if(LOST_COMMAND, sinus->settings.lost_mode == LOST_DEC);
}

/* 2.3: flashing if the module and the inverter do not understand each other, and on for an error of either. */
enum led_pattern sinus_error_green(const struct sinus_h *sinus)
{
    uint64_t tripped = faults_tripped(&sinus->axis.faults);
    if (tripped & (FAULT_BIT(NO_INVERTER) | FAULT_BIT(OPTION)))
        return LED_BLINKING;
    return tripped || sinus->outage.lost ? LED_ON : LED_OFF;
}

uint16_t sinus_trip_word(const struct sinus_h *sinus, unsigned address)
{
    enum { ANY_LATCHED = 0, ANY_LEVEL = 3, ANY_HARDWARE = 10 };
    const struct alarms *alarms = &sinus->axis.machine.alarms;
    const struct alarm_set *set = address == WARNINGS ? &alarms->warnings : &alarms->trips;
    unsigned word = 0;
    for (int slot = alarm_set_next(set, 0); slot != ALARM_NONE; slot = alarm_set_next(set, slot + 1)) {
        const struct place *place = &places[slot];
        if (address == WARNINGS)
            word |= 1U << place->warning_bit;
        else if (address == TRIP_SUMMARY)
            word |= 1U << (place->address == LEVEL      ? ANY_LEVEL
                           : place->address == HARDWARE ? ANY_HARDWARE
                                                        : ANY_LATCHED);
        else if (address == place->address)
            word |= 1U << place->bit;
    }
    return (uint16_t)word;
}
