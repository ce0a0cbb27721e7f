/* An ABB drive with the FECA-01 adapter: what the files of this folder share. */
#ifndef VFDSIM_MODEL_FECA01_FECA01_H
#define VFDSIM_MODEL_FECA01_FECA01_H

#include "base/timing.h"
#include "model/cia402/objects.h"
#include "model/common/faults.h"
#include "model/common/fieldbus.h"
#include "model/feca01/hosts.h"
#include "profile/abb/drives.h"

enum {
    OBJ_DCU_WORDS = 0x2001, /* and the next five, by enum feca01_word */
    OBJ_ABB_WORDS = 0x2101, /* likewise */
    OBJ_DIAGNOSTIC_MESSAGE = 0x2200,
    OBJ_LAST_FAULT = 0x2201,
    OBJ_DIAGNOSTIC_NUMBER = 0x2202,
    OBJ_OFFLINE_TIMEOUT = 0x2300,
    OBJ_PARAMETERS = 0x4000, /* plus the group */
    OBJ_PARAMETERS_LAST = 0x4063,
};

enum feca01_word { WORD_CONTROL, WORD_REF1, WORD_REF2, WORD_STATUS, WORD_ACT1, WORD_ACT2, WORD_COUNT };

/* The values of 51.02, and those of 6060h that leave CiA 402. */
enum feca01_profile { PROFILE_CIA402, PROFILE_ABB_DRIVES, PROFILE_TRANSPARENT_16, PROFILE_TRANSPARENT_32 };
enum { MODE_ABB_DRIVES = -2, MODE_TRANSPARENT = -1 };

/* The values of PAR_LOSS_REACTION. */
enum feca01_loss { LOSS_IGNORED, LOSS_FAULT, LOSS_SAFE_SPEED, LOSS_LAST_SPEED };

/* The values of PAR_STO_REACTION. */
enum feca01_sto { STO_FAULT = 1, STO_ALARM, STO_SILENT };

/* The values of 2202h: what the red LED shows. */
enum feca01_diagnosis { DIAGNOSIS_NONE, DIAGNOSIS_CONFIGURATION, DIAGNOSIS_STATE_CHANGE, DIAGNOSIS_WATCHDOG };

/* As bits of 2.01. */
enum feca01_input { INPUT_RUN_ENABLE, INPUT_NEGATIVE_LIMIT, INPUT_POSITIVE_LIMIT, INPUT_HOME, INPUT_STO, INPUT_COUNT };

/* The faults that arise by themselves: the first rows of feca01_errors[]. */
enum feca01_protection {
    PROTECT_FIELDBUS,
    PROTECT_FOLLOWING,
    PROTECT_MOTOR_HEAT,
    PROTECT_INVERTER_HEAT,
    PROTECT_OVERVOLTAGE,
    PROTECT_UNDERVOLTAGE,
    PROTECT_OVERSPEED,
    PROTECT_STO,
    PROTECT_LIMIT,
};

/* A parameter is named by its number without the point: 25.03 is 2503. */
#define PARAMETER_INDEX(number) ((uint16_t)(OBJ_PARAMETERS + (number) / 100))
#define PARAMETER_SUB(number)   ((uint8_t)((number) % 100))

struct feca01_supervision {
    const struct od_entry *last_fault, *offline_timeout;
    struct monitor outputs; /* 2300h */
    unsigned abandoned;     /* the buses that left Operational while the motor ran */
    struct outage offline;
    bool drive_fault; /* a trip that coasts the motor, whatever 605Eh says */
    enum feca01_loss loss;
    enum feca01_sto sto;
    nanos loss_delay;
    double safe_speed;
    double max_position_error; /* in position counts */
};

struct feca01 {
    struct axis axis;
    const char *logged; /* the name of the state */
    unsigned inputs;    /* a bit for each enum feca01_input */
    bool has_switches;  /* di2 to di4, which only homing needs */
    bool run_enable_by_di1;

    enum feca01_host host;
    const struct od_entry *parameters[ROLE_COUNT]; /* NULL for those that the host lacks */
    bool parameters_reviewed;
    char no_loss_reaction[48]; /* for the finding */

