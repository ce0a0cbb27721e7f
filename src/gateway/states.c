/* The states of one node, as its master sees it. docs/guides/gateway.md draws them.
 *
 * Each state is a row of handlers, one for each event. A handler returns the next state, or REMOTE_SAME. The events
 * that have the same effect in every state are at the end of the file. */
#include "gateway/internal.h"

#define RETRY_TIME        (5 * SECOND)
#define STOP_ATTEMPTS_MAX 10 /* a node may show another word than the one it was sent */

typedef enum remote_state handler(struct remote *remote);

/* A handler that is NULL ignores its event. */
struct state {
    enum node_state code; /* in F102h */
    bool sends_rpdos;
    handler *on_enter;
    handler *on_step;                           /* time has passed, or a frame has come; this goes before the RPDOs */
    void (*on_sdo_idle)(struct remote *remote); /* the SDO channel is free for a request */
    handler *on_sdo_done;                       /* that request has ended */
};

void remote_send_nmt(const struct remote *remote, enum nmt_command command)
{
    gateway_send(remote->gateway, &(struct can_message){COB_NMT, 2, {(uint8_t)command, remote->id}});
}

static bool is_due(const struct remote *remote)
{
    return remote_now(remote) >= remote->due;
}

static bool has_inputs(const struct remote *remote)
{
    const struct remote_pdo *pdo = remote->pdos;
    while (pdo && pdo->direction != PDO_TRANSMIT)
        pdo = pdo->next;
    return pdo;
}

/* A node that has stopped for a lost master may resume its last command as soon as it hears that master again. So a
 * word that takes a bit of that command away goes first. A word of 0 may be ignored, as an FC 302's is, and leave the
 * one before in force. */
static bool needs_stop(const struct remote *remote)
{
    unsigned word = outputs_control_word(remote) & remote->last_command;
    unsigned cleared = word ? remote->last_command & ~word : remote->held_word;
    return remote->control && remote_can_notice(remote) && remote->stop_attempts < STOP_ATTEMPTS_MAX &&
           cleared & ~(unsigned)CONTROL_RESET;
}

/* The master's word of 0 may not have replaced the last command, which a guard request would then revive. */
static bool must_stay_unguarded(const struct remote *remote)
{
    return remote->supervision == BY_GUARDING && remote->last_command && !outputs_control_word(remote);
}

static nanos silence_end(const struct remote *remote)
{
    return remote->supervision == BY_HEARTBEATS ? remote->gateway->silent_until : remote->silent_until;
}

/* The one fork on the way to REMOTE_RUNNING, taken when the node's control word is known. */
static enum remote_state choose_next(struct remote *remote)
{
    if (needs_stop(remote))
        return REMOTE_SENDING_STOP;
    if (remote_now(remote) < silence_end(remote)) /* it may leave Operational when it misses the gateway */
        return REMOTE_BOOTED;
    if (must_stay_unguarded(remote))
        return REMOTE_UNGUARDED;
    if (remote->configuration == CONFIGURATION_DEFERRED)
        return REMOTE_CONFIGURING;
    if (remote->supervision == BY_GUARDING)
        return REMOTE_ARMING_GUARD;
    return remote->supervision == BY_HEARTBEATS ? REMOTE_ARMING_HEARTBEAT : REMOTE_CONFIRMING;
}

static void read_marker(struct remote *remote)
{
    supervision_read_marker(remote, SDO_FOR_STATE);
}

static void read_control_word(struct remote *remote)
{
    sdo_request(remote, SDO_FOR_STATE, OBJ_402_CONTROL_WORD, 0, NULL, 0);
}

static void lost_on_sdo_idle(struct remote *remote)
{
    remote_send_nmt(remote, NMT_ENTER_PREOP); /* it may still hear, or have stopped for the loss of its master */
    read_marker(remote);
}

/* Its configuration is written again unless the node can show that it has kept it. */
static enum remote_state lost_on_sdo_done(struct remote *remote)
{
    bool is_kept = remote->configuration == CONFIGURATION_COMPLETE && remote->marker_shows_restart;
    return is_kept ? REMOTE_BOOTED : REMOTE_BOOTING;
}

static enum remote_state failed_on_enter(struct remote *remote)
{
    remote_send_nmt(remote, NMT_ENTER_PREOP);
    remote->due = remote_now(remote) + RETRY_TIME;
    return REMOTE_SAME;
}

