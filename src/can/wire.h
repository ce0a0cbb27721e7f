/* The numbers of CiA 301 on CAN: identifiers, the objects that hold them, and error frames. */
#ifndef VFDSIM_CAN_WIRE_H
#define VFDSIM_CAN_WIRE_H

#include "can/frame.h"
#include "core/pdo.h"
#include "core/sdo/wire.h"

/* The predefined connection set. Those from EMCY to error control are added to the node ID. */
enum {
    COB_NMT = 0x000,
    COB_SYNC = 0x080,
    COB_EMCY = 0x080,
    COB_SDO_REPLY = 0x580,
    COB_SDO_REQUEST = 0x600,
    COB_ERROR_CONTROL = 0x700,
    COB_LSS_REPLY = 0x7E4,
    COB_LSS_REQUEST = 0x7E5,
    COB_NODE_MASK = 0x07F,
    COB_COUNT = 0x800,
};

/* Bits of a COB-ID object, besides COB_INVALID. */
#define COB_NO_REMOTE     0x40000000U
#define COB_PRODUCES_SYNC 0x40000000U
#define COB_EXTENDED_BITS 0x3FFFF800U

enum {
    OBJ_SYNC_ID = 0x1005,
    OBJ_SYNC_PERIOD = 0x1006,
    OBJ_GUARD_TIME = 0x100C,
    OBJ_LIFE_TIME_FACTOR = 0x100D,
    OBJ_EMCY_ID = 0x1014,
    OBJ_EMCY_INHIBIT = 0x1015,
    OBJ_HEARTBEAT_CONSUMER = 0x1016,
    OBJ_HEARTBEAT_PRODUCER = 0x1017,
    OBJ_SYNC_OVERFLOW = 0x1019,
    OBJ_ERROR_BEHAVIOUR = 0x1029,
};

#define INHIBIT_UNIT (100 * MICROSECOND)

/* A PDO's communication parameter. */
enum { PDO_COB_ID = 1, PDO_TYPE = 2, PDO_INHIBIT = 3, PDO_EVENT_TIMER = 5, PDO_SYNC_START = 6 };
enum { PDO_ACYCLIC = 0, PDO_CYCLIC_LAST = 240, PDO_SYNC_REMOTE = 252, PDO_REMOTE = 253, PDO_EVENT = 254 };

/* SocketCAN's error frames: the classes in the identifier, and then the bytes and their bits. */
enum {
    ERROR_FRAME_TX_TIMEOUT = 0x001,
    ERROR_FRAME_CONTROLLER = 0x004,
    ERROR_FRAME_PROTOCOL = 0x008,
    ERROR_FRAME_NO_ACK = 0x020,
    ERROR_FRAME_BUS_OFF = 0x040,
    ERROR_FRAME_BUS_ERROR = 0x080,
    ERROR_FRAME_RESTARTED = 0x100,
    ERROR_FRAME_COUNTERS = 0x200,
};
enum { ERROR_AT_STATE = 1, ERROR_AT_VIOLATION = 2, ERROR_AT_PLACE = 3, ERROR_AT_TEC = 6, ERROR_AT_REC = 7 };
enum {
    STATE_RX_OVERFLOW = 0x01,
    STATE_RX_WARNING = 0x04,
    STATE_TX_WARNING = 0x08,
    STATE_RX_PASSIVE = 0x10,
    STATE_TX_PASSIVE = 0x20,
    STATE_ACTIVE = 0x40,
};
enum { VIOLATION_BIT = 0x01, VIOLATION_STUFFING = 0x04, VIOLATION_SENDING = 0x80, PLACE_ACK_SLOT = 0x19 };

#endif
