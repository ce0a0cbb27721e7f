/* A node's configuration, one SDO after the other. The node is never reset for it: that would clear its trip, the
 * values that the EtherCAT master has written, and its knowledge that it has lost its master. */
#include "gateway/internal.h"

#include <string.h>

#define STEP_ATTEMPTS 3

static struct boot_step *first_wanted(const struct remote *remote, struct boot_step *step)
{
    while (step && (step->is_dropped || (step->is_output && remote->was_commanded)))
        step = step->next;
    return step;
}

/* Passes over empty lists, and ends the boot after the last. */
static enum remote_state begin_list(struct remote *remote, enum step_list list)
{
    for (; list < LIST_COUNT; list++) {
        remote->boot = (struct boot){.list = list, .step = first_wanted(remote, remote->steps[list])};
        if (remote->boot.step)
            return REMOTE_SAME;
    }
    if (remote->configuration != CONFIGURATION_DEFERRED)
        remote->configuration = CONFIGURATION_COMPLETE;
    return REMOTE_BOOTED;
}

enum remote_state boot_begin(struct remote *remote)
{
    remote_send_nmt(remote, NMT_ENTER_PREOP);
    remote->configuration = CONFIGURATION_UNKNOWN;
    return begin_list(remote, LIST_READS);
}

enum remote_state boot_begin_supervision(struct remote *remote)
{
    return begin_list(remote, LIST_SUPERVISION);
}

void boot_send_step(struct remote *remote)
{
    const struct boot_step *step = remote->boot.step;
    enum step_part part = remote->boot.part;
    bool writes = part == PART_WRITE || (part == PART_FIRST && step->kind >= STEP_WRITE);
    sdo_request(remote, SDO_FOR_BOOT, step->index, step->sub, writes ? step->data : NULL, step->size);
}

/* A reply may be wider than the value. */
bool boot_step_holds(const struct boot_step *step, const struct sdo_client *client)
{
    return !client->result && client->size >= step->size && memcmp(client->buffer, step->data, step->size) == 0;
}

/* One value may be the limit of another, so after a refusal all are written once more. */
static enum remote_state next_step(struct remote *remote)
{
    struct boot *boot = &remote->boot;
    boot->attempts = 0;
    boot->part = PART_FIRST;
    boot->step = first_wanted(remote, boot->step->next);
    if (!boot->step && boot->was_refused && !boot->second_round) {
        if (remote->state == REMOTE_BOOTING) /* the first may have been lost */
            remote_send_nmt(remote, NMT_ENTER_PREOP);
        boot->second_round = true;
        boot->step = first_wanted(remote, remote->steps[boot->list]);
    }
    if (boot->step)
        return REMOTE_SAME;
    if (remote->state == REMOTE_BOOTING)
        return begin_list(remote, boot->list + 1);
    remote->configuration = CONFIGURATION_COMPLETE;
    return REMOTE_CHECKING;
}

static bool reads_other_than_zero(const struct sdo_client *client)
{
    return !client->result && get_uint(client->buffer, earlier(client->size, sizeof(uint64_t)));
}

/* Writing a supervision's setting begins it anew. A node that has stopped for a lost master would then go back to its
 * last command, so that write waits until the node is started. */
static enum remote_state compare_setting(struct remote *remote, const struct boot_step *step)
{
    const struct sdo_client *client = &remote->client;
    if (boot_step_holds(step, client)) {
        if (step->index != OBJ_HEARTBEAT_PRODUCER) /* some nodes begin to send only when that is written */
            return next_step(remote);
    } else if (remote->state == REMOTE_BOOTING && remote->held_word && remote_can_notice(remote) &&
               reads_other_than_zero(client)) {
        remote->configuration = CONFIGURATION_DEFERRED;
        return begin_list(remote, LIST_VALUES);
    } else if (step == remote->marker && !client->result) {
        remote->marker_shows_restart = true;
        if (!reads_other_than_zero(client)) /* it has restarted, perhaps since its word was read */
            remote->last_command = 0;
    }
    remote->boot.part = PART_WRITE;
    return REMOTE_SAME;
}

static enum remote_state end_read_back(struct remote *remote, struct boot_step *step)
{
    struct boot *boot = &remote->boot;
    const struct sdo_client *client = &remote->client;
    if (!boot->refusal && client->size >= step->size && reads_other_than_zero(client))
        memcpy(step->data, client->buffer, step->size); /* the node may round it */
    bool is_good = boot_step_holds(step, client) || (!boot->refusal && client->result);
    boot->was_refused |= !is_good;
    if (is_good || !boot->second_round)
        return next_step(remote);
    abort_code code = boot->refusal ? boot->refusal : ABORT_GENERAL;
    device_log(remote->gateway->device, "node %u refuses the value for %04Xh.%u with %08Xh: %s", remote->id,
               step->index, step->sub, code, abort_text(code));
    return REMOTE_REFUSED;
}

static enum remote_state end_check(struct remote *remote, const struct boot_step *step)
{
    const struct sdo_client *client = &remote->client;
    if (!step->size || boot_step_holds(step, client))
        return next_step(remote);
    device_log(remote->gateway->device, "node %u has %Xh in %04Xh.%u, and its description has %Xh", remote->id,
               client->result ? 0 : (uint32_t)get_uint(client->buffer, earlier(client->size, step->size)), step->index,
               step->sub, (uint32_t)get_uint(step->data, step->size));
    return REMOTE_MISMATCH;
}

enum remote_state boot_end_step(struct remote *remote)
{
    struct boot *boot = &remote->boot;
    struct boot_step *step = boot->step;
    abort_code result = remote->client.result;
    if (result == ABORT_TIMEOUT)
        return step == remote->steps[LIST_READS] || ++boot->attempts == STEP_ATTEMPTS ? REMOTE_LOST : REMOTE_SAME;
    if (boot->part == PART_READ_BACK)
        return end_read_back(remote, step);
    if (step->kind == STEP_CHECK)
        return end_check(remote, step);
    if (step->kind == STEP_ENSURE && boot->part == PART_FIRST)
        return compare_setting(remote, step);
    if (step->kind == STEP_ENSURE || (step->kind == STEP_WRITE && result)) {
        boot->refusal = result;
        boot->part = PART_READ_BACK;
        return REMOTE_SAME;
    }
    return next_step(remote);
}

void boot_adopt(struct remote *remote, uint16_t index, uint8_t sub, const uint8_t *data, size_t size)
{
    remote->marker_shows_restart &= index != OBJ_STORE;
    for (enum step_list list = LIST_SUPERVISION; list < LIST_COUNT; list++) {
        for (struct boot_step *step = remote->steps[list]; step; step = step->next) {
            if (step->index != index || step->sub != sub || step->kind == STEP_TRY)
                continue;
            step->is_dropped = size > step->capacity && !step->is_number;
            if (step->is_dropped)
                continue;
            memset(step->data, 0, step->capacity);
            memcpy(step->data, data, earlier(size, step->capacity)); /* a node may take a number that is too wide */
            step->size = step->is_number ? step->size : size;
        }
    }
}
