/* The two mailboxes: headers, counters and repeats, and which message goes out next. */
#include "ethercat/esc.h"

#include <string.h>

#define ERROR_SERVICE 1

static bool is_full(const struct esc *esc, unsigned n)
{
    return esc_sm_registers(esc, n)[SM_STATUS] & SM_FULL;
}

static uint8_t *outbox(const struct esc *esc)
{
    return esc->memory + esc->sms[SM_MAILBOX_IN].start;
}

static size_t size_of(const struct esc *esc, unsigned n)
{
    return esc->sms[n].end - esc->sms[n].start;
}

/* A mailbox that may have other sizes than the SII's may also lie elsewhere. */
static bool suits(const struct esc *esc, unsigned n, enum port_state state)
{
    const struct sync_manager *sm = &esc->sms[n];
    const struct subdevice *description = &esc->description;
    const struct subdevice_sm *usual = state == PORT_BOOTSTRAP ? &description->bootstrap[n] : &description->sms[n];
    size_t size = size_of(esc, n), min = description->mailbox_sizes[n].min, max = description->mailbox_sizes[n].max;
    if (!sm->mailbox || sm->master_writes != (n == SM_MAILBOX_OUT) || sm->start < SUBDEVICE_RAM_START ||
        size < SUBDEVICE_MAILBOX_MIN || size > esc->mailbox.capacity)
        return false;
    return (sm->start == usual->start && size == usual->size) || (min < max && size >= min && size <= max);
}

bool mailbox_suits(const struct esc *esc, enum port_state state)
{
    size_t size = size_of(esc, SM_MAILBOX_IN);
    return suits(esc, SM_MAILBOX_OUT, state) && suits(esc, SM_MAILBOX_IN, state) &&
           (!esc->mailbox.size || size == esc->mailbox.size) &&
           !overlaps(esc->sms[SM_MAILBOX_OUT].start, size_of(esc, SM_MAILBOX_OUT), esc->sms[SM_MAILBOX_IN].start, size);
}

/* The emergencies of power-up wait for the first master. Later ones are not for a master that starts afresh, to which
 * they would come in the middle of its configuration. */
void mailbox_start(struct esc *esc, enum port_state state)
{
    if (!subdevice_has_mailbox(&esc->description) || !mailbox_suits(esc, state))
        return;
    esc->mailbox.size = size_of(esc, SM_MAILBOX_IN);
    esc->mailbox_idle = false;
    if (state == PORT_BOOTSTRAP)
        return;
    if (esc->mailbox.started)
        esc->port->emergencies.count = 0;
    esc->mailbox.started = true;
}

void mailbox_reset(struct esc *esc)
{
    struct mailbox *mailbox = &esc->mailbox;
    mailbox->copies = mailbox->last_request = mailbox->counter = 0;
    mailbox->warn_first = mailbox->displaced = mailbox->posted = false;
    mailbox->listing.remaining = mailbox->size = 0;
    esc->mailbox_idle = false;
    sdo_end(&mailbox->sdo);
    if (esc->foe)
        foe_end(esc);
    esc_sm_registers(esc, SM_MAILBOX_IN)[SM_PDI_CONTROL] &= (uint8_t)~SM_REPEAT;
    if (esc->eoe)
        esc->eoe->queued = esc->eoe->sent = esc->eoe->next_fragment = esc->eoe->outgoing_fragment = 0;
}

static void put_header(uint8_t *message, enum mailbox_type type, size_t size)
{
    memset(message, 0, MAILBOX_HEADER_SIZE);
    put_u16(message + MAILBOX_LENGTH, (uint16_t)size);
    message[MAILBOX_TYPE] = (uint8_t)type;
}

void mailbox_reply(struct esc *esc, enum mailbox_type type, size_t size)
{
    put_header(esc->mailbox.reply, type, size);
    esc->mailbox.copies = 1;
    esc->mailbox.reply_at = 0;
}