    enum feca01_profile profile;
    struct cia402 cia402;
    struct cia402_objects objects;
    bool clipped; /* a speed limit of the drive cuts the target velocity */
    struct abb_drives abb;
    struct dcu dcu;
    struct transparent transparent;
    const struct od_entry *mode, *mode_display, *status_word, *refresh;
    const struct od_entry *dcu_words[WORD_COUNT], *abb_words[WORD_COUNT];

    enum feca01_diagnosis diagnosis;
    struct feca01_supervision supervision;
};

/* For the objects that both buses share. */
static inline const struct od_entry *feca01_entry(const struct device *device, uint16_t index, uint8_t sub)
{
    return dictionary_entry(device->values.dictionary, BUS_ETHERCAT, index, sub);
}

static inline const struct od_entry *feca01_parameter(const struct device *device, int number)
{
    return feca01_entry(device, PARAMETER_INDEX(number), PARAMETER_SUB(number));
}

static inline int feca01_number(const struct feca01 *feca, enum feca01_role role)
{
    return feca01_numbering[role].numbers[feca->host];
}

static inline int64_t feca01_raw(const struct device *device, int number)
{
    return values_get(&device->values, feca01_parameter(device, number));
}

static inline bool feca01_in_speed_mode(const struct feca01 *feca)
{
    int mode = feca->cia402.requested_mode;
    return mode == CIA402_VL || mode == CIA402_PV || mode == CIA402_CSV;
}

static inline bool feca01_input(const struct feca01 *feca, enum feca01_input input)
{
    return feca->inputs >> input & 1;
}

/* The same for all inputs, with the switches that the shaft operates. */
static inline unsigned feca01_inputs(const struct feca01 *feca)
{
    return feca->inputs | (feca->has_switches ? machine_switches(&feca->axis.machine) << INPUT_NEGATIVE_LIMIT : 0);
}

/* parameters.c: the drive's parameters and actual signals. */
void feca01_find_parameters(struct device *device);
void feca01_load_parameters(struct device *device);
void feca01_review_parameters(struct device *device);
abort_code feca01_read_signal(struct device *device, const struct values_access *access);
abort_code feca01_save_parameters(struct device *device, const struct values_access *access);

/* adapter.c: group 51, the choice of profile, the IP address and the adapter's diagnostics. */
void feca01_refresh(struct device *device);
void feca01_adapter_step(struct device *device);
void feca01_diagnose(struct device *device, enum feca01_diagnosis diagnosis, const char *message);
void feca01_diagnosis_written(struct device *device, const struct values_access *access);

/* pdos.c: what may be mapped, and the mapping that CONF LOC takes from parameters. */
void feca01_configure_pdos(struct device *device);
abort_code feca01_check_mapping(struct device *device, const struct values_access *access);
uint16_t feca01_check_state(struct device *device, enum port_state state);

/* control.c: from the words of the selected profile to the motor, and back. */
void feca01_select_profile(struct device *device, enum feca01_profile profile);
void feca01_clear_control_word(struct device *device);
void feca01_take_commands(struct device *device);
void feca01_move(struct axis *axis, double seconds);
void feca01_publish(struct device *device);
abort_code feca01_read_word(struct device *device, const struct values_access *access);

/* errors.c */
extern const struct fault feca01_errors[];
extern const size_t feca01_error_count;

/* faults.c: protections, loss of the fieldbus, error codes and emergencies. */
void feca01_faults_start(struct device *device);
nanos feca01_supervise(struct device *device);
bool feca01_supervision(const struct device *device, struct loss_handling *handling);
void feca01_report_faults(struct device *device);

/* panel.c: status, terminals and keys. */
const char *feca01_state_name(const struct feca01 *feca);
void feca01_status(struct axis *axis, struct model_status *status);
bool feca01_terminal(struct axis *axis, size_t n, struct model_terminal *terminal);
void feca01_set_terminal(struct axis *axis, size_t n, double value);
bool feca01_describe(struct device *device, enum bus bus, const struct od_entry *entry, int64_t value, char *text,
                     size_t size);

#endif
