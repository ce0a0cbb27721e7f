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

enum {
    AL_CODE_NONE = 0x0000,
    AL_CODE_INVALID_CHANGE = 0x0011,
    AL_CODE_UNKNOWN_STATE = 0x0012,
    AL_CODE_NO_BOOTSTRAP = 0x0013,
    AL_CODE_BOOTSTRAP_SETUP = 0x0015,
    AL_CODE_MAILBOX_SETUP = 0x0016,
    AL_CODE_SM_SETUP = 0x0017,
    AL_CODE_NO_OUTPUTS = 0x0019,
    AL_CODE_SYNC_ERROR = 0x001A,
    AL_CODE_WATCHDOG = 0x001B,
    AL_CODE_OUTPUT_SETUP = 0x001D,
    AL_CODE_INPUT_SETUP = 0x001E,
    AL_CODE_NEEDS_PREOP = 0x0022,
    AL_CODE_INPUT_MAPPING = 0x0024,
    AL_CODE_OUTPUT_MAPPING = 0x0025,
    AL_CODE_INCONSISTENT = 0x0026,
    AL_CODE_SYNC_LOST = 0x002C,
    AL_CODE_NO_SYNC = 0x002D,
    AL_CODE_DC_SETUP = 0x0030,
    AL_CODE_SYNC0_CYCLE = 0x0036,
    AL_CODE_EEPROM = 0x0051,
    AL_CODE_MODULE_LIST = 0x0070,
};

/* The code in a few words; never NULL. */
const char *al_code_text(uint16_t code);

/* Register 0130h, as the port's state and code give it. */
uint16_t al_status_of(const struct port *port);

#endif
