/* Writes that the controller ignores, and mailbox requests that are never served. */
#include "review/ethercat/ethercat.h"

#include "ethercat/esc.h"

#define MAILBOX_PATIENCE SECOND

struct requests {
    uint32_t digest; /* of the last that was served */
};

static bool are_zeros(const struct ignored_write *write)
{
    for (size_t i = 0; i < write->size; i++)
        if (write->data[i])
            return false;
    return true;
}

/* A write that also disables the sync manager only clears it, as masters do when they start. */
static void check_sync_manager(const struct observation *self, const struct esc *esc, const struct ignored_write *write)
{
    for (size_t at = write->offset; at < write->offset + write->size && at < REG_SM_AT(SUBDEVICE_SMS_MAX); at++) {
        size_t first = at - at % SM_SIZE, activate = first + SM_ACTIVATE - write->offset;
        if (at < REG_SM || at % SM_SIZE > SM_CONTROL || esc->memory[at] == write->data[at - write->offset] ||
            (activate < write->size && !(write->data[activate] & SM_ENABLED)))
            continue;
        review_report_as(self, REPORT(FINDING_WRITE_IGNORED, .cure = "disable it first, in a write of its own"),
                         "SM%zu is enabled, and so keeps its start %04Xh, its %u bytes and its control byte %02Xh",
                         (first - REG_SM) / SM_SIZE, get_u16(esc->memory + first + SM_START),
                         get_u16(esc->memory + first + SM_LENGTH), esc->memory[first + SM_CONTROL]);
        return;
    }
}

static void check_register(const struct observation *self, const struct esc *esc, const struct ignored_write *write)
{
    const struct subdevice_chip *chip = &esc->description.chip;
    size_t offset = write->offset;
    if (esc_is_protected(esc))
        review_report_as(self, REPORT(FINDING_WRITE_IGNORED, .cure = "lift the protection in the same frame"),
                         "%04zXh is protected by 0021h or 0031h", offset);
    else if (offset >= REG_SM && offset < REG_SM_AT(chip->sms))
        check_sync_manager(self, esc, write);
    else if (offset >= REG_SM && offset < REG_SM_AT(SUBDEVICE_SMS_MAX))
        review_report(self, FINDING_WRITE_IGNORED, "SM%zu, but there are only %u", (offset - REG_SM) / SM_SIZE,
                      chip->sms);
    else if (offset >= REG_FMMU && offset < REG_FMMU_AT(SUBDEVICE_FMMUS_MAX))
        review_report(self, FINDING_WRITE_IGNORED, "FMMU %zu, but there are only %u", (offset - REG_FMMU) / FMMU_SIZE,
                      chip->fmmus);
    /* Masters also treat plain terminals like the drives beside them, which does no harm. */
    else if (overlaps(offset, write->size, REG_SYNC_ACTIVATION, 1) && !esc->description.emulation)
        review_report_as(self, REPORT(FINDING_WRITE_IGNORED, .risk = true, .cure = "run this device without SYNC0"),
                         "0981h, but the device has no distributed clock");
    else if (offset == REG_ALIAS || offset == REG_DL_STATUS || offset == REG_AL_STATUS || offset == REG_AL_CODE)
        review_report_as(self,
                         REPORT(FINDING_WRITE_IGNORED, .risk = true,
                                .cure = "write an alias to the SII, and request states in 0120h"),
                         "%04zXh is read-only", offset);
}

/* A mailbox that is full, or about to open, is one to try again. */
static void check_closed_mailbox(const struct observation *self, const struct esc *esc, size_t offset)
{
    const struct sync_manager *sm = &esc->sms[SM_MAILBOX_OUT];
    if (!subdevice_has_mailbox(&esc->description) || offset < sm->start || offset >= sm->end)
        return;
    if (esc->port->state == PORT_INIT && esc->request_at == NEVER)
        review_report_as(self, REPORT(FINDING_REQUEST_LOST, .cure = "bring the device to PRE-OP first"),
                         "the mailbox is closed in INIT");
}

static void check_request(struct observation *self, const struct esc *esc, const struct event *event)
{
    struct requests *state = (void *)self->state;
    uint32_t digest = 0;
    for (size_t i = 0; i < event->request.size; i++)
        digest = digest * 31 + event->request.message[i];
    if (!event->request.repeated)
        state->digest = digest;
    else if (digest != state->digest)
        review_report_as(self, REPORT(FINDING_REQUEST_LOST, .cure = "count from 1 to 7, with a step for each request"),
                         "it has the counter %u of the one before, and so passes for a repeat",
                         esc->mailbox.last_request);
    observe_at(self, NEVER);
}

static void check_waiting(const struct observation *self, const struct esc *esc)
{
    const struct sync_manager *sm = &esc->sms[SM_MAILBOX_OUT];
    if (!esc->mailbox.size)
        return;
    if (sm->open)
        review_report_as(self, REPORT(FINDING_REQUEST_LOST, .cure = "write the mailbox up to its last byte"),
                         "the write ends before %04Xh, so the mailbox never gets full", sm->end - 1);
    else if (esc->mailbox.copies && esc_sm_registers(esc, SM_MAILBOX_IN)[SM_STATUS] & SM_FULL)
        review_report_as(self, REPORT(FINDING_REQUEST_LOST, .cure = "read each reply, up to the mailbox's last byte"),
                         "it waits behind replies that have not been read");
}

static void hear(struct observation *self, const struct event *event)
{
    const struct esc *esc = esc_of(self->device);
    if (event->type == EVENT_MAILBOX_REQUEST)
        check_request(self, esc, event);
    else if (event->type == EVENT_MAILBOX_WAITS)
        observe_at(self, earlier(self->due, device_now(self->device) + MAILBOX_PATIENCE));
    else if (event->type == EVENT_TIMER)
        check_waiting(self, esc);
    else if (event->ignored.offset >= SUBDEVICE_RAM_START)
        check_closed_mailbox(self, esc, event->ignored.offset);
    else if (!are_zeros(&event->ignored))
        check_register(self, esc, &event->ignored);
}

const struct observer writes_observer = {
    hear, EVENT_BIT(EVENT_WRITE_IGNORED) | EVENT_BIT(EVENT_MAILBOX_REQUEST) | EVENT_BIT(EVENT_MAILBOX_WAITS),
    .state_size = sizeof(struct requests)};
