/* The numbers of the EtherCAT wire: frames, registers and mailbox headers. Everything is little-endian. */
#ifndef VFDSIM_ETHERCAT_WIRE_H
#define VFDSIM_ETHERCAT_WIRE_H

#include "core/ethercat/al_code.h"
#include "core/ethercat/sii.h"

enum {
    FRAME_HEADER_SIZE = 2,
    FRAME_LENGTH_MASK = 0x07FF, /* of the frame header, and of a datagram's length word */
    FRAME_TYPE_MASK = 0xF000,
    FRAME_OF_DATAGRAMS = 0x1000,
};

/* Offsets in a datagram. The working counter follows the data. */
enum {
    DATAGRAM_COMMAND = 0,
    DATAGRAM_DEVICE = 2, /* or the logical address */
    DATAGRAM_OFFSET = 4,
    DATAGRAM_LENGTH = 6,
    DATAGRAM_EVENTS = 8,
    DATAGRAM_DATA = 10,
    DATAGRAM_OVERHEAD = 12,
};
#define DATAGRAM_CIRCULATED 0x4000
#define DATAGRAM_MORE       0x8000

/* clang-format off */
enum ecat_command {
    ECAT_NOP,
    ECAT_APRD, ECAT_APWR, ECAT_APRW,
    ECAT_FPRD, ECAT_FPWR, ECAT_FPRW,
    ECAT_BRD,  ECAT_BWR,  ECAT_BRW,
    ECAT_LRD,  ECAT_LWR,  ECAT_LRW,
    ECAT_ARMW, ECAT_FRMW,
};
/* clang-format on */

enum {
    REG_TYPE = 0x0000,
    REG_REVISION = 0x0001,
    REG_BUILD = 0x0002,
    REG_FMMU_COUNT = 0x0004,
    REG_SM_COUNT = 0x0005,
    REG_RAM_SIZE = 0x0006,
    REG_PORTS = 0x0007,
    REG_FEATURES = 0x0008,
    REG_STATION = 0x0010,
    REG_ALIAS = 0x0012,
    REG_REGISTERS_UNLOCK = 0x0020,
    REG_REGISTERS_PROTECT = 0x0021,
    REG_ALL_UNLOCK = 0x0030,
    REG_ALL_PROTECT = 0x0031,
    REG_RESET = 0x0040,
    REG_DL_CONTROL = 0x0100,
    REG_DL_LOOP = 0x0101,
    REG_DL_FIFO = 0x0102,
    REG_DL_ALIAS = 0x0103,
    REG_READ_WRITE_OFFSET = 0x0108,
    REG_DL_STATUS = 0x0110,
    REG_AL_CONTROL = 0x0120,
    REG_AL_STATUS = 0x0130,
    REG_AL_CODE = 0x0134,
    REG_PDI_CONTROL = 0x0140,
    REG_PDI_CONFIG = 0x0150,
    REG_EVENT_MASK = 0x0200,
    REG_AL_EVENT_MASK = 0x0204,
    REG_EVENT_REQUEST = 0x0210,
    REG_AL_EVENT_REQUEST = 0x0220,
    REG_RX_ERRORS = 0x0300, /* for each port: invalid frames, then errors of the physical layer */
    REG_FORWARDED_ERRORS = 0x0308,
    REG_PROCESSING_ERRORS = 0x030C,
    REG_LOST_LINKS = 0x0310,
    REG_WATCHDOG_DIVIDER = 0x0400,
    REG_PDI_WATCHDOG_TIME = 0x0410,
    REG_WATCHDOG_TIME = 0x0420,
    REG_WATCHDOG_STATUS = 0x0440,
    REG_WATCHDOG_COUNT = 0x0442,
    REG_EEPROM_OWNER = 0x0500,
    REG_EEPROM_CONTROL = 0x0502,
    REG_EEPROM_ADDRESS = 0x0504,
    REG_EEPROM_DATA = 0x0508,
    REG_MII = 0x0510,
    REG_FMMU = 0x0600,
    REG_SM = 0x0800,
    REG_RECEIVE_TIMES = 0x0900,
    REG_SYSTEM_TIME = 0x0910,
    REG_RECEIVE_TIME = 0x0918,
    REG_TIME_OFFSET = 0x0920,
    REG_TIME_DELAY = 0x0928,
    REG_TIME_DIFFERENCE = 0x092C,
    REG_SPEED_START = 0x0930,
    REG_SPEED_DIFFERENCE = 0x0932,
    REG_FILTER_DEPTHS = 0x0934,
    REG_SYNC_UNIT = 0x0980,
    REG_SYNC_ACTIVATION = 0x0981,
    REG_SYNC_PULSE_LENGTH = 0x0982,
    REG_SYNC_START = 0x0990,
    REG_SYNC1_NEXT = 0x0998,
    REG_SYNC0_CYCLE = 0x09A0,
    REG_SYNC1_CYCLE = 0x09A4,
    REG_LATCH_STATUS = 0x09AE,
    REG_BUFFER_TIMES = 0x09F0,
    REG_POWER_ON_VALUES = 0x0E00,
    REG_DIGITAL_OUTPUTS = 0x0F00,
    REG_GENERAL_OUTPUTS = 0x0F10,
    REG_GENERAL_INPUTS = 0x0F18,
    REG_USER_RAM = 0x0F80,
};

/* Events for the master, in 0210h and in each datagram, and for the firmware, in 0220h. */
enum { EVENT_DL_STATUS = 0x0004, EVENT_AL_STATUS = 0x0008, EVENT_SM_0 = 0x0010 };
enum { AL_EVENT_CONTROL = 0x0001, AL_EVENT_SM_CHANGED = 0x0010, AL_EVENT_WATCHDOG = 0x0040, AL_EVENT_SM_0 = 0x0100 };

