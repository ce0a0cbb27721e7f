/*
 * What stands between the FC 302's reference and its motor when an application is set up: the control modes, the start
 * and stop sequence, the protections with a choice, and AMA. A drive that has none of them set up skips it all.
 */
#ifndef VFDSIM_MODEL_FC302_APPLICATIONS_H
#define VFDSIM_MODEL_FC302_APPLICATIONS_H

#include "core/device.h"
#include "drive/firmware/mains.h"
#include "drive/firmware/pid.h"
#include "drive/firmware/potentiometer.h"
#include "drive/firmware/sequence.h"

#define CONTROL_CYCLE 0.01 /* s: the shortest time between two updates of a controller or a ramping reference */

struct fc302;

/* 1-00 */
enum fc302_mode { MODE_SPEED, MODE_CLOSED_SPEED, MODE_TORQUE, MODE_PROCESS };

enum { NO_SOURCE = -1, FROM_ENCODER = -2, FROM_POTENTIOMETER = -3 };

/* 4-20, 4-21, 4-25, 4-26 */
struct fc302_factor {
    int input; /* or NO_SOURCE */
    bool inverse;
};

struct fc302_regulation {
    enum fc302_mode mode;
    bool closes_speed; /* it has a speed loop: 1-00 = 1 or 8 */
    int feedback_sources[2], speed_source, relative_source;
    double preset_relative; /* 3-14 */
    double encoder_gain, trim_lag;
    struct fc302_factor torque_factor, speed_factor;
    struct machine_limits limits; /* before the factors */
    struct fc302_power_limit {
        double percent; /* of 1-20, or INFINITY */
        struct fc302_factor factor;
    } motoring_power, generating_power;
    bool limits_power;
    struct potentiometer_settings potentiometer_settings;
    unsigned potentiometer_uses; /* as a reference resource */
    bool restores_potentiometer;

    double updated;
    double trim, slip; /* rpm that closed-loop speed adds, and that it is heading for */
    double correction; /* what the speed limits have left of the trim */
    struct potentiometer potentiometer;
    bool regulating; /* a mode other than open-loop speed has the motor */
};

/* 7-4x and 7-5x */
struct fc302_extended_pid {
    double scales[2]; /* of the output, at 3-02 and at 3-03 */
    unsigned forward_resource;
    bool forward_inverse, output_inverse;
    bool enabled; /* the gain, the ramps and the filters count */
    double forward_gain, forward_up, forward_down, setpoint_lag, feedback_lag;
    unsigned inverting, resetting, enabling; /* the digital inputs with those functions, as bits */
};

struct fc302_process_signals {
    double setpoint, feedback, forward;
};

struct fc302_process {
    struct pid_settings settings;
    double gain, start_speed, feed_forward, bandwidth;
    bool is_extended;
    struct fc302_extended_pid extended; /* neutral unless it is */

    enum { PID_IDLE, PID_STARTING, PID_ACTIVE } state;
    struct fc302_process_signals raw, smooth; /* shares, before and after the filters and ramps */
    struct pid pid;
    bool clears; /* 7-40 has been written */
};

struct fc302_protection {
    struct machine_inverter inverter;
    unsigned overvoltage_control, power_monitoring, brake_check, mains_failure;
    double torque_delay, current_delay; /* s, or INFINITY */
    double power_limit;                 /* W */
    struct mains_settings mains_settings;

    double updated;
    struct mains mains;
    double mean_power, resistor_energy; /* 16-33, and the ledger's value as it was last seen */
};

enum { DEVIATION_FEEDBACK, DEVIATION_TRACKING, DEVIATION_SPEED, DEVIATIONS };

struct fc302_tolerance {
    double error, time; /* rpm, s */
};

struct fc302_deviation {
    unsigned reaction; /* an option of 4-30 */
    struct fc302_tolerance tolerance;
    bool exceeded;
    double since;
    bool acting; /* the reaction has the motor until it has been stopped */
};

struct fc302_deviations {
    bool watched;
    struct fc302_deviation each[DEVIATIONS];
    struct fc302_tolerance while_ramping; /* of the tracking error */
    double after_ramping;                 /* s for which that still holds */
    double ramp, updated;                 /* the speed that the motor should have */
    double ramped;                        /* when that last moved */
};

struct fc302_ama {
    unsigned kind; /* 1-29 */
    enum { AMA_IDLE, AMA_MEASURING, AMA_DONE } state;
    double ends;
};

