/* The one emergency producer: keeps 1001h, 1003h and 10F3h, and queues the 8 bytes for each bus's transport to send. */
#ifndef VFDSIM_CORE_EMCY_H
#define VFDSIM_CORE_EMCY_H

#include "core/dictionary/values.h"

enum {
    EMCY_NO_ERROR = 0x0000,
    EMCY_COMMUNICATION = 0x8100,
    EMCY_CAN_OVERRUN = 0x8110,
    EMCY_ERROR_PASSIVE = 0x8120,
    EMCY_LIFE_GUARD = 0x8130,
    EMCY_BUS_OFF_RECOVERED = 0x8140,
    EMCY_COB_ID_COLLISION = 0x8150,
    EMCY_PDO_LENGTH = 0x8210,
    EMCY_PDO_TOO_LONG = 0x8220,
    EMCY_SYNC_LENGTH = 0x8240,
    EMCY_RPDO_TIMEOUT = 0x8250,
};

/* Bits of the error register, 1001h. */
enum {
    ERROR_GENERIC = 0x01,
    ERROR_CURRENT = 0x02,
    ERROR_VOLTAGE = 0x04,
    ERROR_TEMPERATURE = 0x08,
    ERROR_COMMUNICATION = 0x10,
    ERROR_PROFILE = 0x20,
    ERROR_MANUFACTURER = 0x80,
};

#define EMCY_SIZE        8
#define EMCY_VENDOR_SIZE 5
#define EMCY_QUEUE_SIZE  16

/* When it is full, the oldest message makes room. */
struct emcy_queue {
    uint8_t first, count;
    uint8_t messages[EMCY_QUEUE_SIZE][EMCY_SIZE];
};

/* The application's part of what emergencies say. It sets these fields, then calls emcy_send() or emcy_refresh(). */
struct emcy_state {
    bool muted;                       /* nothing is sent or entered in 1003h */
    bool is_warning;                  /* for 10F3h: the emergency tells of a warning, not of an error */
    uint8_t error_register;           /* for the application's own errors */
    uint8_t register_mask;            /* the bits of 1001h that the device has; all by default */
    uint8_t vendor[EMCY_VENDOR_SIZE]; /* bytes 3 to 7; the first two also go into 1003h */
};

/* Brings 1001h up to date on each bus, from the application's errors and that bus's faults. */
void emcy_refresh(struct device *device);

/* Refreshes, enters a code other than EMCY_NO_ERROR in 1003h, and queues the message on `buses`. */
void emcy_send(struct device *device, unsigned buses, uint16_t code);

/* Queues a message as it is, without touching 1001h or 1003h. */
void emcy_queue_push(struct emcy_queue *queue, const uint8_t message[EMCY_SIZE]);
bool emcy_queue_pop(struct emcy_queue *queue, uint8_t message[EMCY_SIZE]);

/* The code's class in a few words; never NULL. */
const char *emcy_text(uint16_t code);

/* The core's hook for 1003h. */
extern const struct values_hook emcy_history_hook;

#endif
