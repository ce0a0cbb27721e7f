/* What the files of the Sinus H share. */
#ifndef VFDSIM_MODEL_SINUS_H_H
#define VFDSIM_MODEL_SINUS_H_H

#include "drive/firmware/pid.h"
#include "drive/firmware/signals.h"
#include "model/cia402/objects.h"
#include "model/common/faults.h"
#include "model/common/fieldbus.h"
#include "profile/santerno/es.h"

/* Communication addresses. That of a keypad parameter is its group's plus its code. */
enum {
    ADDRESS_FREQUENCY = 0x0005,
    ADDRESS_COMMAND = 0x0006,
    ADDRESS_STATUS = 0x000E,
    ADDRESS_EXTENDED_FREQUENCY = 0x0380,
    ADDRESS_SPEED = 0x0381,
    ADDRESS_EXTENDED_COMMAND = 0x0382,
    ADDRESS_PID_REFERENCE = 0x0388,
    ADDRESS_PID_FEEDBACK = 0x0389,
    ADDRESS_TORQUE = 0x0390,
    ADDRESS_SAVE = 0x03E0,
    ADDRESS_INITIALIZE = 0x03E2,
    DRV = 0x1100,
    BAS = 0x1200,
    ADV = 0x1300,
    IN = 0x1500,
    OUT = 0x1600,
    COM = 0x1700,
    APP = 0x1800,
    PRT = 0x1B00,
};

enum {
    OBJ_COMMON_AREA = 0x3000,
    OBJ_MONITOR_AREA = 0x3300,
    OBJ_CONTROL_AREA = 0x3380,
    OBJ_MEMORY_AREA = 0x33E0,
    OBJ_FIRST_GROUP = 0x4100,
    OBJ_COM_GROUP = 0x4700,
    OBJ_LAST_GROUP = 0x4E00,
    OBJ_PARA_CONTROL = 0x5000,
    OBJ_PARA_STATUS = 0x5010,
};

enum { COMMAND_KEYPAD, COMMAND_FX_RX, COMMAND_RUN_DIRECTION, COMMAND_RS485, COMMAND_FIELDBUS }; /* DRV-06 */
/* DRV-07 and DRV-08 */
enum { REFERENCE_KEYPAD_1, REFERENCE_KEYPAD_2, REFERENCE_V1, REFERENCE_RS485 = 6, REFERENCE_FIELDBUS = 8 };
enum { LOST_NONE, LOST_FREE_RUN, LOST_DEC, LOST_HOLD_INPUT, LOST_HOLD_OUTPUT, LOST_PRESET }; /* PRT-12 */

enum sinus_terminal { P1_FX, P2_RX, P3_BX, P4_RST, V1, RELAY_1, SINUS_TERMINALS };

#define PARA_WORDS    8
#define V1_FULL_SCALE 10.0 /* V */

/* The communication module's copy of the COM group. A word that is not in use has no entry. */
struct sinus_module {
    bool es_profile;
    const struct od_entry *status[PARA_WORDS], *control[PARA_WORDS];
};

struct sinus_settings {
    int command_source, reference_source, torque_source, lost_mode;
    bool torque_control;
    double rpm_per_hz, max_speed;
    double keypad_speed, speed_at_10_v, lost_speed;
    nanos lost_time;
};

/* The process controller. Its signals are shares, and its output one of the speed at DRV-20. */
struct sinus_process {
    bool selected; /* by APP-01 */
    int reference_source, feedback_source;
    struct pid_settings settings;
    double pre_output, pre_exit;
    nanos pre_delay;

    struct pid pid;
    bool closed;          /* the loop is; before that a start runs at the pre-PID frequency */
    struct delay waiting; /* for the feedback to get there; its output is the trip Pre PID Fail */
};

struct sinus_h {
    struct axis axis;
    double terminals[SINUS_TERMINALS];

    struct sinus_settings settings;
    struct sinus_module module;
    struct sinus_process process;
    const struct od_entry *frequency;

    struct cia402 cia402;
    struct cia402_objects objects;
    struct es es;
    uint16_t bus_command; /* the newer of 0h0006 and 0h0382 */
    const char *logged_state;
    bool local_reverse;
    bool by_cia402; /* else `es` commands the motor */

    enum bus bus;
    bool linked;                    /* the bus has been in order once */
    struct outage outage;           /* once lost, it is the Lost Command condition */
    double held_speed, held_torque; /* the references from before it */
};

static inline struct sinus_h *sinus_of(const struct device *device)
{
    return device->state;
}

/* Terminal V1 as a share of its range. */
static inline double sinus_v1(const struct sinus_h *sinus)
{
    return sinus->terminals[V1] / V1_FULL_SCALE;
}

/* addresses.c. The entry is NULL, and the value 0, for an address that does not exist. */
const struct od_entry *sinus_entry(const struct device *device, unsigned address);
double sinus_value(const struct device *device, unsigned address); /* in the entry's unit */
double sinus_speed(const struct device *device, unsigned address); /* a frequency, in rpm */
uint16_t sinus_status(const struct sinus_h *sinus);
bool sinus_relay(const struct device *device);
extern const struct values_hook sinus_address_hooks[];

/* module.c */
void sinus_module_start(struct device *device);
uint16_t sinus_module_check_state(struct device *device, enum port_state state);
extern const struct values_hook sinus_module_hooks[];

/* process.c */
void sinus_process_load(struct device *device);
/* After the motor has moved for `seconds`. */
void sinus_process_step(struct device *device, double seconds);
/* Once the motor has its next command. Returns when to step again. */
nanos sinus_process_watch(struct device *device);
/* Whether it gives the frequency reference. */
bool sinus_process_commands(const struct sinus_h *sinus);
double sinus_process_output(const struct sinus_h *sinus);

/* trips.c */
void sinus_trips_init(struct sinus_h *sinus);
void sinus_trips_update(struct device *device);
/* Whether the motor must coast: every trip but a Lost Command in mode Dec demands it. */
bool sinus_trips_coast(const struct sinus_h *sinus);
/* The green half of the ERROR LED. */
enum led_pattern sinus_error_green(const struct sinus_h *sinus);
/* 0h000F, or one of 0h0330 to 0h0334. */
uint16_t sinus_trip_word(const struct sinus_h *sinus, unsigned address);

#endif
