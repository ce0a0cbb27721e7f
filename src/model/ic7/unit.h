/* What the two applications of the Danfoss iC7 share: parameters by number, the control place, the inputs, the
 * protections, the module list and the network settings. Each application's state begins with a unit. */
#ifndef VFDSIM_MODEL_IC7_UNIT_H
#define VFDSIM_MODEL_IC7_UNIT_H

#include "model/axis.h"
#include "profile/danfoss/ic.h"

#define IC7_INDEX(number) ((uint16_t)(OBJ_MANUFACTURER_FIRST + (number)))

#define IC7_WHY_QUICK_STOP "4601 Quick Stop Inverse Input is inactive: quick stop"

enum {
    P_PROFILE = 1301,
    P_STATUS_WORD = 1307,
    P_ACTUAL_VALUE = 1308,
    P_CONTROL_WORD = 1335,
    P_REFERENCE = 1339,
    P_EVENT_RESPONSE = 4559,
    P_WATCHDOG_RESPONSE = 5244,
    P_FIRST_READOUT = 9000,
    P_LAST_READOUT = 9099,
};

enum ic7_place { PLACE_LOCAL = 1, PLACE_FIELDBUS, PLACE_IO, PLACE_ADVANCED };

/* Tables 17 and 19. The mild fault ramps the motor down, or leaves the breaker closed. */
enum ic7_response { RESPONSE_NONE, RESPONSE_INFO, RESPONSE_WARNING, RESPONSE_MILD_FAULT, RESPONSE_FAULT };

/* The first slots of an application's faults. Propulsion & Machinery lacks the last. */
enum ic7_protection { FIELDBUS_FAULT, DATA_TIMEOUT, WATCHDOG, EXTERNAL_EVENT, NO_CONNECTION, PROTECTION_COUNT };

/* clang-format off */
#define IC7_PROTECTIONS \
    [FIELDBUS_FAULT] = {FAULT_CODE(0x8100), "Fieldbus Fault",       ALARM_TRIP | ALARM_WARNING}, \
    [DATA_TIMEOUT]   = {FAULT_CODE(0x8250), "Process Data Timeout", ALARM_TRIP | ALARM_WARNING}, \
    [WATCHDOG]       = {FAULT_CODE(0x8130), "Fieldbus Watchdog",    ALARM_TRIP | ALARM_WARNING}, \
    [EXTERNAL_EVENT] = {FAULT_CODE(0x9000), "External Event",       ALARM_TRIP | ALARM_WARNING}
/* clang-format on */

/* These are the first terminals, too. */
enum ic7_input {
    INPUT_RUN_ENABLE,
    INPUT_IO_START,
    INPUT_NO_QUICK_STOP,
    INPUT_RESET,
    INPUT_EXTERNAL_EVENT,
    INPUT_FORCE_IO,
    INPUT_COUNT
};

/* The sets have one bit for each input. */
struct ic7_inputs {
    uint8_t sources[INPUT_COUNT]; /* the parameters' values */
    unsigned terminals;
    unsigned active, rising; /* as of the last ic7_inputs_update() */
};

extern const struct model ic7_model, ic7_afe_model;

struct ic7_unit {
    const struct model *model;
    struct axis *axis;
    const uint16_t *response_parameters; /* by enum ic7_protection; 0 for one that the application lacks */
    const struct od_entry *control_word, *status_word, *reference, *actual_value, *active_place;
    struct ic7_inputs inputs;
    const char *logged_state;

    /* Settings. */
    enum ic7_response responses[PROTECTION_COUNT];
    nanos data_timeout, watchdog_delay, watchdog_start_delay;
    bool needs_control_place;
    enum ic7_place remote_place;

    enum ic7_place place;
    enum bus bus;
    bool was_connected;
    bool has_watchdog; /* the profile has its bit; the application sets this */
    bool watchdog_bit;
    nanos woke_at, toggled_at, outputs_at; /* the last is NEVER until there have been some */
    uint64_t events;                       /* the protections that have responded, as FAULT_BIT() */
    nanos deadline;                        /* of the next that may */
};

static inline struct ic7_unit *ic7_unit_of(const struct device *device)
{
    return device->state;
}

static inline const struct od_entry *ic7_entry(const struct device *device, unsigned number)
{
    return dictionary_entry(device->values.dictionary, BUS_ETHERCAT, IC7_INDEX(number), 0);
}

/* 0 for a parameter that the application lacks. */
static inline double ic7_get(const struct device *device, unsigned number)
{
    return values_get_real(&device->values, ic7_entry(device, number));
}

static inline void ic7_set(struct device *device, unsigned number, double value)
{
    values_set_real(&device->values, ic7_entry(device, number), value);
}

static inline bool ic7_by_fieldbus(const struct ic7_unit *unit)
{
    return unit->place == PLACE_FIELDBUS || unit->place == PLACE_ADVANCED;
}

static inline bool ic7_input(const struct ic7_unit *unit, enum ic7_input input)
{
    return unit->inputs.active >> input & 1;
}

/* The start command of local or I/O control. */
static inline bool ic7_own_start(const struct ic7_unit *unit)
{
    return unit->place == PLACE_LOCAL ? unit->axis->keypad == KEYPAD_HAND : ic7_input(unit, INPUT_IO_START);
}

/* inputs.c */
void ic7_inputs_load(struct ic7_inputs *inputs, const struct device *device);

/* `control` is the last valid control word. */
void ic7_inputs_update(struct ic7_inputs *inputs, uint16_t control);

/* Functions of struct model. */
bool ic7_terminal(struct axis *axis, size_t n, struct model_terminal *terminal);
void ic7_set_terminal(struct axis *axis, size_t n, double value);

/* The application sets up its axis and `response_parameters` itself. */
void ic7_unit_init(struct device *device, const struct model *model);
void ic7_unit_start(struct device *device);

/* Takes in new settings, the keypad's mode, the last valid control word and what has happened on the bus. Returns the
 * causes that the protections have found. */
struct fault_causes ic7_unit_update(struct device *device, uint16_t control);

/* Then latches those causes and the application's own. A fault or the quick stop input turns Hand into Off. */
void ic7_latch_faults(struct ic7_unit *unit, struct fault_causes found);

/* Then resets faults on a rising edge of the reset input, or of control bit 7 if the bus commands. */
void ic7_take_reset(struct ic7_unit *unit, uint16_t rising_control);

bool ic7_supervision(const struct device *device, struct loss_handling *handling);

/* The slots whose response is the mild fault. */
uint64_t ic7_mild_faults(const struct ic7_unit *unit);

/* Why the bus does not command, or NULL if it does. */
const char *ic7_why_not_by_fieldbus(const struct ic7_unit *unit);

/* Gives both buses the mapping of the module that 1301 selects. */
void ic7_load_module_mapping(struct device *device);

/* A read-out of figure 14, or NaN for any other parameter. */
double ic7_grid_readout(unsigned number, double voltage, double dc_link, double watts);

/* For a `read` hook: puts a read-out in place, unless it is NaN. */
abort_code ic7_show(struct device *device, const struct values_access *access, double value);

/* The model's `describe`: the control and status words, by the names that its `status` gives their bits. */
bool ic7_describe(struct device *device, enum bus bus, const struct od_entry *entry, int64_t value, char *text,
                  size_t size);

#endif
