/* A state that the device has refused, and a master that goes on as if it had not. */
#include "review/ethercat/ethercat.h"

#include "ethercat/esc.h"

#define PATIENCE SECOND

struct refusal {
    enum port_state state;
    uint16_t code;
    uint32_t datagrams; /* of the line, until then */
};

static void report(const struct observation *self, const char *deed)
{
    const struct refusal *refusal = (const void *)self->state;
    review_report(self, FINDING_REFUSAL_IGNORED, "%s was refused with %04Xh, %s; %s", port_state_name(refusal->state),
                  refusal->code, al_code_text(refusal->code), deed);
}

static void hear(struct observation *self, const struct event *event)
{
    const struct esc *esc = esc_of(self->device);
    struct refusal *refusal = (void *)self->state;
    bool stands = refusal->code && refusal->code == esc->port->al_code && esc->request_refused;
    if (event->type == EVENT_PDO_CHOICE) {
        review_report_text(self, FINDING_PDO_CHOICE, event);
    } else if (event->type == EVENT_AL_REFUSED && event->al.state >= PORT_PREOP) {
        *refusal = (struct refusal){event->al.state, event->al.code, esc->line->logical.datagrams};
        observe_at(self, device_now(self->device) + PATIENCE);
    } else if (event->type == EVENT_AL_REQUEST && stands && event->al.state > refusal->state) {
        report(self, "a higher state is requested all the same");
    } else if (event->type == EVENT_TIMER && stands && esc->memory[REG_EVENT_REQUEST] & EVENT_AL_STATUS &&
               !esc->port->drops_outputs && /* which has a finding of its own */
               esc->line->logical.datagrams - refusal->datagrams >= CYCLIC_DATAGRAMS) {
        report(self, "process data goes on, and AL status has not been read");
    }
}

const struct observer states_observer = {
    hear, EVENT_BIT(EVENT_AL_REQUEST) | EVENT_BIT(EVENT_AL_REFUSED) | EVENT_BIT(EVENT_PDO_CHOICE),
    .state_size = sizeof(struct refusal)};
