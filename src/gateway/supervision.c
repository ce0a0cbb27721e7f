/* Whether a node lives, and whether it has kept its configuration: heartbeats, node guarding and polling by SDO. */
#include "gateway/internal.h"

#define TOGGLE_UNKNOWN UINT8_MAX

static bool is_guarded(const struct remote *remote)
{
    return remote->supervision == BY_GUARDING && remote->state == REMOTE_RUNNING;
}

/* Whether only SDO replies tell that the node lives. */
static bool is_polled(const struct remote *remote)
{
    return remote->supervision == BY_POLLING || remote->configuration == CONFIGURATION_DEFERRED ||
           (remote->supervision == BY_GUARDING && !is_guarded(remote));
}

void supervision_reset(struct remote *remote)
{
    bool is_on = remote_is_booted(remote);
    remote->toggle = TOGGLE_UNKNOWN;
    remote->wrong_toggles = remote->unanswered = 0;
    ticker_reset(&remote->poll, is_on ? remote->period : 0, remote_now(remote));
    monitor_reset(&remote->life, is_on ? LIFE_FACTOR * remote->period + remote->reply_time : 0);
    monitor_feed(&remote->life, remote_now(remote));
}

void supervision_read_marker(struct remote *remote, enum sdo_user user)
{
    const struct boot_step *marker = remote->configuration == CONFIGURATION_COMPLETE ? remote->marker : NULL;
    sdo_request(remote, user, marker ? marker->index : OBJ_DEVICE_TYPE, marker ? marker->sub : 0, NULL, 0);
}

bool supervision_marker_is_gone(const struct remote *remote)
{
    const struct sdo_client *client = &remote->client;
    return remote->marker && client->index == remote->marker->index && !client->result &&
           !boot_step_holds(remote->marker, client);
}

void supervision_guard(struct remote *remote)
{
    if (remote->unanswered) /* the node may have toggled in a reply that was lost */
        remote->toggle = TOGGLE_UNKNOWN;
    remote->unanswered = is_guarded(remote) ? (uint8_t)(remote->unanswered + 1) : 1;
    remote->guard_lapses_at = remote_now(remote) + SILENT_PERIODS * remote->period;
    gateway_send(remote->gateway,
                 &(struct can_message){CAN_FLAG_REMOTE | (COB_ERROR_CONTROL + (uint32_t)remote->id), 1, {0}});
}

bool supervision_take_report(struct remote *remote, uint8_t byte)
{
    uint8_t toggle = byte & NMT_TOGGLE;
    if (remote->supervision == BY_GUARDING && remote->toggle != TOGGLE_UNKNOWN)
        remote->wrong_toggles = toggle == remote->toggle ? (uint8_t)(remote->wrong_toggles + 1) : 0;
    remote->toggle = toggle;
    remote->unanswered = 0;
    monitor_feed(&remote->life, remote_now(remote));
    return remote->wrong_toggles < LIFE_FACTOR;
}

void supervision_take_sdo_reply(struct remote *remote)
{
    if (is_polled(remote))
        monitor_feed(&remote->life, remote_now(remote));
}

/* A guarded node that may have missed the gateway is given up too: it must not hear the gateway again before its
 * control word has been looked at. */
bool supervision_has_expired(struct remote *remote)
{
    nanos now = remote_now(remote);
    if (remote->sdo_user == SDO_FOR_MASTER && is_polled(remote)) /* it cannot be asked twice at once */
        monitor_feed(&remote->life, now);
    bool is_late = now + (SILENT_PERIODS - LIFE_FACTOR) * remote->period >= remote->guard_lapses_at;
    bool is_unheard = now >= remote->poll.due && remote->unanswered >= LIFE_FACTOR - 1;
    return monitor_expires(&remote->life, now) || (is_guarded(remote) && (is_late || is_unheard));
}

bool supervision_step(struct remote *remote)
{
    if (!ticker_ticks(&remote->poll, remote_now(remote)))
        return false;
    if (is_guarded(remote))
        supervision_guard(remote);
    else if (is_polled(remote) && remote_is_in_service(remote) && !remote->is_operational)
        remote_send_nmt(remote, NMT_START); /* nothing tells whether the last one was lost */
    if (remote_is_started(remote))
        inputs_request(remote);
    return is_polled(remote);
}
