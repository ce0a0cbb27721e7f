/*
 * The status word, with the states that the axis passes through within one step. A TPDO that goes out on a change is
 * sent for each. A master that samples in cycles gets Quick stop active and Fault reaction active for one cycle.
 */
#include "model/cia402/binding.h"

#define LONGEST_CYCLE (100 * MILLISECOND)

enum { STATE_BITS = 4, STATE_MASK = 0xF, OLDEST = 28 };

/* How many cycles must begin before the master has sampled the status word; 0 if it has no cycle. */
static unsigned cycles_until_sampled(const struct device *device)
{
    const struct port *can = &device->ports[BUS_CAN];
    const struct port *ethercat = &device->ports[BUS_ETHERCAT];
    nanos now = device_now(device);
    if (ethercat->state == PORT_OPERATIONAL && now - ethercat->outputs_at < LONGEST_CYCLE)
        return ethercat->sync_period && !(ethercat->events & PORT_GOT_OUTPUTS) ? 2 : 1;
    return can->state == PORT_OPERATIONAL && can->synced_at && now - can->synced_at < LONGEST_CYCLE;
}

static void pass(struct cia402_objects *objects, enum cia402_state state)
{
    struct device *device = objects->device;
    const struct port *can = &device->ports[BUS_CAN];
    uint16_t status = cia402_status_in(objects->axis, objects->machine, state);
    if (state == CIA402_QUICK_STOP_ACTIVE || state == CIA402_FAULT_REACTION_ACTIVE)
        objects->held = (struct cia402_held){status, cycles_until_sampled(device), device_now(device) + LONGEST_CYCLE};
    if (can->state == PORT_OPERATIONAL && !device->environment->looking) {
        values_set(&device->values, objects->process[STATUS_WORD], status);
        can->ops->after_step(can->transport); /* its deadline is asked for again when the step ends */
    }
}

/* Counts down the cycles of a state that is held, and passes through those that this step has entered and left. */
__attribute__((noinline)) static void pass_states(struct cia402_objects *objects)
{
    struct device *device = objects->device;
    const struct port *can = &device->ports[BUS_CAN];
    struct cia402 *axis = objects->axis;
    struct cia402_held *held = &objects->held;
    if (held->cycles) {
        held->cycles -= device->ports[BUS_ETHERCAT].events & PORT_GOT_OUTPUTS || can->events & PORT_GOT_SYNC;
        held->cycles = device_now(device) < held->until && !axis->entered ? held->cycles : 0;
    }
    for (unsigned shift = OLDEST; axis->entered > STATE_MASK && shift > 0; shift -= STATE_BITS)
        if (axis->entered >> shift & STATE_MASK)
            pass(objects, (enum cia402_state)((axis->entered >> shift & STATE_MASK) - 1));
    axis->entered = 0;
}

uint16_t cia402_objects_status(struct cia402_objects *objects)
{
    struct port *can = &objects->device->ports[BUS_CAN];
    const struct cia402_held *held = &objects->held;
    if (held->cycles || objects->axis->entered)
        pass_states(objects);
    can->wants_sync = held->cycles || (can->wants_sync && objects->dialect.axis != 0);
    return held->cycles ? held->status : cia402_status(objects->axis, objects->machine);
}
