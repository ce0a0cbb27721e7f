#include "core/ethercat/al_code.h"

#include "base/base.h"

const char *al_code_text(uint16_t code)
{
    /* clang-format off */
    static const struct {
        uint16_t code;
        const char *text;
    } texts[] = {
        { AL_CODE_NONE,            "no error" },
        { AL_CODE_INVALID_CHANGE,  "that state cannot follow the present one" },
        { AL_CODE_UNKNOWN_STATE,   "there is no such state" },
        { AL_CODE_NO_BOOTSTRAP,    "the device has no bootstrap state" },
        { AL_CODE_BOOTSTRAP_SETUP, "SM0 or SM1 is not set up as the SII says for the bootstrap state" },
        { AL_CODE_MAILBOX_SETUP,   "SM0 or SM1 is not set up as the SII says" },
        { AL_CODE_SM_SETUP,        "a sync manager is set up wrongly" },
        { AL_CODE_NO_OUTPUTS,      "no outputs have arrived" },
        { AL_CODE_SYNC_ERROR,      "synchronisation error" },
        { AL_CODE_WATCHDOG,        "no outputs arrived within the watchdog time" },
        { AL_CODE_OUTPUT_SETUP,    "a sync manager does not suit the mapped outputs" },
        { AL_CODE_INPUT_SETUP,     "a sync manager does not suit the mapped inputs" },
        { AL_CODE_NEEDS_PREOP,     "the device needs PRE-OP" },
        { AL_CODE_INPUT_MAPPING,   "invalid input mapping" },
        { AL_CODE_OUTPUT_MAPPING,  "invalid output mapping" },
        { AL_CODE_INCONSISTENT,    "inconsistent settings" },
        { AL_CODE_SYNC_LOST,       "SYNC0 has stopped" },
        { AL_CODE_NO_SYNC,         "no SYNC0 pulse comes" },
        { AL_CODE_DC_SETUP,        "the distributed clock is set up wrongly" },
        { AL_CODE_SYNC0_CYCLE,     "the SYNC0 cycle is too short" },
        { AL_CODE_EEPROM,          "the SII checksum is wrong" },
        { AL_CODE_MODULE_LIST,     "the configured modules are not those that are fitted" },
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        if (texts[i].code == code)
            return texts[i].text;
    return "unspecified error";
}

uint16_t al_status_of(const struct port *port)
{
    static const uint8_t numbers[] = {[PORT_BOOTING] = AL_INIT, [PORT_INIT] = AL_INIT,     [PORT_BOOTSTRAP] = AL_BOOT,
                                      [PORT_PREOP] = AL_PREOP,  [PORT_SAFEOP] = AL_SAFEOP, [PORT_OPERATIONAL] = AL_OP};
    return numbers[port->state] | (port->al_code ? AL_ERROR : 0);
}