/* DL status. A port's link is at DL_LINK << port, and its other two bits are shifted by twice that. */
enum { DL_PDI_RUNNING = 0x0001, DL_PDI_FED = 0x0002, DL_LINK = 0x0010, DL_CLOSED = 0x0100, DL_COMMUNICATES = 0x0200 };

/* Two bits of 0101h for each port. */
enum loop_control { LOOP_AUTO, LOOP_AUTO_CLOSE, LOOP_OPEN, LOOP_CLOSED };

/* A sync manager's registers, and their bits. */
enum { SM_START = 0, SM_LENGTH = 2, SM_CONTROL = 4, SM_STATUS, SM_ACTIVATE, SM_PDI_CONTROL, SM_SIZE };
enum { SM_MODE_MASK = 0x03, SM_MODE_MAILBOX = 0x02, SM_DIRECTION_MASK = 0x0C, SM_MASTER_WRITES = 0x04 };
enum { SM_TELLS_MASTER = 0x10, SM_FEEDS_WATCHDOG = 0x40 };
enum { SM_WAS_WRITTEN = 0x01, SM_WAS_READ = 0x02, SM_FULL = 0x08, SM_NO_BUFFER = 0x30 };
enum { SM_ENABLED = 0x01, SM_LOCKED = 0x01, SM_REPEAT = 0x02 };
#define REG_SM_AT(n) ((uint16_t)(REG_SM + (n)*SM_SIZE))

/* An FMMU's registers. */
enum {
    FMMU_LOGICAL = 0,
    FMMU_LENGTH = 4,
    FMMU_FIRST_BIT = 6,
    FMMU_LAST_BIT = 7,
    FMMU_PHYSICAL = 8,
    FMMU_PHYSICAL_BIT = 10,
    FMMU_DIRECTION = 11,
    FMMU_ACTIVATE = 12,
    FMMU_SIZE = 16,
};
enum { FMMU_READS = 1, FMMU_WRITES = 2 };
#define REG_FMMU_AT(n) ((uint16_t)(REG_FMMU + (n)*FMMU_SIZE))

enum {
    EEPROM_WRITE_ENABLE = 0x0001,
    EEPROM_EMULATED = 0x0020,
    EEPROM_READS_8_BYTES = 0x0040,
    EEPROM_LONG_ADDRESSES = 0x0080,
    EEPROM_READ = 0x0100,
    EEPROM_WRITE = 0x0200,
    EEPROM_RELOAD = 0x0400,
    EEPROM_COMMAND_MASK = 0x0700,
    EEPROM_CHECKSUM_ERROR = 0x0800,
    EEPROM_NOT_LOADED = 0x1000,
    EEPROM_COMMAND_ERROR = 0x2000,
    EEPROM_WRITE_ERROR = 0x4000,
};

enum { SYNC_RUN = 0x01, SYNC_0 = 0x02, SYNC_1 = 0x04, SYNC_BY_START_TIME = 0x08 };

/* Offsets in a mailbox message. The counter shares a byte with the type. */
enum { MAILBOX_LENGTH = 0, MAILBOX_CHANNEL = 4, MAILBOX_TYPE = 5, MAILBOX_HEADER_SIZE = 6 };
enum { MAILBOX_CHANNEL_MASK = 0x3F, MAILBOX_TYPE_MASK = 0x0F, MAILBOX_COUNTER_SHIFT = 4, MAILBOX_COUNTER_MAX = 7 };
enum mailbox_type { MAILBOX_ERROR = 0, MAILBOX_EOE = 2, MAILBOX_COE = 3, MAILBOX_FOE = 4 };

enum mailbox_error {
    MAILBOX_BAD_PROTOCOL = 2,
    MAILBOX_BAD_CHANNEL = 3,
    MAILBOX_BAD_SERVICE = 4,
    MAILBOX_BAD_HEADER = 5,
    MAILBOX_TOO_SHORT = 6,
    MAILBOX_BAD_SIZE = 8,
};

/* CoE: a header with the service, and then its message. */
enum { COE_HEADER_SIZE = 2, COE_SERVICE_SHIFT = 12 };
enum coe_service { COE_EMERGENCY = 1, COE_SDO_REQUEST = 2, COE_SDO_RESPONSE = 3, COE_INFORMATION = 8 };

/* FoE: the operation, a spare byte, and a password, packet number or error code. */
enum foe_operation { FOE_READ = 1, FOE_WRITE, FOE_DATA, FOE_ACKNOWLEDGE, FOE_ERROR, FOE_BUSY };
enum { FOE_NUMBER = 2, FOE_HEADER_SIZE = 6 };
enum foe_error { FOE_NOT_FOUND = 0x8001, FOE_DISK_FULL = 0x8003, FOE_ILLEGAL = 0x8004, FOE_PACKET_NUMBER = 0x8005 };

/* EoE: the first word of the header, and the fields of Set IP. */
enum eoe_type { EOE_FRAGMENT, EOE_SET_IP = 2, EOE_SET_FILTER = 4, EOE_GET_IP = 6 }; /* responses are one higher */
enum { EOE_HEADER_SIZE = 4, EOE_TYPE_MASK = 0x000F, EOE_LAST = 0x0100, EOE_HAS_TIME = 0x0200 };
enum eoe_field { EOE_MAC, EOE_ADDRESS, EOE_MASK, EOE_GATEWAY, EOE_NAME_SERVER, EOE_NAME, EOE_FIELD_COUNT };

#endif
