/*
 * The CiA 402 drive profile: the one state machine, and its nine modes of operation, on a struct machine.
 *
 * Units are those of drive/physics/machine.h (rpm, rpm/s, revolutions, percent, seconds); factors and objects are the
 * binding's business (model/cia402/objects.h). The owner writes `options`, `settings` and the inputs directly, and then
 *
 *     cia402_step(&axis, &drive, seconds);      with 0 seconds after an input or an alarm has changed
 *     status = cia402_status(&axis, &drive);
 *
 * An owner that overrides the profile (terminals, jog, hand mode) does the three parts of a step itself:
 *
 *     cia402_update(&axis, &drive);
 *     struct machine_command command = cia402_command(&axis, &drive, seconds);   ... change it ...
 *     machine_step(&drive, &command, seconds);
 *     cia402_update(&axis, &drive);
 *
 * Faults and warnings are drive->alarms. A rising edge of control bit 7 calls alarms_reset(), and Fault is left
 * whenever the trips are gone, whoever reset them.
 */
#ifndef VFDSIM_PROFILE_CIA402_H
#define VFDSIM_PROFILE_CIA402_H

#include "drive/physics/machine.h"
#include "profile/cia402/stream.h"

enum cia402_state {
    CIA402_NOT_READY,
    CIA402_SWITCH_ON_DISABLED,
    CIA402_READY_TO_SWITCH_ON,
    CIA402_SWITCHED_ON,
    CIA402_OPERATION_ENABLED,
    CIA402_QUICK_STOP_ACTIVE,
    CIA402_FAULT_REACTION_ACTIVE,
    CIA402_FAULT,
    CIA402_STATE_COUNT
};

/* The values of 6060h. Mode n is bit n - 1 of 6502h. */
enum cia402_mode {
    CIA402_NO_MODE = 0,
    CIA402_PP = 1,
    CIA402_VL = 2,
    CIA402_PV = 3,
    CIA402_TQ = 4,
    CIA402_HM = 6,
    CIA402_IP = 7,
    CIA402_CSP = 8,
    CIA402_CSV = 9,
    CIA402_CST = 10,
    CIA402_MODE_COUNT
};

/* clang-format off */
enum cia402_control_bit {
    CIA402_CW_SWITCH_ON        = 0x0001,
    CIA402_CW_ENABLE_VOLTAGE   = 0x0002,
    CIA402_CW_NO_QUICK_STOP    = 0x0004,
    CIA402_CW_ENABLE_OPERATION = 0x0008,
    CIA402_CW_COMMAND          = 0x000F, /* those four; all of them are Enable operation */
    CIA402_CW_ENABLE_RAMP      = 0x0010, /* vl */
    CIA402_CW_UNLOCK_RAMP      = 0x0020, /* vl */
    CIA402_CW_USE_REFERENCE    = 0x0040, /* vl */
    CIA402_CW_NEW_SET_POINT    = 0x0010, /* pp */
    CIA402_CW_IMMEDIATELY      = 0x0020, /* pp */
    CIA402_CW_RELATIVE         = 0x0040, /* pp */
    CIA402_CW_START_HOMING     = 0x0010, /* hm */
    CIA402_CW_INTERPOLATE      = 0x0010, /* ip */
    CIA402_CW_FAULT_RESET      = 0x0080,
    CIA402_CW_HALT             = 0x0100,
    CIA402_CW_BLEND            = 0x0200, /* pp */
};

enum cia402_status_bit {
    CIA402_SW_VOLTAGE_ENABLED    = 0x0010,
    CIA402_SW_NO_QUICK_STOP      = 0x0020,
    CIA402_SW_WARNING            = 0x0080,
    CIA402_SW_REMOTE             = 0x0200,
    CIA402_SW_TARGET_REACHED     = 0x0400,
    CIA402_SW_INTERNAL_LIMIT     = 0x0800,
    CIA402_SW_SET_POINT_ACK      = 0x1000, /* pp */
    CIA402_SW_SPEED_ZERO         = 0x1000, /* pv */
    CIA402_SW_HOMING_ATTAINED    = 0x1000, /* hm */
    CIA402_SW_FOLLOWS_COMMAND    = 0x1000, /* ip, csp, csv, cst */
    CIA402_SW_FOLLOWING_ERROR    = 0x2000, /* pp, csp */
    CIA402_SW_MAX_SLIPPAGE       = 0x2000, /* pv */
    CIA402_SW_HOMING_ERROR       = 0x2000, /* hm */
};
/* clang-format on */

