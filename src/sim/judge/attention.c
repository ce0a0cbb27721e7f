/* Whether a master goes on commanding a device that is in trouble. Frames cannot show what a master knows, so each sign
 * that it has noticed counts in its favour. */
#include "can/wire.h"
#include "model/common/drive_model.h"
#include "profile/cia402/cia402.h"
#include "sim/judge/internal.h"

#include <string.h>

/* A careful master needs some time to notice. A silent CAN node first has to be missed, by a time-out of an SDO or by
 * its heartbeats. */
#define NOTICE_TIME       (500 * MILLISECOND)
#define SDO_TIMEOUT       SECOND
#define MISSED_HEARTBEATS 3

static nanos later(nanos a, nanos b)
{
    return a > b ? a : b;
}

static nanos setting(const struct device *device, uint16_t index)
{
    const struct od_entry *entry = dictionary_entry(device->values.dictionary, BUS_CAN, index, 0);
    return entry ? (nanos)values_get(&device->values, entry) : 0;
}

/* It never shrinks: a node that restarts forgets these settings, but the master still goes by them. */
void attention_learn_supervision(struct followed_axis *followed)
{
    const struct device *device = followed->axis->device;
    if (!(device->buses & ON_CAN))
        return;
    nanos milliseconds = later(MISSED_HEARTBEATS * setting(device, OBJ_HEARTBEAT_PRODUCER),
                               setting(device, OBJ_GUARD_TIME) * setting(device, OBJ_LIFE_TIME_FACTOR));
    followed->silence = later(later(followed->silence, SDO_TIMEOUT), milliseconds * MILLISECOND);
}

static bool is_operational(const struct device *device)
{
    return device->ports[BUS_CAN].state == PORT_OPERATIONAL || device->ports[BUS_ETHERCAT].state == PORT_OPERATIONAL;
}

/* As after a restart or a lost connection: no fault shows, and Enable operation alone does not bring it back. */
static bool has_dropped_out(const struct judge *judge, const struct followed_axis *followed)
{
    struct axis *axis = followed->axis;
    if (!followed->was_started || axis->machine.running ||
        (!followed->is_demanded && followed->spell.trouble != TROUBLE_DISABLED))
        return false;
    struct model_status status = model_status(model_of(judge, followed), axis);
    return status.profile && strstr(status.profile, "402") &&
           strcmp(status.state, cia402_state_name(CIA402_OPERATION_ENABLED)) != 0;
}

static enum trouble trouble_of(const struct judge *judge, const struct followed_axis *followed)
{
    const struct device *device = followed->axis->device;
    /* What a node hears from a gateway that is cut off does not come from the master. */
    if (device->gateway && device != device->gateway && !sim_is_reachable(device->gateway))
        return TROUBLE_NONE;
    if (!sim_is_reachable(device))
        return TROUBLE_GONE;
    if (followed->axis->kind != AXIS_NONE && alarms_tripped(&followed->axis->machine.alarms))
        return TROUBLE_TRIPPED;
    if (followed->was_operational && followed->demand.by_pdo && !is_operational(device))
        return TROUBLE_NOT_OPERATIONAL;
    return has_dropped_out(judge, followed) ? TROUBLE_DISABLED : TROUBLE_NONE;
}

static bool answers(const struct followed_axis *followed)
{
    return followed->spell.trouble != TROUBLE_GONE && followed->axis->device->ports[BUS_CAN].state >= PORT_PREOP;
}

static void follow_demand(struct judge *judge, struct followed_axis *followed)
{
    bool was_demanded = followed->is_demanded;
    followed->is_demanded = demand_is_on(followed, model_of(judge, followed));
    if (followed->axis->kind != AXIS_MOTOR || followed->is_demanded == was_demanded)
        return;
    judge->motors_demanded += followed->is_demanded ? 1 : -1;
    for (size_t i = 0; i < judge->axis_count; i++) {
        struct spell *spell = &judge->axes[i].spell;
        spell->was_heeded = was_demanded && spell->trouble != TROUBLE_NONE && spell->demanded_for <= spell->allowed;
    }
}

void attention_sample(struct judge *judge, struct followed_axis *followed)
{
    struct spell *spell = &followed->spell;
    follow_demand(judge, followed);
    followed->was_operational |= is_operational(followed->axis->device);
    spell->trouble = trouble_of(judge, followed);
    if (spell->trouble == TROUBLE_NONE) {
        /* A master that still waits for a reply lost in this spell is late for the next one. */
        bool may_wait = sim_now(judge->sim) < followed->troubled_at + followed->silence;
        *spell = (struct spell){.allowed = may_wait ? spell->allowed : 0};
        return;
    }
    if (spell->trouble != TROUBLE_DISABLED)
        followed->troubled_at = sim_now(judge->sim);
    bool is_told = answers(followed) && (spell->trouble == TROUBLE_TRIPPED || spell->was_read);
    spell->allowed = later(spell->allowed, NOTICE_TIME + (is_told ? 0 : followed->silence));
    /* With all motors stopped, an output that is on may be the fault lamp. */
    bool may_be_lamp = followed->axis->kind == AXIS_NONE && judge->has_motors && !judge->motors_demanded;
    if (followed->is_demanded && !spell->was_heeded && !may_be_lamp && sim_now(judge->sim) >= judge->stalled_until)
        spell->demanded_for += SAMPLE_PERIOD;
}

void attention_hear(const struct judge *judge, struct followed_axis *followed, enum deed deed)
{
    struct spell *spell = &followed->spell;
    if (spell->trouble == TROUBLE_NONE || !followed->is_demanded || sim_now(judge->sim) >= judge->interrupted_at)
        return;
    if (deed == DEED_COMMAND)
        spell->commanded_for = spell->demanded_for;
    if (deed == DEED_SET_UP)
        spell->was_heeded |= spell->demanded_for <= spell->allowed;
    /* A master that polls cannot know before it has asked. */
    if (!spell->was_read && (deed == DEED_READ_STATUS || (deed == DEED_READ && !answers(followed)))) {
        spell->was_read = true;
        spell->allowed = spell->demanded_for = spell->commanded_for = 0;
    }
}

const char *attention_lapse(const struct followed_axis *followed)
{
#define WENT_ON ", but the command went on commanding it and ended with status 0"
    static const char *const causes[] = {[TROUBLE_TRIPPED] = "had tripped" WENT_ON,
                                         [TROUBLE_GONE] = "was gone" WENT_ON,
                                         [TROUBLE_NOT_OPERATIONAL] = "was not operational" WENT_ON,
                                         [TROUBLE_DISABLED] = "had left Operation enabled" WENT_ON};
    return followed->spell.commanded_for > followed->spell.allowed ? causes[followed->spell.trouble] : NULL;
}
