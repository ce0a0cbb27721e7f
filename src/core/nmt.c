#include "core/nmt.h"

enum { ON_ERROR_PREOP, ON_ERROR_NO_CHANGE, ON_ERROR_STOP };

uint8_t nmt_state_byte(enum port_state state)
{
    static const uint8_t bytes[] = {
        [PORT_STOPPED] = NMT_STOPPED, [PORT_PREOP] = NMT_PREOP, [PORT_OPERATIONAL] = NMT_OPERATIONAL};
    return bytes[state];
}

bool nmt_target(uint8_t command, enum port_state *state)
{
    if (command == NMT_START)
        *state = PORT_OPERATIONAL;
    else if (command == NMT_STOP)
        *state = PORT_STOPPED;
    else if (command == NMT_ENTER_PREOP)
        *state = PORT_PREOP;
    else if (command == NMT_RESET_NODE || command == NMT_RESET_COMMUNICATION)
        *state = PORT_BOOTING;
    else
        return false;
    return true;
}

enum port_state nmt_after_error(enum port_state state, int64_t behaviour)
{
    if (behaviour == ON_ERROR_STOP && state != PORT_BOOTING)
        return PORT_STOPPED;
    return behaviour == ON_ERROR_PREOP && state == PORT_OPERATIONAL ? PORT_PREOP : state;
}

void nmt_count_errors(struct port *port, bool transmit, unsigned count)
{
    uint16_t *counter = transmit ? &port->transmit_errors : &port->receive_errors;
    uint64_t sum = *counter + (uint64_t)count * (transmit ? ERRORS_PER_TRANSMISSION : 1);
    uint64_t most = transmit ? ERRORS_BUS_OFF : UINT8_MAX;
    *counter = (uint16_t)(sum < most ? sum : most);
}

uint32_t nmt_counter_faults(const struct port *port)
{
    unsigned worst = port->transmit_errors > port->receive_errors ? port->transmit_errors : port->receive_errors;
    return (worst >= ERRORS_WARNING ? PORT_ERROR_WARNING : 0U) | (worst >= ERRORS_PASSIVE ? PORT_ERROR_PASSIVE : 0U) |
           (port->transmit_errors >= ERRORS_BUS_OFF ? PORT_BUS_OFF : 0U);
}