void mailbox_refuse(struct esc *esc, enum mailbox_error error)
{
    put_u16(mailbox_body(esc), ERROR_SERVICE);
    put_u16(mailbox_body(esc) + 2, (uint16_t)error);
    mailbox_reply(esc, MAILBOX_ERROR, 4);
    device_log(esc->device, "EtherCAT: a mailbox request is refused with error %d", error);
}

/* False while the request is to stay in the mailbox. */
static bool serve(struct esc *esc, const uint8_t *request)
{
    size_t size = get_u16(request + MAILBOX_LENGTH);
    unsigned type = request[MAILBOX_TYPE] & MAILBOX_TYPE_MASK;
    bool booting = esc->port->state == PORT_BOOTSTRAP;
    if (size > size_of(esc, SM_MAILBOX_OUT) - MAILBOX_HEADER_SIZE)
        mailbox_refuse(esc, MAILBOX_BAD_SIZE);
    else if (request[MAILBOX_CHANNEL] & MAILBOX_CHANNEL_MASK)
        mailbox_refuse(esc, MAILBOX_BAD_CHANNEL);
    else if (type == MAILBOX_FOE && esc->foe)
        foe_serve(esc, request + MAILBOX_HEADER_SIZE, size);
    else if (type == MAILBOX_COE && esc->description.protocols & PROTOCOL_COE && !booting)
        return coe_serve(esc, request + MAILBOX_HEADER_SIZE, size);
    else if (type == MAILBOX_EOE && esc->eoe && !booting)
        eoe_serve(esc, request + MAILBOX_HEADER_SIZE, size);
    else
        mailbox_refuse(esc, MAILBOX_BAD_PROTOCOL);
    return true;
}

static void take_request(struct esc *esc)
{
    const uint8_t *request = esc->memory + esc->sms[SM_MAILBOX_OUT].start;
    uint8_t counter = request[MAILBOX_TYPE] >> MAILBOX_COUNTER_SHIFT & MAILBOX_COUNTER_MAX;
    bool repeated = counter && counter == esc->mailbox.last_request;
    if (!repeated && !serve(esc, request))
        return;
    size_t size =
        earlier(MAILBOX_HEADER_SIZE + (size_t)get_u16(request + MAILBOX_LENGTH), size_of(esc, SM_MAILBOX_OUT));
    EMIT(esc->device, EVENT_MAILBOX_REQUEST, .request = {request, size, repeated});
    esc->mailbox.last_request = counter;
    esc_turn_mailbox(esc, SM_MAILBOX_OUT, false);
}

static void swap_with_previous(struct esc *esc)
{
    uint8_t *message = outbox(esc);
    for (size_t i = 0; i < esc->mailbox.size; i++) {
        uint8_t byte = message[i];
        message[i] = esc->mailbox.previous[i];
        esc->mailbox.previous[i] = byte;
    }
    esc->mailbox.displaced = !esc->mailbox.displaced;
}

/* The master has lost what it read last. That is still in the mailbox, unless a newer message has come. */
static void repeat(struct esc *esc)
{
    uint8_t *registers = esc_sm_registers(esc, SM_MAILBOX_IN);
    if (is_full(esc, SM_MAILBOX_IN) && !esc->mailbox.displaced && get_u16(esc->mailbox.previous + MAILBOX_LENGTH))
        swap_with_previous(esc);
    if (esc->mailbox.posted)
        esc_turn_mailbox(esc, SM_MAILBOX_IN, true);
    registers[SM_PDI_CONTROL] ^= SM_REPEAT;
}

/* Empties the outgoing mailbox for a new message, and keeps the old one for a repeat. */
static uint8_t *make_room(struct esc *esc)
{
    struct mailbox *mailbox = &esc->mailbox;
    if (mailbox->posted)
        memcpy(mailbox->previous, outbox(esc), mailbox->size);
    else
        put_u16(mailbox->previous + MAILBOX_LENGTH, 0);
    return memset(outbox(esc), 0, mailbox->size);
}

