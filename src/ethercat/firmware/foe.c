/* File access over EtherCAT. A device keeps what is written to it until the process ends, and does nothing with it.
 * Firmware files are too large to set memory aside for, so this alone allocates while the simulation runs. */
#include "ethercat/esc.h"

#include <stdlib.h>
#include <string.h>

#define MIB            ((size_t)1024 * 1024)
#define FILE_SIZE_MAX  (16 * MIB)
#define LINE_BYTES_MAX (256 * MIB)

static void discard(struct esc *esc, struct foe_file *file)
{
    esc->line->file_bytes -= file->size;
    free(file->data);
    *file = (struct foe_file){0};
}

void foe_end(struct esc *esc)
{
    discard(esc, &esc->foe->incoming);
    esc->foe->outgoing = NULL;
    esc->foe->packet = 0;
}

void foe_forget(struct esc *esc)
{
    if (!esc->foe)
        return;
    foe_end(esc);
    for (size_t i = 0; i < FOE_FILES_MAX; i++)
        discard(esc, &esc->foe->files[i]);
}

static void reply(struct esc *esc, enum foe_operation operation, uint32_t number, const void *data, size_t size)
{
    put_u16(mailbox_body(esc), (uint16_t)operation);
    put_u32(mailbox_body(esc) + FOE_NUMBER, number);
    if (size)
        memcpy(mailbox_body(esc) + FOE_HEADER_SIZE, data, size);
    mailbox_reply(esc, MAILBOX_FOE, FOE_HEADER_SIZE + size);
}

static void refuse(struct esc *esc, enum foe_error error, const char *why)
{
    foe_end(esc);
    reply(esc, FOE_ERROR, error, why, earlier(strlen(why), mailbox_room(esc) - FOE_HEADER_SIZE));
    device_log(esc->device, "FoE: refused with %04Xh: %s", error, why);
}

/* "" finds a free place. */
static struct foe_file *find(struct foe *foe, const char *name)
{
    for (size_t i = 0; i < FOE_FILES_MAX; i++)
        if (!strcmp(foe->files[i].name, name))
            return &foe->files[i];
    return NULL;
}

/* A packet that does not fill the mailbox is the last, so a file may end with an empty one. */
static void send_next(struct esc *esc)
{
    struct foe *foe = esc->foe;
    size_t room = mailbox_room(esc) - FOE_HEADER_SIZE;
    size_t size = earlier(foe->outgoing->size - foe->sent, room);
    reply(esc, FOE_DATA, ++foe->packet, size ? foe->outgoing->data + foe->sent : NULL, size);
    foe->sent += size;
    foe->sent_last = size < room;
}

/* Any password will do. */
static void begin(struct esc *esc, bool writing, const uint8_t *text, size_t size)
{
    struct foe *foe = esc->foe;
    char name[FOE_NAME_MAX + 1] = "";
    size = strnlen((const char *)text, size);
    foe_end(esc);
    if (!size || size > FOE_NAME_MAX) {
        refuse(esc, FOE_ILLEGAL, "the name is empty or too long");
        return;
    }
    memcpy(name, text, size);
    if (!writing && (foe->outgoing = find(foe, name))) {
        foe->sent = 0;
        send_next(esc);
    } else if (!writing) {
        refuse(esc, FOE_NOT_FOUND, "no such file");
    } else if (find(foe, name) || find(foe, "")) {
        memcpy(foe->incoming.name, name, sizeof name);
        reply(esc, FOE_ACKNOWLEDGE, 0, NULL, 0);
    } else {
        refuse(esc, FOE_DISK_FULL, "too many files");
    }
}

static bool append(struct esc *esc, const uint8_t *data, size_t size)
{
    struct foe_file *file = &esc->foe->incoming;
    if (file->size + size > FILE_SIZE_MAX || esc->line->file_bytes + size > LINE_BYTES_MAX)
        return false;
    uint8_t *room = grow(file->data, &file->capacity, file->size + size + 1, 1);
    if (!room)
        return false;
    file->data = room;
    memcpy(file->data + file->size, data, size);
    file->size += size;
    esc->line->file_bytes += size;
    return true;
}

/* A file replaces the one of its name only once it is whole. */
static void take_data(struct esc *esc, const uint8_t *data, size_t size)
{
    struct foe *foe = esc->foe;
    const struct sync_manager *sm = &esc->sms[SM_MAILBOX_OUT];
    if (!append(esc, data, size)) {
        refuse(esc, FOE_DISK_FULL, "the file is too large");
        return;
    }
    reply(esc, FOE_ACKNOWLEDGE, ++foe->packet, NULL, 0);
    if (MAILBOX_HEADER_SIZE + FOE_HEADER_SIZE + size == sm->end - sm->start)
        return;
    struct foe_file *file = find(foe, foe->incoming.name);
    file = file ? file : find(foe, "");
    discard(esc, file);
    *file = foe->incoming;
    foe->incoming = (struct foe_file){0};
    device_log(esc->device, "FoE: '%s' is written, with %zu bytes", file->name, file->size);
}

void foe_serve(struct esc *esc, const uint8_t *request, size_t size)
{
    struct foe *foe = esc->foe;
    if (size < FOE_HEADER_SIZE) {
        mailbox_refuse(esc, MAILBOX_TOO_SHORT);
        return;
    }
    unsigned operation = request[0];
    uint32_t number = get_u32(request + FOE_NUMBER);
    bool data = operation == FOE_DATA && *foe->incoming.name;
    bool acknowledges = operation == FOE_ACKNOWLEDGE && foe->outgoing;
    if (operation == FOE_READ || operation == FOE_WRITE)
        begin(esc, operation == FOE_WRITE, request + FOE_HEADER_SIZE, size - FOE_HEADER_SIZE);
    else if (operation == FOE_ERROR || (acknowledges && number == foe->packet && foe->sent_last))
        foe_end(esc);
    else if (!data && !acknowledges)
        refuse(esc, FOE_ILLEGAL, "no such transfer");
    else if (number != foe->packet + data)
        refuse(esc, FOE_PACKET_NUMBER, "wrong packet number");
    else if (data)
        take_data(esc, request + FOE_HEADER_SIZE, size - FOE_HEADER_SIZE);
    else
        send_next(esc);
}