static enum remote_state failed_on_step(struct remote *remote)
{
    return is_due(remote) && remote->sdo_user == SDO_IDLE ? REMOTE_BOOTING : REMOTE_SAME;
}

static enum remote_state booted_on_step(struct remote *remote)
{
    remote->due = silence_end(remote);
    bool has_outputs = remote->gateway->active || remote_is_being_stopped(remote);
    return has_outputs && (is_due(remote) || needs_stop(remote)) ? REMOTE_STARTING : REMOTE_SAME;
}

static enum remote_state starting_on_enter(struct remote *remote)
{
    remote_send_nmt(remote, NMT_START);
    remote->due = remote_now(remote) + remote->repeat;
    return REMOTE_SAME;
}

/* A node drops the RPDOs that reach it before it has acted on the start, but may never show that it has. One that has
 * ignored two stops gets the whole time too. */
static enum remote_state starting_on_step(struct remote *remote)
{
    return is_due(remote) || (remote->is_operational && remote->stop_attempts < 2) ? REMOTE_CHECKING : REMOTE_SAME;
}

/* The check follows the start, since a node that loses its configuration after that is pre-operational again. */
static enum remote_state checking_on_sdo_done(struct remote *remote)
{
    return remote->control && remote_can_notice(remote) ? REMOTE_READING_WORD : choose_next(remote);
}

static enum remote_state sending_stop_on_enter(struct remote *remote)
{
    remote->stop_word = outputs_control_word(remote) & remote->last_command;
    return REMOTE_SAME;
}

static enum remote_state sending_stop_on_step(struct remote *remote)
{
    if (!outputs_are_in_effect(remote))
        return REMOTE_SAME;
    if (remote->is_operational || !has_inputs(remote))
        remote->stop_attempts++;
    return REMOTE_CHECKING_STOP;
}

/* If the stop has not arrived, the node may have missed the start, or have missed the gateway since. */
static enum remote_state checking_stop_on_sdo_done(struct remote *remote)
{
    return needs_stop(remote) ? REMOTE_STARTING : choose_next(remote);
}

/* It may leave Operational when it misses the gateway, so it is started again until that has surely happened. If it has
 * not heard this start, the next poll repeats it. */
static enum remote_state unguarded_on_enter(struct remote *remote)
{
    remote->poll.due = remote_now(remote) + remote->repeat;
    remote->due = remote_now(remote) < remote->guard_lapses_at ? remote->poll.due : NEVER;
    return REMOTE_SAME;
}

static enum remote_state unguarded_on_step(struct remote *remote)
{
    return outputs_control_word(remote) ? REMOTE_READING_WORD : is_due(remote) ? REMOTE_STARTING : REMOTE_SAME;
}

static enum remote_state arming_guard_on_step(struct remote *remote)
{
    if (remote->due && !remote->unanswered) /* it has answered that it is operational */
        return REMOTE_RUNNING;
    if (needs_stop(remote) || must_stay_unguarded(remote))
        return choose_next(remote);
    if (is_due(remote)) {
        supervision_guard(remote);
        remote->due = remote_now(remote) + remote->repeat;
    }
    return REMOTE_SAME;
}

static bool any_consumer_may_need_stop(const struct gateway *gateway)
{
    for (const struct remote *other = gateway->remotes; other < gateway->remotes + gateway->count; other++)
        if (other->supervision == BY_HEARTBEATS && other->control && other->state >= REMOTE_BOOTING &&
            other->state < REMOTE_CONFIGURING)
            return true;
    return false;
}

static enum remote_state arming_heartbeat_on_step(struct remote *remote)
{
    return needs_stop(remote) ? REMOTE_SENDING_STOP : REMOTE_SAME;
}

/* All nodes hear the first heartbeat, so it leaves the others as much time for their stops as this node can spare.
 * Nothing confirms a heartbeat. Two go before a request and one after its reply, which shows that the cable was in. */
static void arming_heartbeat_on_sdo_idle(struct remote *remote)
{
    struct gateway *gateway = remote->gateway;
    nanos now = remote_now(remote);
    if (!gateway->heartbeat.period) {
        remote->due = gateway->first_heartbeat_by = earlier(gateway->first_heartbeat_by, now + remote->repeat);
        if (!is_due(remote) && any_consumer_may_need_stop(gateway))
            return;
        gateway->heartbeat_sent_at = now;
        gateway->heartbeat = (struct ticker){gateway->period, now};
    }
    gateway_send_heartbeat(gateway);
    gateway_send_heartbeat(gateway);
    read_marker(remote);
}

