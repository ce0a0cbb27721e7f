/* An SDO client for one server: expedited and segmented transfers. It sends nothing itself. Each function returns
 * whether `request` now holds a frame for its owner to send. */
#ifndef VFDSIM_CAN_SDO_CLIENT_H
#define VFDSIM_CAN_SDO_CLIENT_H

#include "can/wire.h"
#include "core/sdo/abort.h"

/* Fill in the first four fields; the rest starts as zeros. */
struct sdo_client {
    uint8_t node_id;
    nanos patience; /* for each reply */
    uint8_t *buffer;
    size_t capacity;

    bool busy;
    abort_code result; /* once it is no longer busy; ABORT_TIMEOUT may be the client's own or the server's */
    size_t size;       /* of the value in the buffer */
    nanos due;
    struct can_message request;

    uint16_t index;
    uint8_t sub, expected;
    bool toggle, expedited;
    size_t position;
};

bool sdo_client_upload(struct sdo_client *client, uint16_t index, uint8_t sub, nanos now);
/* `size` is at most the capacity. */
bool sdo_client_download(struct sdo_client *client, uint16_t index, uint8_t sub, const uint8_t *data, size_t size,
                         nanos now);
bool sdo_client_take(struct sdo_client *client, const struct can_message *reply, nanos now);
/* Ends the transfer if its reply is overdue. */
bool sdo_client_expire(struct sdo_client *client, nanos now);

#endif
