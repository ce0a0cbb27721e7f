/* EtherCAT's AL status, and its codes: why a device refused a state or left one. Applications give them too. */
#ifndef VFDSIM_CORE_ETHERCAT_AL_CODE_H
#define VFDSIM_CORE_ETHERCAT_AL_CODE_H

#include "core/port.h"

/* AL control and AL status. */
enum {
    AL_INIT = 1,
    AL_PREOP = 2,
    AL_BOOT = 3,
    AL_SAFEOP = 4,
    AL_OP = 8,
    AL_STATE_MASK = 0x0F,
    AL_ERROR = 0x10, /* in AL control: acknowledge */
    AL_ID = 0x20,
};

/* clang-format off */
#define AL_CODES(ROW) \
    ROW(AL_CODE_NONE,            0x0000, "no error") \
    ROW(AL_CODE_INVALID_CHANGE,  0x0011, "that state cannot follow the present one") \
    ROW(AL_CODE_UNKNOWN_STATE,   0x0012, "there is no such state") \
    ROW(AL_CODE_NO_BOOTSTRAP,    0x0013, "the device has no bootstrap state") \
    ROW(AL_CODE_BOOTSTRAP_SETUP, 0x0015, "SM0 or SM1 is not set up as the SII says for the bootstrap state") \
    ROW(AL_CODE_MAILBOX_SETUP,   0x0016, "SM0 or SM1 is not set up as the SII says") \
    ROW(AL_CODE_SM_SETUP,        0x0017, "a sync manager is set up wrongly") \
    ROW(AL_CODE_NO_OUTPUTS,      0x0019, "no outputs have arrived") \
    ROW(AL_CODE_SYNC_ERROR,      0x001A, "synchronisation error") \
    ROW(AL_CODE_WATCHDOG,        0x001B, "no outputs arrived within the watchdog time") \
    ROW(AL_CODE_OUTPUT_SETUP,    0x001D, "a sync manager does not suit the mapped outputs") \
    ROW(AL_CODE_INPUT_SETUP,     0x001E, "a sync manager does not suit the mapped inputs") \
    ROW(AL_CODE_NEEDS_PREOP,     0x0022, "the device needs PRE-OP") \
    ROW(AL_CODE_INPUT_MAPPING,   0x0024, "invalid input mapping") \
    ROW(AL_CODE_OUTPUT_MAPPING,  0x0025, "invalid output mapping") \
    ROW(AL_CODE_INCONSISTENT,    0x0026, "inconsistent settings") \
    ROW(AL_CODE_NO_FREE_RUN,     0x0027, "the device does not run without the distributed clock") \
    ROW(AL_CODE_SYNC_LOST,       0x002C, "SYNC0 has stopped") \
    ROW(AL_CODE_NO_SYNC,         0x002D, "no SYNC0 pulse comes") \
    ROW(AL_CODE_DC_SETUP,        0x0030, "the distributed clock is set up wrongly") \
    ROW(AL_CODE_SYNC0_CYCLE,     0x0036, "the SYNC0 cycle is too short") \
    ROW(AL_CODE_EEPROM,          0x0051, "the SII checksum is wrong") \
    ROW(AL_CODE_MODULE_LIST,     0x0070, "the configured modules are not those that are fitted")
/* clang-format on */

enum { AL_CODES(CODE_AS_CONSTANT) };

/* The code in a few words; never NULL. */
const char *al_code_text(uint16_t code);

/* Register 0130h, as the port's state and code give it. */
uint16_t al_status_of(const struct port *port);

#endif