static void post_emergency(struct esc *esc, const uint8_t emergency[EMCY_SIZE])
{
    uint8_t *message = make_room(esc);
    put_header(message, MAILBOX_COE, COE_HEADER_SIZE + EMCY_SIZE);
    put_u16(message + MAILBOX_HEADER_SIZE, COE_EMERGENCY << COE_SERVICE_SHIFT);
    memcpy(message + MAILBOX_HEADER_SIZE + COE_HEADER_SIZE, emergency, EMCY_SIZE);
}

/* While a reply is owed nothing else is posted, because masters that wait for one trip over anything else. */
static bool compose(struct esc *esc)
{
    struct mailbox *mailbox = &esc->mailbox;
    uint8_t emergency[EMCY_SIZE] = {0, 0, ERROR_GENERIC};
    if (!mailbox->copies && mailbox->listing.remaining)
        coe_info_fragment(esc, 0);
    if (mailbox->copies ? device_now(esc->device) < mailbox->reply_at : is_full(esc, SM_MAILBOX_OUT))
        return false;

    if (mailbox->warn_first) {
        mailbox->warn_first = false;
        put_u16(emergency, (uint16_t)esc->device->quirks.common[QUIRK_EMCY_BEFORE_REPLY]);
        post_emergency(esc, emergency);
    } else if (mailbox->copies) {
        mailbox->copies--;
        memcpy(make_room(esc), mailbox->reply, MAILBOX_HEADER_SIZE + (size_t)get_u16(mailbox->reply + MAILBOX_LENGTH));
    } else if (esc->port->state != PORT_BOOTSTRAP && esc->description.protocols & PROTOCOL_COE &&
               emcy_queue_pop(&esc->port->emergencies, emergency)) {
        post_emergency(esc, emergency);
    } else if (esc->eoe && esc->eoe->queued && mailbox->sdo.phase == SDO_IDLE) {
        uint8_t *message = make_room(esc);
        put_header(message, MAILBOX_EOE, eoe_next_fragment(esc, message + MAILBOX_HEADER_SIZE));
    } else {
        return false;
    }
    return true;
}

static void post(struct esc *esc)
{
    struct mailbox *mailbox = &esc->mailbox;
    if (mailbox->displaced) {
        swap_with_previous(esc);
    } else if (compose(esc)) {
        mailbox->counter = (uint8_t)(mailbox->counter % MAILBOX_COUNTER_MAX + 1);
        outbox(esc)[MAILBOX_TYPE] |= (uint8_t)(mailbox->counter << MAILBOX_COUNTER_SHIFT);
    } else {
        return;
    }
    mailbox->posted = true;
    esc_turn_mailbox(esc, SM_MAILBOX_IN, true);
}

static bool has_messages(const struct esc *esc)
{
    const struct mailbox *mailbox = &esc->mailbox;
    return mailbox->copies || mailbox->displaced || mailbox->warn_first || mailbox->listing.remaining ||
           esc->port->emergencies.count || (esc->eoe && esc->eoe->queued);
}

nanos mailbox_exchange(struct esc *esc)
{
    const struct mailbox *mailbox = &esc->mailbox;
    const uint8_t *registers = esc_sm_registers(esc, SM_MAILBOX_IN);
    bool repeats = (registers[SM_ACTIVATE] ^ registers[SM_PDI_CONTROL]) & SM_REPEAT;
    esc->mailbox_idle = !mailbox->size || !(repeats || has_messages(esc) || is_full(esc, SM_MAILBOX_OUT));
    if (esc->mailbox_idle)
        return NEVER;
    if (repeats)
        repeat(esc);
    if (!mailbox->copies && is_full(esc, SM_MAILBOX_OUT))
        take_request(esc);
    if (!is_full(esc, SM_MAILBOX_IN))
        post(esc);
    else if (mailbox->copies && is_full(esc, SM_MAILBOX_OUT))
        EMIT_PLAIN(esc->device, EVENT_MAILBOX_WAITS);
    return mailbox->copies && mailbox->reply_at > device_now(esc->device) ? mailbox->reply_at : NEVER;
}
