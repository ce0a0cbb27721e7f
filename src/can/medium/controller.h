/* The master's CAN controller together with its Linux driver: the transmit queue, the error counters, and the error
 * frames that follow from them. It has one transmit buffer, as the SJA1000 has. medium.h puts it on a bus. */
#ifndef VFDSIM_CAN_MEDIUM_CONTROLLER_H
#define VFDSIM_CAN_MEDIUM_CONTROLLER_H

#include "base/base.h"
#include "can/frame.h"

#define CONTROLLER_QUEUE_USUAL 10    /* txqueuelen of a CAN interface */
#define CONTROLLER_QUEUE_MAX   16384 /* frames, whatever txqueuelen says */

/* Both have Linux's numbers. */
enum controller_level { LEVEL_ACTIVE, LEVEL_WARNING, LEVEL_PASSIVE, LEVEL_BUS_OFF, LEVEL_STOPPED };
enum {
    CONTROLLER_LISTEN_ONLY = 0x02,
    CONTROLLER_THREE_SAMPLES = 0x04, /* without effect */
    CONTROLLER_ONE_SHOT = 0x08,
    CONTROLLER_REPORTS_ERRORS = 0x10,
    CONTROLLER_PRESUMES_ACK = 0x40,
};

enum bus_error { BUS_ERROR_NO_ACK, BUS_ERROR_SENDING, BUS_ERROR_RECEIVING };

struct queued_frame {
    struct can_message message;
    uint64_t sender; /* this and the next are the driver's */
    bool echo;
    nanos since; /* it may be sent; NEVER while the medium has set it aside */
};

struct controller_driver {
    void *context;
    /* A frame from the bus, or an error frame. */
    void (*receive)(void *context, const struct can_message *message);
    /* A frame has left the queue: it was acknowledged, or else thrown away. */
    void (*finish)(void *context, const struct queued_frame *frame, bool sent);
    /* Says why frames do not get through. */
    void (*explain)(void *context, const char *text);
};

struct controller_settings {
    uint32_t bit_rate, modes, restart_ms;
};

struct controller_statistics {
    uint32_t bus_errors, warnings, passives, bus_offs, lost_arbitrations, restarts;
    uint64_t receive_errors, transmit_errors, dropped;
};

struct can_controller {
    struct controller_driver driver;              /* without its functions nobody is told */
    void (*log)(void *context, const char *text); /* its changes of state, in words; may be NULL */
    void *log_context;
    const struct device *witness; /* whose observers hear what becomes of its frames; may be NULL */
    struct controller_settings settings;
    struct controller_statistics statistics;
    enum controller_level level;
    uint16_t transmit_errors, receive_errors;
    nanos restart_at;
    bool has_refused; /* a frame, since it was started */
    bool failing;     /* its last attempt did */
    bool sending;     /* the first frame is on the bus */
    size_t first, count;
    struct queued_frame queue[CONTROLLER_QUEUE_MAX];
};

/* For the driver. Stopping throws the queue away, and starting clears the counters. */
void can_controller_start(struct can_controller *controller, struct controller_settings settings);
void can_controller_stop(struct can_controller *controller);

/* Ends bus-off. */
void can_controller_restart(struct can_controller *controller);

/* False if `queue_length` frames wait behind the one in the transmit buffer. In bus-off a frame is taken and lost. */
bool can_controller_send(struct can_controller *controller, struct queued_frame frame, size_t queue_length);

static inline bool can_controller_is_on_bus(const struct can_controller *controller)
{
    return controller->level < LEVEL_BUS_OFF;
}

/* For the medium: the frame to send, or NULL; and what has happened on the bus. */
struct queued_frame *can_controller_next(struct can_controller *controller);
void can_controller_sent(struct can_controller *controller);
void can_controller_received(struct can_controller *controller, const struct can_message *message);
void can_controller_failed(struct can_controller *controller, enum bus_error error, nanos now);

/* One error. `weight` is what it adds to its counter. */
void can_controller_count_error(struct can_controller *controller, enum bus_error error, unsigned weight, nanos now);

#endif
