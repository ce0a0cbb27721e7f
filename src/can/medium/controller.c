#include "can/medium/controller.h"

#include "can/bus.h"
#include "can/wire.h"
#include "core/nmt.h"

static void tell(const struct can_controller *controller, const struct can_message *message)
{
    if (controller->driver.receive)
        controller->driver.receive(controller->driver.context, message);
}

static void say(const struct can_controller *controller, const char *text)
{
    if (controller->log)
        controller->log(controller->log_context, text);
}

static void note(const struct can_controller *controller, const struct can_message *message, enum frame_fate fate)
{
    bool bus_fails = controller->failing || controller->settings.modes & CONTROLLER_LISTEN_ONLY;
    if (controller->witness)
        EMIT(controller->witness, EVENT_MASTERS_FRAME, .frame = {message, fate, bus_fails});
}

static void finish_first(struct can_controller *controller, bool sent)
{
    struct queued_frame frame = controller->queue[controller->first];
    controller->first = --controller->count ? (controller->first + 1) % CONTROLLER_QUEUE_MAX : 0;
    controller->sending = false;
    if (controller->driver.finish)
        controller->driver.finish(controller->driver.context, &frame, sent);
}

static void leave_bus(struct can_controller *controller, enum controller_level level)
{
    controller->level = level;
    controller->restart_at = NEVER;
    controller->statistics.dropped += controller->count != 0; /* Linux counts the one in the transmit buffer */
    while (controller->count)
        finish_first(controller, false);
}

void can_controller_start(struct can_controller *controller, struct controller_settings settings)
{
    controller->settings = settings;
    controller->level = LEVEL_ACTIVE;
    controller->transmit_errors = controller->receive_errors = 0;
    controller->restart_at = NEVER;
    controller->has_refused = controller->failing = false;
}

void can_controller_stop(struct can_controller *controller)
{
    leave_bus(controller, LEVEL_STOPPED);
}

void can_controller_restart(struct can_controller *controller)
{
    controller->statistics.restarts++;
    say(controller, "restarted");
    can_controller_start(controller, controller->settings);
    tell(controller, &(struct can_message){CAN_FLAG_ERROR | ERROR_FRAME_RESTARTED, CAN_DATA_MAX, {0}});
}

bool can_controller_send(struct can_controller *controller, struct queued_frame frame, size_t queue_length)
{
    if (!can_controller_is_on_bus(controller)) {
        controller->statistics.dropped++;
        note(controller, &frame.message, FRAME_IN_BUS_OFF);
        if (controller->driver.finish)
            controller->driver.finish(controller->driver.context, &frame, false);
        return true;
    }
    if (controller->count > queue_length || controller->count == CONTROLLER_QUEUE_MAX) {
        if (!controller->has_refused)
            say(controller, "the transmit queue is full, so sending fails with ENOBUFS");
        controller->has_refused = true;
        note(controller, &frame.message, FRAME_REFUSED);
        return false;
    }
    controller->queue[(controller->first + controller->count++) % CONTROLLER_QUEUE_MAX] = frame;
    note(controller, &frame.message,
         controller->settings.modes & CONTROLLER_LISTEN_ONLY ? FRAME_LISTEN_ONLY : FRAME_QUEUED);
    return true;
}

struct queued_frame *can_controller_next(struct can_controller *controller)
{
    bool may_send = !(controller->settings.modes & CONTROLLER_LISTEN_ONLY);
    return may_send && controller->count ? &controller->queue[controller->first] : NULL;
}

static enum controller_level level_of(unsigned errors)
{
    if (errors >= ERRORS_PASSIVE)
        return errors >= ERRORS_BUS_OFF ? LEVEL_BUS_OFF : LEVEL_PASSIVE;
    return errors >= ERRORS_WARNING ? LEVEL_WARNING : LEVEL_ACTIVE;
}

