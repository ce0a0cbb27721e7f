/*
 * Santerno's ES profile, which is the inverter's own run command and status. Its terminals and its keypad give the same
 * command. The bits are assumed: the module's manual names the addresses only.
 */
#ifndef VFDSIM_PROFILE_SINUS_ES_H
#define VFDSIM_PROFILE_SINUS_ES_H

#include "drive/physics/machine.h"

/* clang-format off */
enum es_command_bit { /* 0h0006 */
    ES_STOP     = 0x0001,
    ES_FORWARD  = 0x0002,
    ES_REVERSE  = 0x0004,
    ES_RESET    = 0x0008,
    ES_FREE_RUN = 0x0010,
};

enum es_extended_bit { /* 0h0382 */
    ES_EXTENDED_RUN      = 0x0001,
    ES_EXTENDED_FORWARD  = 0x0002,
    ES_EXTENDED_RESET    = 0x0004,
    ES_EXTENDED_FREE_RUN = 0x0008,
};

enum es_status_bit { /* 0h000E */
    ES_STOPPED           = 0x0001,
    ES_RUNNING_FORWARD   = 0x0002,
    ES_RUNNING_REVERSE   = 0x0004,
    ES_TRIPPED           = 0x0008,
    ES_ACCELERATING      = 0x0010,
    ES_DECELERATING      = 0x0020,
    ES_SPEED_REACHED     = 0x0040,
    ES_STOPPING          = 0x0100,
    ES_FORWARD_COMMANDED = 0x0800,
    ES_REVERSE_COMMANDED = 0x1000,
    ES_BUS_COMMAND       = 0x2000, /* the owner adds these three */
    ES_BUS_REFERENCE     = 0x4000,
    ES_LOCAL             = 0x8000,
};
/* clang-format on */

enum { ES_WORD_BITS = 16 };

/* A zeroed struct is a stopped inverter. */
struct es {
    /* Inputs. */
    uint16_t command;
    double reference; /* a magnitude */
    double acceleration, deceleration;

    /* Private. */
    uint16_t previous;
    bool interlocked; /* after a trip, until the run command has been taken away */
};

/* 0h0382 as 0h0006 would say it. */
uint16_t es_command_of_extended(uint16_t word);

/* Takes the inputs in. A rising edge of ES_RESET calls alarms_reset(). */
void es_update(struct es *es, struct machine *machine);

/* A trip stops the motor on the ramp; where it must coast instead, the owner sees to that. */
struct machine_command es_command(const struct es *es);

/* It shows the drive, whichever profile commands it. */
uint16_t es_status(const struct machine *machine);

/* All text is static. */
const char *es_state_name(const struct machine *machine);
/* NULL if the motor follows its reference. */
const char *es_why_not_running(const struct es *es, const struct machine *machine);

extern const char *const es_command_bit_names[ES_WORD_BITS];
extern const char *const es_status_bit_names[ES_WORD_BITS];

#endif
