/* Danfoss's iC Active Front End profile (tables 10 and 11 of the iC7-Marine EtherCAT guide), and the start-up sequence
 * behind it: pre-charge, close the main circuit breaker (MCB), run. */
#ifndef VFDSIM_PROFILE_IC_AFE_H
#define VFDSIM_PROFILE_IC_AFE_H

#include "drive/physics/front_end.h"
#include "profile/danfoss/ic.h"

/* clang-format off */
enum {
    AFE_CW_SWITCH_ON     = 0x0001,
    AFE_CW_MCB_CLOSE     = 0x0002,
    AFE_CW_NO_QUICK_STOP = 0x0004,
    AFE_CW_START         = 0x0008,
    AFE_CW_PRECHARGE     = 0x0010,
};
/* clang-format on */

/* The pre-charging contactor or the MCB, if something other than the application switches it. */
struct ic_afe_switch {
    bool external, on;
};

/* A zeroed struct is a unit that has just been switched on. */
struct ic_afe {
    /* Inputs, from the active control place. */
    uint16_t control, rising;
    double reference;   /* V */
    bool start_on_edge; /* 5114; else the level of the start bit counts */
    bool run_enabled;   /* 103 */
    bool tripped;
    bool trip_opens_breaker;
    struct ic_afe_switch precharge, breaker;

    /* Outputs. */
    bool started;
    bool charged; /* pre-charging is completed, and the breaker has not closed since */
    struct front_end_command command;
};

void ic_afe_update(struct ic_afe *afe, const struct front_end *front_end);

/* Without the bits of ic_common_status() and the watchdog's. */
unsigned ic_afe_status(const struct ic_afe *afe, const struct front_end *front_end);

/* All text is static. */
const char *ic_afe_state_name(const struct ic_afe *afe, const struct front_end *front_end);
/* NULL if the unit modulates. */
const char *ic_afe_why_not_running(const struct ic_afe *afe, const struct front_end *front_end);

extern const char *const ic_afe_control_bit_names[IC_WORD_BITS];
extern const char *const ic_afe_status_bit_names[IC_WORD_BITS];

#endif