/* The option codes 605Ah to 605Eh. Any other value coasts, except that a halt then uses the slow-down ramp. */
enum cia402_stop {
    CIA402_STOP_COAST = 0,
    CIA402_STOP_RAMP = 1,
    CIA402_STOP_QUICK = 2,
    CIA402_STOP_CURRENT_LIMIT = 3,
    CIA402_STOP_VOLTAGE_LIMIT = 4,
    CIA402_STOP_AND_STAY = 4, /* 605Ah only: add it to 1..4 to stay in Quick stop active, without automatic 12 */
};

/* The fields of the positioning option code 60F2h. */
enum cia402_positioning {
    CIA402_RELATIVE_MASK = 0x03,
    CIA402_FROM_DEMAND = 0x01, /* 0 is from the preceding target */
    CIA402_FROM_ACTUAL = 0x02,
    CIA402_CHANGE_MASK = 0x0C,
    CIA402_CHANGE_BLENDS = 0x04, /* control bit 5 acts as bit 9 */
    CIA402_RELEASE_MASK = 0x30,
    CIA402_RELEASE_AT_TARGET = 0x10, /* when the drive itself clears control bit 4 */
    CIA402_RELEASE_AT_ONCE = 0x20,
    CIA402_ROTARY_MASK = 0xC0,
    CIA402_ROTARY_NEGATIVE = 0x40,
    CIA402_ROTARY_POSITIVE = 0x80,
    CIA402_ROTARY_SHORTEST = 0xC0,
};

/* What control bit 4 = 0 does in velocity mode. */
enum cia402_ramp_disabled {
    CIA402_RAMP_DISABLED_QUICK, /* stop on the quick-stop ramp */
    CIA402_RAMP_DISABLED_ZERO,  /* force the ramp's output to 0: stop at the torque limit */
    CIA402_RAMP_DISABLED_KEEP,  /* carry on with whatever the motor was doing */
};

/* What status bit 4 shows. */
enum cia402_voltage_bit {
    CIA402_VOLTAGE_MAINS,   /* the DC link is charged */
    CIA402_VOLTAGE_STATE,   /* 0 up to Switch on disabled, control bit 0 in Quick stop active, and else 1 */
    CIA402_VOLTAGE_CONTROL, /* control bit 1 */
};

/* Where a vendor departs from the standard. A zeroed struct is the standard. */
struct cia402_options {
    bool no_transition_16;          /* Quick stop active is left by transition 12 only */
    bool leave_before_standstill;   /* transitions 5 and 8 happen at once, and the ramp-down goes on in the new state */
    bool switched_on_keeps_running; /* after transition 5 the motor carries on as it was, until 6 or 10 coasts it */
    bool no_halt;                   /* control bit 8 is ignored */
    bool no_ramp_bits;              /* control bits 4 to 6 count as 1 in vl */
    bool echoes_quick_stop;         /* status bit 5 is control bit 2 in the states that leave it open */
    bool off_at_standstill;         /* a quick stop, a halt, and bit 4 or 6 = 0 in vl end with the output off */
    bool reached_only_when_started; /* status bit 10 needs Operation enabled and, in vl, bits 4 and 6 without halt */
    enum cia402_ramp_disabled ramp_disabled;
    enum cia402_voltage_bit voltage_bit;
    uint16_t fault_bits;        /* added to the status word in both fault states: 0020h gives 023Fh and 0238h, and
                                   0027h keeps 023Fh */
    double fault_reaction_time; /* Fault reaction active lasts at least this long, so that a master can see it */
};

/* cia402_init() sets the defaults in brackets. A slope of 0 is as steep as the torque limit allows. */
struct cia402_settings {
    int quick_stop_option;        /* 605Ah [2] */
    int shutdown_option;          /* 605Bh, transition 8 [0] */
    int disable_operation_option; /* 605Ch, transition 5 [1] */
    int halt_option;              /* 605Dh [1] */
    int fault_option;             /* 605Eh [0]; set it per alarm where alarms differ */

