/* What feeds a node's error counters, and the states that follow from them. */
#include "can/node.h"

#define RECOVERY_TIME (100 * MILLISECOND)

static void follow_counters(struct node *node)
{
    uint32_t faults = nmt_counter_faults(node->port);
    port_set_fault(node->device, BUS_CAN, (PORT_ERROR_WARNING | PORT_ERROR_PASSIVE) & ~faults, false);
    port_set_fault(node->device, BUS_CAN, faults & ~(uint32_t)PORT_BUS_OFF, true);
    bool off = faults & PORT_BUS_OFF;
    node->recover_at = off && !node->traits.bus_off_latched ? device_now(node->device) + RECOVERY_TIME : NEVER;
    node_lose_master(node, PORT_BUS_OFF, off);
    node->bus->healing |= node->port->receive_errors || node->port->faults & PORT_RX_OVERRUN;
}

void node_set_counters(struct node *node, unsigned transmit_errors, unsigned receive_errors)
{
    if (node->port->faults & PORT_BUS_OFF && node->traits.bus_off_latched)
        return;
    node->port->transmit_errors = (uint16_t)(transmit_errors < ERRORS_BUS_OFF ? transmit_errors : ERRORS_BUS_OFF);
    node->port->receive_errors = (uint16_t)(receive_errors < UINT8_MAX ? receive_errors : UINT8_MAX);
    follow_counters(node);
}

void can_count_errors(struct device *device, bool transmit, unsigned count)
{
    struct node *node = device->ports[BUS_CAN].transport;
    if (node->port->faults & PORT_BUS_OFF)
        return;
    nmt_count_errors(node->port, transmit, count);
    follow_counters(node);
}

uint16_t errors_after_good_frame(uint16_t count, bool transmitted)
{
    if (!transmitted && count >= ERRORS_PASSIVE)
        return ERRORS_PASSIVE - 1; /* ISO 11898-1 allows 119 to 127 */
    return (uint16_t)(count ? count - 1 : 0);
}

void node_count_good_frame(struct node *node, bool transmitted)
{
    struct port *port = node->port;
    if (port->faults & PORT_OFF_THE_BUS || node->misses_frame) {
        node->bus->healing |= port->receive_errors != 0;
        return;
    }
    uint16_t *counter = transmitted ? &port->transmit_errors : &port->receive_errors;
    *counter = errors_after_good_frame(*counter, transmitted);
    if (!transmitted)
        port_set_fault(node->device, BUS_CAN, PORT_RX_OVERRUN, false);
    follow_counters(node);
}

/* The least count that goes with the state that a controller reports. */
static unsigned at_least(unsigned count, unsigned state, unsigned warning, unsigned passive)
{
    if (state & passive)
        return count > ERRORS_PASSIVE ? count : ERRORS_PASSIVE;
    if (state & warning)
        return count >= ERRORS_WARNING && count < ERRORS_PASSIVE ? count : ERRORS_WARNING;
    return state & STATE_ACTIVE && count >= ERRORS_WARNING ? ERRORS_WARNING - 1 : count;
}

void node_take_error_frame(struct node *node, const struct can_message *message)
{
    const struct port *port = node->port;
    uint32_t classes = message->id;
    const uint8_t *data = message->length == CAN_DATA_MAX ? message->data : (const uint8_t[CAN_DATA_MAX]){0};
    unsigned state = classes & ERROR_FRAME_CONTROLLER ? data[ERROR_AT_STATE] : 0;
    if (port->faults & (PORT_LINK_DOWN | PORT_NO_POWER))
        return;
    if (state & STATE_RX_OVERFLOW)
        port_set_fault(node->device, BUS_CAN, PORT_RX_OVERRUN, true);

    if (classes & (ERROR_FRAME_BUS_OFF | ERROR_FRAME_RESTARTED)) {
        node_set_counters(node, classes & ERROR_FRAME_BUS_OFF ? ERRORS_BUS_OFF : 0, 0);
    } else if (classes & ERROR_FRAME_COUNTERS || (state && (data[ERROR_AT_TEC] || data[ERROR_AT_REC]))) {
        node_set_counters(node, data[ERROR_AT_TEC], data[ERROR_AT_REC]); /* older kernels send them without the flag */
    } else if (state) {
        node_set_counters(node, at_least(port->transmit_errors, state, STATE_TX_WARNING, STATE_TX_PASSIVE),
                          at_least(port->receive_errors, state, STATE_RX_WARNING, STATE_RX_PASSIVE));
    } else if (classes & ERROR_FRAME_NO_ACK) {
        /* A node that is alone on the bus stays error passive, and never goes bus-off. */
        can_count_errors(node->device, true, port->transmit_errors < ERRORS_PASSIVE);
    } else if (classes & (ERROR_FRAME_TX_TIMEOUT | ERROR_FRAME_PROTOCOL | ERROR_FRAME_BUS_ERROR)) {
        can_count_errors(node->device, classes & ERROR_FRAME_TX_TIMEOUT || data[ERROR_AT_VIOLATION] & VIOLATION_SENDING,
                         1);
    }
    node->bus->healing |= port->receive_errors != 0;
}
