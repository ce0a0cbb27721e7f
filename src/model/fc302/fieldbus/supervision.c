/* What the drive makes of its buses: warning 34, the control word time-out, 16-84 and the IP settings. */
#include "model/fc302/fc302.h"

#include <string.h>

#define TIME_TO_OPERATIONAL (60 * SECOND)

enum { CAN_MASTER_LOST = PORT_GUARD_LOST | PORT_BUS_OFF };

/* 16-84 on the MCA 105 */
enum {
    CAN_OVERRUN = 1 << 1,
    CAN_BUS_OFF = 1 << 2,
    CAN_ERROR_WARNING = 1 << 3,
    CAN_ERROR_PASSIVE = 1 << 4,
    CAN_TX_QUEUE_FULL = 1 << 5,
    CAN_STARTED = 1 << 8,
    CAN_STOPPED = 1 << 9,
    CAN_NOT_GUARDED = 1 << 10,
    CAN_GUARDED_AGAIN = 1 << 11,
    CAN_PREOP_REQUESTED = 1 << 12,
    CAN_RESET_COMMUNICATION = 1 << 13,
    CAN_RESET_NODE = 1 << 14,
    CAN_PDO_LENGTH = 1 << 15,
};

/* 16-84 on the MCA 124 */
enum {
    PARAMETERS_OK = 1 << 0,
    CONFIGURATION_OK = 1 << 1,
    CLEAR_MODE = 1 << 2,
    WAITING_FOR_PARAMETERS = 1 << 4,
    WAITING_FOR_CONFIGURATION = 1 << 5,
    IN_DATA_EXCHANGE = 1 << 6,
};

void fc302_fieldbus_start(struct fc302 *self)
{
    self->fieldbus = (struct fc302_fieldbus){.timeout_setup = NO_SETUP,
                                             .operational_by = device_now(self->device) + TIME_TO_OPERATIONAL};
    monitor_reset(&self->fieldbus.word_monitor, 0);
}

/* 16-84 keeps the last NMT command, and that guarding has come back. */
static void take_can_events(struct fc302 *self)
{
    struct fc302_fieldbus *fieldbus = &self->fieldbus;
    const struct port *port = &self->device->ports[BUS_CAN];
    unsigned command = fieldbus->can_history & ~(unsigned)CAN_GUARDED_AGAIN;
    bool lost = port->faults & PORT_GUARD_LOST;
    bool again = !lost && (fieldbus->guard_lost || fieldbus->can_history & CAN_GUARDED_AGAIN);
    if (port->events & (PORT_GOT_RESET_NODE | PORT_GOT_RESET_COMMUNICATION)) {
        command = port->events & PORT_GOT_RESET_NODE ? CAN_RESET_NODE : CAN_RESET_COMMUNICATION;
        again = false;
        fc302_show_mapping(self->device, BUS_CAN);
    } else if (port->state == PORT_OPERATIONAL || port->state == PORT_STOPPED) {
        command = port->state == PORT_STOPPED ? CAN_STOPPED : CAN_STARTED;
    } else if (command & (CAN_STARTED | CAN_STOPPED)) {
        command = CAN_PREOP_REQUESTED;
    }
    fieldbus->guard_lost = lost;
    fieldbus->can_history = (uint16_t)(command | (again ? CAN_GUARDED_AGAIN : 0U));
}

static void show_address(struct device *device, unsigned number, unsigned sub, uint32_t address)
{
    const uint8_t bytes[] = {(uint8_t)(address >> 24), (uint8_t)(address >> 16), (uint8_t)(address >> 8),
                             (uint8_t)address};
    values_set_bytes(&device->values, parameter_entry(device, number, sub), bytes, sizeof bytes);
}

