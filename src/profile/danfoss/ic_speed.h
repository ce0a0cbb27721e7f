/* Danfoss's iC Speed profile (tables 8 and 9 of the iC7-Marine EtherCAT guide). It has no state machine: only the
 * present levels of the control bits count. Reset is the owner's business. */
#ifndef VFDSIM_PROFILE_IC_SPEED_H
#define VFDSIM_PROFILE_IC_SPEED_H

#include "profile/danfoss/ic.h"

struct machine_command ic_speed_command(const struct ic_motor *motor, const struct machine *machine);
uint16_t ic_speed_status(const struct ic_motor *motor, const struct machine *machine);

/* NULL if the motor follows its reference. */
const char *ic_speed_why_not_running(const struct ic_motor *motor, const struct machine *machine);

extern const char *const ic_speed_control_bit_names[IC_WORD_BITS];
extern const char *const ic_speed_status_bit_names[IC_WORD_BITS];

#endif
