#include "profile/abb/drives.h"

/* What a transition looks at: the low bits of the control word, and these. */
enum signal {
    BIT0 = ABB_CW_OFF1_CONTROL,
    BIT1 = ABB_CW_OFF2_CONTROL,
    BIT2 = ABB_CW_OFF3_CONTROL,
    BIT3 = ABB_CW_INHIBIT_OPERATION, /* counts only together with Run enable */
    BIT4 = ABB_CW_RAMP_OUT_ZERO,
    BIT5 = ABB_CW_RAMP_HOLD,
    BIT6 = ABB_CW_RAMP_IN_ZERO,
    TRIPPED = 1 << 16,
    BLOCKED = 1 << 17,
    STOPPED = 1 << 18, /* n(f) = 0 / I = 0 */
};

#define IN(state)   (1U << ABB_##state)
#define RAMPING     (IN(RFG_ACCELERATOR_ENABLED) | IN(OPERATION))
#define ENABLED     (IN(OPERATION_ENABLED) | IN(RFG_OUTPUT_ENABLED) | RAMPING)
#define SWITCHED_ON (IN(READY_TO_OPERATE) | IN(OPERATION_INHIBITED) | ENABLED)
#define READY       (IN(READY_TO_SWITCH_ON) | SWITCHED_ON | IN(OFF1_ACTIVE))
#define RELEASED    (IN(NOT_READY_TO_SWITCH_ON) | READY)
#define READY_BITS  (ABB_SW_RDY_ON | ABB_SW_RDY_RUN)
#define COAST       (DCU_CW_STOP | DCU_CW_STPMODE_C)

/* clang-format off */
/* The first row that fits is taken. */
static const struct transition {
    unsigned from, set, clear;
    enum abb_state to;
} transitions[] = {
    /* from                             needs 1       needs 0  to */
    {~IN(FAULT),                        TRIPPED,      0,       ABB_FAULT},
    {IN(FAULT),                         0,            TRIPPED, ABB_SWITCH_ON_INHIBITED},
    {READY | IN(OFF3_ACTIVE),           BLOCKED,      0,       ABB_SWITCH_ON_INHIBITED},
    {RELEASED | IN(OFF3_ACTIVE),        0,            BIT1,    ABB_OFF2_ACTIVE},
    {IN(OFF2_ACTIVE),                   0,            0,       ABB_SWITCH_ON_INHIBITED},
    {RELEASED,                          0,            BIT2,    ABB_OFF3_ACTIVE},
    {IN(OFF3_ACTIVE),                   STOPPED,      0,       ABB_SWITCH_ON_INHIBITED},
    {SWITCHED_ON,                       0,            BIT0,    ABB_OFF1_ACTIVE},
    {IN(OFF1_ACTIVE),                   STOPPED,      0,       ABB_READY_TO_SWITCH_ON},

    {IN(SWITCH_ON_INHIBITED),           BIT1 | BIT2,  BIT0,    ABB_NOT_READY_TO_SWITCH_ON},
    {IN(NOT_READY_TO_SWITCH_ON),        0,     BIT0 | BLOCKED, ABB_READY_TO_SWITCH_ON},
    {IN(READY_TO_SWITCH_ON),            BIT0,         0,       ABB_READY_TO_OPERATE},
    {IN(READY_TO_OPERATE),              BIT3,         0,       ABB_OPERATION_ENABLED},

    {ENABLED,                           0,            BIT3,    ABB_OPERATION_INHIBITED},     /* A */
    {IN(OPERATION_INHIBITED),           0,            0,       ABB_READY_TO_OPERATE},
    {IN(RFG_OUTPUT_ENABLED) | RAMPING,  0,            BIT4,    ABB_OPERATION_ENABLED},       /* B */
    {RAMPING,                           0,            BIT5,    ABB_RFG_OUTPUT_ENABLED},      /* C */
    {IN(OPERATION),                     0,            BIT6,    ABB_RFG_ACCELERATOR_ENABLED}, /* D */
    {IN(OPERATION_ENABLED),             BIT4,         0,       ABB_RFG_OUTPUT_ENABLED},
    {IN(RFG_OUTPUT_ENABLED),            BIT5,         0,       ABB_RFG_ACCELERATOR_ENABLED},
    {IN(RFG_ACCELERATOR_ENABLED),       BIT6,         0,       ABB_OPERATION},
};