static enum remote_state arming_heartbeat_on_sdo_done(struct remote *remote)
{
    gateway_send_heartbeat(remote->gateway);
    return REMOTE_CONFIRMING;
}

/* A node with inputs would have sent them if it had heard the start. One without shows it in its heartbeat. */
static enum remote_state confirming_on_step(struct remote *remote)
{
    if (remote->is_operational || remote->supervision == BY_POLLING)
        return REMOTE_RUNNING;
    return has_inputs(remote) ? REMOTE_STARTING : REMOTE_SAME;
}

/* Each node has its own moment in the period, so that no RPDO waits behind all the requests. */
static enum remote_state running_on_enter(struct remote *remote)
{
    remote->poll.due = remote_now(remote) + remote->period * (remote->position + 1) / remote->gateway->count;
    return REMOTE_SAME;
}

/* clang-format off */
static const struct state states[REMOTE_SAME] = {
    [REMOTE_LOST]             = {NODE_NOT_FOUND, .on_sdo_idle = lost_on_sdo_idle, .on_sdo_done = lost_on_sdo_done},
    [REMOTE_BUS_OFF]          = {.code = NODE_BUS_OFF},
    [REMOTE_REFUSED]          = {NODE_REFUSED, .on_enter = failed_on_enter, .on_step = failed_on_step},
    [REMOTE_MISMATCH]         = {NODE_MISMATCH, .on_enter = failed_on_enter, .on_step = failed_on_step},
    [REMOTE_BAD_TOGGLE]       = {NODE_BAD_TOGGLE, .on_enter = failed_on_enter, .on_step = failed_on_step},
    [REMOTE_BOOTING]          = {NODE_BOOTING, .on_enter = boot_begin,
                                 .on_sdo_idle = boot_send_step, .on_sdo_done = boot_end_step},
    [REMOTE_BOOTED]           = {NODE_PREOP, .on_step = booted_on_step},
    [REMOTE_STARTING]         = {NODE_PREOP, .on_enter = starting_on_enter, .on_step = starting_on_step},
    [REMOTE_CHECKING]         = {NODE_PREOP, .on_sdo_idle = read_marker, .on_sdo_done = checking_on_sdo_done},
    [REMOTE_READING_WORD]     = {NODE_PREOP, .on_sdo_idle = read_control_word, .on_sdo_done = choose_next},
    [REMOTE_SENDING_STOP]     = {NODE_PREOP, .sends_rpdos = true,
                                 .on_enter = sending_stop_on_enter, .on_step = sending_stop_on_step},
    [REMOTE_CHECKING_STOP]    = {NODE_PREOP,
                                 .on_sdo_idle = read_control_word, .on_sdo_done = checking_stop_on_sdo_done},
    [REMOTE_CONFIGURING]      = {NODE_PREOP, .on_enter = boot_begin_supervision,
                                 .on_sdo_idle = boot_send_step, .on_sdo_done = boot_end_step},
    [REMOTE_ARMING_GUARD]     = {NODE_PREOP, .on_step = arming_guard_on_step},
    [REMOTE_ARMING_HEARTBEAT] = {NODE_PREOP, .on_step = arming_heartbeat_on_step,
                                 .on_sdo_idle = arming_heartbeat_on_sdo_idle,
                                 .on_sdo_done = arming_heartbeat_on_sdo_done},
    [REMOTE_CONFIRMING]       = {NODE_PREOP, .on_step = confirming_on_step},
    [REMOTE_UNGUARDED]        = {NODE_OPERATIONAL, .sends_rpdos = true,
                                 .on_enter = unguarded_on_enter, .on_step = unguarded_on_step},
    [REMOTE_RUNNING]          = {NODE_OPERATIONAL, .sends_rpdos = true, .on_enter = running_on_enter},
};
/* clang-format on */

static void handle(struct remote *remote, handler *on_event)
{
    if (on_event)
        remote_enter(remote, on_event(remote));
}

