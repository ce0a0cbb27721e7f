/* What the modes and the objects show of a master's mistakes, and of what is not modelled. */
#include "model/cia402/binding.h"

#define SAME_CYCLE 0.03
#define ELSEWHERE  0.01 /* revolutions */

static void report_period(const struct cia402_objects *objects)
{
    const struct cia402_cyclic *cyclic = &objects->axis->data.cyclic;
    const struct port *port = &objects->device->ports[BUS_ETHERCAT];
    /* Frames that come as stated are in order, even if the application changes their targets less often. */
    if (port->state == PORT_OPERATIONAL && model_seconds(objects->outputs_gap) < cyclic->stream.period / 2)
        return;
    device_report(objects->device, FINDING_CYCLE_MISMATCH, "targets come every %.3g ms, and %s is %.3g ms",
                  cyclic->stream.period * 1000, port->sync_period ? "the SYNC0 cycle" : "60C2h",
                  cyclic->traits.period * 1000);
}

static void take_notices(struct cia402_objects *objects)
{
    struct cia402 *axis = objects->axis;
    struct device *device = objects->device;
    double counts = axis->distance / objects->units.position;
    if (axis->notices & CIA402_STARTED_FAR)
        device_report(device, FINDING_ENABLED_FAR_FROM_TARGET, "%.0f counts away", fabs(counts));
    if (axis->notices & CIA402_JUMPED)
        device_report(device, FINDING_TARGET_JUMP, "by %.0f counts", counts);
    if (axis->notices & CIA402_OFF_PERIOD)
        report_period(objects);
    if (axis->notices & CIA402_SET_POINT_LOST)
        device_report(device, FINDING_SET_POINT_HANDSHAKE, "bit 4 fell before there was room, so it is lost");
    if (axis->notices & CIA402_SET_POINT_TAKEN)
        objects->set_point = values_get(&device->values, objects->process[TARGET_POSITION]);
    if (axis->notices & CIA402_RELEASED)
        values_set(&device->values, objects->process[CONTROL_WORD], axis->control);
    if (axis->notices & CIA402_HOMED_IN_PLACE) {
        int method = axis->settings.homing.method;
        device_log(device, "homing method %d is the manufacturer's: it ends where the axis stands", method);
        device_report(device, FINDING_NOT_MODELLED, "homing method %d", method);
    }
    axis->notices = 0;
}

static bool target_is_elsewhere(const struct cia402_objects *objects)
{
    const struct cia402 *axis = objects->axis;
    return fabs(axis->target.position - axis->position_demand) > ELSEWHERE;
}

static enum cia402_doubt set_point_doubt(struct cia402_objects *objects)
{
    const struct cia402 *axis = objects->axis;
    const struct cia402_pp *pp = &axis->data.pp;
    if (values_get(&objects->device->values, objects->process[TARGET_POSITION]) == objects->set_point ||
        pp->requested || pp->moving || !target_is_elsewhere(objects))
        return DOUBT_NONE;
    return axis->control & CIA402_CW_NEW_SET_POINT ? DOUBT_NO_NEW_EDGE : DOUBT_NO_EDGE;
}

/* A drive that has one mode, or that runs in the one it started with, needs no selection. */
static enum cia402_doubt mode_doubt(struct cia402_objects *objects)
{
    const struct cia402 *axis = objects->axis;
    const struct values *values = &objects->device->values;
    int64_t modes = (uint16_t)values_get(values, objects->supported_modes);
    bool has_choice = objects->process[MODE] && (modes & (modes - 1)) != 0;
    if (axis->mode != CIA402_NO_MODE && (!has_choice || (objects->machine->speed != 0 && axis->operating))) {
        objects->mode_chosen = true;
        return DOUBT_NONE;
    }
    if (axis->mode == CIA402_NO_MODE || values_get(values, objects->process[MODE]) == CIA402_NO_MODE)
        return DOUBT_NO_MODE;
    const struct cia402_targets *target = &axis->target;
    bool aims_otherwise = target->speed != 0 || target->torque != 0 ||
                          (values_get(values, objects->process[TARGET_POSITION]) && target_is_elsewhere(objects));
    return axis->mode == CIA402_VL && target->vl_speed == 0 && aims_otherwise ? DOUBT_DEFAULT_MODE : DOUBT_NONE;
}

/* SYNC0 stands in for a 60C2h that nobody has set. One that the master has set must agree with it. */
static void compare_cycles(struct cia402_objects *objects)
{
    const struct cia402_settings *settings = &objects->axis->settings;
    objects->compared_cycle = objects->stated_cycle;
    if (objects->stated_cycle != objects->initial_cycle &&
        fabs(objects->stated_cycle - settings->cycle_time) > SAME_CYCLE * settings->cycle_time)
        device_report(objects->device, FINDING_CYCLE_MISMATCH, "the SYNC0 cycle is %.3g ms, and 60C2h is %.3g ms",
                      settings->cycle_time * 1000, objects->stated_cycle * 1000);
}

void cia402_objects_review(struct cia402_objects *objects)
{
    const struct cia402 *axis = objects->axis;
    enum cia402_doubt doubt = DOUBT_NONE;
    if (axis->notices)
        take_notices(objects);
    bool positioning = axis->operating && axis->mode == CIA402_PP;
    if (positioning && !objects->positioning && !axis->data.pp.moving)
        objects->set_point = axis->control & CIA402_CW_NEW_SET_POINT
                                 ? INT64_MIN
                                 : values_get(&objects->device->values, objects->process[TARGET_POSITION]);
    objects->positioning = positioning;

    /* Some masters wait in Operation enabled with a halt until they have something to do. */
    if (axis->state == CIA402_OPERATION_ENABLED && axis->remote && !(axis->control & CIA402_CW_HALT)) {
        if (!objects->mode_chosen)
            doubt = mode_doubt(objects);
        if (positioning && !doubt)
            doubt = set_point_doubt(objects);
        else if (objects->compared_cycle != objects->stated_cycle && axis->mode >= CIA402_IP)
            compare_cycles(objects);
    }
    cia402_review(&objects->review, objects->device, axis, objects->machine, doubt);
}
