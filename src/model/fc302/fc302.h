/* The state of one FC 302, and what the files of this folder ask of each other. */
#ifndef VFDSIM_MODEL_FC302_FC302_H
#define VFDSIM_MODEL_FC302_FC302_H

#include "base/timing.h"
#include "model/cia402/objects.h"
#include "model/fc302/applications/applications.h"
#include "model/fc302/io/io.h"
#include "model/fc302/parameters/parameters.h"
#include "profile/danfoss/fc.h"

#define WATTS_PER_HP 745.7

enum {
    QUIRK_FAULT_STATUS_023F,
    QUIRK_STRICT_MAPPING,
    QUIRK_WRITABLE_6046,
    QUIRK_RUNS_AT_000F,
    QUIRK_SWITCHED_ON_0232,
    QUIRK_LOCAL_00B1,
};
enum { SETUP_COUNT = 4, FACTORY_SETUP = SETUP_COUNT, NO_SETUP };
enum { STATUS_BITS = 16, ETHERNET_PORTS = 2 };
enum { ALARM_WORD, ALARM_WORD_2, WARNING_WORD, WARNING_WORD_2, DIAGNOSIS_WORDS };

/* 8-04 */
enum timeout_function {
    TIMEOUT_OFF,
    TIMEOUT_FREEZE,
    TIMEOUT_STOP,
    TIMEOUT_JOG,
    TIMEOUT_MAX_SPEED,
    TIMEOUT_STOP_AND_TRIP,
    TIMEOUT_SETUP_1 = 7,
    TIMEOUT_SETUP_4 = 10,
    TIMEOUT_TRIP = 26,
};

/* 8-07 */
enum diagnosis { DIAGNOSIS_OFF, DIAGNOSIS_ALARMS, DIAGNOSIS_WARNINGS };

/* 8-14[10] */
enum { VALID_ALWAYS = 0, VALID_WHEN_LOW = 2 };

/* 3-13 */
enum reference_site { REFERENCE_LINKED, REFERENCE_REMOTE, REFERENCE_LOCAL };

/* The parameters of the active set-up, in the form in which each step uses them. */
struct fc302_settings {
    struct fc_settings fc;
    bool multi_setup;
    enum reference_site reference_site;
    enum bus commander; /* BUS_COUNT if 8-02 names no option that is fitted */
    uint8_t valid_bit;  /* 8-14[10] */
    enum timeout_function timeout_function;
    bool resume_setup;
    enum diagnosis diagnosis;
    bool etr_warning, etr_trip, safe_stop_warning;
    unsigned automatic_resets;
    nanos restart_time;
    double velocity_unit; /* rpm for each count of 6042h to 6044h on EtherCAT */
    uint8_t status_functions[STATUS_BITS];
    bool custom_status; /* a bit of 8-13 is not at its default */
    bool plain;         /* they allow steps to be left out: see plain_parameters[] */
};

struct fc302_alarms {
    bool undervoltage; /* the DC link is too low to run on */
    uint32_t words[DIAGNOSIS_WORDS];
    uint16_t status; /* bits 13 to 15 of the FC status word */
    uint16_t log_numbers[FAULT_LOG_SIZE];
    uint32_t log_times[FAULT_LOG_SIZE];
    unsigned over_temperatures, over_voltages; /* 15-04, 15-05 */
    unsigned restarts;
    nanos restart_at, first_restart_at;
};

/* What the drive makes of its buses. */
struct fc302_fieldbus {
    struct monitor word_monitor; /* 8-03 */
    bool timed_out;
    bool tripping; /* 8-04 = 5 is stopping the motor */
    bool bus_fault;
    unsigned timeout_setup;              /* that 8-04 has selected, or NO_SETUP */
    nanos operational_by;                /* EtherCAT: from then on, warning 34 shows outside OP */
    uint16_t can_history;                /* the bits of 16-84 that remember something */
    uint16_t shown_alias;                /* the controller's, as 12-50 last took it over */
    nanos link_up_since[ETHERNET_PORTS]; /* or NEVER */
    bool guard_lost;
    bool remap_due; /* 12-21 to 12-24 were written above PRE-OP */
};

