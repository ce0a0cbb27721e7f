/* The models, one for each host: their hooks, their start and their step. */
#include "model/feca01/feca01.h"

static abort_code read_position(struct device *device, const struct values_access *access)
{
    (void)access;
    struct feca01 *feca = device->state;
    cia402_objects_refresh_position(&feca->objects, axis_lag(&feca->axis));
    return ABORT_NONE;
}

static abort_code check_setting(struct device *device, const struct values_access *access)
{
    const struct feca01 *feca = device->state;
    return cia402_objects_check(&feca->objects, access);
}

#define ONLY(index)        (index), (index)
#define GROUP(number)      ONLY(OBJ_PARAMETERS + (number))
#define OUTPUT_WORDS(base) (base) + WORD_STATUS, (base) + WORD_ACT2

/* clang-format off */
static const struct values_hook hooks[] = {
    {OBJ_RPDO_MAPPING, OBJ_RPDO_MAPPING + PDO_OBJECT_SPAN - 1, ON_BOTH, .check = feca01_check_mapping},
    {OUTPUT_WORDS(OBJ_DCU_WORDS),                              ON_BOTH, .read = feca01_read_word},
    {OUTPUT_WORDS(OBJ_ABB_WORDS),                              ON_BOTH, .read = feca01_read_word},
    {ONLY(OBJ_DIAGNOSTIC_NUMBER),                              ON_BOTH, .written = feca01_diagnosis_written},
    {OBJ_PARAMETERS + 1, OBJ_PARAMETERS + 2,                   ON_BOTH, .read = feca01_read_signal},
    {GROUP(16),                                                ON_BOTH, .check = feca01_save_parameters},
    {ONLY(OBJ_402_POSITION),                                   ON_BOTH, .read = read_position},
    {ONLY(OBJ_402_DIMENSION_FACTOR),                           ON_BOTH, .check = check_setting},
    {ONLY(OBJ_402_HOMING_METHOD),                              ON_BOTH, .check = check_setting},
    {0},
};
/* clang-format on */

static void init(struct device *device, enum feca01_host host)
{
    struct feca01 *feca = device->state;
    feca->host = host;
    feca01_find_parameters(device);
    feca->transparent.words = feca01_words[host];
    feca->has_switches = feca01_entry(device, OBJ_402_HOMING_METHOD, 0) != NULL;
    feca->axis.faults =
        (struct faults){.list = feca01_errors, .count = feca01_error_count, .trips_only = true, .any_code = true};
    axis_init(&feca->axis, device, AXIS_MOTOR);
    feca->axis.move = feca01_move;
    feca->axis.machine.interlocks.limit_alarm = PROTECT_LIMIT;
    feca->axis.has_switch_inputs = feca->has_switches;
    feca->inputs = 1U << INPUT_RUN_ENABLE | 1U << INPUT_STO;
    feca->mode = feca01_entry(device, OBJ_402_MODE, 0);
    feca->mode_display = feca01_entry(device, OBJ_402_MODE_DISPLAY, 0);
    feca->status_word = feca01_entry(device, OBJ_402_STATUS_WORD, 0);
    for (unsigned word = 0; word < WORD_COUNT; word++) {
        feca->dcu_words[word] = feca01_entry(device, (uint16_t)(OBJ_DCU_WORDS + word), 0);
        feca->abb_words[word] = feca01_entry(device, (uint16_t)(OBJ_ABB_WORDS + word), 0);
    }
}

static void start(struct device *device, enum start_cause cause)
{
    (void)cause;
    struct feca01 *feca = device->state;
    axis_restart(&feca->axis);
    feca01_faults_start(device);
    cia402_init(&feca->cia402, &(struct cia402_options){.no_transition_16 = true});
    cia402_objects_start(&feca->objects, device, &feca->cia402, &feca->axis.machine,
                         &(struct cia402_dialect){.own_modes = true});
    abb_drives_restart(&feca->abb);
    dcu_restart(&feca->dcu);
    feca->transparent.control = 0;
    feca01_refresh(device);
}

static nanos step(struct device *device)
{
    struct feca01 *feca = device->state;
    axis_advance(&feca->axis, device_now(device));

    feca01_adapter_step(device);
    if (device->values.changes & CHANGED_SETTING)
        feca01_load_parameters(device);
    nanos deadline = feca01_supervise(device);
    feca01_take_commands(device);
    feca01_move(&feca->axis, 0);
    if (feca->supervision.drive_fault && !alarms_tripped(&feca->axis.machine.alarms)) {
        /* The word that has reset the trip may hold a command too. */
        feca->supervision.drive_fault = false;
        feca01_take_commands(device);
        feca01_move(&feca->axis, 0);
    }

    if (feca->cia402.operating && !feca->parameters_reviewed)
        feca01_review_parameters(device);
    feca01_report_faults(device);
    feca01_publish(device);
    model_log_state(device, &feca->logged, feca01_state_name(feca));
    return earlier(deadline, model_deadline(device, cia402_objects_interval(&feca->objects)));
}

/* clang-format off */
#define HOST_MODEL(id, host, model_name, drive, modes)                                       \
    static void init_##id(struct device *device)                                             \
    {                                                                                        \
        init(device, host);                                                                  \
    }                                                                                        \
    const struct model id##_model = {                                                        \
        .name = (model_name),                                                                \
        .summary = (drive),                                                                  \
        .options = {[BUS_CAN] = "CiA 301 (extension)", [BUS_ETHERCAT] = "FECA-01"},          \
        .profiles = "CiA 402 (" modes "), ABB Drives, Transparent 16 and 32",                \
        .application = {.state_size = sizeof(struct feca01),                                 \
                        .hooks = {hooks},                                                    \
                        .init = init_##id,                                                   \
                        .start = start,                                                      \
                        .step = step,                                                        \
                        .check_state = feca01_check_state,                                   \
                        .supervision = feca01_supervision},                                  \
        .status = feca01_status,                                                             \
        .terminal = feca01_terminal,                                                         \
        .set_terminal = feca01_set_terminal,                                                 \
        .describe = feca01_describe,                                                         \
    }

HOST_MODEL(feca01,      HOST_ACSM1_MOTION, "feca01",      "ABB ACSM1 motion drive",           "nine modes");
HOST_MODEL(acsm1_speed, HOST_ACSM1_SPEED,  "acsm1-speed", "ABB ACSM1 speed and torque drive", "five modes");
HOST_MODEL(acs850,      HOST_ACS850,       "acs850",      "ABB ACS850",                       "six modes");
HOST_MODEL(acs355,      HOST_ACS355,       "acs355",      "ABB ACS355",                       "velocity mode");
/* clang-format on */