static void take_ethercat_events(struct fc302 *self)
{
    struct device *device = self->device;
    const struct port *port = &device->ports[BUS_ETHERCAT];
    if (port->state == PORT_OPERATIONAL || port->events & PORT_LEFT_OPERATIONAL)
        self->fieldbus.operational_by = 0;
    if (self->fieldbus.remap_due && port->state <= PORT_PREOP) {
        self->fieldbus.remap_due = false;
        self->own_pdo_23[PDO_RECEIVE] = self->own_pdo_23[PDO_TRANSMIT] = false;
        fc302_apply_mapping(device);
    }
    if (port->events & PORT_GOT_IP) {
        show_address(device, P_IP_ADDRESS, 0, port->ip.address);
        show_address(device, P_SUBNET_MASK, 0, port->ip.mask);
        show_address(device, P_GATEWAY, 0, port->ip.gateway);
        show_address(device, P_NAME_SERVERS, 1, port->ip.name_server);
        values_set_bytes(&device->values, parameter_entry(device, P_HOST_NAME, 0), port->ip.name,
                         strlen(port->ip.name));
    }
}

/* An option that neither commands the drive nor has ever been in OP may stay idle. */
static bool awaits_operational(const struct fc302 *self)
{
    return (self->settings.commander == BUS_ETHERCAT || self->fieldbus.operational_by == 0) &&
           self->device->ports[BUS_ETHERCAT].state != PORT_OPERATIONAL;
}

static void react_to_timeout(struct fc302 *self)
{
    struct fc302_fieldbus *fieldbus = &self->fieldbus;
    enum timeout_function function = self->settings.timeout_function;
    if (!fieldbus->timed_out && self->settings.resume_setup)
        fieldbus->timeout_setup = NO_SETUP;
    else if (fieldbus->timed_out && function >= TIMEOUT_SETUP_1 && function <= TIMEOUT_SETUP_4)
        fieldbus->timeout_setup = function - TIMEOUT_SETUP_1;

    bool in_auto = self->axis.keypad == KEYPAD_AUTO;
    fieldbus->tripping = in_auto && (fieldbus->tripping || (fieldbus->timed_out && function == TIMEOUT_STOP_AND_TRIP));
    if (fieldbus->tripping ? fc302_has_stopped(self) : in_auto && fieldbus->timed_out && function == TIMEOUT_TRIP) {
        fieldbus->tripping = false;
        fc302_trip(self, ALARM_CONTROL_TIMEOUT);
    }
}

void fc302_fieldbus_step(struct fc302 *self, bool got_valid_word)
{
    const struct port *ports = self->device->ports;
    struct fc302_fieldbus *fieldbus = &self->fieldbus;
    nanos now = device_now(self->device);
    if (ports[BUS_CAN].events & ~(unsigned)PORT_GOT_OUTPUTS)
        take_can_events(self);
    if (ports[BUS_ETHERCAT].events & ~(unsigned)PORT_GOT_OUTPUTS)
        take_ethercat_events(self);

    if (ports[BUS_ETHERCAT].events & PORT_CHANGED_FAULTS ||
        ports[BUS_ETHERCAT].next_link == (fieldbus->link_up_since[1] == NEVER))
        fc302_follow_links(self);

    /* A master may also give the alias, through the EEPROM. */
    if (ports[BUS_ETHERCAT].alias != fieldbus->shown_alias) {
        fieldbus->shown_alias = ports[BUS_ETHERCAT].alias;
        parameter_set(self->device, P_STATION_ALIAS, fieldbus->shown_alias);
    }

    if (got_valid_word && fieldbus->word_monitor.period) {
        if (self->settings.timeout_function != TIMEOUT_OFF)
            device_note_gap(self->device, &fieldbus->word_monitor, "8-03 Control Word Timeout Time");
        monitor_feed(&fieldbus->word_monitor, now);
    }
    monitor_expires(&fieldbus->word_monitor, now);
    bool can_lost = ports[BUS_CAN].faults & CAN_MASTER_LOST;
    fieldbus->bus_fault = can_lost || (awaits_operational(self) && now >= fieldbus->operational_by);
    fieldbus->timed_out = self->settings.timeout_function != TIMEOUT_OFF &&
                          (self->settings.commander == BUS_CAN ? can_lost : fieldbus->word_monitor.lost);
    react_to_timeout(self);
}

