#include "profile/abb/transparent.h"

/* clang-format off */
enum control_bit {
    STOP          = 1 << 0,
    START         = 1 << 1,
    BY_OFF2       = 1 << 2,
    BY_OFF3       = 1 << 3,
    BY_OFF1       = 1 << 4,
    BY_RAMP       = 1 << 5,
    BY_COASTING   = 1 << 6,
    RUN_ENABLE    = 1 << 7,
    RESET         = 1 << 8,
    REMOTE_CMD    = 1 << 11,
    RAMP_OUT_0    = 1 << 12,
    RAMP_HOLD     = 1 << 13,
    RAMP_IN_0     = 1 << 14,
    EXT2          = 1 << 15,
    START_INHIBIT = 1 << 16,
};

const char *const fba_control_bit_names[DCU_WORD_BITS] = {
    "Stop",  "Start", "OFF2", "OFF3",       "OFF1",       "Ramp stop", "Coast stop", "Run enable",
    "Reset", NULL,    NULL,   "Remote cmd", "Ramp out 0", "Ramp hold", "Ramp in 0",  "EXT2",
    "Start inhibit",
};
const char *const fba_status_bit_names[DCU_WORD_BITS] = {
    "Ready",       "Enabled", "Started",     "Running", "OFF2", "OFF3",       "Start inhibited", "Alarm",
    "At setpoint", "Limit",   "Above limit", "EXT2",    NULL,   "Zero speed", "Reverse",         NULL,
    "Fault",       "Local",
};

static const struct {
    uint32_t set, clear, gives;
} controls[] = {
    /* needs 1           needs 0        DCU bit */
    {STOP,               0,             DCU_CW_STOP},
    {START | REMOTE_CMD, START_INHIBIT, DCU_CW_START},
    {BY_OFF2,            0,             DCU_CW_STPMODE_C},
    {BY_OFF3,            0,             DCU_CW_STPMODE_EM},
    {BY_OFF1,            0,             DCU_CW_STPMODE_R},
    {BY_RAMP,            0,             DCU_CW_STPMODE_R},
    {BY_COASTING,        0,             DCU_CW_STPMODE_C},
    {0,                  RUN_ENABLE,    DCU_CW_RUN_DISABLE},
    {RESET,              0,             DCU_CW_RESET},
    {RAMP_OUT_0,         0,             DCU_CW_RAMP_OUT_0},
    {RAMP_HOLD,          0,             DCU_CW_RAMP_HOLD},
    {RAMP_IN_0,          0,             DCU_CW_RAMP_IN_0},
    {EXT2,               0,             DCU_CW_EXT2},
};

/* A status bit shows either a bit of the DCU's, or that all of those control bits are set. */
static const struct {
    uint32_t dcu, control;
} statuses[] = {
    [0]  = {DCU_SW_READY,       0},
    [1]  = {DCU_SW_ENABLED,     0},
    [2]  = {DCU_SW_STARTED,     0},
    [3]  = {DCU_SW_RUNNING,     0},
    [4]  = {0,                  STOP | BY_OFF2},
    [5]  = {0,                  STOP | BY_OFF3},
    [6]  = {0,                  START_INHIBIT},
    [7]  = {DCU_SW_ALARM,       0},
    [8]  = {DCU_SW_AT_SETPOINT, 0},
    [9]  = {DCU_SW_LIMIT,       0},
    [10] = {DCU_SW_SUPERVISION, 0},
    [11] = {DCU_SW_EXT2_ACT,    0},
    [13] = {DCU_SW_ZERO_SPEED,  0},
    [14] = {DCU_SW_REV_ACT,     0},
    [16] = {DCU_SW_FAULT,       0},
    [17] = {DCU_SW_PANEL_LOCAL, 0},
};
/* clang-format on */

uint32_t fba_to_dcu_control(uint32_t control)
{
    uint32_t word = 0;
    for (size_t i = 0; i < sizeof controls / sizeof *controls; i++)
        if ((control & controls[i].set) == controls[i].set && !(control & controls[i].clear))
            word |= controls[i].gives;
    return word;
}

uint32_t fba_status(uint32_t control, uint32_t dcu_word)
{
    uint32_t word = 0;
    for (size_t bit = 0; bit < sizeof statuses / sizeof *statuses; bit++) {
        uint32_t acknowledged = statuses[bit].control;
        if (dcu_word & statuses[bit].dcu || (acknowledged && (control & acknowledged) == acknowledged))
            word |= UINT32_C(1) << bit;
    }
    return word;
}

const char *fba_why_not_running(uint32_t control, const struct dcu *dcu, const struct machine *machine)
{
    /* clang-format off */
    static const struct {
        uint32_t bit, value;
        const char *why;
    } obstacles[] = {
        {RUN_ENABLE, 0,          "control word bit 7 is 0: run is disabled; send 0882h"},
        {STOP,       STOP,       "control word bit 0 is 1: stop; send 0882h"},
        {RAMP_OUT_0, RAMP_OUT_0, "control word bit 12 is 1: the ramp's output is zero"},
        {RAMP_HOLD,  RAMP_HOLD,  "control word bit 13 is 1: the ramp is held"},
        {RAMP_IN_0,  RAMP_IN_0,  "control word bit 14 is 1: the ramp's input is zero"},
    };
    /* clang-format on */
    if (alarm_set_any(&machine->alarms.causes))
        return "the drive has tripped and the cause is still there: remove it, then raise control word bit 8 (0100h)";
    if (alarms_tripped(&machine->alarms))
        return "the drive has tripped: raise control word bit 8 (0100h)";
    if (dcu->inhibit)
        return dcu->inhibit;
    for (size_t i = 0; i < sizeof obstacles / sizeof *obstacles; i++)
        if ((control & obstacles[i].bit) == obstacles[i].value)
            return obstacles[i].why;
    if (dcu->started)
        return dcu_why_standing(dcu, machine);
    return control & START_INHIBIT ? "control word bit 16 is 1: starting is inhibited"
                                   : "there is no start command: send 0882h";
}