struct fc302_words {
    const struct od_entry *control, *status, *reference, *actual;
};

/* What a full step has found out about the time after it. */
struct fc302_schedule {
    nanos steady_until; /* before this, nothing happens but that the motor keeps its speed or its slope */
    nanos timers_due;   /* but for those of the fieldbus */
    nanos motor_due;
    nanos skipped_at; /* the last step that has left a motor at constant speed alone */
};

struct fc302 {
    struct device *device;
    struct fc302_schedule schedule;
    struct axis axis;
    struct cia402 cia402;

    bool dsp402;
    unsigned setup;         /* the active one, from 0, or FACTORY_SETUP */
    unsigned awaited_setup; /* that becomes so once the motor has stopped, or NO_SETUP */
    struct fc302_settings settings;
    struct fc302_terminals terminals;
    struct fc302_outputs outputs;
    struct fc302_alarms alarms;
    struct fc302_fieldbus fieldbus;
    struct fc302_words words[BUS_COUNT];
    bool own_pdo_23[2]; /* by direction: a master has written that mapping object */

    uint16_t control; /* the last valid word */
    bool word_ignored;
    unsigned bus_functions, functions; /* before and after the gates */
    bool resetting;
    double external_reference, reference;
    uint16_t fc_status, status;
    double feedback; /* like the references but the local one, in the unit that 1-00 and 0-02 give */
    bool brake_released;
    struct fc302_applications applications;

    uint32_t power_ups;
    const char *logged_state, *logged_reason;
    struct fc302_logic logic;
    struct fc302_logs logs;
};

static inline struct fc302 *fc302_of(const struct device *device)
{
    return device->state;
}

/* settings.c: loads the active set-up. */
void fc302_load_settings(struct fc302 *self);
/* A parameter of the active set-up: raw, one element of it by its sub-index, and in its unit. */
int64_t fc302_option(const struct fc302 *self, unsigned number);
int64_t fc302_element(const struct fc302 *self, unsigned number, unsigned sub);
double fc302_value(const struct fc302 *self, unsigned number);
/* Lets accesses reach the set-up that 0-11 names, and returns the one that is to be active. */
unsigned fc302_select_setup(struct fc302 *self, unsigned functions);
/* Follows 0-10, 0-11, the set-up bits and 8-04, and loads the settings if the set-up changes. True if it did. */
bool fc302_follow_setup(struct fc302 *self, unsigned functions);
/* Of the set-up that is being edited. */
double fc302_synchronous_speed(const struct device *device);

/* setups.c. Set-ups count from 0. */
unsigned fc302_edited_setup(const struct device *device);
/* A bit for that set-up, and for each that is linked to it. */
unsigned fc302_linked_setups(const struct device *device, unsigned setup);
/* Whether linked set-ups have that parameter in common. */
bool fc302_is_shared(const struct od_entry *entry);
void fc302_setups_written(struct device *device, const struct values_access *access);
/* False while the motor runs, if that set-up differs in a parameter that cannot change then. */
bool fc302_may_change_setup(struct fc302 *self, unsigned setup);

/* control.c */
nanos fc302_step(struct device *device);
/* Brings the motor to where the steps that were left out would have, and shows its speed. */
void fc302_refresh(struct device *device);
bool fc302_transmits(struct device *device, const struct od_entry *entry);
/* Whether the drive uses that control word, by its bit 10 and 8-14. */
bool fc302_is_valid(const struct fc302 *self, uint16_t word);
/* Whether the bus's reference and actual value are in rpm, and not shares of 4000h. */
bool fc302_speaks_rpm(const struct fc302 *self, enum bus bus);

static inline bool fc302_reference_is_local(const struct fc302 *self)
{
    enum reference_site site = self->settings.reference_site;
    return site == REFERENCE_LINKED ? self->axis.keypad == KEYPAD_HAND : site == REFERENCE_LOCAL;
}

