/* Danfoss's iC Generic profile (tables 6 and 7 of the iC7-Marine EtherCAT guide): it starts on an edge. */
#ifndef VFDSIM_PROFILE_IC_GENERIC_H
#define VFDSIM_PROFILE_IC_GENERIC_H

#include "profile/danfoss/ic.h"

/* A zeroed struct is a stopped drive that coasts. */
struct ic_generic {
    bool started;
    bool inhibited;    /* after a fault, until control bit 0 has been 0 */
    enum ic_stop stop; /* while not started */
};

/* After each ic_words_take(). Reset is the owner's business. */
void ic_generic_update(struct ic_generic *generic, const struct ic_motor *motor, const struct machine *machine);
struct machine_command ic_generic_command(const struct ic_generic *generic, const struct ic_motor *motor);
uint16_t ic_generic_status(const struct ic_generic *generic, const struct ic_motor *motor,
                           const struct machine *machine);

/* NULL if the motor follows its reference. */
const char *ic_generic_why_not_running(const struct ic_generic *generic, const struct ic_motor *motor);

extern const char *const ic_generic_control_bit_names[IC_WORD_BITS];
extern const char *const ic_generic_status_bit_names[IC_WORD_BITS];

#endif