    struct {
        double min, max;                   /* 6046h, magnitudes [0, MACHINE_SPEED_MAX] */
        double acceleration, deceleration; /* 6048h, 6049h [500] */
        double quick_stop;                 /* 604Ah [1500] */
    } vl;

    double speed_window, speed_window_time;       /* 606Dh, 606Eh; vl uses the window too [0.5, 0] */
    double speed_threshold, speed_threshold_time; /* 606Fh, 6070h [0.5, 0] */
    struct machine_torque_bounds torque;          /* 60E0h, 60E1h and 6072h, in every mode [INFINITY] */
    double max_slippage;                          /* 60F8h [0: not watched] */

    /* The rest is for the modes other than vl. */
    double max_speed;                               /* 607Fh, 6080h [3000] */
    double profile_speed;                           /* 6081h [600] */
    double acceleration, deceleration;              /* 6083h, 6084h [3000] */
    double quick_stop_deceleration;                 /* 6085h [10000] */
    double min_position, max_position;              /* 607Dh [0, 0: none unless min < max] */
    double position_window, position_window_time;   /* 6067h, 6068h [0.001, 0] */
    double following_window, following_window_time; /* 6065h, 6066h [INFINITY, 0] */
    double max_torque;                              /* 6072h, for the torque targets [300] */
    double torque_slope;                            /* 6087h, percent/s [0: a step] */
    double cycle_time;                              /* 60C2h [0.001] */
    double position_count, speed_count;             /* to which cyclic targets are rounded [0] */
    int positioning;                                /* 60F2h, of enum cia402_positioning [0] */
    struct {
        int method;                      /* 6098h; a negative one ends where the axis stands [35] */
        double switch_speed, zero_speed; /* 6099h [300, 30] */
        double acceleration;             /* 609Ah [3000] */
        double offset;                   /* 607Ch: the position that the home point gets [0] */
    } homing;
};

/* Positions are counted from `origin`. In ip and csp, the speeds and the torque may be old. */
struct cia402_targets {
    double vl_speed;                                     /* 6042h */
    double speed;                                        /* 60FFh */
    double position;                                     /* 607Ah */
    double interpolated;                                 /* 60C1h */
    double torque;                                       /* 6071h */
    double position_offset, speed_offset, torque_offset; /* 60B0h to 60B2h, in the cyclic modes */
};

/* The rest of these types is private to the modes. */
struct cia402_move {
    double position, speed, acceleration, deceleration;
};

struct cia402_pp {
    struct cia402_move current, buffered;
    bool cut_short; /* a limit switch has ended the last move */
    bool moving, has_buffered, blending, acknowledged, requested, limited;
};

struct cia402_hm {
    int phase;
    double edge, home;                /* positions of the drive */
    double direction, side, crossing; /* signs: of the search, of its start from the edge, of the last approach */
    unsigned signal;                  /* the switch that is looked for */
    bool uses_index, may_turn, arrived, waiting;
};

struct cia402_cyclic {
    bool following, has_followed, limited, feeding;
    double slope, time_left;   /* of the straight line to the newest target */
    double lead, known_torque; /* what feed-forward has pushed the shaft ahead; the part of 60B2h that is balanced */
    struct stream_traits traits;
    struct stream stream;
};

/* Zeroed whenever a mode starts. */
union cia402_mode_data {
    struct cia402_pp pp;
    struct cia402_hm hm;
    struct cia402_cyclic cyclic;
};

/* What the modes have seen, for an owner that tells the user. */
enum cia402_notice {
    CIA402_STARTED_FAR = 1 << 0, /* csp or ip began `distance` away from its target */
    CIA402_JUMPED = 1 << 1,      /* its targets jumped by `distance` */
    CIA402_OFF_PERIOD = 1 << 2,  /* the targets come every data.cyclic.stream.period */
    CIA402_SET_POINT_TAKEN = 1 << 3,
    CIA402_SET_POINT_LOST = 1 << 4, /* it was withdrawn before there was room for it */
    CIA402_RELEASED = 1 << 5,       /* the drive has cleared control bit 4 */
    CIA402_HOMED_IN_PLACE = 1 << 6, /* for a manufacturer's method */
    CIA402_SEEKS_STOP = 1 << 12,    /* likewise */
};

struct cia402 {
    struct cia402_options options;
    struct cia402_settings settings;