void remote_enter(struct remote *remote, enum remote_state next)
{
    if (next == REMOTE_SAME)
        return;
    bool was_booted = remote_is_booted(remote);
    remote->state = next;
    remote->due = 0;
    if (!remote_is_booted(remote) || remote->sdo_user == SDO_FOR_STATE || remote->sdo_user == SDO_FOR_BOOT)
        sdo_cancel(remote);
    if (!was_booted || !remote_is_booted(remote))
        supervision_reset(remote);
    if (!remote_is_started(remote)) {
        remote->is_operational = false;
        inputs_clear(remote);
    }
    if (states[next].sends_rpdos) {
        remote->was_commanded = true;
        outputs_send_all(remote);
    }
    if (remote_is_in_service(remote))
        inputs_request(remote); /* a node that was operational all along has not sent them for the NMT start */
    if (remote_is_in_service(remote) || !remote_is_booted(remote))
        remote->stop_attempts = 0;
    device_wake(remote->gateway->device);
    handle(remote, states[next].on_enter);
}

void remote_on_step(struct remote *remote)
{
    if (supervision_has_expired(remote))
        remote_enter(remote, REMOTE_LOST);
    handle(remote, states[remote->state].on_step);
}

void remote_on_sdo_idle(struct remote *remote)
{
    if (states[remote->state].on_sdo_idle)
        states[remote->state].on_sdo_idle(remote);
}

static void on_restart(struct remote *remote)
{
    remote->marker_shows_restart = remote->was_commanded = false;
    remote->held_word = remote->last_command = 0;
    remote->silent_until = remote->guard_lapses_at = 0;
    remote_enter(remote, REMOTE_BOOTING);
}

void remote_on_sdo_done(struct remote *remote, enum sdo_user user)
{
    if (remote->control && remote->client.index == OBJ_402_CONTROL_WORD && remote->client.result != ABORT_TIMEOUT)
        outputs_note_read_word(remote);
    if (user != SDO_FOR_BOOT && supervision_marker_is_gone(remote))
        on_restart(remote);
    else if (user != SDO_FOR_POLL)
        handle(remote, states[remote->state].on_sdo_done);
}

void remote_on_error_control(struct remote *remote, uint8_t byte)
{
    uint8_t nmt_state = byte & (uint8_t)~NMT_TOGGLE;
    if (byte == NMT_BOOT_UP) {
        on_restart(remote);
    } else if (remote_is_booted(remote) && !supervision_take_report(remote, byte)) {
        remote_enter(remote, REMOTE_BAD_TOGGLE);
    } else if (!remote_is_started(remote)) {
        if (remote->state == REMOTE_BOOTED && nmt_state == NMT_STOPPED) /* it would answer no SDO */
            remote_send_nmt(remote, NMT_ENTER_PREOP);
    } else if (nmt_state == NMT_OPERATIONAL) {
        remote->is_operational = true;
        if (remote->state != REMOTE_RUNNING)
            device_wake(remote->gateway->device);
    } else if (remote->is_operational && !remote->marker_shows_restart) { /* it may have restarted unheard */
        remote_enter(remote, REMOTE_BOOTING);
    } else if (remote->is_operational || remote->state != REMOTE_STARTING) { /* else this has crossed the NMT start */
        remote_enter(remote, REMOTE_BOOTED);
    }
}

/* It has probably left Operational, which would otherwise show only a period later, or more. */
void remote_on_emergency(struct remote *remote, uint16_t code)
{
    if (code == EMCY_LIFE_GUARD && remote_is_started(remote))
        remote_enter(remote, REMOTE_STARTING);
}

void remote_on_leaving_op(struct remote *remote)
{
    remote->silent_until = remote->guard_lapses_at;
    remote->stop_attempts = 0;
    if (!remote_is_started(remote))
        return;
    if (remote_is_being_stopped(remote)) {
        inputs_clear(remote);
        outputs_send_all(remote);
    } else {
        remote_send_nmt(remote, NMT_ENTER_PREOP);
        remote_enter(remote, REMOTE_BOOTED);
    }
}

bool remote_takes_rpdos(const struct remote *remote)
{
    return states[remote->state].sends_rpdos;
}

enum node_state remote_code(const struct remote *remote)
{
    for (const struct remote_pdo *pdo = remote->pdos; pdo; pdo = pdo->next)
        if (pdo->is_short)
            return NODE_SHORT_PDO;
    return remote_is_in_service(remote) && !remote->gateway->active ? NODE_PREOP : states[remote->state].code;
}
