/* Which findings of a run with a fault are the master's own. Until it has noticed the fault, it cannot help sending
 * into the void. */
#include "sim/judge/internal.h"

#define AFTER_TROUBLE (100 * MILLISECOND)

enum blame {
    BLAME_NONE,
    BLAME_UNLESS_GIVEN_UP, /* the master may yet notice */
    BLAME_CERTAIN,
};

/* The device has told the master of these, so no lost frame excuses them. */
static bool is_ignored_abort(enum finding finding)
{
    return finding == FINDING_ABORT_IGNORED || finding == FINDING_MAPPING_REFUSED;
}

static bool is_disturbed(const struct judge *judge, const struct device *device)
{
    nanos now = sim_now(judge->sim);
    bool disturbed = now < judge->disturbed_until || (device->ports[BUS_CAN].state == PORT_BOOTING &&
                                                      device->ports[BUS_ETHERCAT].state == PORT_BOOTING);
    for (unsigned i = 0; i < device->axis_count; i++) {
        const struct followed_axis *followed = &judge->axes[judge->first_axis[device->number] + i];
        disturbed |= followed->troubled_at && now < followed->troubled_at + AFTER_TROUBLE;
    }
    return disturbed;
}

static enum blame blame_for(const struct judge *judge, const struct device *device, enum finding finding)
{
    if (judge->ended_at != NEVER)
        return BLAME_NONE;
    if (judge->fault_at == NEVER || finding == FINDING_ENABLED_FAR_FROM_TARGET || finding == FINDING_NO_SUPERVISION)
        return BLAME_CERTAIN;
    if (is_ignored_abort(finding))
        return BLAME_UNLESS_GIVEN_UP;
    if (is_disturbed(judge, device))
        return BLAME_NONE;
    /* After a frame of the start-up is lost, a library such as SOEM waits for seconds and then goes through the
     * remaining steps, before its user can look at the result. */
    bool starts_up = device->buses & ON_ETHERCAT && device->ports[BUS_ETHERCAT].state != PORT_OPERATIONAL &&
                     device->ports[BUS_CAN].state != PORT_OPERATIONAL;
    return starts_up ? BLAME_UNLESS_GIVEN_UP : BLAME_CERTAIN;
}

void mistakes_hear(struct judge *judge, const struct device *device, const struct report_of_finding *report)
{
    struct mistake *mistake = &judge->mistakes[device->number - 1][report->finding];
    if (!(judge->failing.kinds[report->finding] >> finding_kind(report) & 1))
        return;
    if (report->withdrawn) {
        uint64_t *count = mistake->unless_given_up ? &mistake->unless_given_up : &mistake->certain;
        *count -= *count != 0;
        return;
    }
    enum blame blame = blame_for(judge, device, report->finding);
    mistake->certain += blame == BLAME_CERTAIN;
    mistake->unless_given_up += blame == BLAME_UNLESS_GIVEN_UP;
}

void mistakes_forgive_start_up(struct judge *judge, const struct device *device)
{
    for (enum finding finding = 0; finding < FINDING_COUNT; finding++) {
        if (!is_ignored_abort(finding))
            judge->mistakes[device->number - 1][finding].unless_given_up = 0;
    }
}

/* One that the user has cleared does not count. */
bool mistakes_first(const struct judge *judge, bool gave_up, struct error *cause)
{
    for (enum finding finding = 0; finding < FINDING_COUNT; finding++) {
        for (unsigned number = 1; sim_findings(judge->sim)->kinds[finding] && number <= judge->sim->count; number++) {
            const struct mistake *mistake = &judge->mistakes[number - 1][finding];
            if (!mistake->certain && (gave_up || !mistake->unless_given_up))
                continue;
            fail(cause, "%s: %s: %s", sim_name(judge->sim, sim_device(judge->sim, number)), finding_infos[finding].id,
                 finding_infos[finding].cause);
            return true;
        }
    }
    return false;
}