/* Times are on the machine's `powered_time`. */
struct fc302_applications {
    bool used;
    bool catches;             /* the next start is a flying one */
    bool tripped;             /* by the last command */
    bool brake_stayed_closed; /* that was the cause of the last alarm 22 */
    struct fc302_regulation regulation;
    struct fc302_process process;
    struct sequence_settings sequence_settings;
    struct sequence sequence;
    struct fc302_protection protection;
    struct fc302_deviations deviations;
    struct fc302_ama ama;
};

/* applications.c */
enum { ALARM_HOIST_BRAKE = 22 };
extern const struct values_hook fc302_application_hooks[];
void fc302_applications_start(struct fc302 *self);
void fc302_applications_load(struct fc302 *self);
/* Before the command is worked out: lets time pass, and looks for trips. */
void fc302_applications_step(struct fc302 *self);
/* Turns the reference, in its unit, into the motor's command. */
struct machine_command fc302_applications_command(struct fc302 *self, bool local);
/* Once the motor has its command: the next deadline. */
nanos fc302_applications_watch(struct fc302 *self);
/* The FC status word, with the bits that the applications know better. */
unsigned fc302_applications_status(const struct fc302 *self, unsigned status);
/* What the main actual value shows, in the unit of the reference. */
double fc302_actual(const struct fc302 *self);
/* Whether a stop has ended, and a brake, if there is one, has the load. */
bool fc302_has_stopped(const struct fc302 *self);
/* Whether 0-02 changes the default of that parameter. */
bool fc302_follows_speed_unit(const struct od_entry *entry);
/* Why a motor that has a start does not follow its reference, or NULL. */
const char *fc302_applications_reason(const struct fc302 *self);

/* Each `load` returns whether that part has anything to do, and each `horizon` the seconds until it has. */

/* regulation.c: the modes, the potentiometer, and the factors on the limits. */
enum fc302_mode fc302_mode_of(int64_t configuration);
bool fc302_closes_speed(int64_t configuration);
bool fc302_regulation_load(struct fc302 *self);
void fc302_regulation_step(struct fc302 *self);
/* What the potentiometer adds to the external reference. */
double fc302_potentiometer_reference(const struct fc302 *self);
/* Puts what 3-92 keeps into 16-53, which is about to be stored. */
void fc302_keep_potentiometer(struct fc302 *self);
struct machine_command fc302_regulate(struct fc302 *self, bool local);
/* Status bit 8, while `regulating` holds. */
bool fc302_is_at_reference(const struct fc302 *self);
double fc302_regulation_horizon(const struct fc302 *self);
/* 16-57 */
double fc302_feedback_speed(const struct fc302 *self);

/* The source that an option of 3-15 names, and its value in the unit of the reference. */
int fc302_reference_source(int64_t option);
double fc302_source_value(const struct fc302 *self, int source);

/* process.c: the process PID. */
void fc302_process_load(struct fc302 *self, bool extended);
void fc302_process_pass(struct fc302 *self, double seconds);
/* The speed that it asks for. Unless the motor `follows` that, it stays at its beginning. */
double fc302_process_control(struct fc302 *self, bool follows);
/* 18-93, as a share. */
double fc302_process_scaled(const struct fc302 *self);
/* Whether the extended one is at 7-41 or 7-42. */
bool fc302_process_is_clamped(const struct fc302 *self);
double fc302_process_horizon(const struct fc302 *self);

/* protection.c: the brake resistor, the trip delays and mains failure. */
bool fc302_protection_load(struct fc302 *self);
void fc302_protection_step(struct fc302 *self);
void fc302_protect(struct fc302 *self, struct machine_command *command);
double fc302_protection_horizon(const struct fc302 *self);

/* deviations.c */
enum { ALARM_FEEDBACK = 61, ALARM_TRACKING = 78, ALARM_SPEED_MONITOR = 101 };
bool fc302_deviations_load(struct fc302 *self);
void fc302_deviations_step(struct fc302 *self);
/* The drive's functions once the reactions have had their say. */
unsigned fc302_deviation_functions(const struct fc302 *self);
/* Whether a reaction has opened the speed loop. */
bool fc302_distrusts_feedback(const struct fc302 *self);
double fc302_deviations_horizon(const struct fc302 *self);

/* ama.c */
bool fc302_ama_load(struct fc302 *self);
void fc302_ama_command(struct fc302 *self, struct machine_command *command);
double fc302_ama_horizon(const struct fc302 *self);

#endif
