/* Whether a drive would notice the loss of its master, and stop. */
#include "review/review.h"

#include "can/wire.h"
#include "ethercat/esc.h"
#include "model/axis.h"

/* More than this share of a supervision's time, and the next hiccup is a fault. */
#define NEARLY_PERCENT 80

/* What happens only once in each run of the motor. */
enum { REPORTED_SUPERVISION = 1, REPORTED_REACTION = 2 };

struct run {
    unsigned done;
    nanos begins_by; /* when a supervision that is set up must have begun; 0 until one is seen waiting */
};

static bool is_first_of_run(struct observation *self, unsigned what)
{
    struct run *run = (void *)self->state;
    bool first = !(run->done & what);
    run->done |= what;
    return first;
}

/* For a model that does not say how it handles the loss: a master runs each motor whose keypad is in Auto. */
static bool usual_handling(const struct device *device, struct loss_handling *handling)
{
    bool on_can = device->buses & ON_CAN && device->ports[BUS_ETHERCAT].state < PORT_PREOP;
    handling->bus = on_can ? BUS_CAN : BUS_ETHERCAT;
    for (unsigned i = 0; i < device->axis_count; i++) {
        const struct axis *axis = device->axes[i];
        if (axis->kind == AXIS_MOTOR && axis_is_running(axis) && axis->keypad == KEYPAD_AUTO)
            return true;
    }
    return false;
}

/* Names the means that this node has. Without any the master can do no better, so that is only a risk. */
static void report_on_can(const struct observation *self, const char *detail)
{
    const struct device *device = self->device;
    bool guards = review_can_write(device, BUS_CAN, OBJ_GUARD_TIME, 0) &&
                  review_can_write(device, BUS_CAN, OBJ_LIFE_TIME_FACTOR, 0);
    bool consumes = review_can_write(device, BUS_CAN, OBJ_HEARTBEAT_CONSUMER, 1);
    bool times = review_can_write(device, BUS_CAN, OBJ_RPDO_COMMUNICATION, PDO_EVENT_TIMER);
    const char *cure = guards && consumes ? "set up guarding or a heartbeat consumer before the start"
                       : guards           ? "set up guarding with 100Ch and 100Dh before the start"
                       : consumes         ? "set up a heartbeat consumer in 1016h before the start"
                       : times            ? "give an RPDO a deadline with its event timer before the start"
                                          : "stop the drive by other means, for its dictionary offers no supervision";
    review_report_as(self, REPORT(FINDING_NO_SUPERVISION, .risk = !guards && !consumes && !times, .cure = cure), "%s",
                     detail);
}

/* A master that leaves the trigger off may only have followed the SII. A device without outputs is judged as usual. */
static bool asks_for_watchdog(const struct esc *esc)
{
    for (unsigned i = 0; i < esc->output_channels; i++)
        if (esc->description.sms[esc->channels[i].sm].control & SM_FEEDS_WATCHDOG)
            return true;
    return !esc->output_channels;
}

static void check_supervision(struct observation *self)
{
    const struct device *device = self->device;
    struct loss_handling handling = {.heeded = PORT_MASTER_LOST};
    if (!device_is_running(device) ||
        !(device->application->supervision ? device->application->supervision : usual_handling)(device, &handling))
        return;
    const struct port *port = &device->ports[handling.bus];
    if (!port->ops || port->faults & PORT_MASTER_LOST)
        return;
    if (handling.no_reaction && is_first_of_run(self, REPORTED_REACTION))
        review_report(self, FINDING_NO_LOSS_REACTION, "%s", handling.no_reaction);

    nanos unbegun = 0;
    if (handling.by_itself || port->ops->supervises(port->transport, &unbegun) & handling.heeded)
        return;
    struct run *run = (void *)self->state;
    if (unbegun && !run->begins_by)
        run->begins_by = device_now(device) + unbegun;
    if (unbegun && device_now(device) < run->begins_by) {
        observe_at(self, run->begins_by);
    } else if (is_first_of_run(self, REPORTED_SUPERVISION)) {
        static const char *const causes[BUS_COUNT][2] = {
            [BUS_CAN] = {"on CAN", "it is set up, but has not begun"},
            [BUS_ETHERCAT] = {"on EtherCAT", "the watchdog needs OP, and bit 6 in a sync manager's control byte"},
        };
        if (handling.bus == BUS_CAN)
            report_on_can(self, causes[BUS_CAN][unbegun != 0]);
        else if (!asks_for_watchdog(esc_of(device)))
            review_report_as(
                self,
                REPORT(FINDING_NO_SUPERVISION, .risk = true,
                       .cure = "set bit 6 in the control byte of the outputs' sync manager, if the device allows it"),
                "the device's file has no watchdog trigger");
        else
            review_report(self, FINDING_NO_SUPERVISION, "%s", causes[handling.bus][unbegun != 0]);
    }
}

static void check_gap(const struct observation *self, const struct monitor *monitor, const char *name)
{
    nanos gap = monitor->period - (monitor->due - device_now(self->device));
    if (gap * 100 > monitor->period * NEARLY_PERCENT)
        review_report_timing(self, FINDING_NEARLY_EXPIRED, "%s: a gap of %.4g ms, where %.4g ms are allowed", name,
                             (double)gap / (double)MILLISECOND, (double)monitor->period / (double)MILLISECOND);
}

static void hear(struct observation *self, const struct event *event)
{
    if (event->type == EVENT_FED_LATE) {
        check_gap(self, event->fed.monitor, event->fed.name);
    } else if (event->type == EVENT_TIMER) {
        check_supervision(self);
    } else if (event->type == EVENT_MOTOR_STARTED) {
        *(struct run *)(void *)self->state = (struct run){0};
        observe_at(self, device_now(self->device));
    } else if (device_is_running(self->device)) {
        observe_at(self, device_now(self->device));
    }
}

const struct observer supervision_observer = {
    hear, EVENT_BIT(EVENT_FED_LATE) | EVENT_BIT(EVENT_MOTOR_STARTED) | EVENT_BIT(EVENT_SETTINGS),
    .state_size = sizeof(struct run)};
