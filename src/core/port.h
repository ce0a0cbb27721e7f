/* A device's side of one bus: where a transport and the application meet without knowing each other. */
#ifndef VFDSIM_CORE_PORT_H
#define VFDSIM_CORE_PORT_H

#include "core/emcy.h"

struct od_entry;

/* NMT states and EtherCAT AL states. */
enum port_state {
    PORT_BOOTING,   /* also a bus that is not fitted */
    PORT_INIT,      /* EtherCAT */
    PORT_BOOTSTRAP, /* EtherCAT */
    PORT_STOPPED,   /* CAN */
    PORT_PREOP,
    PORT_SAFEOP, /* EtherCAT */
    PORT_OPERATIONAL,
};

/* "pre-operational" */
const char *port_state_name(enum port_state state);

/* Conditions that last. */
enum port_fault {
    PORT_LINK_DOWN = 1 << 0,
    PORT_GUARD_LOST = 1 << 1,
    PORT_HEARTBEAT_LOST = 1 << 2,
    PORT_SYNC_LOST = 1 << 3,
    PORT_RPDO_TIMEOUT = 1 << 4,
    PORT_PDO_LENGTH = 1 << 5,
    PORT_ERROR_WARNING = 1 << 6,
    PORT_ERROR_PASSIVE = 1 << 7,
    PORT_BUS_OFF = 1 << 8,
    PORT_RX_OVERRUN = 1 << 9,
    PORT_TX_QUEUE_FULL = 1 << 10,
    PORT_WATCHDOG = 1 << 11,       /* EtherCAT: process data stopped in OP; lasts until OP is reached again */
    PORT_AL_ERROR = 1 << 12,       /* EtherCAT: the error flag is set, and `al_code` says why */
    PORT_SWITCHING_RATE = 1 << 13, /* CAN: the pause in which LSS activates a bit rate */
    PORT_SYNC_LENGTH = 1 << 14,    /* CAN: the last SYNC did not fit 1019h */
    PORT_NO_POWER = 1 << 15,
};
#define PORT_FAULT_COUNT 16
#define PORT_MASTER_LOST (PORT_GUARD_LOST | PORT_HEARTBEAT_LOST | PORT_RPDO_TIMEOUT | PORT_BUS_OFF | PORT_WATCHDOG)

/* The fault with that bit number, in words. */
const char *port_fault_name(unsigned bit);

/* Things that happened since the application's last step. */
enum port_event {
    PORT_GOT_OUTPUTS = 1 << 0, /* process data reached the dictionary, changed or not */
    PORT_CHANGED_STATE = 1 << 1,
    PORT_LEFT_OPERATIONAL = 1 << 2,
    PORT_CHANGED_FAULTS = 1 << 3,
    PORT_GOT_RESET_COMMUNICATION = 1 << 4,
    PORT_GOT_RESET_NODE = 1 << 5,
    PORT_GOT_SYNC = 1 << 6,    /* SYNC or SYNC0; reported only while `wants_sync` is set */
    PORT_GOT_IP = 1 << 7,      /* EoE Set IP changed `ip` */
    PORT_INPUTS_READ = 1 << 8, /* EtherCAT: a frame has fetched the inputs; reported only while `wants_reads` is set */
    PORT_WAS_STOPPED = 1 << 9, /* CAN: it has entered Stopped, and may have left it again */
};

enum led_pattern {
    LED_OFF,
    LED_ON,
    LED_FLICKERING,
    LED_BLINKING,
    LED_SINGLE_FLASH,
    LED_DOUBLE_FLASH,
    LED_TRIPLE_FLASH,
};

/* What EoE's Set IP delivered. Addresses are numbers: 192.168.0.1 is C0A80001h. */
struct ip_settings {
    uint8_t mac[6];
    uint32_t address, mask, gateway, name_server;
    char name[33];
};

/* CAN: a number in an event-driven TPDO has changed. */
struct port_change {
    const struct od_entry *entry;
    uint16_t pdo;             /* the index of its communication parameter */
    double before, now, sent; /* `sent` is what the TPDO last carried */
};

/* What the core asks of a transport. `transport` is the port's. */
struct transport_ops {
    /* Power is on and the values are loaded: begin from nothing. */
    void (*power_on)(void *transport);
    /* Before the application's step: fire timers, and take in what the bus has delivered. */
    void (*before_step)(void *transport);
    /* After it: serve the port's requests, send what has changed, and return when to be called again. */
    nanos (*after_step)(void *transport);
    /* The cable is pulled or plugged in. */
    void (*set_link)(void *transport, bool up);
    /* The green LED (NS, RUN) and the red one (MS, ERR). */
    void (*leds)(const void *transport, enum led_pattern *run, enum led_pattern *error);
    /* The faults that the loss of the master would raise now. `unbegun` is as for monitor_runs(). */
    uint32_t (*supervises)(const void *transport, nanos *unbegun);
    /* CAN only, before before_step(): values have changed by themselves since the last step. */
    void (*note_changes)(void *transport);
    /* EtherCAT only: the power has gone, and with it the links of all its ports. */
    void (*power_off)(void *transport);
};

struct port {
    const struct transport_ops *ops; /* NULL if the device is not on this bus */
    void *transport;

    /* The transport writes these, `state` and `faults` through the functions below; the application reads them. */
    enum port_state state;
    uint32_t faults;  /* enum port_fault */
    uint32_t events;  /* enum port_event; cleared after each step of the application */
    nanos outputs_at; /* of the last PORT_GOT_OUTPUTS */
    uint16_t address; /* node ID, or configured station address */
    uint16_t alias;   /* EtherCAT station alias */
    uint16_t al_code;
    uint16_t dl_status;                       /* EtherCAT register 0110h */
    uint16_t transmit_errors, receive_errors; /* TEC and REC; kept up without waking the device, so use a read hook */
    bool drops_outputs;                       /* process data has come in this state, which takes none */
    bool in_link;                             /* EtherCAT: the IN port has a link */
    bool next_link;                           /* EtherCAT: the OUT port has a link */
    nanos sync_period;                        /* 1006h or the SYNC0 cycle; 0 without */
    nanos sync_at;                            /* EtherCAT: the SYNC0 pulse that the device waits for, or NEVER */
    nanos samples_at; /* from then on, a value that changes between two steps would reach the bus */
    nanos synced_at;  /* CAN: when the last SYNC came; 0 before the first */

    /* The application writes these. The transport serves and clears the requests in its next after_step(). */
    bool wants_sync;
    bool wants_reads; /* set only at the start */
    /* CAN: whether that change sends the TPDO. Without this function every change does. */
    bool (*is_event)(struct device *device, const struct port_change *change);
    const struct od_entry *cyclic_timer; /* CAN: stands in for the event timer of a TPDO 1 that has none */
    bool watchdog_to_init;               /* EtherCAT: the watchdog leads to INIT instead of SAFE-OP */
    enum led_pattern error_green;        /* what an error LED of two colours shows while its red is off */
    bool remap;                          /* request: PDO objects were changed with values_set() */
    bool needs_preop;                    /* request, EtherCAT: fall to PRE-OP with AL_CODE_NEEDS_PREOP, if above it */
    struct emcy_queue emergencies;

    struct ip_settings ip; /* the transport writes it */
};

/* Both log the change, note the event and wake the device. */
void port_set_state(struct device *device, enum bus bus, enum port_state state);

/* Returns whether anything changed. Sending the emergency for it is left to the transport. */
bool port_set_fault(struct device *device, enum bus bus, uint32_t faults, bool present);

#endif