static const struct state {
    const char *name;
    uint16_t status;
    uint32_t dcu_control;
    const char *why;
} states[ABB_STATE_COUNT] = {
    [ABB_SWITCH_ON_INHIBITED]     = {"SWITCH-ON INHIBITED",      ABB_SW_SWC_ON_INHIB,         COAST,
                                     "switching on is inhibited: send 0476h, then 047Fh"},
    [ABB_NOT_READY_TO_SWITCH_ON]  = {"NOT READY TO SWITCH ON",   0,                           COAST,
                                     "the drive is not ready to switch on: send 0476h, then 047Fh"},
    [ABB_READY_TO_SWITCH_ON]      = {"READY TO SWITCH ON",       ABB_SW_RDY_ON,               COAST,
                                     "control word bit 0 is 0: OFF1; send 047Fh"},
    [ABB_READY_TO_OPERATE]        = {"READY TO OPERATE",         READY_BITS,                  COAST,
                                     "control word bit 3 is 0: operation is inhibited; send 047Fh"},
    [ABB_OPERATION_INHIBITED]     = {"OPERATION INHIBITED",      READY_BITS,                  COAST, NULL},
    [ABB_OPERATION_ENABLED]       = {"OPERATION ENABLED",        READY_BITS | ABB_SW_RDY_REF, DCU_CW_START | DCU_CW_RAMP_OUT_0,
                                     "control word bit 4 is 0: the ramp's output is zero; send 047Fh"},
    [ABB_RFG_OUTPUT_ENABLED]      = {"RFG: OUTPUT ENABLED",      READY_BITS | ABB_SW_RDY_REF, DCU_CW_START | DCU_CW_RAMP_HOLD,
                                     "control word bit 5 is 0: the ramp is held; send 047Fh"},
    [ABB_RFG_ACCELERATOR_ENABLED] = {"RFG: ACCELERATOR ENABLED", READY_BITS | ABB_SW_RDY_REF, DCU_CW_START | DCU_CW_RAMP_IN_0,
                                     "control word bit 6 is 0: the ramp's input is zero; send 047Fh"},
    [ABB_OPERATION]               = {"OPERATION",                READY_BITS | ABB_SW_RDY_REF, DCU_CW_START, NULL},
    [ABB_OFF1_ACTIVE]             = {"OFF1 ACTIVE",              ABB_SW_RDY_ON,               DCU_CW_STOP | DCU_CW_STPMODE_R,
                                     "OFF1 is active: the drive ramps to standstill before it can start again"},
    [ABB_OFF2_ACTIVE]             = {"OFF2 ACTIVE",              0,                           COAST, NULL},
    [ABB_OFF3_ACTIVE]             = {"OFF3 ACTIVE",              0,                           DCU_CW_STOP | DCU_CW_STPMODE_EM,
                                     "OFF3 is active: emergency stop; at standstill send 0476h, then 047Fh"},
    [ABB_FAULT]                   = {"FAULT",                    ABB_SW_TRIPPED,              COAST,
                                     "the drive has tripped: raise control word bit 7 (04F6h)"},
};

const char *const abb_control_bit_names[ABB_WORD_BITS] = {
    "No OFF1", "No OFF2", "No OFF3",    "Enable operation", "Enable ramp output", "Enable ramp", "Enable ramp input", "Reset",
    NULL,      NULL,      "REMOTE_CMD", "EXT2",
};
const char *const abb_status_bit_names[ABB_WORD_BITS] = {
    "RDY_ON",      "RDY_RUN", "RDY_REF",     "TRIPPED",      "OFF_2_STA",      "OFF_3_STA", "SWC_ON_INHIB", "ALARM",
    "AT_SETPOINT", "REMOTE",  "ABOVE_LIMIT", "EXT_CTRL_LOC", "EXT_RUN_ENABLE", NULL,        NULL,           "Fieldbus error",
};
/* clang-format on */

void abb_drives_restart(struct abb_drives *abb)
{
    *abb = (struct abb_drives){.ref1_max = abb->ref1_max, .ref2_max = abb->ref2_max};
}

/* Without REMOTE_CMD the last words are retained, unless the master sends nothing but zeros. */
static bool lets_through(const struct abb_words *words)
{
    return words->control & ABB_CW_REMOTE_CMD || (!words->control && !words->ref1 && !words->ref2);
}