/* status.c */
void fc302_status(struct axis *axis, struct model_status *status);
bool fc302_describe(struct device *device, enum bus bus, const struct od_entry *entry, int64_t value, char *text,
                    size_t size);
void fc302_log_state(struct fc302 *self);

/* supervision.c: the buses' states and faults, and the control word time-out. */
void fc302_fieldbus_start(struct fc302 *self);
void fc302_fieldbus_step(struct fc302 *self, bool got_valid_word);
/* The functions once 8-04 and 6-01 have had their say. */
unsigned fc302_fieldbus_override(const struct fc302 *self, unsigned functions);
nanos fc302_fieldbus_deadline(const struct fc302 *self);
bool fc302_supervision(const struct device *device, struct loss_handling *handling);
/* 16-84 */
uint16_t fc302_option_status(const struct fc302 *self, enum bus bus);

/* ethernet.c */
extern const struct values_hook fc302_ethernet_hooks[];
void fc302_ethernet_start(struct fc302 *self);
void fc302_follow_links(struct fc302 *self);

static inline bool fc302_input(const struct fc302 *self, unsigned terminal)
{
    return self->terminals.high >> terminal & 1;
}

/* alarms.c. An alarm's number is its slot in the axis's faults. */
enum { ALARM_TORQUE_LIMIT = 12, ALARM_CURRENT_LIMIT = 59, ALARM_INTERLOCK = 60 };
enum { ALARM_CONTROL_TIMEOUT = 17, ALARM_BRAKE_CHOPPER = 27, ALARM_SAFE_STOP = 68, ALARM_INITIALISED = 80 };
extern const struct machine_marks fc302_alarm_marks;
void fc302_alarms_init(struct fc302 *self);
void fc302_alarms_start(struct fc302 *self, enum start_cause cause);
/* Looks for causes in the machine, the terminals and the buses. True if it found a change. */
bool fc302_alarms_detect(struct fc302 *self);
/* Brings the words, the fault log, the emergencies and the automatic reset up to date. */
void fc302_alarms_report(struct fc302 *self);
/* The number of the n-th member of the set, from 0; or 0. */
unsigned fc302_alarm_number(const struct alarm_set *set, unsigned n);

static inline void fc302_trip(struct fc302 *self, unsigned number)
{
    alarms_trip(&self->axis.machine.alarms, (int)number);
}

/* profile.c: 8-10 and the objects that depend on it. */
extern const struct values_hook fc302_profile_hooks[];
void fc302_profile_start(struct fc302 *self);
void fc302_profile_written(struct fc302 *self);

/* mapping.c: the PDO mapping objects, and 10-50, 10-51 and 12-21 to 12-24 as views of them. */
extern const struct values_hook fc302_mapping_hooks[];
void fc302_show_mapping(struct device *device, enum bus bus);
/* Gives PDO 23 the words of 12-21 to 12-24 in the present profile, unless a master has written its mapping. */
void fc302_apply_mapping(struct device *device);
bool fc302_is_mapping(const struct od_entry *entry);

/* writes.c: limits between parameters, and the parameters that are commands. */
extern const struct values_hook fc302_write_hooks[];

/* aliases.c */
extern const struct values_hook fc302_alias_hooks[];

/* units.c */
bool fc302_chosen_unit(const struct device *device, const struct od_entry *entry, const char **unit);

/* memory.c: what is stored, and when. */
extern const struct values_hook fc302_memory_hooks[];
abort_code fc302_store(struct device *device, enum bus bus, bool save, uint8_t sub);
/* True once after the defaults have been restored. */
bool fc302_take_restored(struct device *device);

/* readouts.c */
extern const struct values_hook fc302_readout_hooks[];
/* 16-94 */
uint32_t fc302_extended_status(const struct fc302 *self);
/* The counters and the fault log, to and from non-volatile memory. */
void fc302_keep_history(struct device *device);
void fc302_recall_history(struct fc302 *self);

#endif