/* Sends `frame`, which has what else there is to report, with the change of state that the counters call for. */
static void follow_counters(struct can_controller *controller, struct can_message frame, nanos now)
{
    static const char *const names[] = {"error active", "error warning", "error passive",
                                        "bus-off: its frames are lost until it is restarted"};
    static const uint8_t of_sending[] = {STATE_ACTIVE, STATE_TX_WARNING, STATE_TX_PASSIVE};
    static const uint8_t of_receiving[] = {STATE_ACTIVE, STATE_RX_WARNING, STATE_RX_PASSIVE};
    struct controller_statistics *statistics = &controller->statistics;
    unsigned tec = controller->transmit_errors, rec = controller->receive_errors;
    enum controller_level level = level_of(tec > rec ? tec : rec);
    if (level != controller->level)
        say(controller, names[level]);
    if (level == LEVEL_BUS_OFF) {
        statistics->bus_offs++;
        leave_bus(controller, level);
        if (controller->settings.restart_ms)
            controller->restart_at = now + controller->settings.restart_ms * MILLISECOND;
        frame.id |= ERROR_FRAME_BUS_OFF;
    } else if (level != controller->level) {
        statistics->warnings += level > controller->level && level == LEVEL_WARNING;
        statistics->passives += level > controller->level && level == LEVEL_PASSIVE;
        controller->level = level;
        frame.id |= ERROR_FRAME_CONTROLLER;
        frame.data[ERROR_AT_STATE] = (tec >= rec ? of_sending[level] : 0) | (rec >= tec ? of_receiving[level] : 0);
    }
    if (!frame.id)
        return;
    if (level != LEVEL_BUS_OFF) {
        frame.id |= ERROR_FRAME_COUNTERS;
        frame.data[ERROR_AT_TEC] = (uint8_t)tec;
        frame.data[ERROR_AT_REC] = (uint8_t)rec;
    }
    frame.id |= CAN_FLAG_ERROR;
    frame.length = CAN_DATA_MAX;
    tell(controller, &frame);
}

void can_controller_sent(struct can_controller *controller)
{
    controller->transmit_errors = errors_after_good_frame(controller->transmit_errors, true);
    controller->failing = false;
    note(controller, &controller->queue[controller->first].message, FRAME_SENT);
    finish_first(controller, true);
    follow_counters(controller, (struct can_message){0}, NEVER);
}

void can_controller_received(struct can_controller *controller, const struct can_message *message)
{
    controller->receive_errors = errors_after_good_frame(controller->receive_errors, false);
    tell(controller, message);
    follow_counters(controller, (struct can_message){0}, NEVER);
}

void can_controller_count_error(struct can_controller *controller, enum bus_error error, unsigned weight, nanos now)
{
    static const struct can_message reports[] = {
        [BUS_ERROR_NO_ACK] = {ERROR_FRAME_NO_ACK,
                              .data = {[ERROR_AT_VIOLATION] = VIOLATION_SENDING, [ERROR_AT_PLACE] = PLACE_ACK_SLOT}},
        [BUS_ERROR_SENDING] = {.data[ERROR_AT_VIOLATION] = VIOLATION_SENDING | VIOLATION_BIT},
        [BUS_ERROR_RECEIVING] = {.data[ERROR_AT_VIOLATION] = VIOLATION_STUFFING},
    };
    if (!can_controller_is_on_bus(controller))
        return;
    bool sending = error != BUS_ERROR_RECEIVING;
    uint16_t *counter = sending ? &controller->transmit_errors : &controller->receive_errors;
    unsigned most = sending ? ERRORS_BUS_OFF : UINT8_MAX;
    *counter = (uint16_t)(*counter + weight < most ? *counter + weight : most);

    struct can_message frame = {0};
    if (controller->settings.modes & CONTROLLER_REPORTS_ERRORS) {
        frame = reports[error];
        frame.id |= ERROR_FRAME_PROTOCOL | ERROR_FRAME_BUS_ERROR;
        controller->statistics.bus_errors++;
        ++*(sending ? &controller->statistics.transmit_errors : &controller->statistics.receive_errors);
    }
    follow_counters(controller, frame, now);
}

void can_controller_failed(struct can_controller *controller, enum bus_error error, nanos now)
{
    bool excused = error == BUS_ERROR_NO_ACK && controller->level == LEVEL_PASSIVE;
    controller->sending = false;
    controller->failing = true;
    if (error == BUS_ERROR_NO_ACK && controller->transmit_errors + ERRORS_PER_TRANSMISSION >= ERRORS_PASSIVE)
        note(controller, &controller->queue[controller->first].message, FRAME_UNACKNOWLEDGED);
    if (controller->settings.modes & CONTROLLER_ONE_SHOT) {
        controller->statistics.transmit_errors += !(controller->settings.modes & CONTROLLER_REPORTS_ERRORS);
        finish_first(controller, false);
    }
    can_controller_count_error(controller, error, excused ? 0 : ERRORS_PER_TRANSMISSION, now);
}