static bool make_transition(struct abb_drives *abb, unsigned signals)
{
    for (size_t i = 0; i < sizeof transitions / sizeof *transitions; i++) {
        const struct transition *row = &transitions[i];
        if (row->from & 1U << abb->state && (signals & row->set) == row->set && !(signals & row->clear)) {
            abb->state = row->to;
            return true;
        }
    }
    return false;
}

void abb_drives_update(struct abb_drives *abb, struct dcu *dcu, struct machine *machine)
{
    if (lets_through(&abb->received)) {
        if (abb->received.control & ~abb->taken.control & ABB_CW_RESET)
            alarms_reset(&machine->alarms);
        abb->taken = abb->received;
    }

    unsigned signals = (abb->taken.control & (abb->run_enable ? ~0U : ~(unsigned)BIT3)) |
                       (alarms_tripped(&machine->alarms) ? TRIPPED : 0U) | (abb->inhibit ? BLOCKED : 0U) |
                       (!machine->running || machine->speed == 0 ? STOPPED : 0U);
    /* Every cycle in the table needs one signal both set and clear, so this ends. */
    while (make_transition(abb, signals))
        continue;

    dcu->control = states[abb->state].dcu_control | (abb->taken.control & ABB_CW_EXT_CTRL_LOC ? DCU_CW_EXT2 : 0U);
    dcu->ref1 = abb->taken.ref1 * abb->ref1_max / ABB_REF1_FULL;
    dcu->ref2 = abb->taken.ref2 * abb->ref2_max / ABB_REF2_FULL;
}

uint16_t abb_drives_status(const struct abb_drives *abb, const struct dcu *dcu, const struct machine *machine)
{
    uint32_t from_drive = dcu_status(dcu, machine);
    uint16_t control = abb->taken.control;
    /* clang-format off */
    return (uint16_t)(states[abb->state].status |
        bit_if(control & ABB_CW_OFF2_CONTROL,                                  ABB_SW_OFF_2_STA) |
        bit_if(control & ABB_CW_OFF3_CONTROL && abb->state != ABB_OFF3_ACTIVE, ABB_SW_OFF_3_STA) |
        bit_if(from_drive & DCU_SW_ALARM,                                      ABB_SW_ALARM) |
        bit_if(from_drive & DCU_SW_AT_SETPOINT && abb->state == ABB_OPERATION, ABB_SW_AT_SETPOINT) |
        bit_if(!(from_drive & DCU_SW_PANEL_LOCAL),                             ABB_SW_REMOTE) |
        bit_if(from_drive & DCU_SW_SUPERVISION,                                ABB_SW_ABOVE_LIMIT) |
        bit_if(from_drive & DCU_SW_EXT2_ACT,                                   ABB_SW_EXT_CTRL_LOC) |
        bit_if(abb->run_enable,                                                ABB_SW_EXT_RUN_ENABLE) |
        bit_if(abb->fieldbus_error,                                            ABB_SW_FIELDBUS_ERROR));
    /* clang-format on */
}

static int16_t actual_value(double value, double max, int full)
{
    return (int16_t)round_within(ratio_or(value * full, max, 0), INT16_MIN, INT16_MAX);
}

int16_t abb_drives_act1(const struct abb_drives *abb, const struct machine *machine)
{
    return actual_value(machine->speed, abb->ref1_max, ABB_REF1_FULL);
}

int16_t abb_drives_act2(const struct abb_drives *abb, const struct dcu *dcu, const struct machine *machine)
{
    return actual_value(dcu_act2(dcu, machine), abb->ref2_max, ABB_REF2_FULL);
}

const char *abb_drives_state_name(enum abb_state state)
{
    return states[state].name;
}

const char *abb_drives_why_not_running(const struct abb_drives *abb, const struct dcu *dcu,
                                       const struct machine *machine)
{
    if (alarm_set_any(&machine->alarms.causes))
        return "the drive has tripped and the cause is still there: remove it, then raise control word bit 7 (04F6h)";
    if (abb->inhibit && abb->state != ABB_FAULT)
        return abb->inhibit;
    const char *why = abb->state == ABB_OPERATION ? dcu_why_standing(dcu, machine) : states[abb->state].why;
    if (why && !lets_through(&abb->received))
        return "control word bit 10 is 0: the control word and the references are ignored";
    if (abb->state == ABB_READY_TO_OPERATE && !abb->run_enable)
        return "the Run enable signal is missing";
    return why;
}
