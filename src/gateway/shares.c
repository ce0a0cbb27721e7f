/* Shares the bus out among supervision, RPDOs, TPDOs and SYNC. All the gateway's times follow from that. */
#include "gateway/internal.h"

#include "can/wire.h"

#define PERIOD_MIN      (100 * MILLISECOND)
#define SYNC_PERIOD_MIN (10 * MILLISECOND)

/* Each takes at most one in so many parts of the bus. */
#define SUPERVISION_ROOM  5
#define SYNC_ROOM         4 /* with its TPDOs */
#define RPDO_REPEAT_ROOM  3 /* one repetition of all */
#define TPDO_CHANGES_ROOM 4
#define TPDO_REPEAT_ROOM  10

static nanos whole_milliseconds(nanos time, nanos least)
{
    return time < least ? least : (time + MILLISECOND - 1) / MILLISECOND * MILLISECOND;
}

static bool is_rpdo(const struct remote_pdo *pdo)
{
    return pdo->direction == PDO_RECEIVE;
}

/* How long all PDOs of a kind are on the wire, once each. */
static nanos round_of(const struct gateway *gateway, bool (*is_of_kind)(const struct remote_pdo *pdo))
{
    nanos time = 0;
    for (size_t i = 0; i < gateway->count; i++)
        for (const struct remote_pdo *pdo = gateway->remotes[i].pdos; pdo; pdo = pdo->next)
            time += is_of_kind(pdo) ? frame_time(gateway, pdo->message.length) : 0;
    return time;
}

nanos shares_period(const struct gateway *gateway)
{
    return whole_milliseconds(SUPERVISION_ROOM * gateway->count * 2 * frame_time(gateway, 1),
                              whole_milliseconds(RPDO_REPEAT_ROOM * round_of(gateway, is_rpdo), PERIOD_MIN));
}

/* Twice a period where the bus has room, so that even a lost frame is made good within one. Else with a fifth of the
 * period to spare for the queue. A period that the user has made shorter than the bus allows cannot be kept. */
static void plan_rpdos(struct remote *remote, nanos round)
{
    nanos repeat = earlier((RPDO_REPEAT_ROOM + 1) * round, remote->period * 4 / 5);
    nanos least = RPDO_REPEAT_ROOM * round * 4 / 5;
    repeat = repeat > remote->period / 2 ? repeat : remote->period / 2;
    remote->repeat = repeat > least ? repeat : least;
    for (struct remote_pdo *pdo = remote->pdos; pdo && is_rpdo(pdo); pdo = pdo->next) {
        pdo->refresh = pdo->event_timer ? earlier(pdo->event_timer / 2, remote->repeat) : remote->repeat;
        pdo->phase = pdo->refresh * remote->position / remote->gateway->count;
    }
}

/* The step holds the node's default, and is dropped if that is long enough. */
static void offer_at_least(struct boot_step *step, nanos time, nanos unit)
{
    if (!step)
        return;
    uint64_t count = earlier(time / unit, UINT16_MAX);
    step->is_dropped = get_uint(step->data, step->size) >= count;
    if (!step->is_dropped)
        put_uint(step->data, step->size, count);
}

/* Without an inhibit time, the inputs of drives that ramp would crowd out the stop and the supervision, which have a
 * lower priority. Without an event timer, an input that is lost would stay wrong until it changes again. */
static void plan_tpdos(struct remote *remote, nanos round)
{
    for (struct remote_pdo *pdo = remote->pdos; pdo; pdo = pdo->next) {
        if (!remote_pdo_sends_changes(pdo))
            continue;
        pdo->refresh =
            pdo->event_timer ? pdo->event_timer : whole_milliseconds(TPDO_REPEAT_ROOM * round, remote->period);
        offer_at_least(pdo->inhibit_step, TPDO_CHANGES_ROOM * round, INHIBIT_UNIT);
        offer_at_least(pdo->timer_step, pdo->refresh, MILLISECOND);
    }
}

static void plan_sync(struct gateway *gateway, const struct device *const *nodes)
{
    nanos load = 0, wanted = NEVER;
    gateway->sync_id = COB_SYNC;
    for (size_t i = 0; i < gateway->count; i++) {
        for (const struct remote_pdo *pdo = gateway->remotes[i].pdos; pdo; pdo = pdo->next) {
            if (pdo->type > PDO_CYCLIC_LAST && pdo->type != PDO_SYNC_REMOTE)
                continue;
            load += frame_time(gateway, is_rpdo(pdo) ? 0 : pdo->message.length);
            uint32_t period = (uint32_t)values_get_at(&nodes[i]->values, BUS_CAN, OBJ_SYNC_PERIOD, 0);
            uint16_t id = values_get_at(&nodes[i]->values, BUS_CAN, OBJ_SYNC_ID, 0) & CAN_STANDARD_MASK;
            wanted = earlier(wanted, period ? period * MICROSECOND : NEVER);
            gateway->sync_id = id ? id : gateway->sync_id;
        }
    }
    if (load)
        gateway->sync_period = whole_milliseconds(SYNC_ROOM * load, wanted == NEVER ? SYNC_PERIOD_MIN : wanted);
    gateway->sync_is_slow = gateway->sync_period > wanted;
}

static void make_rpdo_ring(struct gateway *gateway)
{
    struct remote_pdo **end = &gateway->next_turn;
    for (size_t i = 0; i < gateway->count; i++) {
        for (struct remote_pdo *pdo = gateway->remotes[i].pdos; pdo && is_rpdo(pdo); pdo = pdo->next) {
            *end = pdo;
            end = &pdo->next_sent;
        }
    }
    *end = gateway->next_turn;
}

void shares_plan(struct gateway *gateway, const struct device *const *nodes)
{
    nanos rpdos = round_of(gateway, is_rpdo), tpdos = round_of(gateway, remote_pdo_sends_changes);
    for (size_t i = 0; i < gateway->count; i++) {
        plan_rpdos(&gateway->remotes[i], rpdos);
        plan_tpdos(&gateway->remotes[i], tpdos);
    }
    plan_sync(gateway, nodes);
    make_rpdo_ring(gateway);
}