    /* Inputs. */
    uint16_t control;   /* 6040h */
    int requested_mode; /* 6060h [vl]; a negative one ends the mode, and any other that is none leaves it */
    struct cia402_targets target;
    const char *foreign_mode; /* says which negative mode is not modelled; may be NULL */
    bool fresh;               /* the master has sent the targets, changed or not; the next update clears it */
    bool remote;              /* status bit 9 [true] */
    const char *inhibit;      /* if set, why the drive may not run (safe stop, say); acts as Disable voltage */

    /* Outputs. */
    enum cia402_state state;
    enum cia402_mode mode;                               /* 6061h */
    double origin;                                       /* the drive's position that counts as 0; homing moves it */
    double position_demand, speed_demand, torque_demand; /* 6062h; 606Bh and 6043h; 6074h */
    bool following_error; /* outside the window for longer than its time; a model may trip on it */
    bool homed;
    unsigned notices; /* enum cia402_notice; the owner clears these three */
    double distance;
    uint32_t entered; /* the last states that it has entered, plus 1, in four bits each: the newest is lowest */

    /* Private to src/profile/cia402. */
    uint16_t previous_control;
    unsigned quiet;        /* the state and events for which no transition was due, last time */
    bool moves_motor;      /* by cia402_step(), and so it minds the limit switches and waits for the brake */
    bool barred;           /* a limit switch keeps the motor from following the mode */
    bool on_switch;        /* one was active when the mode last looked */
    bool opening_brake;    /* transition 4 waits for that */
    bool operating;        /* the mode is in charge of the motor */
    bool carrying_on;      /* or the last command is, after transition 5 */
    enum cia402_stop stop; /* how the motor stops while it is not */
    struct machine_command last_command;
    double state_time, in_window_time, at_zero_time, lagging_time;
    union cia402_mode_data data;
};

/* Starts in Not ready to switch on, which the first update leaves. `options` is copied, and may be NULL. */
void cia402_init(struct cia402 *axis, const struct cia402_options *options);

/* Makes every transition that the inputs and the drive call for, and acts on the control word's edges. */
void cia402_update(struct cia402 *axis, struct machine *machine);
/* What the drive must do for the next `seconds`. Moves the trajectory and the timers on by that much. */
struct machine_command cia402_command(struct cia402 *axis, const struct machine *machine, double seconds);
/* Update, command, machine_step() and update. Any length of time takes bounded work. */
void cia402_step(struct cia402 *axis, struct machine *machine, double seconds);
/* The same without the first update, for an owner that has changed nothing since its last cia402_step(). */
void cia402_move(struct cia402 *axis, struct machine *machine, double seconds);

uint16_t cia402_status(const struct cia402 *axis, const struct machine *machine);
/* The status word that the axis had while it passed through that state. */
uint16_t cia402_status_in(const struct cia402 *axis, const struct machine *machine, enum cia402_state state);
/* Whether the state has no transition for the control word's command, and is not where that command leads. */
bool cia402_ignores_command(const struct cia402 *axis);
/* Where the next set-point of profile position mode will start from. */
double cia402_preceding_target(const struct cia402 *axis);
/* Like machine_interval(), which it includes. */
uint32_t cia402_interval(const struct cia402 *axis, const struct machine *machine);

/* 6064h. */
static inline double cia402_position(const struct cia402 *axis, const struct machine *machine)
{
    return machine->position - axis->origin;
}

/* The state that a status word shows. */
enum cia402_state cia402_state_in(uint16_t status);

bool cia402_mode_exists(int mode);
bool cia402_homing_method_exists(int number);

/* All text is static. */
const char *cia402_state_name(enum cia402_state state); /* "Operation enabled" */
const char *cia402_profile_name(enum cia402_mode mode); /* "CiA 402, profile position" */
const char *cia402_command_name(uint16_t control);      /* "Shutdown" */
/* The 16 bit names of each word in that mode, bit 0 first; NULL for a bit without a meaning. */
const char *const *cia402_control_bit_names(enum cia402_mode mode);
const char *const *cia402_status_bit_names(enum cia402_mode mode);
/* Why the motor does not follow its target and what to send next, or NULL if it does. */
const char *cia402_why_not_running(const struct cia402 *axis, const struct machine *machine);

#endif
