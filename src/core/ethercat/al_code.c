#include "core/ethercat/al_code.h"

const char *al_code_text(uint16_t code)
{
    switch (code) {
        AL_CODES(CODE_AS_CASE)
    default:
        return "unspecified error";
    }
}

uint16_t al_status_of(const struct port *port)
{
    static const uint8_t numbers[] = {[PORT_BOOTING] = AL_INIT, [PORT_INIT] = AL_INIT,     [PORT_BOOTSTRAP] = AL_BOOT,
                                      [PORT_PREOP] = AL_PREOP,  [PORT_SAFEOP] = AL_SAFEOP, [PORT_OPERATIONAL] = AL_OP};
    return numbers[port->state] | (port->al_code ? AL_ERROR : 0);
}