static unsigned overridden(unsigned functions, unsigned reaction)
{
    unsigned unfrozen = functions & ~(unsigned)FC_FREEZE;
    /* A lost master or signal never starts a motor that was stopped. */
    bool started = functions & FC_START;
    switch (reaction) {
    case TIMEOUT_FREEZE:
        return functions | FC_FREEZE;
    case TIMEOUT_JOG:
        return started ? unfrozen | FC_JOG : functions;
    case TIMEOUT_MAX_SPEED:
        return started ? (unfrozen & ~(unsigned)FC_JOG) | FC_MAX_SPEED : functions;
    case TIMEOUT_STOP:
    case TIMEOUT_STOP_AND_TRIP:
    case TIMEOUT_TRIP:
        return unfrozen | FC_STOP;
    case LIVE_ZERO_COAST:
        return functions | FC_COAST;
    default:
        return functions;
    }
}

unsigned fc302_fieldbus_override(const struct fc302 *self, unsigned functions)
{
    if (self->terminals.live_zero.output)
        functions = overridden(functions, self->terminals.live_zero_function);
    if (self->fieldbus.timed_out || self->fieldbus.tripping)
        functions = overridden(functions, self->fieldbus.tripping ? TIMEOUT_STOP : self->settings.timeout_function);
    return functions;
}

nanos fc302_fieldbus_deadline(const struct fc302 *self)
{
    const struct fc302_fieldbus *fieldbus = &self->fieldbus;
    bool waiting = awaits_operational(self) && device_now(self->device) < fieldbus->operational_by;
    return earlier(fieldbus->word_monitor.due, waiting ? fieldbus->operational_by : NEVER);
}

bool fc302_supervision(const struct device *device, struct loss_handling *handling)
{
    const struct fc302 *self = device->state;
    enum bus bus = self->settings.commander;
    if (bus == BUS_COUNT || self->axis.keypad != KEYPAD_AUTO)
        return false;
    *handling = (struct loss_handling){
        .bus = bus,
        .heeded = CAN_MASTER_LOST,
        .by_itself = bus == BUS_ETHERCAT,
        .no_reaction =
            self->settings.timeout_function == TIMEOUT_OFF ? "8-04 Control Word Timeout Function is 0" : NULL,
    };
    return values_get(&device->values, self->words[bus].control) != 0;
}

uint16_t fc302_option_status(const struct fc302 *self, enum bus bus)
{
    /* clang-format off */
    static const struct {
        uint32_t fault;
        uint16_t bit;
    } faults[] = {
        { PORT_RX_OVERRUN,    CAN_OVERRUN },
        { PORT_BUS_OFF,       CAN_BUS_OFF },
        { PORT_ERROR_WARNING, CAN_ERROR_WARNING },
        { PORT_ERROR_PASSIVE, CAN_ERROR_PASSIVE },
        { PORT_TX_QUEUE_FULL, CAN_TX_QUEUE_FULL },
        { PORT_GUARD_LOST,    CAN_NOT_GUARDED },
        { PORT_PDO_LENGTH,    CAN_PDO_LENGTH },
    };
    static const uint16_t by_state[] = {
        [PORT_INIT]        = WAITING_FOR_PARAMETERS,
        [PORT_BOOTSTRAP]   = WAITING_FOR_PARAMETERS,
        [PORT_PREOP]       = PARAMETERS_OK | WAITING_FOR_CONFIGURATION,
        [PORT_SAFEOP]      = PARAMETERS_OK | CONFIGURATION_OK | CLEAR_MODE,
        [PORT_OPERATIONAL] = PARAMETERS_OK | CONFIGURATION_OK | IN_DATA_EXCHANGE,
    };
    /* clang-format on */
    const struct port *port = &self->device->ports[bus];
    if (bus == BUS_ETHERCAT)
        return by_state[port->state];
    uint16_t status = self->fieldbus.can_history;
    for (size_t i = 0; i < COUNT_OF(faults); i++)
        if (port->faults & faults[i].fault)
            status |= faults[i].bit;
    return status;
}
